// Works out the shortest config that is true of a repository, by trying settings.
import { literalGlob } from '../../config/globs.js';
import type { Explained } from '../../config/write.js';
import { Project } from '../../workspace/project.js';
import { addressOf, oneOrList } from '../../diagnose/infer-config/proposal.js';
import { searchRemedies } from '../../diagnose/infer-config/search.js';

const MOST_TRIALS = 30;
/** With recursion in more files than this, it is the repository's habit. */
const MOST_RECURSIVE_FILES = 8;

function errorsIn({ findings, settings }: Project): number {
  return findings().filter(
    ({ code, location }) => code !== 'recursive-ref' && settings.rules.severity(code, location.path) === 'error',
  ).length;
}

/** Examples are includes if those that name a file all find it. */
function followingExamples(project: Project): Explained | undefined {
  const includes = project.graph().references.filter((each) => each.kind === 'example' && addressOf(each) !== '');
  const addition = { followExamples: true };
  const isTrue =
    includes.some(({ outcome }) => outcome.status === 'found') &&
    errorsIn(project.withConfig(addition)) <= errorsIn(project);
  return isTrue
    ? { addition, reason: 'References in example data all lead to files, so they are includes' }
    : undefined;
}

function allowingRecursion({ findings, settings }: Project): Explained | undefined {
  const cycles = findings().filter(
    ({ code, location }) => code === 'recursive-ref' && settings.rules.severity(code, location.path) === 'error',
  );
  const files = [...new Set(cycles.map(({ location }) => location.path))].sort();
  const rules = { 'recursive-ref': 'off' } as const;
  if (files.length === 0) return undefined;
  return files.length > MOST_RECURSIVE_FILES
    ? { addition: { rules }, reason: `Recursion is allowed everywhere, since ${files.length} files have it already` }
    : {
        addition: { overrides: [{ files: oneOrList(files.map(literalGlob)), rules }] },
        reason: 'Recursion is allowed where there is some already. A new cycle elsewhere fails',
      };
}

function sparingOldErrors(project: Project): Explained | undefined {
  return errorsIn(project) > 0 && project.settings.config.onlyNew === undefined
    ? { addition: { onlyNew: true }, reason: 'Errors remain, so a change is blamed only for those that it adds' }
    : undefined;
}

/** What `start` lacks. */
export function inferConfig(start: Project): Explained[] {
  const search = searchRemedies(start, { trials: MOST_TRIALS, isThorough: true });
  const additions: Explained[] = [...search.remedies];
  let { project } = search;
  for (const infer of [followingExamples, allowingRecursion, sparingOldErrors]) {
    const found = infer(project);
    if (!found) continue;
    additions.push(found);
    project = project.withConfig(found.addition);
  }
  return additions;
}
