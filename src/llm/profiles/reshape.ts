// Rebuilds a schema from `type`, `properties`, `items` and `anyOf`, for the profiles that support little else.
// The result may accept less than its source. Wherever it accepts more, a warning is added.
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
import { listAllowedKeys } from './listed-keys.js';
import { DEFAULT_NAME_RULE, toLegalName, type Profile } from './table.js';

/** Limits the size of the result: an `allOf` of unions expands to every combination of their alternatives. */
const MAX_SCHEMAS = 50_000;

interface Depth {
  /** The number of objects and arrays around the schema. */
  level: number;
  /** The number of recursive references that were followed to reach the schema. */
  recursions: number;
}

export class Reshaper {
  /** For each `properties` object of the result: the names for which `null` means "absent". */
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

  /** Builds one schema of the profile from schemas that all apply to one value. Throws `FitFailure` if it cannot. */
  fit(schemas: readonly LocatedValue[], outerDepth: Depth = { level: 0, recursions: 0 }): JsonObject {
    const pointer = schemas[0]?.pointer ?? '';
    this.schemaCount++;
    if (this.schemaCount > MAX_SCHEMAS)
      throw new FitFailure(pointer, `its unions multiply to more than ${formatNumber(MAX_SCHEMAS)} schemas`);
    const reference = this.tryKeepReference(schemas, outerDepth);
    if (reference) return reference;
    const { conjuncts, depth, isCut } = this.expandReferences(schemas, outerDepth);
    if (conjuncts.some(({ value }) => value === false) || findAllowedTypes(conjuncts)?.length === 0)
      throw new FitFailure(pointer);
    this.warnOfIgnoredNullable(conjuncts);
    const unannotated = conjuncts.map((conjunct) => omitKeys(conjunct, ANNOTATIONS));
    return this.keywords.addAnnotations(
      new Map(this.fitUnion(unannotated, depth) ?? this.fitByType(unannotated, depth, isCut)),
      conjuncts,
    );
  }

  /** Only a schema that declares a dialect without `nullable` still has the keyword at this point. */
  private warnOfIgnoredNullable(conjuncts: readonly LocatedValue[]): void {
    const message = 'leaves out "nullable", which has no effect in this dialect (add "null" to the type instead)';
    for (const { value, pointer } of collectKeyword(conjuncts, 'nullable'))
      if (value === true && pointer !== '/nullable' && !findAllowedTypes(conjuncts)?.includes('null'))
        this.warnings.push({ code: 'content-dropped', pointer, message });
  }

  /** Keeps a lone `$ref` below the root if the profile allows recursion, and fits its target into `definitions`. */
  private tryKeepReference(schemas: readonly LocatedValue[], depth: Depth): JsonObject | undefined {
    const isConstraint = (key: string): boolean => key === '$ref' || getDialect('2020-12').constraints.has(key);
    const refs = flattenAllOf(schemas).flatMap((conjunct) =>
      listKeys(conjunct.value)
        .filter(isConstraint)
        .map((key) => (key === '$ref' ? getStringMember(conjunct.value, key) : undefined)),
    );
    const target = refs.length === 1 && refs[0] !== undefined ? findLocalTarget(this.root, refs[0]) : undefined;
    if (!target || !this.profile.allowsRecursion || depth.level === 0) return undefined;
    let name = this.definitionNames.get(target.pointer);
    if (name === undefined) {
      const countBefore = this.definitionNames.size;
      name = toLegalName(
        parsePointer(target.pointer).at(-1) ?? 'root',
        DEFAULT_NAME_RULE,
        new Set(this.definitionNames.values()),
      );
      this.definitionNames.set(target.pointer, name);
      const definition = tryFit(this.warnings, () => this.fit([target], { level: 1, recursions: 0 }));
      if (definition instanceof FitFailure) {
        // Remove this definition and all that were started after it, because they may refer to it.
        for (const [pointer, definitionName] of [...this.definitionNames].slice(countBefore)) {
          this.definitionNames.delete(pointer);
          this.definitions.delete(definitionName);
        }
        throw definition;
      }
      this.definitions.set(name, definition);
    }
    return createObject(['$ref', `#/$defs/${name}`]);
  }

