// Decides which files belong to a project, from their paths alone.
import { LOCK_NAME, STANDALONE_CONFIG_NAMES } from '../../config/names.js';
import { planOutputs, type Output } from '../../config/outputs.js';
import type { Settings } from '../../config/settings.js';
import { detectFormat, mayBeJsonOrYaml } from '../../document/formats.js';
import { getDirectory, isInNodeModules, getBaseName } from '../../uri/paths.js';
import type { FileStatus } from '../../resolve/document-store.js';
import type { Source } from '../../sources/source.js';

export interface Discovery {
  /** The included files that may be JSON or YAML, sorted. A file with another extension must match `include`. */
  candidates: string[];
  /** The candidates that the user named. They are parsed even if their text shows no reference or id. */
  named: Set<string>;
  /** Files that references can find by id, but that are not checked. */
  targets: string[];
  /** The directories that `targets` were listed from: submodules, and the directories under `resolve`. */
  targetDirectories: string[];
  outputs: Output[];
  /** Whether findings in a file are reported, should a reference lead there. */
  isReported(path: string): boolean;
}

const OWN_FILE_NAMES = new Set([...STANDALONE_CONFIG_NAMES, LOCK_NAME]);

/** The project root never matches: `--resolve .` says where ids are, and must not switch every check off. */
function isUnderAny(path: string, directories: ReadonlySet<string>): boolean {
  if (directories.size === 0) return false;
  for (let ancestor = path; ancestor !== ''; ancestor = getDirectory(ancestor))
    if (directories.has(ancestor)) return true;
  return false;
}

export function discoverFiles(
  source: Source,
  settings: Settings,
  locate: (path: string) => FileStatus,
  { alsoCheck = [], generated = [] }: { alsoCheck?: readonly string[]; generated?: readonly string[] },
): Discovery {
  const { files, submodules } = source.list();
  const toRealFiles = (paths: readonly string[]): string[] => {
    const real = new Set<string>();
    for (const path of paths) {
      const located = locate(path);
      if (located.status === 'file') real.add(located.path);
    }
    return [...real].sort();
  };
  const outputs = planOutputs(
    settings,
    () => files,
    (path) => locate(path).status === 'file',
  );
  const generatedFiles = new Set([...outputs.map(({ to }) => to), ...generated]);
  const isSchemaFile = (path: string): boolean =>
    mayBeJsonOrYaml(path) && !generatedFiles.has(path) && !OWN_FILE_NAMES.has(getBaseName(path));
  const unchecked = new Set([...submodules, ...settings.resolvePaths]);
  const wantsNodeModules = settings.config.include?.some((pattern) => pattern.includes('node_modules')) ?? false;
  const isReported = (path: string): boolean =>
    !generatedFiles.has(path) &&
    !settings.isExcluded(path) &&
    !isUnderAny(path, unchecked) &&
    (wantsNodeModules || !isInNodeModules(path));

  const named = new Set(toRealFiles(alsoCheck).filter(isReported));
  const included = files.filter(
    (path) =>
      isSchemaFile(path) &&
      (settings.config.include ? settings.isIncluded(path) : detectFormat(path) !== undefined) &&
      isReported(path),
  );
  const candidates = toRealFiles([...included, ...named]);
  const candidateSet = new Set(candidates);
  const mappedFiles = settings.map.filter(({ isFile }) => isFile).map(({ path }) => path);
  const isFile = (path: string): boolean => locate(path).status === 'file';
  const targetDirectories = [...unchecked].filter((path) => !isFile(path));
  const uncheckedFiles = [
    ...[...unchecked].filter(isFile),
    ...targetDirectories.flatMap((path) => source.listUnder(path).filter(isSchemaFile)),
  ];
  const targets = toRealFiles([...mappedFiles, ...uncheckedFiles]).filter((path) => !candidateSet.has(path));
  return { candidates, named, targets, targetDirectories, outputs, isReported };
}
