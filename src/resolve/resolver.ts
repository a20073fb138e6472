// Resolves references: finds the resource with a `Lookup`, follows the anchor or pointer, and gives the target a type.
import { getOrInsert } from '../base/collections.js';
import { isApi } from '../dialects/index.js';
import { getKeywords } from '../dialects/keywords.js';
import type { Dialect, NodeType } from '../dialects/types.js';
import { detectFormat } from '../document/formats.js';
import {
  getMember,
  getStringMember,
  getValueAt,
  isContainer,
  isJsonEqual,
  listKeys,
  type Container,
  type Json,
} from '../document/value.js';
import { parsePointer, percentDecode, toPointerFragment } from '../uri/json-pointer.js';
import { getBaseName, getExtension, stripExtension } from '../uri/paths.js';
import { splitFragment } from '../uri/uri.js';
import { findAmbiguity, listNodesDeclaring, Lookup } from './lookup.js';
import { choosePointerStart, startInMergedDocument, type PointerStart } from './pointer-start.js';
import {
  listWrittenReferences,
  type Attempt,
  type Failure,
  type Outcome,
  type Reference,
  type WrittenReference,
} from './reference.js';
import type { Registry } from './registry.js';
import { findChild, findNodeAt, getDocument, isApiRoot, isData, toRefinedType, type TypedNode } from './typed-node.js';

// eslint-disable-next-line no-control-regex -- control characters are not allowed in URIs
const CONTROL_CHARACTER = /[\u0000-\u001f\u007f]/;

function createInvalidRef(fault: Extract<Failure, { code: 'invalid-ref' }>['fault']): Failure {
  return { status: 'failed', code: 'invalid-ref', uri: '', fault };
}

function findSyntaxFailure(text: string): Failure | undefined {
  if (text.includes('\\')) return createInvalidRef('backslash');
  if (CONTROL_CHARACTER.test(text)) return createInvalidRef('control');
  const [documentUri, encoded] = splitFragment(text);
  const fragment = percentDecode(encoded);
  if (fragment === undefined || /%(?![\da-f]{2})/i.test(documentUri)) return createInvalidRef('percent');
  return fragment.startsWith('/') && /~(?![01])/.test(fragment) ? createInvalidRef('tilde') : undefined;
}

/** Returns the type that the target of a reference should have, such as a schema or a Parameter Object. */
export function getExpectedType({ owner, kind, key }: WrittenReference): NodeType {
  const { type } = owner;
  if (kind === 'mapping') return type.dialect.schema;
  if (kind === 'security') return getSecuritySchemeType(type.dialect);
  return (kind === 'operation' ? type.fields.get(key)?.type : type.requiredReferenceTo) ?? type;
}

function getSecuritySchemeType({ root }: Dialect): NodeType {
  const fields = root.fields.get('components')?.type.fields ?? root.fields;
  return (fields.get('securitySchemes') ?? fields.get('securityDefinitions'))?.type.rest.type ?? root.dialect.unknown;
}

/** Detects Avro from the target itself, because a trait or a Kafka binding elsewhere can declare a payload as Avro. */
function isAvro(node: TypedNode): boolean {
  return (
    /^(?:record|enum|fixed)$/.test(getStringMember(node.value, 'type') ?? '') ||
    getExtension(getDocument(node).path) === '.avsc'
  );
}

/** Gives a target the type that its reference expects, unless its own document gives it a more specific one. */
function assignTargetType(expected: NodeType, node: TypedNode): TypedNode {
  const { type, resource } = node;
  const { foreignFormat } = expected.dialect;
  if (expected.kind === 'schema' && foreignFormat && isAvro(node)) return toRefinedType(node, foreignFormat);
  if (expected.kind === 'schema') return type.kind === 'schema' ? node : toRefinedType(node, type.dialect.schema);
  if (expected.kind === 'unknown' || expected.kind === 'plain') {
    const hasOwnType = resource.index.declaresDialect || resource.id !== undefined || node.parent !== undefined;
    if (hasOwnType && !isData(type) && !expected.isForeignFormat) return node;
    return toRefinedType(node, expected.kind === 'plain' ? expected : expected.dialect.unknown);
  }
  return type.name === expected.name && type.kind === 'object' && !type.requiredReferenceTo
    ? node
    : toRefinedType(node, expected);
}

