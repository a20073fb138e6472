import loadPicomatch from './load-picomatch.cjs';

export type Matcher = (path: string) => boolean;

/** `./api/` -> `api`; `.` -> `**`. */
function normalizePattern(pattern: string): string {
  return pattern.replace(/^\.?\/|\/+$/g, '').replace(/^\.$/, '**') || '**';
}

/** A pattern that names a directory matches everything below it. A pattern that starts with `!` excludes paths. */
export function createMatcher(patterns: readonly string[]): Matcher {
  if (patterns.length === 0) return () => false;
  const expand = (globs: readonly string[]): string[] =>
    globs.map(normalizePattern).flatMap((pattern) => [pattern, `${pattern}/**`]);
  const negated = patterns.filter((pattern) => /^!(?!\()/.test(pattern));
  const included = patterns.filter((pattern) => !negated.includes(pattern));
  const ignore = expand(negated.map((pattern) => pattern.slice(1)));
  const matches = loadPicomatch()(included.length > 0 ? expand(included) : '**', { dot: true, windows: false, ignore });
  return (path) => path !== '' && matches(path);
}

/** Finds the directory before the first wildcard: `api/v1/*.json` -> `api/v1`. A plain path is its own base. */
export function scanGlob(pattern: string): { base: string; isGlob: boolean } {
  const { base, isGlob } = loadPicomatch().scan(normalizePattern(pattern));
  return { base, isGlob };
}
