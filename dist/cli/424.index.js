"use strict";
exports.id = 424;
exports.ids = [424];
exports.modules = {

/***/ 1111:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ TextSink)
/* harmony export */ });
/** Enough to keep joining cheap, and few enough for the pieces to die young. */
const PIECES_PER_CHUNK = 4096;
/** Collects a long text. Appending to one string would keep every piece alive until the end. */
class TextSink {
    chunks = [];
    pieces = [];
    add(piece) {
        if (this.pieces.push(piece) < PIECES_PER_CHUNK)
            return;
        this.chunks.push(this.pieces.join(''));
        this.pieces = [];
    }
    text() {
        return [...this.chunks, ...this.pieces].join('');
    }
}


/***/ }),

/***/ 9544:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ writeJson),
/* harmony export */   U: () => (/* binding */ escapeControls)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7092);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6113);
/* harmony import */ var _plain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7538);
/* harmony import */ var _text_sink_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1111);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9691);





function digitsOf(number) {
    if ((0,_plain_js__WEBPACK_IMPORTED_MODULE_1__/* .isFiniteNumber */ .Bf)(number))
        return number.text;
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .SchemaRefError */ .X2('cannot-preserve', `JSON cannot express the YAML number ${number.text}.`, {
        hint: 'Write the artifact as YAML, or quote the value in the source.',
    });
}
/* eslint-disable-next-line no-control-regex -- these need an escape */
const NEEDS_ESCAPE = /[\u0000-\u001f"\\\u007f-\u009f\ud800-\udfff]/;
function quoted(text) {
    return NEEDS_ESCAPE.test(text) ? escapeControls(JSON.stringify(text)) : `"${text}"`;
}
/** `lead` is all that comes before the value since the last one. */
function write(value, lead, newline, sink) {
    if (typeof value === 'string')
        return sink.add(lead + quoted(value));
    if (!(0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isContainer */ .u_)(value))
        return sink.add(lead + (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .ExactNumber */ .fh ? digitsOf(value) : String(value)));
    const isList = Array.isArray(value);
    const inner = `${newline}  `;
    const separator = `,${inner}`;
    let before = lead + (isList ? '[' : '{') + inner;
    value.forEach((item, key) => {
        write(item, typeof key === 'string' ? `${before}${quoted(key)}: ` : before, inner, sink);
        before = separator;
    });
    sink.add(before === separator ? newline + (isList ? ']' : '}') : lead + (isList ? '[]' : '{}'));
}
/** JSON allows these control characters raw, but a terminal would obey them. */
function escapeControls(json) {
    return json.replace(/[\u007f-\u009f]/g, _encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .unicodeEscape */ .RT);
}
function writeJson(value) {
    const sink = new _text_sink_js__WEBPACK_IMPORTED_MODULE_4__/* .TextSink */ .n();
    write(value, '', '\n', sink);
    sink.add('\n');
    return sink.text();
}


/***/ }),

/***/ 6947:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ claimsOfSchema),
/* harmony export */   r: () => (/* binding */ isBookkeeping)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1835);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9691);
/* harmony import */ var _resolve_resolver_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7223);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(764);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2212);
// What a schema says, in one form for all dialects and however it is spread over `$ref` and `allOf`.