function assignOutcomeType(outcome: Outcome, expected: NodeType): Outcome {
  if (outcome.status !== 'found') return outcome;
  const target = assignTargetType(expected, outcome.target);
  if (target === outcome.target) return outcome;
  return { ...outcome, target };
}

/** Resolves references. It changes nothing but caches. */
export class Resolver {
  constructor(
    readonly registry: Registry,
    /** The API documents in which a discriminator's bare schema names are looked up. */
    readonly getApiRoots: () => readonly TypedNode[] = () => [],
    /** The files of the entries that artifacts are built from. */
    private readonly entryPaths: readonly string[] = [],
  ) {}

  /** Returns a resolver for artifacts of these entries. It looks up names only in the entries' own API documents. */
  scopeToEntries(entries: readonly TypedNode[]): Resolver {
    const roots = entries.map(({ resource }) => resource.index.root).filter(isApiRoot);
    return new Resolver(
      this.registry,
      () => roots,
      entries.map((entry) => getDocument(entry).path),
    );
  }

  resolveReferencesAt(node: TypedNode): readonly Reference[] {
    const written = listWrittenReferences(this.restoreMappingValues(node), this.registry.settings.followExamples);
    return written.map((reference) => this.toReference(reference));
  }

  /** Rereads a mapping that has its own file, since stripped documents keep its values only under the key `mapping`. */
  private restoreMappingValues(node: TypedNode): TypedNode {
    if (node.type.kind !== 'mapping' || getKeywords().mappings.has(node.key)) return node;
    const exact = this.registry.readExactValue(node);
    return exact === undefined || isJsonEqual(exact, node.value) ? node : { ...node, value: exact };
  }

  toReference(written: WrittenReference): Reference {
    const { owner, key, kind, text } = written;
    return { owner, key, kind, text, outcome: this.resolve(written) };
  }

  /** `attempts` receives every lookup that was tried for the document. */
  resolve(reference: WrittenReference, attempts?: Attempt[]): Outcome {
    const { kind, text, owner } = reference;
    const named = kind === 'mapping' && typeof text === 'string' ? this.resolveSchemaName(owner, text) : undefined;
    if (kind === 'security' && this.declaresScheme(owner, reference.key)) return { status: 'skipped' };
    const expected = getExpectedType(reference);
    if (named) return assignOutcomeType(named, expected);
    if (typeof text !== 'string') return createInvalidRef('not-a-string');
    const cached = attempts ? undefined : this.registry.resolutionCache.find(owner.resource, text, expected);
    return cached ?? this.resolveAndCache(owner, text, expected, attempts);
  }

  private resolveAndCache(owner: TypedNode, text: string, expected: NodeType, attempts?: Attempt[]): Outcome {
    const mergedNames = text.startsWith('#/') ? this.listMergedNames(owner) : [];
    if (mergedNames.length > 1) return this.resolveInEachDocument(owner, text, expected, mergedNames);
    const pointerStart = this.findPointerStart(owner, text, { attempts });
    if (pointerStart.status !== 'start') return pointerStart;
    const outcome = assignOutcomeType(this.walkPointer(owner, pointerStart), expected);
    if (outcome.status === 'found' && !outcome.viaFiles)
      this.registry.resolutionCache.add(owner.resource, text, expected, outcome, pointerStart.isFoundByUri === true);
    return outcome;
  }

