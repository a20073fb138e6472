"use strict";
exports.id = 132;
exports.ids = [132];
exports.modules = {

/***/ 6681:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ writeYaml)
/* harmony export */ });
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6113);
/* harmony import */ var _text_sink_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1111);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9691);
// Block-style YAML that 1.1 and 1.2 readers read alike. General-purpose writers spend longer on a large API than the
// whole of reading and bundling takes.



const RETYPED_WORD = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
const PLAIN_START = /^[A-Za-z_$/(\u00c0-\u1fff]/;
const BREAKS_PLAIN = /: | #|[: ]$|[\t\n]/;
/* eslint-disable no-control-regex -- these are the characters that YAML cannot hold raw */
const NEEDS_ESCAPE = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]|\p{Surrogate}/u;
/* eslint-enable no-control-regex */
const RAW_IN_JSON = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;
const UNFIT_FOR_BLOCK = /^\s|\n[ \t]+(?:\n|$)|\n\n$/;
/** Longer keys must be marked with `?`. */
const LONGEST_IMPLICIT_KEY = 1000;
function oneLine(text) {
    if (NEEDS_ESCAPE.test(text) || text.includes('\n') || text.includes('\t')) {
        return JSON.stringify(text).replace(RAW_IN_JSON, _encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .unicodeEscape */ .RT);
    }
    const plain = PLAIN_START.test(text) && !BREAKS_PLAIN.test(text) && !RETYPED_WORD.test(text);
    return plain ? text : `'${text.replaceAll("'", "''")}'`;
}
function string(text, newline) {
    if (!text.includes('\n') || NEEDS_ESCAPE.test(text) || UNFIT_FOR_BLOCK.test(text))
        return oneLine(text);
    const [header, body] = text.endsWith('\n') ? ['|', text.slice(0, -1)] : ['|-', text];
    return header + newline + body.replace(/\n(?!\n)/g, newline);
}
/** YAML 1.1 reads `1e3` as a string: it wants a point and a signed exponent. */
function number(text) {
    return text.replace(/^(-?\d+)(\.\d+)?([eE])([-+]?)/, (_, whole, fraction = '.0', e, sign) => [whole, fraction, e, sign || '+'].join(''));
}
function isBlock(value) {
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) ? value.size > 0 : Array.isArray(value) && value.length > 0;
}
function scalar(value, newline) {
    if (typeof value === 'string')
        return string(value, newline);
    if (typeof value === 'number' || value instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .ExactNumber */ .fh)
        return number(String(value));
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) ? '{}' : Array.isArray(value) ? '[]' : String(value);
}
/** `lead` comes before the first line, and `newline` starts each further one. */
function write(value, lead, newline, sink, tags) {
    if (!(0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isContainer */ .u_)(value) || !isBlock(value))
        return sink.add(lead + scalar(value, newline));
    const inner = `${newline}  `;
    let before = lead;
    value.forEach((item, key) => {
        const name = typeof key === 'string' ? oneLine(key) : undefined;
        const label = name !== undefined && name.length > LONGEST_IMPLICIT_KEY ? `? ${name}${newline}` : name;
        const tag = tags?.get(value)?.get(String(key));
        const gap = isBlock(item) ? inner : ' ';
        const start = label === undefined ? `${before}-${tag ? '' : ' '}` : `${before}${label}:${tag ? '' : gap}`;
        write(item, tag ? `${start} ${tag}${gap}` : start, inner, sink, tags);
        before = newline;
    });
}
function writeYaml(value, tags) {
    if (typeof value === 'string')
        return `${oneLine(value)}\n`;
    const sink = new _text_sink_js__WEBPACK_IMPORTED_MODULE_2__/* .TextSink */ .n();
    write(value, '', '\n', sink, tags);
    sink.add('\n');
    return sink.text();
}


/***/ }),

/***/ 2257:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _V: () => (/* binding */ API_CONTENT_KEYS),
  fT: () => (/* binding */ assemble),
  GS: () => (/* binding */ fill),
  Tn: () => (/* binding */ inliningOrder),
  cA: () => (/* binding */ wrapRootReference),
  u_: () => (/* binding */ writeAddresses)
});

// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(1835);
// EXTERNAL MODULE: ./build/js/document/pointer.js
var document_pointer = __webpack_require__(8771);
// EXTERNAL MODULE: ./build/js/document/value.js
var document_value = __webpack_require__(9691);
// EXTERNAL MODULE: ./build/js/resolve/named-uses.js
var named_uses = __webpack_require__(6545);
// EXTERNAL MODULE: ./build/js/resolve/reference.js
var resolve_reference = __webpack_require__(5244);
// EXTERNAL MODULE: ./build/js/resolve/resolver.js
var resolver = __webpack_require__(7223);
// EXTERNAL MODULE: ./build/js/resolve/strong-groups.js
var strong_groups = __webpack_require__(8607);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __webpack_require__(764);
// EXTERNAL MODULE: ./build/js/emit/combine.js
var combine = __webpack_require__(2577);
// EXTERNAL MODULE: ./build/js/emit/discriminators.js
var discriminators = __webpack_require__(5755);
// EXTERNAL MODULE: ./build/js/emit/reader.js
var reader = __webpack_require__(677);
// EXTERNAL MODULE: ./build/js/emit/template.js
var template = __webpack_require__(916);
// EXTERNAL MODULE: ./build/js/emit/translate.js
var translate = __webpack_require__(7178);
// EXTERNAL MODULE: ./build/js/emit/layout.js
var layout = __webpack_require__(4720);
// EXTERNAL MODULE: ./build/js/emit/naming.js
var naming = __webpack_require__(2062);
;// CONCATENATED MODULE: ./build/js/emit/xml-names.js
// An XML element is named after the component that describes it. A reference that is inlined, or whose target is
// renamed, must say that name itself.








/** Whether this schema is the body of an XML message. */
function isXmlBody({ key, parent }, entry) {
    if (key !== 'schema' || !parent)
        return false;
    if (parent.parent?.key === 'content')
        return /xml/i.test(parent.key);
    // OpenAPI 2.0 lists the media types at the operation, or at the root.
    const list = (0,document_value/* member */.Dc)(parent.value, 'in') === undefined ? 'produces' : 'consumes';
    const types = (0,document_value/* member */.Dc)(parent.parent?.parent?.value, list) ?? (0,document_value/* member */.Dc)(entry.value, list);
    return Array.isArray(types) && types.some((type) => /xml/i.test(String(type)));
}
function isElement(node, entry) {
    return isXmlBody(node, entry) || (node.key === 'items' && node.parent !== undefined && isXmlBody(node.parent, entry));
}
function keepXmlNames({ root, fragments, dialect }, layout, resolver) {
    const { family, schema } = root.node.type.dialect;
    if (!(0,typed_node/* isApiRoot */.jm)(root.node) || family !== 'openapi')
        return;
    const nameInEntry = (0,collections/* once */.Oo)(() => (0,naming/* authorsNames */.nV)(root.node, schema.section ?? [], resolver));
    for (const { reference, holder, to, inline } of fragments.flatMap(({ links }) => links)) {
        if (reference.kind !== 'ref' || !isElement(reference.holder, root.node) || holder.has('xml'))
            continue;
        const name = (0,naming/* componentName */.TQ)(to.node) ?? nameInEntry()(to.node);
        const xml = (0,document_value/* member */.Dc)((0,named_uses/* dereferenced */.du)(to.node, resolver).value, 'xml');
        if (name === undefined || (0,document_value/* member */.Dc)(xml, 'name') !== undefined || (!inline && layout.addressOf(to).at(-1) === name))
            continue;
        holder.set('xml', new Map([['name', name], ...((0,document_value/* isObject */.Gv)(xml) ? xml : [])]));
        if (inline || dialect.rules.siblings === 'apply')
            continue;
        (0,translate/* replaceMember */.$L)(holder, '$ref', ['allOf', [(0,document_value/* objectOf */.Xy)(['$ref', holder.get('$ref') ?? null])]]);
    }
}

;// CONCATENATED MODULE: ./build/js/emit/assemble.js
// Fills the templates in and puts the artifact together.














const API_CONTENT_KEYS = ['paths', 'webhooks', 'channels', 'methods', 'workflows'];
/** The fragments, each after all that it inlines, and the inlined links that go round in a cycle. */
function inliningOrder({ fragments }) {
    const inlined = ({ links }) => links.filter(({ inline }) => inline);
    const isLeaf = ({ links }) => !links.some(({ inline }) => inline);
    const groups = (0,strong_groups/* strongGroups */.c)(fragments.filter((fragment) => !isLeaf(fragment)), (fragment) => inlined(fragment)
        .map(({ to }) => to)
        .filter((to) => !isLeaf(to)));
    const cyclic = groups.flatMap((group) => {
        const members = new Set(group);
        return group.flatMap(inlined).filter(({ to }) => members.has(to));
    });
    return { order: [...fragments.filter(isLeaf), ...groups.flat()], cyclic };
}
function writeAddresses(plan, layout, { inlining }, resolver) {
    (0,discriminators/* spellOutMappings */.k3)(plan, layout, inlining);
    const pointers = new Map();
    for (const { links } of plan.fragments) {
        for (const { inline, holder, key, reference, to, position } of links) {
            if (inline)
                continue;
            const pointer = position
                ? (0,document_pointer/* pointerFragment */.E4)(position)
                : (0,collections/* remember */.kY)(pointers, to, () => (0,document_pointer/* pointerFragment */.E4)(layout.addressOf(to)));
            if (reference.kind === 'security') {
                const address = layout.addressOf(to);
                const isComponent = named_uses/* SECURITY_SECTIONS */.uE.some((section) => section.join('/') === address.slice(0, -1).join('/'));
                if (key !== pointer)
                    (0,translate/* replaceMember */.$L)(holder, key, [isComponent ? (address.at(-1) ?? '') : pointer, holder.get(key) ?? null]);
                continue;
            }
            const isOwnName = reference.kind === 'mapping' && pointer === `#/components/schemas/${(0,resolve_reference/* textOf */.b6)(reference)}`;
            holder.set(key, isOwnName ? reference.text : pointer);
        }
    }
    keepXmlNames(plan, layout, resolver);
}
/** The fragment's template with each inlined link replaced by `targetOf` it. Targets are shared, not copied. */
function fill(fragment, targetOf, options) {
    if (!fragment.links.some(({ inline }) => inline))
        return fragment.template;
    const holes = new Map(fragment.links.filter(({ inline }) => inline).map((link) => [link.holder, link]));
    const { dialect } = options;
    /** `allOf: [{ $ref }]` only ever served to put something beside the reference. */
    const collapse = (template, filled) => {
        const [before, after] = [template.get('allOf'), filled.get('allOf')];
        if (!Array.isArray(before) || !Array.isArray(after) || before.length !== 1)
            return undefined;
        const [part = null] = after;
        if (holes.get(before[0] ?? null)?.reference.holder.type.kind !== 'schema')
            return undefined;
        const stillRefers = (0,document_value/* isObject */.Gv)(part) && part.has('$ref');
        if (stillRefers && (dialect.rules.siblings === 'ignore' || filled.has('$ref')))
            return undefined;
        return (0,combine/* mergeSchemas */.dW)(filled, 'allOf', part, dialect);
    };
    const visit = (template) => {
        if (!(0,document_value/* isContainer */.u_)(template))
            return template;
        const members = (0,document_value/* changeMembers */.GK)(template, visit);
        if (!(0,document_value/* isObject */.Gv)(template) || !(0,document_value/* isObject */.Gv)(members))
            return members;
        const link = holes.get(template);
        if (!link && members === template)
            return template;
        const filled = (options.inlining ? collapse(template, members) : undefined) ?? members;
        if (!link || !(0,document_value/* isObject */.Gv)(filled))
            return filled;
        const { type } = link.reference.holder;
        return type.kind === 'schema'
            ? (0,combine/* combineSchemas */.Mq)(filled, targetOf(link), dialect)
            : (0,combine/* combineObjects */.yh)(filled, targetOf(link), type, options.mergeSiblings);
    };
    return visit(fragment.template);
}
/** Before 2019-09 a root `$ref` would hide the definitions and the id beside it. What it hid before must stay idle. */
function wrapRootReference(root, dialect) {
    const reference = root.get('$ref');
    if (dialect.rules.siblings !== 'ignore' || reference === undefined)
        return;
    for (const key of dialect.constraints)
        root.delete(key);
    (0,translate/* replaceMember */.$L)(root, '$ref', [dialect.rules.conjunction, [(0,document_value/* objectOf */.Xy)(['$ref', reference])]]);
}
/** The `$schema` and the id of a root in another dialect than its source's. */
function declaration({ parent, value, type }, { uri, rules, family }) {
    const id = parent || family !== 'schema' ? undefined : (0,document_value/* stringMember */.sk)(value, type.dialect.rules.idKeyword ?? '');
    const members = { $schema: uri, [rules.idKeyword ?? '']: id };
    return Object.entries(members).filter((entry) => entry[1] !== undefined);
}
/** Gives the root back its `$schema` and id, where they stood. */
function withHeader(body, { root: { node }, exposedAnchors, dialect }, { drop, declaresDialect }) {
    if (node.type.kind !== 'schema')
        return body;
    if (declaresDialect)
        return new Map([...declaration(node, dialect).filter(([key]) => !drop.has(key)), ...body]);
    const entries = [...body];
    const source = [...(0,typed_node/* objectAt */.lJ)(node)];
    const { metaSchema } = node.resource;
    if (node.parent && metaSchema !== undefined && !(0,typed_node/* objectAt */.lJ)(node).has('$schema'))
        source.unshift(['$schema', metaSchema]);
    source.forEach(([key, value], at) => {
        if (!(0,template/* isIdentity */.L)(key, value, node.type.dialect) || drop.has(key) || key === '$anchor')
            return;
        if (key === '$dynamicAnchor' && !(typeof value === 'string' && exposedAnchors.has(value)))
            return;
        if (key === '$recursiveAnchor' && !exposedAnchors.has(''))
            return;
        if (node.parent && (key === '$id' || key === 'id'))
            return;
        entries.splice(at, 0, [
            key,
            key === '$schema' && dialect.rules !== node.type.dialect.rules ? (dialect.uri ?? value) : value,
        ]);
    });
    return new Map(entries);
}
function assemble(plan, layout, outputOf, options, wrap) {
    const body = outputOf(plan.root);
    if (!(0,document_value/* isObject */.Gv)(body)) {
        if (layout.definitions.length === 0)
            return body;
        const message = 'The entry is not an object, so it has no room for the definitions that its recursion needs.';
        throw (0,reader/* refusal */.x5)('cannot-preserve', plan.root.node, message, 'Use inline with --recursion cut.');
    }
    const root = withHeader(new Map(body), plan, options);
    if (wrap)
        wrapRootReference(root, plan.dialect);
    // Sections are copied before they are added to, since filled values share their parts.
    const own = new Set();
    for (const { fragment, section, name } of layout.definitions) {
        let container = root;
        for (const key of section) {
            const present = container.get(key);
            const next = (0,document_value/* isObject */.Gv)(present) ? (own.has(present) ? present : new Map(present)) : (0,document_value/* objectOf */.Xy)();
            own.add(next);
            container.set(key, next);
            container = next;
        }
        container.set(name, outputOf(fragment));
    }
    const components = root.get('components');
    // A document with nothing else needs even an empty `components` to be valid.
    const hasContent = API_CONTENT_KEYS.some((key) => root.has(key));
    if (options.inlining && hasContent && (0,document_value/* isObject */.Gv)(components) && components.size === 0)
        root.delete('components');
    return root;
}


/***/ }),

/***/ 2577:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mq: () => (/* binding */ combineSchemas),
/* harmony export */   dW: () => (/* binding */ mergeSchemas),
/* harmony export */   yh: () => (/* binding */ combineObjects)
/* harmony export */ });
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9691);
/* harmony import */ var _translate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7178);


/** Keywords that read each other, and so change meaning when they meet in one object. */
const INTERPLAY = [
    ['properties', 'patternProperties', 'additionalProperties'],
    ['items', 'prefixItems', 'additionalItems'],
    ['contains', 'minContains', 'maxContains'],
    ['if', 'then', 'else'],
    ['type', 'nullable'],
];
const INTERPLAY_BEFORE_DRAFT_06 = [...INTERPLAY, ['minimum', 'exclusiveMinimum'], ['maximum', 'exclusiveMaximum']];
const UNEVALUATED = ['unevaluatedProperties', 'unevaluatedItems'];
const REFERENCES = ['$ref', '$dynamicRef', '$recursiveRef'];
/** Puts the members of `target` where `key` stood in `holder`. The holder's own members win. */
function spread(holder, key, target) {
    const joined = new Map();
    for (const [name, value] of holder) {
        if (name !== key)
            joined.set(name, value);
        else
            for (const [inner, item] of target)
                joined.set(inner, inner === key || !holder.has(inner) ? item : (holder.get(inner) ?? null));
    }
    return joined;
}
/** The members that replace overlapping ones, if one object can provably say what the two say. */
function mergedMembers(beside, target, { rules, constraints }) {
    const own = [...beside.keys()].filter((key) => constraints.has(key) || REFERENCES.includes(key));
    const merged = new Map();
    if (own.length === 0)
        return merged;
    if (rules.siblings === 'ignore' && target.has('$ref'))
        return undefined;
    if (UNEVALUATED.some((key) => target.has(key)) && own.some((key) => !rules.assertions.includes(key)))
        return undefined;
    const groups = (rules.booleanSchemas ? INTERPLAY : INTERPLAY_BEFORE_DRAFT_06).map((group) => group.filter((key) => constraints.has(key)));
    for (const group of groups) {
        const [here, there] = [group.filter((key) => beside.has(key)), group.filter((key) => target.has(key))];
        const sameSingleKeyword = here.length === 1 && there.length === 1 && here[0] === there[0];
        if (here.length > 0 && there.length > 0 && !sameSingleKeyword)
            return undefined;
    }
    for (const key of own.filter((each) => target.has(each))) {
        const [mine, theirs] = [beside.get(key), target.get(key)];
        if (key === 'required' && Array.isArray(mine) && Array.isArray(theirs))
            merged.set(key, [...new Set([...theirs, ...mine])]);
        else if (key === 'properties' &&
            (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(mine) &&
            (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(theirs) &&
            ![...mine.keys()].some((name) => theirs.has(name))) {
            merged.set(key, new Map([...theirs, ...mine]));
        }
        else if (!rules.assertions.includes(key) || !(0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .equal */ .LC)(mine, theirs))
            return undefined;
    }
    return merged;
}
/** `holder` applies `target` through `key`. Returns one schema that says the same, or nothing if that takes an `allOf`. */
function mergeSchemas(holder, key, target, dialect) {
    if (holder.size === 1)
        return target;
    const beside = new Map(holder);
    beside.delete(key);
    if (target === true)
        return beside;
    if (target === false)
        return undefined;
    if (!(0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(target))
        return target;
    const merged = mergedMembers(beside, target, dialect);
    return merged && new Map([...spread(holder, key, target), ...merged]);
}
function combineSchemas(holder, target, dialect) {
    const merged = mergeSchemas(holder, '$ref', target, dialect);
    if (merged !== undefined)
        return merged;
    const { conjunction } = dialect.rules;
    const isOverridden = (key) => holder.has(key) && !dialect.constraints.has(key) && !REFERENCES.includes(key);
    const part = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(target) ? new Map([...target].filter(([key]) => !isOverridden(key))) : target;
    const both = new Map(holder);
    (0,_translate_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceMember */ .$L)(both, '$ref', ...(both.has(conjunction) ? [] : [[conjunction, []]]));
    (0,_translate_js__WEBPACK_IMPORTED_MODULE_0__/* .conjoin */ .d9)(both, part, dialect);
    return both;
}
/** For everything but schemas. */
function combineObjects(holder, target, type, mergeAll) {
    if (holder.size === 1 || !(0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(target))
        return target;
    const describes = (key) => {
        if (key === '$ref' || key.startsWith('x-'))
            return true;
        if (type.kind === 'collection')
            return false;
        if (key !== 'summary' && key !== 'title')
            return key === 'description';
        return type.captions?.includes(key) ?? target.has(key);
    };
    const counted = mergeAll || type.siblings === 'merge' ? holder : new Map([...holder].filter(([key]) => describes(key)));
    return spread(counted, '$ref', target);
}


/***/ }),

/***/ 5755:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ku: () => (/* binding */ convertDiscriminator),
/* harmony export */   k3: () => (/* binding */ spellOutMappings),
/* harmony export */   wy: () => (/* binding */ Selections)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1835);
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8771);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9691);
/* harmony import */ var _resolve_named_uses_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6545);
/* harmony import */ var _resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5244);
/* harmony import */ var _resolve_resolver_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7223);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(764);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4720);
/* harmony import */ var _naming_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2062);
// A discriminator knows its alternatives and its heirs by their names. An artifact that takes a name away, by inlining
// or by renaming, must spell it out as a mapping.









/** Finds what the discriminators below one entry select by name. */
class Selections {
    entry;
    resolver;
    heirs = new Map();
    nameInEntry = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => (0,_naming_js__WEBPACK_IMPORTED_MODULE_5__/* .authorsNames */ .nV)(this.entry, this.entry.type.dialect.schema.section ?? [], this.resolver));
    constructor(entry, resolver) {
        this.entry = entry;
        this.resolver = resolver;
    }
    alternativesOf(schema) {
        return ['oneOf', 'anyOf']
            .flatMap((keyword) => (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .childrenOf */ .LU)((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .memberOf */ .C5)(schema, keyword)))
            .flatMap((alternative) => {
            const reference = this.resolver.referencesAt(alternative).find(({ kind }) => kind === 'ref');
            const node = reference && (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .foundTarget */ .Gb)(reference);
            if (!reference || !node)
                return [];
            const authored = (0,_naming_js__WEBPACK_IMPORTED_MODULE_5__/* .componentName */ .TQ)(node) ?? this.nameInEntry()(node);
            return [{ node, name: authored ?? (0,_resolve_resolver_js__WEBPACK_IMPORTED_MODULE_2__/* .impliedName */ .A5)((0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(reference)), isAuthored: authored !== undefined }];
        });
    }
    /** Those that the entry names, and then those that stand beside the schema in its own file. */
    heirsOf(schema) {
        const among = (holder, find) => ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(this.heirs, holder.value, find).get(schema.value) ?? []).map((node) => ({
            node,
            name: node.key,
            isAuthored: true,
        }));
        const inEntry = among(this.entry, () => (0,_resolve_named_uses_js__WEBPACK_IMPORTED_MODULE_0__/* .heirsByParent */ .To)(this.entry, this.resolver));
        const { root } = schema.resource.index;
        const { parent } = schema;
        if ((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .documentOf */ .lM)(root) === (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .documentOf */ .lM)(this.entry))
            return { inEntry, beside: [] };
        const isModel = parent !== undefined && !(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isApiRoot */ .jm)(root) && ((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isDefinitionMap */ .Gd)(parent) || parent.type.kind === 'unknown');
        const models = (holder) => (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .childrenOf */ .LU)(holder).map((each) => (each.type.kind === 'schema' ? each : (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .withType */ .DP)(each, schema.type)));
        const beside = isModel
            ? among(parent, () => (0,_resolve_named_uses_js__WEBPACK_IMPORTED_MODULE_0__/* .heirsAmong */ .IC)(models(parent), this.resolver))
            : among(root, () => (0,_resolve_named_uses_js__WEBPACK_IMPORTED_MODULE_0__/* .heirsByParent */ .To)(root, this.resolver));
        return { inEntry, beside: beside.filter(({ name }) => !inEntry.some((heir) => heir.name === name)) };
    }
    /** Whether the schema's own mapping already has this name, or this target. */
    isMapped(schema) {
        const discriminator = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .memberOf */ .C5)(schema, 'discriminator');
        const written = discriminator && (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .memberOf */ .C5)((0,_resolve_named_uses_js__WEBPACK_IMPORTED_MODULE_0__/* .dereferenced */ .du)(discriminator, this.resolver), 'mapping');
        const entries = (written ? [...new Set([written, (0,_resolve_named_uses_js__WEBPACK_IMPORTED_MODULE_0__/* .dereferenced */ .du)(written, this.resolver)])] : []).flatMap((mapping) => this.resolver.referencesAt(mapping));
        const [names, targets] = [
            new Set(entries.map(({ key }) => key)),
            new Set(entries.map((each) => (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .foundTarget */ .Gb)(each)?.value)),
        ];
        return ({ name, node }) => names.has(name) || targets.has(node.value);
    }
}
function spellOutMappings({ implied, root }, layout, inlining) {
    const definitions = new Set(layout.definitions.map(({ fragment }) => fragment));
    const section = root.node.type.dialect.schema.section ?? [];
    for (const { discriminator, name, to, isAuthored, isHeir } of implied) {
        const address = layout.addressOf(to);
        const keepsName = (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_7__/* .formatPointer */ .$2)(address) === (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_7__/* .formatPointer */ .$2)([...section, name]);
        // An inlined alternative has no name at the place where it stands, so it needs a mapping in any case.
        if ((isHeir || !inlining) && (keepsName || (!isAuthored && !definitions.has(to))))
            continue;
        const given = discriminator.get('mapping');
        const mapping = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_8__/* .isObject */ .Gv)(given) ? given : (0,_document_value_js__WEBPACK_IMPORTED_MODULE_8__/* .objectOf */ .Xy)();
        if (!mapping.has(name))
            discriminator.set('mapping', mapping.set(name, (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_7__/* .pointerFragment */ .E4)(address)));
    }
}
/** Rewrites the discriminator of `schema` in the other form. Returns false if that cannot say the same. */
function convertDiscriminator(schema, form) {
    const discriminator = schema.get('discriminator');
    if (form === 'object' && typeof discriminator === 'string')
        schema.set('discriminator', (0,_document_value_js__WEBPACK_IMPORTED_MODULE_8__/* .objectOf */ .Xy)(['propertyName', discriminator]));
    if (form === 'object' || !(0,_document_value_js__WEBPACK_IMPORTED_MODULE_8__/* .isObject */ .Gv)(discriminator))
        return true;
    const name = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_8__/* .stringMember */ .sk)(discriminator, 'propertyName');
    if (name === undefined || discriminator.size > 1)
        return false;
    schema.set('discriminator', name);
    return true;
}


