"use strict";
exports.id = 700;
exports.ids = [700];
exports.modules = {

/***/ 7399:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ isSettingsFile),
/* harmony export */   k: () => (/* binding */ causeFinder)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1835);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(616);
/* harmony import */ var _config_lock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1802);
/* harmony import */ var _document_content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6882);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2898);
/* harmony import */ var _resolve_file_graph_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7738);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(764);
// Finds the change that broke a file which it did not touch.







/** Without a config now, package.json may have been the config before. */
function isSettingsFile(path, { settings }) {
    return (path === settings.configName ||
        (_config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .CONFIG_NAMES */ .We.includes(path) && (path !== 'package.json' || !settings.configName)) ||
        (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(path) === _config_lock_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCK_NAME */ .Sy);
}
function causeOf({ status, path, from }) {
    return from === undefined ? { file: path, change: status } : { file: from, change: status, to: path };
}
function causeFinder(changes, current, before) {
    const byPath = new Map(changes.flatMap((change) => [change.path, change.from ?? change.path].map((path) => [path, change])));
    const referenceKey = ({ holder, key }) => `${(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_5__/* .documentOf */ .lM)(holder).path}\0${(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_5__/* .pointerOf */ .rq)(holder)}\0${key}`;
    const formerReferences = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(before.graph().references, referenceKey));
    const bothStates = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => _resolve_file_graph_js__WEBPACK_IMPORTED_MODULE_4__/* .FileGraph */ .T.of([current, before].flatMap((project) => project.graph().references)));
    const dependents = new Map();
    /** The files that may be to blame, from the most direct to the least. */
    function* suspects({ reference, members = [], related = [], location }) {
        if (reference) {
            if (reference.outcome.status === 'failed')
                yield* (formerReferences().get(referenceKey(reference)) ?? []).flatMap(_resolve_file_graph_js__WEBPACK_IMPORTED_MODULE_4__/* .filesBehind */ .o);
            yield* (0,_resolve_file_graph_js__WEBPACK_IMPORTED_MODULE_4__/* .filesBehind */ .o)(reference);
        }
        yield* members.map(({ holder }) => (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_5__/* .documentOf */ .lM)(holder).path);
        yield* related.map((each) => each.location.path);
        yield* changes.map(({ path }) => path).filter((path) => isSettingsFile(path, current));
        // A referrer decides how a file is read, and whether its definitions are used.
        yield* (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(dependents, location.path, () => bothStates().dependents([location.path]));
        yield* changes.map(({ path }) => path).sort((a, b) => Number(!(0,_document_content_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOf */ .be)(a)) - Number(!(0,_document_content_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOf */ .be)(b)));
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

/***/ 3387:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mu: () => (/* binding */ sparesOld),
/* harmony export */   Qu: () => (/* binding */ findingsOfChange),
/* harmony export */   Y6: () => (/* binding */ reportOfChange),
/* harmony export */   i4: () => (/* binding */ diagnoseOptionsFor)
/* harmony export */ });
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2898);
/* harmony import */ var _workspace_diagnose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8325);
/* harmony import */ var _workspace_selection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9322);
/* harmony import */ var _cause_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7399);
/* harmony import */ var _finding_keys_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(770);





