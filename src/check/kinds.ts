// Whether a target is what the position of its reference takes.
import { quote } from '../base/wording.js';
import { looksLikeSchema } from '../dialects/builder.js';
import { detectApiDialect, isApi } from '../dialects/index.js';
import type { NodeType } from '../dialects/types.js';
import { hasAnyKey, isArray, isObject, type Json } from '../document/value.js';
import { getTarget, getReferenceText, type Reference, type WrittenReference } from '../resolve/reference.js';
import { getExpectedType } from '../resolve/resolver.js';
import { createChild, isDefinitionMap, toExactType, type TypedNode } from '../resolve/typed-node.js';
import { getReferenceLocation, type Finding } from './finding.js';

/** The type that a node has by its position, whatever a reference makes of it. */
export function getPositionalType(node: TypedNode): NodeType {
  const { parent, key, value, resource } = node;
  return parent
    ? createChild(toExactType(parent, getPositionalType(parent)), key, value).type
    : resource.index.root.type;
}

function addArticle(name: string): string {
  return `${/^[AEIOU]/i.test(name) ? 'an' : 'a'} ${name}`;
}

export function describeKind(type: NodeType): string {
  return type.kind === 'schema' ? 'a schema' : addArticle(`${type.name} object`);
}

/** Lists are valid under `items` and `dependencies`, and an AsyncAPI payload may be text in another format. */
function acceptsValue({ type, key, parent }: TypedNode, wanted: NodeType, value: Json): boolean {
  if (isObject(value) || (wanted.kind !== 'schema' && wanted.kind !== 'object')) return true;
  if (wanted.kind === 'object') return false;
  if (isArray(value)) return ['items', 'extends', 'type', 'disallow'].includes(key) || parent?.key === 'dependencies';
  return typeof value === 'boolean' || (typeof value === 'string' && type.dialect.family === 'asyncapi');
}

/** What the target is instead, if it is not even an object where one must stand. */
export function describeWrongValue(reference: WrittenReference, { value }: TypedNode): string | undefined {
  if (acceptsValue(reference.owner, getExpectedType(reference), value)) return undefined;
  if (isArray(value)) return 'a list';
  return value === null ? 'null' : typeof value === 'object' ? 'a number' : `a ${typeof value}`;
}

/** What an object is instead, where that is beyond doubt. */
function describeWrongObject(wanted: NodeType, target: TypedNode): string | undefined {
  const { value, resource, parent } = target;
  if (!isObject(value) || (wanted.kind !== 'schema' && wanted.kind !== 'object')) return undefined;
  if (detectApiDialect(value)) return 'a whole API document';
  if (wanted.kind === 'schema' && !isApi(resource.index.dialect) && looksLikeSchema(value)) return undefined;
  const { declaresDialect, dialect } = resource.index;
  // In a file that declares nothing, only an API's sections say what stands in them.
  const isCertain = declaresDialect || (isApi(dialect) && parent !== undefined && isDefinitionMap(parent));
  const lacksTelltales =
    wanted.kind === 'object' && wanted.typicalKeys.length > 0 && !hasAnyKey(value, wanted.typicalKeys);
  if (!isCertain) return lacksTelltales && looksLikeSchema(value) ? 'a schema' : undefined;
  const own = getPositionalType(target);
  // A schema that is only kept in the wrong section works as the schema that it is.
  if (wanted.kind === 'schema' && looksLikeSchema(value) && !hasAnyKey(value, own.typicalKeys)) return undefined;
  if (own.kind === 'object' && own.section !== own.dialect.schema.section)
    return wanted.kind === 'schema' || !own.name.startsWith(wanted.name.replace(/Trait$/, ''))
      ? describeKind(own)
      : undefined;
  if (wanted.kind === 'schema')
    return declaresDialect && own.kind === 'collection' && !value.has('$ref')
      ? `the map ${quote(target.key)}`
      : undefined;
  if (!lacksTelltales) return undefined;
  const isInSchemaSection = own.kind === 'schema' && isApi(dialect);
  return looksLikeSchema(value) || (isInSchemaSection && !value.has('description')) ? 'a schema' : undefined;
}

/** What the target is, if the reference's position does not take that. */
export function describeWrongKind(reference: WrittenReference, target: TypedNode): string | undefined {
  return describeWrongValue(reference, target) ?? describeWrongObject(getExpectedType(reference), target);
}

/** Stricter than `wrongKind`, for a target that is only a guess: something about it must speak for it. */
export function isPlausibleTarget(reference: WrittenReference, target: TypedNode): boolean {
  if (describeWrongKind(reference, target)) return false;
  const { value } = target;
  const { kind, fields, typicalKeys, dialect } = getExpectedType(reference);
  if (!isObject(value) || value.size === 0 || value.has('$ref')) return true;
  if (kind === 'object')
    return typicalKeys.length === 0 || [...typicalKeys, 'description'].some((key) => value.has(key));
  if (kind !== 'schema') return true;
  const keywords = [...value.keys()].filter(
    (key) => /^(?:\$|x-|id$|title$|description$)/.test(key) || dialect.constraints.has(key) || fields.has(key),
  );
  return keywords.length > 0;
}

export function checkTargetKind(reference: Reference): Finding | undefined {
  const target = getTarget(reference);
  const actual = target && describeWrongKind(reference, target);
  const { owner } = reference;
  // A reference that is itself the target of a wrong one is read under that one's type, and is not at fault.
  if (
    !actual ||
    (owner.parent && owner.type.kind !== getPositionalType(owner).kind && getPositionalType(owner).kind !== 'unknown')
  )
    return undefined;
  const wanted = describeKind(getExpectedType(reference));
  return {
    code: 'wrong-kind',
    message: `${quote(getReferenceText(reference))} stands where ${wanted} belongs, but leads to ${actual}.`,
    hint: isArray(target.value)
      ? 'A reference does not spread a list: refer to each of its items.'
      : `Point it at ${wanted}.`,
    location: getReferenceLocation(reference),
    reference,
  };
}