const BOUNDS = { minimum: 'exclusiveMinimum', maximum: 'exclusiveMaximum' };
const BY_NAME = {
    properties: 'property',
    patternProperties: 'pattern',
    dependencies: 'dependent',
    dependentSchemas: 'dependent',
    dependentRequired: 'dependent',
};
/** What names a schema or stores others, and says nothing about data. */
function isBookkeeping({ type, value }, key) {
    if (key === 'id')
        return typeof (0,_document_value_js__WEBPACK_IMPORTED_MODULE_3__/* .member */ .Dc)(value, key) === 'string';
    return (/^\$(?:id|schema|anchor|dynamicAnchor|recursiveAnchor|vocabulary)$/.test(key) ||
        type.dialect.schema.fields.get(key)?.role === 'store');
}
function made(like, value, type = like.type.dialect.data) {
    return { ...like, value, type };
}
function typeClaims(node, isNullable, { splitsTypes }, dialect) {
    const names = [node.value].flat();
    if (!names.every((name) => typeof name === 'string'))
        return [['type', node]];
    const all = new Set([...names, ...(isNullable && typeof node.value === 'string' ? ['null'] : [])]);
    const others = [...all].filter((name) => name !== 'null');
    if (others.length === 0)
        return [['enum', made(node, [null])]];
    if (others.length === 1 || !splitsTypes || dialect.constraints.has('nullable'))
        return [[`type ${[...all].sort().join()}`]];
    const alternatives = others.map((name) => (0,_document_value_js__WEBPACK_IMPORTED_MODULE_3__/* .objectOf */ .Xy)(['type', [name, ...(all.has('null') ? ['null'] : [])]]));
    return [['anyOf', made(node, alternatives, dialect.schema)]];
}
/** What one keyword claims. `members` are those of its schema that count. */
function constraintClaims(node, members, side, dialect) {
    const { key, value } = node;
    const namesIn = (keyword) => JSON.stringify([...(0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .membersOfMap */ .zL)(members.get(keyword), side.resolver).keys()].sort());
    const tuple = [members.get('prefixItems'), members.get('items')].find((each) => Array.isArray(each?.value));
    if (Object.hasOwn(BY_NAME, key) && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(value))
        return Array.from((0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .membersOfMap */ .zL)(node, side.resolver), ([name, each]) => [`${BY_NAME[key]} ${name}`, each]);
    if (Object.hasOwn(BOUNDS, key))
        return [[members.get(BOUNDS[key] ?? '')?.value === true ? (BOUNDS[key] ?? '') : key, node]];
    if (node === tuple)
        return (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)(node).map((each) => [`item ${each.key}`, each]);
    switch (key) {
        case 'exclusiveMinimum':
        case 'exclusiveMaximum':
            return typeof value === 'boolean' ? [] : [[key, node]];
        case 'type':
            return typeClaims(node, members.get('nullable')?.value === true, side, dialect);
        case 'const':
            return [['enum', made(node, [value])]];
        case 'required':
            return Array.isArray(value) ? value.map((name) => [`required ${String(name)}`]) : [[key, node]];
        case 'additionalProperties':
            return [[`properties beyond ${namesIn('properties')} ${namesIn('patternProperties')}`, node]];
        case 'additionalItems':
        case 'items':
            return key === 'items' || tuple ? [[`items from ${(0,_document_value_js__WEBPACK_IMPORTED_MODULE_3__/* .keysOf */ .YD)(tuple?.value ?? null).length}`, node]] : [];
        case 'then':
        case 'else':
            return members.has('if') ? [[key, node]] : [];
        case 'contains':
            return [
                [`contains ${String(members.get('minContains')?.value)} to ${String(members.get('maxContains')?.value)}`, node],
            ];
        case 'nullable':
        case 'minContains':
        case 'maxContains':
            return [];
        default:
            return [[key, node]];
    }
}
/** The claims of `schema` and of all that applies with it. `mostCuts` is how many cut references to pass. */
function claimsOfSchema(schema, outer, side, mostCuts, seesUnevaluated = true) {
    const claims = [];
    const parts = [{ node: schema, anchors: outer, cutsLeft: mostCuts }];
    const visited = new Map();
    for (const part of parts) {
        const { node, cutsLeft } = part;
        const anchors = side.within(part.anchors, node);
        const earlier = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(visited, node.value, () => []);
        if (earlier.some((each) => each.anchors === anchors && each.node.type === node.type && each.cutsLeft >= cutsLeft))
            continue;
        earlier.push({ ...part, anchors });
        const add = (claim) => claims.push({ anchors, isOwn: node === schema, ...claim });
        if (node.value === false)
            add({ subject: 'not', node: made(node, true, node.type.dialect.schema) });
        else if (node.value !== true && !(0,_document_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(node.value))
            add({ subject: 'value', node: made(node, node.value) });
        const dialect = side.dialectOf(node);
        const { conjunction, siblings, dynamicRef } = dialect.rules;
        const hidesConstraints = siblings === 'ignore' && !side.appliesSiblings && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_3__/* .stringMember */ .sk)(node.value, '$ref') !== undefined;
        const constraints = new Map();
        for (const key of (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(node).keys()) {
            const child = isBookkeeping(node, key) || side.leavesOut(key) ? undefined : side.member(node, key);
            if (!child)
                continue;
            if (key === '$ref' || key === dynamicRef) {
                const target = side.targetOf(node, key, anchors);
                const left = cutsLeft - Number(side.cuts.has(node.value));
                if (!target)
                    add({ subject: 'outside', outside: { holder: node, key } });
                else if (left >= 0)
                    parts.push({ node: target, anchors, cutsLeft: left });
            }
            else if (!dialect.constraints.has(key) || key === 'contentSchema')
                add({ subject: key, node: child, isAnnotation: true });
            else if (!hidesConstraints)
                constraints.set(key, child);
        }
        for (const [key, child] of constraints) {
            if (key === conjunction) {
                const list = key === 'extends' && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(child.value) ? [child] : (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .membersOfMap */ .zL)(child, side.resolver).values();
                for (const each of list)
                    parts.push({ node: each, anchors, cutsLeft });
            }
            else if (key.startsWith('unevaluated')) {
                // It sees what its own schema applies, and nothing of what stands around that.
                const seen = seesUnevaluated
                    ? claimsOfSchema(node, anchors, side, cutsLeft, false).map(({ subject }) => subject)
                    : [];
                const evaluated = seen.filter((subject) => /^(?:property|pattern|item|items|properties) /.test(subject));
                add({ subject: `${key} after ${[...new Set(evaluated)].sort().join()}`, node: child });
            }
            else
                for (const [subject, each] of constraintClaims(child, constraints, side, dialect))
                    add({ subject, ...(each && { node: each }) });
        }
    }
    return claims;
}


/***/ }),

