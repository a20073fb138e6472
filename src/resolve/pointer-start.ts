// `#` does not always mean the file. When a file has no answer to a pointer, these documents may have one.
import { looksLikeSchema } from '../dialects/builder.js';
import { detectApiDialect, findDialect, isApi } from '../dialects/index.js';
import type { Dialect } from '../dialects/types.js';
import { toPointerFragment } from '../uri/json-pointer.js';
import { isContainer, isObject, getMember, getStringMember, type Json } from '../document/value.js';
import { findAmbiguity, Lookup } from './lookup.js';
import type { Failure, Outcome } from './reference.js';
import { Registry } from './registry.js';
import { isApiRoot, findNodeAt, type DocumentIndex, type Resource, type TypedNode } from './typed-node.js';
import type { MergedMember, MergedDocument } from './merged-document.js';

/** Where the walk along a reference's pointer starts. */
export interface PointerStart {
  status: 'start';
  isOfficial: boolean;
  uri: string;
  resource: Resource;
  node: TypedNode;
  tokens: string[];
  /** Set if its document was found by its URI alone. */
  isFoundByUri?: boolean;
  /** Set when the text alone does not lead here: the files that had a say. */
  viaFiles?: string[];
}

/** How many of the tokens lead somewhere. A `$ref` on the way may answer for all the rest. */
function countResolvedTokens({ node, tokens }: Pick<PointerStart, 'node' | 'tokens'>): number {
  let value = node.value;
  for (let depth = 0; depth < tokens.length; depth++) {
    const next = getMember(value, tokens[depth] ?? '');
    if (next === undefined) return depth > 0 && getStringMember(value, '$ref') !== undefined ? tokens.length : depth;
    value = next;
  }
  return tokens.length;
}

export function findMergedMemberNode(
  registry: Registry,
  { document, tokens }: MergedMember,
  dialect?: Dialect,
): TypedNode | undefined {
  // For an artifact, the whole's own file is its merged form.
  const current = registry.getDocuments(document.path)[document.number] ?? document;
  return findNodeAt(registry.getIndex(current, dialect).root, tokens);
}

/** A failure if different members claim this name of a whole. */
export function findMergeConflict(
  registry: Registry,
  { name }: MergedDocument,
  tokens: string[],
  claims: readonly MergedMember[],
): Failure | undefined {
  const claimants = claims.flatMap((claim) => findMergedMemberNode(registry, claim) ?? []);
  const failure = findAmbiguity(registry, claimants, name + toPointerFragment(tokens));
  return failure && { ...failure, isMergeConflict: true };
}

export function startInMergedDocument(
  registry: Registry,
  whole: MergedDocument,
  start: Omit<PointerStart, 'node'>,
  dialect: Dialect,
): PointerStart | Outcome {
  const { uri, resource, tokens } = start;
  const passed = whole.mainDocument ? [whole.name] : [];
  let value = whole.merged.root;
  let depth = 0;
  for (let next; (next = getMember(value, tokens[depth] ?? '')) !== undefined && depth < tokens.length;) {
    value = next;
    depth++;
    const claimed = isContainer(value) ? whole.mergedNames.get(value) : undefined;
    const [first] = claimed?.definitions ?? [];
    const node = first && findMergedMemberNode(registry, first, dialect);
    if (claimed && node)
      return (
        findMergeConflict(registry, whole, claimed.tokens, claimed.definitions) ?? {
          ...start,
          resource: node.resource,
          node,
          tokens: tokens.slice(depth),
          viaFiles: passed,
        }
      );
  }
  const [own] = whole.mainDocument ? registry.getDocuments(whole.name) : [];
  const root = own && registry.getIndex(own, dialect).root;
  if (root && (countResolvedTokens({ node: root, tokens }) === tokens.length || whole.partials.length === 0))
    return { ...start, resource: root.resource, node: root, viaFiles: passed };
  if (whole.unreadablePath !== undefined) return { status: 'unreadable', path: whole.unreadablePath };
  const merged = registry.getIndex(whole.merged, dialect).root;
  if (depth === tokens.length) return { ...start, node: merged, viaFiles: passed };
  const reached = findNodeAt(merged, tokens.slice(0, depth)) ?? merged;
  return {
    status: 'failed',
    code: 'unresolved-pointer',
    uri,
    resource,
    reached,
    rest: tokens.slice(depth),
    viaFiles: passed,
    isInMergedDocument: true,
  };
}

