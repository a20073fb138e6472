// Checks the options of an artifact against each other and against its entry.
import { v5 as uuidFromName } from 'uuid';
import type { BundleSettings } from '../../emit/bundle.js';
import type { ChosenNames } from '../../emit/place/placement-options.js';
import { createUsageError } from '../../base/error.js';
import { describeKind } from '../../check/kinds.js';
import type { BundleOptions, InlineOptions, SchemaOptions } from '../../config/types.js';
import { getDialect, findDialect } from '../../dialects/index.js';
import { SCHEMA_REFERENCE_KEYWORDS } from '../../dialects/schema-rules.js';
import type { Dialect } from '../../dialects/types.js';
import type { InlineSettings } from '../../emit/inline.js';
import { KeyPatterns } from '../../emit/plan/key-patterns.js';
import { isApiRoot, type TypedNode } from '../../resolve/typed-node.js';

export const DEFAULT_MAX_DEPTH = 3;

function requireSchema(entry: TypedNode, option: string): void {
  if (entry.type.kind !== 'schema' && (isApiRoot(entry) || entry.type.kind === 'object'))
    throw createUsageError(
      `"${option}" applies to a schema, and the entry is ${describeKind(entry.type)}.`,
      'Select a schema with a fragment, such as "#/components/schemas/Book". For the operations of an API, use "tools".',
    );
}

function parseTargetDialect({ as }: SchemaOptions, entry: TypedNode): Dialect | undefined {
  if (as === undefined) return undefined;
  requireSchema(entry, 'as');
  const dialect = findDialect(as);
  if (dialect && dialect.family !== 'data') return dialect;
  throw createUsageError(
    `"${as}" is not a known dialect of JSON Schema.`,
    'Name one such as 2020-12, draft-07 or openapi-3.0.',
  );
}

/** Returns the option `withId`, and throws if the entry or another option rules out a compound document. */
function parseWithId({ withId = false, withoutId, as }: BundleOptions, entry: TypedNode): boolean {
  if (withId && (withoutId || as !== undefined))
    throw createUsageError('A bundle cannot both keep ids and have only "#/..." references.', {
      text: 'Leave out --with-id, or --without-id and --as.',
      libraryText: 'Leave out the option withId, or the options withoutId and as.',
    });
  if (withId && (entry.parent || entry.type.dialect.family !== 'schema'))
    throw createUsageError('Only a whole JSON Schema file can be bundled as a compound document.', {
      text: 'Leave out --with-id, or name a schema file without a fragment.',
      libraryText: 'Leave out the option withId, or name a schema file without a fragment.',
    });
  return withId;
}

type BundleRequest = BundleOptions & { pointsAtWholeComponents?: boolean };

export function toBundleSettings(options: BundleRequest, entry: TypedNode, chosenNames: ChosenNames): BundleSettings {
  const { withoutId = false, prune = false, flatten = false, explicitDialects = false, definitionNames } = options;
  const { pointsAtWholeComponents = false } = options;
  const needsComponents = chosenNames.size > 0 || pointsAtWholeComponents;
  if (needsComponents && options.withId)
    throw createUsageError(
      'A compound document keeps each schema whole, under its id.',
      'Leave out "withId", or "names" and "hide".',
    );
  return {
    withId: parseWithId(options, entry),
    withoutId: withoutId || needsComponents,
    as: parseTargetDialect(options, entry),
    prune,
    flatten,
    explicitDialects,
    getDefinitionKey: (id) => (definitionNames === 'uuid' ? uuidFromName(id, uuidFromName.URL) : id),
    placement: {
      namesByTitle: options.componentNames === 'title',
      inlinesPathItems: options.pathItems === 'inline',
      chosenNames,
      pointsAtWholeComponents,
    },
  };
}

/** Returns the settings of the bundle that a subset is cut from. */
export function toSubsetBundleSettings(options: BundleOptions, entry: TypedNode, names: ChosenNames): BundleSettings {
  return toBundleSettings({ ...options, pathItems: 'inline', pointsAtWholeComponents: true }, entry, names);
}

export function toInlineSettings(options: InlineOptions, entry: TypedNode): InlineSettings {
  if (options.pathItems === 'components')
    throw createUsageError('Inlining puts every path item in its place.', 'Leave out "pathItems", or use bundle.');
  const { recursion, maxDepth, siblings = 'spec', drop = [], keepDefinitions = false } = options;
  if (maxDepth !== undefined && (recursion ?? 'cut') !== 'cut')
    throw createUsageError(
      `A maximum depth has no effect with recursion "${recursion}".`,
      'Use recursion "cut", or leave the depth out.',
    );
  const refKeyword = SCHEMA_REFERENCE_KEYWORDS.find((key) => new KeyPatterns(drop).has(key));
  if (refKeyword)
    throw createUsageError(`${refKeyword} cannot be dropped.`, 'Inlining already replaces it with its target.');
  const settings = { maxDepth: maxDepth ?? DEFAULT_MAX_DEPTH, siblings, drop, keepDefinitions };
  if (options.for === undefined)
    return {
      ...settings,
      recursion: recursion ?? (maxDepth === undefined ? 'fail' : 'cut'),
      as: parseTargetDialect(options, entry),
    };
  requireSchema(entry, 'for');
  if (options.as !== undefined || keepDefinitions)
    throw createUsageError('A profile cannot be combined with a target dialect or with keeping definitions.', {
      text: 'Leave out --as and --keep-definitions, or --for.',
      libraryText: 'Leave out the options as and keepDefinitions, or the option for.',
    });
  // Keep recursion here even if it is to be cut. The profile cuts it, because it needs the type of the target.
  return { ...settings, recursion: recursion === 'fail' ? 'fail' : 'keep', dialect: getDialect('2020-12') };
}
