"use strict";
exports.id = 877;
exports.ids = [877];
exports.modules = {

/***/ 2877:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ isSettingsFile),
/* harmony export */   k: () => (/* binding */ causeFinder)
/* harmony export */ });
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5299);
/* harmony import */ var _document_content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7971);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2898);
/* harmony import */ var _resolve_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8845);
/* harmony import */ var _resolve_place_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3962);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9507);
/* harmony import */ var _vendor_lock_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6668);







/** Without a config now, package.json may have been the config before. */
function isSettingsFile(path, { settings }) {
    return (path === settings.configName ||
        (_config_file_js__WEBPACK_IMPORTED_MODULE_4__/* .CONFIG_NAMES */ .We.includes(path) && (path !== 'package.json' || !settings.configName)) ||
        (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(path) === _vendor_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .LOCK_NAME */ .Sy);
}
function causeOf({ status, path, from }) {
    return from === undefined ? { file: path, change: status } : { file: from, change: status, to: path };
}
function causeFinder(changes, current, before) {
    const byPath = new Map(changes.flatMap((change) => [change.path, change.from ?? change.path].map((path) => [path, change])));
    const placeKey = ({ holder, key }) => `${(0,_resolve_place_js__WEBPACK_IMPORTED_MODULE_3__/* .documentOf */ .lM)(holder).path}\0${(0,_resolve_place_js__WEBPACK_IMPORTED_MODULE_3__/* .pointerOf */ .rq)(holder)}\0${key}`;
    const formerSites = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(before.graph().sites, placeKey));
    const edges = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => [current, before].map((workspace) => (0,_resolve_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .fileEdges */ .rg)(workspace.graph())));
    /** The files that may be to blame, from the most direct to the least. */
    function* suspects({ site, members = [], related = [], spot }) {
        if (site) {
            if (site.outcome.status === 'failed')
                yield* (formerSites().get(placeKey(site)) ?? []).flatMap(_resolve_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .filesBehind */ .o5);
            yield* (0,_resolve_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .filesBehind */ .o5)(site);
        }
        yield* members.map(({ holder }) => (0,_resolve_place_js__WEBPACK_IMPORTED_MODULE_3__/* .documentOf */ .lM)(holder).path);
        yield* related.map((each) => each.spot.path);
        yield* changes.map(({ path }) => path).filter((path) => isSettingsFile(path, current));
        // A referrer decides how a file is read, and whether its definitions are used.
        yield* (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .closure */ .Cx)([spot.path], (path) => edges().flatMap(({ usedBy }) => [...(usedBy.get(path) ?? [])]));
        yield* changes.map(({ path }) => path).sort((a, b) => Number(!(0,_document_content_js__WEBPACK_IMPORTED_MODULE_0__/* .formatOf */ .be)(a)) - Number(!(0,_document_content_js__WEBPACK_IMPORTED_MODULE_0__/* .formatOf */ .be)(b)));
    }
    return (finding) => {
        for (const path of suspects(finding)) {
            const change = byPath.get(path);
            if (change)
                return causeOf(change);
        }
        return undefined;
    };
}


/***/ }),

/***/ 7029:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ findingsOfChange),
/* harmony export */   Y: () => (/* binding */ reportOfChange)
/* harmony export */ });
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2898);
/* harmony import */ var _resolve_graph_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8845);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1008);
/* harmony import */ var _diagnose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1859);
/* harmony import */ var _cause_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2877);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(902);






