export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

export interface Decoded {
  /** Without a byte order mark. Bytes that do not decode appear as U+FFFD. */
  text: string;
  encoding: Encoding;
  byteOrderMark: boolean;
  /** Why the text cannot be trusted. */
  fault?: 'binary' | 'utf-32' | 'undecodable';
}

const MARK = '\uFEFF';

function encodingOf([first, second, third, fourth]: Uint8Array): Encoding {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) return 'utf-16be';
  return 'utf-8';
}

function isUtf32([first, second, third, fourth]: Uint8Array): boolean {
  const littleEndian = first === 0xff && second === 0xfe && third === 0 && fourth === 0;
  return littleEndian || (first === 0 && second === 0 && third === 0xfe && fourth === 0xff);
}

function withoutMark(text: string, encoding: Encoding): Decoded {
  const byteOrderMark = text.startsWith(MARK);
  const decoded: Decoded = { text: byteOrderMark ? text.slice(1) : text, encoding, byteOrderMark };
  if (text.includes('\0')) decoded.fault = 'binary';
  return decoded;
}

export function decode(content: Uint8Array | string): Decoded {
  if (typeof content === 'string') return withoutMark(content, 'utf-8');
  if (isUtf32(content)) {
    // Readable enough to tell whether the file mentions a reference.
    const text = new TextDecoder().decode(content.subarray(4).filter((byte) => byte !== 0));
    return { text, encoding: 'utf-8', byteOrderMark: true, fault: 'utf-32' };
  }
  const encoding = encodingOf(content);
  try {
    return withoutMark(new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(content), encoding);
  } catch {
    const lossy = withoutMark(new TextDecoder(encoding, { ignoreBOM: true }).decode(content), encoding);
    return { fault: 'undecodable', ...lossy };
  }
}

/** For comparing: git may have checked a file out with CRLF. */
export function textWithLf(content: Uint8Array | string): string {
  return decode(content).text.replaceAll('\r\n', '\n');
}

/** The inverse of `decode`, for writing an edited file back as it was saved. */
export function encode({ text, encoding, byteOrderMark }: Decoded): Uint8Array {
  const whole = byteOrderMark ? MARK + text : text;
  if (encoding === 'utf-8') return new TextEncoder().encode(whole);
  const view = new DataView(new ArrayBuffer(whole.length * 2));
  for (let at = 0; at < whole.length; at++) view.setUint16(at * 2, whole.charCodeAt(at), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** The same as `textWithLf`, in UTF-8. Bytes that are that already are not copied. */
export function bytesWithLf(bytes: Uint8Array): Uint8Array {
  const isPlain = encodingOf(bytes) === 'utf-8' && bytes[0] !== 0xef && !bytes.includes(0x0d);
  return isPlain ? bytes : new TextEncoder().encode(textWithLf(bytes));
}
