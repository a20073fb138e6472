// A hint tells the user what to do about a finding or an error. Most hints are plain strings. A hint that mentions a
// flag or a line of config is an object, because the terminal, the pull request comment and the library each present it
// differently.

export const DEFAULT_CONFIG_NAME = '.schema-ref.yaml';

export interface ConfigInUse {
  name: string;
  /** The top-level keys that it has. A setting with one of them must be merged in, since a key cannot be repeated. */
  keys: readonly string[];
}

export interface Hint {
  /** One or more whole sentences. */
  text: string;
  /** Replaces `text` for callers of the library, who have options instead of flags. */
  libraryText?: string;
  /** What to add to the config, such as `{ onlyNew: true }`. */
  setting?: object;
  /** The config that is in use. Unset if there is none. */
  config?: ConfigInUse | undefined;
  /** Introduces `setting`, as in "To allow it". */
  purpose?: string;
  /** A flag that has the same effect as `setting`. */
  flag?: string | undefined;
}

/** The fields that a diagnostic or an error has for its hint. Only `hint` is part of the public API. */
export interface HintFields {
  hint: string;
  hintData?: Hint;
}

export function formatFlowValue(value: unknown, syntax: 'json' | 'yaml' = 'yaml'): string {
  if (Array.isArray(value)) return `[${value.map((item) => formatFlowValue(item, syntax)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return `{ ${formatSetting(value, syntax)} }`;
}

/** Writes an object's members on one line: `{ exclude: ['a'] }` -> `exclude: ["a"]`. */
export function formatSetting(setting: object, syntax: 'json' | 'yaml' = 'yaml'): string {
  const formatKey = (key: string): string =>
    syntax === 'yaml' && /^[a-z][\w-]*$/i.test(key) ? key : JSON.stringify(key);
  return Object.entries(setting)
    .map(([key, value]) => `${formatKey(key)}: ${formatFlowValue(value, syntax)}`)
    .join(', ');
}

/** Returns the hint's setting in the syntax of the config that is in use. */
export function formatConfigLine({ setting, config }: Hint): string | undefined {
  return setting && formatSetting(setting, config?.name.endsWith('.json') ? 'json' : 'yaml');
}

/** Returns the part of a hint that comes before its config line. */
export function formatHintProse({ text, setting, config, purpose }: Hint): string {
  if (setting === undefined) return text;
  const name = config?.name ?? DEFAULT_CONFIG_NAME;
  const place = name === 'package.json' ? `"schema-ref" in ${name}` : name;
  const key = Object.keys(setting).find((candidate) => config?.keys.includes(candidate));
  const action = key === undefined ? `put this line in ${place}:` : `merge this into the "${key}" of ${place}:`;
  const sentence = purpose ? `${purpose}, ${action}` : action.charAt(0).toUpperCase() + action.slice(1);
  return `${text} ${sentence}`.trimStart();
}

/** Returns a hint as plain text, for the terminal and for reports. */
export function formatHint(hint: Hint | string): string {
  if (typeof hint === 'string') return hint;
  const flagNote = hint.flag && `(or pass ${hint.flag}).`;
  return [formatHintProse(hint), formatConfigLine(hint), flagNote].filter(Boolean).join(' ');
}

export function formatHintForLibrary({ libraryText, flag: _, ...hint }: Hint): string {
  return formatHint({ ...hint, text: libraryText ?? hint.text });
}

export function toHintFields(hint: Hint | string): HintFields {
  return typeof hint === 'string' ? { hint } : { hint: formatHint(hint), hintData: hint };
}
