// Copies a fragment's source: without ids, in the artifact's dialect, and with a link for each reference.
import { quote } from '../../base/wording.js';
import { locationOfNode } from '../../check/finding.js';
import type { Dialect } from '../../dialects/types.js';
import {
  isContainer,
  isObject,
  objectOf,
  stringMember,
  type Json,
  type JsonArray,
  type JsonObject,
  type MutableObject,
} from '../../document/value.js';
import { SECURITY_SECTIONS } from '../../resolve/named-uses.js';
import type { Reference } from '../../resolve/reference.js';
import type { TypedNode } from '../../resolve/typed-node.js';
import {
  documentOf,
  identityOf,
  ignoresSiblings,
  isDefinitionMap,
  mayHoldReferences,
} from '../../resolve/typed-node.js';
import { convertDiscriminator } from '../openapi/discriminators.js';
import type { DynamicScope, ScopedReference } from './dynamic-scope.js';
import type { Fragment, Plan, PlanOptions } from './types.js';
import { rebasedLink } from '../place/external-links.js';
import type { Reader } from '../source-reader.js';
import { conjoin, containsDiffers, replaceMember, translate, translateBoolean, wakesUp } from './translate-dialect.js';

export interface TemplateHost {
  readonly plan: Plan;
  readonly reader: Reader;
  readonly options: PlanOptions;
  readonly isApiDocument: boolean;
  link(from: Fragment, reference: ScopedReference, scope: DynamicScope, holder: MutableObject, key: string): void;
  keepSelectable(schema: TypedNode, copy: MutableObject, scope: DynamicScope): void;
  keepSchemes(requirement: TypedNode, copy: MutableObject, fragment: Fragment, scope: DynamicScope): void;
  object(node: TypedNode, message: string, hint: string): void;
}

/** What makes a schema a resource or names it, which a copy must not repeat. */
const IDENTITY_KEYWORDS = new Set(['$id', '$schema', '$anchor', '$dynamicAnchor', '$recursiveAnchor', '$vocabulary']);
const KEEP_IDS =
  'Bundle a JSON Schema with ids, which lets each resource keep its dialect; or write both in one dialect.';
const TAKES_BOOLEAN = new Set(['additionalProperties', 'additionalItems']);

export function isIdentity(key: string, value: Json, dialect: Dialect): boolean {
  return IDENTITY_KEYWORDS.has(key) || (key === dialect.rules.idKeyword && typeof value === 'string');
}

/** A boolean may be a schema, which an old dialect spells as an object. */
function mayChange(value: Json): boolean {
  return typeof value === 'object' ? isContainer(value) : typeof value === 'boolean';
}

function isAtTop({ value, type }: TypedNode, { node }: Fragment): boolean {
  return value === node.value || Boolean(type.holdsSections);
}

export class TemplateWriter {
  private readonly to: Dialect;
  private movedContains: TypedNode | undefined;
  private hasUnevaluatedItems = false;

  constructor(private readonly host: TemplateHost) {
    this.to = host.options.dialect;
  }

  write(fragment: Fragment): void {
    const { registry } = this.host.reader.context.resolver;
    const [own, roots] = [fragment.node.resource, this.host.plan.root.node.resource];
    if (
      own.metaSchema !== roots.metaSchema &&
      (registry.hasCustomVocabulary(own) || registry.hasCustomVocabulary(roots))
    ) {
      this.host.object(
        fragment.node,
        'This schema and the entry have meta-schemas with different vocabularies.',
        KEEP_IDS,
      );
    }
    const [kind, host] = [fragment.node.type.dialect, this.host.plan.root.node.type.dialect];
    if (this.host.isApiDocument && fragment.node.type.kind === 'object' && kind.generation !== host.generation) {
      this.host.object(
        fragment.node,
        `This ${kind.name} ${fragment.node.type.name} has another form in ${host.name}.`,
        'Convert one of the two documents.',
      );
    }
    fragment.template = this.copy(fragment.node, fragment, fragment.scope);
  }

  finish(): void {
    if (!this.movedContains || !this.hasUnevaluatedItems) return;
    this.host.object(this.movedContains, '"contains" bears on "unevaluatedItems" only in 2020-12.', KEEP_IDS);
  }

  private copy(node: TypedNode, fragment: Fragment, outer: DynamicScope): Json {
    const { value, type } = node;
    if (type.kind === 'data') return value;
    if (!isContainer(value)) return typeof value === 'boolean' ? this.copyBoolean(value, node, fragment) : value;
    const { drop, used } = this.host.options;
    const { dialect, shifts } = node.resource.index;
    // Below an API's objects, `jsonSchemaDialect` may change the rules, and a later version may have other keys.
    const isAtHome =
      this.dialectOf(node).rules === this.to.rules &&
      (type.kind === 'schema' || (shifts.size === 0 && !this.isLater(dialect)));
    if (isAtHome && drop.size === 0 && !used && !mayHoldReferences(node)) return value;
    const scope = outer.enter(node.resource);
    return isObject(value)
      ? this.copyObject(value, node, fragment, scope)
      : this.copyList(value, node, fragment, scope);
  }

