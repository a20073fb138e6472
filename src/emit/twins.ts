// A file that declares no dialect is read once for each dialect that refers to it. Where the readings come out the
// same, one fragment will do.
import { equal } from '../document/value.js';
import { type Fragment, type Plan } from './fragments.js';

/** Each group has the fragments that share a position in the sources. */
export function mergeTwins(plan: Plan, groups: readonly Fragment[][]): void {
  if (groups.length === 0) return;
  const isAlike = (a: Fragment, b: Fragment): boolean =>
    a.scope === b.scope &&
    a.node.type.kind === b.node.type.kind &&
    (a.node.type.kind === 'schema' || a.node.type.section?.at(-1) === b.node.type.section?.at(-1)) &&
    a.links.length === b.links.length &&
    equal(a.template, b.template);
  // Recursive twins vouch for each other, so all start as twins and those whose targets differ drop out.
  const keptFor = new Map<Fragment, Fragment>();
  for (const group of groups) {
    for (const fragment of group) {
      const first = group.find((other) => other === fragment || isAlike(other, fragment));
      if (first && first !== fragment) keptFor.set(fragment, first);
    }
  }
  const kept = (fragment: Fragment): Fragment => keptFor.get(fragment) ?? fragment;
  const leadsElsewhere = ([twin, first]: [Fragment, Fragment]): boolean =>
    twin.links.some(({ to }, at) => kept(to) !== kept(first.links[at]?.to ?? twin));
  for (let differing; (differing = [...keptFor].filter(leadsElsewhere)).length > 0;)
    for (const [twin] of differing) keptFor.delete(twin);

  plan.fragments = plan.fragments.filter((fragment) => !keptFor.has(fragment));
  plan.links = plan.links.filter(({ from }) => !keptFor.has(from));
  for (const each of [...plan.links, ...plan.implied]) each.to = kept(each.to);
  plan.named = new Set(Array.from(plan.named, kept));
}
