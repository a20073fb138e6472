"use strict";
exports.id = 325;
exports.ids = [325];
exports.modules = {

/***/ 698:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ configLines),
/* harmony export */   X: () => (/* binding */ configLine)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1835);
// Settings as YAML text.

function flow(value) {
    if (Array.isArray(value))
        return `[${value.map(flow).join(', ')}]`;
    if (typeof value !== 'object' || value === null)
        return JSON.stringify(value);
    return `{ ${Object.entries(value).map(flowMember).join(', ')} }`;
}
function flowMember([key, value]) {
    return `${/^[a-z][\w-]*$/i.test(key) ? key : JSON.stringify(key)}: ${flow(value)}`;
}
/** One line for each key. */
function configLine(config) {
    return Object.entries(config).map(flowMember).join('\n');
}
/** Block YAML in which each key stands once, and each addition under its reason. */
function configLines(additions) {
    const members = additions.flatMap(({ addition, reason }) => Object.entries(addition).map(([key, value]) => ({ key, value, reason })));
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(members, ({ key }) => key)].flatMap(([key, group]) => {
        const comment = (reason, margin) => reason
            ?.split(/(?<=\.) /)
            .map((sentence) => `${margin}# ${sentence.replace(/[\r\n]/g, ' ').replace(/\.?$/, '.')}`) ?? [];
        const entries = group.flatMap(({ value, reason }) => {
            if (typeof value !== 'object' || value === null)
                return [];
            const items = Array.isArray(value)
                ? value.map((item) => `- ${flow(item)}`)
                : Object.entries(value).map(flowMember);
            return [...comment(reason, '  '), ...items.map((item) => `  ${item}`)];
        });
        const last = group.at(-1);
        return [
            '',
            ...(entries.length > 0
                ? [`${key}:`, ...entries]
                : [...comment(last?.reason, ''), flowMember([key, last?.value])]),
        ];
    });
}


/***/ }),

/***/ 94:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   JC: () => (/* binding */ clueOf),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   yb: () => (/* binding */ POINTER_IN_PATH)
/* harmony export */ });
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2898);
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8771);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1116);
/* harmony import */ var _resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5244);
/* harmony import */ var _guess_fragment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2315);
// What a broken reference still tells about its target.





function stemOf(address) {
    return (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutExtension */ .wj)((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(address)).replace(/\.schema$/, '');
}
function placeOf(address) {
    const segments = ((0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_4__/* .percentDecode */ .YZ)(address) ?? address)
        .replace(/^\w+:\/*/, '')
        .split('/')
        .filter(Boolean);
    return { way: segments.slice(0, -1), name: stemOf(segments.at(-1) ?? '') };
}
/** A pointer that was written as more of the path. */
const POINTER_IN_PATH = /(?:^|\/)(?=(?:\$defs|definitions|components\/\w+)\/[^/.#]+$)/;
function clueOf(reference, failure) {
    const text = (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(reference);
    const [address, fragment] = (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .splitFragment */ .HS)(text.includes('#') ? text : text.replace(POINTER_IN_PATH, '#/'));
    const attempts = 'attempts' in failure ? failure.attempts : [];
    const subjects = new Set(attempts.map(({ subject }) => subject.split(POINTER_IN_PATH)[0] ?? subject));
    return {
        reference,
        address,
        fragment,
        reached: 'resource' in failure ? failure.resource : undefined,
        addresses: attempts.length > 0 ? [...subjects, ...(address.includes('/') ? [] : [address])].map(placeOf) : [],
        tokens: fragment === '' ? [] : (0,_guess_fragment_js__WEBPACK_IMPORTED_MODULE_3__/* .tokensIn */ .gF)(fragment),
    };
}


/***/ }),

/***/ 2315:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ik: () => (/* binding */ fragmentGuesses),
/* harmony export */   gF: () => (/* binding */ tokensIn),
/* harmony export */   mO: () => (/* binding */ underOtherDefinitionPaths)
/* harmony export */ });
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8771);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9691);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(764);
/* harmony import */ var _guess_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7306);
/* harmony import */ var _similar_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9358);
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9445);
/* harmony import */ var _suggestion_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9790);
// Other readings of a fragment that its document does not have.







/** `tokens` with its `$defs` or the like, if it has one, replaced by each of the other spellings. */
function underOtherDefinitionPaths(tokens) {
    const named = _suggestion_index_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFINITION_PATHS */ .Bh.filter((path) => path.length > 0);
    for (let at = 0; at < tokens.length; at++) {
        const path = named.find((each) => each.every((token, offset) => tokens[at + offset] === token));
        if (!path)
            continue;
        const rest = tokens.slice(at + path.length);
        return rest.length === 0 ? [] : _suggestion_index_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFINITION_PATHS */ .Bh.map((other) => [...tokens.slice(0, at), ...other, ...rest]);
    }
    return named.map((path) => [...path, ...tokens]);
}
function tokensIn(fragment) {
    const decoded = (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_5__/* .percentDecode */ .YZ)(fragment) ?? fragment;
    return (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePointer */ .vp)(decoded.startsWith('/') ? decoded : `/${decoded}`);
}
function pointerGuesses(fragment, { reached, rest, resource }) {
    const tokens = tokensIn(fragment);
    const good = tokens.slice(0, tokens.length - rest.length);
    const [token = '', ...after] = rest;
    const pointer = (...parts) => (0,_spelling_js__WEBPACK_IMPORTED_MODULE_3__/* .pointerLike */ .hk)(fragment, [...good, ...parts]);
    const guesses = underOtherDefinitionPaths(tokens).map((other) => (0,_guess_js__WEBPACK_IMPORTED_MODULE_1__/* .guess */ .Iw)((0,_spelling_js__WEBPACK_IMPORTED_MODULE_3__/* .pointerLike */ .hk)(fragment, other), _guess_js__WEBPACK_IMPORTED_MODULE_1__/* .COST */ .oF.layout));
    if (tokens.includes(''))
        guesses.push((0,_guess_js__WEBPACK_IMPORTED_MODULE_1__/* .guess */ .Iw)((0,_spelling_js__WEBPACK_IMPORTED_MODULE_3__/* .pointerLike */ .hk)(fragment, tokens.filter(Boolean)), _guess_js__WEBPACK_IMPORTED_MODULE_1__/* .COST */ .oF.layout));
    if (tokens.length === 1 && resource.anchors.has(token))
        guesses.push((0,_guess_js__WEBPACK_IMPORTED_MODULE_1__/* .guess */ .Iw)(`#${token}`, _guess_js__WEBPACK_IMPORTED_MODULE_1__/* .COST */ .oF.syntax));
    // A key with a slash or a tilde in it, written without its escape; the walk may have strayed a step into a shorter key.
    for (const [from, holder] of [
        [good.length, reached],
        [good.length - 1, reached.parent],
    ]) {
        for (let to = from + 1; holder && from >= 0 && to <= tokens.length; to++) {
            const parts = tokens.slice(from, to);
            for (const key of [parts.join('/'), parts.map(_document_pointer_js__WEBPACK_IMPORTED_MODULE_5__/* .escapeToken */ .tj).join('/')]) {
                const mended = [...tokens.slice(0, from), key, ...tokens.slice(to)];
                if (key !== tokens[from] && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .member */ .Dc)(holder.value, key) !== undefined)
                    guesses.push((0,_guess_js__WEBPACK_IMPORTED_MODULE_1__/* .guess */ .Iw)((0,_spelling_js__WEBPACK_IMPORTED_MODULE_3__/* .pointerLike */ .hk)(fragment, mended), _guess_js__WEBPACK_IMPORTED_MODULE_1__/* .COST */ .oF.syntax));
            }
        }
    }
    if (!Array.isArray(reached.value)) {
        for (const like of (0,_similar_js__WEBPACK_IMPORTED_MODULE_2__/* .similarKeys */ .Oz)(token, (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(reached))) {
            // The keywords for definitions have no near neighbours, so `$def` can only have meant `$defs`.
            const isSlip = like.isSlip || (after.length > 0 && like.edits === 1 && _suggestion_index_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFINITION_PATHS */ .Bh.flat().includes(like.name));
            guesses.push((0,_guess_js__WEBPACK_IMPORTED_MODULE_1__/* .typoGuess */ .yg)(pointer(like.name, ...after), { ...like, isSlip }));
        }
    }
    return guesses;
}
function fragmentGuesses(fragment, failure) {
    if (failure.code === 'unresolved-pointer')
        return pointerGuesses(fragment, failure);
    if (failure.code !== 'unresolved-anchor')
        return [];
    const { resource, anchor } = failure;
    // An anchor that belongs to an embedded resource is out of reach by name, but not by pointer.
    const embedded = resource.index.resources.flatMap(({ anchors }) => resource.root.parent ? [] : (anchors.get(anchor) ?? []));
    return [
        (0,_guess_js__WEBPACK_IMPORTED_MODULE_1__/* .guess */ .Iw)(`#/${fragment}`, _guess_js__WEBPACK_IMPORTED_MODULE_1__/* .COST */ .oF.syntax),
        ...(0,_similar_js__WEBPACK_IMPORTED_MODULE_2__/* .similarKeys */ .Oz)(anchor, resource.anchors).map((like) => (0,_guess_js__WEBPACK_IMPORTED_MODULE_1__/* .typoGuess */ .yg)(`#${like.name}`, like)),
        ...embedded.map((node) => (0,_guess_js__WEBPACK_IMPORTED_MODULE_1__/* .guess */ .Iw)((0,_spelling_js__WEBPACK_IMPORTED_MODULE_3__/* .pointerLike */ .hk)(fragment, (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_0__/* .tokensOf */ .k8)(node)), _guess_js__WEBPACK_IMPORTED_MODULE_1__/* .COST */ .oF.elsewhere, false)),
    ];
}


/***/ }),

/***/ 7306:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iw: () => (/* binding */ guess),
/* harmony export */   oF: () => (/* binding */ COST),
/* harmony export */   yg: () => (/* binding */ typoGuess)
/* harmony export */ });
/** How likely each kind of mistake is; the lowest comes first. */
const COST = { known: 0, syntax: 1, layout: 2, elsewhere: 4, typo: 5, far: 9 };
function guess(value, cost, safe = true) {
    return { value, cost, safe };
}
function typoGuess(value, { edits, isSlip }) {
    return guess(value, edits === 0 ? COST.layout : COST.typo + edits - 1, isSlip);
}


/***/ }),

/***/ 9445:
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
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(764);
// Writes the address of a file or an id in the style of an existing reference.




function referrerAt(holder, { searchPath, baseOf }) {
    const { path } = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .documentOf */ .lM)(holder);
    return { path, bases: holder.resource.bases, searchPath, base: baseOf(path) };
}
function addresseeOf({ index, ids, id, root }) {
    const uris = [...ids, ...(root.parent ? [] : index.document.names)].filter((uri) => !(0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .isFileUri */ .hh)(uri));
    return { path: index.document.path, uris, relativeId: id !== undefined && !(0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .hasScheme */ .EV)(id) ? id : undefined };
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
    const byPath = [...(from.base === undefined ? [] : [from.base]), ...searched, (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(from.path)].map((folder) => dotted(encode((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(folder, to.path))));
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

/***/ 9790:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bh: () => (/* binding */ DEFINITION_PATHS),
/* harmony export */   PA: () => (/* binding */ addressOfCandidate),
/* harmony export */   Sl: () => (/* binding */ distanceBetween),
/* harmony export */   Vp: () => (/* binding */ SuggestionIndex),
/* harmony export */   Xd: () => (/* binding */ mapEntryBetween)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(1835);
/* harmony import */ var _check_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7014);
/* harmony import */ var _dialects_builder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43);
/* harmony import */ var _document_content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6882);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2898);
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8771);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1116);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9691);
/* harmony import */ var _resolve_reference_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5244);
/* harmony import */ var _resolve_resolver_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7223);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(764);
/* harmony import */ var _clue_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(94);
/* harmony import */ var _name_index_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5981);
/* harmony import */ var _similar_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9358);
// What the project holds, indexed for suggestions. Nothing here is built until a reference dangles.














