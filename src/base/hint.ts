// A hint tells the user what to do about a finding or an error. Most hints are plain strings. A hint that mentions a
// flag or a line of config is an object, because the terminal, the pull request comment and the library each present it
// differently.

export const DEFAULT_CONFIG_NAME = '.schema-ref.yaml';

export interface Hint {
  /** One or more whole sentences. */
  text: string;
  /** Replaces `text` for callers of the library, who have options instead of flags. */
  libraryText?: string;
  /** A line for the user to add to the config. */
  configLine?: string;
  /** Introduces `configLine`, as in "To allow it". */
  purpose?: string;
  /** A flag that has the same effect as `configLine`. */
  flag?: string;
}

/** The fields that a diagnostic or an error has for its hint. Only `hint` is part of the public API. */
export interface HintFields {
  hint: string;
  hintData?: Hint;
}

/** Returns the part of a hint that comes before its config line. */
export function formatHintProse({ text, configLine, purpose }: Hint): string {
  if (configLine === undefined) return text;
  return `${text} ${purpose ? `${purpose}, put` : 'Put'} this line in ${DEFAULT_CONFIG_NAME}:`;
}

/** Returns a hint as plain text, for the terminal and for reports. */
export function formatHint(hint: Hint | string): string {
  if (typeof hint === 'string') return hint;
  const { configLine, flag } = hint;
  return [formatHintProse(hint), configLine, flag && `(or pass ${flag}).`].filter(Boolean).join(' ');
}

export function formatHintForLibrary({ libraryText, flag: _, ...hint }: Hint): string {
  return formatHint({ ...hint, text: libraryText ?? hint.text });
}

export function toHintFields(hint: Hint | string): HintFields {
  return typeof hint === 'string' ? { hint } : { hint: formatHint(hint), hintData: hint };
}
