"use strict";
exports.id = 211;
exports.ids = [211];
exports.modules = {

/***/ 7211:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  move: () => (/* binding */ move)
});

// EXTERNAL MODULE: ./build/js/base/error.js
var error = __webpack_require__(7092);
// EXTERNAL MODULE: ./build/js/base/wording.js
var wording = __webpack_require__(5702);
// EXTERNAL MODULE: ./build/js/document/pointer.js
var pointer = __webpack_require__(8771);
// EXTERNAL MODULE: ./build/js/document/edit/editor.js + 1 modules
var editor = __webpack_require__(7230);
// EXTERNAL MODULE: ./build/js/document/paths.js
var paths = __webpack_require__(2898);
// EXTERNAL MODULE: ./build/js/document/value.js
var document_value = __webpack_require__(9691);
// EXTERNAL MODULE: ./build/js/resolve/named-uses.js
var named_uses = __webpack_require__(6545);
// EXTERNAL MODULE: ./build/js/resolve/reference.js
var resolve_reference = __webpack_require__(5244);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __webpack_require__(764);
// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(1835);
// EXTERNAL MODULE: ./build/js/check/finding.js
var finding = __webpack_require__(3832);
// EXTERNAL MODULE: ./build/js/config/file.js + 1 modules
var config_file = __webpack_require__(616);
// EXTERNAL MODULE: ./build/js/config/settings.js + 1 modules
var config_settings = __webpack_require__(5276);
// EXTERNAL MODULE: ./build/js/document/content.js + 5 modules
var content = __webpack_require__(6882);
// EXTERNAL MODULE: ./build/js/document/edit/edits.js
var edit_edits = __webpack_require__(8226);
// EXTERNAL MODULE: ./build/js/document/edit/replace.js
var replace = __webpack_require__(9328);
// EXTERNAL MODULE: ./build/js/document/encoding.js
var encoding = __webpack_require__(6113);
// EXTERNAL MODULE: ./build/js/resolve/reference-graph.js
var reference_graph = __webpack_require__(1289);
// EXTERNAL MODULE: ./build/js/sources/native-paths.js + 1 modules
var native_paths = __webpack_require__(5675);
;// CONCATENATED MODULE: ./build/js/sources/pending.js


