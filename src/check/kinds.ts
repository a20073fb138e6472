// Checks that a reference leads to the kind of object that belongs in its place, such as a schema or a parameter.
import { quote } from '../base/wording.js';
import { looksLikeSchema } from '../dialects/builder.js';
import { detectApiDialect, isApi } from '../dialects/index.js';
import type { NodeType } from '../dialects/types.js';
import { hasAnyKey, isArray, isObject, type Json } from '../document/value.js';
import { getReferenceText, getTarget, type Reference, type WrittenReference } from '../resolve/reference.js';
import { getExpectedType } from '../resolve/resolver.js';
import { createChild, isDefinitionMap, toExactType, type TypedNode } from '../resolve/typed-node.js';
import { getReferenceLocation, type Finding } from './finding.js';

/** Returns the type that a node has from its position in its own document, ignoring any reference that led to it. */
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

/** Checks a target's JSON type. `items` and a few others take arrays, and an AsyncAPI payload may be a string. */
function acceptsValue({ type, key, parent }: TypedNode, expected: NodeType, value: Json): boolean {
  if (isObject(value) || (expected.kind !== 'schema' && expected.kind !== 'object')) return true;
  if (expected.kind === 'object') return false;
  if (isArray(value)) return ['items', 'extends', 'type', 'disallow'].includes(key) || parent?.key === 'dependencies';
  return typeof value === 'boolean' || (typeof value === 'string' && type.dialect.family === 'asyncapi');
}

/** Describes a target of the wrong JSON type, as in "a string". Returns undefined if its type is acceptable. */
export function describeWrongValue(reference: WrittenReference, { value }: TypedNode): string | undefined {
  if (acceptsValue(reference.owner, getExpectedType(reference), value)) return undefined;
  if (isArray(value)) return 'an array';
  if (value === null) return 'null';
  // The only other object is the wrapper of a number that keeps its exact digits.
  return typeof value === 'object' ? 'a number' : `a ${typeof value}`;
}

/** The keys of the maps that a pointer can stop at by mistake, one step before the member that it means. */
const SECTION_KEY = /^(?:paths|webhooks|channels|properties|patternProperties|definitions|\$defs)$/;

/** True if the target is a map such as `paths` or `properties`, where one of its members belongs. */
function isWholeSection(expected: NodeType, target: TypedNode): boolean {
  const { value, key, parent, resource } = target;
  if (!parent || !isObject(value) || value.size === 0 || value.has('$ref')) return false;
  if (resource.index.declaresDialect) return getPositionalType(target).kind === 'collection';
  // In a file that declares nothing, `properties` may be the name of a model. A model has keys of its own kind.
  const isSection = SECTION_KEY.test(key) || parent.key === 'components';
  const isOwnKey = (name: string): boolean =>
    expected.fields.has(name) || expected.dialect.constraints.has(name) || name.startsWith('x-');
  return isSection && [...value].every(([name, member]) => isObject(member) && !isOwnKey(name));
}

/** Describes an object of the wrong kind, as in "a schema". Returns undefined unless it is clearly wrong. */
function describeWrongObject(expected: NodeType, target: TypedNode): string | undefined {
  const { value, resource, parent } = target;
  if (!isObject(value) || (expected.kind !== 'schema' && expected.kind !== 'object')) return undefined;
  if (detectApiDialect(value)) return 'a whole API document';
  if (expected.kind === 'schema' && !isApi(resource.index.dialect) && looksLikeSchema(value)) return undefined;
  if (isWholeSection(expected, target)) return `the map ${quote(target.key)}`;
  const { declaresDialect, dialect } = resource.index;
  // In a file that declares no dialect, position gives the kind only in an API section, like `components/schemas`.
  const isCertain = declaresDialect || (isApi(dialect) && parent !== undefined && isDefinitionMap(parent));
  const lacksTypicalKeys =
    expected.kind === 'object' && expected.typicalKeys.length > 0 && !hasAnyKey(value, expected.typicalKeys);
  if (!isCertain) return lacksTypicalKeys && looksLikeSchema(value) ? 'a schema' : undefined;
  const positionalType = getPositionalType(target);
  // A schema that is merely stored in the wrong section still works as a schema.
  if (expected.kind === 'schema' && looksLikeSchema(value) && !hasAnyKey(value, positionalType.typicalKeys))
    return undefined;
  if (positionalType.kind === 'object' && positionalType.section !== positionalType.dialect.schema.section)
    return expected.kind === 'schema' || !positionalType.name.startsWith(expected.name.replace(/Trait$/, ''))
      ? describeKind(positionalType)
      : undefined;
  if (!lacksTypicalKeys) return undefined;
  const isInSchemaSection = positionalType.kind === 'schema' && isApi(dialect);
  return looksLikeSchema(value) || (isInSchemaSection && !value.has('description')) ? 'a schema' : undefined;
}

/** Describes the target if it is the wrong kind for the reference. Returns undefined otherwise. */
function describeWrongKind(reference: WrittenReference, target: TypedNode): string | undefined {
  return describeWrongValue(reference, target) ?? describeWrongObject(getExpectedType(reference), target);
}

/** Tests a suggested target. Stricter than `describeWrongKind`: the target must also look like the expected kind. */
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
  if (!actual) return undefined;
  const { owner } = reference;
  // The owner may itself be the target of a wrong reference, and so be read under the wrong type. It is not at fault.
  const positionalKind = getPositionalType(owner).kind;
  if (owner.parent && owner.type.kind !== positionalKind && positionalKind !== 'unknown') return undefined;
  const expected = describeKind(getExpectedType(reference));
  return {
    code: 'wrong-kind',
    message: `${quote(getReferenceText(reference))} should lead to ${expected}, but leads to ${actual}.`,
    hint: isArray(target.value)
      ? 'A $ref does not expand to the items of an array. Write one $ref for each item.'
      : `Point it at ${expected}.`,
    location: getReferenceLocation(reference),
    reference,
  };
}
