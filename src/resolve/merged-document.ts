// Documents that a build step merges from partial files, as the `partOf` and `at` settings describe them.
//
// With `types/*.yaml` at `/components/schemas` of `api.yaml`, the merged document is api.yaml plus a placeholder for
// each member of each partial file: `Sku: { $ref: "…/types/base.yaml#/Sku" }`. Pointers are resolved in the merged
// document, and artifacts are built from it.
import { getOrInsert } from '../base/collections.js';
import { toPointerFragment } from '../uri/json-pointer.js';
import {
  CopyOnWrite,
  isArray,
  isContainer,
  isObject,
  createObject,
  getValueAt,
  type Json,
  type JsonObject,
} from '../document/value.js';
import { createDocument, type Document } from './typed-node.js';

/** The position of a value in a partial file or in the main document. */
export interface MergedMember {
  document: Document;
  tokens: string[];
}

export interface MergedDocument {
  /** The document's path, or its label if it is not a file. */
  name: string;
  /** The file at `name` before merging, if there is one. */
  mainDocument: Document | undefined;
  merged: Document;
  partials: Document[];
  /** A main or partial file that does not parse. A name that seems to be missing may be defined there. */
  unreadablePath: string | undefined;
  /** Maps a placeholder, or a value that a partial file redefines, to its merged pointer and all its definitions. */
  mergedNames: Map<Json, { tokens: string[]; definitions: MergedMember[] }>;
}

/** Pointers to maps of named entries. When two files both have one, it is merged name by name. */
const SECTIONS =
  /^(?:components(?:\/[^/]+)?|paths|webhooks|channels|operations|definitions|\$defs|parameters|responses)$/;

const placeholders = new WeakSet<JsonObject>();

export function isMergePlaceholder(value: Json): boolean {
  return isObject(value) && placeholders.has(value);
}

class Merger {
  readonly mergedNames: MergedDocument['mergedNames'] = new Map();
  private readonly copies = new CopyOnWrite();

  constructor(private readonly mainDocument: Document | undefined) {}

  /**
   * Merges `member` into `target` at the relative pointer `rest`. `path` is where `target` is in the merged document.
   */
  merge(target: Json | undefined, path: string[], rest: readonly string[], member: MergedMember): Json {
    const value = getValueAt(member.document.root, member.tokens) ?? null;
    const [next, ...remaining] = rest;
    if (next === undefined && isArray(value)) {
      const items = value.map((_, index) =>
        this.addPlaceholder([], [{ ...member, tokens: [...member.tokens, String(index)] }]),
      );
      return [...(isArray(target) ? target : []), ...items];
    }
    const object = this.copies.toMutableObject(target);
    if (next !== undefined) return object.set(next, this.merge(object.get(next), [...path, next], remaining, member));
    for (const [key, item] of isObject(value) ? value : []) {
      const tokens = [...path, key];
      const inner = { ...member, tokens: [...member.tokens, key] };
      const existing = object.get(key);
      if (isObject(item) && SECTIONS.test(tokens.join('/'))) object.set(key, this.merge(existing, tokens, [], inner));
      else if (existing === undefined) object.set(key, this.addPlaceholder(tokens, [inner]));
      // A partial file may repeat top-level keys of the main document, such as `info`. The main document wins.
      else if (path.length === 0 && this.mainDocument && !this.mergedNames.has(existing)) continue;
      else this.getOrAddDefinitions(existing, tokens).push(inner);
    }
    return object;
  }

  private getOrAddDefinitions(existing: Json, tokens: string[]): MergedMember[] {
    const { mainDocument } = this;
    // Equal scalars would share one Map key, so a scalar gets a fresh object as its key.
    return getOrInsert(this.mergedNames, isContainer(existing) ? existing : createObject(), () => ({
      tokens,
      definitions: mainDocument ? [{ document: mainDocument, tokens }] : [],
    })).definitions;
  }

  private addPlaceholder(tokens: string[], definitions: [MergedMember]): JsonObject {
    const [{ document, tokens: inner }] = definitions;
    const placeholder = createObject(['$ref', `${document.retrievalUris.at(-1)}${toPointerFragment(inner)}`]);
    placeholders.add(placeholder);
    this.mergedNames.set(placeholder, { tokens, definitions });
    return placeholder;
  }
}

export function mergePartials(
  name: string,
  mainDocument: Document | undefined,
  partials: readonly { document: Document; at: readonly string[] }[],
  retrievalUris: readonly string[],
): Omit<MergedDocument, 'unreadablePath'> {
  const merger = new Merger(mainDocument);
  const root = partials.reduce<Json>(
    (merged, { document, at }) => merger.merge(merged, [], at, { document, tokens: [] }),
    mainDocument?.root ?? createObject(),
  );
  return {
    name,
    mainDocument,
    merged: createDocument(name, 0, root, retrievalUris),
    partials: partials.map(({ document }) => document),
    mergedNames: merger.mergedNames,
  };
}
