import { remember } from '../base/collections.js';
import { isApi } from '../dialects/index.js';
import { keywords } from '../dialects/keywords.js';
import type { Dialect, NodeType } from '../dialects/types.js';
import { formatOf } from '../document/formats.js';
import { extensionOf, nameOf, withoutExtension } from '../uri/paths.js';
import { parsePointer, percentDecode, pointerFragment } from '../uri/json-pointer.js';
import { splitFragment } from '../uri/uri.js';
import type { Container, Json } from '../document/value.js';
import { equal, isContainer, keysOf, member, stringMember, valueAt } from '../document/value.js';
import { inWhole, rehosted, type Start } from './hosts.js';
import { ambiguity, claimantsAround, Lookup } from './lookup.js';
import type { Attempt, Failure, Outcome, Reference, WrittenReference } from './reference.js';
import { writtenReferencesAt } from './reference.js';
import type { Registry } from './registry.js';
import { documentOf, isApiRoot, isData, memberOf, nodeAt, withType, type TypedNode } from './typed-node.js';

// eslint-disable-next-line no-control-regex -- no URI holds one
const CONTROL = /[\u0000-\u001f\u007f]/;

function invalid(fault: Extract<Failure, { code: 'invalid-ref' }>['fault']): Failure {
  return { status: 'failed', code: 'invalid-ref', uri: '', fault };
}

function faultIn(text: string): Failure | undefined {
  if (text.includes('\\')) return invalid('backslash');
  if (CONTROL.test(text)) return invalid('control');
  const [address, encoded] = splitFragment(text);
  const fragment = percentDecode(encoded);
  if (fragment === undefined || /%(?![\da-f]{2})/i.test(address)) return invalid('percent');
  return fragment.startsWith('/') && /~(?![01])/.test(fragment) ? invalid('tilde') : undefined;
}

export function wantedType({ holder, kind, key }: WrittenReference): NodeType {
  const { type } = holder;
  if (kind === 'mapping') return type.dialect.schema;
  if (kind === 'security') return schemeTypeOf(type.dialect);
  return (kind === 'operation' ? type.fields.get(key)?.type : type.pinned) ?? type;
}

function schemeTypeOf({ root }: Dialect): NodeType {
  const fields = root.fields.get('components')?.type.fields ?? root.fields;
  return (fields.get('securitySchemes') ?? fields.get('securityDefinitions'))?.type.rest.type ?? root.dialect.unknown;
}

/** A trait or a Kafka binding can make Avro of what stands where a schema belongs, so the target has to tell. */
function isAvro(node: TypedNode): boolean {
  return (
    /^(?:record|enum|fixed)$/.test(stringMember(node.value, 'type') ?? '') ||
    extensionOf(documentOf(node).path) === '.avsc'
  );
}

/** A target is what the referring node says it is, unless its own document knows better. */
function typedTarget(wanted: NodeType, node: TypedNode): TypedNode {
  const { type, resource } = node;
  const { foreignFormat } = wanted.dialect;
  if (wanted.kind === 'schema' && foreignFormat && isAvro(node)) return withType(node, foreignFormat);
  if (wanted.kind === 'schema') return type.kind === 'schema' ? node : withType(node, type.dialect.schema);
  if (wanted.kind === 'unknown' || wanted.kind === 'plain') {
    const saysWhatItIs = resource.index.declared || resource.id !== undefined || node.parent !== undefined;
    if (saysWhatItIs && !isData(type) && !wanted.isForeignFormat) return node;
    return withType(node, wanted.kind === 'plain' ? wanted : wanted.dialect.unknown);
  }
  return type.name === wanted.name && type.kind === 'object' && !type.pinned ? node : withType(node, wanted);
}

function withTypedTarget(outcome: Outcome, wanted: NodeType): Outcome {
  if (outcome.status !== 'found') return outcome;
  const target = typedTarget(wanted, outcome.target);
  if (target === outcome.target) return outcome;
  return { ...outcome, target };
}

/** Follows references, without changing anything but its caches. */
export class Resolver {
  constructor(
    readonly registry: Registry,
    /** The API documents in which a discriminator's bare schema names are looked up. */
    readonly apiRoots: () => readonly TypedNode[] = () => [],
  ) {}

  /** A resolver for what is made from these entries, where names mean only what their own documents say. */
  forEntries(entries: readonly TypedNode[]): Resolver {
    const roots = entries.map(({ resource }) => resource.index.root).filter(isApiRoot);
    return new Resolver(this.registry, () => roots);
  }

  referencesAt(node: TypedNode): readonly Reference[] {
    const written = writtenReferencesAt(this.withValues(node), this.registry.settings.followExamples);
    return written.map((reference) => this.resolved(reference));
  }