  /** Replaces references with their targets. After `maxDepth` recursions only a target's type is kept (`isCut`). */
  private expandReferences(
    schemas: readonly LocatedValue[],
    outerDepth: Depth,
  ): { conjuncts: LocatedValue[]; depth: Depth; isCut: boolean } {
    const isCut = outerDepth.recursions >= this.maxDepth && outerDepth.level > 0;
    let hasReference = false;
    const conjuncts = flattenAllOfAndRefs(this.root, schemas, (target, { pointer }) => {
      hasReference = true;
      if (!isCut) return flattenAllOf([target]);
      const message = `cannot express this recursion, so after ${formatCount(this.maxDepth, 'level')} only the type is kept`;
      this.warnings.push({ code: 'loosened', pointer, message });
      return [this.reduceToType(target)];
    });
    return {
      conjuncts,
      depth: { ...outerDepth, recursions: outerDepth.recursions + Number(hasReference) },
      isCut: isCut && hasReference,
    };
  }

  private reduceToType(target: LocatedValue): LocatedValue {
    const listTypes = (conjunct: LocatedValue): string[] => {
      const conjuncts = flattenAllOf([conjunct]);
      const branches = conjuncts.flatMap((member) => [
        ...listEntries(member, 'anyOf'),
        ...listEntries(member, 'oneOf'),
      ]);
      return (
        findAllowedTypes(conjuncts) ?? [
          ...inferTypes(conjuncts),
          ...branches.flatMap(([, branch]) => listTypes(branch)),
        ]
      );
    };
    const types = [...new Set(listTypes(target))];
    return { ...target, value: types.length > 0 ? createObject(['type', types]) : createObject() };
  }

  /** Fits a union. Constraints beside it go into each alternative, because a closed object cannot be extended. */
  private fitUnion(conjuncts: readonly LocatedValue[], depth: Depth): JsonObject | undefined {
    const found = findFirstUnion(conjuncts);
    if (!found) return undefined;
    const { key, pointer, branches, rest } = found;
    const alternatives = this.fitAlternatives(
      branches.map((branch) => () => this.fit([branch, ...rest], depth)),
      pointer,
    );
    const schema = buildUnion(alternatives, this.profile);
    const overlapsEarlierBranch = (branch: LocatedValue, index: number): boolean =>
      branches.slice(0, index).some((other) => !areDisjoint([branch, ...rest], [other]));
    if (key === 'oneOf' && branches.some(overlapsEarlierBranch))
      this.warnings.push({
        code: 'loosened',
        pointer,
        message: 'does not support "oneOf", so a value may match several of these alternatives',
      });
    return schema;
  }

  /** Returns the alternatives that fit, and warns about the others. Throws if none fits. */
  private fitAlternatives(attempts: (() => JsonObject)[], pointer: string): JsonObject[] {
    const results = attempts.map((work) => tryFit(this.warnings, work));
    const fitted = results.filter(isFitted);
    const failures = results.filter((result) => result instanceof FitFailure);
    if (fitted.length === 0) throw failures.find(({ reason }) => reason) ?? new FitFailure(pointer);
    for (const failure of failures) this.warnOfOmission(failure, 'this alternative');
    return fitted;
  }

  private warnOfOmission({ pointer, reason }: FitFailure, subject: string): void {
    if (reason) this.warnings.push({ code: 'content-dropped', pointer, message: `leaves out ${subject}: ${reason}` });
  }

  /** Fits a schema that has no union, as one alternative for each type that it allows. */
  private fitByType(conjuncts: readonly LocatedValue[], depth: Depth, isCut: boolean): JsonObject {
    const pointer = conjuncts[0]?.pointer ?? '';
    const inferredTypes = inferTypes(conjuncts);
    let types = findAllowedTypes(conjuncts) ?? inferredTypes;
    if (types.length === 0) {
      types = [...SCALAR_TYPES, ...(this.profile.closesObjects ? [] : ['object']), 'null'];
      this.warnings.push({
        code: 'content-dropped',
        pointer,
        message: `does not support a schema that allows any value, so only these types are allowed: ${types.join(', ')}`,
      });
    }
    const createAttempt = (type: string) => (): JsonObject => {
      const schema = createObject(['type', type]);
      const innerDepth = { ...depth, level: depth.level + 1 };
      const { levels = Infinity } = this.profile.limits ?? {};
      if ((type === 'object' || type === 'array') && innerDepth.level > levels)
        throw new FitFailure(pointer, `it is nested more than ${levels} levels deep`);
      const applicable = type === 'object' ? this.nameListedKeys(conjuncts) : conjuncts;
      if (type === 'object') this.addProperties(schema, applicable, innerDepth, isCut);
      if (type === 'array') this.addItems(schema, conjuncts, innerDepth);
      this.keywords.addConstraints(schema, type, applicable);
      return schema;
    };
    return buildUnion(this.fitAlternatives(types.map(createAttempt), pointer), this.profile);
  }

