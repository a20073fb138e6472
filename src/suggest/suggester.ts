// Suggests a replacement for a broken reference. It first tries small repairs to the text, and if none is convincing it
// scores the existing targets. A suggestion is always resolved before it is offered.
import { getOrInsert } from '../base/collections.js';
import { isPlausibleTarget } from '../check/kinds.js';
import { toPointerFragment } from '../uri/json-pointer.js';
import { hasScheme, splitFragment } from '../uri/uri.js';
import { getValueAt, type Json } from '../document/value.js';
import { getReferenceText, type Failure, type Outcome, type WrittenReference } from '../resolve/reference.js';
import { isSchemaName, type Resolver } from '../resolve/resolver.js';
import {
  getDocument,
  isAncestorOf,
  getIdentity,
  getTokens,
  type Resource,
  type TypedNode,
} from '../resolve/typed-node.js';
import { createQuery, POINTER_IN_PATH, parseFragmentLeniently, type Query } from './query.js';
import { findClearWinner, scoreCandidates } from './score.js';
import { COST, createGuess, type Guess } from './guess.js';
import { guessDocuments } from './guess-document.js';
import { guessFragments, guessNeighbouringSchema, varyDefinitionPath } from './guess-fragment.js';
import { findLostDefinition, wasTargetRemoved, type FailedText, type History, type LostDefinition } from './history.js';
import { showsExpectedKind } from './kind.js';
import { toDestination, formatPointerLike, toReferrer, listSpellings } from './spelling.js';
import { DEFINITION_PATHS, computeDirectoryDistance, type SuggestionIndex } from './suggestion-index.js';

export interface Suggestion {
  text: string;
  /** True if this is the only plausible fix, so that `--fix` may apply it. */
  certain: boolean;
  /** True if the target is inferred, rather than named by the reference itself or shown by git. */
  isInferred?: boolean;
}

/** A text that resolves, and how it was arrived at. */
interface Repair extends Guess<string> {
  target: TypedNode;
  /** The failures that were overcome by guessing at another target, rather than by correcting punctuation. */
  guessedAt: FailedText[];
}

/** The number of mistakes that a reference can have and still get a suggestion. */
const MAX_REPAIRS = 3;
const MAX_OTHER_FILES = 5;
/** As in `#parts/tax.yaml`, or `#/tax.yaml#/Rate`. */
const HASH_BEFORE_FILE_NAME = /^#\/?(?=[^#]+\.(?:json|ya?ml)(?:[#/]|$))/i;