const DEFINITION_PATHS = [['$defs'], ['definitions'], ['components', 'schemas'], []];
function plainName(name) {
    return (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutExtension */ .wj)((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(name)).toLowerCase();
}
/** How many folders lie between two files. */
function distanceBetween(a, b) {
    const [from, to] = [(0,_document_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(a).split('/'), (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(b).split('/')];
    let shared = 0;
    while (shared < from.length && from[shared] === to[shared])
        shared++;
    return from.length + to.length - 2 * shared;
}
function segmentsOf(uri) {
    const origin = /^[^:]+:(?:\/\/[^/]*\/|.*:)?/.exec(uri)?.[0] ?? '';
    return {
        origin,
        segments: uri
            .slice(origin.length)
            .split('/')
            .map((segment) => (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_11__/* .percentDecode */ .YZ)(segment) ?? segment),
    };
}
/** The shortest prefix and folder that make `uri` this file. They have `shared` segments in common, the name included. */
function mapEntryBetween(uri, path) {
    const { origin, segments } = segmentsOf(uri);
    const parts = path.split('/');
    let shared = 1;
    while (shared < Math.min(parts.length, segments.length) && parts.at(-1 - shared) === segments.at(-1 - shared))
        shared++;
    const prefix = origin +
        segments
            .slice(0, -shared)
            .map((segment) => `${(0,_document_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .encodePath */ .O0)(segment)}/`)
            .join('');
    return { prefix, folder: `${parts.slice(0, -shared).join('/') || '.'}/`, shared };
}
/** The definitions of a resource. A file that is no schema and no API is a map of them. */
function definitionsIn({ root }) {
    const maps = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__/* .childrenOf */ .LU)(root)
        .flatMap((child) => (child.key === 'components' ? (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__/* .childrenOf */ .LU)(child) : [child]))
        .filter((map) => (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__/* .isDefinitionMap */ .Gd)(map) || map.key === 'definitions' || map.key === '$defs' || map.parent?.key === 'components');
    const isPlainMap = maps.length === 0 && !(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__/* .isApiRoot */ .jm)(root) && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_12__/* .isObject */ .Gv)(root.value) && !(0,_dialects_builder_js__WEBPACK_IMPORTED_MODULE_1__/* .looksLikeSchema */ .JZ)(root.value);
    return (isPlainMap ? [root] : maps).flatMap(_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__/* .childrenOf */ .LU).filter(({ value }) => (0,_document_value_js__WEBPACK_IMPORTED_MODULE_12__/* .isObject */ .Gv)(value));
}
/** As deep as `components/schemas/Name`, or a group of definitions. */
const DEFINITION_DEPTH = 3;
function keysDownTo(value, depth) {
    if (depth === 0 || !(0,_document_value_js__WEBPACK_IMPORTED_MODULE_12__/* .isObject */ .Gv)(value))
        return [];
    return [...value].flatMap(([key, item]) => [key, ...(key === 'properties' ? [] : keysDownTo(item, depth - 1))]);
}
function addressOfCandidate(candidate) {
    return 'id' in candidate ? candidate.id : candidate.path;
}
class SuggestionIndex {
    resolver;
    files;
    documents;
    references;
    byName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .once */ .Oo)(() => new _name_index_js__WEBPACK_IMPORTED_MODULE_9__/* .NameIndex */ .S([...new Set(this.files())]
        .filter(_document_content_js__WEBPACK_IMPORTED_MODULE_2__/* .mayBeData */ .pV)
        .map((path) => ({ path }))
        .concat(this.knownIds().map((id) => ({ id }))), (candidate) => (0,_clue_js__WEBPACK_IMPORTED_MODULE_8__/* .stemOf */ .Vc)(addressOfCandidate(candidate))));
    nodes = new Map();
    definitions = new Map();
    definitionValues = new Map();
    targets = new Map();
    unused = new Map();
    /** For each value that a reference leads to or into, whether one in its own file does. */
    uses = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .once */ .Oo)(() => {
        const uses = new Map();
        for (const reference of this.references()) {
            const target = (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_5__/* .foundTarget */ .Gb)(reference);
            const isLocal = target !== undefined && (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__/* .documentOf */ .lM)(target) === (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__/* .documentOf */ .lM)(reference.holder);
            for (let node = target; node; node = node.parent)
                uses.set(node.value, isLocal || (uses.get(node.value) ?? false));
        }
        return uses;
    });
    paths = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .once */ .Oo)(() => new _similar_js__WEBPACK_IMPORTED_MODULE_10__/* .NameTree */ .qT(this.files()));
    ids = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .once */ .Oo)(() => new _similar_js__WEBPACK_IMPORTED_MODULE_10__/* .NameTree */ .qT(this.knownIds()));
    filesByStem = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .once */ .Oo)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .groupBy */ .$z)(this.files(), plainName));
    idsByStem = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .once */ .Oo)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .groupBy */ .$z)(this.knownIds(), plainName));
    knownIds = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .once */ .Oo)(() => this.registry.idIndexes().flatMap(({ resources }) => [...resources.keys()].filter((uri) => !(0,_document_uri_js__WEBPACK_IMPORTED_MODULE_4__/* .isFileUri */ .hh)(uri))));
    documentsByName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .once */ .Oo)(() => {
        const documents = new Map();
        for (const document of this.documents()) {
            const names = keysDownTo(document.root, DEFINITION_DEPTH);
            const anchors = this.registry.indexFor(document).root.resource.anchors.keys();
            for (const name of new Set([...names, ...anchors]))
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .append */ .BC)(documents, name, document);
        }
        return documents;
    });
    constructor(resolver, files, documents, references) {
        this.resolver = resolver;
        this.files = files;
        this.documents = documents;
        this.references = references;
    }
    get registry() {
        return this.resolver.registry;
    }
    usedFromAfar = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .once */ .Oo)(() => {
        const targets = Array.from(this.references(), (reference) => {
            const target = (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_5__/* .foundTarget */ .Gb)(reference);
            return target && (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__/* .documentOf */ .lM)(target) !== (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__/* .documentOf */ .lM)(reference.holder) ? target.value : undefined;
        });
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .groupBy */ .$z)(targets, (target) => target);
    });
    broken = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .once */ .Oo)(() => new Set(Array.from(this.references(), (each) => each.outcome.status === 'failed' ? `${(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__/* .documentOf */ .lM)(each.holder).path}\0${(0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(each)}` : '')));
    /** Whether a reference with this text dangles in the document. */
    misses({ path }, text) {
        return this.broken().has(`${path}\0${text}`);
    }
    /** How many references in other files lead to this very node. */
    usesFromAfar({ value }) {
        return this.usedFromAfar().get(value)?.length ?? 0;
    }
    definitionsOf(resource) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .remember */ .kY)(this.definitions, resource, () => definitionsIn(resource));
    }
    /** Seen from its own document, a definition that only others use is still waiting for its reference. */
    unusedIn(resource, from) {
        const isOwn = resource.index.document === from;
        const isUsed = ({ value }) => isOwn ? this.uses().get(value) === true : this.uses().has(value);
        const known = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .remember */ .kY)(this.unused, resource, () => new Map());
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .remember */ .kY)(known, isOwn, () => this.definitionsOf(resource).filter((each) => !isUsed(each)));
    }
    /** Every object of a resource that is no data, by its key. */
    nodesOf(resource) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .remember */ .kY)(this.nodes, resource, () => {
            const nodes = [resource.root];
            for (const node of nodes)
                (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__/* .forEachContainer */ .AN)(node, (child) => (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__/* .isData */ .$V)(child.type) || nodes.push(child));
            const named = nodes.filter(({ parent, value }) => (0,_document_value_js__WEBPACK_IMPORTED_MODULE_12__/* .isObject */ .Gv)(value) && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_12__/* .isObject */ .Gv)(parent?.value));
            return new _name_index_js__WEBPACK_IMPORTED_MODULE_9__/* .NameIndex */ .S(named, ({ key }) => key);
        });
    }
    /** What the references of a node, or those of a list's items, lead to. */
    targetsIn(node) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .remember */ .kY)(this.targets, node?.value, () => {
            const holders = Array.isArray(node?.value) ? (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__/* .childrenOf */ .LU)(node) : node ? [node] : [];
            return new Set(holders.flatMap((holder) => this.resolver.referencesAt(holder)).map((each) => (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_5__/* .foundTarget */ .Gb)(each)?.value));
        });
    }
    isDefinition({ resource, value }) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .remember */ .kY)(this.definitionValues, resource, () => new Set(this.definitionsOf(resource).map((each) => each.value))).has(value);
    }
    resourceOf(candidate, { holder }) {
        const { registry } = this;
        if ('id' in candidate)
            return registry.idIndexes()[0]?.resources.get(candidate.id)?.[0];
        const located = registry.store.locate(candidate.path);
        const document = located.status === 'file' ? registry.documentsOf(located.path)[0] : undefined;
        return document && registry.indexFor(document, holder.type.dialect).root.resource;
    }
    /** Files of this name, whatever their folder, letter case and extension. */
    filesNamed(name) {
        return this.filesByStem().get(plainName(name)) ?? [];
    }
    idsNamed(name) {
        return this.idsByStem().get(plainName(name)) ?? [];
    }
    /** Documents that have an anchor of this name, or such a key near their top. */
    documentsDefining(name) {
        return this.documentsByName().get(name) ?? [];
    }
    /** The `map` entry under which `uri` would be a file that is here and fits the reference. */
    mapEntryFor(reference, uri) {
        const { holder } = reference;
        const referrer = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_7__/* .documentOf */ .lM)(holder).path;
        const last = segmentsOf(uri).segments.at(-1) ?? '';
        const [, fragment] = (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_4__/* .splitFragment */ .HS)((0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(reference));
        const fits = (path) => {
            const [document] = this.registry.store.locate(path).status === 'file' ? this.registry.documentsOf(path) : [];
            const root = document && this.registry.indexFor(document, holder.type.dialect).root;
            return root !== undefined && (fragment !== '' || (0,_check_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isPlausible */ .gn)(reference, root));
        };
        const best = this.filesNamed(last)
            .filter((path) => path !== referrer && ((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(path) === last || (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutExtension */ .wj)((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(path)) === last))
            .map((path) => ({ path, distance: distanceBetween(path, referrer), ...mapEntryBetween(uri, path) }))
            .sort((a, b) => b.shared - a.shared || a.distance - b.distance)
            .find(({ path }) => fits(path));
        if (!best)
            return undefined;
        const { prefix, folder, shared } = best;
        const isOwnPrefix = holder.resource.bases.some((base) => base.startsWith(prefix));
        return { prefix, folder, isCorroborated: shared > 1 || isOwnPrefix || prefix === segmentsOf(uri).origin };
    }
}


/***/ }),

/***/ 8325:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ Diagnoser),
  E: () => (/* binding */ reportOf)
});

// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(1835);
// EXTERNAL MODULE: ./build/js/config/write.js
var write = __webpack_require__(698);
// EXTERNAL MODULE: ./build/js/document/paths.js
var paths = __webpack_require__(2898);
// EXTERNAL MODULE: ./build/js/document/pointer.js
var pointer = __webpack_require__(8771);
// EXTERNAL MODULE: ./build/js/document/uri.js
var document_uri = __webpack_require__(1116);
// EXTERNAL MODULE: ./build/js/resolve/describe.js
var describe = __webpack_require__(272);
// EXTERNAL MODULE: ./build/js/check/kinds.js
var kinds = __webpack_require__(7014);
// EXTERNAL MODULE: ./build/js/document/value.js
var value = __webpack_require__(9691);
// EXTERNAL MODULE: ./build/js/resolve/reference.js
var resolve_reference = __webpack_require__(5244);
// EXTERNAL MODULE: ./build/js/resolve/resolver.js
var resolver = __webpack_require__(7223);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __webpack_require__(764);
// EXTERNAL MODULE: ./build/js/suggest/clue.js
var suggest_clue = __webpack_require__(94);
// EXTERNAL MODULE: ./build/js/suggest/guess-fragment.js
var guess_fragment = __webpack_require__(2315);
// EXTERNAL MODULE: ./build/js/suggest/likeness.js
var likeness = __webpack_require__(3391);
// EXTERNAL MODULE: ./build/js/suggest/suggestion-index.js
var suggestion_index = __webpack_require__(9790);
;// CONCATENATED MODULE: ./build/js/suggest/leads.js
// The targets that a broken reference may have meant. Nothing is judged here.





