import type { Location } from '../check/finding.js';
import { SchemaRefError } from '../base/error.js';
import { toPlain, type NumberPolicy, type PlainValue } from '../document/plain.js';
import { parsePointer } from '../uri/json-pointer.js';
import { listKeys, getMember, getValueAt, type Json } from '../document/value.js';
import type { Artifact } from '../operations/build/artifact.js';
import { Diagnoser } from '../diagnose/diagnose.js';
import { Project } from '../workspace/project.js';

/** Finds `wanted` inside `value` by identity, and returns the path to it. */
function findPointerTokens(wanted: Json | undefined, value: Json): string[] | undefined {
  if (value === wanted) return [];
  for (const key of listKeys(value)) {
    const rest = findPointerTokens(wanted, getMember(value, key) ?? null);
    if (rest) return [key, ...rest];
  }
  return undefined;
}

/** Returns a copy of `error` with a file, line and column, which also prefix its message. */
export function addLocation(error: SchemaRefError, location: Location, diagnoser: Diagnoser): SchemaRefError {
  const [file, { line, column }] = [location.path, diagnoser.getPosition(location)];
  return new SchemaRefError(error.code, `${file}:${line}:${column}: ${error.message}`, {
    ...error,
    file,
    line,
    column,
  });
}

/**
 * Converts an artifact to plain data. An `inexact-number` error gets the number's position in its source file, which
 * can be found because the artifact contains the same `ExactNumber` instance as the source.
 */
export function toPlainArtifact(
  { value, files, project }: Artifact & { project: Project },
  numbers: NumberPolicy = 'strict',
): PlainValue {
  try {
    return toPlain(value, numbers);
  } catch (error) {
    if (!(error instanceof SchemaRefError)) throw error;
    const number = getValueAt(value, parsePointer(error.pointer ?? ''));
    for (const file of files) {
      const tokens = findPointerTokens(number, project.store.readContent(file).roots[0] ?? null);
      if (!tokens) continue;
      throw addLocation(error, { path: file, documentNumber: 0, tokens }, new Diagnoser(project));
    }
    throw error;
  }
}
