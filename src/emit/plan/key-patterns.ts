/** A set of keys in which `*` matches any characters: `x-*` has `x-internal`. */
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
      if (!key.startsWith(start)) return false;
      let offset = start.length;
      for (const middle of rest) {
        const index = key.indexOf(middle, offset);
        if (index < 0) return false;
        offset = index + middle.length;
      }
      return key.slice(offset).endsWith(end);
    });
  }
}
