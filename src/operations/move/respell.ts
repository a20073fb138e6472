// Rewrites one reference so that, after a move, it leads where it led before.
import { locationOfFile, locationOfNode, type Location } from '../../check/finding.js';
import { formatPointer } from '../../uri/json-pointer.js';
import { splitFragment } from '../../uri/uri.js';
import { foundTarget, textOf, type Reference, type WrittenReference } from '../../resolve/reference.js';
import type { Resolver } from '../../resolve/resolver.js';
import { documentOf, nodeAt, tokensOf, withType, type TypedNode } from '../../resolve/typed-node.js';
import { addresseeOf, pathLike, pointerLike, referrerAt, spellings } from '../../suggest/spelling.js';

export type Relocate = (location: Location) => Location;

function sameLocation(a: Location, b: Location): boolean {
  return (
    a.path === b.path && a.documentNumber === b.documentNumber && formatPointer(a.tokens) === formatPointer(b.tokens)
  );
}

export class Respeller {
  constructor(
    /** Sees the files after the move. */
    private readonly resolver: Resolver,
    private readonly relocate: Relocate,
  ) {}

  /** The text that the reference needs after the move; `undefined` if none would do. */
  textFor(reference: Reference): string | undefined {
    const { outcome } = reference;
    const text = textOf(reference);
    const holder = this.afterMove(reference.holder);
    if (!holder) return undefined;
    const moved: WrittenReference = { ...reference, holder: withType(holder, reference.holder.type) };
    const [address] = splitFragment(text);
    const fragment = text.slice(address.length);
    if (outcome.status === 'found') {
      const target = this.afterMove(outcome.target);
      return target && this.choose(moved, target, address, fragment);
    }
    const missing = 'attempts' in outcome ? outcome.attempts.find(({ step }) => step === 'disk') : undefined;
    if (
      missing &&
      reference.kind !== 'example' &&
      !address.startsWith('/') &&
      documentOf(holder).path !== documentOf(reference.holder).path
    ) {
      // The file may yet be added, so the path goes on naming the same place.
      const { path } = this.relocate(locationOfFile(missing.subject));
      return pathLike(address, documentOf(holder).path, path) + fragment;
    }
    // A reference that dangles inside its document still goes along with that document.
    const document = 'resource' in outcome && address !== '' ? this.afterMove(outcome.resource.root) : undefined;
    return document
      ? (this.choose({ ...moved, kind: 'ref', text: address }, document, address, '') ?? address) + fragment
      : text;
  }

  /** Whether a reference that had a target, as the files now spell it, no longer leads to that. */
  strays({ holder, key, kind, outcome }: Reference): boolean {
    if (outcome.status !== 'found') return false;
    const moved = this.afterMove(holder);
    const wanted = this.relocate(locationOfNode(outcome.target));
    const arrives = (reference: Reference): boolean => {
      const target = kind === 'security' || reference.key === key ? foundTarget(reference) : undefined;
      return target !== undefined && sameLocation(locationOfNode(target), wanted);
    };
    return !moved || !this.resolver.referencesAt(withType(moved, holder.type)).some(arrives);
  }

  private afterMove(node: TypedNode): TypedNode | undefined {
    const { path, documentNumber, tokens } = this.relocate(locationOfNode(node));
    const { registry } = this.resolver;
    const document = registry.documentsOf(path)[documentNumber];
    return document && nodeAt(registry.indexFor(document, node.resource.index.dialect).root, tokens);
  }

  private choose(
    reference: WrittenReference,
    target: TypedNode,
    address: string,
    fragment: string,
  ): string | undefined {
    const wanted = locationOfNode(target);
    for (const text of this.candidates(reference, target, address, fragment)) {
      const outcome = this.resolver.resolve({ ...reference, text });
      if (outcome.status === 'found' && sameLocation(locationOfNode(outcome.target), wanted)) return text;
    }
    return undefined;
  }

  /** From the least change to the most. */
  private *candidates(
    { holder, kind }: WrittenReference,
    target: TypedNode,
    address: string,
    fragment: string,
  ): Generator<string> {
    yield address + fragment;
    if (kind === 'mapping' && /^[\w-]+$/.test(address + fragment)) yield target.key;
    const from = referrerAt(holder, this.resolver.registry.settings);
    for (const resource of new Set([target.resource.index.root.resource, target.resource])) {
      const tokens = tokensOf(target, resource.root);
      const pointer = tokens.length === 0 ? '' : pointerLike(fragment, tokens);
      const slashless = /^#[^/]/.test(fragment) ? [pointer.replace('#/', '#')] : [];
      const isHere = resource === holder.resource;
      const addresses = [
        ...(isHere && address === '' ? [] : [address]),
        ...(isHere ? [''] : []),
        ...spellings(address, from, addresseeOf(resource)),
      ];
      for (const start of addresses) for (const end of [fragment, ...slashless, pointer]) yield start + end || '#';
    }
  }
}
