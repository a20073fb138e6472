// The one test that every proposed setting must pass. A setting is proven if it explains a convention rather than a few
// mistakes, agrees with the declared ids, changes no reference that worked, and causes no new finding.
import { getOrInsert, groupBy } from '../../base/collections.js';
import type { FindingCode } from '../../base/diagnostic.js';
import { formatCount } from '../../base/wording.js';
import { hasMergeConflict } from '../../check/analyze.js';
import type { Finding } from '../../check/finding.js';
import { isPlausibleTarget } from '../../check/kinds.js';
import { deduplicateReferences, getReferenceText, getTarget, type Reference } from '../../resolve/reference.js';
import { getDocument } from '../../resolve/typed-node.js';
import { getDirectory } from '../../uri/paths.js';
import { hasScheme } from '../../uri/uri.js';
import type { Project } from '../../workspace/project.js';
import {
  getNodeKey,
  getReferenceFile,
  getReferenceKey,
  listDanglingReferences,
  listWorkingReferences,
  type Proposal,
} from './proposal.js';
import { findSite, getSiteName } from './sites.js';

/** One to three references that are wrong in the same way are as likely to be mistakes as a convention. */
const MIN_CONVENTION_SIZE = 4;
/** A convention has at least this many references for each exception. */
const MIN_REFERENCES_PER_EXCEPTION = 3;

/** Findings that the sources had all along, and that only show once their references resolve. */
const REVEALED_CODES: ReadonlySet<FindingCode> = new Set([
  'recursive-ref',
  'ignored-siblings',
  'ref-in-data',
  'duplicate-id',
  'invalid-id',
  'unused-definition',
  'nonstandard-json',
  'nonstandard-yaml',
]);

export type Verdict = { status: 'proven' | 'rejected' } | { status: 'plausible'; doubt: string };

export interface Trial {
  verdict: Verdict;
  /** The project with the setting. */
  project: Project;
  /** The references that failed, and that the setting makes resolve or takes out of the check. */
  explained: Reference[];
  /** How many references the setting takes out of the check. */
  skippedCount: number;
}

const REJECTED: Verdict = { status: 'rejected' };

/** Counts a reference once per file, because a mistake is often pasted several times. */
export function countDistinct(references: readonly Reference[]): number {
  return new Set(references.map((reference) => `${getReferenceFile(reference)}\0${getReferenceText(reference)}`)).size;
}

function weighEvidence(
  project: Project,
  proposal: Proposal,
  explained: readonly Reference[],
  unexplained: readonly Reference[],
): Verdict {
  if (proposal.effect === 'adds-files') return { status: 'proven' };
  const count = countDistinct(explained);
  const exceptionCount = countDistinct([...unexplained, ...(proposal.listExceptions?.() ?? [])]);
  if (count <= exceptionCount) return REJECTED;
  if (proposal.doubt !== undefined) return { status: 'plausible', doubt: proposal.doubt };
  if (count < MIN_REFERENCES_PER_EXCEPTION * exceptionCount)
    return { status: 'plausible', doubt: `It does not fit ${formatCount(exceptionCount, 'other reference')}.` };
  // A very small project has no room for more evidence than that none of its references works without the setting.
  const isOnlyWay = (): boolean => count > 1 && listWorkingReferences(project).length === 0;
  if (count >= MIN_CONVENTION_SIZE || proposal.isCorroborated || isOnlyWay()) return { status: 'proven' };
  return { status: 'plausible', doubt: 'So few references may simply be mistakes.' };
}

/** Returns the best verdict that a trial could give. A trial resolves the whole project again, so this comes first. */
export function estimateVerdict(project: Project, proposal: Proposal): Verdict {
  return weighEvidence(project, proposal, proposal.expected, []);
}

const referencesByKey = new WeakMap<Project, Map<string, Reference>>();

/** Returns the references that the project checks: not those that are external, or in files that are not reported. */
function indexCheckedReferences(project: Project): ReadonlyMap<string, Reference> {
  return getOrInsert(referencesByKey, project, () => {
    const { isReported } = project.store.getDiscovery();
    const checked = deduplicateReferences(project.getGraph().references).filter(
      (reference) => reference.outcome.status !== 'external' && isReported(getReferenceFile(reference)),
    );
    return new Map(checked.map((reference) => [getReferenceKey(reference), reference]));
  });
}