/** In a merge, a file that one side brings along unchanged is no work of this commit. */
function changedFiles({ baselines }) {
    const [first = [], ...others] = baselines.map(({ changes }) => changes.map(({ path }) => path));
    const alsoChanged = others.map((paths) => new Set(paths));
    return new Set(first.filter((path) => alsoChanged.every((paths) => paths.has(path))));
}
/** Submodules are read from disk on both sides, so a baseline cannot show what moving one has broken. */
function dependsOnMovedSubmodule({ site }, moved) {
    if (moved.length === 0 || site?.outcome.status !== 'failed')
        return false;
    const { outcome } = site;
    const isMoved = (path) => moved.some((folder) => (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(path, folder));
    if ('attempts' in outcome)
        return outcome.attempts.some(({ step, subject }) => step === 'id' || isMoved(subject));
    return 'resource' in outcome && isMoved(outcome.resource.view.document.path);
}
async function newAgainst(baseline, current) {
    const { changes } = baseline;
    const old = baseline.knownMarks?.() ?? (0,_identity_js__WEBPACK_IMPORTED_MODULE_5__/* .marksIn */ .MC)(await baseline.workspace());
    const fresh = (0,_identity_js__WEBPACK_IMPORTED_MODULE_5__/* .newFindings */ .FN)(current, old, changes);
    const moved = current.source.list().submodules.filter((folder) => changes.some(({ path }) => path === folder));
    for (const finding of current.findings())
        if (dependsOnMovedSubmodule(finding, moved))
            fresh.add(finding);
    return fresh;
}
/** A path that the change has removed stands for the files that used it. */
async function filesAt({ current, baselines: [baseline] }, paths) {
    const gone = new Set(baseline.changes.map(({ status, path, from }) => (status === 'deleted' ? path : from)));
    const removed = paths.filter((path) => gone.has(path));
    const usedBy = removed.length > 0 ? (0,_resolve_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .fileEdges */ .rg)((await baseline.workspace()).graph()).usedBy : undefined;
    return [
        ...(0,_check_js__WEBPACK_IMPORTED_MODULE_2__/* .filesNamedBy */ .Si)(current, paths.filter((path) => !gone.has(path))),
        ...removed.flatMap((path) => [...(usedBy?.get(path) ?? [])]),
    ];
}
async function findingsOfChange(comparison, { onlyNew, paths = [], withTargets }) {
    const { current, baselines } = comparison;
    (0,_check_js__WEBPACK_IMPORTED_MODULE_2__/* .requireIncludeMatches */ .Hn)(current);
    const changed = changedFiles(comparison);
    const inChangedFile = ({ spot }) => changed.has(spot.path);
    let findings = paths.length > 0 ? (0,_check_js__WEBPACK_IMPORTED_MODULE_2__/* .findingsAbout */ .yI)(current, await filesAt(comparison, paths), withTargets) : current.findings();
    for (const baseline of baselines) {
        if (findings.every((finding) => !onlyNew && inChangedFile(finding)))
            break;
        const fresh = await newAgainst(baseline, current);
        findings = findings.filter((finding) => fresh.has(finding) || (!onlyNew && inChangedFile(finding)));
    }
    if (findings.every(inChangedFile))
        return findings;
    const [{ changes, workspace }] = baselines;
    const causeOf = (0,_cause_js__WEBPACK_IMPORTED_MODULE_4__/* .causeFinder */ .k)(changes, current, await workspace());
    return findings.map((finding) => {
        const cause = inChangedFile(finding) ? undefined : causeOf(finding);
        return cause ? { ...finding, cause } : finding;
    });
}
async function reportOfChange({ current, baselines }, findings) {
    await current.source.preload(findings.flatMap(({ spot, related = [] }) => [spot.path, ...related.map((each) => each.spot.path)]));
    return (0,_diagnose_js__WEBPACK_IMPORTED_MODULE_3__/* .reportOf */ .EI)(new _diagnose_js__WEBPACK_IMPORTED_MODULE_3__/* .Diagnoser */ .lY(current, { changes: baselines[0].changes }).diagnose(findings), current.counts());
}


/***/ }),

/***/ 902:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* binding */ newFindings),
/* harmony export */   MC: () => (/* binding */ marksIn),
/* harmony export */   z5: () => (/* binding */ newMarks)
/* harmony export */ });
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8771);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1116);
/* harmony import */ var _resolve_place_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3962);
/* harmony import */ var _resolve_site_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1434);




