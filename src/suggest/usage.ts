// How a set of references uses the project.
import { groupBy, once } from '../base/collections.js';
import type { Json } from '../document/value.js';
import { getTarget, getReferenceText, type Reference } from '../resolve/reference.js';
import { getDocument, type Document, type TypedNode } from '../resolve/typed-node.js';

export class Usage {
  /** For each value that a reference leads to or into, whether one in its own file does. */
  private readonly getUsedValues = once(() => {
    const entered = new Map<Json, boolean>();
    for (const reference of this.references) {
      const target = getTarget(reference);
      const isLocal = target !== undefined && getDocument(target) === getDocument(reference.owner);
      for (let node = target; node; node = node.parent)
        entered.set(node.value, isLocal || (entered.get(node.value) ?? false));
    }
    return entered;
  });

  private readonly getCrossFileReferences = once(() =>
    groupBy(this.references, (reference) => {
      const target = getTarget(reference);
      return target && getDocument(target) !== getDocument(reference.owner) ? target.value : undefined;
    }),
  );

  private readonly getBrokenReferences = once(() => {
    const failed = this.references.filter(({ outcome }) => outcome.status === 'failed');
    return new Set(failed.map((each) => `${getDocument(each.owner).path}\0${getReferenceText(each)}`));
  });

  constructor(private readonly references: readonly Reference[]) {}

  isUsed({ value }: TypedNode, byItsOwnFile: boolean): boolean {
    return byItsOwnFile ? this.getUsedValues().get(value) === true : this.getUsedValues().has(value);
  }

  /** How many references in other files lead to this very node. */
  countCrossFileUses({ value }: TypedNode): number {
    return this.getCrossFileReferences().get(value)?.length ?? 0;
  }

  /** Whether a reference with this text dangles in the document. */
  hasBrokenReference({ path }: Document, text: string): boolean {
    return this.getBrokenReferences().has(`${path}\0${text}`);
  }
}
