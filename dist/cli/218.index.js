"use strict";
exports.id = 218;
exports.ids = [218];
exports.modules = {

/***/ 1218:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7092);
/* harmony import */ var _report_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4291);
/* harmony import */ var _report_pretty_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5593);
/* harmony import */ var _workspace_diagnose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8325);
/* harmony import */ var _workspace_open_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6278);
/* harmony import */ var _workspace_selection_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9322);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8580);
/* harmony import */ var _show_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2862);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7388);









async function checkStaged(options, { cache, onlyNew }, onProgress) {
    const { StagedCheck } = await Promise.all(/* import() */[__webpack_require__.e(830), __webpack_require__.e(724), __webpack_require__.e(700), __webpack_require__.e(844)]).then(__webpack_require__.bind(__webpack_require__, 5844));
    const staged = await StagedCheck.open({ ...options, cache, onlyNew, onProgress });
    const report = await staged.check();
    staged.saveCache();
    return { projectRoot: staged.projectRoot, project: staged.comparison.current, report, fixed: [], staged };
}
async function checkWorkTree(options, flags, onProgress) {
    const pathsAt = (projectRoot) => (options.subjects ?? []).map((subject) => (0,_workspace_open_js__WEBPACK_IMPORTED_MODULE_3__/* .pathFromRoot */ ._f)(projectRoot, subject));
    const storeOptionsAt = (projectRoot) => ({
        alsoCheck: (0,_workspace_selection_js__WEBPACK_IMPORTED_MODULE_4__/* .namedSchemaFiles */ .Id)(pathsAt(projectRoot)),
        onProgress,
    });
    const checkWhole = () => {
        const projectRoot = (0,_workspace_open_js__WEBPACK_IMPORTED_MODULE_3__/* .findProjectRoot */ .pj)(options);
        const project = (0,_workspace_open_js__WEBPACK_IMPORTED_MODULE_3__/* .openAt */ ._8)(projectRoot, options, storeOptionsAt(projectRoot));
        return { projectRoot, project, findings: (0,_workspace_selection_js__WEBPACK_IMPORTED_MODULE_4__/* .selectFindings */ .RN)(project, pathsAt(projectRoot)), context: {} };
    };
    const { projectRoot, project, findings, context } = flags.since === undefined
        ? checkWhole()
        : await (await Promise.all(/* import() */[__webpack_require__.e(830), __webpack_require__.e(724), __webpack_require__.e(700), __webpack_require__.e(84)]).then(__webpack_require__.bind(__webpack_require__, 5084))).findingsSince(flags.since, options, storeOptionsAt, flags);
    const diagnoser = new _workspace_diagnose_js__WEBPACK_IMPORTED_MODULE_2__/* .Diagnoser */ .l(project, context);
    const fixed = flags.fix ? (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(610)]).then(__webpack_require__.bind(__webpack_require__, 5610))).applyFixes(project, findings, diagnoser) : [];
    if (fixed.length > 0)
        return { ...(await checkWorkTree(options, { ...flags, fix: false }, onProgress)), fixed };
    return { projectRoot, project, report: (0,_workspace_diagnose_js__WEBPACK_IMPORTED_MODULE_2__/* .reportOf */ .E)(diagnoser.diagnose(findings), project.counts()), fixed };
}
async function formatted({ projectRoot, project, report }, { format }, { out }) {
    if (format === 'pretty')
        return (0,_report_pretty_js__WEBPACK_IMPORTED_MODULE_8__/* .prettyReport */ .x)(report, (0,_show_js__WEBPACK_IMPORTED_MODULE_6__/* .prettyOptions */ .x)(projectRoot, out, project.settings.limits.findingsShown));
    if (format === 'json')
        return (0,_report_json_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonReport */ .L)(report);
    const showPath = (path) => project.fromTop(path);
    if (format === 'sarif')
        return (await __webpack_require__.e(/* import() */ 368).then(__webpack_require__.bind(__webpack_require__, 2368))).sarifReport(report, showPath);
    if (format === 'markdown')
        return (await __webpack_require__.e(/* import() */ 164).then(__webpack_require__.bind(__webpack_require__, 7164))).markdownReport(report, { showPath });
    const { annotation } = await __webpack_require__.e(/* import() */ 503).then(__webpack_require__.bind(__webpack_require__, 2503));
    return report.diagnostics.map((each) => annotation(each, showPath)).join('');
}
async function checkOnce(options, flags, terminal) {
    const checked = await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .withProgress */ .E)(terminal, 'Reading file', (onProgress) => (flags.staged ? checkStaged : checkWorkTree)(options, flags, onProgress));
    const { projectRoot, project, fixed } = checked;
    const show = (0,_show_js__WEBPACK_IMPORTED_MODULE_6__/* .pathShower */ .W8)(projectRoot);
    for (const { file, line, column, ref, suggestion } of fixed) {
        (0,_show_js__WEBPACK_IMPORTED_MODULE_6__/* .say */ .cv)(flags.format === 'pretty' ? terminal.out : terminal.err, `fixed ${show(file)}:${line}:${column}  ${ref ?? '(unquoted)'} → ${suggestion}`);
    }
    for (const subject of options.subjects ?? []) {
        if (!project.store.discovery().reports((0,_workspace_open_js__WEBPACK_IMPORTED_MODULE_3__/* .pathFromRoot */ ._f)(projectRoot, subject)))
            (0,_show_js__WEBPACK_IMPORTED_MODULE_6__/* .say */ .cv)(terminal.err, `note: ${subject} is excluded, generated or only a target, so it is not checked itself.`);
    }
    const nested = projectRoot.file || checked.report.summary.errors === 0
        ? undefined
        : project.source.list().files.find((path) => /\/\.schema-ref\.(?:ya?ml|json)$/.test(path));
    if (nested)
        (0,_show_js__WEBPACK_IMPORTED_MODULE_6__/* .say */ .cv)(terminal.err, `note: no config applies here, but there is one below. To use it, pass --config ${show(nested)}`);
    if (checked.staged && checked.report.summary.errors > 0)
        (0,_show_js__WEBPACK_IMPORTED_MODULE_6__/* .showUnstagedSettings */ .Ks)(checked.staged, terminal);
    terminal.out.write(await formatted(checked, flags, terminal));
    return checked;
}
async function check(paths, flags, terminal) {
    if (flags.onlyNew && !flags.staged && flags.since === undefined) {
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('--only-new needs something to compare with.', 'Add --staged or --since REV.');
    }
    const options = (0,_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .openOptions */ .w)(flags, terminal, paths);
    const run = () => checkOnce(options, flags, terminal);
    if (flags.watch)
        return (await __webpack_require__.e(/* import() */ 404).then(__webpack_require__.bind(__webpack_require__, 3404))).watch(async () => (await run()).project, terminal);
    return (await run()).report.summary.errors > 0 ? _flags_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT */ .d.findings : _flags_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT */ .d.ok;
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

/***/ 4291:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ jsonReport),
/* harmony export */   s: () => (/* binding */ jsonText)
/* harmony export */ });
/* harmony import */ var _document_write_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9544);

