// Makes an inlined 2020-12 schema acceptable to a model provider.
import { formatNumber, quote } from '../../base/wording.js';
import { escapeToken } from '../../uri/json-pointer.js';
import type { Json, JsonObject } from '../../document/value.js';
import { isObject, listKeys, getMember, createObject, getStringMember, copyWithMember } from '../../document/value.js';
import { translateBoolean } from '../../emit/plan/translate-dialect.js';
import { acceptsNull } from './unions.js';
import { KeywordWriter } from './keywords.js';
import { countSchemaContents, type SchemaCounts } from './counts.js';
import { FitFailure, type FitWarning } from './warnings.js';
import { ALL_TYPES, findAllowedTypes, findLocalTarget, omitKeys } from './conjuncts.js';
import { Reshaper } from './reshape.js';
import { mergeRootConjuncts, toObjectRoot } from './root.js';
import { DEFAULT_NAME_RULE, toLegalName, type Profile } from './table.js';
import { forEachSchema, mapSubschemas } from './walk.js';

export interface FittedSchema {
  value: JsonObject;
  warnings: FitWarning[];
  /** For each property of the root: whether its `null` means that it is absent, and under which names inside it that holds. */
  nulls: Map<string, { isOptional: boolean; inside: string[] }> | undefined;
}

/** A list of every type says nothing, but it is a type. */
function addMissingTypes(schema: Json): Json {
  const given = isObject(schema) ? schema : schema === false ? createObject(['not', createObject()]) : createObject();
  const copy = mapSubschemas(given, (inner, key) =>
    /^(?:properties|items|\$defs|allOf|anyOf|oneOf)$/.test(key) ? addMissingTypes(inner) : inner,
  );
  if (['type', '$ref', 'allOf', 'anyOf', 'oneOf'].some((key) => copy.has(key))) return copy;
  const types = findAllowedTypes([{ value: copy, pointer: '' }]) ?? [];
  return copy.set('type', types.length > 1 ? types : (types[0] ?? ALL_TYPES));
}

/** A reference to the root must not find the object that has replaced it. */
function copyRootToDefinitions(root: JsonObject): JsonObject {
  const definitions = root.get('$defs');
  const name = toLegalName('root', DEFAULT_NAME_RULE, new Set(listKeys(definitions ?? null)));
  let isUsed = false;
  const repointed = (schema: Json): Json => {
    if (!isObject(schema)) return schema;
    const copy = mapSubschemas(schema, repointed);
    isUsed ||= copy.get('$ref') === '#';
    return copy.get('$ref') === '#' ? copy.set('$ref', `#/$defs/${name}`) : copy;
  };
  const copy = mapSubschemas(root, repointed);
  const definition = omitKeys({ value: copy, pointer: '' }, ['$defs', '$schema', '$id']).value;
  return isUsed ? (copyWithMember(copy, ['$defs', name], definition) as JsonObject) : root;
}

function fitWithoutReshaping(given: Json, profile: Profile, notes: FitWarning[]): JsonObject {
  const isPlain = (schema: JsonObject): boolean =>
    profile.allowsRootUnion || !['allOf', 'anyOf', 'oneOf', '$ref'].some((key) => schema.has(key));
  const source = isObject(given) ? given : createObject();
  const root = source.get('type') === 'object' && isPlain(source) ? source : copyRootToDefinitions(source);
  const parts = toObjectRoot(isObject(given) ? root : given, isPlain(root) ? [] : notes);
  const schema = isPlain(root)
    ? new Map(root).set('type', 'object')
    : mergeRootConjuncts(parts, new KeywordWriter(profile, notes));
  const definitions = root.get('$defs');
  if (definitions !== undefined) schema.set('$defs', definitions);
  if (profile.needsTypes) return addMissingTypes(schema) as JsonObject;
  return mapSubschemas(schema, (inner, key) =>
    key === 'properties' && typeof inner === 'boolean' ? translateBoolean(inner) : inner,
  );
}

function findNullPlaceholders(
  root: JsonObject,
  { optionalProperties }: Reshaper,
  notes: FitWarning[],
): FittedSchema['nulls'] {
  const properties = root.get('properties') ?? null;
  const nullsIn = (start: Json): string[] => {
    const [absent, meant] = [new Set<string>(), new Set<string>()];
    const reached = new Set([start]);
    for (const each of reached)
      forEachSchema(each, (schema) => {
        const target = findLocalTarget(root, getStringMember(schema, '$ref') ?? '');
        if (target) reached.add(target.value);
        const own = schema.get('properties') ?? null;
        for (const name of listKeys(own)) {
          const property = getMember(own, name) ?? null;
          const behind = findLocalTarget(root, getStringMember(property, '$ref') ?? '')?.value ?? property;
          if (optionalProperties.get(own)?.includes(name)) absent.add(name);
          else if (acceptsNull(behind)) meant.add(name);
        }
      });
    for (const name of [...absent].filter((each) => meant.has(each)))
      notes.push({
        code: 'loosened',
        pointer: '',
        message: `uses null for an absent ${quote(name)}, while another ${quote(name)} is required and may be null`,
      });
    return [...absent];
  };
  return new Map(
    listKeys(properties).map((key) => [
      key,
      {
        isOptional: optionalProperties.get(properties)?.includes(key) ?? false,
        inside: nullsIn(getMember(properties, key) ?? null),
      },
    ]),
  );
}

function requireWithinLimits(value: JsonObject, { limits = {}, argumentKey }: Profile): void {
  const illegal =
    argumentKey &&
    listKeys(value.get('properties') ?? null).find((key) => toLegalName(key, argumentKey, new Set()) !== key);
  if (illegal !== undefined)
    throw new FitFailure(`/properties/${escapeToken(illegal)}`, `${quote(illegal)} is no legal name for an argument`);
  for (const [what, count] of Object.entries(countSchemaContents(value)) as [keyof SchemaCounts, number][])
    if (count > (limits[what] ?? Infinity))
      throw new FitFailure(
        '',
        `it has ${formatNumber(count)} ${what}, and the limit is ${formatNumber(limits[what] ?? 0)}`,
      );
}

/** Throws `Unfit`. `maxDepth` is how many recursive references are followed where the profile has no recursion. */
export function fitToProfile(root: Json, profile: Profile, maxDepth: number): FittedSchema {
  const notes: FitWarning[] = [];
  const reshaper = new Reshaper(root, profile, maxDepth, notes);
  const value = new Map(
    profile.keywords ? reshaper.fit(toObjectRoot(root, notes)) : fitWithoutReshaping(root, profile, notes),
  );
  if (reshaper.definitions.size > 0) value.set('$defs', reshaper.definitions);
  requireWithinLimits(value, profile);
  return {
    value,
    nulls: profile.optionalAsNull ? findNullPlaceholders(value, reshaper, notes) : undefined,
    warnings: notes,
  };
}
