// Checks that each output and each document still builds, and that a bundle of the new files means what the old did.
import { SchemaRefError } from '../../base/error.js';
import { getNodeLocation, type Finding, type Location } from '../../check/finding.js';
import type { Output } from '../../config/outputs.js';
import { bundle, type BundleSettings } from '../../emit/bundle.js';
import { EmitError } from '../../emit/source-reader.js';
import { verifyArtifact } from '../../emit/verify/verify.js';
import { formatNode } from '../../resolve/describe.js';
import { getDocument, type TypedNode } from '../../resolve/typed-node.js';
import { parsePointer, percentDecode } from '../../uri/json-pointer.js';
import { applyPathMove } from '../../sources/pending.js';
import { getDirectory } from '../../uri/paths.js';
import { buildOutputs } from '../build/outputs.js';
import { collectAffectedFiles, listAffectedDocuments } from './affected.js';
import type { Difference } from './difference.js';
import type { Comparison, ProjectState } from './project-state.js';
import { containsPlace, findNode, findRelocatedNode, formatPlace, getLocationKey, relocate } from './relocation.js';

const PLAIN_BUNDLE: BundleSettings = {
  withId: false,
  withoutId: false,
  prune: false,
  flatten: false,
  explicitDialects: false,
  placement: {},
  as: undefined,
  getDefinitionKey: (id) => id,
};

function getEntryLocation({ entry, fragment }: Output): Location {
  const tokens = fragment.startsWith('/') ? parsePointer(percentDecode(fragment) ?? fragment) : [];
  return { path: entry, documentNumber: 0, tokens };
}

/** Pairs the outputs that one item of the config makes from one entry. Either side is unset if it has no such output. */
export function pairOutputs({ before, after, relocation }: Comparison): { old?: Output; current?: Output }[] {
  const getKey = ({ index, originsFor }: Output, entry: Location): string =>
    [index, originsFor === undefined, getLocationKey(entry)].join();
  const pairs = new Map<string, { old?: Output; current?: Output }>();
  for (const old of before.project.store.getDiscovery().outputs)
    pairs.set(getKey(old, relocate(getEntryLocation(old), relocation)), { old });
  for (const current of after.project.store.getDiscovery().outputs) {
    const key = getKey(current, getEntryLocation(current));
    pairs.set(key, { ...pairs.get(key), current });
  }
  return [...pairs.values()];
}

/** Returns the messages of the errors that keep these outputs from building. */
function listBuildErrors({ project }: ProjectState, outputs: readonly Output[]): string[] {
  try {
    buildOutputs(project, outputs);
    return [];
  } catch (error) {
    if (!(error instanceof SchemaRefError)) throw error;
    const errors = error.diagnostics.filter(({ severity }) => severity === 'error');
    return errors.length > 0 ? errors.map(({ file, message }) => `${file}: ${message}`) : [error.message];
  }
}

/** Finds an output that the next build would write over a source file that has moved there. */
function findOverwritingOutput({ before, after, relocation }: Comparison): Output | undefined {
  const { from, to } = relocation;
  const oldOutputs = new Set(before.project.store.getDiscovery().outputs.map((output) => output.to));
  return after.project.store.getDiscovery().outputs.find((output) => {
    const oldPath = applyPathMove(output.to, { from: to.path, to: from.path });
    const hasMoved = from.tokens.length === 0 && oldPath !== output.to;
    return hasMoved && !oldOutputs.has(oldPath) && before.project.store.locate(oldPath).status === 'file';
  });
}

export function* compareOutputs(comparison: Comparison): Generator<Difference> {
  const overwriting = findOverwritingOutput(comparison);
  if (overwriting)
    yield {
      message: `${overwriting.to} is an output, so the next build would overwrite it.`,
      remedy: 'Name another place.',
    };
  const affected = collectAffectedFiles(comparison);
  const pairs = pairOutputs(comparison).filter(({ old, current }) => !old || !current || affected.has(old.entry));
  const lost = pairs.find(({ current }) => !current)?.old;
  if (lost) {
    yield {
      message: `The output ${lost.to} would no longer be built, because "${lost.config.entry}" would not match its entry.`,
      remedy: 'Change "outputs" so that it covers the new place, or no longer covers the old one.',
    };
    return;
  }
  const errors = listBuildErrors(
    comparison.after,
    pairs.flatMap(({ current }) => current ?? []),
  );
  if (errors.length === 0) return;
  const oldErrors = listBuildErrors(
    comparison.before,
    pairs.flatMap(({ old }) => old ?? []),
  );
  const error = errors.find((message) => !oldErrors.includes(message)) ?? errors[0];
  if (errors.length > oldErrors.length)
    yield { message: `An output would no longer build. ${error}`, remedy: 'Name another place.' };
}

