export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

export interface DecodedText {
  /** The text, without a byte order mark. Bytes that cannot be decoded appear as U+FFFD. */
  text: string;
  encoding: Encoding;
  hasByteOrderMark: boolean;
  /** Set if the bytes are not valid UTF-8 or UTF-16 text, in which case `text` is only an approximation. */
  fault?: 'binary' | 'utf-32' | 'undecodable';
}

const BYTE_ORDER_MARK = '\uFEFF';

/** Recognizes UTF-16 by its byte order mark, or by the zero bytes in two leading ASCII characters. */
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
  const hasByteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  const decoded: DecodedText = { text: hasByteOrderMark ? text.slice(1) : text, encoding, hasByteOrderMark };
  if (text.includes('\0')) decoded.fault = 'binary';
  return decoded;
}

export function decode(content: Uint8Array | string): DecodedText {
  if (typeof content === 'string') return toDecodedText(content, 'utf-8');
  if (isUtf32(content)) {
    // UTF-32 is not supported. Dropping the zero bytes is enough to tell whether the file contains a reference.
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

/** Decodes and turns CRLF into LF. Used for comparisons, because git may have checked a file out with CRLF. */
export function toLfText(content: Uint8Array | string): string {
  return decode(content).text.replaceAll('\r\n', '\n');
}

/** The inverse of `decode`, for writing an edited file back as it was saved. */
export function encode({ text, encoding, hasByteOrderMark }: DecodedText): Uint8Array {
  const fullText = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (encoding === 'utf-8') return new TextEncoder().encode(fullText);
  const view = new DataView(new ArrayBuffer(fullText.length * 2));
  for (let index = 0; index < fullText.length; index++)
    view.setUint16(index * 2, fullText.charCodeAt(index), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}

export function toUnicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Like `toLfText`, but returns UTF-8 bytes. Bytes that need no change are returned without copying. */
export function toLfBytes(bytes: Uint8Array): Uint8Array {
  const isNormalized = detectEncoding(bytes) === 'utf-8' && bytes[0] !== 0xef && !bytes.includes(0x0d);
  return isNormalized ? bytes : new TextEncoder().encode(toLfText(bytes));
}
