"use strict";
exports.id = 994;
exports.ids = [994];
exports.modules = {

/***/ 3055:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest),
/* harmony export */   d: () => (/* binding */ CacheFolder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _sources_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3968);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3840);





/** The build replaces this with a hash of the source, so that no build trusts what another one wrote. */
const BUILD = '7f6a913119805ce3';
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
    /** Without `git`, nothing is read or written. */
    constructor(git) {
        this.folder = git && (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(git.gitDir, 'schema-ref');
    }
    read(name) {
        const { folder } = this;
        const bytes = folder === undefined ? undefined : quietly(() => (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfPresent */ .Zu)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name)));
        const body = bytes?.subarray(bytes.indexOf('\n') + 1);
        return bytes && body && bytes.toString('utf8', 0, bytes.length - body.length) === headerOf(name, body)
            ? body.toString()
            : undefined;
    }
    /** Written beside its place and renamed, so that of two writers one wins whole. */
    write(name, create) {
        const { folder } = this;
        if (folder === undefined)
            return;
        const body = Buffer.from(create());
        quietly(() => (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_3__/* .writeFiles */ .hV)([{ file: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name), content: Buffer.concat([Buffer.from(headerOf(name, body)), body]) }]));
    }
    /** Removes all but the newest files whose names start with `prefix`. */
    trim(prefix, kept) {
        const { folder } = this;
        if (folder === undefined)
            return;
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
    return `schema-ref ${_version_js__WEBPACK_IMPORTED_MODULE_4__/* .VERSION */ .x} ${BUILD} ${name} ${digest(body)}\n`;
}


/***/ }),

/***/ 4665:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ Dependencies)
/* harmony export */ });
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5299);
/* harmony import */ var _resolve_graph_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8845);
/* harmony import */ var _resolve_place_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3962);
/* harmony import */ var _resolve_resolver_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7223);
/* harmony import */ var _resolve_site_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1434);
// How the files of a workspace depend on each other, in enough detail to tell how far a change reaches.





/** All that the walk of a target takes from the reference that leads there. */
function wayOf(site, pass) {
    const next = (0,_resolve_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .continuationOf */ .zG)(site);
    if (!next)
        return site.kind === 'example' ? 'example' : site.outcome.status;
    const { type, resource } = next;
    const isVague = site.holder.type.kind === 'unknown';
    return `${pass}${Number(isVague)} ${resource.view.dialect.name} ${type.dialect.name} ${type.serial} ${(0,_resolve_place_js__WEBPACK_IMPORTED_MODULE_1__/* .documentOf */ .lM)(next).index}${(0,_resolve_place_js__WEBPACK_IMPORTED_MODULE_1__/* .pointerOf */ .rq)(next)}`;
}
function numbering(names) {
    const numbers = new Map();
    names.forEach((name, at) => numbers.set(name, at));
    return (name) => (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(numbers, name, () => names.push(name) - 1);
}
class Dependencies {
    stored;
    numberOfPath;
    numberOfWay;
    constructor(stored = { paths: [], ways: [], records: [] }) {
        this.stored = stored;
        this.numberOfPath = numbering(stored.paths);
        this.numberOfWay = numbering(stored.ways);
    }
    copy() {
        const { paths, ways, records } = this.stored;
        return new Dependencies({ paths: [...paths], ways: [...ways], records: [...records] });
    }
    /** Takes over what the analysis says about `files`. */
    update(analysis, files) {
        const { records } = this.stored;
        const graph = analysis.graph();
        const apiFiles = analysis.resolver.apiRoots.map((root) => (0,_resolve_place_js__WEBPACK_IMPORTED_MODULE_1__/* .documentOf */ .lM)(root).path);
        for (const path of files)
            records[this.numberOfPath(path)] = [Number(graph.files.has(path)), 0];
        const counted = new Set((0,_resolve_site_js__WEBPACK_IMPORTED_MODULE_3__/* .distinctSites */ .nW)(graph.sites));
        const [declared = 0, guessed = 0] = graph.sitesPerPass;
        graph.sites.forEach((site, at) => {
            const record = (records[this.numberOfPath((0,_resolve_place_js__WEBPACK_IMPORTED_MODULE_1__/* .documentOf */ .lM)(site.holder).path)] ??= [0, 0]);
            if (counted.has(site))
                record[1] = (record[1] ?? 0) + 1;
            const consulted = site.kind === 'mapping' && (0,_resolve_resolver_js__WEBPACK_IMPORTED_MODULE_2__/* .isSchemaName */ .NS)((0,_resolve_site_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(site)) ? apiFiles : [];
            [...(0,_resolve_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .filesBehind */ .o5)(site), ...consulted].forEach((path, rank) => {
                const way = rank === 0 ? wayOf(site, Number(at >= declared) + Number(at >= declared + guessed)) : 'consulted';
                record.push(this.numberOfPath(path), this.numberOfWay(way));
            });
        });
    }
    counts() {
        const counts = { files: 0, refs: 0 };
        for (const record of this.stored.records) {
            counts.files += record?.[0] ?? 0;
            counts.refs += record?.[1] ?? 0;
        }
        return counts;
    }
    /** `files`, and every file from which one of them can be reached. */
    withReferrers(files) {
        const referrers = new Map();
        this.forEachEdge((from, to) => (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .append */ .BC)(referrers, to, from));
        const reached = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .closure */ .Cx)(Array.from(files, this.numberOfPath), (file) => referrers.get(file) ?? []);
        return new Set(Array.from(reached, (file) => this.stored.paths[file] ?? ''));
    }
    /** The files outside `files` that are no longer read in the ways in which `earlier`, which this is a copy of, reads them. */
    readDifferently(earlier, files) {
        const { paths, ways } = this.stored;
        const readings = (dependencies) => {
            const pairs = new Set();
            dependencies.forEachEdge((_, to, way) => pairs.add(to * ways.length + way));
            return pairs;
        };
        const [before, after] = [readings(earlier), readings(this)];
        const differing = [
            ...[...before].filter((pair) => !after.has(pair)),
            ...[...after].filter((pair) => !before.has(pair)),
        ];
        return differing.map((pair) => paths[Math.floor(pair / ways.length)] ?? '').filter((path) => !files.has(path));
    }
    forEachEdge(visit) {
        this.stored.records.forEach((record, from) => {
            for (let at = 2; record && at < record.length; at += 2)
                visit(from, record[at] ?? 0, record[at + 1] ?? 0);
        });
    }
}


/***/ }),

