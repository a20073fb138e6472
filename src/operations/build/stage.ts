// An artifact is made in stages, each verified against the one before: a bundle, perhaps a subset of it, perhaps that
// subset inlined. Pairs of nodes lead from each stage back to the source files.
import { groupBy, once } from '../../base/collections.js';
import { getNodeLocation, type Finding, type Location } from '../../check/finding.js';
import type { Json } from '../../document/value.js';
import { EmitError, type EmitContext, type EmitResult } from '../../emit/source-reader.js';
import type { Pair } from '../../emit/verify/verifier.js';
import { verifyArtifact } from '../../emit/verify/verify.js';
import type { Resolver } from '../../resolve/resolver.js';
import { getDocument, getPointer, type TypedNode } from '../../resolve/typed-node.js';
import type { Project } from '../../workspace/project.js';

export interface Stage {
  value: Json;
  findings: Finding[];
  /** The source files that went into it. */
  files: Set<string>;
  /** Pairs every node of `value` with its source. That takes a second, slower verification. */
  getPairs(): readonly Pair[];
}

export type Emitter = (context: EmitContext) => EmitResult;

/** Runs `emit` and verifies the result. Throws an `EmitError`. */
export function runEmitter(
  { settings: { limits, rules }, store: { heap } }: Project,
  projectResolver: Resolver,
  entry: TypedNode,
  outputDirectory: string,
  emit: Emitter,
): Stage & EmitResult {
  heap.beforeBuildingOutput();
  const resolver = projectResolver.scopeToEntries([entry]);
  const result = emit({
    resolver,
    limits,
    outputDirectory,
    onMeasured: (bytes) => heap.beforeBuildingOutput(bytes),
    isTolerated: (code, path) => rules.getSeverity(code, path) !== 'error',
  });
  const verify = (isExhaustive: boolean) => {
    const verified = verifyArtifact(
      entry,
      result.value,
      result.allowedDifferences,
      resolver,
      outputDirectory,
      isExhaustive,
    );
    if ('finding' in verified) throw new EmitError([verified.finding]);
    return verified;
  };
  const { nameFindings } = verify(false);
  return { ...result, findings: [...result.findings, ...nameFindings], getPairs: once(() => verify(true).pairs) };
}

/** Joins the pairs of two stages, so that they lead from the sources to the result of the later one. */
export function composePairs(
  earlier: readonly Pair[],
  later: readonly Pick<Pair, 'source' | 'copy' | 'followed'>[],
): Pair[] {
  const byPointer = groupBy(earlier, ({ copy }) => getPointer(copy));
  return later
    .filter(({ source }) => getDocument(source).path !== '')
    .flatMap(({ source, copy, followed }) =>
      (byPointer.get(getPointer(source)) ?? []).map((pair) => ({ ...pair, copy, followed: pair.followed ?? followed })),
    );
}

/**
 * Maps a pointer into a stage's value to the source of the nearest value at or above it that has one, or to `fallback`.
 */
export function createSourceFinder(
  getPairs: () => readonly Pair[],
  fallback: TypedNode,
): (pointer: string) => Location {
  const getSources = once(
    () =>
      new Map(
        getPairs().flatMap(({ source, copy }) =>
          getDocument(source).path === '' ? [] : [[getPointer(copy), source] as const],
        ),
      ),
  );
  return (pointer) => {
    let ancestor = pointer;
    while (ancestor !== '' && !getSources().has(ancestor)) ancestor = ancestor.slice(0, ancestor.lastIndexOf('/'));
    return { ...getNodeLocation(getSources().get(ancestor) ?? fallback), atKey: true };
  };
}