/***/ }),

/***/ 7144:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ DynamicScope)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1835);
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8771);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1116);
/* harmony import */ var _resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5244);
// The dynamic scope, reduced to what `$dynamicRef` and `$recursiveRef` can see of it.




/** For each dynamic anchor, its outermost declaration so far. Entering the same resources gives the same object. */
class DynamicScope {
    bindings;
    entered = new Map();
    constructor(bindings = new Map()) {
        this.bindings = bindings;
    }
    enter(resource) {
        if (resource.dynamicAnchors.size === 0)
            return this;
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.entered, resource, () => {
            const bindings = new Map([...resource.dynamicAnchors, ...this.bindings]);
            return bindings.size === this.bindings.size ? this : new DynamicScope(bindings);
        });
    }
    /** The reference as it resolves in this scope. */
    bind(reference) {
        const { outcome } = reference;
        const name = dynamicName(reference);
        if (name === undefined || outcome.status !== 'found')
            return reference;
        return { ...reference, outcome: { ...outcome, target: this.bindings.get(name) ?? outcome.target }, isScoped: true };
    }
}
/** The anchor by which this reference consults the scope. Without a matching anchor at its target, it is a plain one. */
function dynamicName(reference) {
    const { outcome, kind, key } = reference;
    if (kind !== 'dynamic' || outcome.status !== 'found')
        return undefined;
    const name = key === '$recursiveRef' ? '' : (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_3__/* .percentDecode */ .YZ)((0,_document_uri_js__WEBPACK_IMPORTED_MODULE_0__/* .splitFragment */ .HS)((0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(reference))[1]);
    const anchored = name === undefined ? undefined : outcome.resource.dynamicAnchors.get(name);
    return anchored?.value === outcome.target.value ? name : undefined;
}


/***/ }),

/***/ 2959:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ inline)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(5702);
/* harmony import */ var _check_cycles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9446);
/* harmony import */ var _check_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3832);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9691);
/* harmony import */ var _resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5244);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(764);
/* harmony import */ var _assemble_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2257);
/* harmony import */ var _key_patterns_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(1259);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4720);
/* harmony import */ var _local_bundle_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1960);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9327);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2020);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(677);
/* harmony import */ var _size_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3079);














/** The first reference of each cycle, with its chain. */
function cyclesOf(cyclic) {
    const references = cyclic.map(({ reference }) => reference);
    const found = (0,_check_cycles_js__WEBPACK_IMPORTED_MODULE_0__/* .findCycles */ .p4)(references).flatMap(({ chain }) => chain.slice(0, 1).map((reference) => ({ reference, chain: (0,_check_cycles_js__WEBPACK_IMPORTED_MODULE_0__/* .showChain */ .NC)(chain) })));
    return found.length > 0
        ? found
        : references.slice(0, 1).map((reference) => ({ reference, chain: (0,_check_cycles_js__WEBPACK_IMPORTED_MODULE_0__/* .showChain */ .NC)([reference]) }));
}
function recursionRefusal(cyclic) {
    const hint = 'Pass --recursion keep to leave only the cyclic references, or --recursion cut with --max-depth.';
    return new _reader_js__WEBPACK_IMPORTED_MODULE_9__/* .Refusal */ .P_(cyclesOf(cyclic).map(({ reference, chain }) => {
        const message = `These references are recursive, so inlining them would never end: ${chain}.`;
        return {
            code: 'recursive-ref',
            severity: 'error',
            message,
            hint,
            location: (0,_check_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .locationOfReference */ .i_)(reference),
            reference,
        };
    }));
}
function cutWarnings(cyclic, maxDepth) {
    return cyclesOf(cyclic).map(({ reference, chain }) => ({
        code: 'recursion-cut',
        message: `Recursion is cut after ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_11__/* .plural */ .LS)(maxDepth, 'level')}, where {} takes over: ${chain}.`,
        hint: 'The artifact allows more there, and under oneOf or not it may refuse more. --recursion keep loses nothing.',
        location: (0,_check_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .locationOfReference */ .i_)(reference),
        reference,
    }));
}
/** A library of definitions inlines to nothing, which is right but rarely what was wanted. */
function emptinessWarning(entry, { root, dialect }) {
    const keys = [...(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .objectAt */ .lJ)(entry).keys()];
    const isContent = (key) => dialect.constraints.has(key) ||
        (_assemble_js__WEBPACK_IMPORTED_MODULE_4__/* .API_CONTENT_KEYS */ ._V.includes(key) && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_12__/* .keysOf */ .YD)((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .objectAt */ .lJ)(entry).get(key) ?? null).length > 0);
    const holdsDefinitions = keys.some((key) => entry.type.fields.get(key)?.role === 'store');
    if (dialect.family === 'data' || !holdsDefinitions || root.links.length > 0 || keys.some(isContent))
        return [];
    const message = 'The entry only holds definitions, and inlining leaves those out.';
    const hint = 'Name the one that you want, as in file.json#/$defs/name.';
    return [{ code: 'cannot-preserve', severity: 'warning', message, hint, location: (0,_check_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .locationOfNode */ .XE)(entry) }];
}
function inline(entry, settings, context) {
    const reader = new _reader_js__WEBPACK_IMPORTED_MODULE_9__/* .Reader */ .mP(context);
    const options = {
        dialect: settings.as ?? settings.dialect ?? (0,_local_bundle_js__WEBPACK_IMPORTED_MODULE_6__/* .artifactDialect */ .h)(entry, context),
        inlining: true,
        mergeSiblings: settings.siblings === 'merge',
        drop: new _key_patterns_js__WEBPACK_IMPORTED_MODULE_13__/* .KeyPatterns */ .d(settings.drop),
        keepsDefinitions: settings.keepDefinitions,
        declaresDialect: settings.as !== undefined,
        used: undefined,
    };
    const { plan, objection } = (0,_plan_js__WEBPACK_IMPORTED_MODULE_7__/* .makePlan */ .C)(entry, reader, options);
    const { findings, files } = reader.review();
    if (objection)
        throw objection;
    // An operation on its own has no channels to point at, so there even those references are inlined.
    const keepsWiring = !entry.parent && entry.type === entry.type.dialect.root;
    for (const link of plan.fragments.flatMap(({ links }) => links))
        link.inline = (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__/* .applies */ .Br)(link.reference) && !(keepsWiring && (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .isPositional */ .jA)(link));
    if (keepsWiring)
        (0,_positions_js__WEBPACK_IMPORTED_MODULE_8__/* .fixSharedPositions */ .$)(plan);
    const { cyclic } = (0,_assemble_js__WEBPACK_IMPORTED_MODULE_4__/* .inliningOrder */ .Tn)(plan);
    const cuts = new Set(settings.recursion === 'cut' ? cyclic : []);
    if (cyclic.length > 0 && settings.recursion === 'fail')
        throw recursionRefusal(cyclic);
    for (const link of cyclic)
        link.inline = false;
    // A kept definition that refers to itself need not hold a copy of itself first.
    if (settings.keepDefinitions && settings.recursion === 'keep')
        for (const link of plan.root.links)
            if ((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .encloses */ .t$)(link.to.node, link.reference.holder))
                link.inline = false;
    const { order } = (0,_assemble_js__WEBPACK_IMPORTED_MODULE_4__/* .inliningOrder */ .Tn)(plan);
    for (const link of cuts)
        link.inline = true;
    const layout = _layout_js__WEBPACK_IMPORTED_MODULE_5__/* .Layout */ .PE.of(plan, context.resolver, {
        pointInside: false,
        pointAtDefinitions: settings.keepDefinitions,
        named: new Set(),
        hiddenRootKeys: new Set(),
    });
    (0,_assemble_js__WEBPACK_IMPORTED_MODULE_4__/* .writeAddresses */ .u_)(plan, layout, options, context.resolver);
    // Each round may follow one more recursive reference than the round before.
    const scale = new _size_js__WEBPACK_IMPORTED_MODULE_10__/* .Scale */ .F();
    let outputs = new Map();
    for (let round = 0; round <= (cuts.size > 0 ? settings.maxDepth : 0); round++) {
        const shallower = outputs;
        const current = (outputs = new Map());
        const targetOf = (link) => {
            const output = (cuts.has(link) ? shallower : current).get(link.to);
            return output === undefined ? (0,_document_value_js__WEBPACK_IMPORTED_MODULE_12__/* .objectOf */ .Xy)() : output;
        };
        for (const fragment of order) {
            const output = (0,_assemble_js__WEBPACK_IMPORTED_MODULE_4__/* .fill */ .GS)(fragment, targetOf, options);
            current.set(fragment, output);
            scale.measure(output);
        }
    }
    const wrap = entry.type.kind === 'schema' && layout.definitions.length > 0 && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_12__/* .isObject */ .Gv)(outputs.get(plan.root));
    const value = (0,_assemble_js__WEBPACK_IMPORTED_MODULE_4__/* .assemble */ .fT)(plan, layout, (fragment) => outputs.get(fragment) ?? null, options, wrap);
    scale.enforce(value, entry, context.limits);
    return {
        value,
        findings: [
            ...findings,
            ...cutWarnings([...cuts], settings.maxDepth),
            ...(settings.keepDefinitions ? [] : emptinessWarning(entry, plan)),
        ],
        files,
        terms: {
            ...options,
            form: 'inlined',
            keepsDefinitions: settings.keepDefinitions,
            cuts: new Set(Array.from(cuts, ({ reference }) => reference.holder.value)),
        },
    };
}


/***/ }),

/***/ 1259:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ KeyPatterns)
/* harmony export */ });
/** Keys, in which `*` stands for any text. */
class KeyPatterns {
    size;
    patterns;
    constructor(keys = []) {
        this.size = keys.length;
        this.patterns = keys.map((key) => key.split('*'));
    }
    has(key) {
        return this.patterns.some(([start = '', ...rest]) => {
            const end = rest.pop();
            if (end === undefined)
                return key === start;
            let at = key.startsWith(start) ? start.length : -1;
            for (const middle of rest)
                at = at < 0 || !key.includes(middle, at) ? -1 : key.indexOf(middle, at) + middle.length;
            return at >= 0 && key.slice(at).endsWith(end);
        });
    }
}


/***/ }),

/***/ 4720:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ isDisplaced),
/* harmony export */   OT: () => (/* binding */ linkPath),
/* harmony export */   PE: () => (/* binding */ Layout),
/* harmony export */   ZE: () => (/* binding */ sectionOf),
/* harmony export */   jA: () => (/* binding */ isPositional)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1835);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9691);
/* harmony import */ var _resolve_named_uses_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6545);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(764);
/* harmony import */ var _naming_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2062);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(677);
// Decides where in the artifact each target of a remaining reference stands. There are three answers, tried in
// this order. For an entry whose references lead to `a.yaml`, `a.yaml#/properties/id` and `#/components/schemas/Own`:
//
//   1. It has an address already, being the root or inlined under a name.
//   2. It lies inside a fragment that has one: `Own` stays `#/components/schemas/Own`.
//   3. It becomes a new definition: `#/components/schemas/a`.
//
// Shallow targets go first, so `a.yaml` has its address in time for `id` to be `#/components/schemas/a/properties/id`.






function linkPath({ reference, from }) {
    return (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .tokensOf */ .k8)(reference.holder, from.node);
}
/** Whether translation has moved a keyword on the way from the fragment's root to this node. */
function isDisplaced({ parent }, fragment) {
    return (fragment.reshaped !== undefined &&
        parent !== undefined &&
        (fragment.reshaped.has(parent.value) || isDisplaced(parent, fragment)));
}
/** A link that names a position in the document, such as an operation, rather than reusing a definition. */
function isPositional({ reference }) {
    return reference.kind === 'operation' || reference.holder.type.pinned !== undefined;
}
function sectionOf({ node: { type } }, { root, dialect }) {
    if (!(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .isApiRoot */ .jm)(root.node))
        return [dialect.rules.definitions];
    if (type.kind === 'schema')
        return root.node.type.dialect.schema.section;
    // A target from a document of a later version may have a section that the entry's version lacks.
    const sections = root.node.type.fields.get('components')?.type ?? root.node.type;
    return sections.fields.has(type.section?.at(-1) ?? '') ? type.section : undefined;
}
class Layout {
    plan;
    resolver;
    options;
    definitions = [];
    addresses = new Map();
    addressed = new Map();
    inlinedHolders = new Set();
    static of(plan, resolver, options) {
        const layout = new Layout(plan, resolver, options);
        layout.assignAll();
        layout.nameDefinitions();
        return layout;
    }
    constructor(plan, resolver, options) {
        this.plan = plan;
        this.resolver = resolver;
        this.options = options;
    }
    assignAll() {
        const { plan } = this;
        const links = plan.fragments.flatMap((fragment) => fragment.links);
        for (const { inline, holder } of links)
            if (inline)
                this.inlinedHolders.add(holder);
        this.assign(plan.root, { within: undefined, path: [], isPublic: true });
        const kept = links.filter(({ inline, position }) => !inline && !position);
        const shallowFirst = (fragments) => [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(new Set(fragments), ({ node }) => (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .tokensOf */ .k8)(node).length)]
            .sort(([a], [b]) => a - b)
            .flatMap(([, group]) => group);
        const reused = [...plan.named, ...kept.filter((link) => !isPositional(link)).map(({ to }) => to)];
        for (const fragment of shallowFirst(reused))
            this.findAddress(fragment, false);
        for (const fragment of shallowFirst(kept.filter(isPositional).map(({ to }) => to)))
            this.findAddress(fragment, true);
    }
    nameDefinitions() {
        for (const group of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(this.definitions, ({ section }) => section.join('/')).values()) {
            const section = group[0]?.section ?? [];
            const given = (0,_naming_js__WEBPACK_IMPORTED_MODULE_2__/* .authorsNames */ .nV)(this.plan.root.node, section, this.resolver);
            const items = group.map((definition) => ({
                definition,
                node: definition.fragment.node,
                given: given(definition.fragment.node),
                title: this.options.namesByTitle ? (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .stringMember */ .sk)(definition.fragment.node.value, 'title') : undefined,
            }));
            // A definition's own key outranks the name of an alias that points at it.
            items.sort((a, b) => Number(b.given === b.node.key) - Number(a.given === a.node.key));
            for (const [{ definition }, name] of (0,_naming_js__WEBPACK_IMPORTED_MODULE_2__/* .assignNames */ .A$)(items, this.keysAt(section)))
                definition.name = name;
        }
        this.definitions.sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.section.join('/'), b.section.join('/')) || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.name, b.name));
    }
    addressOf(fragment) {
        const { within, path = [] } = this.addresses.get(fragment) ?? {};
        return within ? [...within.section, within.name, ...path] : path;
    }
    /** The keys that the section will have before anything is stored in it. */
    keysAt(section) {
        const keys = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .keysOf */ .YD)((0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .valueAt */ .fK)(this.plan.root.template, section) ?? null);
        for (const [fragment, { within, path }] of this.addresses) {
            if (within || path.length === 0 || !path.every((token, at) => token === section[at]))
                continue;
            keys.push(...(0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .keysOf */ .YD)((0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .valueAt */ .fK)(fragment.template, section.slice(path.length)) ?? null));
        }
        return keys;
    }
    /** Gives a fragment its address, and one to everything that is inlined into it. */
    assign(first, address) {
        const queue = [[first, address]];
        for (const [fragment, current] of queue) {
            const { within, path, isPublic, overridden } = current;
            const known = this.addresses.get(fragment);
            if (known && (known.isPublic || !isPublic))
                continue;
            this.addresses.set(fragment, current);
            if (!known)
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .append */ .BC)(this.addressed, (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .identityOf */ .cu)(fragment.node), fragment);
            for (const link of fragment.links) {
                const isNamed = this.options.named.has(link);
                // Inlined schemas are merged with their neighbours, and only a named one is sure to stay itself.
                if (!link.inline ||
                    isDisplaced(link.reference.holder, fragment) ||
                    (link.to.node.type.kind === 'schema' && !isNamed))
                    continue;
                const steps = linkPath(link);
                if (overridden?.has(steps[0] ?? ''))
                    continue;
                const beside = [...link.holder.keys(), ...(steps.length === 0 ? (overridden ?? []) : [])].filter((key) => key !== '$ref');
                const holder = link.reference.holder;
                const holdsDefinitions = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .isDefinitionMap */ .Gd)(holder) || holder.type.holdsSections;
                queue.push([
                    link.to,
                    {
                        within,
                        path: [...path, ...steps],
                        isPublic: isNamed || (isPublic && holdsDefinitions),
                        ...(beside.length > 0 && { overridden: new Set(beside) }),
                    },
                ]);
            }
        }
    }
    findAddress(fragment, positional) {
        const serves = (address) => address !== undefined && (positional || address.isPublic);
        if (serves(this.addresses.get(fragment)))
            return;
        // Inlining leaves the security schemes where they are.
        const isScheme = _resolve_named_uses_js__WEBPACK_IMPORTED_MODULE_0__/* .SECURITY_SECTIONS */ .uE.some((section) => section.at(-1) === fragment.node.type.section?.at(-1));
        const { parent } = fragment.node;
        const isKept = isScheme || (this.options.pointAtDefinitions && parent !== undefined && (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .isDefinitionMap */ .Gd)(parent));
        for (let at = parent; at && (positional || this.options.pointInside || isKept); at = at.parent) {
            for (const outer of this.addressed.get((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .identityOf */ .cu)(at)) ?? []) {
                const address = this.addresses.get(outer);
                const path = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .tokensOf */ .k8)(fragment.node, outer.node);
                if (!serves(address) || address.overridden?.has(path[0] ?? '') || !this.contains(outer, fragment, path))
                    continue;
                this.addresses.set(fragment, {
                    within: address.within,
                    isPublic: address.isPublic,
                    path: [...address.path, ...path],
                });
                return;
            }
        }
        if (fragment.node.type.isOperation && positional) {
            const message = "A link names this operation, which is under none of the entry's paths and would lose its own.";
            throw (0,_reader_js__WEBPACK_IMPORTED_MODULE_3__/* .refusal */ .x5)('cannot-preserve', fragment.node, message, 'Name its file with --external, which leaves the link as it is.');
        }
        const definition = { fragment, section: sectionOf(fragment, this.plan) ?? ['x-bundled'], name: '' };
        this.definitions.push(definition);
        this.assign(fragment, { within: definition, path: [], isPublic: true });
    }
    /** Whether the copy of `outer` holds, at `path`, the very thing that `inner` stands for. */
    contains(outer, inner, path) {
        const isRoot = outer === this.plan.root;
        if (isDisplaced(inner.node, outer) ||
            (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .standsInData */ .nu)(inner.node) ||
            (isRoot && this.options.hiddenRootKeys.has(path[0] ?? '')))
            return false;
        const steps = [];
        for (let at = inner.node; at && at.value !== outer.node.value; at = at.parent)
            steps.unshift(at);
        let { scope } = outer;
        let copy = outer.template;
        for (const step of steps) {
            const behindReference = !isRoot && this.plan.dialect.rules.siblings === 'ignore' && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isObject */ .Gv)(copy) && copy.has('$ref');
            if (copy === undefined || behindReference || this.inlinedHolders.has(copy))
                return false;
            copy = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(copy, step.key);
            scope = scope.enter(step.resource);
        }
        return copy !== undefined && scope === inner.scope;
    }
}


/***/ }),

/***/ 7549:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ rebasedLink),
/* harmony export */   R: () => (/* binding */ externalText)
/* harmony export */ });
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2898);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1116);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9691);
/* harmony import */ var _resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5244);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(764);
// Links that leave the artifact, rewritten so that they still work from where it is saved.





function fromOutput(uri, { resolver, outputFolder }) {
    if (!(0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .isFileUri */ .hh)(uri))
        return uri;
    const query = /\?.*/s.exec(uri)?.[0] ?? '';
    return (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .encodePath */ .O0)((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(outputFolder, (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .uriToPath */ .f6)(uri, resolver.registry.store.rootUri))) + query;
}
function externalText(reference, uri, context) {
    const text = (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(reference);
    const [address] = (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .splitFragment */ .HS)(text);
    return (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .hasScheme */ .EV)(address) && !(0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .isFileUri */ .hh)(address) ? text : fromOutput(uri, context) + text.slice(address.length);
}
function selfOf({ resource: { index } }) {
    const { selfKeyword } = index.dialect;
    return selfKeyword && (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isApiRoot */ .jm)(index.root) ? (0,_document_value_js__WEBPACK_IMPORTED_MODULE_4__/* .stringMember */ .sk)(index.root.value, selfKeyword) : undefined;
}
/** A URL such as an Example's `externalValue`, which is relative to its document's `$self`, or else to its file. */
function rebasedLink(text, holder, entry, context) {
    const [address] = (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .splitFragment */ .HS)(text);
    const { store } = context.resolver.registry;
    const { path, names } = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .documentOf */ .lM)(holder);
    if (address === '' || (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .hasScheme */ .EV)(address))
        return text;
    const [own, entrys] = [holder, entry].map(selfOf);
    const saved = store.uriOf((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(context.outputFolder, 'artifact'));
    const base = entrys === undefined ? saved : (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveUri */ .Hi)(entrys, saved);
    // A part of an API that lives on a host is known there by its mapped name.
    const retrieved = ((0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .isFileUri */ .hh)(base) ? undefined : names[0]) ?? store.uriOf(path);
    const uri = (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveUri */ .Hi)(address, own === undefined ? retrieved : (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveUri */ .Hi)(own, retrieved));
    if ((0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveUri */ .Hi)(address, base) === uri || (address.startsWith('/') && (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .isFileUri */ .hh)(uri)))
        return text;
    const outputFolder = (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .isFileUri */ .hh)(base) ? (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .uriToPath */ .f6)(base, store.rootUri)) : context.outputFolder;
    return fromOutput(uri, { ...context, outputFolder }) + text.slice(address.length);
}


/***/ }),

/***/ 1960:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ layOutBundle),
/* harmony export */   h: () => (/* binding */ artifactDialect)
/* harmony export */ });
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9691);
/* harmony import */ var _resolve_reference_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5244);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(764);
/* harmony import */ var _resolve_wholes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9913);
/* harmony import */ var _assemble_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2257);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4720);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2020);
/* harmony import */ var _size_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3079);








