// Rewrites one reference so that, after a move, it leads where it led before.
import { fileSpot, spotOf, type Spot } from '../../check/finding.js';
import { addresseeOf, pathLike, pointerLike, referrerAt, spellings } from '../../suggest/spelling.js';
import { formatPointer } from '../../document/pointer.js';
import { splitFragment } from '../../document/uri.js';
import { documentOf, placeAt, tokensOf, withType, type Place } from '../../resolve/typed-node.js';
import type { Resolver } from '../../resolve/resolver.js';
import { textOf, type Reference, type Site } from '../../resolve/reference.js';

export type Relocate = (spot: Spot) => Spot;

function sameSpot(a: Spot, b: Spot): boolean {
  return (
    a.path === b.path && a.documentIndex === b.documentIndex && formatPointer(a.tokens) === formatPointer(b.tokens)
  );
}

export class Respeller {
  constructor(
    /** Sees the files after the move. */
    private readonly resolver: Resolver,
    private readonly relocate: Relocate,
  ) {}

  /** The text that the reference needs after the move; `undefined` if none would do. */
  textFor(site: Site): string | undefined {
    const { outcome } = site;
    const text = textOf(site);
    const holder = this.afterMove(site.holder);
    if (!holder) return undefined;
    const reference: Reference = { ...site, holder: withType(holder, site.holder.type) };
    const [address] = splitFragment(text);
    const fragment = text.slice(address.length);
    if (outcome.status === 'found') {
      const target = this.afterMove(outcome.target);
      return target && this.choose(reference, target, address, fragment);
    }
    const missing = 'attempts' in outcome ? outcome.attempts.find(({ step }) => step === 'disk') : undefined;
    if (
      missing &&
      site.kind !== 'example' &&
      !address.startsWith('/') &&
      documentOf(holder).path !== documentOf(site.holder).path
    ) {
      // The file may yet be added, so the path goes on naming the same place.
      const { path } = this.relocate(fileSpot(missing.subject));
      return pathLike(address, documentOf(holder).path, path) + fragment;
    }
    // A reference that dangles inside its document still goes along with that document.
    const document = 'resource' in outcome && address !== '' ? this.afterMove(outcome.resource.root) : undefined;
    return document
      ? (this.choose({ ...reference, kind: 'ref', text: address }, document, address, '') ?? address) + fragment
      : text;
  }

  private afterMove(place: Place): Place | undefined {
    const { path, documentIndex, tokens } = this.relocate(spotOf(place));
    const { registry } = this.resolver;
    const document = registry.documentsOf(path)[documentIndex];
    return document && placeAt(registry.viewOf(document, place.resource.view.dialect).root, tokens);
  }

  private choose(reference: Reference, target: Place, address: string, fragment: string): string | undefined {
    const wanted = spotOf(target);
    for (const text of this.candidates(reference, target, address, fragment)) {
      const outcome = this.resolver.resolve({ ...reference, text });
      if (outcome.status === 'found' && sameSpot(spotOf(outcome.target), wanted)) return text;
    }
    return undefined;
  }

  /** From the least change to the most. */
  private *candidates(
    { holder, kind }: Reference,
    target: Place,
    address: string,
    fragment: string,
  ): Generator<string> {
    yield address + fragment;
    if (kind === 'mapping' && /^[\w-]+$/.test(address + fragment)) yield target.key;
    const from = referrerAt(holder, this.resolver.registry.settings.searchPath);
    for (const resource of new Set([target.resource.view.root.resource, target.resource])) {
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