function changesWorkingReference(before: Project, after: Project): boolean {
  const references = indexCheckedReferences(after);
  for (const [key, reference] of indexCheckedReferences(before)) {
    const current = references.get(key);
    // A merge conflict counts as a new finding, at the definition.
    if (current && hasMergeConflict(current)) continue;
    const [oldTarget, newTarget] = [getTarget(reference), current && getTarget(current)];
    if (oldTarget && (!newTarget || getNodeKey(newTarget) !== getNodeKey(oldTarget))) return true;
  }
  return false;
}

/** True if a reference to `https://a.test/v1/b.json` reaches a schema whose id puts it elsewhere on that site. */
function contradictsDeclaredId({ outcome }: Reference): boolean {
  if (outcome.status !== 'found') return false;
  const { uri, resource } = outcome;
  const id = resource.ids.find((candidate) => findSite(candidate) !== undefined);
  return id !== undefined && getSiteName(id) === getSiteName(uri) && getDirectory(id) !== getDirectory(uri);
}

/** True if a URL leads back to the file that contains it, although that file does not declare the URL as its id. */
function leadsToOwnFile(reference: Reference): boolean {
  const { outcome, owner } = reference;
  if (outcome.status !== 'found' || outcome.target.parent || !hasScheme(getReferenceText(reference))) return false;
  return getDocument(outcome.target) === getDocument(owner) && !outcome.resource.ids.includes(outcome.uri);
}

function listNewFindings(before: Project, after: Project): Finding[] {
  const getKey = ({ location }: Finding): string => JSON.stringify([location.path, location.tokens]);
  const oldCodes = groupBy(before.getFindings(), getKey);
  return after.getFindings().filter((finding) => {
    const old = oldCodes.get(getKey(finding));
    // A reference that failed before may fail in another way now. Only a loop is worse than that.
    if (finding.code === 'ref-loop') return !old?.some(({ code }) => code === 'ref-loop');
    return !REVEALED_CODES.has(finding.code) && !old?.some(({ code }) => !REVEALED_CODES.has(code));
  });
}

function judgeTrial(before: Project, after: Project, proposal: Proposal, explained: readonly Reference[]): Verdict {
  if (changesWorkingReference(before, after) || explained.some(contradictsDeclaredId)) return REJECTED;
  const explainedKeys = new Set(explained.map(getReferenceKey));
  const unexplained = proposal.expected.filter((reference) => !explainedKeys.has(getReferenceKey(reference)));
  const verdict = weighEvidence(before, proposal, explained, unexplained);
  // Finding more faults is the purpose of checking more files.
  if (verdict.status === 'rejected' || proposal.effect === 'adds-files') return verdict;

  const findings = listNewFindings(before, after);
  const [first] = findings;
  if (findings.length >= explained.length || findings.some(({ code }) => code === 'ref-loop')) return REJECTED;
  if (first) {
    const doubt = `It causes ${formatCount(findings.length, 'new finding')}, such as ${first.code} in ${first.location.path}.`;
    return { status: 'plausible', doubt };
  }
  const circular = explained.find(leadsToOwnFile);
  return circular ? { status: 'plausible', doubt: `It makes ${getReferenceFile(circular)} refer to itself.` } : verdict;
}

/** Checks the project again with the proposed setting, and compares the results. */
export function tryProposal(before: Project, proposal: Proposal): Trial {
  const after = before.extendConfig(proposal.addition);
  const references = indexCheckedReferences(after);
  const candidates = [...proposal.expected, ...listDanglingReferences(before)];
  const explained = [...new Map(candidates.map((reference) => [getReferenceKey(reference), reference]))].flatMap(
    ([key, old]) => {
      const current = references.get(key);
      if (proposal.effect === 'skips') return current ? [] : [old];
      const target = current && getTarget(current);
      return target && isPlausibleTarget(current, target) ? [current] : [];
    },
  );
  const skippedCount = [...indexCheckedReferences(before).keys()].filter((key) => !references.has(key)).length;
  return { verdict: judgeTrial(before, after, proposal, explained), project: after, explained, skippedCount };
}
