// A selector says which parts of an API `only` keeps, or `hide` removes.
import { createUsageError } from './error.js';
import { quote } from './wording.js';

export interface Selector {
  /** As the user wrote it. */
  text: string;
  /** `tag`, `operation`, or the name of an extension such as `x-internal`. */
  key: string;
  /** Unset for a flag, whose value must be `true`. */
  value: string | undefined;
}

export interface Selectors {
  only: readonly Selector[];
  hide: readonly Selector[];
}

export function parseSelector(text: string): Selector {
  const [, key, value] = /^(tag(?==)|operation(?==)|x-[^=]+)(?:=(.+))?$/s.exec(text) ?? [];
  if (key !== undefined) return { text, key, value };
  throw createUsageError(`${quote(text)} is not a selector.`, 'Write tag=NAME, operation=ID, x-KEY or x-KEY=VALUE.');
}

export function isExtensionSelector({ key }: Selector): boolean {
  return key.startsWith('x-');
}