  /** Lists the documents that the owner's file is a part of. For an artifact, only its entry counts if it is one. */
  private listMergedNames(owner: TypedNode): string[] {
    const { mergedDocumentNames, listPartOf } = this.registry.settings;
    if (mergedDocumentNames.length === 0) return [];
    const names = listPartOf(getDocument(owner).path).map(({ mergedName }) => mergedName);
    const entries = names.filter((name) => this.entryPaths.includes(name));
    return entries.length > 0 ? entries : names;
  }

  /** Resolves a pointer of a partial file in each document that the file belongs to. It must resolve in all of them. */
  private resolveInEachDocument(owner: TypedNode, text: string, expected: NodeType, names: readonly string[]): Outcome {
    const outcomes = names.map((name) => assignOutcomeType(this.resolveText(owner, text, name), expected));
    const [first] = outcomes;
    if (first && !first.viaFiles && first.status === 'found') return first;
    const targets = outcomes.flatMap((outcome) => (outcome.status === 'found' ? outcome.target : []));
    const viaFiles = [
      ...outcomes.flatMap((outcome) => outcome.viaFiles ?? []),
      ...targets.map((target) => getDocument(target).path),
    ];
    const failure = outcomes.find(({ status }) => status !== 'found');
    if (failure || first?.status !== 'found') return { ...(failure ?? { status: 'skipped' }), viaFiles };
    // An artifact holds one target, and nothing says which document is meant.
    const ambiguity = this.registry.settings.forArtifacts ? findAmbiguity(this.registry, targets, text) : undefined;
    return ambiguity ?? { ...first, viaFiles, otherTargets: targets.slice(1) };
  }

  private findPointerStart(
    owner: TypedNode,
    text: string,
    { attempts, mergedName }: { attempts?: Attempt[] | undefined; mergedName?: string | undefined } = {},
  ): PointerStart | Outcome {
    const malformed = findSyntaxFailure(text);
    if (malformed) return malformed;
    const [documentUri, encoded] = splitFragment(text);
    const fragment = percentDecode(encoded) ?? '';

    let { resource } = owner;
    let uri = resource.bases[0] ?? '';
    let isOfficial = false;
    let isFoundByUri = false;
    if (documentUri !== '') {
      const mayLoad = owner.type.kind !== 'example' || this.registry.settings.followExamples;
      const wantsAttempts = attempts !== undefined;
      const lookup = new Lookup(this.registry, documentUri, resource, owner.type.dialect, { mayLoad, wantsAttempts });
      const result = lookup.run();
      attempts?.push(...lookup.attempts);
      if (result.status === 'failed') return this.startInGeneratedDocument(owner, result, fragment) ?? result;
      if (!('resource' in result)) return result;
      ({ resource, uri } = result);
      isOfficial = result.status === 'official';
      isFoundByUri = lookup.isFoundByUri;
    }
    const isPlainName = fragment !== '' && !fragment.startsWith('/');
    const anchorNode = isPlainName ? resource.anchors.get(fragment) : undefined;
    if (isPlainName && !anchorNode && owner.type.dialect.family !== 'data') {
      return { status: 'failed', code: 'unresolved-anchor', uri, resource, anchor: fragment };
    }
    const ambiguity =
      anchorNode && findAmbiguity(this.registry, listNodesDeclaring(anchorNode, `#${fragment}`), `${uri}#${fragment}`);
    if (ambiguity) return ambiguity;
    // In the `json-ref` dialect, `#person` means `#/person` unless there is such an anchor.
    // There `#/` also means the root, unless the root has a member whose name is empty.
    const isSlashForRoot =
      fragment === '/' && owner.type.dialect.family === 'data' && getMember(resource.root.value, '') === undefined;
    const tokens =
      anchorNode || fragment === '' || isSlashForRoot ? [] : parsePointer(isPlainName ? `/${fragment}` : fragment);
    const start: PointerStart = {
      status: 'start',
      isOfficial,
      uri,
      resource,
      node: anchorNode ?? resource.root,
      tokens,
      isFoundByUri,
    };
    if (tokens.length === 0) return start;
    const isFragmentOnly = documentUri === '';
    const context = {
      owner,
      isFragmentOnly,
      mergedName: mergedName ?? (isFragmentOnly ? this.listMergedNames(owner)[0] : undefined),
    };
    return choosePointerStart(this.registry, start, context);
  }

