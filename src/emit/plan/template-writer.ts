// Writes the template of a copy: its source without ids, in the artifact's dialect, with a link for each reference.
// Subtrees that need no change are shared with the source.
import { quote } from '../../base/wording.js';
import { getNodeLocation } from '../../check/finding.js';
import type { Dialect } from '../../dialects/types.js';
import { findAddedField } from '../../dialects/versions.js';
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

/** What the writer needs from the planner. */
export interface TemplateHost {
  readonly plan: Plan;
  readonly reader: SourceReader;
  readonly options: PlanOptions;
  readonly isApiDocument: boolean;
  addLink(from: Copy, reference: ScopedReference, scope: DynamicScope, owner: MutableObject, key: string): void;
  addDiscriminatorTargets(schema: TypedNode, output: MutableObject, scope: DynamicScope): void;
  addSecuritySchemes(requirement: TypedNode, output: MutableObject, copy: Copy, scope: DynamicScope): void;
  recordError(node: TypedNode, message: string, hint: string): void;
}

/** Keywords that make a schema a resource or name it. A copy must not repeat them. */
const IDENTITY_KEYWORDS = new Set(['$id', '$schema', '$anchor', '$dynamicAnchor', '$recursiveAnchor', '$vocabulary']);
const KEEP_IDS_HINT =
  "Write this schema in the artifact's dialect. Or, if the entry is a JSON Schema, make a bundle that keeps ids, in which each schema keeps its own dialect.";
/** Keywords that accept a boolean even in dialects without boolean schemas. */
const BOOLEAN_KEYWORDS = new Set(['additionalProperties', 'additionalItems']);

export function isIdentityKeyword(key: string, value: Json, dialect: Dialect): boolean {
  return IDENTITY_KEYWORDS.has(key) || (key === dialect.rules.idKeyword && typeof value === 'string');
}

/**
 * Whether copying may change the value. That includes booleans, because older dialects write a boolean schema as an
 * object.
 */
function mayChange(value: Json): boolean {
  return typeof value === 'object' ? isContainer(value) : typeof value === 'boolean';
}

/** Whether the node's definitions are the entry's own. An API may include its root or its components with a `$ref`. */
function holdsEntryDefinitions({ value, type }: TypedNode, copy: Copy, { root }: Plan): boolean {
  if (copy === root) return value === root.node.value || type.holdsSections;
  return type.holdsSections || (type.kind === 'object' && type === type.dialect.root);
}

export class TemplateWriter {
  private readonly outputDialect: Dialect;
  private translatedContains: TypedNode | undefined;
  private hasUnevaluatedItems = false;

  constructor(private readonly host: TemplateHost) {
    this.outputDialect = host.options.dialect;
  }

  write(copy: Copy): void {
    const { registry } = this.host.reader.context.resolver;
    const [resource, entryResource] = [copy.node.resource, this.host.plan.root.node.resource];
    if (
      resource.metaSchema !== entryResource.metaSchema &&
      (registry.hasCustomVocabulary(resource) || registry.hasCustomVocabulary(entryResource))
    ) {
      this.host.recordError(
        copy.node,
        'This schema and the entry have meta-schemas with different vocabularies.',
        KEEP_IDS_HINT,
      );
    }
    const [sourceDialect, entryDialect] = [copy.node.type.dialect, this.host.plan.root.node.type.dialect];
    if (
      this.host.isApiDocument &&
      copy.node.type.kind === 'object' &&
      sourceDialect.compatibilityGroup !== entryDialect.compatibilityGroup
    ) {
      this.host.recordError(
        copy.node,
        `This ${sourceDialect.name} ${copy.node.type.name} cannot be used in ${entryDialect.name}, where it has another form.`,
        'Convert one of the two documents, so that both have the same version.',
      );
    }
    copy.template = this.copyValue(copy.node, copy, copy.scope);
  }

  /** Runs the check that needs all templates, since `contains` and `unevaluatedItems` may be in different ones. */
  finish(): void {
    if (!this.translatedContains || !this.hasUnevaluatedItems) return;
    this.host.recordError(
      this.translatedContains,
      '"contains" affects "unevaluatedItems" only in 2020-12, so translating this schema could change what it accepts.',
      KEEP_IDS_HINT,
    );
  }

