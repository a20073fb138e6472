// Most commits leave every reference and every output as it was. Telling that from the cache alone, without the engine
// and the settings, takes a third off such a hook. Any doubt is left to the check.

import { CONFIG_NAMES, LOCK_NAME } from '../../config/names.js';
import { formatOf, mayBeData } from '../../document/formats.js';
import { isWithin, nameOf } from '../../document/paths.js';
import { rootRelative } from '../../sources/git/folders.js';
import type { StagedInput } from '../staged-input.js';
import type { CachedCheck } from './cached-check.js';
import { dependenceOf, MOST_CHANGES_FOLLOWED, redirects } from './check-store.js';
import type { Edit } from './same-outlines.js';

function isOwnFile(path: string): boolean {
  return [...CONFIG_NAMES, LOCK_NAME].includes(nameOf(path));
}

/** Whether a file here could answer a search that found none, or be or hinder an output. */
function searchesOf({ probes, outputs }: CachedCheck): (path: string) => boolean {
  const folded = (path: string): string => path.normalize().toLowerCase().replace(/\/$/, '');
  const places = [...probes.map(([path]) => path), ...outputs].map(folded);
  return (path) => {
    const own = folded(path);
    return places.some((each) => isWithin(each, own) || isWithin(own, each));
  };
}

/** Whether the check needs more of the file than what it mentions, although no reference leads there. */
function isIndexed(path: string, { usesBareIds, claims, metaSchemaFiles }: CachedCheck): boolean {
  return usesBareIds || metaSchemaFiles.includes(path) || claims.some(([file]) => file === path);
}

/** Whether the hook has nothing to report and nothing to rebuild. If so, the cache is ready for the next commit. */
export async function isIdle(input: StagedInput): Promise<boolean> {
  const {
    repository,
    staging: { index, parents },
    checks,
  } = input;
  const [head] = parents;
  const stored = parents.length === 1 ? checks?.load(head.entries) : undefined;
  if (
    !checks ||
    !stored?.known ||
    stored.check.dependencies.unread.length > 0 ||
    head.changes.length > MOST_CHANGES_FOLLOWED
  )
    return false;
  const { check, known } = stored;
  const fromRoot = rootRelative(repository.gitFolders, known.root);
  const [isRead, isLookedFor] = [dependenceOf(check), searchesOf(check)];
  const edits: Edit[] = [];
  for (const { status, path: fromTop } of head.changes) {
    const path = fromRoot(fromTop);
    const [before, after] = [head.entries.get(fromTop), index.get(fromTop)];
    if (!after || status === 'renamed' || isOwnFile(path) || isLookedFor(path)) return false;
    if (redirects([fromTop], head.entries, index)) return false;
    if (!mayBeData(path) && !isRead(path)) continue;
    const hasSay =
      check.compared.includes(path) ||
      check.outputSources.paths.includes(path) ||
      check.findingKeys.some(([, file]) => file === path);
    if (!before || !formatOf(path) || hasSay) return false;
    edits.push({ path: fromTop, id: after.id, formerId: before.id, isRead: isRead(path) || isIndexed(path, check) });
  }
  if (edits.length === 0) return true;
  const { keepOutlines } = await import('./same-outlines.js');
  if (!(await keepOutlines(edits, input, checks.folder, known))) return false;
  checks.save(index, stored);
  return true;
}
