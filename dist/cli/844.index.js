"use strict";
exports.id = 844;
exports.ids = [844];
exports.modules = {

/***/ 5308:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest),
/* harmony export */   d: () => (/* binding */ CacheFolder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _base_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6994);
/* harmony import */ var _sources_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3968);





/** The build replaces this with a hash of the source, so that no build trusts what another one wrote. */
const BUILD = '80b77e58cc25c129';
function digest(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(text).digest('hex');
}
/** A cache that fails only costs time. */
function quietly(work) {
    try {
        return work();
    }
    catch {
        return undefined;
    }
}
/** Files with a checksum, in the git directory. One that is damaged, from another build or unreadable counts as absent. */
class CacheFolder {
    folder;
    constructor(git) {
        this.folder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(git.gitDir, 'schema-ref');
    }
    read(name) {
        const { folder } = this;
        const bytes = quietly(() => (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfPresent */ .Zu)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name)));
        const body = bytes?.subarray(bytes.indexOf('\n') + 1);
        return bytes && body && bytes.toString('utf8', 0, bytes.length - body.length) === headerOf(name, body)
            ? body.toString()
            : undefined;
    }
    /** Written beside its place and renamed, so that of two writers one wins whole. */
    write(name, create) {
        const { folder } = this;
        const body = Buffer.from(create());
        quietly(() => (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_3__/* .writeFiles */ .hV)([{ file: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name), content: Buffer.concat([Buffer.from(headerOf(name, body)), body]) }]));
    }
    /** Removes all but the newest files whose names start with `prefix`. */
    trim(prefix, kept) {
        const { folder } = this;
        quietly(() => {
            const files = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(folder)
                .filter((name) => name.startsWith(prefix))
                .map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name));
            const newestFirst = files.map((file) => ({ file, time: (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(file).mtimeMs })).sort((a, b) => b.time - a.time);
            for (const { file } of newestFirst.slice(kept))
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(file, { force: true });
        });
    }
}
function headerOf(name, body) {
    return `schema-ref ${_base_version_js__WEBPACK_IMPORTED_MODULE_4__/* .VERSION */ .x} ${BUILD} ${name} ${digest(body)}\n`;
}


/***/ }),

/***/ 5844:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  StagedCheck: () => (/* binding */ StagedCheck)
});

// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(1835);
// EXTERNAL MODULE: ./build/js/config/file.js + 1 modules
var file = __webpack_require__(616);
// EXTERNAL MODULE: ./build/js/config/lock.js
var lock = __webpack_require__(1802);
// EXTERNAL MODULE: ./build/js/document/encoding.js
var encoding = __webpack_require__(6113);
// EXTERNAL MODULE: ./build/js/sources/git/output.js
var output = __webpack_require__(3015);
// EXTERNAL MODULE: ./build/js/sources/git/repository.js + 1 modules
var git_repository = __webpack_require__(8282);
// EXTERNAL MODULE: ./build/js/sources/git/snapshot.js
var snapshot = __webpack_require__(7258);
// EXTERNAL MODULE: ./build/js/sources/native-paths.js + 1 modules
var native_paths = __webpack_require__(5675);
// EXTERNAL MODULE: ./build/js/sources/write.js
var write = __webpack_require__(3968);
// EXTERNAL MODULE: ./build/js/workspace/diagnose.js + 6 modules
var diagnose = __webpack_require__(8325);
// EXTERNAL MODULE: ./build/js/workspace/history.js
var workspace_history = __webpack_require__(8368);
// EXTERNAL MODULE: ./build/js/workspace/open.js
var workspace_open = __webpack_require__(6278);
// EXTERNAL MODULE: ./build/js/workspace/project.js + 3 modules
var workspace_project = __webpack_require__(6205);
// EXTERNAL MODULE: ./build/js/workspace/selection.js
var selection = __webpack_require__(9322);
// EXTERNAL MODULE: ./build/js/document/paths.js
var paths = __webpack_require__(2898);
// EXTERNAL MODULE: ./build/js/changes/cache/cache-folder.js
var cache_folder = __webpack_require__(5308);
// EXTERNAL MODULE: ./build/js/dialects/keywords.js
var keywords = __webpack_require__(8754);
// EXTERNAL MODULE: ./build/js/document/value.js
var document_value = __webpack_require__(9691);
;// CONCATENATED MODULE: ./build/js/changes/cache/outline.js
// A document without the values that have no bearing on references, in a form that `JSON.parse` reads back quickly.


/** A check may ask what kind of scalar a target is. */
function standInFor(value) {
    return value === null ? null : typeof value === 'string' ? '' : typeof value === 'boolean' ? true : 0;
}
function pack(value, key, parentKey) {
    if (Array.isArray(value))
        return [1, ...value.map((item) => pack(item, '', key))];
    if ((0,document_value/* isObject */.Gv)(value)) {
        const packed = [0];
        value.forEach((item, name) => packed.push(name, pack(item, name, key)));
        return packed;
    }
    const { mappings, telling } = (0,keywords/* keywords */.R)();
    if (!mappings.has(parentKey) && !telling.has(key) && !(key.startsWith('$') && key !== '$comment'))
        return standInFor(value);
    return value instanceof document_value/* ExactNumber */.fh ? Number(value.text) || 0 : value;
}
function unpack(packed) {
    if (!Array.isArray(packed))
        return packed;
    if (packed[0] === 1)
        return packed.slice(1).map(unpack);
    const object = new Map();
    for (let at = 1; at < packed.length; at += 2)
        object.set(packed[at], unpack(packed[at + 1] ?? null));
    return object;
}
function outlineOf({ format, roots, problems, claims }) {
    return JSON.stringify([format, roots.map((root) => pack(root, '', '')), problems, claims]);
}
function contentFromOutline(outline) {
    const [format, roots, problems, claims] = JSON.parse(outline);
    return { format, roots: roots.map(unpack), problems, claims };
}