function marksOf({ code, spot, site, subject, members }, rules) {
    // A warning that a new rule turns into an error is a new error.
    const kind = `${code} ${rules.severity(code, spot.path)}`;
    if (!members)
        return [[kind, spot.path, subject ?? (site ? (0,_resolve_site_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(site) : ''), (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_3__/* .formatPointer */ .$2)(spot.tokens)]];
    // The address is left out, as it changes when another file of the cycle is renamed.
    return members.map((member) => [
        kind,
        (0,_resolve_place_js__WEBPACK_IMPORTED_MODULE_1__/* .documentOf */ .lM)(member.holder).path,
        (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_0__/* .splitFragment */ .HS)((0,_resolve_site_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(member))[1],
        (0,_resolve_place_js__WEBPACK_IMPORTED_MODULE_1__/* .pointerOf */ .rq)(member.holder),
    ]);
}
function marksIn({ findings, shelf }) {
    return findings().flatMap((finding) => marksOf(finding, shelf.settings.rules));
}
class Tally {
    counts = new Map();
    add(key) {
        this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
    }
    take(key) {
        const count = this.counts.get(key) ?? 0;
        if (count > 0)
            this.counts.set(key, count - 1);
        return count > 0;
    }
}
/**
 * The marks that `old` does not account for. Each old mark excuses one new one: first at the same pointer, then
 * anywhere in the file. So a cycle is new when it has gained a reference.
 */
function newMarks(marks, old, changes) {
    const renamed = new Map(changes.map(({ from, path }) => [from, path]));
    const [exact, moved] = [new Tally(), new Tally()];
    const keyOf = (mark) => mark.join('\0');
    for (const [code, file, subject, pointer] of old) {
        const anywhere = keyOf([code, renamed.get(file) ?? file, subject]);
        exact.add(keyOf([anywhere, pointer]));
        moved.add(anywhere);
    }
    const displaced = marks.filter((mark) => !(exact.take(keyOf(mark)) && moved.take(keyOf(mark.slice(0, 3)))));
    return displaced.filter((mark) => !moved.take(keyOf(mark.slice(0, 3))));
}
function newFindings({ findings, shelf }, old, changes) {
    const owners = new Map(findings().flatMap((finding) => marksOf(finding, shelf.settings.rules).map((mark) => [mark, finding])));
    return new Set(newMarks([...owners.keys()], old, changes).flatMap((mark) => owners.get(mark) ?? []));
}


/***/ }),

/***/ 6431:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ Snapshots)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _document_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(556);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2898);
/* harmony import */ var _sources_native_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5675);
/* harmony import */ var _sources_snapshot_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3439);
/* harmony import */ var _sources_write_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3968);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9507);
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6624);
/* harmony import */ var _open_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9934);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7786);
// Opens the index or a revision as a workspace, config included.










/** Snapshots of one repository, which share the blobs that they have read. */
class Snapshots {
    repository;
    options;
    blobs = new Map();
    constructor(repository, options) {
        this.repository = repository;
        this.options = options;
    }
    open(entries) {
        return this.at((0,_open_js__WEBPACK_IMPORTED_MODULE_8__/* .findHome */ .r9)(this.options, this.reader(entries)), entries, false);
    }
    async openCommit(commit) {
        const { home, source, settings } = this.open(await this.repository.treeEntries(commit));
        source.isIndex = false;
        const workspace = new _workspace_js__WEBPACK_IMPORTED_MODULE_9__/* .Workspace */ .a(source, settings, this.repository.location);
        const { candidates, targets } = workspace.shelf.discovery();
        await source.preload([...candidates, ...targets]);
        return { home, workspace };
    }
    /** The same root at an earlier time. If its config was unusable, today's stands in, so that a commit can repair it. */
    openEarlier(entries, today) {
        try {
            return this.at({ ...today, file: this.earlierConfig(entries, today) }, entries, true);
        }
        catch (error) {
            if (!(error instanceof _document_error_js__WEBPACK_IMPORTED_MODULE_1__/* .SchemaRefError */ .X2))
                throw error;
            return this.at(today, new Map([...entries].filter(([path]) => !path.endsWith('.lock.json'))), true);
        }
    }
    earlierConfig(entries, { root, file }) {
        const { config } = this.options;
        const read = this.reader(entries);
        if (typeof config !== 'string')
            return config === false ? undefined : (0,_config_file_js__WEBPACK_IMPORTED_MODULE_6__/* .configIn */ .k$)(root, read);
        const named = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, file?.name ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(config));
        return read(named) && (0,_config_file_js__WEBPACK_IMPORTED_MODULE_6__/* .namedConfig */ .ec)(named, root, read);
    }
    at(home, entries, lenient) {
        const { given = {}, confineTo } = this.options;
        const source = new _sources_snapshot_js__WEBPACK_IMPORTED_MODULE_4__/* .SnapshotSource */ .e(home.root, this.repository, entries, this.blobs);
        const settings = (0,_config_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .resolveSettings */ .M)(source, { file: home.file, given, cwd: home.cwd, confineTo, lenient });
        source.namedPaths = settings.namedPaths;
        return { home, source, settings };
    }
    reader(entries) {
        const { top } = this.repository.location;
        const source = new _sources_snapshot_js__WEBPACK_IMPORTED_MODULE_4__/* .SnapshotSource */ .e(top, this.repository, entries, this.blobs);
        return (file) => {
            const path = (0,_sources_native_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .fromNative */ .iX)(top, file);
            if ((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .leavesRoot */ .hs)(path))
                return (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_5__/* .readIfPresent */ .Zu)(file);
            const located = entries.has(path) ? source.locate(path, () => true) : undefined;
            const content = located?.status === 'file' ? source.read(located.path, Infinity) : undefined;
            return typeof content === 'string' ? Buffer.from(content) : content;
        };
    }
}


