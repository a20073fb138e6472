// Expands the config's `outputs` into one artifact for each entry, and refuses those that could do harm.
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
  /** Its number in the config's list. */
  index: number;
  /** Set for the file of origins that goes with an artifact: that artifact's path. */
  originsFor?: string;
  /** Its own glob takes this path for an entry too, beside the real one. */
  mayBeEntry?: boolean;
}

export function createOutputError(
  settings: Settings,
  { index }: Pick<Output, 'index'>,
  key: string,
  message: string,
  hint: string,
): Error {
  return settings.createError({ tokens: ['outputs', String(index), key], message, hint });
}

function expandOutput(
  config: OutputConfig,
  index: number,
  files: () => readonly string[],
  exists: (path: string) => boolean,
): Output[] {
  const [pattern, fragment] = exists(joinPath(config.entry)) ? [config.entry, ''] : splitFragment(config.entry);
  const { base, isGlob } = scanGlob(pattern);
  const matches = isGlob && !exists(joinPath(pattern)) ? createMatcher([pattern]) : undefined;
  const entries = matches
    ? files()
        .filter((path) => detectFormat(path) && matches(path) && exists(path))
        .sort()
    : [joinPath(pattern)];
  return entries.flatMap((entry) => {
    const name = getBaseName(entry).replace(/\.[^.]*$/, '');
    const dir = matches ? getDirectory(getRelativePath(base, entry)) : '';
    const filled = (path: string): string =>
      joinPath(path.replaceAll('{name}', () => name).replaceAll('{dir}', () => dir));
    const output = { entry, fragment, to: filled(config.to), config, index };
    return config.origins === undefined
      ? [output]
      : [output, { ...output, to: filled(config.origins), originsFor: output.to }];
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
    throw createOutputError(
      settings,
      { index },
      'to',
      `Unknown placeholder ${unknown}.`,
      'There are {name} and {dir}.',
    );
}

export function planOutputs(
  settings: Settings,
  files: () => readonly string[],
  exists: (path: string) => boolean,
): Output[] {
  const all = (settings.config.outputs ?? []).flatMap((config, index) => {
    assertValidOutput(config, index, settings);
    return expandOutput(config, index, files, exists);
  });
  const fail = (output: Output, message: string, hint: string): Error =>
    createOutputError(settings, output, output.originsFor === undefined ? 'to' : 'origins', message, hint);
  // A glob may also match what an earlier build wrote.
  const written = new Set(all.filter(({ entry, to }) => entry !== to).map(({ to }) => to));
  const outputs = all.filter(({ entry, config }) => !written.has(entry) || !scanGlob(config.entry).isGlob);
  const entries = new Set(outputs.map(({ entry }) => entry));
  const selfWritten = new Set(all.filter(({ entry, to }) => entry === to).map(({ to }) => to));
  for (const output of outputs)
    if (selfWritten.has(output.to) && getDirectory(output.to) === getDirectory(output.entry)) output.mayBeEntry = true;
  const claimed = new Map<string, Output>();
  for (const output of outputs) {
    const { to, config, originsFor } = output;
    const pattern = (originsFor === undefined ? undefined : config.origins) ?? config.to;
    if (isAbsolute(pattern) || /^[a-z]:|\\/i.test(pattern) || to === '' || !isWithin(to, '') || !settings.mayRead(to)) {
      throw fail(
        output,
        `The output ${pattern} is not a file below the root.`,
        'Write a path from the root, with "/".',
      );
    }
    if (entries.has(to) || to === settings.configName)
      throw fail(output, `The output ${to} would overwrite a source.`, 'Write it somewhere else.');
    // Names that differ only in letter case are one file on macOS and Windows.
    const rival = claimed.get(to.toLowerCase());
    if (rival) {
      throw fail(
        output,
        `${rival.entry} and ${output.entry} would both be written to ${to}.`,
        'Give each its own "to", with {name} and {dir} for a glob.',
      );
    }
    claimed.set(to.toLowerCase(), output);
  }
  return outputs;
}
