// The absolute, unique id that each resource has in a compound document.
import { compareStrings, getOrInsert } from '../../base/collections.js';
import { encodePath } from '../../uri/paths.js';
import { hasScheme, isFileUri, resolveUri } from '../../uri/uri.js';
import type { Resource } from '../../resolve/typed-node.js';

/** For files that have no URI but their place on disk. The `.invalid` domain is reserved and never resolves. */
const GENERATED_ID_BASE = 'https://schema-ref.invalid/';

export class ResourceIds {
  private readonly ids = new Map<Resource, string>();
  private readonly taken = new Set<string>();

  /** `usedUris` are the URIs by which references found each resource. */
  constructor(private readonly usedUris: ReadonlyMap<Resource, readonly string[]>) {}

  getOrAssign(resource: Resource): string {
    return getOrInsert(this.ids, resource, () => {
      const preferred = this.computePreferredId(resource);
      let id = preferred;
      // Two resources can declare the same id, if references reach them by path. The later one gets a generated id.
      for (let attempt = 1; this.taken.has(id); attempt++)
        id = `${this.generateId(resource)}${attempt > 1 ? `-${attempt}` : ''}`;
      this.taken.add(id);
      return id;
    });
  }

  private generateId({ index }: Resource): string {
    return GENERATED_ID_BASE + encodePath(index.document.path.replaceAll('../', '_/').replace(/^<(.*)>$/, '$1'));
  }

  private computePreferredId(resource: Resource): string {
    const { id, root, index } = resource;
    if (id !== undefined && hasScheme(id) && !isFileUri(id)) return resolveUri(id, '');
    if (root.parent) return resolveUri(id?.replace(/^file:/, '') ?? '', this.getOrAssign(root.parent.resource));
    const used = id === undefined ? [...(this.usedUris.get(resource) ?? [])].sort(compareStrings) : [];
    const name = [...used, ...index.document.retrievalUris].find((uri) => !isFileUri(uri)) ?? this.generateId(resource);
    return id === undefined || isFileUri(id) ? name : resolveUri(id, name);
  }
}
