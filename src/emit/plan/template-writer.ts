// Copies a fragment's source: without ids, in the artifact's dialect, and with a link for each reference.
import { quote } from '../../base/wording.js';
import { getNodeLocation } from '../../check/finding.js';
import type { Dialect } from '../../dialects/types.js';
import {
  isContainer,
  isObject,
  createObject,
  getStringMember,
  type Json,
  type JsonArray,
  type JsonObject,
  type MutableObject,
} from '../../document/value.js';
import { SECURITY_SECTIONS } from '../../resolve/named-uses.js';
import type { Reference } from '../../resolve/reference.js';
import type { TypedNode } from '../../resolve/typed-node.js';
import {
  getDocument,
  getIdentity,
  ignoresSiblings,
  isDefinitionMap,
  mayHoldReferences,
} from '../../resolve/typed-node.js';
import { convertDiscriminator } from '../openapi/discriminators.js';
import type { DynamicScope, ScopedReference } from './dynamic-scope.js';
import type { Copy, Plan, PlanOptions } from './types.js';
import { rebaseUrl } from '../place/external-links.js';
import type { SourceReader } from '../source-reader.js';
import {
  addToAllOf,
  doesContainsDiffer,
  replaceMember,
  translateSchema,
  translateBoolean,
  gainsMeaning,
} from './translate-dialect.js';

export interface TemplateHost {
  readonly plan: Plan;
  readonly reader: SourceReader;
  readonly options: PlanOptions;
  readonly isApiDocument: boolean;
  addLink(from: Copy, reference: ScopedReference, scope: DynamicScope, holder: MutableObject, key: string): void;
  addDiscriminatorTargets(schema: TypedNode, copy: MutableObject, scope: DynamicScope): void;
  addSecuritySchemes(requirement: TypedNode, copy: MutableObject, fragment: Copy, scope: DynamicScope): void;
  recordError(node: TypedNode, message: string, hint: string): void;
}

/** What makes a schema a resource or names it, which a copy must not repeat. */
const IDENTITY_KEYWORDS = new Set(['$id', '$schema', '$anchor', '$dynamicAnchor', '$recursiveAnchor', '$vocabulary']);
const KEEP_IDS_HINT =
  'Bundle a JSON Schema with ids, which lets each resource keep its dialect; or write both in one dialect.';
const TAKES_BOOLEAN = new Set(['additionalProperties', 'additionalItems']);

export function isIdentityKeyword(key: string, value: Json, dialect: Dialect): boolean {
  return IDENTITY_KEYWORDS.has(key) || (key === dialect.rules.idKeyword && typeof value === 'string');
}

/** A boolean may be a schema, which an old dialect spells as an object. */
function mayChange(value: Json): boolean {
  return typeof value === 'object' ? isContainer(value) : typeof value === 'boolean';
}

function isRootOrComponents({ value, type }: TypedNode, { node }: Copy): boolean {
  return value === node.value || Boolean(type.holdsSections);
}

export class TemplateWriter {
  private readonly outputDialect: Dialect;
  private translatedContains: TypedNode | undefined;
  private hasUnevaluatedItems = false;

  constructor(private readonly host: TemplateHost) {
    this.outputDialect = host.options.dialect;
  }

  write(fragment: Copy): void {
    const { registry } = this.host.reader.context.resolver;
    const [own, roots] = [fragment.node.resource, this.host.plan.root.node.resource];
    if (
      own.metaSchema !== roots.metaSchema &&
      (registry.hasCustomVocabulary(own) || registry.hasCustomVocabulary(roots))
    ) {
      this.host.recordError(
        fragment.node,
        'This schema and the entry have meta-schemas with different vocabularies.',
        KEEP_IDS_HINT,
      );
    }
    const [kind, host] = [fragment.node.type.dialect, this.host.plan.root.node.type.dialect];
    if (this.host.isApiDocument && fragment.node.type.kind === 'object' && kind.majorVersion !== host.majorVersion) {
      this.host.recordError(
        fragment.node,
        `This ${kind.name} ${fragment.node.type.name} has another form in ${host.name}.`,
        'Convert one of the two documents.',
      );
    }
    fragment.template = this.copyValue(fragment.node, fragment, fragment.scope);
  }

