// Rebuilds a schema from types, properties, items and `anyOf` alone, for the profiles that take little else.
// The result may accept less than its source. Where it accepts more, a note says so.
import { grouped, plural, quote } from '../../base/wording.js';
import { dialect } from '../../dialects/index.js';
import { parsePointer } from '../../uri/json-pointer.js';
import {
  equal,
  keysOf,
  objectOf,
  stringMember,
  type Json,
  type JsonObject,
  type MutableObject,
} from '../../document/value.js';
import { orNull, SCALARS, unionOf } from './alternatives.js';
import { ANNOTATIONS, impliedTypes, KeywordWriter } from './keywords.js';
import { attempt, Unfit, type Note } from './notes.js';
import type { Part } from './parts.js';
import {
  allowedTypes,
  areDisjoint,
  firstUnion,
  localTarget,
  partsOfProperty,
  partsUnder,
  requiredNames,
  valuesOf,
  withConjuncts,
  without,
  withTargets,
} from './parts.js';
import { DEFAULT_TOOL_NAME, legalName, type Profile } from './table.js';

/** Unions inside conjunctions multiply. */
const MOST_SCHEMAS = 50_000;

interface Place {
  /** Objects and arrays around it. */
  level: number;
  /** Recursive references followed on the way. */
  recursions: number;
}

export class Reshaper {
  /** For each object that was written, the properties whose `null` stands for their absence. */
  readonly optional = new Map<Json, string[]>();
  readonly definitions: MutableObject = new Map();
  private readonly keywords: KeywordWriter;
  private readonly names = new Map<string, string>();
  private written = 0;

  constructor(
    private readonly root: Json,
    private readonly profile: Profile,
    private readonly maxDepth: number,
    private readonly notes: Note[],
  ) {
    this.keywords = new KeywordWriter(profile, notes);
  }

  fit(given: readonly Part[], outer: Place = { level: 0, recursions: 0 }): JsonObject {
    const pointer = given[0]?.pointer ?? '';
    if (++this.written > MOST_SCHEMAS)
      throw new Unfit(pointer, `its unions multiply to more than ${grouped(MOST_SCHEMAS)} schemas`);
    const kept = this.keptReference(given, outer);
    if (kept) return kept;
    const { parts, place, isCut } = this.expanded(given, outer);
    if (parts.some(({ value }) => value === false) || allowedTypes(parts)?.length === 0) throw new Unfit(pointer);
    const bare = parts.map((part) => without(part, ANNOTATIONS));
    return this.keywords.annotate(new Map(this.union(bare, place) ?? this.typed(bare, place, isCut)), parts);
  }

  /** A reference that stands alone can stay one. */
  private keptReference(given: readonly Part[], place: Place): JsonObject | undefined {
    const constrains = (key: string): boolean => key === '$ref' || dialect('2020-12').constraints.has(key);
    const keys = withConjuncts(given).flatMap((part) =>
      keysOf(part.value)
        .filter(constrains)
        .map((key) => stringMember(part.value, key === '$ref' ? key : '')),
    );
    const target = keys.length === 1 && keys[0] !== undefined ? localTarget(this.root, keys[0]) : undefined;
    if (!target || !this.profile.allowsRecursion || place.level === 0) return undefined;
    let name = this.names.get(target.pointer);
    if (name === undefined) {
      const known = [...this.names];
      name = legalName(parsePointer(target.pointer).at(-1) ?? 'root', DEFAULT_TOOL_NAME, new Set(this.names.values()));
      this.names.set(target.pointer, name);
      const definition = attempt(this.notes, () => this.fit([target], { level: 1, recursions: 0 }));
      if (definition instanceof Unfit) {
        // Those that were begun since may refer to this one.
        for (const [pointer, later] of [...this.names].slice(known.length)) {
          this.names.delete(pointer);
          this.definitions.delete(later);
        }
        throw definition;
      }
      this.definitions.set(name, definition);
    }
    return objectOf(['$ref', `#/$defs/${name}`]);
  }

  private expanded(given: readonly Part[], outer: Place): { parts: Part[]; place: Place; isCut: boolean } {
    const isCut = outer.recursions >= this.maxDepth && outer.level > 0;
    let refers = false;
    const parts = withTargets(this.root, given, (target, { pointer }) => {
      refers = true;
      if (!isCut) return withConjuncts([target]);
      const message = `cannot say this recursion, so after ${plural(this.maxDepth, 'level')} only the type is left`;
      this.notes.push({ code: 'loosened', pointer, message });
      return [this.typeAlone(target)];
    });
    return { parts, place: { ...outer, recursions: outer.recursions + Number(refers) }, isCut: isCut && refers };
  }

  private typeAlone(target: Part): Part {
    const typesIn = (part: Part): string[] => {
      const parts = withConjuncts([part]);
      const branches = parts.flatMap((each) => [...partsUnder(each, 'anyOf'), ...partsUnder(each, 'oneOf')]);
      return allowedTypes(parts) ?? [...impliedTypes(parts), ...branches.flatMap(([, each]) => typesIn(each))];
    };
    const types = [...new Set(typesIn(target))];
    return { ...target, value: types.length > 0 ? objectOf(['type', types]) : objectOf() };
  }

