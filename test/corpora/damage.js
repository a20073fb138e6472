// The ways in which the suggestion experiment breaks a reference. Each returns nothing where it does not apply.
import { posix } from 'node:path';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const STORES = ['/$defs/', '/definitions/', '/components/schemas/'];

function typo(word, random) {
  const at = random.below(word.length - 1);
  const [head, letter] = [word.slice(0, at), random.pick(LETTERS)];
  return random.pick([
    head + word.slice(at + 1),
    head + letter + word.slice(at),
    head + letter + word.slice(at + 1),
    head + word[at + 1] + word[at] + word.slice(at + 2),
  ]);
}

function otherCase(word, random) {
  const at = random.below(word.length);
  const letter = word[at] === word[at].toUpperCase() ? word[at].toLowerCase() : word[at].toUpperCase();
  return word.slice(0, at) + letter + word.slice(at + 1);
}

const isPath = ({ address }) => address !== '' && !/^\w+:/.test(address);
const inName =
  (change) =>
  ({ address, fragment }, random) =>
    address && address.replace(/[^/]+?(?=(?:\.json|\.ya?ml)?$)/, (name) => change(name, random)) + fragment;
const inToken =
  (change) =>
  ({ address, fragment }, random) =>
    fragment.length > 3 && address + fragment.replace(/[^/#]+$/, (token) => change(token, random));

export const DAMAGE = {
  'slash missing after #': ({ address, fragment }) => fragment.startsWith('#/') && `${address}#${fragment.slice(2)}`,
  'stray slash before #': ({ address, fragment }) => address && fragment && `${address}/${fragment}`,
  'wrong definitions keyword': ({ address, fragment }, random) => {
    const store = STORES.find((each) => fragment.startsWith(`#${each}`));
    return store && address + fragment.replace(store, () => random.pick(STORES.filter((each) => each !== store)));
  },
  'typo in a token': inToken(typo),
  'wrong case in a token': inToken(otherCase),
  'typo in a file name or id': inName(typo),
  'wrong case in a file name or id': inName(otherCase),
  'unescaped / or ~': ({ address, fragment }) =>
    fragment.includes('~') && address + fragment.replaceAll('~1', '/').replaceAll('~0', '~'),
  'wrong extension': ({ address, fragment }, random) =>
    /\.(?:json|ya?ml)$/.test(address) &&
    address.replace(/\.\w+$/, random.pick(['.json', '.yaml', '.yml', ''])) + fragment,
  'wrong number of ../': (ref, random) =>
    isPath(ref) &&
    (ref.address.startsWith('../') && random.chance(0.5) ? ref.address.slice(3) : `../${ref.address}`) + ref.fragment,
  'path from the root': (ref, random) =>
    isPath(ref) && random.pick(['', '/']) + posix.join(posix.dirname(ref.file), ref.address) + ref.fragment,
  'http for https': ({ address, fragment }) =>
    /^https?:/.test(address) && address.replace(/^http(s?)/, (_, secure) => (secure ? 'http' : 'https')) + fragment,
  'fragment in another file': ({ address, fragment }) => address && fragment.length > 2 && fragment,
};