const MOST_NAMES = 12;
const MOST_NAMESAKES = 20;
/** A name that more things bear than this says nothing, and comparing them all would be slow. */
const MOST_COMPARED = 300;
/** Among more unused definitions than this, being one says nothing. */
const MOST_UNUSED = 6;
function nearest(groups, away) {
    return groups.slice(0, MOST_NAMES).flatMap((group) => {
        if (group.length <= MOST_NAMESAKES)
            return group;
        const measured = (group.length > MOST_COMPARED ? [] : group).map((item) => ({ item, distance: away(item) }));
        return measured
            .sort((a, b) => a.distance - b.distance)
            .slice(0, MOST_NAMESAKES)
            .map(({ item }) => item);
    });
}
function resourcesLike(name, way, { reference }, known) {
    const away = (candidate) => -(0,likeness/* pathLikeness */.qr)(way, (0,suggest_clue/* placeOf */.$t)((0,suggestion_index/* addressOfCandidate */.PA)(candidate)).way);
    return nearest(known.byName().like(name), away).flatMap((candidate) => known.resourceOf(candidate, reference) ?? []);
}
/** What in one resource may answer to the name. */
function leadsWithin(resource, name, { reference, tokens }, known) {
    const own = (0,typed_node/* tokensOf */.k8)(reference.holder);
    const away = (node) => -Math.max(...[tokens, own].map((way) => (0,likeness/* pathLikeness */.qr)(way, (0,typed_node/* tokensOf */.k8)(node))));
    const unused = known.unusedIn(resource, (0,typed_node/* documentOf */.lM)(reference.holder));
    const definitions = known.definitionsOf(resource);
    const few = [unused, definitions].filter(({ length }) => length <= MOST_UNUSED).flat();
    return [...nearest(known.nodesOf(resource).like(name), away), ...few];
}
function leadsFor(clue, known) {
    const { reference, reached, addresses, tokens } = clue;
    const home = reference.holder.resource;
    const referrer = (0,typed_node/* documentOf */.lM)(reference.holder).path;
    const byName = new Map(addresses.toReversed().map(({ name, way }) => [name, way]));
    const named = [...byName].flatMap(([name, way]) => resourcesLike(name, way, clue, known));
    const name = tokens.at(-1);
    if (name === undefined)
        return [...named.map(({ root }) => root), ...leadsWithin(home, addresses[0]?.name ?? '', clue, known)];
    const defining = nearest([known.documentsDefining(name)], ({ path }) => (0,suggestion_index/* distanceBetween */.Sl)(path, referrer));
    const others = defining.flatMap(({ path }) => known.resourceOf({ path }, reference) ?? []);
    const section = tokens.findIndex((token) => suggestion_index/* DEFINITION_PATHS */.Bh.flat().includes(token));
    // The name of the definition may be wrong, and the way into it right.
    const inside = section < 0 ? [] : tokens.slice(section + (tokens[section] === 'components' ? 3 : 2));
    const renamed = reached && inside.length > 0 && known.definitionsOf(reached).length <= MOST_COMPARED
        ? known.definitionsOf(reached).flatMap((each) => (0,typed_node/* nodeAt */.oB)(each, inside) ?? [])
        : [];
    const searched = reached ? [reached] : [...new Set([home, ...named])].slice(0, MOST_NAMES);
    const pointers = [tokens, ...(0,guess_fragment/* underOtherDefinitionPaths */.mO)(tokens)];
    return [
        ...renamed,
        ...searched.flatMap((resource) => [resource.root, ...leadsWithin(resource, name, clue, known)]),
        ...[...others, ...named].flatMap(({ root }) => pointers.flatMap((pointer) => (0,typed_node/* nodeAt */.oB)(root, pointer) ?? [])),
        ...resourcesLike(name, (0,suggest_clue/* placeOf */.$t)(referrer).way, clue, known).map(({ root }) => root),
    ];
}

;// CONCATENATED MODULE: ./build/js/suggest/signs.js
// Reads how strongly each sign speaks for one lead, from 0 to 1. evidence.ts says what the signs mean.











/** Above this likeness, names differ in letter case and separators at most. */
const SAME_NAME = 0.97;
const MANY_USES = 12;
const places = new WeakMap();
function placesOf(resource) {
    return (0,collections/* remember */.kY)(places, resource, () => addressesOf(resource).map(suggest_clue/* placeOf */.$t));
}
function addressesOf({ ids, id, root, index }) {
    const { path, names } = index.document;
    const uris = [...ids, ...(root.parent ? [] : names)].filter((uri) => !(0,document_uri/* isFileUri */.hh)(uri));
    return [...uris, ...(id === undefined ? [] : [id]), ...(root.parent ? [] : [path])];
}
function best(strengths) {
    return Math.max(0, ...strengths);
}
/** The nearest name above a node that its author chose. */
function ownName(node) {
    const { parent, key } = node;
    if (!parent)
        return (0,suggest_clue/* stemOf */.Vc)((0,typed_node/* documentOf */.lM)(node).path);
    return parent.type.kind === 'collection' && !Array.isArray(parent.value) ? key : ownName(parent);
}
/** How much of the way from the root the two have in common. */
function nearness(target, holder) {
    if ((0,typed_node/* documentOf */.lM)(target) !== (0,typed_node/* documentOf */.lM)(holder))
        return 1 / (2 + (0,suggestion_index/* distanceBetween */.Sl)((0,typed_node/* documentOf */.lM)(target).path, (0,typed_node/* documentOf */.lM)(holder).path));
    const [there, here] = [(0,typed_node/* tokensOf */.k8)(target), (0,typed_node/* tokensOf */.k8)(holder)];
    const shared = there.findIndex((token, at) => token !== here[at]);
    return shared <= 0 ? 0 : shared / (there.length - 1);
}
class SignReader {
    clue;
    known;
    leads;
    former;
    neighbours;
    constructor(clue, known, leads, former) {
        this.clue = clue;
        this.known = known;
        this.leads = leads;
        this.former = former;
        const { parent } = clue.reference.holder;
        this.neighbours = known.targetsIn(Array.isArray(parent?.value) ? parent : undefined);
    }
    signsOf(target) {
        const { reference, reached, tokens } = this.clue;
        const { holder } = reference;
        const isAddressed = target.resource.root.value === reached?.root.value;
        const isRoot = target.value === target.resource.root.value;
        const name = this.nameSign(target);
        const unused = isAddressed ? this.known.unusedIn(target.resource, (0,typed_node/* documentOf */.lM)(holder)) : [];
        const definitions = isAddressed ? this.known.definitionsOf(target.resource) : [];
        const isAround = (0,typed_node/* encloses */.t$)(target, holder);
        const isAmong = (nodes) => !isAround && nodes.some(({ value }) => value === target.value);
        const names = this.namesOf(target);
        return {
            address: isAddressed ? 1 : this.addressSign(target),
            name,
            way: isRoot ? 0 : (0,likeness/* pathLikeness */.qr)(tokens.slice(0, -1), (0,typed_node/* tokensOf */.k8)(target, target.resource.root).slice(0, -1)),
            rarity: this.raritySign(target, name),
            unused: unused.length <= MOST_UNUSED && isAmong(unused) ? 1 / unused.length : 0,
            alone: Number(isAddressed && (isRoot ? definitions.length === 0 : definitions.length === 1 && isAmong(definitions))),
            context: (best(names.map((each) => (0,likeness/* likeness */.$R)(each, ownName(holder)))) + nearness(target, holder)) / 2,
            format: Number((0,paths/* extensionOf */.je)(this.clue.address) === (0,paths/* extensionOf */.je)((0,typed_node/* documentOf */.lM)(target).path) && !reached),
            otherSort: Number(isRoot
                ? tokens.length > 0 && (0,value/* valueAt */.fK)(target.value, tokens) !== undefined && !this.wraps(target)
                : !this.isOfWrittenSort(target, name)),
            customary: name > SAME_NAME && !isAddressed ? this.customSign(target) : 0,
            anotherThing: Number(isRoot && !reached && this.isAnotherThing(target, names)),
            repeated: Number(this.neighbours.has(target.value)),
            encloses: Number(isAround),
            formerContent: Number(this.former !== undefined && (0,value/* equal */.LC)(this.former, target.value)),
        };
    }
    isAnotherThing(root, names) {
        const { addresses, reference } = this.clue;
        const isOtherName = names.every((name) => addresses.every((written) => (0,likeness/* exchangesWord */.zR)(written.name, name)));
        return this.known.misses((0,typed_node/* documentOf */.lM)(root), (0,resolve_reference/* textOf */.b6)(reference)) || (isOtherName && this.known.usesFromAfar(root) > 0);
    }
    isOfWrittenSort(target, name) {
        const { tokens } = this.clue;
        const way = (0,typed_node/* tokensOf */.k8)(target, target.resource.root).slice(0, -1);
        if ((0,pointer/* formatPointer */.$2)(way) === (0,pointer/* formatPointer */.$2)(tokens.slice(0, -1)))
            return true;
        if (this.known.isDefinition(target))
            return true;
        return ((name === 1 && (0,value/* member */.Dc)(target.value, '$ref') === undefined) ||
            (way.includes('properties') && tokens.length > (tokens[0] === 'components' ? 3 : 2)));
    }
    customSign(target) {
        const { reached, tokens } = this.clue;
        const uses = this.known.usesFromAfar(target);
        const twins = this.namesakes().filter((other) => other !== target && other.resource === target.resource);
        if (twins.length === 0)
            return reached && tokens.length > 0 ? Math.min(1, uses / MANY_USES) : 0;
        const areIdle = twins.every((other) => this.known.usesFromAfar(other) === 0);
        return Number(areIdle && (uses > 0 || this.wraps(target)));
    }
    /** Whether the file applies the very definition that was named, which others then reach through the file. */
    wraps(root) {
        const definition = root.parent ? undefined : (0,typed_node/* nodeAt */.oB)(root, this.clue.tokens);
        const applies = (holder) => this.known.targetsIn(holder).has(definition?.value);
        return (definition !== undefined &&
            [root, (0,typed_node/* memberOf */.C5)(root, 'allOf')].some(applies) &&
            this.known.usesFromAfar(definition) === 0);
    }
    namesOf(target) {
        return target.value === target.resource.root.value
            ? placesOf(target.resource).map(({ name }) => name)
            : [target.key];
    }
    nameSign(target) {
        const { tokens, addresses } = this.clue;
        const written = tokens.length > 0 ? tokens.slice(-1) : addresses.map(({ name }) => name);
        return best(this.namesOf(target).flatMap((name) => written.map((each) => (0,likeness/* likeness */.$R)(each, name))));
    }
    addressSign({ resource, value }) {
        const { reference, addresses, tokens } = this.clue;
        if (tokens.length === 0 && value !== resource.root.value)
            return 0;
        const alike = best(placesOf(resource).flatMap((place) => addresses.map(({ name, way }) => 0.6 * (0,likeness/* likeness */.$R)(name, place.name) + 0.4 * (0,likeness/* pathLikeness */.qr)(way, place.way))));
        // A file that is copied or renamed goes on calling itself by its former address.
        const isHome = resource.root.value === reference.holder.resource.root.value;
        return isHome && addresses.length > 0 ? Math.max(alike, 0.6) : alike;
    }
    namesakes = (0,collections/* once */.Oo)(() => this.leads.filter((lead) => this.nameSign(lead) > SAME_NAME));
    raritySign(target, name) {
        const { reached, tokens } = this.clue;
        const isRoot = target.value === target.resource.root.value;
        if (name <= SAME_NAME || target.resource.root.value === reached?.root.value)
            return 0;
        // An address that resembles its own has been counted already.
        if (!reached && (tokens.length > 0 || isRoot))
            return 0.3 / this.namesakes().length;
        const { holder } = this.clue.reference;
        const isNearest = (other) => other.resource === target.resource || nearness(other, holder) < nearness(target, holder);
        return this.namesakes().every(isNearest) ? 1 : 1 / this.namesakes().length;
    }
}

;// CONCATENATED MODULE: ./build/js/suggest/evidence.js
// Weighs what speaks for each lead, and names one only if it is both strong and well ahead.






