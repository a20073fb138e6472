// The first half of resolving: from the part of a reference before `#` to a resource.
import type { Dialect } from '../dialects/types.js';
import { joinKeepingSlash, uriToPath } from '../uri/paths.js';
import { percentDecode } from '../uri/json-pointer.js';
import { hasScheme, isFileUri, resolveUri } from '../uri/uri.js';
import { equal } from '../document/value.js';
import { AS_WRITTEN } from './document-index.js';
import type { Attempt, Failure, Outcome } from './reference.js';
import type { Answer, Registry } from './registry.js';
import { isLocal, nodeAt, resourceAt, tokensOf, type Resource, type TypedNode } from './typed-node.js';

export type Addressed =
  | { status: 'official'; resource: Resource; uri: string }
  | Answer
  | Extract<Outcome, { status: 'failed' | 'external' | 'unreadable' }>;

/** `file:other.json` is how some tools write a relative reference. */
export function withoutFileScheme(address: string): string {
  return /^file:[^/]/i.test(address) ? address.slice('file:'.length) : address;
}

/** A failure if the nodes that claim `uri` hold different schemas. */
export function ambiguity(
  registry: Registry,
  claimants: TypedNode[],
  uri: string,
): (Failure & { code: 'ambiguous-ref' }) | undefined {
  if (claimants.length < 2) return undefined;
  const [first, ...others] = claimants.map((node) => registry.exactValue(node));
  return others.every((other) => equal(first, other))
    ? undefined
    : { status: 'failed', code: 'ambiguous-ref', uri, claimants };
}

/** `holder`, and the nodes in its document that also claim `name`. */
export function claimantsAround(holder: TypedNode, name: string): TypedNode[] {
  const rivals = holder.resource.index.rivals.get(holder.value) ?? [];
  return [holder, ...rivals.filter((rival) => rival.name === name).map(({ node }) => node)];
}

/** One search, through the steps of the lookup order. */
export class Lookup {
  readonly attempts: Attempt[] = [];
  private readonly address: string;
  private readonly uris: string[];
  private wrongCase: string | undefined;
  /** Whether the answer would be the same for every document in the referrer's folder that does not hold it. */
  isByUri = false;

  constructor(
    private readonly registry: Registry,
    address: string,
    private readonly from: Resource,
    private readonly dialect: Dialect,
    private readonly mayLoad: boolean,
    private readonly wantsAttempts: boolean,
  ) {
    this.address = withoutFileScheme(address);
    const { bases } = from;
    const needsOneBase = bases.length === 1 || hasScheme(this.address);
    this.uris = needsOneBase
      ? [resolveUri(this.address, bases[0] ?? '')]
      : bases.map((base) => resolveUri(this.address, base));
  }

  run(): Addressed {
    const near = this.inSameDocument() ?? this.asOutOfBounds();
    const general = near ? undefined : this.byUri();
    this.isByUri = general !== undefined && !this.address.startsWith('?');
    return (
      near ??
      general ??
      this.byId(this.writtenUris()) ??
      this.onSearchPath() ??
      this.asOfficial() ??
      this.throughLoader() ??
      this.failure()
    );
  }

  /** The steps that depend on the URI alone, and not on who asks, so that their answer can be remembered. */
  private byUri(): Addressed | undefined {
    const { uris, registry } = this;
    const answers = registry.answersFor(this.dialect);
    const key = uris.length === 1 ? (uris[0] ?? '') : uris.join(' ');
    const known = this.wantsAttempts ? undefined : answers.get(key);
    if (known) return known;
    const answer =
      this.asExternal() ??
      this.throughMap() ??
      (registry.settings.diskFirst ? (this.onDisk() ?? this.byId(uris)) : (this.byId(uris) ?? this.onDisk()));
    if (answer?.status === 'resource' || (answer?.status === 'failed' && answer.code === 'ambiguous-ref'))
      answers.set(key, answer);
    return answer;
  }

  private inSameDocument(): Addressed | undefined {
    for (const uri of this.uris) {
      const resource = resourceAt(this.from.index, uri);
      if (resource)
        return (
          ambiguity(this.registry, claimantsAround(resource.root, uri), uri) ?? { status: 'resource', resource, uri }
        );
    }
    return undefined;
  }

  private asExternal(): Addressed | undefined {
    const { external } = this.registry.settings;
    const uri = external.length > 0 && this.uris.find((each) => external.some((prefix) => each.startsWith(prefix)));
    return uri ? { status: 'external', uri } : undefined;
  }

  /** A document that came from elsewhere may not name files here. */
  private asOutOfBounds(): Addressed | undefined {
    const uri = this.uris[0] ?? '';
    if (!isFileUri(uri) || isLocal(this.from.index.document)) return undefined;
    return { status: 'failed', code: 'outside-root', uri, attempts: [], path: uri };
  }

