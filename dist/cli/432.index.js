"use strict";
exports.id = 432;
exports.ids = [432];
exports.modules = {

/***/ 398:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gp: () => (/* binding */ scalarLike),
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   uf: () => (/* binding */ replaceString)
/* harmony export */ });
/* harmony import */ var _document_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96);

/** Safe without quotes in block and in flow style. */
const PLAIN_YAML = /^[\w./$][^\s,[\]{}]*(?<!:)$/u;
/** `text` as a scalar, in the quotes of the one that it replaces. */
function scalarLike(old, text, format) {
    if (format === 'json' || old.startsWith('"')) {
        const quoted = JSON.stringify(text);
        return old.includes('\\/') ? quoted.replaceAll('/', '\\/') : quoted;
    }
    const plain = !old.startsWith("'") && PLAIN_YAML.test(text) && typeof (0,_document_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_0__/* .typedScalar */ .p)(text) === 'string';
    return plain ? text : `'${text.replaceAll("'", "''")}'`;
}
/** `undefined` where the value is not written at that place: an alias, or text folded over several lines. */
function replaceString(sourceMap, { start, end }, old, text) {
    const written = sourceMap.decoded.text.slice(start, end);
    if (/^["']/.test(written) || written === old)
        return { start, end, text: scalarLike(written, text, sourceMap.content().format) };
    const offset = old === '' ? -1 : written.indexOf(old);
    const isBlock = offset >= 0 && written.trim() === old;
    return isBlock ? { start: start + offset, end: start + offset + old.length, text } : undefined;
}
/** The edit that YAML aliases ask for twice is made once. `undefined` if edits contradict each other. */
function applyEdits(text, edits) {
    let result = '';
    let last;
    for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
        if (last?.start === edit.start && last.end === edit.end && last.text === edit.text)
            continue;
        if (last && edit.start < last.end)
            return undefined;
        result += text.slice(last?.end ?? 0, edit.start) + edit.text;
        last = edit;
    }
    return result + text.slice(last?.end ?? 0);
}


/***/ }),

/***/ 3432:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   applyFixes: () => (/* binding */ applyFixes)
/* harmony export */ });
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5299);
/* harmony import */ var _document_content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7971);
/* harmony import */ var _document_encoding_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6113);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9691);
/* harmony import */ var _sources_native_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5675);
/* harmony import */ var _sources_write_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3968);
/* harmony import */ var _diagnose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1859);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(398);








function editFor(sourceMap, { spot }, { ref, suggestion = '' }) {
    const span = sourceMap.spanOf(spot.tokens, spot.documentIndex);
    if (ref !== undefined)
        return (0,_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceString */ .uf)(sourceMap, span, ref, suggestion);
    const comment = _diagnose_js__WEBPACK_IMPORTED_MODULE_3__/* .UNQUOTED_FRAGMENT */ .lr.exec(sourceMap.decoded.text.slice(span.end))?.[0];
    const end = span.end + (comment?.length ?? 0);
    return comment ? { start: end - suggestion.length, end, text: (0,_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .scalarLike */ .Gp)('', suggestion, 'yaml') } : undefined;
}
/** Writes the files, and returns what it has mended. */
function applyFixes(workspace, findings, diagnoser) {
    const writes = [];
    const fixed = new Map();
    for (const [path, group] of (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(findings, ({ spot }) => spot.path)) {
        const sourceMap = workspace.shelf.sourceMap(path);
        const fixes = group.flatMap((finding) => {
            const diagnostic = diagnoser.diagnoseOne(finding);
            const edit = diagnostic?.fixable ? editFor(sourceMap, finding, diagnostic) : undefined;
            return diagnostic && edit ? [{ spot: finding.spot, diagnostic, edit }] : [];
        });
        const text = fixes.length > 0
            ? (0,_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .applyEdits */ .ct)(sourceMap.decoded.text, fixes.map(({ edit }) => edit))
            : undefined;
        if (text === undefined)
            continue;
        const edited = { ...sourceMap.decoded, text };
        const { roots } = (0,_document_content_js__WEBPACK_IMPORTED_MODULE_0__/* .parseContent */ .Fs)(path, edited, workspace.settings.limits);
        if (!fixes.every(({ spot, diagnostic }) => (0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .valueAt */ .fK)(roots[spot.documentIndex], spot.tokens) === diagnostic.suggestion))
            continue;
        writes.push({ file: (0,_sources_native_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .toNative */ .t$)(workspace.root, path), content: (0,_document_encoding_js__WEBPACK_IMPORTED_MODULE_7__/* .encode */ .lF)(edited) });
        for (const { diagnostic, edit } of fixes)
            fixed.set(`${path}\0${edit.start}`, diagnostic);
    }
    (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_2__/* .writeFiles */ .hV)(writes);
    return [...fixed.values()];
}


/***/ })

};
;