// Proposes the reference that was meant. Every proposal has been resolved before it is made.
import { isPlausible } from '../check/kinds.js';
import { pointerFragment } from '../uri/json-pointer.js';
import { hasScheme, splitFragment } from '../uri/uri.js';
import { valueAt } from '../document/value.js';
import { textOf, type Failure, type Outcome, type WrittenReference } from '../resolve/reference.js';
import { isSchemaName, type Resolver } from '../resolve/resolver.js';
import { documentOf, encloses, identityOf, tokensOf, type Resource, type TypedNode } from '../resolve/typed-node.js';
import { clueOf, POINTER_IN_PATH, tokensIn, type Clue } from './clue.js';
import { clearFavourite, weighLeads } from './evidence.js';
import { COST, guess, type Guess } from './guess.js';
import { documentGuesses } from './guess-document.js';
import { fragmentGuesses, underOtherDefinitionPaths } from './guess-fragment.js';
import { lostDefinition, type History } from './history.js';
import { addresseeOf, pointerLike, referrerAt, spellings } from './spelling.js';
import { DEFINITION_PATHS, distanceBetween, type SuggestionIndex } from './suggestion-index.js';

export interface Suggestion {
  text: string;
  /** Whether it is the one plausible reading, and so may be applied unasked. */
  certain: boolean;
}

/** A reference may hold this many mistakes and still get a suggestion. */
const MOST_REPAIRS = 3;
const MOST_OTHER_FILES = 5;

/** Slips of punctuation, which need no knowledge of the project. */
function punctuationGuesses(text: string): Guess<string>[] {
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
  return [...new Set(variants)].filter((variant) => variant !== text).map((variant) => guess(variant, COST.syntax));
}

export class Suggester {
  constructor(
    private readonly resolver: Resolver,
    private readonly known: SuggestionIndex,
    private readonly history: History,
  ) {}

  suggest(reference: WrittenReference, failure: Failure): Suggestion | undefined {
    if (typeof reference.text !== 'string' || failure.code === 'ambiguous-ref' || failure.code === 'ref-loop')
      return undefined;
    if ('attempts' in failure && failure.attempts.some(({ result }) => result === 'unstaged')) return undefined;
    const [best, ...others] = this.readings(reference, failure);
    // A mere namesake far away is no rival to a repair, unless that repair is itself a guess at a typo.
    const horizon = !best || best.cost >= COST.typo ? Infinity : best.cost === COST.known ? COST.syntax : COST.typo + 1;
    const certain = best !== undefined && best.safe && !others.some(({ cost }) => cost < horizon);
    if (best && (certain || best.cost < COST.elsewhere)) return { text: best.value, certain };
    const isName = reference.kind === 'mapping' && isSchemaName(reference.text);
    const weighed = isName ? undefined : this.byEvidence(clueOf(reference, failure));
    const isTypo = best !== undefined && best.cost >= COST.typo && best.cost < COST.typo + 1;
    return (
      weighed ??
      (best && (isTypo || isName || failure.code === 'unresolved-anchor')
        ? { text: best.value, certain: false }
        : undefined)
    );
  }

  /** No repair of the text is convincing, so the targets that exist are weighed. */
  private byEvidence(clue: Clue): Suggestion | undefined {
    const { reached, tokens } = clue;
    const lost =
      reached && !reached.root.parent
        ? lostDefinition(reached, tokens, this.history, this.resolver.registry)
        : undefined;
    const renamed = lost?.renamed && isPlausible(clue.reference, lost.renamed) ? lost.renamed : undefined;
    const target = renamed ?? clearFavourite(weighLeads(clue, this.known, lost?.content))?.target;
    const text = target && this.textFor(clue, target);
    return text === undefined ? undefined : { text, certain: renamed !== undefined };
  }

  /** A reference to `target` that is as much like the broken one as it can be. */
  private textFor({ reference, address, fragment, reached }: Clue, target: TypedNode): string | undefined {
    const { resource } = target;
    const tokens = tokensOf(target, resource.root);
    const pointer = tokens.length > 0 ? pointerLike(fragment, tokens) : '';
    const isHome = resource.root.value === reference.holder.resource.root.value;
    const isAddressed = resource.root.value === reached?.root.value;
    const keepsAddress = !isHome || (fragment !== '' && hasScheme(address));
    const start = isAddressed ? address : keepsAddress ? this.spell(reference, address, resource) : '';
    const text = start === undefined ? undefined : start + pointer || '#';
    const outcome = text === undefined ? undefined : this.resolver.resolve({ ...reference, text });
    return outcome?.status === 'found' && outcome.target.value === target.value ? text : undefined;
  }