  /** Each alternative gets all that stands beside the union, since a closed object cannot be added to. */
  private union(parts: readonly Part[], place: Place): JsonObject | undefined {
    const found = firstUnion(parts);
    if (!found) return undefined;
    const { key, pointer, branches, rest } = found;
    const alternatives = this.fitting(
      branches.map((branch) => () => this.fit([branch, ...rest], place)),
      pointer,
    );
    const schema = unionOf(alternatives, this.profile);
    const overlaps = (branch: Part, at: number): boolean =>
      branches.slice(0, at).some((other) => !areDisjoint([branch, ...rest], [other]));
    if (key === 'oneOf' && branches.some(overlaps))
      this.notes.push({
        code: 'loosened',
        pointer,
        message: 'has no "oneOf", so a value may fit several of these alternatives',
      });
    return schema;
  }

  /** The alternatives that fit. There must be one. */
  private fitting(attempts: (() => JsonObject)[], pointer: string): JsonObject[] {
    const results = attempts.map((work) => attempt(this.notes, work));
    const [fitted, unfit] = [results.filter(isFitted), results.filter((each) => each instanceof Unfit)];
    if (fitted.length === 0) throw unfit.find(({ reason }) => reason) ?? new Unfit(pointer);
    for (const each of unfit) this.leaveOut(each, 'this alternative');
    return fitted;
  }

  private leaveOut({ pointer, reason }: Unfit, what: string): void {
    if (reason) this.notes.push({ code: 'content-dropped', pointer, message: `leaves out ${what}: ${reason}` });
  }

  private typed(parts: readonly Part[], place: Place, isCut: boolean): JsonObject {
    const pointer = parts[0]?.pointer ?? '';
    const implied = impliedTypes(parts);
    let types = allowedTypes(parts) ?? implied;
    if (types.length === 0) {
      types = [...SCALARS, ...(this.profile.closesObjects ? [] : ['object']), 'null'];
      this.notes.push({
        code: 'content-dropped',
        pointer,
        message: `has no way to allow any value, so only these types are offered: ${types.join(', ')}`,
      });
    }
    const ofType = (type: string) => (): JsonObject => {
      const schema = objectOf(['type', type]);
      const inner = { ...place, level: place.level + 1 };
      const { levels = Infinity } = this.profile.limits ?? {};
      if ((type === 'object' || type === 'array') && inner.level > levels)
        throw new Unfit(pointer, `it lies more than ${levels} levels deep`);
      if (type === 'object') this.addProperties(schema, parts, inner, isCut);
      if (type === 'array') this.addItems(schema, parts, inner);
      this.keywords.constrain(schema, type, parts);
      return schema;
    };
    return unionOf(this.fitting(types.map(ofType), pointer), this.profile);
  }

  private addItems(schema: MutableObject, parts: readonly Part[], place: Place): void {
    const pointer = parts[0]?.pointer ?? '';
    const tuple = parts.flatMap((part) => partsUnder(part, 'prefixItems').map(([, each]) => each));
    const items = valuesOf(parts, 'items');
    const lists =
      tuple.length > 0
        ? [...tuple, ...items].map((each) => [each])
        : [items.length > 0 ? items : [{ value: true, pointer }]];
    const fitted = this.fitting(
      lists.map((each) => () => this.fit(each, place)),
      pointer,
    );
    schema.set('items', unionOf(fitted, this.profile));
  }

  private addProperties(schema: MutableObject, parts: readonly Part[], place: Place, isCut: boolean): void {
    const { closesObjects, optionalAsNull } = this.profile;
    const pointer = parts[0]?.pointer ?? '';
    const required = requiredNames(parts);
    const names = new Set([
      ...parts.flatMap((part) => partsUnder(part, 'properties').map(([name]) => name)),
      ...required,
    ]);
    const others = ['additionalProperties', 'patternProperties'].flatMap((key) =>
      valuesOf(parts, key).map((part) => ({ key, part })),
    );
    const isShut =
      others.some(({ key, part }) => key === 'additionalProperties' && part.value === false) &&
      others.every(({ key }) => key !== 'patternProperties');
    const isMap = !isShut && (others.length > 0 || valuesOf(parts, 'properties').length === 0);
    if (closesObjects && isMap && !isCut) {
      const free = new Unfit(pointer, 'its keys are free, and every object must list its own');
      if (names.size === 0) throw free;
      this.leaveOut(free, 'the further properties of this object');
    }
    const properties: MutableObject = new Map();
    const optional: string[] = [];
    for (const name of names) {
      const asked = partsOfProperty(parts, name);
      const fitted = attempt(this.notes, () => this.fit(asked.length > 0 ? asked : [{ value: true, pointer }], place));
      if (fitted instanceof Unfit && required.has(name)) throw fitted;
      if (fitted instanceof Unfit) {
        this.leaveOut(fitted, `the optional property ${quote(name)}`);
        // An open object would take any value under that name.
        if (!closesObjects)
          this.keywords.loosen(schema, 'not', { value: objectOf(['required', [name]]), pointer: fitted.pointer });
      } else if (optionalAsNull && !required.has(name)) {
        optional.push(name);
        properties.set(name, orNull(fitted, this.profile));
      } else properties.set(name, fitted);
    }
    if (properties.size > 0 || closesObjects) schema.set('properties', properties);
    if (optionalAsNull || required.size > 0)
      schema.set(
        'required',
        [...properties.keys()].filter((name) => optionalAsNull || required.has(name)),
      );
    if (closesObjects) schema.set('additionalProperties', false);
    else
      for (const { key, part } of others)
        if (part.value !== true && !equal(part.value, objectOf())) this.keywords.loosen(schema, key, part);
    this.optional.set(properties, optional);
  }
}

function isFitted(result: JsonObject | Unfit): result is JsonObject {
  return !(result instanceof Unfit);
}
