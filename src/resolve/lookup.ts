// The first half of resolving a reference: finds the resource that the part before `#` names.
import type { Dialect } from '../dialects/types.js';
import { isJsonEquivalent } from '../document/value.js';
import { percentDecode } from '../uri/json-pointer.js';
import { joinKeepingSlash, uriToPath } from '../uri/paths.js';
import { hasScheme, isFileUri, resolveUri } from '../uri/uri.js';
import { RELATIVE_ID_BASE } from './document-index.js';
import type { Attempt, Failure, Outcome } from './reference.js';
import type { Registry, ResourceMatch } from './registry.js';
import { findNodeAt, findResource, getTokens, isLocal, type Resource, type TypedNode } from './typed-node.js';

export type LookupResult =
  | { status: 'official'; resource: Resource; uri: string }
  | ResourceMatch
  | Extract<Outcome, { status: 'failed' | 'external' | 'unreadable' }>;

/** `file:other.json` -> `other.json`. Some tools write relative references this way. */
export function stripRelativeFileScheme(documentUri: string): string {
  return /^file:[^/]/i.test(documentUri) ? documentUri.slice('file:'.length) : documentUri;
}

/** Returns an `ambiguous-ref` failure if the nodes that declare `uri` differ. Equal copies are not ambiguous. */
export function findAmbiguity(
  registry: Registry,
  candidates: TypedNode[],
  uri: string,
): (Failure & { code: 'ambiguous-ref' }) | undefined {
  if (candidates.length < 2) return undefined;
  const [first, ...others] = candidates.map((node) => registry.readExactValue(node));
  return others.every((other) => isJsonEquivalent(first, other))
    ? undefined
    : { status: 'failed', code: 'ambiguous-ref', uri, duplicates: candidates };
}

/** Returns `first` and the later nodes in its document that declare the same id or anchor. */
export function listNodesDeclaring(first: TypedNode, name: string): TypedNode[] {
  const duplicates = first.resource.index.duplicateIds.get(first.value) ?? [];
  return [first, ...duplicates.filter((duplicate) => duplicate.name === name).map(({ node }) => node)];
}

interface LookupOptions {
  /** Allows calling the caller's loader. */
  mayLoad?: boolean;
  /** Bypasses the lookup cache, so that `attempts` is complete. */
  wantsAttempts?: boolean;
}

/** One search for the resource that a URI names. docs/resolving.md describes the order of the steps. */
export class Lookup {
  readonly attempts: Attempt[] = [];
  private readonly documentUri: string;
  private readonly uris: string[];
  private wrongCasePath: string | undefined;
  /** True if the result depends only on the resolved URI, so other files in the same directory can reuse it. */
  isFoundByUri = false;

  constructor(
    private readonly registry: Registry,
    documentUri: string,
    private readonly from: Resource,
    private readonly dialect: Dialect,
    private readonly options: LookupOptions = {},
  ) {
    this.documentUri = stripRelativeFileScheme(documentUri);
    const { bases } = from;
    const needsOneBase = bases.length === 1 || hasScheme(this.documentUri);
    this.uris = needsOneBase
      ? [resolveUri(this.documentUri, bases[0] ?? '')]
      : bases.map((base) => resolveUri(this.documentUri, base));
  }

  run(): LookupResult {
    const localResult = this.findInSameDocument() ?? this.matchExternalPath() ?? this.rejectLocalFileFromRemote();
    const uriResult = localResult ? undefined : this.findByUri();
    this.isFoundByUri = uriResult !== undefined && !this.documentUri.startsWith('?');
    return (
      localResult ??
      uriResult ??
      this.findById(this.listRelativeIdUris()) ??
      this.findOnSearchPath() ??
      this.findOfficialMetaSchema() ??
      this.findThroughLoader() ??
      this.createFailure()
    );
  }

