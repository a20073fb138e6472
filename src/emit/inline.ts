import { formatCount } from '../base/wording.js';
import { findCycles, formatChain } from '../check/cycles.js';
import { getNodeLocation, getReferenceLocation, type Finding } from '../check/finding.js';
import type { Dialect } from '../dialects/types.js';
import { isObject, listKeys, createObject, type Json } from '../document/value.js';
import { appliesTarget, type Reference } from '../resolve/reference.js';
import { isAncestorOf, getObjectOrEmpty, type TypedNode } from '../resolve/typed-node.js';
import { API_CONTENT_KEYS, assemble, fillTemplate, computeInliningOrder, writePointers } from './place/assemble.js';
import { type Copy, type Link, type Plan, type PlanOptions } from './plan/types.js';
import { KeyPatterns } from './plan/key-patterns.js';
import { isPositional, Layout } from './place/layout.js';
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
  /** The same, and say so in `$schema`. */
  as?: Dialect | undefined;
  keepDefinitions: boolean;
}

/** The first reference of each cycle, with its chain. */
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
  return describeCycles(cyclic).map(({ reference, chain }) => ({
    code: 'recursion-cut',
    message: `Recursion is cut after ${formatCount(maxDepth, 'level')}, where {} takes over: ${chain}.`,
    hint: {
      text: 'The artifact allows more there, and under oneOf or not it may refuse more. --recursion keep loses nothing.',
      libraryText:
        "The artifact allows more there, and under oneOf or not it may refuse more. recursion: 'keep' loses nothing.",
    },
    location: getReferenceLocation(reference),
    reference,
  }));
}

/** A library of definitions inlines to nothing, which is right but rarely what was wanted. */
function checkForEmptyResult(entry: TypedNode, { root, dialect }: Plan): Finding[] {
  const keys = [...getObjectOrEmpty(entry).keys()];
  const isContent = (key: string): boolean =>
    dialect.constraints.has(key) ||
    (API_CONTENT_KEYS.includes(key) && listKeys(getObjectOrEmpty(entry).get(key) ?? null).length > 0);
  const holdsDefinitions = keys.some((key) => entry.type.fields.get(key)?.role === 'store');
  if (dialect.family === 'data' || !holdsDefinitions || root.links.length > 0 || keys.some(isContent)) return [];
  const message = 'The entry only holds definitions, and inlining leaves those out.';
  const hint = 'Name the one that you want, as in file.json#/$defs/name.';
  return [{ code: 'cannot-preserve', severity: 'warning', message, hint, location: getNodeLocation(entry) }];
}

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

  // An operation on its own has no channels to point at, so there even those references are inlined.
  const keepsWiring = !entry.parent && entry.type === entry.type.dialect.root;
  for (const link of plan.links) link.inline = appliesTarget(link.reference) && !(keepsWiring && isPositional(link));
  if (keepsWiring) preserveSharedPositions(plan);
  const { cyclic } = computeInliningOrder(plan);
  const cuts = new Set(settings.recursion === 'cut' ? cyclic : []);
  if (cyclic.length > 0 && settings.recursion === 'fail') throw createRecursionError(cyclic);
  for (const link of cyclic) link.inline = false;
  // A kept definition that refers to itself need not hold a copy of itself first.
  if (settings.keepDefinitions && settings.recursion === 'keep')
    for (const link of plan.root.links) if (isAncestorOf(link.to.node, link.reference.owner)) link.inline = false;
  const { order } = computeInliningOrder(plan);
  for (const link of cuts) link.inline = true;

  const layout = Layout.compute(plan, context.resolver, {
    pointInside: false,
    pointAtDefinitions: settings.keepDefinitions,
    namedLinks: new Set(),
    hiddenRootKeys: new Set(),
  });
  writePointers(plan, layout, options, context.resolver);

  // Each round may follow one more recursive reference than the round before.
  const scale = new SizeEstimator();
  let outputs = new Map<Copy, Json>();
  for (let round = 0; round <= (cuts.size > 0 ? settings.maxDepth : 0); round++) {
    const shallower = outputs;
    const current = (outputs = new Map<Copy, Json>());
    const targetOf = (link: Link): Json => {
      const output = (cuts.has(link) ? shallower : current).get(link.to);
      return output === undefined ? createObject() : output;
    };
    for (const fragment of order) {
      const output = fillTemplate(fragment, targetOf, options);
      current.set(fragment, output);
      scale.measure(output);
    }
  }
  const wrap = entry.type.kind === 'schema' && layout.definitions.length > 0 && isObject(outputs.get(plan.root));
  const value = assemble(plan, layout, (fragment) => outputs.get(fragment) ?? null, options, wrap);
  scale.assertWithinLimits(value, entry, context);
  return {
    value,
    findings: [
      ...findings,
      ...createCutWarnings([...cuts], settings.maxDepth),
      ...(settings.keepDefinitions ? [] : checkForEmptyResult(entry, plan)),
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
