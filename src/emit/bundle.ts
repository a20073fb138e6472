import type { Dialect } from '../dialects/types.js';
import { hasScheme, isFileUri } from '../uri/uri.js';
import type { Json } from '../document/value.js';
import { reachable } from '../resolve/reachable.js';
import type { TypedNode } from '../resolve/typed-node.js';
import { Compound, type CompoundOptions } from './compound/compound.js';
import type { PlanOptions } from './plan/types.js';
import { artifactDialect, layOutBundle, needsOnlyRoot } from './place/local-bundle.js';
import { makePlan } from './plan/planner.js';
import { Reader, Refusal, type EmitContext, type Emitted } from './source-reader.js';
import { Scale } from './size-limit.js';
import type { Terms } from './verify/allowed-differences.js';

export interface BundleSettings extends Omit<CompoundOptions, 'used'> {
  withoutId: boolean;
  prune: boolean;
  as: Dialect | undefined;
  namesByTitle: boolean;
}

const UNCHANGED = { mergeSiblings: false, drop: new Set<string>(), cuts: new Set<Json>() };

function compoundBundle(entry: TypedNode, options: CompoundOptions, context: EmitContext): Emitted | undefined {
  const reader = new Reader(context);
  const compound = reader.settle(() => Compound.read(entry, reader, options));
  if (!compound.isPossible) return undefined;
  const reviewed = reader.review();
  const value = compound.build();
  new Scale().enforce(value, entry, context);
  return {
    value,
    ...reviewed,
    terms: {
      ...UNCHANGED,
      form: 'compound',
      dialect: entry.type.dialect,
      keepsDefinitions: !options.used && !options.flatten,
    },
  };
}

/**
 * There are two forms, and each is the other's fallback. Say `order.json` refers to `money.json`:
 *
 * 1. `order.json` has an absolute id: a compound document, which embeds `money.json` under its id.
 * 2. It has none, or `money.json` cannot be a resource (say, it is part of an API): only `#/...` references.
 * 3. It has none, but step 2 had to translate `money.json` from another draft, or could not: a compound document with
 *    made-up ids, which needs no translation. `--without-id` rules this out.
 */
export function bundle(entry: TypedNode, settings: BundleSettings, context: EmitContext): Emitted {
  const used = (wholeDocuments: boolean) =>
    settings.prune ? reachable([entry], context.resolver, wholeDocuments) : undefined;
  const { id = '' } = entry.resource;
  const mayKeepIds = !settings.withoutId && !settings.as && !entry.parent && entry.type.dialect.family === 'schema';
  const wantsIds = mayKeepIds && hasScheme(id) && !isFileUri(id);
  const withIds = (): Emitted | undefined => {
    try {
      return compoundBundle(entry, { ...settings, used: used(true) }, context);
    } catch (error) {
      // A compound document embeds each file's root, which may be broken though the entry does not use it.
      if (settings.prune && error instanceof Refusal) return undefined;
      throw error;
    }
  };
  const preferred = wantsIds ? withIds() : undefined;
  if (preferred) return preferred;

  const reader = new Reader(context);
  const options: PlanOptions = {
    dialect: settings.as ?? artifactDialect(entry, context),
    declaresDialect: settings.as !== undefined,
    namesByTitle: settings.namesByTitle,
    inlining: false,
    mergeSiblings: false,
    drop: new Set(),
    used: used(false),
    ...(!settings.prune && { needsOnlyRoot }),
  };
  const { plan, objection } = makePlan(entry, reader, options);
  const reviewed = reader.review();
  const safer = mayKeepIds && !wantsIds && (plan.adapted || objection) ? withIds() : undefined;
  if (safer) return safer;
  if (objection) throw objection;
  const terms: Terms = { ...UNCHANGED, form: 'local', dialect: options.dialect, keepsDefinitions: !settings.prune };
  return { value: layOutBundle(plan, options, context), ...reviewed, terms };
}
