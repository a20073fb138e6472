// Rewrites one reference so that, after a move, it leads where it led before.
import { getFileLocation, getNodeLocation, type Location } from '../../check/finding.js';
import { formatPointer } from '../../uri/json-pointer.js';
import { splitFragment } from '../../uri/uri.js';
import { getTarget, getReferenceText, type Reference, type WrittenReference } from '../../resolve/reference.js';
import type { Resolver } from '../../resolve/resolver.js';
import { getDocument, findNodeAt, getTokens, toRefinedType, type TypedNode } from '../../resolve/typed-node.js';
import { toDestination, formatPathLike, formatPointerLike, toReferrer, listSpellings } from '../../suggest/spelling.js';

export type Relocate = (location: Location) => Location;

function isSameLocation(a: Location, b: Location): boolean {
  return (
    a.path === b.path && a.documentNumber === b.documentNumber && formatPointer(a.tokens) === formatPointer(b.tokens)
  );
}

export class ReferenceRewriter {
  constructor(
    /** Sees the files after the move. */
    private readonly resolver: Resolver,
    private readonly relocate: Relocate,
  ) {}

  /** The text that the reference needs after the move; `undefined` if none would do. */
  findNewText(reference: Reference): string | undefined {
    const { outcome } = reference;
    const text = getReferenceText(reference);
    const holder = this.findMovedNode(reference.owner);
    if (!holder) return undefined;
    const moved: WrittenReference = { ...reference, owner: toRefinedType(holder, reference.owner.type) };
    const [address] = splitFragment(text);
    const fragment = text.slice(address.length);
    if (outcome.status === 'found') {
      const target = this.findMovedNode(outcome.target);
      return target && this.findWorkingText(moved, target, address, fragment);
    }
    const missing = 'attempts' in outcome ? outcome.attempts.find(({ step }) => step === 'disk') : undefined;
    if (
      missing &&
      reference.kind !== 'example' &&
      !address.startsWith('/') &&
      getDocument(holder).path !== getDocument(reference.owner).path
    ) {
      // The file may yet be added, so the path goes on naming the same place.
      const { path } = this.relocate(getFileLocation(missing.subject));
      return formatPathLike(address, getDocument(holder).path, path) + fragment;
    }
    // A reference that dangles inside its document still goes along with that document.
    const document = 'resource' in outcome && address !== '' ? this.findMovedNode(outcome.resource.root) : undefined;
    return document
      ? (this.findWorkingText({ ...moved, kind: 'ref', text: address }, document, address, '') ?? address) + fragment
      : text;
  }

  /** Whether a reference that had a target, as the files now spell it, no longer leads to that. */
  missesTarget({ owner, key, kind, outcome }: Reference): boolean {
    if (outcome.status !== 'found') return false;
    const moved = this.findMovedNode(owner);
    const wanted = this.relocate(getNodeLocation(outcome.target));
    const arrives = (reference: Reference): boolean => {
      const target = kind === 'security' || reference.key === key ? getTarget(reference) : undefined;
      return target !== undefined && isSameLocation(getNodeLocation(target), wanted);
    };
    return !moved || !this.resolver.resolveReferencesAt(toRefinedType(moved, owner.type)).some(arrives);
  }

  private findMovedNode(node: TypedNode): TypedNode | undefined {
    const { path, documentNumber, tokens } = this.relocate(getNodeLocation(node));
    const { registry } = this.resolver;
    const document = registry.getDocuments(path)[documentNumber];
    return document && findNodeAt(registry.getIndex(document, node.resource.index.dialect).root, tokens);
  }

  private findWorkingText(
    reference: WrittenReference,
    target: TypedNode,
    address: string,
    fragment: string,
  ): string | undefined {
    const wanted = getNodeLocation(target);
    for (const text of this.generateCandidates(reference, target, address, fragment)) {
      const outcome = this.resolver.resolve({ ...reference, text });
      if (outcome.status === 'found' && isSameLocation(getNodeLocation(outcome.target), wanted)) return text;
    }
    return undefined;
  }

  /** From the least change to the most. */
  private *generateCandidates(
    { owner, kind }: WrittenReference,
    target: TypedNode,
    address: string,
    fragment: string,
  ): Generator<string> {
    yield address + fragment;
    if (kind === 'mapping' && /^[\w-]+$/.test(address + fragment)) yield target.key;
    const from = toReferrer(owner, this.resolver.registry.settings);
    for (const resource of new Set([target.resource.index.root.resource, target.resource])) {
      const tokens = getTokens(target, resource.root);
      const pointer = tokens.length === 0 ? '' : formatPointerLike(fragment, tokens);
      const slashless = /^#[^/]/.test(fragment) ? [pointer.replace('#/', '#')] : [];
      const isHere = resource === owner.resource;
      const addresses = [
        ...(isHere && address === '' ? [] : [address]),
        ...(isHere ? [''] : []),
        ...listSpellings(address, from, toDestination(resource)),
      ];
      for (const start of addresses) for (const end of [fragment, ...slashless, pointer]) yield start + end || '#';
    }
  }
}