/** Whether nothing about the document says that it is a schema or an API. */
function isDataFile({ root, dialect, declaresDialect }: DocumentIndex): boolean {
  const metaSchema = getStringMember(root.value, '$schema');
  // Data often names the schema that describes it, for the editor's sake.
  if (declaresDialect && dialect.family !== 'data' && (metaSchema === undefined || findDialect(metaSchema)))
    return false;
  return !isApi(dialect) && !hasSchemaKeys(root.value) && root.type.kind !== 'collection';
}

function hasSchemaKeys(value: Json): boolean {
  return looksLikeSchema(value) || ['$defs', 'definitions', 'items'].some((key) => isObject(getMember(value, key)));
}

/** The outermost schema or API document around `holder`, in a file that is neither. */
function findEmbeddedRoot(holder: TypedNode): TypedNode | undefined {
  if (!isDataFile(holder.resource.index)) return undefined;
  let found: TypedNode | undefined;
  for (let at = holder; at.parent; at = at.parent) {
    const isRoot =
      hasSchemaKeys(at.value) || detectApiDialect(at.value) || getStringMember(at.value, '$schema') !== undefined;
    if (isRoot) found = at.type.kind === 'unknown' || at.type.kind === 'plain' ? at : undefined;
  }
  return found;
}

function containsKey(value: Json, key: string): boolean {
  return (
    getMember(value, key) !== undefined ||
    (isContainer(value) && [...value.values()].some((item) => containsKey(item, key)))
  );
}

/** An overlay's updates are merged into the document that it extends, and may add what they refer to. */
function startInOverlayTarget(
  registry: Registry,
  start: PointerStart,
  address: string | undefined,
): PointerStart | Outcome {
  const { resource, tokens } = start;
  const found =
    address && !registry.settings.forArtifacts
      ? new Lookup(registry, address, resource, resource.index.dialect, false, false).run()
      : undefined;
  if (found?.status !== 'resource') return { status: 'skipped' };
  const inTarget = { ...start, resource: found.resource, node: found.resource.root, viaFiles: [] };
  const missing = tokens[countResolvedTokens(inTarget)];
  const { root, path } = resource.index.document;
  const mayBeAdded = missing !== undefined && containsKey(root, tokens.at(-1) ?? '');
  return mayBeAdded ? { status: 'skipped', viaFiles: [path, found.resource.index.document.path] } : inTarget;
}

/** `start`, or where to start instead. `isBare` says that the reference has nothing before its `#`. */
export function choosePointerStart(
  registry: Registry,
  holder: TypedNode,
  start: PointerStart,
  isBare: boolean,
): PointerStart | Outcome {
  const { resource, tokens } = start;
  const { root, document } = resource.index;
  if (resource !== root.resource || start.node !== root) return start;
  const { extendsKeyword } = root.type.dialect;
  if (isBare && extendsKeyword && isApiRoot(root))
    return startInOverlayTarget(registry, start, getStringMember(root.value, extendsKeyword));
  const { mergedDocumentNames, findPartOf } = registry.settings;
  const ownWhole = mergedDocumentNames.length > 0 ? registry.findMergedDocument(document.path) : undefined;
  if (ownWhole?.partials.length) return startInMergedDocument(registry, ownWhole, start, holder.type.dialect);
  if (!isBare) return start;
  const depth = countResolvedTokens(start);
  if (depth === tokens.length) return start;
  const whole =
    mergedDocumentNames.length > 0
      ? registry.findMergedDocument(findPartOf(document.path)?.mergedName ?? '')
      : undefined;
  if (whole) return startInMergedDocument(registry, whole, start, holder.type.dialect);
  const node = findEmbeddedRoot(holder);
  return node && countResolvedTokens({ node, tokens }) > depth ? { ...start, node, viaFiles: [] } : start;
}
