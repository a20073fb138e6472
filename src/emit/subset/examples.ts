// Takes hidden properties out of examples, and removes the examples that show a hidden alternative.
import { getMember, getStringMember, isArray, isContainer, listKeys, type Json } from '../../document/value.js';
import { listKeySources } from './operations.js';
import type { Part } from './part.js';
import { collectClosure, type Schemas } from './schemas.js';
import type { Selection } from './selection.js';
import { ValueMatcher } from './values.js';

/** The keys of an Example Object that hold its value. */
const EXAMPLE_VALUE_KEYS = ['value', 'dataValue', 'serializedValue'];

function listNested(schema: Part, key: string | undefined): Part[] {
  const { children } = schema;
  if (key === undefined)
    return ['items', 'prefixItems', 'additionalItems', 'contains'].flatMap((keyword) => {
      const nested = children.get(keyword);
      return nested && isArray(nested.node.value) ? [...nested.children.values()] : (nested ?? []);
    });
  const property = children.get('properties')?.children.get(key);
  const others = [children.get('additionalProperties') ?? [], schema.listChildrenOf('patternProperties')].flat();
  return property ? [property] : others;
}

/** Whether `word` is in the text other than as a part of a longer word. */
function containsWord(text: string, word: string): boolean {
  const pieces = text.split(word);
  return pieces.some(
    (before, index) => index + 1 < pieces.length && !/\w$/.test(before) && !/^\w/.test(pieces[index + 1] ?? ''),
  );
}

/** Applies `change` to each member, and leaves out those for which it returns `undefined`. */
function filterMembers(value: Json, change: (item: Json, key: string) => Json | undefined): Json {
  if (!isContainer(value)) return value;
  const members = listKeys(value).map((key) => [key, change(getMember(value, key) ?? null, key)] as const);
  if (members.every(([key, item]) => item === getMember(value, key))) return value;
  const kept = members.flatMap(([key, item]): [string, Json][] => (item === undefined ? [] : [[key, item]]));
  return isArray(value) ? kept.map(([, item]) => item) : new Map(kept);
}

export class ExampleCleaner {
  private readonly matcher: ValueMatcher;

  constructor(
    private readonly selection: Selection,
    private readonly schemas: Schemas,
  ) {
    this.matcher = new ValueMatcher(selection, schemas);
  }

  /** Cleans the values in a schema. `enclosing` are the schemas around it that apply to the same value, and itself. */
  cleanSchema(schema: Part, enclosing: readonly Part[]): void {
    for (const key of ['example', 'x-example', 'default', 'const']) this.cleanMember(schema, key, enclosing);
    for (const key of ['examples', 'x-examples', 'enum']) this.cleanEach(schema, key, enclosing);
  }

  /** Cleans the examples of an object that has a schema: a media type, a parameter, a header, a response or a message. */
  cleanHolder(holder: Part): void {
    const owners = [...listKeySources(holder), ...holder.listChildrenOf('content')];
    const listSchemas = (key: string): Part[] => owners.flatMap(({ children }) => children.get(key) ?? []);
    const schemas = [...listSchemas('schema'), ...listSchemas('itemSchema')];
    if (schemas.length > 0) {
      for (const key of ['example', 'x-example']) this.cleanMember(holder, key, schemas);
      for (const key of ['examples', 'x-examples']) if (!holder.children.has(key)) this.cleanEach(holder, key, schemas);
    }
    for (const example of listKeySources(holder).flatMap((source) => source.listChildrenOf('examples'))) {
      // An example may be in a component or a trait. It then loses what any of its users hides.
      const target = example.listLayers().at(-1) ?? example;
      const isShown = [
        ...EXAMPLE_VALUE_KEYS.map((key) => this.cleanMember(target, key, schemas)),
        ...['payload', 'headers'].map((key) =>
          this.cleanMember(
            target,
            key,
            listSchemas(key).map((schema) => schema.findChild('schema') ?? schema),
          ),
        ),
      ].every(Boolean);
      if (!isShown) target.remove();
    }
  }

  /** Returns false if the member had to be removed altogether. */
  private cleanMember(owner: Part, key: string, schemas: readonly Part[]): boolean {
    const value = owner.getMember(key);
    if (value === undefined) return true;
    const cleaned = this.clean(value, schemas);
    owner.setMember(key, cleaned);
    return cleaned !== undefined;
  }

  /** Cleans a list or a map of values. */
  private cleanEach(owner: Part, key: string, schemas: readonly Part[]): void {
    const values = owner.getMember(key);
    if (!isContainer(values)) return;
    const cleaned = filterMembers(values, (value) => this.clean(value, schemas));
    owner.setMember(key, cleaned !== values && listKeys(cleaned).length === 0 ? undefined : cleaned);
  }

  /** Returns the value without hidden properties, or `undefined` if it cannot be shown at all. */
  private clean(value: Json, schemas: readonly Part[]): Json | undefined {
    if (schemas.length === 0) return value;
    // The example of a sequence, such as a stream of events, is an array of its items.
    const itemSchemas = isArray(value) ? schemas.filter(({ key }) => key === 'itemSchema') : [];
    const applied = this.matcher.listApplied(
      value,
      schemas.filter((schema) => !itemSchemas.includes(schema)),
    );
    if (!applied) return undefined;
    if (typeof value === 'string') return this.mentionsHiddenName(value, applied) ? undefined : value;
    return filterMembers(value, (item, key) => {
      if (isArray(value))
        return this.clean(item, [...itemSchemas, ...applied.flatMap((schema) => listNested(schema, undefined))]);
      const nested = applied.flatMap((schema) => listNested(schema, key));
      const isHidden = nested.some((schema) => schema.parent?.key === 'properties' && this.selection.isHidden(schema));
      return isHidden ? undefined : this.clean(item, nested);
    });
  }

  /** An example in a string, such as XML or serialized JSON, cannot be edited. So it goes if it has a hidden name. */
  private mentionsHiddenName(text: string, applied: readonly Part[]): boolean {
    const { selection, schemas } = this;
    const reached = collectClosure(applied, (schema) => [
      ...schemas.listConjuncts(schema),
      ...schemas.listChoices(schema),
      ...schema.listChildrenOf('properties'),
      ...listNested(schema, undefined),
      ...['additionalProperties', 'contentSchema'].flatMap((key) => schema.children.get(key) ?? []),
    ]);
    const hidden = reached.filter((schema) => schema.parent?.key === 'properties' && selection.isHidden(schema));
    const names = hidden.flatMap((property) =>
      [property.key, getStringMember(property.findValue('xml'), 'name') ?? []].flat(),
    );
    return names.some((name) => containsWord(text, name));
  }
}
