// Changes a verified schema for its consumer, and reports that at the places in the sources.
import { once } from '../../base/collections.js';
import type { ProfileName } from '../../llm/profiles/names.js';
import { getNodeLocation, type Finding, type Location } from '../../check/finding.js';
import type { InlineOptions } from '../../config/types.js';
import { getMember, type Json } from '../../document/value.js';
import { fitToProfile, type FittedSchema } from '../../llm/profiles/fit.js';
import { tryFit, FitFailure } from '../../llm/profiles/warnings.js';
import { PROFILES } from '../../llm/profiles/table.js';
import { forEachSchema } from '../../llm/profiles/walk.js';
import { EmitError } from '../../emit/source-reader.js';
import type { Pair } from '../../emit/verify/verifier.js';
import { getDocument, getPointer, type TypedNode } from '../../resolve/typed-node.js';
import { DEFAULT_MAX_DEPTH } from './artifact-options.js';

export interface Adaptation {
  value: Json;
  findings: Finding[];
  nulls?: FittedSchema['nulls'];
}

/** `sourceAt` gives the source of a place in the verified schema. */
export type Adapter = (value: Json, sourceAt: (pointer: string) => Location) => Adaptation;

const HINTS = {
  loosened: 'Validate what the model returns against the source.',
  'content-dropped': 'Give it a type and named properties, or use a profile that is not strict.',
};

export function createProfileAdapter(
  name: ProfileName,
  { recursion, maxDepth }: InlineOptions,
  subject = 'This schema',
): Adapter {
  const isCut = recursion === 'cut' || maxDepth !== undefined;
  const profile = { ...PROFILES[name], ...(isCut && { allowsRecursion: false }) };
  return (inlined, sourceAt) => {
    const fitted = tryFit([], () => fitToProfile(inlined, profile, maxDepth ?? DEFAULT_MAX_DEPTH));
    if (fitted instanceof FitFailure) {
      const message = `${subject} cannot be made to fit ${name}: ${fitted.reason ?? 'it allows no value'}.`;
      const hint = 'Change the schema there, or use another profile.';
      throw new EmitError([
        { code: 'cannot-preserve', severity: 'error', message, hint, location: sourceAt(fitted.pointer) },
      ]);
    }
    const findings = fitted.warnings.map(({ code, pointer, message }) => ({
      code,
      message: `The profile ${name} ${message}.`,
      hint: HINTS[code],
      location: sourceAt(pointer),
    }));
    return { value: fitted.value, findings, nulls: fitted.nulls };
  };
}

/** A schema from OpenAPI 2.0 or 3.0 cannot declare its dialect, so whoever gets it alone takes it for plain JSON Schema. */
export function createDialectWarningAdapter(entry: TypedNode): Adapter {
  return (value) => {
    const { dialect: own, kind } = entry.type;
    const telling = new Set<string>();
    if (
      kind === 'schema' &&
      own.family === 'openapi' &&
      !own.rules.hasBooleanSchemas &&
      getMember(value, '$schema') === undefined
    )
      forEachSchema(value, (schema) => {
        if (schema.get('nullable') === true) telling.add('nullable');
        for (const key of ['exclusiveMinimum', 'exclusiveMaximum'])
          if (typeof schema.get(key) === 'boolean') telling.add(key);
      });
    const message = `The result is still in ${own.name}, and a JSON Schema validator will misread its ${[...telling].join(' and ')}.`;
    const warning: Finding = {
      code: 'cannot-preserve',
      severity: 'warning',
      message,
      hint: { text: 'Pass --as 2020-12 to translate it.', libraryText: "Pass as: '2020-12' to translate it." },
      location: { ...getNodeLocation(entry), atKey: true },
    };
    return { value, findings: telling.size > 0 ? [warning] : [] };
  };
}

/** The nearest place at or above `pointer` whose source is in a file; else `fallback`. */
export function createSourceFinder(pairs: () => readonly Pair[], fallback: TypedNode): (pointer: string) => Location {
  const sources = once(
    () =>
      new Map(
        pairs().flatMap(({ source, copy }) =>
          getDocument(source).path === '' ? [] : [[getPointer(copy), source] as const],
        ),
      ),
  );
  return (pointer) => {
    let at = pointer;
    while (at !== '' && !sources().has(at)) at = at.slice(0, at.lastIndexOf('/'));
    return { ...getNodeLocation(sources().get(at) ?? fallback), atKey: true };
  };
}
