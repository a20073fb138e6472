import type { Location } from '../check/finding.js';
import { SchemaRefError } from '../base/error.js';
import { toPlain, type NumberPolicy, type PlainValue } from '../document/plain.js';
import { parsePointer } from '../uri/json-pointer.js';
import { keysOf, member, valueAt, type Json } from '../document/value.js';
import type { Artifact } from '../operations/build/artifact.js';
import { Diagnoser } from '../diagnose/diagnose.js';
import { Project } from '../workspace/project.js';

function tokensTo(wanted: Json | undefined, value: Json): string[] | undefined {
  if (value === wanted) return [];
  for (const key of keysOf(value)) {
    const rest = tokensTo(wanted, member(value, key) ?? null);
    if (rest) return [key, ...rest];
  }
  return undefined;
}

export function withPlace(error: SchemaRefError, location: Location, diagnoser: Diagnoser): SchemaRefError {
  const [file, { line, column }] = [location.path, diagnoser.positionOf(location)];
  return new SchemaRefError(error.code, `${file}:${line}:${column}: ${error.message}`, {
    ...error,
    file,
    line,
    column,
  });
}

/** An artifact shares its exact numbers with its sources, so one that a double cannot hold can be traced there. */
export function plainArtifact(
  { value, files, project }: Artifact & { project: Project },
  numbers: NumberPolicy = 'strict',
): PlainValue {
  try {
    return toPlain(value, numbers);
  } catch (error) {
    if (!(error instanceof SchemaRefError)) throw error;
    const number = valueAt(value, parsePointer(error.pointer ?? ''));
    for (const file of files) {
      const tokens = tokensTo(number, project.store.content(file).roots[0] ?? null);
      if (!tokens) continue;
      throw withPlace(error, { path: file, documentNumber: 0, tokens }, new Diagnoser(project));
    }
    throw error;
  }
}
