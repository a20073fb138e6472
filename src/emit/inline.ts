import { plural } from '../base/wording.js';
import { findCycles, showChain } from '../check/cycles.js';
import { locationOfNode, locationOfReference, type Finding } from '../check/finding.js';
import type { Dialect } from '../dialects/types.js';
import { isObject, keysOf, objectOf, type Json } from '../document/value.js';
import { applies, type Reference } from '../resolve/reference.js';
import { encloses, objectAt, type TypedNode } from '../resolve/typed-node.js';
import { API_CONTENT_KEYS, assemble, fill, inliningOrder, writeAddresses } from './place/assemble.js';
import { type Fragment, type Link, type Plan, type PlanOptions } from './plan/types.js';
import { KeyPatterns } from './plan/key-patterns.js';
import { isPositional, Layout } from './place/layout.js';
import { artifactDialect } from './place/local-bundle.js';
import { makePlan } from './plan/planner.js';
import { fixSharedPositions } from './openapi/operation-refs.js';
import { Reader, Refusal, type EmitContext, type Emitted } from './source-reader.js';
import { Scale } from './size-limit.js';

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
function cyclesOf(cyclic: readonly Link[]): { reference: Reference; chain: string }[] {
  const references = cyclic.map(({ reference }) => reference);
  const found = findCycles(references).flatMap(({ chain }) =>
    chain.slice(0, 1).map((reference) => ({ reference, chain: showChain(chain) })),
  );
  return found.length > 0
    ? found
    : references.slice(0, 1).map((reference) => ({ reference, chain: showChain([reference]) }));
}

function recursionRefusal(cyclic: readonly Link[]): Refusal {
  const hint = {
    text: 'Pass --recursion keep to leave only the cyclic references, or --recursion cut with --max-depth.',
    libraryText:
      "Pass recursion: 'keep' to leave only the cyclic references, or recursion: 'cut' with the option maxDepth.",
  };
  return new Refusal(
    cyclesOf(cyclic).map(({ reference, chain }) => {
      const message = `These references are recursive, so inlining them would never end: ${chain}.`;
      return {
        code: 'recursive-ref',
        severity: 'error',
        message,
        hint,
        location: locationOfReference(reference),
        reference,
      };
    }),
  );
}

function cutWarnings(cyclic: readonly Link[], maxDepth: number): Finding[] {
  return cyclesOf(cyclic).map(({ reference, chain }) => ({
    code: 'recursion-cut',
    message: `Recursion is cut after ${plural(maxDepth, 'level')}, where {} takes over: ${chain}.`,
    hint: {
      text: 'The artifact allows more there, and under oneOf or not it may refuse more. --recursion keep loses nothing.',
      libraryText:
        "The artifact allows more there, and under oneOf or not it may refuse more. recursion: 'keep' loses nothing.",
    },
    location: locationOfReference(reference),
    reference,
  }));
}

/** A library of definitions inlines to nothing, which is right but rarely what was wanted. */
function emptinessWarning(entry: TypedNode, { root, dialect }: Plan): Finding[] {
  const keys = [...objectAt(entry).keys()];
  const isContent = (key: string): boolean =>
    dialect.constraints.has(key) ||
    (API_CONTENT_KEYS.includes(key) && keysOf(objectAt(entry).get(key) ?? null).length > 0);
  const holdsDefinitions = keys.some((key) => entry.type.fields.get(key)?.role === 'store');
  if (dialect.family === 'data' || !holdsDefinitions || root.links.length > 0 || keys.some(isContent)) return [];
  const message = 'The entry only holds definitions, and inlining leaves those out.';
  const hint = 'Name the one that you want, as in file.json#/$defs/name.';
  return [{ code: 'cannot-preserve', severity: 'warning', message, hint, location: locationOfNode(entry) }];
}

export function inline(entry: TypedNode, settings: InlineSettings, context: EmitContext): Emitted {
  const reader = new Reader(context);
  const options: PlanOptions = {
    dialect: settings.as ?? settings.dialect ?? artifactDialect(entry, context),
    inlining: true,
    mergeSiblings: settings.siblings === 'merge',
    drop: new KeyPatterns(settings.drop),
    keepsDefinitions: settings.keepDefinitions,
    declaresDialect: settings.as !== undefined,
    used: undefined,
  };
  const { plan, objection } = makePlan(entry, reader, options);
  const { findings, files } = reader.review();
  if (objection) throw objection;

  // An operation on its own has no channels to point at, so there even those references are inlined.
  const keepsWiring = !entry.parent && entry.type === entry.type.dialect.root;
  for (const link of plan.links) link.inline = applies(link.reference) && !(keepsWiring && isPositional(link));
  if (keepsWiring) fixSharedPositions(plan);
  const { cyclic } = inliningOrder(plan);
  const cuts = new Set(settings.recursion === 'cut' ? cyclic : []);
  if (cyclic.length > 0 && settings.recursion === 'fail') throw recursionRefusal(cyclic);
  for (const link of cyclic) link.inline = false;
  // A kept definition that refers to itself need not hold a copy of itself first.
  if (settings.keepDefinitions && settings.recursion === 'keep')
    for (const link of plan.root.links) if (encloses(link.to.node, link.reference.holder)) link.inline = false;
  const { order } = inliningOrder(plan);
  for (const link of cuts) link.inline = true;

  const layout = Layout.of(plan, context.resolver, {
    pointInside: false,
    pointAtDefinitions: settings.keepDefinitions,
    named: new Set(),
    hiddenRootKeys: new Set(),
  });
  writeAddresses(plan, layout, options, context.resolver);

  // Each round may follow one more recursive reference than the round before.
  const scale = new Scale();
  let outputs = new Map<Fragment, Json>();
  for (let round = 0; round <= (cuts.size > 0 ? settings.maxDepth : 0); round++) {
    const shallower = outputs;
    const current = (outputs = new Map<Fragment, Json>());
    const targetOf = (link: Link): Json => {
      const output = (cuts.has(link) ? shallower : current).get(link.to);
      return output === undefined ? objectOf() : output;
    };
    for (const fragment of order) {
      const output = fill(fragment, targetOf, options);
      current.set(fragment, output);
      scale.measure(output);
    }
  }
  const wrap = entry.type.kind === 'schema' && layout.definitions.length > 0 && isObject(outputs.get(plan.root));
  const value = assemble(plan, layout, (fragment) => outputs.get(fragment) ?? null, options, wrap);
  scale.enforce(value, entry, context);
  return {
    value,
    findings: [
      ...findings,
      ...cutWarnings([...cuts], settings.maxDepth),
      ...(settings.keepDefinitions ? [] : emptinessWarning(entry, plan)),
    ],
    files,
    terms: {
      ...options,
      form: 'inlined',
      keepsDefinitions: settings.keepDefinitions,
      cuts: new Set(Array.from(cuts, ({ reference }) => reference.holder.value)),
    },
  };
}
