// What the name of a file says about its content.
import { getExtension } from '../uri/paths.js';

export type Format = 'json' | 'yaml';

const OTHER_DATA_EXTENSIONS = new Set(['', '.avsc', '.jsonc', '.jsonld', '.jschema', '.jsonschema', '.schema']);

export function detectFormat(path: string): Format | undefined {
  const extension = getExtension(path);
  return extension === '.json' ? 'json' : extension === '.yaml' || extension === '.yml' ? 'yaml' : undefined;
}

/** Whether a file of this name is JSON or YAML, or is read as one of them if it looks like it. */
export function mayBeJsonOrYaml(path: string): boolean {
  if (/[^/]\.(?:json|ya?ml)$/i.test(path)) return true;
  const extension = getExtension(path);
  return OTHER_DATA_EXTENSIONS.has(extension) || /^\.\d+$/.test(extension);
}

/** For URIs, whose endings say less than those of files: these are surely not JSON or YAML. */
export function hasTextExtension(name: string): boolean {
  return /\.(?:md|markdown|txt|proto|graphql|gql)$/i.test(name);
}

/** How the small file starts that Git LFS stores in place of a large one. */
export const LFS_POINTER_START = 'version https://git-lfs.github.com/spec/';