/***/ }),

/***/ 1663:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Repository)
/* harmony export */ });
/* unused harmony export addGitConfig */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var simple_git__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4724);
/* harmony import */ var _document_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(556);
/* harmony import */ var _git_location_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(723);
/* harmony import */ var _git_output_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3873);







function addGitConfig(env, key, value) {
    const count = Number(env['GIT_CONFIG_COUNT'] ?? 0);
    Object.assign(env, {
        GIT_CONFIG_COUNT: String(count + 1),
        [`GIT_CONFIG_KEY_${count}`]: key,
        [`GIT_CONFIG_VALUE_${count}`]: value,
    });
}
/** Git, through simple-git. Paths are from the top of the work tree. */
class Repository {
    location;
    constructor(location) {
        this.location = location;
    }
    static open(folder, purpose) {
        const location = (0,_git_location_js__WEBPACK_IMPORTED_MODULE_5__/* .findGit */ .Ct)(folder);
        if (location)
            return new Repository(location);
        throw (0,_document_error_js__WEBPACK_IMPORTED_MODULE_4__/* .environmentError */ .me)(`${purpose} needs a git repository, and this folder is not in one.`, 'Run it inside a repository, or run plain "schema-ref check".');
    }
    run(args, options = {}) {
        return this.call(args[0] ?? '', options, (git) => git.raw([...args]));
    }
    /** `undefined` when git says no. */
    async attempt(args, options) {
        try {
            return await this.run(args, options);
        }
        catch (error) {
            if (error instanceof _document_error_js__WEBPACK_IMPORTED_MODULE_4__/* .SchemaRefError */ .X2)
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
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.location.commonDir, 'shallow'));
    }
    /** The other parents of the commit that a merge in progress will make. */
    mergeHeads() {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.location.gitDir, 'MERGE_HEAD');
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8').split(/\s+/).filter(Boolean) : [];
    }
    /** Runs `work` with an index of its own, so that the real one stays as it is. */
    async withScratchIndex(work) {
        const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'schema-ref-'));
        try {
            return await work({ GIT_INDEX_FILE: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'index') });
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true });
        }
    }
    async indexEntries(options) {
        const { entries, unmerged } = (0,_git_output_js__WEBPACK_IMPORTED_MODULE_6__/* .parseEntries */ .Km)(await this.run(['ls-files', '--stage', '-z'], options));
        if (unmerged.length === 0)
            return entries;
        throw (0,_document_error_js__WEBPACK_IMPORTED_MODULE_4__/* .environmentError */ .me)(`${unmerged[0]} still has a merge conflict.`, 'Resolve it and run "git add", then try again.');
    }
    async treeEntries(revision) {
        return (0,_git_output_js__WEBPACK_IMPORTED_MODULE_6__/* .parseEntries */ .Km)(await this.run(['ls-tree', '-r', '-z', revision])).entries;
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
        return (0,_git_output_js__WEBPACK_IMPORTED_MODULE_6__/* .parseChanges */ .pS)(await this.run(['diff', ...format, ...against, '--'], options));
    }
    async untracked() {
        return (0,_git_output_js__WEBPACK_IMPORTED_MODULE_6__/* .splitRecords */ .DQ)(await this.run(['ls-files', '-z', '--others', '--exclude-standard']));
    }
    async ignored(paths) {
        if (paths.length === 0)
            return new Set();
        const input = paths.map((path) => `${path}\0`).join('');
        return new Set((0,_git_output_js__WEBPACK_IMPORTED_MODULE_6__/* .splitRecords */ .DQ)((await this.attempt(['check-ignore', '-z', '--stdin'], { input })) ?? ''));
    }
    async blobs(ids) {
        if (ids.length === 0)
            return new Map();
        const input = `${ids.join('\n')}\n`;
        return (0,_git_output_js__WEBPACK_IMPORTED_MODULE_6__/* .parseBlobs */ .IN)(await this.call('cat-file', { input }, (git) => git.binaryCatFile(['--batch', '--buffer'])));
    }
    /** The path decides which of git's filters apply, such as LFS or encryption. */
    async writeBlob(text, path) {
        const options = { input: text, config: [['core.safecrlf', 'false']] };
        return (await this.run(['hash-object', '-w', '--stdin', `--path=${path}`], options)).trim();
    }
    /** The entry of a regular file that holds `text`. It stays executable if `former` was. */
    async writeEntry(text, path, former) {
        return { mode: former?.mode === '100755' ? '100755' : '100644', id: await this.writeBlob(text, path) };
    }
    /** Sets entries of an index without looking at the work tree. */
    async updateIndex(entries, options) {
        const input = Array.from(entries, ([path, { mode, id }]) => `${mode} ${id}\t${path}\0`).join('');
        await this.run(['update-index', '--add', '--verbose', '-z', '--index-info'], { ...options, input });
    }
    async call(name, options, task) {
        const env = { ...(0,_git_location_js__WEBPACK_IMPORTED_MODULE_5__/* .gitEnvironment */ ._K)(this.location), ...options.env };
        delete env['GIT_CONFIG_PARAMETERS'];
        for (const [key, value] of options.config ?? [])
            addGitConfig(env, key, value);
        const git = (0,simple_git__WEBPACK_IMPORTED_MODULE_3__/* .simpleGit */ .Lp)({
            baseDir: this.location.top,
            // Left alone, simple-git drops GIT_INDEX_FILE, and a hook under `git commit -a` would read the wrong index.
            allowEnvironment: Object.keys(env),
            allowConfig: Object.keys(env).flatMap((key) => (key.startsWith('GIT_CONFIG_KEY_') ? (env[key] ?? []) : [])),
            // Its default gives up on the output 50 ms after the exit, which can cut a long one short.
            completion: { onClose: true, onExit: false },
            input: () => options.input,
            // It also takes a failure that prints nothing for a success.
            errors: (error, { exitCode }) => error ?? (exitCode === 0 ? undefined : new Error(`exit code ${exitCode}`)),
        });
        try {
            return await task(git.env(env));
        }
        catch (error) {
            const missing = (0,_document_error_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error).includes('ENOENT');
            const hint = missing ? 'Install git and put it on the PATH.' : 'Repair what git reports.';
            throw (0,_document_error_js__WEBPACK_IMPORTED_MODULE_4__/* .environmentError */ .me)(missing ? 'git was not found.' : `git ${name} failed: ${(0,_document_error_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error).trim()}`, hint);
        }
    }
}


