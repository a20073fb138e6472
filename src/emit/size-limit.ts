import { formatCount } from '../base/wording.js';
import { forEachMember, isContainer, isObject, type Json } from '../document/value.js';
import type { TypedNode } from '../resolve/typed-node.js';
import { createEmitError, type EmitContext } from './source-reader.js';

interface Size {
  /** The length as indented JSON, at the top level. Each level of nesting around the value adds two bytes per line. */
  bytes: number;
  lines: number;
  depth: number;
}

/** Merging a target with the keys beside its `$ref` reuses its members and theirs, so their sizes are cached too. */
const LEVELS_IN_A_MERGE = 3;
/** The quotes, colon, comma, line break and first indentation of one member. */
const PUNCTUATION_BYTES = 8;

/**
 * Estimates the written size of a value. A subtree that occurs many times is measured once, so a huge result is cheap
 * to detect.
 */
export class SizeEstimator {
  private readonly cache = new Map<Json, Size>();

  /**
   * Measures a value and caches its size. Call this on a target before the values that inline it, so that the recursion
   * stays within one source document. `isMerged`: the value may be merged with the keys beside a `$ref`.
   */
  measure(value: Json, isMerged = true): Size {
    return this.computeSize(value, isMerged ? LEVELS_IN_A_MERGE : 1);
  }

  private computeSize(value: Json, levelsToCache: number): Size {
    if (!isContainer(value)) return { bytes: String(value).length, lines: 0, depth: 0 };
    const cached = this.cache.get(value);
    if (cached) return cached;
    const size = { bytes: 2, lines: 1, depth: 1 };
    forEachMember(value, (item, key) => {
      const { bytes, lines, depth } = this.computeSize(item, levelsToCache - 1);
      size.bytes += (isObject(value) ? key.length : 0) + PUNCTUATION_BYTES + bytes + 2 * lines;
      size.lines += 1 + lines;
      size.depth = Math.max(size.depth, 1 + depth);
    });
    if (levelsToCache > 0) this.cache.set(value, size);
    return size;
  }

  /** Throws `limit-exceeded` if the value is too large or too deep. Otherwise reports its size to `onMeasured`. */
  assertWithinLimits(value: Json, entry: TypedNode, { limits, onMeasured }: EmitContext): void {
    const { inlinedSize, nesting } = limits;
    const { bytes, depth } = this.measure(value, false);
    if (bytes <= inlinedSize && depth <= nesting) return onMeasured(bytes);
    const amount = bytes < 1e15 ? `about ${formatCount(bytes, 'byte')}` : 'more than a petabyte';
    const [excess, limit] =
      depth > nesting
        ? [`be nested ${formatCount(depth, 'level')} deep; the limit is ${nesting}`, 'nesting']
        : [`take ${amount}; the limit is ${formatCount(inlinedSize, 'byte')}`, 'inlinedSize'];
    const hint = `If you are inlining, try bundle, which stores each target once. Otherwise raise limits.${limit} in the config.`;
    throw createEmitError('limit-exceeded', entry, `The artifact would ${excess}.`, hint);
  }
}
