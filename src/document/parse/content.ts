import type { Limits } from '../../base/limits.js';
import type { DecodedText } from '../encoding.js';
import { detectFormat, LFS_POINTER_START, mayBeJsonOrYaml, type Format } from '../formats.js';
import { isObject } from '../value.js';
import { parseJson } from './json.js';
import {
  createSyntaxError,
  SyntaxFailure,
  explainCause,
  type Parsed,
  type Spans,
  type SyntaxProblem,
} from './syntax.js';
import { parseYaml } from './yaml.js';

/** The parsed content of a file. `roots` is empty if parsing failed, and is a single string for a text file. */
export interface Content extends Parsed {
  format: Format | 'text';
  /** Ids found by a text search in a file that does not parse, so that references to them are not reported too. */
  declaredIds: readonly string[];
}

const CONFLICT_MARKER = /^<{7}(?: .*)?$/m;
const ID_LINE = /(?:^|[\s{,])["']?\$?id["']?\s*:\s*["']?([^\s"',}]+)/g;
const ENCODING_FAULTS = {
  binary: 'This is a binary file, not text.',
  'utf-32': 'The file is saved as UTF-32.',
  undecodable: 'The file is not valid UTF-8 here; it was probably saved in a legacy code page such as Windows-1252.',
};

function assertReadable({ text, fault }: DecodedText): void {
  if (fault) {
    const offset = fault === 'undecodable' ? Math.max(text.indexOf('\uFFFD'), 0) : 0;
    throw createSyntaxError(ENCODING_FAULTS[fault], 'Save it as UTF-8 text.', offset);
  }
  if (text.startsWith(LFS_POINTER_START)) {
    throw createSyntaxError('This is a Git LFS pointer, not the file itself.', 'Run "git lfs pull".', 0);
  }
}

function parseAs(format: Format, text: string, limits: Limits, spans: Spans | undefined): Parsed {
  const conflict = CONFLICT_MARKER.exec(text);
  if (conflict) {
    throw createSyntaxError(
      'The file contains merge conflict markers.',
      'Finish resolving the conflict.',
      conflict.index,
    );
  }
  const parse = format === 'json' ? parseJson : parseYaml;
  const parsed = /\S/.test(text) ? parse(text, limits, spans) : undefined;
  if (parsed?.roots.length) return parsed;
  throw createSyntaxError('The file is empty.', 'Add content. For a schema that allows anything, write {}.', 0);
}

/** Decides by the content if the extension does not: Avro schemas are JSON, and ids often have no extension. */
function shouldParseAsJson(path: string, text: string): boolean {
  const format = detectFormat(path);
  return format ? format === 'json' : mayBeJsonOrYaml(path) && /^\s*[{[]/.test(text);
}

function parseUnknownFormat(path: string, text: string, limits: Limits, spans: Spans | undefined): Content {
  if (shouldParseAsJson(path, text))
    return { format: 'json', declaredIds: [], ...parseAs('json', text, limits, spans) };
  if (mayBeJsonOrYaml(path) && /^(?:\$\w+|type|openapi|asyncapi|swagger|properties|definitions):/m.test(text)) {
    const parsed = parseAs('yaml', text, limits, spans);
    if (isObject(parsed.roots[0])) return { format: 'yaml', declaredIds: [], ...parsed };
  }
  return { format: 'text', roots: [text.replace(/\r\n?/g, '\n')], problems: [], declaredIds: [] };
}

export function createUnparsedContent(problem: SyntaxProblem, text = ''): Content {
  const declaredIds = Array.from(text.matchAll(ID_LINE), (match) => match[1] ?? '');
  return { format: 'text', roots: [], problems: [problem], declaredIds };
}

/** Parses a file. A syntax error is returned in `problems`, not thrown. Pass `spans` to collect source offsets. */
export function parseContent(path: string, decoded: DecodedText, limits: Limits, spans?: Spans): Content {
  const format = detectFormat(path);
  try {
    assertReadable(decoded);
    if (!format) return parseUnknownFormat(path, decoded.text, limits, spans);
    return { format, declaredIds: [], ...parseAs(format, decoded.text, limits, spans) };
  } catch (error) {
    if (error instanceof SyntaxFailure)
      return createUnparsedContent(explainCause(error.problem, decoded.text), decoded.text);
    throw error;
  }
}

/** True for a text file, such as Markdown. False for JSON and YAML, and for any file that failed to parse. */
export function isText({ format, roots }: Content): boolean {
  return format === 'text' && roots.length > 0;
}
