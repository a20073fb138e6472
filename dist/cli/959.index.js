"use strict";
exports.id = 959;
exports.ids = [959];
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
function write(value, lead, newline, sink) {
    if (!(0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isContainer */ .u_)(value) || !isBlock(value))
        return sink.add(lead + scalar(value, newline));
    const inner = `${newline}  `;
    let before = lead;
    value.forEach((item, key) => {
        const name = typeof key === 'string' ? oneLine(key) : undefined;
        const label = name !== undefined && name.length > LONGEST_IMPLICIT_KEY ? `? ${name}${newline}` : name;
        write(item, label === undefined ? `${before}- ` : `${before}${label}:${isBlock(item) ? inner : ' '}`, inner, sink);
        before = newline;
    });
}
function writeYaml(value) {
    if (typeof value === 'string')
        return `${oneLine(value)}\n`;
    const sink = new _text_sink_js__WEBPACK_IMPORTED_MODULE_2__/* .TextSink */ .n();
    write(value, '', '\n', sink);
    sink.add('\n');
    return sink.text();
}


/***/ }),

/***/ 2959:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gH: () => (/* binding */ artifactText),
  jN: () => (/* binding */ makeArtifact)
});

// UNUSED EXPORTS: emitFrom, inlineSettings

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

// EXTERNAL MODULE: ./build/js/base/error.js
var base_error = __webpack_require__(7092);
// EXTERNAL MODULE: ./build/js/config/settings.js + 1 modules
var config_settings = __webpack_require__(5276);
// EXTERNAL MODULE: ./build/js/document/content.js + 4 modules
var document_content = __webpack_require__(7971);
// EXTERNAL MODULE: ./build/js/document/paths.js
var paths = __webpack_require__(2898);
// EXTERNAL MODULE: ./build/js/document/write-json.js
var write_json = __webpack_require__(9544);
// EXTERNAL MODULE: ./build/js/document/write-yaml.js
var write_yaml = __webpack_require__(6681);
// EXTERNAL MODULE: ./build/js/document/uri.js
var document_uri = __webpack_require__(1116);
// EXTERNAL MODULE: ./build/js/resolve/reachable.js
var reachable = __webpack_require__(1698);
// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(1835);
// EXTERNAL MODULE: ./build/js/document/pointer.js
var pointer = __webpack_require__(8771);
// EXTERNAL MODULE: ./build/js/document/value.js
var document_value = __webpack_require__(9691);
// EXTERNAL MODULE: ./build/js/resolve/reference.js
var resolve_reference = __webpack_require__(5244);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __webpack_require__(764);
// EXTERNAL MODULE: ./build/js/resolve/strong-groups.js
var strong_groups = __webpack_require__(8607);
// EXTERNAL MODULE: ./build/js/dialects/schema-rules.js
var schema_rules = __webpack_require__(1455);
;// CONCATENATED MODULE: ./build/js/emit/translate.js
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
    if (from.constraints.has('dependencies') && to.constraints.has('dependentSchemas') && (0,document_value/* isObject */.Gv)(joined)) {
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
                conjoin(schema, (0,document_value/* objectOf */.Xy)(['dependencies', part]), to);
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
        if (flag === undefined)
            continue;
        if (to.rules.booleanSchemas) {
            schema.delete(exclusive);
            if (flag === true && limit !== undefined)
                replaceMember(schema, inclusive, [exclusive, limit]);
        }
        else {
            if (limit !== undefined)
                conjoin(schema, (0,document_value/* objectOf */.Xy)([inclusive, limit]), to);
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
        conjoin(schema, (0,document_value/* objectOf */.Xy)(['enum', [value]]), to);
    return undefined;
};
const nullability = (schema, from, to) => {
    const type = schema.get('type');
    if (from.constraints.has('nullable') && to.rules !== schema_rules/* OPENAPI_20_SCHEMA */.ey) {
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
            conjoin(schema, (0,document_value/* objectOf */.Xy)(['enum', [null]]), to);
        else
            schema.set('enum', [null]);
    }
    else if (alternatives.length === 1) {
        replaceMember(schema, 'type', ['type', only], ...nullable, ...(schema.has('items') ? [] : items(only)));
    }
    else {
        schema.delete('type');
        conjoin(schema, (0,document_value/* objectOf */.Xy)(['anyOf', alternatives.map((name) => (0,document_value/* objectOf */.Xy)(['type', name], ...nullable, ...items(name)))]), to);
    }
    return undefined;
};
/** Draft-03 gives these keywords meanings of its own. */
const draft03 = (schema, from, to) => {
    if (from.rules !== schema_rules/* DRAFT_03 */.E3 && to.rules !== schema_rules/* DRAFT_03 */.E3)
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
    return allows ? (0,document_value/* objectOf */.Xy)() : (0,document_value/* objectOf */.Xy)(['not', (0,document_value/* objectOf */.Xy)()]);
}
/** Only in 2020-12 does `contains` mark items as evaluated. */
function containsDiffers(from, to) {
    return (from.rules === schema_rules/* DRAFT_2020 */.bx) !== (to.rules === schema_rules/* DRAFT_2020 */.bx);
}

;// CONCATENATED MODULE: ./build/js/emit/combine.js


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
                joined.set(inner, inner === key ? item : (holder.get(inner) ?? item));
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
            (0,document_value/* isObject */.Gv)(mine) &&
            (0,document_value/* isObject */.Gv)(theirs) &&
            ![...mine.keys()].some((name) => theirs.has(name))) {
            merged.set(key, new Map([...theirs, ...mine]));
        }
        else if (!rules.assertions.includes(key) || !(0,document_value/* equal */.LC)(mine, theirs))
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
    if (!(0,document_value/* isObject */.Gv)(target))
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
    const part = (0,document_value/* isObject */.Gv)(target) ? new Map([...target].filter(([key]) => !isOverridden(key))) : target;
    const both = new Map(holder);
    replaceMember(both, '$ref', ...(both.has(conjunction) ? [] : [[conjunction, []]]));
    conjoin(both, part, dialect);
    return both;
}
/** For everything but schemas. */
function combineObjects(holder, target, type, mergeAll) {
    if (holder.size === 1 || !(0,document_value/* isObject */.Gv)(target))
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

// EXTERNAL MODULE: ./build/js/resolve/resolver.js
var resolver = __webpack_require__(7223);
;// CONCATENATED MODULE: ./build/js/emit/discriminators.js
// A discriminator knows its alternatives by the names in their references. An artifact that takes a name away, by
// inlining or by renaming, must spell it out as a mapping.




/** `links` are those of the schema at `node`, whose copy has this `discriminator`. */
function impliedMappings(node, discriminator, links) {
    const given = discriminator.get('mapping');
    const mapped = new Set(links.filter(({ holder }) => holder === given).map(({ to }) => to.node.value));
    return links.flatMap(({ reference, to }) => {
        const list = reference.holder.parent;
        const isAlternative = reference.kind === 'ref' && list?.parent?.value === node.value && (list.key === 'oneOf' || list.key === 'anyOf');
        const name = (0,resolver/* impliedName */.A5)((0,resolve_reference/* textOf */.b6)(reference));
        return isAlternative && !mapped.has(to.node.value) && !((0,document_value/* isObject */.Gv)(given) && given.has(name))
            ? [{ discriminator, name, to }]
            : [];
    });
}
function spellOutMappings({ implied }, layout, inlining) {
    const definitions = new Set(layout.definitions.map(({ fragment }) => fragment));
    for (const { discriminator, name, to } of implied) {
        const address = layout.addressOf(to);
        // A name that the author gave in `components` is the right one, whatever the file is called.
        if (!inlining && (!definitions.has(to) || address.at(-1) === name))
            continue;
        const given = discriminator.get('mapping');
        const mapping = (0,document_value/* isObject */.Gv)(given) ? given : (0,document_value/* objectOf */.Xy)();
        if (!mapping.has(name))
            discriminator.set('mapping', mapping.set(name, (0,pointer/* pointerFragment */.E4)(address)));
    }
}

// EXTERNAL MODULE: ./build/js/base/wording.js
var wording = __webpack_require__(5702);
// EXTERNAL MODULE: ./build/js/check/analyze.js + 2 modules
var analyze = __webpack_require__(2604);
// EXTERNAL MODULE: ./build/js/check/cycles.js
var cycles = __webpack_require__(9446);
// EXTERNAL MODULE: ./build/js/check/finding.js
var check_finding = __webpack_require__(3832);
;// CONCATENATED MODULE: ./build/js/emit/dynamic-scope.js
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
        return (0,collections/* remember */.kY)(this.entered, resource, () => {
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
    const name = key === '$recursiveRef' ? '' : (0,pointer/* percentDecode */.YZ)((0,document_uri/* splitFragment */.HS)((0,resolve_reference/* textOf */.b6)(reference))[1]);
    const anchored = name === undefined ? undefined : outcome.resource.dynamicAnchors.get(name);
    return anchored?.value === outcome.target.value ? name : undefined;
}

;// CONCATENATED MODULE: ./build/js/emit/reader.js









/** An artifact cannot be made. At least one of the findings is an error. */
class Refusal extends Error {
    findings;
    constructor(findings) {
        super(findings[0]?.message);
        this.findings = findings;
    }
}
function refusal(code, node, message, hint) {
    return new Refusal([{ code, message, hint, location: { ...(0,check_finding/* locationOfNode */.XE)(node), atKey: true }, severity: 'error' }]);
}
/** Lists are valid under `items` and `dependencies`, and an AsyncAPI payload may be text in another format. */
function leadsToNoSchema(reference) {
    const { type, key, parent } = reference.holder;
    const value = type.kind === 'schema' ? (0,resolve_reference/* foundTarget */.Gb)(reference)?.value : undefined;
    if (value === undefined || (0,document_value/* isObject */.Gv)(value) || typeof value === 'boolean')
        return false;
    if (Array.isArray(value))
        return !['items', 'extends', 'type', 'disallow'].includes(key) && parent?.key !== 'dependencies';
    return !(typeof value === 'string' && type.dialect.family === 'asyncapi');
}
function noSchemaFinding(reference) {
    const message = `${(0,wording/* quote */.hD)((0,resolve_reference/* textOf */.b6)(reference))} stands where a schema belongs, but leads to something that is none.`;
    const hint = 'Point it at an object. A file is read as a schema only if it is JSON or YAML.';
    return {
        code: 'cannot-preserve',
        severity: 'error',
        message,
        hint,
        location: (0,check_finding/* locationOfReference */.i_)(reference),
        reference,
    };
}
/** The emitters' access to the sources. It keeps track of what they read, and of what is wrong with it. */
class Reader {
    context;
    references = [];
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
            this.parts = new Map();
            this.readAsUnknown.clear();
            const result = read();
            if (![...this.readAsUnknown].some((value) => this.typesByTarget.has(value)))
                return result;
        }
    }
    /** Notes that the artifact takes in this part of a file. */
    take(node) {
        const { path } = (0,typed_node/* documentOf */.lM)(node);
        // A document that was made up for the occasion has no path.
        if (path !== '')
            (0,collections/* append */.BC)(this.parts, path, node);
    }
    child(parent, key, value) {
        const node = (0,typed_node/* childOf */.GG)(parent, key, value);
        if (node.type.kind !== 'unknown' || !(0,document_value/* isContainer */.u_)(value))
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
    note(reference) {
        this.references.push(reference);
        const { outcome, kind } = reference;
        if (outcome.status !== 'found' || kind === 'example')
            return;
        const { value, type } = outcome.target;
        if (type.kind !== 'unknown' && (0,document_value/* isContainer */.u_)(value))
            this.typesByTarget.set(value, type);
    }
    /** Throws if anything that was read stands in the way; otherwise returns the warnings. */
    verify() {
        const { resolver, tolerates } = this.context;
        const { registry } = resolver;
        const findings = [];
        const unreadable = new Set();
        for (const reference of this.references) {
            if (reference.outcome.status === 'unreadable' && reference.kind !== 'example')
                unreadable.add(reference.outcome.path);
            const finding = (0,analyze/* referenceFinding */.VN)(reference, registry, () => false);
            const dangles = reference.kind !== 'example' &&
                (reference.outcome.status === 'failed' || reference.outcome.status === 'blocked');
            if (finding)
                findings.push(dangles ? (0,check_finding/* asError */.zR)(finding) : finding);
            if (leadsToNoSchema(reference))
                findings.push(noSchemaFinding(reference));
        }
        for (const path of unreadable) {
            findings.push(...(0,analyze/* syntaxFindings */.IP)(path, registry).map(check_finding/* asError */.zR));
        }
        for (const [path, parts] of this.parts) {
            for (const finding of (0,analyze/* syntaxFindings */.IP)(path, registry))
                findings.push(...this.weighSyntax(finding, parts));
        }
        for (const finding of (0,cycles/* findLoops */.LT)(this.references).flatMap(cycles/* cycleFinding */.cg)) {
            findings.push(tolerates(finding.code, finding.location.path) ? finding : (0,check_finding/* asError */.zR)(finding));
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
            const prefix = (0,typed_node/* tokensOf */.k8)(part);
            if (!prefix.every((token, at) => at >= tokens.length || tokens[at] === token))
                continue;
            const holder = tokens.length > prefix.length ? (0,typed_node/* nodeAt */.oB)(part, tokens.slice(prefix.length, -1)) : undefined;
            const key = tokens.at(-1) ?? '';
            const { type } = holder ?? part;
            const matters = type.dialect.constraints.has(key) || type.fields.has(key) || /^(?:\$|id$)/.test(key);
            return [{ ...finding, severity: holder && type.kind === 'schema' && !matters ? 'warning' : 'error' }];
        }
        return [];
    }
}

// EXTERNAL MODULE: ./build/js/resolve/named-uses.js
var named_uses = __webpack_require__(6545);
;// CONCATENATED MODULE: ./build/js/emit/links.js
// Links that leave the artifact, rewritten so that they still work from where it is saved.




function fromOutput(uri, { resolver, outputFolder }) {
    if (!(0,document_uri/* isFileUri */.hh)(uri))
        return uri;
    const query = /\?.*/s.exec(uri)?.[0] ?? '';
    return (0,paths/* encodePath */.O0)((0,paths/* relativePath */.iZ)(outputFolder, (0,paths/* uriToPath */.f6)(uri, resolver.registry.store.rootUri))) + query;
}
function externalText(reference, uri, context) {
    const text = (0,resolve_reference/* textOf */.b6)(reference);
    const [address] = (0,document_uri/* splitFragment */.HS)(text);
    return (0,document_uri/* hasScheme */.EV)(address) && !(0,document_uri/* isFileUri */.hh)(address) ? text : fromOutput(uri, context) + text.slice(address.length);
}
/** An Example's `externalValue`, which is relative to the file that holds it. */
function rebasedLink(text, holder, context) {
    const [address] = (0,document_uri/* splitFragment */.HS)(text);
    const { path } = (0,typed_node/* documentOf */.lM)(holder);
    if (address === '' || (0,document_uri/* hasScheme */.EV)(address) || address.startsWith('/') || (0,paths/* folderOf */.yS)(path) === context.outputFolder)
        return text;
    const uri = (0,document_uri/* resolveUri */.Hi)(address, context.resolver.registry.store.uriOf(path));
    return fromOutput(uri, context) + text.slice(address.length);
}

;// CONCATENATED MODULE: ./build/js/emit/template.js





/** What makes a schema a resource or names it, which a copy must not repeat. */
const IDENTITY_KEYWORDS = new Set(['$id', '$schema', '$anchor', '$dynamicAnchor', '$recursiveAnchor', '$vocabulary']);
const KEEP_IDS = 'Bundle a JSON Schema with ids, which lets each resource keep its dialect; or write both in one dialect.';
const TAKES_BOOLEAN = new Set(['additionalProperties', 'additionalItems']);
function isIdentity(key, value, dialect) {
    return IDENTITY_KEYWORDS.has(key) || (key === dialect.rules.idKeyword && typeof value === 'string');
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
        if (!(0,document_value/* isContainer */.u_)(value))
            return typeof value === 'boolean' ? this.copyBoolean(value, node, fragment) : value;
        const { drop, used } = this.host.options;
        if (type.dialect.rules === this.to.rules && drop.size === 0 && !used && !(0,typed_node/* mayHoldReferences */.J6)(node))
            return value;
        const scope = outer.enter(node.resource);
        if ((0,document_value/* isObject */.Gv)(value))
            return this.copyObject(value, node, fragment, scope);
        return value.map((item, index) => this.copyMember(node, String(index), item, fragment, scope));
    }
    copyMember(parent, key, value, fragment, scope) {
        if (!(0,document_value/* isContainer */.u_)(value) && typeof value !== 'boolean')
            return value;
        return this.copy(this.host.reader.child(parent, key, value), fragment, scope);
    }
    copyBoolean(value, { type, key }, fragment) {
        if (type.kind !== 'schema' || this.to.rules.booleanSchemas || !type.dialect.rules.booleanSchemas)
            return value;
        if (TAKES_BOOLEAN.has(key) && fragment.node.value !== value)
            return value;
        this.host.plan.adapted = true;
        return translateBoolean(value);
    }
    copyObject(source, node, fragment, scope) {
        const { type } = node;
        const copy = new Map();
        const { used } = this.host.options;
        const prunes = used && (0,typed_node/* isDefinitionMap */.Gd)(node);
        source.forEach((value, key) => {
            if (this.leavesOut(node, key, value, fragment))
                return;
            if (prunes && key !== '$ref' && !used.has((0,typed_node/* identityOf */.cu)(this.host.reader.child(node, key, value))))
                return;
            copy.set(key, this.copyMember(node, key, value, fragment, scope));
        });
        for (const key of type.links) {
            const url = (0,document_value/* stringMember */.sk)(source, key);
            if (url)
                copy.set(key, rebasedLink(url, node, this.host.reader.context));
        }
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
        if (type.kind === 'object') {
            // Outside an API document, nothing is left for a mapping to point at.
            if (type.selectsByName)
                return (inlining &&
                    !this.host.isApiDocument &&
                    (type.fields.get(key)?.type.kind === 'mapping' || type.references[key] === 'mapping'));
            const field = inlining ? type.fields.get(key) : undefined;
            return field?.role === 'store' && field.type.kind === 'collection' && !named_uses/* SECURITY_SECTIONS */.uE.flat().includes(key);
        }
        if (!isSchema)
            return false;
        if (isIdentity(key, value, type.dialect) || isIdentity(key, value, this.to))
            return true;
        const translating = type.dialect.rules !== this.to.rules;
        if (type.fields.get(key)?.role === 'store') {
            const isForeign = (0,typed_node/* documentOf */.lM)(node) !== (0,typed_node/* documentOf */.lM)(this.host.plan.root.node);
            return inlining || translating || (this.host.isApiDocument && isForeign);
        }
        const ignored = (inlining || translating) && !mergeSiblings && type.dialect.constraints.has(key) && (0,typed_node/* ignoresSiblings */.hJ)(node);
        if (translating && (ignored || wakesUp(key, type.dialect, this.to)))
            return this.reshape(node, fragment);
        return ignored;
    }
    reshape({ value }, fragment) {
        this.host.plan.adapted = true;
        (fragment.reshaped ??= new Set()).add(value);
        return true;
    }
    adaptSchema(copy, node, fragment, scope) {
        const from = node.type.dialect;
        this.hasUnevaluatedItems ||= copy.has('unevaluatedItems');
        if (this.host.isApiDocument && copy.has('discriminator'))
            this.host.keepSelectable(node, copy, fragment, scope);
        if (from.rules === this.to.rules)
            return;
        if (copy.has('contains') && containsDiffers(from, this.to))
            this.movedContains = node;
        const before = [...copy];
        const stuck = translate(copy, from, this.to);
        if (stuck !== undefined) {
            this.host.object(node, `This ${from.name} schema uses "${stuck}" in a way that ${this.to.name} cannot express.`, KEEP_IDS);
        }
        if (before.length !== copy.size || before.some(([key, value]) => copy.get(key) !== value))
            this.reshape(node, fragment);
    }
    addLink(reference, copy, fragment, scope) {
        const { type } = reference.holder;
        let holder = copy;
        if (this.needsOwnObject(reference, copy)) {
            holder = (0,document_value/* objectOf */.Xy)([reference.key, reference.text]);
            copy.delete(reference.key);
            conjoin(copy, holder, this.to);
            if (type.dialect.rules !== this.to.rules)
                this.host.plan.adapted = true;
        }
        const key = reference.kind === 'dynamic' && reference.outcome.status === 'found' ? '$ref' : reference.key;
        if (key !== reference.key)
            replaceMember(holder, reference.key, [key, reference.text]);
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

;// CONCATENATED MODULE: ./build/js/emit/assemble.js
// Fills the templates in and puts the artifact together.











const API_CONTENT_KEYS = ['paths', 'webhooks', 'channels'];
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
function writeAddresses(plan, layout, { inlining }) {
    spellOutMappings(plan, layout, inlining);
    const fragments = new Map();
    for (const { links } of plan.fragments) {
        for (const { inline, holder, key, reference, to } of links) {
            if (inline)
                continue;
            const fragment = (0,collections/* remember */.kY)(fragments, to, () => (0,pointer/* pointerFragment */.E4)(layout.addressOf(to)));
            const isOwnName = reference.kind === 'mapping' && fragment === `#/components/schemas/${(0,resolve_reference/* textOf */.b6)(reference)}`;
            holder.set(key, isOwnName ? reference.text : fragment);
        }
    }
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
        return mergeSchemas(filled, 'allOf', part, dialect);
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
            ? combineSchemas(filled, targetOf(link), dialect)
            : combineObjects(filled, targetOf(link), type, options.mergeSiblings);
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
    replaceMember(root, '$ref', [dialect.rules.conjunction, [(0,document_value/* objectOf */.Xy)(['$ref', reference])]]);
}
/** Gives the root back its `$schema` and id, where they stood. */
function withHeader(body, { root: { node }, exposedAnchors, dialect }, { drop }) {
    if (node.type.kind !== 'schema')
        return body;
    const entries = [...body];
    const source = [...(0,typed_node/* objectAt */.lJ)(node)];
    const { metaSchema } = node.resource;
    if (node.parent && metaSchema !== undefined && !(0,typed_node/* objectAt */.lJ)(node).has('$schema'))
        source.unshift(['$schema', metaSchema]);
    source.forEach(([key, value], at) => {
        if (!isIdentity(key, value, node.type.dialect) || drop.has(key) || key === '$anchor')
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
        throw refusal('cannot-preserve', plan.root.node, message, 'Use inline with --recursion cut.');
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
                this.copies.set(root.resource, translateBoolean(copy));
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
        wrapRootReference(root, dialect);
        const present = root.get(dialect.rules.definitions);
        const definitions = (0,document_value/* isObject */.Gv)(present) ? present : (0,document_value/* objectOf */.Xy)();
        root.set(dialect.rules.definitions, definitions);
        for (const resource of this.embedded.sort((a, b) => (0,collections/* compareText */.n6)(ids.of(a), ids.of(b)))) {
            const copy = this.copies.get(resource) ?? (0,document_value/* objectOf */.Xy)();
            wrapRootReference(copy, resource.root.type.dialect);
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
                return combineObjects(copy, included, type, false);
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
            holder.set(reference.key, externalText(reference, outcome.uri, this.reader.context));
        }
        if (outcome.status !== 'found')
            return undefined;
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

;// CONCATENATED MODULE: ./build/js/emit/naming.js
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
function candidatesOf({ node }) {
    const { path } = (0,typed_node/* documentOf */.lM)(node);
    const tokens = (0,typed_node/* tokensOf */.k8)(node);
    const file = (0,paths/* withoutExtension */.wj)(path)
        .split('/')
        .filter((segment) => segment !== '..');
    const segments = [...file, ...tokens.filter((token, at) => at === tokens.length - 1 || !CONTAINERS.has(token))].map(clean);
    let shortest = segments.length - 1;
    while (shortest >= file.length && VAGUE.test(segments[shortest] ?? ''))
        shortest--;
    const names = Array.from({ length: shortest + 1 }, (_, extra) => segments.slice(shortest - extra).join('_') || '_');
    return [...names, `${names[0]}_${digest([path, ...tokens].join('/'))}`];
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
    const copies = (0,collections/* groupBy */.$z)(items.filter((item) => !names.has(item)), (item) => candidatesOf(item).join('\0'));
    let waiting = [...copies]
        .sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b))
        .map(([key, group]) => ({ candidates: key.split('\0'), group }));
    const further = [];
    for (let round = 0; waiting.length > 0; round++) {
        const rivals = (0,collections/* groupBy */.$z)(waiting, ({ candidates }) => candidates[round] ?? candidates.at(-1) ?? '');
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

;// CONCATENATED MODULE: ./build/js/emit/layout.js
// Decides where in the artifact each target of a remaining reference stands. There are three answers, tried in
// this order. For an entry whose references lead to `a.yaml`, `a.yaml#/properties/id` and `#/components/schemas/Own`:
//
//   1. It has an address already, being the root or inlined under a name.
//   2. It lies inside a fragment that has one: `Own` stays `#/components/schemas/Own`.
//   3. It becomes a new definition: `#/components/schemas/a`.
//
// Shallow targets go first, so `a.yaml` has its address in time for `id` to be `#/components/schemas/a/properties/id`.







function linkPath({ reference, from }) {
    return (0,typed_node/* tokensOf */.k8)(reference.holder, from.node);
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
    if (!(0,typed_node/* isApiRoot */.jm)(root.node))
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
        const kept = links.filter(({ inline }) => !inline);
        const shallowFirst = (fragments) => [...(0,collections/* groupBy */.$z)(new Set(fragments), ({ node }) => (0,typed_node/* tokensOf */.k8)(node).length)]
            .sort(([a], [b]) => a - b)
            .flatMap(([, group]) => group);
        const reused = [...plan.named, ...kept.filter((link) => !isPositional(link)).map(({ to }) => to)];
        for (const fragment of shallowFirst(reused))
            this.findAddress(fragment, false);
        for (const fragment of shallowFirst(kept.filter(isPositional).map(({ to }) => to)))
            this.findAddress(fragment, true);
    }
    nameDefinitions() {
        for (const group of (0,collections/* groupBy */.$z)(this.definitions, ({ section }) => section.join('/')).values()) {
            const section = group[0]?.section ?? [];
            const given = this.authorsNames(section);
            const items = group.map((definition) => ({
                definition,
                node: definition.fragment.node,
                given: given(definition.fragment.node),
            }));
            // A definition's own key outranks the name of an alias that points at it.
            items.sort((a, b) => Number(b.given === b.node.key) - Number(a.given === a.node.key));
            for (const [{ definition }, name] of assignNames(items, this.keysAt(section)))
                definition.name = name;
        }
        this.definitions.sort((a, b) => (0,collections/* compareText */.n6)(a.section.join('/'), b.section.join('/')) || (0,collections/* compareText */.n6)(a.name, b.name));
    }
    addressOf(fragment) {
        const { within, path = [] } = this.addresses.get(fragment) ?? {};
        return within ? [...within.section, within.name, ...path] : path;
    }
    /** The keys that the section will have before anything is stored in it. */
    keysAt(section) {
        const keys = (0,document_value/* keysOf */.YD)((0,document_value/* valueAt */.fK)(this.plan.root.template, section) ?? null);
        for (const [fragment, { within, path }] of this.addresses) {
            if (within || path.length === 0 || !path.every((token, at) => token === section[at]))
                continue;
            keys.push(...(0,document_value/* keysOf */.YD)((0,document_value/* valueAt */.fK)(fragment.template, section.slice(path.length)) ?? null));
        }
        return keys;
    }
    authorsNames(section) {
        const root = this.plan.root.node.resource.index.root;
        const names = new Map();
        const entries = (0,named_uses/* sectionEntries */.as)(root, section, this.resolver);
        for (const entry of entries) {
            const [reference] = (0,document_value/* isObject */.Gv)(entry.value) && entry.value.size === 1 ? this.resolver.referencesAt(entry) : [];
            const target = reference && (0,resolve_reference/* foundTarget */.Gb)(reference);
            if (target && (0,typed_node/* documentOf */.lM)(target) !== (0,typed_node/* documentOf */.lM)(root))
                (0,collections/* remember */.kY)(names, (0,typed_node/* identityOf */.cu)(target), () => entry.key);
        }
        for (const entry of entries)
            names.set((0,typed_node/* identityOf */.cu)(entry), entry.key);
        return (node) => names.get((0,typed_node/* identityOf */.cu)(node));
    }
    /** Gives a fragment its address, and one to everything that is inlined into it. */
    assign(first, address) {
        const queue = [[first, address]];
        for (const [fragment, { within, path, isPublic }] of queue) {
            const known = this.addresses.get(fragment);
            if (known && (known.isPublic || !isPublic))
                continue;
            this.addresses.set(fragment, { within, path, isPublic });
            if (!known)
                (0,collections/* append */.BC)(this.addressed, (0,typed_node/* identityOf */.cu)(fragment.node), fragment);
            for (const link of fragment.links) {
                const isNamed = this.options.named.has(link);
                // Inlined schemas are merged with their neighbours, and only a named one is sure to stay itself.
                if (!link.inline ||
                    isDisplaced(link.reference.holder, fragment) ||
                    (link.to.node.type.kind === 'schema' && !isNamed))
                    continue;
                const holder = link.reference.holder;
                const holdsDefinitions = (0,typed_node/* isDefinitionMap */.Gd)(holder) || holder.type.holdsSections;
                queue.push([
                    link.to,
                    { within, path: [...path, ...linkPath(link)], isPublic: isNamed || (isPublic && holdsDefinitions) },
                ]);
            }
        }
    }
    findAddress(fragment, positional) {
        const serves = (address) => address !== undefined && (positional || address.isPublic);
        if (serves(this.addresses.get(fragment)))
            return;
        for (let at = fragment.node.parent; at && (positional || this.options.pointInside); at = at.parent) {
            for (const outer of this.addressed.get((0,typed_node/* identityOf */.cu)(at)) ?? []) {
                const address = this.addresses.get(outer);
                const path = (0,typed_node/* tokensOf */.k8)(fragment.node, outer.node);
                if (!serves(address) || !this.contains(outer, fragment, path))
                    continue;
                this.addresses.set(fragment, { ...address, path: [...address.path, ...path] });
                return;
            }
        }
        if (fragment.node.type.isOperation && positional) {
            const message = "A link names this operation, which is under none of the entry's paths and would lose its own.";
            throw refusal('cannot-preserve', fragment.node, message, 'Name its file with --external, which leaves the link as it is.');
        }
        const definition = { fragment, section: sectionOf(fragment, this.plan) ?? ['x-bundled'], name: '' };
        this.definitions.push(definition);
        this.assign(fragment, { within: definition, path: [], isPublic: true });
    }
    /** Whether the copy of `outer` holds, at `path`, the very thing that `inner` stands for. */
    contains(outer, inner, path) {
        const isRoot = outer === this.plan.root;
        if (isDisplaced(inner.node, outer) ||
            (0,typed_node/* standsInData */.nu)(inner.node) ||
            (isRoot && this.options.hiddenRootKeys.has(path[0] ?? '')))
            return false;
        const steps = [];
        for (let at = inner.node; at && at.value !== outer.node.value; at = at.parent)
            steps.unshift(at);
        let { scope } = outer;
        let copy = outer.template;
        for (const step of steps) {
            const behindReference = !isRoot && this.plan.dialect.rules.siblings === 'ignore' && (0,document_value/* isObject */.Gv)(copy) && copy.has('$ref');
            if (copy === undefined || behindReference || this.inlinedHolders.has(copy))
                return false;
            copy = (0,document_value/* member */.Dc)(copy, step.key);
            scope = scope.enter(step.resource);
        }
        return copy !== undefined && scope === inner.scope;
    }
}

;// CONCATENATED MODULE: ./build/js/emit/size.js



/** Merging reuses a target's members and theirs, so those are the levels worth remembering. */
const LEVELS_REMEMBERED = 3;
const PUNCTUATION = 8;
/** Measures values that share their parts, without expanding them. */
class Scale {
    known = new Map();
    /** Measure the parts before the wholes: the recursion then stays within one source document. */
    measure(value, level = 0) {
        if (!(0,document_value/* isContainer */.u_)(value))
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
        const amount = bytes < 1e15 ? `about ${(0,wording/* plural */.LS)(bytes, 'byte')}` : 'more than a petabyte';
        const [excess, limit] = depth > nesting
            ? [`be nested ${(0,wording/* plural */.LS)(depth, 'level')} deep; the limit is ${nesting}`, 'nesting']
            : [`take ${amount}; the limit is ${(0,wording/* plural */.LS)(inlinedSize, 'byte')}`, 'inlinedSize'];
        const hint = `A bundle stores each target once. Otherwise raise limits.${limit} in the config.`;
        throw refusal('limit-exceeded', entry, `The artifact would ${excess}.`, hint);
    }
}

;// CONCATENATED MODULE: ./build/js/emit/local-bundle.js






/** How deep a named entry lies at most: `components/schemas/Name`. */
const SLOT_DEPTH = 3;
/** The dialect in which the schemas of this entry's artifact are written. */
function artifactDialect(entry, { resolver }) {
    const { dialect } = entry.type;
    const declared = (0,typed_node/* isApiRoot */.jm)(entry) && (0,document_value/* isObject */.Gv)(entry.value) ? entry.value.get('jsonSchemaDialect') : undefined;
    const named = typeof declared === 'string' ? resolver.registry.dialectOfMetaSchema(declared, '') : undefined;
    return named && named.rules !== dialect.rules ? named : dialect;
}
function isForeign({ to }, { root }) {
    return (0,typed_node/* documentOf */.lM)(to.node) !== (0,typed_node/* documentOf */.lM)(root.node);
}
function mustInline(link, plan) {
    if (!(0,resolve_reference/* applies */.Br)(link.reference) || isPositional(link))
        return false;
    const { type } = link.reference.holder;
    const { value } = link.to.node;
    if (type.kind === 'unknown' || type.kind === 'plain')
        return isForeign(link, plan) || (type.kind === 'unknown' && !(0,document_value/* isObject */.Gv)(value));
    if (!type.referable || !((0,document_value/* isObject */.Gv)(value) || typeof value === 'boolean'))
        return true;
    return isForeign(link, plan) && !sectionOf(link.to, plan);
}
function isNearRoot(node, root, steps) {
    return (steps >= 0 && (node.value === root.value || (node.parent !== undefined && isNearRoot(node.parent, root, steps - 1))));
}
/** An entry such as `components/schemas/Tax: { $ref: tax.yaml }` is the author's name for its target, and its address. */
function claimNamedSlots(plan) {
    const named = new Set();
    const paths = new Map([[plan.root, []]]);
    const { wiredSections } = plan.root.node.type.dialect;
    const passesThrough = plan.fragments.some(({ links }) => links.some((link) => isPositional(link) && link.reference.outcome.passed));
    const copied = new Set((0,typed_node/* isApiRoot */.jm)(plan.root.node) ? [] : plan.fragments.map(({ node }) => node.value));
    // JSON Schema files keep their definitions, so a target may already come along with the file around it.
    const comesAlong = ({ parent }) => parent !== undefined && (copied.has(parent.value) || comesAlong(parent));
    for (const [fragment, prefix] of paths) {
        for (const link of fragment.links) {
            if (!(0,resolve_reference/* applies */.Br)(link.reference) || paths.has(link.to) || isDisplaced(link.reference.holder, fragment))
                continue;
            if (!isNearRoot(link.reference.holder, fragment.node, SLOT_DEPTH - prefix.length))
                continue;
            const path = [...prefix, ...linkPath(link)];
            const parent = path.slice(0, -1).join('/');
            const inSection = link.holder.size === 1 && parent === sectionOf(link.to, plan)?.join('/') && isForeign(link, plan);
            const atRoot = wiredSections.includes(parent) && (isForeign(link, plan) || (passesThrough && parent === 'channels'));
            if ((inSection && !comesAlong(link.to.node)) || atRoot) {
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
    const { order, cyclic } = inliningOrder(plan);
    for (const link of cyclic)
        link.inline = named.has(link);
    const wrap = plan.root.node.type.kind === 'schema' && links.some((link) => isForeign(link, plan));
    const hides = wrap && plan.dialect.rules.siblings === 'ignore' && (0,document_value/* isObject */.Gv)(plan.root.template) && plan.root.template.has('$ref');
    const layout = Layout.of(plan, resolver, {
        pointInside: true,
        named,
        hiddenRootKeys: hides ? plan.dialect.constraints : new Set(),
    });
    writeAddresses(plan, layout, options);
    const outputs = new Map();
    const scale = new Scale();
    for (const fragment of cyclic.length > 0 ? inliningOrder(plan).order : order) {
        const output = fill(fragment, ({ to }) => outputs.get(to) ?? null, options);
        outputs.set(fragment, output);
        if (output !== fragment.template)
            scale.measure(output);
    }
    const value = assemble(plan, layout, (fragment) => outputs.get(fragment) ?? null, options, wrap);
    scale.enforce(value, plan.root.node, limits);
    return value;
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
    heirs = new Map();
    constructor(entry, reader, options) {
        this.reader = reader;
        this.options = options;
        this.isApiDocument = (0,typed_node/* isApiRoot */.jm)(entry);
        const root = this.fragmentFor(entry, new DynamicScope());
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
        const writer = new TemplateWriter(this);
        for (const fragment of this.fragments) {
            this.reader.take(fragment.node);
            writer.write(fragment);
        }
        writer.finish();
        return this;
    }
    object(node, message, hint) {
        this.objection ??= refusal('cannot-preserve', node, message, hint);
    }
    link(from, reference, scope, holder, key) {
        const { outcome } = reference;
        if (outcome.status === 'external') {
            holder.set(key, externalText(reference, outcome.uri, this.reader.context));
            this.exposeScope(reference, scope, outcome.target !== undefined);
        }
        if (outcome.status !== 'found')
            return;
        if (reference.isScoped)
            this.plan.adapted = true;
        from.links.push({ reference, from, to: this.fragmentFor(outcome.target, scope), holder, key, inline: false });
    }
    /** Keeps what the schema's discriminator selects by name: its heirs, and its alternatives. */
    keepSelectable(schema, copy, fragment, scope) {
        const { inlining } = this.options;
        const { named, implied, root } = this.plan;
        const indexes = new Set([root.node.resource.index, schema.resource.index]);
        // A bundle keeps the entry's own definitions in any case.
        if (!inlining)
            indexes.delete(root.node.resource.index);
        for (const index of indexes) {
            const heirs = (0,collections/* remember */.kY)(this.heirs, index, () => (0,named_uses/* heirsByParent */.To)(index.root, this.reader.context.resolver));
            for (const heir of heirs.get(schema.value) ?? [])
                named.add(this.fragmentFor(heir, scope));
        }
        const discriminator = copy.get('discriminator');
        for (const each of (0,document_value/* isObject */.Gv)(discriminator) ? impliedMappings(schema, discriminator, fragment.links) : []) {
            implied.push(each);
            if (inlining)
                named.add(each.to);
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
            throw refusal('limit-exceeded', node, message, 'Bundle with ids, which needs no copies.');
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

;// CONCATENATED MODULE: ./build/js/emit/bundle.js







function compoundBundle(entry, options, context) {
    const reader = new Reader(context);
    const compound = reader.settle(() => Compound.read(entry, reader, options));
    if (!compound.isPossible)
        return undefined;
    const verified = reader.verify();
    const value = compound.build();
    new Scale().enforce(value, entry, context.limits);
    return { value, ...verified };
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
    const mayKeepIds = !settings.withoutId && !entry.parent && entry.type.dialect.family === 'schema';
    const wantsIds = mayKeepIds && (0,document_uri/* hasScheme */.EV)(id) && !(0,document_uri/* isFileUri */.hh)(id);
    const withIds = () => compoundBundle(entry, { ...settings, used: used(true) }, context);
    const preferred = wantsIds ? withIds() : undefined;
    if (preferred)
        return preferred;
    const reader = new Reader(context);
    const options = {
        dialect: artifactDialect(entry, context),
        inlining: false,
        mergeSiblings: false,
        drop: new Set(),
        used: used(false),
    };
    const { plan, objection } = makePlan(entry, reader, options);
    const verified = reader.verify();
    const safer = mayKeepIds && !wantsIds && (plan.adapted || objection) ? withIds() : undefined;
    if (safer)
        return safer;
    if (objection)
        throw objection;
    return { value: layOutBundle(plan, options, context), ...verified };
}

;// CONCATENATED MODULE: ./build/js/emit/inline.js












/** The first reference of each cycle, with its chain. */
function cyclesOf(cyclic) {
    const references = cyclic.map(({ reference }) => reference);
    const found = (0,cycles/* findCycles */.p4)(references).flatMap(({ chain }) => chain.slice(0, 1).map((reference) => ({ reference, chain: (0,cycles/* showChain */.NC)(chain) })));
    return found.length > 0
        ? found
        : references.slice(0, 1).map((reference) => ({ reference, chain: (0,cycles/* showChain */.NC)([reference]) }));
}
function recursionRefusal(cyclic) {
    const hint = 'Pass --recursion keep to leave only the cyclic references, or --recursion cut with --max-depth.';
    return new Refusal(cyclesOf(cyclic).map(({ reference, chain }) => {
        const message = `These references are recursive, so inlining them would never end: ${chain}.`;
        return {
            code: 'recursive-ref',
            severity: 'error',
            message,
            hint,
            location: (0,check_finding/* locationOfReference */.i_)(reference),
            reference,
        };
    }));
}
function cutWarnings(cyclic, maxDepth) {
    return cyclesOf(cyclic).map(({ reference, chain }) => ({
        code: 'recursion-cut',
        message: `Recursion is cut after ${(0,wording/* plural */.LS)(maxDepth, 'level')}, where {} takes over: ${chain}.`,
        hint: 'The artifact allows more there, and under oneOf or not it may refuse more. --recursion keep loses nothing.',
        location: (0,check_finding/* locationOfReference */.i_)(reference),
        reference,
    }));
}
/** A library of definitions inlines to nothing, which is right but rarely what was wanted. */
function emptinessWarning(entry, { root, dialect }) {
    const keys = [...(0,typed_node/* objectAt */.lJ)(entry).keys()];
    const isContent = (key) => dialect.constraints.has(key) || API_CONTENT_KEYS.includes(key);
    const holdsDefinitions = keys.some((key) => entry.type.fields.get(key)?.role === 'store');
    if (dialect.family === 'data' || !holdsDefinitions || root.links.length > 0 || keys.some(isContent))
        return [];
    const message = 'The entry only holds definitions, and inlining leaves those out.';
    const hint = 'Name the one that you want, as in file.json#/$defs/name.';
    return [{ code: 'cannot-preserve', severity: 'warning', message, hint, location: (0,check_finding/* locationOfNode */.XE)(entry) }];
}
function inline(entry, settings, context) {
    const reader = new Reader(context);
    const options = {
        dialect: settings.dialect ?? artifactDialect(entry, context),
        inlining: true,
        mergeSiblings: settings.siblings === 'merge',
        drop: new Set(settings.drop),
        used: undefined,
    };
    const { plan, objection } = makePlan(entry, reader, options);
    const { findings, files } = reader.verify();
    if (objection)
        throw objection;
    // An operation on its own has no channels to point at, so there even those references are inlined.
    const keepsWiring = !entry.parent && entry.type === entry.type.dialect.root;
    for (const link of plan.fragments.flatMap(({ links }) => links))
        link.inline = (0,resolve_reference/* applies */.Br)(link.reference) && !(keepsWiring && isPositional(link));
    const { cyclic } = inliningOrder(plan);
    const cuts = new Set(settings.recursion === 'cut' ? cyclic : []);
    if (cyclic.length > 0 && settings.recursion === 'fail')
        throw recursionRefusal(cyclic);
    for (const link of cyclic)
        link.inline = false;
    const { order } = inliningOrder(plan);
    for (const link of cuts)
        link.inline = true;
    const layout = Layout.of(plan, context.resolver, {
        pointInside: false,
        named: new Set(),
        hiddenRootKeys: new Set(),
    });
    writeAddresses(plan, layout, options);
    // Each round may follow one more recursive reference than the round before.
    const scale = new Scale();
    let outputs = new Map();
    for (let round = 0; round <= (cuts.size > 0 ? settings.maxDepth : 0); round++) {
        const shallower = outputs;
        const current = (outputs = new Map());
        const targetOf = (link) => {
            const output = (cuts.has(link) ? shallower : current).get(link.to);
            return output === undefined ? (0,document_value/* objectOf */.Xy)() : output;
        };
        for (const fragment of order) {
            const output = fill(fragment, targetOf, options);
            current.set(fragment, output);
            scale.measure(output);
        }
    }
    const wrap = entry.type.kind === 'schema' && layout.definitions.length > 0 && (0,document_value/* isObject */.Gv)(outputs.get(plan.root));
    const value = assemble(plan, layout, (fragment) => outputs.get(fragment) ?? null, options, wrap);
    scale.enforce(value, entry, context.limits);
    return {
        value,
        findings: [...findings, ...cutWarnings([...cuts], settings.maxDepth), ...emptinessWarning(entry, plan)],
        files,
    };
}

// EXTERNAL MODULE: ./build/js/workspace/diagnose.js + 4 modules
var diagnose = __webpack_require__(1858);
// EXTERNAL MODULE: ./build/js/workspace/entry.js
var workspace_entry = __webpack_require__(3212);
;// CONCATENATED MODULE: ./build/js/operations/build/artifact.js
// Makes one bundle or inlined schema from a project.













const DEFAULT_MAX_DEPTH = 3;
function artifactText({ value, format }) {
    return format === 'json' ? (0,write_json/* writeJson */.G)(value) : (0,write_yaml/* writeYaml */.V)(value);
}
function inlineSettings({ recursion, maxDepth, siblings = 'spec', drop = [] }) {
    if (maxDepth !== undefined && (recursion ?? 'cut') !== 'cut') {
        throw (0,base_error/* usageError */.Wp)(`A maximum depth has no effect with recursion "${recursion}".`, 'Use recursion "cut", or leave the depth out.');
    }
    const reference = drop.find((keyword) => /^\$(?:ref|dynamicRef|recursiveRef)$/.test(keyword));
    if (reference)
        throw (0,base_error/* usageError */.Wp)(`${reference} cannot be dropped.`, 'Inlining already replaces it with its target.');
    return {
        recursion: recursion ?? (maxDepth === undefined ? 'fail' : 'cut'),
        maxDepth: maxDepth ?? DEFAULT_MAX_DEPTH,
        siblings,
        drop,
    };
}
/** Runs an emitter on `entry`. A refusal becomes the one error type, with every finding that led to it. */
function emitFrom(project, general, entry, to, emit) {
    const { limits, rules } = project.settings;
    const resolver = general.forEntries([entry]);
    const diagnoser = new diagnose/* Diagnoser */.l(project, { resolver });
    try {
        const { value, findings, files } = emit({
            resolver,
            limits,
            outputFolder: (0,paths/* folderOf */.yS)(to ?? (0,typed_node/* documentOf */.lM)(entry).path),
            tolerates: (code, path) => rules.severity(code, path) !== 'error',
        });
        const diagnostics = diagnoser.diagnose(findings);
        if (diagnostics.some(({ severity }) => severity === 'error'))
            throw (0,base_error/* errorFromDiagnostics */.Bz)(diagnostics);
        return { value, files, warnings: diagnostics };
    }
    catch (error) {
        throw error instanceof Refusal ? (0,base_error/* errorFromDiagnostics */.Bz)(diagnoser.diagnose(error.findings)) : error;
    }
}
/** Pass one `resolver` for many artifacts, so that ids are indexed once. */
function makeArtifact(project, entry, options, shared) {
    const { settings } = project;
    const external = (options.external ?? []).map((prefix) => (0,config_settings/* externalPrefix */.e)(prefix, settings.rootUri));
    const resolver = (external.length === 0 && shared) || project.exactResolver({ external: [...settings.external, ...external] });
    const node = (0,workspace_entry/* nodeOfEntry */.Sq)(project, resolver, entry);
    const { path } = (0,typed_node/* documentOf */.lM)(node);
    const content = resolver.registry.store.content(path);
    const emitted = emitFrom(project, resolver, node, options.to, (context) => {
        if (content.roots.length > 1 && !node.parent) {
            const message = `The file holds ${content.roots.length} YAML documents, and an artifact is one.`;
            throw refusal('cannot-preserve', node, message, 'Split the file, or name a fragment of its first document.');
        }
        if (options.mode === 'inline')
            return inline(node, inlineSettings(options), context);
        const { withoutId = false, prune = false, flatten = false, explicitDialects = false, definitionNames } = options;
        const keyOf = (id) => (definitionNames === 'uuid' ? esm_v5(id, esm_v5.URL) : id);
        return bundle(node, { withoutId, prune, flatten, explicitDialects, keyOf }, context);
    });
    return {
        ...emitted,
        format: options.format ?? (0,document_content/* formatOf */.be)(options.to ?? '') ?? (content.format === 'yaml' ? 'yaml' : 'json'),
    };
}


/***/ })

};
;