  finish(): void {
    if (!this.translatedContains || !this.hasUnevaluatedItems) return;
    this.host.recordError(
      this.translatedContains,
      '"contains" bears on "unevaluatedItems" only in 2020-12.',
      KEEP_IDS_HINT,
    );
  }

  private copyValue(node: TypedNode, fragment: Copy, outer: DynamicScope): Json {
    const { value, type } = node;
    if (type.kind === 'data') return value;
    if (!isContainer(value)) return typeof value === 'boolean' ? this.copyBoolean(value, node, fragment) : value;
    const { drop, used } = this.host.options;
    const { dialect, scopeChanges } = node.resource.index;
    // Below an API's objects, `jsonSchemaDialect` may change the rules, and a later version may have other keys.
    const isAtHome =
      this.getSourceDialect(node).rules === this.outputDialect.rules &&
      (type.kind === 'schema' || (scopeChanges.size === 0 && !this.isNewerThanEntry(dialect)));
    if (isAtHome && drop.size === 0 && !used && !mayHoldReferences(node)) return value;
    const scope = outer.enter(node.resource);
    return isObject(value)
      ? this.copyObject(value, node, fragment, scope)
      : this.copyArray(value, node, fragment, scope);
  }

  private copyArray(source: JsonArray, node: TypedNode, fragment: Copy, scope: DynamicScope): Json[] {
    return source.map((item, index) =>
      mayChange(item) ? this.copyValue(this.host.reader.readChild(node, String(index), item), fragment, scope) : item,
    );
  }

  /** The parts of an API that declare nothing are written in the entry's `jsonSchemaDialect`. */
  private getSourceDialect({ type, resource }: TypedNode): Dialect {
    const isPart =
      this.host.isApiDocument &&
      !resource.index.declaresDialect &&
      type.dialect === this.host.plan.root.node.type.dialect;
    return isPart ? this.outputDialect : type.dialect;
  }

  private isNewerThanEntry({ majorVersion, minor }: Dialect): boolean {
    const entry = this.host.plan.root.node.type.dialect;
    return this.host.isApiDocument && majorVersion === entry.majorVersion && minor > entry.minor;
  }

  private copyBoolean(value: boolean, node: TypedNode, fragment: Copy): Json {
    const { type, key } = node;
    if (
      type.kind !== 'schema' ||
      this.outputDialect.rules.hasBooleanSchemas ||
      !this.getSourceDialect(node).rules.hasBooleanSchemas
    )
      return value;
    if (TAKES_BOOLEAN.has(key) && fragment.node.value !== value) return value;
    this.host.plan.isAdapted = true;
    return translateBoolean(value);
  }

  private copyObject(source: JsonObject, node: TypedNode, fragment: Copy, scope: DynamicScope): JsonObject {
    const { type } = node;
    const changed = this.copyMembers(source, node, fragment, scope);
    const references = this.host.reader.readReferences(node, scope);
    if (!changed && references.length === 0 && !this.mayNeedRewrite(source, node)) return source;
    const copy = changed ?? new Map(source);
    if (type.urlKeys.length > 0) this.rebaseUrls(source, node, copy);
    if (this.isNewerThanEntry(type.dialect)) this.checkNewKeys(source, node);
    if (type.schemeKeys && this.host.isApiDocument) this.host.addSecuritySchemes(node, copy, fragment, scope);
    if (type.kind === 'schema') this.adaptSchema(copy, node, fragment, scope);
    for (const reference of references) if (copy.has(reference.key)) this.addLink(reference, copy, fragment, scope);
    return copy;
  }

  private rebaseUrls(source: JsonObject, node: TypedNode, copy: MutableObject): void {
    for (const key of node.type.urlKeys) {
      const url = getStringMember(source, key);
      if (url) copy.set(key, rebaseUrl(url, node, this.host.plan.root.node, this.host.reader.context));
    }
  }