;// CONCATENATED MODULE: ./build/js/changes/cache/blob-cache.js
// What each blob contains, so that it is parsed once.




/** New records go to a small file of their own, so that a commit does not rewrite all the others. */
const MOST_RECENT = 200;
/** The same bytes read differently under another extension. */
function keyOf(id, path) {
    return id + (0,paths/* extensionOf */.je)(path);
}
function limitsKey({ fileSize, nesting, aliasGrowth }) {
    return [fileSize, nesting, aliasGrowth].join();
}
/** Keys and records take turns, divided by a character that neither can hold. */
function parseRecords(text = '') {
    const fields = text.split('\0');
    const records = new Map();
    for (let at = 1; at < fields.length; at += 2)
        records.set(fields[at - 1] ?? '', fields[at] ?? '');
    return records;
}
/** A record is a digit for the blob's mentions, followed by its outline if it was parsed. */
class BlobCache {
    folder;
    limits;
    name;
    settled = (0,collections/* once */.Oo)(() => parseRecords(this.folder?.read(this.name)));
    recent = (0,collections/* once */.Oo)(() => parseRecords(this.folder?.read(`${this.name}-recent`)));
    isDirty = false;
    constructor(folder, root, limits) {
        this.folder = folder;
        this.limits = limits;
        this.name = `blobs-${(0,cache_folder/* digest */.b)(root + limitsKey(limits)).slice(0, 12)}`;
    }
    /** Outlines depend on the limits under which they were parsed. */
    fits(limits) {
        return limitsKey(limits) === limitsKey(this.limits);
    }
    record(id, path) {
        const key = keyOf(id, path);
        return this.recent().get(key) ?? this.settled().get(key);
    }
    mentions(id, path) {
        const record = this.record(id, path);
        return record === undefined ? undefined : Number(record[0]);
    }
    content(id, path) {
        const outline = this.record(id, path)?.slice(1);
        return outline ? contentFromOutline(outline) : undefined;
    }
    keep(id, path, mentions, content) {
        this.recent().set(keyOf(id, path), `${mentions}${content ? outlineOf(content) : ''}`);
        this.isDirty = true;
    }
    /** Blobs that `isLive` rejects are dropped now and then, which bounds the cache by the size of the repository. */
    save(isLive) {
        if (!this.isDirty)
            return;
        const recent = this.recent();
        if (recent.size > MOST_RECENT) {
            const settled = this.settled();
            for (const [key, record] of recent)
                settled.set(key, record);
            this.folder?.write(this.name, () => [...settled]
                .filter(([key]) => isLive(key.replace(/\..*/s, '')))
                .flat()
                .join('\0'));
            recent.clear();
        }
        this.folder?.write(`${this.name}-recent`, () => [...recent].flat().join('\0'));
        this.isDirty = false;
    }
}

// EXTERNAL MODULE: ./build/js/dialects/index.js + 3 modules
var js_dialects = __webpack_require__(1871);
// EXTERNAL MODULE: ./build/js/document/content.js + 5 modules
var content = __webpack_require__(6882);
// EXTERNAL MODULE: ./build/js/workspace/mentions.js
var mentions = __webpack_require__(185);
// EXTERNAL MODULE: ./build/js/workspace/output-sources.js
var output_sources = __webpack_require__(4632);
// EXTERNAL MODULE: ./build/js/changes/finding-keys.js
var finding_keys = __webpack_require__(770);
// EXTERNAL MODULE: ./build/js/resolve/file-graph.js
var file_graph = __webpack_require__(7738);
// EXTERNAL MODULE: ./build/js/resolve/reference.js
var resolve_reference = __webpack_require__(5244);
// EXTERNAL MODULE: ./build/js/resolve/resolver.js
var resolver = __webpack_require__(7223);
// EXTERNAL MODULE: ./build/js/resolve/traversal.js
var traversal = __webpack_require__(6423);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __webpack_require__(764);
;// CONCATENATED MODULE: ./build/js/changes/cache/dependencies.js
// The file graph of a check, in enough detail to tell how far a change reaches.