function movedPath(path, { from, to }) {
    return (0,paths/* isWithin */.UO)(path, from) ? to + path.slice(from.length) : path;
}
/** The files as they would be after a move and some edits. Nothing on disk changes. */
class PendingSource {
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

// EXTERNAL MODULE: ./build/js/sources/write.js
var write = __webpack_require__(3968);
// EXTERNAL MODULE: ./build/js/workspace/project.js + 3 modules
var project = __webpack_require__(6205);
// EXTERNAL MODULE: ./build/js/document/uri.js
var uri = __webpack_require__(1116);
// EXTERNAL MODULE: ./build/js/suggest/spelling.js
var spelling = __webpack_require__(9445);
;// CONCATENATED MODULE: ./build/js/operations/move/respell.js
// Rewrites one reference so that, after a move, it leads where it led before.






function sameLocation(a, b) {
    return (a.path === b.path && a.documentNumber === b.documentNumber && (0,pointer/* formatPointer */.$2)(a.tokens) === (0,pointer/* formatPointer */.$2)(b.tokens));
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
    textFor(reference) {
        const { outcome } = reference;
        const text = (0,resolve_reference/* textOf */.b6)(reference);
        const holder = this.afterMove(reference.holder);
        if (!holder)
            return undefined;
        const moved = { ...reference, holder: (0,typed_node/* withType */.DP)(holder, reference.holder.type) };
        const [address] = (0,uri/* splitFragment */.HS)(text);
        const fragment = text.slice(address.length);
        if (outcome.status === 'found') {
            const target = this.afterMove(outcome.target);
            return target && this.choose(moved, target, address, fragment);
        }
        const missing = 'attempts' in outcome ? outcome.attempts.find(({ step }) => step === 'disk') : undefined;
        if (missing &&
            reference.kind !== 'example' &&
            !address.startsWith('/') &&
            (0,typed_node/* documentOf */.lM)(holder).path !== (0,typed_node/* documentOf */.lM)(reference.holder).path) {
            // The file may yet be added, so the path goes on naming the same place.
            const { path } = this.relocate((0,finding/* locationOfFile */.jR)(missing.subject));
            return (0,spelling/* pathLike */.Pf)(address, (0,typed_node/* documentOf */.lM)(holder).path, path) + fragment;
        }
        // A reference that dangles inside its document still goes along with that document.
        const document = 'resource' in outcome && address !== '' ? this.afterMove(outcome.resource.root) : undefined;
        return document
            ? (this.choose({ ...moved, kind: 'ref', text: address }, document, address, '') ?? address) + fragment
            : text;
    }
    /** Whether a reference that had a target, as the files now spell it, no longer leads to that. */
    strays({ holder, key, kind, outcome }) {
        if (outcome.status !== 'found')
            return false;
        const moved = this.afterMove(holder);
        const wanted = this.relocate((0,finding/* locationOfNode */.XE)(outcome.target));
        const arrives = (reference) => {
            const target = kind === 'security' || reference.key === key ? (0,resolve_reference/* foundTarget */.Gb)(reference) : undefined;
            return target !== undefined && sameLocation((0,finding/* locationOfNode */.XE)(target), wanted);
        };
        return !moved || !this.resolver.referencesAt((0,typed_node/* withType */.DP)(moved, holder.type)).some(arrives);
    }
    afterMove(node) {
        const { path, documentNumber, tokens } = this.relocate((0,finding/* locationOfNode */.XE)(node));
        const { registry } = this.resolver;
        const document = registry.documentsOf(path)[documentNumber];
        return document && (0,typed_node/* nodeAt */.oB)(registry.indexFor(document, node.resource.index.dialect).root, tokens);
    }
    choose(reference, target, address, fragment) {
        const wanted = (0,finding/* locationOfNode */.XE)(target);
        for (const text of this.candidates(reference, target, address, fragment)) {
            const outcome = this.resolver.resolve({ ...reference, text });
            if (outcome.status === 'found' && sameLocation((0,finding/* locationOfNode */.XE)(outcome.target), wanted))
                return text;
        }
        return undefined;
    }
    /** From the least change to the most. */
    *candidates({ holder, kind }, target, address, fragment) {
        yield address + fragment;
        if (kind === 'mapping' && /^[\w-]+$/.test(address + fragment))
            yield target.key;
        const from = (0,spelling/* referrerAt */.vM)(holder, this.resolver.registry.settings);
        for (const resource of new Set([target.resource.index.root.resource, target.resource])) {
            const tokens = (0,typed_node/* tokensOf */.k8)(target, resource.root);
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

;// CONCATENATED MODULE: ./build/js/operations/move/pending-edit.js
// A move is made in memory and proved harmless there. Only then does it touch the disk.


















function moveRefusal(message, remedy = 'Make that edit by hand, then try again.') {
    return new error/* SchemaRefError */.X2('cannot-preserve', message, { hint: `Nothing was changed. ${remedy}` });
}
const MOST_NAMED = 3;
function brokenIn({ graph }) {
    return (0,resolve_reference/* distinctReferences */.Dc)(graph().references).filter(({ outcome }) => !['found', 'external', 'skipped'].includes(outcome.status)).length;
}
class PendingEdit {
    original;
    projectRoot;
    options;
    move;
    rewrites = [];
    /** What the user must still see to. */
    notes = [];
    /** New texts, by path after the move. */
    texts = new Map();
    constructor(original, projectRoot, options) {
        this.original = original;
        this.projectRoot = projectRoot;
        this.options = options;
    }
    /** The references that may need an edit. A check reads only the parts of a file that it reaches, unless `include` has it. */
    graph = (0,collections/* once */.Oo)(() => {
        const { resolver, store, source } = this.original;
        const { move } = this;
        const moving = move ? [move.from, ...source.listUnder(move.from)].filter(content/* mayBeData */.pV) : [];
        const isFile = (path) => store.locate(path).status === 'file';
        const reached = [...this.original.graph().files].filter(store.discovery().reports);
        return (0,reference_graph/* buildReferenceGraph */.o)(resolver, [...new Set([...reached, ...moving.filter(isFile)])]);
    });
    /** The project with all that is pending so far. */
    preview() {
        const { source: real, root, git, store } = this.original;
        const { move, texts, projectRoot } = this;
        const source = new PendingSource(real, move, new Map(texts));
        const config = projectRoot.file && texts.get(projectRoot.file.name);
        const file = config && projectRoot.file
            ? (0,config_file/* namedConfig */.ec)((0,native_paths/* toNative */.t$)(root, projectRoot.file.name), root, () => (0,encoding/* encode */.lF)(config))
            : projectRoot.file;
        const settings = (0,config_settings/* resolveSettings */.Mo)(source, {
            file,
            given: this.options.given ?? {},
            cwd: projectRoot.cwd,
            lenient: true,
        });
        const arriving = move ? [move.to, ...source.listUnder(move.to)] : [];
        return project/* Project */.M.open(source, settings, git, {
            twin: { store, differing: new Set([...texts.keys(), ...arriving]) },
        });
    }
    /** `edits` are offsets into the text that `workspace` has. */
    edit({ store }, path, edits) {
        const { decoded } = store.sourceMap(path);
        const text = (0,edit_edits/* applyEdits */.ct)(decoded.text, edits);
        if (text === undefined)
            throw moveRefusal(`Two edits of ${path} overlap.`);
        this.texts.set(path, { ...decoded, text });
    }
    replace({ store, settings }, replacements) {
        for (const [path, group] of (0,collections/* groupBy */.$z)(replacements, ({ location }) => location.path)) {
            if ((0,paths/* isWithin */.UO)(path, settings.vendorFolder))
                throw moveRefusal(`The vendored copy ${path} would have to be edited.`, 'Keep its target where it is, or give it a "map" entry.');
            const sourceMap = store.sourceMap(path);
            const rewrites = group.map(({ location, from, to }) => {
                const { start, keyStart } = sourceMap.spanOf(location.tokens, location.documentNumber);
                return { file: path, ...sourceMap.positionAt(location.atKey ? keyStart : start), from, to };
            });
            const edited = (0,replace/* withReplacements */.A)(path, sourceMap, group, settings.limits);
            if (!edited) {
                const wanted = rewrites.map(({ line, to }) => `"${to}" in line ${line}`).slice(0, MOST_NAMED);
                throw moveRefusal(`${path} needs ${wanted.join(', ')}, but a YAML alias shares the text with a place that does not.`);
            }
            this.texts.set(path, edited);
            this.rewrites.push(...new Map(rewrites.map((each) => [`${each.line}:${each.column}`, each])).values());
        }
    }
    /** A file that does not parse shows no references, so its text is searched for the name that changes. */
    noteUnreadable(name) {
        const { store } = this.original;
        for (const path of this.original.source
            .list()
            .files.filter((each) => (0,content/* mayBeData */.pV)(each) && store.discovery().reports(each))) {
            if (store.locate(path).status !== 'file')
                continue;
            const moves = this.move !== undefined && (0,paths/* isWithin */.UO)(path, this.move.from);
            const { text } = store.sourceMap(path).decoded;
            if ((moves || text.includes(name)) && text.includes('$ref') && store.content(path).roots.length === 0)
                this.notes.push(`${path} does not parse, so its references were not rewritten. Check them by hand.`);
        }
    }
    /** Makes every reference lead where it led, or refuses. */
    rewriteReferences(relocate) {
        const moved = this.preview();
        const respeller = new Respeller(moved.resolver, relocate);
        const replacements = this.graph().references.flatMap((reference) => {
            const [from, location] = [(0,resolve_reference/* textOf */.b6)(reference), relocate((0,finding/* locationOfReference */.i_)(reference))];
            const to = typeof reference.text === 'string' ? respeller.textFor(reference) : from;
            if (to === undefined && reference.kind !== 'example') {
                throw moveRefusal(`No spelling of "${from}" in ${location.path} would reach its target after the move.`, 'Choose a place that "include" or "map" covers.');
            }
            return to === undefined || to === from ? [] : [{ location, from, to }];
        });
        this.replace(moved, replacements);
        const finished = this.preview();
        const after = new Respeller(finished.resolver, relocate);
        const stray = this.graph().references.find((reference) => reference.kind !== 'example' && after.strays(reference));
        if (stray)
            throw moveRefusal(`After the move, "${(0,resolve_reference/* textOf */.b6)(stray)}" in ${(0,typed_node/* documentOf */.lM)(stray.holder).path} would lead somewhere else.`);
        const isUnparsable = [...this.texts.keys()].some((path) => finished.store.content(path).roots.length === 0);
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

;// CONCATENATED MODULE: ./build/js/operations/move/move-definition.js
// `schema-ref mv` for a definition.









function show({ path, tokens }) {
    return `${path}#${(0,pointer/* formatPointer */.$2)(tokens)}`;
}
function move_definition_valueOf({ store }, { path, tokens }) {
    return store.locate(path).status === 'file' ? (0,document_value/* valueAt */.fK)(store.content(path).roots[0], tokens) : undefined;
}
function parentOf({ path, tokens }) {
    return { path, tokens: tokens.slice(0, -1) };
}
function contains(outer, { path, tokens }) {
    return path === outer.path && outer.tokens.every((token, at) => tokens[at] === token);
}
function indexFor({ graph, resolver: { registry } }, path) {
    const [document] = registry.documentsOf(path);
    return document && (graph().indexes.get(document) ?? registry.indexFor(document));
}
function refuseImpossible(project, from, to) {
    const isMember = (each) => each.tokens.length > 0 && !Array.isArray(move_definition_valueOf(project, parentOf(each)));
    if (move_definition_valueOf(project, { ...to, tokens: [] }) === undefined)
        throw (0,error/* usageError */.Wp)(`${to.path} does not exist, or does not parse.`, 'Create it first; {} will do.');
    if (!isMember(from) || !isMember(to))
        throw (0,error/* usageError */.Wp)('A definition moves from one key to another.', "Write both as in 'a.json#/$defs/name'.");
    if (move_definition_valueOf(project, to) !== undefined)
        throw (0,error/* usageError */.Wp)(`${show(to)} already exists.`, 'Choose another name.');
    const vendored = [from, to].find(({ path }) => (0,paths/* isWithin */.UO)(path, project.settings.vendorFolder));
    if (vendored)
        throw moveRefusal(`${vendored.path} is a vendored copy, which must stay what its host serves.`, 'Copy the definition instead.');
    if (contains(from, to))
        throw (0,error/* usageError */.Wp)(`${show(from)} cannot be moved into itself.`, 'Name another place.');
    const [source, target] = [indexFor(project, from.path), indexFor(project, to.path)];
    // A file that declares nothing will take the dialect of those who refer to it.
    if (target?.declared && source && source.dialect.rules !== target.dialect.rules) {
        throw moveRefusal(`${from.path} is ${source.dialect.name} and ${to.path} is ${target.dialect.name}, where the definition may mean something else.`, 'Move it by hand.');
    }
}
/** Names that instances or security requirements spell out cannot be rewritten. */
function usesByName(project, from) {
    const root = indexFor(project, from.path)?.root;
    const value = root && (0,typed_node/* nodeAt */.oB)(root, from.tokens)?.value;
    const name = from.tokens.at(-1);
    if (!root || value === undefined)
        return [];
    if (named_uses/* SECURITY_SECTIONS */.uE.some((section) => (0,pointer/* formatPointer */.$2)(section) === (0,pointer/* formatPointer */.$2)(parentOf(from).tokens))) {
        return [`Security requirements name this scheme as "${name}". Rename those by hand.`];
    }
    const isAlternative = project.graph().references.some((reference) => {
        const schema = reference.holder.parent?.parent;
        return ((0,resolve_reference/* foundTarget */.Gb)(reference)?.value === value &&
            schema !== undefined &&
            (0,typed_node/* objectAt */.lJ)(schema).has('discriminator') &&
            reference.kind === 'ref');
    });
    const isHeir = [...(0,named_uses/* heirsByParent */.To)(root, project.resolver).values()].flat().some((heir) => heir.value === value);
    return isAlternative || isHeir
        ? [`A discriminator may select this schema by its name. To keep the value "${name}", give it a mapping.`]
        : [];
}
/** Both files, read again whole, must differ from what they were by this one member. */
function requireOnlyMoved(pending, from, to, value) {
    const { store } = pending.preview();
    for (const path of new Set([from.path, to.path])) {
        const [first, ...others] = pending.original.store.content(path).roots;
        const added = path === to.path ? (0,document_value/* withMember */.RV)(first, to.tokens, value) : first;
        const expected = path === from.path ? (0,document_value/* withMember */.RV)(added, from.tokens, undefined) : added;
        if ((0,document_value/* equal */.LC)(store.content(path).roots, [expected ?? null, ...others]))
            continue;
        throw moveRefusal(`Moving the text of ${show(from)} would change what else ${path} says; a YAML anchor or alias may be involved.`, 'Move it by hand.');
    }
}
function planDefinitionMove(pending, from, to) {
    const { original } = pending;
    const value = move_definition_valueOf(original, from);
    if (value === undefined)
        throw (0,error/* usageError */.Wp)(`${show(from)} does not exist.`, 'Correct the path or the pointer.');
    refuseImpossible(original, from, to);
    pending.noteUnreadable(from.tokens.at(-1) ?? '');
    const editorOf = ({ store }, path) => (0,editor/* editorFor */.T)(store.sourceMap(path));
    const [name = ''] = to.tokens.slice(-1);
    const source = editorOf(original, from.path);
    if (show(parentOf(from)) === show(parentOf(to)))
        pending.edit(original, from.path, [source.rename(from.tokens, name)]);
    else {
        const target = editorOf(original, to.path);
        const isSameFormat = original.store.content(from.path).format === original.store.content(to.path).format;
        const lines = isSameFormat ? source.linesOf(from.tokens, name) : undefined;
        pending.edit(original, to.path, [target.add(parentOf(to).tokens, { name, value, lines })]);
        const added = pending.preview();
        pending.edit(added, from.path, [editorOf(added, from.path).remove(from.tokens)]);
    }
    requireOnlyMoved(pending, from, to, value);
    if (name !== from.tokens.at(-1))
        pending.notes.push(...usesByName(original, from));
    const relocate = (location) => location.documentNumber === 0 && contains(from, location)
        ? { path: to.path, documentNumber: 0, tokens: [...to.tokens, ...location.tokens.slice(from.tokens.length)] }
        : location;
    pending.rewriteReferences(relocate);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/js/sources/git/repository.js + 1 modules
var repository = __webpack_require__(8282);
// EXTERNAL MODULE: ./build/js/config/globs.js
var globs = __webpack_require__(8574);
// EXTERNAL MODULE: ./build/js/resolve/resolver.js
var resolver = __webpack_require__(7223);
// EXTERNAL MODULE: ./build/js/resolve/traversal.js
var traversal = __webpack_require__(6423);
;// CONCATENATED MODULE: ./build/js/operations/move/paths-in-files.js
// The paths that are no references but must follow a move all the same.











function pathsInConfig({ name, config, prefix }, move) {
    const { map = {}, outputs = [], overrides = [] } = config;
    const listed = (tokens, values = []) => values.map((text, at) => ({ tokens: [...tokens, String(at)], text }));
    const settings = [
        ...Object.entries(map).map(([prefix, text]) => ({ tokens: ['map', prefix], text })),
        ...['include', 'exclude', 'resolve', 'searchPath'].flatMap((key) => listed([key], config[key])),
        ...(config.vendor?.folder === undefined ? [] : [{ tokens: ['vendor', 'folder'], text: config.vendor.folder }]),
        ...outputs.flatMap((output, at) => ['entry', 'to', 'origins'].flatMap((key) => output[key] === undefined ? [] : [{ tokens: ['outputs', String(at), key], text: output[key] }])),
        ...overrides.flatMap((override, at) => ['partOf', 'base'].flatMap((key) => override[key] === undefined ? [] : [{ tokens: ['overrides', String(at), key], text: override[key] }])),
        ...overrides.flatMap(({ files }, at) => {
            const tokens = ['overrides', String(at), 'files'];
            return typeof files === 'string' ? [{ tokens, text: files }] : listed(tokens, files);
        }),
    ];
    return settings
        .filter(({ text }) => (0,paths/* isWithin */.UO)((0,globs/* globBase */.EI)((0,uri/* splitFragment */.HS)(text)[0]).base, move.from))
        .map(({ tokens, text }) => ({
        location: { path: name, documentNumber: 0, tokens: [...prefix, ...tokens] },
        from: text,
        to: text.replace(move.from, () => move.to),
    }));
}
function relativeLink(node, key, move) {
    const from = (0,document_value/* stringMember */.sk)(node.value, key) ?? '';
    const [address] = (0,uri/* splitFragment */.HS)(from);
    if (address === '' || address.startsWith('/') || (0,uri/* hasScheme */.EV)(address))
        return [];
    const [before, after] = [(0,typed_node/* documentOf */.lM)(node).path, movedPath((0,typed_node/* documentOf */.lM)(node).path, move)];
    const targetFrom = (path) => (0,paths/* joinPath */.uJ)((0,paths/* folderOf */.yS)(path), (0,pointer/* percentDecode */.YZ)(address) ?? address);
    const target = movedPath(targetFrom(before), move);
    if (targetFrom(after) === target)
        return [];
    const spelt = (0,spelling/* pathLike */.Pf)(address, after, target);
    return [{ location: { ...(0,finding/* locationOfNode */.XE)(node, key), path: after }, from, to: spelt + from.slice(address.length) }];
}
/** A relative `$schema`, and links such as an Example's `externalValue`. The locations are those after the move. */
function linksInDocuments({ indexes }, resolver, move) {
    const roots = Array.from(indexes.values(), ({ root }) => root);
    const replacements = roots.flatMap((root) => relativeLink(root, '$schema', move));
    const onNode = (node) => {
        // A file that nothing refers to has no certain types, but this key is telling by itself.
        const keys = (0,typed_node/* isData */.$V)(node.type) ? [] : new Set([...node.type.links, 'externalValue']);
        for (const key of keys)
            replacements.push(...relativeLink(node, key, move));
    };
    new traversal/* Traversal */.x(resolver, { onNode, follows: (target) => indexes.has((0,typed_node/* documentOf */.lM)(target)) }).run(roots);
    return replacements;
}

;// CONCATENATED MODULE: ./build/js/operations/move/move-path.js
// `schema-ref mv` for a file or a folder.











/** Like `mv`, it moves into `wanted` if that is a folder. */
async function destinationOf(project, from, wanted, isFolderMeant) {
    const { store, root, settings, git } = project;
    const located = store.locate(from);
    const isFile = located.status === 'file';
    if (!isFile && located.status !== 'folder')
        throw (0,error/* usageError */.Wp)(`${from} does not exist below the root.`, 'Correct the path.');
    if (isFile && located.path !== from)
        throw (0,error/* usageError */.Wp)(`${from} is a symbolic link.`, `Move ${located.path} instead.`);
    const to = store.locate(wanted).status === 'folder' || (isFolderMeant && isFile) ? (0,paths/* joinPath */.uJ)(wanted, (0,paths/* nameOf */.Vb)(from)) : wanted;
    const real = (0,native_paths/* fromNative */.iX)(root, (0,write/* realPath */.Ye)((0,native_paths/* toNative */.t$)(root, to)));
    if (from === '' || ![from, real].every((path) => (0,paths/* isWithin */.UO)(path, '') && settings.mayRead(path))) {
        throw (0,error/* usageError */.Wp)('A move must stay below the root.', 'Correct the paths.');
    }
    if ((0,paths/* isWithin */.UO)(to, from))
        throw (0,error/* usageError */.Wp)(`${from} cannot be moved into itself.`, 'Name another place.');
    if ((0,external_node_fs_.lstatSync)((0,native_paths/* toNative */.t$)(root, to), { throwIfNoEntry: false }) && store.locate(to).status !== 'case') {
        throw (0,error/* usageError */.Wp)(`${to} already exists.`, 'Name another place, or remove it first.');
    }
    // JSON is also YAML.
    if (isFile && (0,content/* formatOf */.be)(from) !== (0,content/* formatOf */.be)(to) && !((0,content/* formatOf */.be)(from) === 'json' && (0,content/* formatOf */.be)(to) === 'yaml')) {
        throw moveRefusal(`Under the name ${(0,paths/* nameOf */.Vb)(to)}, the file would be read as another format.`, 'Keep its extension.');
    }
    const inGit = (path) => project.fromTop(path) + (isFile ? '' : '/');
    const ignored = git && (await new repository/* Repository */.L(git).ignored([from, to].map(inGit)));
    if (ignored?.has(inGit(to)) && !ignored.has(inGit(from)))
        throw moveRefusal(`Git ignores ${to}, so the next commit would lose the file.`, 'Name another place.');
    return to;
}
/** The lock names each copy by its path from the vendor folder, and the config names that folder. */
function refuseVendored({ settings, store }, { from, to }) {
    const { vendorFolder: folder, config } = settings;
    if (store.locate(folder).status !== 'folder')
        return;
    if ((0,paths/* isWithin */.UO)(folder, from) && config.vendor?.folder === undefined)
        throw moveRefusal(`${folder} is the vendor folder, and nothing would say where it went.`, `Put "vendor: { folder: ${folder} }" in the config, and the move will update it.`);
    if (!(0,paths/* isWithin */.UO)(folder, from) && [from, to].some((path) => (0,paths/* isWithin */.UO)(path, folder)))
        throw moveRefusal(`The files in ${folder} are vendored copies, and their places follow from their URLs.`, 'Use "schema-ref vendor" to change them.');
}
function refuseBrokenLinks({ source, root }, move) {
    for (const link of new Set([...source.list().files, ...source.listUnder(move.from)])) {
        if (!(0,external_node_fs_.lstatSync)((0,native_paths/* toNative */.t$)(root, link), { throwIfNoEntry: false })?.isSymbolicLink())
            continue;
        const written = (0,external_node_fs_.readlinkSync)((0,native_paths/* toNative */.t$)(root, link));
        const targetFrom = (path) => (0,native_paths/* fromNative */.iX)(root, (0,external_node_path_.resolve)((0,native_paths/* toNative */.t$)(root, (0,paths/* folderOf */.yS)(path)), written));
        if (targetFrom(movedPath(link, move)) !== movedPath(targetFrom(link), move))
            throw moveRefusal(`The symbolic link ${link} would no longer lead to ${targetFrom(link)}.`, 'Remove the link, move, and make it again.');
    }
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
async function planPathMove(pending, from, wanted, isFolderMeant) {
    const { original, projectRoot } = pending;
    const move = (pending.move = { from, to: await destinationOf(original, from, wanted, isFolderMeant) });
    refuseVendored(original, move);
    refuseBrokenLinks(original, move);
    pending.noteUnreadable((0,paths/* withoutExtension */.wj)((0,paths/* nameOf */.Vb)(from)));
    if (projectRoot.file)
        pending.replace(original, pathsInConfig(projectRoot.file, move));
    pending.replace(pending.preview(), linksInDocuments(pending.graph(), original.resolver, move));
    refuseChangedDialects(original, pending.preview(), move);
    pending.rewriteReferences((location) => ({ ...location, path: movedPath(location.path, move) }));
}

// EXTERNAL MODULE: ./build/js/workspace/entry-syntax.js
var entry_syntax = __webpack_require__(2650);
// EXTERNAL MODULE: ./build/js/workspace/open.js
var workspace_open = __webpack_require__(6278);
// EXTERNAL MODULE: ./build/js/cli/flags.js
var cli_flags = __webpack_require__(8580);
// EXTERNAL MODULE: ./build/js/cli/show.js
var cli_show = __webpack_require__(2862);
;// CONCATENATED MODULE: ./build/js/cli/commands/move.js










function definitionOf({ name, fragment }, projectRoot) {
    if (fragment.startsWith('/'))
        return { path: (0,workspace_open/* pathFromRoot */._f)(projectRoot, name), tokens: (0,pointer/* parsePointer */.vp)((0,pointer/* percentDecode */.YZ)(fragment) ?? fragment) };
    throw (0,error/* usageError */.Wp)('To move a definition, give both sides a pointer.', "Quote them for the shell: mv 'a.json#/$defs/old' 'a.json#/$defs/new'");
}
async function move([source = '', target = ''], flags, terminal) {
    const [from, to] = [(0,entry_syntax/* parseEntry */.ER)(source, terminal.cwd), (0,entry_syntax/* parseEntry */.ER)(target, terminal.cwd)];
    const options = (0,cli_flags/* openOptions */.w)(flags, terminal, [from.name]);
    const projectRoot = (0,workspace_open/* findProjectRoot */.pj)(options);
    const pending = new PendingEdit((0,workspace_open/* openAt */._8)(projectRoot, options), projectRoot, options);
    if (from.fragment === '' && !to.fragment.startsWith('/'))
        await planPathMove(pending, (0,workspace_open/* pathFromRoot */._f)(projectRoot, from.name), (0,workspace_open/* pathFromRoot */._f)(projectRoot, target), /[\\/]$/.test(target));
    else
        planDefinitionMove(pending, definitionOf(from, projectRoot), definitionOf({ ...to, name: to.name || from.name }, projectRoot));
    if (!flags.dryRun)
        pending.carryOut();
    const show = (0,cli_show/* pathShower */.W8)(projectRoot);
    for (const rewrite of pending.rewrites)
        (0,cli_show/* say */.cv)(terminal.out, `${show(rewrite.file)}:${rewrite.line}:${rewrite.column}  ${rewrite.from} → ${rewrite.to}`);
    const [moved, rewrote] = flags.dryRun ? ['Would move', 'rewrite'] : ['Moved', 'rewrote'];
    (0,cli_show/* say */.cv)(terminal.out, `${moved} ${source} to ${pending.move ? show(pending.move.to) : target} and ${rewrote} ${(0,wording/* plural */.LS)(pending.rewrites.length, 'reference')}.`);
    for (const note of pending.notes)
        (0,cli_show/* say */.cv)(terminal.err, `note: ${note}`);
    return cli_flags/* EXIT */.d.ok;
}


/***/ }),

/***/ 7230:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ editorFor)
});

// EXTERNAL MODULE: ./build/js/document/positions.js
var positions = __webpack_require__(8686);
// EXTERNAL MODULE: ./build/js/document/edit/json-editor.js
var json_editor = __webpack_require__(5147);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(1835);
// EXTERNAL MODULE: ./build/js/base/error.js
var error = __webpack_require__(7092);
// EXTERNAL MODULE: ./build/js/document/lenient-yaml.js
var lenient_yaml = __webpack_require__(9561);
// EXTERNAL MODULE: ./build/js/document/pointer.js
var pointer = __webpack_require__(8771);
// EXTERNAL MODULE: ./build/js/document/value.js
var document_value = __webpack_require__(9691);
// EXTERNAL MODULE: ./build/js/document/write-json.js
var write_json = __webpack_require__(9544);
// EXTERNAL MODULE: ./build/js/document/write-yaml.js
var write_yaml = __webpack_require__(6681);
// EXTERNAL MODULE: ./build/js/document/yaml-scalar.js
var yaml_scalar = __webpack_require__(96);
// EXTERNAL MODULE: ./build/js/document/edit/edits.js
var edits = __webpack_require__(8226);
;// CONCATENATED MODULE: ./build/js/document/edit/yaml-editor.js
// Edits of YAML text. Our parser says which member is meant, and the syntax tree of `yaml` says how far its text
// reaches and in what style it is written.












/** Safe without quotes in block and in flow style. */
const PLAIN = /^[\w./$][^\s,[\]{}]*(?<!:)$/u;
/** `text` as a scalar, in the quotes of the one that it replaces. */
function yamlStringLike(old, text) {
    if (old.startsWith('"'))
        return (0,json_editor/* jsonStringLike */.n)(old, text);
    const isPlain = !old.startsWith("'") && PLAIN.test(text) && typeof (0,yaml_scalar/* typedScalar */.p)(text) === 'string';
    return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}
function rangeOf(node) {
    return (0,dist/* isNode */.Ll)(node) && node.range ? [node.range[0], node.range[1]] : [0, 0];
}
/** Where the last value ends. The range of a block collection also takes in the comments that follow it. */
function endOf(node) {
    if ((0,dist/* isCollection */.P3)(node) && !node.flow)
        return endOf(node.items.at(-1));
    if (!(0,dist/* isPair */.tO)(node))
        return rangeOf(node)[1];
    const [start, end] = rangeOf(node.value);
    return start === end ? rangeOf(node.key)[1] + 1 : endOf(node.value);
}
function treeOf(original, isStandard) {
    const respelling = isStandard ? undefined : (0,lenient_yaml/* respellYaml */.T)(original);
    const text = respelling?.text ?? original;
    // The library does not take a lone CR for a line break.
    const documents = (0,dist/* parseAllDocuments */.hR)(text.replace(/\r(?!\n)/g, '\n'), {
        schema: 'failsafe',
        uniqueKeys: false,
        logLevel: 'silent',
    });
    const tree = { firstRoot: undefined, pairs: new Map(), items: new Map() };
    for (const document of documents) {
        if ((0,dist/* isCollection */.P3)(document.contents))
            tree.firstRoot ??= document.contents;
        if (respelling) {
            const { toOriginal } = respelling;
            (0,dist/* visit */.YR)(document, (_, node) => {
                if (!(0,dist/* isNode */.Ll)(node) || !node.range)
                    return;
                const [start, end] = (0,lenient_yaml/* originalRange */.b)(node.range[0], node.range[1], toOriginal);
                node.range = [start, end, end];
            });
        }
        (0,dist/* visit */.YR)(document, (_, node) => {
            if ((0,dist/* isMap */.jh)(node))
                for (const pair of node.items)
                    tree.pairs.set(rangeOf(pair.key)[0], { pair, map: node });
            if ((0,dist/* isSeq */.oP)(node))
                for (const item of node.items)
                    if ((0,dist/* isScalar */.jn)(item))
                        tree.items.set(rangeOf(item)[0], item);
        });
    }
    return tree;
}
class YamlEditor {
    sourceMap;
    text;
    tree = (0,collections/* once */.Oo)(() => treeOf(this.text, this.sourceMap.content().problems.every(({ code }) => code !== 'nonstandard-yaml')));
    constructor(sourceMap) {
        this.sourceMap = sourceMap;
        this.text = sourceMap.decoded.text;
    }
    replaceString(tokens, documentNumber, text) {
        const span = this.sourceMap.spanOf(tokens, documentNumber);
        const { pairs, items } = this.tree();
        const node = items.get(span.keyStart) ?? pairs.get(span.keyStart)?.pair.value;
        if (!(0,dist/* isScalar */.jn)(node))
            return undefined;
        const [start, end] = rangeOf(node);
        if (start === end) {
            // `$ref: #/a` has no value, only a comment.
            const comment = this.text.indexOf('#', span.end);
            return this.text.startsWith(text, comment)
                ? { start: comment, end: comment + text.length, text: yamlStringLike('', text) }
                : undefined;
        }
        if (!node.type?.startsWith('BLOCK'))
            return { start, end, text: yamlStringLike(this.text.slice(start, end), text) };
        const content = this.text.slice(span.start, span.end);
        const first = span.start + content.length - content.trimStart().length;
        return { start: first, end: first + content.trim().length, text };
    }
    rename(tokens, name) {
        const [start, end] = rangeOf(this.memberAt(tokens).pair.key);
        return { start, end, text: yamlStringLike(this.text.slice(start, end), name) };
    }
    remove(tokens) {
        const { pair, map } = this.memberAt(tokens);
        const [start] = rangeOf(pair.key);
        const at = map.items.indexOf(pair);
        const [previous, next] = [map.items[at - 1], map.items[at + 1]];
        const margin = this.sourceMap.lineBefore(start);
        // What stands before the key on its line, a brace or a dash, must stay.
        if (next && (map.flow || margin.trim() !== ''))
            return { start, end: rangeOf(next.key)[0], text: '' };
        if (map.flow)
            return previous
                ? { start: endOf(previous), end: endOf(pair), text: '' }
                : { start: rangeOf(map)[0], end: rangeOf(map)[1], text: '{}' };
        const end = this.endOfLines(pair);
        return map.items.length === 1
            ? { start, end, text: `{}${(0,edits/* newlineOf */.q3)(this.text)}` }
            : { start: start - margin.length, end, text: '' };
    }
    linesOf(tokens, name) {
        const { pair, map } = this.memberAt(tokens);
        const key = this.rename(tokens, name);
        const text = key.text + this.text.slice(key.end, map.flow ? endOf(pair) : this.endOfLines(pair)).replace(/(?:\r\n?|\n)$/, '');
        const lines = (0,edits/* withoutMargin */.lg)(text, this.marginOf(pair));
        // In flow style neither the indentation nor the space after a colon need be what block style demands.
        return map.flow && (lines.length > 1 || !text.startsWith(`${key.text}: `)) ? undefined : lines;
    }
    add(parent, { name, value, lines: own }) {
        const lines = own ??
            (0,write_yaml/* writeYaml */.V)((0,document_value/* objectOf */.Xy)([name, value]))
                .slice(0, -1)
                .split('\n');
        const key = parent.at(-1);
        if (key !== undefined && (0,document_value/* valueAt */.fK)(this.sourceMap.content().roots[0], parent) === undefined) {
            const wrapped = [`${yamlStringLike('', key)}:`, ...(0,edits/* indented */.gu)(lines, '  ')];
            return this.add(parent.slice(0, -1), { name: key, value: (0,document_value/* objectOf */.Xy)([name, value]), lines: wrapped });
        }
        const { pair: owner, map: outer } = this.holderAt(parent);
        const map = owner ? owner.value : outer;
        if (!(0,dist/* isMap */.jh)(map))
            throw (0,edits/* notAnObject */.O1)(this.sourceMap.path);
        const newline = (0,edits/* newlineOf */.q3)(this.text);
        const last = map.items.at(-1);
        const [start, end] = rangeOf(map);
        if (last && !map.flow) {
            const after = this.endOfLines(last);
            const separator = /[\r\n]/.test(this.text[after - 1] ?? '') ? '' : newline;
            return {
                start: after,
                end: after,
                text: separator + (0,edits/* indented */.gu)(lines, this.marginOf(last)).join(newline) + newline,
            };
        }
        if (!last && !owner && parent.length === 0)
            return { start, end, text: lines.join(newline) };
        if (!last &&
            owner &&
            (0,dist/* isMap */.jh)(outer) &&
            !outer.flow &&
            !/#/.test(this.text.slice(rangeOf(owner.key)[1], this.endOfLines(owner)))) {
            const text = ['', ...(0,edits/* indented */.gu)(lines, `${this.marginOf(owner)}  `)].join(newline);
            return { start: this.text.slice(0, start).trimEnd().length, end, text };
        }
        const flow = `${yamlStringLike('', name)}: ${(0,write_json/* writeJson */.G)(value).replace(/,\n */g, ', ').replace(/\n */g, '')}`;
        return last
            ? { start: endOf(last), end: endOf(last), text: `, ${flow}` }
            : { start: start + 1, end: start + 1, text: ` ${flow} ` };
    }
    memberAt(tokens) {
        const found = this.tree().pairs.get(this.sourceMap.spanOf(tokens).keyStart);
        if (found)
            return found;
        throw (0,error/* usageError */.Wp)(`${this.sourceMap.path} writes ${(0,pointer/* formatPointer */.$2)(tokens)} in a form that cannot be edited.`, 'Make the edit by hand.');
    }
    /** The pair whose value is at `tokens`, and the mapping that holds that pair. The root and a list's item have no pair. */
    holderAt(tokens) {
        if (tokens.length === 0)
            return { map: this.tree().firstRoot };
        if (!Array.isArray((0,document_value/* valueAt */.fK)(this.sourceMap.content().roots[0], tokens.slice(0, -1))))
            return this.memberAt(tokens);
        const { pair, map } = this.holderAt(tokens.slice(0, -1));
        const list = pair ? pair.value : map;
        return { map: (0,dist/* isSeq */.oP)(list) ? list.items[Number(tokens.at(-1))] : undefined };
    }
    marginOf({ key }) {
        return ' '.repeat(this.sourceMap.lineBefore(rangeOf(key)[0]).length);
    }
    /** After the last line of a member of a block mapping. Comments that are indented below its key belong to it. */
    endOfLines(pair) {
        const rest = new RegExp(`[^\\r\\n]*(?:\\r\\n?|\\n|$)(?:${this.marginOf(pair)} +#[^\\r\\n]*(?:\\r\\n?|\\n|$))*`, 'y');
        // A block scalar ends after its line break.
        rest.lastIndex = this.text.slice(0, endOf(pair)).replace(/(?:\r\n?|\n)$/, '').length;
        rest.test(this.text);
        return rest.lastIndex;
    }
}

;// CONCATENATED MODULE: ./build/js/document/edit/editor.js



function editorFor(sourceMap) {
    return sourceMap.content().format === 'json' ? new json_editor/* JsonEditor */.i(sourceMap) : new YamlEditor(sourceMap);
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

/***/ 9328:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ withReplacements)
/* harmony export */ });
/* unused harmony export editFor */
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6882);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8686);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9691);
/* harmony import */ var _editor_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7230);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8226);





