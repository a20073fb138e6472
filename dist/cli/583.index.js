"use strict";
exports.id = 583;
exports.ids = [583];
exports.modules = {

/***/ 583:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  graph: () => (/* binding */ graph)
});

// EXTERNAL MODULE: ./build/js/base/error.js
var error = __webpack_require__(7092);
// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(1835);
// EXTERNAL MODULE: ./build/js/check/cycles.js
var cycles = __webpack_require__(9446);
// EXTERNAL MODULE: ./build/js/document/uri.js
var uri = __webpack_require__(1116);
// EXTERNAL MODULE: ./build/js/resolve/describe.js
var describe = __webpack_require__(272);
// EXTERNAL MODULE: ./build/js/resolve/file-graph.js
var file_graph = __webpack_require__(7738);
// EXTERNAL MODULE: ./build/js/resolve/reference.js
var resolve_reference = __webpack_require__(5244);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __webpack_require__(764);
;// CONCATENATED MODULE: ./build/js/operations/graph.js
// The references between files, for `schema-ref graph`.







function targetOf(reference, rootUri) {
    const { outcome } = reference;
    const [file] = (0,file_graph/* filesBehind */.o)(reference);
    if (file !== undefined && !(outcome.status === 'failed' && outcome.code === 'outside-root'))
        return { id: file, kind: 'file' };
    const isShowable = 'uri' in outcome && outcome.uri !== '' && (!(0,uri/* isFileUri */.hh)(outcome.uri) || outcome.uri.startsWith(rootUri));
    return {
        id: isShowable ? (0,describe/* showUri */.qZ)(outcome.uri, rootUri) : (0,resolve_reference/* textOf */.b6)(reference),
        kind: outcome.status === 'external' ? 'external' : 'missing',
    };
}
/** With `starts`, only what they use, or with `dependents` only what uses them. */
function diagramOf(project, starts, dependents) {
    const graph = project.graph();
    const cyclic = new Set((0,cycles/* findCycles */.p4)(graph.references).flatMap(({ members }) => members));
    const kept = starts.length > 0 ? project.fileGraph()[dependents ? 'dependents' : 'dependencies'](starts) : undefined;
    const nodes = new Map([...graph.files, ...starts]
        .filter((id) => kept?.has(id) ?? true)
        .map((id) => [id, { id, kind: 'file' }]));
    const edges = new Map();
    for (const reference of graph.references) {
        if (reference.kind === 'example' || reference.outcome.status === 'skipped')
            continue;
        const from = (0,typed_node/* documentOf */.lM)(reference.holder).path;
        const dangling = reference.outcome.status !== 'found' && reference.outcome.status !== 'external';
        const passed = (reference.outcome.passed ?? []).map((id) => ({ id, kind: 'file' }));
        const targets = [...passed, targetOf(reference, project.settings.rootUri)];
        for (const target of new Map(targets.map((each) => [each.id, each])).values()) {
            if (from === target.id && !dangling && !cyclic.has(reference))
                continue;
            if (kept && !(kept.has(from) && (kept.has(target.id) || !dependents)))
                continue;
            (0,collections/* remember */.kY)(nodes, target.id, () => target);
            const edge = (0,collections/* remember */.kY)(edges, `${from}\0${target.id}`, () => ({
                from,
                to: target.id,
                refs: 0,
                cyclic: false,
                dangling: false,
            }));
            edge.refs++;
            edge.cyclic ||= cyclic.has(reference);
            edge.dangling ||= dangling;
        }
    }
    return {
        nodes: [...nodes.values()].sort((a, b) => (0,collections/* compareText */.n6)(a.id, b.id)),
        edges: [...edges.values()].sort((a, b) => (0,collections/* compareText */.n6)(a.from, b.from) || (0,collections/* compareText */.n6)(a.to, b.to)),
    };
}

// EXTERNAL MODULE: ./build/js/report/json.js
var json = __webpack_require__(4291);
// EXTERNAL MODULE: ./build/js/report/printable.js
var printable = __webpack_require__(1262);
;// CONCATENATED MODULE: ./build/js/report/graph.js


function labelOf({ dangling, cyclic }) {
    return dangling ? 'dangling' : cyclic ? 'cycle' : undefined;
}
function mermaid({ nodes, edges }) {
    const numbers = new Map(nodes.map(({ id }, number) => [id, `n${number}`]));
    const text = (name) => (0,printable/* printable */.g)(name).replace(/[#"<>&`%]/g, (character) => `#${character.charCodeAt(0)};`);
    return [
        'flowchart LR',
        ...nodes.map(({ id, kind }) => `  ${numbers.get(id)}["${text(id)}"]${kind === 'file' ? '' : `:::${kind}`}`),
        ...edges.map((edge) => {
            const arrow = edge.dangling ? '-.->' : edge.cyclic ? '==>' : '-->';
            const label = labelOf(edge);
            return `  ${numbers.get(edge.from)} ${arrow}${label ? `|${label}|` : ''} ${numbers.get(edge.to)}`;
        }),
        '  classDef missing stroke:#d1242f,stroke-dasharray:4',
        '  classDef external stroke-dasharray:2',
    ];
}
function dot({ nodes, edges }) {
    const text = (name) => JSON.stringify((0,printable/* printable */.g)(name));
    const styles = { file: '', missing: ' [color=red, style=dashed]', external: ' [style=dotted]' };
    return [
        'digraph references {',
        '  rankdir=LR;',
        '  node [shape=box];',
        ...nodes.map(({ id, kind }) => `  ${text(id)}${styles[kind]};`),
        ...edges.map((edge) => {
            const look = edge.dangling ? 'color=red, style=dashed' : 'color=orange, style=bold';
            const label = labelOf(edge);
            return `  ${text(edge.from)} -> ${text(edge.to)}${label ? ` [label=${label}, ${look}]` : ''};`;
        }),
        '}',
    ];
}
function graphText(graph, format) {
    return format === 'json'
        ? (0,json/* jsonText */.s)({ version: 1, ...graph })
        : `${(format === 'dot' ? dot : mermaid)(graph).join('\n')}\n`;
}

// EXTERNAL MODULE: ./build/js/workspace/open.js
var workspace_open = __webpack_require__(6278);
// EXTERNAL MODULE: ./build/js/workspace/selection.js
var selection = __webpack_require__(9322);
// EXTERNAL MODULE: ./build/js/cli/flags.js
var cli_flags = __webpack_require__(8580);
;// CONCATENATED MODULE: ./build/js/cli/commands/graph.js






function graph(subjects, flags, terminal) {
    if (flags.dependents && subjects.length === 0)
        throw (0,error/* usageError */.Wp)('--dependents needs a path.', 'Name the file or folder that you mean to change.');
    const options = (0,cli_flags/* openOptions */.w)(flags, terminal, subjects);
    const projectRoot = (0,workspace_open/* findProjectRoot */.pj)(options);
    const paths = subjects.map((subject) => (0,workspace_open/* pathFromRoot */._f)(projectRoot, subject));
    const project = (0,workspace_open/* openAt */._8)(projectRoot, options, { alsoCheck: (0,selection/* namedSchemaFiles */.Id)(paths) });
    const starts = (0,selection/* filesNamedBy */.Si)(project, paths).filter((path) => project.graph().files.has(path) || paths.includes(path));
    if (paths.length > 0 && starts.length === 0)
        throw (0,error/* usageError */.Wp)('No file there holds a reference or is the target of one.', 'Name another path.');
    terminal.out.write(graphText(diagramOf(project, starts, flags.dependents ?? false), flags.format));
    return cli_flags/* EXIT */.d.ok;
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