/***/ 3994:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  StagedCheck: () => (/* binding */ StagedCheck)
});

// EXTERNAL MODULE: ./build/js/document/collections.js
var collections = __webpack_require__(5299);
// EXTERNAL MODULE: ./build/js/document/content.js + 4 modules
var content = __webpack_require__(7971);
// EXTERNAL MODULE: ./build/js/document/encoding.js
var encoding = __webpack_require__(6113);
// EXTERNAL MODULE: ./build/js/sources/git-output.js
var git_output = __webpack_require__(3873);
// EXTERNAL MODULE: ./build/js/sources/native-paths.js + 1 modules
var native_paths = __webpack_require__(5675);
// EXTERNAL MODULE: ./build/js/sources/repository.js
var sources_repository = __webpack_require__(1663);
// EXTERNAL MODULE: ./build/js/sources/snapshot.js
var snapshot = __webpack_require__(3439);
// EXTERNAL MODULE: ./build/js/sources/write.js
var write = __webpack_require__(3968);
// EXTERNAL MODULE: ./build/js/project/config/file.js + 1 modules
var file = __webpack_require__(9507);
// EXTERNAL MODULE: ./build/js/project/vendor/lock.js
var lock = __webpack_require__(6668);
// EXTERNAL MODULE: ./build/js/project/check.js
var check = __webpack_require__(1008);
// EXTERNAL MODULE: ./build/js/project/diagnose.js + 4 modules
var diagnose = __webpack_require__(1859);
// EXTERNAL MODULE: ./build/js/project/open.js
var project_open = __webpack_require__(9934);
// EXTERNAL MODULE: ./build/js/project/workspace.js + 26 modules
var project_workspace = __webpack_require__(7786);
// EXTERNAL MODULE: ./build/js/project/changes/dependencies.js
var changes_dependencies = __webpack_require__(4665);
// EXTERNAL MODULE: ./build/js/project/changes/identity.js
var identity = __webpack_require__(902);
// EXTERNAL MODULE: ./build/js/dialects/index.js + 3 modules
var js_dialects = __webpack_require__(3641);
// EXTERNAL MODULE: ./build/js/resolve/place.js + 1 modules
var place = __webpack_require__(3962);
// EXTERNAL MODULE: ./build/js/project/mentions.js
var mentions = __webpack_require__(6945);
// EXTERNAL MODULE: ./build/js/project/changes/cache-file.js
var cache_file = __webpack_require__(3055);
;// CONCATENATED MODULE: ./build/js/project/changes/verdict.js
// What is kept of a check of the index. The state that one commit leaves is the baseline of the next.








