// What the name of a file says about its content.
import { extensionOf } from '../uri/paths.js';

export type Format = 'json' | 'yaml';

const JSON_IN_DISGUISE = new Set(['', '.avsc', '.jsonc', '.jsonld', '.jschema', '.jsonschema', '.schema']);

export function formatOf(path: string): Format | undefined {
  const extension = extensionOf(path);
  return extension === '.json' ? 'json' : extension === '.yaml' || extension === '.yml' ? 'yaml' : undefined;
}

/** Whether a file of this name is JSON or YAML, or is read as one of them if it looks like it. */
export function mayBeData(path: string): boolean {
  if (/[^/]\.(?:json|ya?ml)$/i.test(path)) return true;
  const extension = extensionOf(path);
  return JSON_IN_DISGUISE.has(extension) || /^\.\d+$/.test(extension);
}

/** For URIs, whose endings say less than those of files: these are surely not JSON or YAML. */
export function isTextName(name: string): boolean {
  return /\.(?:md|markdown|txt|proto|graphql|gql)$/i.test(name);
}

/** How the small file starts that Git LFS stores in place of a large one. */
export const LFS_POINTER_START = 'version https://git-lfs.github.com/spec/';
