// Every part of a generated API has a marker in its name, its description and its examples: SECRET if it is hidden or only
// a hidden part uses it, and OPEN otherwise. The subset must have every OPEN marker, and no SECRET one.
import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, test } from 'vitest';
import { createWorkspace } from '../../src/index.js';
import { rounds, seeded } from '../support/random.js';
import { D2020, INFO, to } from '../support/schemas.js';

const FLAG = { 'x-internal': true };

class Generator {
  files = {};
  components = {};
  tags = [];
  serial = 0;

  constructor(random, version) {
    Object.assign(this, {
      random,
      version,
      isSwagger: version === '2.0',
      isSchema: version === 'schema',
      isAsync: version.startsWith('async'),
    });
  }

  mark(isSecret) {
    return `${isSecret ? 'SECRET' : 'OPEN'}${this.serial++}z`;
  }

  /** Writes a part in place, in a file or as a component. If it is flagged, the flag is on it or beside the `$ref`. */
  place(section, value, isSecret, isFlagged) {
    const where = this.random.pick(['here', 'file', ...(section ? ['component'] : [])]);
    const isBeside = where !== 'here' && this.random.chance(0.5);
    const target = { ...value, ...(isFlagged && !isBeside && FLAG) };
    if (where === 'here') return target;
    const name = this.mark(isSecret).replace('OPEN', 'Part');
    if (where === 'file') this.files[`${name}.json`] = target;
    else (this.components[section] ??= {})[name] = target;
    const prefix = this.isSchema
      ? '$defs'
      : this.isSwagger
        ? section?.replace('schemas', 'definitions')
        : `components/${section}`;
    return to(where === 'file' ? `${name}.json` : `api.json#/${prefix}/${name}`, isFlagged && isBeside ? FLAG : {});
  }

  /** Makes one public member and some that may be flagged. `make` gets whether each is secret, and whether it is flagged. */
  several(isSecret, make) {
    const flags = [false, ...this.random.several(2, () => this.random.chance(0.5))].sort(
      () => this.random.below(3) - 1,
    );
    return flags.map((isFlagged) => make(isSecret || isFlagged, isFlagged));
  }

  /** Returns a schema and a value of it. */
  schema(isSecret, isFlagged = false, depth = 0) {
    const description = this.mark(isSecret);
    const kind =
      depth > 2
        ? 'string'
        : this.random.pick(['string', 'object', 'object', 'array', 'allOf', ...(this.isSwagger ? [] : ['anyOf'])]);
    let [schema, value] = [{ type: 'string' }, description];
    if (kind === 'array' || kind === 'allOf') {
      const inner = this.schema(isSecret, false, depth + 1);
      [schema, value] =
        kind === 'array'
          ? [{ type: 'array', items: inner.schema }, [inner.value]]
          : [{ allOf: [inner.schema, {}] }, inner.value];
    } else if (kind === 'anyOf') {
      const choices = this.several(isSecret, (...flags) => ({
        ...this.schema(...flags, depth + 1),
        isPublic: !flags[1],
      }));
      [schema, value] = [{ anyOf: choices.map((each) => each.schema) }, choices.find((each) => each.isPublic).value];
    } else if (kind === 'object') {
      const members = this.several(isSecret, (...flags) => [this.mark(flags[0]), this.schema(...flags, depth + 1)]);
      const pick = (key) => Object.fromEntries(members.map(([name, member]) => [name, member[key]]));
      [schema, value] = [
        { type: 'object', properties: pick('schema'), required: members.map(([name]) => name) },
        pick('value'),
      ];
    }
    const example = this.isSchema || this.isAsync ? { examples: [value] } : { example: value };
    return { schema: this.place('schemas', { ...schema, description, ...example }, isSecret, isFlagged), value };
  }

  response(isSecret, isFlagged, linkable) {
    const { schema, value } = this.schema(isSecret);
    const header = (secret, flagged) => {
      const description = this.mark(secret);
      const made = this.isSwagger
        ? { type: 'string', description, ...(flagged && FLAG) }
        : this.place('headers', { description, schema: {} }, secret, flagged);
      return [this.mark(secret), made];
    };
    const links = linkable.map((target) => [
      this.mark(isSecret || target.startsWith('SECRET')),
      { operationId: target },
    ]);
    const examples = { one: this.isSwagger ? undefined : this.place('examples', { value }, isSecret, false) };
    const body = this.isSwagger
      ? { schema, examples: { 'application/json': value } }
      : { content: { 'application/json': { schema, examples } }, links: Object.fromEntries(links) };
    return this.place(
      'responses',
      { description: this.mark(isSecret), headers: Object.fromEntries(this.several(isSecret, header)), ...body },
      isSecret,
      isFlagged,
    );
  }