function sparesOld({ settings }, { onlyNew }) {
    return Boolean(onlyNew || settings.config.onlyNew);
}
/** In a merge, a file that one side brings along unchanged is no work of this commit. */
function changedFiles({ baselines }) {
    const [first = [], ...others] = baselines.map(({ changes }) => changes.map(({ path }) => path));
    const alsoChanged = others.map((paths) => new Set(paths));
    return new Set(first.filter((path) => alsoChanged.every((paths) => paths.has(path))));
}
/** Submodules are read from disk on both sides, so a baseline cannot show what moving one has broken. */
function dependsOnMovedSubmodule({ reference }, moved) {
    if (moved.length === 0 || reference?.outcome.status !== 'failed')
        return false;
    const { outcome } = reference;
    const isMoved = (path) => moved.some((folder) => (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(path, folder));
    if ('attempts' in outcome)
        return outcome.attempts.some(({ step, subject }) => step === 'id' || isMoved(subject));
    return 'resource' in outcome && isMoved(outcome.resource.index.document.path);
}
async function newAgainst(baseline, current) {
    const { changes } = baseline;
    const old = baseline.knownFindingKeys?.() ?? (0,_finding_keys_js__WEBPACK_IMPORTED_MODULE_4__/* .findingKeysIn */ .zP)(await baseline.project());
    const fresh = (0,_finding_keys_js__WEBPACK_IMPORTED_MODULE_4__/* .newFindings */ .FN)(current, old, changes);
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
    const referrers = removed.length > 0 ? (await baseline.project()).fileGraph().dependents(removed, 1) : [];
    return [
        ...(0,_workspace_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .filesNamedBy */ .Si)(current, paths.filter((path) => !gone.has(path))),
        ...referrers,
    ];
}
async function findingsOfChange(comparison, options) {
    const { current, baselines } = comparison;
    const { paths = [], withTargets } = options;
    const onlyNew = sparesOld(current, options);
    (0,_workspace_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .requireIncludeMatches */ .Hn)(current);
    const changed = changedFiles(comparison);
    const inChangedFile = ({ location }) => changed.has(location.path);
    let findings = paths.length > 0 ? (0,_workspace_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .findingsAbout */ .yI)(current, await filesAt(comparison, paths), withTargets) : current.findings();
    const old = new Set();
    for (const baseline of baselines) {
        if (findings.length === 0)
            break;
        const fresh = await newAgainst(baseline, current);
        for (const finding of findings)
            if (!fresh.has(finding))
                old.add(finding);
        findings = findings.filter((finding) => fresh.has(finding) || (!onlyNew && inChangedFile(finding)));
    }
    findings = findings.map((finding) => ({ ...finding, isNew: !old.has(finding) }));
    if (findings.every(inChangedFile))
        return findings;
    const [{ changes, project }] = baselines;
    const causeOf = (0,_cause_js__WEBPACK_IMPORTED_MODULE_3__/* .causeFinder */ .k)(changes, current, await project());
    return findings.map((finding) => {
        const cause = inChangedFile(finding) ? undefined : causeOf(finding);
        return cause ? { ...finding, cause } : finding;
    });
}
async function diagnoseOptionsFor({ changes, project }, findings) {
    const hasLostDefinition = findings.some(({ code }) => code === 'unresolved-pointer');
    return { changes, before: hasLostDefinition ? await project() : undefined };
}
async function reportOfChange({ current, baselines }, findings) {
    await current.source.preload(findings.flatMap(({ location, related = [] }) => [location.path, ...related.map((each) => each.location.path)]));
    return (0,_workspace_diagnose_js__WEBPACK_IMPORTED_MODULE_1__/* .reportOf */ .E)(new _workspace_diagnose_js__WEBPACK_IMPORTED_MODULE_1__/* .Diagnoser */ .l(current, await diagnoseOptionsFor(baselines[0], findings)).diagnose(findings), current.counts());
}


/***/ }),

/***/ 770:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* binding */ newFindings),
/* harmony export */   UQ: () => (/* binding */ newFindingKeys),
/* harmony export */   zP: () => (/* binding */ findingKeysIn)
/* harmony export */ });
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8771);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1116);
/* harmony import */ var _resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5244);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(764);