/** How deep a named entry lies at most: `components/schemas/Name`. */
const SLOT_DEPTH = 3;
/** The dialect in which the schemas of this entry's artifact are written. */
function artifactDialect(entry, { resolver }) {
    const { dialect } = entry.type;
    const declared = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .isApiRoot */ .jm)(entry) && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_7__/* .isObject */ .Gv)(entry.value) ? entry.value.get('jsonSchemaDialect') : undefined;
    const named = typeof declared === 'string' ? resolver.registry.dialectOfMetaSchema(declared, '') : undefined;
    return named && named.rules !== dialect.rules ? named : dialect;
}
function isForeign({ to }, { root }) {
    return (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .documentOf */ .lM)(to.node) !== (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .documentOf */ .lM)(root.node);
}
function mustInline(link, plan) {
    if (!(0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_0__/* .applies */ .Br)(link.reference) || (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .isPositional */ .jA)(link))
        return false;
    const { type } = link.reference.holder;
    const { value } = link.to.node;
    if (type.kind === 'unknown' || type.kind === 'plain')
        return isForeign(link, plan) || (type.kind === 'unknown' && !(0,_document_value_js__WEBPACK_IMPORTED_MODULE_7__/* .isObject */ .Gv)(value));
    if (link.to.node.type.isForeignFormat)
        return isForeign(link, plan);
    if (!type.referable || !((0,_document_value_js__WEBPACK_IMPORTED_MODULE_7__/* .isObject */ .Gv)(value) || typeof value === 'boolean'))
        return true;
    return isForeign(link, plan) && !(0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .sectionOf */ .ZE)(link.to, plan);
}
function isNearRoot(node, root, steps) {
    return (steps >= 0 && (node.value === root.value || (node.parent !== undefined && isNearRoot(node.parent, root, steps - 1))));
}
/** An entry such as `components/schemas/Tax: { $ref: tax.yaml }` is the author's name for its target, and its address. */
function claimNamedSlots(plan) {
    const named = new Set();
    const paths = new Map([[plan.root, []]]);
    const { wiredSections } = plan.root.node.type.dialect;
    const passesThrough = plan.fragments.some(({ links }) => links.some((link) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .isPositional */ .jA)(link) && link.reference.outcome.passed));
    const copied = new Set((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .isApiRoot */ .jm)(plan.root.node) ? [] : plan.fragments.map(({ node }) => node.value));
    // JSON Schema files keep their definitions, so a target may already come along with the file around it.
    const comesAlong = ({ parent }) => parent !== undefined && (copied.has(parent.value) || comesAlong(parent));
    for (const [fragment, prefix] of paths) {
        for (const link of fragment.links) {
            if (!(0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_0__/* .applies */ .Br)(link.reference) || paths.has(link.to) || (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .isDisplaced */ .I)(link.reference.holder, fragment))
                continue;
            const isMerged = (0,_resolve_wholes_js__WEBPACK_IMPORTED_MODULE_2__/* .isStandIn */ .W)(link.reference.holder.value);
            if (!isMerged && !isNearRoot(link.reference.holder, fragment.node, SLOT_DEPTH - prefix.length))
                continue;
            const path = [...prefix, ...(0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .linkPath */ .OT)(link)];
            const parent = path.slice(0, -1).join('/');
            const inSection = link.holder.size === 1 && parent === (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .sectionOf */ .ZE)(link.to, plan)?.join('/') && isForeign(link, plan);
            const atRoot = wiredSections.includes(parent) && (isForeign(link, plan) || (passesThrough && parent === 'channels'));
            if (isMerged || (inSection && !comesAlong(link.to.node)) || atRoot) {
                link.inline = true;
                named.add(link);
            }
            if (link.inline)
                paths.set(link.to, path);
        }
    }
    return named;
}
function layOutBundle(plan, options, { resolver, limits }) {
    const links = plan.fragments.flatMap((fragment) => fragment.links);
    for (const link of links)
        link.inline = mustInline(link, plan);
    const named = claimNamedSlots(plan);
    (0,_positions_js__WEBPACK_IMPORTED_MODULE_5__/* .fixSharedPositions */ .$)(plan);
    const { order, cyclic } = (0,_assemble_js__WEBPACK_IMPORTED_MODULE_3__/* .inliningOrder */ .Tn)(plan);
    for (const link of cyclic)
        link.inline = named.has(link);
    const wrap = plan.root.node.type.kind === 'schema' && links.some((link) => isForeign(link, plan));
    const hides = wrap && plan.dialect.rules.siblings === 'ignore' && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_7__/* .isObject */ .Gv)(plan.root.template) && plan.root.template.has('$ref');
    const layout = _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .Layout */ .PE.of(plan, resolver, {
        pointInside: true,
        namesByTitle: options.namesByTitle,
        named,
        hiddenRootKeys: hides ? plan.dialect.constraints : new Set(),
    });
    (0,_assemble_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAddresses */ .u_)(plan, layout, options, resolver);
    const outputs = new Map();
    const scale = new _size_js__WEBPACK_IMPORTED_MODULE_6__/* .Scale */ .F();
    for (const fragment of cyclic.length > 0 ? (0,_assemble_js__WEBPACK_IMPORTED_MODULE_3__/* .inliningOrder */ .Tn)(plan).order : order) {
        const output = (0,_assemble_js__WEBPACK_IMPORTED_MODULE_3__/* .fill */ .GS)(fragment, ({ to }) => outputs.get(to) ?? null, options);
        outputs.set(fragment, output);
        if (output !== fragment.template)
            scale.measure(output);
    }
    const value = (0,_assemble_js__WEBPACK_IMPORTED_MODULE_3__/* .assemble */ .fT)(plan, layout, (fragment) => outputs.get(fragment) ?? null, options, wrap);
    scale.enforce(value, plan.root.node, limits);
    return value;
}


/***/ }),

/***/ 2062:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A$: () => (/* binding */ assignNames),
/* harmony export */   TQ: () => (/* binding */ componentName),
/* harmony export */   nV: () => (/* binding */ authorsNames)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1835);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2898);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9691);
/* harmony import */ var _resolve_named_uses_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6545);
/* harmony import */ var _resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5244);
/* harmony import */ var _resolve_resolver_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7223);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(764);
// Names for the targets that an artifact stores. A name depends on paths alone, never on the order of a walk.







const CONTAINERS = new Set(['$defs', 'definitions', 'components', 'schemas', '..', '']);
/** A last token that says little without the one before it. */
const VAGUE = /^(?:\d+|items|schema|additionalProperties|not|if|then|else|allOf|anyOf|oneOf)$/;
function clean(segment) {
    return segment.replace(/[^\w.-]+/g, '_');
}
/** FNV-1a: short and stable, which is all that a last-resort suffix needs. */
function digest(text) {
    let hash = 0x811c9dc5;
    for (let at = 0; at < text.length; at++)
        hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    return (hash >>> 0).toString(36);
}
/** From the shortest name to the longest. */
function candidatesOf({ node, title }) {
    const { path } = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_4__/* .documentOf */ .lM)(node);
    const tokens = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_4__/* .tokensOf */ .k8)(node);
    const file = (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutExtension */ .wj)(path)
        .split('/')
        .filter((segment) => segment !== '..');
    const segments = [...file, ...tokens.filter((token, at) => at === tokens.length - 1 || !CONTAINERS.has(token))].map(clean);
    let shortest = segments.length - 1;
    while (shortest >= file.length && VAGUE.test(segments[shortest] ?? ''))
        shortest--;
    const names = Array.from({ length: shortest + 1 }, (_, extra) => segments.slice(shortest - extra).join('_') || '_');
    const byPath = [...names, `${names[0]}_${digest([path, ...tokens].join('/'))}`];
    const titled = title
        ?.normalize('NFKD')
        .replace(/\p{Mark}/gu, '')
        .replace(/[^\w.-]+(.?)/g, (_, next) => next.toUpperCase());
    return titled ? [titled, ...byPath.map((name) => `${titled}_${name}`)] : byPath;
}
/** Names that clash all grow by a part of their path, until each stands alone. */
function assignNames(items, reserved) {
    const taken = new Set(reserved);
    const names = new Map();
    const give = (item, name) => {
        names.set(item, name);
        taken.add(name);
    };
    for (const item of items)
        if (item.given !== undefined && !taken.has(item.given))
            give(item, item.given);
    // Copies of one node, for different scopes or types, share their candidates and are told apart by a number.
    const copies = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(items.filter((item) => !names.has(item)), (item) => candidatesOf(item).join('\0'));
    let waiting = [...copies]
        .sort(([a], [b]) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(a, b))
        .map(([key, group]) => ({ candidates: key.split('\0'), group }));
    const further = [];
    for (let round = 0; waiting.length > 0; round++) {
        const rivals = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(waiting, ({ candidates }) => candidates[round] ?? candidates.at(-1) ?? '');
        waiting = [];
        for (const [name, claimants] of rivals) {
            for (const claimant of claimants) {
                const [first, ...others] = claimant.group;
                if (first && claimants.length === 1 && !taken.has(name)) {
                    give(first, name);
                    further.push(...others.map((item) => [item, name]));
                }
                else if (round < claimant.candidates.length)
                    waiting.push(claimant);
                else
                    further.push(...claimant.group.map((item) => [item, name]));
            }
        }
    }
    for (const [item, stem] of further) {
        let number = 2;
        while (taken.has(`${stem}_${number}`))
            number++;
        give(item, `${stem}_${number}`);
    }
    return names;
}
/** The names that a section of the entry's document gives: to its own entries, and to what those merely refer to. */
function authorsNames(entry, section, resolver) {
    const { root } = entry.resource.index;
    const names = new Map();
    const entries = (0,_resolve_named_uses_js__WEBPACK_IMPORTED_MODULE_1__/* .sectionEntries */ .as)(root, section, resolver);
    for (const each of entries) {
        const [reference] = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(each.value) && each.value.size === 1 ? resolver.referencesAt(each) : [];
        const target = reference && (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__/* .foundTarget */ .Gb)(reference);
        if (target && (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_4__/* .documentOf */ .lM)(target) !== (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_4__/* .documentOf */ .lM)(root))
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(names, (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_4__/* .identityOf */ .cu)(target), () => each.key);
    }
    for (const each of entries)
        names.set((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_4__/* .identityOf */ .cu)(each), each.key);
    return (node) => names.get((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_4__/* .identityOf */ .cu)(node));
}
/** Its key, if it stands in its own document's section of schemas. */
function componentName(node) {
    const section = node.resource.index.dialect.schema.section;
    return section && node.parent && (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_4__/* .tokensOf */ .k8)(node.parent).join('/') === section.join('/') ? node.key : undefined;
}


/***/ }),

/***/ 9327:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ makePlan)
});

// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(1835);
// EXTERNAL MODULE: ./build/js/document/value.js
var value = __webpack_require__(9691);
// EXTERNAL MODULE: ./build/js/resolve/named-uses.js
var named_uses = __webpack_require__(6545);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __webpack_require__(764);
// EXTERNAL MODULE: ./build/js/emit/discriminators.js
var discriminators = __webpack_require__(5755);
// EXTERNAL MODULE: ./build/js/emit/dynamic-scope.js
var dynamic_scope = __webpack_require__(7144);
// EXTERNAL MODULE: ./build/js/emit/links.js
var links = __webpack_require__(7549);
// EXTERNAL MODULE: ./build/js/emit/reader.js
var reader = __webpack_require__(677);
// EXTERNAL MODULE: ./build/js/emit/template.js
var template = __webpack_require__(916);
;// CONCATENATED MODULE: ./build/js/emit/twins.js
// A file that declares no dialect is read once for each dialect that refers to it. Where the readings come out the
// same, one fragment will do.



function mergeTwins(plan) {
    const groups = [...(0,collections/* groupBy */.$z)(plan.fragments, ({ node }) => (0,typed_node/* identityOf */.cu)(node)).values()].filter((group) => group.length > 1);
    if (groups.length === 0)
        return;
    const isAlike = (a, b) => a.scope === b.scope &&
        a.node.type.kind === b.node.type.kind &&
        (a.node.type.kind === 'schema' || a.node.type.section?.at(-1) === b.node.type.section?.at(-1)) &&
        a.links.length === b.links.length &&
        (0,value/* equal */.LC)(a.template, b.template);
    // Recursive twins vouch for each other, so all start as twins and those whose targets differ drop out.
    const keptFor = new Map();
    for (const group of groups) {
        for (const fragment of group) {
            const first = group.find((other) => other === fragment || isAlike(other, fragment));
            if (first && first !== fragment)
                keptFor.set(fragment, first);
        }
    }
    const kept = (fragment) => keptFor.get(fragment) ?? fragment;
    const leadsElsewhere = ([twin, first]) => twin.links.some(({ to }, at) => kept(to) !== kept(first.links[at]?.to ?? twin));
    for (let differing; (differing = [...keptFor].filter(leadsElsewhere)).length > 0;)
        for (const [twin] of differing)
            keptFor.delete(twin);
    plan.fragments = plan.fragments.filter((fragment) => !keptFor.has(fragment));
    for (const each of [...plan.fragments.flatMap(({ links }) => links), ...plan.implied])
        each.to = kept(each.to);
    plan.named = new Set(Array.from(plan.named, kept));
}

;// CONCATENATED MODULE: ./build/js/emit/plan.js










/** Dynamic scopes can multiply a target without end; no real schema needs this many copies of one. */
const MOST_SPECIALISATIONS = 1000;
class Planner {
    reader;
    options;
    plan;
    isApiDocument;
    /** Why the plan would not mean what its sources mean. Dangling references are reported first. */
    objection;
    fragments = [];
    fragmentsByNode = new Map();
    schemes = new Map();
    selections;
    constructor(entry, reader, options) {
        this.reader = reader;
        this.options = options;
        this.isApiDocument = (0,typed_node/* isApiRoot */.jm)(entry);
        this.selections = new discriminators/* Selections */.wy(entry, reader.context.resolver);
        const root = this.fragmentFor(entry, new dynamic_scope/* DynamicScope */.q());
        this.plan = {
            root,
            fragments: this.fragments,
            dialect: options.dialect,
            named: new Set(),
            implied: [],
            adapted: false,
            exposedAnchors: new Set(),
        };
    }
    run() {
        const writer = new template/* TemplateWriter */.E(this);
        for (const fragment of this.fragments) {
            this.reader.take(fragment.node);
            writer.write(fragment);
        }
        writer.finish();
        mergeTwins(this.plan);
        return this;
    }
    object(node, message, hint) {
        this.objection ??= (0,reader/* refusal */.x5)('cannot-preserve', node, message, hint);
    }
    link(from, reference, scope, holder, key) {
        const { outcome } = reference;
        if (outcome.status === 'external') {
            holder.set(key, (0,links/* externalText */.R)(reference, outcome.uri, this.reader.context));
            this.exposeScope(reference, scope, outcome.target !== undefined);
        }
        if (outcome.status !== 'found')
            return;
        if (reference.isScoped)
            this.plan.adapted = true;
        from.links.push({ reference, from, to: this.fragmentFor(outcome.target, scope), holder, key, inline: false });
    }
    /** Keeps what the schema's discriminator selects by name: its heirs, and its alternatives. */
    keepSelectable(schema, copy, scope) {
        const { inlining } = this.options;
        const { named, implied } = this.plan;
        const discriminator = copy.get('discriminator');
        const isMapped = this.selections.isMapped(schema);
        const keep = (each, isHeir) => {
            const mayMap = (0,value/* isObject */.Gv)(discriminator) && !isMapped(each);
            if (!isHeir && !mayMap && ((0,value/* isObject */.Gv)(discriminator) || !each.isAuthored))
                return;
            const to = this.fragmentFor(each.node, scope);
            if (isHeir || inlining)
                named.add(to);
            if (mayMap)
                implied.push({ ...each, discriminator, to, isHeir });
        };
        const { inEntry, beside } = this.selections.heirsOf(schema);
        // A bundle keeps the entry's own definitions in any case.
        for (const { node } of inlining ? inEntry : [])
            named.add(this.fragmentFor(node, scope));
        for (const each of this.selections.alternativesOf(schema))
            keep(each, false);
        for (const each of beside)
            keep(each, true);
    }
    /** A part of another API document brings along the schemes that it names, unless the entry has its own. */
    keepSchemes(requirement, copy, fragment, scope) {
        const schemesOf = ({ resource: { index } }) => (0,collections/* remember */.kY)(this.schemes, index, () => new Map(named_uses/* SECURITY_SECTIONS */.uE.flatMap((section) => (0,named_uses/* sectionEntries */.as)(index.root, section, this.reader.context.resolver)).map((each) => [each.key, each])));
        for (const key of copy.keys()) {
            const target = schemesOf(this.plan.root.node).has(key) ? undefined : schemesOf(requirement).get(key);
            if (!target)
                continue;
            const outcome = { status: 'found', target, uri: '', resource: target.resource };
            this.link(fragment, { holder: requirement, key, kind: 'security', text: key, outcome }, scope, copy, key);
        }
    }
    fragmentFor(node, outer) {
        const scope = outer.enter(node.resource);
        const variants = (0,collections/* remember */.kY)(this.fragmentsByNode, (0,typed_node/* identityOf */.cu)(node), () => []);
        const known = variants.find((fragment) => fragment.scope === scope && fragment.node.type === node.type);
        if (known)
            return known;
        if (variants.length >= MOST_SPECIALISATIONS) {
            const message = `More than ${MOST_SPECIALISATIONS} dynamic scopes reach this schema, and each needs a copy.`;
            throw (0,reader/* refusal */.x5)('limit-exceeded', node, message, 'Bundle with ids, which needs no copies.');
        }
        const fragment = { node, scope, template: null, links: [], reshaped: undefined };
        variants.push(fragment);
        this.fragments.push(fragment);
        return fragment;
    }
    /** A target that stays outside may hold dynamic references to anchors in here, as the meta-schemas do. */
    exposeScope(reference, scope, isMetaSchema) {
        for (const [name, anchor] of scope.bindings) {
            if (isMetaSchema && name !== 'meta' && name !== '')
                continue;
            this.plan.adapted = true;
            if (anchor.value === this.plan.root.node.value)
                this.plan.exposedAnchors.add(name);
            else {
                const message = 'This reference leaves the artifact, and its target may look back at a dynamic anchor inside it.';
                this.object(reference.holder, message, 'Bundle with ids, or embed the target.');
            }
        }
    }
}
function makePlan(entry, reader, options) {
    return reader.settle(() => new Planner(entry, reader, options).run());
}


/***/ }),

/***/ 2020:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ fixSharedPositions)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1835);
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8771);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1116);
/* harmony import */ var _resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5244);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(764);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4720);
// A link such as `operationRef: "#/paths/~1v2/get"` names a position. If `/v1` and `/v2` share one file, the target
// alone cannot say which, so the path that the link names is inlined and the link stays as it is written.






function fixSharedPositions({ root, fragments }) {
    const links = fragments.flatMap((fragment) => fragment.links);
    const byHolder = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(links.filter(({ reference }) => (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .applies */ .Br)(reference) && !reference.holder.type.pinned), ({ reference }) => reference.holder.value));
    const uses = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)([...byHolder().values()].flat(), ({ to }) => to.node.value));
    /** The links that a pointer from the entry's root passes through. */
    const linksAlong = (tokens) => {
        const passed = new Set();
        let [fragment, node] = [root, root.node];
        for (let at = 0; at < tokens.length;) {
            const next = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .memberOf */ .C5)(node, tokens[at] ?? '');
            const link = next
                ? undefined
                : byHolder()
                    .get(node.value)
                    ?.find(({ from }) => from === fragment);
            if (next)
                [node, at] = [next, at + 1];
            else if (!link || passed.has(link))
                return undefined;
            else
                [fragment, node] = [link.to, link.to.node];
            if (link)
                passed.add(link);
        }
        return [...passed];
    };
    for (const link of (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .isApiRoot */ .jm)(root.node) ? links.filter(_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .isPositional */ .jA) : []) {
        const { outcome } = link.reference;
        if (outcome.status !== 'found' || !outcome.passed || (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .documentOf */ .lM)(outcome.resource.root) !== (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .documentOf */ .lM)(root.node))
            continue;
        const [, fragment] = (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_0__/* .splitFragment */ .HS)((0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(link.reference));
        const tokens = (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePointer */ .vp)((0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_5__/* .percentDecode */ .YZ)(fragment) ?? fragment);
        const passed = linksAlong(tokens) ?? [];
        // A target in the entry has a position of its own. Only a path item among the components has none.
        const isShared = ({ to }) => (uses().get(to.node.value)?.length ?? 0) > 1 ||
            ((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .documentOf */ .lM)(to.node) === (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .documentOf */ .lM)(root.node) &&
                ((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .tokensOf */ .k8)(to.node)[0] !== 'components' || link.reference.holder.type.pinned !== undefined));
        if (!passed.some(isShared))
            continue;
        for (const each of passed)
            each.inline = true;
        link.position = tokens;
    }
}


/***/ }),

/***/ 1217:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FF: () => (/* binding */ without),
/* harmony export */   MU: () => (/* binding */ ALL_TYPES),
/* harmony export */   Ph: () => (/* binding */ coversType),
/* harmony export */   Po: () => (/* binding */ numberIn),
/* harmony export */   b7: () => (/* binding */ localTarget),
/* harmony export */   dM: () => (/* binding */ partsUnder),
/* harmony export */   hI: () => (/* binding */ partsOfProperty),
/* harmony export */   hQ: () => (/* binding */ areDisjoint),
/* harmony export */   h_: () => (/* binding */ allowedValues),
/* harmony export */   l0: () => (/* binding */ partAt),
/* harmony export */   m_: () => (/* binding */ requiredNames),
/* harmony export */   ov: () => (/* binding */ withConjuncts),
/* harmony export */   qm: () => (/* binding */ allowedTypes),
/* harmony export */   sm: () => (/* binding */ valuesOf),
/* harmony export */   u2: () => (/* binding */ firstUnion),
/* harmony export */   x6: () => (/* binding */ typeOfValue)
/* harmony export */ });
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8771);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9691);
// An inlined 2020-12 schema, seen as the list of schemas that all apply to one value.


function partAt({ value, pointer }, key) {
    const inner = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_0__/* .member */ .Dc)(value, key);
    return inner === undefined ? undefined : { value: inner, pointer: `${pointer}/${(0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeToken */ .tj)(key)}` };
}
function partsUnder(part, key) {
    const holder = partAt(part, key);
    return (0,_document_value_js__WEBPACK_IMPORTED_MODULE_0__/* .keysOf */ .YD)(holder?.value ?? null).flatMap((name) => {
        const inner = holder && partAt(holder, name);
        return inner ? [[name, inner]] : [];
    });
}
function valuesOf(parts, key) {
    return parts.flatMap((part) => partAt(part, key) ?? []);
}
function without(part, keys) {
    return (0,_document_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(part.value)
        ? { ...part, value: new Map([...part.value].filter(([key]) => !keys.includes(key))) }
        : part;
}
/** `undefined` for a reference that leaves the schema. */
function localTarget(root, reference) {
    const pointer = reference.startsWith('#') ? (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecode */ .YZ)(reference.slice(1)) : undefined;
    const value = pointer === undefined ? undefined : (0,_document_value_js__WEBPACK_IMPORTED_MODULE_0__/* .valueAt */ .fK)(root, (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePointer */ .vp)(pointer));
    return pointer === undefined || value === undefined ? undefined : { value, pointer };
}
function numberIn(value) {
    return value instanceof _document_value_js__WEBPACK_IMPORTED_MODULE_0__/* .ExactNumber */ .fh ? Number(value.text) : Number(value);
}
const ALL_TYPES = ['string', 'number', 'boolean', 'object', 'array', 'null'];
function typeOfValue(value) {
    if (value instanceof _document_value_js__WEBPACK_IMPORTED_MODULE_0__/* .ExactNumber */ .fh || typeof value === 'number')
        return Number.isInteger(numberIn(value)) ? 'integer' : 'number';
    return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
}
function coversType(types, type) {
    return types.includes(type) || (type === 'integer' && types.includes('number'));
}
/** The values that every `enum` and `const` allows, if there is one. */
function allowedValues(parts) {
    const [first, ...others] = [
        ...valuesOf(parts, 'enum').flatMap(({ value }) => (Array.isArray(value) ? [value] : [])),
        ...valuesOf(parts, 'const').map(({ value }) => [value]),
    ];
    return first?.filter((value) => others.every((list) => list.some((other) => (0,_document_value_js__WEBPACK_IMPORTED_MODULE_0__/* .equal */ .LC)(value, other))));
}
/** The types that all parts allow, if any of them says. */
function allowedTypes(parts) {
    const values = allowedValues(parts);
    const lists = valuesOf(parts, 'type').map(({ value }) => [value].flat().map(String));
    if (lists.length === 0 && !values)
        return undefined;
    const types = [...new Set([...lists.flat(), ...(values ?? []).map(typeOfValue)])].filter((type) => lists.every((list) => coversType(list, type)) &&
        (values?.some((value) => coversType([type], typeOfValue(value))) ?? true));
    return types.filter((type) => type !== 'integer' || !types.includes('number'));
}
function requiredNames(parts) {
    return new Set(valuesOf(parts, 'required').flatMap(({ value }) => (Array.isArray(value) ? value.map(String) : [])));
}
function matches(pattern, name) {
    try {
        return new RegExp(pattern, 'u').test(name);
    }
    catch {
        // Applying a schema too many only narrows.
        return true;
    }
}
/** All that the parts ask of the property `name`. */
function partsOfProperty(parts, name) {
    return parts.flatMap((part) => {
        const properties = partAt(part, 'properties');
        const own = [
            ...((properties && [partAt(properties, name) ?? []].flat()) ?? []),
            ...partsUnder(part, 'patternProperties').flatMap(([pattern, each]) => (matches(pattern, name) ? [each] : [])),
        ];
        return own.length > 0 ? own : (partAt(part, 'additionalProperties') ?? []);
    });
}
/** With the members of every `allOf`. References are left as they are. */
function withConjuncts(parts) {
    return parts.flatMap((part) => [
        without(part, ['allOf']),
        ...withConjuncts(partsUnder(part, 'allOf').map(([, each]) => each)),
    ]);
}
/** Whether no value can satisfy both, going by their types or by a property that tells them apart. */
function areDisjoint(left, right) {
    const both = withConjuncts([...left, ...right]);
    const types = allowedTypes(both);
    if (types?.length === 0)
        return true;
    const isImpossible = (name) => {
        const asked = withConjuncts(partsOfProperty(both, name));
        return allowedTypes(asked)?.length === 0 || asked.some(({ value }) => value === false);
    };
    return types?.join() === 'object' && [...requiredNames(both)].some(isImpossible);
}
/** One of the unions among the parts, and all else that they say. */
function firstUnion(parts) {
    for (const key of ['anyOf', 'oneOf']) {
        const holder = parts.find(({ value }) => Array.isArray((0,_document_value_js__WEBPACK_IMPORTED_MODULE_0__/* .member */ .Dc)(value, key)));
        if (!holder)
            continue;
        const rest = parts.map((part) => (part === holder ? without(part, [key]) : part));
        return {
            key,
            pointer: `${holder.pointer}/${key}`,
            branches: partsUnder(holder, key).map(([, each]) => each),
            rest,
        };
    }
    return undefined;
}


/***/ }),

