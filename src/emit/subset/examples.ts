// Takes hidden properties out of examples, and removes the examples that show a hidden alternative.
import { getOrInsert } from '../../base/collections.js';
import { getMember, isArray, isContainer, isObject, listKeys, type Json } from '../../document/value.js';
import type { Part } from './part.js';
import { collectClosure, listPropertyNames, type Schemas } from './schemas.js';
import type { Selection } from './selection.js';

/** The keys of an Example Object that hold its value. */
const EXAMPLE_VALUE_KEYS = ['value', 'dataValue', 'serializedValue'];

/** What is known about the values of one schema. */
interface Shape {
  /** The schemas that may apply to such a value, without the hidden ones. */
  applied: Part[];
  /** The names of hidden properties. */
  hiddenNames: Set<string>;
  /** The names that only hidden alternatives have, and so give away a value of one of those. */
  tellingNames: Set<string>;
}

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

/** Applies `change` to each member, and leaves out those for which it returns `undefined`. */
function filterMembers(value: Json, change: (item: Json, key: string) => Json | undefined): Json {
  if (!isContainer(value)) return value;
  const members = listKeys(value).map((key) => [key, change(getMember(value, key) ?? null, key)] as const);
  if (members.every(([key, item]) => item === getMember(value, key))) return value;
  const kept = members.flatMap(([key, item]): [string, Json][] => (item === undefined ? [] : [[key, item]]));
  return isArray(value) ? kept.map(([, item]) => item) : new Map(kept);
}

export class ExampleCleaner {
  private readonly shapes = new Map<Part, Shape>();

  constructor(
    private readonly selection: Selection,
    private readonly schemas: Schemas,
  ) {}

  /** Cleans the values in a schema. `enclosing` are the schemas around it that apply to the same value, and itself. */
  cleanSchema(schema: Part, enclosing: readonly Part[]): void {
    for (const key of ['example', 'x-example', 'default', 'const']) this.cleanMember(schema, key, enclosing);
    for (const key of ['examples', 'x-examples', 'enum']) this.cleanEach(schema, key, enclosing);
  }

  /** Cleans the examples of an object that has a schema: a media type, a parameter, a header, a response or a message. */
  cleanHolder(holder: Part): void {
    const owners = [holder, ...holder.listChildrenOf('content')];
    const schemas = owners.flatMap(({ children }) => children.get('schema') ?? children.get('itemSchema') ?? []);
    if (schemas.length > 0) {
      for (const key of ['example', 'x-example']) this.cleanMember(holder, key, schemas);
      for (const key of ['examples', 'x-examples']) if (!holder.children.has(key)) this.cleanEach(holder, key, schemas);
    }
    for (const example of holder.listChildrenOf('examples')) {
      // An Example Object may be a component. It then loses what any of its users hides.
      const target = example.listLayers().at(-1) ?? example;
      const isShown = [
        ...EXAMPLE_VALUE_KEYS.map((key) => this.cleanMember(target, key, schemas)),
        ...['payload', 'headers'].map((key) => {
          const schema = holder.children.get(key);
          return !schema || this.cleanMember(target, key, [schema.findChild('schema') ?? schema]);
        }),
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
    if (schemas.length === 0 || (!isContainer(value) && typeof value !== 'string')) return value;
    const shapes = schemas.map((schema) => this.getShape(schema));
    const applied = shapes.flatMap((shape) => shape.applied);
    if (typeof value === 'string') return this.mentionsHiddenName(value, applied) ? undefined : value;
    if (isObject(value)) {
      const isTelling = shapes.some(({ tellingNames }) => [...value.keys()].some((key) => tellingNames.has(key)));
      if (isTelling || applied.some((schema) => this.selectsHidden(schema, value))) return undefined;
    }
    return filterMembers(value, (item, key) => {
      if (isObject(value) && shapes.some(({ hiddenNames }) => hiddenNames.has(key))) return undefined;
      return this.clean(
        item,
        applied.flatMap((schema) => listNested(schema, isObject(value) ? key : undefined)),
      );
    });
  }

  /** An example in a string, such as XML or serialized JSON, cannot be edited. So it goes if it has a hidden name. */
  private mentionsHiddenName(text: string, applied: readonly Part[]): boolean {
    const listInner = (schema: Part): Part[] =>
      [...schema.listChildrenOf('properties'), ...listNested(schema, undefined), ...listNested(schema, '')].flatMap(
        (inner) => this.getShape(inner).applied,
      );
    return collectClosure(applied, listInner).some((schema) =>
      [...this.getShape(schema).hiddenNames].some((name) => text.includes(name)),
    );
  }

  /** Whether the discriminator of a schema selects a hidden one for this value. */
  private selectsHidden(schema: Part, value: Json): boolean {
    const discriminator = schema.children.get('discriminator');
    const property = discriminator?.findValue('propertyName') ?? schema.getMember('discriminator');
    const tag = typeof property === 'string' ? getMember(value, property) : undefined;
    if (typeof tag !== 'string') return false;
    const selected = this.schemas.resolveMapping(getMember(discriminator?.findValue('mapping'), tag) ?? tag);
    const isHiddenChoice = (choice: Part): boolean =>
      choice.getTarget() === selected && this.selection.isHidden(choice);
    return (
      selected !== undefined &&
      (this.selection.isHidden(selected) || this.schemas.listChoices(schema).some(isHiddenChoice))
    );
  }

  private getShape(schema: Part): Shape {
    return getOrInsert(this.shapes, schema, () => {
      const { selection, schemas } = this;
      const hiddenChoices: Part[] = [];
      const applied = collectClosure([schema], (part) => {
        const choices = schemas.listChoices(part);
        hiddenChoices.push(...choices.filter((choice) => selection.isHidden(choice)));
        const isPublic = (choice: Part): boolean => !hiddenChoices.some((each) => each.listLayers().includes(choice));
        return [...part.listLayers(), ...part.listChildrenOf('allOf'), ...choices.filter(isPublic)];
      });
      const properties = applied.flatMap((part) => part.listChildrenOf('properties'));
      const declared = new Set(applied.flatMap(listPropertyNames));
      const inHiddenChoices = hiddenChoices
        .flatMap((choice) => schemas.listConjuncts(choice))
        .flatMap(listPropertyNames);
      return {
        applied,
        hiddenNames: new Set(properties.filter((property) => selection.isHidden(property)).map(({ key }) => key)),
        tellingNames: new Set(inHiddenChoices.filter((name) => !declared.has(name))),
      };
    });
  }
}
