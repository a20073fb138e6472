// What the project holds, indexed for suggestions. Nothing here is built until a reference dangles.
import { append, groupBy, once } from '../base/collections.js';
import { isPlausible } from '../check/kinds.js';
import { encodePath, folderOf, nameOf, withoutExtension } from '../document/paths.js';
import { percentDecode } from '../document/pointer.js';
import { isFileUri, splitFragment } from '../document/uri.js';
import { isObject, keysOf, valueAt } from '../document/value.js';
import { textOf, type WrittenReference } from '../resolve/reference.js';
import type { Registry } from '../resolve/registry.js';
import { documentOf, type Document, type Resource } from '../resolve/typed-node.js';
import { NameTree } from './similar.js';

export const DEFINITION_PATHS = [['$defs'], ['definitions'], ['components', 'schemas'], []];

export interface MapProposal {
  prefix: string;
  folder: string;
}

function stemOf(name: string): string {
  return withoutExtension(nameOf(name)).toLowerCase();
}

/** How many folders lie between two files. */
export function distanceBetween(a: string, b: string): number {
  const [from, to] = [folderOf(a).split('/'), folderOf(b).split('/')];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return from.length + to.length - 2 * shared;
}

function segmentsOf(uri: string): { origin: string; segments: string[] } {
  const origin = /^[^:]+:(?:\/\/[^/]*\/|.*:)?/.exec(uri)?.[0] ?? '';
  return {
    origin,
    segments: uri
      .slice(origin.length)
      .split('/')
      .map((segment) => percentDecode(segment) ?? segment),
  };
}

/** The shortest prefix and folder that make `uri` this file. They have `shared` segments in common, the name included. */
export function mapEntryBetween(uri: string, path: string): MapProposal & { shared: number } {
  const { origin, segments } = segmentsOf(uri);
  const parts = path.split('/');
  let shared = 1;
  while (shared < Math.min(parts.length, segments.length) && parts.at(-1 - shared) === segments.at(-1 - shared))
    shared++;
  const prefix =
    origin +
    segments
      .slice(0, -shared)
      .map((segment) => `${encodePath(segment)}/`)
      .join('');
  return { prefix, folder: `${parts.slice(0, -shared).join('/') || '.'}/`, shared };
}

export class SuggestionIndex {
  readonly paths = once(() => new NameTree(this.files()));
  readonly ids = once(() => new NameTree(this.knownIds()));
  private readonly filesByStem = once(() => groupBy(this.files(), stemOf));
  private readonly idsByStem = once(() => groupBy(this.knownIds(), stemOf));
  private readonly knownIds = once(() =>
    this.registry.idIndexes().flatMap(({ resources }) => [...resources.keys()].filter((uri) => !isFileUri(uri))),
  );

  private readonly documentsByName = once(() => {
    const documents = new Map<string, Document[]>();
    for (const document of this.documents()) {
      const components = valueAt(document.root, ['components']);
      const sections = [
        ...DEFINITION_PATHS,
        ...(isObject(components) ? keysOf(components).map((key) => ['components', key]) : []),
      ];
      const names = sections.flatMap((section) => keysOf(valueAt(document.root, section) ?? null));
      const anchors = this.registry.indexFor(document).root.resource.anchors.keys();
      for (const name of new Set([...names, ...anchors])) append(documents, name, document);
    }
    return documents;
  });

  constructor(
    private readonly registry: Registry,
    private readonly files: () => readonly string[],
    private readonly documents: () => Iterable<Document>,
  ) {}

  /** Files of this name, whatever their folder, letter case and extension. */
  filesNamed(name: string): readonly string[] {
    return this.filesByStem().get(stemOf(name)) ?? [];
  }

  idsNamed(name: string): readonly string[] {
    return this.idsByStem().get(stemOf(name)) ?? [];
  }

  resourceWithId(uri: string): Resource | undefined {
    return this.registry.idIndexes()[0]?.resources.get(uri)?.[0];
  }

  /** Documents that have a definition, a top-level key or an anchor of this name. */
  documentsDefining(name: string): readonly Document[] {
    return this.documentsByName().get(name) ?? [];
  }

  /** The `map` entry under which `uri` would be a file that is here and fits the reference. */
  mapEntryFor(reference: WrittenReference, uri: string): (MapProposal & { isCorroborated: boolean }) | undefined {
    const { holder } = reference;
    const referrer = documentOf(holder).path;
    const last = segmentsOf(uri).segments.at(-1) ?? '';
    const [, fragment] = splitFragment(textOf(reference));
    const fits = (path: string): boolean => {
      const [document] = this.registry.store.locate(path).status === 'file' ? this.registry.documentsOf(path) : [];
      const root = document && this.registry.indexFor(document, holder.type.dialect).root;
      return root !== undefined && (fragment !== '' || isPlausible(reference, root));
    };
    const best = this.filesNamed(last)
      .filter((path) => path !== referrer && (nameOf(path) === last || withoutExtension(nameOf(path)) === last))
      .map((path) => ({ path, distance: distanceBetween(path, referrer), ...mapEntryBetween(uri, path) }))
      .sort((a, b) => b.shared - a.shared || a.distance - b.distance)
      .find(({ path }) => fits(path));
    if (!best) return undefined;
    const { prefix, folder, shared } = best;
    const isOwnPrefix = holder.resource.bases.some((base) => base.startsWith(prefix));
    return { prefix, folder, isCorroborated: shared > 1 || isOwnPrefix || prefix === segmentsOf(uri).origin };
  }
}
