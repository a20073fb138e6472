"use strict";
exports.id = 858;
exports.ids = [858];
exports.modules = {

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




function referrerAt(holder, searchPath) {
    return { path: (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .documentOf */ .lM)(holder).path, bases: holder.resource.bases, searchPath };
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

/***/ 9790:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bh: () => (/* binding */ DEFINITION_PATHS),
/* harmony export */   Sl: () => (/* binding */ distanceBetween),
/* harmony export */   Vp: () => (/* binding */ SuggestionIndex)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1835);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2898);
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8771);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1116);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9691);
/* harmony import */ var _similar_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9358);
// What the project holds, indexed for suggestions. Nothing here is built until a reference dangles.






const DEFINITION_PATHS = [['$defs'], ['definitions'], ['components', 'schemas'], []];
function stemOf(name) {
    return (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutExtension */ .wj)((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(name)).toLowerCase();
}
/** How many folders lie between two files. */
function distanceBetween(a, b) {
    const [from, to] = [(0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(a).split('/'), (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(b).split('/')];
    let shared = 0;
    while (shared < from.length && from[shared] === to[shared])
        shared++;
    return from.length + to.length - 2 * shared;
}
class SuggestionIndex {
    registry;
    files;
    documents;
    paths = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => new _similar_js__WEBPACK_IMPORTED_MODULE_2__/* .NameTree */ .qT(this.files()));
    ids = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => new _similar_js__WEBPACK_IMPORTED_MODULE_2__/* .NameTree */ .qT(this.knownIds()));
    filesByStem = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(this.files(), stemOf));
    idsByStem = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(this.knownIds(), stemOf));
    knownIds = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => this.registry.idIndexes().flatMap(({ resources }) => [...resources.keys()].filter((uri) => !(0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .isFileUri */ .hh)(uri))));
    documentsByName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => {
        const documents = new Map();
        for (const document of this.documents()) {
            const components = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(document.root, ['components']);
            const sections = [
                ...DEFINITION_PATHS,
                ...((0,_document_value_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(components) ? (0,_document_value_js__WEBPACK_IMPORTED_MODULE_4__/* .keysOf */ .YD)(components).map((key) => ['components', key]) : []),
            ];
            const names = sections.flatMap((section) => (0,_document_value_js__WEBPACK_IMPORTED_MODULE_4__/* .keysOf */ .YD)((0,_document_value_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(document.root, section) ?? null));
            const anchors = this.registry.indexFor(document).root.resource.anchors.keys();
            for (const name of new Set([...names, ...anchors]))
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .append */ .BC)(documents, name, document);
        }
        return documents;
    });
    constructor(registry, files, documents) {
        this.registry = registry;
        this.files = files;
        this.documents = documents;
    }
    /** Files of this name, whatever their folder, letter case and extension. */
    filesNamed(name) {
        return this.filesByStem().get(stemOf(name)) ?? [];
    }
    idsNamed(name) {
        return this.idsByStem().get(stemOf(name)) ?? [];
    }
    resourceWithId(uri) {
        return this.registry.idIndexes()[0]?.resources.get(uri)?.[0];
    }
    /** Documents that have a definition, a top-level key or an anchor of this name. */
    documentsDefining(name) {
        return this.documentsByName().get(name) ?? [];
    }
    /** The `map` entry under which `uri` would be a file that is here: the one whose path shares most of its end. */
    proposeMap(uri, referrer, mayBeItself = false) {
        const origin = /^[^:]+:(?:\/\/[^/]*\/|.*:)?/.exec(uri)?.[0] ?? '';
        const segments = uri
            .slice(origin.length)
            .split('/')
            .map((segment) => (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_5__/* .percentDecode */ .YZ)(segment) ?? segment);
        const last = segments.at(-1) ?? '';
        const matches = this.filesNamed(last)
            .filter((path) => mayBeItself || path !== referrer)
            .filter((path) => (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path) === last || (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutExtension */ .wj)((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)) === last)
            .map((path) => {
            const parts = path.split('/');
            let shared = 1;
            while (shared < Math.min(parts.length, segments.length) && parts.at(-1 - shared) === segments.at(-1 - shared))
                shared++;
            return { parts, shared, distance: distanceBetween(path, referrer) };
        });
        const [best] = matches.sort((a, b) => b.shared - a.shared || a.distance - b.distance);
        if (!best)
            return undefined;
        const prefix = origin +
            segments
                .slice(0, -best.shared)
                .map((segment) => `${(0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .encodePath */ .O0)(segment)}/`)
                .join('');
        return { prefix, folder: `${best.parts.slice(0, -best.shared).join('/') || '.'}/` };
    }
}


