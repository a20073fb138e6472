import { getOrInsert } from '../base/collections.js';
import { isApi } from '../dialects/index.js';
import { getKeywords } from '../dialects/keywords.js';
import type { Dialect, NodeType } from '../dialects/types.js';
import { detectFormat } from '../document/formats.js';
import { getExtension, getBaseName, stripExtension } from '../uri/paths.js';
import { parsePointer, percentDecode, toPointerFragment } from '../uri/json-pointer.js';
import { splitFragment } from '../uri/uri.js';
import type { Container, Json } from '../document/value.js';
import { isJsonEqual, isContainer, listKeys, getMember, getStringMember, getValueAt } from '../document/value.js';
import { startInMergedDocument, choosePointerStart, type PointerStart } from './pointer-start.js';
import { findAmbiguity, listNodesDeclaring, Lookup } from './lookup.js';
import type { Attempt, Failure, Outcome, Reference, WrittenReference } from './reference.js';
import { listWrittenReferences } from './reference.js';
import type { Registry } from './registry.js';
import { getDocument, isApiRoot, isData, findChild, findNodeAt, toRefinedType, type TypedNode } from './typed-node.js';

// eslint-disable-next-line no-control-regex -- no URI holds one
const CONTROL_CHARACTER = /[\u0000-\u001f\u007f]/;

function createInvalidRef(fault: Extract<Failure, { code: 'invalid-ref' }>['fault']): Failure {
  return { status: 'failed', code: 'invalid-ref', uri: '', fault };
}

function findSyntaxFailure(text: string): Failure | undefined {
  if (text.includes('\\')) return createInvalidRef('backslash');
  if (CONTROL_CHARACTER.test(text)) return createInvalidRef('control');
  const [address, encoded] = splitFragment(text);
  const fragment = percentDecode(encoded);
  if (fragment === undefined || /%(?![\da-f]{2})/i.test(address)) return createInvalidRef('percent');
  return fragment.startsWith('/') && /~(?![01])/.test(fragment) ? createInvalidRef('tilde') : undefined;
}

export function getExpectedType({ owner, kind, key }: WrittenReference): NodeType {
  const { type } = owner;
  if (kind === 'mapping') return type.dialect.schema;
  if (kind === 'security') return getSecuritySchemeType(type.dialect);
  return (kind === 'operation' ? type.fields.get(key)?.type : type.pinnedTarget) ?? type;
}

function getSecuritySchemeType({ root }: Dialect): NodeType {
  const fields = root.fields.get('components')?.type.fields ?? root.fields;
  return (fields.get('securitySchemes') ?? fields.get('securityDefinitions'))?.type.rest.type ?? root.dialect.unknown;
}

/** A trait or a Kafka binding can make Avro of what stands where a schema belongs, so the target has to tell. */
function isAvro(node: TypedNode): boolean {
  return (
    /^(?:record|enum|fixed)$/.test(getStringMember(node.value, 'type') ?? '') ||
    getExtension(getDocument(node).path) === '.avsc'
  );
}

/** A target is what the referring node says it is, unless its own document knows better. */
function assignTargetType(wanted: NodeType, node: TypedNode): TypedNode {
  const { type, resource } = node;
  const { foreignFormat } = wanted.dialect;
  if (wanted.kind === 'schema' && foreignFormat && isAvro(node)) return toRefinedType(node, foreignFormat);
  if (wanted.kind === 'schema') return type.kind === 'schema' ? node : toRefinedType(node, type.dialect.schema);
  if (wanted.kind === 'unknown' || wanted.kind === 'plain') {
    const saysWhatItIs = resource.index.declaresDialect || resource.id !== undefined || node.parent !== undefined;
    if (saysWhatItIs && !isData(type) && !wanted.isForeignFormat) return node;
    return toRefinedType(node, wanted.kind === 'plain' ? wanted : wanted.dialect.unknown);
  }
  return type.name === wanted.name && type.kind === 'object' && !type.pinnedTarget ? node : toRefinedType(node, wanted);
}

function assignOutcomeType(outcome: Outcome, wanted: NodeType): Outcome {
  if (outcome.status !== 'found') return outcome;
  const target = assignTargetType(wanted, outcome.target);
  if (target === outcome.target) return outcome;
  return { ...outcome, target };
}

/** Follows references, without changing anything but its caches. */
export class Resolver {
  constructor(
    readonly registry: Registry,
    /** The API documents in which a discriminator's bare schema names are looked up. */
    readonly getApiRoots: () => readonly TypedNode[] = () => [],
  ) {}

  /** A resolver for what is made from these entries, where names mean only what their own documents say. */
  scopeToEntries(entries: readonly TypedNode[]): Resolver {
    const roots = entries.map(({ resource }) => resource.index.root).filter(isApiRoot);
    return new Resolver(this.registry, () => roots);
  }

