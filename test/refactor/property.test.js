// Moves and fixes on generated files. The oracle is the `yaml` package and a dereferencer written here.
import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { project } from '../support/project.js';
import { rounds, seeded } from '../support/random.js';

const FILES = ['order.yaml', 'parts/person.yaml', 'parts/address.json', 'parts/deep/money.yaml'];
const NAMES = ['amount', 'street', 'holder'];

/** Each file refers only to later files and to later definitions of its own, so everything can be inlined. */
function generate(random, shapes) {
  let serial = 0;
  const count = (shape) => (shapes[shape] = (shapes[shape] ?? 0) + 1);
  const maybe = (shape, text) => (random.chance(0.3) && count(shape) ? text : '');
  const files = FILES.map((file, at) => {
    const refer = (from) => {
      const other = random.pick(FILES.slice(at + 1));
      const own = random.pick(NAMES.slice(from + 1));
      if (own && (!other || random.chance(0.3))) return `#/$defs/${own}`;
      return (
        other &&
        `${path.posix.relative(path.posix.dirname(file), other)}${random.pick(['', `#/$defs/${random.pick(NAMES)}`])}`
      );
    };
    if (file.endsWith('.json')) {
      const member = (name, from) => {
        const target = refer(from);
        return `${maybe('JSON comment', `    // note ${serial++}\n`)}    "${name}": { "maxLength": ${serial++}${target ? `, "items": { "$ref": "${target}" }` : ''} }`;
      };
      return [
        file,
        `{\n  "properties": { "p": { "$ref": "#/$defs/amount" } },\n  "$defs": {\n${NAMES.map(member).join(',\n')}\n  }\n}\n`,
      ];
    }
    let hasAnchor = false;
    const member = (name, from) => {
      const target = refer(from);
      const quoted = target && (random.chance(0.5) ? `'${target}'` : `"${target}"`);
      const above = maybe('comment', `  # note ${serial++}\n`);
      if (maybe('flow', 'yes'))
        return `${above}  ${name}: { maxLength: ${serial++}${target ? `, items: { $ref: ${quoted} }` : ''} }\n`;
      // Every file calls its anchor the same, as generated YAML does.
      const shared = hasAnchor
        ? maybe('alias', '    not: *a\n')
        : maybe('anchor', `    not: &a { const: ${serial++} }\n`);
      hasAnchor ||= shared !== '';
      const items = target ? `    items:\n      $ref: ${quoted}${maybe('comment', ` # note ${serial++}`)}\n` : '';
      return `${above}  ${name}:\n${shared}    minLength: 0\n${maybe('margin', `# note ${serial++}\n`)}    maxLength: ${serial++}\n${items}`;
    };
    const text = `$defs:\n${NAMES.map(member).join('')}properties:\n${NAMES.map((name) => `  ${name}: { $ref: '#/$defs/${name}' }\n`).join('')}`;
    return [file, maybe('CRLF', text.replaceAll('\n', '\r\n')) || text];
  });
  return Object.fromEntries(files);
}

function inlined(files, file) {
  const read = (name) => parse(name.endsWith('.json') ? files[name].replace(/\/\/ note.*/g, '') : files[name]);
  const expand = (value, from) => {
    if (typeof value !== 'object') return value;
    if (!value.$ref)
      return Object.fromEntries(
        Object.entries(value).flatMap(([key, item]) => (key === '$defs' ? [] : [[key, expand(item, from)]])),
      );
    const [address, pointer = ''] = value.$ref.split('#');
    const name = address ? path.posix.join(path.posix.dirname(from), address) : from;
    return expand(
      pointer
        .split('/')
        .slice(1)
        .reduce((node, key) => node[key], read(name)),
      name,
    );
  };
  return expand(read(file), file);
}

const withoutReferences = (text) => text.replace(/(\$ref"?: ['"])[^'"]*/g, '$1');
const notesIn = (files) =>
  Object.values(files)
    .join('')
    .match(/note \d+/g)
    ?.sort() ?? [];

test('after a move every file inlines to the same value, and only what had to change has changed', async () => {
  const [random, shapes] = [seeded(14), {}];
  const outcomes = { path: 0, renamed: 0, moved: 0, refused: 0 };
  for (let round = 0; round < rounds(100); round++) {
    const before = generate(random, shapes);
    const folder = project(before);
    const [file, other, name] = [random.pick(FILES), random.pick(FILES), random.pick(NAMES)];
    const isPath = random.chance(0.3);
    const [from, to] = isPath
      ? random.pick([
          [file, `new/place/${path.basename(file)}`],
          ['parts', 'lib/shared'],
          ['parts/deep', 'flat'],
        ])
      : [`${file}#/$defs/${name}`, `${other}#/$defs/fresh`];
    const { exit, text } = await folder.run(['mv', from, to]);
    const after = folder.snapshot();
    const context = `mv ${from} ${to}\n${text}\n${before[file]}`;
    if (exit !== 0) {
      expect([exit, after], context).toEqual([1, before]);
      // JSON has no place for a comment from YAML.
      expect(before[file], context).toMatch(other.endsWith('.json') ? /[&*]a|# note/ : /[&*]a/);
      expect(isPath || file === other, context).toBe(false);
      outcomes.refused++;
      continue;
    }
    outcomes[isPath ? 'path' : file === other ? 'renamed' : 'moved']++;
    for (const each of FILES) {
      const now = isPath && `${each}/`.startsWith(`${from}/`) ? each.replace(from, to) : each;
      expect(inlined(after, now), context).toEqual(inlined(before, each));
      const kept = withoutReferences(after[now]).replace(/(?<= {2}"?)fresh(?="?:)/, name);
      if (isPath || file === other || ![file, other].includes(each))
        expect(kept, context).toBe(withoutReferences(before[each]));
    }
    expect(notesIn(after), context).toEqual(notesIn(before));
  }
  expect(Math.min(...Object.values(outcomes)), JSON.stringify(outcomes)).toBeGreaterThanOrEqual(rounds(0.5));
  expect(Object.keys(shapes).sort()).toEqual(['CRLF', 'JSON comment', 'alias', 'anchor', 'comment', 'flow', 'margin']);
});

test('--fix gives back the very bytes that a mistake has changed', async () => {
  const random = seeded(41);
  const mistakes = [
    (text) => text.replace('#/', '#'),
    (text) => text.replace('$defs', 'definitions'),
    (text) => text.replace(/(?<=\$defs\/)\w/, (letter) => letter.toUpperCase()),
    (text) => text.replace('.yaml', '.yml'),
  ];
  let damaged = 0;
  for (let round = 0; round < rounds(12); round++) {
    const before = generate(random, {});
    const file = random.pick(FILES);
    const text = before[file].replace(/(?<=\$ref"?: ['"])[^'"]*/g, (target) =>
      random.chance(0.4) ? random.pick(mistakes)(target) : target,
    );
    damaged += Number(text !== before[file]);
    const folder = project({ ...before, [file]: text });
    const { text: report } = await folder.run('check --fix');
    expect(folder.snapshot(), report).toEqual(before);
  }
  expect(damaged).toBeGreaterThan(rounds(6));
});
