"use strict";
exports.id = 655;
exports.ids = [655];
exports.modules = {

/***/ 9859:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ep: () => (/* binding */ addresseeOf),
/* harmony export */   Pf: () => (/* binding */ pathLike),
/* harmony export */   cl: () => (/* binding */ spellings),
/* harmony export */   hk: () => (/* binding */ pointerLike),
/* harmony export */   vM: () => (/* binding */ referrerAt)
/* harmony export */ });
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2898);
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8771);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1116);
/* harmony import */ var _resolve_place_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3962);
// Writes the address of a file or an id in the style of an existing reference.




function referrerAt(holder, searchPath) {
    return { path: (0,_resolve_place_js__WEBPACK_IMPORTED_MODULE_2__/* .documentOf */ .lM)(holder).path, bases: holder.resource.bases, searchPath };
}
function addresseeOf({ view, ids, id, root }) {
    const uris = [...ids, ...(root.parent ? [] : view.document.names)].filter((uri) => !(0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .isFileUri */ .hh)(uri));
    return { path: view.document.path, uris, relativeId: id !== undefined && !(0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .hasScheme */ .EV)(id) ? id : undefined };
}
function relativeUri(uri, base) {
    const origin = /^[^:]+:\/\/[^/]+\//.exec(base)?.[0];
    if (!origin || !uri.startsWith(origin))
        return [];
    return [(0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(base.slice(origin.length)), uri.slice(origin.length))];
}
/** Ways to write the address, those most like `model` first. The caller finds out which of them resolve. */
function spellings(model, from, to) {
    // Someone who wrote a space or an accent unescaped expects the same back.
    const encode = (path) => model.includes('%') || /[%#?:]/.test(path) ? (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .encodePath */ .O0)(path) : /[^!-~]/.test(model) ? path : (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .encodePath */ .O0)(path);
    const scheme = /^file:[^/]/.test(model) ? 'file:' : '';
    const dotted = (path) => scheme + (model.startsWith('./', scheme.length) && !path.startsWith('../') ? `./${path}` : path);
    const searched = /^\.{0,2}\//.test(model)
        ? []
        : from.searchPath.filter((folder) => (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(to.path, folder) && !(0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(from.path, folder));
    const byPath = [...searched, (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(from.path)].map((folder) => dotted(encode((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(folder, to.path))));
    const byBase = to.uris.flatMap((uri) => from.bases.flatMap((base) => relativeUri(uri, base))).map(dotted);
    const fromOrigin = model.startsWith('/') ? to.uris.map((uri) => uri.replace(/^[^:]+:\/\/[^/]+/, '')) : [];
    const relative = [...fromOrigin, ...byPath, ...byBase, ...(to.relativeId === undefined ? [] : [to.relativeId])];
    const prefersAbsolute = model === '' ? !(0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .isFileUri */ .hh)(from.bases.at(-1) ?? '') : (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .hasScheme */ .EV)(model) && !scheme;
    const sameScheme = (uri) => Number(uri.split(':')[0] === model.split(':')[0]);
    const absolute = [...to.uris].sort((a, b) => sameScheme(b) - sameScheme(a));
    const all = prefersAbsolute ? [...absolute, ...relative] : [...relative, ...absolute];
    const bare = model !== '' && (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutExtension */ .wj)(model) === model;
    return [...new Set(bare ? all.flatMap((address) => [(0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutExtension */ .wj)(address), address]) : all)];
}
/** The way from one file to another by path alone, in the style of `model`. */
function pathLike(model, from, to) {
    return (spellings(model, { path: from, bases: [], searchPath: [] }, { path: to, uris: [], relativeId: undefined })[0] ??
        model);
}
/** A pointer fragment, escaped as little as `model` is. */
function pointerLike(model, tokens) {
    const isLax = !model.includes('%') && /[^!-~]|[<>{}[\]|^]/.test(model);
    return isLax ? `#${(0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_3__/* .formatPointer */ .$2)(tokens).replace(/[%\\]/g, _document_pointer_js__WEBPACK_IMPORTED_MODULE_3__/* .percentEncode */ .a)}` : (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_3__/* .pointerFragment */ .E4)(tokens);
}


/***/ }),

/***/ 4655:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  move: () => (/* binding */ move)
});

// EXTERNAL MODULE: ./build/js/check/wording.js
var wording = __webpack_require__(5013);
// EXTERNAL MODULE: ./build/js/document/error.js
var error = __webpack_require__(556);
// EXTERNAL MODULE: ./build/js/document/pointer.js
var pointer = __webpack_require__(8771);
// EXTERNAL MODULE: ./build/js/project/entry-syntax.js
var entry_syntax = __webpack_require__(3698);
// EXTERNAL MODULE: ./build/js/project/open.js
var project_open = __webpack_require__(9934);
// EXTERNAL MODULE: ./build/js/check/finding.js
var finding = __webpack_require__(3832);
// EXTERNAL MODULE: ./build/js/document/collections.js
var collections = __webpack_require__(5299);
// EXTERNAL MODULE: ./build/js/document/encoding.js
var encoding = __webpack_require__(6113);
// EXTERNAL MODULE: ./build/js/resolve/site.js
var resolve_site = __webpack_require__(1434);
// EXTERNAL MODULE: ./build/js/sources/native-paths.js + 1 modules
var native_paths = __webpack_require__(5675);
// EXTERNAL MODULE: ./build/js/sources/write.js
var write = __webpack_require__(3968);
// EXTERNAL MODULE: ./build/js/project/config/file.js + 1 modules
var config_file = __webpack_require__(9507);
// EXTERNAL MODULE: ./build/js/project/config/settings.js + 1 modules
var config_settings = __webpack_require__(6624);
// EXTERNAL MODULE: ./build/js/project/workspace.js + 26 modules
var workspace = __webpack_require__(7786);
// EXTERNAL MODULE: ./build/js/document/paths.js
var paths = __webpack_require__(2898);
;// CONCATENATED MODULE: ./build/js/project/refactor/draft-source.js


function movedPath(path, { from, to }) {
    return (0,paths/* isWithin */.UO)(path, from) ? to + path.slice(from.length) : path;
}
/** The files as they would be after a move and some edits. Nothing on disk changes. */
class DraftSource {
    real;
    move;
    texts;
    root;
    constructor(real, move, 
    /** By path after the move. */
    texts) {
        this.real = real;
        this.move = move;
        this.texts = texts;
        this.root = real.root;
    }
    list() {
        const { files, submodules } = this.real.list();
        return { files: files.map((path) => this.after(path)), submodules };
    }
    listUnder(folder) {
        const arriving = this.move ? [this.move.from, ...this.real.listUnder(this.move.from)] : [];
        const files = [...this.real.listUnder(this.before(folder)), ...arriving].map((path) => this.after(path));
        return files.filter((path) => (0,paths/* isWithin */.UO)(path, folder));
    }
    locate(path, mayRead) {
        const { move } = this;
        if (move && (0,paths/* isWithin */.UO)(path, move.from) && !(0,paths/* isWithin */.UO)(path, move.to))
            return { status: 'missing' };
        if (move && path !== move.to && (0,paths/* isWithin */.UO)(move.to, path))
            return { status: 'folder' };
        const located = this.real.locate(this.before(path), mayRead);
        return 'path' in located ? { ...located, path: this.after(located.path) } : located;
    }
    read(path, maxBytes) {
        const edited = this.texts.get(path);
        return edited ? (0,encoding/* encode */.lF)(edited) : this.real.read(this.before(path), maxBytes);
    }
    blobId() {
        return undefined;
    }
    preload() {
        return Promise.resolve();
    }
    after(path) {
        return this.move ? movedPath(path, this.move) : path;
    }
    before(path) {
        return this.move ? movedPath(path, { from: this.move.to, to: this.move.from }) : path;
    }
}

// EXTERNAL MODULE: ./build/js/project/refactor/edits.js
var refactor_edits = __webpack_require__(398);
// EXTERNAL MODULE: ./build/js/check/spelling.js
var spelling = __webpack_require__(9859);
// EXTERNAL MODULE: ./build/js/document/uri.js
var uri = __webpack_require__(1116);
// EXTERNAL MODULE: ./build/js/resolve/place.js + 1 modules
var resolve_place = __webpack_require__(3962);
;// CONCATENATED MODULE: ./build/js/project/refactor/respell.js
// Rewrites one reference so that, after a move, it leads where it led before.






function sameSpot(a, b) {
    return (a.path === b.path && a.documentIndex === b.documentIndex && (0,pointer/* formatPointer */.$2)(a.tokens) === (0,pointer/* formatPointer */.$2)(b.tokens));
}
class Respeller {
    resolver;
    relocate;
    constructor(
    /** Sees the files after the move. */
    resolver, relocate) {
        this.resolver = resolver;
        this.relocate = relocate;
    }
    /** The text that the reference needs after the move; `undefined` if none would do. */
    textFor(site) {
        const { outcome } = site;
        const text = (0,resolve_site/* textOf */.b6)(site);
        const holder = this.afterMove(site.holder);
        if (!holder)
            return undefined;
        const reference = { ...site, holder: (0,resolve_place/* withType */.DP)(holder, site.holder.type) };
        const [address] = (0,uri/* splitFragment */.HS)(text);
        const fragment = text.slice(address.length);
        if (outcome.status === 'found') {
            const target = this.afterMove(outcome.target);
            return target && this.choose(reference, target, address, fragment);
        }
        const missing = 'attempts' in outcome ? outcome.attempts.find(({ step }) => step === 'disk') : undefined;
        if (missing &&
            site.kind !== 'example' &&
            !address.startsWith('/') &&
            (0,resolve_place/* documentOf */.lM)(holder).path !== (0,resolve_place/* documentOf */.lM)(site.holder).path) {
            // The file may yet be added, so the path goes on naming the same place.
            const { path } = this.relocate((0,finding/* fileSpot */.$s)(missing.subject));
            return (0,spelling/* pathLike */.Pf)(address, (0,resolve_place/* documentOf */.lM)(holder).path, path) + fragment;
        }
        // A reference that dangles inside its document still goes along with that document.
        const document = 'resource' in outcome && address !== '' ? this.afterMove(outcome.resource.root) : undefined;
        return document
            ? (this.choose({ ...reference, kind: 'ref', text: address }, document, address, '') ?? address) + fragment
            : text;
    }
    afterMove(place) {
        const { path, documentIndex, tokens } = this.relocate((0,finding/* spotOf */.Yf)(place));
        const { registry } = this.resolver;
        const document = registry.documentsOf(path)[documentIndex];
        return document && (0,resolve_place/* placeAt */.BW)(registry.viewOf(document, place.resource.view.dialect).root, tokens);
    }
    choose(reference, target, address, fragment) {
        const wanted = (0,finding/* spotOf */.Yf)(target);
        for (const text of this.candidates(reference, target, address, fragment)) {
            const outcome = this.resolver.resolve({ ...reference, text });
            if (outcome.status === 'found' && sameSpot((0,finding/* spotOf */.Yf)(outcome.target), wanted))
                return text;
        }
        return undefined;
    }
    /** From the least change to the most. */
    *candidates({ holder, kind }, target, address, fragment) {
        yield address + fragment;
        if (kind === 'mapping' && /^[\w-]+$/.test(address + fragment))
            yield target.key;
        const from = (0,spelling/* referrerAt */.vM)(holder, this.resolver.registry.settings.searchPath);
        for (const resource of new Set([target.resource.view.root.resource, target.resource])) {
            const tokens = (0,resolve_place/* tokensOf */.k8)(target, resource.root);
            const pointer = tokens.length === 0 ? '' : (0,spelling/* pointerLike */.hk)(fragment, tokens);
            const slashless = /^#[^/]/.test(fragment) ? [pointer.replace('#/', '#')] : [];
            const isHere = resource === holder.resource;
            const addresses = [
                ...(isHere && address === '' ? [] : [address]),
                ...(isHere ? [''] : []),
                ...(0,spelling/* spellings */.cl)(address, from, (0,spelling/* addresseeOf */.Ep)(resource)),
            ];
            for (const start of addresses)
                for (const end of [fragment, ...slashless, pointer])
                    yield start + end || '#';
        }
    }
}

;// CONCATENATED MODULE: ./build/js/project/refactor/draft.js
// A move is made on a draft of the files and proved harmless there. Only then does it touch the disk.













function moveRefusal(message, remedy = 'Make that edit by hand, then try again.') {
    return new error/* SchemaRefError */.X2('cannot-preserve', message, { hint: `Nothing was changed. ${remedy}` });
}
function brokenIn({ graph }) {
    return (0,resolve_site/* distinctSites */.nW)(graph().sites).filter(({ outcome }) => !['found', 'external', 'skipped'].includes(outcome.status)).length;
}
class Draft {
    original;
    home;
    options;
    move;
    rewrites = [];
    /** What the user must still see to. */
    notes = [];
    /** New texts, by path after the move. */
    texts = new Map();
    constructor(original, home, options) {
        this.original = original;
        this.home = home;
        this.options = options;
    }
    /** The workspace with all that has been drafted so far. */
    preview() {
        const { source: real, root, git, shelf } = this.original;
        const { move, texts, home } = this;
        const source = new DraftSource(real, move, new Map(texts));
        const config = home.file && texts.get(home.file.name);
        const file = config && home.file ? (0,config_file/* namedConfig */.ec)((0,native_paths/* toNative */.t$)(root, home.file.name), root, () => (0,encoding/* encode */.lF)(config)) : home.file;
        const settings = (0,config_settings/* resolveSettings */.M)(source, { file, given: this.options.given ?? {}, cwd: home.cwd, lenient: true });
        const arriving = move ? [move.to, ...source.listUnder(move.to)] : [];
        return new workspace/* Workspace */.a(source, settings, git, {
            twin: { shelf, differing: new Set([...texts.keys(), ...arriving]) },
        });
    }
    /** `edits` are offsets into the text that `workspace` has. */
    edit({ shelf }, path, edits) {
        const { decoded } = shelf.sourceMap(path);
        const text = (0,refactor_edits/* applyEdits */.ct)(decoded.text, edits);
        if (text === undefined)
            throw moveRefusal(`${path} shares a reference through a YAML alias, and its uses now need different texts.`);
        this.texts.set(path, { ...decoded, text });
    }
    replace(workspace, replacements) {
        const edits = new Map();
        const listed = new Set();
        for (const { spot, from, to } of replacements) {
            const sourceMap = workspace.shelf.sourceMap(spot.path);
            const span = sourceMap.spanOf(spot.tokens, spot.documentIndex);
            const position = sourceMap.positionAt(span.start);
            const edit = (0,refactor_edits/* replaceString */.uf)(sourceMap, span, from, to);
            if (!edit)
                throw moveRefusal(`${spot.path}:${position.line} must become "${to}", but is an alias or spans several lines.`);
            (0,collections/* append */.BC)(edits, spot.path, edit);
            const key = `${edit.start} ${spot.path}`;
            if (!listed.has(key))
                this.rewrites.push({ file: spot.path, ...position, from, to });
            listed.add(key);
        }
        for (const [path, each] of edits)
            this.edit(workspace, path, each);
    }
    /** Makes every reference lead where it led, or refuses. */
    rewriteReferences(relocate) {
        const moved = this.preview();
        // The walk finds the API documents, in which mapping names are looked up.
        moved.graph();
        const respeller = new Respeller(moved.resolver, relocate);
        const replacements = this.original.graph().sites.flatMap((site) => {
            const [from, spot] = [(0,resolve_site/* textOf */.b6)(site), relocate((0,finding/* spotOfReference */.vl)(site))];
            const to = typeof site.text === 'string' ? respeller.textFor(site) : from;
            if (to === undefined && site.kind !== 'example') {
                throw moveRefusal(`No spelling of "${from}" in ${spot.path} would reach its target after the move.`, 'Choose a place that "include" or "map" covers.');
            }
            return to === undefined || to === from ? [] : [{ spot, from, to }];
        });
        this.replace(moved, replacements);
        const finished = this.preview();
        const isUnparsable = [...this.texts.keys()].some((path) => finished.shelf.content(path).roots.length === 0);
        if (isUnparsable || brokenIn(finished) > brokenIn(this.original))
            throw moveRefusal('The move would leave a reference dangling.');
    }
    carryOut() {
        const { move, texts } = this;
        const { root } = this.original;
        write/* Transaction */.ZX.run((transaction) => {
            if (move)
                transaction.move((0,native_paths/* toNative */.t$)(root, move.from), (0,native_paths/* toNative */.t$)(root, move.to));
            transaction.write(Array.from(texts, ([path, decoded]) => ({ file: (0,native_paths/* toNative */.t$)(root, path), content: (0,encoding/* encode */.lF)(decoded) })));
        });
    }
}

// EXTERNAL MODULE: ./build/js/document/value.js
var document_value = __webpack_require__(9691);
// EXTERNAL MODULE: ./build/js/resolve/reachable.js
var reachable = __webpack_require__(1698);
// EXTERNAL MODULE: ./build/js/document/write-json.js
var write_json = __webpack_require__(9544);
// EXTERNAL MODULE: ./build/js/document/write-yaml.js
var write_yaml = __webpack_require__(6681);
;// CONCATENATED MODULE: ./build/js/project/refactor/members.js
// Text edits that rename, remove or add one member of an object.





const KEY = /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|.+?(?=[ \t]*:(?:\s|$))/y;
class MemberEditor {
    sourceMap;
    path;
    text;
    isJson;
    root;
    newline;
    constructor(sourceMap, path) {
        this.sourceMap = sourceMap;
        this.path = path;
        this.text = sourceMap.decoded.text;
        this.isJson = sourceMap.content().format === 'json';
        [this.root] = sourceMap.content().roots;
        this.newline = /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
    }
    rename(tokens, name) {
        const { keyStart } = this.sourceMap.spanOf(tokens);
        const old = this.keyAt(keyStart);
        return { start: keyStart, end: keyStart + old.length, text: (0,refactor_edits/* scalarLike */.Gp)(old, name, this.isJson ? 'json' : 'yaml') };
    }
    remove(tokens) {
        const parent = tokens.slice(0, -1);
        const keys = (0,document_value/* keysOf */.YD)((0,document_value/* valueAt */.fK)(this.root, parent) ?? null);
        const at = keys.indexOf(tokens.at(-1) ?? '');
        const span = this.sourceMap.spanOf(tokens);
        const neighbour = (key) => key === undefined ? undefined : this.sourceMap.spanOf([...parent, key]);
        if (this.isJson) {
            const [previous, next] = [neighbour(keys[at - 1]), neighbour(keys[at + 1])];
            if (next)
                return { start: span.keyStart, end: next.keyStart, text: '' };
            const start = previous?.end ?? this.text.lastIndexOf('{', span.keyStart) + 1;
            return { start, end: previous ? span.end : this.text.indexOf('}', span.end), text: '' };
        }
        const { start, end, indent } = this.block(span.keyStart);
        return { start, end, text: keys.length === 1 ? `${indent}{}${this.newline}` : '' };
    }
    /** The member's own lines under another name, so that its comments and its layout move with it. */
    linesOf(tokens, name) {
        const span = this.sourceMap.spanOf(tokens);
        const key = this.rename(tokens, name);
        const end = this.isJson ? span.end : this.block(span.keyStart).end;
        const margin = /^[ \t]*/.exec(this.lineBefore(span.keyStart))?.[0] ?? '';
        const lines = (key.text + this.text.slice(key.end, end)).trimEnd().split(/\r\n?|\n/);
        return lines.map((line, at) => (at > 0 && line.startsWith(margin) ? line.slice(margin.length) : line));
    }
    hasFormatOf(other) {
        return this.isJson === other.isJson;
    }
    /** The lines of a member in this file's format. */
    linesFor(name, value) {
        const holder = (0,document_value/* objectOf */.Xy)([name, value]);
        const lines = (this.isJson ? (0,write_json/* writeJson */.G)(holder) : (0,write_yaml/* writeYaml */.V)(holder)).trimEnd().split('\n');
        return this.isJson ? lines.slice(1, -1).map((line) => line.slice(2)) : lines;
    }
    /** Adds a member to the object at `parent`, and any objects on the way that are missing. */
    add(parent, lines) {
        const holder = (0,document_value/* valueAt */.fK)(this.root, parent);
        const key = parent.at(-1);
        if (holder === undefined && key !== undefined) {
            const inner = lines.map((line) => line && `  ${line}`);
            const opened = this.isJson
                ? [`${JSON.stringify(key)}: {`, ...inner, '}']
                : [`${(0,refactor_edits/* scalarLike */.Gp)('', key, 'yaml')}:`, ...inner];
            return this.add(parent.slice(0, -1), opened);
        }
        if (!(0,document_value/* isObject */.Gv)(holder))
            throw (0,error/* usageError */.Wp)(`The new place in ${this.path} is not inside an object.`, 'Name a place such as #/$defs/name.');
        const last = (0,document_value/* keysOf */.YD)(holder).at(-1);
        const indented = (indent) => lines.map((line) => line && indent + line).join(this.newline);
        if (last === undefined)
            return this.fillEmpty(parent, indented);
        const span = this.sourceMap.spanOf([...parent, last]);
        if (this.isJson) {
            const indent = /^[ \t]*/.exec(this.lineBefore(span.keyStart))?.[0] ?? '';
            return { start: span.end, end: span.end, text: `,${this.newline}${indented(indent)}` };
        }
        const { end, indent } = this.block(span.keyStart);
        const separator = /[\r\n]/.test(this.text[end - 1] ?? '') ? '' : this.newline;
        return { start: end, end, text: separator + indented(indent) + this.newline };
    }
    fillEmpty(tokens, indented) {
        const { keyStart, start: from } = this.sourceMap.spanOf(tokens);
        const open = this.text.indexOf('{', from);
        const end = this.text.indexOf('}', open) + 1;
        const outer = /^[ \t]*/.exec(this.lineBefore(keyStart))?.[0] ?? '';
        if (this.isJson)
            return { start: open, end, text: ['{', indented(`${outer}  `), `${outer}}`].join(this.newline) };
        if (tokens.length === 0)
            return { start: open, end, text: indented('') };
        return { start: this.text.slice(0, open).trimEnd().length, end, text: this.newline + indented(`${outer}  `) };
    }
    keyAt(start) {
        KEY.lastIndex = start;
        return KEY.exec(this.text)?.[0] ?? '';
    }
    lineBefore(offset) {
        const { line, column } = this.sourceMap.positionAt(offset);
        return this.sourceMap.lineText(line).slice(0, column - 1);
    }
    /** The whole lines of a member of a YAML block mapping. */
    block(keyStart) {
        const indent = this.lineBefore(keyStart);
        if (/\S/.test(indent)) {
            throw (0,error/* usageError */.Wp)(`${this.path} has this mapping in flow style, or in a list.`, 'Write it in block style, or move the definition by hand.');
        }
        const inside = new RegExp(`[^\\r\\n]*(?:\\r\\n?|\\n|$)(?:(?:[ \\t]*(?:\\r\\n?|\\n))*${indent}(?: +\\S|- )[^\\r\\n]*(?:\\r\\n?|\\n|$))*`, 'y');
        inside.lastIndex = keyStart;
        return { start: keyStart - indent.length, end: keyStart + (inside.exec(this.text)?.[0].length ?? 0), indent };
    }
}

;// CONCATENATED MODULE: ./build/js/project/refactor/move-definition.js








function show({ path, tokens }) {
    return `${path}#${(0,pointer/* formatPointer */.$2)(tokens)}`;
}
function move_definition_valueOf({ shelf }, { path, tokens }) {
    return shelf.locate(path).status === 'file' ? (0,document_value/* valueAt */.fK)(shelf.content(path).roots[0], tokens) : undefined;
}
function parentOf({ path, tokens }) {
    return { path, tokens: tokens.slice(0, -1) };
}
function contains(outer, { path, tokens }) {
    return path === outer.path && outer.tokens.every((token, at) => tokens[at] === token);
}
function viewOf({ graph, resolver: { registry } }, path) {
    const [document] = registry.documentsOf(path);
    return document && (graph().views.get(document) ?? registry.viewOf(document));
}
function refuseImpossible(workspace, from, to) {
    const isMember = (each) => each.tokens.length > 0 && !Array.isArray(move_definition_valueOf(workspace, parentOf(each)));
    if (move_definition_valueOf(workspace, { ...to, tokens: [] }) === undefined)
        throw (0,error/* usageError */.Wp)(`${to.path} does not exist, or does not parse.`, 'Create it first; {} will do.');
    if (!isMember(from) || !isMember(to))
        throw (0,error/* usageError */.Wp)('A definition moves from one key to another.', "Write both as in 'a.json#/$defs/name'.");
    if (move_definition_valueOf(workspace, to) !== undefined)
        throw (0,error/* usageError */.Wp)(`${show(to)} already exists.`, 'Choose another name.');
    if (contains(from, to))
        throw (0,error/* usageError */.Wp)(`${show(from)} cannot be moved into itself.`, 'Name another place.');
    const [source, target] = [viewOf(workspace, from.path), viewOf(workspace, to.path)];
    // A file that declares nothing will take the dialect of those who refer to it.
    if (target?.declared && source && source.dialect.rules !== target.dialect.rules) {
        throw moveRefusal(`${from.path} is ${source.dialect.name} and ${to.path} is ${target.dialect.name}, where the definition may mean something else.`, 'Move it by hand.');
    }
}
/** Names that instances or security requirements spell out cannot be rewritten. */
function usesByName(workspace, from) {
    const root = viewOf(workspace, from.path)?.root;
    const value = root && (0,resolve_place/* placeAt */.BW)(root, from.tokens)?.value;
    const name = from.tokens.at(-1);
    if (!root || value === undefined)
        return [];
    if (reachable/* SECURITY_SECTIONS */.uE.some((section) => (0,pointer/* formatPointer */.$2)(section) === (0,pointer/* formatPointer */.$2)(parentOf(from).tokens))) {
        return [`Security requirements name this scheme as "${name}". Rename those by hand.`];
    }
    const isAlternative = workspace.graph().sites.some((site) => {
        const schema = site.holder.parent?.parent;
        return ((0,resolve_site/* foundTarget */.Gb)(site)?.value === value &&
            schema !== undefined &&
            (0,resolve_place/* objectAt */.lJ)(schema).has('discriminator') &&
            site.kind === 'ref');
    });
    const isHeir = [...(0,reachable/* heirsByParent */.To)(root, workspace.resolver).values()].flat().some((heir) => heir.value === value);
    return isAlternative || isHeir
        ? [`A discriminator may select this schema by its name. To keep the value "${name}", give it a mapping.`]
        : [];
}
function draftDefinitionMove(draft, from, to) {
    const { original } = draft;
    const value = move_definition_valueOf(original, from);
    if (value === undefined)
        throw (0,error/* usageError */.Wp)(`${show(from)} does not exist.`, 'Correct the path or the pointer.');
    refuseImpossible(original, from, to);
    const editorOf = ({ shelf }, path) => new MemberEditor(shelf.sourceMap(path), path);
    const [name = ''] = to.tokens.slice(-1);
    const source = editorOf(original, from.path);
    if (show(parentOf(from)) === show(parentOf(to)))
        draft.edit(original, from.path, [source.rename(from.tokens, name)]);
    else {
        const target = editorOf(original, to.path);
        const lines = target.hasFormatOf(source) ? source.linesOf(from.tokens, name) : target.linesFor(name, value);
        draft.edit(original, to.path, [target.add(parentOf(to).tokens, lines)]);
        const added = draft.preview();
        draft.edit(added, from.path, [editorOf(added, from.path).remove(from.tokens)]);
    }
    const moved = draft.preview();
    if (!(0,document_value/* equal */.LC)(move_definition_valueOf(moved, to), value) ||
        move_definition_valueOf(moved, from) !== undefined ||
        move_definition_valueOf(moved, { ...from, tokens: [] }) === undefined) {
        throw moveRefusal(`${show(from)} cannot be moved as text; it may use a YAML anchor from outside.`, 'Move it by hand.');
    }
    if (name !== from.tokens.at(-1))
        draft.notes.push(...usesByName(original, from));
    const relocate = (spot) => spot.documentIndex === 0 && contains(from, spot)
        ? { path: to.path, documentIndex: 0, tokens: [...to.tokens, ...spot.tokens.slice(from.tokens.length)] }
        : spot;
    draft.rewriteReferences(relocate);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/js/document/content.js + 4 modules
var content = __webpack_require__(7971);
// EXTERNAL MODULE: ./build/js/sources/git-sync.js
var git_sync = __webpack_require__(2227);
// EXTERNAL MODULE: ./build/js/project/config/globs.js
var globs = __webpack_require__(436);
;// CONCATENATED MODULE: ./build/js/project/refactor/paths-in-files.js
// The paths that are no references but must follow a move all the same.









function pathsInConfig({ name, config, prefix }, move) {
    const { map = {}, outputs = [], overrides = [] } = config;
    const listed = (tokens, values = []) => values.map((text, at) => ({ tokens: [...tokens, String(at)], text }));
    const settings = [
        ...Object.entries(map).map(([prefix, text]) => ({ tokens: ['map', prefix], text })),
        ...['include', 'exclude', 'resolve', 'searchPath'].flatMap((key) => listed([key], config[key])),
        ...outputs.flatMap((output, at) => ['entry', 'to'].map((key) => ({ tokens: ['outputs', String(at), key], text: output[key] }))),
        ...overrides.flatMap(({ files }, at) => {
            const tokens = ['overrides', String(at), 'files'];
            return typeof files === 'string' ? [{ tokens, text: files }] : listed(tokens, files);
        }),
    ];
    return settings
        .filter(({ text }) => (0,paths/* isWithin */.UO)((0,globs/* globBase */.E)((0,uri/* splitFragment */.HS)(text)[0]).base, move.from))
        .map(({ tokens, text }) => ({
        spot: { path: name, documentIndex: 0, tokens: [...prefix, ...tokens] },
        from: text,
        to: text.replace(move.from, () => move.to),
    }));
}
function relativeLink(place, key, move) {
    const from = (0,document_value/* stringMember */.sk)(place.value, key) ?? '';
    const [address] = (0,uri/* splitFragment */.HS)(from);
    if (address === '' || address.startsWith('/') || (0,uri/* hasScheme */.EV)(address))
        return [];
    const [before, after] = [(0,resolve_place/* documentOf */.lM)(place).path, movedPath((0,resolve_place/* documentOf */.lM)(place).path, move)];
    const targetFrom = (path) => (0,paths/* joinPath */.uJ)((0,paths/* folderOf */.yS)(path), (0,pointer/* percentDecode */.YZ)(address) ?? address);
    const target = movedPath(targetFrom(before), move);
    if (targetFrom(after) === target)
        return [];
    const spelt = (0,spelling/* pathLike */.Pf)(address, after, target);
    return [{ spot: { ...(0,finding/* spotOf */.Yf)(place, key), path: after }, from, to: spelt + from.slice(address.length) }];
}
/** A relative `$schema`, and an Example's `externalValue`. The spots are those after the move. */
function linksInDocuments({ graph }, move) {
    const replacements = [];
    const visit = (place) => {
        if ((0,resolve_place/* isData */.$V)(place.type))
            return;
        replacements.push(...relativeLink(place, 'externalValue', move));
        (0,resolve_place/* forEachBearer */.YN)(place, visit);
    };
    for (const { root } of graph().views.values()) {
        replacements.push(...relativeLink(root, '$schema', move));
        visit(root);
    }
    return replacements;
}

;// CONCATENATED MODULE: ./build/js/project/refactor/move-path.js
// `schema-ref mv` for a file or a folder.










/** Like `mv`, it moves into `wanted` if that is a folder. */
function destinationOf(workspace, from, wanted, isFolderMeant) {
    const { shelf, root, settings, git } = workspace;
    const located = shelf.locate(from);
    const isFile = located.status === 'file';
    if (!isFile && located.status !== 'folder')
        throw (0,error/* usageError */.Wp)(`${from} does not exist below the root.`, 'Correct the path.');
    if (isFile && located.path !== from)
        throw (0,error/* usageError */.Wp)(`${from} is a symbolic link.`, `Move ${located.path} instead.`);
    const to = shelf.locate(wanted).status === 'folder' || (isFolderMeant && isFile) ? (0,paths/* joinPath */.uJ)(wanted, (0,paths/* nameOf */.Vb)(from)) : wanted;
    const real = (0,native_paths/* fromNative */.iX)(root, (0,write/* realLocation */.EQ)((0,native_paths/* toNative */.t$)(root, to)));
    if (from === '' || ![from, real].every((path) => (0,paths/* isWithin */.UO)(path, '') && settings.mayRead(path))) {
        throw (0,error/* usageError */.Wp)('A move must stay below the root.', 'Correct the paths.');
    }
    if ((0,paths/* isWithin */.UO)(to, from))
        throw (0,error/* usageError */.Wp)(`${from} cannot be moved into itself.`, 'Name another place.');
    if ((0,external_node_fs_.lstatSync)((0,native_paths/* toNative */.t$)(root, to), { throwIfNoEntry: false }) && shelf.locate(to).status !== 'case') {
        throw (0,error/* usageError */.Wp)(`${to} already exists.`, 'Name another place, or remove it first.');
    }
    // JSON is also YAML.
    if (isFile && (0,content/* formatOf */.be)(from) !== (0,content/* formatOf */.be)(to) && !((0,content/* formatOf */.be)(from) === 'json' && (0,content/* formatOf */.be)(to) === 'yaml')) {
        throw moveRefusal(`Under the name ${(0,paths/* nameOf */.Vb)(to)}, the file would be read as another format.`, 'Keep its extension.');
    }
    const ignores = (path) => git !== undefined && (0,git_sync/* isIgnored */.pi)(git, workspace.fromTop(path) + (isFile ? '' : '/'));
    if (ignores(to) && !ignores(from))
        throw moveRefusal(`Git ignores ${to}, so the next commit would lose the file.`, 'Name another place.');
    return to;
}
function refuseChangedDialects(before, after, move) {
    const declared = ({ resolver: { registry } }, path) => registry
        .documentsOf(path)
        .map((document) => registry.declaredDialect(document)?.name)
        .join();
    const changed = [...before.graph().files].find((path) => declared(before, path) !== declared(after, movedPath(path, move)));
    if (changed !== undefined)
        throw moveRefusal(`After the move, ${changed} would be read in another dialect.`, 'Give it a $schema, or adjust "overrides".');
}
function draftPathMove(draft, from, wanted, isFolderMeant) {
    const { original, home } = draft;
    const move = (draft.move = { from, to: destinationOf(original, from, wanted, isFolderMeant) });
    if (home.file)
        draft.replace(original, pathsInConfig(home.file, move));
    draft.replace(draft.preview(), linksInDocuments(original, move));
    refuseChangedDialects(original, draft.preview(), move);
    draft.rewriteReferences((spot) => ({ ...spot, path: movedPath(spot.path, move) }));
}

// EXTERNAL MODULE: ./build/js/cli/flags.js
var cli_flags = __webpack_require__(8580);
// EXTERNAL MODULE: ./build/js/cli/show.js
var cli_show = __webpack_require__(2862);
;// CONCATENATED MODULE: ./build/js/cli/commands/move.js










function definitionOf({ name, fragment }, home) {
    if (fragment.startsWith('/'))
        return { path: (0,project_open/* pathFromRoot */._f)(home, name), tokens: (0,pointer/* parsePointer */.vp)((0,pointer/* percentDecode */.YZ)(fragment) ?? fragment) };
    throw (0,error/* usageError */.Wp)('To move a definition, give both sides a pointer.', "Quote them for the shell: mv 'a.json#/$defs/old' 'a.json#/$defs/new'");
}
function move([source = '', target = ''], flags, terminal) {
    const [from, to] = [(0,entry_syntax/* parseEntry */.ER)(source, terminal.cwd), (0,entry_syntax/* parseEntry */.ER)(target, terminal.cwd)];
    const options = (0,cli_flags/* openOptions */.w)(flags, terminal, [from.name]);
    const home = (0,project_open/* findHome */.r9)(options);
    const draft = new Draft((0,project_open/* openAt */._8)(home, options), home, options);
    if (from.fragment === '' && !to.fragment.startsWith('/'))
        draftPathMove(draft, (0,project_open/* pathFromRoot */._f)(home, from.name), (0,project_open/* pathFromRoot */._f)(home, target), /[\\/]$/.test(target));
    else
        draftDefinitionMove(draft, definitionOf(from, home), definitionOf({ ...to, name: to.name || from.name }, home));
    if (!flags.dryRun)
        draft.carryOut();
    const show = (0,cli_show/* pathShower */.W8)(home);
    for (const rewrite of draft.rewrites)
        (0,cli_show/* say */.cv)(terminal.out, `${show(rewrite.file)}:${rewrite.line}:${rewrite.column}  ${rewrite.from} → ${rewrite.to}`);
    const [moved, rewrote] = flags.dryRun ? ['Would move', 'rewrite'] : ['Moved', 'rewrote'];
    (0,cli_show/* say */.cv)(terminal.out, `${moved} ${source} to ${draft.move ? show(draft.move.to) : target} and ${rewrote} ${(0,wording/* plural */.LS)(draft.rewrites.length, 'reference')}.`);
    for (const note of draft.notes)
        (0,cli_show/* say */.cv)(terminal.err, `note: ${note}`);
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
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6113);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(556);
/* harmony import */ var _plain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7538);
/* harmony import */ var _text_sink_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1111);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9691);