  /** An outline keeps a mapping's values only under the key `mapping`, not in a file that is included there. */
  private withValues(node: TypedNode): TypedNode {
    if (node.type.kind !== 'mapping' || keywords().mappings.has(node.key)) return node;
    const exact = this.registry.exactValue(node);
    return exact === undefined || equal(exact, node.value) ? node : { ...node, value: exact };
  }

  resolved(written: WrittenReference): Reference {
    const { holder, key, kind, text } = written;
    return { holder, key, kind, text, outcome: this.resolve(written) };
  }

  /** `attempts` receives every lookup that was tried for the document. */
  resolve(reference: WrittenReference, attempts?: Attempt[]): Outcome {
    const { kind, text, holder } = reference;
    const named = kind === 'mapping' && typeof text === 'string' ? this.resolveName(holder, text) : undefined;
    if (kind === 'security' && this.declaresScheme(holder, reference.key)) return { status: 'skipped' };
    const wanted = wantedType(reference);
    if (named) return withTypedTarget(named, wanted);
    if (typeof text !== 'string') return invalid('not-a-string');
    const known = attempts ? undefined : this.registry.trails.find(holder.resource, text, wanted);
    return known ?? this.resolveAnew(holder, text, wanted, attempts);
  }

  private resolveAnew(holder: TypedNode, text: string, wanted: NodeType, attempts?: Attempt[]): Outcome {
    const first = this.start(holder, text, attempts);
    if (first.status !== 'start') return first;
    const outcome = withTypedTarget(this.walk(holder, first), wanted);
    if (outcome.status === 'found' && !outcome.passed)
      this.registry.trails.keep(holder.resource, text, wanted, outcome, first.isByUri === true);
    return outcome;
  }