/** Whether this entry decides where other paths lead. */
function steersPaths(path, mode) {
    return mode === git_output/* LINK_MODE */.BG || mode === git_output/* SUBMODULE_MODE */.Fe || path.endsWith('.gitignore');
}
/** Names a state by its JSON and YAML files, its links and the settings. */
function stateOf(entries, settingsKey) {
    const listing = [settingsKey];
    entries.forEach(({ mode, id }, path) => {
        if ((0,content/* formatOf */.be)(path) || steersPaths(path, mode))
            listing.push(mode, id, path);
    });
    return (0,cache_file/* digest */.b)(listing.join('\0'));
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
function probesOf({ shelf }, source, earlier = []) {
    const probes = [];
    for (const [path] of earlier)
        shelf.locate(path);
    shelf.located.forEach((located, path) => {
        if (located.status !== 'file' || located.path !== path || !(0,content/* formatOf */.be)(path))
            probes.push(probe(path, located, source));
    });
    return probes;
}
/** The ids that a file gives to the index of ids; empty for none. */
function claimsOf({ shelf, resolver: { registry } }, path, usesBareIds) {
    if ((shelf.mentionsOf(path) & (mentions/* MENTIONS_ID */.mR | (usesBareIds ? mentions/* MENTIONS_BARE_ID */.xu : 0))) === 0)
        return '';
    const dialects = [registry.defaultDialect(), (0,js_dialects/* dialect */.tI)('2020-12'), ...(usesBareIds ? [(0,js_dialects/* dialect */.tI)('draft-04')] : [])];
    const views = registry
        .documentsOf(path)
        .flatMap((document) => dialects.map((each) => registry.viewOf(document, each)));
    const ids = views.map(({ resources }) => resources.flatMap((resource) => [...resource.ids, resource.writtenUri ?? '']).join(' '));
    return [...shelf.content(path).claims, ...ids].join('\n').trim();
}
function apiFilesOf({ resolver }) {
    return resolver.apiRoots.map((root) => (0,place/* documentOf */.lM)(root).path);
}
/** Whether blob ids vouch for all that the findings rest on. */
function isReproducible({ shelf }, source) {
    return !source.usedDisk && !shelf.comparedValues;
}
function verdictOf(workspace, source) {
    const marks = (0,identity/* marksIn */.MC)(workspace);
    const { shelf, resolver } = workspace;
    if (!isReproducible(workspace, source))
        return undefined;
    const dependencies = new changes_dependencies/* Dependencies */.i();
    dependencies.update(workspace, workspace.graph().files);
    const usesBareIds = shelf.lookedForBareIds;
    return {
        marks,
        dependencies: dependencies.stored,
        claims: shelf.filesWithIds(usesBareIds).map((path) => [path, claimsOf(workspace, path, usesBareIds)]),
        probes: probesOf(workspace, source),
        outputs: shelf.discovery().outputs.map(({ to }) => to),
        apiFiles: apiFilesOf(workspace),
        metaSchemaFiles: [...resolver.registry.metaSchemaFiles],
        usesBareIds,
    };
}

;// CONCATENATED MODULE: ./build/js/project/changes/advance.js



/** Each round reads its slice anew, so past this many a whole check is quicker. */
const MOST_ROUNDS = 4;
function sameLists(a, b) {
    return a.join('\0') === b.join('\0');
}
/** Whether the change leaves alone all that bears on every file. */
function isLocal(before, touched, workspace, source) {
    const { shelf, settings } = workspace;
    if (settings.rules.isOnAnywhere('unused-definition') || !probesHold(before, source, workspace, false))
        return false;
    const { outputs, candidates, targets } = shelf.discovery();
    const claims = new Map(before.claims);
    const isIndexed = (path) => candidates.includes(path) || targets.includes(path);
    const keepsIds = (path) => (isIndexed(path) ? claimsOf(workspace, path, before.usesBareIds) : '') === (claims.get(path) ?? '');
    return (sameLists(outputs.map(({ to }) => to), before.outputs) && touched.every((path) => !before.metaSchemaFiles.includes(path) && keepsIds(path)));
}
/**
 * A file's findings depend on its own content, on what its references find, and on the ways in which others refer to
 * it. So the touched files are checked together with all their referrers; a file that is then referred to in other
 * ways than before joins them, until none is left. `undefined` when only a whole check will do.
 */
function advance(before, touched, workspace, source) {
    if (!isLocal(before, touched, workspace, source))
        return undefined;
    const earlier = new changes_dependencies/* Dependencies */.i(before.dependencies);
    let files = earlier.withReferrers(touched);
    for (let round = 0; round < MOST_ROUNDS; round++) {
        const slice = { files, apiFiles: before.apiFiles.filter((path) => !touched.includes(path)) };
        const part = workspace.sliced(slice);
        const dependencies = earlier.copy();
        dependencies.update(part, files);
        const spread = dependencies.readDifferently(earlier, files);
        if (spread.length > 0) {
            files = dependencies.withReferrers([...files, ...spread]);
            continue;
        }
        const marks = (0,identity/* marksIn */.MC)(part).filter(([, file]) => slice.files.has(file));
        const isAsBefore = sameLists(apiFilesOf(part), before.apiFiles) && (before.usesBareIds || !workspace.shelf.lookedForBareIds);
        if (!isAsBefore || !isReproducible(workspace, source))
            return undefined;
        return {
            ...before,
            marks: [...before.marks.filter(([, file]) => !slice.files.has(file)), ...marks],
            dependencies: dependencies.stored,
            probes: probesOf(workspace, source, before.probes),
            metaSchemaFiles: [...new Set([...before.metaSchemaFiles, ...part.resolver.registry.metaSchemaFiles])],
        };
    }
    return undefined;
}

// EXTERNAL MODULE: ./build/js/document/paths.js
var paths = __webpack_require__(2898);
// EXTERNAL MODULE: ./build/js/document/value.js
var document_value = __webpack_require__(9691);
;// CONCATENATED MODULE: ./build/js/project/changes/outline.js

/** The keys, other than those that start with `$`, whose values the checks read. */
const TELLING_KEYS = new Set([
    ...['id', 'type', 'openapi', 'swagger', 'asyncapi', 'jsonSchemaDialect'],
    ...['operationRef', 'defaultMapping', 'schemaFormat'],
]);
function pack(value, key, parentKey) {
    if (Array.isArray(value))
        return [1, ...value.map((item) => pack(item, '', key))];
    if ((0,document_value/* isObject */.Gv)(value)) {
        const packed = [0];
        value.forEach((item, name) => packed.push(name, pack(item, name, key)));
        return packed;
    }
    if (parentKey !== 'mapping' && !TELLING_KEYS.has(key) && !(key.startsWith('$') && key !== '$comment'))
        return 0;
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

;// CONCATENATED MODULE: ./build/js/project/changes/blob-cache.js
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
    settled = (0,collections/* once */.Oo)(() => parseRecords(this.folder.read(this.name)));
    recent = (0,collections/* once */.Oo)(() => parseRecords(this.folder.read(`${this.name}-recent`)));
    isDirty = false;
    constructor(folder, root, limits) {
        this.folder = folder;
        this.limits = limits;
        this.name = `blobs-${(0,cache_file/* digest */.b)(root + limitsKey(limits)).slice(0, 12)}`;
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
            this.folder.write(this.name, () => [...settled]
                .filter(([key]) => isLive(key.replace(/\..*/s, '')))
                .flat()
                .join('\0'));
            recent.clear();
        }
        this.folder.write(`${this.name}-recent`, () => [...recent].flat().join('\0'));
        this.isDirty = false;
    }
}