/***/ }),

/***/ 1858:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ Diagnoser),
  E: () => (/* binding */ reportOf)
});

// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(1835);
// EXTERNAL MODULE: ./build/js/document/pointer.js
var document_pointer = __webpack_require__(8771);
// EXTERNAL MODULE: ./build/js/document/uri.js
var uri = __webpack_require__(1116);
// EXTERNAL MODULE: ./build/js/resolve/describe.js
var describe = __webpack_require__(272);
// EXTERNAL MODULE: ./build/js/document/value.js
var value = __webpack_require__(9691);
// EXTERNAL MODULE: ./build/js/resolve/reference.js
var resolve_reference = __webpack_require__(5244);
// EXTERNAL MODULE: ./build/js/resolve/resolver.js
var resolver = __webpack_require__(7223);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __webpack_require__(764);
// EXTERNAL MODULE: ./build/js/document/paths.js
var paths = __webpack_require__(2898);
// EXTERNAL MODULE: ./build/js/resolve/document-index.js
var document_index = __webpack_require__(3317);
// EXTERNAL MODULE: ./build/js/resolve/lookup.js
var lookup = __webpack_require__(2395);
// EXTERNAL MODULE: ./build/js/resolve/prefix-map.js
var prefix_map = __webpack_require__(5902);
;// CONCATENATED MODULE: ./build/js/suggest/guess.js
/** How likely each kind of mistake is; the lowest comes first. */
const COST = { known: 0, syntax: 1, layout: 2, elsewhere: 4, typo: 5, far: 9 };
function guess(value, cost, safe = true) {
    return { value, cost, safe };
}
function typoGuess(value, { edits, isSlip }) {
    return guess(value, edits === 0 ? COST.layout : COST.typo + edits - 1, isSlip);
}

// EXTERNAL MODULE: ./build/js/suggest/suggestion-index.js
var suggestion_index = __webpack_require__(9790);
;// CONCATENATED MODULE: ./build/js/suggest/guess-document.js
// Other readings of an address that leads to no document.