function jsonText(value) {
    return `${(0,_document_write_json_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeControls */ .U)(JSON.stringify(value, undefined, 2))}\n`;
}
/** Excerpts are for people; a program has the file, line and column. */
function jsonReport(report) {
    return jsonText({ ...report, diagnostics: report.diagnostics.map((each) => ({ ...each, excerpt: undefined })) });
}


/***/ }),

/***/ 9322:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hn: () => (/* binding */ requireIncludeMatches),
/* harmony export */   Id: () => (/* binding */ namedSchemaFiles),
/* harmony export */   RN: () => (/* binding */ selectFindings),
/* harmony export */   Si: () => (/* binding */ filesNamedBy),
/* harmony export */   yI: () => (/* binding */ findingsAbout)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7092);
/* harmony import */ var _config_globs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8574);
/* harmony import */ var _document_content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6882);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2898);
/* harmony import */ var _sources_disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1341);
/* harmony import */ var _sources_native_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5675);
// Which files and findings a list of paths stands for.







/** An `include` that matches nothing is nearly always a typo, and would make every check pass. */
function requireIncludeMatches({ settings, source, root, git }) {
    const { include } = settings.config;
    if (!include)
        return;
    const fail = (tokens, what) => settings.complain({
        tokens,
        message: `${what} matches no JSON or YAML file.`,
        hint: 'Correct the pattern. It starts at the folder of the config.',
    });
    const matchesAny = (files) => files.some((path) => (0,_document_content_js__WEBPACK_IMPORTED_MODULE_2__/* .mayBeData */ .pV)(path) && path !== settings.configName && settings.isIncluded(path));
    const { files } = source.list();
    include.forEach((pattern, index) => {
        const { base } = (0,_config_globs_js__WEBPACK_IMPORTED_MODULE_6__/* .globBase */ .EI)(pattern);
        const isThere = pattern.startsWith('!') || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_sources_native_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .toNative */ .t$)(root, base)) || files.some((path) => (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(path, base));
        if (!isThere)
            throw fail(['include', String(index)], `"${pattern}" in "include"`);
    });
    // A commit may come before the first schema is staged, so the work tree has a say too.
    if (!matchesAny(files) && !matchesAny(new _sources_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .DiskSource */ .pU(root, git).list().files))
        throw fail(['include'], '"include"');
}
/** The files that `paths` name. Each path must name something. */
function filesNamedBy(project, paths) {
    const { store, source } = project;
    return paths.flatMap((path) => {
        const located = store.locate(path);
        if (located.status === 'file')
            return [located.path];
        if (located.status === 'case')
            throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)(`${path} does not exist.`, `Did you mean ${located.path}?`);
        if (located.status === 'outside')
            throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)(`${path} is outside the root.`, 'Run the command in its project, or pass --config.');
        if (located.status === 'unstaged')
            throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)(`${path} is not staged.`, `Run: git add ${path}`);
        if (located.status !== 'folder')
            throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)(`${path} does not exist.`, 'Correct the path.');
        const files = [...store.discovery().candidates, ...source.list().files.filter((each) => !(0,_document_content_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOf */ .be)(each))].filter((each) => (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(each, path));
        if (store.discovery().candidates.some((each) => (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(each, path)))
            return files;
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)(`${path || '.'} holds no JSON or YAML file to check.`, 'Correct the path, or "include" and "exclude" in the config.');
    });
}
/**
 * The findings in these files, in all that depends on them, and in any target of theirs that does not parse. With
 * `withTargets`, also those in all that they reach.
 */
function findingsAbout(project, files, withTargets = false) {
    const graph = project.fileGraph();
    const concerned = new Set([...graph.dependents(files), ...(withTargets ? graph.dependencies(files) : [])]);
    const targets = graph.dependencies(files, 1);
    const isUnreadable = (path) => project.resolver.registry.documentsOf(path).length === 0;
    return project
        .findings()
        .filter(({ location: { path }, related = [], reference }) => concerned.has(path) ||
        (targets.has(path) && isUnreadable(path)) ||
        (!reference && related.some(({ location }) => files.includes(location.path))));
}
function selectFindings(project, paths, withTargets = false) {
    requireIncludeMatches(project);
    return paths.length > 0 ? findingsAbout(project, filesNamedBy(project, paths), withTargets) : project.findings();
}
/** Named files are checked even if `include` or git's ignore rules would pass them over. */
function namedSchemaFiles(paths) {
    return paths.filter(_document_content_js__WEBPACK_IMPORTED_MODULE_2__/* .mayBeData */ .pV);
}


/***/ })

};
;