function keysOfFinding({ code, location, reference, subject, members }, rules) {
    // A warning that a new rule turns into an error is a new error.
    const kind = `${code} ${rules.severity(code, location.path)}`;
    if (!members)
        return [[kind, location.path, subject ?? (reference ? (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(reference) : ''), (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_3__/* .formatPointer */ .$2)(location.tokens)]];
    // The address is left out, as it changes when another file of the cycle is renamed.
    return members.map((member) => [
        kind,
        (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .documentOf */ .lM)(member.holder).path,
        (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_0__/* .splitFragment */ .HS)((0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(member))[1],
        (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .pointerOf */ .rq)(member.holder),
    ]);
}
function findingKeysIn({ findings, store }) {
    return findings().flatMap((finding) => keysOfFinding(finding, store.settings.rules));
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
 * The keys that `old` does not account for. Each old key excuses one new one: first at the same pointer, then
 * anywhere in the file. So a cycle is new when it has gained a reference.
 */
function newFindingKeys(findingKeys, old, changes) {
    const renamed = new Map(changes.map(({ from, path }) => [from, path]));
    const [exact, moved] = [new Tally(), new Tally()];
    const keyOf = (findingKey) => findingKey.join('\0');
    for (const [code, file, subject, pointer] of old) {
        const anywhere = keyOf([code, renamed.get(file) ?? file, subject]);
        exact.add(keyOf([anywhere, pointer]));
        moved.add(anywhere);
    }
    const displaced = findingKeys.filter((findingKey) => !(exact.take(keyOf(findingKey)) && moved.take(keyOf(findingKey.slice(0, 3)))));
    return displaced.filter((findingKey) => !moved.take(keyOf(findingKey.slice(0, 3))));
}
function newFindings({ findings, store }, old, changes) {
    const owners = new Map(findings().flatMap((finding) => keysOfFinding(finding, store.settings.rules).map((findingKey) => [findingKey, finding])));
    return new Set(newFindingKeys([...owners.keys()], old, changes).flatMap((findingKey) => owners.get(findingKey) ?? []));
}


/***/ }),

/***/ 4509:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ Snapshots)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7092);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(616);
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5276);
/* harmony import */ var _document_content_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6882);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2898);
/* harmony import */ var _sources_git_folders_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6649);
/* harmony import */ var _sources_git_output_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3015);
/* harmony import */ var _sources_git_snapshot_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7258);
/* harmony import */ var _sources_write_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3968);
/* harmony import */ var _workspace_open_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6278);
/* harmony import */ var _workspace_project_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6205);
// Opens the index or a revision as a project, config included.












/** Snapshots of one repository, which share the blobs that they have read. */
class Snapshots {
    repository;
    options;
    blobs = new Map();
    constructor(repository, options) {
        this.repository = repository;
        this.options = options;
    }
    open(entries, state = 'index') {
        return this.at((0,_workspace_open_js__WEBPACK_IMPORTED_MODULE_9__/* .findProjectRoot */ .pj)(this.options, this.reader(entries)), entries, state);
    }
    async openCommit(commit) {
        const { projectRoot, source, settings } = this.open(await this.repository.treeEntries(commit), 'commit');
        const project = _workspace_project_js__WEBPACK_IMPORTED_MODULE_10__/* .Project */ .M.open(source, settings, this.repository.gitFolders);
        const { candidates, targets } = project.store.discovery();
        await source.preload([...candidates, ...targets]);
        return { projectRoot, project };
    }
    /** The same root at an earlier time. If its config was unusable, today's stands in, so that a commit can repair it. */
    openEarlier(entries, today) {
        try {
            return this.at({ ...today, file: this.earlierConfig(entries, today) }, entries, 'earlier');
        }
        catch (error) {
            if (!(error instanceof _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .SchemaRefError */ .X2))
                throw error;
            return this.at(today, new Map([...entries].filter(([path]) => !path.endsWith('.lock.json'))), 'earlier');
        }
    }
    /** An earlier state as a project that shares with `current` the parse of each file that `changes` leave alone. */
    async openTwin(entries, today, current, changes) {
        const { source, settings } = this.openEarlier(entries, today);
        const differing = (0,_sources_git_output_js__WEBPACK_IMPORTED_MODULE_11__/* .touchedPaths */ .Pq)(changes);
        await source.preload([...differing].filter(_document_content_js__WEBPACK_IMPORTED_MODULE_4__/* .mayBeData */ .pV));
        return _workspace_project_js__WEBPACK_IMPORTED_MODULE_10__/* .Project */ .M.open(source, settings, this.repository.gitFolders, { twin: { store: current.store, differing } });
    }
    earlierConfig(entries, { root, file }) {
        const { config } = this.options;
        const read = this.reader(entries);
        if (typeof config !== 'string')
            return config === false ? undefined : (0,_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .configIn */ .k$)(root, read);
        const named = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, file?.name ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(config));
        return read(named) && (0,_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .namedConfig */ .ec)(named, root, read);
    }
    at(projectRoot, entries, state) {
        const { given = {}, confineTo } = this.options;
        const open = (namedPaths) => new _sources_git_snapshot_js__WEBPACK_IMPORTED_MODULE_7__/* .SnapshotSource */ .e(projectRoot.root, this.repository, entries, {
            isIndex: state !== 'commit',
            namedPaths,
            blobs: this.blobs,
        });
        const settings = (0,_config_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveSettings */ .Mo)(open([]), {
            file: projectRoot.file,
            given,
            cwd: projectRoot.cwd,
            confineTo,
            lenient: state === 'earlier',
        });
        return { projectRoot, source: open(settings.namedPaths), settings };
    }
    reader(entries) {
        const { top } = this.repository.gitFolders;
        const source = new _sources_git_snapshot_js__WEBPACK_IMPORTED_MODULE_7__/* .SnapshotSource */ .e(top, this.repository, entries, {
            isIndex: true,
            namedPaths: [],
            blobs: this.blobs,
        });
        return (file) => {
            const path = (0,_sources_git_folders_js__WEBPACK_IMPORTED_MODULE_6__/* .pathInGit */ .dR)(this.repository.gitFolders, file);
            if ((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .leavesRoot */ .hs)(path))
                return (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_8__/* .readIfPresent */ .Zu)(file);
            const located = entries.has(path) ? source.locate(path, () => true) : undefined;
            const content = located?.status === 'file' ? source.read(located.path, Infinity) : undefined;
            return typeof content === 'string' ? Buffer.from(content) : content;
        };
    }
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

