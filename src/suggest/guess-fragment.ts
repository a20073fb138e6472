// Other readings of a fragment that its document does not have.
import { escapeToken } from '../uri/json-pointer.js';
import { isArray, getMember } from '../document/value.js';
import type { Failure } from '../resolve/reference.js';
import { getObjectOrEmpty, getTokens } from '../resolve/typed-node.js';
import { parseFragmentLeniently } from './query.js';
import { COST, createGuess, createTypoGuess, type Guess } from './guess.js';
import { findSimilarKeys } from './typos.js';
import { formatPointerLike } from './spelling.js';
import { DEFINITION_PATHS } from './suggestion-index.js';

/** `tokens` with its `$defs` or the like, if it has one, replaced by each of the other spellings. */
export function varyDefinitionPath(tokens: readonly string[]): string[][] {
  const named = DEFINITION_PATHS.filter((path) => path.length > 0);
  for (let at = 0; at < tokens.length; at++) {
    const path = named.find((each) => each.every((token, offset) => tokens[at + offset] === token));
    if (!path) continue;
    const rest = tokens.slice(at + path.length);
    return rest.length === 0 ? [] : DEFINITION_PATHS.map((other) => [...tokens.slice(0, at), ...other, ...rest]);
  }
  return named.map((path) => [...path, ...tokens]);
}

function guessPointers(
  fragment: string,
  { reached, rest, resource }: Failure & { code: 'unresolved-pointer' },
): Guess<string>[] {
  const tokens = parseFragmentLeniently(fragment);
  const good = tokens.slice(0, tokens.length - rest.length);
  const [token = '', ...after] = rest;
  const pointer = (...parts: string[]): string => formatPointerLike(fragment, [...good, ...parts]);
  const guesses = varyDefinitionPath(tokens).map((other) =>
    createGuess(formatPointerLike(fragment, other), COST.layout),
  );
  if (tokens.includes('')) guesses.push(createGuess(formatPointerLike(fragment, tokens.filter(Boolean)), COST.layout));
  if (tokens.length === 1 && resource.anchors.has(token)) guesses.push(createGuess(`#${token}`, COST.syntax));

  // A key with a slash or a tilde in it, written without its escape; the walk may have strayed a step into a shorter key.
  for (const [from, holder] of [
    [good.length, reached],
    [good.length - 1, reached.parent],
  ] as const) {
    for (let to = from + 1; holder && from >= 0 && to <= tokens.length; to++) {
      const parts = tokens.slice(from, to);
      for (const key of [parts.join('/'), parts.map(escapeToken).join('/')]) {
        const mended = [...tokens.slice(0, from), key, ...tokens.slice(to)];
        if (key !== tokens[from] && getMember(holder.value, key) !== undefined)
          guesses.push(createGuess(formatPointerLike(fragment, mended), COST.syntax));
      }
    }
  }
  if (!isArray(reached.value)) {
    for (const like of findSimilarKeys(token, getObjectOrEmpty(reached))) {
      // The keywords for definitions have no near neighbours, so `$def` can only have meant `$defs`.
      const isSlip =
        like.isSlip || (after.length > 0 && like.edits === 1 && DEFINITION_PATHS.flat().includes(like.name));
      guesses.push(createTypoGuess(pointer(like.name, ...after), { ...like, isSlip }));
    }
  }
  return guesses;
}

export function guessFragments(fragment: string, failure: Failure): Guess<string>[] {
  if (failure.code === 'unresolved-pointer') return guessPointers(fragment, failure);
  if (failure.code !== 'unresolved-anchor') return [];
  const { resource, anchor } = failure;
  // An anchor that belongs to an embedded resource is out of reach by name, but not by pointer.
  const embedded = resource.index.resources.flatMap(({ anchors }) =>
    resource.root.parent ? [] : (anchors.get(anchor) ?? []),
  );
  return [
    createGuess(`#/${fragment}`, COST.syntax),
    ...findSimilarKeys(anchor, resource.anchors).map((like) => createTypoGuess(`#${like.name}`, like)),
    ...embedded.map((node) => createGuess(formatPointerLike(fragment, getTokens(node)), COST.elsewhere, false)),
  ];
}