/** An edge's label: all that decides how the target is read, so that a change of it can be seen. */
function wayOf(reference, pass) {
    const next = (0,traversal/* continuationOf */.z)(reference);
    if (!next)
        return reference.kind === 'example' ? 'example' : reference.outcome.status;
    const { type, resource } = next;
    const isVague = reference.holder.type.kind === 'unknown';
    return `${pass}${Number(isVague)} ${resource.index.dialect.name} ${type.dialect.name} ${type.serial} ${(0,typed_node/* documentOf */.lM)(next).number}${(0,typed_node/* pointerOf */.rq)(next)}`;
}
/** `earlier`, with what the analysis says about `files` in place of what it said. */
function dependenciesOf(analysis, files, earlier) {
    const fileGraph = new file_graph/* FileGraph */.T(earlier?.files).copy();
    const counts = [...(earlier?.counts ?? [])];
    const { references, referencesPerPass, files: read } = analysis.graph();
    for (const path of files) {
        fileGraph.clear(path);
        counts[fileGraph.numberOf(path)] = read.has(path) ? 0 : null;
    }
    for (const { holder } of (0,resolve_reference/* distinctReferences */.Dc)(references)) {
        const file = fileGraph.numberOf((0,typed_node/* documentOf */.lM)(holder).path);
        counts[file] = (counts[file] ?? 0) + 1;
    }
    const apiFiles = apiFilesOf(analysis);
    const [declared = 0, guessed = 0] = referencesPerPass;
    references.forEach((reference, at) => {
        const consulted = reference.kind === 'mapping' && (0,resolver/* isSchemaName */.NS)((0,resolve_reference/* textOf */.b6)(reference)) ? apiFiles : [];
        [...(0,file_graph/* filesBehind */.o)(reference), ...consulted].forEach((path, rank) => {
            const way = rank === 0 ? wayOf(reference, Number(at >= declared) + Number(at >= declared + guessed)) : 'consulted';
            fileGraph.add((0,typed_node/* documentOf */.lM)(reference.holder).path, path, way);
        });
    });
    const unread = [
        ...(earlier?.unread ?? []).filter((path) => !files.has(path)),
        ...analysis.unreadFiles().filter((path) => files.has(path)),
    ];
    return { files: fileGraph.data, counts, unread };
}
function apiFilesOf({ resolver }) {
    return resolver.apiRoots().map((root) => (0,typed_node/* documentOf */.lM)(root).path);
}
function countsOf({ counts, unread }) {
    const read = counts.filter((count) => count !== null);
    return { files: read.length, refs: read.reduce((sum, count) => sum + count, 0), unread: unread.length };
}
/** The files that `after`, which was made from `before`, reads in other ways. */
function readDifferently(before, after) {
    const { paths, labels } = after.data;
    const [old, now] = [before, after].map((graph) => {
        const pairs = new Set();
        graph.forEachEdge((_, to, way) => pairs.add(to * labels.length + way));
        return pairs;
    });
    const differing = [...[...old].filter((pair) => !now.has(pair)), ...[...now].filter((pair) => !old.has(pair))];
    return differing.map((pair) => paths[Math.floor(pair / labels.length)] ?? '');
}

;// CONCATENATED MODULE: ./build/js/changes/cache/cached-check.js
// What is kept of a check of the index. The state that one commit leaves is the baseline of the next.









