export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

export interface DecodedText {
  /** Without a byte order mark. Bytes that do not decode appear as U+FFFD. */
  text: string;
  encoding: Encoding;
  hasByteOrderMark: boolean;
  /** Why the text cannot be trusted. */
  fault?: 'binary' | 'utf-32' | 'undecodable';
}

const BYTE_ORDER_MARK = '\uFEFF';

function detectEncoding([first, second, third, fourth]: Uint8Array): Encoding {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) return 'utf-16be';
  return 'utf-8';
}

function isUtf32([first, second, third, fourth]: Uint8Array): boolean {
  const littleEndian = first === 0xff && second === 0xfe && third === 0 && fourth === 0;
  return littleEndian || (first === 0 && second === 0 && third === 0xfe && fourth === 0xff);
}

function toDecodedText(text: string, encoding: Encoding): DecodedText {
  const byteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  const decoded: DecodedText = {
    text: byteOrderMark ? text.slice(1) : text,
    encoding,
    hasByteOrderMark: byteOrderMark,
  };
  if (text.includes('\0')) decoded.fault = 'binary';
  return decoded;
}

export function decode(content: Uint8Array | string): DecodedText {
  if (typeof content === 'string') return toDecodedText(content, 'utf-8');
  if (isUtf32(content)) {
    // Readable enough to tell whether the file mentions a reference.
    const text = new TextDecoder().decode(content.subarray(4).filter((byte) => byte !== 0));
    return { text, encoding: 'utf-8', hasByteOrderMark: true, fault: 'utf-32' };
  }
  const encoding = detectEncoding(content);
  try {
    return toDecodedText(new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(content), encoding);
  } catch {
    const lossy = toDecodedText(new TextDecoder(encoding, { ignoreBOM: true }).decode(content), encoding);
    return { fault: 'undecodable', ...lossy };
  }
}

/** For comparing: git may have checked a file out with CRLF. */
export function toLfText(content: Uint8Array | string): string {
  return decode(content).text.replaceAll('\r\n', '\n');
}

/** The inverse of `decode`, for writing an edited file back as it was saved. */
export function encode({ text, encoding, hasByteOrderMark }: DecodedText): Uint8Array {
  const whole = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (encoding === 'utf-8') return new TextEncoder().encode(whole);
  const view = new DataView(new ArrayBuffer(whole.length * 2));
  for (let at = 0; at < whole.length; at++) view.setUint16(at * 2, whole.charCodeAt(at), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}

export function toUnicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** The same as `textWithLf`, in UTF-8. Bytes that are that already are not copied. */
export function toLfBytes(bytes: Uint8Array): Uint8Array {
  const isPlain = detectEncoding(bytes) === 'utf-8' && bytes[0] !== 0xef && !bytes.includes(0x0d);
  return isPlain ? bytes : new TextEncoder().encode(toLfText(bytes));
}
