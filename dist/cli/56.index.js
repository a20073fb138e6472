"use strict";
exports.id = 56;
exports.ids = [56];
exports.modules = {

/***/ 56:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(1835);
// EXTERNAL MODULE: ./build/js/config/write.js
var write = __webpack_require__(698);
// EXTERNAL MODULE: ./build/js/workspace/diagnose.js + 6 modules
var diagnose = __webpack_require__(8325);
// EXTERNAL MODULE: ./build/js/workspace/project.js + 3 modules
var project = __webpack_require__(6205);
// EXTERNAL MODULE: ./build/js/workspace/selection.js
var selection = __webpack_require__(9322);
;// CONCATENATED MODULE: ./build/js/operations/check.js



/** `paths` are from the root, and bring in both their dependents and their targets. None means everything. */
function checkProject(project, paths = []) {
    const findings = (0,selection/* selectFindings */.RN)(project, paths, true);
    return (0,diagnose/* reportOf */.E)(new diagnose/* Diagnoser */.l(project).diagnose(findings), project.counts());
}

// EXTERNAL MODULE: ./build/js/config/globs.js
var globs = __webpack_require__(8574);
// EXTERNAL MODULE: ./build/js/workspace/remedies/proposal.js
var proposal = __webpack_require__(4019);
// EXTERNAL MODULE: ./build/js/workspace/remedies/search.js + 3 modules
var remedies_search = __webpack_require__(2560);
;// CONCATENATED MODULE: ./build/js/operations/init/infer.js
// Works out the shortest config that is true of a repository, by trying settings.




const MOST_TRIALS = 30;
/** With recursion in more files than this, it is the repository's habit. */
const MOST_RECURSIVE_FILES = 8;
function errorsIn({ findings, settings }) {
    return findings().filter(({ code, location }) => code !== 'recursive-ref' && settings.rules.severity(code, location.path) === 'error').length;
}
/** Examples are includes if those that name a file all find it. */
function followingExamples(project) {
    const includes = project.graph().references.filter((each) => each.kind === 'example' && (0,proposal/* addressOf */.ci)(each) !== '');
    const addition = { followExamples: true };
    const isTrue = includes.some(({ outcome }) => outcome.status === 'found') &&
        errorsIn(project.withConfig(addition)) <= errorsIn(project);
    return isTrue
        ? { addition, reason: 'References in example data all lead to files, so they are includes' }
        : undefined;
}
function allowingRecursion({ findings, settings }) {
    const cycles = findings().filter(({ code, location }) => code === 'recursive-ref' && settings.rules.severity(code, location.path) === 'error');
    const files = [...new Set(cycles.map(({ location }) => location.path))].sort();
    const rules = { 'recursive-ref': 'off' };
    if (files.length === 0)
        return undefined;
    return files.length > MOST_RECURSIVE_FILES
        ? { addition: { rules }, reason: `Recursion is allowed everywhere, since ${files.length} files have it already` }
        : {
            addition: { overrides: [{ files: (0,proposal/* oneOrList */.tb)(files.map(globs/* literalGlob */.Iq)), rules }] },
            reason: 'Recursion is allowed where there is some already. A new cycle elsewhere fails',
        };
}
function sparingOldErrors(project) {
    return errorsIn(project) > 0 && project.settings.config.onlyNew === undefined
        ? { addition: { onlyNew: true }, reason: 'Errors remain, so a change is blamed only for those that it adds' }
        : undefined;
}
/** What `start` lacks. */
function inferConfig(start) {
    const search = (0,remedies_search/* searchRemedies */.x)(start, { trials: MOST_TRIALS, isThorough: true });
    const additions = [...search.remedies];
    let { project } = search;
    for (const infer of [followingExamples, allowingRecursion, sparingOldErrors]) {
        const found = infer(project);
        if (!found)
            continue;
        additions.push(found);
        project = project.withConfig(found.addition);
    }
    return additions;
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./build/js/base/limits.js
var limits = __webpack_require__(8216);
// EXTERNAL MODULE: ./build/js/config/file.js + 1 modules
var file = __webpack_require__(616);
// EXTERNAL MODULE: ./build/js/config/settings.js + 1 modules
var settings = __webpack_require__(5276);
// EXTERNAL MODULE: ./build/js/document/content.js + 5 modules
var content = __webpack_require__(6882);
// EXTERNAL MODULE: ./build/js/document/edit/edits.js
var edits = __webpack_require__(8226);
// EXTERNAL MODULE: ./build/js/document/edit/json-editor.js
var json_editor = __webpack_require__(5147);
// EXTERNAL MODULE: ./build/js/document/encoding.js
var encoding = __webpack_require__(6113);
// EXTERNAL MODULE: ./build/js/document/positions.js
var positions = __webpack_require__(8686);
// EXTERNAL MODULE: ./build/js/document/value.js
var document_value = __webpack_require__(9691);
// EXTERNAL MODULE: ./build/js/sources/native-paths.js + 1 modules
var native_paths = __webpack_require__(5675);
// EXTERNAL MODULE: ./build/js/sources/write.js
var sources_write = __webpack_require__(3968);
;// CONCATENATED MODULE: ./build/js/operations/init/scaffold.js
// The files that `schema-ref init` adds.















function createUnlessPresent(file, content) {
    if ((0,external_node_fs_.existsSync)(file))
        return { file, outcome: 'kept' };
    (0,sources_write/* writeFiles */.hV)([{ file, content }]);
    return { file, outcome: 'created' };
}
function addConfig(root, additions) {
    const lines = [
        '# Settings for schema-ref. Paths start at this folder.',
        'version: 1',
        ...(0,write/* configLines */.Q)(additions),
        '',
        '# Artifacts for "schema-ref build", the hook and the Action to keep up to date.',
        '# outputs:',
        '#   - { entry: api/openapi.yaml, to: dist/openapi.json, mode: bundle }',
    ];
    const text = `${lines.join('\n')}\n`;
    const written = (0,file/* configIn */.k$)(root, (file) => (file.endsWith('.schema-ref.yaml') ? Buffer.from(text) : undefined))?.config ?? {};
    const meant = additions.reduce((all, { addition }) => (0,settings/* mergeConfigs */.SV)(all, addition), {});
    if (!(0,external_node_util_.isDeepStrictEqual)((0,settings/* mergeConfigs */.SV)({}, written), (0,settings/* mergeConfigs */.SV)({}, { version: 1, ...meant })))
        throw new Error(`The config does not read back as it was meant:\n${text}`);
    return createUnlessPresent((0,external_node_path_.join)(root, '.schema-ref.yaml'), text);
}
/** husky 8 runs a hook as it is, without the folder of installed commands on the PATH. */
function hasOldHusky(top) {
    const version = /"version":\s*"(\d+)/.exec((0,sources_write/* readIfPresent */.Zu)((0,external_node_path_.join)(top, 'node_modules', 'husky', 'package.json'))?.toString() ?? '')?.[1];
    return version === undefined
        ? (0,external_node_fs_.existsSync)((0,external_node_path_.join)(top, '.husky', '_', 'husky.sh')) && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(top, '.husky', '_', 'h'))
        : Number(version) < 9;
}
/** Hooks start at the top, so a config elsewhere must be named. A hook that exists gets one more line. */
function addHuskyHook(top, configFile) {
    const config = (0,native_paths/* fromNative */.iX)(top, configFile);
    const flag = config.includes('/') ? ` --config '${config.replaceAll("'", "'\\''")}'` : '';
    const file = (0,external_node_path_.join)(top, '.husky', 'pre-commit');
    const present = (0,sources_write/* readIfPresent */.Zu)(file);
    if (/^[^#\n]*schema-ref/m.test(present?.toString() ?? ''))
        return { file, outcome: 'kept' };
    const isOld = hasOldHusky(top);
    const header = isOld ? '#!/usr/bin/env sh\n. "$(dirname -- "$0")/_/husky.sh"\n\n' : '';
    const separator = present?.length && present.at(-1) !== 0x0a ? '\n' : '';
    const command = `${separator}${isOld ? 'node_modules/.bin/' : ''}schema-ref pre-commit${flag}\n`;
    (0,sources_write/* writeFiles */.hV)([{ file, content: Buffer.concat([present ?? Buffer.from(header), Buffer.from(command)]) }]);
    if (!present)
        (0,external_node_fs_.chmodSync)(file, 0o755);
    return { file, outcome: present ? 'extended' : 'created' };
}
/** Makes `npm install` switch the hook on in every clone. Without husky installed, that would make it fail. */
function addPrepareScript(top) {
    const file = (0,external_node_path_.join)(top, 'package.json');
    const bytes = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(top, 'node_modules', 'husky')) ? (0,sources_write/* readIfPresent */.Zu)(file) : undefined;
    const sourceMap = bytes && new positions/* SourceMap */.o('package.json', (0,encoding/* decode */.D4)(bytes), limits/* DEFAULT_LIMITS */.d);
    const [root] = sourceMap?.content().roots ?? [];
    const tokens = ['scripts', 'prepare'];
    const present = (0,document_value/* valueAt */.fK)(root, tokens);
    if (!sourceMap || !(0,document_value/* isObject */.Gv)(root) || String(present).includes('husky'))
        return undefined;
    const editor = new json_editor/* JsonEditor */.i(sourceMap);
    const value = [present ?? [], hasOldHusky(top) ? 'husky install' : 'husky'].flat().join(' && ');
    const edit = present === undefined
        ? editor.add(['scripts'], { name: 'prepare', value })
        : editor.replaceString(tokens, 0, value);
    const edited = { ...sourceMap.decoded, text: (0,edits/* applyEdits */.ct)(sourceMap.decoded.text, [edit]) ?? '' };
    if (!(0,document_value/* equal */.LC)((0,content/* parseContent */.Fs)('package.json', edited, limits/* DEFAULT_LIMITS */.d).roots, [(0,document_value/* withMember */.RV)(root, tokens, value)]))
        return undefined;
    (0,sources_write/* writeFiles */.hV)([{ file, content: (0,encoding/* encode */.lF)(edited) }]);
    return { file, outcome: 'extended' };
}
function addWorkflow(top, root) {
    const folder = (0,native_paths/* fromNative */.iX)(top, root);
    const lines = [
        'name: Schema references',
        'on:',
        '  pull_request:',
        '  merge_group:',
        'permissions:',
        '  contents: read',
        '  pull-requests: write',
        'jobs:',
        '  schema-ref:',
        '    runs-on: ubuntu-latest',
        '    steps:',
        '      - uses: actions/checkout@v7',
        '      - uses: org/schema-ref-action@v1',
        ...(folder ? ['        with:', `          working-directory: ${JSON.stringify(folder)}`] : []),
    ];
    return createUnlessPresent((0,external_node_path_.join)(top, '.github', 'workflows', 'schema-ref.yml'), `${lines.join('\n')}\n`);
}

// EXTERNAL MODULE: ./build/js/report/summary.js
var summary = __webpack_require__(4489);
// EXTERNAL MODULE: ./build/js/sources/git/folders.js
var folders = __webpack_require__(6649);
// EXTERNAL MODULE: ./build/js/workspace/open.js
var workspace_open = __webpack_require__(6278);
// EXTERNAL MODULE: ./build/js/cli/flags.js
var cli_flags = __webpack_require__(8580);
// EXTERNAL MODULE: ./build/js/cli/show.js
var show = __webpack_require__(2862);
;// CONCATENATED MODULE: ./build/js/cli/commands/init.js













const OUTCOMES = { created: 'Wrote', extended: 'Added a line to', kept: 'Kept the existing' };
function withPathsFromRoot({ dialect, map, resolve, searchPath, followExamples }, projectRoot) {
    const fromRoot = (path) => (0,workspace_open/* pathFromRoot */._f)(projectRoot, path) || '.';
    return {
        ...(dialect && { dialect }),
        ...(resolve && { resolve: resolve.map(fromRoot) }),
        ...(searchPath && { searchPath: searchPath.map(fromRoot) }),
        ...(map && { map: Object.fromEntries(Object.entries(map).map(([prefix, path]) => [prefix, fromRoot(path)])) }),
        ...(followExamples && { followExamples }),
    };
}
function init(_, flags, terminal) {
    const options = (0,cli_flags/* openOptions */.w)(flags, terminal);
    const projectRoot = (0,workspace_open/* findProjectRoot */.pj)(options);
    const top = (0,folders/* findGit */.Ct)(projectRoot.root)?.top ?? projectRoot.root;
    const tell = (line) => (0,show/* say */.cv)(terminal.out, line);
    const announce = ({ file, outcome }) => tell(`${OUTCOMES[outcome]} ${(0,native_paths/* fromNative */.iX)(projectRoot.cwd, file)}`);
    const given = withPathsFromRoot(options.given ?? {}, projectRoot);
    const inferred = inferConfig((0,workspace_open/* openAt */._8)(projectRoot, options));
    const config = projectRoot.file
        ? { file: (0,external_node_path_.join)(projectRoot.root, projectRoot.file.name), outcome: 'kept' }
        : addConfig(projectRoot.root, [{ addition: given }, ...inferred]);
    announce(config);
    if (config.outcome === 'kept' && inferred.length > 0)
        tell('It could do with this:');
    for (const line of (0,write/* configLines */.Q)(inferred))
        if (line)
            tell(`  ${line}`);
    if (flags.husky) {
        announce(addHuskyHook(top, config.file));
        const prepared = addPrepareScript(top);
        if (prepared)
            announce(prepared);
        const steps = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(top, 'node_modules', 'husky'))
            ? ''
            : 'npm install -D husky schema-ref-action && npx schema-ref init --husky && ';
        if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(top, '.husky', '_')))
            tell(`  To switch the hook on: ${steps}npx husky${hasOldHusky(top) ? ' install' : ''}`);
    }
    if (flags.workflow)
        announce(addWorkflow(top, projectRoot.root));
    const report = checkProject((0,workspace_open/* openProject */.U8)(options));
    tell(`"schema-ref check" now finds ${(0,summary/* problemCounts */.O0)(report) || 'no problems'} (${(0,summary/* coverage */.vk)(report)}).`);
    for (const [code, group] of (0,collections/* groupBy */.$z)(report.diagnostics, (each) => each.code))
        tell(`  ${group.length} ${code}`);
    return cli_flags/* EXIT */.d.ok;
}


