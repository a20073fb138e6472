// Documents that a build step merges from parts, as `partOf` and `at` describe them.
//
// With `types/*.yaml` at `/components/schemas` of `api.yaml`, the merged document is api.yaml with a stand-in for each
// member of each part: `Sku: { $ref: "…/types/base.yaml#/Sku" }`. Pointers are looked up in it, and artifacts are made
// from it.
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

/** A member of a part, or of the whole's own file. */
export interface MergedMember {
  document: Document;
  tokens: string[];
}

export interface MergedDocument {
  /** Its path, or its label. */
  name: string;
  /** The file as it is written, if there is one. */
  mainDocument: Document | undefined;
  merged: Document;
  /** The parts that are merged in. */
  partials: Document[];
  /** A file of it that does not parse, in which a name that seems to be missing may stand. */
  unreadablePath: string | undefined;
  /** For each stand-in, the members that claim its name, and that name's pointer in the whole. */
  mergedNames: Map<Json, { tokens: string[]; definitions: MergedMember[] }>;
}

/** Below these keys stand names, so two parts that both have one are merged further down. */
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

  /** `target` with the members of `claim` merged in below `rest`. `path` leads to `target` in the whole. */
  merge(target: Json | undefined, path: string[], rest: readonly string[], claim: MergedMember): Json {
    const value = getValueAt(claim.document.root, claim.tokens) ?? null;
    const [next, ...further] = rest;
    if (next === undefined && isArray(value)) {
      const items = value.map((_, at) =>
        this.addPlaceholder([], [{ ...claim, tokens: [...claim.tokens, String(at)] }]),
      );
      return [...(isArray(target) ? target : []), ...items];
    }
    const object = this.copies.toMutableObject(target);
    if (next !== undefined) return object.set(next, this.merge(object.get(next), [...path, next], further, claim));
    for (const [key, item] of isObject(value) ? value : []) {
      const [tokens, inner] = [[...path, key], { ...claim, tokens: [...claim.tokens, key] }];
      const present = object.get(key);
      if (isObject(item) && SECTIONS.test(tokens.join('/'))) object.set(key, this.merge(present, tokens, [], inner));
      else if (present === undefined) object.set(key, this.addPlaceholder(tokens, [inner]));
      // Each part may repeat the header of the whole, such as `info`, whose own version counts.
      else if (path.length === 0 && this.mainDocument && !this.mergedNames.has(present)) continue;
      else this.getOrAddDefinitions(present, tokens).push(inner);
    }
    return object;
  }

  private getOrAddDefinitions(present: Json, tokens: string[]): MergedMember[] {
    const { mainDocument } = this;
    // A scalar has no identity to be found by.
    return getOrInsert(this.mergedNames, isContainer(present) ? present : createObject(), () => ({
      tokens,
      definitions: mainDocument ? [{ document: mainDocument, tokens }] : [],
    })).definitions;
  }

  private addPlaceholder(tokens: string[], claimants: [MergedMember]): JsonObject {
    const [{ document, tokens: inner }] = claimants;
    const standIn = createObject(['$ref', `${document.retrievalUris.at(-1)}${toPointerFragment(inner)}`]);
    placeholders.add(standIn);
    this.mergedNames.set(standIn, { tokens, definitions: claimants });
    return standIn;
  }
}

export function mergePartials(
  name: string,
  own: Document | undefined,
  parts: readonly { document: Document; at: readonly string[] }[],
  names: readonly string[],
): Omit<MergedDocument, 'unreadablePath'> {
  const merger = new Merger(own);
  const root = parts.reduce<Json>(
    (whole, { document, at }) => merger.merge(whole, [], at, { document, tokens: [] }),
    own?.root ?? createObject(),
  );
  return {
    name,
    mainDocument: own,
    merged: createDocument(name, 0, root, names),
    partials: parts.map(({ document }) => document),
    mergedNames: merger.mergedNames,
  };
}
