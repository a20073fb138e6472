"use strict";
exports.id = 164;
exports.ids = [164];
exports.modules = {

/***/ 6686:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ proseText),
/* harmony export */   p: () => (/* binding */ codeText)
/* harmony export */ });
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1262);
// Writes text from the repository into Markdown so that it stays text: no markup, link, mention or emoji.

const HARMLESS_IN_BACKTICKS = /^(?!.*#\d)[\w./#$~%:+=-]+$/;
const MARKUP = /[&<>\\`*_[\]~|$!]/g;
/** GitHub links these after it has parsed the Markdown, so escapes do not stop it; a zero-width space does. */
const AUTOLINKED = /@|#(?=\d)|:(?=[\w/+:-])|\bwww(?=\.)|\bGH(?=-\d)/gi;
/** Quoted text, and words that look like a path, a URI or a keyword. */
const CODE_IN_PROSE = /"([^"]+)"|(\S*(?:\w\.[a-z]{2}|[/#$]\w|\/\$)\S*?)(?=[.,;:]?(?:\s|$))/g;
function literalText(text) {
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(text)
        .replace(AUTOLINKED, '$&\u200b')
        .replace(MARKUP, (character) => `&#${character.charCodeAt(0)};`);
}
function codeText(text) {
    return HARMLESS_IN_BACKTICKS.test(text) ? `\`${text}\`` : `<code>${literalText(text)}</code>`;
}
/** One of our messages, in which what comes from the repository is set as code. */
function proseText(message) {
    let [written, end] = ['', 0];
    for (const match of message.matchAll(CODE_IN_PROSE)) {
        written += literalText(message.slice(end, match.index)) + codeText(match[1] ?? match[0]);
        end = match.index + match[0].length;
    }
    return written + literalText(message.slice(end));
}


/***/ }),

/***/ 7164:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   markdownReport: () => (/* binding */ markdownReport)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1835);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5702);
/* harmony import */ var _markdown_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6686);
/* harmony import */ var _remedies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3605);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4489);





