"use strict";
exports.id = 58;
exports.ids = [58];
exports.modules = {

/***/ 2058:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bundle: () => (/* binding */ bundle),
/* harmony export */   inline: () => (/* binding */ inline)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _document_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(556);
/* harmony import */ var _document_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4912);
/* harmony import */ var _project_artifact_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6530);
/* harmony import */ var _project_entry_syntax_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3698);
/* harmony import */ var _project_open_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9934);
/* harmony import */ var _project_memory_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8568);
/* harmony import */ var _sources_native_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5675);
/* harmony import */ var _sources_write_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3968);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8580);
/* harmony import */ var _show_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2862);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7388);













const STANDARD_INPUT = '<stdin>';
function save(file, text) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false });
    if (stats?.isDirectory())
        throw (0,_document_error_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)(`${file} is a folder.`, 'Give -o the name of a file.');
    // A device or a pipe cannot be replaced, only written to.
    if (stats && !stats.isFile())
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, text);
    else
        (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_9__/* .writeFiles */ .hV)([{ file, content: text }]);
}
function emit(mode, argument, flags, terminal) {
    const written = (0,_project_entry_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .parseEntry */ .ER)(argument, terminal.cwd);
    const isPiped = written.name === '-';
    const options = (0,_flags_js__WEBPACK_IMPORTED_MODULE_10__/* .openOptions */ .w)(flags, terminal, isPiped || written.isUri ? [] : [written.name]);
    const home = (0,_project_open_js__WEBPACK_IMPORTED_MODULE_6__/* .findHome */ .r9)(options);
    const entry = (0,_project_entry_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .entryFrom */ .FL)(isPiped ? { ...written, name: STANDARD_INPUT } : written, home);
    const file = flags.output === undefined || flags.output === '-' || flags.output === '/dev/stdout'
        ? undefined
        : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(terminal.cwd, flags.output);
    const to = file && (0,_sources_native_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .fromNative */ .iX)(home.root, (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_9__/* .realLocation */ .EQ)(file));
    const limits = { ..._document_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_LIMITS */ .d, ...home.file?.config.limits };
    const memory = new Map(isPiped ? [[(0,_project_open_js__WEBPACK_IMPORTED_MODULE_6__/* .pathFromRoot */ ._f)(home, STANDARD_INPUT), (0,_project_memory_file_js__WEBPACK_IMPORTED_MODULE_7__/* .memoryFile */ .E)('', terminal.readInput(), limits)]] : []);
    return (0,_show_js__WEBPACK_IMPORTED_MODULE_11__/* .showingRefusal */ .qe)(home, terminal, 'Nothing was written.', async () => {
        const artifact = await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_12__/* .withProgress */ .E)(terminal, 'Reading file', (onProgress) => {
            const workspace = (0,_project_open_js__WEBPACK_IMPORTED_MODULE_6__/* .openAt */ ._8)(home, options, { memory, generated: to ? [to] : [], onProgress });
            return (0,_project_artifact_js__WEBPACK_IMPORTED_MODULE_4__/* .makeArtifact */ .jN)(workspace, entry, { ...flags, mode, to });
        });
        if (to !== undefined && (artifact.files.has(to) || to === home.file?.name)) {
            throw (0,_document_error_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)(`${flags.output} is one of the sources, and would be overwritten.`, 'Give -o another file.');
        }
        const text = (0,_project_artifact_js__WEBPACK_IMPORTED_MODULE_4__/* .artifactText */ .gH)(artifact);
        (0,_show_js__WEBPACK_IMPORTED_MODULE_11__/* .showDiagnostics */ .K6)(artifact.warnings, home, terminal);
        if (file)
            save(file, text);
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

/***/ 8568:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ memoryFile)
/* harmony export */ });
/* harmony import */ var _document_content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7971);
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