import type { FindingCode } from '../base/diagnostic.js';
import type { ReferenceGraph } from '../resolve/reference-graph.js';
import type { Reference } from '../resolve/reference.js';
import type { Registry } from '../resolve/registry.js';
import type { Resolver } from '../resolve/resolver.js';
import { getDocument } from '../resolve/typed-node.js';
import { createCycleFindings, findCycles } from './cycles.js';
import { createDanglingFinding } from './dangling.js';
import { getFileLocation, type Finding } from './finding.js';
import { checkTargetKind } from './kinds.js';
import { checkMergeConflicts } from './merges.js';
import { checkUnusedDefinitions } from './unused.js';
import { checkDuplicateIds, checkIgnoredSiblings, checkInvalidIds, checkRefInData } from './warnings.js';

export interface Coverage {
  /** Whether findings in this file are reported. */
  isReported(path: string): boolean;
  /** Whether any file has this finding switched on. */
  isEnabled(code: FindingCode): boolean;
}

export function checkSyntax(path: string, registry: Registry): Finding[] {
  return registry.store.readContent(path).problems.map(({ code, message, hint, offset, repeatedKeyTokens }) => ({
    code,
    message,
    hint,
    location: { ...getFileLocation(path), tokens: repeatedKeyTokens ?? [], offset },
    subject: message,
  }));
}

/** What is wrong with one reference. A reference that only suffers from another's fault is not reported. */
export function checkReference(
  reference: Reference,
  resolver: Resolver,
  reports: Coverage['isReported'],
): Finding | undefined {
  const { registry } = resolver;
  const { outcome } = reference;
  if (reference.kind === 'example') return checkRefInData(reference);
  if (outcome.status === 'failed') return createDanglingFinding(reference, outcome, registry);
  if (outcome.status !== 'blocked') return checkTargetKind(reference) ?? checkIgnoredSiblings(reference, resolver);
  const { by } = outcome;
  if (reports(getDocument(by.owner).path) || by.outcome.status !== 'failed') return undefined;
  return createDanglingFinding(reference, by.outcome, registry);
}

/** Reported once, at the member, and not at each reference to it. */
function hasMergeConflict({ outcome }: Reference): boolean {
  return outcome.status === 'failed' && outcome.code === 'ambiguous-ref' && outcome.isMergeConflict === true;
}

/** Every finding of a project, before rules are applied. */
export function analyze(graph: ReferenceGraph, resolver: Resolver, { isReported, isEnabled }: Coverage): Finding[] {
  const { registry } = resolver;
  const isInReportedFile = (reference: Reference): boolean => isReported(getDocument(reference.owner).path);
  const inReportedFiles = [
    ...graph.references.flatMap(
      (reference) =>
        (isInReportedFile(reference) &&
          !hasMergeConflict(reference) &&
          checkReference(reference, resolver, isReported)) ||
        [],
    ),
    ...findCycles(graph.references, isInReportedFile).flatMap(createCycleFindings),
    ...[...graph.indexes.values()].flatMap(checkInvalidIds),
    ...registry.getIdIndexes().flatMap(({ resources }) => checkDuplicateIds(resources, isReported)),
    ...registry.settings.mergedDocumentNames.flatMap((name) => checkMergeConflicts(name, registry)),
    ...(isEnabled('unused-definition') ? checkUnusedDefinitions(graph, resolver) : []),
  ].filter(({ location }) => isReported(location.path));
  // Downloads are not ours to mend, but one that is missing is ours to fetch.
  const isVendored = ({ owner }: Reference): boolean => registry.remoteFiles.has(getDocument(owner).path);
  const lostDownloads = graph.references
    .filter(isVendored)
    .flatMap((reference) => checkReference(reference, resolver, isReported) ?? [])
    .filter(({ code }) => code === 'unresolved-document');
  // A target that cannot be read is reported even if it is not checked: its referrers would pass unseen otherwise.
  const syntax = [...graph.files].flatMap((path) =>
    isReported(path) || registry.getDocuments(path).length === 0 ? checkSyntax(path, registry) : [],
  );
  // A node that is read under two types has its faults twice.
  return [
    ...syntax,
    ...new Map(
      [...inReportedFiles, ...lostDownloads].map((finding) => [
        JSON.stringify([finding.code, finding.location]),
        finding,
      ]),
    ).values(),
  ];
}
