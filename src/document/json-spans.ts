// Finds where values stand in JSON text without building them, so that a finding in a large file costs little.
import { remember } from '../base/collections.js';
import { SLASH, QUOTE, BACKSLASH, OPEN_BRACE, OPEN_BRACKET, CLOSE_BRACE, CLOSE_BRACKET } from './characters.js';
import type { Span } from './syntax.js';

/** All that stands between two keys or values, but comments. */
const GAP = /[\s,:]*/y;
const WORD = /[^\s,/\]}]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
/** A smaller container is passed over again more cheaply than its end is kept. */
const SMALLEST_KEPT = 4096;

type Start = Omit<Span, 'end'>;

/** The members of a container that have been found so far. */
interface Scan {
  isObject: boolean;
  members: Map<string, Start>;
  last: Start | undefined;
  isOver: boolean;
}

/** On text that does not parse, the answers mean nothing. */
export class JsonSpans {
  private readonly scans = new Map<number, Scan>();
  private readonly ends = new Map<number, number>();

  constructor(
    private readonly text: string,
    private readonly mayRepeatKeys: boolean,
  ) {}

  /** The span of the value at `tokens`, or of its nearest ancestor that exists. */
  spanOf(tokens: readonly string[]): Span {
    let found: Start | undefined;
    for (const token of tokens) {
      const inner = this.memberOf(found?.start ?? this.afterGap(0), token);
      if (!inner) break;
      found = inner;
    }
    return found ? { ...found, end: this.afterValue(found.start) } : { keyStart: 0, start: 0, end: 0 };
  }

  private memberOf(opener: number, key: string): Start | undefined {
    const { text } = this;
    const scan = remember(this.scans, opener, () => ({
      isObject: text[opener] === '{',
      members: new Map(),
      last: undefined,
      isOver: !/[{[]/.test(text.charAt(opener)),
    }));
    const { isObject, members } = scan;
    while (!scan.isOver && (this.mayRepeatKeys || !members.has(key))) {
      const keyStart = this.afterGap(scan.last ? this.afterValue(scan.last.start) : opener + 1);
      scan.isOver = !/[^\]}]/.test(text.charAt(keyStart));
      if (scan.isOver) break;
      const keyEnd = isObject ? this.afterString(keyStart) : keyStart;
      scan.last = { keyStart, start: this.afterGap(keyEnd) };
      members.set(isObject ? keyIn(text.slice(keyStart, keyEnd)) : String(members.size), scan.last);
    }
    return members.get(key);
  }

  private after(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : start;
  }

  private afterGap(start: number): number {
    let at = this.after(GAP, start);
    while (this.text.charCodeAt(at) === SLASH) at = this.after(GAP, this.afterComment(at));
    return at;
  }

  private afterComment(start: number): number {
    if (this.text[start + 1] !== '*') return this.after(REST_OF_LINE, start);
    const end = this.text.indexOf('*/', start + 2);
    return end < 0 ? this.text.length : end + 2;
  }

  private afterString(start: number): number {
    const { text } = this;
    let at = start + 1;
    for (let code; at < text.length && (code = text.charCodeAt(at++)) !== QUOTE;) if (code === BACKSLASH) at++;
    return at;
  }

  private afterValue(start: number): number {
    const code = this.text.charCodeAt(start);
    if (code === QUOTE) return this.afterString(start);
    if (code !== OPEN_BRACE && code !== OPEN_BRACKET) return this.after(WORD, start);
    return this.ends.get(start) ?? this.afterContainer(start);
  }

  private afterContainer(start: number): number {
    const { text } = this;
    const openers = [start];
    let at = start + 1;
    while (at < text.length && openers.length > 0) {
      const code = text.charCodeAt(at);
      if (code === OPEN_BRACE || code === OPEN_BRACKET) openers.push(at);
      else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) {
        const opener = openers.pop() ?? at;
        if (at - opener >= SMALLEST_KEPT) this.ends.set(opener, at + 1);
      }
      at = code === QUOTE ? this.afterString(at) : code === SLASH ? this.afterComment(at) : at + 1;
    }
    return at;
  }
}

function keyIn(quoted: string): string {
  try {
    return quoted.includes('\\') ? (JSON.parse(quoted) as string) : quoted.slice(1, -1);
  } catch {
    return quoted;
  }
}