/***/ 7303:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P5: () => (/* binding */ DEFAULT_TOOL_NAME),
/* harmony export */   jI: () => (/* binding */ PROFILES),
/* harmony export */   x6: () => (/* binding */ legalName)
/* harmony export */ });
const words = (text) => text.split(' ');
const oneOf = (values) => (value) => values.includes(value);
const FORMATS = words('date-time time date duration email hostname ipv4 ipv6 uuid');
const PLAIN_NAME = { illegal: /[^\w-]+/g, longest: 64 };
const OPEN = {
    needsTypes: true,
    allowsRootUnion: false,
    allowsRecursion: true,
    closesObjects: false,
    optionalAsNull: false,
    usesNullable: false,
};
const ANTHROPIC = { ...OPEN, toolName: PLAIN_NAME, argumentKey: { illegal: /[^\w.-]+/g, longest: 64 } };
const PROFILES = {
    'openai-strict': {
        ...OPEN,
        source: 'openai 6.49, and its guide to structured outputs; 2026-12-20',
        toolName: PLAIN_NAME,
        keywords: words('title enum pattern format minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minItems maxItems'),
        takes: { format: oneOf(FORMATS) },
        closesObjects: true,
        optionalAsNull: true,
        limits: { properties: 5000, levels: 10, 'enum values': 1000, 'characters of names and values': 120_000 },
    },
    anthropic: { ...ANTHROPIC, source: '@anthropic-ai/sdk 1.23, and public reports; 2026-12-20' },
    'anthropic-strict': {
        ...ANTHROPIC,
        source: '@anthropic-ai/sdk 1.23, and its guide to structured outputs; 2026-12-20',
        keywords: words('title default enum pattern format minItems'),
        takes: {
            format: oneOf([...FORMATS, 'uri']),
            minItems: oneOf([0, 1]),
            pattern: (value) => !/\(\?<?[=!]|\\[1-9kbB]/.test(String(value).replaceAll('\\\\', '')),
        },
        allowsRecursion: false,
        closesObjects: true,
        limits: { 'optional properties': 24, 'properties with unions': 16 },
    },
    gemini: {
        ...OPEN,
        source: '@google/genai 2.32, and public reports; 2026-12-20',
        toolName: { illegal: /[^\w.:-]+/g, longest: 128, illegalStart: /^[^a-z_]/i },
        argumentKey: { illegal: /\W+/g, longest: 64, illegalStart: /^\d/ },
        keywords: words('title default example enum pattern format minimum maximum minLength maxLength minItems maxItems minProperties maxProperties'),
        takes: { enum: (values) => Array.isArray(values) && values.every((value) => typeof value === 'string') },
        allowsRecursion: false,
        usesNullable: true,
    },
    mcp: {
        ...OPEN,
        source: '@modelcontextprotocol/sdk 1.32; 2026-12-20',
        toolName: { illegal: /[^\w.-]+/g, longest: 128 },
        needsTypes: false,
        allowsRootUnion: true,
    },
};
const DEFAULT_TOOL_NAME = PLAIN_NAME;
/** `wanted` itself if it is legal and free, else the nearest name that is. */
function legalName(wanted, { illegal, longest, illegalStart }, taken) {
    const replaced = wanted.replace(illegal, '_');
    const trimmed = (replaced === wanted ? wanted : replaced.replace(/_+$/, '')) || '_';
    const stem = illegalStart?.test(trimmed) ? `_${trimmed}` : trimmed;
    let name = stem.slice(0, longest);
    for (let copy = 2; taken.has(name); copy++)
        name = `${stem.slice(0, longest - `_${copy}`.length)}_${copy}`;
    return name;
}


/***/ }),

/***/ 5238:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ forEachSchema),
/* harmony export */   T: () => (/* binding */ mapSubschemas)
/* harmony export */ });
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9691);

const ONE = [
    'items',
    'additionalProperties',
    'not',
    'if',
    'then',
    'else',
    'contains',
    'propertyNames',
    'unevaluatedItems',
    'unevaluatedProperties',
];
const MANY = ['properties', 'patternProperties', 'dependentSchemas', '$defs', 'allOf', 'anyOf', 'oneOf', 'prefixItems'];
/** A copy of a 2020-12 schema, with `change` applied to each schema directly in it. `key` is the keyword above that. */
function mapSubschemas(schema, change) {
    return new Map(Array.from(schema, ([key, value]) => {
        if (MANY.includes(key) && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isContainer */ .u_)(value))
            return [key, (0,_document_value_js__WEBPACK_IMPORTED_MODULE_0__/* .mapMembers */ .Mz)(value, (inner) => change(inner, key))];
        return [key, ONE.includes(key) ? change(value, key) : value];
    }));
}
function forEachSchema(schema, visit) {
    if (!(0,_document_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(schema))
        return;
    visit(schema);
    mapSubschemas(schema, (inner) => (forEachSchema(inner, visit), inner));
}


/***/ }),

/***/ 677:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   mP: () => (/* binding */ Reader),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1835);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5702);
/* harmony import */ var _check_analyze_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2604);
/* harmony import */ var _check_cycles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9446);
/* harmony import */ var _check_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3832);
/* harmony import */ var _check_kinds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7014);
/* harmony import */ var _check_merges_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4344);
/* harmony import */ var _dialects_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1871);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(9691);
/* harmony import */ var _resolve_reference_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5244);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(764);
/* harmony import */ var _dynamic_scope_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7144);












/** An artifact cannot be made. At least one of the findings is an error. */
class Refusal extends Error {
    findings;
    constructor(findings) {
        super(findings[0]?.message);
        this.findings = findings;
    }
}
function refusal(code, node, message, hint) {
    return new Refusal([{ code, message, hint, location: { ...(0,_check_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .locationOfNode */ .XE)(node), atKey: true }, severity: 'error' }]);
}
/** A list or a string in the place of an object would make the artifact invalid. Examples are often included so. */
function misfitFinding(reference) {
    const target = (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_6__/* .applies */ .Br)(reference) ? (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_6__/* .foundTarget */ .Gb)(reference) : undefined;
    const { type } = reference.holder;
    const actual = target && (type.kind === 'schema' || type.telltales.length > 0) ? (0,_check_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .wrongValue */ .NT)(reference, target) : undefined;
    if (!actual)
        return undefined;
    const message = `${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)((0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)(reference))} stands where ${(0,_check_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(type)} belongs, but leads to ${actual}.`;
    const hint = 'Point it at an object. A file is read as one only if it is JSON or YAML.';
    return {
        code: 'cannot-preserve',
        severity: 'error',
        message,
        hint,
        location: (0,_check_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .locationOfReference */ .i_)(reference),
        reference,
    };
}
/** Under a keyword that no dialect knows, a `$ref` may as well be sample data. */
function withDataHint(finding) {
    const { holder } = finding.reference ?? {};
    if (holder?.type.kind !== 'unknown' || (0,_dialects_index_js__WEBPACK_IMPORTED_MODULE_5__/* .isApi */ .dt)(holder.type.dialect))
        return finding;
    return {
        ...finding,
        hint: `${finding.hint ?? ''} If this is sample data, list the keyword that holds it under "dataKeywords" in the config.`.trim(),
    };
}
/** The emitters' access to the sources. It keeps track of what they read, and of what is wrong with it. */
class Reader {
    context;
    references = [];
    warnings = [];
    /** The parts of each file that went into the artifact. */
    parts = new Map();
    typesByTarget = new Map();
    readAsUnknown = new Set();
    constructor(context) {
        this.context = context;
    }
    /**
     * Runs `read` until it has seen the sources right. A reference can reveal that something under an unknown keyword,
     * which was already read as such, is a schema.
     */
    settle(read) {
        for (;;) {
            this.references = [];
            this.warnings = [];
            this.parts = new Map();
            this.readAsUnknown.clear();
            const result = read();
            if (![...this.readAsUnknown].some((value) => this.typesByTarget.has(value)))
                return result;
        }
    }
    /** Notes that the artifact takes in this part of a file. */
    take(node) {
        const { path } = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__/* .documentOf */ .lM)(node);
        // A document that was made up for the occasion has no path.
        if (path !== '')
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .append */ .BC)(this.parts, path, node);
    }
    child(parent, key, value) {
        const node = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__/* .childOf */ .GG)(parent, key, value);
        if (node.type.kind !== 'unknown' || !(0,_document_value_js__WEBPACK_IMPORTED_MODULE_11__/* .isContainer */ .u_)(value))
            return node;
        const type = this.typesByTarget.get(value);
        if (type)
            node.type = type;
        else
            this.readAsUnknown.add(value);
        return node;
    }
    /** The references that this object holds. Those in example data are noted but not returned. */
    referencesAt(node, scope) {
        const found = this.context.resolver.referencesAt(node);
        const references = scope && found.length > 0 ? found.map((each) => scope.bind(each)) : found;
        for (const reference of references)
            this.note(reference);
        return references[0]?.kind === 'example' ? [] : references;
    }
    warn(finding) {
        this.warnings.push(finding);
    }
    note(reference) {
        this.references.push(reference);
        const { outcome, kind } = reference;
        if (outcome.status !== 'found' || kind === 'example')
            return;
        const { value, type } = outcome.target;
        if (type.kind !== 'unknown' && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_11__/* .isContainer */ .u_)(value))
            this.typesByTarget.set(value, type);
    }
    /** Throws if anything that was read stands in the way; otherwise returns the warnings. */
    review() {
        const { resolver, tolerates } = this.context;
        const { registry } = resolver;
        const findings = [...this.warnings];
        const unreadable = new Set();
        for (const reference of this.references) {
            if (reference.outcome.status === 'unreadable' && reference.kind !== 'example')
                unreadable.add(reference.outcome.path);
            const finding = misfitFinding(reference) ?? (0,_check_analyze_js__WEBPACK_IMPORTED_MODULE_0__/* .referenceFinding */ .VN)(reference, resolver, () => false);
            const dangles = reference.kind !== 'example' &&
                (reference.outcome.status === 'failed' || reference.outcome.status === 'blocked');
            if (finding)
                findings.push(dangles ? (0,_check_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .asError */ .zR)(withDataHint(finding)) : finding);
        }
        for (const path of unreadable) {
            findings.push(...(0,_check_analyze_js__WEBPACK_IMPORTED_MODULE_0__/* .syntaxFindings */ .IP)(path, registry).map(_check_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .asError */ .zR));
        }
        for (const [path, parts] of this.parts) {
            if (parts.some(({ parent }) => !parent))
                findings.push(...(0,_check_merges_js__WEBPACK_IMPORTED_MODULE_4__/* .mergeConflicts */ .C)(path, registry).map(_check_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .asError */ .zR));
            const { unreadable: lost } = registry.wholeNamed(path) ?? {};
            if (lost !== undefined)
                findings.push(...(0,_check_analyze_js__WEBPACK_IMPORTED_MODULE_0__/* .syntaxFindings */ .IP)(lost, registry).map(_check_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .asError */ .zR));
            for (const finding of (0,_check_analyze_js__WEBPACK_IMPORTED_MODULE_0__/* .syntaxFindings */ .IP)(path, registry))
                findings.push(...this.weighSyntax(finding, parts));
        }
        for (const finding of (0,_check_cycles_js__WEBPACK_IMPORTED_MODULE_1__/* .findLoops */ .LT)(this.references).flatMap(_check_cycles_js__WEBPACK_IMPORTED_MODULE_1__/* .cycleFinding */ .cg)) {
            findings.push(tolerates(finding.code, finding.location.path) ? finding : (0,_check_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .asError */ .zR)(finding));
        }
        if (findings.some(({ severity }) => severity === 'error'))
            throw new Refusal(findings);
        return { findings, files: new Set(this.parts.keys()) };
    }
    /** A repeated key stops an artifact that takes it in, unless it is an annotation, which validation ignores. */
    weighSyntax(finding, parts) {
        const { path, tokens } = finding.location;
        if (finding.code !== 'parse-error' || this.context.tolerates(finding.code, path))
            return [finding];
        for (const part of parts) {
            const prefix = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__/* .tokensOf */ .k8)(part);
            if (!prefix.every((token, at) => at >= tokens.length || tokens[at] === token))
                continue;
            const holder = tokens.length > prefix.length ? (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__/* .nodeAt */ .oB)(part, tokens.slice(prefix.length, -1)) : undefined;
            const key = tokens.at(-1) ?? '';
            const { type } = holder ?? part;
            const matters = type.dialect.constraints.has(key) || type.fields.has(key) || /^(?:\$|id$)/.test(key);
            return [{ ...finding, severity: holder && type.kind === 'schema' && !matters ? 'warning' : 'error' }];
        }
        return [];
    }
}


/***/ }),

/***/ 3079:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Scale)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5702);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9691);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(677);



/** Merging reuses a target's members and theirs, so those are the levels worth remembering. */
const LEVELS_REMEMBERED = 3;
const PUNCTUATION = 8;
/** Measures values that share their parts, without expanding them. */
class Scale {
    known = new Map();
    /** Measure the parts before the wholes: the recursion then stays within one source document. */
    measure(value, level = 0) {
        if (!(0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isContainer */ .u_)(value))
            return { bytes: String(value).length, lines: 0, depth: 0 };
        const known = this.known.get(value);
        if (known)
            return known;
        const size = { bytes: 2, lines: 1, depth: 1 };
        value.forEach((item, key) => {
            size.bytes += PUNCTUATION + (typeof key === 'string' ? key.length : 0);
            size.lines++;
            if (typeof item === 'string')
                size.bytes += item.length;
            else {
                const { bytes, lines, depth } = this.measure(item, level + 1);
                size.bytes += bytes + 2 * lines;
                size.lines += lines;
                size.depth = Math.max(size.depth, depth + 1);
            }
        });
        if (level < LEVELS_REMEMBERED)
            this.known.set(value, size);
        return size;
    }
    enforce(value, entry, { inlinedSize, nesting }) {
        const { bytes, depth } = this.measure(value);
        if (bytes <= inlinedSize && depth <= nesting)
            return;
        const amount = bytes < 1e15 ? `about ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(bytes, 'byte')}` : 'more than a petabyte';
        const [excess, limit] = depth > nesting
            ? [`be nested ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(depth, 'level')} deep; the limit is ${nesting}`, 'nesting']
            : [`take ${amount}; the limit is ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(inlinedSize, 'byte')}`, 'inlinedSize'];
        const hint = `A bundle stores each target once. Otherwise raise limits.${limit} in the config.`;
        throw (0,_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('limit-exceeded', entry, `The artifact would ${excess}.`, hint);
    }
}


/***/ }),

/***/ 916:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ TemplateWriter),
/* harmony export */   L: () => (/* binding */ isIdentity)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5702);
/* harmony import */ var _check_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3832);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9691);
/* harmony import */ var _resolve_named_uses_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6545);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(764);
/* harmony import */ var _discriminators_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5755);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7549);
/* harmony import */ var _translate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7178);
// Copies a fragment's source: without ids, in the artifact's dialect, and with a link for each reference.








/** What makes a schema a resource or names it, which a copy must not repeat. */
const IDENTITY_KEYWORDS = new Set(['$id', '$schema', '$anchor', '$dynamicAnchor', '$recursiveAnchor', '$vocabulary']);
const KEEP_IDS = 'Bundle a JSON Schema with ids, which lets each resource keep its dialect; or write both in one dialect.';
const TAKES_BOOLEAN = new Set(['additionalProperties', 'additionalItems']);
function isIdentity(key, value, dialect) {
    return IDENTITY_KEYWORDS.has(key) || (key === dialect.rules.idKeyword && typeof value === 'string');
}
function isAtTop({ value, type }, { node }) {
    return value === node.value || Boolean(type.holdsSections);
}
class TemplateWriter {
    host;
    to;
    movedContains;
    hasUnevaluatedItems = false;
    constructor(host) {
        this.host = host;
        this.to = host.options.dialect;
    }
    write(fragment) {
        const { registry } = this.host.reader.context.resolver;
        const [own, roots] = [fragment.node.resource, this.host.plan.root.node.resource];
        if (own.metaSchema !== roots.metaSchema &&
            (registry.hasCustomVocabulary(own) || registry.hasCustomVocabulary(roots))) {
            this.host.object(fragment.node, 'This schema and the entry have meta-schemas with different vocabularies.', KEEP_IDS);
        }
        const [kind, host] = [fragment.node.type.dialect, this.host.plan.root.node.type.dialect];
        if (this.host.isApiDocument && fragment.node.type.kind === 'object' && kind.generation !== host.generation) {
            this.host.object(fragment.node, `This ${kind.name} ${fragment.node.type.name} has another form in ${host.name}.`, 'Convert one of the two documents.');
        }
        fragment.template = this.copy(fragment.node, fragment, fragment.scope);
    }
    finish() {
        if (!this.movedContains || !this.hasUnevaluatedItems)
            return;
        this.host.object(this.movedContains, '"contains" bears on "unevaluatedItems" only in 2020-12.', KEEP_IDS);
    }
    copy(node, fragment, outer) {
        const { value, type } = node;
        if (type.kind === 'data')
            return value;
        if (!(0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isContainer */ .u_)(value))
            return typeof value === 'boolean' ? this.copyBoolean(value, node, fragment) : value;
        const { drop, used } = this.host.options;
        const { dialect, shifts } = node.resource.index;
        // Below an API's objects, `jsonSchemaDialect` may change the rules, and a later version may have other keys.
        const isAtHome = this.dialectOf(node).rules === this.to.rules &&
            (type.kind === 'schema' || (shifts.size === 0 && !this.isLater(dialect)));
        if (isAtHome && drop.size === 0 && !used && !(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .mayHoldReferences */ .J6)(node))
            return value;
        const scope = outer.enter(node.resource);
        if ((0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(value))
            return this.copyObject(value, node, fragment, scope);
        return value.map((item, index) => this.copyMember(node, String(index), item, fragment, scope));
    }
    /** The parts of an API that declare nothing are written in the entry's `jsonSchemaDialect`. */
    dialectOf({ type, resource }) {
        const isPart = this.host.isApiDocument && !resource.index.declared && type.dialect === this.host.plan.root.node.type.dialect;
        return isPart ? this.to : type.dialect;
    }
    isLater({ generation, minor }) {
        const entry = this.host.plan.root.node.type.dialect;
        return this.host.isApiDocument && generation === entry.generation && minor > entry.minor;
    }
    copyMember(parent, key, value, fragment, scope) {
        if (!(0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isContainer */ .u_)(value) && typeof value !== 'boolean')
            return value;
        return this.copy(this.host.reader.child(parent, key, value), fragment, scope);
    }
    copyBoolean(value, node, fragment) {
        const { type, key } = node;
        if (type.kind !== 'schema' || this.to.rules.booleanSchemas || !this.dialectOf(node).rules.booleanSchemas)
            return value;
        if (TAKES_BOOLEAN.has(key) && fragment.node.value !== value)
            return value;
        this.host.plan.adapted = true;
        return (0,_translate_js__WEBPACK_IMPORTED_MODULE_5__/* .translateBoolean */ .TG)(value);
    }
    copyObject(source, node, fragment, scope) {
        const { type } = node;
        const copy = new Map();
        const { used } = this.host.options;
        const prunes = used && (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .isDefinitionMap */ .Gd)(node);
        source.forEach((value, key) => {
            if (this.leavesOut(node, key, value, fragment))
                return;
            if (prunes && key !== '$ref' && !used.has((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .identityOf */ .cu)(this.host.reader.child(node, key, value))))
                return;
            copy.set(key, this.copyMember(node, key, value, fragment, scope));
        });
        for (const key of type.links) {
            const url = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .stringMember */ .sk)(source, key);
            if (url)
                copy.set(key, (0,_links_js__WEBPACK_IMPORTED_MODULE_4__/* .rebasedLink */ .H)(url, node, this.host.plan.root.node, this.host.reader.context));
        }
        const tooNew = this.isLater(type.dialect) ? type.newKeys.find((key) => source.has(key)) : undefined;
        if (tooNew !== undefined)
            this.host.object(node, `"${tooNew}" came with ${type.dialect.name}, and the entry is ${this.host.plan.root.node.type.dialect.name}.`, "Raise the entry's version.");
        if (type.schemeKeys && this.host.isApiDocument)
            this.host.keepSchemes(node, copy, fragment, scope);
        if (type.kind === 'schema')
            this.adaptSchema(copy, node, fragment, scope);
        for (const reference of this.host.reader.referencesAt(node, scope))
            if (copy.has(reference.key))
                this.addLink(reference, copy, fragment, scope);
        return copy;
    }
    leavesOut(node, key, value, fragment) {
        const { type } = node;
        const { drop, inlining, mergeSiblings } = this.host.options;
        if (type.kind === 'collection' || type.kind === 'mapping' || type.kind === 'example')
            return false;
        const isSchema = type.kind === 'schema';
        if (drop.size > 0 && drop.has(key) && (isSchema || type.isGuessedSchema || key.startsWith('x-')))
            return true;
        const dropsDefinitions = inlining && !(this.host.options.keepsDefinitions && fragment === this.host.plan.root && isAtTop(node, fragment));
        if (type.kind === 'object') {
            // Outside an API document, nothing is left for a mapping to point at.
            if (type.selectsByName)
                return (inlining &&
                    !this.host.isApiDocument &&
                    (type.fields.get(key)?.type.kind === 'mapping' || type.references[key] === 'mapping'));
            const field = dropsDefinitions ? type.fields.get(key) : undefined;
            return field?.role === 'store' && field.type.kind === 'collection' && !_resolve_named_uses_js__WEBPACK_IMPORTED_MODULE_1__/* .SECURITY_SECTIONS */ .uE.flat().includes(key);
        }
        if (!isSchema)
            return false;
        if (isIdentity(key, value, type.dialect) || isIdentity(key, value, this.to))
            return true;
        const from = this.dialectOf(node);
        const translating = from.rules !== this.to.rules;
        if (type.fields.get(key)?.role === 'store') {
            const isForeign = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .documentOf */ .lM)(node) !== (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .documentOf */ .lM)(this.host.plan.root.node);
            if (inlining && !dropsDefinitions)
                return false;
            return inlining || translating || (this.host.isApiDocument && isForeign);
        }
        const ignored = (inlining || translating) && !mergeSiblings && type.dialect.constraints.has(key) && (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .ignoresSiblings */ .hJ)(node);
        if (translating && !ignored && (0,_translate_js__WEBPACK_IMPORTED_MODULE_5__/* .wakesUp */ .RN)(key, from, this.to)) {
            this.host.reader.warn({
                code: 'content-dropped',
                message: `${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(key)} means nothing in ${from.name}, but would in ${this.to.name}, so the artifact leaves it out.`,
                hint: `If it was meant to count, write it as ${from.name} does.`,
                location: { ...(0,_check_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .locationOfNode */ .XE)(node, key), atKey: true },
            });
            return this.reshape(node, fragment);
        }
        if (translating && ignored)
            return this.reshape(node, fragment);
        return ignored;
    }
    reshape({ value }, fragment) {
        this.host.plan.adapted = true;
        (fragment.reshaped ??= new Set()).add(value);
        return true;
    }
    adaptSchema(copy, node, fragment, scope) {
        const from = this.dialectOf(node);
        this.hasUnevaluatedItems ||= copy.has('unevaluatedItems');
        if (this.host.isApiDocument && copy.has('discriminator'))
            this.adaptDiscriminator(copy, node, scope);
        if (from.rules === this.to.rules)
            return;
        if (copy.has('contains') && (0,_translate_js__WEBPACK_IMPORTED_MODULE_5__/* .containsDiffers */ .ts)(from, this.to))
            this.movedContains = node;
        const before = [...copy];
        const stuck = (0,_translate_js__WEBPACK_IMPORTED_MODULE_5__/* .translate */ .Tl)(copy, from, this.to);
        if (stuck !== undefined) {
            this.host.object(node, `This ${from.name} schema uses "${stuck}" in a way that ${this.to.name} cannot express.`, KEEP_IDS);
        }
        if (before.length !== copy.size || before.some(([key, value]) => copy.get(key) !== value))
            this.reshape(node, fragment);
    }
    adaptDiscriminator(copy, node, scope) {
        const entry = this.host.plan.root.node.type.dialect;
        const [own, wanted] = [node.resource.index.dialect.discriminatorForm, entry.discriminatorForm];
        if (own && wanted && own !== wanted && !(0,_discriminators_js__WEBPACK_IMPORTED_MODULE_3__/* .convertDiscriminator */ .Ku)(copy, wanted))
            this.host.object(node, `This discriminator has a mapping, which ${entry.name} cannot express.`, 'Name the schemas after the values, and remove the mapping.');
        this.host.keepSelectable(node, copy, scope);
    }
    addLink(reference, copy, fragment, scope) {
        const { type } = reference.holder;
        let holder = copy;
        if (this.needsOwnObject(reference, copy)) {
            holder = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .objectOf */ .Xy)([reference.key, reference.text]);
            copy.delete(reference.key);
            (0,_translate_js__WEBPACK_IMPORTED_MODULE_5__/* .conjoin */ .d9)(copy, holder, this.to);
            if (type.dialect.rules !== this.to.rules)
                this.host.plan.adapted = true;
        }
        const key = reference.kind === 'dynamic' && reference.outcome.status === 'found' ? '$ref' : reference.key;
        if (key !== reference.key)
            (0,_translate_js__WEBPACK_IMPORTED_MODULE_5__/* .replaceMember */ .$L)(holder, reference.key, [key, reference.text]);
        this.host.link(fragment, reference, scope, holder, key);
    }
    /** Whether the reference cannot stay beside its siblings and keep its meaning. */
    needsOwnObject(reference, copy) {
        const { type } = reference.holder;
        if (type.kind !== 'schema')
            return false;
        if (reference.kind === 'dynamic' && copy.has('$ref'))
            return true;
        const bothApply = type.siblings === 'apply' || this.host.options.mergeSiblings;
        return (bothApply && this.to.rules.siblings === 'ignore' && [...copy.keys()].some((key) => this.to.constraints.has(key)));
    }
}


/***/ }),

/***/ 7178:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ replaceMember),
/* harmony export */   RN: () => (/* binding */ wakesUp),
/* harmony export */   TG: () => (/* binding */ translateBoolean),
/* harmony export */   Tl: () => (/* binding */ translate),
/* harmony export */   d9: () => (/* binding */ conjoin),
/* harmony export */   ts: () => (/* binding */ containsDiffers)
/* harmony export */ });
/* harmony import */ var _dialects_schema_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9691);
// Rewrites one schema object from one dialect into another, where the two provably say the same.