/***/ 3475:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Mismatch),
/* harmony export */   U: () => (/* binding */ Comparison)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1835);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9691);
/* harmony import */ var _resolve_resolver_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7223);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(764);
// Walks an artifact beside its sources, as a list of pairs that must mean the same. A pair that comes up again is taken
// to hold, so recursion ends; and there is no recursion along references, so chains can be of any length.




/** Not an `Error`, whose stack trace would make each trial slow. */
class Mismatch {
    pair;
    fault;
    constructor(pair, 
    /** What the artifact does, as the end of a sentence. */
    fault) {
        this.pair = pair;
        this.fault = fault;
    }
}
class Comparison {
    setting;
    step;
    /** When exhaustive, every pair that held. */
    pairs = [];
    pending = [];
    seen = new Map();
    /** The lists of `seen` that have grown, so that a failed trial can be taken back. */
    assumed = [];
    entered = new Map();
    constructor(setting, step) {
        this.setting = setting;
        this.step = step;
    }
    expect(pair) {
        const { source, copy } = pair;
        const isPlainlySame = source.value === copy.value &&
            !(0,_document_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isContainer */ .u_)(source.value) &&
            !source.type.selectsByName &&
            !this.setting.isExhaustive;
        if (!isPlainlySame)
            this.pending.push(pair);
    }
    /** The first mismatch that `pair` leads to. If there is one, nothing that it assumed is kept. */
    mismatchIn(pair) {
        const [outer, assumed, pairs] = [this.pending, this.assumed.length, this.pairs.length];
        this.pending = [pair];
        try {
            for (let next; (next = this.pending.pop());) {
                if (this.setting.isExhaustive)
                    this.pairs.push(next);
                this.step(next, this);
            }
            return undefined;
        }
        catch (thrown) {
            if (!(thrown instanceof Mismatch))
                throw thrown;
            for (const list of this.assumed.splice(assumed))
                list.pop();
            this.pairs.length = pairs;
            return thrown;
        }
        finally {
            this.pending = outer;
        }
    }
    /** Whether this is the first time that the pair comes up. */
    isNew(pair) {
        const { source, copy, anchors, settled } = pair;
        const position = this.setting.isExhaustive ? (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .pointerOf */ .rq)(copy) : copy.value;
        const known = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.seen, source.value, () => new Map()), position, () => []);
        const isSame = (other) => other.source.type === source.type &&
            other.anchors === anchors &&
            [...(other.settled ?? [])].every((key) => settled?.has(key));
        if (known.some(isSame))
            return false;
        known.push(pair);
        this.assumed.push(known);
        return true;
    }
    /** The anchors that are in force at `node`. */
    within(anchors, { resource }) {
        if (resource.dynamicAnchors.size === 0 || this.setting.terms.form === 'compound')
            return anchors;
        const adds = [...resource.dynamicAnchors.keys()].some((name) => !anchors.has(name));
        return adds
            ? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.entered, anchors, () => new Map()), resource, () => new Map([...resource.dynamicAnchors, ...anchors]))
            : anchors;
    }
    sourceMember(node, key) {
        const child = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .memberOf */ .C5)(node, key);
        const type = child?.type.kind === 'unknown' && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isContainer */ .u_)(child.value)
            ? this.setting.targetTypes.get(child.value)
            : undefined;
        return child && type ? { ...child, type } : child;
    }
    /** The dialect that a schema of the sources is written in. */
    dialectOfSource({ type, resource }) {
        const { entry, terms } = this.setting;
        return (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .isApiRoot */ .jm)(entry) && type.dialect === entry.type.dialect && !resource.index.declared
            ? terms.dialect
            : type.dialect;
    }
    dialectOfCopy({ type }) {
        const { form, dialect } = this.setting.terms;
        return form === 'compound' ? type.dialect : dialect;
    }
}


/***/ }),

