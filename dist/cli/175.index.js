"use strict";
exports.id = 175;
exports.ids = [175];
exports.modules = {

/***/ 2058:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bundle: () => (/* binding */ bundle),
/* harmony export */   inline: () => (/* binding */ inline)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7092);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8216);
/* harmony import */ var _document_write_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9544);
/* harmony import */ var _operations_build_artifact_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9132);
/* harmony import */ var _sources_native_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5675);
/* harmony import */ var _sources_write_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3968);
/* harmony import */ var _workspace_entry_syntax_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2650);
/* harmony import */ var _workspace_memory_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(768);
/* harmony import */ var _workspace_open_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6278);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8580);
/* harmony import */ var _save_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(9162);
/* harmony import */ var _show_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(2862);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(7388);














const STANDARD_INPUT = '<stdin>';
function emit(mode, argument, flags, terminal) {
    const named = (0,_workspace_entry_syntax_js__WEBPACK_IMPORTED_MODULE_7__/* .parseEntry */ .ER)(argument, terminal.cwd);
    const isPiped = named.name === '-';
    const options = (0,_flags_js__WEBPACK_IMPORTED_MODULE_10__/* .openOptions */ .w)(flags, terminal, isPiped || named.isUri ? [] : [named.name]);
    const projectRoot = (0,_workspace_open_js__WEBPACK_IMPORTED_MODULE_9__/* .findProjectRoot */ .pj)(options);
    const entry = (0,_workspace_entry_syntax_js__WEBPACK_IMPORTED_MODULE_7__/* .entryFrom */ .FL)(isPiped ? { ...named, name: STANDARD_INPUT } : named, projectRoot);
    const file = (0,_save_js__WEBPACK_IMPORTED_MODULE_11__/* .outputFile */ .i)(flags.output, terminal.cwd);
    const to = file && (0,_sources_native_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .fromNative */ .iX)(projectRoot.root, (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(file));
    const originsFile = flags.origins === undefined ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(terminal.cwd, flags.origins);
    if (originsFile !== undefined && originsFile === file)
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('-o and --origins name the same file.', 'Give each its own.');
    const written = [file, originsFile].flatMap((each) => each === undefined ? [] : (0,_sources_native_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .fromNative */ .iX)(projectRoot.root, (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(each)));
    const limits = { ..._base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_LIMITS */ .d, ...projectRoot.file?.config.limits };
    const memory = new Map(isPiped ? [[(0,_workspace_open_js__WEBPACK_IMPORTED_MODULE_9__/* .pathFromRoot */ ._f)(projectRoot, STANDARD_INPUT), (0,_workspace_memory_file_js__WEBPACK_IMPORTED_MODULE_8__/* .memoryFile */ .E)('', terminal.readInput(), limits)]] : []);
    return (0,_show_js__WEBPACK_IMPORTED_MODULE_12__/* .showingRefusal */ .qe)(projectRoot, terminal, 'Nothing was written.', async () => {
        const artifact = await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .withProgress */ .E)(terminal, 'Reading file', (onProgress) => {
            const project = (0,_workspace_open_js__WEBPACK_IMPORTED_MODULE_9__/* .openAt */ ._8)(projectRoot, options, { memory, generated: written, onProgress });
            return (0,_operations_build_artifact_js__WEBPACK_IMPORTED_MODULE_4__/* .makeArtifact */ .jN)(project, entry, { ...flags, mode, to, withOrigins: originsFile !== undefined });
        });
        const victim = written.find((path) => artifact.files.has(path) || path === projectRoot.file?.name);
        if (victim !== undefined)
            throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)(`${victim === to ? flags.output : flags.origins} is one of the sources, and would be overwritten.`, `Give ${victim === to ? '-o' : '--origins'} another file.`);
        const text = (0,_operations_build_artifact_js__WEBPACK_IMPORTED_MODULE_4__/* .artifactText */ .gH)(artifact);
        (0,_show_js__WEBPACK_IMPORTED_MODULE_12__/* .showDiagnostics */ .K6)(artifact.warnings, projectRoot, terminal);
        if (originsFile && artifact.origins)
            (0,_save_js__WEBPACK_IMPORTED_MODULE_11__/* .saveOutput */ .n)(originsFile, (0,_document_write_json_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJson */ .G)(artifact.origins));
        if (file)
            (0,_save_js__WEBPACK_IMPORTED_MODULE_11__/* .saveOutput */ .n)(file, text);
        else
            terminal.out.write(text);
        return _flags_js__WEBPACK_IMPORTED_MODULE_10__/* .EXIT */ .d.ok;
    });
}
function bundle([entry = ''], flags, terminal) {
    return emit('bundle', entry, flags, terminal);
}
function inline([entry = ''], flags, terminal) {
    return emit('inline', entry, flags, terminal);
}


/***/ }),

/***/ 9162:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ outputFile),
/* harmony export */   n: () => (/* binding */ saveOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7092);
/* harmony import */ var _sources_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3968);




/** What `-o` names; `undefined` for standard output. */
function outputFile(output, cwd) {
    return output === undefined || output === '-' || output === '/dev/stdout' ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, output);
}
function saveOutput(file, text) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false });
    if (stats?.isDirectory())
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)(`${file} is a folder.`, 'Give -o the name of a file.');
    // A device or a pipe cannot be replaced, only written to.
    if (stats && !stats.isFile())
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, text);
    else
        (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_3__/* .writeFiles */ .hV)([{ file, content: text }]);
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


/***/ }),

/***/ 768:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ memoryFile)
/* harmony export */ });
/* harmony import */ var _document_content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6882);
/* harmony import */ var _document_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6113);


function memoryFile(name, bytes, limits, uri) {
    const decoded = (0,_document_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D4)(bytes);
    const format = (0,_document_content_js__WEBPACK_IMPORTED_MODULE_0__/* .formatOf */ .be)(name) ?? (/^\s*[{[]/.test(decoded.text) ? 'json' : 'yaml');
    return {
        uri,
        format,
        content: (0,_document_content_js__WEBPACK_IMPORTED_MODULE_0__/* .parseContent */ .Fs)((0,_document_content_js__WEBPACK_IMPORTED_MODULE_0__/* .isTextName */ .b5)(name) ? name : `memory.${format}`, decoded, limits),
        text: () => decoded,
    };
}


/***/ })

};
;