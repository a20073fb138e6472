// A discriminator knows its alternatives by the names in their references. An artifact that takes a name away, by
// inlining or by renaming, must spell it out as a mapping.
import { pointerFragment } from '../document/pointer.js';
import { isObject, objectOf, type JsonObject } from '../document/value.js';
import type { Place } from '../resolve/typed-node.js';
import { impliedName } from '../resolve/resolver.js';
import { textOf } from '../resolve/reference.js';
import type { Layout } from './layout.js';
import type { ImpliedMapping, Link, Plan } from './fragments.js';

/** `links` are those of the schema at `place`, whose copy has this `discriminator`. */
export function impliedMappings(place: Place, discriminator: JsonObject, links: readonly Link[]): ImpliedMapping[] {
  const given = discriminator.get('mapping');
  const mapped = new Set(links.filter(({ holder }) => holder === given).map(({ to }) => to.place.value));
  return links.flatMap(({ site, to }) => {
    const list = site.holder.parent;
    const isAlternative =
      site.kind === 'ref' && list?.parent?.value === place.value && (list.key === 'oneOf' || list.key === 'anyOf');
    const name = impliedName(textOf(site));
    return isAlternative && !mapped.has(to.place.value) && !(isObject(given) && given.has(name))
      ? [{ discriminator, name, to }]
      : [];
  });
}

export function spellOutMappings({ implied }: Plan, layout: Layout, inlining: boolean): void {
  const stored = new Set(layout.stored.map(({ unit }) => unit));
  for (const { discriminator, name, to } of implied) {
    const address = layout.addressOf(to);
    // A name that the author gave in `components` is the right one, whatever the file is called.
    if (!inlining && (!stored.has(to) || address.at(-1) === name)) continue;
    const given = discriminator.get('mapping');
    const mapping = isObject(given) ? given : objectOf();
    if (!mapping.has(name)) discriminator.set('mapping', mapping.set(name, pointerFragment(address)));
  }
}
