// Rebuilds a schema from types, properties, items and `anyOf` alone, for the profiles that take little else.
// The result may accept less than its source. Where it accepts more, a note says so.
import { formatNumber, formatCount, quote } from '../../base/wording.js';
import { getDialect } from '../../dialects/index.js';
import { parsePointer } from '../../uri/json-pointer.js';
import {
  isJsonEqual,
  listKeys,
  createObject,
  getStringMember,
  type Json,
  type JsonObject,
  type MutableObject,
} from '../../document/value.js';
import { makeNullable, SCALAR_TYPES, buildUnion } from './unions.js';
import { ANNOTATIONS, inferTypes, KeywordWriter } from './keywords.js';
import { tryFit, FitFailure, type FitWarning } from './warnings.js';
import type { LocatedValue } from './conjuncts.js';
import {
  findAllowedTypes,
  areDisjoint,
  findFirstUnion,
  findLocalTarget,
  collectPropertySchemas,
  listEntries,
  collectRequiredNames,
  collectKeyword,
  flattenAllOf,
  omitKeys,
  flattenAllOfAndRefs,
} from './conjuncts.js';
import { DEFAULT_NAME_RULE, toLegalName, type Profile } from './table.js';

/** Unions inside conjunctions multiply. */
const MAX_SCHEMAS = 50_000;

interface Depth {
  /** Objects and arrays around it. */
  level: number;
  /** Recursive references followed on the way. */
  recursions: number;
}

export class Reshaper {
  /** For each object that was written, the properties whose `null` stands for their absence. */
  readonly optionalProperties = new Map<Json, string[]>();
  readonly definitions: MutableObject = new Map();
  private readonly keywords: KeywordWriter;
  private readonly definitionNames = new Map<string, string>();
  private schemaCount = 0;

  constructor(
    private readonly root: Json,
    private readonly profile: Profile,
    private readonly maxDepth: number,
    private readonly warnings: FitWarning[],
  ) {
    this.keywords = new KeywordWriter(profile, warnings);
  }

  fit(given: readonly LocatedValue[], outer: Depth = { level: 0, recursions: 0 }): JsonObject {
    const pointer = given[0]?.pointer ?? '';
    if (++this.schemaCount > MAX_SCHEMAS)
      throw new FitFailure(pointer, `its unions multiply to more than ${formatNumber(MAX_SCHEMAS)} schemas`);
    const kept = this.tryKeepReference(given, outer);
    if (kept) return kept;
    const { parts, place, isCut } = this.expandReferences(given, outer);
    if (parts.some(({ value }) => value === false) || findAllowedTypes(parts)?.length === 0)
      throw new FitFailure(pointer);
    const bare = parts.map((part) => omitKeys(part, ANNOTATIONS));
    return this.keywords.addAnnotations(
      new Map(this.fitUnion(bare, place) ?? this.fitByType(bare, place, isCut)),
      parts,
    );
  }

  /** A reference that stands alone can stay one. */
  private tryKeepReference(given: readonly LocatedValue[], place: Depth): JsonObject | undefined {
    const constrains = (key: string): boolean => key === '$ref' || getDialect('2020-12').constraints.has(key);
    const keys = flattenAllOf(given).flatMap((part) =>
      listKeys(part.value)
        .filter(constrains)
        .map((key) => getStringMember(part.value, key === '$ref' ? key : '')),
    );
    const target = keys.length === 1 && keys[0] !== undefined ? findLocalTarget(this.root, keys[0]) : undefined;
    if (!target || !this.profile.allowsRecursion || place.level === 0) return undefined;
    let name = this.definitionNames.get(target.pointer);
    if (name === undefined) {
      const known = [...this.definitionNames];
      name = toLegalName(
        parsePointer(target.pointer).at(-1) ?? 'root',
        DEFAULT_NAME_RULE,
        new Set(this.definitionNames.values()),
      );
      this.definitionNames.set(target.pointer, name);
      const definition = tryFit(this.warnings, () => this.fit([target], { level: 1, recursions: 0 }));
      if (definition instanceof FitFailure) {
        // Those that were begun since may refer to this one.
        for (const [pointer, later] of [...this.definitionNames].slice(known.length)) {
          this.definitionNames.delete(pointer);
          this.definitions.delete(later);
        }
        throw definition;
      }
      this.definitions.set(name, definition);
    }
    return createObject(['$ref', `#/$defs/${name}`]);
  }

  private expandReferences(
    given: readonly LocatedValue[],
    outer: Depth,
  ): { parts: LocatedValue[]; place: Depth; isCut: boolean } {
    const isCut = outer.recursions >= this.maxDepth && outer.level > 0;
    let refers = false;
    const parts = flattenAllOfAndRefs(this.root, given, (target, { pointer }) => {
      refers = true;
      if (!isCut) return flattenAllOf([target]);
      const message = `cannot say this recursion, so after ${formatCount(this.maxDepth, 'level')} only the type is left`;
      this.warnings.push({ code: 'loosened', pointer, message });
      return [this.reduceToType(target)];
    });
    return { parts, place: { ...outer, recursions: outer.recursions + Number(refers) }, isCut: isCut && refers };
  }

  private reduceToType(target: LocatedValue): LocatedValue {
    const typesIn = (part: LocatedValue): string[] => {
      const parts = flattenAllOf([part]);
      const branches = parts.flatMap((each) => [...listEntries(each, 'anyOf'), ...listEntries(each, 'oneOf')]);
      return findAllowedTypes(parts) ?? [...inferTypes(parts), ...branches.flatMap(([, each]) => typesIn(each))];
    };
    const types = [...new Set(typesIn(target))];
    return { ...target, value: types.length > 0 ? createObject(['type', types]) : createObject() };
  }

