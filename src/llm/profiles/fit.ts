// Makes an inlined 2020-12 schema acceptable to a model provider.
import { grouped, quote } from '../../base/wording.js';
import { escapeToken } from '../../uri/json-pointer.js';
import type { Json, JsonObject } from '../../document/value.js';
import { isObject, keysOf, member, objectOf, stringMember, withMember } from '../../document/value.js';
import { translateBoolean } from '../../emit/plan/translate-dialect.js';
import { acceptsNull } from './alternatives.js';
import { KeywordWriter } from './keywords.js';
import { measuresOf, type Measures } from './measures.js';
import { Unfit, type Note } from './notes.js';
import { ALL_TYPES, allowedTypes, localTarget, without } from './parts.js';
import { Reshaper } from './reshape.js';
import { mergedRoot, objectRoot } from './root.js';
import { DEFAULT_TOOL_NAME, legalName, type Profile } from './table.js';
import { forEachSchema, mapSubschemas } from './walk.js';

export interface Fitted {
  value: JsonObject;
  notes: Note[];
  /** For each property of the root: whether its `null` means that it is absent, and under which names inside it that holds. */
  nulls: Map<string, { isOptional: boolean; inside: string[] }> | undefined;
}

/** A list of every type says nothing, but it is a type. */
function withTypes(schema: Json): Json {
  const given = isObject(schema) ? schema : schema === false ? objectOf(['not', objectOf()]) : objectOf();
  const copy = mapSubschemas(given, (inner, key) =>
    /^(?:properties|items|\$defs|allOf|anyOf|oneOf)$/.test(key) ? withTypes(inner) : inner,
  );
  if (['type', '$ref', 'allOf', 'anyOf', 'oneOf'].some((key) => copy.has(key))) return copy;
  const types = allowedTypes([{ value: copy, pointer: '' }]) ?? [];
  return copy.set('type', types.length > 1 ? types : (types[0] ?? ALL_TYPES));
}

/** A reference to the root must not find the object that has replaced it. */
function withRootAsDefinition(root: JsonObject): JsonObject {
  const definitions = root.get('$defs');
  const name = legalName('root', DEFAULT_TOOL_NAME, new Set(keysOf(definitions ?? null)));
  let isUsed = false;
  const repointed = (schema: Json): Json => {
    if (!isObject(schema)) return schema;
    const copy = mapSubschemas(schema, repointed);
    isUsed ||= copy.get('$ref') === '#';
    return copy.get('$ref') === '#' ? copy.set('$ref', `#/$defs/${name}`) : copy;
  };
  const copy = mapSubschemas(root, repointed);
  const definition = without({ value: copy, pointer: '' }, ['$defs', '$schema', '$id']).value;
  return isUsed ? (withMember(copy, ['$defs', name], definition) as JsonObject) : root;
}

function keepingShape(given: Json, profile: Profile, notes: Note[]): JsonObject {
  const isPlain = (schema: JsonObject): boolean =>
    profile.allowsRootUnion || !['allOf', 'anyOf', 'oneOf', '$ref'].some((key) => schema.has(key));
  const source = isObject(given) ? given : objectOf();
  const root = source.get('type') === 'object' && isPlain(source) ? source : withRootAsDefinition(source);
  const parts = objectRoot(isObject(given) ? root : given, isPlain(root) ? [] : notes);
  const schema = isPlain(root)
    ? new Map(root).set('type', 'object')
    : mergedRoot(parts, new KeywordWriter(profile, notes));
  const definitions = root.get('$defs');
  if (definitions !== undefined) schema.set('$defs', definitions);
  if (profile.needsTypes) return withTypes(schema) as JsonObject;
  return mapSubschemas(schema, (inner, key) =>
    key === 'properties' && typeof inner === 'boolean' ? translateBoolean(inner) : inner,
  );
}

function nullsOf(root: JsonObject, { optional }: Reshaper, notes: Note[]): Fitted['nulls'] {
  const properties = root.get('properties') ?? null;
  const nullsIn = (start: Json): string[] => {
    const [absent, meant] = [new Set<string>(), new Set<string>()];
    const reached = new Set([start]);
    for (const each of reached)
      forEachSchema(each, (schema) => {
        const target = localTarget(root, stringMember(schema, '$ref') ?? '');
        if (target) reached.add(target.value);
        const own = schema.get('properties') ?? null;
        for (const name of keysOf(own)) {
          const property = member(own, name) ?? null;
          const behind = localTarget(root, stringMember(property, '$ref') ?? '')?.value ?? property;
          if (optional.get(own)?.includes(name)) absent.add(name);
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
    keysOf(properties).map((key) => [
      key,
      {
        isOptional: optional.get(properties)?.includes(key) ?? false,
        inside: nullsIn(member(properties, key) ?? null),
      },
    ]),
  );
}

function requireWithinLimits(value: JsonObject, { limits = {}, argumentKey }: Profile): void {
  const illegal =
    argumentKey &&
    keysOf(value.get('properties') ?? null).find((key) => legalName(key, argumentKey, new Set()) !== key);
  if (illegal !== undefined)
    throw new Unfit(`/properties/${escapeToken(illegal)}`, `${quote(illegal)} is no legal name for an argument`);
  for (const [what, count] of Object.entries(measuresOf(value)) as [keyof Measures, number][])
    if (count > (limits[what] ?? Infinity))
      throw new Unfit('', `it has ${grouped(count)} ${what}, and the limit is ${grouped(limits[what] ?? 0)}`);
}

/** Throws `Unfit`. `maxDepth` is how many recursive references are followed where the profile has no recursion. */
export function fitToProfile(root: Json, profile: Profile, maxDepth: number): Fitted {
  const notes: Note[] = [];
  const reshaper = new Reshaper(root, profile, maxDepth, notes);
  const value = new Map(profile.keywords ? reshaper.fit(objectRoot(root, notes)) : keepingShape(root, profile, notes));
  if (reshaper.definitions.size > 0) value.set('$defs', reshaper.definitions);
  requireWithinLimits(value, profile);
  return { value, nulls: profile.optionalAsNull ? nullsOf(value, reshaper, notes) : undefined, notes };
}
