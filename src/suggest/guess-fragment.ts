// Other readings of a fragment that its document does not have.
import { escapeToken } from '../uri/json-pointer.js';
import { isArray, member } from '../document/value.js';
import type { Failure } from '../resolve/reference.js';
import { objectAt, tokensOf } from '../resolve/typed-node.js';
import { tokensIn } from './clue.js';
import { COST, guess, typoGuess, type Guess } from './guess.js';
import { similarKeys } from './similar.js';
import { pointerLike } from './spelling.js';
import { DEFINITION_PATHS } from './suggestion-index.js';

/** `tokens` with its `$defs` or the like, if it has one, replaced by each of the other spellings. */
export function underOtherDefinitionPaths(tokens: readonly string[]): string[][] {
  const named = DEFINITION_PATHS.filter((path) => path.length > 0);
  for (let at = 0; at < tokens.length; at++) {
    const path = named.find((each) => each.every((token, offset) => tokens[at + offset] === token));
    if (!path) continue;
    const rest = tokens.slice(at + path.length);
    return rest.length === 0 ? [] : DEFINITION_PATHS.map((other) => [...tokens.slice(0, at), ...other, ...rest]);
  }
  return named.map((path) => [...path, ...tokens]);
}

function pointerGuesses(
  fragment: string,
  { reached, rest, resource }: Failure & { code: 'unresolved-pointer' },
): Guess<string>[] {
  const tokens = tokensIn(fragment);
  const good = tokens.slice(0, tokens.length - rest.length);
  const [token = '', ...after] = rest;
  const pointer = (...parts: string[]): string => pointerLike(fragment, [...good, ...parts]);
  const guesses = underOtherDefinitionPaths(tokens).map((other) => guess(pointerLike(fragment, other), COST.layout));
  if (tokens.includes('')) guesses.push(guess(pointerLike(fragment, tokens.filter(Boolean)), COST.layout));
  if (tokens.length === 1 && resource.anchors.has(token)) guesses.push(guess(`#${token}`, COST.syntax));

  // A key with a slash or a tilde in it, written without its escape; the walk may have strayed a step into a shorter key.
  for (const [from, holder] of [
    [good.length, reached],
    [good.length - 1, reached.parent],
  ] as const) {
    for (let to = from + 1; holder && from >= 0 && to <= tokens.length; to++) {
      const parts = tokens.slice(from, to);
      for (const key of [parts.join('/'), parts.map(escapeToken).join('/')]) {
        const mended = [...tokens.slice(0, from), key, ...tokens.slice(to)];
        if (key !== tokens[from] && member(holder.value, key) !== undefined)
          guesses.push(guess(pointerLike(fragment, mended), COST.syntax));
      }
    }
  }
  if (!isArray(reached.value)) {
    for (const like of similarKeys(token, objectAt(reached))) {
      // The keywords for definitions have no near neighbours, so `$def` can only have meant `$defs`.
      const isSlip =
        like.isSlip || (after.length > 0 && like.edits === 1 && DEFINITION_PATHS.flat().includes(like.name));
      guesses.push(typoGuess(pointer(like.name, ...after), { ...like, isSlip }));
    }
  }
  return guesses;
}

export function fragmentGuesses(fragment: string, failure: Failure): Guess<string>[] {
  if (failure.code === 'unresolved-pointer') return pointerGuesses(fragment, failure);
  if (failure.code !== 'unresolved-anchor') return [];
  const { resource, anchor } = failure;
  // An anchor that belongs to an embedded resource is out of reach by name, but not by pointer.
  const embedded = resource.index.resources.flatMap(({ anchors }) =>
    resource.root.parent ? [] : (anchors.get(anchor) ?? []),
  );
  return [
    guess(`#/${fragment}`, COST.syntax),
    ...similarKeys(anchor, resource.anchors).map((like) => typoGuess(`#${like.name}`, like)),
    ...embedded.map((node) => guess(pointerLike(fragment, tokensOf(node)), COST.elsewhere, false)),
  ];
}