/** What each sign counts at its full strength. Tuned on the mistakes in docs/measurements.md. */
const WEIGHTS = {
    /** The address leads to its document, or resembles an address of that. */
    address: 4,
    /** Its name resembles the one written. */
    name: 3,
    /** The pointer's other tokens are those on the way to it. */
    way: 0.5,
    /** It is outside the addressed document, but little else bears exactly that name. */
    rarity: 2.5,
    /** Nothing refers to it, and there is little else that nothing refers to. */
    unused: 2.2,
    /** Its document has nothing else to offer. */
    alone: 1,
    /** It is named like the place where it is wanted, or stands near that. */
    context: 1,
    /** Many files refer to it; or some do, and none to what else in its file has that name. */
    customary: 1.4,
    /** Its file has the extension that was written. */
    format: 0.4,
    /** It is a place of use where a definition was named, or a whole file where a part of it has that name. */
    otherSort: -1.8,
    /** It is a file that misses the same target, or that others use and whose name has another word. */
    anotherThing: -2,
    /** A neighbour in the same list refers to it already. */
    repeated: -2,
    /** The reference stands inside it. */
    encloses: -1.5,
    /** It has the content that the reference used to lead to. */
    formerContent: 5,
};
const LEAST_SCORE = 5.5;
const LEAST_LEAD = 0.15;
/** The plausible leads, strongest first. `former` is what the reference led to before it broke. */
function weighLeads(clue, known, former) {
    const { reference } = clue;
    const byIdentity = new Map(leadsFor(clue, known).map((lead) => [(0,typed_node/* identityOf */.cu)(lead), lead]));
    const leads = [...byIdentity.values()].filter((lead) => (0,value/* isObject */.Gv)(lead.value) && lead.value !== reference.holder.value && (0,kinds/* isPlausible */.gn)(reference, lead));
    const reader = new SignReader(clue, known, leads, former);
    return leads
        .map((target) => {
        const signs = reader.signsOf(target);
        const score = Object.keys(WEIGHTS).reduce((sum, sign) => sum + WEIGHTS[sign] * signs[sign], 0);
        return { target, score, signs };
    })
        .sort((a, b) => b.score - a.score);
}
function clearFavourite([first, second]) {
    return first && first.score >= LEAST_SCORE && first.score - (second?.score ?? 0) >= LEAST_LEAD ? first : undefined;
}

// EXTERNAL MODULE: ./build/js/resolve/document-index.js
var document_index = __webpack_require__(3317);
// EXTERNAL MODULE: ./build/js/resolve/lookup.js
var lookup = __webpack_require__(2395);
// EXTERNAL MODULE: ./build/js/resolve/prefix-map.js
var prefix_map = __webpack_require__(5902);
// EXTERNAL MODULE: ./build/js/suggest/guess.js
var guess = __webpack_require__(7306);
;// CONCATENATED MODULE: ./build/js/suggest/guess-document.js
// Other readings of an address that leads to no document.









/** Beyond this many files of one name, only the nearest are worth trying. */
const guess_document_MOST_NAMESAKES = 20;
/** The same path from each folder above the referrer: a wrong number of `../`, or a path from the root. */
function fromOtherFolders(written, referrer) {
    const [lead = ''] = /^(?:\.{0,2}\/)*/.exec(written) ?? [];
    const climbed = lead.split('../').length - 1;
    const folders = (0,paths/* foldersAbove */.Zv)(referrer);
    const meant = written.startsWith('/') ? folders.length - 1 : climbed;
    return folders.map((folder, up) => (0,guess/* guess */.Iw)({ path: (0,paths/* joinPath */.uJ)(folder, written.slice(lead.length)) }, guess/* COST */.oF.layout + Math.abs(up - meant) / 100));
}
function pathGuesses(path, known, history) {
    const renamed = history.newPathOf(path);
    const stem = (0,paths/* withoutExtension */.wj)(path) === path ? path.replace(/\.[a-z]{2,5}$/i, '') : (0,paths/* withoutExtension */.wj)(path);
    return [
        ...(renamed === undefined ? [] : [(0,guess/* guess */.Iw)({ path: renamed }, guess/* COST */.oF.known)]),
        ...[stem, path].flatMap((start) => prefix_map/* IMPLIED_EXTENSIONS */.Q.map((extension) => (0,guess/* guess */.Iw)({ path: start + extension }, guess/* COST */.oF.layout))),
        ...known
            .paths()
            .similarTo(path)
            .map((like) => (0,guess/* typoGuess */.yg)({ path: like.name }, like)),
    ];
}
function idGuesses(uri, known) {
    const stem = (0,paths/* withoutExtension */.wj)(uri);
    return [
        ...prefix_map/* IMPLIED_EXTENSIONS */.Q.map((extension) => (0,guess/* guess */.Iw)({ id: stem + extension }, guess/* COST */.oF.layout)),
        ...known
            .ids()
            .similarTo(uri)
            .map((like) => (0,guess/* typoGuess */.yg)({ id: like.name }, like)),
    ];
}
function documentGuesses(reference, address, failure, known, history) {
    if (failure.code === 'case-mismatch')
        return [(0,guess/* guess */.Iw)({ path: failure.path }, guess/* COST */.oF.known)];
    if (!('attempts' in failure))
        return [];
    const { holder } = reference;
    const referrer = (0,typed_node/* documentOf */.lM)(holder).path;
    const relative = (0,lookup/* withoutFileScheme */.sc)(address);
    const written = (0,pointer/* percentDecode */.YZ)(relative) ?? relative;
    const guesses = [];
    for (const { step, subject } of failure.attempts) {
        // A file of exactly that name says that the id is right, and that only a `map` entry is missing.
        const isSpeltRight = step === 'id' && known.mapEntryFor(reference, subject) !== undefined;
        const more = step === 'id' ? idGuesses(subject, known) : pathGuesses(subject, known, history);
        guesses.push(...more.filter(({ cost }) => !isSpeltRight || cost < guess/* COST */.oF.typo));
    }
    if (!(0,document_uri/* hasScheme */.EV)(relative)) {
        const formerly = history.oldPathOf(referrer);
        const before = formerly === undefined ? undefined : (0,paths/* joinPath */.uJ)((0,paths/* folderOf */.yS)(formerly), written);
        if (before !== undefined)
            guesses.push((0,guess/* guess */.Iw)({ path: history.newPathOf(before) ?? before }, guess/* COST */.oF.known));
        guesses.push(...fromOtherFolders(written, referrer), ...idGuesses((0,document_uri/* resolveUri */.Hi)(relative, document_index/* AS_WRITTEN */.b), known));
        const [base = ''] = holder.resource.bases;
        const bare = relative.replace(/^(?:\.{0,2}\/)*/, '');
        for (let up = 0; !(0,document_uri/* isFileUri */.hh)(base) && up < base.split('/').length - 3; up++) {
            guesses.push((0,guess/* guess */.Iw)({ id: (0,document_uri/* resolveUri */.Hi)('../'.repeat(up) + bare, base) }, guess/* COST */.oF.layout));
        }
    }
    const namesakes = known
        .filesNamed((0,paths/* nameOf */.Vb)(written))
        .filter((path) => path !== referrer)
        .map((path) => ({ path, away: (0,suggestion_index/* distanceBetween */.Sl)(path, referrer) }));
    for (const { path, away } of namesakes.sort((a, b) => a.away - b.away).slice(0, guess_document_MOST_NAMESAKES)) {
        guesses.push((0,guess/* guess */.Iw)({ path }, guess/* COST */.oF.far + away / 100, false));
    }
    for (const id of known.idsNamed((0,paths/* nameOf */.Vb)(written)).slice(0, guess_document_MOST_NAMESAKES))
        if (!holder.resource.ids.includes(id))
            guesses.push((0,guess/* guess */.Iw)({ id }, guess/* COST */.oF.far, false));
    return guesses;
}

;// CONCATENATED MODULE: ./build/js/suggest/history.js
// What earlier states of the repository tell about a reference that has broken since.


/** The keys of `from` that hold `content` and that `other` lacks. */
function onlyIn(from, other, content) {
    return (0,value/* keysOf */.YD)(from ?? null).filter((key) => (0,value/* member */.Dc)(other, key) === undefined && (0,value/* equal */.LC)((0,value/* member */.Dc)(from, key), content));
}
function lostDefinition({ root, index }, tokens, history) {
    const lostAt = tokens.findIndex((_, at) => (0,value/* valueAt */.fK)(root.value, tokens.slice(0, at + 1)) === undefined);
    if (lostAt < 0 || index.document.number > 0)
        return undefined;
    for (const former of history.formerRoots(index.document.path)) {
        const content = (0,value/* valueAt */.fK)(former, tokens);
        if (content === undefined)
            continue;
        const way = tokens.slice(0, lostAt);
        const [before, now] = [(0,value/* valueAt */.fK)(former, way), (0,value/* valueAt */.fK)(root.value, way)];
        const lost = (0,value/* valueAt */.fK)(former, tokens.slice(0, lostAt + 1));
        const [gone, [name, ...more]] = [onlyIn(before, now, lost), onlyIn(now, before, lost)];
        const isRename = (0,value/* isObject */.Gv)(now) && name !== undefined && more.length === 0 && gone.length === 1;
        return { content, renamed: isRename ? (0,typed_node/* nodeAt */.oB)(root, [...way, name, ...tokens.slice(lostAt + 1)]) : undefined };
    }
    return undefined;
}

// EXTERNAL MODULE: ./build/js/suggest/spelling.js
var spelling = __webpack_require__(9445);
;// CONCATENATED MODULE: ./build/js/suggest/suggester.js
// Proposes the reference that was meant. Every proposal has been resolved before it is made.