  /** If `propertyNames` lists the keys of a map, replaces it with a closed object that has those properties. */
  private nameListedKeys(conjuncts: readonly LocatedValue[]): readonly LocatedValue[] {
    const { closesObjects, limits } = this.profile;
    const keys = closesObjects ? listAllowedKeys(collectKeyword(conjuncts, 'propertyNames')) : undefined;
    const required = collectRequiredNames(conjuncts);
    // A map with too many keys stays a map, so that it can be left out instead of making the whole schema fail.
    if (!keys || keys.length - required.size > (limits?.['optional properties'] ?? Infinity)) return conjuncts;
    const closed = createObject(
      ['properties', new Map(keys.map((key) => [key, true]))],
      ['additionalProperties', false],
    );
    return [
      ...conjuncts.map((conjunct) => omitKeys(conjunct, ['propertyNames'])),
      { value: closed, pointer: conjuncts[0]?.pointer ?? '' },
    ];
  }

  /** Sets `items`. A tuple becomes an array whose items may match any of the tuple's schemas. */
  private addItems(schema: MutableObject, conjuncts: readonly LocatedValue[], depth: Depth): void {
    const pointer = conjuncts[0]?.pointer ?? '';
    const tuple = conjuncts.flatMap((conjunct) => listEntries(conjunct, 'prefixItems').map(([, item]) => item));
    const items = collectKeyword(conjuncts, 'items');
    const itemSchemas = items.length > 0 ? items : [{ value: true, pointer }];
    const alternatives = tuple.length > 0 ? [...tuple, ...items].map((item) => [item]) : [itemSchemas];
    const fitted = this.fitAlternatives(
      alternatives.map((alternative) => () => this.fit(alternative, depth)),
      pointer,
    );
    schema.set('items', buildUnion(fitted, this.profile));
  }

  private addProperties(schema: MutableObject, conjuncts: readonly LocatedValue[], depth: Depth, isCut: boolean): void {
    const { closesObjects, optionalAsNull } = this.profile;
    const pointer = conjuncts[0]?.pointer ?? '';
    const required = collectRequiredNames(conjuncts);
    const names = new Set([
      ...conjuncts.flatMap((conjunct) => listEntries(conjunct, 'properties').map(([name]) => name)),
      ...required,
    ]);
    const openKeywords = ['additionalProperties', 'patternProperties'].flatMap((key) =>
      collectKeyword(conjuncts, key).map((conjunct) => ({ key, conjunct })),
    );
    const isClosed =
      openKeywords.some(({ key, conjunct }) => key === 'additionalProperties' && conjunct.value === false) &&
      openKeywords.every(({ key }) => key !== 'patternProperties');
    const isMap = !isClosed && (openKeywords.length > 0 || collectKeyword(conjuncts, 'properties').length === 0);
    if (closesObjects && isMap && !isCut) {
      const failure = new FitFailure(
        pointer,
        'the object allows arbitrary keys, but the profile needs every property to be named',
      );
      if (names.size === 0) throw failure;
      this.warnOfOmission(failure, 'the additional properties of this object');
    }
    const properties: MutableObject = new Map();
    const optional: string[] = [];
    for (const name of names) {
      const propertySchemas = collectPropertySchemas(conjuncts, name);
      const fitted = tryFit(this.warnings, () =>
        this.fit(propertySchemas.length > 0 ? propertySchemas : [{ value: true, pointer }], depth),
      );
      if (fitted instanceof FitFailure && required.has(name)) throw fitted;
      if (fitted instanceof FitFailure) {
        this.warnOfOmission(fitted, `the optional property ${quote(name)}`);
        // An open object would now accept any value under that name, so the description forbids the property.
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
      for (const { key, conjunct } of openKeywords)
        if (conjunct.value !== true && !isJsonEqual(conjunct.value, createObject()))
          this.keywords.moveToDescription(schema, key, conjunct);
    this.optionalProperties.set(properties, optional);
  }
}

function isFitted(result: JsonObject | FitFailure): result is JsonObject {
  return !(result instanceof FitFailure);
}
