import type { Limits } from '../base/limits.js';
import { plural } from '../base/wording.js';
import { forEachIn, isContainer, sizeOf, type Container, type Json } from '../document/value.js';
import type { TypedNode } from '../resolve/typed-node.js';
import { refusal } from './reader.js';

interface Size {
  /** As indented JSON at the left margin; each of the `lines` grows by two with each level around it. */
  bytes: number;
  lines: number;
  depth: number;
}

/** Merging reuses a target's members and theirs, so those are the levels worth remembering. */
const LEVELS_IN_A_MERGE = 3;
const PUNCTUATION = 8;

/** Measures values that share their parts, without expanding them. */
export class Scale {
  private readonly known = new Map<Json, Size>();
  private levelsRemembered = 1;
  /** The size of what is being measured, and how many levels deep the next value stands in it. */
  private total: Size = { bytes: 0, lines: 0, depth: 0 };
  private level = 0;

  /** Measure the parts before the wholes: the recursion then stays within one source document. */
  measure(value: Json, isMerged = true): Size {
    this.levelsRemembered = isMerged ? LEVELS_IN_A_MERGE : 1;
    this.total = { bytes: 0, lines: 0, depth: 0 };
    this.add(value, '');
    return this.total;
  }

  private readonly add = (value: Json, key: string | number): void => {
    const { total, level } = this;
    if (typeof key === 'string') total.bytes += key.length;
    if (typeof value === 'string') total.bytes += value.length;
    else if (!isContainer(value)) total.bytes += String(value).length;
    else if (level >= this.levelsRemembered && !this.known.has(value)) this.addMembers(value);
    else {
      const { bytes, lines, depth } = this.known.get(value) ?? this.remembered(value);
      total.bytes += bytes + 2 * level * lines;
      total.lines += lines;
      total.depth = Math.max(total.depth, level + depth);
    }
  };

  private remembered(value: Container): Size {
    const { total, level } = this;
    const size = (this.total = { bytes: 0, lines: 0, depth: 0 });
    this.addMembers(value);
    this.total = total;
    size.bytes -= 2 * level * size.lines;
    size.depth -= level;
    this.known.set(value, size);
    return size;
  }

  private addMembers(value: Container): void {
    const { total } = this;
    const lineBytes = 2 * this.level;
    const members = sizeOf(value);
    total.bytes += 2 + lineBytes + members * (PUNCTUATION + lineBytes);
    total.lines += 1 + members;
    total.depth = Math.max(total.depth, ++this.level);
    forEachIn(value, this.add);
    this.level--;
  }

  enforce(value: Json, entry: TypedNode, { inlinedSize, nesting }: Limits): void {
    const { bytes, depth } = this.measure(value, false);
    if (bytes <= inlinedSize && depth <= nesting) return;
    const amount = bytes < 1e15 ? `about ${plural(bytes, 'byte')}` : 'more than a petabyte';
    const [excess, limit] =
      depth > nesting
        ? [`be nested ${plural(depth, 'level')} deep; the limit is ${nesting}`, 'nesting']
        : [`take ${amount}; the limit is ${plural(inlinedSize, 'byte')}`, 'inlinedSize'];
    const hint = `A bundle stores each target once. Otherwise raise limits.${limit} in the config.`;
    throw refusal('limit-exceeded', entry, `The artifact would ${excess}.`, hint);
  }
}
