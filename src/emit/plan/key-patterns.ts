/** Keys, in which `*` stands for any text. */
export class KeyPatterns {
  readonly size: number;
  private readonly patterns: string[][];

  constructor(keys: readonly string[] = []) {
    this.size = keys.length;
    this.patterns = keys.map((key) => key.split('*'));
  }

  has(key: string): boolean {
    return this.patterns.some(([start = '', ...rest]) => {
      const end = rest.pop();
      if (end === undefined) return key === start;
      let at = key.startsWith(start) ? start.length : -1;
      for (const middle of rest)
        at = at < 0 || !key.includes(middle, at) ? -1 : key.indexOf(middle, at) + middle.length;
      return at >= 0 && key.slice(at).endsWith(end);
    });
  }
}
