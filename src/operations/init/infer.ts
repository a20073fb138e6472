// Works out a config that is true of a repository. Errors that are real remain.
import { formatCount, quote } from '../../base/wording.js';
import type { Finding } from '../../check/finding.js';
import type { ExplainedAddition } from '../../config/write.js';
import { createHistory } from '../../diagnose/history.js';
import { unwrapSingle } from '../../diagnose/infer-config/covering-globs.js';
import { getReferenceFile } from '../../diagnose/infer-config/proposal.js';
import { searchConfigSuggestions, type ConfigSuggestion } from '../../diagnose/infer-config/search.js';
import { getReferenceText } from '../../resolve/reference.js';
import { escapeGlob } from '../../uri/paths.js';
import type { Project } from '../../workspace/project.js';
import { planTakeover } from './takeover/takeover.js';

/** With recursion in more files than this, it is allowed everywhere instead of file by file. */
const MAX_RECURSIVE_FILES = 8;

export interface InferredConfig {
  additions: ExplainedAddition[];
  /** One sentence for each setting that takes something out of the check. */
  uncheckedNotes: string[];
  /** What the first build will change in the bundles that another tool has made. */
  outputNotes: string[];
}

function listErrors({ getFindings, settings }: Project): Finding[] {
  return getFindings().filter(({ code, location }) => settings.rules.getSeverity(code, location.path) === 'error');
}

function explainSuggestion({
  addition,
  reason,
  effect,
  explained,
  skippedCount,
  doubt,
}: ConfigSuggestion): ExplainedAddition {
  const [example] = explained;
  const isUnproven = doubt !== undefined;
  const sentences = [`${reason}.`];
  if (effect === 'skips')
    sentences.push(
      `This ${isUnproven ? 'would leave' : 'leaves'} ${formatCount(skippedCount, 'reference')} unchecked.`,
    );
  else if (example)
    sentences.push(
      `This ${isUnproven ? 'would resolve' : 'resolves'} ${formatCount(explained.length, 'reference')}, such as ${quote(getReferenceText(example))} in ${getReferenceFile(example)}.`,
    );
  if (!isUnproven) return { addition, reason: sentences.join(' ') };
  return {
    addition,
    reason: `Not proven: ${sentences.join(' ')} ${doubt} If it is true, remove the "#" below.`,
    isUnproven,
  };
}

function allowExistingRecursion(cycles: readonly Finding[]): ExplainedAddition {
  const files = [...new Set(cycles.map(({ location }) => location.path))].sort();
  const rules = { 'recursive-ref': 'off' } as const;
  const existing = `This allows the ${formatCount(cycles.length, 'recursive cycle')} in ${formatCount(files.length, 'file')}`;
  return files.length > MAX_RECURSIVE_FILES
    ? { addition: { rules }, reason: `${existing}, and any new one.` }
    : {
        addition: { overrides: [{ files: unwrapSingle(files.map(escapeGlob)), rules }] },
        reason: `${existing}. A new cycle elsewhere fails.`,
      };
}

/** Returns the settings under which the project is read as its authors mean it, and the project with them. */
function inferSettings(start: Project): Omit<InferredConfig, 'outputNotes'> & { project: Project } {
  const history = createHistory(start, [], undefined);
  const { suggestions, project } = searchConfigSuggestions(start, { purpose: 'init', history });
  const additions = suggestions.map(explainSuggestion);
  const uncheckedNotes = suggestions
    .filter(({ effect, doubt }) => effect === 'skips' && doubt === undefined)
    .map(
      ({ addition, skippedCount }) =>
        `"${Object.keys(addition).join()}" leaves ${formatCount(skippedCount, 'reference')} unchecked.`,
    );

  const errors = listErrors(project);
  const cycles = errors.filter(({ code }) => code === 'recursive-ref');
  if (cycles.length > 0) {
    additions.push(allowExistingRecursion(cycles));
    uncheckedNotes.push(`Switching "recursive-ref" off allows ${formatCount(cycles.length, 'recursive cycle')}.`);
  }
  if (errors.length > cycles.length && project.settings.config.onlyNew === undefined) {
    const reason = 'Errors remain, so the hook and the Action fail only for those that a change adds.';
    additions.push({ addition: { onlyNew: true }, reason });
  }
  return { additions, uncheckedNotes, project };
}

/** Returns the settings and the outputs that the project's config lacks. */
export function inferConfig(start: Project): InferredConfig {
  const first = inferSettings(start);
  const takeover = planTakeover(first.project);
  const outputs = takeover.additions.flatMap(({ addition, isUnproven }) =>
    isUnproven ? [] : (addition.outputs ?? []),
  );
  // An old bundle that has become an output is no longer checked, and so needs no settings.
  const allOutputs = [...(start.settings.config.outputs ?? []), ...outputs];
  const { additions, uncheckedNotes } =
    outputs.length > 0 ? inferSettings(start.extendConfig({ outputs: allOutputs })) : first;
  return { additions: [...additions, ...takeover.additions], uncheckedNotes, outputNotes: takeover.notes };
}
