// Finds the settings that explain a project's dangling references, by trying them.
import { isPlausibleTarget } from '../../check/kinds.js';
import type { Config } from '../../config/types.js';
import { detectFormat } from '../../document/formats.js';
import { deduplicateReferences, getTarget, type Reference } from '../../resolve/reference.js';
import { SuggestionIndex } from '../../suggest/suggestion-index.js';
import { Project } from '../../workspace/project.js';
import type { ProjectSummary } from '../../workspace/project-summary.js';
import {
  proposeInclude,
  proposeMapEntries,
  proposeMappingToOriginals,
  proposeBaseDirectories,
} from './map-and-search-path.js';
import { proposePartOf } from './part-of.js';
import {
  getWrittenDocumentUri,
  listDanglingReferences,
  getNodeKey,
  getReferenceKey,
  type Proposal,
} from './proposal.js';
import {
  proposeDataKeywords,
  proposeDialect,
  proposeExternalHosts,
  proposeExcludingDottedNames,
} from './dialect-and-data.js';

export interface ConfigSuggestion {
  addition: Config;
  reason: string;
  /** The keys of the references that it mends. */
  fixedKeys: ReadonlySet<string>;
}

export interface SearchResult {
  suggestions: ConfigSuggestion[];
  /** The project with all of them. */
  project: Project;
}

export interface SearchOptions {
  /** Each trial resolves the whole project again. */
  maxTrials: number;
  /** Also try what mends nothing, but lets the check see more. */
  isThorough: boolean;
  /** Of the project as it is at the start. */
  summary?: ProjectSummary;
  /** Try only what is expected to mend one of the references with these keys. */
  only?: ReadonlySet<string> | undefined;
}

/** Of the references that a setting makes resolve, this share must reach a plausible target. */
const MIN_PLAUSIBLE_SHARE = 0.9;

/** By rank: what finds a target comes before what gives up on one. Within a rank, what mends most comes first. */
function* generateProposals(
  project: Project,
  isThorough: boolean,
  survey: ProjectSummary | undefined,
): Generator<Proposal> {
  const dangling = listDanglingReferences(project, survey);
  const known = new SuggestionIndex(
    project.resolver,
    () => project.store.getDiscovery().candidates,
    () => [],
    () => [],
  );
  const ranks = [
    () =>
      isThorough ||
      dangling.some((each) => !detectFormat(getWrittenDocumentUri(each)) && getWrittenDocumentUri(each) !== '')
        ? proposeInclude(project, dangling)
        : [],
    () => [
      ...proposeDialect(project, dangling),
      ...proposeMappingToOriginals(dangling),
      ...proposeMapEntries(project, dangling, known),
      ...proposeBaseDirectories(project, dangling, known),
      ...proposePartOf(project, dangling),
    ],
    () => [
      ...proposeDataKeywords(project, dangling),
      ...proposeExcludingDottedNames(project, dangling),
      ...proposeExternalHosts(project, dangling),
    ],
  ];
  for (const rank of ranks)
    yield* rank()
      .filter(({ expected }) => isThorough || expected.length > 0)
      .sort((a, b) => b.expected.length - a.expected.length);
}

function indexReferencesByKey({ getGraph }: Project): Map<string, Reference> {
  return new Map(
    deduplicateReferences(getGraph().references).map((reference) => [getReferenceKey(reference), reference]),
  );
}

/** The references that `after` mends; `undefined` if it breaks or redirects one, or finds targets that make no sense. */
function evaluateProposal(
  before: Project,
  after: Project,
  { isExclusion, addsFiles }: Proposal,
): Set<string> | undefined {
  const now = indexReferencesByKey(after);
  const stillDangling = new Set(listDanglingReferences(after).map(getReferenceKey));
  const mended = new Set(
    listDanglingReferences(before)
      .map(getReferenceKey)
      .filter((key) => !stillDangling.has(key)),
  );
  for (const [key, reference] of indexReferencesByKey(before)) {
    const [old, current] = [reference, now.get(key)].map((each) => each && getTarget(each));
    if (old && (current ? getNodeKey(current) !== getNodeKey(old) : !isExclusion || stillDangling.has(key)))
      return undefined;
  }
  if (isExclusion || addsFiles) return mended.size > 0 || addsFiles ? mended : undefined;
  const plausible = [...mended].filter((key) => {
    const reference = now.get(key);
    const target = reference && getTarget(reference);
    return target && isPlausibleTarget(reference, target);
  });
  return mended.size > 0 && plausible.length >= MIN_PLAUSIBLE_SHARE * mended.size ? mended : undefined;
}

export function searchConfigSuggestions(start: Project, options: SearchOptions): SearchResult {
  const search: SearchResult = { suggestions: [], project: start };
  const tried = new Set<string>();
  const { only } = options;
  const isWanted = ({ expected, isRefuted }: Proposal): boolean =>
    (!only || expected.some((reference) => only.has(getReferenceKey(reference)))) && !isRefuted?.();
  const step = (): boolean => {
    const survey = search.project === start ? options.summary : undefined;
    for (const proposal of generateProposals(search.project, options.isThorough, survey)) {
      const { addition, reason } = proposal;
      const name = JSON.stringify(addition);
      if (tried.has(name) || !isWanted(proposal)) continue;
      if (tried.add(name).size > options.maxTrials) return false;
      const next = search.project.extendConfig(addition);
      const mended = evaluateProposal(search.project, next, proposal);
      if (!mended) continue;
      search.suggestions.push({ addition, reason, fixedKeys: mended });
      search.project = next;
      return true;
    }
    return false;
  };
  while (step());
  return search;
}
