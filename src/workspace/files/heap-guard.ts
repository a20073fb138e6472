// V8 aborts the process when its heap is full, and nothing can catch that. So before each step that takes much memory,
// this guard estimates what the step needs and stops with `limit-exceeded` if that does not fit.
import { getHeapSpaceStatistics, getHeapStatistics } from 'node:v8';
import { once } from '../../base/collections.js';
import { SchemaRefError } from '../../base/error.js';
import { formatNumber } from '../../base/wording.js';
import type { Format } from '../../document/formats.js';
import type { SyntaxProblem } from '../../document/parse/syntax.js';

const MIB = 1024 * 1024;

/**
 * The bytes that a checked file takes for each occurrence of these strings, on top of its text. `:\n` and `- ` start an
 * object or an array in YAML. These figures and the factors below come from the smallest heap in which inputs of
 * various shapes pass; test/cli/heap.test.js has the shapes.
 */
const BYTES_PER_OCCURRENCE = {
  '{': 200,
  '[': 200,
  ':\n': 200,
  ':\r': 200,
  '- ': 200,
  ':': 100,
  ',': 15,
  $ref: 600,
  $id: 900,
};
/** While a YAML file is parsed, the parser's events take this multiple of the file's estimate. */
const YAML_PARSING_FACTOR = 2.2;
/** Finding lines and columns parses a file again, and records a span for every value. */
const SOURCE_MAP_FACTOR = 2.2;
/** An output is a copy of its sources, and the verifier indexes it. */
const OUTPUT_FACTOR = 2.4;
/** The text of an output exists in pieces and joined, at up to two bytes for a character. */
const BYTES_PER_OUTPUT_CHARACTER = 3;
const BYTES_PER_FINDING = 2500;

/** Node and this program take about this much before any file is read. */
const BYTES_AT_START = 8 * MIB;
/** Close to the limit, V8 spends all its time collecting garbage. */
const MAX_HEAP_FILL = 0.8;
/** The largest young generation of Node 20 to 24. `heap_size_limit` includes it, but it holds nothing for long. */
const MAX_YOUNG_GENERATION = 192 * MIB;

/** Returns the size of V8's old space in bytes. */
export const readHeapLimit = once((): number => {
  const total = getHeapStatistics().heap_size_limit;
  const flags = `${process.env['NODE_OPTIONS'] ?? ''} ${process.execArgv.join(' ')}`;
  const requested = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  return requested ? Math.min(Number(requested) * MIB, total) : Math.max(total - MAX_YOUNG_GENERATION, total * 0.75);
});

function readUsedBytes(): number {
  const oldSpaces = getHeapSpaceStatistics().filter(({ space_name }) => !space_name.startsWith('new_'));
  return oldSpaces.reduce((sum, space) => sum + space.space_used_size, 0) - BYTES_AT_START;
}

function estimateBytes(text: string): number {
  let bytes = text.length;
  for (const [token, weight] of Object.entries(BYTES_PER_OCCURRENCE))
    for (let index = text.indexOf(token); index >= 0; index = text.indexOf(token, index + 1)) bytes += weight;
  return bytes;
}

/** Returns why `bytes` do not fit in the heap, or `undefined` if they do. */
function findShortage(subject: string, bytes: number): { message: string; hint: string } | undefined {
  const needed = (BYTES_AT_START + bytes) / MAX_HEAP_FILL;
  if (needed <= readHeapLimit()) return undefined;
  return {
    message: `${subject} needs more memory than the ${formatNumber(Math.round(readHeapLimit() / MIB))} MiB of Node's heap.`,
    hint: `Set NODE_OPTIONS=--max-old-space-size=${2 * Math.ceil(needed / MIB)}, or split or exclude the largest files.`,
  };
}

/** A file that is too large on its own becomes a finding, so that the other files are still checked. */
function findFileSizeProblem(bytes: number): SyntaxProblem | undefined {
  const shortage = findShortage('This file', bytes);
  return shortage && { code: 'limit-exceeded', ...shortage, offset: 0 };
}

/** Adds up what the files of one project take. Its methods throw `limit-exceeded` once the sum does not fit. */
export class HeapGuard {
  private bytesOfFiles = 0;

  private isBuildingOutput = false;

  /** Call before a file's bytes are decoded. Returns a problem if its text alone does not fit. */
  beforeDecoding(byteLength: number): SyntaxProblem | undefined {
    const problem = findFileSizeProblem(2 * byteLength);
    if (!problem && byteLength > MIB) this.requireRoom(2 * byteLength);
    return problem;
  }

  /** Returns a problem if this file alone does not fit. */
  beforeParsing(text: string, format: Format | undefined): SyntaxProblem | undefined {
    const bytes = estimateBytes(text);
    const peak = format === 'json' ? bytes : bytes * YAML_PARSING_FACTOR;
    const problem = findFileSizeProblem(peak);
    if (problem) return problem;
    this.requireRoom(Math.max(peak, this.isBuildingOutput ? bytes * OUTPUT_FACTOR : 0));
    this.bytesOfFiles += bytes;
    return undefined;
  }

  beforeLoadingFromCache(text: string): void {
    this.bytesOfFiles += estimateBytes(text);
    this.requireRoom(0);
  }

  beforeMappingSource(text: string): void {
    this.requireRoom(estimateBytes(text) * SOURCE_MAP_FACTOR);
  }

  beforeDiagnosing(findingCount: number): void {
    this.requireRoom(findingCount * BYTES_PER_FINDING);
  }

  /** Call before the sources of an output are copied, and again once the length of its text is known. */
  beforeBuildingOutput(characters = 0): void {
    this.isBuildingOutput = true;
    this.requireRoom(characters * BYTES_PER_OUTPUT_CHARACTER);
  }

  private requireRoom(bytes: number): void {
    const estimated = this.bytesOfFiles * (this.isBuildingOutput ? OUTPUT_FACTOR : 1);
    // The heap also holds what this guard has not seen, such as source maps and the files of an earlier commit.
    const shortage = findShortage('This run', Math.max(estimated, readUsedBytes()) + bytes);
    if (shortage) throw new SchemaRefError('limit-exceeded', shortage.message, { hint: shortage.hint });
  }
}
