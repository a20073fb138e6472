// Rewrites references and links so that, after a move, they lead where they led before.
import { quote } from '../../base/wording.js';
import { getFileLocation, getReferenceLocation } from '../../check/finding.js';
import { stripRelativeFileScheme } from '../../resolve/lookup.js';
import { getReferenceText, type Outcome, type Reference, type WrittenReference } from '../../resolve/reference.js';
import { isSchemaName, type Resolver } from '../../resolve/resolver.js';
import { getDocument, getTokens, type TypedNode } from '../../resolve/typed-node.js';
import { parseFragmentLeniently } from '../../suggest/query.js';
import { formatPathLike, formatPointerLike, listSpellings, toDestination, toReferrer } from '../../suggest/spelling.js';
import { uriToPath } from '../../uri/paths.js';
import { hasScheme, isFileUri, splitFragment } from '../../uri/uri.js';
import type { Replacement } from '../edit/draft.js';
import { getUrlPath, resolveLink, type Link } from '../edit/links.js';
import { createRefusal } from '../edit/refusal.js';
import { findRelocatedNode, formatPlace, isRelocated, relocate, type Relocation } from '../edit/relocation.js';

export function listLinkReplacements(links: readonly Link[], relocation: Relocation): Replacement[] {
  return links.flatMap(({ location: oldLocation, text, target: oldTarget }) => {
    if (!oldTarget) return [];
    const [location, target] = [relocate(oldLocation, relocation), relocate(oldTarget, relocation)];
    if (formatPlace(resolveLink(text, location.path)) === formatPlace(target)) return [];
    const written = getUrlPath(text);
    // Unlike a reference, a link cannot leave out the extension, so the model for its spelling must have one.
    const path = formatPathLike(`${written}.json`, location.path, target.path) + (written.endsWith('/') ? '/' : '');
    const rest =
      target.tokens === oldTarget.tokens
        ? text.slice(written.length)
        : formatPointerLike(splitFragment(text)[1], target.tokens);
    return [{ location, from: text, to: path + rest }];
  });
}

/**
 * Applies a move to a pointer that does not start at the root of its target's file, as in a merged document: with `Sum`
 * renamed to `Total` in a partial file, `/components/schemas/Sum` becomes `/components/schemas/Total`.
 */
function replacePointerEnd(written: string[], oldTokens: string[], newTokens: string[]): string[] | undefined {
  let start = 0;
  while (start < oldTokens.length && oldTokens[start] === newTokens[start]) start++;
  const oldEnd = oldTokens.slice(start);
  const kept = written.slice(0, written.length - oldEnd.length);
  const endsAlike = oldEnd.length > 0 && oldEnd.every((token, index) => written[kept.length + index] === token);
  return endsAlike ? [...kept, ...newTokens.slice(start)] : undefined;
}

export class ReferenceRewriter {
  constructor(
    private readonly oldResolver: Resolver,
    /** Reads the files after the move. */
    private readonly newResolver: Resolver,
    private readonly relocation: Relocation,
  ) {}

  listReplacements(references: readonly Reference[]): Replacement[] {
    return references.flatMap((reference) => {
      const from = getReferenceText(reference);
      const location = relocate(getReferenceLocation(reference), this.relocation);
      const to = typeof reference.text === 'string' ? this.findNewText(reference) : from;
      if (to === undefined && reference.kind !== 'example')
        throw createRefusal(
          `No spelling of ${quote(from)} in ${location.path} would reach its target.`,
          'Choose a place that "include" or "map" covers.',
        );
      return to === undefined || to === from ? [] : [{ location, from, to }];
    });
  }

  /** Returns the text that the reference needs after the move, or `undefined` if none would do. */
  private findNewText(reference: Reference): string | undefined {
    const { outcome } = reference;
    const owner = findRelocatedNode(reference.owner, this.relocation, this.newResolver);
    if (!owner) return undefined;
    if (outcome.status === 'found') return this.findWorkingText({ ...reference, owner }, outcome.target);

    // A reference without a target goes on naming the same file, which may exist or may yet be added.
    const text = getReferenceText(reference);
    const [address] = splitFragment(text);
    const isName = reference.kind === 'mapping' && isSchemaName(text) && !('attempts' in outcome);
    if (address === '' || isName) return text;
    const toFile: WrittenReference = { ...reference, kind: 'ref', text: address };
    const fileOutcome = this.oldResolver.resolve(toFile);
    const fragment = text.slice(address.length);
    if (fileOutcome.status === 'found')
      return (this.findWorkingText({ ...toFile, owner }, fileOutcome.target) ?? address) + fragment;
    const path = this.findNamedPath(fileOutcome);
    const isRelative = !address.startsWith('/') && !hasScheme(stripRelativeFileScheme(address));
    if (path === undefined || reference.kind === 'example' || !isRelative) return text;
    const newPath = relocate(getFileLocation(path), this.relocation).path;
    const newOutcome = this.newResolver.resolve({ ...toFile, owner });
    // The move may bring the very file that the reference was missing.
    const nowResolves = newOutcome.status === 'found' && getDocument(newOutcome.target).path === newPath;
    return nowResolves || this.findNamedPath(newOutcome) === newPath
      ? text
      : formatPathLike(address, getDocument(owner).path, newPath) + fragment;
  }

  /** Returns the path of a file that is missing, external or does not parse. */
  private findNamedPath(outcome: Outcome): string | undefined {
    if (outcome.status === 'unreadable') return outcome.path;
    if (outcome.status === 'external' && isFileUri(outcome.uri))
      return uriToPath(outcome.uri, this.oldResolver.registry.store.rootUri);
    return 'attempts' in outcome ? outcome.attempts.find(({ step }) => step === 'disk')?.subject : undefined;
  }

  /** `reference` has its owner after the move, and its text from before. */
  private findWorkingText(reference: WrittenReference, oldTarget: TypedNode): string | undefined {
    for (const text of this.generateCandidates(reference, oldTarget)) {
      const outcome = this.newResolver.resolve({ ...reference, text });
      if (outcome.status === 'found' && isRelocated(oldTarget, outcome.target, this.relocation)) return text;
    }
    return undefined;
  }

  /** Yields texts from the least change to the most. */
  private *generateCandidates(reference: WrittenReference, oldTarget: TypedNode): Generator<string> {
    const { owner, kind } = reference;
    const text = getReferenceText(reference);
    yield text;
    const target = findRelocatedNode(oldTarget, this.relocation, this.newResolver);
    if (!target) return;
    if (kind === 'mapping' && /^[\w-]+$/.test(text)) yield target.key;
    const [address, written] = splitFragment(text);
    const fragment = text.slice(address.length);
    const replaced = written.startsWith('/')
      ? replacePointerEnd(parseFragmentLeniently(written), getTokens(oldTarget), getTokens(target))
      : undefined;
    if (replaced) yield address + formatPointerLike(fragment, replaced);
    const referrer = toReferrer(owner, this.newResolver.registry.settings);
    for (const resource of new Set([target.resource.index.root.resource, target.resource])) {
      const tokens = getTokens(target, resource.root);
      const pointer = tokens.length === 0 ? '' : formatPointerLike(fragment, tokens);
      const slashless = /^#[^/]/.test(fragment) ? [pointer.replace('#/', '#')] : [];
      const isHere = resource === owner.resource;
      const addresses = [
        ...(isHere && address === '' ? [] : [address]),
        ...(isHere ? [''] : []),
        ...listSpellings(address, referrer, toDestination(resource)),
      ];
      for (const start of addresses) for (const end of [fragment, ...slashless, pointer]) yield start + end || '#';
    }
  }
}