// EXTERNAL MODULE: ./build/js/project/changes/cause.js
var cause = __webpack_require__(2877);
// EXTERNAL MODULE: ./build/js/project/changes/comparison.js
var comparison = __webpack_require__(7029);
;// CONCATENATED MODULE: ./build/js/project/changes/index-changes.js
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

// EXTERNAL MODULE: ./build/js/project/changes/renames.js
var renames = __webpack_require__(1841);
// EXTERNAL MODULE: ./build/js/project/changes/snapshots.js
var snapshots = __webpack_require__(6431);
// EXTERNAL MODULE: ./build/js/sources/disk.js + 1 modules
var disk = __webpack_require__(1341);
;// CONCATENATED MODULE: ./build/js/project/changes/unstaged.js




/** The verdict stays that of the index. The work tree is consulted only for the advice. */
function withStagingAdvice(findings, workspace) {
    const { root, git, settings } = workspace;
    const workTree = (0,collections/* once */.Oo)(() => new project_workspace/* Workspace */.a(new disk/* DiskSource */.pU(root, git), settings, git));
    return findings.map((finding) => {
        const { site, code, cause } = finding;
        if (!site || !code.startsWith('unresolved-') || cause?.change === 'renamed')
            return finding;
        const outcome = workTree().resolver.resolve(site);
        if (outcome.status !== 'found')
            return finding;
        const path = workspace.fromTop((0,place/* documentOf */.lM)(outcome.target).path);
        const quoted = /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
        return { ...finding, hint: `Run: git add ${quoted}`, isExplained: true };
    });
}