const SECTIONS = [
    'Unresolved references',
    'Cycles',
    'Other errors',
    'Broken in files that this change did not touch',
    'Errors that were there before this change',
    'Warnings',
];
const UNRESOLVED = /^(?:unresolved-|invalid-ref|ambiguous-ref|case-mismatch|outside-root)/;
/** For the heading, the footer and the line that says what was cut. */
const RESERVED_BYTES = 1500;
const LONGEST_LINE = 1500;
function isCycle({ code }) {
    return code === 'ref-loop' || code === 'recursive-ref';
}
function sectionOf(diagnostic) {
    if (diagnostic.severity === 'warning')
        return 'Warnings';
    if (diagnostic.isNew === false)
        return 'Errors that were there before this change';
    if (diagnostic.cause)
        return 'Broken in files that this change did not touch';
    return isCycle(diagnostic) ? 'Cycles' : UNRESOLVED.test(diagnostic.code) ? 'Unresolved references' : 'Other errors';
}
function placeText(place, { showPath, linkTo }) {
    const label = (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .codeText */ .p)(`${showPath(place.file)}:${place.line}`);
    return linkTo ? `[${label}](${linkTo(place)})` : label;
}
function hintText(hint) {
    const [, prose, line] = /^(.* \.schema-ref\.yaml:) (.*?)(?: \(or .*\)\.)?$/s.exec(hint) ?? [];
    return prose && line ? `${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .proseText */ .l)(prose)} ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .codeText */ .p)(line)}` : (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .proseText */ .l)(hint);
}
function fullItem(diagnostic, options) {
    const { code, message, suggestion, fixable, hint, cause, related = [] } = diagnostic;
    const lines = [
        `${placeText(diagnostic, options)} · ${code}${diagnostic.isNew === false ? ' · old' : ''}`,
        (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .proseText */ .l)(message),
    ];
    if (isCycle(diagnostic) && related.length > 1)
        lines.push(`**By way of** ${related.map((link) => placeText(link, options)).join(' → ')}`);
    if (cause)
        lines.push(`**Cause:** ${(0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .describeCause */ .V$)(cause, (path) => (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .codeText */ .p)(options.showPath(path)))}.`);
    if (suggestion !== undefined)
        lines.push(`**Did you mean** ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .codeText */ .p)((0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(suggestion))}?`);
    if (hint && !fixable)
        lines.push(hintText(hint));
    return `- ${lines.join('<br>')}\n`;
}
function briefItem({ file, line, code, ref }, { showPath }) {
    return `- ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .codeText */ .p)(`${showPath(file)}:${line}`)} ${code}${ref ? ` ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .codeText */ .p)((0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(ref))}` : ''}\n`;
}
/** Sections take turns, so that a flood of one kind does not crowd out the others. */
function fit(sections, room) {
    const kept = sections.map(() => []);
    let left = room;
    for (let turn = 0; sections.some((items, at) => kept[at]?.length === turn && turn < items.length); turn++) {
        sections.forEach((items, at) => {
            const size = Buffer.byteLength(items[turn] ?? '');
            if (kept[at]?.length !== turn || size === 0 || size > left)
                return;
            kept[at].push(items[turn] ?? '');
            left -= size;
        });
    }
    return kept;
}
function markdownReport(report, options) {
    const { diagnostics, summary } = report;
    const { maxBytes = Infinity, notes = [], fullList } = options;
    const footer = `<sub>${[`Checked ${(0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .coverage */ .vk)(report)}.`, ...notes].join(' ')}</sub>\n`;
    if (diagnostics.length === 0)
        return `### ${summary.unread ? '⚠️ schema-ref: no problems in what was read' : '✅ schema-ref: no problems'}\n\n${footer}`;
    const { causes, listed } = (0,_remedies_js__WEBPACK_IMPORTED_MODULE_3__/* .bySharedCause */ .s)(diagnostics);
    const remedies = causes
        .map((cause) => `${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .proseText */ .l)((0,_remedies_js__WEBPACK_IMPORTED_MODULE_3__/* .describeSharedCause */ .Y)(cause))} Put this line in \`.schema-ref.yaml\`:\n\n${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .codeText */ .p)(cause.line.slice(0, LONGEST_LINE))}\n\n`)
        .join('');
    const groups = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(listed, sectionOf);
    const totals = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(diagnostics, sectionOf);
    const onlyOld = (0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .onlyOldErrorsNote */ .HE)(report);
    const lead = (onlyOld ? `${hintText(onlyOld)}\n\n` : '') + remedies;
    const room = maxBytes - RESERVED_BYTES - Buffer.byteLength(footer + lead);
    const render = (item) => fit(SECTIONS.map((title) => (groups.get(title) ?? []).map((each) => item(each, options))), room);
    let sections = render(fullItem);
    if (options.preferComplete && sections.flat().length < listed.length)
        sections = render(briefItem);
    const body = SECTIONS.flatMap((title, at) => {
        const count = groups.has(title) && totals.get(title)?.length;
        return count ? [`#### ${title} (${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .grouped */ .zD)(count)})\n\n${sections[at]?.join('')}\n`] : [];
    });
    const hidden = listed.length - sections.flat().length;
    const cut = hidden > 0
        ? `**${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(hidden, 'more finding')}** did not fit here.${fullList ? ` See ${fullList}.` : ''}\n\n`
        : '';
    const fixable = diagnostics.filter((each) => each.fixable).length;
    const offer = fixable > 0 ? `\`schema-ref check --fix\` mends ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .grouped */ .zD)(fixable)} of these.\n\n` : '';
    return `### ${summary.errors > 0 ? '❌' : '⚠️'} schema-ref: ${(0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .problemCounts */ .O0)(report)}\n\n${lead}${body.join('')}${cut}${offer}${footer}`;
}


/***/ })

};
;