// Guesses which pointer or anchor was meant when a document does not have the fragment of a reference.
import { escapeToken } from '../uri/json-pointer.js';
import { isArray, getMember } from '../document/value.js';
import { getReferenceText, type Failure, type WrittenReference } from '../resolve/reference.js';
import {
  findChild,
  findNodeAt,
  getObjectOrEmpty,
  getTokens,
  isDefinitionMap,
  type TypedNode,
} from '../resolve/typed-node.js';
import { parseFragmentLeniently } from './query.js';
import { COST, createGuess, createTypoGuess, type Guess } from './guess.js';
import { findSimilarKeys } from './typos.js';
import { formatPointerLike } from './spelling.js';
import { DEFINITION_PATHS } from './suggestion-index.js';

/** `$defs/a` -> `$defs/a`, `definitions/a`, `components/schemas/a`, `a`. A pointer with no section gets each one. */
export function varyDefinitionPath(tokens: readonly string[]): string[][] {
  const sections = DEFINITION_PATHS.filter((path) => path.length > 0);
  for (let start = 0; start < tokens.length; start++) {
    const path = sections.find((section) => section.every((token, offset) => tokens[start + offset] === token));
    if (!path) continue;
    const rest = tokens.slice(start + path.length);
    return rest.length === 0 ? [] : DEFINITION_PATHS.map((other) => [...tokens.slice(0, start), ...other, ...rest]);
  }
  return sections.map((path) => [...path, ...tokens]);
}

/** `#/definitions/items` and `#/items` are different things: one is a definition's name, and the other a keyword. */
function confusesKeywordAndName(root: TypedNode, written: readonly string[], guess: readonly string[]): boolean {
  const [shorter, longer] = written.length < guess.length ? [written, guess] : [guess, written];
  const depth = shorter.findIndex((token, index) => token !== longer[index]);
  const key = shorter[depth];
  const type = findNodeAt(root, shorter.slice(0, depth))?.type;
  if (key === undefined || !type || DEFINITION_PATHS.some(([first]) => first === key)) return false;
  return type.fields.has(key) || type.dialect.schema.fields.has(key) || type.dialect.constraints.has(key);
}

/** A bare name in a mapping is looked up in the API document, but may mean a schema beside the discriminator's own. */
export function guessNeighbouringSchema(reference: WrittenReference): Guess<string>[] {
  const guesses: Guess<string>[] = [];
  for (let node = reference.owner.parent; node; node = node.parent) {
    const neighbour = findChild(node, getReferenceText(reference));
    if (neighbour && (!node.parent || isDefinitionMap(node) || node.type.kind === 'unknown'))
      guesses.push(createGuess(formatPointerLike('', getTokens(neighbour, node.resource.root)), COST.layout));
  }
  return guesses;
}

function guessPointers(
  fragment: string,
  { reached, rest, resource }: Failure & { code: 'unresolved-pointer' },
): Guess<string>[] {
  const tokens = parseFragmentLeniently(fragment);
  const resolvedTokens = tokens.slice(0, tokens.length - rest.length);
  const [token = '', ...after] = rest;
  const toFragment = (...parts: string[]): string => formatPointerLike(fragment, [...resolvedTokens, ...parts]);
  const guesses = varyDefinitionPath(tokens).map((other) => {
    const isSafe = !confusesKeywordAndName(resource.root, tokens, other);
    return createGuess(formatPointerLike(fragment, other), COST.layout, isSafe);
  });
  if (tokens.includes('')) guesses.push(createGuess(formatPointerLike(fragment, tokens.filter(Boolean)), COST.layout));
  if (tokens.length === 1 && resource.anchors.has(token)) guesses.push(createGuess(`#${token}`, COST.syntax));

  // Try a key whose `/` or `~` was not escaped: `#/paths//books` -> `#/paths/~1books`. Also try from one level up,
  // because the start of such a key may have matched a shorter key.
  for (const [from, container] of [
    [resolvedTokens.length, reached],
    [resolvedTokens.length - 1, reached.parent],
  ] as const) {
    for (let to = from + 1; container && from >= 0 && to <= tokens.length; to++) {
      const parts = tokens.slice(from, to);
      for (const key of [parts.join('/'), parts.map(escapeToken).join('/')]) {
        const fixed = [...tokens.slice(0, from), key, ...tokens.slice(to)];
        if (key !== tokens[from] && getMember(container.value, key) !== undefined)
          guesses.push(createGuess(formatPointerLike(fragment, fixed), COST.syntax));
      }
    }
  }
  if (!isArray(reached.value)) {
    for (const similar of findSimilarKeys(token, getObjectOrEmpty(reached))) {
      // No other keyword resembles the definition keywords, so `$def` can only mean `$defs`.
      const isClearTypo =
        similar.isClearTypo ||
        (after.length > 0 && similar.edits === 1 && DEFINITION_PATHS.flat().includes(similar.name));
      guesses.push(createTypoGuess(toFragment(similar.name, ...after), { ...similar, isClearTypo }));
    }
  }
  return guesses;
}

export function guessFragments(fragment: string, failure: Failure): Guess<string>[] {
  if (failure.code === 'unresolved-pointer') return guessPointers(fragment, failure);
  if (failure.code !== 'unresolved-anchor') return [];
  const { resource, anchor } = failure;
  // An anchor in an embedded resource cannot be reached by name from outside, but a pointer can reach it.
  const embedded = resource.index.resources.flatMap(({ anchors }) =>
    resource.root.parent ? [] : (anchors.get(anchor) ?? []),
  );
  return [
    createGuess(`#/${fragment}`, COST.syntax),
    ...findSimilarKeys(anchor, resource.anchors).map((similar) => createTypoGuess(`#${similar.name}`, similar)),
    ...embedded.map((node) => createGuess(formatPointerLike(fragment, getTokens(node)), COST.elsewhere, false)),
  ];
}