  /** Runs the steps that depend only on the URI and not on the referring document, and caches their result. */
  private findByUri(): LookupResult | undefined {
    const { uris, registry } = this;
    const cache = registry.getLookupCache(this.dialect);
    const key = uris.length === 1 ? (uris[0] ?? '') : uris.join(' ');
    const cached = this.options.wantsAttempts ? undefined : cache.get(key);
    if (cached) return cached;
    const result =
      this.matchExternal() ??
      this.findThroughMap() ??
      (registry.settings.diskFirst
        ? (this.findOnDisk() ?? this.findById(uris))
        : (this.findById(uris) ?? this.findOnDisk()));
    if (result?.status === 'resource' || (result?.status === 'failed' && result.code === 'ambiguous-ref'))
      cache.set(key, result);
    return result;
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
    const uri =
      external.length > 0 && this.uris.find((candidate) => external.some((prefix) => candidate.startsWith(prefix)));
    return uri ? { status: 'external', uri } : undefined;
  }

  private matchExternalPath(): LookupResult | undefined {
    const { documentUri, registry } = this;
    const isExternal =
      documentUri.startsWith('/') && registry.settings.external.some((prefix) => documentUri.startsWith(prefix));
    return isExternal ? { status: 'external', uri: this.uris[0] ?? documentUri } : undefined;
  }

  /** Returns a failure if a downloaded or loaded document refers to a local file. */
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

  /** Relative ids are tried after the disk, so that a distant `$id: b.json` cannot hide the file b.json next door. */
  private listRelativeIdUris(): string[] {
    if (hasScheme(this.documentUri)) return [];
    const bases = [this.from.relativeIdUri, this.documentUri.startsWith('../') ? undefined : RELATIVE_ID_BASE];
    return bases.flatMap((base) => (base === undefined ? [] : [resolveUri(this.documentUri, base)]));
  }

  private findById(uris: readonly string[]): LookupResult | undefined {
    const indexes = uris.length > 0 ? this.registry.getIdIndexes(this.dialect) : [];
    for (const uri of uris) {
      for (const { resources, unreadable } of indexes) {
        const candidates = resources.get(uri);
        if (candidates) return this.chooseResource(candidates, uri);
        const path = unreadable.get(uri);
        if (path !== undefined) return { status: 'unreadable', path };
      }
      if (!isFileUri(uri) && !uri.startsWith(RELATIVE_ID_BASE))
        this.attempts.push({ step: 'id', subject: uri, result: 'missing' });
    }
    return undefined;
  }

  private chooseResource(candidates: Resource[], id: string): LookupResult | undefined {
    const { registry } = this;
    const uri = id.startsWith(RELATIVE_ID_BASE) ? (this.uris[0] ?? id) : id;
    // Among equal copies, prefer the standalone file to a bundle that embeds it.
    const chosen = candidates.find(({ root }) => !root.parent) ?? candidates[0];
    if (!chosen) return undefined;
    const failure = findAmbiguity(
      registry,
      candidates.map(({ root }) => root),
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
    const directories = base === undefined ? [] : [base];
    // The search path does not apply to a reference that starts with `/`, `./` or `../`.
    if (!/^\.{0,2}\//.test(this.documentUri)) directories.push(...searchPath);
    for (const directory of directories) {
      const path = joinKeepingSlash(directory, percentDecode(this.documentUri) ?? this.documentUri);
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
      const path = isFileUri(uri) || !this.options.mayLoad ? undefined : this.registry.store.load(uri);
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
    // A missing `/a.json` is usually meant as an id or a path from the project root, so it is not reported as
    // `outside-root`. That takes `../`, a scheme, or a file that really exists outside the root.
    const pointsOutside = /\.\.(?:\/|%2F)/i.test(this.documentUri) || hasScheme(this.documentUri);
    const outside = attempts.find(
      ({ result }) => result === 'outside' || (result === 'missing-outside' && pointsOutside),
    );
    return outside
      ? { ...failed, code: 'outside-root', path: outside.subject }
      : { ...failed, code: 'unresolved-document' };
  }
}