/** Beyond this many files of one name, only the nearest are worth trying. */
const MOST_NAMESAKES = 20;
function ancestorsOf(path) {
    const folders = [(0,paths/* folderOf */.yS)(path)];
    for (let folder = folders[0] ?? ''; folder !== ''; folder = (0,paths/* folderOf */.yS)(folder))
        folders.push((0,paths/* folderOf */.yS)(folder));
    return folders;
}
/** The same path from each folder above the referrer: a wrong number of `../`, or a path from the root. */
function fromOtherFolders(written, referrer) {
    const [lead = ''] = /^(?:\.{0,2}\/)*/.exec(written) ?? [];
    const climbed = lead.split('../').length - 1;
    const folders = ancestorsOf(referrer);
    const meant = written.startsWith('/') ? folders.length - 1 : climbed;
    return folders.map((folder, up) => guess({ path: (0,paths/* joinPath */.uJ)(folder, written.slice(lead.length)) }, COST.layout + Math.abs(up - meant) / 100));
}
function pathGuesses(path, known, renames) {
    const renamed = renames.newPathOf(path);
    const stem = (0,paths/* withoutExtension */.wj)(path) === path ? path.replace(/\.[a-z]{2,5}$/i, '') : (0,paths/* withoutExtension */.wj)(path);
    return [
        ...(renamed === undefined ? [] : [guess({ path: renamed }, COST.known)]),
        ...[stem, path].flatMap((start) => prefix_map/* IMPLIED_EXTENSIONS */.Q.map((extension) => guess({ path: start + extension }, COST.layout))),
        ...known
            .paths()
            .similarTo(path)
            .map((like) => typoGuess({ path: like.name }, like)),
    ];
}
function idGuesses(uri, known) {
    const stem = (0,paths/* withoutExtension */.wj)(uri);
    return [
        ...prefix_map/* IMPLIED_EXTENSIONS */.Q.map((extension) => guess({ id: stem + extension }, COST.layout)),
        ...known
            .ids()
            .similarTo(uri)
            .map((like) => typoGuess({ id: like.name }, like)),
    ];
}
function documentGuesses({ holder }, address, failure, known, renames) {
    if (failure.code === 'case-mismatch')
        return [guess({ path: failure.path }, COST.known)];
    if (!('attempts' in failure))
        return [];
    const referrer = (0,typed_node/* documentOf */.lM)(holder).path;
    const relative = (0,lookup/* withoutFileScheme */.sc)(address);
    const written = (0,document_pointer/* percentDecode */.YZ)(relative) ?? relative;
    const guesses = [];
    for (const { step, subject } of failure.attempts) {
        // A file of exactly that name says that the id is right, and that only a `map` entry is missing.
        const isSpeltRight = step === 'id' && known.proposeMap(subject, referrer) !== undefined;
        const more = step === 'id' ? idGuesses(subject, known) : pathGuesses(subject, known, renames);
        guesses.push(...more.filter(({ cost }) => !isSpeltRight || cost < COST.typo));
    }
    if (!(0,uri/* hasScheme */.EV)(relative)) {
        const formerly = renames.oldPathOf(referrer);
        const before = formerly === undefined ? undefined : (0,paths/* joinPath */.uJ)((0,paths/* folderOf */.yS)(formerly), written);
        if (before !== undefined)
            guesses.push(guess({ path: renames.newPathOf(before) ?? before }, COST.known));
        guesses.push(...fromOtherFolders(written, referrer), ...idGuesses((0,uri/* resolveUri */.Hi)(relative, document_index/* AS_WRITTEN */.b), known));
        const [base = ''] = holder.resource.bases;
        const bare = relative.replace(/^(?:\.{0,2}\/)*/, '');
        for (let up = 0; !(0,uri/* isFileUri */.hh)(base) && up < base.split('/').length - 3; up++) {
            guesses.push(guess({ id: (0,uri/* resolveUri */.Hi)('../'.repeat(up) + bare, base) }, COST.layout));
        }
    }
    const namesakes = known
        .filesNamed((0,paths/* nameOf */.Vb)(written))
        .filter((path) => path !== referrer)
        .map((path) => ({ path, away: (0,suggestion_index/* distanceBetween */.Sl)(path, referrer) }));
    for (const { path, away } of namesakes.sort((a, b) => a.away - b.away).slice(0, MOST_NAMESAKES)) {
        guesses.push(guess({ path }, COST.far + away / 100, false));
    }
    for (const id of known.idsNamed((0,paths/* nameOf */.Vb)(written)).slice(0, MOST_NAMESAKES))
        if (!holder.resource.ids.includes(id))
            guesses.push(guess({ id }, COST.far, false));
    return guesses;
}

// EXTERNAL MODULE: ./build/js/suggest/similar.js
var similar = __webpack_require__(9358);
// EXTERNAL MODULE: ./build/js/suggest/spelling.js
var spelling = __webpack_require__(9445);
;// CONCATENATED MODULE: ./build/js/suggest/guess-fragment.js
// Other readings of a fragment that its document does not have.