/** A reference may hold this many mistakes and still get a suggestion. */
const MOST_REPAIRS = 3;
const MOST_OTHER_FILES = 5;
/** Slips of punctuation, which need no knowledge of the project. */
function punctuationGuesses(text) {
    const variants = [
        text.trim(),
        text.replace(/^[^#]*/, (address) => address.replaceAll('\\', '/')).replaceAll('\\', '%5C'),
        text.replaceAll('\\', '/'),
        text.replace(/%(?![\da-f]{2})/gi, '%25'),
        text.replace(/#.*/s, (fragment) => fragment.replace(/~(?![01])/g, '~0')),
        text.replace(/\/+#/, '#'),
        text.replace(/#{2,}/, '#'),
        text.replace(/(?<=[^/])\/$/, ''),
        text.replace(/^http(s?):/, (_, secure) => (secure ? 'http:' : 'https:')),
        ...(text.includes('#')
            ? []
            : [
                text.replace(/(\.(?:json|ya?ml))\//i, '$1#/'),
                text.replace(/^\/?(?=(?:\$defs|definitions|components)\/)/, '#/'),
                text.replace(suggest_clue/* POINTER_IN_PATH */.yb, '#/'),
            ]),
    ];
    return [...new Set(variants)].filter((variant) => variant !== text).map((variant) => (0,guess/* guess */.Iw)(variant, guess/* COST */.oF.syntax));
}
class Suggester {
    resolver;
    known;
    history;
    constructor(resolver, known, history) {
        this.resolver = resolver;
        this.known = known;
        this.history = history;
    }
    suggest(reference, failure) {
        if (typeof reference.text !== 'string' || failure.code === 'ambiguous-ref' || failure.code === 'ref-loop')
            return undefined;
        if ('attempts' in failure && failure.attempts.some(({ result }) => result === 'unstaged'))
            return undefined;
        const [best, ...others] = this.readings(reference, failure);
        // A mere namesake far away is no rival to a repair, unless that repair is itself a guess at a typo.
        const horizon = !best || best.cost >= guess/* COST */.oF.typo ? Infinity : best.cost === guess/* COST */.oF.known ? guess/* COST */.oF.syntax : guess/* COST */.oF.typo + 1;
        const certain = best !== undefined && best.safe && !others.some(({ cost }) => cost < horizon);
        if (best && (certain || best.cost < guess/* COST */.oF.elsewhere))
            return { text: best.value, certain };
        const isName = reference.kind === 'mapping' && (0,resolver/* isSchemaName */.NS)(reference.text);
        const weighed = isName ? undefined : this.byEvidence((0,suggest_clue/* clueOf */.JC)(reference, failure));
        const isTypo = best !== undefined && best.cost >= guess/* COST */.oF.typo && best.cost < guess/* COST */.oF.typo + 1;
        return (weighed ??
            (best && (isTypo || isName || failure.code === 'unresolved-anchor')
                ? { text: best.value, certain: false }
                : undefined));
    }
    /** No repair of the text is convincing, so the targets that exist are weighed. */
    byEvidence(clue) {
        const { reached, tokens } = clue;
        const lost = reached && !reached.root.parent ? lostDefinition(reached, tokens, this.history) : undefined;
        const target = lost?.renamed ?? clearFavourite(weighLeads(clue, this.known, lost?.content))?.target;
        const text = target && this.textFor(clue, target);
        return text === undefined
            ? undefined
            : { text, certain: target === lost?.renamed && target !== undefined && (0,kinds/* isPlausible */.gn)(clue.reference, target) };
    }
    /** A reference to `target` that is as much like the broken one as it can be. */
    textFor({ reference, address, fragment, reached }, target) {
        const { resource } = target;
        const tokens = (0,typed_node/* tokensOf */.k8)(target, resource.root);
        const pointer = tokens.length > 0 ? (0,spelling/* pointerLike */.hk)(fragment, tokens) : '';
        const isHome = resource.root.value === reference.holder.resource.root.value;
        const isAddressed = resource.root.value === reached?.root.value;
        const keepsAddress = !isHome || (fragment !== '' && (0,document_uri/* hasScheme */.EV)(address));
        const start = isAddressed ? address : keepsAddress ? this.spell(reference, address, resource) : '';
        const text = start === undefined ? undefined : start + pointer || '#';
        const outcome = text === undefined ? undefined : this.resolver.resolve({ ...reference, text });
        return outcome?.status === 'found' && outcome.target.value === target.value ? text : undefined;
    }
    /** The likeliest spelling of each target that some repair leads to, likeliest first. */
    readings(reference, failure) {
        const byTarget = new Map();
        const tried = new Set([(0,resolve_reference/* textOf */.b6)(reference)]);
        let frontier = [{ ...(0,guess/* guess */.Iw)((0,resolve_reference/* textOf */.b6)(reference), 0), failure }];
        for (let repairs = 1; repairs <= MOST_REPAIRS && byTarget.size === 0; repairs++) {
            const next = [];
            for (const from of frontier) {
                const steps = this.repairsOf({ ...reference, text: from.value }, from.failure, repairs === 1);
                for (const step of steps.sort((a, b) => a.cost - b.cost)) {
                    if (tried.has(step.value))
                        continue;
                    tried.add(step.value);
                    const reading = (0,guess/* guess */.Iw)(step.value, from.cost + step.cost, from.safe && step.safe && from.cost < guess/* COST */.oF.typo);
                    const outcome = this.resolver.resolve({ ...reference, text: step.value });
                    const target = outcome.status === 'found' || outcome.status === 'external' ? outcome.target : undefined;
                    if (target && !(0,kinds/* isPlausible */.gn)(reference, target))
                        continue;
                    if (target && target.value !== reference.holder.value) {
                        // A lost definition is easily mistaken for the one around its own use.
                        if (reading.cost >= guess/* COST */.oF.typo && (0,typed_node/* encloses */.t$)(target, reference.holder))
                            reading.safe = false;
                        if (reading.cost < (byTarget.get((0,typed_node/* identityOf */.cu)(target))?.cost ?? Infinity))
                            byTarget.set((0,typed_node/* identityOf */.cu)(target), reading);
                    }
                    else if (outcome.status === 'failed' && step.cost < guess/* COST */.oF.far && getsFurther(from.failure, outcome)) {
                        next.push({ ...reading, failure: outcome });
                    }
                }
            }
            frontier = next;
        }
        return [...byTarget.values()].sort((a, b) => a.cost - b.cost);
    }
    repairsOf(reference, failure, isFirst) {
        const text = (0,resolve_reference/* textOf */.b6)(reference);
        const [address, fragment] = (0,document_uri/* splitFragment */.HS)(text);
        const suffix = text.slice(address.length);
        const repairs = punctuationGuesses(text);
        for (const each of (0,guess_fragment/* fragmentGuesses */.Ik)(fragment, failure))
            repairs.push({ ...each, value: address + each.value });
        for (const each of documentGuesses(reference, address, failure, this.known, this.history)) {
            const spelt = this.spell(reference, address, this.known.resourceOf(each.value, reference));
            if (spelt !== undefined)
                repairs.push({ ...each, value: spelt + suffix });
        }
        if (reference.kind === 'mapping' && (0,resolver/* isSchemaName */.NS)(text) && failure.code === 'unresolved-pointer') {
            const names = (0,guess_fragment/* fragmentGuesses */.Ik)((0,pointer/* pointerFragment */.E4)([...(reference.holder.type.dialect.schema.section ?? []), text]).slice(1), failure);
            return names.map((each) => ({ ...each, value: each.value.slice(each.value.lastIndexOf('/') + 1) }));
        }
        if (isFirst && 'resource' in failure)
            repairs.push(...this.inOtherFiles(reference, address, fragment));
        return repairs;
    }
    inOtherFiles(reference, address, fragment) {
        const tokens = (0,guess_fragment/* tokensIn */.gF)(fragment);
        const section = tokens[0] === 'components' ? tokens.slice(0, 2) : (suggestion_index/* DEFINITION_PATHS */.Bh.find((each) => each[0] === tokens[0]) ?? []);
        const referrer = (0,typed_node/* documentOf */.lM)(reference.holder).path;
        const isPointer = fragment.startsWith('/');
        const has = (root) => !isPointer || [tokens, ...(0,guess_fragment/* underOtherDefinitionPaths */.mO)(tokens)].some((each) => (0,value/* valueAt */.fK)(root, each) !== undefined);
        return this.known
            .documentsDefining(tokens[section.length] ?? '')
            .filter(({ root, number }) => number === 0 && has(root))
            .map((document) => ({ document, away: (0,suggestion_index/* distanceBetween */.Sl)(document.path, referrer) }))
            .sort((a, b) => a.away - b.away)
            .slice(0, MOST_OTHER_FILES)
            .flatMap(({ document, away }) => {
            const resource = this.known.resourceOf({ path: document.path }, reference);
            const spelt = document.path === referrer ? '' : this.spell(reference, address, resource);
            // That another file has a definition of this name does not prove that it is the one meant.
            return spelt === undefined ? [] : [(0,guess/* guess */.Iw)(`${spelt}#${fragment}`, guess/* COST */.oF.elsewhere + away / 100, false)];
        });
    }
    /** An address in the style of `model` that leads from the reference to `target`. */
    spell(reference, model, target) {
        if (!target)
            return undefined;
        const from = (0,spelling/* referrerAt */.vM)(reference.holder, this.resolver.registry.settings);
        const arrives = (outcome) => outcome.status === 'found' && (0,typed_node/* identityOf */.cu)(outcome.target) === (0,typed_node/* identityOf */.cu)(target.root);
        return (0,spelling/* spellings */.cl)(model, from, (0,spelling/* addresseeOf */.Ep)(target)).find((text) => arrives(this.resolver.resolve({ ...reference, kind: 'ref', text })));
    }
}
/** Whether a repair has mended one mistake, though another remains. */
function getsFurther(before, after) {
    const progress = (failure) => {
        if (failure.code === 'unresolved-pointer')
            return 3 + 1 / failure.rest.length;
        return failure.code === 'unresolved-anchor' ? 2 : failure.code === 'invalid-ref' ? 0 : 1;
    };
    return progress(after) > progress(before);
}

// EXTERNAL MODULE: ./build/js/workspace/remedies/proposal.js
var proposal = __webpack_require__(4019);
// EXTERNAL MODULE: ./build/js/workspace/remedies/search.js + 3 modules
var search = __webpack_require__(2560);
// EXTERNAL MODULE: ./build/js/workspace/history.js
var workspace_history = __webpack_require__(8368);
;// CONCATENATED MODULE: ./build/js/workspace/diagnose.js
// Turns findings into diagnostics: with severity, line and column, and a suggestion.











/** Around the marked range, so that a minified file does not fill the screen. */
const EXCERPT_MARGIN = 80;
/** Each takes as long as the check itself. */
const MOST_TRIALS = 4;
/** What follows the key in `$ref: #/a`. */
const UNQUOTED_FRAGMENT = /^[ \t]*:[ \t]+(#\S+)(?=\s|$)/;
function excerptOf(line, start, end) {
    const from = Math.max(0, start - EXCERPT_MARGIN);
    const marked = Math.min(end, start + 2 * EXCERPT_MARGIN);
    const to = Math.min(line.length, marked + EXCERPT_MARGIN);
    const [before, after] = [from > 0 ? '…' : '', to < line.length ? '…' : ''];
    const shift = before.length - from;
    return { text: before + line.slice(from, to) + after, start: start + shift, end: marked + shift };
}
class Diagnoser {
    project;
    resolver;
    history;
    known = (0,collections/* once */.Oo)(() => {
        const { store, source } = this.project;
        const { registry } = this.resolver;
        const files = (0,collections/* once */.Oo)(() => [...source.list().files, ...store.discovery().targets]);
        const documents = () => [...new Set([...this.project.graph().files, ...store.definitionFiles()])].flatMap((path) => registry.documentsOf(path));
        return new suggestion_index/* SuggestionIndex */.Vp(this.resolver, files, documents, () => this.project.graph().references);
    });
    /** Only a check has findings enough to show a convention. */
    remedies = (0,collections/* once */.Oo)(() => this.resolver === this.project.resolver
        ? (0,search/* searchRemedies */.x)(this.project, { trials: MOST_TRIALS, isThorough: false }).remedies
        : []);
    suggester = (0,collections/* once */.Oo)(() => new Suggester(this.resolver, this.known(), this.history));
    constructor(project, { changes = [], before, resolver = project.resolver } = {}) {
        this.project = project;
        this.resolver = resolver;
        this.history = (0,workspace_history/* historyOf */.o)(project, changes, before);
    }
    /** New ones first, then by file, line and column. A finding that YAML aliases repeat at one place appears once. */
    diagnose(findings) {
        const unique = new Map();
        for (const finding of findings) {
            const diagnostic = this.diagnoseOne(finding);
            const key = diagnostic && [diagnostic.file, diagnostic.line, diagnostic.column, diagnostic.code, diagnostic.ref].join('\0');
            if (key && !unique.has(key))
                unique.set(key, diagnostic);
        }
        return [...unique.values()].sort((a, b) => Number(a.isNew === false) - Number(b.isNew === false) ||
            (0,collections/* compareText */.n6)(a.file, b.file) ||
            a.line - b.line ||
            a.column - b.column ||
            (0,collections/* compareText */.n6)(a.code, b.code));
    }
    diagnoseOne(finding) {
        const { code, message, hint, location, reference, tried, related, cause } = finding;
        const severity = finding.severity ?? this.project.settings.rules.severity(code, location.path);
        if (!severity)
            return undefined;
        const { line, column, length } = this.rangeOf(location);
        const sourceMap = this.project.store.sourceMap(location.path);
        const text = sourceMap.lineText(line);
        const endColumn = Math.max(Math.min(column + length, text.length + 1), column + 1);
        const span = { file: location.path, line, column, endColumn, pointer: (0,pointer/* formatPointer */.$2)(location.tokens) };
        const diagnostic = { code, severity, message, ...span };
        if (reference)
            this.describeReference(reference, diagnostic);
        if (reference && !finding.isExplained)
            this.advise(reference, diagnostic);
        if (hint)
            diagnostic.hint ??= hint;
        if (tried?.length)
            diagnostic.tried = tried;
        if (related)
            diagnostic.related = related.map((each) => ({
                file: each.location.path,
                ...this.positionOf(each.location),
                message: each.message,
            }));
        if (cause)
            diagnostic.cause = cause;
        if (finding.isNew !== undefined)
            diagnostic.isNew = finding.isNew;
        const isReadable = text.trim() !== '' && sourceMap.decoded.fault !== 'binary';
        if (isReadable)
            diagnostic.excerpt = excerptOf(text, column - 1, endColumn - 1);
        return diagnostic;
    }
    positionOf(location) {
        const { line, column } = this.rangeOf(location);
        return { line, column };
    }
    rangeOf({ path, tokens, documentNumber, offset, atKey }) {
        const sourceMap = this.project.store.sourceMap(path);
        if (offset !== undefined)
            return { ...sourceMap.positionAt(offset), length: 1 };
        const { keyStart, start, end } = sourceMap.spanOf(tokens, documentNumber);
        return atKey
            ? { ...sourceMap.positionAt(keyStart), length: tokens.at(-1)?.length ?? 1 }
            : { ...sourceMap.positionAt(start), length: end - start };
    }
    /** YAML took an unquoted `#/...` for a comment, which is still there to be read. */
    commentedOut(reference, { file, line, endColumn }) {
        const rest = this.project.store
            .sourceMap(file)
            .lineText(line)
            .slice(endColumn - 1);
        const text = UNQUOTED_FRAGMENT.exec(rest)?.[1];
        return text && this.resolver.resolve({ ...reference, text }).status === 'found'
            ? { text, certain: true }
            : undefined;
    }
    describeReference(reference, diagnostic) {
        const { rootUri } = this.project.settings;
        const { outcome, text, holder } = reference;
        if (typeof text === 'string')
            diagnostic.ref = text;
        const isBeyondRoot = outcome.status === 'failed' &&
            'attempts' in outcome &&
            (0,document_uri/* isFileUri */.hh)(outcome.uri) &&
            !outcome.uri.startsWith(rootUri);
        if ('uri' in outcome && outcome.uri && !isBeyondRoot)
            diagnostic.uri = (0,describe/* showUri */.qZ)(outcome.uri, rootUri);
        const [base = ''] = holder.resource.bases;
        diagnostic.base = (0,document_uri/* isFileUri */.hh)(base) ? (holder.resource.id ?? diagnostic.file) : base;
    }
    advise(reference, diagnostic) {
        const { outcome, text } = reference;
        if (outcome.status !== 'failed' || reference.kind === 'example')
            return;
        const suggestion = text === null ? this.commentedOut(reference, diagnostic) : this.suggester().suggest(reference, outcome);
        // A vendored copy must stay what its host serves.
        const isVendored = (0,paths/* isWithin */.UO)(diagnostic.file, this.project.settings.vendorFolder);
        if (suggestion)
            Object.assign(diagnostic, { suggestion: suggestion.text, fixable: suggestion.certain && !isVendored });
        const key = (0,proposal/* keyOfReference */.My)(reference);
        const remedy = this.remedies().find(({ mended }) => mended.has(key));
        const isUnmapped = outcome.code === 'unresolved-document' &&
            !(0,document_uri/* isFileUri */.hh)(outcome.uri) &&
            outcome.attempts.every(({ step }) => step !== 'map');
        const entry = isUnmapped && !remedy && !suggestion?.certain ? this.known().mapEntryFor(reference, outcome.uri) : undefined;
        const advice = remedy ??
            (entry && { addition: { map: { [entry.prefix]: entry.folder } }, reason: 'A file of that name is here' });
        // Switching the check off is no answer to a reference that has one.
        if (!advice || (suggestion?.certain && advice.addition.external))
            return;
        diagnostic.hint = `${advice.reason}. Put this line in .schema-ref.yaml: ${(0,write/* configLine */.X)(advice.addition)}`;
        if (remedy && remedy.mended.size > 1)
            diagnostic.remedy = (0,write/* configLine */.X)(remedy.addition);
        if (suggestion)
            diagnostic.fixable = false;
    }
}
function reportOf(diagnostics, { unread, ...counts }) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    return {
        version: 1,
        diagnostics,
        summary: { ...counts, errors, warnings: diagnostics.length - errors, ...(unread > 0 && { unread }) },
    };
}


/***/ }),

/***/ 8368:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ changesFromRoot),
/* harmony export */   o: () => (/* binding */ historyOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1835);
/* harmony import */ var _document_content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6882);
/* harmony import */ var _document_encoding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6113);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2898);
/* harmony import */ var _sources_git_folders_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6649);
/* harmony import */ var _sources_git_queries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2724);






