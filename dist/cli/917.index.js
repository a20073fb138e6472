"use strict";
exports.id = 917;
exports.ids = [917];
exports.modules = {

/***/ 9917:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  resolve: () => (/* binding */ resolve)
});

// EXTERNAL MODULE: ./build/js/document/value.js
var value = __webpack_require__(9691);
// EXTERNAL MODULE: ./build/js/document/write-json.js
var write_json = __webpack_require__(9544);
// EXTERNAL MODULE: ./build/js/check/finding.js
var finding = __webpack_require__(3832);
// EXTERNAL MODULE: ./build/js/document/uri.js
var uri = __webpack_require__(1116);
// EXTERNAL MODULE: ./build/js/resolve/describe.js
var describe = __webpack_require__(272);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __webpack_require__(764);
// EXTERNAL MODULE: ./build/js/workspace/diagnose.js + 6 modules
var diagnose = __webpack_require__(8325);
// EXTERNAL MODULE: ./build/js/workspace/entry.js
var entry = __webpack_require__(3212);
;// CONCATENATED MODULE: ./build/js/operations/trace.js
// Follows one reference that the user gives, for `schema-ref resolve`.






/** A base that names a document brings its ids, anchors and dialect along. Any other is only a URI. */
function startAt(project, base) {
    const { resolver } = project;
    if ('path' in base)
        return (0,entry/* nodeOfEntry */.Sq)(project, resolver, base);
    const nowhere = (0,entry/* detachedNode */.xJ)(resolver, (0,uri/* normalizeUri */.eD)(base.uri));
    const outcome = resolver.resolve({ holder: nowhere, key: '$ref', kind: 'ref', text: `${base.uri}#${base.fragment}` });
    return outcome.status === 'found' ? outcome.target : nowhere;
}
function traceReference(project, text, base) {
    const { resolver, settings } = project;
    const start = startAt(project, base);
    const holder = { ...start, type: start.type.dialect.schema };
    const [address] = (0,uri/* splitFragment */.HS)(text);
    const isInDocument = (0,typed_node/* documentOf */.lM)(start).path !== '';
    const reference = {
        holder,
        key: '$ref',
        kind: 'ref',
        text: address === '' && !isInDocument ? `${start.resource.bases[0]}${text}` : text,
    };
    const attempts = [];
    const outcome = resolver.resolve(reference, attempts);
    if (outcome.status !== 'found' && outcome.status !== 'external')
        throw (0,entry/* unresolvedError */.g1)(project, resolver, { ...reference, text, outcome });
    const { target } = outcome;
    const [targetBase = outcome.uri] = target?.resource.bases ?? [];
    const isFile = target && outcome.status === 'found';
    return {
        uri: (0,describe/* showUri */.qZ)(outcome.uri, settings.rootUri) + text.slice(address.length),
        base: isFile && (0,uri/* isFileUri */.hh)(targetBase) && !targetBase.startsWith(settings.rootUri)
            ? (target.resource.id ?? (0,typed_node/* documentOf */.lM)(target).path)
            : (0,describe/* showUri */.qZ)(targetBase, settings.rootUri),
        file: isFile ? (0,typed_node/* documentOf */.lM)(target).path : null,
        ...(isFile ? new diagnose/* Diagnoser */.l(project).positionOf((0,finding/* locationOfNode */.XE)(target)) : { line: null, column: null }),
        pointer: target ? (0,typed_node/* pointerOf */.rq)(target) : null,
        value: target?.value,
        tried: (0,describe/* showAttempts */.iL)(attempts),
    };
}

// EXTERNAL MODULE: ./build/js/sources/native-paths.js + 1 modules
var native_paths = __webpack_require__(5675);
// EXTERNAL MODULE: ./build/js/workspace/entry-syntax.js
var entry_syntax = __webpack_require__(2650);
// EXTERNAL MODULE: ./build/js/workspace/open.js
var workspace_open = __webpack_require__(6278);
// EXTERNAL MODULE: ./build/js/cli/flags.js
var cli_flags = __webpack_require__(8580);
// EXTERNAL MODULE: ./build/js/cli/show.js
var show = __webpack_require__(2862);
;// CONCATENATED MODULE: ./build/js/cli/commands/resolve.js








function resolve([ref = ''], flags, terminal) {
    const { out } = terminal;
    const options = (0,cli_flags/* openOptions */.w)(flags, terminal);
    const projectRoot = (0,workspace_open/* findProjectRoot */.pj)(options);
    const base = flags.base === undefined
        ? { uri: (0,native_paths/* folderUri */.L3)(projectRoot.cwd), fragment: '' }
        : (0,entry_syntax/* entryFrom */.FL)((0,entry_syntax/* parseEntry */.ER)(flags.base, projectRoot.cwd), projectRoot);
    return (0,show/* showingRefusal */.qe)(projectRoot, terminal, 'The reference does not resolve.', () => {
        const trace = traceReference((0,workspace_open/* openAt */._8)(projectRoot, options), ref, base);
        if (flags.format === 'json') {
            out.write((0,write_json/* writeJson */.G)((0,value/* objectOf */.Xy)(...Object.entries(trace).filter((entry) => entry[1] !== undefined))));
            return cli_flags/* EXIT */.d.ok;
        }
        const elsewhere = trace.value === undefined ? 'external, so neither read nor checked' : 'an official meta-schema';
        (0,show/* say */.cv)(out, `${trace.uri} is ${trace.file === null ? elsewhere : `at ${(0,show/* pathShower */.W8)(projectRoot)(trace.file)}:${trace.line}:${trace.column}`}`);
        for (const attempt of trace.tried)
            (0,show/* say */.cv)(out, `  tried: ${attempt}`);
        (0,show/* say */.cv)(out, `  base there: ${trace.base}`);
        if (trace.value !== undefined)
            out.write(`\n${(0,write_json/* writeJson */.G)(trace.value)}`);
        return cli_flags/* EXIT */.d.ok;
    });
}


