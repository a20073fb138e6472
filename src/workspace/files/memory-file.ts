import type { Limits } from '../../base/limits.js';
import { decode, type DecodedText } from '../../document/encoding.js';
import { detectFormat, hasTextExtension, type Format } from '../../document/formats.js';
import { createUnparsedContent, parseContent, type Content } from '../../document/parse/content.js';
import { HeapGuard } from './heap-guard.js';

/** A document that is not a file: standard input, or a value that a program supplied. */
export interface MemoryFile {
  /** Set if the document is identified by a URI rather than by a path. */
  uri?: string | undefined;
  format: Format;
  content: Content;
  /** Returns the document's text, to find lines and columns. */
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
