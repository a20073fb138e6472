// `#` does not always mean the file. When a file has no answer to a pointer, these documents may have one.
import { looksLikeSchema } from '../dialects/builder.js';
import { apiDialect, findDialect, isApi } from '../dialects/index.js';
import type { Dialect } from '../dialects/types.js';
import { pointerFragment } from '../uri/json-pointer.js';
import { isContainer, isObject, member, stringMember, type Json } from '../document/value.js';
import { ambiguity, Lookup } from './lookup.js';
import type { Failure, Outcome } from './reference.js';
import { Registry } from './registry.js';
import { isApiRoot, nodeAt, type DocumentIndex, type Resource, type TypedNode } from './typed-node.js';
import type { MergedMember, Whole } from './wholes.js';

/** Where the walk along a reference's pointer starts. */
export interface Start {
  status: 'start';
  official: boolean;
  uri: string;
  resource: Resource;
  node: TypedNode;
  tokens: string[];
  /** Set if its document was found by its URI alone. */
  isByUri?: boolean;
  /** Set when the text alone does not lead here: the files that had a say. */
  passed?: string[];
}

/** How many of the tokens lead somewhere. A `$ref` on the way may answer for all the rest. */
function depthReached({ node, tokens }: Pick<Start, 'node' | 'tokens'>): number {
  let value = node.value;
  for (let depth = 0; depth < tokens.length; depth++) {
    const next = member(value, tokens[depth] ?? '');
    if (next === undefined) return depth > 0 && stringMember(value, '$ref') !== undefined ? tokens.length : depth;
    value = next;
  }
  return tokens.length;
}

export function claimedNode(
  registry: Registry,
  { document, tokens }: MergedMember,
  dialect?: Dialect,
): TypedNode | undefined {
  // For an artifact, the whole's own file is its merged form.
  const current = registry.documentsOf(document.path)[document.number] ?? document;
  return nodeAt(registry.indexFor(current, dialect).root, tokens);
}

/** A failure if different members claim this name of a whole. */
export function mergeConflict(
  registry: Registry,
  { name }: Whole,
  tokens: string[],
  claims: readonly MergedMember[],
): Failure | undefined {
  const claimants = claims.flatMap((claim) => claimedNode(registry, claim) ?? []);
  const failure = ambiguity(registry, claimants, name + pointerFragment(tokens));
  return failure && { ...failure, isMerge: true };
}

export function inWhole(
  registry: Registry,
  whole: Whole,
  start: Omit<Start, 'node'>,
  dialect: Dialect,
): Start | Outcome {
  const { uri, resource, tokens } = start;
  const passed = whole.own ? [whole.name] : [];
  let value = whole.merged.root;
  let depth = 0;
  for (let next; (next = member(value, tokens[depth] ?? '')) !== undefined && depth < tokens.length;) {
    value = next;
    depth++;
    const claimed = isContainer(value) ? whole.claims.get(value) : undefined;
    const [first] = claimed?.claimants ?? [];
    const node = first && claimedNode(registry, first, dialect);
    if (claimed && node)
      return (
        mergeConflict(registry, whole, claimed.tokens, claimed.claimants) ?? {
          ...start,
          resource: node.resource,
          node,
          tokens: tokens.slice(depth),
          passed,
        }
      );
  }
  const [own] = whole.own ? registry.documentsOf(whole.name) : [];
  const root = own && registry.indexFor(own, dialect).root;
  if (root && (depthReached({ node: root, tokens }) === tokens.length || whole.parts.length === 0))
    return { ...start, resource: root.resource, node: root, passed };
  if (whole.unreadable !== undefined) return { status: 'unreadable', path: whole.unreadable };
  const merged = registry.indexFor(whole.merged, dialect).root;
  if (depth === tokens.length) return { ...start, node: merged, passed };
  const reached = nodeAt(merged, tokens.slice(0, depth)) ?? merged;
  return {
    status: 'failed',
    code: 'unresolved-pointer',
    uri,
    resource,
    reached,
    rest: tokens.slice(depth),
    passed,
    isInWhole: true,
  };
}

/** Whether nothing about the document says that it is a schema or an API. */
function isDataFile({ root, dialect, declared }: DocumentIndex): boolean {
  const metaSchema = stringMember(root.value, '$schema');
  // Data often names the schema that describes it, for the editor's sake.
  if (declared && dialect.family !== 'data' && (metaSchema === undefined || findDialect(metaSchema))) return false;
  return !isApi(dialect) && !holdsSchemaKeys(root.value) && root.type.kind !== 'collection';
}

function holdsSchemaKeys(value: Json): boolean {
  return looksLikeSchema(value) || ['$defs', 'definitions', 'items'].some((key) => isObject(member(value, key)));
}

/** The outermost schema or API document around `holder`, in a file that is neither. */
function embeddedRoot(holder: TypedNode): TypedNode | undefined {
  if (!isDataFile(holder.resource.index)) return undefined;
  let found: TypedNode | undefined;
  for (let at = holder; at.parent; at = at.parent) {
    const isRoot = holdsSchemaKeys(at.value) || apiDialect(at.value) || stringMember(at.value, '$schema') !== undefined;
    if (isRoot) found = at.type.kind === 'unknown' || at.type.kind === 'plain' ? at : undefined;
  }
  return found;
}

function hasKey(value: Json, key: string): boolean {
  return (
    member(value, key) !== undefined || (isContainer(value) && [...value.values()].some((item) => hasKey(item, key)))
  );
}

/** An overlay's updates are merged into the document that it extends, and may add what they refer to. */
function inOverlayTarget(registry: Registry, start: Start, address: string | undefined): Start | Outcome {
  const { resource, tokens } = start;
  const found =
    address && !registry.settings.forArtifacts
      ? new Lookup(registry, address, resource, resource.index.dialect, false, false).run()
      : undefined;
  if (found?.status !== 'resource') return { status: 'skipped' };
  const inTarget = { ...start, resource: found.resource, node: found.resource.root, passed: [] };
  const missing = tokens[depthReached(inTarget)];
  const { root, path } = resource.index.document;
  const mayBeAdded = missing !== undefined && hasKey(root, tokens.at(-1) ?? '');
  return mayBeAdded ? { status: 'skipped', passed: [path, found.resource.index.document.path] } : inTarget;
}

/** `start`, or where to start instead. `isBare` says that the reference has nothing before its `#`. */
export function rehosted(registry: Registry, holder: TypedNode, start: Start, isBare: boolean): Start | Outcome {
  const { resource, tokens } = start;
  const { root, document } = resource.index;
  if (resource !== root.resource || start.node !== root) return start;
  const { extendsKeyword } = root.type.dialect;
  if (isBare && extendsKeyword && isApiRoot(root))
    return inOverlayTarget(registry, start, stringMember(root.value, extendsKeyword));
  const { wholes, membershipOf } = registry.settings;
  const ownWhole = wholes.length > 0 ? registry.wholeNamed(document.path) : undefined;
  if (ownWhole?.parts.length) return inWhole(registry, ownWhole, start, holder.type.dialect);
  if (!isBare) return start;
  const depth = depthReached(start);
  if (depth === tokens.length) return start;
  const whole = wholes.length > 0 ? registry.wholeNamed(membershipOf(document.path)?.whole ?? '') : undefined;
  if (whole) return inWhole(registry, whole, start, holder.type.dialect);
  const node = embeddedRoot(holder);
  return node && depthReached({ node, tokens }) > depth ? { ...start, node, passed: [] } : start;
}
