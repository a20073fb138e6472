// Finds the settings that explain a project's dangling references, by trying them.
import { isPlausible } from '../../check/kinds.js';
import type { Config } from '../../config/types.js';
import { formatOf } from '../../document/formats.js';
import { distinctReferences, foundTarget, type Reference } from '../../resolve/reference.js';
import { SuggestionIndex } from '../../suggest/suggestion-index.js';
import { Project } from '../../workspace/project.js';
import type { Survey } from '../../workspace/survey.js';
import { includeProposals, mapProposals, originalProposals, startingFolderProposals } from './map-and-search-path.js';
import { partProposals } from './part-of.js';
import { addressOf, danglingIn, identityKey, keyOfReference, type Proposal } from './proposal.js';
import { dataKeywordProposals, dialectProposals, externalProposals, notationProposals } from './dialect-and-data.js';

export interface Remedy {
  addition: Config;
  reason: string;
  /** The keys of the references that it mends. */
  mended: ReadonlySet<string>;
}

export interface Search {
  remedies: Remedy[];
  /** The project with all of them. */
  project: Project;
}

export interface SearchOptions {
  /** Each trial resolves the whole project again. */
  trials: number;
  /** Also try what mends nothing, but lets the check see more. */
  isThorough: boolean;
  /** Of the project as it is at the start. */
  survey?: Survey;
  /** Try only what is expected to mend one of the references with these keys. */
  only?: ReadonlySet<string> | undefined;
}

/** Of the references that a setting makes resolve, this share must reach a plausible target. */
const PLAUSIBLE_SHARE = 0.9;

/** By rank: what finds a target comes before what gives up on one. Within a rank, what mends most comes first. */
function* proposalsFor(project: Project, isThorough: boolean, survey: Survey | undefined): Generator<Proposal> {
  const dangling = danglingIn(project, survey);
  const known = new SuggestionIndex(
    project.resolver,
    () => project.store.discovery().candidates,
    () => [],
    () => [],
  );
  const ranks = [
    () =>
      isThorough || dangling.some((each) => !formatOf(addressOf(each)) && addressOf(each) !== '')
        ? includeProposals(project, dangling)
        : [],
    () => [
      ...dialectProposals(project, dangling),
      ...originalProposals(dangling),
      ...mapProposals(project, dangling, known),
      ...startingFolderProposals(project, dangling, known),
      ...partProposals(project, dangling),
    ],
    () => [
      ...dataKeywordProposals(project, dangling),
      ...notationProposals(project, dangling),
      ...externalProposals(project, dangling),
    ],
  ];
  for (const rank of ranks)
    yield* rank()
      .filter(({ expected }) => isThorough || expected.length > 0)
      .sort((a, b) => b.expected.length - a.expected.length);
}

function byKey({ graph }: Project): Map<string, Reference> {
  return new Map(distinctReferences(graph().references).map((reference) => [keyOfReference(reference), reference]));
}

/** The references that `after` mends; `undefined` if it breaks or redirects one, or finds targets that make no sense. */
function mendedBy(before: Project, after: Project, { isExclusion, seesMore }: Proposal): Set<string> | undefined {
  const now = byKey(after);
  const stillDangling = new Set(danglingIn(after).map(keyOfReference));
  const mended = new Set(
    danglingIn(before)
      .map(keyOfReference)
      .filter((key) => !stillDangling.has(key)),
  );
  for (const [key, reference] of byKey(before)) {
    const [old, current] = [reference, now.get(key)].map((each) => each && foundTarget(each));
    if (old && (current ? identityKey(current) !== identityKey(old) : !isExclusion || stillDangling.has(key)))
      return undefined;
  }
  if (isExclusion || seesMore) return mended.size > 0 || seesMore ? mended : undefined;
  const plausible = [...mended].filter((key) => {
    const reference = now.get(key);
    const target = reference && foundTarget(reference);
    return target && isPlausible(reference, target);
  });
  return mended.size > 0 && plausible.length >= PLAUSIBLE_SHARE * mended.size ? mended : undefined;
}

export function searchRemedies(start: Project, options: SearchOptions): Search {
  const search: Search = { remedies: [], project: start };
  const tried = new Set<string>();
  const { only } = options;
  const isWanted = ({ expected, isRefuted }: Proposal): boolean =>
    (!only || expected.some((reference) => only.has(keyOfReference(reference)))) && !isRefuted?.();
  const step = (): boolean => {
    const survey = search.project === start ? options.survey : undefined;
    for (const proposal of proposalsFor(search.project, options.isThorough, survey)) {
      const { addition, reason } = proposal;
      const name = JSON.stringify(addition);
      if (tried.has(name) || !isWanted(proposal)) continue;
      if (tried.add(name).size > options.trials) return false;
      const next = search.project.withConfig(addition);
      const mended = mendedBy(search.project, next, proposal);
      if (!mended) continue;
      search.remedies.push({ addition, reason, mended });
      search.project = next;
      return true;
    }
    return false;
  };
  while (step());
  return search;
}
