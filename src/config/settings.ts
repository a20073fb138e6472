// Turns the config and the flags into what the engine works with.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { SchemaRefError } from '../base/error.js';
import { DEFAULT_LIMITS, type Limits } from '../base/limits.js';
import { findDialect } from '../dialects/index.js';
import { DIALECT_NAMES, type Dialect } from '../dialects/types.js';
import { isInGitFolder, isWithin, pathToUri } from '../uri/paths.js';
import { parsePointer } from '../uri/json-pointer.js';
import { hasScheme, normalizeUri } from '../uri/uri.js';
import type { MapEntry, Membership, ResolveSettings } from '../resolve/document-store.js';
import { folderUri, fromNative } from '../sources/native-paths.js';
import type { Source } from '../sources/source.js';
import { realPath } from '../sources/write.js';
import { nearestName } from '../suggest/similar.js';
import type { ConfigFile } from './file.js';
import { matcherOf, type Matcher } from './globs.js';
import { lockedEntries, vendorFolder } from './lock.js';
import { RuleBook } from './rules.js';
import type { Config, Override } from './types.js';
import type { Complaint } from './validate.js';

export interface SettingsInput {
  file: ConfigFile | undefined;
  /** From flags or a caller. Its paths are from `cwd`; its lists add to the config's, and the rest replaces it. */
  given: Config;
  cwd: string;
  /** Settings on trial. Like `given`, but their paths are from the root. */
  added?: Config;
  /** Named folders must lie below this absolute path. For runs on a config that is not trusted. */
  confineTo?: string | undefined;
  /** Take missing folders as empty, as they may be in an earlier revision. */
  lenient?: boolean;
}

export interface Settings extends ResolveSettings {
  rootUri: string;
  configName: string | undefined;
  /** The merged config, as written. */
  config: Config;
  limits: Limits;
  rules: RuleBook;
  isIncluded: Matcher;
  isExcluded: Matcher;
  /** Files and folders that only supply targets. */
  resolvePaths: readonly string[];
  vendorFolder: string;
  /** All that the config and the flags name. */
  namedPaths: readonly string[];
  mayRead(path: string): boolean;
  extendedBy(addition: Config): Settings;
  /** An error about a setting, at its line if the config file has it. */
  complain(complaint: Complaint): SchemaRefError;
}

