// A site is the start of a URL that one owner controls: usually a host, or one repository on a git host.
import { findSimilarNames } from '../../suggest/typos.js';
import type { Project } from '../../workspace/project.js';

const GIT_HOST_REPOSITORY =
  /^https?:\/\/(?:(?:raw|gist)\.githubusercontent\.com|github\.com|gitlab\.com|bitbucket\.org)\/[^/]+\/[^/]+\//;

export function findSite(uri: string): string | undefined {
  return (GIT_HOST_REPOSITORY.exec(uri) ?? /^https?:\/\/[^/]+\//.exec(uri))?.[0];
}

/** `https://www.a.test/b` -> `a.test/`. Returns an empty string for a URI that has no site. */
export function getSiteName(uri: string): string {
  return (findSite(uri) ?? '').replace(/^https?:\/\/(?:www\.)?/, '');
}

/** Collects the names of the sites that the project's ids and `map` entries are on. */
export function collectOwnSites({ resolver: { registry }, settings }: Project): Set<string> {
  const ids = registry
    .getIdIndexes()
    .flatMap(({ resources, unreadable }) => [...resources.keys(), ...unreadable.keys()]);
  return new Set([...ids, ...settings.map.map(({ prefix }) => prefix)].map(getSiteName));
}

/** True if the site of `uri` is not one of `knownSites`, but is a typo away from one. */
export function isMisspeltSite(uri: string, knownSites: ReadonlySet<string>): boolean {
  const name = getSiteName(uri);
  return name !== '' && !knownSites.has(name) && findSimilarNames(name, knownSites).length > 0;
}

/** True for a URL such as `https://schemas/example.com/a`, whose host has no dot because one was mistyped. */
export function lacksDomain(uri: string): boolean {
  return /^https?:\/\/(?!localhost\b)[^/.[]*\//.test(uri);
}
