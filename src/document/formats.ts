// What the name of a file says about its content.
import { getExtension } from '../uri/paths.js';

export type Format = 'json' | 'yaml';

const OTHER_DATA_EXTENSIONS = new Set(['', '.avsc', '.jsonc', '.jsonld', '.jschema', '.jsonschema', '.schema']);

export function detectFormat(path: string): Format | undefined {
  const extension = getExtension(path);
  if (extension === '.json') return 'json';
  return extension === '.yaml' || extension === '.yml' ? 'yaml' : undefined;
}

/** True for a JSON or YAML extension, and for names whose content decides: `a.avsc`, `schema`, `v1.2`. */
export function mayBeJsonOrYaml(path: string): boolean {
  if (/[^/]\.(?:json|ya?ml)$/i.test(path)) return true;
  const extension = getExtension(path);
  return OTHER_DATA_EXTENSIONS.has(extension) || /^\.\d+$/.test(extension);
}

/** True if the extension rules out JSON and YAML. Meant for URIs, where an unknown extension proves nothing. */
export function hasTextExtension(name: string): boolean {
  return /\.(?:md|markdown|txt|proto|graphql|gql)$/i.test(name);
}

/** The start of a Git LFS pointer, the small file that git stores in place of a large one. */
export const LFS_POINTER_START = 'version https://git-lfs.github.com/spec/';