  private throughMap(): Addressed | undefined {
    for (const uri of this.uris) {
      const preloaded = this.registry.store.preloaded(uri);
      if (preloaded !== undefined) return this.open(preloaded, uri);
      for (const path of this.registry.map.pathsFor(uri)) {
        const found = this.tryFile('map', path, uri);
        if (found) return found;
      }
    }
    return undefined;
  }

  /** After the disk, so that `b.json` is the neighbour and not some far file whose id is written the same. */
  private writtenUris(): string[] {
    if (hasScheme(this.address)) return [];
    const bases = [this.from.writtenUri, this.address.startsWith('../') ? undefined : AS_WRITTEN];
    return bases.flatMap((base) => (base === undefined ? [] : [resolveUri(this.address, base)]));
  }

  private byId(uris: readonly string[]): Addressed | undefined {
    const indexes = uris.length > 0 ? this.registry.idIndexes(this.dialect) : [];
    for (const uri of uris) {
      for (const { resources, unreadable } of indexes) {
        const claimants = resources.get(uri);
        if (claimants) return this.choose(claimants, uri);
        const path = unreadable.get(uri);
        if (path !== undefined) return { status: 'unreadable', path };
      }
      if (!isFileUri(uri) && !uri.startsWith(AS_WRITTEN))
        this.attempts.push({ step: 'id', subject: uri, result: 'missing' });
    }
    return undefined;
  }

  private choose(claimants: Resource[], claimed: string): Addressed | undefined {
    const { registry } = this;
    const uri = claimed.startsWith(AS_WRITTEN) ? (this.uris[0] ?? claimed) : claimed;
    // Among equal copies, the file itself is a better answer than a bundle that embeds it.
    const chosen = claimants.find(({ root }) => !root.parent) ?? claimants[0];
    if (!chosen) return undefined;
    const failure = ambiguity(
      registry,
      claimants.map(({ root }) => root),
      uri,
    );
    if (failure) return failure;
    const node = nodeAt(registry.indexFor(chosen.index.document, this.dialect).root, tokensOf(chosen.root));
    return {
      status: 'resource',
      resource: node && node.resource.root.value === node.value ? node.resource : chosen,
      uri,
    };
  }

  private onDisk(): Addressed | undefined {
    for (const uri of this.uris) {
      const found = isFileUri(uri) && this.tryFile('disk', uriToPath(uri, this.registry.store.rootUri), uri);
      if (found) return found;
    }
    return undefined;
  }

  private onSearchPath(): Addressed | undefined {
    const { document } = this.from.index;
    if (hasScheme(this.address) || !isLocal(document)) return undefined;
    const { searchPath, baseOf } = this.registry.settings;
    const base = baseOf(document.path);
    for (const folder of [
      ...(base === undefined ? [] : [base]),
      ...(/^\.{0,2}\//.test(this.address) ? [] : searchPath),
    ]) {
      const path = joinKeepingSlash(folder, percentDecode(this.address) ?? this.address);
      const found = this.tryFile('searchPath', path, this.registry.store.uriOf(path));
      if (found) return found;
    }
    return undefined;
  }

  private asOfficial(): Addressed | undefined {
    for (const uri of this.uris) {
      const index = this.registry.official(uri);
      if (index) return { status: 'official', resource: index.root.resource, uri };
    }
    return undefined;
  }

  private throughLoader(): Addressed | undefined {
    for (const uri of this.uris) {
      const path = isFileUri(uri) || !this.mayLoad ? undefined : this.registry.store.load(uri);
      if (path !== undefined) return this.open(path, uri);
    }
    return undefined;
  }

  private tryFile(step: Attempt['step'], path: string, uri: string): Addressed | undefined {
    const located = this.registry.store.locate(path);
    this.attempts.push({ step, subject: path, result: located.status });
    if (located.status === 'case') this.wrongCase ??= located.path;
    return located.status === 'file' ? this.open(located.path, uri) : undefined;
  }

  private open(path: string, uri: string): Addressed {
    const [document] = this.registry.documentsOf(path);
    if (!document) return { status: 'unreadable', path };
    return { status: 'resource', resource: this.registry.indexFor(document, this.dialect).root.resource, uri };
  }

  private failure(): Addressed {
    const { attempts, wrongCase } = this;
    const failed = { status: 'failed', uri: this.uris[0] ?? this.address, attempts } as const;
    if (wrongCase !== undefined) return { ...failed, code: 'case-mismatch', path: wrongCase };
    // `/a.json` that names nothing is far more often an id, or a path from the root, than an attempt to leave it.
    const climbs = /\.\.(?:\/|%2F)/i.test(this.address) || hasScheme(this.address);
    const outside = attempts.find(({ result }) => result === 'outside' || (result === 'beyond' && climbs));
    return outside
      ? { ...failed, code: 'outside-root', path: outside.subject }
      : { ...failed, code: 'unresolved-document' };
  }
}