const BOUNDS = [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
];
/** Replaces one member by others, at the same place in the order of keys. */
function replaceMember(object, key, ...replacements) {
    const entries = [...object].flatMap((entry) => (entry[0] === key ? replacements : [entry]));
    object.clear();
    for (const [name, value] of entries)
        object.set(name, value);
}
function conjoin(schema, part, { rules }) {
    const present = schema.get(rules.conjunction) ?? [];
    schema.set(rules.conjunction, [...(Array.isArray(present) ? present : [present]), part]);
}
const tuples = (schema, from, to) => {
    const [isNew, wantsNew] = [from.constraints.has('prefixItems'), to.constraints.has('prefixItems')];
    const [listKey, restKey] = isNew ? ['prefixItems', 'items'] : ['items', 'additionalItems'];
    const [list, rest] = [schema.get(listKey), schema.get(restKey)];
    if (!Array.isArray(list)) {
        if (!to.constraints.has('additionalItems'))
            schema.delete('additionalItems');
        return undefined;
    }
    if (!wantsNew && !to.constraints.has('additionalItems'))
        return listKey;
    if (isNew === wantsNew)
        return undefined;
    schema.delete(restKey);
    const remainder = rest === undefined ? [] : [[wantsNew ? 'items' : 'additionalItems', rest]];
    replaceMember(schema, listKey, [wantsNew ? 'prefixItems' : 'items', list], ...remainder);
    return undefined;
};
const dependencies = (schema, from, to) => {
    const joined = schema.get('dependencies');
    if (from.constraints.has('dependencies') && to.constraints.has('dependentSchemas') && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(joined)) {
        const parts = [
            ['dependentRequired', new Map([...joined].filter(([, value]) => Array.isArray(value)))],
            ['dependentSchemas', new Map([...joined].filter(([, value]) => !Array.isArray(value)))],
        ];
        replaceMember(schema, 'dependencies', ...parts.filter(([, part]) => part.size > 0));
    }
    else if (from.constraints.has('dependentSchemas') && to.constraints.has('dependencies')) {
        for (const keyword of ['dependentRequired', 'dependentSchemas']) {
            const part = schema.get(keyword);
            if (part === undefined)
                continue;
            if (schema.has('dependencies'))
                conjoin(schema, (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy)(['dependencies', part]), to);
            replaceMember(schema, keyword, ...(schema.has('dependencies') ? [] : [['dependencies', part]]));
        }
    }
    return undefined;
};
/** Numeric exclusive bounds came with draft-06, as boolean schemas did. */
const bounds = (schema, from, to) => {
    if (from.rules.booleanSchemas === to.rules.booleanSchemas)
        return undefined;
    for (const [inclusive, exclusive] of BOUNDS) {
        const [limit, flag] = [schema.get(inclusive), schema.get(exclusive)];
        // A bound that is already in the other form, against its own draft, can only mean what it means there.
        if (flag === undefined || (typeof flag === 'boolean') !== to.rules.booleanSchemas)
            continue;
        if (to.rules.booleanSchemas) {
            schema.delete(exclusive);
            if (flag === true && limit !== undefined)
                replaceMember(schema, inclusive, [exclusive, limit]);
        }
        else {
            if (limit !== undefined)
                conjoin(schema, (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy)([inclusive, limit]), to);
            schema.delete(inclusive);
            replaceMember(schema, exclusive, [inclusive, flag], [exclusive, true]);
        }
    }
    return undefined;
};
const constant = (schema, from, to) => {
    const value = schema.get('const');
    if (value === undefined || !from.constraints.has('const') || to.constraints.has('const'))
        return undefined;
    if (!schema.has('enum'))
        replaceMember(schema, 'const', ['enum', [value]]);
    else if (schema.delete('const'))
        conjoin(schema, (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy)(['enum', [value]]), to);
    return undefined;
};
const nullability = (schema, from, to) => {
    const type = schema.get('type');
    if (from.constraints.has('nullable') && to.rules !== _dialects_schema_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .OPENAPI_20_SCHEMA */ .ey) {
        if (schema.get('nullable') === true && typeof type === 'string')
            schema.set('type', [type, 'null']);
        schema.delete('nullable');
    }
    if (!to.constraints.has('nullable') || type === undefined)
        return undefined;
    const types = Array.isArray(type) ? type : [type];
    const alternatives = types.filter((name) => name !== 'null');
    const nullable = types.includes('null') ? [['nullable', true]] : [];
    // OpenAPI 3.0 demands `items` beside `type: array`.
    const items = (name) => (name === 'array' ? [['items', new Map()]] : []);
    const [only] = alternatives;
    if (only === undefined) {
        replaceMember(schema, 'type', ...nullable);
        if (schema.has('enum'))
            conjoin(schema, (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy)(['enum', [null]]), to);
        else
            schema.set('enum', [null]);
    }
    else if (alternatives.length === 1) {
        replaceMember(schema, 'type', ['type', only], ...nullable, ...(schema.has('items') ? [] : items(only)));
    }
    else {
        schema.delete('type');
        conjoin(schema, (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy)(['anyOf', alternatives.map((name) => (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy)(['type', name], ...nullable, ...items(name)))]), to);
    }
    return undefined;
};
/** Draft-03 gives these keywords meanings of its own. */
const draft03 = (schema, from, to) => {
    if (from.rules !== _dialects_schema_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .DRAFT_03 */ .E3 && to.rules !== _dialects_schema_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .DRAFT_03 */ .E3)
        return undefined;
    const type = schema.get('type');
    if (type === 'any' || Array.isArray(type))
        return 'type';
    return ['required', 'dependencies'].find((keyword) => schema.has(keyword));
};
/** Before 3.1, an OpenAPI schema allows no other keyword unless it starts with `x-`. */
const OPENAPI_ANNOTATIONS = /^(?:x-|(?:\$ref|\$dynamicRef|\$recursiveRef|title|description|default|readOnly|writeOnly|deprecated|example|externalDocs|xml|discriminator)$)/;
const extensions = (schema, from, to) => {
    if (to.family !== 'openapi' || to.rules.idKeyword)
        return undefined;
    for (const [key, value] of [...schema]) {
        const isKnown = OPENAPI_ANNOTATIONS.test(key) ||
            to.constraints.has(key) ||
            (from.constraints.has(key) && key !== 'contentSchema');
        if (!isKnown && !schema.has(`x-${key}`))
            replaceMember(schema, key, [`x-${key}`, value]);
    }
    return undefined;
};
const STEPS = [draft03, tuples, dependencies, bounds, constant, nullability, extensions];
/** A keyword that does nothing where it stands, but would start to in the other dialect. */
function wakesUp(keyword, from, to) {
    const isReference = keyword === to.rules.dynamicRef && keyword !== from.rules.dynamicRef;
    return isReference || (to.constraints.has(keyword) && !from.constraints.has(keyword));
}
/** Changes `schema`, whose subschemas are already translated. Returns the keyword that has no counterpart, if any. */
function translate(schema, from, to) {
    for (const step of STEPS) {
        const stuck = step(schema, from, to);
        if (stuck !== undefined)
            return stuck;
    }
    const isLost = (keyword) => from.constraints.has(keyword) && !to.constraints.has(keyword);
    return [...schema.keys()].find((keyword) => keyword !== 'contentSchema' && isLost(keyword));
}
function translateBoolean(allows) {
    return allows ? (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy)() : (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy)(['not', (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy)()]);
}
/** Only in 2020-12 does `contains` mark items as evaluated. */
function containsDiffers(from, to) {
    return (from.rules === _dialects_schema_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .DRAFT_2020 */ .bx) !== (to.rules === _dialects_schema_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .DRAFT_2020 */ .bx);
}


/***/ }),

/***/ 9710:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Lb: () => (/* binding */ fittingTo),
  Uh: () => (/* binding */ misreadingWarning),
  gN: () => (/* binding */ sourceFinder)
});

// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(1835);
// EXTERNAL MODULE: ./build/js/check/finding.js
var finding = __webpack_require__(3832);
// EXTERNAL MODULE: ./build/js/document/value.js
var document_value = __webpack_require__(9691);
// EXTERNAL MODULE: ./build/js/base/wording.js
var wording = __webpack_require__(5702);
// EXTERNAL MODULE: ./build/js/document/pointer.js
var pointer = __webpack_require__(8771);
// EXTERNAL MODULE: ./build/js/emit/translate.js
var translate = __webpack_require__(7178);
;// CONCATENATED MODULE: ./build/js/emit/profiles/alternatives.js
// Joins fitted schemas into the shortest union that a profile takes.

const SCALARS = ['string', 'number', 'boolean'];
function acceptsNull(schema) {
    const anyOf = (0,document_value/* member */.Dc)(schema, 'anyOf');
    return ((0,document_value/* member */.Dc)(schema, 'nullable') === true ||
        [(0,document_value/* member */.Dc)(schema, 'type')].flat().includes('null') ||
        (Array.isArray(anyOf) && anyOf.some(acceptsNull)));
}
function unionOf(alternatives, profile) {
    const flat = alternatives.flatMap((each) => each.size === 1 && each.has('anyOf') ? [each.get('anyOf') ?? []].flat().filter(document_value/* isObject */.Gv) : [each]);
    const isNull = (schema) => schema.get('type') === 'null';
    const others = flat.filter((each) => !isNull(each));
    const [only] = others.length === 1 ? others : [];
    if (others.length === 0)
        return new Map(flat[0]);
    const hasNull = others.length < flat.length && !others.some(acceptsNull);
    if (hasNull && profile.usesNullable) {
        const nullable = others.map((each, at) => (at === 0 ? new Map(each).set('nullable', true) : each));
        return nullable.length === 1 && nullable[0] ? nullable[0] : (0,document_value/* objectOf */.Xy)(['anyOf', nullable]);
    }
    if (only && !hasNull && !only.has('$ref'))
        return only;
    if (only && hasNull && SCALARS.concat('integer').includes((0,document_value/* stringMember */.sk)(only, 'type') ?? '') && !only.has('enum'))
        return new Map(only).set('type', [only.get('type') ?? null, 'null']);
    return (0,document_value/* objectOf */.Xy)(['anyOf', hasNull ? [...others, (0,document_value/* objectOf */.Xy)(['type', 'null'])] : others]);
}
function orNull(schema, profile) {
    const texts = [...schema].filter(([key]) => key === 'description' || key === 'title');
    const bare = new Map([...schema].filter(([key]) => key !== 'description' && key !== 'title'));
    return new Map([...unionOf([bare, (0,document_value/* objectOf */.Xy)(['type', 'null'])], profile), ...texts]);
}

// EXTERNAL MODULE: ./build/js/document/write-json.js
var write_json = __webpack_require__(9544);
// EXTERNAL MODULE: ./build/js/emit/profiles/parts.js
var profiles_parts = __webpack_require__(1217);
;// CONCATENATED MODULE: ./build/js/emit/profiles/keywords.js
// Merges the plain keywords of several schemas, and moves what a profile cannot say into the description.




const BY_TYPE = {
    string: ['minLength', 'maxLength', 'pattern', 'format', 'contentEncoding', 'contentMediaType'],
    number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf', 'format'],
    array: [
        'minItems',
        'maxItems',
        'uniqueItems',
        'contains',
        'minContains',
        'maxContains',
        'prefixItems',
        'unevaluatedItems',
    ],
    object: [
        'minProperties',
        'maxProperties',
        'propertyNames',
        'dependentRequired',
        'dependentSchemas',
        'dependencies',
        'unevaluatedProperties',
    ],
};
const FOR_ANY_TYPE = ['not', 'if', 'then', 'else', '$ref', '$dynamicRef'];
const ANNOTATIONS = ['title', 'description', 'default', 'example', 'examples'];
/** A description is no place for a whole schema. */
const LONGEST_VALUE = 400;
/** The types that the keywords of a schema without `type` speak of. */
function impliedTypes(parts) {
    const structural = {
        object: ['properties', 'required', 'additionalProperties', 'patternProperties'],
        array: ['items'],
    };
    return Object.keys(BY_TYPE).filter((type) => [...(BY_TYPE[type] ?? []), ...(structural[type] ?? [])].some((key) => key !== 'format' && (0,profiles_parts/* valuesOf */.sm)(parts, key).length > 0));
}
function addToDescription(schema, key, value) {
    const text = (0,write_json/* writeJson */.G)(value).replace(/\n\s*/g, ' ').trim();
    const line = `${key}: ${text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text}`;
    schema.set('description', [(0,document_value/* stringMember */.sk)(schema, 'description'), line].filter(Boolean).join('\n'));
}
function saysNothing(key, value) {
    if (key === 'uniqueItems')
        return value === false;
    if (key === 'propertyNames')
        return (0,document_value/* equal */.LC)(value, (0,document_value/* objectOf */.Xy)(['type', 'string']));
    return /^min[A-Z]/.test(key) && key !== 'minContains' && value === 0;
}
/** These only inform, so nothing is loosened without them. */
function isHint(key, value) {
    return (key.startsWith('content') || (key === 'format' && /^(?:u?int\d*|float|double|password|binary)$/.test(String(value))));
}
class KeywordWriter {
    profile;
    notes;
    constructor(profile, notes) {
        this.profile = profile;
        this.notes = notes;
    }
    takes(key, value) {
        const { keywords, takes } = this.profile;
        return (keywords?.includes(key) ?? true) && (takes?.[key]?.(value) ?? true);
    }
    loosen(schema, key, { value, pointer }) {
        addToDescription(schema, key, value);
        if (!isHint(key, value))
            this.notes.push({
                code: 'loosened',
                pointer,
                message: `cannot say ${(0,wording/* quote */.hD)(key)} here, so it is only in the description`,
            });
    }
    /** The first part that has an annotation gives it. Lines that are there already come after the author's text. */
    annotate(schema, parts) {
        const first = (key) => (0,profiles_parts/* valuesOf */.sm)(parts, key)[0]?.value;
        const [title, own, examples] = [first('title'), first('description'), first('examples')];
        const description = [own, schema.get('description')].filter((text) => typeof text === 'string' && text !== '');
        if (description.length > 0)
            schema.set('description', description.join('\n'));
        if (typeof title === 'string')
            schema.set('title', title);
        const samples = {
            default: first('default'),
            example: first('example') ?? (Array.isArray(examples) ? examples[0] : undefined),
        };
        for (const [key, value] of Object.entries(samples)) {
            if (value === undefined)
                continue;
            if (this.takes(key, value))
                schema.set(key, value);
            else if (key === 'default' || !(0,document_value/* isContainer */.u_)(value))
                addToDescription(schema, key, value);
        }
        return schema;
    }
    constrain(schema, type, parts) {
        const values = (0,profiles_parts/* allowedValues */.h_)(parts)?.filter((value) => (0,profiles_parts/* coversType */.Ph)([type], (0,profiles_parts/* typeOfValue */.x6)(value)));
        if (values && type !== 'null' && !(type === 'boolean' && values.length > 1)) {
            if (this.takes('enum', values) && !values.some(document_value/* isContainer */.u_))
                schema.set('enum', values);
            else
                this.loosen(schema, 'enum', { value: values, pointer: parts[0]?.pointer ?? '' });
        }
        for (const key of [...(BY_TYPE[type === 'integer' ? 'number' : type] ?? []), ...FOR_ANY_TYPE])
            for (const found of (0,profiles_parts/* valuesOf */.sm)(parts, key))
                if (!saysNothing(key, found.value))
                    this.add(schema, type, key, found);
    }
    add(schema, type, key, found) {
        const { value } = found;
        const present = schema.get(key);
        const direction = /^(?:min|exclusiveMin)/.test(key) ? 1 : /^(?:max|exclusiveMax)/.test(key) ? -1 : 0;
        const inclusive = direction > 0 ? 'minimum' : 'maximum';
        if (this.takes(key, value) && (present === undefined || direction !== 0)) {
            if (present === undefined || direction * ((0,profiles_parts/* numberIn */.Po)(value) - (0,profiles_parts/* numberIn */.Po)(present)) > 0)
                schema.set(key, value);
        }
        else if (key.startsWith('exclusive') && this.takes(inclusive, value)) {
            const isExact = type === 'integer' && Number.isSafeInteger((0,profiles_parts/* numberIn */.Po)(value) + direction);
            this.add(schema, type, inclusive, { ...found, value: isExact ? (0,profiles_parts/* numberIn */.Po)(value) + direction : value });
            if (!isExact)
                this.loosen(schema, key, found);
        }
        else if (!(0,document_value/* equal */.LC)(present, value))
            this.loosen(schema, key, found);
    }
}

// EXTERNAL MODULE: ./build/js/emit/profiles/walk.js
var walk = __webpack_require__(5238);
;// CONCATENATED MODULE: ./build/js/emit/profiles/measures.js


function measuresOf(root) {
    const measures = {
        properties: 0,
        'optional properties': 0,
        'properties with unions': 0,
        'enum values': 0,
        'characters of names and values': 0,
    };
    const isUnion = (schema) => (0,document_value/* member */.Dc)(schema, 'anyOf') !== undefined || Array.isArray((0,document_value/* member */.Dc)(schema, 'type'));
    (0,walk/* forEachSchema */.I)(root, (schema) => {
        const properties = schema.get('properties') ?? null;
        const [names, values] = [(0,document_value/* keysOf */.YD)(properties), [schema.get('enum') ?? []].flat()];
        measures.properties += names.length;
        measures['optional properties'] += names.length - (0,document_value/* keysOf */.YD)(schema.get('required') ?? null).length;
        measures['properties with unions'] += names.filter((name) => isUnion((0,document_value/* member */.Dc)(properties, name))).length;
        measures['enum values'] += values.length;
        measures['characters of names and values'] += [...names, ...(0,document_value/* keysOf */.YD)(schema.get('$defs') ?? null), ...values].join('').length;
    });
    return measures;
}

;// CONCATENATED MODULE: ./build/js/emit/profiles/notes.js
/** A schema that the profile has no way to say. Not an `Error`: most are caught at once, by an optional property or a union. */
class Unfit {
    pointer;
    reason;
    constructor(pointer, 
    /** As the end of a sentence. Without one, the schema allows no value, so nothing is lost with it. */
    reason) {
        this.pointer = pointer;
        this.reason = reason;
    }
}
/** Runs `work`, and takes back its notes if its schema turns out not to fit. */
function attempt(notes, work) {
    const { length } = notes;
    try {
        return work();
    }
    catch (thrown) {
        if (!(thrown instanceof Unfit))
            throw thrown;
        notes.length = length;
        return thrown;
    }
}

// EXTERNAL MODULE: ./build/js/dialects/index.js + 3 modules
var dialects = __webpack_require__(1871);
// EXTERNAL MODULE: ./build/js/emit/profiles/table.js
var table = __webpack_require__(7303);
;// CONCATENATED MODULE: ./build/js/emit/profiles/reshape.js
// Rebuilds a schema from types, properties, items and `anyOf` alone, for the profiles that take little else.
// The result may accept less than its source. Where it accepts more, a note says so.