/***/ }),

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

/***/ 3212:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sq: () => (/* binding */ nodeOfEntry),
/* harmony export */   g1: () => (/* binding */ unresolvedError),
/* harmony export */   xJ: () => (/* binding */ detachedNode)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7092);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5702);
/* harmony import */ var _check_analyze_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2604);
/* harmony import */ var _check_dangling_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5725);
/* harmony import */ var _check_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3832);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9691);
/* harmony import */ var _resolve_document_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3317);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(764);
/* harmony import */ var _diagnose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8325);









/** A node that is in no file, from which to resolve a reference that the user gave. */
function detachedNode({ registry }, base, dialect = registry.defaultDialect(), root = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_7__/* .objectOf */ .Xy)()) {
    const document = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_5__/* .createDocument */ .ui)('', 0, root, [...new Set([base, registry.store.rootUri])]);
    const options = { dialect, declared: false, rootType: dialect.schema, dataKeywords: new Set() };
    const index = (0,_resolve_document_index_js__WEBPACK_IMPORTED_MODULE_4__/* .indexDocument */ .U)(document, { ...options, dialectOfMetaSchema: () => undefined });
    index.byUri.clear();
    index.root.resource.bases = [base];
    return index.root;
}
/** The error for a reference that the user gave, and so has no line of its own. */
function unresolvedError(project, resolver, reference) {
    const diagnoser = new _diagnose_js__WEBPACK_IMPORTED_MODULE_6__/* .Diagnoser */ .l(project, { resolver });
    const { outcome } = reference.outcome.status === 'blocked' ? reference.outcome.by : reference;
    if (outcome.status === 'unreadable')
        return unreadableError(project, resolver, outcome.path);
    const ref = typeof reference.text === 'string' ? reference.text : '';
    if (outcome.status !== 'failed') {
        return (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .shorten */ .ml)(ref)} is external, so it is not read.`, 'Remove its prefix from "external".');
    }
    const finding = (0,_check_dangling_js__WEBPACK_IMPORTED_MODULE_2__/* .danglingFinding */ .M)(reference, outcome, resolver.registry);
    const { hint, uri, base, suggestion } = diagnoser.diagnoseOne((0,_check_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .asError */ .zR)(finding)) ?? {};
    return new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .SchemaRefError */ .X2(outcome.code, finding.message, {
        hint: suggestion ? `Did you mean "${suggestion}"?` : hint,
        ref,
        uri,
        base,
        tried: finding.tried,
    });
}
function unreadableError(project, resolver, path) {
    const findings = (0,_check_analyze_js__WEBPACK_IMPORTED_MODULE_1__/* .syntaxFindings */ .IP)(path, resolver.registry).map(_check_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .asError */ .zR);
    return (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .errorFromDiagnostics */ .Bz)(new _diagnose_js__WEBPACK_IMPORTED_MODULE_6__/* .Diagnoser */ .l(project, { resolver }).diagnose(findings));
}
function rootOfFile(project, resolver, path) {
    const located = project.store.locate(path);
    if (located.status === 'outside')
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`${path} is outside the root.`, 'Run the command in its project, or pass --resolve with its folder.');
    if (located.status === 'folder')
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`${path || '.'} is not a file.`, 'Name the schema or API document to start from.');
    if (located.status === 'unstaged')
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`${path} is not staged.`, `Run: git add ${path}`);
    if (located.status !== 'file')
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`${path} does not exist.`, located.status === 'case' ? `Did you mean ${located.path}?` : 'Correct the path.');
    const [document] = resolver.registry.documentsOf(located.path);
    if (!document)
        throw unreadableError(project, resolver, located.path);
    return resolver.registry.indexFor(document).root;
}
function nodeOfEntry(project, resolver, entry) {
    const holder = 'path' in entry ? rootOfFile(project, resolver, entry.path) : detachedNode(resolver, project.settings.rootUri);
    let node = holder;
    if ('uri' in entry || entry.fragment !== '') {
        const text = `${'uri' in entry ? entry.uri : ''}#${entry.fragment}`.replace(/#$/, '');
        // An unknown referrer leaves the target the type that its own document gives it.
        const reference = resolver.resolved({
            holder: { ...holder, type: holder.type.dialect.unknown },
            key: '$ref',
            kind: 'ref',
            text,
        });
        if (reference.outcome.status !== 'found')
            throw unresolvedError(project, resolver, reference);
        node = reference.outcome.target;
    }
    const isVague = node.type.kind === 'unknown' || (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_5__/* .isData */ .$V)(node.type);
    return isVague ? (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_5__/* .withType */ .DP)(node, node.type.dialect.schema) : node;
}


/***/ })

};
;