import { quote } from '../base/wording.js';
import { getReferenceLocation } from '../check/finding.js';
import type { Dialect } from '../dialects/types.js';
import { hasScheme, isFileUri } from '../uri/uri.js';
import type { Json } from '../document/value.js';
import { formatNode } from '../resolve/describe.js';
import { isMergePlaceholder } from '../resolve/merged-document.js';
import { collectReachableNodes } from '../resolve/reachable.js';
import { getReferenceText, getTarget, type Reference } from '../resolve/reference.js';
import { isApiRoot, type TypedNode } from '../resolve/typed-node.js';
import { CompoundBuilder, type CompoundOptions } from './compound/compound.js';
import { checkForEmptyResult } from './empty-result.js';
import type { PlacementOptions } from './place/placement-options.js';
import type { Plan, PlanOptions } from './plan/types.js';
import { getOutputDialect, layOutBundle, needsOnlyRoot } from './place/local-bundle.js';
import { createPlan } from './plan/planner.js';
import { SourceReader, EmitError, type EmitContext, type EmitResult } from './source-reader.js';
import { SizeEstimator } from './size-limit.js';
import type { AllowedDifferences } from './verify/allowed-differences.js';

export interface BundleSettings extends Omit<CompoundOptions, 'used'> {
  withId: boolean;
  withoutId: boolean;
  prune: boolean;
  as: Dialect | undefined;
  placement: PlacementOptions;
}

const NO_ALLOWED_CHANGES = { mergeSiblings: false, drop: new Set<string>(), cuts: new Set<Json>() };

function createUnembeddableError(reference: Reference): EmitError {
  const target = getTarget(reference);
  // `partOf` merges through references that no user wrote, so their text would mean nothing in a message.
  const reason =
    target && isMergePlaceholder(reference.owner.value)
      ? `"partOf" merges ${formatNode(target)} into another file`
      : `${quote(getReferenceText(reference))} leads to something else, such as a part of an API, a map of schemas or an example`;
  const message = `A compound document embeds whole schemas under their ids, but ${reason}.`;
  const hint = {
    text: 'Leave out --with-id, or move the target into a schema file of its own.',
    libraryText: 'Leave out the option withId, or move the target into a schema file of its own.',
  };
  return new EmitError([
    { code: 'cannot-preserve', severity: 'error', message, hint, location: getReferenceLocation(reference) },
  ]);
}

/** If the entry reaches something that cannot be embedded as a resource, returns `undefined`, or with `withId` throws. */
function buildCompoundBundle(
  entry: TypedNode,
  options: CompoundOptions & { withId: boolean },
  context: EmitContext,
): EmitResult | undefined {
  const reader = new SourceReader(context);
  const compound = reader.readUntilStable(() => CompoundBuilder.read(entry, reader, options));
  if (compound.unembeddable && options.withId) throw createUnembeddableError(compound.unembeddable);
  if (compound.unembeddable) return undefined;
  const findingsAndFiles = reader.finishOrThrow();
  const value = compound.build();
  new SizeEstimator().assertWithinLimits(value, entry, context);
  return {
    value,
    ...findingsAndFiles,
    allowedDifferences: {
      ...NO_ALLOWED_CHANGES,
      form: 'compound',
      dialect: entry.type.dialect,
      keepsDefinitions: !options.used && !options.flatten,
    },
  };
}

/**
 * Bundles the entry. There are two forms, and each is the other's fallback. Say `order.json` refers to `money.json`:
 *
 * 1. `order.json` has an absolute id: a compound document, which embeds `money.json` under its id.
 * 2. It has none, or `money.json` cannot be a resource (say, it is part of an API): only `#/...` references.
 * 3. It has none, but step 2 had to translate `money.json` from another draft, or could not: a compound document with
 *    made-up ids, which needs no translation. `--without-id` rules this out.
 *
 * With `--with-id`, the result is a compound document or an error.
 */
export function bundle(entry: TypedNode, settings: BundleSettings, context: EmitContext): EmitResult {
  const findUsedNodes = (wholeDocuments: boolean) =>
    settings.prune ? collectReachableNodes([entry], context.resolver, wholeDocuments) : undefined;
  const { id = '' } = entry.resource;
  const mayKeepIds = !settings.withoutId && !settings.as && !entry.parent && entry.type.dialect.family === 'schema';
  const prefersIds = mayKeepIds && (settings.withId || (hasScheme(id) && !isFileUri(id)));
  const tryCompoundBundle = (): EmitResult | undefined => {
    try {
      return buildCompoundBundle(entry, { ...settings, used: findUsedNodes(true) }, context);
    } catch (error) {
      // A compound document embeds each file's root, which may be broken though the entry does not use it.
      if (settings.prune && !settings.withId && error instanceof EmitError) return undefined;
      throw error;
    }
  };
  const preferred = prefersIds ? tryCompoundBundle() : undefined;
  if (preferred) return preferred;

  const reader = new SourceReader(context);
  const options: PlanOptions = {
    dialect: settings.as ?? getOutputDialect(entry, context),
    declaresDialect: settings.as !== undefined,
    inlining: false,
    mergeSiblings: false,
    drop: new Set(),
    used: findUsedNodes(false),
    ...(!settings.prune && { needsOnlyRoot: (plan: Plan) => needsOnlyRoot(plan, settings.placement) }),
  };
  const { plan, deferredError } = createPlan(entry, reader, options);
  const { findings, files } = reader.finishOrThrow();
  const untranslated = mayKeepIds && !prefersIds && (plan.isAdapted || deferredError) ? tryCompoundBundle() : undefined;
  if (untranslated) return untranslated;
  if (deferredError) throw deferredError;
  const allowedDifferences: AllowedDifferences = {
    ...NO_ALLOWED_CHANGES,
    form: 'local',
    inlinesPathItems: settings.placement.inlinesPathItems,
    dialect: options.dialect,
    keepsDefinitions: !settings.prune,
  };
  const laidOut = layOutBundle(plan, options, settings.placement, context);
  const emptyWarnings = settings.prune && isApiRoot(entry) ? checkForEmptyResult(plan) : [];
  return {
    ...laidOut,
    findings: [...findings, ...laidOut.findings, ...emptyWarnings],
    files,
    allowedDifferences,
  };
}