  private copyValue(node: TypedNode, copy: Copy, outerScope: DynamicScope): Json {
    const { value, type } = node;
    if (type.kind === 'data') return value;
    if (!isContainer(value)) return typeof value === 'boolean' ? this.copyBoolean(value, node, copy) : value;
    const { drop, used } = this.host.options;
    const { dialect, scopeChanges } = node.resource.index;
    // Below an API's objects, `jsonSchemaDialect` may change the rules, and a later version may have other keys.
    const needsNoTranslation =
      this.getSourceDialect(node).rules === this.outputDialect.rules &&
      !this.isNewerThanEntry(dialect) &&
      (type.kind === 'schema' || scopeChanges.size === 0);
    if (needsNoTranslation && drop.size === 0 && !used && !mayHoldReferences(node)) return value;
    const scope = outerScope.enter(node.resource);
    return isObject(value) ? this.copyObject(value, node, copy, scope) : this.copyArray(value, node, copy, scope);
  }

  private copyArray(source: JsonArray, node: TypedNode, copy: Copy, scope: DynamicScope): Json[] {
    return source.map((item, index) =>
      mayChange(item) ? this.copyValue(this.host.reader.readChild(node, String(index), item), copy, scope) : item,
    );
  }

  /**
   * Returns the dialect that a node is written in. API files that declare none follow the entry's `jsonSchemaDialect`.
   */
  private getSourceDialect({ type, resource }: TypedNode): Dialect {
    const inheritsDialect =
      this.host.isApiDocument &&
      !resource.index.declaresDialect &&
      type.dialect === this.host.plan.root.node.type.dialect;
    return inheritsDialect ? this.outputDialect : type.dialect;
  }

  private isNewerThanEntry({ compatibilityGroup, minor }: Dialect): boolean {
    const entryDialect = this.host.plan.root.node.type.dialect;
    return (
      this.host.isApiDocument && compatibilityGroup === entryDialect.compatibilityGroup && minor > entryDialect.minor
    );
  }

  private copyBoolean(value: boolean, node: TypedNode, copy: Copy): Json {
    const { type, key } = node;
    if (
      type.kind !== 'schema' ||
      this.outputDialect.rules.hasBooleanSchemas ||
      !this.getSourceDialect(node).rules.hasBooleanSchemas
    )
      return value;
    if (BOOLEAN_KEYWORDS.has(key) && copy.node.value !== value) return value;
    this.host.plan.isAdapted = true;
    return translateBoolean(value);
  }

  private copyObject(source: JsonObject, node: TypedNode, copy: Copy, scope: DynamicScope): JsonObject {
    const { type } = node;
    const changed = this.copyMembers(source, node, copy, scope);
    const references = this.host.reader.readReferences(node, scope);
    if (!changed && references.length === 0 && !this.mayNeedRewrite(source, node)) return source;
    const output = changed ?? new Map(source);
    if (type.urlKeys.length > 0) this.rebaseUrls(source, node, output);
    if (this.isNewerThanEntry(type.dialect)) this.checkAddedFields(output, node);
    if (type.schemeKeys && this.host.isApiDocument) this.host.addSecuritySchemes(node, output, copy, scope);
    if (type.kind === 'schema') this.adaptSchema(output, node, copy, scope);
    for (const reference of references) if (output.has(reference.key)) this.addLink(reference, output, copy, scope);
    return output;
  }

  private rebaseUrls(source: JsonObject, node: TypedNode, output: MutableObject): void {
    for (const key of node.type.urlKeys) {
      const url = getStringMember(source, key);
      if (url) output.set(key, rebaseUrl(url, node, this.host.plan.root.node, this.host.reader.context));
    }
  }

