// An adapter is the last step in building a schema: it changes or checks the verified result for its consumer, and
// reports findings at the matching locations in the source files.
import type { ProfileName } from '../../llm/profiles/names.js';
import { getNodeLocation, type Finding, type Location } from '../../check/finding.js';
import type { InlineOptions } from '../../config/types.js';
import { getMember, type Json } from '../../document/value.js';
import { fitToProfile, type FittedSchema } from '../../llm/profiles/fit.js';
import { tryFit, FitFailure } from '../../llm/profiles/warnings.js';
import { PROFILES } from '../../llm/profiles/table.js';
import { forEachSchema } from '../../llm/profiles/walk.js';
import { EmitError } from '../../emit/source-reader.js';
import type { TypedNode } from '../../resolve/typed-node.js';
import { DEFAULT_MAX_DEPTH } from './artifact-options.js';

export interface Adaptation {
  value: Json;
  findings: Finding[];
  nulls?: FittedSchema['nulls'];
}

/** `findSource` maps a JSON Pointer into `value` to the location that it was copied from. */
export type Adapter = (value: Json, findSource: (pointer: string) => Location) => Adaptation;

const HINTS = {
  loosened: 'Validate what the model returns against the source.',
  'content-dropped': 'Give the schema a type and named properties, or use a profile that is not strict.',
};

export function createProfileAdapter(
  name: ProfileName,
  { recursion, maxDepth }: InlineOptions,
  subject = 'This schema',
): Adapter {
  const cutsRecursion = recursion === 'cut' || maxDepth !== undefined;
  const profile = { ...PROFILES[name], ...(cutsRecursion && { allowsRecursion: false }) };
  return (inlined, findSource) => {
    const fitted = tryFit([], () => fitToProfile(inlined, profile, maxDepth ?? DEFAULT_MAX_DEPTH));
    if (fitted instanceof FitFailure) {
      const message = `${subject} cannot be made to fit ${name}: ${fitted.reason ?? 'it allows no value'}.`;
      const hint = 'Change the schema there, or use another profile.';
      throw new EmitError([
        { code: 'cannot-preserve', severity: 'error', message, hint, location: findSource(fitted.pointer) },
      ]);
    }
    const findings = fitted.warnings.map(({ code, pointer, message }) => ({
      code,
      message: `The profile ${name} ${message}.`,
      hint: HINTS[code],
      location: findSource(pointer),
    }));
    return { value: fitted.value, findings, nulls: fitted.nulls };
  };
}

/**
 * Warns if a schema taken from OpenAPI 2.0 or 3.0 uses `nullable` or a boolean exclusive bound. Such a schema cannot
 * declare its dialect, so a consumer would read it as plain JSON Schema.
 */
export function createDialectWarningAdapter(entry: TypedNode): Adapter {
  return (value) => {
    const { dialect, kind } = entry.type;
    const misreadKeywords = new Set<string>();
    if (
      kind === 'schema' &&
      dialect.family === 'openapi' &&
      !dialect.rules.hasBooleanSchemas &&
      getMember(value, '$schema') === undefined
    )
      forEachSchema(value, (schema) => {
        if (schema.get('nullable') === true) misreadKeywords.add('nullable');
        for (const key of ['exclusiveMinimum', 'exclusiveMaximum'])
          if (typeof schema.get(key) === 'boolean') misreadKeywords.add(key);
      });
    const message = `The result is still in ${dialect.name}, and a JSON Schema validator will misread its ${[...misreadKeywords].join(' and ')}.`;
    const warning: Finding = {
      code: 'cannot-preserve',
      severity: 'warning',
      message,
      hint: { text: 'Pass --as 2020-12 to translate it.', libraryText: "Pass as: '2020-12' to translate it." },
      location: { ...getNodeLocation(entry), atKey: true },
    };
    return { value, findings: misreadKeywords.size > 0 ? [warning] : [] };
  };
}
