import type { FindingCode } from '../base/diagnostic.js';
import type { Graph } from '../resolve/reference-graph.js';
import { documentOf } from '../resolve/typed-node.js';
import type { Registry } from '../resolve/registry.js';
import type { Resolver } from '../resolve/resolver.js';
import type { Site } from '../resolve/reference.js';
import { cycleFinding, findCycles } from './cycles.js';
import { danglingFinding } from './dangling.js';
import { fileSpot, type Finding } from './finding.js';
import { unusedDefinitions } from './unused.js';
import { duplicateIds, ignoredSiblings, invalidIds, refInData } from './warnings.js';

export interface Coverage {
  /** Whether findings in this file are reported. */
  reports(path: string): boolean;
  /** Whether any file has this finding switched on. */
  wants(code: FindingCode): boolean;
}

export function syntaxFindings(path: string, registry: Registry): Finding[] {
  return registry.shelf.content(path).problems.map(({ code, message, hint, offset, repeated }) => ({
    code,
    message,
    hint,
    spot: { ...fileSpot(path), tokens: repeated ?? [], offset },
    subject: message,
  }));
}

/** What is wrong with one reference. A reference that only suffers from another's fault is not reported. */
export function siteFinding(site: Site, registry: Registry, reports: Coverage['reports']): Finding | undefined {
  const { outcome } = site;
  if (site.kind === 'example') return refInData(site);
  if (outcome.status === 'failed') return danglingFinding(site, outcome, registry);
  if (outcome.status !== 'blocked') return ignoredSiblings(site);
  const { by } = outcome;
  if (reports(documentOf(by.holder).path) || by.outcome.status !== 'failed') return undefined;
  return danglingFinding(site, by.outcome, registry);
}

/** Every finding of a workspace, before rules are applied. */
export function analyze(graph: Graph, resolver: Resolver, { reports, wants }: Coverage): Finding[] {
  const { registry } = resolver;
  const isReported = (site: Site): boolean => reports(documentOf(site.holder).path);
  const inReportedFiles = [
    ...graph.sites.flatMap((site) => (isReported(site) && siteFinding(site, registry, reports)) || []),
    ...findCycles(graph.sites, isReported).flatMap(cycleFinding),
    ...[...graph.views.values()].flatMap(invalidIds),
    ...registry.idIndexes().flatMap(({ resources }) => duplicateIds(resources, reports)),
    ...(wants('unused-definition') ? unusedDefinitions(graph, resolver) : []),
  ].filter(({ spot }) => reports(spot.path));
  // Downloads are not ours to mend, but one that is missing is ours to fetch.
  const isVendored = ({ holder }: Site): boolean => registry.remoteFiles.has(documentOf(holder).path);
  const lostDownloads = graph.sites
    .filter(isVendored)
    .flatMap((site) => siteFinding(site, registry, reports) ?? [])
    .filter(({ code }) => code === 'unresolved-document');
  // A target that cannot be read is reported even if it is not checked: its referrers would pass unseen otherwise.
  const syntax = [...graph.files].flatMap((path) =>
    reports(path) || registry.documentsOf(path).length === 0 ? syntaxFindings(path, registry) : [],
  );
  // A place that is read under two types has its faults twice.
  return [
    ...syntax,
    ...new Map(
      [...inReportedFiles, ...lostDownloads].map((finding) => [JSON.stringify([finding.code, finding.spot]), finding]),
    ).values(),
  ];
}