  operation(isSecret, isFlagged) {
    const [operationId, tag, scheme] = [0, 1, 2].map(() => this.mark(isSecret));
    this.tags.push({ name: tag });
    (this.components.securitySchemes ??= {})[scheme] = { type: 'apiKey', in: 'header', name: scheme };
    const parameters = this.several(isSecret, (secret, flagged) => {
      const type = this.isSwagger ? { type: 'string' } : { schema: this.schema(secret, false, 2).schema };
      return this.place('parameters', { name: this.mark(secret), in: 'query', ...type }, secret, flagged);
    });
    const linkable = this.lastOperation ? [this.lastOperation] : [];
    const responses = this.several(isSecret, (...flags) => this.response(...flags, linkable));
    this.lastOperation = operationId;
    const byStatus = Object.fromEntries(responses.map((response, index) => [200 + index, response]));
    return this.place(
      undefined,
      { operationId, tags: [tag], security: [{ [scheme]: [] }], parameters, responses: byStatus },
      isSecret,
      isFlagged,
    );
  }

  openApi() {
    const paths = this.several(false, (isSecret, isFlagged) => {
      const operations = this.several(isSecret, (...flags) => this.operation(...flags));
      const item = Object.fromEntries(
        operations.map((operation, index) => [['get', 'put', 'delete'][index], operation]),
      );
      return [`/${this.mark(isSecret)}`, this.place(undefined, item, isSecret, isFlagged)];
    });
    const common = { info: INFO, tags: this.tags, paths: Object.fromEntries(paths) };
    const { schemas: definitions, securitySchemes: securityDefinitions, ...rest } = this.components;
    return this.isSwagger
      ? { swagger: '2.0', ...common, definitions, securityDefinitions, ...rest }
      : { openapi: this.version, ...common, components: this.components };
  }

  asyncApi() {
    const operations = {};
    const channels = this.several(false, (isSecret, isFlagged) => {
      const name = this.mark(isSecret);
      const messages = this.several(isSecret, (secret, flagged) => {
        const { schema: payload, value } = this.schema(secret);
        return [
          this.mark(secret),
          this.place('messages', { name: this.mark(secret), payload, examples: [{ payload: value }] }, secret, flagged),
        ];
      });
      if (this.version === 'async2') {
        const subscribe = { operationId: this.mark(isSecret), message: { oneOf: messages.map(([, each]) => each) } };
        return [name, this.place(undefined, { subscribe }, isSecret, isFlagged)];
      }
      const channel = `#/channels/${name}`;
      const listed = this.random.chance(0.5) && { messages: messages.map(([key]) => to(`${channel}/messages/${key}`)) };
      operations[this.mark(isSecret)] = { action: 'send', channel: to(channel), ...listed };
      return [name, this.place('channels', { messages: Object.fromEntries(messages) }, isSecret, isFlagged)];
    });
    const own = this.version === 'async2' ? { asyncapi: '2.6.0' } : { asyncapi: '3.0.0', operations };
    return { ...own, info: INFO, channels: Object.fromEntries(channels), components: this.components };
  }

  generate() {
    if (!this.isSchema) return { 'api.json': this.isAsync ? this.asyncApi() : this.openApi(), ...this.files };
    const properties = Object.fromEntries(
      this.several(false, (...flags) => [this.mark(flags[0]), this.schema(...flags).schema]),
    );
    return { 'api.json': { $schema: D2020, properties, $defs: this.components.schemas ?? {} }, ...this.files };
  }
}

const listMarkers = (value, kind) => [...new Set(JSON.stringify(value).match(new RegExp(`${kind}\\d+z`, 'g')))].sort();

test.each(['2.0', '3.0.3', '3.1.0', '3.2.0', 'async2', 'async3', 'schema'])('%s', async (version) => {
  const random = seeded(version.length);
  const validator = new Validator();
  let secretCount = 0;
  for (let round = 0; round < rounds(20); round++) {
    const documents = JSON.parse(JSON.stringify(new Generator(random, version).generate()));
    const workspace = createWorkspace({ documents, readFiles: false, config: false });
    secretCount += listMarkers(documents, 'SECRET').length;
    for (const command of ['bundle', 'inline']) {
      const subset = workspace[command]('api.json', { hide: ['x-internal'] });
      expect([listMarkers(subset, 'SECRET'), listMarkers(subset, 'OPEN')]).toEqual([
        [],
        listMarkers(documents, 'OPEN'),
      ]);
      if (/^\d/.test(version)) expect(await validator.validate(subset)).toEqual({ valid: true });
    }
  }
  expect(secretCount).toBeGreaterThan(rounds(100));
});