  resolveReferencesAt(node: TypedNode): readonly Reference[] {
    const written = listWrittenReferences(this.restoreMappingValues(node), this.registry.settings.followExamples);
    return written.map((reference) => this.toReference(reference));
  }

  /** An outline keeps a mapping's values only under the key `mapping`, not in a file that is included there. */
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
    const wanted = getExpectedType(reference);
    if (named) return assignOutcomeType(named, wanted);
    if (typeof text !== 'string') return createInvalidRef('not-a-string');
    const known = attempts ? undefined : this.registry.resolutionCache.find(owner.resource, text, wanted);
    return known ?? this.resolveAndCache(owner, text, wanted, attempts);
  }

  private resolveAndCache(holder: TypedNode, text: string, wanted: NodeType, attempts?: Attempt[]): Outcome {
    const first = this.findPointerStart(holder, text, attempts);
    if (first.status !== 'start') return first;
    const outcome = assignOutcomeType(this.walkPointer(holder, first), wanted);
    if (outcome.status === 'found' && !outcome.viaFiles)
      this.registry.resolutionCache.add(holder.resource, text, wanted, outcome, first.isFoundByUri === true);
    return outcome;
  }

  private findPointerStart(holder: TypedNode, text: string, attempts?: Attempt[]): PointerStart | Outcome {
    const malformed = findSyntaxFailure(text);
    if (malformed) return malformed;
    const [address, encoded] = splitFragment(text);
    const fragment = percentDecode(encoded) ?? '';

    let { resource } = holder;
    let uri = resource.bases[0] ?? '';
    let official = false;
    let isByUri = false;
    if (address !== '') {
      const mayLoad = holder.type.kind !== 'example' || this.registry.settings.followExamples;
      const search = new Lookup(this.registry, address, resource, holder.type.dialect, mayLoad, attempts !== undefined);
      const addressed = search.run();
      attempts?.push(...search.attempts);
      if (addressed.status === 'failed') return this.startInGeneratedDocument(holder, addressed, fragment) ?? addressed;
      if (!('resource' in addressed)) return addressed;
      ({ resource, uri } = addressed);
      official = addressed.status === 'official';
      isByUri = search.isFoundByUri;
    }
    const slashless = fragment !== '' && !fragment.startsWith('/');
    const anchored = slashless ? resource.anchors.get(fragment) : undefined;
    if (slashless && !anchored && holder.type.dialect.family !== 'data') {
      return { status: 'failed', code: 'unresolved-anchor', uri, resource, anchor: fragment };
    }
    const clash =
      anchored && findAmbiguity(this.registry, listNodesDeclaring(anchored, `#${fragment}`), `${uri}#${fragment}`);
    if (clash) return clash;
    const tokens = anchored || fragment === '' ? [] : parsePointer(slashless ? `/${fragment}` : fragment);
    const start: PointerStart = {
      status: 'start',
      isOfficial: official,
      uri,
      resource,
      node: anchored ?? resource.root,
      tokens,
      isFoundByUri: isByUri,
    };
    return tokens.length === 0 ? start : choosePointerStart(this.registry, holder, start, address === '');
  }

  /** A reference may name the file that a build step writes. */
  private startInGeneratedDocument(
    holder: TypedNode,
    failure: Failure,
    fragment: string,
  ): PointerStart | Outcome | undefined {
    if (failure.code !== 'unresolved-document' || !fragment.startsWith('/')) return undefined;
    const [whole] = failure.attempts.flatMap(({ subject }) => this.registry.findMergedDocument(subject) ?? []);
    const start = {
      status: 'start',
      isOfficial: false,
      uri: failure.uri,
      resource: holder.resource,
      tokens: parsePointer(fragment),
    } as const;
    return whole && startInMergedDocument(this.registry, whole, start, holder.type.dialect);
  }

  private resolveText(holder: TypedNode, text: string): Outcome {
    const first = this.findPointerStart(holder, text);
    return first.status === 'start' ? this.walkPointer(holder, first) : first;
  }

  private walkPointer(holder: TypedNode, first: PointerStart): Outcome {
    const { uri, resource, tokens, isOfficial } = first;
    const target = findNodeAt(first.node, tokens);
    if (target && !first.viaFiles)
      return isOfficial ? { status: 'external', uri, target } : { status: 'found', target, uri, resource };
    const passed = [...(first.viaFiles ?? [])];
    const outcome = this.walkPointerThroughRefs(holder, first, passed);
    return first.viaFiles || passed.length > 0 ? { ...outcome, viaFiles: passed } : outcome;
  }

  /** Walks a pointer that lacks a key. Where it meets a `$ref` that it may pass through, that one's tokens go first. */
  private walkPointerThroughRefs(holder: TypedNode, first: PointerStart, passed: string[]): Outcome {
    const { uri, resource } = first;
    const pending = first.tokens.reverse();
    // References being passed through, with how many tokens were pending when each began.
    const open: { via: TypedNode; waiting: number }[] = [];
    const isOpen = new Set<Json>();
    let { node } = first;

    const blocked = (via: TypedNode, outcome: Outcome): Outcome => {
      if (via.value === holder.value) return { status: 'failed', code: 'ref-loop', uri };
      return { status: 'blocked', by: { owner: via, key: '$ref', kind: 'ref', text: getRefText(via), outcome } };
    };
    for (let token = pending.at(-1); token !== undefined; token = pending.at(-1)) {
      const next = findChild(node, token);
      if (next) {
        node = next;
        pending.pop();
        for (let last = open.at(-1); last && last.waiting > pending.length; last = open.at(-1)) {
          isOpen.delete(last.via.value);
          open.pop();
        }
        continue;
      }
      if (!canPointerPassThrough(node)) {
        const inner = open.findLast(({ waiting }) => waiting < pending.length);
        const rest = pending.slice(inner?.waiting ?? 0).reverse();
        const missing: Failure = { status: 'failed', code: 'unresolved-pointer', uri, resource, reached: node, rest };
        return inner ? blocked(inner.via, missing) : missing;
      }
      if (isOpen.has(node.value)) return blocked(node, { status: 'failed', code: 'ref-loop', uri });
      passed.push(getDocument(node).path);
      const hop = this.findPointerStart(node, getRefText(node));
      if (hop.status === 'external') return { status: 'external', uri };
      if (hop.status !== 'start') return hop.status === 'unreadable' ? hop : blocked(node, hop);
      passed.push(...(hop.viaFiles ?? []));
      open.push({ via: node, waiting: pending.length });
      isOpen.add(node.value);
      for (const inner of hop.tokens.reverse()) pending.push(inner);
      node = hop.node;
    }
    return { status: 'found', target: node, uri, resource };
  }

  /** A component's name outranks the URI that it looks like. */
  private declaresScheme(holder: TypedNode, name: string): boolean {
    const roots = [holder.resource.index.root, ...this.getApiRoots()];
    return roots.some(({ value }) => getValueAt(value, ['components', 'securitySchemes', name]) !== undefined);
  }

  /** A mapping value may be a schema's name rather than a URI. */
  private resolveSchemaName(holder: TypedNode, name: string): Outcome | undefined {
    if (!isSchemaName(name)) return undefined;
    const own = holder.resource.index;
    const roots = (isApiRoot(own.root) ? [own.root] : this.getApiRoots()).filter(
      ({ type }) => type.dialect.schema.section,
    );
    const outcomes = (isApi(own.dialect) || own.declaresDialect ? roots : []).map((root) =>
      this.resolveText(root, toPointerFragment([...(root.type.dialect.schema.section ?? []), name])),
    );
    const found = outcomes.find(({ status }) => status !== 'failed') ?? this.resolveAlternativeByName(holder, name);
    if (found || detectFormat(name)) return found;
    const asUri = this.resolveText(holder, name);
    return asUri.status === 'found' ? asUri : (outcomes[0] ?? { status: 'skipped' });
  }

  /** The `oneOf` or `anyOf` member that a bundle would store under this name. */
  private resolveAlternativeByName(holder: TypedNode, name: string): Outcome | undefined {
    const schema = holder.type.kind === 'mapping' ? holder.parent?.parent : holder.parent;
    const [alternative] = ['oneOf', 'anyOf'].flatMap((keyword) => {
      const list = schema && findChild(schema, keyword);
      const key = list && getKeysByImpliedName(list.value).get(name);
      return (list && key !== undefined && findChild(list, key)) || [];
    });
    const found = alternative && this.resolveText(alternative, getRefText(alternative));
    return found?.status === 'found' || !found ? found : { status: 'skipped' };
  }
}

/** Whether a mapping value can be the name of a schema. */
export function isSchemaName(text: string): boolean {
  return /^[\w.-]+$/.test(text);
}

/** The name under which a discriminator knows the target of this reference. */
export function getImpliedName(text: string): string {
  return stripExtension(getBaseName(text));
}

const impliedNames = new WeakMap<Container, Map<string, string>>();

function getKeysByImpliedName(alternatives: Json): ReadonlyMap<string, string> {
  if (!isContainer(alternatives)) return new Map();
  return getOrInsert(impliedNames, alternatives, () => {
    const nameAt = (key: string): string => getImpliedName(getStringMember(getMember(alternatives, key), '$ref') ?? '');
    return new Map(
      listKeys(alternatives)
        .reverse()
        .map((key) => [nameAt(key), key]),
    );
  });
}

function getRefText(node: TypedNode): string {
  return getStringMember(node.value, '$ref') ?? '';
}

function canPointerPassThrough({ type, value }: TypedNode): boolean {
  return type.dialect.family !== 'schema' && !isData(type) && getStringMember(value, '$ref') !== undefined;
}