/***/ 2212:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gy: () => (/* binding */ compareDiscriminator),
/* harmony export */   Mv: () => (/* binding */ compareElementNames),
/* harmony export */   zL: () => (/* binding */ membersOfMap),
/* harmony export */   z_: () => (/* binding */ compareRequirement)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1835);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5702);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9691);
/* harmony import */ var _resolve_describe_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(272);
/* harmony import */ var _resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5244);
/* harmony import */ var _resolve_resolver_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7223);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(764);
/* harmony import */ var _comparison_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3475);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8328);
// What is used by name must select the same thing in the artifact.









/** What `node` stands for, if it is a reference. */
function behind(node, resolver) {
    const passed = new Set();
    let at = node;
    for (let text; (text = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .stringMember */ .sk)(at.value, '$ref')) !== undefined && !passed.has(at.value);) {
        passed.add(at.value);
        const outcome = resolver.resolve({ holder: at, key: '$ref', kind: 'ref', text });
        if (outcome.status === 'found')
            at = outcome.target;
    }
    return at;
}
/** The members of a map, with those of whatever it includes. Its own come last, and so win. */
function membersOfMap(node, resolver) {
    const layers = new Map();
    for (let at = node; at && !layers.has(at.value);) {
        layers.set(at.value, at);
        const text = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .stringMember */ .sk)(at.value, '$ref');
        const outcome = text === undefined ? undefined : resolver.resolve({ holder: at, key: '$ref', kind: 'ref', text });
        at = outcome?.status === 'found' ? outcome.target : undefined;
    }
    const members = [...layers.values()].reverse().flatMap(_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .childrenOf */ .LU);
    return new Map(members.filter(({ key, value }) => key !== '$ref' || typeof value !== 'string').map((each) => [each.key, each]));
}
const sections = new WeakMap();
function sectionOfDocument(root, path, resolver) {
    const read = () => path.reduce((members, key) => membersOfMap(members.get(key), resolver), membersOfMap(root, resolver));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(sections, root, () => new Map()), path.join('/'), read);
}
function schemesOf(root, resolver) {
    return sectionOfDocument(root, root.type.fields.has('securityDefinitions') ? ['securityDefinitions'] : ['components', 'securitySchemes'], resolver);
}
function schemasOf(root, resolver) {
    const { section } = root.resource.index.dialect.schema;
    return section ? sectionOfDocument(root, section, resolver) : new Map();
}
function compareRequirement(pair, comparison) {
    const { entry, resolver, stranger } = comparison.setting;
    const [required, copied] = [(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .childrenOf */ .LU)(pair.source), (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .childrenOf */ .LU)(pair.copy)];
    if (required.length !== copied.length)
        throw new _comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .Mismatch */ .D(pair, 'requires another number of schemes here');
    required.forEach((scopes, at) => {
        const copy = copied[at] ?? pair.copy;
        comparison.expect({ source: scopes, copy, anchors: pair.anchors });
        const reference = (0,_references_js__WEBPACK_IMPORTED_MODULE_5__/* .sourceReference */ .V4)(pair.source, comparison, scopes.key);
        const named = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isApiRoot */ .jm)(entry)
            ? (schemesOf(entry, resolver).get(scopes.key) ??
                schemesOf(pair.source.resource.index.root, resolver).get(scopes.key))
            : undefined;
        const scheme = (reference && (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .foundTarget */ .Gb)(reference)) ?? named;
        if (!scheme) {
            if (reference ? (0,_references_js__WEBPACK_IMPORTED_MODULE_5__/* .namesSameOutside */ .OG)(reference, pair.copy, copy.key, comparison) : copy.key === scopes.key)
                return;
            throw new _comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .Mismatch */ .D(pair, `requires ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(copy.key)} in place of ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(scopes.key)}`);
        }
        const selected = schemesOf(stranger.root, stranger.resolver).get(copy.key) ??
            (copy.key.startsWith('#/') ? (0,_references_js__WEBPACK_IMPORTED_MODULE_5__/* .copyTarget */ .nx)(pair.copy, copy.key, comparison, 'security') : undefined);
        if (!selected)
            throw new _comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .Mismatch */ .D(pair, `lacks the security scheme ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(scopes.key)}`);
        comparison.expect({ source: scheme, copy: selected, anchors: pair.anchors, followed: 'both' });
    });
}
const aliases = new WeakMap();
/** The name that its own document gives a schema, or else the entry. */
function nameOfSchema(node, { setting: { entry, resolver } }) {
    if (schemasOf(node.resource.index.root, resolver).get(node.key)?.value === node.value)
        return node.key;
    const byTarget = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(aliases, entry, () => {
        const targets = [...schemasOf(entry, resolver)].reverse().flatMap(([name, each]) => {
            const [reference] = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .objectAt */ .lJ)(each).size === 1 ? resolver.referencesAt(each) : [];
            const target = reference && (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .foundTarget */ .Gb)(reference);
            return [each, ...(target && (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .documentOf */ .lM)(target) !== (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .documentOf */ .lM)(entry) ? [target] : [])].map(({ value }) => [value, name]);
        });
        return new Map(targets);
    });
    return (0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(node.value) ? byTarget.get(node.value) : undefined;
}
const families = new WeakMap();
/** For each schema, those of `named` that extend it through `allOf`, however far down. */
function descendantsAmong(named, resolver) {
    const descendants = new Map();
    for (const [name, node] of named) {
        const first = behind(node, resolver);
        const line = new Map([[first.value, first]]);
        for (const ancestor of line.values()) {
            for (const parent of (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .childrenOf */ .LU)((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .memberOf */ .C5)(ancestor, 'allOf')).map((part) => behind(part, resolver))) {
                if (!line.has(parent.value) && (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .objectAt */ .lJ)(parent).has('discriminator'))
                    (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(descendants, parent.value, () => new Map()).set(name, node);
                line.set(parent.value, line.get(parent.value) ?? parent);
            }
        }
    }
    return descendants;
}
/** The values that select a schema without a mapping. Where only a file's name could, there is none. */
function impliedValues(schema, comparison) {
    const { entry, resolver } = comparison.setting;
    const { root } = schema.resource.index;
    const heirsIn = (holder, list) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(families, comparison, () => new Map()), holder.value, () => descendantsAmong(list(), resolver)).get(schema.value) ?? [];
    const { parent } = schema;
    const asSchemas = (holder) => new Map((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .childrenOf */ .LU)(holder).map((each) => [each.key, each.type.kind === 'schema' ? each : { ...each, type: schema.type }]));
    const isInModels = parent && !(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isApiRoot */ .jm)(root) && (parent.type.kind === 'unknown' || (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isDefinitionMap */ .Gd)(parent));
    const named = new Map([
        ...(isInModels ? heirsIn(parent, () => asSchemas(parent)) : heirsIn(root, () => schemasOf(root, resolver))),
        ...heirsIn(entry, () => schemasOf(entry, resolver)),
    ]);
    const unnamed = [];
    for (const alternative of ['anyOf', 'oneOf'].flatMap((key) => (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .childrenOf */ .LU)((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .memberOf */ .C5)(schema, key))).reverse()) {
        const reference = (0,_references_js__WEBPACK_IMPORTED_MODULE_5__/* .sourceReference */ .V4)(alternative, comparison);
        const target = reference && (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .foundTarget */ .Gb)(reference);
        const name = target && nameOfSchema(target, comparison);
        if (target && name !== undefined)
            named.set(name, target);
        else if (target)
            unnamed.push(target);
    }
    return { named, unnamed };
}
/** `pair` holds the two discriminators, in either form. */
function compareDiscriminator(pair, comparison) {
    const { entry, resolver, stranger, terms } = comparison.setting;
    const { anchors } = pair;
    const [source, copy] = [behind(pair.source, resolver), behind(pair.copy, stranger.resolver)];
    const propertyOf = ({ value }) => ((0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(value) ? value.get('propertyName') : value);
    if (!(0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .equal */ .LC)(propertyOf(source), propertyOf(copy)))
        throw new _comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .Mismatch */ .D(pair, 'discriminates by another property');
    const [own, wanted] = [source.resource.index.dialect.discriminatorForm, entry.type.dialect.discriminatorForm];
    if ((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isApiRoot */ .jm)(entry) && own && wanted && own !== wanted && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(copy.value) !== (wanted === 'object'))
        throw new _comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .Mismatch */ .D(pair, 'writes this discriminator in the form of another format');
    // An inlined schema has nothing for a mapping to point at.
    if (terms.form === 'inlined' && !(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isApiRoot */ .jm)(entry))
        return;
    const mapping = membersOfMap((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .memberOf */ .C5)(source, 'mapping'), resolver);
    const copied = membersOfMap((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .memberOf */ .C5)(copy, 'mapping'), stranger.resolver);
    const written = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .memberOf */ .C5)(copy, 'mapping');
    if (written && (0,_references_js__WEBPACK_IMPORTED_MODULE_5__/* .copyOutcome */ .SE)(written, '$ref', comparison) && mapping.size > 0)
        throw new _comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .Mismatch */ .D(pair, 'has a reference in place of this mapping');
    const selectedBy = (value) => {
        const holder = copied.get(value)?.parent;
        return holder
            ? (0,_references_js__WEBPACK_IMPORTED_MODULE_5__/* .copyTarget */ .nx)({ ...holder, type: entry.type.dialect.schema }, value, comparison, 'mapping')
            : schemasOf(stranger.root, stranger.resolver).get(value);
    };
    const expectSelected = (value, target) => {
        const selected = selectedBy(value);
        if (!selected)
            throw new _comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .Mismatch */ .D(pair, `selects no schema for the value ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(value)}`);
        comparison.expect({ source: target, copy: selected, anchors, followed: 'both' });
    };
    const mapped = new Set();
    for (const [value, node] of mapping) {
        const reference = node.parent && (0,_references_js__WEBPACK_IMPORTED_MODULE_5__/* .sourceReference */ .V4)(node.parent, comparison, value);
        const target = reference && (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .foundTarget */ .Gb)(reference);
        const text = copied.get(value)?.value;
        if (target)
            mapped.add(target.value);
        if (target)
            expectSelected(value, target);
        else if (reference
            ? !(0,_references_js__WEBPACK_IMPORTED_MODULE_5__/* .namesSameOutside */ .OG)(reference, copy, typeof text === 'string' ? text : undefined, comparison)
            : !(0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .equal */ .LC)(node.value, text))
            throw new _comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .Mismatch */ .D(pair, `maps the value ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(value)} to something else`);
    }
    for (const [key, own] of membersOfMap(source, resolver)) {
        const other = /^(?:propertyName|mapping|defaultMapping)$/.test(key) || terms.drop.has(key) ? own : (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .memberOf */ .C5)(copy, key);
        if (!other)
            throw new _comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .Mismatch */ .D(pair, `loses ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(key)}`);
        if (other !== own)
            comparison.expect({ source: own, copy: other, anchors });
    }
    const fallback = (0,_references_js__WEBPACK_IMPORTED_MODULE_5__/* .sourceReference */ .V4)(source, comparison, 'defaultMapping');
    if (fallback)
        (0,_references_js__WEBPACK_IMPORTED_MODULE_5__/* .compareReference */ .ZC)({ ...pair, source, copy }, fallback, comparison);
    if (!(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isApiRoot */ .jm)(entry) || pair.source.parent?.type.kind !== 'schema')
        return;
    const { named, unnamed } = impliedValues(pair.source.parent, comparison);
    for (const [value, target] of named)
        if (!mapping.has(value) && !mapped.has(target.value))
            expectSelected(value, target);
    for (const value of copied.keys()) {
        if (mapping.has(value) || named.has(value))
            continue;
        const selected = selectedBy(value);
        const likeliest = [...unnamed].sort((a, b) => Number((0,_resolve_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .showNode */ .UF)(b).includes(value)) - Number((0,_resolve_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .showNode */ .UF)(a).includes(value)));
        if (!selected ||
            !likeliest.some((target) => !comparison.mismatchIn({ source: target, copy: selected, anchors, followed: 'both' })))
            throw new _comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .Mismatch */ .D(pair, `invents the discriminator value ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(value)}`);
    }
}
/** The name of the element that a schema describes: its `xml.name`, or else that of the component that it refers to. */
function elementName(node, resolver, nameOf) {
    const text = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .stringMember */ .sk)(node.value, '$ref');
    const outcome = text === undefined ? undefined : resolver.resolve({ holder: node, key: '$ref', kind: 'ref', text });
    const stated = (each) => (0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .member */ .Dc)((0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .member */ .Dc)(each.value, 'xml'), 'name');
    return (stated(node) ?? stated(behind(node, resolver)) ?? (outcome?.status === 'found' ? nameOf(outcome.target) : undefined));
}
/** `pair` holds the schemas of an XML body. */
function compareElementNames(pair, comparison) {
    const { resolver, stranger } = comparison.setting;
    const items = [(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .memberOf */ .C5)(pair.source, 'items'), (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .memberOf */ .C5)(pair.copy, 'items')];
    for (const [source, copy] of [[pair.source, pair.copy], items]) {
        const name = source && !(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .objectAt */ .lJ)(source).has('xml')
            ? elementName(source, resolver, (target) => nameOfSchema(target, comparison))
            : undefined;
        if (name === undefined || !copy || name === elementName(copy, stranger.resolver, ({ key }) => key))
            continue;
        throw new _comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .Mismatch */ .D(pair, `no longer names the XML element ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(String(name))}`);
    }
}


