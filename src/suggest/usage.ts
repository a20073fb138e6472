// How a set of references uses the project.
import { groupBy, once } from '../base/collections.js';
import type { Json } from '../document/value.js';
import { foundTarget, textOf, type Reference } from '../resolve/reference.js';
import { documentOf, type Document, type TypedNode } from '../resolve/typed-node.js';

export class Usage {
  /** For each value that a reference leads to or into, whether one in its own file does. */
  private readonly entered = once(() => {
    const entered = new Map<Json, boolean>();
    for (const reference of this.references) {
      const target = foundTarget(reference);
      const isLocal = target !== undefined && documentOf(target) === documentOf(reference.holder);
      for (let node = target; node; node = node.parent)
        entered.set(node.value, isLocal || (entered.get(node.value) ?? false));
    }
    return entered;
  });

  private readonly fromAfar = once(() =>
    groupBy(this.references, (reference) => {
      const target = foundTarget(reference);
      return target && documentOf(target) !== documentOf(reference.holder) ? target.value : undefined;
    }),
  );

  private readonly broken = once(() => {
    const failed = this.references.filter(({ outcome }) => outcome.status === 'failed');
    return new Set(failed.map((each) => `${documentOf(each.holder).path}\0${textOf(each)}`));
  });

  constructor(private readonly references: readonly Reference[]) {}

  isUsed({ value }: TypedNode, byItsOwnFile: boolean): boolean {
    return byItsOwnFile ? this.entered().get(value) === true : this.entered().has(value);
  }

  /** How many references in other files lead to this very node. */
  usesFromAfar({ value }: TypedNode): number {
    return this.fromAfar().get(value)?.length ?? 0;
  }

  /** Whether a reference with this text dangles in the document. */
  misses({ path }: Document, text: string): boolean {
    return this.broken().has(`${path}\0${text}`);
  }
}