/***/ }),

/***/ 5147:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ JsonEditor),
/* harmony export */   n: () => (/* binding */ jsonStringLike)
/* harmony export */ });
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8686);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9691);
/* harmony import */ var _write_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9544);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8226);
// Edits of JSON text, by the offsets that its parser records.




const STRING = /"(?:[^"\\]|\\.)*"/y;
const BLANKS_AND_COMMENTS = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const COMMENTS_ON_LINE = /(?:[ \t]*(?:\/\/.*|\/\*.*?\*\/))*/y;
function jsonStringLike(old, text) {
    const quoted = JSON.stringify(text);
    return old.includes('\\/') ? quoted.replaceAll('/', '\\/') : quoted;
}
class JsonEditor {
    sourceMap;
    text;
    constructor(sourceMap) {
        this.sourceMap = sourceMap;
        this.text = sourceMap.decoded.text;
    }
    replaceString(tokens, _documentNumber, text) {
        const { start, end } = this.sourceMap.spanOf(tokens);
        return { start, end, text: jsonStringLike(this.text.slice(start, end), text) };
    }
    rename(tokens, name) {
        const start = this.sourceMap.spanOf(tokens).keyStart;
        const end = this.after(STRING, start);
        return { start, end, text: jsonStringLike(this.text.slice(start, end), name) };
    }
    remove(tokens) {
        const parent = tokens.slice(0, -1);
        const keys = (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .keysOf */ .YD)(this.valueAt(parent) ?? null);
        const at = keys.indexOf(tokens.at(-1) ?? '');
        const { keyStart, end } = this.sourceMap.spanOf(tokens);
        const comma = this.commaAfter(end);
        if (at < keys.length - 1 && comma !== undefined)
            return { start: keyStart, end: this.after(/\s*/y, comma + 1), text: this.text.slice(end, comma).trimStart() };
        const previous = keys[at - 1];
        const start = (previous === undefined ? undefined : this.commaAfter(this.sourceMap.spanOf([...parent, previous]).end)) ??
            this.opening(parent) + 1;
        const comments = this.text.slice(start + Number(previous !== undefined), keyStart).trimEnd();
        const stop = comma === undefined ? end : comma + 1;
        if (comments === '')
            return { start, end: previous === undefined ? this.after(/\s*/y, stop) : stop, text: '' };
        // A line comment must not swallow a brace that closes on the member's line.
        const endsLine = /^[ \t]*[\r\n]/.test(this.text.slice(stop, stop + 200));
        return { start, end: stop, text: comments + (endsLine ? '' : (0,_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .newlineOf */ .q3)(this.text)) };
    }
    linesOf(tokens, name) {
        const { keyStart, end } = this.sourceMap.spanOf(tokens);
        const key = this.rename(tokens, name);
        return (0,_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutMargin */ .lg)(key.text + this.text.slice(key.end, end), this.marginAt(keyStart));
    }
    add(parent, { name, value, lines: own }) {
        const lines = own ?? (0,_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutMargin */ .lg)((0,_write_json_js__WEBPACK_IMPORTED_MODULE_1__/* .writeJson */ .G)((0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .objectOf */ .Xy)([name, value])).slice('{\n  '.length, -'\n}\n'.length), '  ');
        const holder = this.valueAt(parent);
        const key = parent.at(-1);
        if (holder === undefined && key !== undefined) {
            const wrapped = [`${JSON.stringify(key)}: {`, ...(0,_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .indented */ .gu)(lines, '  '), '}'];
            return this.add(parent.slice(0, -1), { name: key, value: (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .objectOf */ .Xy)([name, value]), lines: wrapped });
        }
        if (!(0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(holder))
            throw (0,_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .notAnObject */ .O1)(this.sourceMap.path);
        const newline = (0,_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .newlineOf */ .q3)(this.text);
        const last = (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .keysOf */ .YD)(holder).at(-1);
        if (last === undefined) {
            const open = this.opening(parent);
            const close = this.after(BLANKS_AND_COMMENTS, open + 1);
            const margin = this.marginAt(open);
            const comments = this.text.slice(open + 1, close).trimEnd();
            return { start: open + 1, end: close, text: [comments, ...(0,_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .indented */ .gu)(lines, `${margin}  `), margin].join(newline) };
        }
        const { keyStart, end: start } = this.sourceMap.spanOf([...parent, last]);
        // A comment at the end of the line stays with the member that it is about.
        const end = this.commaAfter(start) === undefined ? this.after(COMMENTS_ON_LINE, start) : start;
        return {
            start,
            end,
            text: [`,${this.text.slice(start, end)}`, ...(0,_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .indented */ .gu)(lines, this.marginAt(keyStart))].join(newline),
        };
    }
    valueAt(tokens) {
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(this.sourceMap.content().roots[0], tokens);
    }
    after(pattern, start) {
        pattern.lastIndex = start;
        return pattern.test(this.text) ? pattern.lastIndex : start;
    }
    commaAfter(end) {
        const next = this.after(BLANKS_AND_COMMENTS, end);
        return this.text[next] === ',' ? next : undefined;
    }
    opening(tokens) {
        return this.after(BLANKS_AND_COMMENTS, this.sourceMap.spanOf(tokens).start);
    }
    marginAt(offset) {
        return /^[ \t]*/.exec(this.sourceMap.lineBefore(offset))?.[0] ?? '';
    }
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