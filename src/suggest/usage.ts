// Answers which nodes a set of references uses, and from where.
import { groupBy, once } from '../base/collections.js';
import type { Json } from '../document/value.js';
import { getTarget, getReferenceText, type Reference } from '../resolve/reference.js';
import { getDocument, type Document, type TypedNode } from '../resolve/typed-node.js';

export class Usage {
  /** Has a key for each target and its ancestors. The value is true if a reference in the same document uses it. */
  private readonly getUsedValues = once(() => {
    const used = new Map<Json, boolean>();
    for (const reference of this.references) {
      const target = getTarget(reference);
      const isLocal = target !== undefined && getDocument(target) === getDocument(reference.owner);
      for (let node = target; node; node = node.parent)
        used.set(node.value, isLocal || (used.get(node.value) ?? false));
    }
    return used;
  });

  private readonly getCrossFileReferences = once(() =>
    groupBy(this.references, (reference) => {
      const target = getTarget(reference);
      return target && getDocument(target) !== getDocument(reference.owner) ? target.value : undefined;
    }),
  );

  private readonly getBrokenReferences = once(() => {
    const failed = this.references.filter(({ outcome }) => outcome.status === 'failed');
    return new Set(failed.map((reference) => `${getDocument(reference.owner).path}\0${getReferenceText(reference)}`));
  });

  constructor(private readonly references: readonly Reference[]) {}

  isUsed({ value }: TypedNode, onlyFromSameDocument: boolean): boolean {
    return onlyFromSameDocument ? this.getUsedValues().get(value) === true : this.getUsedValues().has(value);
  }

  /** Counts the references from other documents to exactly this node. */
  countCrossFileUses({ value }: TypedNode): number {
    return this.getCrossFileReferences().get(value)?.length ?? 0;
  }

  /** True if the document has a broken reference with this text. */
  hasBrokenReference({ path }: Document, text: string): boolean {
    return this.getBrokenReferences().has(`${path}\0${text}`);
  }
}