/** Whether this entry decides where other paths lead. */
function steersPaths(path, mode) {
    return mode === output/* LINK_MODE */.BG || mode === output/* SUBMODULE_MODE */.Fe || path.endsWith('.gitignore');
}
/** Names a state by its JSON and YAML files, its links and the settings. */
function stateOf(entries, settingsKey) {
    const listing = [settingsKey];
    entries.forEach(({ mode, id }, path) => {
        if ((0,content/* mayBeData */.pV)(path) || steersPaths(path, mode))
            listing.push(mode, id, path);
    });
    return (0,cache_folder/* digest */.b)(listing.join('\0'));
}
function probe(path, located, source) {
    return 'path' in located
        ? [path, `${located.status} ${located.path}`, source.blobId(located.path) ?? null]
        : [path, located.status, null];
}
/** Whether each path still leads where it led, and with `sameContent` to the same blob. */
function probesHold({ probes }, source, { settings }, sameContent) {
    return probes.every(([path, answer, blob]) => {
        const now = probe(path, source.locate(path, settings.mayRead), source);
        return now[1] === answer && (!sameContent || now[2] === blob);
    });
}
/** `earlier` are paths to probe again. */
function probesOf({ store }, source, earlier = []) {
    const probes = [];
    for (const [path] of earlier)
        store.locate(path);
    store.inputs().located.forEach((located, path) => {
        if (located.status !== 'file' || located.path !== path || !(0,content/* formatOf */.be)(path))
            probes.push(probe(path, located, source));
    });
    return probes;
}
/** All that other files can find in this one without naming it: its ids, and the names that it adds to a whole. */
function claimsOf(project, path, usesBareIds) {
    return idsOf(project, path, usesBareIds) + mergedNamesOf(project, path);
}
function mergedNamesOf({ settings, resolver: { registry } }, path) {
    const at = settings.wholes.includes(path) ? [] : settings.membershipOf(path)?.at;
    if (!at)
        return '';
    // Names lie at most this deep in a whole, as in `components/schemas/Name`.
    const depth = Math.max(3 - at.length, 1);
    const namesIn = (value, levels) => levels > 0 && (0,document_value/* isObject */.Gv)(value)
        ? Array.from(value, ([key, item]) => [key, namesIn(item, levels - 1)])
        : Array.isArray(value) && value.length;
    return JSON.stringify(registry
        .documentsOf(path)
        .map((document) => [registry.declaredDialect(document)?.name, namesIn(document.root, depth)]));
}
function idsOf({ store, resolver: { registry } }, path, usesBareIds) {
    if ((store.mentionsOf(path) & (mentions/* MENTIONS_ID */.mR | (usesBareIds ? mentions/* MENTIONS_BARE_ID */.xu : 0))) === 0)
        return '';
    const dialects = [registry.defaultDialect(), (0,js_dialects/* dialect */.tI)('2020-12'), ...(usesBareIds ? [(0,js_dialects/* dialect */.tI)('draft-04')] : [])];
    const indexes = registry
        .documentsOf(path)
        .flatMap((document) => dialects.map((each) => registry.indexFor(document, each)));
    const ids = indexes.map(({ resources }) => resources.flatMap((resource) => [...resource.ids, resource.writtenUri ?? '']).join(' '));
    return [...store.content(path).claims, ...ids].join('\n').trim();
}
/** Whether blob ids vouch for all that has been read: none of it came from disk, or could come from there next time. */
function isReproducible({ store }, source) {
    for (const located of store.inputs().located.values())
        if (located.status === 'file' && source.blobId(located.path) === undefined)
            return false;
    return store.discovery().targetFolders.every((folder) => source.holdsWhole(folder));
}
function cachedCheckOf(project, source) {
    const { store, resolver } = project;
    const findingKeys = (0,finding_keys/* findingKeysIn */.zP)(project);
    const dependencies = dependenciesOf(project, project.graph().files);
    const sources = (0,output_sources/* outputSources */.E)(project).data;
    // Asked for last, so that it covers all of the above.
    const { compared, usesBareIds } = store.inputs();
    if (!isReproducible(project, source))
        return undefined;
    return {
        findingKeys,
        dependencies,
        outputSources: sources,
        claims: (project.settings.wholes.length > 0 ? store.knownFiles() : store.filesWithIds(usesBareIds))
            .map((path) => [path, claimsOf(project, path, usesBareIds)])
            .filter(([, claims]) => claims !== ''),
        probes: probesOf(project, source),
        compared,
        outputs: store.discovery().outputs.map(({ to }) => to),
        apiFiles: apiFilesOf(project),
        metaSchemaFiles: resolver.registry.metaSchemaFiles(),
        usesBareIds,
    };
}

;// CONCATENATED MODULE: ./build/js/changes/cache/advance.js
// Works out the check after a change from the check before it, reading only the files that the change reaches.





/** Each round reads its slice anew, so past this many a whole check is quicker. */
const MOST_ROUNDS = 4;
function sameLists(a, b) {
    return a.join('\0') === b.join('\0');
}
/** Whether the change leaves alone all that every file depends on. */
function isLocal(before, touched, project, source) {
    const { store, settings } = project;
    if (settings.rules.isOnAnywhere('unused-definition') || !probesHold(before, source, project, false))
        return false;
    const { outputs, candidates, targets } = store.discovery();
    const claims = new Map(before.claims);
    const isIndexed = (path) => candidates.includes(path) || targets.includes(path);
    const keepsIds = (path) => (isIndexed(path) ? claimsOf(project, path, before.usesBareIds) : '') === (claims.get(path) ?? '');
    return (sameLists(outputs.map(({ to }) => to), before.outputs) && touched.every((path) => !before.metaSchemaFiles.includes(path) && keepsIds(path)));
}
/**
 * A file's findings depend on its own content, on what its references find, and on the ways in which others refer to
 * it. So the touched files are checked together with all their referrers; a file that is then referred to in other
 * ways than before joins them, until none is left. `undefined` when only a whole check will do.
 */