/** The edit that gives a reference another text. A security requirement has its text for a key. */
function editFor(editor, { location, to }) {
    const { tokens, documentNumber, atKey } = location;
    return atKey ? editor.rename(tokens, to) : editor.replaceString(tokens, documentNumber, to);
}
function expectedRoots(roots, replacements) {
    const expected = [...roots];
    for (const { location, to } of replacements) {
        const { tokens, documentNumber, atKey } = location;
        const root = expected[documentNumber];
        const renamed = () => {
            const added = (0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .withMember */ .RV)(root, [...tokens.slice(0, -1), to], (0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(roots[documentNumber], tokens));
            return (0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .withMember */ .RV)(added, tokens, undefined);
        };
        expected[documentNumber] = (atKey ? renamed() : (0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .withMember */ .RV)(root, tokens, to)) ?? null;
    }
    return expected;
}
/**
 * The text with these replacements, if all of it, read again, differs by them alone. It does not where a YAML alias
 * shares one of the strings with a place that must keep it.
 */
function withReplacements(path, sourceMap, replacements, limits) {
    const editor = (0,_editor_js__WEBPACK_IMPORTED_MODULE_2__/* .editorFor */ .T)(sourceMap);
    const text = (0,_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .applyEdits */ .ct)(sourceMap.decoded.text, replacements.flatMap((each) => editFor(editor, each) ?? []));
    if (text === undefined)
        return undefined;
    const edited = { ...sourceMap.decoded, text };
    const isAsExpected = (0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .equal */ .LC)((0,_content_js__WEBPACK_IMPORTED_MODULE_0__/* .parseContent */ .Fs)(path, edited, limits).roots, expectedRoots(sourceMap.content().roots, replacements));
    return isAsExpected ? edited : undefined;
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
function write(value, lead, newline, sink, tags) {
    if (!(0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isContainer */ .u_)(value) || !isBlock(value))
        return sink.add(lead + scalar(value, newline));
    const inner = `${newline}  `;
    let before = lead;
    value.forEach((item, key) => {
        const name = typeof key === 'string' ? oneLine(key) : undefined;
        const label = name !== undefined && name.length > LONGEST_IMPLICIT_KEY ? `? ${name}${newline}` : name;
        const tag = tags?.get(value)?.get(String(key));
        const gap = isBlock(item) ? inner : ' ';
        const start = label === undefined ? `${before}-${tag ? '' : ' '}` : `${before}${label}:${tag ? '' : gap}`;
        write(item, tag ? `${start} ${tag}${gap}` : start, inner, sink, tags);
        before = newline;
    });
}
function writeYaml(value, tags) {
    if (typeof value === 'string')
        return `${oneLine(value)}\n`;
    const sink = new _text_sink_js__WEBPACK_IMPORTED_MODULE_2__/* .TextSink */ .n();
    write(value, '', '\n', sink, tags);
    sink.add('\n');
    return sink.text();
}


/***/ }),