  /** Handles a reference to a merged document that is not on disk, because a build step generates it. */
  private startInGeneratedDocument(
    owner: TypedNode,
    failure: Failure,
    fragment: string,
  ): PointerStart | Outcome | undefined {
    if (failure.code !== 'unresolved-document' || !fragment.startsWith('/')) return undefined;
    const [mergedDocument] = failure.attempts.flatMap(({ subject }) => this.registry.findMergedDocument(subject) ?? []);
    const start = {
      status: 'start',
      isOfficial: false,
      uri: failure.uri,
      resource: owner.resource,
      tokens: parsePointer(fragment),
    } as const;
    return mergedDocument && startInMergedDocument(this.registry, mergedDocument, start, owner.type.dialect);
  }

  private resolveText(owner: TypedNode, text: string, mergedName?: string): Outcome {
    const pointerStart = this.findPointerStart(owner, text, { mergedName });
    return pointerStart.status === 'start' ? this.walkPointer(owner, pointerStart) : pointerStart;
  }

  private walkPointer(owner: TypedNode, pointerStart: PointerStart): Outcome {
    const { uri, resource, tokens, isOfficial } = pointerStart;
    const target = findNodeAt(pointerStart.node, tokens);
    if (target && !pointerStart.viaFiles)
      return isOfficial ? { status: 'external', uri, target } : { status: 'found', target, uri, resource };
    const viaFiles = [...(pointerStart.viaFiles ?? [])];
    const outcome = this.walkPointerThroughRefs(owner, pointerStart, viaFiles);
    return pointerStart.viaFiles || viaFiles.length > 0 ? { ...outcome, viaFiles } : outcome;
  }

  /**
   * Walks a pointer that may pass through other `$ref`s. Given `a: { $ref: '#/b' }`, the pointer `/a/x` leads to
   * `/b/x`: when `a` has no `x`, the tokens of its `$ref` are followed first. Appends the files on the way to
   * `viaFiles`.
   */
  private walkPointerThroughRefs(owner: TypedNode, pointerStart: PointerStart, viaFiles: string[]): Outcome {
    const { uri, resource } = pointerStart;
    // A stack: the next token is the last one.
    const pending = pointerStart.tokens.reverse();
    // The `$ref`s being passed through, each with the number of tokens that were pending when it was reached.
    const activeRefs: { refOwner: TypedNode; pendingCount: number }[] = [];
    const activeValues = new Set<Json>();
    let { node } = pointerStart;

    const toBlockedOutcome = (refOwner: TypedNode, outcome: Outcome): Outcome => {
      if (refOwner.value === owner.value) return { status: 'failed', code: 'ref-loop', uri };
      return {
        status: 'blocked',
        by: { owner: refOwner, key: '$ref', kind: 'ref', text: getRefText(refOwner), outcome },
      };
    };
    for (let token = pending.at(-1); token !== undefined; token = pending.at(-1)) {
      const next = findChild(node, token);
      if (next) {
        node = next;
        pending.pop();
        for (let last = activeRefs.at(-1); last && last.pendingCount > pending.length; last = activeRefs.at(-1)) {
          activeValues.delete(last.refOwner.value);
          activeRefs.pop();
        }
        continue;
      }
      if (!canPointerPassThrough(node)) {
        const inner = activeRefs.findLast(({ pendingCount }) => pendingCount < pending.length);
        const rest = pending.slice(inner?.pendingCount ?? 0).reverse();
        const missing: Failure = { status: 'failed', code: 'unresolved-pointer', uri, resource, reached: node, rest };
        return inner ? toBlockedOutcome(inner.refOwner, missing) : missing;
      }
      if (activeValues.has(node.value)) return toBlockedOutcome(node, { status: 'failed', code: 'ref-loop', uri });
      viaFiles.push(getDocument(node).path);
      const hop = this.findPointerStart(node, getRefText(node));
      if (hop.status === 'external') return { status: 'external', uri };
      if (hop.status !== 'start') return hop.status === 'unreadable' ? hop : toBlockedOutcome(node, hop);
      viaFiles.push(...(hop.viaFiles ?? []));
      activeRefs.push({ refOwner: node, pendingCount: pending.length });
      activeValues.add(node.value);
      for (const inner of hop.tokens.reverse()) pending.push(inner);
      node = hop.node;
    }
    return { status: 'found', target: node, uri, resource };
  }