  /** Each alternative gets all that stands beside the union, since a closed object cannot be added to. */
  private fitUnion(parts: readonly LocatedValue[], place: Depth): JsonObject | undefined {
    const found = findFirstUnion(parts);
    if (!found) return undefined;
    const { key, pointer, branches, rest } = found;
    const alternatives = this.fitAlternatives(
      branches.map((branch) => () => this.fit([branch, ...rest], place)),
      pointer,
    );
    const schema = buildUnion(alternatives, this.profile);
    const overlaps = (branch: LocatedValue, at: number): boolean =>
      branches.slice(0, at).some((other) => !areDisjoint([branch, ...rest], [other]));
    if (key === 'oneOf' && branches.some(overlaps))
      this.warnings.push({
        code: 'loosened',
        pointer,
        message: 'has no "oneOf", so a value may fit several of these alternatives',
      });
    return schema;
  }

  /** The alternatives that fit. There must be one. */
  private fitAlternatives(attempts: (() => JsonObject)[], pointer: string): JsonObject[] {
    const results = attempts.map((work) => tryFit(this.warnings, work));
    const [fitted, unfit] = [results.filter(isFitted), results.filter((each) => each instanceof FitFailure)];
    if (fitted.length === 0) throw unfit.find(({ reason }) => reason) ?? new FitFailure(pointer);
    for (const each of unfit) this.warnOfOmission(each, 'this alternative');
    return fitted;
  }

  private warnOfOmission({ pointer, reason }: FitFailure, what: string): void {
    if (reason) this.warnings.push({ code: 'content-dropped', pointer, message: `leaves out ${what}: ${reason}` });
  }

  private fitByType(parts: readonly LocatedValue[], place: Depth, isCut: boolean): JsonObject {
    const pointer = parts[0]?.pointer ?? '';
    const implied = inferTypes(parts);
    let types = findAllowedTypes(parts) ?? implied;
    if (types.length === 0) {
      types = [...SCALAR_TYPES, ...(this.profile.closesObjects ? [] : ['object']), 'null'];
      this.warnings.push({
        code: 'content-dropped',
        pointer,
        message: `has no way to allow any value, so only these types are offered: ${types.join(', ')}`,
      });
    }
    const ofType = (type: string) => (): JsonObject => {
      const schema = createObject(['type', type]);
      const inner = { ...place, level: place.level + 1 };
      const { levels = Infinity } = this.profile.limits ?? {};
      if ((type === 'object' || type === 'array') && inner.level > levels)
        throw new FitFailure(pointer, `it lies more than ${levels} levels deep`);
      if (type === 'object') this.addProperties(schema, parts, inner, isCut);
      if (type === 'array') this.addItems(schema, parts, inner);
      this.keywords.addConstraints(schema, type, parts);
      return schema;
    };
    return buildUnion(this.fitAlternatives(types.map(ofType), pointer), this.profile);
  }

  private addItems(schema: MutableObject, parts: readonly LocatedValue[], place: Depth): void {
    const pointer = parts[0]?.pointer ?? '';
    const tuple = parts.flatMap((part) => listEntries(part, 'prefixItems').map(([, each]) => each));
    const items = collectKeyword(parts, 'items');
    const lists =
      tuple.length > 0
        ? [...tuple, ...items].map((each) => [each])
        : [items.length > 0 ? items : [{ value: true, pointer }]];
    const fitted = this.fitAlternatives(
      lists.map((each) => () => this.fit(each, place)),
      pointer,
    );
    schema.set('items', buildUnion(fitted, this.profile));
  }

  private addProperties(schema: MutableObject, parts: readonly LocatedValue[], place: Depth, isCut: boolean): void {
    const { closesObjects, optionalAsNull } = this.profile;
    const pointer = parts[0]?.pointer ?? '';
    const required = collectRequiredNames(parts);
    const names = new Set([
      ...parts.flatMap((part) => listEntries(part, 'properties').map(([name]) => name)),
      ...required,
    ]);
    const others = ['additionalProperties', 'patternProperties'].flatMap((key) =>
      collectKeyword(parts, key).map((part) => ({ key, part })),
    );
    const isShut =
      others.some(({ key, part }) => key === 'additionalProperties' && part.value === false) &&
      others.every(({ key }) => key !== 'patternProperties');
    const isMap = !isShut && (others.length > 0 || collectKeyword(parts, 'properties').length === 0);
    if (closesObjects && isMap && !isCut) {
      const free = new FitFailure(pointer, 'its keys are free, and every object must list its own');
      if (names.size === 0) throw free;
      this.warnOfOmission(free, 'the further properties of this object');
    }
    const properties: MutableObject = new Map();
    const optional: string[] = [];
    for (const name of names) {
      const asked = collectPropertySchemas(parts, name);
      const fitted = tryFit(this.warnings, () =>
        this.fit(asked.length > 0 ? asked : [{ value: true, pointer }], place),
      );
      if (fitted instanceof FitFailure && required.has(name)) throw fitted;
      if (fitted instanceof FitFailure) {
        this.warnOfOmission(fitted, `the optional property ${quote(name)}`);
        // An open object would take any value under that name.
        if (!closesObjects)
          this.keywords.moveToDescription(schema, 'not', {
            value: createObject(['required', [name]]),
            pointer: fitted.pointer,
          });
      } else if (optionalAsNull && !required.has(name)) {
        optional.push(name);
        properties.set(name, makeNullable(fitted, this.profile));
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
        if (part.value !== true && !isJsonEqual(part.value, createObject()))
          this.keywords.moveToDescription(schema, key, part);
    this.optionalProperties.set(properties, optional);
  }
}

function isFitted(result: JsonObject | FitFailure): result is JsonObject {
  return !(result instanceof FitFailure);
}
