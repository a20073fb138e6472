// `check --fix`: applies the suggestions that are proven, unless they would cause a new error.
import { groupBy } from '../../base/collections.js';
import type { Diagnostic } from '../../base/diagnostic.js';
import { getReferenceLocation, type Finding } from '../../check/finding.js';
import type { CheckResult } from '../../diagnose/check-result.js';
import { applyReplacements } from '../../document/edit/replace.js';
import type { Project } from '../../workspace/project.js';
import { listFindingLocations, listNewErrors } from '../edit/compare-findings.js';
import { Draft, type Replacement } from '../edit/draft.js';
import { ProjectState } from '../edit/project-state.js';
import { getLocationKey } from '../edit/relocation.js';
import { writeDraft } from '../edit/write.js';

interface Fix extends Replacement {
  diagnostic: Diagnostic;
}

export interface PlannedFixes {
  fixes: Fix[];
  /** Has the new text of each file under `texts`. */
  draft: Draft;
}

function listFixes({ findings, diagnoser }: CheckResult): Fix[] {
  return findings.flatMap((finding) => {
    const diagnostic = finding.reference && diagnoser.diagnoseOne(finding);
    if (!diagnostic?.fixable || diagnostic.suggestion === undefined) return [];
    return [{ location: finding.location, from: diagnostic.ref ?? '', to: diagnostic.suggestion, diagnostic }];
  });
}

/**
 * Keeps the groups of fixes that change nothing else in their file, as one does that a YAML alias repeats elsewhere.
 * Each trial parses the file, so it tries all groups at once, and then halves.
 */
function keepExactFixes(project: Project, path: string, groups: readonly Fix[][]): Fix[] {
  const fixes = groups.flat();
  if (applyReplacements(path, project.store.getSourceMap(path), fixes, project.settings.limits)) return fixes;
  if (groups.length === 1) return [];
  const middle = Math.floor(groups.length / 2);
  return [groups.slice(0, middle), groups.slice(middle)].flatMap((half) => keepExactFixes(project, path, half));
}

/** Returns the fixes to blame for an error: those that are part of it, or else those in the files that it reaches. */
function blame(error: Finding, fixes: readonly Fix[], after: ProjectState): Fix[] {
  const keys = new Set(listFindingLocations(error).map(getLocationKey));
  const involved = fixes.filter(({ location }) => keys.has(getLocationKey(location)));
  if (involved.length > 0) return involved;
  const reached = after.getFileGraph().collectDependencies([error.location.path]);
  return fixes.filter(({ location }) => reached.has(location.path));
}

/** Plans the fixes, and writes nothing. */
export function planFixes(result: CheckResult): PlannedFixes {
  const { project } = result;
  // The references that a YAML alias shares have the same text, so they stay together.
  let fixes = [...groupBy(listFixes(result), ({ location }) => location.path)].flatMap(([path, inFile]) =>
    keepExactFixes(project, path, [...groupBy(inFile, ({ from }) => from).values()]),
  );
  const before = new ProjectState(project, project.store.listCheckedFiles());
  while (fixes.length > 0) {
    const draft = new Draft(project);
    draft.replace(project, fixes);
    const after = new ProjectState(draft.openPreview(), before.files);
    // A fix may lead into a file that was not read before. An error in there comes to light, but is not caused.
    const wasRead = new Set(before.getGraph().references.map((each) => getLocationKey(getReferenceLocation(each))));
    const errors = listNewErrors(before, after).filter((error) =>
      listFindingLocations(error).some((location) => wasRead.has(getLocationKey(location))),
    );
    const blamed = new Set(errors.flatMap((error) => blame(error, fixes, after)));
    if (blamed.size === 0) return { fixes, draft };
    fixes = fixes.filter((fix) => !blamed.has(fix));
  }
  return { fixes: [], draft: new Draft(project) };
}

/** Writes the fixes, and returns their diagnostics. */
export async function applyFixes(result: CheckResult): Promise<Diagnostic[]> {
  const { fixes, draft } = planFixes(result);
  await writeDraft(draft, { name: 'check --fix' });
  // A reference that YAML aliases repeat is fixed, and listed, once.
  return [...new Map(fixes.map(({ diagnostic: each }) => [`${each.file}:${each.line}:${each.column}`, each])).values()];
}