  /** Refuses a field that the entry's version lacks. One beside a `$ref` is left out with a warning instead. */
  private checkAddedFields(output: MutableObject, node: TypedNode): void {
    const entryDialect = this.host.plan.root.node.type.dialect;
    const field = findAddedField(node.type, output, entryDialect);
    if (!field) return;
    const { key, value, since } = field;
    const subject = quote(value === undefined ? key : `${key}: ${value}`);
    const message = `${subject} was added in ${entryDialect.compatibilityGroup}.${since}, but the entry is ${entryDialect.name}.`;
    const hint = "Raise the entry's version, or remove this field.";
    if (!ignoresSiblings(node)) return this.host.recordError(node, message, hint);
    output.delete(key);
    const location = { ...getNodeLocation(node, key), atKey: true };
    this.host.reader.warn({
      code: 'content-dropped',
      message: `${message} The artifact leaves it out.`,
      hint,
      location,
    });
  }

  /** Returns the object with its members copied or omitted, or `undefined` if no member changes. */
  private copyMembers(source: JsonObject, node: TypedNode, copy: Copy, scope: DynamicScope): MutableObject | undefined {
    const { used } = this.host.options;
    const isPruning = used && isDefinitionMap(node);
    let output: MutableObject | undefined;
    source.forEach((value, key) => {
      const isLeftOut =
        this.shouldOmit(node, key, value, copy) ||
        (isPruning && key !== '$ref' && !used.has(getIdentity(this.host.reader.readChild(node, key, value))));
      if (isLeftOut) {
        output ??= new Map(source);
        output.delete(key);
      } else if (mayChange(value)) {
        const copied = this.copyValue(this.host.reader.readChild(node, key, value), copy, scope);
        if (copied === value) return;
        output ??= new Map(source);
        output.set(key, copied);
      }
    });
    return output;
  }

  /** Whether an object without references may still be rewritten or cause an error, here or in the layout. */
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

  private shouldOmit(node: TypedNode, key: string, value: Json, copy: Copy): boolean {
    const { type } = node;
    const { drop, inlining } = this.host.options;
    if (type.kind === 'collection' || type.kind === 'mapping' || type.kind === 'example') return false;
    const isSchema = type.kind === 'schema';
    if (drop.size > 0 && drop.has(key) && (isSchema || type.isGuessedSchema || key.startsWith('x-'))) return true;
    if (isSchema) return this.shouldOmitFromSchema(node, key, value, copy);
    return inlining && type.kind === 'object' && this.shouldOmitFromInlinedObject(node, key, copy);
  }

  private shouldOmitDefinitions(node: TypedNode, copy: Copy): boolean {
    const { inlining, keepsDefinitions } = this.host.options;
    return inlining && !(keepsDefinitions && holdsEntryDefinitions(node, copy, this.host.plan));
  }

  private shouldOmitFromInlinedObject(node: TypedNode, key: string, copy: Copy): boolean {
    const { type } = node;
    const field = type.fields.get(key);
    // Outside an API document, nothing is left for a mapping to point at.
    if (type.selectsByName)
      return !this.host.isApiDocument && (field?.type.kind === 'mapping' || type.references[key] === 'mapping');
    const isSection = field?.role === 'store' && field.type.kind === 'collection';
    return isSection && this.shouldOmitDefinitions(node, copy) && !SECURITY_SECTIONS.flat().includes(key);
  }

  /**
   * Whether to leave a keyword out. If translation is the reason, this also marks the schema as reshaped, and may warn.
   */
  private shouldOmitFromSchema(node: TypedNode, key: string, value: Json, copy: Copy): boolean {
    const { type } = node;
    const { inlining, mergeSiblings } = this.host.options;
    if (
      isIdentityKeyword(key, value, type.dialect) ||
      (type.dialect !== this.outputDialect && isIdentityKeyword(key, value, this.outputDialect))
    )
      return true;
    const from = this.getSourceDialect(node);
    const isTranslating = from.rules !== this.outputDialect.rules;
    if (type.fields.get(key)?.role === 'store') {
      const isInOtherDocument = getDocument(node) !== getDocument(this.host.plan.root.node);
      if (inlining && !this.shouldOmitDefinitions(node, copy)) return false;
      return inlining || isTranslating || (this.host.isApiDocument && isInOtherDocument);
    }
    const isIgnored =
      (inlining || isTranslating) && !mergeSiblings && type.dialect.constraints.has(key) && ignoresSiblings(node);
    if (isTranslating && !isIgnored && gainsMeaning(key, from, this.outputDialect)) {
      this.host.reader.warn({
        code: 'content-dropped',
        message: `${quote(key)} means nothing in ${from.name}, but would in ${this.outputDialect.name}, so the artifact leaves it out.`,
        hint: `If it should apply, express it with the keywords of ${from.name}. Otherwise remove it.`,
        location: { ...getNodeLocation(node, key), atKey: true },
      });
      this.markReshaped(node, copy);
      return true;
    }
    if (isTranslating && isIgnored) this.markReshaped(node, copy);
    return isIgnored;
  }

