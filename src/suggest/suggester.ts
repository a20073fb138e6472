// Proposes the reference that was meant. Every proposal has been resolved before it is made.
import { isPlausibleTarget } from '../check/kinds.js';
import { toPointerFragment } from '../uri/json-pointer.js';
import { hasScheme, splitFragment } from '../uri/uri.js';
import { getValueAt } from '../document/value.js';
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
import { guessFragments, varyDefinitionPath } from './guess-fragment.js';
import { findLostDefinition, type History } from './history.js';
import { toDestination, formatPointerLike, toReferrer, listSpellings } from './spelling.js';
import { DEFINITION_PATHS, computeDirectoryDistance, type SuggestionIndex } from './suggestion-index.js';

export interface Suggestion {
  text: string;
  /** Whether it is the one plausible reading, and so may be applied unasked. */
  certain: boolean;
}

/** A reference may hold this many mistakes and still get a suggestion. */
const MAX_REPAIRS = 3;
const MAX_OTHER_FILES = 5;

/** Slips of punctuation, which need no knowledge of the project. */
function guessPunctuation(text: string): Guess<string>[] {
  const variants = [
    text.trim(),
    text.replace(/^[^#]*/, (address) => address.replaceAll('\\', '/')).replaceAll('\\', '%5C'),
    text.replaceAll('\\', '/'),
    text.replace(/%(?![\da-f]{2})/gi, '%25'),
    text.replace(/#.*/s, (fragment) => fragment.replace(/~(?![01])/g, '~0')),
    text.replace(/\/+#/, '#'),
    text.replace(/#{2,}/, '#'),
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

export class Suggester {
  constructor(
    private readonly resolver: Resolver,
    private readonly index: SuggestionIndex,
    private readonly history: History,
  ) {}

  suggest(reference: WrittenReference, failure: Failure): Suggestion | undefined {
    if (typeof reference.text !== 'string' || failure.code === 'ambiguous-ref' || failure.code === 'ref-loop')
      return undefined;
    if ('attempts' in failure && failure.attempts.some(({ result }) => result === 'unstaged')) return undefined;
    const [best, ...others] = this.searchRepairs(reference, failure);
    // A mere namesake far away is no rival to a repair, unless that repair is itself a guess at a typo.
    const horizon = !best || best.cost >= COST.typo ? Infinity : best.cost === COST.known ? COST.syntax : COST.typo + 1;
    const certain = best !== undefined && best.safe && !others.some(({ cost }) => cost < horizon);
    if (best && (certain || best.cost < COST.elsewhere)) return { text: best.value, certain };
    const isName = reference.kind === 'mapping' && isSchemaName(reference.text);
    const weighed = isName ? undefined : this.suggestByScore(createQuery(reference, failure));
    const isTypo = best !== undefined && best.cost >= COST.typo && best.cost < COST.typo + 1;
    return (
      weighed ??
      (best && (isTypo || isName || failure.code === 'unresolved-anchor')
        ? { text: best.value, certain: false }
        : undefined)
    );
  }

  /** No repair of the text is convincing, so the targets that exist are weighed. */
  private suggestByScore(clue: Query): Suggestion | undefined {
    const { reached, tokens } = clue;
    const lost =
      reached && !reached.root.parent
        ? findLostDefinition(reached, tokens, this.history, this.resolver.registry)
        : undefined;
    const renamed = lost?.renamed && isPlausibleTarget(clue.reference, lost.renamed) ? lost.renamed : undefined;
    const target = renamed ?? findClearWinner(scoreCandidates(clue, this.index, lost?.content))?.target;
    const text = target && this.formatReferenceTo(clue, target);
    return text === undefined ? undefined : { text, certain: renamed !== undefined };
  }

  /** A reference to `target` that is as much like the broken one as it can be. */
  private formatReferenceTo(
    { reference, documentUri, fragment, reached }: Query,
    target: TypedNode,
  ): string | undefined {
    const { resource } = target;
    const tokens = getTokens(target, resource.root);
    const pointer = tokens.length > 0 ? formatPointerLike(fragment, tokens) : '';
    const isHome = resource.root.value === reference.owner.resource.root.value;
    const isAddressed = resource.root.value === reached?.root.value;
    const keepsAddress = !isHome || (fragment !== '' && hasScheme(documentUri));
    const start = isAddressed ? documentUri : keepsAddress ? this.findSpelling(reference, documentUri, resource) : '';
    const text = start === undefined ? undefined : start + pointer || '#';
    const outcome = text === undefined ? undefined : this.resolver.resolve({ ...reference, text });
    return outcome?.status === 'found' && outcome.target.value === target.value ? text : undefined;
  }

  /** The likeliest spelling of each target that some repair leads to, likeliest first. */
  private searchRepairs(reference: WrittenReference, failure: Failure): Guess<string>[] {
    const byTarget = new Map<object | string, Guess<string>>();
    const tried = new Set([getReferenceText(reference)]);
    let frontier = [{ ...createGuess(getReferenceText(reference), 0), failure }];
    for (let repairs = 1; repairs <= MAX_REPAIRS && byTarget.size === 0; repairs++) {
      const next: typeof frontier = [];
      for (const from of frontier) {
        const steps = this.listRepairs({ ...reference, text: from.value }, from.failure, repairs === 1);
        for (const step of steps.sort((a, b) => a.cost - b.cost)) {
          if (tried.has(step.value)) continue;
          tried.add(step.value);
          const reading = createGuess(
            step.value,
            from.cost + step.cost,
            from.safe && step.safe && from.cost < COST.typo,
          );
          const outcome = this.resolver.resolve({ ...reference, text: step.value });
          const target = outcome.status === 'found' || outcome.status === 'external' ? outcome.target : undefined;
          if (target && !isPlausibleTarget(reference, target)) continue;
          if (target && target.value !== reference.owner.value) {
            // A lost definition is easily mistaken for the one around its own use.
            if (reading.cost >= COST.typo && isAncestorOf(target, reference.owner)) reading.safe = false;
            if (reading.cost < (byTarget.get(getIdentity(target))?.cost ?? Infinity))
              byTarget.set(getIdentity(target), reading);
          } else if (outcome.status === 'failed' && step.cost < COST.far && getsFurther(from.failure, outcome)) {
            next.push({ ...reading, failure: outcome });
          }
        }
      }
      frontier = next;
    }
    return [...byTarget.values()].sort((a, b) => a.cost - b.cost);
  }

  private listRepairs(reference: WrittenReference, failure: Failure, isFirst: boolean): Guess<string>[] {
    const text = getReferenceText(reference);
    const [address, fragment] = splitFragment(text);
    const suffix = text.slice(address.length);
    const repairs = guessPunctuation(text);
    for (const each of guessFragments(fragment, failure)) repairs.push({ ...each, value: address + each.value });
    for (const each of guessDocuments(reference, address, failure, this.index, this.history)) {
      const spelt = this.findSpelling(reference, address, this.index.loadResource(each.value, reference));
      if (spelt !== undefined) repairs.push({ ...each, value: spelt + suffix });
    }
    if (reference.kind === 'mapping' && isSchemaName(text) && failure.code === 'unresolved-pointer') {
      const names = guessFragments(
        toPointerFragment([...(reference.owner.type.dialect.schema.section ?? []), text]).slice(1),
        failure,
      );
      return names.map((each) => ({ ...each, value: each.value.slice(each.value.lastIndexOf('/') + 1) }));
    }
    if (isFirst && 'resource' in failure) repairs.push(...this.guessOtherFiles(reference, address, fragment));
    return repairs;
  }

  private guessOtherFiles(reference: WrittenReference, address: string, fragment: string): Guess<string>[] {
    const tokens = parseFragmentLeniently(fragment);
    const section =
      tokens[0] === 'components' ? tokens.slice(0, 2) : (DEFINITION_PATHS.find((each) => each[0] === tokens[0]) ?? []);
    const referrer = getDocument(reference.owner).path;
    const isPointer = fragment.startsWith('/');
    const has = (root: Parameters<typeof getValueAt>[0]): boolean =>
      !isPointer || [tokens, ...varyDefinitionPath(tokens)].some((each) => getValueAt(root, each) !== undefined);
    return this.index
      .findDocumentsDefining(tokens[section.length] ?? '')
      .filter(({ root, number }) => number === 0 && has(root))
      .map((document) => ({ document, away: computeDirectoryDistance(document.path, referrer) }))
      .sort((a, b) => a.away - b.away)
      .slice(0, MAX_OTHER_FILES)
      .flatMap(({ document, away }) => {
        const resource = this.index.loadResource({ path: document.path }, reference);
        const spelt = document.path === referrer ? '' : this.findSpelling(reference, address, resource);
        // That another file has a definition of this name does not prove that it is the one meant.
        return spelt === undefined ? [] : [createGuess(`${spelt}#${fragment}`, COST.elsewhere + away / 100, false)];
      });
  }

  /** An address in the style of `model` that leads from the reference to `target`. */
  private findSpelling(reference: WrittenReference, model: string, target: Resource | undefined): string | undefined {
    if (!target) return undefined;
    const from = toReferrer(reference.owner, this.resolver.registry.settings);
    const arrives = (outcome: Outcome): boolean =>
      outcome.status === 'found' && getIdentity(outcome.target) === getIdentity(target.root);
    return listSpellings(model, from, toDestination(target)).find((text) =>
      arrives(this.resolver.resolve({ ...reference, kind: 'ref', text })),
    );
  }
}

/** Whether a repair has mended one mistake, though another remains. */
function getsFurther(before: Failure, after: Failure): boolean {
  const progress = (failure: Failure): number => {
    if (failure.code === 'unresolved-pointer') return 3 + 1 / failure.rest.length;
    return failure.code === 'unresolved-anchor' ? 2 : failure.code === 'invalid-ref' ? 0 : 1;
  };
  return progress(after) > progress(before);
}
