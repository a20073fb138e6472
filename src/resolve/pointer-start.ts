// Chooses the node from which a JSON Pointer is evaluated. `#` usually means the root of the resource, but it can also
// mean a merged document, the target of an overlay, or a schema that is embedded in a data file.
import { looksLikeSchema } from '../dialects/builder.js';
import { detectApiDialect, findDialect, isApi } from '../dialects/index.js';
import type { Dialect } from '../dialects/types.js';
import { getMember, getStringMember, isContainer, isObject, type Json } from '../document/value.js';
import { toPointerFragment } from '../uri/json-pointer.js';
import { findAddedValue } from './json-patch.js';
import { findAmbiguity, Lookup } from './lookup.js';
import type { MergedDocument, MergedMember } from './merged-document.js';
import type { Failure, Outcome } from './reference.js';
import type { Registry } from './registry.js';
import { findNodeAt, isApiRoot, type DocumentIndex, type Resource, type TypedNode } from './typed-node.js';

/** The node at which a reference's pointer starts, and the tokens to follow from there. */
export interface PointerStart {
  status: 'start';
  /** True if the resource is one of the built-in official meta-schemas. */
  isOfficial: boolean;
  uri: string;
  resource: Resource;
  node: TypedNode;
  tokens: string[];
  /** See `Lookup.isFoundByUri`. */
  isFoundByUri?: boolean;
  /** Set if the pointer starts somewhere other than the reference says. Lists other files that were read to decide. */
  viaFiles?: string[];
}

/** Counts the leading tokens that resolve. If they stop at a `$ref`, all count, since its target may have the rest. */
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
  // When building an artifact, `getDocuments` returns the merged form of the main document.
  const current = registry.getDocuments(document.path)[document.number] ?? document;
  return findNodeAt(registry.getIndex(current, dialect).root, tokens);
}

/** Returns a failure if the definitions of one name in a merged document differ. */
export function findMergeConflict(
  registry: Registry,
  { name }: MergedDocument,
  tokens: string[],
  definitions: readonly MergedMember[],
): Failure | undefined {
  const nodes = definitions.flatMap((definition) => findMergedMemberNode(registry, definition) ?? []);
  const failure = findAmbiguity(registry, nodes, name + toPointerFragment(tokens));
  return failure && { ...failure, isMergeConflict: true };
}

/**
 * Evaluates a pointer in a merged document. A pointer that reaches a placeholder continues in the partial file that
 * defines it: `#/components/schemas/Sku/type` -> `types/base.yaml#/Sku`, with `type` left to follow.
 */
export function startInMergedDocument(
  registry: Registry,
  mergedDocument: MergedDocument,
  start: Omit<PointerStart, 'node'>,
  dialect: Dialect,
): PointerStart | Outcome {
  const { uri, resource, tokens } = start;
  const viaFiles = mergedDocument.mainDocument ? [mergedDocument.name] : [];
  let value = mergedDocument.merged.root;
  let depth = 0;
  for (const token of tokens) {
    const next = getMember(value, token);
    if (next === undefined) break;
    value = next;
    depth++;
    const mergedName = isContainer(value) ? mergedDocument.mergedNames.get(value) : undefined;
    const [first] = mergedName?.definitions ?? [];
    const node = first && findMergedMemberNode(registry, first, dialect);
    if (mergedName && node)
      return (
        findMergeConflict(registry, mergedDocument, mergedName.tokens, mergedName.definitions) ?? {
          ...start,
          resource: node.resource,
          node,
          tokens: tokens.slice(depth),
          viaFiles,
        }
      );
  }
  const [mainDocument] = mergedDocument.mainDocument ? registry.getDocuments(mergedDocument.name) : [];
  const root = mainDocument && registry.getIndex(mainDocument, dialect).root;
  if (root && (countResolvedTokens({ node: root, tokens }) === tokens.length || mergedDocument.partials.length === 0))
    return { ...start, resource: root.resource, node: root, viaFiles };
  if (mergedDocument.unreadablePath !== undefined) return { status: 'unreadable', path: mergedDocument.unreadablePath };
  const merged = registry.getIndex(mergedDocument.merged, dialect).root;
  if (depth === tokens.length) return { ...start, node: merged, viaFiles };
  const reached = findNodeAt(merged, tokens.slice(0, depth)) ?? merged;
  return {
    status: 'failed',
    code: 'unresolved-pointer',
    uri,
    resource,
    reached,
    rest: tokens.slice(depth),
    viaFiles,
    isInMergedDocument: true,
  };
}

