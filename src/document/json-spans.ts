// Finds where values stand in JSON text without building them, so that a finding in a large file costs little.
import { remember } from '../base/collections.js';
import type { Span } from './syntax.js';

const [QUOTE, SLASH, BACKSLASH] = [0x22, 0x2f, 0x5c];
const [OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE] = [0x5b, 0x5d, 0x7b, 0x7d];
/** All that stands between two keys or values, but comments. */
const GAP = /[\s,:]*/y;
const WORD = /[^\s,/\]}]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
/** A smaller container is passed over again more cheaply than its end is kept. */
const SMALLEST_KEPT = 4096;

/** On text that does not parse, the answers mean nothing. */
export class JsonSpans {
  private readonly members = new Map<number, Map<string, Span>>();
  private readonly ends = new Map<number, number>();

  constructor(private readonly text: string) {}

  /** The span of the value at `tokens`, or of its nearest ancestor that exists. */
  spanOf(tokens: readonly string[]): Span {
    let span: Span = { keyStart: 0, start: 0, end: 0 };
    for (const token of tokens) {
      const start = this.afterGap(span.start);
      const inner = remember(this.members, start, () => this.membersAt(start)).get(token);
      if (!inner) break;
      span = inner;
    }
    return span;
  }

  private membersAt(opener: number): Map<string, Span> {
    const { text } = this;
    const members = new Map<string, Span>();
    const isObject = text[opener] === '{';
    if (!isObject && text[opener] !== '[') return members;
    for (let keyStart = this.afterGap(opener + 1); /[^\]}]/.test(text.charAt(keyStart));) {
      const keyEnd = isObject ? this.afterString(keyStart) : keyStart;
      const start = this.afterGap(keyEnd);
      const end = this.afterValue(start);
      members.set(isObject ? keyIn(text.slice(keyStart, keyEnd)) : String(members.size), { keyStart, start, end });
      keyStart = this.afterGap(end);
    }
    return members;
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