/***/ }),

/***/ 3439:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ SnapshotSource)
/* harmony export */ });
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5299);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2898);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1341);
/* harmony import */ var _git_output_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3873);
/* harmony import */ var _git_sync_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2227);
/* harmony import */ var _native_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5675);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1003);







/** How blobs start whose content only a filter can give: LFS pointers, and what git-crypt has encrypted. */
const FILTERED = ['version https://git-lfs.github.com/spec/', '\0GITCRYPT\0'];
/**
 * The index or a revision. What git is not meant to hold comes from disk: ignored packages, submodules, filtered
 * content, and folders outside the repository.
 */
class SnapshotSource {
    root;
    repository;
    files;
    blobs;
    /** Whether anything came from disk, in which case blob ids no longer tell the whole story. */
    usedDisk = false;
    /** Only the index can lack a file because nobody has staged it. */
    isIndex = true;
    /** The files and folders that the config names. Git may ignore these on purpose. */
    namedPaths = [];
    prefix;
    disk;
    locator = new _tree_js__WEBPACK_IMPORTED_MODULE_4__/* .TreeLocator */ .h(this);
    merged = new Map();
    readFromDisk = new Set();
    ignored = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => new Set((0,_git_sync_js__WEBPACK_IMPORTED_MODULE_2__/* .listIgnored */ .rZ)(this.repository.location)));
    folders = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => {
        const folders = new Map();
        const add = (path, kind) => {
            const folder = (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path);
            if (folder !== '' && !folders.has(folder))
                add(folder, 'folder');
            (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(folders, folder, () => new Map()).set((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path), kind);
        };
        this.files.forEach(({ mode }, path) => add(path, mode === _git_output_js__WEBPACK_IMPORTED_MODULE_6__/* .LINK_MODE */ .BG ? 'link' : mode === _git_output_js__WEBPACK_IMPORTED_MODULE_6__/* .SUBMODULE_MODE */ .Fe ? 'folder' : 'file'));
        return folders;
    });
    constructor(root, repository, files, 
    /** Blobs by id; snapshots of one repository share them. */
    blobs = new Map()) {
        this.root = root;
        this.repository = repository;
        this.files = files;
        this.blobs = blobs;
        this.prefix = (0,_native_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .fromNative */ .iX)(repository.location.top, root);
        this.disk = new _disk_js__WEBPACK_IMPORTED_MODULE_1__/* .DiskSource */ .pU(root, undefined);
    }
    list = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => {
        const listing = { files: [], submodules: [] };
        const start = this.prefix && `${this.prefix}/`;
        this.files.forEach(({ mode }, path) => {
            if (path.startsWith(start))
                (mode === _git_output_js__WEBPACK_IMPORTED_MODULE_6__/* .SUBMODULE_MODE */ .Fe ? listing.submodules : listing.files).push(path.slice(start.length));
        });
        return listing;
    });
    listUnder(folder) {
        const unseen = this.disk.listUnder(folder).filter((path) => !this.entryAt(path));
        const fromDisk = unseen.filter((path) => this.belongsOnDisk(path));
        // Files may yet appear in a folder that git does not hold.
        this.usedDisk ||= unseen.length > 0 || !this.folders().has((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(this.prefix, folder));
        return [...new Set([...(0,_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .walkTree */ .I)(this, folder), ...fromDisk])];
    }
    locate(path, mayRead) {
        if (this.entryAt(path)?.mode.startsWith('100') && mayRead(path))
            return { status: 'file', path };
        const located = this.locator.locate(path, mayRead);
        if (located.status !== 'missing' && located.status !== 'case')
            return located;
        const onDisk = this.disk.locate(path, mayRead);
        if (onDisk.status !== 'file')
            return located;
        if (this.belongsOnDisk(path))
            return onDisk;
        return located.status === 'case' ? located : { status: this.isIndex ? 'unstaged' : 'missing' };
    }
    entries(folder) {
        return (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.merged, folder, () => {
            const fromTop = (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(this.prefix, folder);
            if (!(0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .leavesRoot */ .hs)(fromTop) && !this.isInSubmodule(fromTop))
                return this.folders().get(fromTop) ?? new Map();
            this.usedDisk = true;
            return this.disk.entries(folder);
        });
    }
    readLink(path) {
        const entry = this.entryAt(path);
        return entry ? this.blob(entry.id).toString() : this.disk.readLink(path);
    }
    read(path, maxBytes) {
        const entry = this.entryAt(path);
        const bytes = entry && this.blob(entry.id);
        const isPointer = FILTERED.some((start) => bytes?.toString('latin1', 0, start.length) === start);
        if (bytes && !(isPointer && this.disk.locate(path, () => true).status === 'file')) {
            return bytes.length > maxBytes ? undefined : (0,_disk_js__WEBPACK_IMPORTED_MODULE_1__/* .textOrBytes */ .Q8)(bytes);
        }
        this.usedDisk = true;
        this.readFromDisk.add(path);
        return this.disk.read(path, maxBytes);
    }
    blobId(path) {
        return this.readFromDisk.has(path) ? undefined : this.entryAt(path)?.id;
    }
    async preload(paths) {
        const ids = new Set(Array.from(paths, (path) => this.entryAt(path)?.id ?? '').filter((id) => id && !this.blobs.has(id)));
        for (const [id, bytes] of await this.repository.blobs([...ids]))
            this.blobs.set(id, bytes);
    }
    entryAt(path) {
        return this.files.get(this.prefix === '' ? path : (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinLocation */ .ut)(this.prefix, path));
    }
    blob(id) {
        return (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.blobs, id, () => (0,_git_sync_js__WEBPACK_IMPORTED_MODULE_2__/* .readBlob */ .gm)(this.repository.location, id));
    }
    isInSubmodule(fromTop) {
        for (let at = fromTop; at !== ''; at = (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(at))
            if (this.files.get(at)?.mode === _git_output_js__WEBPACK_IMPORTED_MODULE_6__/* .SUBMODULE_MODE */ .Fe)
                return true;
        return false;
    }
    belongsOnDisk(path) {
        const fromTop = (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(this.prefix, path);
        if (!(0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(fromTop, '') || this.isInSubmodule(fromTop))
            return true;
        // Any other ignored file would be missing from every clone.
        if ((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInNodeModules */ .Fv)(path))
            return this.isIgnored(path);
        return this.namedPaths.some((named) => (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(path, named) && this.isIgnored(named));
    }
    isIgnored(path) {
        for (let at = (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(this.prefix, path); at !== ''; at = (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(at))
            if (this.ignored().has(at) || this.ignored().has(`${at}/`))
                return true;
        return false;
    }
}


/***/ })

};
;