function advance(before, touched, project, source) {
    if (!isLocal(before, touched, project, source))
        return undefined;
    const earlier = new file_graph/* FileGraph */.T(before.dependencies.files);
    let files = earlier.dependents(touched);
    for (let round = 0; round < MOST_ROUNDS; round++) {
        const slice = { files, apiFiles: before.apiFiles.filter((path) => !touched.includes(path)) };
        const part = project.sliced(slice);
        const dependencies = dependenciesOf(part, files, before.dependencies);
        const graph = new file_graph/* FileGraph */.T(dependencies.files);
        const spread = readDifferently(earlier, graph).filter((path) => !slice.files.has(path));
        if (spread.length > 0) {
            files = graph.dependents([...files, ...spread]);
            continue;
        }
        const findingKeys = (0,finding_keys/* findingKeysIn */.zP)(part).filter(([, file]) => slice.files.has(file));
        const formerSources = new file_graph/* FileGraph */.T(before.outputSources);
        const sources = touched.some((path) => formerSources.has(path)) ? (0,output_sources/* outputSources */.E)(project) : formerSources;
        const { compared, usesBareIds } = project.store.inputs();
        const isAsBefore = sameLists(apiFilesOf(part), before.apiFiles) && (before.usesBareIds || !usesBareIds);
        if (!isAsBefore || !isReproducible(project, source))
            return undefined;
        return {
            ...before,
            findingKeys: [...before.findingKeys.filter(([, file]) => !slice.files.has(file)), ...findingKeys],
            dependencies,
            outputSources: sources.data,
            probes: probesOf(project, source, before.probes),
            compared: [...new Set([...before.compared, ...compared])],
            metaSchemaFiles: [...new Set([...before.metaSchemaFiles, ...part.resolver.registry.metaSchemaFiles()])],
        };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/js/changes/cache/staged-cache.js
// What a staged check keeps between commits, and the shortcut that this allows.








/** Enough for a few branches, and for several configs in one repository. */
const CHECKS_KEPT = 12;
/** Past this many changed files, following each of them takes longer than a whole check. */
const MOST_CHANGES_FOLLOWED = 300;
/** Git's order. */
function compareBytes(a, b) {
    return /^[ -~]*$/.test(a + b) ? (0,collections/* compareText */.n6)(a, b) : Buffer.compare(Buffer.from(a), Buffer.from(b));
}
function dependenceOf({ dependencies, outputSources, compared }) {
    const read = (0,collections/* once */.Oo)(() => new Set([...dependencies.files.paths, ...outputSources.paths, ...compared]));
    return (path) => read().has(path);
}
class StagedCache {
    folder;
    blobs;
    current;
    source;
    settingsKey;
    names = new Map();
    constructor(
    /** Unset when the cache is switched off. */
    folder, blobs, 
    /** The index. */
    current, source, 
    /** Tells this run's settings from others. */
    settingsKey) {
        this.folder = folder;
        this.blobs = blobs;
        this.current = current;
        this.source = source;
        this.settingsKey = settingsKey;
    }
    /** The check of a state that has the index's settings. */
    saved(entries) {
        const text = this.folder?.read(this.nameOf(entries));
        const cached = text === undefined ? undefined : JSON.parse(text);
        return cached && probesHold(cached, this.source.showing(entries), this.current, true) ? cached : undefined;
    }
    save(entries, create) {
        const cached = this.folder && create();
        if (!cached)
            return;
        this.folder?.write(this.nameOf(entries), () => JSON.stringify(cached));
        this.folder?.trim('verdict-', CHECKS_KEPT);
    }
    /** The index's check also holds once these outputs are staged, unless something refers to one. */
    carryOver(outputs, paths) {
        const cached = this.saved(this.source.files);
        if (cached && !paths.some(dependenceOf(cached)))
            this.save(new Map([...this.source.files, ...outputs].sort(([a], [b]) => compareBytes(a, b))), () => cached);
    }
    /** Reads, in one batch, the blobs that the cache does not know. */
    async preload({ store, source }) {
        const { candidates, targets } = store.discovery();
        const isUnknown = (path) => this.blobs.record(source.blobId(path) ?? '', path) === undefined;
        await source.preload([...candidates, ...targets].filter(isUnknown));
    }
    /** The check of the index, worked out from that of `head`. `paths` are those that differ, from the root. */
    async advanced(before, head, paths) {
        const { current, source } = this;
        const isRead = dependenceOf(before);
        const touched = [...paths].filter((path) => (0,content/* mayBeData */.pV)(path) || isRead(path));
        if (touched.length === 0)
            return probesHold(before, source, current, true) ? before : undefined;
        if (touched.length > MOST_CHANGES_FOLLOWED || before.compared.some((path) => paths.has(path)))
            return undefined;
        await source.preload(touched);
        const earlier = source.showing(head);
        const hasSameOutline = (path) => {
            const old = this.blobs.record(earlier.blobId(path) ?? '', path) ?? '';
            if (old.length < 2 || !(0,content/* formatOf */.be)(path) || source.blobId(path) === undefined)
                return false;
            current.store.content(path);
            return old === this.blobs.record(source.blobId(path) ?? '', path);
        };
        const isSame = touched.every(hasSameOutline) && probesHold(before, source, current, true);
        if (!isSame)
            await this.preload(current);
        const after = isSame ? before : advance(before, touched, current, source);
        this.save(source.files, () => after);
        return after;
    }
    nameOf(entries) {
        return (0,collections/* remember */.kY)(this.names, entries, () => `verdict-${stateOf(entries, this.settingsKey)}`);
    }
}

// EXTERNAL MODULE: ./build/js/changes/cause.js
var cause = __webpack_require__(7399);
// EXTERNAL MODULE: ./build/js/changes/comparison.js
var comparison = __webpack_require__(3387);
// EXTERNAL MODULE: ./build/js/changes/snapshots.js
var changes_snapshots = __webpack_require__(4509);
// EXTERNAL MODULE: ./build/js/changes/staging.js
var changes_staging = __webpack_require__(5609);
// EXTERNAL MODULE: ./build/js/sources/disk.js + 1 modules
var disk = __webpack_require__(1341);
;// CONCATENATED MODULE: ./build/js/changes/unstaged.js
// Recognises references that dangle only because something has not been staged yet.




/** The findings stay those of the index. The work tree is consulted only for the advice. */
function withStagingAdvice(findings, project) {
    const { root, git, settings } = project;
    const workTree = (0,collections/* once */.Oo)(() => workspace_project/* Project */.M.open(new disk/* DiskSource */.pU(root, git), settings, git));
    return findings.map((finding) => {
        const { reference, code, cause } = finding;
        if (!reference || !code.startsWith('unresolved-') || cause?.change === 'renamed')
            return finding;
        const outcome = workTree().resolver.resolve(reference);
        if (outcome.status !== 'found')
            return finding;
        const path = project.fromTop((0,typed_node/* documentOf */.lM)(outcome.target).path);
        const quoted = /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
        return { ...finding, hint: `Run: git add ${quoted}`, isExplained: true };
    });
}

;// CONCATENATED MODULE: ./build/js/changes/staged.js
// Compares the index with HEAD, reading nothing from the work tree that git holds.

























function projectOf({ source, settings }, { gitFolders }, blobs, { onProgress }) {
    return workspace_project/* Project */.M.open(source, settings, gitFolders, {
        outlines: blobs.fits(settings.limits) ? blobs : undefined,
        onProgress,
    });
}
class StagedCheck {
    repository;
    staging;
    options;
    snapshots;
    projectRoot;
    comparison;
    source;
    blobs;
    cache;
    static async open(options) {
        const repository = git_repository/* Repository */.L.open((0,write/* realPath */.Ye)(options.cwd), 'Checking what is staged');
        const staging = await (0,changes_staging/* readStaging */.M)(repository);
        const snapshots = new changes_snapshots/* Snapshots */.q(repository, options);
        const opened = snapshots.open(staging.index);
        const { root, cwd, file } = opened.projectRoot;
        const folder = options.cache ? new cache_folder/* CacheFolder */.d(repository.gitFolders) : undefined;
        const blobs = new BlobCache(folder, root, opened.settings.limits);
        const current = projectOf(opened, repository, blobs, options);
        const settingsKey = JSON.stringify([root, cwd, file?.config, options.config, options.given]);
        const cache = new StagedCache(folder, blobs, current, opened.source, settingsKey);
        return new StagedCheck(repository, staging, options, snapshots, { ...opened, current, blobs, cache });
    }
    constructor(repository, staging, options, snapshots, index) {
        this.repository = repository;
        this.staging = staging;
        this.options = options;
        this.snapshots = snapshots;
        ({ projectRoot: this.projectRoot, source: this.source, blobs: this.blobs, cache: this.cache } = index);
        const [head, ...others] = staging.parents;
        this.comparison = {
            current: index.current,
            baselines: [this.baselineOf(head), ...others.map((each) => this.baselineOf(each))],
        };
    }
    headCheck = (0,collections/* once */.Oo)(() => this.savedCheck(this.staging.parents[0]));
    shortcut = (0,collections/* once */.Oo)(async () => {
        const { index, parents } = this.staging;
        const [head] = parents;
        const steers = head.changes.some(({ path, from = path }) => steersPaths(path, index.get(path)?.mode) || steersPaths(from, head.entries.get(from)?.mode));
        const before = parents.length === 1 && !steers ? this.headCheck() : undefined;
        const after = before && (await this.cache.advanced(before, head.entries, (0,output/* touchedPaths */.Pq)(this.comparison.baselines[0].changes)));
        return before && after && { before, after };
    });
    async check() {
        const { current } = this.comparison;
        const paths = (this.options.subjects ?? []).map((subject) => (0,workspace_open/* pathFromRoot */._f)(this.projectRoot, subject));
        const shortcut = paths.length === 0 ? await this.shortcut() : undefined;
        // Whatever there is to report takes the whole project, for its cause and its suggestion.
        if (shortcut && this.isClean(shortcut.before, shortcut.after)) {
            (0,selection/* requireIncludeMatches */.Hn)(current);
            return (0,diagnose/* reportOf */.E)([], countsOf(shortcut.after.dependencies));
        }
        await this.cache.preload(current);
        if (!shortcut)
            this.cache.save(this.staging.index, () => cachedCheckOf(current, this.source));
        const findings = await (0,comparison/* findingsOfChange */.Qu)(this.comparison, { onlyNew: this.options.onlyNew, paths });
        return (0,comparison/* reportOfChange */.Y6)(this.comparison, withStagingAdvice(findings, current));
    }
    /** The config and the lock, where the work tree has another version than the one that was used. */
    unstagedSettings() {
        const { root, settings, store, source } = this.comparison.current;
        const paths = [...file/* OWN_CONFIG_NAMES */.nH, `${(0,lock/* vendorFolder */.N9)(settings.config, settings.complain)}/${lock/* LOCK_NAME */.Sy}`];
        return paths.filter((path) => {
            const onDisk = (0,write/* readIfPresent */.Zu)((0,native_paths/* toNative */.t$)(root, path));
            const staged = store.locate(path).status === 'file' ? source.read(path, Infinity) : '';
            return onDisk !== undefined && (0,encoding/* textWithLf */.YJ)(onDisk) !== (0,encoding/* textWithLf */.YJ)(staged ?? '');
        });
    }
    /** Lets the next commit start from this check, although the hook has added to the index. */
    noteStagedOutputs(entries, paths) {
        this.cache.carryOver(entries, paths);
    }
    saveCache() {
        const { index, parents } = this.staging;
        const live = (0,collections/* once */.Oo)(() => new Set([...index.values(), ...parents[0].entries.values()].map(({ id }) => id)));
        this.blobs.save((id) => live().has(id));
    }
    isClean(before, after) {
        const [{ changes }] = this.comparison.baselines;
        const changed = new Set((0,comparison/* sparesOld */.Mu)(this.comparison.current, this.options) ? [] : changes.map(({ path }) => path));
        return (!after.findingKeys.some(([, file]) => changed.has(file)) &&
            (0,finding_keys/* newFindingKeys */.UQ)(after.findingKeys, before.findingKeys, changes).length === 0);
    }
    baselineOf(parent) {
        const project = (0,collections/* once */.Oo)(async () => {
            const earlier = this.snapshots.openEarlier(parent.entries, this.projectRoot);
            const loaded = projectOf(earlier, this.repository, this.blobs, this.options);
            await this.cache.preload(loaded);
            if (this.keepsSettings(parent) && !knownFindingKeys())
                this.cache.save(parent.entries, () => cachedCheckOf(loaded, earlier.source));
            return loaded;
        });
        const knownFindingKeys = (0,collections/* once */.Oo)(() => (parent === this.staging.parents[0] ? this.headCheck() : this.savedCheck(parent))?.findingKeys);
        return { changes: this.changesOf(parent), project, knownFindingKeys };
    }
    savedCheck(parent) {
        return this.keepsSettings(parent) ? this.cache.saved(parent.entries) : undefined;
    }
    changesOf({ changes }) {
        return (0,workspace_history/* changesFromRoot */.i)(changes, this.repository.gitFolders, this.projectRoot.root);
    }
    keepsSettings(parent) {
        return ![...(0,output/* touchedPaths */.Pq)(this.changesOf(parent))].some((path) => (0,cause/* isSettingsFile */.T)(path, this.comparison.current));
    }
}


/***/ }),

