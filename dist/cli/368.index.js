"use strict";
exports.id = 368;
exports.ids = [368,503];
exports.modules = {

/***/ 2503:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ plainSentences),
/* harmony export */   annotation: () => (/* binding */ annotation)
/* harmony export */ });
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1262);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4489);


/** The finding as sentences, for places that take plain text. */
function plainSentences({ message, suggestion, hint, cause, fixable }, showPath) {
    return [
        message,
        cause ? `Cause: ${(0,_summary_js__WEBPACK_IMPORTED_MODULE_0__/* .describeCause */ .V$)(cause, showPath)}.` : '',
        suggestion === undefined ? '' : `Did you mean "${suggestion}"?`,
        fixable ? '' : (hint ?? ''),
    ].filter(Boolean);
}
function escapeData(text) {
    return text.replaceAll('%', '%25').replaceAll('\n', '%0A');
}
/** A GitHub workflow command. `showPath` gives the path from the top of the repository. */
function annotation(diagnostic, showPath) {
    const { severity, file, line, column, endColumn, code } = diagnostic;
    const path = escapeData((0,_printable_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g)(showPath(file)))
        .replaceAll(':', '%3A')
        .replaceAll(',', '%2C');
    const text = escapeData(plainSentences(diagnostic, showPath).map(_printable_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g).join('\n'));
    return `::${severity} file=${path},line=${line},endLine=${line},col=${column},endColumn=${endColumn},title=${code}::${text}\n`;
}


/***/ }),

/***/ 2368:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sarifReport: () => (/* binding */ sarifReport)
/* harmony export */ });
/* harmony import */ var _base_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8691);
/* harmony import */ var _base_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6994);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2898);
/* harmony import */ var _annotations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2503);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4291);





const RULES = {
    'unresolved-document': [
        'A reference names a file or id that does not exist.',
        'Correct it, or map its prefix to a folder.',
    ],
    'unresolved-pointer': [
        'A pointer names a key that its document does not have.',
        'Correct the pointer, or restore the key.',
    ],
    'unresolved-anchor': [
        'A fragment names an anchor that its resource does not have.',
        'Correct it. A pointer starts with "#/".',
    ],
    'invalid-ref': ['A reference is not a well-formed URI.', 'Write it as a quoted URI with valid escapes.'],
    'ref-loop': ['References form a cycle that never reads any data.', 'Remove one of them.'],
    'recursive-ref': [
        'References form a cycle that descends into the data.',
        'If that is intended, switch the rule off.',
    ],
    'ambiguous-ref': ['Different schemas claim the id that a reference needs.', 'Give each schema its own id.'],
    'case-mismatch': ['A reference and its file differ in letter case.', 'Spell it as the file is named.'],
    'outside-root': ['A reference leads outside the root.', 'Correct it, or name the folder under "resolve".'],
    'parse-error': ['A file is not valid JSON or YAML, or repeats a key.', 'Correct the syntax.'],
    'limit-exceeded': ['A file or an artifact is larger than a limit allows.', 'Raise the limit in the config.'],
    'stale-output': ['An output is not what its sources build.', 'Run "schema-ref build".'],
    'cannot-preserve': ['An artifact could not mean what its sources mean.', 'Bundle with ids, or use one dialect.'],
    'ignored-siblings': ['The dialect ignores the keywords beside a reference.', 'Move the reference into allOf.'],
    'ref-in-data': ['A $ref in example data names a file, which is not included.', 'Set followExamples to include it.'],
    'duplicate-id': ['An id is claimed twice.', 'Give each schema its own id.'],
    'invalid-id': ['An id has a pointer for a fragment.', 'Remove the id.'],
    'nonstandard-json': ['A JSON file has comments or trailing commas.', 'Remove them.'],
    'recursion-cut': ['An inlined schema allows anything below its depth limit.', 'Keep the recursion instead.'],
    'unused-definition': ['Nothing in the workspace reaches a definition.', 'Remove it.'],
    'nonstandard-yaml': [
        'A YAML file has a form that version 1.2 forbids, though most readers accept it.',
        'Run a formatter over it.',
    ],
    loosened: [
        'A profile cannot say a constraint, so the artifact accepts more than its source.',
        'Validate what comes back against the source.',
    ],
    'content-dropped': [
        'An artifact leaves out something that its author meant.',
        'Write it in a form that the artifact can hold.',
    ],
    'wrong-kind': [
        'A reference leads to something that its position does not take.',
        'Point it at the right kind of object.',
    ],
};
/** The most that GitHub code scanning takes in one run. */
const MOST_RESULTS = 25_000;
/** SARIF reads braces as placeholders and brackets as links. */
function literal(text) {
    return text.replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&');
}
function sarifReport({ diagnostics }, showPath) {
    const place = (file, startLine, startColumn, endColumn = startColumn + 1) => ({
        physicalLocation: {
            artifactLocation: { uri: (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .encodePath */ .O0)(showPath(file)) },
            region: { startLine, startColumn, endLine: startLine, endColumn },
        },
    });
    const result = (diagnostic) => ({
        ruleId: diagnostic.code,
        ruleIndex: _base_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .FINDING_CODES */ .f.indexOf(diagnostic.code),
        level: diagnostic.severity,
        message: { text: literal((0,_annotations_js__WEBPACK_IMPORTED_MODULE_3__/* .plainSentences */ .T)(diagnostic, showPath).join(' ')) },
        locations: [place(diagnostic.file, diagnostic.line, diagnostic.column, diagnostic.endColumn)],
        relatedLocations: diagnostic.related?.map(({ file, line, column, message }, id) => ({
            id,
            ...place(file, line, column),
            message: { text: literal(message) },
        })),
    });
    const rules = _base_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .FINDING_CODES */ .f.map((id) => {
        const [meaning, remedy] = RULES[id];
        return {
            id,
            shortDescription: { text: meaning },
            fullDescription: { text: `${meaning} ${remedy}` },
            help: { text: remedy },
        };
    });
    const log = {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'schema-ref', version: _base_version_js__WEBPACK_IMPORTED_MODULE_4__/* .VERSION */ .x, rules } },
                columnKind: 'utf16CodeUnits',
                results: diagnostics.slice(0, MOST_RESULTS).map(result),
            },
        ],
    };
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonText */ .s)(log);
}


/***/ })

};
;