import type { FindingCode } from '../base/diagnostic.js';
import type { ReferenceGraph } from '../resolve/reference-graph.js';
import type { Reference } from '../resolve/reference.js';
import type { Registry } from '../resolve/registry.js';
import type { Resolver } from '../resolve/resolver.js';
import { documentOf } from '../resolve/typed-node.js';
import { cycleFinding, findCycles } from './cycles.js';
import { danglingFinding } from './dangling.js';
import { locationOfFile, type Finding } from './finding.js';
import { wrongKindFinding } from './kinds.js';
import { mergeConflicts } from './merges.js';
import { unusedDefinitions } from './unused.js';
import { duplicateIds, ignoredSiblings, invalidIds, refInData } from './warnings.js';

export interface Coverage {
  /** Whether findings in this file are reported. */
  reports(path: string): boolean;
  /** Whether any file has this finding switched on. */
  wants(code: FindingCode): boolean;
}

export function syntaxFindings(path: string, registry: Registry): Finding[] {
  return registry.store.content(path).problems.map(({ code, message, hint, offset, repeated }) => ({
    code,
    message,
    hint,
    location: { ...locationOfFile(path), tokens: repeated ?? [], offset },
    subject: message,
  }));
}

/** What is wrong with one reference. A reference that only suffers from another's fault is not reported. */
export function referenceFinding(
  reference: Reference,
  resolver: Resolver,
  reports: Coverage['reports'],
): Finding | undefined {
  const { registry } = resolver;
  const { outcome } = reference;
  if (reference.kind === 'example') return refInData(reference);
  if (outcome.status === 'failed') return danglingFinding(reference, outcome, registry);
  if (outcome.status !== 'blocked') return wrongKindFinding(reference) ?? ignoredSiblings(reference, resolver);
  const { by } = outcome;
  if (reports(documentOf(by.holder).path) || by.outcome.status !== 'failed') return undefined;
  return danglingFinding(reference, by.outcome, registry);
}

/** Reported once, at the member, and not at each reference to it. */
function isMergeConflict({ outcome }: Reference): boolean {
  return outcome.status === 'failed' && outcome.code === 'ambiguous-ref' && outcome.isMerge === true;
}

/** Every finding of a project, before rules are applied. */
export function analyze(graph: ReferenceGraph, resolver: Resolver, { reports, wants }: Coverage): Finding[] {
  const { registry } = resolver;
  const isReported = (reference: Reference): boolean => reports(documentOf(reference.holder).path);
  const inReportedFiles = [
    ...graph.references.flatMap(
      (reference) =>
        (isReported(reference) && !isMergeConflict(reference) && referenceFinding(reference, resolver, reports)) || [],
    ),
    ...findCycles(graph.references, isReported).flatMap(cycleFinding),
    ...[...graph.indexes.values()].flatMap(invalidIds),
    ...registry.idIndexes().flatMap(({ resources }) => duplicateIds(resources, reports)),
    ...registry.settings.wholes.flatMap((name) => mergeConflicts(name, registry)),
    ...(wants('unused-definition') ? unusedDefinitions(graph, resolver) : []),
  ].filter(({ location }) => reports(location.path));
  // Downloads are not ours to mend, but one that is missing is ours to fetch.
  const isVendored = ({ holder }: Reference): boolean => registry.remoteFiles.has(documentOf(holder).path);
  const lostDownloads = graph.references
    .filter(isVendored)
    .flatMap((reference) => referenceFinding(reference, resolver, reports) ?? [])
    .filter(({ code }) => code === 'unresolved-document');
  // A target that cannot be read is reported even if it is not checked: its referrers would pass unseen otherwise.
  const syntax = [...graph.files].flatMap((path) =>
    reports(path) || registry.documentsOf(path).length === 0 ? syntaxFindings(path, registry) : [],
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
