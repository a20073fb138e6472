import { hasScheme, isFileUri } from '../document/uri.js';
import { reachable } from '../resolve/reachable.js';
import type { TypedNode } from '../resolve/typed-node.js';
import { Compound, type CompoundOptions } from './compound.js';
import type { PlanOptions } from './fragments.js';
import { artifactDialect, layOutBundle } from './local-bundle.js';
import { makePlan } from './plan.js';
import { Reader, type EmitContext, type Emitted } from './reader.js';
import { Scale } from './size.js';

export interface BundleSettings extends Omit<CompoundOptions, 'used'> {
  withoutId: boolean;
  prune: boolean;
}

function compoundBundle(entry: TypedNode, options: CompoundOptions, context: EmitContext): Emitted | undefined {
  const reader = new Reader(context);
  const compound = reader.settle(() => Compound.read(entry, reader, options));
  if (!compound.isPossible) return undefined;
  const verified = reader.verify();
  const value = compound.build();
  new Scale().enforce(value, entry, context.limits);
  return { value, ...verified };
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
  const mayKeepIds = !settings.withoutId && !entry.parent && entry.type.dialect.family === 'schema';
  const wantsIds = mayKeepIds && hasScheme(id) && !isFileUri(id);
  const withIds = (): Emitted | undefined => compoundBundle(entry, { ...settings, used: used(true) }, context);
  const preferred = wantsIds ? withIds() : undefined;
  if (preferred) return preferred;

  const reader = new Reader(context);
  const options: PlanOptions = {
    dialect: artifactDialect(entry, context),
    inlining: false,
    mergeSiblings: false,
    drop: new Set(),
    used: used(false),
  };
  const { plan, objection } = makePlan(entry, reader, options);
  const verified = reader.verify();
  const safer = mayKeepIds && !wantsIds && (plan.adapted || objection) ? withIds() : undefined;
  if (safer) return safer;
  if (objection) throw objection;
  return { value: layOutBundle(plan, options, context), ...verified };
}