/***/ }),

/***/ 8328:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OG: () => (/* binding */ namesSameOutside),
/* harmony export */   SE: () => (/* binding */ copyOutcome),
/* harmony export */   V4: () => (/* binding */ sourceReference),
/* harmony export */   W4: () => (/* binding */ requireRightKind),
/* harmony export */   ZC: () => (/* binding */ compareReference),
/* harmony export */   a3: () => (/* binding */ boundTarget),
/* harmony export */   iS: () => (/* binding */ requireOwnMessages),
/* harmony export */   nx: () => (/* binding */ copyTarget),
/* harmony export */   oO: () => (/* binding */ leadsToSamePlace)
/* harmony export */ });
/* unused harmony export requireSamePosition */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1835);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5702);
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8771);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1116);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9691);
/* harmony import */ var _resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5244);
/* harmony import */ var _resolve_traversal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6423);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(764);
/* harmony import */ var _comparison_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3475);
// Following one reference, on either side.









function sourceReference(node, { setting }, key = '$ref') {
    if ((0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(node.value, key) === undefined)
        return undefined;
    return setting.resolver.referencesAt(node).find((reference) => reference.key === key && reference.kind !== 'example');
}
function copyOutcome(holder, key, { setting }, kind = 'ref') {
    const text = kind === 'security' ? key : (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .stringMember */ .sk)(holder.value, key);
    return text === undefined ? undefined : setting.stranger.resolver.resolve({ holder, key, kind, text });
}
function copyTarget(holder, key, comparison, kind) {
    const outcome = copyOutcome(holder, key, comparison, kind);
    return outcome?.status === 'found' ? outcome.target : undefined;
}
/** Where a dynamic reference leads under these anchors; any other leads to its target. */
function boundTarget(reference, anchors) {
    const { outcome, kind, key } = reference;
    if (outcome.status !== 'found')
        return undefined;
    const name = kind !== 'dynamic' ? undefined : key === '$recursiveRef' ? '' : (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_6__/* .percentDecode */ .YZ)((0,_document_uri_js__WEBPACK_IMPORTED_MODULE_0__/* .splitFragment */ .HS)((0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(reference))[1]);
    const isDynamic = name !== undefined && outcome.resource.dynamicAnchors.get(name)?.value === outcome.target.value;
    return (isDynamic ? anchors.get(name) : undefined) ?? outcome.target;
}
/** Whether `text`, written in the artifact at `holder`, names what a reference that is left as it is named. */
function namesSameOutside(reference, holder, text, { setting }) {
    const { outcome } = reference;
    if (text === undefined || outcome.status !== 'external')
        return text === reference.text;
    const [address, fragment] = (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_0__/* .splitFragment */ .HS)(text);
    const bases = [...holder.resource.bases, setting.stranger.uri];
    return (fragment === (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_0__/* .splitFragment */ .HS)((0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(reference))[1] && bases.some((base) => (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveUri */ .Hi)(address, base) === outcome.uri));
}
/** In an API document, a target must stand in the section for its kind, unless it did not in the sources either. */
function requireRightKind(pair, sourceTarget, target, { setting }) {
    if (!(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isApiRoot */ .jm)(setting.entry) || (sourceTarget && (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .documentOf */ .lM)(sourceTarget) === (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .documentOf */ .lM)(setting.entry)))
        return;
    const wanted = (sourceTarget ?? pair.source).type;
    const { parent } = target;
    const stored = parent && (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isDefinitionMap */ .Gd)(parent) ? parent.type.rest.type : undefined;
    if (!stored || wanted.kind === 'unknown' || wanted.kind === 'example')
        return;
    const isRight = wanted.isForeignFormat
        ? stored.kind !== 'schema'
        : stored.section?.at(-1) === wanted.section?.at(-1) || (stored.kind === 'schema' && wanted.kind === 'schema');
    // The entry itself may file it there.
    const filed = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .nodeAt */ .oB)(setting.entry, (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .tokensOf */ .k8)(target));
    if (!isRight && !filed)
        throw new _comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .Mismatch */ .D(pair, `stores the target of this reference under ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(parent?.key ?? '')}, which is for another kind`);
}
/** How many references of the artifact lead to each value. */
function timesUsed(value, comparison) {
    const { root, resolver } = comparison.setting.stranger;
    const counts = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .remember */ .kY)(useCounts, comparison, () => {
        const found = new Map();
        const onReference = (reference) => {
            const target = (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .foundTarget */ .Gb)(reference)?.value;
            if (reference.kind === 'ref' && !reference.holder.type.pinned)
                found.set(target, (found.get(target) ?? 0) + 1);
        };
        new _resolve_traversal_js__WEBPACK_IMPORTED_MODULE_2__/* .Traversal */ .x(resolver, { onReference }).run([root]);
        return found;
    });
    return counts.get(value) ?? 0;
}
const useCounts = new WeakMap();
/** A reference that names a position in the entry must name that position, or the one definition that stands there. */
function requireSamePosition(pair, reference, target, comparison) {
    const { entry, stranger } = comparison.setting;
    const { outcome } = reference;
    if (outcome.status !== 'found' || !(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isApiRoot */ .jm)(entry) || (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .documentOf */ .lM)(outcome.resource.root) !== (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .documentOf */ .lM)(entry))
        return;
    const [, fragment] = (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_0__/* .splitFragment */ .HS)((0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(reference));
    const pointer = (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_6__/* .percentDecode */ .YZ)(fragment) ?? fragment;
    if ((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .pointerOf */ .rq)(target) === pointer || (pointer.startsWith('/components/') && (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .tokensOf */ .k8)(target)[0] === 'components'))
        return;
    const there = stranger.resolver.resolve({ holder: stranger.root, key: '$ref', kind: 'ref', text: `#${fragment}` });
    const [section = '', kind = '', name = ''] = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .tokensOf */ .k8)(target);
    const definition = section === 'components' ? (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .valueAt */ .fK)(stranger.root.value, [section, kind, name]) : undefined;
    if (there.status === 'found' &&
        there.target.value === target.value &&
        definition !== undefined &&
        timesUsed(definition, comparison) === 1)
        return;
    throw new _comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .Mismatch */ .D(pair, `names #${(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .pointerOf */ .rq)(target)} where the sources name #${pointer}`);
}
/** The messages of an AsyncAPI operation must stay those of its channel. */
function requireOwnMessages(pair) {
    const areOwn = ({ value }) => {
        const [channel, messages] = [(0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .stringMember */ .sk)((0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(value, 'channel'), '$ref'), (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(value, 'messages')];
        return (channel !== undefined &&
            Array.isArray(messages) &&
            messages.every((each) => (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .stringMember */ .sk)(each, '$ref')?.startsWith(`${channel}${channel.includes('#') ? '' : '#'}/messages/`)));
    };
    const isWired = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .stringMember */ .sk)((0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(pair.copy.value, 'channel'), '$ref') !== undefined;
    if (isWired && areOwn(pair.source) && !areOwn(pair.copy))
        throw new _comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .Mismatch */ .D(pair, "gives this operation another channel's messages");
}
/** A URL that is not followed must lead to the same place from where the artifact is saved. */
function leadsToSamePlace(pair, key, { setting }) {
    const [before, after] = [(0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .stringMember */ .sk)(pair.source.value, key), (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .stringMember */ .sk)(pair.copy.value, key)];
    if (before === undefined || after === undefined)
        return (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .equal */ .LC)((0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(pair.source.value, key), (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(pair.copy.value, key));
    if (/^(?:[a-z][a-z\d+.-]*:|\/|#|$)/i.test(before) && before === after)
        return true;
    const { root, document, dialect } = pair.source.resource.index;
    const hasSelf = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isApiRoot */ .jm)(root) && dialect.selfKeyword !== undefined && root.resource.id !== undefined;
    const bases = hasSelf ? root.resource.ids : document.names;
    const [address, fragment] = (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_0__/* .splitFragment */ .HS)(after);
    const { stranger } = setting;
    const base = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isApiRoot */ .jm)(stranger.root) ? (stranger.root.resource.ids[0] ?? stranger.uri) : stranger.uri;
    const uri = (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveUri */ .Hi)(address, base);
    const [written, writtenFragment] = (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_0__/* .splitFragment */ .HS)(before);
    return fragment === writtenFragment && bases.some((each) => (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveUri */ .Hi)(written, each) === uri);
}
/** For a reference that the artifact must keep under the same key. */
function compareReference(pair, reference, comparison) {
    const { key, kind, holder } = reference;
    const source = boundTarget(reference, pair.anchors);
    if (!source) {
        if (namesSameOutside(reference, pair.copy, (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .stringMember */ .sk)(pair.copy.value, key), comparison))
            return;
        throw new _comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .Mismatch */ .D(pair, `no longer refers to ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)((0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(reference))}`);
    }
    const copy = copyTarget(pair.copy, key, comparison, kind === 'mapping' ? kind : 'ref');
    if (!copy)
        throw new _comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .Mismatch */ .D(pair, `has a reference that leads nowhere in place of ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)((0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(reference))}`);
    if (kind === 'operation' || holder.type.pinned)
        requireSamePosition(pair, reference, copy, comparison);
    else
        requireRightKind(pair, source, copy, comparison);
    comparison.expect({ source, copy, anchors: pair.anchors, isOpen: pair.isOpen, followed: 'both' });
    // A compound document holds each file whole.
    const [file, resource] = [source.resource.index.root, copy.resource.root];
    if (comparison.setting.terms.form === 'compound' &&
        resource.parent &&
        source.resource === file.resource &&
        source !== file)
        comparison.expect({ source: file, copy: resource, anchors: pair.anchors, followed: 'both' });
}


/***/ })

};
;