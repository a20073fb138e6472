// The dynamic scope, reduced to what `$dynamicRef` and `$recursiveRef` can see of it.
import { getOrInsert } from '../../base/collections.js';
import { percentDecode } from '../../uri/json-pointer.js';
import { splitFragment } from '../../uri/uri.js';
import { getReferenceText, type Reference } from '../../resolve/reference.js';
import type { Resource, TypedNode } from '../../resolve/typed-node.js';

export interface ScopedReference extends Reference {
  /** Whether the dynamic scope chose its target. */
  isScoped?: boolean;
}

/**
 * Maps each dynamic anchor to its outermost declaration so far. Entering the same resources gives the same object, so
 * scopes can be compared with `===`.
 */
export class DynamicScope {
  private readonly entered = new Map<Resource, DynamicScope>();

  constructor(readonly bindings: ReadonlyMap<string, TypedNode> = new Map()) {}

  enter(resource: Resource): DynamicScope {
    if (resource.dynamicAnchors.size === 0) return this;
    return getOrInsert(this.entered, resource, () => {
      const bindings = new Map([...resource.dynamicAnchors, ...this.bindings]);
      return bindings.size === this.bindings.size ? this : new DynamicScope(bindings);
    });
  }

  /** Returns the reference with the target that it has in this scope. */
  bind(reference: Reference): ScopedReference {
    const { outcome } = reference;
    const name = findDynamicAnchorName(reference);
    if (name === undefined || outcome.status !== 'found') return reference;
    return { ...reference, outcome: { ...outcome, target: this.bindings.get(name) ?? outcome.target }, isScoped: true };
  }
}

/**
 * Returns the anchor name that a dynamic reference looks up in the scope ('' for `$recursiveRef`). Returns `undefined`
 * if its static target does not declare that anchor, because it then acts as a plain `$ref`.
 */
function findDynamicAnchorName(reference: Reference): string | undefined {
  const { outcome, kind, key } = reference;
  if (kind !== 'dynamic' || outcome.status !== 'found') return undefined;
  const name = key === '$recursiveRef' ? '' : percentDecode(splitFragment(getReferenceText(reference))[1]);
  const anchored = name === undefined ? undefined : outcome.resource.dynamicAnchors.get(name);
  return anchored?.value === outcome.target.value ? name : undefined;
}
