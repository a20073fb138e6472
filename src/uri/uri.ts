// RFC 3986 resolution and normalisation. The WHATWG `URL` does not fit: it rejects relative references against
// URNs, turns backslashes into slashes and leaves percent-escapes as they are.
import { percentEncode } from './json-pointer.js';

interface UriParts {
  scheme: string | undefined;
  authority: string | undefined;
  path: string;
  query: string;
}

const URI_PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?]*))?([^?]*)(.*)$/is;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const NOT_CANONICAL = /%[\da-f]{2}|[^\w\-.~!$&'()*+,;=:@/?[\]]/giu;
const HIERARCHICAL_URI = /^[a-z]+:\/\/[^/?]*\/[^?]*$/;
const UNRESERVED = /[\w\-.~]/;
const DEFAULT_PORTS = new Map([
  ['http', ':80'],
  ['https', ':443'],
]);

/** Matches a scheme of two or more characters, so that a Windows drive such as `C:` does not match. */
export const URI_START = /^[a-z][a-z\d+.-]+:/i;

export function hasScheme(reference: string): boolean {
  return SCHEME.test(reference);
}

export function isFileUri(uri: string): boolean {
  return uri.startsWith('file:');
}

/** Splits at the first `#`: `a.json#/b` -> `['a.json', '/b']`. */
export function splitFragment(reference: string): [uri: string, fragment: string] {
  const hash = reference.indexOf('#');
  return hash < 0 ? [reference, ''] : [reference.slice(0, hash), reference.slice(hash + 1)];
}

/** Gives each character one spelling: `%7e` -> `~`, `%2f` -> `%2F`, and a space -> `%20`. */
function normalizeEscapes(text: string): string {
  return text.replace(NOT_CANONICAL, (match) => {
    if (match.length < 3) return percentEncode(match);
    const character = String.fromCharCode(parseInt(match.slice(1), 16));
    return UNRESERVED.test(character) ? character : match.toUpperCase();
  });
}

function parseUri(uri: string): UriParts {
  const match = URI_PARTS.exec(uri) ?? [];
  return { scheme: match[1]?.toLowerCase(), authority: match[2], path: match[3] ?? '', query: match[4] ?? '' };
}

function removeDotSegments(path: string): string {
  if (!path.startsWith('.') && !path.includes('/.')) return path;
  const kept: string[] = [];
  const isAbsolute = path.startsWith('/');
  const segments = (isAbsolute ? path.slice(1) : path).split('/');
  for (const segment of segments) {
    if (segment === '..') kept.pop();
    else if (segment !== '.') kept.push(segment);
  }
  if (segments.at(-1) === '.' || segments.at(-1) === '..') kept.push('');
  return (isAbsolute ? '/' : '') + kept.join('/');
}

function normalizeAuthority(scheme: string | undefined, authority: string): string {
  const hostStart = authority.lastIndexOf('@') + 1;
  const host = normalizeEscapes(authority.slice(hostStart).toLowerCase()).replace(/:$/, '');
  const port = DEFAULT_PORTS.get(scheme ?? '');
  return authority.slice(0, hostStart) + (port && host.endsWith(port) ? host.slice(0, -port.length) : host);
}

function formatUri({ scheme, authority, path, query }: UriParts): string {
  let normalPath = removeDotSegments(path);
  if (scheme === 'urn') normalPath = normalPath.replace(/^[^:]*:/, (namespace) => namespace.toLowerCase());
  const host = authority === undefined ? '' : `//${normalizeAuthority(scheme, authority)}`;
  if (host && !normalPath) normalPath = '/';
  return (scheme === undefined ? '' : `${scheme}:`) + host + normalPath + query;
}

/** The canonical spelling of an absolute URI, without its fragment. */
export function normalizeUri(uri: string): string {
  return formatUri(parseUri(normalizeEscapes(splitFragment(uri)[0])));
}

/** `https://x.org/a/b.json` -> `https://x.org/a`. Returns `undefined` for a URN or a URI with a query. */
export function findDirectoryUri(base: string): string | undefined {
  return HIERARCHICAL_URI.test(base) ? base.slice(0, base.lastIndexOf('/')) : undefined;
}

/** Resolves `uriReference`, which has no fragment, against the canonical `base`. The result is canonical. */
export function resolveUri(uriReference: string, base: string): string {
  const reference = parseUri(normalizeEscapes(uriReference));
  if (reference.scheme !== undefined) return formatUri(reference);
  const from = parseUri(base);
  if (reference.authority !== undefined) return formatUri({ ...reference, scheme: from.scheme });
  if (reference.path === '') return formatUri({ ...from, query: reference.query || from.query });
  const directory = reference.path.startsWith('/') ? '' : from.path.slice(0, from.path.lastIndexOf('/') + 1);
  return formatUri({ ...from, path: directory + reference.path, query: reference.query });
}