  private markReshaped({ value }: TypedNode, copy: Copy): void {
    this.host.plan.isAdapted = true;
    copy.reshapedSchemas ??= new Set();
    copy.reshapedSchemas.add(value);
  }

  /** Handles the schema's discriminator, and translates its keywords into the output dialect, in place. */
  private adaptSchema(output: MutableObject, node: TypedNode, copy: Copy, scope: DynamicScope): void {
    const from = this.getSourceDialect(node);
    this.hasUnevaluatedItems ||= output.has('unevaluatedItems');
    if (this.host.isApiDocument && output.has('discriminator')) this.adaptDiscriminator(output, node, scope);
    if (from.rules === this.outputDialect.rules) return;
    if (output.has('contains') && doesContainsDiffer(from, this.outputDialect)) this.translatedContains = node;
    const before = [...output];
    const untranslatable = translateSchema(output, from, this.outputDialect);
    if (untranslatable !== undefined) {
      this.host.recordError(
        node,
        `This ${from.name} schema uses "${untranslatable}" in a way that ${this.outputDialect.name} cannot express.`,
        KEEP_IDS_HINT,
      );
    }
    if (before.length !== output.size || before.some(([key, value]) => output.get(key) !== value))
      this.markReshaped(node, copy);
  }

  private adaptDiscriminator(output: MutableObject, node: TypedNode, scope: DynamicScope): void {
    const entryDialect = this.host.plan.root.node.type.dialect;
    const [sourceForm, outputForm] = [node.resource.index.dialect.discriminatorForm, entryDialect.discriminatorForm];
    if (sourceForm && outputForm && sourceForm !== outputForm && !convertDiscriminator(output, outputForm))
      this.host.recordError(
        node,
        `This discriminator has a mapping, which ${entryDialect.name} cannot express.`,
        'Name each schema after its discriminator value, and remove the mapping.',
      );
    this.host.addDiscriminatorTargets(node, output, scope);
  }

  private addLink(reference: ScopedReference, output: MutableObject, copy: Copy, scope: DynamicScope): void {
    const { type } = reference.owner;
    let owner = output;
    if (this.needsOwnObject(reference, output)) {
      owner = createObject([reference.key, reference.text]);
      output.delete(reference.key);
      addToAllOf(output, owner, this.outputDialect);
      if (type.dialect.rules !== this.outputDialect.rules) this.host.plan.isAdapted = true;
    }
    const key = reference.kind === 'dynamic' && reference.outcome.status === 'found' ? '$ref' : reference.key;
    if (key !== reference.key) replaceMember(owner, reference.key, [key, reference.text]);
    this.host.addLink(copy, reference, scope, owner, key);
  }

  /**
   * Whether the reference must move into `allOf` to keep its meaning: because the output dialect ignores the
   * constraints beside a `$ref`, or because a dynamic reference becomes a `$ref` and the object already has one.
   */
  private needsOwnObject(reference: Reference, output: MutableObject): boolean {
    const { type } = reference.owner;
    if (type.kind !== 'schema') return false;
    if (reference.kind === 'dynamic' && output.has('$ref')) return true;
    const bothApply = type.siblings === 'apply' || this.host.options.mergeSiblings;
    return (
      bothApply &&
      this.outputDialect.rules.siblings === 'ignore' &&
      [...output.keys()].some((key) => this.outputDialect.constraints.has(key))
    );
  }
}
