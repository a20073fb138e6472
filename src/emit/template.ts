// Copies a unit's source: without ids, in the artifact's dialect, and with a link for each reference.
import type { Dialect } from '../dialects/types.js';
import { isContainer, isObject, objectOf, stringMember, type Json, type JsonObject } from '../document/value.js';
import { bears, documentOf, identityOf, ignoresSiblings, isStore } from '../resolve/typed-node.js';
import type { Place } from '../resolve/typed-node.js';
import { SECURITY_SECTIONS } from '../resolve/reachable.js';
import type { Site } from '../resolve/reference.js';
import { rebasedLink } from './links.js';
import type { Reader } from './reader.js';
import type { Scope } from './dynamic-scope.js';
import { conjoin, containsDiffers, replaceMember, translate, translateBoolean, wakesUp } from './translate.js';
import type { Plan, PlanOptions, Unit } from './fragments.js';

export interface TemplateHost {
  readonly plan: Plan;
  readonly reader: Reader;
  readonly options: PlanOptions;
  readonly isApiDocument: boolean;
  link(from: Unit, site: Site, scope: Scope, holder: JsonObject, key: string): void;
  keepSelectable(schema: Place, copy: JsonObject, unit: Unit, scope: Scope): void;
  object(place: Place, message: string, hint: string): void;
}

/** What makes a schema a resource or names it, which a copy must not repeat. */
const IDENTITY_KEYWORDS = new Set(['$id', '$schema', '$anchor', '$dynamicAnchor', '$recursiveAnchor', '$vocabulary']);
const KEEP_IDS =
  'Bundle a JSON Schema with ids, which lets each resource keep its dialect; or write both in one dialect.';
const TAKES_BOOLEAN = new Set(['additionalProperties', 'additionalItems']);

export function isIdentity(key: string, value: Json, dialect: Dialect): boolean {
  return IDENTITY_KEYWORDS.has(key) || (key === dialect.rules.idKeyword && typeof value === 'string');
}

function majorVersion({ name }: Dialect): string {
  return name.replace(/\.\d$/, '');
}

export class TemplateWriter {
  private readonly to: Dialect;
  private movedContains: Place | undefined;
  private hasUnevaluatedItems = false;

  constructor(private readonly host: TemplateHost) {
    this.to = host.options.dialect;
  }

  write(unit: Unit): void {
    const { registry } = this.host.reader.context.resolver;
    const [own, roots] = [unit.place.resource, this.host.plan.root.place.resource];
    if (
      own.metaSchema !== roots.metaSchema &&
      (registry.hasCustomVocabulary(own) || registry.hasCustomVocabulary(roots))
    ) {
      this.host.object(
        unit.place,
        'This schema and the entry have meta-schemas with different vocabularies.',
        KEEP_IDS,
      );
    }
    const [kind, host] = [unit.place.type.dialect, this.host.plan.root.place.type.dialect];
    if (this.host.isApiDocument && unit.place.type.kind === 'object' && majorVersion(kind) !== majorVersion(host)) {
      this.host.object(
        unit.place,
        `This ${kind.name} ${unit.place.type.name} has another form in ${host.name}.`,
        'Convert one of the two documents.',
      );
    }
    unit.template = this.copy(unit.place, unit, unit.scope);
  }

  finish(): void {
    if (!this.movedContains || !this.hasUnevaluatedItems) return;
    this.host.object(this.movedContains, '"contains" bears on "unevaluatedItems" only in 2020-12.', KEEP_IDS);
  }

  private copy(place: Place, unit: Unit, outer: Scope): Json {
    const { value, type } = place;
    if (type.kind === 'data') return value;
    if (!isContainer(value)) return typeof value === 'boolean' ? this.copyBoolean(value, place, unit) : value;
    const { drop, used } = this.host.options;
    if (type.dialect.rules === this.to.rules && drop.size === 0 && !used && !bears(place)) return value;
    const scope = outer.enter(place.resource);
    if (isObject(value)) return this.copyObject(value, place, unit, scope);
    return value.map((item, index) => this.copyMember(place, String(index), item, unit, scope));
  }

  private copyMember(parent: Place, key: string, value: Json, unit: Unit, scope: Scope): Json {
    if (!isContainer(value) && typeof value !== 'boolean') return value;
    return this.copy(this.host.reader.child(parent, key, value), unit, scope);
  }

  private copyBoolean(value: boolean, { type, key }: Place, unit: Unit): Json {
    if (type.kind !== 'schema' || this.to.rules.booleanSchemas || !type.dialect.rules.booleanSchemas) return value;
    if (TAKES_BOOLEAN.has(key) && unit.place.value !== value) return value;
    this.host.plan.adapted = true;
    return translateBoolean(value);
  }

