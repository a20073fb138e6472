// The first half of resolving: from the part of a reference before `#` to a resource.
import type { Dialect } from '../dialects/types.js';
import { joinKeepingSlash, uriToPath } from '../uri/paths.js';
import { percentDecode } from '../uri/json-pointer.js';
import { hasScheme, isFileUri, resolveUri } from '../uri/uri.js';
import { isJsonEqual } from '../document/value.js';
import { RELATIVE_ID_BASE } from './document-index.js';
import type { Attempt, Failure, Outcome } from './reference.js';
import type { ResourceMatch, Registry } from './registry.js';
import { isLocal, findNodeAt, findResource, getTokens, type Resource, type TypedNode } from './typed-node.js';

export type LookupResult =
  | { status: 'official'; resource: Resource; uri: string }
  | ResourceMatch
  | Extract<Outcome, { status: 'failed' | 'external' | 'unreadable' }>;

/** `file:other.json` is how some tools write a relative reference. */
export function stripRelativeFileScheme(address: string): string {
  return /^file:[^/]/i.test(address) ? address.slice('file:'.length) : address;
}

/** A failure if the nodes that claim `uri` hold different schemas. */
export function findAmbiguity(
  registry: Registry,
  claimants: TypedNode[],
  uri: string,
): (Failure & { code: 'ambiguous-ref' }) | undefined {
  if (claimants.length < 2) return undefined;
  const [first, ...others] = claimants.map((node) => registry.readExactValue(node));
  return others.every((other) => isJsonEqual(first, other))
    ? undefined
    : { status: 'failed', code: 'ambiguous-ref', uri, duplicates: claimants };
}

/** `holder`, and the nodes in its document that also claim `name`. */
export function listNodesDeclaring(holder: TypedNode, name: string): TypedNode[] {
  const rivals = holder.resource.index.duplicateIds.get(holder.value) ?? [];
  return [holder, ...rivals.filter((rival) => rival.name === name).map(({ node }) => node)];
}

/** One search, through the steps of the lookup order. */
export class Lookup {
  readonly attempts: Attempt[] = [];
  private readonly documentUri: string;
  private readonly uris: string[];
  private wrongCasePath: string | undefined;
  /** Whether the answer would be the same for every document in the referrer's folder that does not hold it. */
  isFoundByUri = false;

  constructor(
    private readonly registry: Registry,
    address: string,
    private readonly from: Resource,
    private readonly dialect: Dialect,
    private readonly mayLoad: boolean,
    private readonly wantsAttempts: boolean,
  ) {
    this.documentUri = stripRelativeFileScheme(address);
    const { bases } = from;
    const needsOneBase = bases.length === 1 || hasScheme(this.documentUri);
    this.uris = needsOneBase
      ? [resolveUri(this.documentUri, bases[0] ?? '')]
      : bases.map((base) => resolveUri(this.documentUri, base));
  }

  run(): LookupResult {
    const near = this.findInSameDocument() ?? this.rejectLocalFileFromRemote();
    const general = near ? undefined : this.findByUri();
    this.isFoundByUri = general !== undefined && !this.documentUri.startsWith('?');
    return (
      near ??
      general ??
      this.findById(this.listRelativeIdUris()) ??
      this.findOnSearchPath() ??
      this.findOfficialMetaSchema() ??
      this.findThroughLoader() ??
      this.createFailure()
    );
  }

  /** The steps that depend on the URI alone, and not on who asks, so that their answer can be remembered. */
  private findByUri(): LookupResult | undefined {
    const { uris, registry } = this;
    const answers = registry.getLookupCache(this.dialect);
    const key = uris.length === 1 ? (uris[0] ?? '') : uris.join(' ');
    const known = this.wantsAttempts ? undefined : answers.get(key);
    if (known) return known;
    const answer =
      this.matchExternal() ??
      this.findThroughMap() ??
      (registry.settings.diskFirst
        ? (this.findOnDisk() ?? this.findById(uris))
        : (this.findById(uris) ?? this.findOnDisk()));
    if (answer?.status === 'resource' || (answer?.status === 'failed' && answer.code === 'ambiguous-ref'))
      answers.set(key, answer);
    return answer;
  }

  private findInSameDocument(): LookupResult | undefined {
    for (const uri of this.uris) {
      const resource = findResource(this.from.index, uri);
      if (resource)
        return (
          findAmbiguity(this.registry, listNodesDeclaring(resource.root, uri), uri) ?? {
            status: 'resource',
            resource,
            uri,
          }
        );
    }
    return undefined;
  }

  private matchExternal(): LookupResult | undefined {
    const { external } = this.registry.settings;
    const uri = external.length > 0 && this.uris.find((each) => external.some((prefix) => each.startsWith(prefix)));
    return uri ? { status: 'external', uri } : undefined;
  }

  /** A document that came from elsewhere may not name files here. */
  private rejectLocalFileFromRemote(): LookupResult | undefined {
    const uri = this.uris[0] ?? '';
    if (!isFileUri(uri) || isLocal(this.from.index.document)) return undefined;
    return { status: 'failed', code: 'outside-root', uri, attempts: [], path: uri };
  }

