// Checks that each reference and each link leads where it did.
import { quote } from '../../base/wording.js';
import { getNodeLocation } from '../../check/finding.js';
import { getReferenceText, getTarget, type Reference } from '../../resolve/reference.js';
import type { Difference } from './difference.js';
import { resolveLink } from './links.js';
import type { Comparison } from './project-state.js';
import { findNode, findRelocatedNode, formatPlace, getLocationKey, isRelocated, relocate } from './relocation.js';

/** Lists what a reference may have become. The key of a security requirement is the reference, so it may be new. */
function listCounterparts({ owner, key, kind }: Reference, { after, relocation }: Comparison): Reference[] {
  const { resolver } = after.project;
  const newOwner = findRelocatedNode(owner, relocation, resolver);
  return (newOwner ? resolver.resolveReferencesAt(newOwner) : []).filter(
    (reference) => kind === 'security' || reference.key === key,
  );
}

function compareReference(reference: Reference, comparison: Comparison): Difference | undefined {
  const { kind, outcome } = reference;
  // A reference that is broken has no target to keep. The comparison of findings covers those.
  if (kind === 'example' || (outcome.status !== 'found' && outcome.status !== 'external')) return undefined;
  const oldTarget = getTarget(reference);
  const counterpart = listCounterparts(reference, comparison).find((each) =>
    oldTarget ? isRelocated(oldTarget, getTarget(each), comparison.relocation) : each.outcome.status === 'external',
  );
  const describe = (): string =>
    `${quote(getReferenceText(reference))} at ${formatPlace(getNodeLocation(reference.owner))}`;
  if (!counterpart) return { message: `${describe()} would lead somewhere else.` };
  const [oldType, newType] = [oldTarget?.type, getTarget(counterpart)?.type];
  if (oldType?.kind !== 'schema' || !newType || oldType.dialect.rules === newType.dialect.rules) return undefined;
  return {
    message: `The target of ${describe()} would be read as ${newType.dialect.name} instead of ${oldType.dialect.name}.`,
    remedy: `Choose a file that declares ${oldType.dialect.name}.`,
  };
}

export function* compareReferences(comparison: Comparison): Generator<Difference> {
  for (const reference of comparison.before.getGraph().references) {
    const difference = compareReference(reference, comparison);
    if (difference) yield difference;
  }
}

export function* compareLinks({ before, after, relocation }: Comparison): Generator<Difference> {
  for (const { location, text, target } of before.getLinks()) {
    if (!target) continue;
    const newLocation = relocate(location, relocation);
    const newText = findNode(after.project.resolver, newLocation)?.value;
    const newTarget = typeof newText === 'string' ? resolveLink(newText, newLocation.path) : undefined;
    if (!newTarget || getLocationKey(newTarget) !== getLocationKey(relocate(target, relocation)))
      yield { message: `${quote(text)} at ${formatPlace(location)} would lead somewhere else.` };
  }
}