/***/ 5609:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ readStaging)
/* harmony export */ });
const EMPTY_BLOBS = /^(?:e69de29bb2d1d6434b8b29ae775ad8c2e48c5391|473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813)$/;
function differences(before, after) {
    const changes = [];
    let kept = 0;
    after.forEach(({ id, mode }, path) => {
        const old = before.get(path);
        if (old)
            kept++;
        if (old?.id !== id || old.mode.slice(0, 3) !== mode.slice(0, 3))
            changes.push({ status: old ? 'modified' : 'added', path });
    });
    if (kept < before.size)
        for (const path of before.keys())
            if (!after.has(path))
                changes.push({ status: 'deleted', path });
    return changes;
}
/** Git is asked only for what the listings cannot tell: renames, and files added with `git add -N`, which leave `index`. */
async function stagedChanges(repository, before, index, against) {
    const changes = differences(before, index);
    const added = changes.filter(({ status }) => status === 'added');
    const empty = added.filter(({ path }) => EMPTY_BLOBS.test(index.get(path)?.id ?? ''));
    if (empty.length === 0 && (added.length === 0 || changes.every(({ status }) => status !== 'deleted')))
        return changes;
    const told = await repository.changes(['--cached', ...against]);
    const staged = new Set(told.map(({ path }) => path));
    for (const { path } of empty)
        if (!staged.has(path))
            index.delete(path);
    return told;
}
async function readStaging(repository) {
    const [index, head] = await Promise.all([repository.indexEntries(), repository.headEntries()]);
    const parents = [{ entries: head, changes: await stagedChanges(repository, head, index, []) }];
    for (const commit of repository.mergeHeads()) {
        const entries = await repository.treeEntries(commit);
        parents.push({ entries, changes: await stagedChanges(repository, entries, index, [commit]) });
    }
    return { index, parents };
}