/***/ 8282:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ Repository)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/js/base/error.js
var base_error = __webpack_require__(7092);
// EXTERNAL MODULE: ./node_modules/simple-git/dist/index.mjs + 2 modules
var dist = __webpack_require__(4724);
// EXTERNAL MODULE: ./build/js/sources/git/binary.js
var git_binary = __webpack_require__(7823);
// EXTERNAL MODULE: ./build/js/sources/git/runner.js
var runner = __webpack_require__(76);
;// CONCATENATED MODULE: ./build/js/sources/git/async-runner.js
// The asynchronous half of the git runner, through simple-git.




function noGitError() {
    return (0,base_error/* environmentError */.me)('git was not found.', 'Install git and put it on the PATH.');
}
async function call(gitFolders, name, options, task) {
    const env = (0,runner/* gitEnvironment */._K)(gitFolders, options);
    const binary = (0,git_binary/* gitBinary */.C)();
    if (binary === undefined)
        throw noGitError();
    const git = (0,dist/* simpleGit */.Lp)({
        binary,
        baseDir: gitFolders.top,
        // Left alone, simple-git drops GIT_INDEX_FILE, and a hook under `git commit -a` would read the wrong index.
        allowEnvironment: Object.keys(env),
        allowConfig: Object.keys(env).flatMap((key) => (key.startsWith('GIT_CONFIG_KEY_') ? (env[key] ?? []) : [])),
        // GIT_CONFIG_PARAMETERS is how the user's own `git -c` settings reach a hook.
        // The binary is the one on the PATH, where Windows has a space in it.
        unsafe: { allowUnsafeConfigEnvCount: true, allowUnsafeCustomBinary: true },
        // Its default gives up on the output 50 ms after the exit, which can cut a long one short.
        completion: { onClose: true, onExit: false },
        // For an empty string it would leave standard input open, and git would wait for ever.
        input: () => (options.input === undefined ? undefined : Buffer.from(options.input)),
        // It also takes a failure that prints nothing for a success.
        errors: (error, { exitCode }) => error ?? (exitCode === 0 ? undefined : new Error(`exit code ${exitCode}`)),
    });
    try {
        return await task(git.env(env));
    }
    catch (error) {
        if ((0,base_error/* messageOf */.bD)(error).includes('ENOENT'))
            throw noGitError();
        throw (0,runner/* gitFailure */.tv)(name, (0,base_error/* messageOf */.bD)(error));
    }
}
function runGit(gitFolders, args, options = {}) {
    return call(gitFolders, args[0] ?? '', options, (git) => git.raw([...args]));
}
/** `git cat-file`, whose output is bytes. */
function catFile(gitFolders, args, options) {
    return call(gitFolders, 'cat-file', options, (git) => git.binaryCatFile([...args]));
}

