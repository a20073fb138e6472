// Finds the settings that explain a project's dangling references, by trying the proposals one after another.
import { getOrInsert, once } from '../../base/collections.js';
import { detectFormat } from '../../document/formats.js';
import type { Reference } from '../../resolve/reference.js';
import type { History } from '../../suggest/history.js';
import { createSummary, type ProjectSummary } from '../../workspace/project-summary.js';
import type { Project } from '../../workspace/project.js';
import { findEmptySubmodule } from '../submodules.js';
import { proposeBaseDirectories } from './base-directory.js';
import { estimateVerdict, tryProposal, type Trial } from './evidence.js';
import { findMapCandidates, proposeMapEntries, proposeMappingToOriginals } from './map.js';
import { proposePartOf } from './part-of.js';
import { getReferenceKey, getWrittenDocumentUri, listDanglingReferences, type Proposal } from './proposal.js';
import { proposeDraft04, proposeFollowingExamples, proposeInclude, proposeJsonRef } from './reading.js';
import { proposeDataKeywords, proposeExcludingDottedNames, proposeExternalSites } from './unchecked.js';

export interface ConfigSuggestion extends Pick<Proposal, 'addition' | 'flag' | 'reason' | 'effect'> {
  /** The references that the setting makes resolve, or takes out of the check. */
  explained: readonly Reference[];
  skippedCount: number;
  /** Why the setting is not proven. Unset if it is. */
  doubt: string | undefined;
}

export interface SearchResult {
  /** The proven settings, then the plausible ones. */
  suggestions: ConfigSuggestion[];
  /** The project with all the proven settings. */
  project: Project;
}

export interface SearchOptions {
  /** `init` also tries the settings that fix no error. The hints of `check` must be quick, so they try fewer. */
  purpose: 'init' | 'hints';
  history: Pick<History, 'findOldPath' | 'getRemovedPaths'>;
  /** Of the project as it is at the start. */
  summary?: ProjectSummary;
  /** Try only what should explain one of the references with these keys. */
  only?: ReadonlySet<string> | undefined;
}

/** Each trial takes as long as a check of the whole project. */
const MAX_TRIALS = { init: 40, hints: 4 };

function mayNameFileWithoutExtension(reference: Reference): boolean {
  const written = getWrittenDocumentUri(reference);
  return written !== '' && !detectFormat(written);
}

/** Settings that find targets come before those that give up on them, and those that explain more come first. */
function* generateProposals(project: Project, options: SearchOptions): Generator<Proposal> {
  const { purpose, history, summary, only } = options;
  const isInit = purpose === 'init';
  const dangling = listDanglingReferences(project, summary).filter(
    (reference) => !findEmptySubmodule(project, reference),
  );
  const getMapCandidates = once(() => findMapCandidates(project, dangling));
  const stages = [
    () => (isInit || dangling.some(mayNameFileWithoutExtension) ? proposeInclude(project, dangling) : []),
    () => [
      ...proposeDraft04(project, dangling),
      ...proposeMappingToOriginals(dangling),
      ...proposeMapEntries(project, dangling, getMapCandidates()),
      ...proposeBaseDirectories(project, dangling, history),
      ...proposePartOf(project, dangling),
      ...proposeJsonRef(project, dangling),
    ],
    () => [
      ...proposeDataKeywords(dangling),
      ...proposeExcludingDottedNames(project, dangling),
      ...proposeExternalSites(project, dangling, getMapCandidates()),
    ],
    () => (isInit ? proposeFollowingExamples(project) : []),
  ];
  const isWanted = ({ expected, effect }: Proposal): boolean =>
    (isInit && effect === 'adds-files') || expected.some((reference) => only?.has(getReferenceKey(reference)) ?? true);
  for (const propose of stages) {
    yield* propose()
      .filter(isWanted)
      .sort((a, b) => b.expected.length - a.expected.length);
  }
}

class Search {
  readonly suggestions: ConfigSuggestion[] = [];
  /** By the JSON of the setting. A setting that has failed once is not tried again. */
  private readonly trials = new Map<string, Trial>();

  constructor(
    public project: Project,
    private options: SearchOptions,
  ) {}

  /** Adds the best setting that is proven, and returns whether there was one. */
  addProvenSetting(): boolean {
    for (const proposal of generateProposals(this.project, this.options)) {
      if (this.trials.has(JSON.stringify(proposal.addition))) continue;
      if (estimateVerdict(this.project, proposal).status !== 'proven') continue;
      const trial = this.runTrial(proposal);
      if (trial?.verdict.status !== 'proven') continue;
      this.addSuggestion(proposal, trial);
      this.project = trial.project;
      this.options = { ...this.options, summary: createSummary(trial.project) };
      return true;
    }
    return false;
  }

  /** Adds the plausible settings. A reference gets at most one that finds its target, and one that skips it. */
  addPlausibleSettings(): void {
    const covered = new Set<string>();
    for (const proposal of generateProposals(this.project, this.options)) {
      const keys = proposal.expected.map((reference) => `${proposal.effect} ${getReferenceKey(reference)}`);
      if (keys.some((key) => covered.has(key))) continue;
      // The usual hint of a finding already says that a reference can be left unchecked.
      if (this.options.purpose === 'hints' && proposal.addition.external) continue;
      if (estimateVerdict(this.project, proposal).status === 'rejected') continue;
      const trial = this.runTrial(proposal);
      if (trial?.verdict.status !== 'plausible') continue;
      this.addSuggestion(proposal, trial);
      for (const key of keys) covered.add(key);
    }
  }

  /** Returns `undefined` once the trials are used up. */
  private runTrial(proposal: Proposal): Trial | undefined {
    const key = JSON.stringify(proposal.addition);
    if (!this.trials.has(key) && this.trials.size >= MAX_TRIALS[this.options.purpose]) return undefined;
    return getOrInsert(this.trials, key, () => tryProposal(this.project, proposal));
  }

  private addSuggestion(
    { addition, flag, reason, effect }: Proposal,
    { verdict, explained, skippedCount }: Trial,
  ): void {
    const doubt = verdict.status === 'plausible' ? verdict.doubt : undefined;
    this.suggestions.push({ addition, flag, reason, effect, explained, skippedCount, doubt });
  }
}

export function searchConfigSuggestions(start: Project, options: SearchOptions): SearchResult {
  const search = new Search(start, options);
  let hasProgressed = true;
  while (hasProgressed) hasProgressed = search.addProvenSetting();
  search.addPlausibleSettings();
  return { suggestions: search.suggestions, project: search.project };
}