  private copyObject(source: JsonObject, place: Place, unit: Unit, scope: Scope): JsonObject {
    const { type } = place;
    const copy: JsonObject = new Map();
    const { used } = this.host.options;
    const prunes = used && isStore(place);
    source.forEach((value, key) => {
      if (this.leavesOut(place, key, value, unit)) return;
      if (prunes && key !== '$ref' && !used.has(identityOf(this.host.reader.child(place, key, value)))) return;
      copy.set(key, this.copyMember(place, key, value, unit, scope));
    });
    const externalValue = type.name === 'Example' ? stringMember(source, 'externalValue') : undefined;
    if (externalValue) copy.set('externalValue', rebasedLink(externalValue, place, this.host.reader.context));
    if (type.kind === 'schema') this.adaptSchema(copy, place, unit, scope);
    for (const site of this.host.reader.sitesAt(place)) if (copy.has(site.key)) this.addLink(site, copy, unit, scope);
    return copy;
  }

  private leavesOut(place: Place, key: string, value: Json, unit: Unit): boolean {
    const { type } = place;
    const { drop, inlining, mergeSiblings } = this.host.options;
    if (type.kind === 'collection' || type.kind === 'mapping' || type.kind === 'example') return false;
    const isSchema = type.kind === 'schema';
    if (drop.size > 0 && drop.has(key) && (isSchema || type.name === 'likely schema' || key.startsWith('x-')))
      return true;
    if (type.kind === 'object') {
      // Outside an API document, nothing is left for a mapping to point at.
      if (type.name === 'Discriminator')
        return inlining && !this.host.isApiDocument && /^(?:mapping|defaultMapping)$/.test(key);
      const field = inlining ? type.fields.get(key) : undefined;
      return field?.role === 'store' && field.type.kind === 'collection' && !SECURITY_SECTIONS.flat().includes(key);
    }
    if (!isSchema) return false;
    if (isIdentity(key, value, type.dialect) || isIdentity(key, value, this.to)) return true;
    const translating = type.dialect.rules !== this.to.rules;
    if (type.fields.get(key)?.role === 'store') {
      const isForeign = documentOf(place) !== documentOf(this.host.plan.root.place);
      return inlining || translating || (this.host.isApiDocument && isForeign);
    }
    const ignored =
      (inlining || translating) && !mergeSiblings && type.dialect.constraints.has(key) && ignoresSiblings(place);
    if (translating && (ignored || wakesUp(key, type.dialect, this.to))) return this.reshape(place, unit);
    return ignored;
  }

  private reshape({ value }: Place, unit: Unit): true {
    this.host.plan.adapted = true;
    (unit.reshaped ??= new Set()).add(value);
    return true;
  }

  private adaptSchema(copy: JsonObject, place: Place, unit: Unit, scope: Scope): void {
    const from = place.type.dialect;
    this.hasUnevaluatedItems ||= copy.has('unevaluatedItems');
    if (this.host.isApiDocument && copy.has('discriminator')) this.host.keepSelectable(place, copy, unit, scope);
    if (from.rules === this.to.rules) return;
    if (copy.has('contains') && containsDiffers(from, this.to)) this.movedContains = place;
    const before = [...copy];
    const stuck = translate(copy, from, this.to);
    if (stuck !== undefined) {
      this.host.object(
        place,
        `This ${from.name} schema uses "${stuck}" in a way that ${this.to.name} cannot express.`,
        KEEP_IDS,
      );
    }
    if (before.length !== copy.size || before.some(([key, value]) => copy.get(key) !== value))
      this.reshape(place, unit);
  }

  private addLink(site: Site, copy: JsonObject, unit: Unit, scope: Scope): void {
    const { type } = site.holder;
    let holder = copy;
    if (this.needsOwnObject(site, copy)) {
      holder = objectOf([site.key, site.text]);
      copy.delete(site.key);
      conjoin(copy, holder, this.to);
      if (type.dialect.rules !== this.to.rules) this.host.plan.adapted = true;
    }
    const key = site.kind === 'dynamic' && site.outcome.status === 'found' ? '$ref' : site.key;
    if (key !== site.key) replaceMember(holder, site.key, [key, site.text]);
    this.host.link(unit, site, scope, holder, key);
  }

  /** Whether the reference cannot stay beside its siblings and keep its meaning. */
  private needsOwnObject(site: Site, copy: JsonObject): boolean {
    const { type } = site.holder;
    if (type.kind !== 'schema') return false;
    if (site.kind === 'dynamic' && copy.has('$ref')) return true;
    const bothApply = type.siblings === 'apply' || this.host.options.mergeSiblings;
    return (
      bothApply && this.to.rules.siblings === 'ignore' && [...copy.keys()].some((key) => this.to.constraints.has(key))
    );
  }
}