/** `tokens` with its `$defs` or the like, if it has one, replaced by each of the other spellings. */
function underOtherDefinitionPaths(tokens) {
    const named = suggestion_index/* DEFINITION_PATHS */.Bh.filter((path) => path.length > 0);
    for (let at = 0; at < tokens.length; at++) {
        const path = named.find((each) => each.every((token, offset) => tokens[at + offset] === token));
        if (!path)
            continue;
        const rest = tokens.slice(at + path.length);
        return rest.length === 0 ? [] : suggestion_index/* DEFINITION_PATHS */.Bh.map((other) => [...tokens.slice(0, at), ...other, ...rest]);
    }
    return named.map((path) => [...path, ...tokens]);
}
function tokensIn(fragment) {
    const decoded = (0,document_pointer/* percentDecode */.YZ)(fragment) ?? fragment;
    return (0,document_pointer/* parsePointer */.vp)(decoded.startsWith('/') ? decoded : `/${decoded}`);
}
function pointerGuesses(fragment, { reached, rest, resource }) {
    const tokens = tokensIn(fragment);
    const good = tokens.slice(0, tokens.length - rest.length);
    const [token = '', ...after] = rest;
    const pointer = (...parts) => (0,spelling/* pointerLike */.hk)(fragment, [...good, ...parts]);
    const guesses = underOtherDefinitionPaths(tokens).map((other) => guess((0,spelling/* pointerLike */.hk)(fragment, other), COST.layout));
    if (tokens.includes(''))
        guesses.push(guess((0,spelling/* pointerLike */.hk)(fragment, tokens.filter(Boolean)), COST.layout));
    if (tokens.length === 1 && resource.anchors.has(token))
        guesses.push(guess(`#${token}`, COST.syntax));
    // A key with a slash or a tilde in it, written without its escape; the walk may have strayed a step into a shorter key.
    for (const [from, holder] of [
        [good.length, reached],
        [good.length - 1, reached.parent],
    ]) {
        for (let to = from + 1; holder && from >= 0 && to <= tokens.length; to++) {
            const parts = tokens.slice(from, to);
            for (const key of [parts.join('/'), parts.map(document_pointer/* escapeToken */.tj).join('/')]) {
                const mended = [...tokens.slice(0, from), key, ...tokens.slice(to)];
                if (key !== tokens[from] && (0,value/* member */.Dc)(holder.value, key) !== undefined)
                    guesses.push(guess((0,spelling/* pointerLike */.hk)(fragment, mended), COST.syntax));
            }
        }
    }
    if (!Array.isArray(reached.value)) {
        for (const like of (0,similar/* similarNames */.qz)(token, (0,value/* keysOf */.YD)(reached.value))) {
            // The keywords for definitions have no near neighbours, so `$def` can only have meant `$defs`.
            const isSlip = like.isSlip || (after.length > 0 && like.edits === 1 && suggestion_index/* DEFINITION_PATHS */.Bh.flat().includes(like.name));
            guesses.push(typoGuess(pointer(like.name, ...after), { ...like, isSlip }));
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
        guess(`#/${fragment}`, COST.syntax),
        ...(0,similar/* similarNames */.qz)(anchor, resource.anchors.keys()).map((like) => typoGuess(`#${like.name}`, like)),
        ...embedded.map((node) => guess((0,spelling/* pointerLike */.hk)(fragment, (0,typed_node/* tokensOf */.k8)(node)), COST.elsewhere, false)),
    ];
}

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
            ]),
    ];
    return [...new Set(variants)].filter((variant) => variant !== text).map((variant) => guess(variant, COST.syntax));
}
class Suggester {
    resolver;
    known;
    renames;
    constructor(resolver, known, renames) {
        this.resolver = resolver;
        this.known = known;
        this.renames = renames;
    }
    suggest(reference, failure) {
        if (typeof reference.text !== 'string' || failure.code === 'ambiguous-ref' || failure.code === 'ref-loop')
            return undefined;
        if ('attempts' in failure && failure.attempts.some(({ result }) => result === 'unstaged'))
            return undefined;
        const [best, ...others] = this.readings(reference, failure);
        if (!best)
            return undefined;
        // A mere namesake far away is no rival to a repair, unless that repair is itself a guess at a typo.
        const horizon = best.cost === COST.known ? COST.syntax : best.cost >= COST.typo ? Infinity : COST.typo + 1;
        return { text: best.value, certain: best.safe && !others.some(({ cost }) => cost < horizon) };
    }
    /** The likeliest spelling of each target that some repair leads to, likeliest first. */
    readings(reference, failure) {
        const byTarget = new Map();
        const tried = new Set([(0,resolve_reference/* textOf */.b6)(reference)]);
        let frontier = [{ ...guess((0,resolve_reference/* textOf */.b6)(reference), 0), failure }];
        for (let repairs = 1; repairs <= MOST_REPAIRS && byTarget.size === 0; repairs++) {
            const next = [];
            for (const from of frontier) {
                const steps = this.repairsOf({ ...reference, text: from.value }, from.failure, repairs === 1);
                for (const step of steps.sort((a, b) => a.cost - b.cost)) {
                    if (tried.has(step.value))
                        continue;
                    tried.add(step.value);
                    const reading = guess(step.value, from.cost + step.cost, from.safe && step.safe && from.cost < COST.typo);
                    const outcome = this.resolver.resolve({ ...reference, text: step.value });
                    const target = outcome.status === 'found' || outcome.status === 'external' ? outcome.target : undefined;
                    if (target && target.value !== reference.holder.value) {
                        // A lost definition is easily mistaken for the one around its own use.
                        if (reading.cost >= COST.typo && encloses(target, reference.holder))
                            reading.safe = false;
                        if (reading.cost < (byTarget.get((0,typed_node/* identityOf */.cu)(target))?.cost ?? Infinity))
                            byTarget.set((0,typed_node/* identityOf */.cu)(target), reading);
                    }
                    else if (outcome.status === 'failed' && step.cost < COST.far && getsFurther(from.failure, outcome)) {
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
        const [address, fragment] = (0,uri/* splitFragment */.HS)(text);
        const suffix = text.slice(address.length);
        const repairs = punctuationGuesses(text);
        for (const each of fragmentGuesses(fragment, failure))
            repairs.push({ ...each, value: address + each.value });
        for (const each of documentGuesses(reference, address, failure, this.known, this.renames)) {
            const spelt = this.spell(reference, address, this.resourceOf(each.value, reference));
            if (spelt !== undefined)
                repairs.push({ ...each, value: spelt + suffix });
        }
        if (reference.kind === 'mapping' && (0,resolver/* isSchemaName */.NS)(text) && failure.code === 'unresolved-pointer') {
            const names = fragmentGuesses((0,document_pointer/* pointerFragment */.E4)([...(reference.holder.type.dialect.schema.section ?? []), text]).slice(1), failure);
            return names.map((each) => ({ ...each, value: each.value.slice(each.value.lastIndexOf('/') + 1) }));
        }
        if (isFirst && 'resource' in failure)
            repairs.push(...this.inOtherFiles(reference, address, fragment));
        return repairs;
    }
    inOtherFiles(reference, address, fragment) {
        const tokens = tokensIn(fragment);
        const section = tokens[0] === 'components' ? tokens.slice(0, 2) : (suggestion_index/* DEFINITION_PATHS */.Bh.find((each) => each[0] === tokens[0]) ?? []);
        const referrer = (0,typed_node/* documentOf */.lM)(reference.holder).path;
        const isPointer = fragment.startsWith('/');
        const has = (root) => !isPointer || [tokens, ...underOtherDefinitionPaths(tokens)].some((each) => (0,value/* valueAt */.fK)(root, each) !== undefined);
        return this.known
            .documentsDefining(tokens[section.length] ?? '')
            .filter(({ root, number }) => number === 0 && has(root))
            .map((document) => ({ document, away: (0,suggestion_index/* distanceBetween */.Sl)(document.path, referrer) }))
            .sort((a, b) => a.away - b.away)
            .slice(0, MOST_OTHER_FILES)
            .flatMap(({ document, away }) => {
            const resource = this.resourceOf({ path: document.path }, reference);
            const spelt = document.path === referrer ? '' : this.spell(reference, address, resource);
            // That another file has a definition of this name does not prove that it is the one meant.
            return spelt === undefined ? [] : [guess(`${spelt}#${fragment}`, COST.elsewhere + away / 100, false)];
        });
    }
    resourceOf(candidate, { holder }) {
        if ('id' in candidate)
            return this.known.resourceWithId(candidate.id);
        const { registry } = this.resolver;
        const located = registry.store.locate(candidate.path);
        const document = located.status === 'file' ? registry.documentsOf(located.path)[0] : undefined;
        return document && registry.indexFor(document, holder.type.dialect).root.resource;
    }
    /** An address in the style of `model` that leads from the reference to `target`. */
    spell(reference, model, target) {
        if (!target)
            return undefined;
        const from = (0,spelling/* referrerAt */.vM)(reference.holder, this.resolver.registry.settings.searchPath);
        const arrives = (outcome) => outcome.status === 'found' && (0,typed_node/* identityOf */.cu)(outcome.target) === (0,typed_node/* identityOf */.cu)(target.root);
        return (0,spelling/* spellings */.cl)(model, from, (0,spelling/* addresseeOf */.Ep)(target)).find((text) => arrives(this.resolver.resolve({ ...reference, kind: 'ref', text })));
    }
}
function encloses(outer, { parent }) {
    return parent !== undefined && (parent.value === outer.value || encloses(outer, parent));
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

// EXTERNAL MODULE: ./build/js/workspace/renames.js
var renames = __webpack_require__(1443);
;// CONCATENATED MODULE: ./build/js/workspace/diagnose.js
// Turns findings into diagnostics: with severity, line and column, and a suggestion.







/** Around the marked range, so that a minified file does not fill the screen. */
const EXCERPT_MARGIN = 80;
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
    renames;
    known = (0,collections/* once */.Oo)(() => {
        const { store, source } = this.project;
        const { registry } = this.resolver;
        const files = (0,collections/* once */.Oo)(() => [...source.list().files, ...store.discovery().targets]);
        const documents = () => [...new Set([...this.project.graph().files, ...store.definitionFiles()])].flatMap((path) => registry.documentsOf(path));
        return new suggestion_index/* SuggestionIndex */.Vp(registry, files, documents);
    });
    suggester = (0,collections/* once */.Oo)(() => new Suggester(this.resolver, this.known(), this.renames));
    constructor(project, { changes = [], resolver = project.resolver } = {}) {
        this.project = project;
        this.resolver = resolver;
        this.renames = (0,renames/* renamesOf */.f)(project, changes);
    }
    /** Sorted by file, line and column. A finding that YAML aliases repeat at one place appears once. */
    diagnose(findings) {
        const unique = new Map();
        for (const finding of findings) {
            const diagnostic = this.diagnoseOne(finding);
            const key = diagnostic && [diagnostic.file, diagnostic.line, diagnostic.column, diagnostic.code, diagnostic.ref].join('\0');
            if (key && !unique.has(key))
                unique.set(key, diagnostic);
        }
        return [...unique.values()].sort((a, b) => (0,collections/* compareText */.n6)(a.file, b.file) || a.line - b.line || a.column - b.column || (0,collections/* compareText */.n6)(a.code, b.code));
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
        const node = { file: location.path, line, column, endColumn, pointer: (0,document_pointer/* formatPointer */.$2)(location.tokens) };
        const diagnostic = { code, severity, message, ...node };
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
            (0,uri/* isFileUri */.hh)(outcome.uri) &&
            !outcome.uri.startsWith(rootUri);
        if ('uri' in outcome && outcome.uri && !isBeyondRoot)
            diagnostic.uri = (0,describe/* showUri */.qZ)(outcome.uri, rootUri);
        const [base = ''] = holder.resource.bases;
        diagnostic.base = (0,uri/* isFileUri */.hh)(base) ? (holder.resource.id ?? diagnostic.file) : base;
    }
    advise(reference, diagnostic) {
        const { outcome, text } = reference;
        if (outcome.status !== 'failed' || reference.kind === 'example')
            return;
        const suggestion = text === null ? this.commentedOut(reference, diagnostic) : this.suggester().suggest(reference, outcome);
        if (suggestion)
            Object.assign(diagnostic, { suggestion: suggestion.text, fixable: suggestion.certain });
        const isUnmapped = outcome.code === 'unresolved-document' &&
            !(0,uri/* isFileUri */.hh)(outcome.uri) &&
            outcome.attempts.every(({ step }) => step !== 'map');
        const proposal = isUnmapped && !suggestion?.certain ? this.known().proposeMap(outcome.uri, diagnostic.file) : undefined;
        if (proposal) {
            const [prefix, folder] = [proposal.prefix, proposal.folder].map((each) => JSON.stringify(each));
            diagnostic.hint = `A file of that name is here. Put this line in .schema-ref.yaml: map: { ${prefix}: ${folder} }`;
        }
    }
}
function reportOf(diagnostics, counts) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    return { version: 1, diagnostics, summary: { ...counts, errors, warnings: diagnostics.length - errors } };
}


/***/ }),

/***/ 1443:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ renamesOf),
/* harmony export */   i: () => (/* binding */ changesFromRoot)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1835);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2898);
/* harmony import */ var _sources_git_queries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2724);
/* harmony import */ var _sources_native_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5675);




/** Git names paths from the top of the repository, which need not be the root. */
function changesFromRoot(changes, top, root) {
    const prefix = (0,_sources_native_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .fromNative */ .iX)(top, root);
    return changes.map(({ status, path, from }) => ({
        status,
        path: (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(prefix, path),
        ...(from !== undefined && { from: (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(prefix, from) }),
    }));
}
/** The renames among `changes`, and those that git has seen lately. Git is asked only if a suggestion needs it. */
function renamesOf({ git, root }, changes) {
    const maps = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => {
        const newestFirst = [...changes, ...(git ? changesFromRoot((0,_sources_git_queries_js__WEBPACK_IMPORTED_MODULE_1__/* .recentRenames */ .PV)(git), git.top, root) : [])];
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
    return { newPathOf: (path) => maps().forward.get(path), oldPathOf: (path) => maps().backward.get(path) };
}


/***/ })

};
;