  /** True if a security scheme has this name. The name then takes precedence, even if it looks like a URI. */
  private declaresScheme(owner: TypedNode, name: string): boolean {
    const roots = [owner.resource.index.root, ...this.getApiRoots()];
    return roots.some(({ value }) => getValueAt(value, ['components', 'securitySchemes', name]) !== undefined);
  }

  /** Resolves a mapping value that may be a schema name, such as `Cat`. Returns undefined if it must be a URI. */
  private resolveSchemaName(owner: TypedNode, name: string): Outcome | undefined {
    if (!isSchemaName(name)) return undefined;
    const ownIndex = owner.resource.index;
    const roots = (isApiRoot(ownIndex.root) ? [ownIndex.root] : this.getApiRoots()).filter(
      ({ type }) => type.dialect.schema.section,
    );
    const outcomes = (isApi(ownIndex.dialect) || ownIndex.declaresDialect ? roots : []).map((root) =>
      this.resolveText(root, toPointerFragment([...(root.type.dialect.schema.section ?? []), name])),
    );
    const found = outcomes.find(({ status }) => status !== 'failed') ?? this.resolveAlternativeByName(owner, name);
    if (found || detectFormat(name)) return found;
    const asUri = this.resolveText(owner, name);
    return asUri.status === 'found' ? asUri : (outcomes[0] ?? { status: 'skipped' });
  }

  /** Resolves the `oneOf` or `anyOf` item beside the discriminator whose target has this implied name. */
  private resolveAlternativeByName(owner: TypedNode, name: string): Outcome | undefined {
    const schema = owner.type.kind === 'mapping' ? owner.parent?.parent : owner.parent;
    const [alternative] = ['oneOf', 'anyOf'].flatMap((keyword) => {
      const alternatives = schema && findChild(schema, keyword);
      const key = alternatives && getKeysByImpliedName(alternatives.value).get(name);
      return (alternatives && key !== undefined && findChild(alternatives, key)) || [];
    });
    const found = alternative && this.resolveText(alternative, getRefText(alternative));
    return found?.status === 'found' || !found ? found : { status: 'skipped' };
  }
}

/** Whether a mapping value can be the name of a schema. */
export function isSchemaName(text: string): boolean {
  return /^[\w.-]+$/.test(text);
}

/** Returns the name by which a discriminator selects a reference's target: `pets/Cat.yaml` -> `Cat`. */
export function getImpliedName(text: string): string {
  return stripExtension(getBaseName(text));
}

const impliedNames = new WeakMap<Container, Map<string, string>>();

function getKeysByImpliedName(alternatives: Json): ReadonlyMap<string, string> {
  if (!isContainer(alternatives)) return new Map();
  return getOrInsert(impliedNames, alternatives, () => {
    const getName = (key: string): string =>
      getImpliedName(getStringMember(getMember(alternatives, key), '$ref') ?? '');
    return new Map(
      listKeys(alternatives)
        .reverse()
        .map((key) => [getName(key), key]),
    );
  });
}

function getRefText(node: TypedNode): string {
  return getStringMember(node.value, '$ref') ?? '';
}

function canPointerPassThrough({ type, value }: TypedNode): boolean {
  return type.dialect.family !== 'schema' && !isData(type) && getStringMember(value, '$ref') !== undefined;
}