  private checkNewKeys(source: JsonObject, node: TypedNode): void {
    const { newKeys, dialect } = node.type;
    const tooNew = newKeys.find((key) => source.has(key));
    if (tooNew === undefined) return;
    const message = `"${tooNew}" came with ${dialect.name}, and the entry is ${this.host.plan.root.node.type.dialect.name}.`;
    this.host.recordError(node, message, "Raise the entry's version.");
  }

  /** `undefined` if every member stays as it is. */
  private copyMembers(
    source: JsonObject,
    node: TypedNode,
    fragment: Copy,
    scope: DynamicScope,
  ): MutableObject | undefined {
    const { used } = this.host.options;
    const prunes = used && isDefinitionMap(node);
    let copy: MutableObject | undefined;
    source.forEach((value, key) => {
      const isLeftOut =
        this.shouldOmit(node, key, value, fragment) ||
        (prunes && key !== '$ref' && !used.has(getIdentity(this.host.reader.readChild(node, key, value))));
      if (isLeftOut) (copy ??= new Map(source)).delete(key);
      else if (mayChange(value)) {
        const copied = this.copyValue(this.host.reader.readChild(node, key, value), fragment, scope);
        if (copied !== value) (copy ??= new Map(source)).set(key, copied);
      }
    });
    return copy;
  }

  /** Whether the object may be rewritten or objected to, here or in the layout, although it holds no reference. */
  private mayNeedRewrite(source: JsonObject, node: TypedNode): boolean {
    const { type } = node;
    if (type.urlKeys.length > 0 || type.isAlwaysTraversed || type.selectsByName || this.isNewerThanEntry(type.dialect))
      return true;
    return (
      this.getSourceDialect(node).rules !== this.outputDialect.rules ||
      source.has('discriminator') ||
      source.has('unevaluatedItems')
    );
  }

  private shouldOmit(node: TypedNode, key: string, value: Json, fragment: Copy): boolean {
    const { type } = node;
    const { drop, inlining } = this.host.options;
    if (type.kind === 'collection' || type.kind === 'mapping' || type.kind === 'example') return false;
    const isSchema = type.kind === 'schema';
    if (drop.size > 0 && drop.has(key) && (isSchema || type.isGuessedSchema || key.startsWith('x-'))) return true;
    if (isSchema) return this.shouldOmitFromSchema(node, key, value, fragment);
    return inlining && type.kind === 'object' && this.shouldOmitFromInlinedObject(node, key, fragment);
  }

  private shouldOmitDefinitions(node: TypedNode, fragment: Copy): boolean {
    const { inlining, keepsDefinitions } = this.host.options;
    return inlining && !(keepsDefinitions && fragment === this.host.plan.root && isRootOrComponents(node, fragment));
  }

  private shouldOmitFromInlinedObject(node: TypedNode, key: string, fragment: Copy): boolean {
    const { type } = node;
    const field = type.fields.get(key);
    // Outside an API document, nothing is left for a mapping to point at.
    if (type.selectsByName)
      return !this.host.isApiDocument && (field?.type.kind === 'mapping' || type.references[key] === 'mapping');
    const isSection = field?.role === 'store' && field.type.kind === 'collection';
    return isSection && this.shouldOmitDefinitions(node, fragment) && !SECURITY_SECTIONS.flat().includes(key);
  }