/** Git names paths from the top of the repository, which need not be the root. */
function changesFromRoot(changes, git, root) {
    const prefix = (0,_sources_git_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .pathInGit */ .dR)(git, root);
    return changes.map(({ status, path, from }) => ({
        status,
        path: (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(prefix, path),
        ...(from !== undefined && { from: (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(prefix, from) }),
    }));
}
/** Each is a git process and a parse. */
const MOST_VERSIONS = 4;
/** What `changes` and the state `before` them show, and what git has seen lately. Git is asked only if a suggestion needs it. */
function historyOf(project, changes, before) {
    const { git, root, settings } = project;
    const maps = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => {
        const newestFirst = [...changes, ...(git ? changesFromRoot((0,_sources_git_queries_js__WEBPACK_IMPORTED_MODULE_3__/* .recentRenames */ .PV)(git), git, root) : [])];
        const [forward, backward] = [new Map(), new Map()];
        for (const { from, path } of newestFirst) {
            if (from === undefined || forward.has(from))
                continue;
            const latest = forward.get(path) ?? path;
            forward.set(from, latest);
            if (!backward.has(latest))
                backward.set(latest, from);
        }
        return { forward, backward };
    });
    const replaced = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => git && (0,_sources_git_queries_js__WEBPACK_IMPORTED_MODULE_3__/* .replacedBlobs */ .ZT)(git));
    const parsed = new Map();
    function* formerRoots(path) {
        if (before?.store.locate(path).status === 'file')
            yield* before.store.content(path).roots.slice(0, 1);
        if (!git)
            return;
        for (const id of replaced()?.get(project.fromTop(path))?.slice(0, MOST_VERSIONS) ?? [])
            yield* (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(parsed, id, () => (0,_document_content_js__WEBPACK_IMPORTED_MODULE_0__/* .parseContent */ .Fs)(path, (0,_document_encoding_js__WEBPACK_IMPORTED_MODULE_5__/* .decode */ .D4)((0,_sources_git_queries_js__WEBPACK_IMPORTED_MODULE_3__/* .readBlob */ .gm)(git, id)), settings.limits).roots.slice(0, 1));
    }
    return { newPathOf: (path) => maps().forward.get(path), oldPathOf: (path) => maps().backward.get(path), formerRoots };
}


/***/ }),

/***/ 4019:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $2: () => (/* binding */ fileOfReference),
/* harmony export */   EQ: () => (/* binding */ danglingIn),
/* harmony export */   Mp: () => (/* binding */ commonFolder),
/* harmony export */   My: () => (/* binding */ keyOfReference),
/* harmony export */   QU: () => (/* binding */ claimedSites),
/* harmony export */   US: () => (/* binding */ identityKey),
/* harmony export */   VU: () => (/* binding */ isMisspeltSite),
/* harmony export */   _Z: () => (/* binding */ isConvention),
/* harmony export */   ci: () => (/* binding */ addressOf),
/* harmony export */   pu: () => (/* binding */ siteName),
/* harmony export */   tb: () => (/* binding */ oneOrList),
/* harmony export */   vv: () => (/* binding */ coverOf),
/* harmony export */   zU: () => (/* binding */ siteOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1835);
/* harmony import */ var _config_globs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8574);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2898);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1116);
/* harmony import */ var _resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5244);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(764);
/* harmony import */ var _suggest_similar_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9358);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6205);
// A setting that might explain why references dangle, and what all kinds of such proposals share.








function fileOfReference({ holder }) {
    return (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .documentOf */ .lM)(holder).path;
}
/** The same for one reference under any config. */
function keyOfReference({ holder, key }) {
    return `${identityKey(holder)}\0${key}`;
}
function identityKey(node) {
    const { path, number } = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .documentOf */ .lM)(node);
    return `${path}\0${number}${(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .pointerOf */ .rq)(node)}`;
}
function danglingIn({ graph, store }) {
    const { reports } = store.discovery();
    const isDangling = (reference) => reference.outcome.status === 'failed';
    return (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__/* .distinctReferences */ .Dc)(graph().references)
        .filter(isDangling)
        .filter((reference) => reports(fileOfReference(reference)));
}
function addressOf(reference) {
    return (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .splitFragment */ .HS)((0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(reference))[0];
}
function commonFolder(paths) {
    return paths
        .map(_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)
        .reduce((common, folder) => (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersAbove */ .Zv)(`${common}/`).find((each) => (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(folder, each)) ?? '');
}
/**
 * A convention is how most references of one form are written in some folder. One slip is none, and neither are a few
 * among many that are written the usual way.
 */
function isConvention({ graph }, failing, hasForm) {
    if (failing.length < 2)
        return false;
    const folder = commonFolder(failing.map(fileOfReference));
    const working = graph().references.filter((each) => each.outcome.status === 'found' &&
        each.kind !== 'example' &&
        (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(fileOfReference(each), folder) &&
        hasForm(each));
    return failing.length >= working.length;
}
/** The fewest globs for `files`: folders in which `others` has no file, else the files themselves. */
function coverOf(files, others) {
    const blocked = new Set([...others].flatMap(_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersAbove */ .Zv));
    const groups = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(files, (path) => (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersAbove */ .Zv)(path).findLast((folder) => folder !== '' && !blocked.has(folder)) ?? path);
    return Array.from(groups, ([top, paths]) => (paths.includes(top) ? top : commonFolder(paths)))
        .sort()
        .map(_config_globs_js__WEBPACK_IMPORTED_MODULE_7__/* .literalGlob */ .Iq);
}
/** One value where the config takes one or a list. */
function oneOrList(globs) {
    return globs.length === 1 ? (globs[0] ?? '') : globs;
}
/** Hosts that serve many owners, each under the first segments of the path. */
const SHARED_HOST = /^https?:\/\/(?:(?:raw|gist)\.githubusercontent\.com|github\.com|gitlab\.com|bitbucket\.org)\/[^/]+\/[^/]+\//;
/** The start of a web address that one owner controls. */
function siteOf(uri) {
    return (SHARED_HOST.exec(uri) ?? /^https?:\/\/[^/]+\//.exec(uri))?.[0];
}
function siteName(uri) {
    return (siteOf(uri) ?? '').replace(/^https?:\/\/(?:www\.)?/, '');
}
/** The sites that an id or a mapping of this project is on. */
function claimedSites({ resolver: { registry }, settings }) {
    const ids = registry.idIndexes().flatMap(({ resources, unreadable }) => [...resources.keys(), ...unreadable.keys()]);
    return new Set([...ids, ...settings.map.map(({ prefix }) => prefix)].map(siteName));
}
function isMisspeltSite(uri, claimed) {
    return !claimed.has(siteName(uri)) && (0,_suggest_similar_js__WEBPACK_IMPORTED_MODULE_4__/* .similarNames */ .qz)(siteName(uri), claimed).length > 0;
}


/***/ }),

/***/ 2560:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ searchRemedies)
});

// EXTERNAL MODULE: ./build/js/check/kinds.js
var kinds = __webpack_require__(7014);
// EXTERNAL MODULE: ./build/js/document/content.js + 5 modules
var content = __webpack_require__(6882);
// EXTERNAL MODULE: ./build/js/resolve/reference.js
var resolve_reference = __webpack_require__(5244);
// EXTERNAL MODULE: ./build/js/suggest/suggestion-index.js
var suggestion_index = __webpack_require__(9790);
// EXTERNAL MODULE: ./build/js/workspace/project.js + 3 modules
var project = __webpack_require__(6205);
// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(1835);
// EXTERNAL MODULE: ./build/js/base/wording.js
var wording = __webpack_require__(5702);
// EXTERNAL MODULE: ./build/js/config/globs.js
var globs = __webpack_require__(8574);
// EXTERNAL MODULE: ./build/js/dialects/builder.js
var builder = __webpack_require__(43);
// EXTERNAL MODULE: ./build/js/dialects/index.js + 3 modules
var dialects = __webpack_require__(1871);
// EXTERNAL MODULE: ./build/js/document/paths.js
var paths = __webpack_require__(2898);
// EXTERNAL MODULE: ./build/js/document/pointer.js
var pointer = __webpack_require__(8771);
// EXTERNAL MODULE: ./build/js/document/uri.js
var uri = __webpack_require__(1116);
// EXTERNAL MODULE: ./build/js/document/value.js
var value = __webpack_require__(9691);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __webpack_require__(764);
// EXTERNAL MODULE: ./build/js/workspace/mentions.js
var mentions = __webpack_require__(185);
// EXTERNAL MODULE: ./build/js/workspace/remedies/proposal.js
var proposal = __webpack_require__(4019);
;// CONCATENATED MODULE: ./build/js/workspace/remedies/locations.js
// Proposals about where files are: `map`, `searchPath`, `base`, `include`, and the original among copies of an id.
















