// Takes the name of a hidden property out of the keywords that mention it, such as `required`.
import { isArray, listKeys, type Json } from '../../document/value.js';
import type { Part } from './part.js';
import { isInCondition, type Remover } from './remover.js';
import { listPropertyNames, type Schemas } from './schemas.js';

type HiddenProperties = ReadonlyMap<string, Part>;

/** The keywords that map the name of a property to a schema, or to more names. */
const DEPENDENCY_KEYWORDS = ['dependentRequired', 'dependentSchemas', 'dependencies'];

function listNames(value: Json | undefined): string[] {
  return isArray(value) ? value.filter((name) => typeof name === 'string') : [];
}

export function listRequiredNames({ children }: Part): string[] {
  return listNames(children.get('required')?.node.value);
}

function listMentionedNames(schema: Part): string[] {
  const dependencies = DEPENDENCY_KEYWORDS.flatMap((keyword) => schema.children.get(keyword) ?? []);
  return [
    ...listPropertyNames(schema),
    ...listRequiredNames(schema),
    ...dependencies.flatMap(({ node }) => listKeys(node.value)),
    ...dependencies.flatMap(({ children }) => [...children.values()].flatMap(({ node }) => listNames(node.value))),
  ];
}

/** Removes names from a list such as `required`. */
export function removeNames(list: Part | undefined, isRemoved: (name: string) => boolean): void {
  if (!list || !isArray(list.node.value)) return;
  list.node.value.forEach((name, index) => {
    if (typeof name === 'string' && isRemoved(name)) list.setMember(String(index), undefined);
  });
  if (list.isEmptied()) list.remove();
}

/** Removes the members of a map whose keys are hidden properties. */
function removeMembers(map: Part | undefined, hidden: HiddenProperties): void {
  for (const name of hidden.keys()) {
    const child = map?.children.get(name);
    if (child) child.remove();
    else map?.setMember(name, undefined);
  }
}

/** Removes the encodings of hidden properties. In OpenAPI 3.2 an encoding can have encodings for its own properties. */
export function removeEncodings(owner: Part, applied: readonly Part[], schemas: Schemas): void {
  for (const schema of applied) removeMembers(owner.children.get('encoding'), schemas.getHiddenProperties(schema));
  const properties = applied
    .flatMap((schema) => schemas.listConjuncts(schema))
    .flatMap((schema) => schema.listChildrenOf('properties'));
  for (const encoding of owner.listChildrenOf('encoding'))
    removeEncodings(
      encoding,
      properties.filter(({ key }) => key === encoding.key),
      schemas,
    );
}

/**
 * A schema behind a `$ref` is shared, so it cannot lose a property that only one of its users hides. Records a conflict
 * if it mentions one.
 */
function requireSameInTarget(schema: Part, hidden: HiddenProperties, schemas: Schemas, remover: Remover): void {
  const target = schema.getTarget();
  if (!target) return;
  const hiddenInTarget = schemas.getHiddenProperties(target);
  for (const name of schemas.listConjuncts(target).flatMap(listMentionedNames)) {
    const property = hiddenInTarget.has(name) ? undefined : hidden.get(name);
    if (property) remover.addConflict({ user: schema, hidden: property, role: 'a public property of its target' });
  }
}

/** Removes each mention of the `hidden` properties from one schema, or records why that would change its meaning. */
export function removeProperties(schema: Part, hidden: HiddenProperties, schemas: Schemas, remover: Remover): void {
  requireSameInTarget(schema, hidden, schemas, remover);
  const discriminator =
    schema.children.get('discriminator')?.findValue('propertyName') ?? schema.getMember('discriminator');
  const selecting = typeof discriminator === 'string' ? hidden.get(discriminator) : undefined;
  if (selecting) remover.addConflict({ user: schema, hidden: selecting, role: 'the property of its discriminator' });

  const [mentioned] = listMentionedNames(schema).flatMap((name) => hidden.get(name) ?? []);
  if (!mentioned) return;
  if (isInCondition(schema))
    return remover.addConflict({ user: schema, hidden: mentioned, role: 'part of a condition' });
  const isHidden = (name: string): boolean => hidden.has(name);
  removeNames(schema.children.get('required'), isHidden);
  for (const keyword of ['properties', ...DEPENDENCY_KEYWORDS]) {
    const map = schema.children.get(keyword);
    removeMembers(map, hidden);
    if (keyword !== 'properties') for (const names of schema.listChildrenOf(keyword)) removeNames(names, isHidden);
    if (map?.isEmptied()) map.remove();
  }
  // `oneOf: [{ required: [a] }, { required: [b] }]` without `b` would have an alternative that every value matches.
  if (
    schema.parent?.key === 'oneOf' &&
    !schema.listKeptKeys().some((key) => key === '$ref' || schema.node.type.dialect.constraints.has(key))
  )
    remover.addConflict({ user: schema, hidden: mentioned, role: 'all that tells this alternative from the others' });
}
