// Works out the review suggestions: what `check --fix` would change on the lines of the pull request's diff.
import { groupBy } from '../base/collections.js';
import { createEnvironmentError } from '../base/error.js';
import type { CheckResult } from '../diagnose/check-result.js';
import { decode } from '../document/encoding.js';
import { SourceMap } from '../document/parse/source-map.js';
import { planFixes } from '../operations/check/fix.js';
import { getValueAt, isJsonEqual } from '../document/value.js';
import { listHunks } from './diff-lines.js';
import type { PullRequest } from './event.js';
import type { Job } from './job.js';
import { listLineFixes, type Fix, type LineFix } from './line-fixes.js';

export interface Suggestion extends LineFix {
  /** From the repository root. The lines are those of the pull request's head. */
  path: string;
}

/** Whether the head has the reference at the pointer where the check found it, which may have been in the test merge. */
function isInHead({ location: { tokens, documentNumber } }: Fix, checked: SourceMap, head: SourceMap): boolean {
  const [expected, found] = [checked, head].map(({ getContent }) =>
    getValueAt(getContent().roots[documentNumber], tokens),
  );
  return expected !== undefined && found !== undefined && isJsonEqual(expected, found);
}

export async function findSuggestions(
  { project, remote, revision, toRepositoryPath }: Job,
  { headSha: head, baseSha }: PullRequest,
  result: CheckResult,
): Promise<Suggestion[]> {
  const fixesByFile = groupBy(planFixes(result).fixes, ({ diagnostic }) => diagnostic.file);
  if (fixesByFile.size === 0) return [];
  const isPullRequestChecked = revision?.testMergeParent !== undefined || revision?.commit === head;
  const base = isPullRequestChecked && (await remote?.fetchMergeBase(revision.testMergeParent ?? baseSha, head));
  if (!remote || !base)
    throw createEnvironmentError(
      "the pull request's diff could not be determined.",
      'Check out the pull request with actions/checkout.',
    );
  const { repository } = remote;
  const { limits } = project.settings;
  const changes = new Map((await repository.listChanges([base, head])).map((change) => [change.path, change]));
  const tree = await repository.readTree(head);
  const suggestions: Suggestion[] = [];
  for (const [file, fixes] of fixesByFile) {
    const path = toRepositoryPath(file);
    const [change, entry] = [changes.get(path), tree.get(path)];
    if (!change || !entry) continue;
    // The work tree may have other lines and other line endings than the head.
    const sourceMap = new SourceMap(file, decode(await repository.readBlob(entry.id)), limits);
    const inHead = fixes.filter((fix) => isInHead(fix, project.store.getSourceMap(file), sourceMap));
    const hunks = await listHunks(repository, { base, head }, change);
    for (const lineFix of listLineFixes(sourceMap, inHead, { hunks, limits })) suggestions.push({ ...lineFix, path });
  }
  return suggestions;
}