function digitsOf(number) {
    if ((0,_plain_js__WEBPACK_IMPORTED_MODULE_1__/* .isFiniteNumber */ .Bf)(number))
        return number.text;
    throw new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .SchemaRefError */ .X2('cannot-preserve', `JSON cannot express the YAML number ${number.text}.`, {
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

/***/ 6681:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ writeYaml)
/* harmony export */ });
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6113);
/* harmony import */ var _text_sink_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1111);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9691);
// Block-style YAML that 1.1 and 1.2 readers read alike. General-purpose writers spend longer on a large API than the
// whole of reading and bundling takes.



const RETYPED_WORD = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
const PLAIN_START = /^[A-Za-z_$/(\u00c0-\u1fff]/;
const BREAKS_PLAIN = /: | #|[: ]$|[\t\n]/;
/* eslint-disable no-control-regex -- these are the characters that YAML cannot hold raw */
const NEEDS_ESCAPE = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]|\p{Surrogate}/u;
/* eslint-enable no-control-regex */
const RAW_IN_JSON = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;
const UNFIT_FOR_BLOCK = /^\s|\n[ \t]+(?:\n|$)|\n\n$/;
/** Longer keys must be marked with `?`. */
const LONGEST_IMPLICIT_KEY = 1000;
function oneLine(text) {
    if (NEEDS_ESCAPE.test(text) || text.includes('\n') || text.includes('\t')) {
        return JSON.stringify(text).replace(RAW_IN_JSON, _encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .unicodeEscape */ .RT);
    }
    const plain = PLAIN_START.test(text) && !BREAKS_PLAIN.test(text) && !RETYPED_WORD.test(text);
    return plain ? text : `'${text.replaceAll("'", "''")}'`;
}
function string(text, newline) {
    if (!text.includes('\n') || NEEDS_ESCAPE.test(text) || UNFIT_FOR_BLOCK.test(text))
        return oneLine(text);
    const [header, body] = text.endsWith('\n') ? ['|', text.slice(0, -1)] : ['|-', text];
    return header + newline + body.replace(/\n(?!\n)/g, newline);
}
/** YAML 1.1 reads `1e3` as a string: it wants a point and a signed exponent. */
function number(text) {
    return text.replace(/^(-?\d+)(\.\d+)?([eE])([-+]?)/, (_, whole, fraction = '.0', e, sign) => [whole, fraction, e, sign || '+'].join(''));
}
function isBlock(value) {
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) ? value.size > 0 : Array.isArray(value) && value.length > 0;
}
function scalar(value, newline) {
    if (typeof value === 'string')
        return string(value, newline);
    if (typeof value === 'number' || value instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .ExactNumber */ .fh)
        return number(String(value));
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) ? '{}' : Array.isArray(value) ? '[]' : String(value);
}
/** `lead` comes before the first line, and `newline` starts each further one. */
function write(value, lead, newline, sink) {
    if (!(0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isContainer */ .u_)(value) || !isBlock(value))
        return sink.add(lead + scalar(value, newline));
    const inner = `${newline}  `;
    let before = lead;
    value.forEach((item, key) => {
        const name = typeof key === 'string' ? oneLine(key) : undefined;
        const label = name !== undefined && name.length > LONGEST_IMPLICIT_KEY ? `? ${name}${newline}` : name;
        write(item, label === undefined ? `${before}- ` : `${before}${label}:${isBlock(item) ? inner : ' '}`, inner, sink);
        before = newline;
    });
}
function writeYaml(value) {
    if (typeof value === 'string')
        return `${oneLine(value)}\n`;
    const sink = new _text_sink_js__WEBPACK_IMPORTED_MODULE_2__/* .TextSink */ .n();
    write(value, '', '\n', sink);
    sink.add('\n');
    return sink.text();
}


/***/ }),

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


/***/ })

};
;