/***/ }),

/***/ 3212:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sq: () => (/* binding */ nodeOfEntry),
/* harmony export */   g1: () => (/* binding */ unresolvedError),
/* harmony export */   xJ: () => (/* binding */ detachedNode)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7092);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5702);
/* harmony import */ var _check_analyze_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2604);
/* harmony import */ var _check_dangling_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5725);
/* harmony import */ var _check_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3832);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9691);
/* harmony import */ var _resolve_document_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3317);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(764);
/* harmony import */ var _diagnose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8325);









/** A node that is in no file, from which to resolve a reference that the user gave. */
function detachedNode({ registry }, base, dialect = registry.defaultDialect(), root = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_7__/* .objectOf */ .Xy)()) {
    const document = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_5__/* .createDocument */ .ui)('', 0, root, [...new Set([base, registry.store.rootUri])]);
    const options = { dialect, declared: false, rootType: dialect.schema, dataKeywords: new Set() };
    const index = (0,_resolve_document_index_js__WEBPACK_IMPORTED_MODULE_4__/* .indexDocument */ .U)(document, { ...options, dialectOfMetaSchema: () => undefined });
    index.byUri.clear();
    index.root.resource.bases = [base];
    return index.root;
}
/** The error for a reference that the user gave, and so has no line of its own. */
function unresolvedError(project, resolver, reference) {
    const diagnoser = new _diagnose_js__WEBPACK_IMPORTED_MODULE_6__/* .Diagnoser */ .l(project, { resolver });
    const { outcome } = reference.outcome.status === 'blocked' ? reference.outcome.by : reference;
    if (outcome.status === 'unreadable')
        return unreadableError(project, resolver, outcome.path);
    const ref = typeof reference.text === 'string' ? reference.text : '';
    if (outcome.status !== 'failed') {
        return (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .shorten */ .ml)(ref)} is external, so it is not read.`, 'Remove its prefix from "external".');
    }
    const finding = (0,_check_dangling_js__WEBPACK_IMPORTED_MODULE_2__/* .danglingFinding */ .M)(reference, outcome, resolver.registry);
    const { hint, uri, base, suggestion } = diagnoser.diagnoseOne((0,_check_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .asError */ .zR)(finding)) ?? {};
    return new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .SchemaRefError */ .X2(outcome.code, finding.message, {
        hint: suggestion ? `Did you mean "${suggestion}"?` : hint,
        ref,
        uri,
        base,
        tried: finding.tried,
    });
}
function unreadableError(project, resolver, path) {
    const findings = (0,_check_analyze_js__WEBPACK_IMPORTED_MODULE_1__/* .syntaxFindings */ .IP)(path, resolver.registry).map(_check_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .asError */ .zR);
    return (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .errorFromDiagnostics */ .Bz)(new _diagnose_js__WEBPACK_IMPORTED_MODULE_6__/* .Diagnoser */ .l(project, { resolver }).diagnose(findings));
}
function rootOfFile(project, resolver, path) {
    const located = project.store.locate(path);
    if (located.status === 'outside')
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`${path} is outside the root.`, 'Run the command in its project, or pass --resolve with its folder.');
    if (located.status === 'folder')
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`${path || '.'} is not a file.`, 'Name the schema or API document to start from.');
    if (located.status === 'unstaged')
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`${path} is not staged.`, `Run: git add ${path}`);
    if (located.status !== 'file')
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`${path} does not exist.`, located.status === 'case' ? `Did you mean ${located.path}?` : 'Correct the path.');
    const [document] = resolver.registry.documentsOf(located.path);
    if (!document)
        throw unreadableError(project, resolver, located.path);
    return resolver.registry.indexFor(document).root;
}
function nodeOfEntry(project, resolver, entry) {
    const holder = 'path' in entry ? rootOfFile(project, resolver, entry.path) : detachedNode(resolver, project.settings.rootUri);
    let node = holder;
    if ('uri' in entry || entry.fragment !== '') {
        const text = `${'uri' in entry ? entry.uri : ''}#${entry.fragment}`.replace(/#$/, '');
        // An unknown referrer leaves the target the type that its own document gives it.
        const reference = resolver.resolved({
            holder: { ...holder, type: holder.type.dialect.unknown },
            key: '$ref',
            kind: 'ref',
            text,
        });
        if (reference.outcome.status !== 'found')
            throw unresolvedError(project, resolver, reference);
        node = reference.outcome.target;
    }
    const isVague = node.type.kind === 'unknown' || (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_5__/* .isData */ .$V)(node.type);
    return isVague ? (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_5__/* .withType */ .DP)(node, node.type.dialect.schema) : node;
}