const GENERATED = /^(?:dist|build|out|output|target|generated|gen|bundled?|bundles|compiled|public|_site|_build)$/i;
/** More than this many would not be a short config. */
const MOST_SINGLE_ENTRIES = 5;
const MOST_FOLDERS = 2;
function isUnresolved({ outcome }) {
    return outcome.code === 'unresolved-document' || outcome.code === 'outside-root';
}
function mapProposals(project, dangling, known) {
    const found = dangling.flatMap((reference) => {
        const entry = reference.outcome.code === 'unresolved-document' && !(0,uri/* isFileUri */.hh)(reference.outcome.uri)
            ? known.mapEntryFor(reference, reference.outcome.uri)
            : undefined;
        return entry ? [{ reference, ...entry }] : [];
    });
    const claimed = (0,collections/* once */.Oo)(() => (0,proposal/* claimedSites */.QU)(project));
    const foldersOnHost = (prefix) => new Set(dangling
        .map(({ outcome }) => outcome.uri)
        .filter((uri) => (0,proposal/* siteOf */.zU)(uri) === (0,proposal/* siteOf */.zU)(prefix))
        .map(paths/* folderOf */.yS)).size;
    return [...(0,collections/* groupBy */.$z)(found, ({ prefix, folder }) => `${prefix} ${folder}`).values()].flatMap((group) => {
        const [{ prefix, folder } = { prefix: '', folder: '' }] = group;
        const targets = new Set(group.map(({ reference }) => reference.outcome.uri));
        const uris = new Set(dangling.map(({ outcome }) => outcome.uri).filter((uri) => uri.startsWith(prefix)));
        // Names alone can be a coincidence. A host that would need an entry for each folder has another layout, or version.
        const isBorneOut = group.some(({ isCorroborated }) => isCorroborated) || (targets.size > 1 && foldersOnHost(prefix) <= MOST_FOLDERS);
        if (!isBorneOut ||
            (0,proposal/* isMisspeltSite */.VU)(prefix, claimed()) ||
            targets.size * 4 < uris.size ||
            prefix in (project.settings.config.map ?? {}))
            return [];
        return [
            {
                addition: { map: { [prefix]: folder } },
                reason: `The files under ${prefix} are in ${folder}`,
                expected: group.map(({ reference }) => reference),
            },
        ];
    });
}
function isPath(reference) {
    const address = (0,proposal/* addressOf */.ci)(reference);
    return address !== '' && !(0,uri/* hasScheme */.EV)(address);
}
function startingFolderProposals(project, dangling, known) {
    const found = dangling
        .filter((reference) => isUnresolved(reference) && isPath(reference))
        .flatMap((reference) => {
        const address = (0,proposal/* addressOf */.ci)(reference);
        const path = (0,paths/* joinPath */.uJ)((0,pointer/* percentDecode */.YZ)(address) ?? address);
        if ((0,paths/* leavesRoot */.hs)(path))
            return [];
        const isBare = !/^\.?\//.test(address);
        const files = known.filesNamed((0,paths/* nameOf */.Vb)(path)).filter((file) => `/${file}`.endsWith(`/${path}`));
        return files.map((file) => ({ reference, isBare, folder: (0,paths/* joinPath */.uJ)(file.slice(0, -path.length)) }));
    });
    return [...(0,collections/* groupBy */.$z)(found, ({ folder }) => folder)].flatMap(([folder, group]) => {
        const expected = group.map(({ reference }) => reference);
        const referrers = [...new Set(expected.map(proposal/* fileOfReference */.$2))];
        // A neighbour's bare name works under either convention, and so says nothing.
        const tellsApart = (reference) => isPath(reference) &&
            /\//.test((0,proposal/* addressOf */.ci)(reference).replace(/^\.\//, '')) &&
            (0,paths/* folderOf */.yS)((0,proposal/* fileOfReference */.$2)(reference)) !== folder;
        const isOneSlip = new Set(expected.map(resolve_reference/* textOf */.b6)).size === 1 && referrers.length === 1;
        if (isOneSlip || !(0,proposal/* isConvention */._Z)(project, expected, tellsApart))
            return [];
        const base = folder || '.';
        const reason = `Paths start at ${folder ? `${folder}/` : 'the root'}, not at the file that holds them`;
        if (group.every(({ isBare }) => isBare))
            return [{ addition: { searchPath: [base] }, reason, expected }];
        const within = (0,proposal/* commonFolder */.Mp)(referrers);
        return [
            { addition: { overrides: [{ files: within === '' ? '**' : (0,globs/* literalGlob */.Iq)(within), base }] }, reason, expected },
        ];
    });
}
/** Schemas whose names have no extension are checked only if `include` has them. */
function includeProposals({ source, store, settings }, dangling) {
    if (settings.config.include)
        return [];
    const isSchema = (path) => {
        if ((0,content/* formatOf */.be)(path) || !(0,content/* mayBeData */.pV)(path) || !store.discovery().reports(path) || store.locate(path).status !== 'file')
            return false;
        const [root] = (store.mentionsOf(path) & (mentions/* MENTIONS_ID */.mR | mentions/* MENTIONS_REFERENCE */.U1)) === 0 ? [] : store.content(path).roots;
        return (0,value/* isObject */.Gv)(root) && (root.has('$schema') || (0,builder/* looksLikeSchema */.JZ)(root) || (0,dialects/* apiDialect */.XY)(root) !== undefined);
    };
    const files = source.list().files.filter(isSchema);
    if (files.length === 0)
        return [];
    const folders = [...new Set(files.map((path) => (0,paths/* folderOf */.yS)(path) || path))].sort().map(globs/* literalGlob */.Iq);
    const names = new Set(files.map(paths/* nameOf */.Vb));
    const include = folders.length > MOST_SINGLE_ENTRIES ? ['**'] : ['**/*.*', ...folders];
    const expected = dangling.filter((each) => isUnresolved(each) && names.has((0,paths/* nameOf */.Vb)((0,proposal/* addressOf */.ci)(each))));
    return [
        {
            addition: { include },
            reason: `${(0,wording/* plural */.LS)(files.length, 'schema')} here have no .json or .yaml in their names`,
            expected,
            seesMore: true,
        },
    ];
}
/** The lower, the likelier that the others were generated from it. */
function copyRank(claimant) {
    const { path } = (0,typed_node/* documentOf */.lM)(claimant);
    const isGenerated = path.split(/[/.]/).some((word) => GENERATED.test(word));
    return 4 * Number(isGenerated) + 2 * Number(claimant.parent !== undefined) + Number((0,content/* formatOf */.be)(path) === 'json');
}
/** The claimant that stands out as the original. JSON counts as a copy only beside YAML of the same name. */
function originalAmong(claimants) {
    const [first, second] = [...claimants].sort((a, b) => copyRank(a) - copyRank(b));
    if (!first || !second || first.parent)
        return undefined;
    const [path = '', other = ''] = [first, second].map((node) => (0,typed_node/* documentOf */.lM)(node).path);
    const lead = copyRank(second) - copyRank(first);
    return lead > 1 ||
        (lead === 1 && (second.parent || (0,paths/* withoutExtension */.wj)((0,paths/* nameOf */.Vb)(path)) === (0,paths/* withoutExtension */.wj)((0,paths/* nameOf */.Vb)(other))))
        ? path
        : undefined;
}
function originalProposals(dangling) {
    const found = dangling.flatMap((reference) => {
        const { outcome } = reference;
        const path = outcome.code === 'ambiguous-ref' && !outcome.isMerge && !(0,uri/* isFileUri */.hh)(outcome.uri)
            ? originalAmong(outcome.claimants)
            : undefined;
        return path === undefined ? [] : [{ reference, uri: outcome.uri, path, ...(0,suggestion_index/* mapEntryBetween */.Xd)(outcome.uri, path) }];
    });
    const reason = 'These ids are also claimed by generated copies, and mean the originals';
    return [...(0,collections/* groupBy */.$z)(found, ({ prefix, folder }) => `${prefix} ${folder}`).values()].flatMap((group) => {
        const singles = Object.fromEntries(group.map(({ uri, path }) => [uri, path]));
        const maps = [
            ...group.slice(0, 1).map(({ prefix, folder }) => ({ [prefix]: folder })),
            ...(Object.keys(singles).length <= MOST_SINGLE_ENTRIES ? [singles] : []),
        ];
        return maps.map((map) => ({ addition: { map }, reason, expected: group.map(({ reference }) => reference) }));
    });
}

// EXTERNAL MODULE: ./build/js/suggest/guess-fragment.js
var guess_fragment = __webpack_require__(2315);
;// CONCATENATED MODULE: ./build/js/workspace/remedies/parts.js
// Proposals that `#` means a larger document: `partOf` and `at`.














/** The deepest `at` that is tried. */
const DEEPEST = 3;
/** References that begin with `#` and miss in their file, or that point into a file which a build step may write. */
function lostPointers(dangling) {
    return dangling.flatMap((reference) => {
        const [address, fragment] = (0,uri/* splitFragment */.HS)((0,resolve_reference/* textOf */.b6)(reference));
        const isLost = reference.outcome.code === (address === '' ? 'unresolved-pointer' : 'unresolved-document');
        return isLost && fragment.startsWith('/') ? [{ reference, tokens: (0,guess_fragment/* tokensIn */.gF)(fragment) }] : [];
    });
}
function isBare(reference) {
    return (0,proposal/* addressOf */.ci)(reference) === '';
}
/** A file that declares itself is a whole, and must go on answering for its own pointers. */
function standsAlone({ resolver: { registry } }, path) {
    return registry.documentsOf(path).some((document) => registry.declaredDialect(document) !== undefined);
}
function referrersOverride(project, referrers, partOf, covered = []) {
    const files = new Set(referrers.filter((path) => path !== partOf && !covered.includes(path)));
    const others = [...project.graph().files].filter((path) => !files.has(path) && (standsAlone(project, path) || project.settings.membershipOf(path)));
    return files.size > 0 ? [{ files: (0,proposal/* oneOrList */.tb)((0,proposal/* coverOf */.vv)(files, others)), partOf }] : [];
}
function isConventionOfParts(project, expected) {
    const files = new Set(expected.map(proposal/* fileOfReference */.$2));
    return (0,proposal/* isConvention */._Z)(project, expected, (reference) => isBare(reference) && files.has((0,proposal/* fileOfReference */.$2)(reference)) && !standsAlone(project, (0,proposal/* fileOfReference */.$2)(reference)));
}
/** Parts whose pointers a committed document answers: one that refers to them, or else an API document above them. */
function committedWholes(project, lost) {
    const { graph, resolver } = project;
    const inParts = lost.filter(({ reference }) => isBare(reference) && !standsAlone(project, (0,proposal/* fileOfReference */.$2)(reference)));
    const wholes = [...graph().indexes.values()].filter(({ declared, document }) => declared && document.number === 0);
    return wholes.flatMap(({ document: { path, root } }) => {
        const answered = inParts
            .filter(({ tokens }) => (0,value/* valueAt */.fK)(root, tokens) !== undefined)
            .map(({ reference }) => reference);
        const used = answered.length > 0 ? project.fileGraph().dependencies([path]) : new Set();
        const isApiFile = resolver.apiRoots().some((each) => (0,typed_node/* documentOf */.lM)(each).path === path);
        const referrers = answered.map(proposal/* fileOfReference */.$2);
        const belongs = (file) => used.has(file) || (isApiFile && (0,paths/* isWithin */.UO)(file, (0,paths/* folderOf */.yS)(path)) && referrers.some((each) => used.has(each)));
        const expected = answered.filter((reference) => belongs((0,proposal/* fileOfReference */.$2)(reference)));
        if (!isConventionOfParts(project, expected))
            return [];
        return [
            {
                addition: { overrides: referrersOverride(project, expected.map(proposal/* fileOfReference */.$2), path) },
                reason: `In these parts of ${path}, "#" means that document`,
                expected,
            },
        ];
    });
}
/** For each pointer, the files that would answer it if they were merged in at its first `depth` tokens. */
function suppliersOf(project, lost) {
    const { store, resolver } = project;
    const byKey = new Map();
    const folder = (0,proposal/* commonFolder */.Mp)(lost.map(({ reference }) => (0,proposal/* fileOfReference */.$2)(reference)));
    const near = store
        .discovery()
        .candidates.filter((path) => (0,paths/* isWithin */.UO)(path, (0,paths/* folderOf */.yS)(folder)) && !project.settings.membershipOf(path)?.at);
    for (const document of near.flatMap((path) => resolver.registry.documentsOf(path))) {
        const isSchemaOrApi = (0,builder/* looksLikeSchema */.JZ)(document.root) || (0,value/* member */.Dc)(document.root, '$schema') !== undefined;
        if ((0,value/* isObject */.Gv)(document.root) && !isSchemaOrApi)
            for (const key of document.root.keys())
                (0,collections/* append */.BC)(byKey, key, document);
    }
    return lost.flatMap((each) => {
        const { tokens, reference } = each;
        for (let depth = 0; depth <= Math.min(DEEPEST, tokens.length - 1); depth++) {
            const answers = ({ root }) => (0,value/* isContainer */.u_)((0,value/* valueAt */.fK)(root, tokens.slice(depth))) &&
                (depth === 0
                    ? standsAlone(project, (0,proposal/* fileOfReference */.$2)(reference)) === ((0,dialects/* apiDialect */.XY)(root) !== undefined)
                    : (0,dialects/* apiDialect */.XY)(root) === undefined);
            const files = (byKey.get(tokens[depth] ?? '') ?? []).filter(answers).map(({ path }) => path);
            const nearest = Math.min(...files.map((path) => (0,suggestion_index/* distanceBetween */.Sl)(path, (0,proposal/* fileOfReference */.$2)(reference))));
            if (files.length > 0)
                return [
                    {
                        lost: each,
                        at: (0,pointer/* formatPointer */.$2)(tokens.slice(0, depth)),
                        files: files.filter((path) => (0,suggestion_index/* distanceBetween */.Sl)(path, (0,proposal/* fileOfReference */.$2)(reference)) === nearest),
                    },
                ];
        }
        return [];
    });
}
/** The document that the parts go into: the one declared file among the referrers, a file that they name, or a label. */
function wholeFor(project, expected, parts) {
    const declared = [...new Set(expected.filter(isBare).map(proposal/* fileOfReference */.$2))].filter((path) => standsAlone(project, path) && !parts.includes(path));
    const named = expected.flatMap(({ outcome }) => 'attempts' in outcome ? outcome.attempts.filter(({ step }) => step === 'disk') : []);
    const label = ['merged', ...project.settings.wholes.map((_, at) => `merged-${at + 2}`)].find((name) => !project.settings.wholes.includes(name));
    return (declared.length === 1 ? declared[0] : undefined) ?? named[0]?.subject ?? label ?? '';
}
function mergedWholes(project, lost) {
    const found = suppliersOf(project, lost.filter(({ reference }) => !project.settings.membershipOf((0,proposal/* fileOfReference */.$2)(reference))?.at));
    const expected = found.map(({ lost: { reference } }) => reference);
    const parts = [...new Set(found.flatMap(({ files }) => files))];
    const referrers = [...new Set(expected.filter(isBare).map(proposal/* fileOfReference */.$2))];
    // One file that gets its own pointers wrong, or that was copied from another, is not a build step.
    const isSpread = new Set([...parts, ...referrers]).size > 1 && new Set(expected.map(resolve_reference/* textOf */.b6)).size > 1;
    const isMostly = expected.length * 2 > lost.filter(({ reference }) => referrers.includes((0,proposal/* fileOfReference */.$2)(reference))).length;
    if (!isSpread || !isMostly || !isConventionOfParts(project, expected))
        return [];
    const partOf = wholeFor(project, expected, parts);
    const candidates = project.store.discovery().candidates;
    const merged = [...(0,collections/* groupBy */.$z)(found, ({ at }) => at)].map(([at, group]) => {
        const files = new Set(group.flatMap((each) => each.files));
        // A neighbour of the parts that nothing refers to yet is a part too, if it has their shape.
        const folders = new Set(Array.from(files, paths/* folderOf */.yS));
        const isAlike = (path) => folders.has((0,paths/* folderOf */.yS)(path)) &&
            !parts.includes(path) &&
            !standsAlone(project, path) &&
            project.store
                .content(path)
                .roots.every((root) => (0,value/* isObject */.Gv)(root) && !(0,builder/* looksLikeSchema */.JZ)(root) && [...root.values()].every(value/* isContainer */.u_));
        const others = candidates.filter((path) => !files.has(path) && !isAlike(path));
        return {
            globs: (0,proposal/* coverOf */.vv)(files, [...others, ...[...folders].map((folder) => `${(0,paths/* folderOf */.yS)(folder)}/`)]),
            at: at || '/',
        };
    });
    const isMerged = (0,globs/* matcherOf */.Ke)(merged.flatMap(({ globs }) => globs));
    const overrides = [
        ...referrersOverride(project, referrers, partOf, referrers.filter(isMerged)),
        ...merged.map(({ globs, at }) => ({ files: (0,proposal/* oneOrList */.tb)(globs), partOf, at })),
    ];
    return [
        {
            addition: { overrides },
            reason: 'A build step merges these files into one document, which is what "#" means in them',
            expected,
        },
    ];
}
function partProposals(project, dangling) {
    const lost = lostPointers(dangling);
    return lost.length < 2 ? [] : [...committedWholes(project, lost), ...mergedWholes(project, lost)];
}