  private start(holder: TypedNode, text: string, attempts?: Attempt[]): Start | Outcome {
    const malformed = faultIn(text);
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
      if (addressed.status === 'failed') return this.inUncommittedWhole(holder, addressed, fragment) ?? addressed;
      if (!('resource' in addressed)) return addressed;
      ({ resource, uri } = addressed);
      official = addressed.status === 'official';
      ({ isByUri } = search);
    }
    const slashless = fragment !== '' && !fragment.startsWith('/');
    const anchored = slashless ? resource.anchors.get(fragment) : undefined;
    if (slashless && !anchored && holder.type.dialect.family !== 'data') {
      return { status: 'failed', code: 'unresolved-anchor', uri, resource, anchor: fragment };
    }
    const clash = anchored && ambiguity(this.registry, claimantsAround(anchored, `#${fragment}`), `${uri}#${fragment}`);
    if (clash) return clash;
    const tokens = anchored || fragment === '' ? [] : parsePointer(slashless ? `/${fragment}` : fragment);
    const start: Start = { status: 'start', official, uri, resource, node: anchored ?? resource.root, tokens, isByUri };
    return tokens.length === 0 ? start : rehosted(this.registry, holder, start, address === '');
  }

  /** A reference may name the file that a build step writes. */
  private inUncommittedWhole(holder: TypedNode, failure: Failure, fragment: string): Start | Outcome | undefined {
    if (failure.code !== 'unresolved-document' || !fragment.startsWith('/')) return undefined;
    const [whole] = failure.attempts.flatMap(({ subject }) => this.registry.wholeNamed(subject) ?? []);
    const start = {
      status: 'start',
      official: false,
      uri: failure.uri,
      resource: holder.resource,
      tokens: parsePointer(fragment),
    } as const;
    return whole && inWhole(this.registry, whole, start, holder.type.dialect);
  }

  private follow(holder: TypedNode, text: string): Outcome {
    const first = this.start(holder, text);
    return first.status === 'start' ? this.walk(holder, first) : first;
  }

  private walk(holder: TypedNode, first: Start): Outcome {
    const { uri, resource, tokens, official } = first;
    const target = nodeAt(first.node, tokens);
    if (target && !first.passed)
      return official ? { status: 'external', uri, target } : { status: 'found', target, uri, resource };
    const passed = [...(first.passed ?? [])];
    const outcome = this.followThrough(holder, first, passed);
    return first.passed || passed.length > 0 ? { ...outcome, passed } : outcome;
  }

  /** Walks a pointer that lacks a key. Where it meets a `$ref` that it may pass through, that one's tokens go first. */
  private followThrough(holder: TypedNode, first: Start, passed: string[]): Outcome {
    const { uri, resource } = first;
    const pending = first.tokens.reverse();
    // References being passed through, with how many tokens were pending when each began.
    const open: { via: TypedNode; waiting: number }[] = [];
    const isOpen = new Set<Json>();
    let { node } = first;

    const blocked = (via: TypedNode, outcome: Outcome): Outcome => {
      if (via.value === holder.value) return { status: 'failed', code: 'ref-loop', uri };
      return { status: 'blocked', by: { holder: via, key: '$ref', kind: 'ref', text: refOf(via), outcome } };
    };
    for (let token = pending.at(-1); token !== undefined; token = pending.at(-1)) {
      const next = memberOf(node, token);
      if (next) {
        node = next;
        pending.pop();
        for (let last = open.at(-1); last && last.waiting > pending.length; last = open.at(-1)) {
          isOpen.delete(last.via.value);
          open.pop();
        }
        continue;
      }
      if (!passesThrough(node)) {
        const inner = open.findLast(({ waiting }) => waiting < pending.length);
        const rest = pending.slice(inner?.waiting ?? 0).reverse();
        const missing: Failure = { status: 'failed', code: 'unresolved-pointer', uri, resource, reached: node, rest };
        return inner ? blocked(inner.via, missing) : missing;
      }
      if (isOpen.has(node.value)) return blocked(node, { status: 'failed', code: 'ref-loop', uri });
      passed.push(documentOf(node).path);
      const hop = this.start(node, refOf(node));
      if (hop.status === 'external') return { status: 'external', uri };
      if (hop.status !== 'start') return hop.status === 'unreadable' ? hop : blocked(node, hop);
      passed.push(...(hop.passed ?? []));
      open.push({ via: node, waiting: pending.length });
      isOpen.add(node.value);
      for (const inner of hop.tokens.reverse()) pending.push(inner);
      node = hop.node;
    }
    return { status: 'found', target: node, uri, resource };
  }

  /** A component's name outranks the URI that it looks like. */
  private declaresScheme(holder: TypedNode, name: string): boolean {
    const roots = [holder.resource.index.root, ...this.apiRoots()];
    return roots.some(({ value }) => valueAt(value, ['components', 'securitySchemes', name]) !== undefined);
  }

  /** A mapping value may be a schema's name rather than a URI. */
  private resolveName(holder: TypedNode, name: string): Outcome | undefined {
    if (!isSchemaName(name)) return undefined;
    const own = holder.resource.index;
    const roots = (isApiRoot(own.root) ? [own.root] : this.apiRoots()).filter(
      ({ type }) => type.dialect.schema.section,
    );
    const outcomes = (isApi(own.dialect) || own.declared ? roots : []).map((root) =>
      this.follow(root, pointerFragment([...(root.type.dialect.schema.section ?? []), name])),
    );
    const found = outcomes.find(({ status }) => status !== 'failed') ?? this.alternativeNamed(holder, name);
    if (found || formatOf(name)) return found;
    const asUri = this.follow(holder, name);
    return asUri.status === 'found' ? asUri : (outcomes[0] ?? { status: 'skipped' });
  }

  /** The `oneOf` or `anyOf` member that a bundle would store under this name. */
  private alternativeNamed(holder: TypedNode, name: string): Outcome | undefined {
    const schema = holder.type.kind === 'mapping' ? holder.parent?.parent : holder.parent;
    const [alternative] = ['oneOf', 'anyOf'].flatMap((keyword) => {
      const list = schema && memberOf(schema, keyword);
      const key = list && keysByImpliedName(list.value).get(name);
      return (list && key !== undefined && memberOf(list, key)) || [];
    });
    const found = alternative && this.follow(alternative, refOf(alternative));
    return found?.status === 'found' || !found ? found : { status: 'skipped' };
  }
}

/** Whether a mapping value can be the name of a schema. */
export function isSchemaName(text: string): boolean {
  return /^[\w.-]+$/.test(text);
}

/** The name under which a discriminator knows the target of this reference. */
export function impliedName(text: string): string {
  return withoutExtension(nameOf(text));
}

const impliedNames = new WeakMap<Container, Map<string, string>>();

function keysByImpliedName(alternatives: Json): ReadonlyMap<string, string> {
  if (!isContainer(alternatives)) return new Map();
  return remember(impliedNames, alternatives, () => {
    const nameAt = (key: string): string => impliedName(stringMember(member(alternatives, key), '$ref') ?? '');
    return new Map(
      keysOf(alternatives)
        .reverse()
        .map((key) => [nameAt(key), key]),
    );
  });
}

function refOf(node: TypedNode): string {
  return stringMember(node.value, '$ref') ?? '';
}

function passesThrough({ type, value }: TypedNode): boolean {
  return type.dialect.family !== 'schema' && !isData(type) && stringMember(value, '$ref') !== undefined;
}