  private findThroughMap(): LookupResult | undefined {
    for (const uri of this.uris) {
      const preloaded = this.registry.store.findPreloaded(uri);
      if (preloaded !== undefined) return this.open(preloaded, uri);
      for (const path of this.registry.map.listPaths(uri)) {
        const found = this.tryFile('map', path, uri);
        if (found) return found;
      }
    }
    return undefined;
  }

  /** After the disk, so that `b.json` is the neighbour and not some far file whose id is written the same. */
  private listRelativeIdUris(): string[] {
    if (hasScheme(this.documentUri)) return [];
    const bases = [this.from.relativeIdUri, this.documentUri.startsWith('../') ? undefined : RELATIVE_ID_BASE];
    return bases.flatMap((base) => (base === undefined ? [] : [resolveUri(this.documentUri, base)]));
  }

  private findById(uris: readonly string[]): LookupResult | undefined {
    const indexes = uris.length > 0 ? this.registry.getIdIndexes(this.dialect) : [];
    for (const uri of uris) {
      for (const { resources, unreadable } of indexes) {
        const claimants = resources.get(uri);
        if (claimants) return this.chooseResource(claimants, uri);
        const path = unreadable.get(uri);
        if (path !== undefined) return { status: 'unreadable', path };
      }
      if (!isFileUri(uri) && !uri.startsWith(RELATIVE_ID_BASE))
        this.attempts.push({ step: 'id', subject: uri, result: 'missing' });
    }
    return undefined;
  }

  private chooseResource(claimants: Resource[], claimed: string): LookupResult | undefined {
    const { registry } = this;
    const uri = claimed.startsWith(RELATIVE_ID_BASE) ? (this.uris[0] ?? claimed) : claimed;
    // Among equal copies, the file itself is a better answer than a bundle that embeds it.
    const chosen = claimants.find(({ root }) => !root.parent) ?? claimants[0];
    if (!chosen) return undefined;
    const failure = findAmbiguity(
      registry,
      claimants.map(({ root }) => root),
      uri,
    );
    if (failure) return failure;
    const node = findNodeAt(registry.getIndex(chosen.index.document, this.dialect).root, getTokens(chosen.root));
    return {
      status: 'resource',
      resource: node && node.resource.root.value === node.value ? node.resource : chosen,
      uri,
    };
  }

  private findOnDisk(): LookupResult | undefined {
    for (const uri of this.uris) {
      const found = isFileUri(uri) && this.tryFile('disk', uriToPath(uri, this.registry.store.rootUri), uri);
      if (found) return found;
    }
    return undefined;
  }

  private findOnSearchPath(): LookupResult | undefined {
    const { document } = this.from.index;
    if (hasScheme(this.documentUri) || !isLocal(document)) return undefined;
    const { searchPath, findBaseDirectory } = this.registry.settings;
    const base = findBaseDirectory(document.path);
    for (const folder of [
      ...(base === undefined ? [] : [base]),
      ...(/^\.{0,2}\//.test(this.documentUri) ? [] : searchPath),
    ]) {
      const path = joinKeepingSlash(folder, percentDecode(this.documentUri) ?? this.documentUri);
      const found = this.tryFile('searchPath', path, this.registry.store.toUri(path));
      if (found) return found;
    }
    return undefined;
  }

  private findOfficialMetaSchema(): LookupResult | undefined {
    for (const uri of this.uris) {
      const index = this.registry.findOfficialMetaSchema(uri);
      if (index) return { status: 'official', resource: index.root.resource, uri };
    }
    return undefined;
  }

  private findThroughLoader(): LookupResult | undefined {
    for (const uri of this.uris) {
      const path = isFileUri(uri) || !this.mayLoad ? undefined : this.registry.store.load(uri);
      if (path !== undefined) return this.open(path, uri);
    }
    return undefined;
  }

  private tryFile(step: Attempt['step'], path: string, uri: string): LookupResult | undefined {
    const located = this.registry.store.locate(path);
    this.attempts.push({ step, subject: path, result: located.status });
    if (located.status === 'case') this.wrongCasePath ??= located.path;
    return located.status === 'file' ? this.open(located.path, uri) : undefined;
  }

  private open(path: string, uri: string): LookupResult {
    const [document] = this.registry.getDocuments(path);
    if (!document) return { status: 'unreadable', path };
    return { status: 'resource', resource: this.registry.getIndex(document, this.dialect).root.resource, uri };
  }

  private createFailure(): LookupResult {
    const { attempts, wrongCasePath } = this;
    const failed = { status: 'failed', uri: this.uris[0] ?? this.documentUri, attempts } as const;
    if (wrongCasePath !== undefined) return { ...failed, code: 'case-mismatch', path: wrongCasePath };
    // `/a.json` that names nothing is far more often an id, or a path from the root, than an attempt to leave it.
    const climbs = /\.\.(?:\/|%2F)/i.test(this.documentUri) || hasScheme(this.documentUri);
    const outside = attempts.find(({ result }) => result === 'outside' || (result === 'beyond' && climbs));
    return outside
      ? { ...failed, code: 'outside-root', path: outside.subject }
      : { ...failed, code: 'unresolved-document' };
  }
}
