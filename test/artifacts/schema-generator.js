// Random schemas in three files, in mixed dialects and with every kind of keyword beside their references.
import { answering, D2019, D2020, D4, D7, openapi, to } from '../support/schemas.js';

const FILES = ['a.json', 'b.json', 'c.json'];

/** The files, with the entry `a.json`, or `api.json` if there is one. */
export function randomSchemas(random) {
  const target = () => random.pick(['', ...FILES, ...FILES]) + random.pick(['#', '#/definitions/p', '#/definitions/q']);
  const schema = (depth) => {
    const inner = () => (depth > 0 ? schema(depth - 1) : random.pick([{}, { type: 'string' }]));
    const keywords = [
      () => ({ type: random.pick(['string', 'object', 'array', 'null', ['string', 'null'], ['array', 'number']]) }),
      () => ({ title: `t${random.below(3)}` }),
      () => ({ default: random.pick([null, 1]) }),
      () => ({ required: [random.pick(['x', 'y'])] }),
      () => ({ properties: { [random.pick(['x', 'y'])]: inner() } }),
      () => ({ properties: { [random.pick(['x', 'y'])]: to(target()) } }),
      () => ({ additionalProperties: random.chance(0.5) ? false : inner() }),
      () => ({ items: inner() }),
      () => ({ allOf: [inner()] }),
      () => ({ allOf: [to(target())] }),
      () => ({ anyOf: [inner(), inner()] }),
      () => to(target()),
      () => to(target()),
      () => ({ minimum: random.below(3) }),
      () => ({ 'x-note': random.pick([1, to(target()), to(target(), { title: 'x' })]) }),
      () =>
        random.pick([
          { exclusiveMinimum: random.pick([true, false, 1]) },
          { const: 1 },
          { enum: [1, null] },
          { nullable: true },
          { items: [inner()], additionalItems: false },
          { prefixItems: [inner()] },
          { dependencies: { x: ['y'], y: inner() } },
          { dependentRequired: { x: ['y'] } },
          { if: inner(), then: inner() },
          { unevaluatedProperties: false },
          { not: inner() },
          { $comment: 'c', examples: [to('data')] },
        ]),
    ];
    return Object.assign({}, ...random.several(3, () => random.pick(keywords)()));
  };
  const hasIds = random.chance(0.25);
  const usual = random.pick([undefined, D4, D7, D2020]);
  const files = Object.fromEntries(
    FILES.map((name) => {
      const $schema = random.chance(0.7) ? usual : random.pick([undefined, D4, D7, D2019, D2020]);
      const id = hasIds ? { [$schema === D4 ? 'id' : '$id']: `https://x.test/${name}` } : {};
      return [name, { $schema, ...id, ...schema(2), definitions: { p: schema(1), q: schema(0) } }];
    }),
  );
  if (random.chance(0.3))
    files['api.json'] = openapi(
      { paths: { '/a': answering({ schema: to('a.json') }) } },
      random.pick(['3.0.3', '3.1.0']),
    );
  return files;
}
