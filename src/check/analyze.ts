// Runs all checks over a project's references and collects their findings.
import type { FindingCode } from '../base/diagnostic.js';
import type { ReferenceGraph } from '../resolve/reference-graph.js';
import type { Reference } from '../resolve/reference.js';
import type { Registry } from '../resolve/registry.js';
import type { Resolver } from '../resolve/resolver.js';
import { getDocument, type TypedNode } from '../resolve/typed-node.js';
import { escapeGlob } from '../uri/paths.js';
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
  /** Whether this finding code is switched on for at least one file. */
  isEnabled(code: FindingCode): boolean;
}

export function checkSyntax(path: string, registry: Registry): Finding[] {
  return registry.store
    .readContent(path)
    .problems.map(({ code, message, hint, offset, repeatedKeyTokens, isTemplate }) => ({
      code,
      message,
      hint: isTemplate
        ? { text: hint, purpose: 'To leave the file unchecked', setting: { exclude: [escapeGlob(path)] } }
        : hint,
      location: { ...getFileLocation(path), tokens: repeatedKeyTokens ?? [], offset },
      subject: message,
    }));
}

/**
 * Reports a target that does not parse although its file is not checked, since references to it would otherwise pass.
 * A template is the exception: it is not meant to parse, and excluding it is the only way to say so.
 */
function checkUnreportedTarget(path: string, registry: Registry): Finding[] {
  const { roots, problems } = registry.store.readContent(path);
  if (roots.length > 0 || problems.some(({ isTemplate }) => isTemplate)) return [];
  return checkSyntax(path, registry);
}

/** Checks one reference. One that is blocked by a broken `$ref` is reported only if that `$ref` will not be. */
export function checkReference(
  reference: Reference,
  resolver: Resolver,
  isReported: Coverage['isReported'],
): Finding | undefined {
  const { registry } = resolver;
  const { outcome } = reference;
  if (reference.kind === 'example') return checkRefInData(reference);
  if (outcome.status === 'failed') return createDanglingFinding(reference, outcome, registry);
  if (outcome.status !== 'blocked') return checkTargetKind(reference) ?? checkIgnoredSiblings(reference, resolver);
  const { by } = outcome;
  if (isReported(getDocument(by.owner).path) || by.outcome.status !== 'failed') return undefined;
  return createDanglingFinding(reference, by.outcome, registry);
}

/** A merge conflict is reported once, at the conflicting definition, and not at each reference to it. */
export function hasMergeConflict({ outcome }: Reference): boolean {
  return outcome.status === 'failed' && outcome.code === 'ambiguous-ref' && outcome.isMergeConflict === true;
}

/** Returns the references as they are, and again for each further document that a partial file belongs to. */
function listReadings(references: readonly Reference[]): (readonly Reference[])[] {
  const getOtherTargets = ({ outcome }: Reference): TypedNode[] =>
    (outcome.status === 'found' && outcome.otherTargets) || [];
  const count = references.reduce((most, reference) => Math.max(most, getOtherTargets(reference).length), 0);
  const retarget = (reference: Reference, index: number): Reference => {
    const { outcome } = reference;
    const target = getOtherTargets(reference)[index];
    return target && outcome.status === 'found' ? { ...reference, outcome: { ...outcome, target } } : reference;
  };
  return [
    references,
    ...Array.from({ length: count }, (_, index) => references.map((reference) => retarget(reference, index))),
  ];
}

/** Returns every finding of a project, before `rules` sets their levels. */
export function analyze(graph: ReferenceGraph, resolver: Resolver, { isReported, isEnabled }: Coverage): Finding[] {
  const { registry } = resolver;
  const isInReportedFile = (reference: Reference): boolean => isReported(getDocument(reference.owner).path);
  const inReportedFiles = [
    ...graph.references
      .filter((reference) => isInReportedFile(reference) && !hasMergeConflict(reference))
      .flatMap((reference) => checkReference(reference, resolver, isReported) ?? []),
    ...listReadings(graph.references)
      .flatMap((references) => findCycles(references, isInReportedFile))
      .flatMap(createCycleFindings),
    ...[...graph.indexes.values()].flatMap(checkInvalidIds),
    ...registry.getIdIndexes().flatMap(({ resources }) => checkDuplicateIds(resources, isReported)),
    ...registry.settings.mergedDocumentNames.flatMap((name) => checkMergeConflicts(name, registry)),
    ...(isEnabled('unused-definition') ? checkUnusedDefinitions(graph, resolver) : []),
  ].filter(({ location }) => isReported(location.path));
  // Users cannot fix a vendored file, so only its missing documents are reported: `vendor` can download those.
  const isVendored = ({ owner }: Reference): boolean => registry.remoteFiles.has(getDocument(owner).path);
  const missingDownloads = graph.references
    .filter(isVendored)
    .flatMap((reference) => checkReference(reference, resolver, isReported) ?? [])
    .filter(({ code }) => code === 'unresolved-document');
  const syntaxFindings = [...graph.files].flatMap((path) =>
    isReported(path) ? checkSyntax(path, registry) : checkUnreportedTarget(path, registry),
  );
  // A node that is read under two types yields its findings twice, so keep one per code and location.
  const unique = new Map<string, Finding>();
  for (const finding of [...inReportedFiles, ...missingDownloads])
    unique.set(JSON.stringify([finding.code, finding.location]), finding);
  return [...syntaxFindings, ...unique.values()];
}