/** True if nothing marks the document as a schema or an API document. */
function isDataFile({ root, dialect, declaresDialect }: DocumentIndex): boolean {
  const metaSchema = getStringMember(root.value, '$schema');
  // Data files often have a `$schema` for editor support, so an unknown `$schema` does not make the file a schema.
  if (declaresDialect && dialect.family !== 'data' && (metaSchema === undefined || findDialect(metaSchema)))
    return false;
  return !isApi(dialect) && !hasSchemaKeys(root.value) && root.type.kind !== 'collection';
}

function hasSchemaKeys(value: Json): boolean {
  return looksLikeSchema(value) || ['$defs', 'definitions', 'items'].some((key) => isObject(getMember(value, key)));
}

/** In a data file, returns the outermost schema or API document that encloses `owner`. */
function findEmbeddedRoot(owner: TypedNode): TypedNode | undefined {
  if (!isDataFile(owner.resource.index)) return undefined;
  let found: TypedNode | undefined;
  for (let node = owner; node.parent; node = node.parent) {
    const isRoot =
      hasSchemaKeys(node.value) || detectApiDialect(node.value) || getStringMember(node.value, '$schema') !== undefined;
    if (isRoot) found = node.type.kind === 'unknown' || node.type.kind === 'plain' ? node : undefined;
  }
  return found;
}

function containsKey(value: Json, key: string): boolean {
  return (
    getMember(value, key) !== undefined ||
    (isContainer(value) && [...value.values()].some((item) => containsKey(item, key)))
  );
}

/** In an overlay, `#` means the document it extends. Skips the reference if that is missing or may gain the target. */
function startInOverlayTarget(
  registry: Registry,
  start: PointerStart,
  targetUri: string | undefined,
): PointerStart | Outcome {
  const { resource, tokens } = start;
  const found =
    targetUri && !registry.settings.forArtifacts
      ? new Lookup(registry, targetUri, resource, resource.index.dialect).run()
      : undefined;
  if (found?.status !== 'resource') return { status: 'skipped' };
  const inTarget = { ...start, resource: found.resource, node: found.resource.root, viaFiles: [] };
  const missing = tokens[countResolvedTokens(inTarget)];
  const { root, path } = resource.index.document;
  const mayBeAdded = missing !== undefined && containsKey(root, tokens.at(-1) ?? '');
  return mayBeAdded ? { status: 'skipped', viaFiles: [path, found.resource.index.document.path] } : inTarget;
}

interface PointerContext {
  owner: TypedNode;
  /** True for `#/a/b`, and false for `other.json#/a/b`. */
  isFragmentOnly: boolean;
  /** The merged document to look in, if the owner's file is a partial file. */
  mergedName: string | undefined;
}

/** Returns `start`, or a different start where `#` has another meaning. */
export function choosePointerStart(
  registry: Registry,
  start: PointerStart,
  { owner, isFragmentOnly, mergedName }: PointerContext,
): PointerStart | Outcome {
  const { resource, tokens } = start;
  const { root, document } = resource.index;
  if (resource !== root.resource || start.node !== root) return start;
  const { extendsKeyword } = root.type.dialect;
  if (isFragmentOnly && extendsKeyword && isApiRoot(root))
    return startInOverlayTarget(registry, start, getStringMember(root.value, extendsKeyword));
  const { mergedDocumentNames } = registry.settings;
  const ownMergedDocument = mergedDocumentNames.length > 0 ? registry.findMergedDocument(document.path) : undefined;
  if (ownMergedDocument?.partials.length)
    return startInMergedDocument(registry, ownMergedDocument, start, owner.type.dialect);
  if (!isFragmentOnly) return start;
  const depth = countResolvedTokens(start);
  if (depth === tokens.length) return start;
  const mergedDocument = mergedName === undefined ? undefined : registry.findMergedDocument(mergedName);
  const added = mergedDocument && findAddedValue(registry, root, tokens);
  if (added) return { ...start, ...added, viaFiles: [] };
  if (mergedDocument) return startInMergedDocument(registry, mergedDocument, start, owner.type.dialect);
  const node = findEmbeddedRoot(owner);
  return node && countResolvedTokens({ node, tokens }) > depth ? { ...start, node, viaFiles: [] } : start;
}
