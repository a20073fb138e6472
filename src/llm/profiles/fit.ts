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
import { translateOlderForms } from './older-forms.js';
import { Reshaper } from './reshape.js';
import { mergeRootConjuncts, toObjectRoot } from './root.js';
import { DEFAULT_NAME_RULE, toLegalName, type Profile } from './table.js';
import { forEachSchema, mapSubschemas } from './walk.js';

export interface FittedSchema {
  value: JsonObject;
  warnings: FitWarning[];
  /**
   * Set if the profile uses `null` for an absent property. For each property of the root: whether its own `null` means
   * "absent" (`isOptional`), and the names of the nested properties for which it does (`inside`).
   */
  nulls: Map<string, { isOptional: boolean; inside: string[] }> | undefined;
}

/** Adds `type` where it is missing. A schema that allows anything gets an array of all types. */
function addMissingTypes(schema: Json): Json {
  const object = isObject(schema) ? schema : translateBoolean(schema !== false);
  const copy = mapSubschemas(object, (subschema, key) =>
    /^(?:properties|items|\$defs|allOf|anyOf|oneOf)$/.test(key) ? addMissingTypes(subschema) : subschema,
  );
  if (['type', '$ref', 'allOf', 'anyOf', 'oneOf'].some((key) => copy.has(key))) return copy;
  const types = findAllowedTypes([{ value: copy, pointer: '' }]) ?? [];
  return copy.set('type', types.length > 1 ? types : (types[0] ?? ALL_TYPES));
}

/** Points each `$ref: '#'` at a copy of the root in `$defs`, because the root itself is about to be changed. */
function copyRootToDefinitions(root: JsonObject): JsonObject {
  const definitions = root.get('$defs');
  const name = toLegalName('root', DEFAULT_NAME_RULE, new Set(listKeys(definitions ?? null)));
  let isUsed = false;
  const redirectRootRefs = (schema: Json): Json => {
    if (!isObject(schema)) return schema;
    const copy = mapSubschemas(schema, redirectRootRefs);
    isUsed ||= copy.get('$ref') === '#';
    return copy.get('$ref') === '#' ? copy.set('$ref', `#/$defs/${name}`) : copy;
  };
  const copy = mapSubschemas(root, redirectRootRefs);
  const definition = omitKeys({ value: copy, pointer: '' }, ['$defs', '$schema', '$id']).value;
  return isUsed ? (copyWithMember(copy, ['$defs', name], definition) as JsonObject) : root;
}

/** For a profile that supports every keyword: makes the root an object, and adds types if the profile needs them. */
function fitWithoutReshaping(original: Json, profile: Profile, warnings: FitWarning[]): JsonObject {
  const isAllowedAtRoot = (schema: JsonObject): boolean =>
    profile.allowsRootUnion || !['allOf', 'anyOf', 'oneOf', '$ref'].some((key) => schema.has(key));
  const source = isObject(original) ? original : createObject();
  const root = source.get('type') === 'object' && isAllowedAtRoot(source) ? source : copyRootToDefinitions(source);
  const conjuncts = toObjectRoot(isObject(original) ? root : original, isAllowedAtRoot(root) ? [] : warnings);
  const schema = isAllowedAtRoot(root)
    ? new Map(root).set('type', 'object')
    : mergeRootConjuncts(conjuncts, new KeywordWriter(profile, warnings));
  const definitions = root.get('$defs');
  if (definitions !== undefined) schema.set('$defs', definitions);
  if (profile.needsTypes) return addMissingTypes(schema) as JsonObject;
  return mapSubschemas(schema, (subschema, key) =>
    key === 'properties' && typeof subschema === 'boolean' ? translateBoolean(subschema) : subschema,
  );
}

/** Computes `nulls`. Callers remove nulls by name, so this warns if the same name also has a real `null` value. */
function findNullPlaceholders(
  root: JsonObject,
  { optionalProperties }: Reshaper,
  warnings: FitWarning[],
): FittedSchema['nulls'] {
  const properties = root.get('properties') ?? null;
  const findNestedPlaceholders = (start: Json): string[] => {
    const [placeholderNames, nullableNames] = [new Set<string>(), new Set<string>()];
    const reached = new Set([start]);
    for (const subtree of reached)
      forEachSchema(subtree, (schema) => {
        const target = findLocalTarget(root, getStringMember(schema, '$ref') ?? '');
        if (target) reached.add(target.value);
        const ownProperties = schema.get('properties') ?? null;
        for (const name of listKeys(ownProperties)) {
          const property = getMember(ownProperties, name) ?? null;
          const resolved = findLocalTarget(root, getStringMember(property, '$ref') ?? '')?.value ?? property;
          if (optionalProperties.get(ownProperties)?.includes(name)) placeholderNames.add(name);
          else if (acceptsNull(resolved)) nullableNames.add(name);
        }
      });
    for (const name of [...placeholderNames].filter((candidate) => nullableNames.has(candidate)))
      warnings.push({
        code: 'loosened',
        pointer: '',
        message: `uses null for an absent ${quote(name)}, while another ${quote(name)} is required and may be null`,
      });
    return [...placeholderNames];
  };
  return new Map(
    listKeys(properties).map((key) => [
      key,
      {
        isOptional: optionalProperties.get(properties)?.includes(key) ?? false,
        inside: findNestedPlaceholders(getMember(properties, key) ?? null),
      },
    ]),
  );
}

function requireWithinLimits(value: JsonObject, { limits = {}, argumentKey }: Profile): void {
  const illegalKey =
    argumentKey &&
    listKeys(value.get('properties') ?? null).find((key) => toLegalName(key, argumentKey, new Set()) !== key);
  if (illegalKey !== undefined)
    throw new FitFailure(`/properties/${escapeToken(illegalKey)}`, `${quote(illegalKey)} is not a valid argument name`);
  for (const [label, count] of Object.entries(countSchemaContents(value)) as [keyof SchemaCounts, number][])
    if (count > (limits[label] ?? Infinity))
      throw new FitFailure(
        '',
        `it has ${formatNumber(count)} ${label}, and the limit is ${formatNumber(limits[label] ?? 0)}`,
      );
}

/** Fits a schema or throws `FitFailure`. A profile without recursion follows `maxDepth` recursive references. */
export function fitToProfile(inlined: Json, profile: Profile, maxDepth: number): FittedSchema {
  const warnings: FitWarning[] = [];
  const root = translateOlderForms(inlined, warnings);
  const reshaper = new Reshaper(root, profile, maxDepth, warnings);
  const value = new Map(
    profile.keywords ? reshaper.fit(toObjectRoot(root, warnings)) : fitWithoutReshaping(root, profile, warnings),
  );
  if (reshaper.definitions.size > 0) value.set('$defs', reshaper.definitions);
  requireWithinLimits(value, profile);
  return {
    value,
    nulls: profile.optionalAsNull ? findNullPlaceholders(value, reshaper, warnings) : undefined,
    warnings,
  };
}