  private copyList(source: JsonArray, node: TypedNode, fragment: Fragment, scope: DynamicScope): Json[] {
    return source.map((item, index) =>
      mayChange(item) ? this.copy(this.host.reader.child(node, String(index), item), fragment, scope) : item,
    );
  }

  /** The parts of an API that declare nothing are written in the entry's `jsonSchemaDialect`. */
  private dialectOf({ type, resource }: TypedNode): Dialect {
    const isPart =
      this.host.isApiDocument && !resource.index.declared && type.dialect === this.host.plan.root.node.type.dialect;
    return isPart ? this.to : type.dialect;
  }

  private isLater({ generation, minor }: Dialect): boolean {
    const entry = this.host.plan.root.node.type.dialect;
    return this.host.isApiDocument && generation === entry.generation && minor > entry.minor;
  }

  private copyBoolean(value: boolean, node: TypedNode, fragment: Fragment): Json {
    const { type, key } = node;
    if (type.kind !== 'schema' || this.to.rules.booleanSchemas || !this.dialectOf(node).rules.booleanSchemas)
      return value;
    if (TAKES_BOOLEAN.has(key) && fragment.node.value !== value) return value;
    this.host.plan.adapted = true;
    return translateBoolean(value);
  }

  private copyObject(source: JsonObject, node: TypedNode, fragment: Fragment, scope: DynamicScope): JsonObject {
    const { type } = node;
    const changed = this.withCopiedMembers(source, node, fragment, scope);
    const references = this.host.reader.referencesAt(node, scope);
    if (!changed && references.length === 0 && !this.needsCare(source, node)) return source;
    const copy = changed ?? new Map(source);
    if (type.links.length > 0) this.rebaseLinks(source, node, copy);
    if (this.isLater(type.dialect)) this.objectToNewKeys(source, node);
    if (type.schemeKeys && this.host.isApiDocument) this.host.keepSchemes(node, copy, fragment, scope);
    if (type.kind === 'schema') this.adaptSchema(copy, node, fragment, scope);
    for (const reference of references) if (copy.has(reference.key)) this.addLink(reference, copy, fragment, scope);
    return copy;
  }

  private rebaseLinks(source: JsonObject, node: TypedNode, copy: MutableObject): void {
    for (const key of node.type.links) {
      const url = stringMember(source, key);
      if (url) copy.set(key, rebasedLink(url, node, this.host.plan.root.node, this.host.reader.context));
    }
  }

  private objectToNewKeys(source: JsonObject, node: TypedNode): void {
    const { newKeys, dialect } = node.type;
    const tooNew = newKeys.find((key) => source.has(key));
    if (tooNew === undefined) return;
    const message = `"${tooNew}" came with ${dialect.name}, and the entry is ${this.host.plan.root.node.type.dialect.name}.`;
    this.host.object(node, message, "Raise the entry's version.");
  }

  /** `undefined` if every member stays as it is. */
  private withCopiedMembers(
    source: JsonObject,
    node: TypedNode,
    fragment: Fragment,
    scope: DynamicScope,
  ): MutableObject | undefined {
    const { used } = this.host.options;
    const prunes = used && isDefinitionMap(node);
    let copy: MutableObject | undefined;
    source.forEach((value, key) => {
      const isLeftOut =
        this.leavesOut(node, key, value, fragment) ||
        (prunes && key !== '$ref' && !used.has(identityOf(this.host.reader.child(node, key, value))));
      if (isLeftOut) (copy ??= new Map(source)).delete(key);
      else if (mayChange(value)) {
        const copied = this.copy(this.host.reader.child(node, key, value), fragment, scope);
        if (copied !== value) (copy ??= new Map(source)).set(key, copied);
      }
    });
    return copy;
  }

  /** Whether the object may be rewritten or objected to, here or in the layout, although it holds no reference. */
  private needsCare(source: JsonObject, node: TypedNode): boolean {
    const { type } = node;
    if (type.links.length > 0 || type.isAlwaysLive || type.selectsByName || this.isLater(type.dialect)) return true;
    return (
      this.dialectOf(node).rules !== this.to.rules || source.has('discriminator') || source.has('unevaluatedItems')
    );
  }

  private leavesOut(node: TypedNode, key: string, value: Json, fragment: Fragment): boolean {
    const { type } = node;
    const { drop, inlining } = this.host.options;
    if (type.kind === 'collection' || type.kind === 'mapping' || type.kind === 'example') return false;
    const isSchema = type.kind === 'schema';
    if (drop.size > 0 && drop.has(key) && (isSchema || type.isGuessedSchema || key.startsWith('x-'))) return true;
    if (isSchema) return this.leavesOutOfSchema(node, key, value, fragment);
    return inlining && type.kind === 'object' && this.leavesOutOfInlinedObject(node, key, fragment);
  }

