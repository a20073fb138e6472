// Finds the change that broke a file which it did not touch.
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

/** Without a config now, package.json may have been the config before. */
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

/** `now` and `before` give the references of each state, at least around the findings. */
export function createCauseFinder(
  changes: readonly Change[],
  current: Project,
  now: () => readonly Reference[],
  before: () => readonly Reference[],
): (finding: Finding) => Cause | undefined {
  const byPath = new Map(
    changes.flatMap((change) => [change.path, change.from ?? change.path].map((path) => [path, change] as const)),
  );
  const referenceKey = ({ owner, key }: Reference): string =>
    `${getDocument(owner).path}\0${getPointer(owner)}\0${key}`;
  const formerReferences = once(() => groupBy(before(), referenceKey));
  const bothStates = once(() => FileGraph.fromReferences([...now(), ...before()]));
  const dependents = new Map<string, Set<string>>();

  /** The files that may be to blame, from the most direct to the least. */
  function* suspects({ reference, members = [], related = [], location }: Finding): Generator<string> {
    if (reference) {
      if (reference.outcome.status === 'failed')
        yield* (formerReferences().get(referenceKey(reference)) ?? []).flatMap(listReachedFiles);
      yield* listReachedFiles(reference);
    }
    yield* members.map(({ owner }) => getDocument(owner).path);
    yield* related.map((each) => each.location.path);
    yield* changes.map(({ path }) => path).filter((path) => isSettingsFile(path, current));
    // A referrer decides how a file is read, and whether its definitions are used.
    yield* getOrInsert(dependents, location.path, () => bothStates().collectDependents([location.path]));
    yield* changes.map(({ path }) => path).sort((a, b) => Number(!detectFormat(a)) - Number(!detectFormat(b)));
  }

  return (finding) => {
    for (const path of suspects(finding)) {
      const change = byPath.get(path);
      if (change) return toCause(change);
    }
    return undefined;
  };
}