export function externalPrefix(prefix: string, rootUri: string): string {
  return hasScheme(prefix) ? normalizeUri(prefix) : pathToUri(prefix.replace(/^\.\//, ''), rootUri);
}

export function mergeConfigs(file: Config, given: Config): Config {
  const lists = ['exclude', 'resolve', 'searchPath', 'external', 'dataKeywords', 'overrides'] as const;
  const merged: Config = {
    ...file,
    ...given,
    limits: { ...file.limits, ...given.limits },
    vendor: { ...file.vendor, ...given.vendor },
  };
  for (const key of lists) Object.assign(merged, { [key]: [...(file[key] ?? []), ...(given[key] ?? [])] });
  return { ...merged, map: { ...file.map, ...given.map }, rules: { ...file.rules, ...given.rules } };
}

/** One place that settings come from. */
interface Origin {
  config: Config;
  folder: string;
  complain: Settings['complain'];
}

class PathReader {
  readonly named: string[] = [];

  constructor(
    private readonly source: Source,
    private readonly input: SettingsInput,
  ) {}

  /** The real path from the root, of a file or folder that must exist. */
  read(written: string, tokens: string[], origin: Origin): { path: string; isFile: boolean } {
    const { source, input } = this;
    const real = realPath(resolve(origin.folder, written));
    if (input.confineTo !== undefined && !isWithin(fromNative(input.confineTo, real), '')) {
      throw origin.complain({
        tokens,
        message: `"${written}" is outside the workspace.`,
        hint: 'Check it out inside the workspace.',
      });
    }
    const path = fromNative(source.root, real);
    this.named.push(path);
    const { status } = source.locate(path, () => true);
    const isThere = status === 'file' || status === 'folder' || status === 'unstaged';
    if (!isThere && !input.lenient && !existsSync(real)) {
      const hint = path.includes('node_modules')
        ? 'Install the dependencies, or correct the path.'
        : 'Correct the path, or create it.';
      throw origin.complain({ tokens, message: `"${written}", named in "${tokens[0]}", does not exist.`, hint });
    }
    return { path, isFile: status === 'file' || status === 'unstaged' };
  }

  readList(key: 'resolve' | 'searchPath', origin: Origin): string[] {
    return (origin.config[key] ?? []).map((written, index) => this.read(written, [key, String(index)], origin).path);
  }

  readMap(origin: Origin): MapEntry[] {
    return Object.entries(origin.config.map ?? {}).map(([written, target]) => {
      const tokens = ['map', written];
      if (!hasScheme(written)) {
        const hint = 'Write it as the references do, such as "https://example.com/schemas/".';
        throw origin.complain({
          tokens,
          atKey: true,
          message: `The prefix "${written}" is not an absolute URI.`,
          hint,
        });
      }
      const { path, isFile } = this.read(target, tokens, origin);
      const prefix = normalizeUri(written);
      // `https://a/v1` must not capture `https://a/v10/`.
      const separator = isFile || !/[a-z\d]$/i.test(prefix) ? '' : prefix.includes('/') ? '/' : ':';
      return { prefix: prefix + separator, path, isFile };
    });
  }
}

function namedDialect(name: string, tokens: string[], origin: Origin): Dialect {
  const dialect = findDialect(name);
  if (dialect) return dialect;
  const hint = `Did you mean "${nearestName(name, DIALECT_NAMES)}"? The dialects are ${DIALECT_NAMES.join(', ')}.`;
  throw origin.complain({ tokens, message: `Unknown dialect "${name}".`, hint });
}

function membershipOf(
  { partOf, at }: Override,
  tokens: string[],
  origin: Origin,
  root: string,
): Membership | undefined {
  const complain = (message: string, hint: string): SchemaRefError =>
    origin.complain({ tokens: [...tokens, 'at'], message, hint });
  if (at !== undefined && partOf === undefined)
    throw complain('"at" needs "partOf".', 'Add the document that these files are merged into, or a label for it.');
  const pointer = at?.replace(/^#/, '').replace(/\/$/, '');
  if (pointer && !pointer.startsWith('/'))
    throw complain(`"${at}" is not a JSON Pointer.`, `Write it as "/${pointer}".`);
  return partOf === undefined
    ? undefined
    : {
        whole: fromNative(root, resolve(origin.folder, partOf)),
        at: pointer === undefined ? undefined : parsePointer(pointer),
      };
}

function overridesOf(origin: Origin, paths: PathReader, root: string) {
  return (origin.config.overrides ?? []).map((override, index) => {
    const { files, dialect, rules = {}, base } = override;
    const tokens = ['overrides', String(index)];
    return {
      matches: matcherOf([files].flat()),
      dialect: dialect === undefined ? undefined : namedDialect(dialect, [...tokens, 'dialect'], origin),
      rules,
      membership: membershipOf(override, tokens, origin, root),
      base: base === undefined ? undefined : paths.read(base, [...tokens, 'base'], origin).path,
    };
  });
}

export function resolveSettings(source: Source, input: SettingsInput): Settings {
  const { file, given, cwd, added = {} } = input;
  const plainly: Origin['complain'] = ({ message, hint }) => new SchemaRefError('usage', message, { hint });
  const fromFile: Origin = { config: file?.config ?? {}, folder: source.root, complain: file?.complain ?? plainly };
  const origins = [
    fromFile,
    { config: given, folder: cwd, complain: plainly },
    { config: added, folder: source.root, complain: plainly },
  ];
  const config = mergeConfigs(mergeConfigs(fromFile.config, given), added);
  const rootUri = folderUri(source.root);
  const limits = { ...DEFAULT_LIMITS, ...config.limits };

  for (const origin of origins) {
    const { dialect } = origin.config;
    if (dialect !== undefined && !hasScheme(dialect)) namedDialect(dialect, ['dialect'], origin);
  }
  const paths = new PathReader(source, input);
  const overrides = origins.flatMap((origin) => overridesOf(origin, paths, source.root));
  const map = [
    ...new Map(origins.flatMap((origin) => paths.readMap(origin)).map((entry) => [entry.prefix, entry])).values(),
  ];
  const resolvePaths = origins.flatMap((origin) => paths.readList('resolve', origin));
  const searchPath = origins.flatMap((origin) => paths.readList('searchPath', origin));
  const isMapped = ({ prefix: url }: MapEntry): boolean =>
    map.some(({ prefix, isFile }) => (isFile ? url === prefix : url.startsWith(prefix)));
  const folderOfCopies = vendorFolder(config, fromFile.complain);
  const vendored = lockedEntries(source, folderOfCopies);
  const readable = ['', ...paths.named];

  return {
    rootUri,
    configName: file?.name,
    config,
    limits,
    rules: new RuleBook({ ...fromFile.config.rules, ...added.rules }, overrides, given.rules ?? {}),
    isIncluded: config.include ? matcherOf(config.include) : () => true,
    isExcluded: matcherOf(config.exclude ?? []),
    resolvePaths: [...resolvePaths, ...vendored.map(({ path }) => path)],
    map: [...map, ...vendored.filter((entry) => !isMapped(entry))],
    searchPath,
    vendorFolder: folderOfCopies,
    namedPaths: paths.named,
    external: (config.external ?? []).map((prefix) => externalPrefix(prefix, rootUri)),
    dialect: config.dialect ?? '2020-12',
    dialectOverride: (path) => overrides.findLast(({ dialect, matches }) => dialect && matches(path))?.dialect,
    wholes: [...new Set(overrides.flatMap(({ membership }) => membership?.whole ?? []))],
    membershipOf: (path) => overrides.findLast(({ membership, matches }) => membership && matches(path))?.membership,
    baseOf: (path) => overrides.findLast(({ base, matches }) => base !== undefined && matches(path))?.base,
    extendedBy: (addition) => resolveSettings(source, { ...input, added: mergeConfigs(added, addition) }),
    followExamples: config.followExamples ?? false,
    dataKeywords: new Set(config.dataKeywords),
    // Git's own folder can hold credentials, which a text include would copy into an artifact.
    mayRead: (path) => readable.some((folder) => isWithin(path, folder)) && !isInGitFolder(path),
    complain: (complaint) =>
      (complaint.tokens[0] !== undefined && complaint.tokens[0] in given ? plainly : fromFile.complain)(complaint),
  };
}