/***/ 7258:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ SnapshotSource),
/* harmony export */   p: () => (/* binding */ foldersOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1835);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2898);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1341);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1003);
/* harmony import */ var _folders_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6649);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3015);
/* harmony import */ var _queries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2724);







/** How blobs start whose content only a filter can give: LFS pointers, and what git-crypt has encrypted. */
const FILTERED = ['version https://git-lfs.github.com/spec/', '\0GITCRYPT\0'];
const foldersByListing = new WeakMap();
function foldersOf(files) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(foldersByListing, files, () => {
        const folders = new Map();
        const add = (path, kind) => {
            const folder = (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path);
            if (folder !== '' && !folders.has(folder))
                add(folder, 'folder');
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(folders, folder, () => new Map()).set((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path), kind);
        };
        files.forEach(({ mode }, path) => add(path, mode === _output_js__WEBPACK_IMPORTED_MODULE_6__/* .LINK_MODE */ .BG ? 'link' : mode === _output_js__WEBPACK_IMPORTED_MODULE_6__/* .SUBMODULE_MODE */ .Fe ? 'folder' : 'file'));
        return folders;
    });
}
/**
 * The index or a revision. What git is not meant to hold comes from disk: ignored packages, submodules, filtered
 * content, and folders outside the repository.
 */
