import { NO_ITEMS } from '../base/collections.js';
import type { Limits } from '../base/limits.js';
import { withCause } from './causes.js';
import type { Decoded } from './encoding.js';
import { formatOf, mayBeData, type Format } from './formats.js';
import { parseJson } from './parse-json.js';
import { parseYaml } from './parse-yaml.js';
import {
  syntaxError,
  SyntaxFailure,
  type Parsed,
  type Spans,
  type StringFilter,
  type SyntaxProblem,
} from './syntax.js';
import { isObject } from './value.js';

/** What a file holds. It has no roots when it could not be parsed; a text file has one string. */
export interface Content extends Parsed {
  format: Format | 'text';
  /** Ids spotted in a file that does not parse, so that references to it are not reported as well. */
  claims: readonly string[];
}

interface ParseOptions {
  /** Receives those of a YAML file. */
  spans?: Spans;
  /** The other strings of a JSON file come out empty. */
  wants?: StringFilter;
}

const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\//;
const CONFLICT_MARKER = /^<{7}(?: .*)?$/m;
const ID_LINE = /(?:^|[\s{,])["']?\$?id["']?\s*:\s*["']?([^\s"',}]+)/g;
const ENCODING_FAULTS = {
  binary: 'This is a binary file, not text.',
  'utf-32': 'The file is saved as UTF-32.',
  undecodable: 'The file is not valid UTF-8 here; it was probably saved in a legacy code page such as Windows-1252.',
};

function refuseUnreadable({ text, fault }: Decoded): void {
  if (fault) {
    const offset = fault === 'undecodable' ? Math.max(text.indexOf('\uFFFD'), 0) : 0;
    throw syntaxError(ENCODING_FAULTS[fault], 'Save it as UTF-8 text.', offset);
  }
  if (LFS_POINTER.test(text)) {
    throw syntaxError('This is a Git LFS pointer, not the file itself.', 'Run "git lfs pull".', 0);
  }
}

function parseAs(format: Format, text: string, limits: Limits, options: ParseOptions): Parsed {
  // V8 finds up to six characters ten times as fast as seven.
  const conflict = text.includes('<<<<<<') ? CONFLICT_MARKER.exec(text) : null;
  if (conflict) {
    throw syntaxError('The file holds merge conflict markers.', 'Finish resolving the conflict.', conflict.index);
  }
  const parse = (): Parsed =>
    format === 'json' ? parseJson(text, limits, options.wants) : parseYaml(text, limits, options.spans);
  const parsed = /\S/.test(text) ? parse() : undefined;
  if (parsed?.roots.length) return parsed;
  throw syntaxError('The file is empty.', 'Give it content; the schema that allows anything is {}.', 0);
}

/** A name need not say what the file is: Avro schemas are JSON, and ids often have no extension. */
export function readsAsJson(path: string, text: string): boolean {
  const format = formatOf(path);
  return format ? format === 'json' : mayBeData(path) && /^\s*[{[]/.test(text);
}

function parseUnnamed(path: string, text: string, limits: Limits, options: ParseOptions): Content {
  if (readsAsJson(path, text)) return { format: 'json', claims: [], ...parseAs('json', text, limits, options) };
  if (mayBeData(path) && /^(?:\$\w+|type|openapi|asyncapi|swagger|properties|definitions):/m.test(text)) {
    const parsed = parseAs('yaml', text, limits, options);
    if (isObject(parsed.roots[0])) return { format: 'yaml', claims: [], ...parsed };
  }
  return { format: 'text', roots: [text.replace(/\r\n?/g, '\n')], problems: [], claims: [] };
}

export function brokenContent(problem: SyntaxProblem, text = ''): Content {
  const claims = Array.from(text.matchAll(ID_LINE), (match) => match[1] ?? '');
  return { format: 'text', roots: [], problems: [problem], claims };
}

export function parseContent(path: string, decoded: Decoded, limits: Limits, options: ParseOptions = {}): Content {
  const format = formatOf(path);
  try {
    refuseUnreadable(decoded);
    if (!format) return parseUnnamed(path, decoded.text, limits, options);
    const { roots, problems, tags } = parseAs(format, decoded.text, limits, options);
    return { format, roots, problems: problems.length > 0 ? problems : NO_ITEMS, claims: NO_ITEMS, tags };
  } catch (error) {
    if (error instanceof SyntaxFailure) return brokenContent(withCause(error.problem, decoded.text), decoded.text);
    throw error;
  }
}

/** Whether it is prose or code, as opposed to JSON or YAML, sound or broken. */
export function isText({ format, roots }: Content): boolean {
  return format === 'text' && roots.length > 0;
}
