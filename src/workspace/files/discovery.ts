// Which files a project is made of, by their names alone.
import { LOCK_NAME, STANDALONE_CONFIG_NAMES } from '../../config/names.js';
import { planOutputs, type Output } from '../../config/outputs.js';
import type { Settings } from '../../config/settings.js';
import { detectFormat, mayBeJsonOrYaml } from '../../document/formats.js';
import { getDirectory, isInNodeModules, getBaseName } from '../../uri/paths.js';
import type { FileStatus } from '../../resolve/document-store.js';
import type { Source } from '../../sources/source.js';

export interface Discovery {
  /** The files that are included and may be JSON or YAML, sorted. Only `include` brings in one without such an extension. */
  candidates: string[];
  /** Those among them that were named outright, and so are parsed whatever they mention. */
  named: Set<string>;
  /** Files that are known by id but not checked. */
  targets: string[];
  /** The folders that they were listed from. */
  targetDirectories: string[];
  outputs: Output[];
  /** Whether findings in a file are reported, should a reference lead there. */
  isReported(path: string): boolean;
}

const OWN_FILE_NAMES = new Set([...STANDALONE_CONFIG_NAMES, LOCK_NAME]);

/** The root itself never counts: `--resolve .` says where ids are, and must not switch every check off. */
function isUnderAny(path: string, folders: ReadonlySet<string>): boolean {
  if (folders.size === 0) return false;
  for (let at = path; at !== ''; at = getDirectory(at)) if (folders.has(at)) return true;
  return false;
}

export function discoverFiles(
  source: Source,
  settings: Settings,
  locate: (path: string) => FileStatus,
  { alsoCheck = [], generated = [] }: { alsoCheck?: readonly string[]; generated?: readonly string[] },
): Discovery {
  const { files, submodules } = source.list();
  const realFiles = (paths: readonly string[]): string[] => {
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
  const isGenerated = new Set([...outputs.map(({ to }) => to), ...generated]);
  const isSchemaFile = (path: string): boolean =>
    mayBeJsonOrYaml(path) && !isGenerated.has(path) && !OWN_FILE_NAMES.has(getBaseName(path));
  const unchecked = new Set([...submodules, ...settings.resolvePaths]);
  const wantsNodeModules = settings.config.include?.some((pattern) => pattern.includes('node_modules')) ?? false;
  const reports = (path: string): boolean =>
    !isGenerated.has(path) &&
    !settings.isExcluded(path) &&
    !isUnderAny(path, unchecked) &&
    (wantsNodeModules || !isInNodeModules(path));

  const named = new Set(realFiles(alsoCheck).filter(reports));
  const included = files.filter(
    (path) =>
      isSchemaFile(path) &&
      (settings.config.include ? settings.isIncluded(path) : detectFormat(path) !== undefined) &&
      reports(path),
  );
  const candidates = realFiles([...included, ...named]);
  const isCandidate = new Set(candidates);
  const singles = settings.map.filter(({ isFile }) => isFile).map(({ path }) => path);
  const isFile = (path: string): boolean => locate(path).status === 'file';
  const targetFolders = [...unchecked].filter((path) => !isFile(path));
  const supplied = [
    ...[...unchecked].filter(isFile),
    ...targetFolders.flatMap((path) => source.listUnder(path).filter(isSchemaFile)),
  ];
  const targets = realFiles([...singles, ...supplied]).filter((path) => !isCandidate.has(path));
  return { candidates, named, targets, targetDirectories: targetFolders, outputs, isReported: reports };
}