class SnapshotSource {
    root;
    repository;
    files;
    options;
    prefix;
    disk;
    locator = new _tree_js__WEBPACK_IMPORTED_MODULE_2__/* .TreeLocator */ .h(this);
    merged = new Map();
    ignored = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => new Set((0,_queries_js__WEBPACK_IMPORTED_MODULE_4__/* .listIgnored */ .rZ)(this.repository.gitFolders)));
    constructor(root, repository, files, options) {
        this.root = root;
        this.repository = repository;
        this.files = files;
        this.options = options;
        this.prefix = (0,_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .pathInGit */ .dR)(repository.gitFolders, root);
        this.disk = new _disk_js__WEBPACK_IMPORTED_MODULE_1__/* .DiskSource */ .pU(root, undefined);
    }
    /** Another state of the same repository. */
    showing(files) {
        return new SnapshotSource(this.root, this.repository, files, this.options);
    }
    list = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => {
        const listing = { files: [], submodules: [] };
        const start = this.prefix && `${this.prefix}/`;
        this.files.forEach(({ mode }, path) => {
            if (path.startsWith(start))
                (mode === _output_js__WEBPACK_IMPORTED_MODULE_6__/* .SUBMODULE_MODE */ .Fe ? listing.submodules : listing.files).push(path.slice(start.length));
        });
        return listing;
    });
    listUnder(folder) {
        const top = (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(this.prefix, folder);
        const held = [...this.files]
            .filter(([path, { mode }]) => mode !== _output_js__WEBPACK_IMPORTED_MODULE_6__/* .SUBMODULE_MODE */ .Fe && (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(path, top) && !(0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInNodeModules */ .Fv)(path.slice(top.length)))
            .map(([path]) => (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(this.prefix, path));
        const onDisk = this.holdsWhole(folder) ? [] : this.disk.listUnder(folder);
        return [...held, ...onDisk.filter((path) => !this.entryAt(path) && this.belongsOnDisk(path))];
    }
    /** Whether git holds this folder, so that no file on disk can count as part of it. */
    holdsWhole(folder) {
        const isHeld = (path) => foldersOf(this.files).has((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(this.prefix, path)) || this.entryAt(path)?.mode.startsWith('100') === true;
        const inner = [...this.options.namedPaths, ...this.list().submodules].filter((path) => (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(path, folder));
        return !(0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInNodeModules */ .Fv)(`${folder}/`) && [folder, ...inner].every(isHeld);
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
        return located.status === 'case' ? located : { status: this.options.isIndex ? 'unstaged' : 'missing' };
    }
    entries(folder) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.merged, folder, () => {
            const fromTop = (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(this.prefix, folder);
            const isOnDisk = (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .leavesRoot */ .hs)(fromTop) || this.isInSubmodule(fromTop);
            return isOnDisk ? this.disk.entries(folder) : (foldersOf(this.files).get(fromTop) ?? new Map());
        });
    }
    readLink(path) {
        const entry = this.entryAt(path);
        return entry ? this.blob(entry.id).toString() : this.disk.readLink(path);
    }
    read(path, maxBytes) {
        const entry = this.entryAt(path);
        const bytes = entry && this.blob(entry.id);
        if (!bytes || this.isFiltered(path, bytes))
            return this.disk.read(path, maxBytes);
        return bytes.length > maxBytes ? undefined : (0,_disk_js__WEBPACK_IMPORTED_MODULE_1__/* .textOrBytes */ .Q8)(bytes);
    }
    blobId(path) {
        const id = this.entryAt(path)?.id;
        const bytes = id === undefined ? undefined : this.options.blobs.get(id);
        return bytes && this.isFiltered(path, bytes) ? undefined : id;
    }
    async preload(paths) {
        const ids = new Set(Array.from(paths, (path) => this.entryAt(path)?.id ?? '').filter((id) => id && !this.options.blobs.has(id)));
        for (const [id, bytes] of await this.repository.blobs([...ids]))
            this.options.blobs.set(id, bytes);
    }
    isFiltered(path, bytes) {
        const isPointer = FILTERED.some((start) => bytes[0] === start.charCodeAt(0) && bytes.toString('latin1', 0, start.length) === start);
        return isPointer && this.disk.locate(path, () => true).status === 'file';
    }
    entryAt(path) {
        return this.files.get(this.prefix === '' ? path : (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinKeepingSlash */ .Fy)(this.prefix, path));
    }
    blob(id) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.options.blobs, id, () => (0,_queries_js__WEBPACK_IMPORTED_MODULE_4__/* .readBlob */ .gm)(this.repository.gitFolders, id));
    }
    isInSubmodule(fromTop) {
        for (let at = fromTop; at !== ''; at = (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(at))
            if (this.files.get(at)?.mode === _output_js__WEBPACK_IMPORTED_MODULE_6__/* .SUBMODULE_MODE */ .Fe)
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
        return this.options.namedPaths.some((named) => (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(path, named) && this.isIgnored(named));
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