  private shouldOmitFromSchema(node: TypedNode, key: string, value: Json, fragment: Copy): boolean {
    const { type } = node;
    const { inlining, mergeSiblings } = this.host.options;
    if (
      isIdentityKeyword(key, value, type.dialect) ||
      (type.dialect !== this.outputDialect && isIdentityKeyword(key, value, this.outputDialect))
    )
      return true;
    const from = this.getSourceDialect(node);
    const translating = from.rules !== this.outputDialect.rules;
    if (type.fields.get(key)?.role === 'store') {
      const isForeign = getDocument(node) !== getDocument(this.host.plan.root.node);
      if (inlining && !this.shouldOmitDefinitions(node, fragment)) return false;
      return inlining || translating || (this.host.isApiDocument && isForeign);
    }
    const ignored =
      (inlining || translating) && !mergeSiblings && type.dialect.constraints.has(key) && ignoresSiblings(node);
    if (translating && !ignored && gainsMeaning(key, from, this.outputDialect)) {
      this.host.reader.warn({
        code: 'content-dropped',
        message: `${quote(key)} means nothing in ${from.name}, but would in ${this.outputDialect.name}, so the artifact leaves it out.`,
        hint: `If it was meant to count, write it as ${from.name} does.`,
        location: { ...getNodeLocation(node, key), atKey: true },
      });
      return this.markReshaped(node, fragment);
    }
    if (translating && ignored) return this.markReshaped(node, fragment);
    return ignored;
  }

  private markReshaped({ value }: TypedNode, fragment: Copy): true {
    this.host.plan.isAdapted = true;
    (fragment.reshapedSchemas ??= new Set()).add(value);
    return true;
  }

  private adaptSchema(copy: MutableObject, node: TypedNode, fragment: Copy, scope: DynamicScope): void {
    const from = this.getSourceDialect(node);
    this.hasUnevaluatedItems ||= copy.has('unevaluatedItems');
    if (this.host.isApiDocument && copy.has('discriminator')) this.adaptDiscriminator(copy, node, scope);
    if (from.rules === this.outputDialect.rules) return;
    if (copy.has('contains') && doesContainsDiffer(from, this.outputDialect)) this.translatedContains = node;
    const before = [...copy];
    const stuck = translateSchema(copy, from, this.outputDialect);
    if (stuck !== undefined) {
      this.host.recordError(
        node,
        `This ${from.name} schema uses "${stuck}" in a way that ${this.outputDialect.name} cannot express.`,
        KEEP_IDS_HINT,
      );
    }
    if (before.length !== copy.size || before.some(([key, value]) => copy.get(key) !== value))
      this.markReshaped(node, fragment);
  }

  private adaptDiscriminator(copy: MutableObject, node: TypedNode, scope: DynamicScope): void {
    const entry = this.host.plan.root.node.type.dialect;
    const [own, wanted] = [node.resource.index.dialect.discriminatorForm, entry.discriminatorForm];
    if (own && wanted && own !== wanted && !convertDiscriminator(copy, wanted))
      this.host.recordError(
        node,
        `This discriminator has a mapping, which ${entry.name} cannot express.`,
        'Name the schemas after the values, and remove the mapping.',
      );
    this.host.addDiscriminatorTargets(node, copy, scope);
  }

  private addLink(reference: ScopedReference, copy: MutableObject, fragment: Copy, scope: DynamicScope): void {
    const { type } = reference.owner;
    let holder = copy;
    if (this.needsOwnObject(reference, copy)) {
      holder = createObject([reference.key, reference.text]);
      copy.delete(reference.key);
      addToAllOf(copy, holder, this.outputDialect);
      if (type.dialect.rules !== this.outputDialect.rules) this.host.plan.isAdapted = true;
    }
    const key = reference.kind === 'dynamic' && reference.outcome.status === 'found' ? '$ref' : reference.key;
    if (key !== reference.key) replaceMember(holder, reference.key, [key, reference.text]);
    this.host.addLink(fragment, reference, scope, holder, key);
  }

  /** Whether the reference cannot stay beside its siblings and keep its meaning. */
  private needsOwnObject(reference: Reference, copy: MutableObject): boolean {
    const { type } = reference.owner;
    if (type.kind !== 'schema') return false;
    if (reference.kind === 'dynamic' && copy.has('$ref')) return true;
    const bothApply = type.siblings === 'apply' || this.host.options.mergeSiblings;
    return (
      bothApply &&
      this.outputDialect.rules.siblings === 'ignore' &&
      [...copy.keys()].some((key) => this.outputDialect.constraints.has(key))
    );
  }
}
