// Works out the shortest config that is true of a repository, by trying settings.
import { escapeGlob } from '../../config/globs.js';
import type { ExplainedAddition } from '../../config/write.js';
import { Project } from '../../workspace/project.js';
import { getWrittenDocumentUri, unwrapSingle } from '../../diagnose/infer-config/proposal.js';
import { searchConfigSuggestions } from '../../diagnose/infer-config/search.js';

const MAX_TRIALS = 30;
/** With recursion in more files than this, it is the repository's habit. */
const MAX_RECURSIVE_FILES = 8;

function countErrors({ getFindings, settings }: Project): number {
  return getFindings().filter(
    ({ code, location }) => code !== 'recursive-ref' && settings.rules.getSeverity(code, location.path) === 'error',
  ).length;
}

/** Examples are includes if those that name a file all find it. */
function inferFollowExamples(project: Project): ExplainedAddition | undefined {
  const includes = project
    .getGraph()
    .references.filter((each) => each.kind === 'example' && getWrittenDocumentUri(each) !== '');
  const addition = { followExamples: true };
  const isTrue =
    includes.some(({ outcome }) => outcome.status === 'found') &&
    countErrors(project.extendConfig(addition)) <= countErrors(project);
  return isTrue
    ? { addition, reason: 'References in example data all lead to files, so they are includes' }
    : undefined;
}

function inferRecursionRule({ getFindings, settings }: Project): ExplainedAddition | undefined {
  const cycles = getFindings().filter(
    ({ code, location }) => code === 'recursive-ref' && settings.rules.getSeverity(code, location.path) === 'error',
  );
  const files = [...new Set(cycles.map(({ location }) => location.path))].sort();
  const rules = { 'recursive-ref': 'off' } as const;
  if (files.length === 0) return undefined;
  return files.length > MAX_RECURSIVE_FILES
    ? { addition: { rules }, reason: `Recursion is allowed everywhere, since ${files.length} files have it already` }
    : {
        addition: { overrides: [{ files: unwrapSingle(files.map(escapeGlob)), rules }] },
        reason: 'Recursion is allowed where there is some already. A new cycle elsewhere fails',
      };
}

function inferOnlyNew(project: Project): ExplainedAddition | undefined {
  return countErrors(project) > 0 && project.settings.config.onlyNew === undefined
    ? { addition: { onlyNew: true }, reason: 'Errors remain, so a change is blamed only for those that it adds' }
    : undefined;
}

/** What `start` lacks. */
export function inferConfig(start: Project): ExplainedAddition[] {
  const search = searchConfigSuggestions(start, { maxTrials: MAX_TRIALS, isThorough: true });
  const additions: ExplainedAddition[] = [...search.suggestions];
  let { project } = search;
  for (const infer of [inferFollowExamples, inferRecursionRule, inferOnlyNew]) {
    const found = infer(project);
    if (!found) continue;
    additions.push(found);
    project = project.extendConfig(found.addition);
  }
  return additions;
}