/** Unions inside conjunctions multiply. */
const MOST_SCHEMAS = 50_000;
class Reshaper {
    root;
    profile;
    maxDepth;
    notes;
    /** For each object that was written, the properties whose `null` stands for their absence. */
    optional = new Map();
    definitions = new Map();
    keywords;
    names = new Map();
    written = 0;
    constructor(root, profile, maxDepth, notes) {
        this.root = root;
        this.profile = profile;
        this.maxDepth = maxDepth;
        this.notes = notes;
        this.keywords = new KeywordWriter(profile, notes);
    }
    fit(given, outer = { level: 0, recursions: 0 }) {
        const pointer = given[0]?.pointer ?? '';
        if (++this.written > MOST_SCHEMAS)
            throw new Unfit(pointer, `its unions multiply to more than ${(0,wording/* grouped */.zD)(MOST_SCHEMAS)} schemas`);
        const kept = this.keptReference(given, outer);
        if (kept)
            return kept;
        const { parts, place, isCut } = this.expanded(given, outer);
        if (parts.some(({ value }) => value === false) || (0,profiles_parts/* allowedTypes */.qm)(parts)?.length === 0)
            throw new Unfit(pointer);
        const bare = parts.map((part) => (0,profiles_parts/* without */.FF)(part, ANNOTATIONS));
        return this.keywords.annotate(this.union(bare, place) ?? this.typed(bare, place, isCut), parts);
    }
    /** A reference that stands alone can stay one. */
    keptReference(given, place) {
        const constrains = (key) => key === '$ref' || (0,dialects/* dialect */.tI)('2020-12').constraints.has(key);
        const keys = (0,profiles_parts/* withConjuncts */.ov)(given).flatMap((part) => (0,document_value/* keysOf */.YD)(part.value)
            .filter(constrains)
            .map((key) => (0,document_value/* stringMember */.sk)(part.value, key === '$ref' ? key : '')));
        const target = keys.length === 1 && keys[0] !== undefined ? (0,profiles_parts/* localTarget */.b7)(this.root, keys[0]) : undefined;
        if (!target || !this.profile.allowsRecursion || place.level === 0)
            return undefined;
        let name = this.names.get(target.pointer);
        if (name === undefined) {
            const known = [...this.names];
            name = (0,table/* legalName */.x6)((0,pointer/* parsePointer */.vp)(target.pointer).at(-1) ?? 'root', table/* DEFAULT_TOOL_NAME */.P5, new Set(this.names.values()));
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
        return (0,document_value/* objectOf */.Xy)(['$ref', `#/$defs/${name}`]);
    }
    expanded(given, outer) {
        const parts = (0,profiles_parts/* withConjuncts */.ov)(given);
        const followed = new Set();
        const isCut = outer.recursions >= this.maxDepth && outer.level > 0;
        for (const [at, part] of parts.entries()) {
            const target = (0,profiles_parts/* localTarget */.b7)(this.root, (0,document_value/* stringMember */.sk)(part.value, '$ref') ?? '');
            if (!target)
                continue;
            parts[at] = (0,profiles_parts/* without */.FF)(part, ['$ref']);
            if (followed.has(target.pointer))
                continue;
            followed.add(target.pointer);
            if (isCut)
                this.notes.push({
                    code: 'loosened',
                    pointer: part.pointer,
                    message: `cannot say this recursion, so after ${(0,wording/* plural */.LS)(this.maxDepth, 'level')} only the type is left`,
                });
            parts.push(...(isCut ? [this.typeAlone(target)] : (0,profiles_parts/* withConjuncts */.ov)([target])));
        }
        return {
            parts,
            place: { ...outer, recursions: outer.recursions + Number(followed.size > 0) },
            isCut: isCut && followed.size > 0,
        };
    }
    typeAlone(target) {
        const typesIn = (part) => {
            const parts = (0,profiles_parts/* withConjuncts */.ov)([part]);
            const branches = parts.flatMap((each) => [...(0,profiles_parts/* partsUnder */.dM)(each, 'anyOf'), ...(0,profiles_parts/* partsUnder */.dM)(each, 'oneOf')]);
            return (0,profiles_parts/* allowedTypes */.qm)(parts) ?? [...impliedTypes(parts), ...branches.flatMap(([, each]) => typesIn(each))];
        };
        const types = [...new Set(typesIn(target))];
        return { ...target, value: types.length > 0 ? (0,document_value/* objectOf */.Xy)(['type', types]) : (0,document_value/* objectOf */.Xy)() };
    }
    /** Each alternative gets all that stands beside the union, since a closed object cannot be added to. */
    union(parts, place) {
        const found = (0,profiles_parts/* firstUnion */.u2)(parts);
        if (!found)
            return undefined;
        const { key, pointer, branches, rest } = found;
        const alternatives = this.fitting(branches.map((branch) => () => this.fit([branch, ...rest], place)), pointer);
        const schema = unionOf(alternatives, this.profile);
        const overlaps = (branch, at) => branches.slice(0, at).some((other) => !(0,profiles_parts/* areDisjoint */.hQ)([branch, ...rest], [other]));
        if (key === 'oneOf' && branches.some(overlaps))
            this.notes.push({
                code: 'loosened',
                pointer,
                message: 'has no "oneOf", so a value may fit several of these alternatives',
            });
        return schema;
    }
    /** The alternatives that fit. There must be one. */
    fitting(attempts, pointer) {
        const results = attempts.map((work) => attempt(this.notes, work));
        const [fitted, unfit] = [results.filter(isFitted), results.filter((each) => each instanceof Unfit)];
        if (fitted.length === 0)
            throw unfit.find(({ reason }) => reason) ?? new Unfit(pointer);
        for (const each of unfit)
            this.leaveOut(each, 'this alternative');
        return fitted;
    }
    leaveOut({ pointer, reason }, what) {
        if (reason)
            this.notes.push({ code: 'content-dropped', pointer, message: `leaves out ${what}: ${reason}` });
    }
    typed(parts, place, isCut) {
        const pointer = parts[0]?.pointer ?? '';
        const implied = impliedTypes(parts);
        let types = (0,profiles_parts/* allowedTypes */.qm)(parts) ?? implied;
        if (types.length === 0) {
            types = [...SCALARS, ...(this.profile.closesObjects ? [] : ['object']), 'null'];
            this.notes.push({
                code: 'content-dropped',
                pointer,
                message: `has no way to allow any value, so only these types are offered: ${types.join(', ')}`,
            });
        }
        const ofType = (type) => () => {
            const schema = (0,document_value/* objectOf */.Xy)(['type', type]);
            const inner = { ...place, level: place.level + 1 };
            const { levels = Infinity } = this.profile.limits ?? {};
            if ((type === 'object' || type === 'array') && inner.level > levels)
                throw new Unfit(pointer, `it lies more than ${levels} levels deep`);
            if (type === 'object')
                this.addProperties(schema, parts, inner, isCut);
            if (type === 'array')
                this.addItems(schema, parts, inner);
            this.keywords.constrain(schema, type, parts);
            return schema;
        };
        return unionOf(this.fitting(types.map(ofType), pointer), this.profile);
    }
    addItems(schema, parts, place) {
        const pointer = parts[0]?.pointer ?? '';
        const tuple = parts.flatMap((part) => (0,profiles_parts/* partsUnder */.dM)(part, 'prefixItems').map(([, each]) => each));
        const items = (0,profiles_parts/* valuesOf */.sm)(parts, 'items');
        const lists = tuple.length > 0
            ? [...tuple, ...items].map((each) => [each])
            : [items.length > 0 ? items : [{ value: true, pointer }]];
        const fitted = this.fitting(lists.map((each) => () => this.fit(each, place)), pointer);
        schema.set('items', unionOf(fitted, this.profile));
    }
    addProperties(schema, parts, place, isCut) {
        const { closesObjects, optionalAsNull } = this.profile;
        const pointer = parts[0]?.pointer ?? '';
        const required = (0,profiles_parts/* requiredNames */.m_)(parts);
        const names = new Set([
            ...parts.flatMap((part) => (0,profiles_parts/* partsUnder */.dM)(part, 'properties').map(([name]) => name)),
            ...required,
        ]);
        const others = ['additionalProperties', 'patternProperties'].flatMap((key) => (0,profiles_parts/* valuesOf */.sm)(parts, key).map((part) => ({ key, part })));
        const isShut = others.some(({ key, part }) => key === 'additionalProperties' && part.value === false) &&
            others.every(({ key }) => key !== 'patternProperties');
        const isMap = !isShut && (others.length > 0 || (0,profiles_parts/* valuesOf */.sm)(parts, 'properties').length === 0);
        if (closesObjects && isMap && !isCut) {
            const free = new Unfit(pointer, 'its keys are free, and every object must list its own');
            if (names.size === 0)
                throw free;
            this.leaveOut(free, 'the further properties of this object');
        }
        const properties = new Map();
        const optional = [];
        for (const name of names) {
            const asked = (0,profiles_parts/* partsOfProperty */.hI)(parts, name);
            const fitted = attempt(this.notes, () => this.fit(asked.length > 0 ? asked : [{ value: true, pointer }], place));
            if (fitted instanceof Unfit && required.has(name))
                throw fitted;
            if (fitted instanceof Unfit) {
                this.leaveOut(fitted, `the optional property ${(0,wording/* quote */.hD)(name)}`);
                // An open object would take any value under that name.
                if (!closesObjects)
                    this.keywords.loosen(schema, 'not', { value: (0,document_value/* objectOf */.Xy)(['required', [name]]), pointer: fitted.pointer });
            }
            else if (optionalAsNull && !required.has(name)) {
                optional.push(name);
                properties.set(name, orNull(fitted, this.profile));
            }
            else
                properties.set(name, fitted);
        }
        if (properties.size > 0 || closesObjects)
            schema.set('properties', properties);
        if (optionalAsNull || required.size > 0)
            schema.set('required', [...properties.keys()].filter((name) => optionalAsNull || required.has(name)));
        if (closesObjects)
            schema.set('additionalProperties', false);
        else
            for (const { key, part } of others)
                if (part.value !== true && !(0,document_value/* equal */.LC)(part.value, (0,document_value/* objectOf */.Xy)()))
                    this.keywords.loosen(schema, key, part);
        this.optional.set(properties, optional);
    }
}
function isFitted(result) {
    return !(result instanceof Unfit);
}

;// CONCATENATED MODULE: ./build/js/emit/profiles/root.js
// Every provider wants an object at the root, and most want it without a union.





function conjunctsAt(root, part) {
    const parts = (0,profiles_parts/* withConjuncts */.ov)([part]);
    const followed = new Set();
    for (const [at, each] of parts.entries()) {
        const target = (0,profiles_parts/* localTarget */.b7)(root, (0,document_value/* stringMember */.sk)(each.value, '$ref') ?? '');
        if (!target)
            continue;
        parts[at] = (0,profiles_parts/* without */.FF)(each, ['$ref']);
        if (!followed.has(target.pointer))
            parts.push(...(0,profiles_parts/* withConjuncts */.ov)([target]));
        followed.add(target.pointer);
    }
    return parts;
}
/** The ways through a schema's unions that an object can take. */
function objectBranches(root, parts, depth = 0) {
    const union = depth < MOST_NESTED_UNIONS ? (0,profiles_parts/* firstUnion */.u2)(parts) : undefined;
    if (!((0,profiles_parts/* allowedTypes */.qm)(parts)?.includes('object') ?? true))
        return [];
    return union
        ? union.branches.flatMap((each) => objectBranches(root, [...conjunctsAt(root, each), ...union.rest], depth + 1))
        : [parts];
}
const MOST_NESTED_UNIONS = 4;
function joined(key, schemas) {
    const distinct = schemas.filter((each, at) => schemas.findIndex((other) => (0,document_value/* equal */.LC)(each, other)) === at);
    return distinct.length === 1 ? (distinct[0] ?? true) : (0,document_value/* objectOf */.Xy)([key, distinct]);
}
/** One object with the properties of all branches. It requires what all of them require. */
function mergedObject(branches) {
    const namesIn = (parts) => parts.flatMap((part) => (0,profiles_parts/* partsUnder */.dM)(part, 'properties').map(([name]) => name));
    const properties = Array.from(new Set(branches.flatMap(namesIn)), (name) => {
        const asked = branches
            .filter((parts) => namesIn(parts).includes(name))
            .map((parts) => joined('allOf', (0,profiles_parts/* partsOfProperty */.hI)(parts, name).map(({ value }) => value)));
        return [name, joined('anyOf', asked)];
    });
    const [first = [], ...others] = branches.map(profiles_parts/* requiredNames */.m_);
    return (0,document_value/* objectOf */.Xy)(['type', 'object'], ['properties', new Map(properties)], ['required', [...first].filter((name) => others.every((names) => names.has(name)))]);
}
/** The root as parts that hold no union, and of which the first says that it is an object. */
function objectRoot(root, notes) {
    const parts = conjunctsAt(root, { value: root, pointer: '' });
    const branches = objectBranches(root, parts);
    if (branches.length === 0 || root === false)
        throw new Unfit('', 'the root must be an object');
    const union = (0,profiles_parts/* firstUnion */.u2)(parts);
    if (!union)
        return [{ value: (0,document_value/* objectOf */.Xy)(['type', 'object']), pointer: '' }, ...parts];
    notes.push({
        code: 'loosened',
        pointer: union.pointer,
        message: 'takes no union at the root, so its alternatives are merged into one object',
    });
    const merged = mergedObject(branches);
    const own = (0,document_value/* stringMember */.sk)(root, 'description');
    if (own)
        merged.set('description', own);
    addToDescription(merged, 'alternatives, by the properties that each requires', branches.map((each) => [...(0,profiles_parts/* requiredNames */.m_)(each)]));
    return [{ value: merged, pointer: '' }];
}
/** For a profile that takes every keyword: the parts as one schema. */
function mergedRoot(parts, keywords) {
    const merged = mergedObject([parts]);
    if ((0,document_value/* keysOf */.YD)(merged.get('required') ?? null).length === 0)
        merged.delete('required');
    for (const part of parts) {
        for (const key of (0,document_value/* keysOf */.YD)(part.value).filter((each) => !['type', 'properties', 'required', '$defs'].includes(each))) {
            const found = (0,profiles_parts/* partAt */.l0)(part, key);
            const isConstraint = (0,dialects/* dialect */.tI)('2020-12').constraints.has(key);
            // These read their neighbours, of which there are now more.
            const isTied = parts.length > 2 && /^(?:if|then|else|patternProperties|unevaluatedProperties)$/.test(key);
            if (!found || (0,document_value/* equal */.LC)(merged.get(key), found.value))
                continue;
            if (!merged.has(key) && !isTied)
                merged.set(key, found.value);
            else if (isConstraint)
                keywords.loosen(merged, key, found);
        }
    }
    return merged;
}

;// CONCATENATED MODULE: ./build/js/emit/profiles/fit.js
// Makes an inlined 2020-12 schema acceptable to a model provider.













/** A list of every type says nothing, but it is a type. */
function withTypes(schema) {
    const given = (0,document_value/* isObject */.Gv)(schema) ? schema : schema === false ? (0,document_value/* objectOf */.Xy)(['not', (0,document_value/* objectOf */.Xy)()]) : (0,document_value/* objectOf */.Xy)();
    const copy = (0,walk/* mapSubschemas */.T)(given, (inner, key) => /^(?:properties|items|\$defs|allOf|anyOf|oneOf)$/.test(key) ? withTypes(inner) : inner);
    if (['type', '$ref', 'allOf', 'anyOf', 'oneOf'].some((key) => copy.has(key)))
        return copy;
    const types = (0,profiles_parts/* allowedTypes */.qm)([{ value: copy, pointer: '' }]) ?? [];
    return copy.set('type', types.length > 1 ? types : (types[0] ?? profiles_parts/* ALL_TYPES */.MU));
}
/** A reference to the root must not find the object that has replaced it. */
function withRootAsDefinition(root) {
    const definitions = root.get('$defs');
    const name = (0,table/* legalName */.x6)('root', table/* DEFAULT_TOOL_NAME */.P5, new Set((0,document_value/* keysOf */.YD)(definitions ?? null)));
    let isUsed = false;
    const repointed = (schema) => {
        if (!(0,document_value/* isObject */.Gv)(schema))
            return schema;
        const copy = (0,walk/* mapSubschemas */.T)(schema, repointed);
        isUsed ||= copy.get('$ref') === '#';
        return copy.get('$ref') === '#' ? copy.set('$ref', `#/$defs/${name}`) : copy;
    };
    const copy = (0,walk/* mapSubschemas */.T)(root, repointed);
    const definition = (0,profiles_parts/* without */.FF)({ value: copy, pointer: '' }, ['$defs', '$schema', '$id']).value;
    return isUsed ? (0,document_value/* withMember */.RV)(copy, ['$defs', name], definition) : root;
}
function keepingShape(given, profile, notes) {
    const isPlain = (schema) => profile.allowsRootUnion || !['allOf', 'anyOf', 'oneOf', '$ref'].some((key) => schema.has(key));
    const source = (0,document_value/* isObject */.Gv)(given) ? given : (0,document_value/* objectOf */.Xy)();
    const root = source.get('type') === 'object' && isPlain(source) ? source : withRootAsDefinition(source);
    const parts = objectRoot((0,document_value/* isObject */.Gv)(given) ? root : given, isPlain(root) ? [] : notes);
    const schema = isPlain(root)
        ? new Map(root).set('type', 'object')
        : mergedRoot(parts, new KeywordWriter(profile, notes));
    const definitions = root.get('$defs');
    if (definitions !== undefined)
        schema.set('$defs', definitions);
    if (profile.needsTypes)
        return withTypes(schema);
    return (0,walk/* mapSubschemas */.T)(schema, (inner, key) => key === 'properties' && typeof inner === 'boolean' ? (0,translate/* translateBoolean */.TG)(inner) : inner);
}
function nullsOf(root, { optional }, notes) {
    const properties = root.get('properties') ?? null;
    const nullsIn = (start) => {
        const [absent, meant] = [new Set(), new Set()];
        const reached = new Set([start]);
        for (const each of reached)
            (0,walk/* forEachSchema */.I)(each, (schema) => {
                const target = (0,profiles_parts/* localTarget */.b7)(root, (0,document_value/* stringMember */.sk)(schema, '$ref') ?? '');
                if (target)
                    reached.add(target.value);
                const own = schema.get('properties') ?? null;
                for (const name of (0,document_value/* keysOf */.YD)(own)) {
                    const property = (0,document_value/* member */.Dc)(own, name) ?? null;
                    const behind = (0,profiles_parts/* localTarget */.b7)(root, (0,document_value/* stringMember */.sk)(property, '$ref') ?? '')?.value ?? property;
                    if (optional.get(own)?.includes(name))
                        absent.add(name);
                    else if (acceptsNull(behind))
                        meant.add(name);
                }
            });
        for (const name of [...absent].filter((each) => meant.has(each)))
            notes.push({
                code: 'loosened',
                pointer: '',
                message: `uses null for an absent ${(0,wording/* quote */.hD)(name)}, while another ${(0,wording/* quote */.hD)(name)} is required and may be null`,
            });
        return [...absent];
    };
    return new Map((0,document_value/* keysOf */.YD)(properties).map((key) => [
        key,
        {
            isOptional: optional.get(properties)?.includes(key) ?? false,
            inside: nullsIn((0,document_value/* member */.Dc)(properties, key) ?? null),
        },
    ]));
}
function requireWithinLimits(value, { limits = {}, argumentKey }) {
    const illegal = argumentKey &&
        (0,document_value/* keysOf */.YD)(value.get('properties') ?? null).find((key) => (0,table/* legalName */.x6)(key, argumentKey, new Set()) !== key);
    if (illegal !== undefined)
        throw new Unfit(`/properties/${(0,pointer/* escapeToken */.tj)(illegal)}`, `${(0,wording/* quote */.hD)(illegal)} is no legal name for an argument`);
    for (const [what, count] of Object.entries(measuresOf(value)))
        if (count > (limits[what] ?? Infinity))
            throw new Unfit('', `it has ${(0,wording/* grouped */.zD)(count)} ${what}, and the limit is ${(0,wording/* grouped */.zD)(limits[what] ?? 0)}`);
}
/** Throws `Unfit`. `maxDepth` is how many recursive references are followed where the profile has no recursion. */
function fitToProfile(root, profile, maxDepth) {
    const notes = [];
    const reshaper = new Reshaper(root, profile, maxDepth, notes);
    const value = profile.keywords ? reshaper.fit(objectRoot(root, notes)) : keepingShape(root, profile, notes);
    if (reshaper.definitions.size > 0)
        value.set('$defs', reshaper.definitions);
    requireWithinLimits(value, profile);
    return { value, nulls: profile.optionalAsNull ? nullsOf(value, reshaper, notes) : undefined, notes };
}

// EXTERNAL MODULE: ./build/js/emit/reader.js
var reader = __webpack_require__(677);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __webpack_require__(764);
// EXTERNAL MODULE: ./build/js/operations/build/artifact-options.js
var artifact_options = __webpack_require__(6097);
;// CONCATENATED MODULE: ./build/js/operations/build/adapting.js
// Changes a verified schema for its consumer, and reports that at the places in the sources.










const HINTS = {
    loosened: 'Validate what the model returns against the source.',
    'content-dropped': 'Give it a type and named properties, or use a profile that is not strict.',
};
function fittingTo(name, { recursion, maxDepth }, subject = 'This schema') {
    const isCut = recursion === 'cut' || maxDepth !== undefined;
    const profile = { ...table/* PROFILES */.jI[name], ...(isCut && { allowsRecursion: false }) };
    return (inlined, sourceAt) => {
        const fitted = attempt([], () => fitToProfile(inlined, profile, maxDepth ?? artifact_options/* DEFAULT_MAX_DEPTH */.J));
        if (fitted instanceof Unfit) {
            const message = `${subject} cannot be made to fit ${name}: ${fitted.reason ?? 'it allows no value'}.`;
            const hint = 'Change the schema there, or use another profile.';
            throw new reader/* Refusal */.P_([{ code: 'cannot-preserve', severity: 'error', message, hint, location: sourceAt(fitted.pointer) }]);
        }
        const findings = fitted.notes.map(({ code, pointer, message }) => ({ code, message: `The profile ${name} ${message}.`, hint: HINTS[code], location: sourceAt(pointer) }));
        return { value: fitted.value, findings, nulls: fitted.nulls };
    };
}
/** A schema from OpenAPI 2.0 or 3.0 cannot declare its dialect, so whoever gets it alone takes it for plain JSON Schema. */
function misreadingWarning(entry) {
    return (value) => {
        const { dialect: own, kind } = entry.type;
        const telling = new Set();
        if (kind === 'schema' && own.family === 'openapi' && !own.rules.booleanSchemas && (0,document_value/* member */.Dc)(value, '$schema') === undefined)
            (0,walk/* forEachSchema */.I)(value, (schema) => {
                if (schema.get('nullable') === true)
                    telling.add('nullable');
                for (const key of ['exclusiveMinimum', 'exclusiveMaximum'])
                    if (typeof schema.get(key) === 'boolean')
                        telling.add(key);
            });
        const message = `The result is still in ${own.name}, and a JSON Schema validator will misread its ${[...telling].join(' and ')}.`;
        const warning = { code: 'cannot-preserve', severity: 'warning', message, hint: 'Pass --as 2020-12 to translate it.', location: { ...(0,finding/* locationOfNode */.XE)(entry), atKey: true } };
        return { value, findings: telling.size > 0 ? [warning] : [] };
    };
}
/** The nearest place at or above `pointer` whose source is in a file; else `fallback`. */
function sourceFinder(pairs, fallback) {
    const sources = (0,collections/* once */.Oo)(() => new Map(pairs().flatMap(({ source, copy }) => ((0,typed_node/* documentOf */.lM)(source).path === '' ? [] : [[(0,typed_node/* pointerOf */.rq)(copy), source]]))));
    return (pointer) => {
        let at = pointer;
        while (at !== '' && !sources().has(at))
            at = at.slice(0, at.lastIndexOf('/'));
        return { ...(0,finding/* locationOfNode */.XE)(sources().get(at) ?? fallback), atKey: true };
    };
}


/***/ }),

/***/ 6097:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ DEFAULT_MAX_DEPTH),
/* harmony export */   ZK: () => (/* binding */ inlineSettings),
/* harmony export */   w6: () => (/* binding */ dialectAskedFor)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7092);
/* harmony import */ var _check_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7014);
/* harmony import */ var _dialects_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1871);
/* harmony import */ var _emit_key_patterns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1259);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(764);
// Checks the options of an artifact against each other and against its entry.





const DEFAULT_MAX_DEPTH = 3;
function requireSchema(entry, option) {
    if (entry.type.kind !== 'schema' && ((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isApiRoot */ .jm)(entry) || entry.type.kind === 'object'))
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`"${option}" applies to a schema, and the entry is ${(0,_check_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOf */ .I)(entry.type)}.`, 'Name a schema by its fragment. For the operations of an API, use tools.');
}
function dialectAskedFor({ as }, entry) {
    if (as === undefined)
        return undefined;
    requireSchema(entry, 'as');
    const found = (0,_dialects_index_js__WEBPACK_IMPORTED_MODULE_2__/* .findDialect */ .Ow)(as);
    if (found && found.family !== 'data')
        return found;
    throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`"${as}" is no dialect of JSON Schema.`, 'Name one such as 2020-12, draft-07 or openapi-3.0.');
}
function inlineSettings(options, entry) {
    const { recursion, maxDepth, siblings = 'spec', drop = [], keepDefinitions = false } = options;
    if (maxDepth !== undefined && (recursion ?? 'cut') !== 'cut')
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`A maximum depth has no effect with recursion "${recursion}".`, 'Use recursion "cut", or leave the depth out.');
    const reference = ['$ref', '$dynamicRef', '$recursiveRef'].find((key) => new _emit_key_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .KeyPatterns */ .d(drop).has(key));
    if (reference)
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`${reference} cannot be dropped.`, 'Inlining already replaces it with its target.');
    const settings = { maxDepth: maxDepth ?? DEFAULT_MAX_DEPTH, siblings, drop, keepDefinitions };
    if (options.for === undefined)
        return { ...settings, recursion: recursion ?? (maxDepth === undefined ? 'fail' : 'cut'), as: dialectAskedFor(options, entry) };
    requireSchema(entry, 'for');
    if (options.as !== undefined || keepDefinitions)
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('A profile decides the dialect and the definitions by itself.', 'Leave out --as and --keep-definitions, or --for.');
    // The profile makes the cut, since it must know what is cut off.
    return { ...settings, recursion: recursion === 'fail' ? 'fail' : 'keep', dialect: (0,_dialects_index_js__WEBPACK_IMPORTED_MODULE_2__/* .dialect */ .tI)('2020-12') };
}


/***/ }),

/***/ 9132:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gH: () => (/* binding */ artifactText),
  WF: () => (/* binding */ emitFrom),
  jN: () => (/* binding */ makeArtifact)
});

// EXTERNAL MODULE: external "crypto"
var external_crypto_ = __webpack_require__(6982);
;// CONCATENATED MODULE: ./node_modules/uuid/dist/esm/sha1.js

function sha1(bytes) {
    if (Array.isArray(bytes)) {
        bytes = Buffer.from(bytes);
    }
    else if (typeof bytes === 'string') {
        bytes = Buffer.from(bytes, 'utf8');
    }
    return (0,external_crypto_.createHash)('sha1').update(bytes).digest();
}
/* harmony default export */ const esm_sha1 = (sha1);