/***/ }),

/***/ 4632:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ outputSources)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7092);
/* harmony import */ var _resolve_file_graph_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7738);
/* harmony import */ var _resolve_traversal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6423);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(764);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3212);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6205);
// Which files can change the bytes of an output.






function startsOf(project, { entry, fragment }) {
    try {
        return [(0,_entry_js__WEBPACK_IMPORTED_MODULE_4__/* .nodeOfEntry */ .Sq)(project, project.resolver, { path: entry, fragment })];
    }
    catch (error) {
        // The build reports this, once a change reaches the entry's file.
        if (error instanceof _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .SchemaRefError */ .X2)
            return [];
        throw error;
    }
}
/**
 * The files that the entries reach, read as a build reads them: whether or not they are checked, and each document
 * whole, as a compound bundle embeds it.
 */
function outputSources(project) {
    const graph = new _resolve_file_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .FileGraph */ .T();
    const starts = project.store.discovery().outputs.flatMap((output) => {
        const nodes = startsOf(project, output);
        graph.clear(output.entry);
        return nodes.map((node) => ({ entry: output.entry, node }));
    });
    for (const { entry, node } of starts)
        graph.add(entry, (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .documentOf */ .lM)(node).path);
    const nodes = starts.map(({ node }) => node);
    const onReference = (reference) => graph.addReference(reference);
    const { registry } = project.resolver;
    const merged = new Set();
    const follows = (target) => {
        const whole = registry.wholeNamed((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .documentOf */ .lM)(target).path);
        if (!whole || merged.has(whole))
            return true;
        merged.add(whole);
        for (const part of whole.parts) {
            graph.add(whole.name, part.path);
            traversal.add(registry.indexFor(part, target.type.dialect).root);
        }
        if (whole.unreadable !== undefined)
            graph.add(whole.name, whole.unreadable);
        return true;
    };
    const traversal = new _resolve_traversal_js__WEBPACK_IMPORTED_MODULE_2__/* .Traversal */ .x(project.resolver.forEntries(nodes), { wholeDocuments: true, onReference, follows });
    traversal.run(nodes);
    return graph;
}


/***/ })

};
;