import loadPicomatch from './load-picomatch.cjs';

export type Matcher = (path: string) => boolean;

function normalizePattern(pattern: string): string {
  return pattern.replace(/^\.?\/|\/+$/g, '').replace(/^\.$/, '**') || '**';
}

/** A pattern that names a folder matches all below it, and one that starts with `!` takes matches back. */
export function createMatcher(patterns: readonly string[]): Matcher {
  if (patterns.length === 0) return () => false;
  const expand = (some: readonly string[]): string[] =>
    some.map(normalizePattern).flatMap((pattern) => [pattern, `${pattern}/**`]);
  const negated = patterns.filter((pattern) => /^!(?!\()/.test(pattern));
  const wanted = patterns.filter((pattern) => !negated.includes(pattern));
  const ignore = expand(negated.map((pattern) => pattern.slice(1)));
  const matches = loadPicomatch()(wanted.length > 0 ? expand(wanted) : '**', { dot: true, windows: false, ignore });
  return (path) => path !== '' && matches(path);
}

/** The folder before the first wildcard, or the whole of a pattern that has none. */
export function scanGlob(pattern: string): { base: string; isGlob: boolean } {
  const { base, isGlob } = loadPicomatch().scan(normalizePattern(pattern));
  return { base, isGlob };
}

/** A glob that matches this one path, or this folder. */
export function escapeGlob(path: string): string {
  return path.replace(/[*?[\]{}()!+@|\\]/g, '\\$&');
}
