"use strict";
exports.id = 503;
exports.ids = [503];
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


/***/ })

};
;