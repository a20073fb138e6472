// Checks that `init` hides nothing, for the generated projects and for the corpora.
import { expect } from 'vitest';
import { DAMAGE } from '../corpora/damage.js';

const REFERENCE = /(?<=^[ \t-]*"?\$ref"?: *['"]?)[^'"\s]+/gm;

function listErrorPlaces(findings) {
  return findings.filter(({ severity }) => severity === 'error').map(({ file, line }) => `${file}:${line}`);
}

/** Breaks one reference in a file of the project. Returns its place, or nothing if the damage does not apply to it. */
function breakReference(folder, files, random) {
  const file = random.pick(files);
  const text = folder.read(file);
  const match = random.pick([...text.matchAll(REFERENCE)]);
  if (!match) return undefined;
  const [address, ...rest] = match[0].split('#');
  const fragment = rest.length > 0 ? `#${rest.join('#')}` : '';
  const damaged = random.pick(Object.values(DAMAGE))({ file, address, fragment }, random);
  if (!damaged) return undefined;
  const head = text.slice(0, match.index);
  folder.write({ [file]: head + damaged + text.slice(match.index + match[0].length) });
  return { file, text, place: `${file}:${head.split('\n').length}`, damaged };
}

/**
 * Breaks one to three references of a working project, and expects that `init` leaves each of them an error. `config`
 * is the true config, which says what is broken. Restores the files, and returns how many errors it has looked for.
 */
export async function expectInitToHideNothing(folder, files, random, config = {}) {
  const damages = [];
  for (const count = 1 + random.below(3); damages.length < count;) {
    const damage = breakReference(folder, files, random);
    if (damage) damages.push(damage);
  }
  const errors = listErrorPlaces(await folder.write({ '.schema-ref.yaml': config }).findings());
  const broken = damages.filter(({ place }) => errors.includes(place));
  expect((await folder.delete('.schema-ref.yaml').run('init')).exit).toBe(0);
  const remaining = listErrorPlaces(await folder.findings());
  const hidden = broken
    .filter(({ place }) => !remaining.includes(place))
    .map(({ place, damaged }) => `${place} ${damaged}`);
  expect(hidden, folder.read('.schema-ref.yaml')).toEqual([]);
  for (const { file, text } of damages.reverse()) folder.write({ [file]: text });
  return broken.length;
}
