// A discriminator knows its alternatives by the names in their references. An artifact that takes a name away, by
// inlining or by renaming, must spell it out as a mapping.
import { pointerFragment } from '../document/pointer.js';
import { isObject, objectOf, type JsonObject } from '../document/value.js';
import { textOf } from '../resolve/reference.js';
import { impliedName } from '../resolve/resolver.js';
import type { TypedNode } from '../resolve/typed-node.js';
import type { ImpliedMapping, Link, Plan } from './fragments.js';
import type { Layout } from './layout.js';

/** `links` are those of the schema at `node`, whose copy has this `discriminator`. */
export function impliedMappings(node: TypedNode, discriminator: JsonObject, links: readonly Link[]): ImpliedMapping[] {
  const given = discriminator.get('mapping');
  const mapped = new Set(links.filter(({ holder }) => holder === given).map(({ to }) => to.node.value));
  return links.flatMap(({ reference, to }) => {
    const list = reference.holder.parent;
    const isAlternative =
      reference.kind === 'ref' && list?.parent?.value === node.value && (list.key === 'oneOf' || list.key === 'anyOf');
    const name = impliedName(textOf(reference));
    return isAlternative && !mapped.has(to.node.value) && !(isObject(given) && given.has(name))
      ? [{ discriminator, name, to }]
      : [];
  });
}

export function spellOutMappings({ implied }: Plan, layout: Layout, inlining: boolean): void {
  const definitions = new Set(layout.definitions.map(({ fragment }) => fragment));
  for (const { discriminator, name, to } of implied) {
    const address = layout.addressOf(to);
    // A name that the author gave in `components` is the right one, whatever the file is called.
    if (!inlining && (!definitions.has(to) || address.at(-1) === name)) continue;
    const given = discriminator.get('mapping');
    const mapping = isObject(given) ? given : objectOf();
    if (!mapping.has(name)) discriminator.set('mapping', mapping.set(name, pointerFragment(address)));
  }
}
