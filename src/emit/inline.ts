import { formatCount } from '../base/wording.js';
import { findCycles, formatChain } from '../check/cycles.js';
import { getReferenceLocation, type Finding } from '../check/finding.js';
import type { Dialect } from '../dialects/types.js';
import { isObject, createObject, type Json } from '../document/value.js';
import { appliesTarget, type Reference } from '../resolve/reference.js';
import { getIdentity, isAncestorOf, type TypedNode } from '../resolve/typed-node.js';
import { assemble, fillTemplate, computeInliningOrder, writePointers } from './place/assemble.js';
import { checkForEmptyResult } from './empty-result.js';
import { type Copy, type Link, type Plan, type PlanOptions } from './plan/types.js';
import { KeyPatterns } from './plan/key-patterns.js';
import { isPositional, Layout } from './place/layout.js';
import { requireChosenName, type ChosenNames } from './place/placement-options.js';
import { getOutputDialect } from './place/local-bundle.js';
import { createPlan } from './plan/planner.js';
import { preserveSharedPositions } from './openapi/operation-refs.js';
import { SourceReader, EmitError, type EmitContext, type EmitResult } from './source-reader.js';
import { SizeEstimator } from './size-limit.js';

export interface InlineSettings {
  recursion: 'fail' | 'keep' | 'cut';
  /** With `cut`: how many recursive references are followed along any one path. */
  maxDepth: number;
  siblings: 'spec' | 'merge';
  drop: readonly string[];
  /** Write the schemas in this dialect rather than the entry's. */
  dialect?: Dialect;
  /** Like `dialect`, but the root also declares the dialect in `$schema`. */
  as?: Dialect | undefined;
  keepDefinitions: boolean;
  chosenNames?: ChosenNames;
}

/** Returns the first reference of each cycle, with the whole cycle formatted for a message. */
function describeCycles(cyclic: readonly Link[]): { reference: Reference; chain: string }[] {
  const references = cyclic.map(({ reference }) => reference);
  const found = findCycles(references).flatMap(({ chain }) =>
    chain.slice(0, 1).map((reference) => ({ reference, chain: formatChain(chain) })),
  );
  return found.length > 0
    ? found
    : references.slice(0, 1).map((reference) => ({ reference, chain: formatChain([reference]) }));
}

function createRecursionError(cyclic: readonly Link[]): EmitError {
  const hint = {
    text: 'Pass --recursion keep to leave only the cyclic references, or --recursion cut with --max-depth.',
    libraryText:
      "Pass recursion: 'keep' to leave only the cyclic references, or recursion: 'cut' with the option maxDepth.",
  };
  return new EmitError(
    describeCycles(cyclic).map(({ reference, chain }) => {
      const message = `These references are recursive, so inlining them would never end: ${chain}.`;
      return {
        code: 'recursive-ref',
        severity: 'error',
        message,
        hint,
        location: getReferenceLocation(reference),
        reference,
      };
    }),
  );
}

function createCutWarnings(cyclic: readonly Link[], maxDepth: number): Finding[] {
  const effect = 'The artifact accepts any value there. Under "oneOf" or "not", that can make it reject valid data.';
  return describeCycles(cyclic).map(({ reference, chain }) => ({
    code: 'recursion-cut',
    message: `Recursion is cut after ${formatCount(maxDepth, 'level')}, and deeper references are replaced by {}: ${chain}.`,
    hint: {
      text: `${effect} --recursion keep loses nothing.`,
      libraryText: `${effect} recursion: 'keep' loses nothing.`,
    },
    location: getReferenceLocation(reference),
    reference,
  }));
}

/**
 * Returns the links by which the entry includes its own sections of definitions, as in `components: { $ref }`, or
 * the root that holds them.
 */
function collectSectionLinks({ root }: Plan): Set<Link> {
  const isSection = ({ reference: { owner } }: Link): boolean =>
    owner.parent?.type.kind !== 'collection' && owner.parent?.type.fields.get(owner.key)?.role === 'store';
  const isRoot = ({ owner }: Link): boolean => owner === root.template && root.node.type.kind !== 'schema';
  const links = new Set(root.links.filter((link) => isSection(link) || isRoot(link)));
  for (const { to } of links)
    for (const link of to.links) if (isSection(link) || link.owner === to.template) links.add(link);
  return links;
}

