// Reads the objects of an API document by their members, following references on the way.
import { createObject, type Json, type MutableObject } from '../../document/value.js';
import { getMembers, type Dereferencer } from '../../operations/dereferencer.js';
import { getDocument, getTokens, type TypedNode } from '../../resolve/typed-node.js';
import { toPointerFragment } from '../../uri/json-pointer.js';

export type Members = Map<string, TypedNode>;

export function createReferenceTo(node: TypedNode): MutableObject {
  return createObject(['$ref', `${getDocument(node).retrievalUris.at(-1)}${toPointerFragment(getTokens(node))}`]);
}

/** Picks the media type that a tool uses: JSON if there is a choice. */
export function chooseMediaType(mediaTypes: readonly string[]): string | undefined {
  return mediaTypes.find((type) => /json/i.test(type)) ?? mediaTypes[0];
}

export class ApiReader {
  constructor(private readonly dereferencer: Dereferencer) {}

  follow(node: TypedNode): TypedNode {
    return this.dereferencer.follow(node).node;
  }

  readMembers(node: TypedNode | undefined): Members {
    const members = node ? [...getMembers(this.dereferencer.follow(node))] : [];
    return new Map(members.filter((entry): entry is [string, TypedNode] => !Array.isArray(entry[1])));
  }

  readValue(members: Members, key: string): Json | undefined {
    const node = members.get(key);
    return node && this.follow(node).value;
  }

  readString(members: Members, key: string): string {
    const value = this.readValue(members, key);
    return typeof value === 'string' ? value.trim() : '';
  }

  /** Reads `consumes` or `produces` of OpenAPI 2.0. An operation's list replaces the document's, even if it is empty. */
  readMediaTypes(root: TypedNode, operation: Members, key: 'consumes' | 'produces'): string[] {
    const listed = this.readValue(operation, key) ?? this.readValue(this.readMembers(root), key) ?? [];
    return [listed].flat().filter((type) => typeof type === 'string');
  }
}