  /** The likeliest spelling of each target that some repair leads to, likeliest first. */
  private readings(reference: WrittenReference, failure: Failure): Guess<string>[] {
    const byTarget = new Map<object | string, Guess<string>>();
    const tried = new Set([textOf(reference)]);
    let frontier = [{ ...guess(textOf(reference), 0), failure }];
    for (let repairs = 1; repairs <= MOST_REPAIRS && byTarget.size === 0; repairs++) {
      const next: typeof frontier = [];
      for (const from of frontier) {
        const steps = this.repairsOf({ ...reference, text: from.value }, from.failure, repairs === 1);
        for (const step of steps.sort((a, b) => a.cost - b.cost)) {
          if (tried.has(step.value)) continue;
          tried.add(step.value);
          const reading = guess(step.value, from.cost + step.cost, from.safe && step.safe && from.cost < COST.typo);
          const outcome = this.resolver.resolve({ ...reference, text: step.value });
          const target = outcome.status === 'found' || outcome.status === 'external' ? outcome.target : undefined;
          if (target && !isPlausible(reference, target)) continue;
          if (target && target.value !== reference.holder.value) {
            // A lost definition is easily mistaken for the one around its own use.
            if (reading.cost >= COST.typo && encloses(target, reference.holder)) reading.safe = false;
            if (reading.cost < (byTarget.get(identityOf(target))?.cost ?? Infinity))
              byTarget.set(identityOf(target), reading);
          } else if (outcome.status === 'failed' && step.cost < COST.far && getsFurther(from.failure, outcome)) {
            next.push({ ...reading, failure: outcome });
          }
        }
      }
      frontier = next;
    }
    return [...byTarget.values()].sort((a, b) => a.cost - b.cost);
  }

  private repairsOf(reference: WrittenReference, failure: Failure, isFirst: boolean): Guess<string>[] {
    const text = textOf(reference);
    const [address, fragment] = splitFragment(text);
    const suffix = text.slice(address.length);
    const repairs = punctuationGuesses(text);
    for (const each of fragmentGuesses(fragment, failure)) repairs.push({ ...each, value: address + each.value });
    for (const each of documentGuesses(reference, address, failure, this.known, this.history)) {
      const spelt = this.spell(reference, address, this.known.resourceOf(each.value, reference));
      if (spelt !== undefined) repairs.push({ ...each, value: spelt + suffix });
    }
    if (reference.kind === 'mapping' && isSchemaName(text) && failure.code === 'unresolved-pointer') {
      const names = fragmentGuesses(
        pointerFragment([...(reference.holder.type.dialect.schema.section ?? []), text]).slice(1),
        failure,
      );
      return names.map((each) => ({ ...each, value: each.value.slice(each.value.lastIndexOf('/') + 1) }));
    }
    if (isFirst && 'resource' in failure) repairs.push(...this.inOtherFiles(reference, address, fragment));
    return repairs;
  }

  private inOtherFiles(reference: WrittenReference, address: string, fragment: string): Guess<string>[] {
    const tokens = tokensIn(fragment);
    const section =
      tokens[0] === 'components' ? tokens.slice(0, 2) : (DEFINITION_PATHS.find((each) => each[0] === tokens[0]) ?? []);
    const referrer = documentOf(reference.holder).path;
    const isPointer = fragment.startsWith('/');
    const has = (root: Parameters<typeof valueAt>[0]): boolean =>
      !isPointer || [tokens, ...underOtherDefinitionPaths(tokens)].some((each) => valueAt(root, each) !== undefined);
    return this.known
      .documentsDefining(tokens[section.length] ?? '')
      .filter(({ root, number }) => number === 0 && has(root))
      .map((document) => ({ document, away: distanceBetween(document.path, referrer) }))
      .sort((a, b) => a.away - b.away)
      .slice(0, MOST_OTHER_FILES)
      .flatMap(({ document, away }) => {
        const resource = this.known.resourceOf({ path: document.path }, reference);
        const spelt = document.path === referrer ? '' : this.spell(reference, address, resource);
        // That another file has a definition of this name does not prove that it is the one meant.
        return spelt === undefined ? [] : [guess(`${spelt}#${fragment}`, COST.elsewhere + away / 100, false)];
      });
  }

  /** An address in the style of `model` that leads from the reference to `target`. */
  private spell(reference: WrittenReference, model: string, target: Resource | undefined): string | undefined {
    if (!target) return undefined;
    const from = referrerAt(reference.holder, this.resolver.registry.settings);
    const arrives = (outcome: Outcome): boolean =>
      outcome.status === 'found' && identityOf(outcome.target) === identityOf(target.root);
    return spellings(model, from, addresseeOf(target)).find((text) =>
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