/** Keeps the references of each cycle. A section must hold its definitions itself, so it is inlined if it can be. */
function keepCyclicLinks(plan: Plan, cyclic: readonly Link[]): void {
  const sectionLinks = collectSectionLinks(plan);
  for (const link of cyclic) link.inline = sectionLinks.has(link);
  if (sectionLinks.size > 0) for (const link of computeInliningOrder(plan).cyclic) link.inline = false;
}

/** Replaces each reference with its target. `settings.recursion` decides what happens to references in a cycle. */
export function inline(entry: TypedNode, settings: InlineSettings, context: EmitContext): EmitResult {
  const reader = new SourceReader(context);
  const options: PlanOptions = {
    dialect: settings.as ?? settings.dialect ?? getOutputDialect(entry, context),
    inlining: true,
    mergeSiblings: settings.siblings === 'merge',
    drop: new KeyPatterns(settings.drop),
    keepsDefinitions: settings.keepDefinitions,
    declaresDialect: settings.as !== undefined,
    used: undefined,
  };
  const { plan, deferredError } = createPlan(entry, reader, options);
  const { findings, files } = reader.finishOrThrow();
  if (deferredError) throw deferredError;

  // A whole document keeps the references that name a position, such as an AsyncAPI operation's `channel`. An operation
  // on its own has no channels to point at, so there they are inlined too.
  const keepsPositionalLinks = !entry.parent && entry.type === entry.type.dialect.root;
  for (const link of plan.links)
    link.inline = appliesTarget(link.reference) && !(keepsPositionalLinks && isPositional(link));
  if (keepsPositionalLinks) preserveSharedPositions(plan);
  const { cyclic } = computeInliningOrder(plan);
  const cuts = new Set(settings.recursion === 'cut' ? cyclic : []);
  if (cyclic.length > 0 && settings.recursion === 'fail') throw createRecursionError(cyclic);
  keepCyclicLinks(plan, cyclic);
  // A kept definition that refers to itself keeps that reference, instead of first inlining one copy of itself.
  if (settings.keepDefinitions && settings.recursion === 'keep')
    for (const link of plan.root.links) if (isAncestorOf(link.to.node, link.reference.owner)) link.inline = false;
  // The order is computed without the cut links, so that it has no cycles.
  const { order } = computeInliningOrder(plan);
  for (const link of cuts) link.inline = true;

  const { chosenNames } = settings;
  const layout = Layout.compute(plan, context.resolver, {
    ...(chosenNames && { chosenNames }),
    pointInside: false,
    pointAtDefinitions: settings.keepDefinitions,
    namedLinks: new Set(),
    hiddenRootKeys: new Set(),
  });
  // A target that is inlined everywhere needs no name. One that the entry does not reach at all is a mistake.
  const [components, copied] = [layout.listComponents(), new Set(plan.copies.map(({ node }) => getIdentity(node)))];
  for (const [identity, chosen] of chosenNames ?? [])
    if (!copied.has(identity) || components.some(({ source }) => getIdentity(source) === identity))
      requireChosenName(chosen, components);
  const pointerWarnings = writePointers(plan, layout, options, context.resolver);

  // Each round inlines one more level of recursion: a cut link gets the previous round's output, or `{}` at first.
  const sizes = new SizeEstimator();
  let outputs = new Map<Copy, Json>();
  for (let round = 0; round <= (cuts.size > 0 ? settings.maxDepth : 0); round++) {
    const previous = outputs;
    const current = new Map<Copy, Json>();
    const getTargetOutput = (link: Link): Json => {
      const output = (cuts.has(link) ? previous : current).get(link.to);
      return output === undefined ? createObject() : output;
    };
    for (const copy of order) {
      const output = fillTemplate(copy, getTargetOutput, options);
      current.set(copy, output);
      sizes.measure(output);
    }
    outputs = current;
  }
  const wrapsRootReference =
    entry.type.kind === 'schema' && layout.definitions.length > 0 && isObject(outputs.get(plan.root));
  const value = assemble(plan, layout, (copy) => outputs.get(copy) ?? null, options, wrapsRootReference);
  sizes.assertWithinLimits(value, entry, context);
  return {
    value,
    findings: [
      ...findings,
      ...pointerWarnings,
      ...createCutWarnings([...cuts], settings.maxDepth),
      ...(settings.keepDefinitions ? [] : checkForEmptyResult(plan)),
    ],
    files,
    allowedDifferences: {
      ...options,
      form: 'inlined',
      keepsDefinitions: settings.keepDefinitions,
      cuts: new Set(Array.from(cuts, ({ reference }) => reference.owner.value)),
    },
  };
}