;// CONCATENATED MODULE: ./build/js/workspace/remedies/readings.js
// Proposals about how files are read: `dialect`, `dataKeywords`, and what cannot be checked here at all.







const SAMPLE_KEYWORD = /example|sample|default|fixture|tests?$/i;
/** So many references in one notation are no slip. */
const FEWEST_IN_NOTATION = 10;
/** Files that declare no draft may write `id`, as draft-04 does. */
function dialectProposals({ resolver: { registry }, settings }, dangling) {
    if (settings.config.dialect !== undefined)
        return [];
    const old = (0,dialects/* dialect */.tI)('draft-04');
    const expected = dangling.filter(({ holder, outcome }) => {
        const { declared, document } = holder.resource.index;
        if (declared || holder.type.dialect.family !== 'schema' || !/^unresolved-(?:document|anchor)$/.test(outcome.code))
            return false;
        const { resources } = registry.indexFor(document, old);
        if (outcome.code === 'unresolved-anchor')
            return resources.some(({ anchors }) => anchors.has(outcome.anchor));
        return !(0,uri/* isFileUri */.hh)(outcome.uri)
            ? registry.idIndexes(old).some((index) => index.resources.has(outcome.uri))
            : resources.some(({ id }) => id !== undefined);
    });
    return expected.length > 0
        ? [
            {
                addition: { dialect: 'draft-04' },
                reason: 'Files that declare no draft write "id", as draft-04 does',
                expected,
            },
        ]
        : [];
}
function sampleKeywordOf({ holder }) {
    let keyword;
    for (let at = holder; at.parent && at.type.kind === 'unknown'; at = at.parent)
        if (SAMPLE_KEYWORD.test(at.key) && at.parent.type.kind !== 'collection')
            keyword = at.key;
    return keyword;
}
/** A keyword whose name says that it holds samples, and under which no reference works. */
function dataKeywordProposals({ graph }, dangling) {
    return [...(0,collections/* groupBy */.$z)(dangling, sampleKeywordOf)].flatMap(([keyword, expected]) => keyword === undefined ||
        graph().references.some((each) => each.outcome.status === 'found' && sampleKeywordOf(each) === keyword)
        ? []
        : [
            {
                addition: { dataKeywords: [keyword] },
                reason: `"${keyword}" holds sample data`,
                expected,
                isExclusion: true,
            },
        ]);
}
/** Some tools use the key `$ref` for paths of their own, such as `objects.metadata.Name`. */
function notationProposals({ graph }, dangling) {
    const isDotted = (reference) => reference.holder.type.kind === 'unknown' &&
        /^[\w-]+(?:\.[\w-]+)+$/.test((0,resolve_reference/* textOf */.b6)(reference)) &&
        !(0,content/* mayBeData */.pV)((0,resolve_reference/* textOf */.b6)(reference));
    const expected = dangling.filter((reference) => !reference.holder.resource.index.declared && isDotted(reference));
    if (expected.length < FEWEST_IN_NOTATION)
        return [];
    const others = new Set(graph()
        .references.filter(({ outcome }) => outcome.status === 'found')
        .map(proposal/* fileOfReference */.$2));
    const exclude = (0,proposal/* coverOf */.vv)(new Set(expected.map(proposal/* fileOfReference */.$2).filter((path) => !others.has(path))), others);
    const reason = 'Here "$ref" holds dotted names in some tool\'s own notation, which are no URIs and cannot be checked';
    return [{ addition: { exclude }, reason, expected, isExclusion: true }];
}
function externalProposals(project, dangling) {
    const remote = dangling.filter(({ outcome }) => outcome.code === 'unresolved-document' && (0,proposal/* siteOf */.zU)(outcome.uri));
    if (remote.length === 0)
        return [];
    const claimed = (0,proposal/* claimedSites */.QU)(project);
    const isClaimed = (uri) => claimed.has((0,proposal/* siteName */.pu)(uri)) || (0,proposal/* isMisspeltSite */.VU)(uri, claimed);
    const expected = remote.filter(({ outcome }) => !isClaimed(outcome.uri));
    // The official meta-schemas are checked offline, and must stay so.
    const prefixOf = (uri) => ((0,proposal/* siteName */.pu)(uri) === 'json-schema.org/' ? uri : ((0,proposal/* siteOf */.zU)(uri) ?? uri));
    const external = [...new Set(expected.map(({ outcome }) => prefixOf(outcome.uri)))].sort();
    const reason = 'Nothing here claims these hosts, so they are not checked. "schema-ref vendor" would download and check them instead';
    return expected.length > 0 ? [{ addition: { external }, reason, expected, isExclusion: true }] : [];
}

;// CONCATENATED MODULE: ./build/js/workspace/remedies/search.js
// Finds the settings that explain a project's dangling references, by trying them.









/** Of the references that a setting makes resolve, this share must reach a plausible target. */
const PLAUSIBLE_SHARE = 0.9;
/** By rank: what finds a target comes before what gives up on one. Within a rank, what mends most comes first. */
function* proposalsFor(project, { isThorough }) {
    const dangling = (0,proposal/* danglingIn */.EQ)(project);
    const known = new suggestion_index/* SuggestionIndex */.Vp(project.resolver, () => project.store.discovery().candidates, () => [], () => []);
    const ranks = [
        () => isThorough || dangling.some((each) => !(0,content/* formatOf */.be)((0,proposal/* addressOf */.ci)(each)) && (0,proposal/* addressOf */.ci)(each) !== '')
            ? includeProposals(project, dangling)
            : [],
        () => [
            ...dialectProposals(project, dangling),
            ...originalProposals(dangling),
            ...mapProposals(project, dangling, known),
            ...startingFolderProposals(project, dangling, known),
            ...partProposals(project, dangling),
        ],
        () => [
            ...dataKeywordProposals(project, dangling),
            ...notationProposals(project, dangling),
            ...externalProposals(project, dangling),
        ],
    ];
    for (const rank of ranks)
        yield* rank()
            .filter(({ expected }) => isThorough || expected.length > 0)
            .sort((a, b) => b.expected.length - a.expected.length);
}
function byKey({ graph }) {
    return new Map((0,resolve_reference/* distinctReferences */.Dc)(graph().references).map((reference) => [(0,proposal/* keyOfReference */.My)(reference), reference]));
}
/** The references that `after` mends; `undefined` if it breaks or redirects one, or finds targets that make no sense. */
function mendedBy(before, after, { isExclusion, seesMore }) {
    const now = byKey(after);
    const stillDangling = new Set((0,proposal/* danglingIn */.EQ)(after).map(proposal/* keyOfReference */.My));
    const mended = new Set((0,proposal/* danglingIn */.EQ)(before)
        .map(proposal/* keyOfReference */.My)
        .filter((key) => !stillDangling.has(key)));
    for (const [key, reference] of byKey(before)) {
        const [old, current] = [reference, now.get(key)].map((each) => each && (0,resolve_reference/* foundTarget */.Gb)(each));
        if (old && (current ? (0,proposal/* identityKey */.US)(current) !== (0,proposal/* identityKey */.US)(old) : !isExclusion || stillDangling.has(key)))
            return undefined;
    }
    if (isExclusion || seesMore)
        return mended.size > 0 || seesMore ? mended : undefined;
    const plausible = [...mended].filter((key) => {
        const reference = now.get(key);
        const target = reference && (0,resolve_reference/* foundTarget */.Gb)(reference);
        return target && (0,kinds/* isPlausible */.gn)(reference, target);
    });
    return mended.size > 0 && plausible.length >= PLAUSIBLE_SHARE * mended.size ? mended : undefined;
}
function searchRemedies(start, options) {
    const search = { remedies: [], project: start };
    const tried = new Set();
    const step = () => {
        for (const proposal of proposalsFor(search.project, options)) {
            const { addition, reason } = proposal;
            const name = JSON.stringify(addition);
            if (tried.has(name))
                continue;
            if (tried.add(name).size > options.trials)
                return false;
            const next = search.project.withConfig(addition);
            const mended = mendedBy(search.project, next, proposal);
            if (!mended)
                continue;
            search.remedies.push({ addition, reason, mended });
            search.project = next;
            return true;
        }
        return false;
    };
    while (step())
        ;
    return search;
}


/***/ })

};
;