/** Whether a mismatch is the change that was asked for: a member that has left or arrived, or a link that follows it. */
function isAskedFor({ location }: Finding, { before, relocation: { from, to } }: Comparison): boolean {
  const members = (from.tokens.length > 0 ? [from, to] : []).flatMap((place) => [
    place,
    ...before.project.settings
      .listPartOf(place.path)
      .flatMap(({ mergedName, at }) => (at ? [{ path: mergedName, tokens: [...at, ...place.tokens] }] : [])),
  ]);
  // A mismatch in the member itself means that its content has changed, and nobody asked for that.
  const parents = members.map(({ path, tokens }) => ({ path, tokens: tokens.slice(0, -1) }));
  return [...parents, ...before.getLinks().map((link) => link.location)].some((place) =>
    containsPlace(location, place),
  );
}

/** Bundles `entry` from the files of `state`, and verifies the result against `source`, which is from before the edit. */
function findMismatch(
  source: TypedNode,
  entry: TypedNode,
  state: ProjectState,
  comparison: Comparison,
): Finding | undefined {
  const { limits, rules } = state.project.settings;
  const outputDirectory = getDirectory(getDocument(source).path);
  try {
    const { value, allowedDifferences } = bundle(entry, PLAIN_BUNDLE, {
      resolver: state.getArtifactResolver().scopeToEntries([entry]),
      limits,
      outputDirectory,
      onMeasured: (bytes) => state.project.store.heap.beforeBuildingOutput(bytes),
      isTolerated: (code, path) => rules.getSeverity(code, path) !== 'error',
    });
    const resolver = comparison.before.getArtifactResolver().scopeToEntries([source]);
    // After a definition has moved, its old name is missing or names something else. So compare only those in use.
    const keepsDefinitions = allowedDifferences.keepsDefinitions && comparison.relocation.from.tokens.length === 0;
    const result = verifyArtifact(
      source,
      value,
      { ...allowedDifferences, keepsDefinitions },
      resolver,
      outputDirectory,
    );
    return 'finding' in result && !isAskedFor(result.finding, comparison) ? result.finding : undefined;
  } catch (error) {
    if (!(error instanceof EmitError)) throw error;
    return error.findings.find(({ severity }) => severity === 'error') ?? error.findings[0];
  }
}

/** Lists what someone may bundle: the entries of outputs, and the documents that declare a dialect or are not a part. */
function listEntries(comparison: Comparison): TypedNode[] {
  const { before } = comparison;
  const resolver = before.getArtifactResolver();
  const { registry } = resolver;
  const affected = collectAffectedFiles(comparison);
  const isPart = (path: string): boolean =>
    before.getFileGraph().collectDependents([path], 1).size > 1 || registry.settings.listPartOf(path).length > 0;
  const roots = listAffectedDocuments(comparison)
    .filter((document) => registry.findDeclaredDialect(document) || !isPart(document.path))
    .map((document) => registry.getIndex(document).root);
  const entries = before.project.store
    .getDiscovery()
    .outputs.filter(({ entry }) => affected.has(entry))
    .flatMap((output) => findNode(resolver, getEntryLocation(output)) ?? []);
  return [...new Map([...entries, ...roots].map((node) => [getLocationKey(getNodeLocation(node)), node])).values()];
}

export function* compareDocuments(comparison: Comparison): Generator<Difference> {
  const { before, after, relocation } = comparison;
  for (const source of listEntries(comparison)) {
    const entry = findRelocatedNode(source, relocation, after.getArtifactResolver());
    const mismatch = entry && findMismatch(source, entry, after, comparison);
    // What could not be bundled before the edit gives nothing to compare with.
    if (!mismatch || findMismatch(source, source, before, comparison)) continue;
    yield {
      message: `A bundle of ${formatNode(source)} would change at ${formatPlace(mismatch.location)}. ${mismatch.message}`,
      remedy: 'Keep the name and the dialect of what moves, or move it by hand.',
      mismatchAt: mismatch.location,
    };
    return;
  }
}
