// For a finding in an unchanged file, finds the changed file that caused it.
import { groupBy, once, getOrInsert } from '../base/collections.js';
import type { Cause } from '../base/diagnostic.js';
import type { Finding } from '../check/finding.js';
import { CONFIG_NAMES, LOCK_NAME } from '../config/names.js';
import { detectFormat } from '../document/formats.js';
import { getBaseName } from '../uri/paths.js';
import { FileGraph, listReachedFiles } from '../resolve/file-graph.js';
import type { Reference } from '../resolve/reference.js';
import { getDocument, getPointer } from '../resolve/typed-node.js';
import type { Change } from '../sources/git/output.js';
import type { Project } from '../workspace/project.js';

/** Whether a path is a config or lock file. If there is no config now, package.json counts: it may have held one. */
export function isSettingsFile(path: string, { settings }: Project): boolean {
  return (
    path === settings.configName ||
    (CONFIG_NAMES.includes(path) && (path !== 'package.json' || !settings.configName)) ||
    getBaseName(path) === LOCK_NAME
  );
}

function toCause({ status, path, from }: Change): Cause {
  return from === undefined ? { file: path, change: status } : { file: from, change: status, to: path };
}

/**
 * Returns a function that gives the most likely cause of a finding. The two callbacks list the references after and
 * before the change, and must cover at least the files with findings and their referrers.
 */
export function createCauseFinder(
  changes: readonly Change[],
  current: Project,
  listReferencesAfter: () => readonly Reference[],
  listReferencesBefore: () => readonly Reference[],
): (finding: Finding) => Cause | undefined {
  const changesByPath = new Map(
    changes.flatMap((change) => [change.path, change.from ?? change.path].map((path) => [path, change] as const)),
  );
  const toReferenceKey = ({ owner, key }: Reference): string =>
    `${getDocument(owner).path}\0${getPointer(owner)}\0${key}`;
  const getOldReferences = once(() => groupBy(listReferencesBefore(), toReferenceKey));
  const getCombinedGraph = once(() => FileGraph.fromReferences([...listReferencesAfter(), ...listReferencesBefore()]));
  const dependents = new Map<string, Set<string>>();

  /** Yields the files that may have caused the finding, from the most direct to the least. */
  function* listPossibleCauses({ reference, members = [], related = [], location }: Finding): Generator<string> {
    if (reference) {
      if (reference.outcome.status === 'failed')
        yield* (getOldReferences().get(toReferenceKey(reference)) ?? []).flatMap(listReachedFiles);
      yield* listReachedFiles(reference);
    }
    yield* members.map(({ owner }) => getDocument(owner).path);
    yield* related.map((note) => note.location.path);
    yield* changes.map(({ path }) => path).filter((path) => isSettingsFile(path, current));
    // A referrer decides how a file is read, and whether its definitions are used.
    yield* getOrInsert(dependents, location.path, () => getCombinedGraph().collectDependents([location.path]));
    // As a last resort, any changed file, with JSON and YAML files first.
    yield* changes.map(({ path }) => path).sort((a, b) => Number(!detectFormat(a)) - Number(!detectFormat(b)));
  }

  return (finding) => {
    for (const path of listPossibleCauses(finding)) {
      const change = changesByPath.get(path);
      if (change) return toCause(change);
    }
    return undefined;
  };
}
