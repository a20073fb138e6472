import type { Limits } from '../../base/limits.js';
import { decode, type DecodedText } from '../../document/encoding.js';
import { detectFormat, hasTextExtension, type Format } from '../../document/formats.js';
import { createUnparsedContent, parseContent, type Content } from '../../document/parse/content.js';
import { HeapGuard } from './heap-guard.js';

/** A document that is not a file: standard input, or a value that a program supplied. */
export interface MemoryFile {
  /** Set when it stands for a URI rather than for a path. */
  uri?: string | undefined;
  format: Format;
  content: Content;
  /** Its text, for positions. */
  getText(): DecodedText;
}

export function createMemoryFile(name: string, bytes: string | Uint8Array, limits: Limits, uri?: string): MemoryFile {
  const decoded = decode(bytes);
  const format = detectFormat(name) ?? (/^\s*[{[]/.test(decoded.text) ? 'json' : 'yaml');
  const tooLarge = new HeapGuard().beforeParsing(decoded.text, format);
  return {
    uri,
    format,
    content: tooLarge
      ? createUnparsedContent(tooLarge)
      : parseContent(hasTextExtension(name) ? name : `memory.${format}`, decoded, limits),
    getText: () => decoded,
  };
}