/** Guesses fixes for punctuation and escaping, which need no knowledge of the project. */
function guessPunctuation(text: string): Guess<string>[] {
  const variants = [
    text.trim(),
    text.replace(/^[^#]*/, (documentUri) => documentUri.replaceAll('\\', '/')).replaceAll('\\', '%5C'),
    text.replaceAll('\\', '/'),
    text.replace(/%(?![\da-f]{2})/gi, '%25'),
    text.replace(/#.*/s, (fragment) => fragment.replace(/~(?![01])/g, '~0')),
    text.replace(/\/+#/, '#'),
    text.replace(/#{2,}/, '#'),
    text.replace(/^file:\/\/(?!\/)/i, ''),
    text.replace(HASH_BEFORE_FILE_NAME, ''),
    text.replace(/(?<=[^/])\/$/, ''),
    text.replace(/^http(s?):/, (_, secure: string) => (secure ? 'http:' : 'https:')),
    ...(text.includes('#')
      ? []
      : [
          text.replace(/(\.(?:json|ya?ml))\//i, '$1#/'),
          text.replace(/^\/?(?=(?:\$defs|definitions|components)\/)/, '#/'),
          text.replace(POINTER_IN_PATH, '#/'),
        ]),
  ];
  return [...new Set(variants)]
    .filter((variant) => variant !== text)
    .map((variant) => createGuess(variant, COST.syntax));
}

/**
 * True if `other` is likely enough to keep `--fix` from applying `best`. A distant file with the same name does not
 * compete with a repair, unless that repair is itself a guess at a typo.
 */
function competesWith(other: Guess<string>, best: Guess<string>): boolean {
  if (best.cost >= COST.typo) return true;
  return other.cost < (best.cost === COST.known ? COST.syntax : COST.typo + 1);
}

export class Suggester {
  /** Whether a fix is safe depends on the fixes around it, so a reference may be asked about more than once. */
  private readonly suggestions = new Map<Json, Map<string, Suggestion | undefined>>();

  constructor(
    private readonly resolver: Resolver,
    private readonly index: SuggestionIndex,
    private readonly history: History,
  ) {}

  suggest(reference: WrittenReference, failure: Failure): Suggestion | undefined {
    const { owner, key } = reference;
    const known = getOrInsert(this.suggestions, owner.value, () => new Map());
    const id = [key, owner.type.name, owner.type.dialect.name, getDocument(owner).path].join('\0');
    if (!known.has(id)) known.set(id, this.findSuggestion(reference, failure));
    return known.get(id);
  }

  private findSuggestion(reference: WrittenReference, failure: Failure): Suggestion | undefined {
    if (typeof reference.text !== 'string' || failure.code === 'ambiguous-ref' || failure.code === 'ref-loop')
      return undefined;
    if ('attempts' in failure && failure.attempts.some(({ result }) => result === 'unstaged')) return undefined;
    const [best, ...others] = this.searchRepairs(reference, failure);
    const isUnrivalled = best !== undefined && best.isSafe && !others.some((other) => competesWith(other, best));
    if (isUnrivalled && this.isCredible(reference, best))
      return { text: best.value, certain: true, isInferred: best.guessedAt.length > 0 };
    const isName = reference.kind === 'mapping' && isSchemaName(reference.text);
    const query = createQuery(reference, failure);
    const lost = isName ? undefined : this.findLost(query);
    const renamed = lost?.renamed && isPlausibleTarget(reference, lost.renamed) ? lost.renamed : undefined;
    const renamedText = renamed && this.formatReferenceTo(query, renamed);
    if (renamedText !== undefined) return { text: renamedText, certain: true };
    if (best && (isUnrivalled || best.cost < COST.elsewhere)) return { text: best.value, certain: false };
    const scored = isName ? undefined : this.suggestByScore(query, lost);
    if (scored || !best) return scored;
    const isTypo = best.cost >= COST.typo && best.cost < COST.typo + 1;
    return isTypo || isName || failure.code === 'unresolved-anchor' ? { text: best.value, certain: false } : undefined;
  }

  /** Whether nothing speaks against a guess: the target is of the right kind, and the old one was not removed. */
  private isCredible(reference: WrittenReference, { target, guessedAt }: Repair): boolean {
    if (guessedAt.length === 0) return true;
    const namesOtherFile = guessedAt.some(({ failure }) => 'attempts' in failure);
    if (namesOtherFile && isAncestorOf(target, reference.owner)) return false;
    return (
      showsExpectedKind(reference, target) &&
      !guessedAt.some((failed) => wasTargetRemoved(failed, target, this.history))
    );
  }

  private findLost({ reached, tokens }: Query): LostDefinition | undefined {
    return reached && !reached.root.parent
      ? findLostDefinition(reached, tokens, this.history, this.resolver.registry)
      : undefined;
  }

  private suggestByScore(query: Query, lost: LostDefinition | undefined): Suggestion | undefined {
    const target = findClearWinner(scoreCandidates(query, this.index, lost?.content))?.target;
    const text = target && this.formatReferenceTo(query, target);
    return text === undefined ? undefined : { text, certain: false };
  }

  /** Writes a reference to `target` in the style of the broken one. Returns undefined if it would not resolve. */
  private formatReferenceTo(
    { reference, documentUri, fragment, reached }: Query,
    target: TypedNode,
  ): string | undefined {
    const { resource } = target;
    const tokens = getTokens(target, resource.root);
    const pointer = tokens.length > 0 ? formatPointerLike(fragment, tokens) : '';
    const isBaseResource = resource.root.value === reference.owner.resource.root.value;
    const isInNamedResource = resource.root.value === reached?.root.value;
    const needsDocumentUri = !isBaseResource || (fragment !== '' && hasScheme(documentUri));
    let start: string | undefined = '';
    if (isInNamedResource) start = documentUri;
    else if (needsDocumentUri) start = this.findSpelling(reference, documentUri, resource);
    if (start === undefined) return undefined;
    const text = start + pointer || '#';
    const outcome = this.resolver.resolve({ ...reference, text });
    return outcome.status === 'found' && outcome.target.value === target.value ? text : undefined;
  }

  /** Searches breadth first for repairs that resolve. Returns the cheapest text for each target, cheapest first. */
  private searchRepairs(reference: WrittenReference, failure: Failure): Repair[] {
    const byTarget = new Map<object | string, Repair>();
    const tried = new Set([getReferenceText(reference)]);
    let frontier = [{ ...createGuess(getReferenceText(reference), 0), failure, guessedAt: new Array<FailedText>() }];
    for (let repairs = 1; repairs <= MAX_REPAIRS && byTarget.size === 0; repairs++) {
      const next: typeof frontier = [];
      for (const from of frontier) {
        const steps = this.listRepairs({ ...reference, text: from.value }, from.failure, repairs === 1);
        for (const step of steps.sort((a, b) => a.cost - b.cost)) {
          if (tried.has(step.value)) continue;
          tried.add(step.value);
          const repaired = createGuess(
            step.value,
            from.cost + step.cost,
            from.isSafe && step.isSafe && from.cost < COST.typo,
          );
          const guessedAt =
            step.cost > COST.syntax ? [...from.guessedAt, { text: from.value, failure: from.failure }] : from.guessedAt;
          const outcome = this.resolver.resolve({ ...reference, text: step.value });
          const target = outcome.status === 'found' || outcome.status === 'external' ? outcome.target : undefined;
          if (target && !isPlausibleTarget(reference, target)) continue;
          if (target && target.value !== reference.owner.value) {
            // The name of a deleted definition often resembles that of the one that contains the reference.
            if (repaired.cost >= COST.typo && isAncestorOf(target, reference.owner)) repaired.isSafe = false;
            if (repaired.cost < (byTarget.get(getIdentity(target))?.cost ?? Infinity))
              byTarget.set(getIdentity(target), { ...repaired, target, guessedAt });
          } else if (outcome.status === 'failed' && step.cost < COST.far && getsFurther(from.failure, outcome)) {
            next.push({ ...repaired, failure: outcome, guessedAt });
          }
        }
      }
      frontier = next;
    }
    return [...byTarget.values()].sort((a, b) => a.cost - b.cost);
  }

  private listRepairs(reference: WrittenReference, failure: Failure, isFirst: boolean): Guess<string>[] {
    const text = getReferenceText(reference);
    const [documentUri, fragment] = splitFragment(text);
    const suffix = text.slice(documentUri.length);
    const repairs = guessPunctuation(text);
    for (const guess of guessFragments(fragment, failure)) repairs.push({ ...guess, value: documentUri + guess.value });
    for (const guess of guessDocuments(reference, documentUri, failure, this.index, this.history)) {
      const spelling = this.findSpelling(reference, documentUri, this.index.loadResource(guess.value, reference));
      if (spelling !== undefined) repairs.push({ ...guess, value: spelling + suffix });
    }
    if (reference.kind === 'mapping' && isSchemaName(text) && failure.code === 'unresolved-pointer') {
      const names = guessFragments(
        toPointerFragment([...(reference.owner.type.dialect.schema.section ?? []), text]).slice(1),
        failure,
      );
      return [
        ...guessNeighbouringSchema(reference),
        ...names.map((guess) => ({ ...guess, value: guess.value.slice(guess.value.lastIndexOf('/') + 1) })),
      ];
    }
    if (isFirst && 'resource' in failure) repairs.push(...this.guessOtherFiles(reference, documentUri, fragment));
    return repairs;
  }

  private guessOtherFiles(reference: WrittenReference, documentUri: string, fragment: string): Guess<string>[] {
    const tokens = parseFragmentLeniently(fragment);
    const section =
      tokens[0] === 'components' ? tokens.slice(0, 2) : (DEFINITION_PATHS.find((path) => path[0] === tokens[0]) ?? []);
    const referrer = getDocument(reference.owner).path;
    const isPointer = fragment.startsWith('/');
    const hasPointer = (root: Json): boolean =>
      !isPointer || [tokens, ...varyDefinitionPath(tokens)].some((pointer) => getValueAt(root, pointer) !== undefined);
    return this.index
      .findDocumentsDefining(tokens[section.length] ?? '')
      .filter(({ root, number }) => number === 0 && hasPointer(root))
      .map((document) => ({ document, distance: computeDirectoryDistance(document.path, referrer) }))
      .sort((a, b) => a.distance - b.distance)
      .slice(0, MAX_OTHER_FILES)
      .flatMap(({ document, distance }) => {
        const resource = this.index.loadResource({ path: document.path }, reference);
        const spelling = document.path === referrer ? '' : this.findSpelling(reference, documentUri, resource);
        // A definition of this name in another file may not be the one that was meant, so the guess is not safe.
        return spelling === undefined
          ? []
          : [createGuess(`${spelling}#${fragment}`, COST.elsewhere + distance / 100, false)];
      });
  }

  /** Returns a path or URI, in the style of `model`, that leads from the reference to `target`. */
  private findSpelling(reference: WrittenReference, model: string, target: Resource | undefined): string | undefined {
    if (!target) return undefined;
    const from = toReferrer(reference.owner, this.resolver.registry.settings);
    const reachesTarget = (outcome: Outcome): boolean =>
      outcome.status === 'found' && getIdentity(outcome.target) === getIdentity(target.root);
    return listSpellings(model, from, toDestination(target)).find((text) =>
      reachesTarget(this.resolver.resolve({ ...reference, kind: 'ref', text })),
    );
  }
}

/** True if a repair fixed one mistake, so that the reference now fails at a later stage. */
function getsFurther(before: Failure, after: Failure): boolean {
  const rateProgress = (failure: Failure): number => {
    if (failure.code === 'unresolved-pointer') return 3 + 1 / failure.rest.length;
    if (failure.code === 'unresolved-anchor') return 2;
    return failure.code === 'invalid-ref' ? 0 : 1;
  };
  return rateProgress(after) > rateProgress(before);
}