;// CONCATENATED MODULE: ./node_modules/uuid/dist/esm/regex.js
/* harmony default export */ const regex = (/^(?:[0-9a-f]{8}-[0-9a-f]{4}-[1-8][0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$/i);

;// CONCATENATED MODULE: ./node_modules/uuid/dist/esm/validate.js

function validate_validate(uuid) {
    return typeof uuid === 'string' && regex.test(uuid);
}
/* harmony default export */ const esm_validate = (validate_validate);

;// CONCATENATED MODULE: ./node_modules/uuid/dist/esm/parse.js

function parse(uuid) {
    if (!esm_validate(uuid)) {
        throw TypeError('Invalid UUID');
    }
    let v;
    return Uint8Array.of((v = parseInt(uuid.slice(0, 8), 16)) >>> 24, (v >>> 16) & 0xff, (v >>> 8) & 0xff, v & 0xff, (v = parseInt(uuid.slice(9, 13), 16)) >>> 8, v & 0xff, (v = parseInt(uuid.slice(14, 18), 16)) >>> 8, v & 0xff, (v = parseInt(uuid.slice(19, 23), 16)) >>> 8, v & 0xff, ((v = parseInt(uuid.slice(24, 36), 16)) / 0x10000000000) & 0xff, (v / 0x100000000) & 0xff, (v >>> 24) & 0xff, (v >>> 16) & 0xff, (v >>> 8) & 0xff, v & 0xff);
}
/* harmony default export */ const esm_parse = (parse);

;// CONCATENATED MODULE: ./node_modules/uuid/dist/esm/stringify.js

const byteToHex = [];
for (let i = 0; i < 256; ++i) {
    byteToHex.push((i + 0x100).toString(16).slice(1));
}
function unsafeStringify(arr, offset = 0) {
    return (byteToHex[arr[offset + 0]] +
        byteToHex[arr[offset + 1]] +
        byteToHex[arr[offset + 2]] +
        byteToHex[arr[offset + 3]] +
        '-' +
        byteToHex[arr[offset + 4]] +
        byteToHex[arr[offset + 5]] +
        '-' +
        byteToHex[arr[offset + 6]] +
        byteToHex[arr[offset + 7]] +
        '-' +
        byteToHex[arr[offset + 8]] +
        byteToHex[arr[offset + 9]] +
        '-' +
        byteToHex[arr[offset + 10]] +
        byteToHex[arr[offset + 11]] +
        byteToHex[arr[offset + 12]] +
        byteToHex[arr[offset + 13]] +
        byteToHex[arr[offset + 14]] +
        byteToHex[arr[offset + 15]]).toLowerCase();
}
function stringify(arr, offset = 0) {
    const uuid = unsafeStringify(arr, offset);
    if (!validate(uuid)) {
        throw TypeError('Stringified UUID is invalid');
    }
    return uuid;
}
/* harmony default export */ const esm_stringify = ((/* unused pure expression or super */ null && (stringify)));

;// CONCATENATED MODULE: ./node_modules/uuid/dist/esm/v35.js


function stringToBytes(str) {
    str = unescape(encodeURIComponent(str));
    const bytes = new Uint8Array(str.length);
    for (let i = 0; i < str.length; ++i) {
        bytes[i] = str.charCodeAt(i);
    }
    return bytes;
}
const DNS = '6ba7b810-9dad-11d1-80b4-00c04fd430c8';
const URL = '6ba7b811-9dad-11d1-80b4-00c04fd430c8';
function v35(version, hash, value, namespace, buf, offset) {
    const valueBytes = typeof value === 'string' ? stringToBytes(value) : value;
    const namespaceBytes = typeof namespace === 'string' ? esm_parse(namespace) : namespace;
    if (typeof namespace === 'string') {
        namespace = esm_parse(namespace);
    }
    if (namespace?.length !== 16) {
        throw TypeError('Namespace must be array-like (16 iterable integer values, 0-255)');
    }
    let bytes = new Uint8Array(16 + valueBytes.length);
    bytes.set(namespaceBytes);
    bytes.set(valueBytes, namespaceBytes.length);
    bytes = hash(bytes);
    bytes[6] = (bytes[6] & 0x0f) | version;
    bytes[8] = (bytes[8] & 0x3f) | 0x80;
    if (buf) {
        offset = offset || 0;
        if (offset < 0 || offset + 16 > buf.length) {
            throw new RangeError(`UUID byte range ${offset}:${offset + 15} is out of buffer bounds`);
        }
        for (let i = 0; i < 16; ++i) {
            buf[offset + i] = bytes[i];
        }
        return buf;
    }
    return unsafeStringify(bytes);
}

;// CONCATENATED MODULE: ./node_modules/uuid/dist/esm/v5.js



function v5(value, namespace, buf, offset) {
    return v35(0x50, esm_sha1, value, namespace, buf, offset);
}
v5.DNS = DNS;
v5.URL = URL;
/* harmony default export */ const esm_v5 = (v5);

// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(1835);
// EXTERNAL MODULE: ./build/js/base/error.js
var base_error = __webpack_require__(7092);
// EXTERNAL MODULE: ./build/js/check/finding.js
var finding = __webpack_require__(3832);
// EXTERNAL MODULE: ./build/js/config/settings.js + 1 modules
var config_settings = __webpack_require__(5276);
// EXTERNAL MODULE: ./build/js/document/content.js + 5 modules
var document_content = __webpack_require__(6882);
// EXTERNAL MODULE: ./build/js/document/paths.js
var paths = __webpack_require__(2898);
// EXTERNAL MODULE: ./build/js/document/value.js
var document_value = __webpack_require__(9691);
// EXTERNAL MODULE: ./build/js/document/write-json.js
var write_json = __webpack_require__(9544);
// EXTERNAL MODULE: ./build/js/document/write-yaml.js
var write_yaml = __webpack_require__(6681);
// EXTERNAL MODULE: ./build/js/document/uri.js
var document_uri = __webpack_require__(1116);
// EXTERNAL MODULE: ./build/js/resolve/reachable.js
var reachable = __webpack_require__(1698);
// EXTERNAL MODULE: ./build/js/document/pointer.js
var pointer = __webpack_require__(8771);
// EXTERNAL MODULE: ./build/js/resolve/reference.js
var resolve_reference = __webpack_require__(5244);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __webpack_require__(764);
// EXTERNAL MODULE: ./build/js/resolve/wholes.js
var wholes = __webpack_require__(9913);
// EXTERNAL MODULE: ./build/js/emit/assemble.js + 1 modules
var assemble = __webpack_require__(2257);
// EXTERNAL MODULE: ./build/js/emit/combine.js
var combine = __webpack_require__(2577);
// EXTERNAL MODULE: ./build/js/emit/links.js
var links = __webpack_require__(7549);
;// CONCATENATED MODULE: ./build/js/emit/resource-ids.js
// The absolute, unique id that each resource has in a compound document.



/** For files that have no URI but their place on disk. The `.invalid` domain is reserved and never resolves. */
const STAND_IN_BASE = 'https://schema-ref.invalid/';
class ResourceIds {
    usedUris;
    ids = new Map();
    taken = new Set();
    /** `usedUris` are the URIs by which references found each resource. */
    constructor(usedUris) {
        this.usedUris = usedUris;
    }
    of(resource) {
        return (0,collections/* remember */.kY)(this.ids, resource, () => {
            const natural = this.natural(resource);
            let id = natural;
            // Two resources can claim one id when references reach them by path.
            for (let copy = 1; this.taken.has(id); copy++)
                id = `${this.standIn(resource)}${copy > 1 ? `-${copy}` : ''}`;
            this.taken.add(id);
            return id;
        });
    }
    standIn({ index }) {
        return STAND_IN_BASE + (0,paths/* encodePath */.O0)(index.document.path.replaceAll('../', '_/').replace(/^<(.*)>$/, '$1'));
    }
    natural(resource) {
        const { id, root, index } = resource;
        if (id !== undefined && (0,document_uri/* hasScheme */.EV)(id) && !(0,document_uri/* isFileUri */.hh)(id))
            return (0,document_uri/* resolveUri */.Hi)(id, '');
        if (root.parent)
            return (0,document_uri/* resolveUri */.Hi)(id?.replace(/^file:/, '') ?? '', this.of(root.parent.resource));
        const used = id === undefined ? [...(this.usedUris.get(resource) ?? [])].sort(collections/* compareText */.n6) : [];
        const name = [...used, ...index.document.names].find((uri) => !(0,document_uri/* isFileUri */.hh)(uri)) ?? this.standIn(resource);
        return id === undefined || (0,document_uri/* isFileUri */.hh)(id) ? name : (0,document_uri/* resolveUri */.Hi)(id, name);
    }
}

// EXTERNAL MODULE: ./build/js/emit/translate.js
var translate = __webpack_require__(7178);
;// CONCATENATED MODULE: ./build/js/emit/compound.js
// The compound document of JSON Schema 2020-12 §9.3: whole resources, embedded under their ids.












/** Keywords that hold text, so that a file with an object there is a list of named schemas and not a schema. */
const TEXT_KEYWORDS = ['type', 'title', 'description', 'format', 'pattern', 'required', '$id', 'id'];
/** Includes are copied by recursion here. Longer chains go to the bundler that has no such bounds. */
const LONGEST_INCLUDE_CHAIN = 3;
const MOST_INCLUDES = 10_000;
function isEmbeddable({ root, dialect }) {
    if (dialect.family !== 'schema' || !((0,document_value/* isObject */.Gv)(root.value) || typeof root.value === 'boolean'))
        return false;
    return !TEXT_KEYWORDS.map((key) => (0,typed_node/* objectAt */.lJ)(root).get(key)).some((value) => (0,document_value/* isObject */.Gv)(value) && !value.has('$ref'));
}
/** Whether a pointer to the target leads through what a root `$ref` hides. */
function isHidden(target) {
    const { root } = target.resource.index;
    return (0,typed_node/* ignoresSiblings */.hJ)(root) && root.type.dialect.constraints.has((0,typed_node/* tokensOf */.k8)(target)[0] ?? '');
}
class Compound {
    entry;
    reader;
    options;
    /** False when something was reached that cannot stand as a resource; the caller then bundles without inner ids. */
    isPossible = true;
    indexes = new Set();
    copies = new Map();
    /** The resources that become entries of the root's definitions. */
    embedded = [];
    references = [];
    standIns = new Map();
    usedUris = new Map();
    including = new Set();
    includes = 0;
    /** Copies all that the entry reaches. */
    static read(entry, reader, options) {
        const compound = new Compound(entry, reader, options);
        compound.copyDocuments();
        return compound;
    }
    constructor(entry, reader, options) {
        this.entry = entry;
        this.reader = reader;
        this.options = options;
    }
    copyDocuments() {
        const { entry, reader } = this;
        this.indexes.add(entry.resource.index);
        for (const { root } of this.indexes) {
            reader.take(root);
            if (root.value !== entry.value || root.resource !== entry.resource)
                this.embedded.push(root.resource);
            const copy = this.copy(root, root.resource);
            if (typeof copy === 'boolean')
                this.copies.set(root.resource, (0,translate/* translateBoolean */.TG)(copy));
        }
    }
    build() {
        const rootResource = this.entry.resource;
        const root = this.copies.get(rootResource);
        if (!root || !(0,document_value/* isObject */.Gv)(this.entry.value))
            return this.entry.value;
        const others = [...this.copies.keys()].sort((a, b) => Number(a.index !== rootResource.index) - Number(b.index !== rootResource.index));
        const ids = new ResourceIds(this.usedUris);
        // The first to ask for an id gets it.
        for (const resource of [rootResource, ...others])
            ids.of(resource);
        for (const { reference, found, holder, base } of this.references)
            holder.set(reference.key, this.textFor(reference, found, base, ids));
        for (const [holder, resource] of this.standIns)
            holder.set('$ref', ids.of(resource));
        const moved = new Set(this.embedded);
        for (const [resource, copy] of this.copies) {
            this.stateDialect(resource, copy, moved.has(resource));
            if (this.copies.size > 1)
                this.stateId(resource, copy, ids, moved.has(resource));
        }
        if (moved.size === 0)
            return root;
        const { dialect } = this.entry.type;
        (0,assemble/* wrapRootReference */.cA)(root, dialect);
        const present = root.get(dialect.rules.definitions);
        const definitions = (0,document_value/* isObject */.Gv)(present) ? present : (0,document_value/* objectOf */.Xy)();
        root.set(dialect.rules.definitions, definitions);
        for (const resource of this.embedded.sort((a, b) => (0,collections/* compareText */.n6)(ids.of(a), ids.of(b)))) {
            const copy = this.copies.get(resource) ?? (0,document_value/* objectOf */.Xy)();
            (0,assemble/* wrapRootReference */.cA)(copy, resource.root.type.dialect);
            let key = this.options.keyOf(ids.of(resource));
            while (definitions.has(key))
                key += '_';
            definitions.set(key, copy);
        }
        return root;
    }
    /** `base` is the resource in which the copy will stand; it is not the node's own when that is included. */
    copy(node, outer) {
        const { value, type, resource } = node;
        if (!(0,document_value/* isContainer */.u_)(value) || type.kind === 'data')
            return value;
        const startsResource = resource.root.value === value && this.including.size === 0;
        const base = startsResource ? resource : outer;
        const copy = (0,document_value/* mapMembers */.Mz)(value, (item, key) => ((0,document_value/* isContainer */.u_)(item) ? this.copyMember(node, key, item, base) : item));
        if (!(0,document_value/* isObject */.Gv)(copy))
            return copy;
        if ((0,typed_node/* isDefinitionMap */.Gd)(node))
            for (const [key, item] of copy)
                if (this.isDropped(node, key, item))
                    copy.delete(key);
        if (startsResource)
            this.copies.set(resource, copy);
        // The draft ignores an id beside `$ref`. Several validators do not, and would resolve against it.
        else if (type.kind === 'schema' && (0,typed_node/* ignoresSiblings */.hJ)(node))
            copy.delete(type.dialect.rules.idKeyword ?? '$id');
        for (const reference of this.reader.referencesAt(node)) {
            const included = this.follow(reference, copy, base);
            if (included !== undefined)
                return (0,combine/* combineObjects */.yh)(copy, included, type, false);
        }
        if (!startsResource || !this.isFlattened(node))
            return copy;
        this.embedded.push(resource);
        const standIn = (0,document_value/* objectOf */.Xy)();
        this.standIns.set(standIn, resource);
        return standIn;
    }
    copyMember(parent, key, value, base) {
        const node = this.reader.child(parent, key, value);
        return this.isPruned(node) ? null : this.copy(node, base);
    }
    isPruned(node) {
        const { used } = this.options;
        return (used !== undefined && node.parent !== undefined && (0,typed_node/* isDefinitionMap */.Gd)(node.parent) && !used.has((0,typed_node/* identityOf */.cu)(node)));
    }
    /** Pruned definitions, and those that flattening has moved away. */
    isDropped(store, key, copy) {
        const node = this.reader.child(store, key, (0,typed_node/* objectAt */.lJ)(store).get(key) ?? null);
        return key !== '$ref' && (this.isPruned(node) || ((0,document_value/* isObject */.Gv)(copy) && this.standIns.has(copy)));
    }
    isFlattened({ parent }) {
        return (this.options.flatten &&
            parent !== undefined &&
            !((0,typed_node/* isDefinitionMap */.Gd)(parent) && parent.parent?.value === this.entry.value));
    }
    /** Returns the target's content when it is included in place of the reference. */
    follow(reference, holder, base) {
        const { outcome, kind } = reference;
        if (outcome.status === 'external' && !(reference.holder.resource === base && (0,document_uri/* hasScheme */.EV)(base.id ?? ''))) {
            holder.set(reference.key, (0,links/* externalText */.R)(reference, outcome.uri, this.reader.context));
        }
        if (outcome.status !== 'found')
            return undefined;
        if ((0,wholes/* isStandIn */.W)(reference.holder.value))
            this.isPossible = false;
        const { target } = outcome;
        const { index } = target.resource;
        const isSchemaFile = index.declared || index.root.resource.id !== undefined || index === base.index;
        if (kind === 'ref' &&
            reference.holder.type.kind !== 'schema' &&
            !(reference.holder.type.kind === 'unknown' && isSchemaFile && (0,document_value/* isObject */.Gv)(target.value))) {
            return this.include(reference, target, base);
        }
        if (!isEmbeddable(index) || reference.outcome.passed || isHidden(target) || (0,typed_node/* standsInData */.nu)(target))
            this.isPossible = false;
        else
            this.indexes.add(index);
        (0,collections/* append */.BC)(this.usedUris, outcome.resource, outcome.uri);
        this.references.push({ reference, found: outcome, holder, base });
        return undefined;
    }
    include(reference, target, base) {
        const tooLong = this.including.size >= LONGEST_INCLUDE_CHAIN;
        if (reference.holder.type.kind === 'collection' || tooLong || this.including.has(target.value))
            this.isPossible = false;
        if (!this.isPossible || ++this.includes > MOST_INCLUDES) {
            this.isPossible = false;
            return null;
        }
        this.reader.take(target);
        this.including.add(target.value);
        const content = this.copy(target, base);
        this.including.delete(target.value);
        return content;
    }
    /** As written, unless that would no longer lead to the target. */
    textFor(reference, { resource, target }, base, ids) {
        const text = (0,resolve_reference/* textOf */.b6)(reference);
        const [address, fragment] = (0,document_uri/* splitFragment */.HS)(text);
        const byPointer = fragment === '' || fragment.startsWith('/');
        const anchored = ['$anchor', '$dynamicAnchor'].some((keyword) => (0,document_value/* stringMember */.sk)(target.value, keyword) !== undefined);
        const isStale = byPointer
            ? (this.options.flatten && target.resource !== resource) ||
                (reference.kind === 'mapping' && /^[\w-]+$/.test(text))
            : target.type.dialect.rules.anchorKeyword && !anchored;
        const owner = isStale ? target.resource : resource;
        if (!isStale && (0,document_uri/* resolveUri */.Hi)(address, ids.of(base)) === ids.of(owner))
            return text;
        const tokens = (0,typed_node/* tokensOf */.k8)(target, owner.root);
        const suffix = isStale ? (tokens.length > 0 ? (0,pointer/* pointerFragment */.E4)(tokens) : '') : text.slice(address.length);
        return (owner === base ? '' : ids.of(owner)) + suffix || '#';
    }
    stateDialect(resource, copy, isMoved) {
        const { dialect } = resource.root.type;
        const host = this.entry.resource;
        const differs = dialect !== this.entry.type.dialect || (resource.metaSchema ?? host.metaSchema) !== host.metaSchema;
        const uri = resource.metaSchema ?? dialect.uri;
        if (!copy.has('$schema') && uri !== undefined && (this.options.explicitDialects || (isMoved && differs)))
            prepend(copy, '$schema', uri);
    }
    stateId(resource, copy, ids, isMoved) {
        const keyword = resource.root.type.dialect.rules.idKeyword ?? '$id';
        const [address, fragment] = (0,document_uri/* splitFragment */.HS)((0,document_value/* stringMember */.sk)(copy, keyword) ?? '');
        const outer = isMoved ? undefined : resource.root.parent?.resource;
        if (address !== '' && (0,document_uri/* resolveUri */.Hi)(address, outer ? ids.of(outer) : '') === ids.of(resource))
            return;
        const id = ids.of(resource) + (fragment && !fragment.startsWith('/') ? `#${fragment}` : '');
        if (copy.has(keyword))
            copy.set(keyword, id);
        else
            prepend(copy, keyword, id);
    }
}
/** Adds a member at the top, though after a leading `$schema`. */
function prepend(object, key, value) {
    const entries = [...object];
    entries.splice(entries[0]?.[0] === '$schema' ? 1 : 0, 0, [key, value]);
    object.clear();
    for (const [name, item] of entries)
        object.set(name, item);
}

// EXTERNAL MODULE: ./build/js/emit/local-bundle.js
var local_bundle = __webpack_require__(1960);
// EXTERNAL MODULE: ./build/js/emit/plan.js + 1 modules
var emit_plan = __webpack_require__(9327);
// EXTERNAL MODULE: ./build/js/emit/reader.js
var emit_reader = __webpack_require__(677);
// EXTERNAL MODULE: ./build/js/emit/size.js
var size = __webpack_require__(3079);
;// CONCATENATED MODULE: ./build/js/emit/bundle.js







const UNCHANGED = { mergeSiblings: false, drop: new Set(), cuts: new Set() };
function compoundBundle(entry, options, context) {
    const reader = new emit_reader/* Reader */.mP(context);
    const compound = reader.settle(() => Compound.read(entry, reader, options));
    if (!compound.isPossible)
        return undefined;
    const reviewed = reader.review();
    const value = compound.build();
    new size/* Scale */.F().enforce(value, entry, context.limits);
    return {
        value,
        ...reviewed,
        terms: {
            ...UNCHANGED,
            form: 'compound',
            dialect: entry.type.dialect,
            keepsDefinitions: !options.used && !options.flatten,
        },
    };
}
/**
 * There are two forms, and each is the other's fallback. Say `order.json` refers to `money.json`:
 *
 * 1. `order.json` has an absolute id: a compound document, which embeds `money.json` under its id.
 * 2. It has none, or `money.json` cannot be a resource (say, it is part of an API): only `#/...` references.
 * 3. It has none, but step 2 had to translate `money.json` from another draft, or could not: a compound document with
 *    made-up ids, which needs no translation. `--without-id` rules this out.
 */
function bundle(entry, settings, context) {
    const used = (wholeDocuments) => settings.prune ? (0,reachable/* reachable */.G)([entry], context.resolver, wholeDocuments) : undefined;
    const { id = '' } = entry.resource;
    const mayKeepIds = !settings.withoutId && !settings.as && !entry.parent && entry.type.dialect.family === 'schema';
    const wantsIds = mayKeepIds && (0,document_uri/* hasScheme */.EV)(id) && !(0,document_uri/* isFileUri */.hh)(id);
    const withIds = () => {
        try {
            return compoundBundle(entry, { ...settings, used: used(true) }, context);
        }
        catch (error) {
            // A compound document embeds each file's root, which may be broken though the entry does not use it.
            if (settings.prune && error instanceof emit_reader/* Refusal */.P_)
                return undefined;
            throw error;
        }
    };
    const preferred = wantsIds ? withIds() : undefined;
    if (preferred)
        return preferred;
    const reader = new emit_reader/* Reader */.mP(context);
    const options = {
        dialect: settings.as ?? (0,local_bundle/* artifactDialect */.h)(entry, context),
        declaresDialect: settings.as !== undefined,
        namesByTitle: settings.namesByTitle,
        inlining: false,
        mergeSiblings: false,
        drop: new Set(),
        used: used(false),
    };
    const { plan, objection } = (0,emit_plan/* makePlan */.C)(entry, reader, options);
    const reviewed = reader.review();
    const safer = mayKeepIds && !wantsIds && (plan.adapted || objection) ? withIds() : undefined;
    if (safer)
        return safer;
    if (objection)
        throw objection;
    const terms = { ...UNCHANGED, form: 'local', dialect: options.dialect, keepsDefinitions: !settings.prune };
    return { value: (0,local_bundle/* layOutBundle */.V)(plan, options, context), ...reviewed, terms };
}

// EXTERNAL MODULE: ./build/js/emit/inline.js
var inline = __webpack_require__(2959);
// EXTERNAL MODULE: ./build/js/resolve/registry.js + 23 modules
var resolve_registry = __webpack_require__(5446);
;// CONCATENATED MODULE: ./build/js/emit/provenance.js
// What follows from knowing the source of every position of an artifact.





/** For each place where a target was put, the node that stands there. */
function originsOf(pairs) {
    const origins = new Map();
    const isAlias = ({ value }) => (0,document_value/* isObject */.Gv)(value) && value.size === 1 && value.has('$ref');
    for (const { source, copy, followed } of pairs) {
        if (followed && (!isAlias(source) || isAlias(copy)))
            (0,collections/* remember */.kY)(origins, (0,typed_node/* pointerOf */.rq)(copy), () => source);
    }
    return origins;
}
/** A handle such as `!e!` needs the directive of its own file. */
const SELF_CONTAINED = /^!(?:<.*>|!?[^!]*)$/;
/** The YAML tags of the sources, at their places in the artifact, and a warning for each that it cannot hold. */
function carryTags(pairs, { store }, format) {
    const tags = new Map();
    const findings = new Map();
    for (const { source, copy } of pairs) {
        const { path, number } = (0,typed_node/* documentOf */.lM)(source);
        const content = path === '' ? undefined : store.content(path);
        const holder = source.parent?.value ?? content?.roots;
        const tag = (0,document_value/* isContainer */.u_)(holder)
            ? content?.tags?.get(holder)?.get(source.parent ? source.key : String(number))
            : undefined;
        if (tag === undefined)
            continue;
        const parent = copy.parent?.value;
        if (format === 'yaml' && (0,document_value/* isContainer */.u_)(parent) && SELF_CONTAINED.test(tag))
            (0,collections/* remember */.kY)(tags, parent, () => new Map()).set(copy.key, tag);
        else {
            const message = `The artifact leaves out the YAML tag ${tag}, and keeps only its value.`;
            const hint = format === 'yaml'
                ? 'Write the tag in full, on a value below the root.'
                : 'Write the artifact as YAML, which keeps it.';
            findings.set((0,typed_node/* identityOf */.cu)(source), { code: 'content-dropped', message, hint, location: (0,finding/* locationOfNode */.XE)(source) });
        }
    }
    return { tags, findings: [...findings.values()] };
}

// EXTERNAL MODULE: ./build/js/base/wording.js
var wording = __webpack_require__(5702);
// EXTERNAL MODULE: ./build/js/resolve/resolver.js
var resolver = __webpack_require__(7223);
// EXTERNAL MODULE: ./build/js/resolve/traversal.js
var traversal = __webpack_require__(6423);
// EXTERNAL MODULE: ./build/js/emit/verify/comparison.js
var verify_comparison = __webpack_require__(3475);
// EXTERNAL MODULE: ./build/js/emit/verify/names.js
var names = __webpack_require__(2212);
// EXTERNAL MODULE: ./build/js/emit/verify/references.js
var references = __webpack_require__(8328);
;// CONCATENATED MODULE: ./build/js/emit/verify/objects.js
// Compares everything but schemas: objects member by member, with the keys beside a reference laid over its target.






/** The keys beside a reference that an artifact may adopt although the format ignores them. */
const DESCRIPTIVE = /^(?:description|summary|title|x-.*)$/;
/** Where a document that is no API keeps what it has no section for. */
const ADDED_SECTIONS = /^(?:\$defs|definitions|x-bundled)$/;
/** The source has a `$ref` with keys beside it. They are settled here, and the rest is the target's business. */
function compareSiblings(pair, target, comparison) {
    const { source, copy, anchors } = pair;
    const { siblings } = source.type;
    const { mergeSiblings, drop } = comparison.setting.terms;
    const settled = new Set(pair.settled);
    const stillRefers = (0,document_value/* stringMember */.sk)(copy.value, '$ref') !== undefined;
    for (const key of (0,document_value/* keysOf */.YD)(source.value)) {
        const own = key === '$ref' || settled.has(key) || (key.startsWith('x-') && drop.has(key))
            ? undefined
            : comparison.sourceMember(source, key);
        if (!own)
            continue;
        const copied = (0,typed_node/* memberOf */.C5)(copy, key);
        const counts = siblings === 'merge' ||
            mergeSiblings ||
            (siblings === 'describe' && key === 'description' && source.type.kind !== 'collection');
        if (counts)
            compareMember(pair, own, comparison);
        const isAdopted = counts ||
            (copied &&
                (stillRefers || DESCRIPTIVE.test(key)) &&
                !comparison.mismatchIn({ source: own, copy: copied, anchors }));
        if (isAdopted)
            settled.add(key);
    }
    comparison.expect({ source: target, copy, anchors, settled, isOpen: pair.isOpen, followed: 'alone' });
}
function isXmlBody({ source }, { setting }) {
    const { parent, value, key } = source;
    if (!(0,typed_node/* isApiRoot */.jm)(setting.entry) || setting.entry.type.dialect.family !== 'openapi')
        return false;
    if (parent?.key === 'content')
        return key.toLowerCase().includes('xml');
    const list = (0,document_value/* member */.Dc)(value, 'in') === undefined ? 'produces' : 'consumes';
    const types = (0,document_value/* member */.Dc)(parent?.parent?.value, list) ?? (0,document_value/* member */.Dc)(setting.entry.value, list);
    return Array.isArray(types) && types.join().toLowerCase().includes('xml');
}
function compareMember(pair, source, comparison) {
    const { key } = source;
    const { type } = pair.source;
    const { terms, entry } = comparison.setting;
    const isSection = (0,typed_node/* isDefinitionMap */.Gd)(source) || (type.holdsSections && type.fields.get(key)?.role === 'store');
    // What is used of them is found by its references and its names.
    if (isSection && !terms.keepsDefinitions)
        return;
    const isDropped = terms.drop.has(key) &&
        type.kind !== 'collection' &&
        type.kind !== 'example' &&
        (type.isGuessedSchema || key.startsWith('x-'));
    if (isDropped && !(0,typed_node/* isData */.$V)(type))
        return;
    const reference = key in type.references ? (0,references/* sourceReference */.V4)(pair.source, comparison, key) : undefined;
    if (reference)
        return (0,references/* compareReference */.ZC)(pair, reference, comparison);
    if (type.links.includes(key) && typeof source.value === 'string') {
        if ((0,references/* leadsToSamePlace */.oO)(pair, key, comparison))
            return;
        throw new verify_comparison/* Mismatch */.D(pair, `makes ${(0,wording/* quote */.hD)(key)} lead somewhere else`);
    }
    const { generation, minor } = entry.type.dialect;
    if ((0,typed_node/* isApiRoot */.jm)(entry) &&
        type.newKeys.includes(key) &&
        type.dialect.generation === generation &&
        type.dialect.minor > minor)
        throw new verify_comparison/* Mismatch */.D(pair, `holds ${(0,wording/* quote */.hD)(key)}, which its version does not have`);
    const copy = (0,typed_node/* memberOf */.C5)(pair.copy, key) ?? (source.type.holdsSections ? (0,typed_node/* childOf */.GG)(pair.copy, key, (0,document_value/* objectOf */.Xy)()) : undefined);
    if (!copy)
        throw new verify_comparison/* Mismatch */.D(pair, `loses ${(0,wording/* quote */.hD)(key)}`);
    const inner = { source, copy, anchors: pair.anchors, isOpen: isSection || source.type.holdsSections };
    if (key === 'schema' && source.type.kind === 'schema' && isXmlBody(pair, comparison))
        (0,names/* compareElementNames */.Mv)(inner, comparison);
    if (!pair.isOpen || !(0,document_value/* isContainer */.u_)(source.value) || comparison.isNew(inner))
        comparison.expect(inner);
}
function compareMembers(pair, comparison) {
    const { source, copy, settled, isOpen } = pair;
    if (Array.isArray(source.value) !== Array.isArray(copy.value))
        throw new verify_comparison/* Mismatch */.D(pair, 'has another kind of value here');
    for (const key of (0,document_value/* keysOf */.YD)(source.value)) {
        const own = settled?.has(key) ? undefined : comparison.sourceMember(source, key);
        if (own)
            compareMember(pair, own, comparison);
    }
    const mayAdd = (key) => (!copy.parent && (ADDED_SECTIONS.test(key) || copy.type.fields.get(key)?.role === 'store')) ||
        (key === 'name' && source.key === 'xml');
    const added = isOpen
        ? undefined
        : (0,document_value/* keysOf */.YD)(copy.value).find((key) => (0,document_value/* member */.Dc)(source.value, key) === undefined && !settled?.has(key) && !mayAdd(key));
    if (added !== undefined)
        throw new verify_comparison/* Mismatch */.D(pair, `adds ${(0,wording/* quote */.hD)(added)}`);
    if (source.type.fields.get('channel')?.type.pinned)
        (0,references/* requireOwnMessages */.iS)(pair);
}

// EXTERNAL MODULE: ./build/js/emit/verify/claims.js
var verify_claims = __webpack_require__(6947);
;// CONCATENATED MODULE: ./build/js/emit/verify/schemas.js
// Compares two schemas: key by key where they have one shape, and otherwise by what they claim.







/** No depth of a cut passes more cut references than this without descending into the data. */
const MOST_CUTS_IN_PLACE = 8;
function sidesOf(comparison) {
    const { resolver, stranger, terms } = comparison.setting;
    const sources = {
        resolver,
        dialectOf: (node) => comparison.dialectOfSource(node),
        member: (node, key) => comparison.sourceMember(node, key),
        targetOf(holder, key, anchors) {
            const reference = (0,references/* sourceReference */.V4)(holder, comparison, key);
            return reference && (0,references/* boundTarget */.a3)(reference, anchors);
        },
        within: (anchors, node) => comparison.within(anchors, node),
        leavesOut: (key) => terms.drop.has(key),
        appliesSiblings: terms.mergeSiblings,
        cuts: terms.cuts,
        splitsTypes: terms.form !== 'compound' && terms.dialect.constraints.has('nullable'),
    };
    const artifact = {
        resolver: stranger.resolver,
        dialectOf: (node) => comparison.dialectOfCopy(node),
        member: typed_node/* memberOf */.C5,
        targetOf: (holder, key) => (0,references/* copyTarget */.nx)(holder, key, comparison),
        within: (anchors) => anchors,
        leavesOut: () => false,
        appliesSiblings: false,
        cuts: new Set(),
        splitsTypes: false,
    };
    return { sources, artifact };
}
function pairOfClaims(source, copy) {
    return source.node && copy.node && { source: source.node, copy: copy.node, anchors: source.anchors };
}
function isSameClaim(source, copy, comparison) {
    const reference = source.outside && (0,references/* sourceReference */.V4)(source.outside.holder, comparison, source.outside.key);
    if (reference && copy.outside)
        return (0,references/* namesSameOutside */.OG)(reference, copy.outside.holder, (0,document_value/* stringMember */.sk)(copy.outside.holder.value, copy.outside.key), comparison);
    const pair = pairOfClaims(source, copy);
    return !pair || !comparison.mismatchIn(pair);
}
/** What translation may add, or what spells out a name that the sources only implied. */
function isHarmlessExtra({ subject, node }) {
    const keys = (0,document_value/* keysOf */.YD)(node?.value ?? null);
    return ((0,document_value/* isObject */.Gv)(node?.value) &&
        ((subject === 'items from 0' && keys.length === 0) || (subject === 'xml' && keys.join() === 'name')));
}
/** The copy must claim all of `sources`, and may claim what else is in `uncut`. */
function compareClaims(pair, subject, [sources, uncut], copies, comparison) {
    const [[source], [copy]] = [sources, copies];
    const only = uncut.length === 1 && copies.length === 1 && source && copy ? pairOfClaims(source, copy) : undefined;
    if (only)
        return comparison.expect(only);
    const matched = new Set();
    const isKept = (each, at) => {
        const likeliest = copies[at];
        const found = [...(likeliest ? [likeliest] : []), ...copies].find((other) => isSameClaim(each, other, comparison));
        return found !== undefined && matched.add(found).has(found);
    };
    // An annotation beside a reference replaces its target's, so only the schema's own must stay.
    const binding = source?.isAnnotation ? sources.filter(({ isOwn }) => isOwn) : sources;
    const isOverruled = source?.isAnnotation && source.isOwn && copy && !isSameClaim(source, copy, comparison);
    if (!binding.every(isKept) || isOverruled || (source && !copy))
        throw new verify_comparison/* Mismatch */.D(pair, `loses or changes ${(0,wording/* quote */.hD)(subject)} of this schema`);
    const isInvented = (each) => !matched.has(each) && !isHarmlessExtra(each) && !uncut.some((other) => isSameClaim(other, each, comparison));
    if (copies.some(isInvented))
        throw new verify_comparison/* Mismatch */.D(pair, `adds ${(0,wording/* quote */.hD)(subject)} to this schema`);
}
function compareByClaims(pair, comparison) {
    const { terms } = comparison.setting;
    const { sources, artifact } = sidesOf(comparison);
    const target = comparison.dialectOfCopy(pair.copy);
    const isUnsettled = ({ subject }) => !pair.settled?.has(subject.split(' ')[0] ?? '');
    const copies = (0,collections/* groupBy */.$z)((0,verify_claims/* claimsOfSchema */.E)(pair.copy, pair.anchors, artifact, 0).filter(isUnsettled), ({ subject }) => subject);
    const claimsAfter = (cuts) => {
        const claims = (0,verify_claims/* claimsOfSchema */.E)(pair.source, pair.anchors, sources, cuts)
            .filter(isUnsettled)
            .flatMap((claim) => {
            const { subject, isAnnotation, node } = claim;
            if (terms.form === 'compound' ||
                !isAnnotation ||
                !node ||
                comparison.dialectOfSource(node.parent ?? node).rules === target.rules)
                return [claim];
            // What would start to count in the other dialect is left out and reported; what it does not allow gets an `x-`.
            if ((target.constraints.has(subject) && subject !== 'contentSchema') ||
                subject === target.rules.dynamicRef ||
                subject === 'additionalItems')
                return [];
            return [copies.has(subject) || !copies.has(`x-${subject}`) ? claim : { ...claim, subject: `x-${subject}` }];
        });
        return (0,collections/* groupBy */.$z)(claims, ({ subject }) => subject);
    };
    const fits = (claims) => [...claims].every(([subject, list]) => copies.has(subject) &&
        (list[0]?.isAnnotation || !list[0]?.node || list.length <= (copies.get(subject)?.length ?? 0)));
    let cuts = terms.cuts.size > 0 ? MOST_CUTS_IN_PLACE : 0;
    const uncut = claimsAfter(cuts);
    let claims = uncut;
    while (cuts > 0 && !fits(claims))
        claims = claimsAfter(--cuts);
    for (const subject of new Set([...claims.keys(), ...copies.keys()]))
        compareClaims(pair, subject, [claims.get(subject) ?? [], uncut.get(subject) ?? []], copies.get(subject) ?? [], comparison);
}
/** The keys that say something, if both schemas have the same ones in the same dialect. */
function sharedKeys({ source, copy, settled }, comparison) {
    const { terms } = comparison.setting;
    const { rules } = comparison.dialectOfSource(source);
    if (!(0,document_value/* isObject */.Gv)(source.value) || !(0,document_value/* isObject */.Gv)(copy.value) || rules !== comparison.dialectOfCopy(copy).rules)
        return undefined;
    const keysIn = (node) => (0,document_value/* keysOf */.YD)(node.value).filter((key) => !(0,verify_claims/* isBookkeeping */.r)(node, key) && !settled?.has(key));
    const keys = keysIn(source).filter((key) => !terms.drop.has(key));
    const isReshaped = (key) => terms.form === 'inlined'
        ? key === '$ref' || key === 'allOf'
        : key === rules.conjunction &&
            (0,document_value/* keysOf */.YD)((0,document_value/* member */.Dc)(source.value, key) ?? null).length !== (0,document_value/* keysOf */.YD)((0,document_value/* member */.Dc)(copy.value, key) ?? null).length;
    return keys.length === keysIn(copy).length &&
        keys.every((key) => (0,document_value/* member */.Dc)(copy.value, key) !== undefined && !isReshaped(key))
        ? keys
        : undefined;
}
function compareDefinitions(pair, comparison) {
    const { source, copy, anchors, followed } = pair;
    const { terms, entry } = comparison.setting;
    const isCompound = terms.form === 'compound';
    if (isCompound &&
        followed !== 'alone' &&
        (0,document_value/* stringMember */.sk)(source.value, '$dynamicAnchor') !== (0,document_value/* stringMember */.sk)(copy.value, '$dynamicAnchor'))
        throw new verify_comparison/* Mismatch */.D(pair, 'loses this dynamic anchor');
    const isWhole = isCompound ||
        ((terms.form === 'inlined' ? source.value === entry.value : (0,typed_node/* documentOf */.lM)(source) === (0,typed_node/* documentOf */.lM)(entry)) &&
            comparison.dialectOfSource(source).rules === terms.dialect.rules);
    if (!terms.keepsDefinitions || followed === 'alone' || !isWhole)
        return;
    for (const key of ['$defs', 'definitions']) {
        const [own, copied] = [(0,typed_node/* memberOf */.C5)(source, key), (0,typed_node/* memberOf */.C5)(copy, key)];
        if (own && !copied)
            throw new verify_comparison/* Mismatch */.D(pair, `loses ${(0,wording/* quote */.hD)(key)}`);
        if (own && copied)
            comparison.expect({ source: own, copy: copied, anchors, isOpen: true });
    }
}
function compareSchemas(pair, comparison) {
    const keys = sharedKeys(pair, comparison);
    if (!keys && !pair.followed && !comparison.isNew(pair))
        return;
    compareDefinitions(pair, comparison);
    if (!keys)
        return compareByClaims(pair, comparison);
    for (const key of keys) {
        const reference = key in pair.source.type.references ? (0,references/* sourceReference */.V4)(pair.source, comparison, key) : undefined;
        const [source, copy] = [comparison.sourceMember(pair.source, key), (0,typed_node/* memberOf */.C5)(pair.copy, key)];
        if (reference)
            (0,references/* compareReference */.ZC)(pair, reference, comparison);
        else if (source && copy)
            comparison.expect({ source, copy, anchors: pair.anchors });
    }
}

// EXTERNAL MODULE: ./build/js/resolve/document-index.js
var document_index = __webpack_require__(3317);
;// CONCATENATED MODULE: ./build/js/emit/verify/stranger.js





function readAlone(value, entry, dialect, sources, folder) {
    const path = (0,paths/* joinPath */.uJ)(folder, '<artifact>');
    const uri = sources.store.uriOf(path);
    const content = () => ({ format: 'json', roots: [value], problems: [], claims: [] });
    const store = {
        rootUri: sources.store.rootUri,
        uriOf: () => uri,
        locate: () => ({ status: 'missing' }),
        content,
        exactContent: content,
        filesWithIds: () => [],
        knownFiles: () => [],
        preloaded: () => undefined,
        load: () => undefined,
    };
    const { dataKeywords, followExamples } = sources.settings;
    const registry = new resolve_registry/* Registry */.O(store, {
        map: [],
        searchPath: [],
        external: [],
        wholes: [],
        dialect: '2020-12',
        dialectOverride: () => undefined,
        membershipOf: () => undefined,
        baseOf: () => undefined,
        dataKeywords,
        followExamples,
    });
    const rootType = entry.type.kind === 'schema' ? dialect.schema : entry.type;
    const { root } = (0,document_index/* indexDocument */.U)((0,typed_node/* createDocument */.ui)(path, 0, value, [uri]), {
        dialect: rootType.dialect,
        declared: true,
        rootType,
        dataKeywords,
        // A meta-schema is no part of an artifact: its reader is taken to know it.
        dialectOfMetaSchema: (name) => sources.dialectOfMetaSchema(name, (0,typed_node/* documentOf */.lM)(entry).names[0] ?? ''),
    });
    return { root, resolver: new resolver/* Resolver */.xR(registry), uri };
}

;// CONCATENATED MODULE: ./build/js/emit/verify/verify.js
// Checks a finished artifact against its sources. It shares the dialect tables and the resolver with the emitters, and
// none of their logic: it knows what each side means, not how one was made from the other.













/** Whether the object is a reference and nothing more. */
function isBare({ value }, settled) {
    if (!(0,document_value/* isObject */.Gv)(value) || typeof value.get('$ref') !== 'string')
        return false;
    return (value.size === 1 || (settled !== undefined && [...value.keys()].every((key) => key === '$ref' || settled.has(key))));
}
/** A value that the artifact shares with its source is the same, unless something in it has to change. */
function isShared({ source, copy }, comparison) {
    if (source.value !== copy.value || source.type.selectsByName || comparison.setting.isExhaustive)
        return false;
    const { type, resource } = source;
    if (type.kind === 'data')
        return true;
    const { minor } = comparison.setting.entry.type.dialect;
    const isSameDialect = comparison.dialectOfSource(source).rules === comparison.dialectOfCopy(copy).rules &&
        (type.kind === 'schema' || (resource.index.shifts.size === 0 && type.dialect.minor <= minor));
    return isSameDialect && !(0,typed_node/* mayHoldReferences */.J6)(source);
}
/** Moves on along the references that say nothing themselves. Returns whether that has dealt with the pair. */
function followReferences(pair, comparison) {
    const { source, copy, settled } = pair;
    const reference = (0,references/* sourceReference */.V4)(source, comparison);
    const target = reference && (0,resolve_reference/* foundTarget */.Gb)(reference);
    const copyRefers = (0,document_value/* stringMember */.sk)(copy.value, '$ref') !== undefined;
    const isCut = comparison.setting.terms.cuts.has(source.value);
    const isSchema = source.type.kind === 'schema';
    if (reference && target && source.type.pinned && copyRefers && (0,typed_node/* isApiRoot */.jm)(comparison.setting.entry)) {
        (0,references/* compareReference */.ZC)(pair, reference, comparison);
        return true;
    }
    if (isCut &&
        !isSchema &&
        (0,document_value/* keysOf */.YD)(copy.value).every((key) => (0,document_value/* member */.Dc)(source.value, key) !== undefined && key !== '$ref'))
        return true;
    const standsForTarget = isBare(source, settled) || !((0,document_value/* isObject */.Gv)(copy.value) || (isSchema && typeof copy.value === 'boolean'));
    const copied = isBare(copy, settled) && !(0,typed_node/* isData */.$V)(source.type) ? (0,references/* copyTarget */.nx)(copy, '$ref', comparison) : undefined;
    if (reference && target && standsForTarget && !(isCut && isSchema)) {
        if (copied && !settled)
            (0,references/* compareReference */.ZC)(pair, reference, comparison);
        else
            comparison.expect({ ...pair, source: target, copy: copied ?? copy, followed: copied ? 'both' : 'alone' });
        return true;
    }
    if (target && !isSchema) {
        if (copied)
            comparison.expect({ ...pair, copy: copied, followed: 'both' });
        else
            compareSiblings(pair, target, comparison);
        return true;
    }
    if (!copied || (reference && !target))
        return false;
    if (copied.value === copy.value)
        throw new verify_comparison/* Mismatch */.D(pair, 'has a reference to itself here');
    (0,references/* requireRightKind */.W4)(pair, source, copied, comparison);
    comparison.expect({ ...pair, copy: copied, followed: 'both' });
    return true;
}
/** A resource is a schema, even where a reference under an unknown keyword reaches it. */
function asResource(node) {
    const { root } = node.resource;
    return node.type.kind === 'unknown' && root.value === node.value && root.type.kind === 'schema' ? root : node;
}
function step(given, comparison) {
    if (isShared(given, comparison))
        return;
    const anchors = comparison.within(given.anchors, given.source);
    const isResource = given.followed && comparison.setting.terms.form === 'compound';
    const typed = isResource ? { ...given, source: asResource(given.source), copy: asResource(given.copy) } : given;
    const pair = anchors === given.anchors ? typed : { ...typed, anchors };
    const { source, copy } = pair;
    const { type, value } = source;
    if (pair.followed && (0,document_value/* isContainer */.u_)(value) && !comparison.isNew(pair))
        return;
    if (type.selectsByName && !isBare(source, undefined))
        return (0,names/* compareDiscriminator */.Gy)(pair, comparison);
    if (followReferences(pair, comparison))
        return;
    const isSchema = ({ value: each }) => (0,document_value/* isObject */.Gv)(each) || typeof each === 'boolean';
    if (type.kind === 'schema' && isSchema(source) && isSchema(copy))
        compareSchemas(pair, comparison);
    else if (type.schemeKeys && (0,document_value/* isObject */.Gv)(value) && (0,document_value/* isObject */.Gv)(copy.value))
        (0,names/* compareRequirement */.z_)(pair, comparison);
    else if (type.kind === 'mapping' && (0,document_value/* isObject */.Gv)(value))
        compareMapping(pair, comparison);
    else if ((0,document_value/* isContainer */.u_)(value) && (0,document_value/* isContainer */.u_)(copy.value))
        compareMembers(pair, comparison);
    else if (!(0,document_value/* equal */.LC)(value, copy.value))
        throw new verify_comparison/* Mismatch */.D(pair, 'has another value here');
}
function compareMapping(pair, comparison) {
    for (const reference of comparison.setting.resolver.referencesAt(pair.source))
        (0,references/* compareReference */.ZC)(pair, reference, comparison);
}
function targetTypesFrom(entry, resolver) {
    const types = new Map();
    const onReference = (reference) => {
        const target = reference.kind === 'example' ? undefined : (0,resolve_reference/* foundTarget */.Gb)(reference);
        if (target && target.type.kind !== 'unknown')
            types.set(target.value, target.type);
    };
    new traversal/* Traversal */.x(resolver, { onReference }).run([entry]);
    return types;
}
/** With `isExhaustive`, a sound artifact yields every position of it, each with its source. */
function verifyArtifact(entry, value, terms, resolver, outputFolder, isExhaustive = false) {
    const stranger = readAlone(value, entry, terms.dialect, resolver.registry, outputFolder);
    const compare = (targetTypes) => {
        const comparison = new verify_comparison/* Comparison */.U({ entry, resolver, stranger, terms, targetTypes, isExhaustive }, step);
        return (comparison.mismatchIn({ source: entry, copy: stranger.root, anchors: new Map(), followed: 'both' }) ?? comparison);
    };
    const first = compare(new Map());
    // A schema under an unknown keyword is known for one only by the references to it. That is rare, and costs a traversal.
    const result = first instanceof verify_comparison/* Mismatch */.D ? compare(targetTypesFrom(entry, resolver)) : first;
    if (result instanceof verify_comparison/* Comparison */.U)
        return { pairs: result.pairs };
    const { source, copy } = result.pair;
    return {
        finding: {
            code: 'cannot-preserve',
            severity: 'error',
            message: `The artifact would not mean what its sources mean: at #${(0,wording/* shorten */.ml)((0,typed_node/* pointerOf */.rq)(copy))} it ${result.fault}.`,
            hint: 'Give names that clash a name of their own in the entry, or try the other of bundle and inline. If nothing helps, please report it.',
            location: { ...(0,finding/* locationOfNode */.XE)(source), atKey: true },
        },
    };
}

// EXTERNAL MODULE: ./build/js/workspace/diagnose.js + 6 modules
var diagnose = __webpack_require__(8325);
// EXTERNAL MODULE: ./build/js/workspace/entry.js
var workspace_entry = __webpack_require__(3212);
// EXTERNAL MODULE: ./build/js/operations/build/adapting.js + 7 modules
var adapting = __webpack_require__(9710);
// EXTERNAL MODULE: ./build/js/operations/build/artifact-options.js
var artifact_options = __webpack_require__(6097);
;// CONCATENATED MODULE: ./build/js/operations/build/artifact.js
// Makes one bundle or inlined schema from a project.




















function artifactText({ value, format, tags }) {
    return format === 'json' ? (0,write_json/* writeJson */.G)(value) : (0,write_yaml/* writeYaml */.V)(value, tags);
}
function originsDocument(origins, diagnoser) {
    const entries = [...origins].sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b)).map(([pointer, node]) => {
        const { line } = diagnoser.positionOf({ ...(0,finding/* locationOfNode */.XE)(node), atKey: true });
        return [pointer, (0,document_value/* objectOf */.Xy)(['file', (0,typed_node/* documentOf */.lM)(node).path], ['pointer', (0,typed_node/* pointerOf */.rq)(node)], ['line', line])];
    });
    return (0,document_value/* objectOf */.Xy)(['version', 1], ['origins', new Map(entries)]);
}
/** Runs an emitter on `entry`, and verifies the result. A refusal becomes the one error type, with every finding that led to it. */
function emitFrom(project, general, entry, { to, format = 'json', withOrigins = false, adapt, standsFor = entry }, emit) {
    const { limits, rules } = project.settings;
    const resolver = general.forEntries([entry]);
    const diagnoser = new diagnose/* Diagnoser */.l(project, { resolver });
    try {
        const outputFolder = (0,paths/* folderOf */.yS)(to ?? (0,typed_node/* documentOf */.lM)(entry).path);
        const { value, findings, files, terms } = emit({ resolver, limits, outputFolder, tolerates: (code, path) => rules.severity(code, path) !== 'error' });
        const { registry } = resolver;
        const hasTags = [...files].some((path) => registry.store.content(path).tags);
        const verified = verifyArtifact(entry, value, terms, resolver, outputFolder, hasTags || withOrigins);
        if ('finding' in verified)
            throw new emit_reader/* Refusal */.P_([verified.finding]);
        const allPairs = () => {
            const again = verifyArtifact(entry, value, terms, resolver, outputFolder, true);
            return 'pairs' in again ? again.pairs : [];
        };
        const adapted = adapt?.(value, (0,adapting/* sourceFinder */.gN)(allPairs, standsFor)) ?? { value, findings: [] };
        const { tags, findings: dropped } = carryTags(hasTags ? verified.pairs : [], registry, format);
        const diagnostics = diagnoser.diagnose([...findings, ...dropped, ...adapted.findings]);
        if (diagnostics.some(({ severity }) => severity === 'error'))
            throw (0,base_error/* errorFromDiagnostics */.Bz)(diagnostics);
        return { value: adapted.value, nulls: adapted.nulls, format, files, tags, warnings: diagnostics, ...(withOrigins && { origins: originsDocument(originsOf(verified.pairs), diagnoser) }) };
    }
    catch (error) {
        throw error instanceof emit_reader/* Refusal */.P_ ? (0,base_error/* errorFromDiagnostics */.Bz)(diagnoser.diagnose(error.findings)) : error;
    }
}
/** Pass the same `resolvers` for many artifacts, so that ids are indexed once. */
function makeArtifact(project, entry, options, resolvers = new Map()) {
    const { settings } = project;
    const external = (options.external ?? []).map((prefix) => (0,config_settings/* externalPrefix */.eX)(prefix, settings.rootUri));
    const resolver = (0,collections/* remember */.kY)(resolvers, external.join('\0'), () => project.exactResolver({ external: [...settings.external, ...external] }));
    const node = (0,workspace_entry/* nodeOfEntry */.Sq)(project, resolver, entry);
    const { path } = (0,typed_node/* documentOf */.lM)(node);
    const content = resolver.registry.store.content(path);
    const profile = options.mode === 'inline' ? options.for : undefined;
    if (profile && options.withOrigins)
        throw (0,base_error/* usageError */.Wp)('A profile reshapes the schema, so its origins are not known.', 'Leave out one of the two.');
    const adapt = profile ? (0,adapting/* fittingTo */.Lb)(profile, options) : options.as === undefined ? (0,adapting/* misreadingWarning */.Uh)(node) : undefined;
    const format = options.format ?? (0,document_content/* formatOf */.be)(options.to ?? '') ?? (content.format === 'yaml' ? 'yaml' : 'json');
    return emitFrom(project, resolver, node, { ...options, format, adapt }, (context) => {
        if (content.roots.length > 1 && !node.parent) {
            const message = `The file holds ${content.roots.length} YAML documents, and an artifact is one.`;
            throw (0,emit_reader/* refusal */.x5)('cannot-preserve', node, message, 'Split the file, or name a fragment of its first document.');
        }
        if (options.mode === 'inline')
            return (0,inline/* inline */.m)(node, (0,artifact_options/* inlineSettings */.ZK)(options, node), context);
        const { withoutId = false, prune = false, flatten = false, explicitDialects = false, definitionNames } = options;
        const keyOf = (id) => (definitionNames === 'uuid' ? esm_v5(id, esm_v5.URL) : id);
        const asked = { as: (0,artifact_options/* dialectAskedFor */.w6)(options, node), namesByTitle: options.componentNames === 'title' };
        return bundle(node, { withoutId, prune, flatten, explicitDialects, keyOf, ...asked }, context);
    });
}


/***/ })

};
;