// A submodule that is not checked out is an empty directory, so every reference into it fails for the same reason.
import { getOrInsert, groupBy } from '../base/collections.js';
import { formatCount, quote } from '../base/wording.js';
import type { Finding } from '../check/finding.js';
import { getReferenceText, type Reference } from '../resolve/reference.js';
import { formatSubmoduleHint, isEmptySubmodule, type Source } from '../sources/source.js';
import { isWithin } from '../uri/paths.js';
import type { Counts, Project } from '../workspace/project.js';

const emptySubmodules = new WeakMap<Source, string[]>();

export function listEmptySubmodules(source: Source): readonly string[] {
  return getOrInsert(emptySubmodules, source, () =>
    source.list().submodules.filter((path) => isEmptySubmodule(source, path)),
  );
}

/** Returns the empty submodule in which a failed reference has looked for its file. */
export function findEmptySubmodule({ source }: Project, { outcome }: Reference): string | undefined {
  if (outcome.status !== 'failed' || outcome.code !== 'unresolved-document') return undefined;
  return listEmptySubmodules(source).find((submodule) =>
    outcome.attempts.some(({ subject }) => isWithin(subject, submodule)),
  );
}

/** Replaces all the findings about references into one empty submodule by a single one that names the cause. */
export function mergeSubmoduleFindings(project: Project, findings: readonly Finding[]): Finding[] {
  const groups = groupBy(findings, ({ reference, location }) =>
    reference && project.settings.rules.getSeverity('unresolved-document', location.path)
      ? findEmptySubmodule(project, reference)
      : undefined,
  );
  return [...groups].flatMap(([submodule, group]) => {
    const first = group.find(({ isNew }) => isNew) ?? group[0];
    if (submodule === undefined || !first?.reference) return group;
    const others = group.length > 1 ? ` That also breaks ${formatCount(group.length - 1, 'other reference')}.` : '';
    return {
      ...first,
      message: `${quote(getReferenceText(first.reference))} leads into the submodule ${submodule}, which is not checked out.${others}`,
      hint: formatSubmoduleHint(submodule),
      isExplained: true,
    };
  });
}

/** Names the empty submodules if they may be why nothing was found, or why an id is unknown. */
export function listSubmoduleNotes(project: Project, findings: readonly Finding[], { refs }: Counts): string[] {
  const missing = findings.flatMap(({ code, reference }) => (code === 'unresolved-document' && reference) || []);
  const named = new Set(missing.map((reference) => findEmptySubmodule(project, reference)));
  if (refs > 0 && !named.has(undefined)) return [];
  return listEmptySubmodules(project.source)
    .filter((submodule) => !named.has(submodule))
    .map(
      (submodule) =>
        `The submodule ${submodule} is not checked out, and may hold schemas. ${formatSubmoduleHint(submodule)}`,
    );
}