  private dropsDefinitions(node: TypedNode, fragment: Fragment): boolean {
    const { inlining, keepsDefinitions } = this.host.options;
    return inlining && !(keepsDefinitions && fragment === this.host.plan.root && isAtTop(node, fragment));
  }

  private leavesOutOfInlinedObject(node: TypedNode, key: string, fragment: Fragment): boolean {
    const { type } = node;
    const field = type.fields.get(key);
    // Outside an API document, nothing is left for a mapping to point at.
    if (type.selectsByName)
      return !this.host.isApiDocument && (field?.type.kind === 'mapping' || type.references[key] === 'mapping');
    const isSection = field?.role === 'store' && field.type.kind === 'collection';
    return isSection && this.dropsDefinitions(node, fragment) && !SECURITY_SECTIONS.flat().includes(key);
  }

  private leavesOutOfSchema(node: TypedNode, key: string, value: Json, fragment: Fragment): boolean {
    const { type } = node;
    const { inlining, mergeSiblings } = this.host.options;
    if (isIdentity(key, value, type.dialect) || (type.dialect !== this.to && isIdentity(key, value, this.to)))
      return true;
    const from = this.dialectOf(node);
    const translating = from.rules !== this.to.rules;
    if (type.fields.get(key)?.role === 'store') {
      const isForeign = documentOf(node) !== documentOf(this.host.plan.root.node);
      if (inlining && !this.dropsDefinitions(node, fragment)) return false;
      return inlining || translating || (this.host.isApiDocument && isForeign);
    }
    const ignored =
      (inlining || translating) && !mergeSiblings && type.dialect.constraints.has(key) && ignoresSiblings(node);
    if (translating && !ignored && wakesUp(key, from, this.to)) {
      this.host.reader.warn({
        code: 'content-dropped',
        message: `${quote(key)} means nothing in ${from.name}, but would in ${this.to.name}, so the artifact leaves it out.`,
        hint: `If it was meant to count, write it as ${from.name} does.`,
        location: { ...locationOfNode(node, key), atKey: true },
      });
      return this.reshape(node, fragment);
    }
    if (translating && ignored) return this.reshape(node, fragment);
    return ignored;
  }

  private reshape({ value }: TypedNode, fragment: Fragment): true {
    this.host.plan.adapted = true;
    (fragment.reshaped ??= new Set()).add(value);
    return true;
  }

  private adaptSchema(copy: MutableObject, node: TypedNode, fragment: Fragment, scope: DynamicScope): void {
    const from = this.dialectOf(node);
    this.hasUnevaluatedItems ||= copy.has('unevaluatedItems');
    if (this.host.isApiDocument && copy.has('discriminator')) this.adaptDiscriminator(copy, node, scope);
    if (from.rules === this.to.rules) return;
    if (copy.has('contains') && containsDiffers(from, this.to)) this.movedContains = node;
    const before = [...copy];
    const stuck = translate(copy, from, this.to);
    if (stuck !== undefined) {
      this.host.object(
        node,
        `This ${from.name} schema uses "${stuck}" in a way that ${this.to.name} cannot express.`,
        KEEP_IDS,
      );
    }
    if (before.length !== copy.size || before.some(([key, value]) => copy.get(key) !== value))
      this.reshape(node, fragment);
  }

  private adaptDiscriminator(copy: MutableObject, node: TypedNode, scope: DynamicScope): void {
    const entry = this.host.plan.root.node.type.dialect;
    const [own, wanted] = [node.resource.index.dialect.discriminatorForm, entry.discriminatorForm];
    if (own && wanted && own !== wanted && !convertDiscriminator(copy, wanted))
      this.host.object(
        node,
        `This discriminator has a mapping, which ${entry.name} cannot express.`,
        'Name the schemas after the values, and remove the mapping.',
      );
    this.host.keepSelectable(node, copy, scope);
  }

  private addLink(reference: ScopedReference, copy: MutableObject, fragment: Fragment, scope: DynamicScope): void {
    const { type } = reference.holder;
    let holder = copy;
    if (this.needsOwnObject(reference, copy)) {
      holder = objectOf([reference.key, reference.text]);
      copy.delete(reference.key);
      conjoin(copy, holder, this.to);
      if (type.dialect.rules !== this.to.rules) this.host.plan.adapted = true;
    }
    const key = reference.kind === 'dynamic' && reference.outcome.status === 'found' ? '$ref' : reference.key;
    if (key !== reference.key) replaceMember(holder, reference.key, [key, reference.text]);
    this.host.link(fragment, reference, scope, holder, key);
  }

  /** Whether the reference cannot stay beside its siblings and keep its meaning. */
  private needsOwnObject(reference: Reference, copy: MutableObject): boolean {
    const { type } = reference.holder;
    if (type.kind !== 'schema') return false;
    if (reference.kind === 'dynamic' && copy.has('$ref')) return true;
    const bothApply = type.siblings === 'apply' || this.host.options.mergeSiblings;
    return (
      bothApply && this.to.rules.siblings === 'ignore' && [...copy.keys()].some((key) => this.to.constraints.has(key))
    );
  }
}