// EXTERNAL MODULE: ./build/js/sources/git/folders.js
var folders = __webpack_require__(6649);
// EXTERNAL MODULE: ./build/js/sources/git/output.js
var output = __webpack_require__(3015);
;// CONCATENATED MODULE: ./build/js/sources/git/repository.js







/** A file stays executable. */
function modeAfter(former) {
    return former?.mode === '100755' ? '100755' : '100644';
}
/** What we ask of git asynchronously. Paths are from the top of the work tree. */
class Repository {
    gitFolders;
    constructor(gitFolders) {
        this.gitFolders = gitFolders;
    }
    static open(folder, purpose) {
        const gitFolders = (0,folders/* findGit */.Ct)(folder);
        if (gitFolders)
            return new Repository(gitFolders);
        throw (0,base_error/* environmentError */.me)(`${purpose} needs a git repository, and this folder is not in one.`, 'Run it inside a repository, or run plain "schema-ref check".');
    }
    run(args, options = {}) {
        return runGit(this.gitFolders, args, options);
    }
    /** `undefined` when git says no. */
    async attempt(args, options) {
        try {
            return await this.run(args, options);
        }
        catch (error) {
            if (error instanceof base_error/* SchemaRefError */.X2)
                return undefined;
            throw error;
        }
    }
    async commitId(revision) {
        if (revision.startsWith('-'))
            return undefined;
        return (await this.attempt(['rev-parse', '--verify', `${revision}^{commit}`]))?.trim();
    }
    isShallow() {
        return (0,external_node_fs_.existsSync)((0,external_node_path_.join)(this.gitFolders.commonDir, 'shallow'));
    }
    /** The other parents of the commit that a merge in progress will make. */
    mergeHeads() {
        const file = (0,external_node_path_.join)(this.gitFolders.gitDir, 'MERGE_HEAD');
        return (0,external_node_fs_.existsSync)(file) ? (0,external_node_fs_.readFileSync)(file, 'utf8').split(/\s+/).filter(Boolean) : [];
    }
    /** Runs `work` with an index of its own, so that the real one stays as it is. */
    async withScratchIndex(work) {
        const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'schema-ref-'));
        try {
            return await work({ GIT_INDEX_FILE: (0,external_node_path_.join)(folder, 'index') });
        }
        finally {
            (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
        }
    }
    /** A copy keeps what a listing lacks: which files are not checked out, and when each was last seen. */
    copyIndexTo(file) {
        const { top, gitDir } = this.gitFolders;
        (0,external_node_fs_.cpSync)((0,external_node_path_.resolve)(top, process.env['GIT_INDEX_FILE'] || (0,external_node_path_.join)(gitDir, 'index')), file, { preserveTimestamps: true });
    }
    /** Unlike `commitId`, this never makes a partial clone fetch the commit with all its history. */
    async hasCommit(id) {
        return Boolean(await this.attempt(['rev-list', '--missing=allow-any', '--no-walk', id, '--']));
    }
    async currentBranch() {
        return /^refs\/heads\/(.+)/.exec((await this.attempt(['symbolic-ref', '-q', 'HEAD'])) ?? '')?.[1];
    }
    async indexEntries(options) {
        const { entries, unmerged } = (0,output/* parseEntries */.Km)(await this.run(['ls-files', '--stage', '-z'], options));
        if (unmerged.length === 0)
            return entries;
        throw (0,base_error/* environmentError */.me)(`${unmerged[0]} still has a merge conflict.`, 'Resolve it and run "git add", then try again.');
    }
    async treeEntries(revision) {
        return (0,output/* parseEntries */.Km)(await this.run(['ls-tree', '-r', '-z', revision])).entries;
    }
    /** Empty before the first commit. */
    async headEntries() {
        try {
            return await this.treeEntries('HEAD');
        }
        catch (error) {
            if (await this.commitId('HEAD'))
                throw error;
            return new Map();
        }
    }
    /** `against` is what `git diff` takes, such as `['--cached']` or a revision. */
    async changes(against, options) {
        const format = ['-M', '--name-status', '-z', '--no-relative', '--no-ext-diff', '--ignore-submodules=dirty'];
        // Without it, a file that was merely touched counts as changed.
        const config = [['diff.autoRefreshIndex', 'true']];
        return (0,output/* parseChanges */.pS)(await this.run(['diff', ...format, ...against, '--'], { ...options, config }));
    }
    async untracked() {
        return (0,output/* splitRecords */.DQ)(await this.run(['ls-files', '-z', '--others', '--exclude-standard']));
    }
    async ignored(paths) {
        if (paths.length === 0)
            return new Set();
        const input = paths.map((path) => `${path}\0`).join('');
        return new Set((0,output/* splitRecords */.DQ)((await this.attempt(['check-ignore', '-z', '--stdin'], { input })) ?? ''));
    }
    async blobs(ids) {
        if (ids.length === 0)
            return new Map();
        const input = `${ids.join('\n')}\n`;
        return (0,output/* parseBlobs */.IN)(await catFile(this.gitFolders, ['--batch', '--buffer'], { input }));
    }
    async blob(id) {
        return (await this.blobs([id])).get(id) ?? Buffer.alloc(0);
    }
    /** The path decides which of git's filters apply, such as LFS or encryption. */
    async writeBlob(text, path) {
        const options = { input: text, config: [['core.safecrlf', 'false']] };
        return (await this.run(['hash-object', '-w', '--stdin', `--path=${path}`], options)).trim();
    }
    /** The same as `writeEntry` for files that are on disk, in one go. */
    async writeEntriesOf(paths, former) {
        if (paths.length === 0)
            return new Map();
        const quoted = (path) => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"\n`;
        const options = { input: paths.map(quoted).join(''), config: [['core.safecrlf', 'false']] };
        const ids = (await this.run(['hash-object', '-w', '--stdin-paths'], options)).split('\n');
        return new Map(paths.map((path, at) => [path, { mode: modeAfter(former.get(path)), id: ids[at] ?? '' }]));
    }
    /** The entry of a regular file that holds `text`. */
    async writeEntry(text, path, former) {
        return { mode: modeAfter(former), id: await this.writeBlob(text, path) };
    }
    /** Sets entries of an index without looking at the work tree. */
    async updateIndex(entries, options) {
        const input = Array.from(entries, ([path, { mode, id }]) => `${mode} ${id}\t${path}\0`).join('');
        await this.run(['update-index', '--add', '--verbose', '-z', '--index-info'], { ...options, input });
    }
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


/***/ })

};
;