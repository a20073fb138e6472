// Expands the config's `outputs` into the files to write, and rejects any that would leave the project root or
// overwrite an entry, the config or another output.
import { isAbsolute } from 'node:path';
import { detectFormat } from '../document/formats.js';
import { getDirectory, isWithin, joinPath, getBaseName, getRelativePath } from '../uri/paths.js';
import { splitFragment } from '../uri/uri.js';
import { scanGlob, createMatcher } from './globs.js';
import { BUNDLE_OPTIONS, INLINE_OPTIONS } from './options.js';
import type { Settings } from './settings.js';
import type { OutputConfig } from './types.js';

export interface Output {
  entry: string;
  fragment: string;
  to: string;
  config: OutputConfig;
  /** The index of `config` in the config's `outputs`. */
  index: number;
  /** Set if this output is an origins file: the path of the artifact that it describes. */
  originsFor?: string;
  /**
   * True if `to` is an existing file beside the entry that the same glob matches. With `*.{yaml,json}` and
   * `{name}.json`, `a.json` may be an earlier output of `a.yaml`, or a hand-written source that must not be replaced.
   */
  mayBeEntry?: boolean;
}

/** Creates an error that points at `outputs[index][key]` in the config. */
export function createOutputError(
  settings: Settings,
  { index }: Pick<Output, 'index'>,
  key: string,
  message: string,
  hint: string,
): Error {
  return settings.createError({ tokens: ['outputs', String(index), key], message, hint });
}

/** Returns an output for each file that `entry` matches, and another for its origins file if there is one. */
function expandOutput(
  config: OutputConfig,
  index: number,
  listFiles: () => readonly string[],
  exists: (path: string) => boolean,
): Output[] {
  // The name of an existing file is taken literally, even if it contains `#` or glob characters.
  const [pattern, fragment] = exists(joinPath(config.entry)) ? [config.entry, ''] : splitFragment(config.entry);
  const { base, isGlob } = scanGlob(pattern);
  const matches = isGlob && !exists(joinPath(pattern)) ? createMatcher([pattern]) : undefined;
  const entries = matches
    ? listFiles()
        .filter((path) => detectFormat(path) && matches(path) && exists(path))
        .sort()
    : [joinPath(pattern)];
  return entries.flatMap((entry) => {
    const name = getBaseName(entry).replace(/\.[^.]*$/, '');
    const dir = matches ? getDirectory(getRelativePath(base, entry)) : '';
    const fillPlaceholders = (path: string): string =>
      joinPath(path.replaceAll('{name}', () => name).replaceAll('{dir}', () => dir));
    const output = { entry, fragment, to: fillPlaceholders(config.to), config, index };
    return config.origins === undefined
      ? [output]
      : [output, { ...output, to: fillPlaceholders(config.origins), originsFor: output.to }];
  });
}

function assertValidOutput(config: OutputConfig, index: number, settings: Settings): void {
  const mode = config.mode ?? 'bundle';
  const misplaced = Object.keys(mode === 'bundle' ? INLINE_OPTIONS : BUNDLE_OPTIONS).find((key) => key in config);
  if (misplaced) {
    throw createOutputError(
      settings,
      { index },
      misplaced,
      `"${misplaced}" has no effect with mode "${mode}".`,
      'Remove it, or change the mode.',
    );
  }
  const unknown = /\{(?!name\}|dir\})[^}]*\}/.exec(`${config.to} ${config.origins ?? ''}`)?.[0];
  if (unknown)
    throw createOutputError(settings, { index }, 'to', `Unknown placeholder ${unknown}.`, 'Use {name} or {dir}.');
}

export function planOutputs(
  settings: Settings,
  listFiles: () => readonly string[],
  exists: (path: string) => boolean,
): Output[] {
  const expanded = (settings.config.outputs ?? []).flatMap((config, index) => {
    assertValidOutput(config, index, settings);
    return expandOutput(config, index, listFiles, exists);
  });
  const createError = (output: Output, message: string, hint: string): Error =>
    createOutputError(settings, output, output.originsFor === undefined ? 'to' : 'origins', message, hint);
  // A glob may also match files that an earlier build wrote. Do not treat those as entries.
  const outputPaths = new Set(expanded.filter(({ entry, to }) => entry !== to).map(({ to }) => to));
  const outputs = expanded.filter(({ entry, config }) => !outputPaths.has(entry) || !scanGlob(config.entry).isGlob);
  const entries = new Set(outputs.map(({ entry }) => entry));
  const ownOutputs = new Set(expanded.filter(({ entry, to }) => entry === to).map(({ to }) => to));
  for (const output of outputs)
    if (ownOutputs.has(output.to) && getDirectory(output.to) === getDirectory(output.entry)) output.mayBeEntry = true;
  const byLowerCasePath = new Map<string, Output>();
  for (const output of outputs) {
    const { to, config, originsFor } = output;
    const pattern = (originsFor === undefined ? undefined : config.origins) ?? config.to;
    if (isAbsolute(pattern) || /^[a-z]:|\\/i.test(pattern) || to === '' || !isWithin(to, '') || !settings.mayRead(to)) {
      throw createError(
        output,
        `The output ${pattern} is not a file below the root.`,
        'Use a path relative to the project root, with "/" as the separator.',
      );
    }
    if (entries.has(to) || to === settings.configName)
      throw createError(output, `The output ${to} would overwrite a source.`, 'Write it somewhere else.');
    // Names that differ only in letter case are one file on macOS and Windows.
    const duplicate = byLowerCasePath.get(to.toLowerCase());
    if (duplicate) {
      throw createError(
        output,
        `${duplicate.entry} and ${output.entry} would both be written to ${to}.`,
        'Give each its own "to", with {name} and {dir} for a glob.',
      );
    }
    byLowerCasePath.set(to.toLowerCase(), output);
  }
  return outputs;
}