;// CONCATENATED MODULE: ./build/js/project/changes/staged.js
// Compares the index with HEAD, reading nothing from the work tree that git holds.


























/** Enough for a few branches, and for several configs in one repository. */
const VERDICTS_KEPT = 12;
/** Past this many changed files, following each of them takes longer than a whole check. */
const MOST_CHANGES_FOLLOWED = 300;
class StagedCheck {
    repository;
    staging;
    options;
    home;
    comparison;
    source;
    snapshots;
    cache;
    blobs;
    verdictNames = new Map();
    static async open(options) {
        const repository = sources_repository/* Repository */.L.open((0,write/* realLocation */.EQ)(options.cwd), 'Checking what is staged');
        return new StagedCheck(repository, await readStaging(repository), options);
    }
    constructor(repository, staging, options) {
        this.repository = repository;
        this.staging = staging;
        this.options = options;
        this.snapshots = new snapshots/* Snapshots */.q(repository, options);
        const opened = this.snapshots.open(staging.index);
        ({ home: this.home, source: this.source } = opened);
        this.cache = new cache_file/* CacheFolder */.d(options.cache ? repository.location : undefined);
        this.blobs = new BlobCache(this.cache, this.home.root, opened.settings.limits);
        const [head, ...others] = staging.parents;
        this.comparison = {
            current: this.workspaceOf(opened),
            baselines: [this.baselineOf(head), ...others.map((each) => this.baselineOf(each))],
        };
    }
    headVerdict = (0,collections/* once */.Oo)(() => this.savedVerdict(this.staging.parents[0]));
    /** The verdicts on HEAD and on the index, if the second follows from the first without a whole check. */
    shortcut = (0,collections/* once */.Oo)(async () => {
        const { index, parents } = this.staging;
        const [head] = parents;
        const { current, baselines } = this.comparison;
        const steers = head.changes.some(({ path, from = path }) => steersPaths(path, index.get(path)?.mode) || steersPaths(from, head.entries.get(from)?.mode));
        const before = parents.length === 1 && !steers ? this.headVerdict() : undefined;
        if (!before)
            return undefined;
        const known = new Set(before.dependencies.paths);
        const paths = (0,git_output/* touchedPaths */.Pq)(baselines[0].changes);
        const touched = [...paths].filter((path) => (0,content/* formatOf */.be)(path) || known.has(path));
        if (touched.length === 0)
            return probesHold(before, this.source, current, true) ? { before, after: before } : undefined;
        if (touched.length > MOST_CHANGES_FOLLOWED)
            return undefined;
        await this.source.preload(touched);
        const earlier = new snapshot/* SnapshotSource */.e(this.home.root, this.repository, head.entries);
        const readsTheSame = (path) => {
            const old = this.blobs.record(earlier.blobId(path) ?? '', path) ?? '';
            if (old.length < 2 || !(0,content/* formatOf */.be)(path) || this.source.blobId(path) === undefined)
                return false;
            current.shelf.content(path);
            return old === this.blobs.record(this.source.blobId(path) ?? '', path);
        };
        const isSame = touched.every(readsTheSame) && probesHold(before, this.source, current, true);
        if (!isSame)
            await this.preload(current);
        const after = isSame ? before : advance(before, touched, current, this.source);
        if (after)
            this.saveVerdict(index, () => after);
        return after && { before, after };
    });
    async check() {
        const { current } = this.comparison;
        const paths = (this.options.subjects ?? []).map((subject) => (0,project_open/* pathFromRoot */._f)(this.home, subject));
        const shortcut = paths.length === 0 ? await this.shortcut() : undefined;
        // Whatever there is to report takes the whole workspace, for its cause and its suggestion.
        if (shortcut && this.isClean(shortcut.before, shortcut.after)) {
            (0,check/* requireIncludeMatches */.Hn)(current);
            return (0,diagnose/* reportOf */.EI)([], new changes_dependencies/* Dependencies */.i(shortcut.after.dependencies).counts());
        }
        await this.preload(current);
        if (!shortcut)
            this.saveVerdict(this.staging.index, () => verdictOf(current, this.source));
        const findings = await (0,comparison/* findingsOfChange */.Q)(this.comparison, { onlyNew: this.options.onlyNew, paths });
        return (0,comparison/* reportOfChange */.Y)(this.comparison, withStagingAdvice(findings, current));
    }
    /** Reads, in one batch, the blobs that the cache does not know. */
    async preload({ shelf, source }) {
        const { candidates, targets } = shelf.discovery();
        const isUnknown = (path) => this.blobs.record(source.blobId(path) ?? '', path) === undefined;
        await source.preload([...candidates, ...targets].filter(isUnknown));
    }
    /** The config and the lock, where the work tree has another version than the one that was used. */
    unstagedSettings() {
        const { root, settings, shelf, source } = this.comparison.current;
        const paths = [...file/* OWN_CONFIG_NAMES */.nH, `${(0,lock/* vendorFolder */.N9)(settings.config, settings.complain)}/${lock/* LOCK_NAME */.Sy}`];
        return paths.filter((path) => {
            const onDisk = (0,write/* readIfPresent */.Zu)((0,native_paths/* toNative */.t$)(root, path));
            const staged = shelf.locate(path).status === 'file' ? source.read(path, Infinity) : '';
            return onDisk !== undefined && (0,encoding/* textWithLf */.YJ)(onDisk) !== (0,encoding/* textWithLf */.YJ)(staged ?? '');
        });
    }
    saveCache() {
        const { index, parents } = this.staging;
        const live = (0,collections/* once */.Oo)(() => new Set([...index.values(), ...parents[0].entries.values()].map(({ id }) => id)));
        this.blobs.save((id) => live().has(id));
    }
    isClean(before, after) {
        const [{ changes }] = this.comparison.baselines;
        const changed = new Set(this.options.onlyNew ? [] : changes.map(({ path }) => path));
        return (!after.marks.some(([, file]) => changed.has(file)) && (0,identity/* newMarks */.z5)(after.marks, before.marks, changes).length === 0);
    }
    baselineOf(parent) {
        const workspace = (0,collections/* once */.Oo)(async () => {
            const earlier = this.snapshots.openEarlier(parent.entries, this.home);
            const loaded = this.workspaceOf(earlier);
            await this.preload(loaded);
            if (this.keepsSettings(parent) && !knownMarks())
                this.saveVerdict(parent.entries, () => verdictOf(loaded, earlier.source));
            return loaded;
        });
        const knownMarks = (0,collections/* once */.Oo)(() => (parent === this.staging.parents[0] ? this.headVerdict() : this.savedVerdict(parent))?.marks);
        return { changes: this.changesOf(parent), workspace, knownMarks };
    }
    changesOf({ changes }) {
        return (0,renames/* changesFromRoot */.i)(changes, this.repository.location.top, this.home.root);
    }
    keepsSettings(parent) {
        return ![...(0,git_output/* touchedPaths */.Pq)(this.changesOf(parent))].some((path) => (0,cause/* isSettingsFile */.T)(path, this.comparison.current));
    }
    verdictName(entries) {
        const { home, options } = this;
        const settings = [home.root, home.cwd, home.file?.config, options.config, options.given];
        return (0,collections/* remember */.kY)(this.verdictNames, entries, () => `verdict-${stateOf(entries, JSON.stringify(settings))}`);
    }
    savedVerdict(parent) {
        const text = this.options.cache && this.keepsSettings(parent) ? this.cache.read(this.verdictName(parent.entries)) : undefined;
        const verdict = text === undefined ? undefined : JSON.parse(text);
        const source = new snapshot/* SnapshotSource */.e(this.home.root, this.repository, parent.entries);
        source.namedPaths = this.source.namedPaths;
        return verdict && probesHold(verdict, source, this.comparison.current, true) ? verdict : undefined;
    }
    saveVerdict(entries, create) {
        const verdict = this.options.cache ? create() : undefined;
        if (!verdict)
            return;
        this.cache.write(this.verdictName(entries), () => JSON.stringify(verdict));
        this.cache.trim('verdict-', VERDICTS_KEPT);
    }
    workspaceOf({ source, settings }) {
        const outlines = this.blobs.fits(settings.limits) ? this.blobs : undefined;
        return new project_workspace/* Workspace */.a(source, settings, this.repository.location, { outlines, onProgress: this.options.onProgress });
    }
}


/***/ })

};
;