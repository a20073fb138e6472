import type { Limits } from '../base/limits.js';
import { plural } from '../base/wording.js';
import { isContainer, type Json } from '../document/value.js';
import type { TypedNode } from '../resolve/typed-node.js';
import { refusal } from './reader.js';

interface Size {
  /** As indented JSON at the left margin; each of the `lines` grows by two with each level around it. */
  bytes: number;
  lines: number;
  depth: number;
}

/** Merging reuses a target's members and theirs, so those are the levels worth remembering. */
const LEVELS_REMEMBERED = 3;
const PUNCTUATION = 8;

/** Measures values that share their parts, without expanding them. */
export class Scale {
  private readonly known = new Map<Json, Size>();

  /** Measure the parts before the wholes: the recursion then stays within one source document. */
  measure(value: Json, level = 0): Size {
    if (!isContainer(value)) return { bytes: String(value).length, lines: 0, depth: 0 };
    const known = this.known.get(value);
    if (known) return known;
    const size: Size = { bytes: 2, lines: 1, depth: 1 };
    value.forEach((item: Json, key: string | number) => {
      size.bytes += PUNCTUATION + (typeof key === 'string' ? key.length : 0);
      size.lines++;
      if (typeof item === 'string') size.bytes += item.length;
      else {
        const { bytes, lines, depth } = this.measure(item, level + 1);
        size.bytes += bytes + 2 * lines;
        size.lines += lines;
        size.depth = Math.max(size.depth, depth + 1);
      }
    });
    if (level < LEVELS_REMEMBERED) this.known.set(value, size);
    return size;
  }

  enforce(value: Json, entry: TypedNode, { inlinedSize, nesting }: Limits): void {
    const { bytes, depth } = this.measure(value);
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
