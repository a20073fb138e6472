import type { Limits } from '../base/limits.js';
import { plural } from '../base/wording.js';
import { isContainer, sizeOf, type Container, type Json } from '../document/value.js';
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

  /** Measure the parts before the wholes: the recursion then stays within one source document. */
  measure(value: Json, isMerged = true): Size {
    this.levelsRemembered = isMerged ? LEVELS_IN_A_MERGE : 1;
    const size = { bytes: 0, lines: 0, depth: 0 };
    this.add(value, 0, size);
    return size;
  }

  /** Adds a value that stands `level` levels deep in what `total` is the size of. */
  private add(value: Json, level: number, total: Size): void {
    if (!isContainer(value)) total.bytes += String(value).length;
    else if (level >= this.levelsRemembered && !this.known.has(value)) this.addMembers(value, level, total);
    else {
      const { bytes, lines, depth } = this.known.get(value) ?? this.remembered(value, level);
      total.bytes += bytes + 2 * level * lines;
      total.lines += lines;
      total.depth = Math.max(total.depth, level + depth);
    }
  }

  private remembered(value: Container, level: number): Size {
    const size = { bytes: 0, lines: 0, depth: 0 };
    this.addMembers(value, level, size);
    size.bytes -= 2 * level * size.lines;
    size.depth -= level;
    this.known.set(value, size);
    return size;
  }

  private addMembers(value: Container, level: number, total: Size): void {
    const lineBytes = 2 * level;
    const members = sizeOf(value);
    total.bytes += 2 + lineBytes + members * (PUNCTUATION + lineBytes);
    total.lines += 1 + members;
    total.depth = Math.max(total.depth, level + 1);
    value.forEach((item: Json, key: string | number) => {
      if (typeof key === 'string') total.bytes += key.length;
      if (typeof item === 'string') total.bytes += item.length;
      else this.add(item, level + 1, total);
    });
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
