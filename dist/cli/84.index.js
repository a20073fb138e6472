"use strict";
exports.id = 84;
exports.ids = [84];
exports.modules = {

/***/ 5084:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compareWithCommit: () => (/* binding */ compareWithCommit),
  comparisonSince: () => (/* binding */ comparisonSince),
  findingsSince: () => (/* binding */ findingsSince)
});

// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(1835);
// EXTERNAL MODULE: ./build/js/base/error.js
var error = __webpack_require__(7092);
// EXTERNAL MODULE: ./build/js/document/content.js + 5 modules
var content = __webpack_require__(6882);
// EXTERNAL MODULE: ./build/js/sources/git/folders.js
var folders = __webpack_require__(6649);
// EXTERNAL MODULE: ./build/js/sources/git/output.js
var output = __webpack_require__(3015);
// EXTERNAL MODULE: ./build/js/sources/git/repository.js + 1 modules
var git_repository = __webpack_require__(8282);
;// CONCATENATED MODULE: ./build/js/sources/git/partial.js
// In a partial clone, git fetches each missing blob with a request of its own.




/** Fetches, in one request, what a check of these commits is likely to read. Git still fetches the rest on demand. */
async function fetchDataBlobs(repository, commits) {
    if (!(0,folders/* isPartialClone */.th)(repository.gitFolders))
        return;
    const trees = await Promise.all(commits.map((commit) => repository.treeEntries(commit)));
    const objects = await repository.run(['rev-list', '--objects', '--missing=print', '--no-walk', ...commits, '--']);
    const missing = new Set(objects.match(/(?<=^\?)[\da-f]+$/gm));
    const isRead = (path, { id, mode }) => missing.has(id) && (mode === output/* LINK_MODE */.BG || (0,content/* formatOf */.be)(path) !== undefined);
    const wanted = new Set(trees.flatMap((tree) => [...tree].filter(([path, entry]) => isRead(path, entry)).map(([, { id }]) => id)));
    if (wanted.size === 0)
        return;
    const promisors = await repository.attempt(['config', '--get-regexp', '^remote\\..*\\.promisor$']);
    const remote = /^remote\.(.*)\.promisor true$/m.exec(promisors ?? '')?.[1] ?? 'origin';
    const flags = ['--no-tags', '--no-write-fetch-head', '--no-recurse-submodules', '--filter=blob:none', '--stdin'];
    await repository.run(['fetch', ...flags, '--', remote], {
        input: `${[...wanted].join('\n')}\n`,
        // Told which commits are here, the server would take their blobs to be here too.
        config: [['fetch.negotiationAlgorithm', 'noop']],
    });
}

// EXTERNAL MODULE: ./build/js/workspace/history.js
var workspace_history = __webpack_require__(8368);
// EXTERNAL MODULE: ./build/js/workspace/open.js
var workspace_open = __webpack_require__(6278);
// EXTERNAL MODULE: ./build/js/workspace/project.js + 3 modules
var project = __webpack_require__(6205);
// EXTERNAL MODULE: ./build/js/sources/git/queries.js
var queries = __webpack_require__(2724);
// EXTERNAL MODULE: ./build/js/document/paths.js
var paths = __webpack_require__(2898);
// EXTERNAL MODULE: ./build/js/sources/disk.js + 1 modules
var disk = __webpack_require__(1341);
// EXTERNAL MODULE: ./build/js/sources/git/snapshot.js
var snapshot = __webpack_require__(7258);
;// CONCATENATED MODULE: ./build/js/sources/git/sparse.js








/** A sparse work tree, with the files that are not checked out read from git. */
class SparseSource extends disk/* DiskSource */.pU {
    repository;
    absent;
    prefix;
    blobs = new Map();
    merged = new Map();
    constructor(root, repository, absent) {
        super(root, repository.gitFolders);
        this.repository = repository;
        this.absent = absent;
        this.prefix = (0,folders/* pathInGit */.dR)(repository.gitFolders, root);
    }
    listUnder(folder) {
        const top = (0,paths/* joinPath */.uJ)(this.prefix, folder);
        const held = [...this.absent].filter(([path, { mode }]) => mode !== output/* SUBMODULE_MODE */.Fe && (0,paths/* isWithin */.UO)(path, top) && !(0,paths/* isInNodeModules */.Fv)(path.slice(top.length)));
        return [...new Set([...super.listUnder(folder), ...held.map(([path]) => (0,paths/* relativePath */.iZ)(this.prefix, path))])];
    }
    entries(folder) {
        const held = (0,snapshot/* foldersOf */.p)(this.absent).get((0,paths/* joinPath */.uJ)(this.prefix, folder)) ?? [];
        return (0,collections/* remember */.kY)(this.merged, folder, () => new Map([...held, ...super.entries(folder)]));
    }
    readLink(path) {
        return this.blobAt(path)?.toString() ?? super.readLink(path);
    }
    read(path, maxBytes) {
        const bytes = this.blobAt(path);
        if (!bytes)
            return super.read(path, maxBytes);
        return bytes.length > maxBytes ? undefined : (0,disk/* textOrBytes */.Q8)(bytes);
    }
    blobId(path) {
        const entry = this.absent.get((0,paths/* joinPath */.uJ)(this.prefix, path));
        return entry && entry.mode !== output/* SUBMODULE_MODE */.Fe && !super.entries((0,paths/* folderOf */.yS)(path)).has((0,paths/* nameOf */.Vb)(path))
            ? entry.id
            : undefined;
    }
    async preload(paths) {
        const ids = Array.from(paths)
            .flatMap((path) => this.blobId(path) ?? [])
            .filter((id) => !this.blobs.has(id));
        for (const [id, bytes] of await this.repository.blobs([...new Set(ids)]))
            this.blobs.set(id, bytes);
    }
    blobAt(path) {
        const id = this.blobId(path);
        return id === undefined ? undefined : (0,collections/* remember */.kY)(this.blobs, id, () => (0,queries/* readBlob */.gm)(this.repository.gitFolders, id));
    }
}

// EXTERNAL MODULE: ./build/js/sources/write.js
var write = __webpack_require__(3968);
;// CONCATENATED MODULE: ./build/js/changes/checkout.js
// Opens the work tree as a full checkout would show it.








async function openCheckout(repository, options, storeOptionsAt = () => ({})) {
    const { gitFolders } = repository;
    const absent = (0,folders/* maybeSparse */.tZ)(gitFolders) ? (0,queries/* listNotCheckedOut */.VA)(gitFolders) : new Map();
    const projectRoot = (0,workspace_open/* findProjectRoot */.pj)(options, (file) => {
        const entry = absent.get((0,folders/* pathInGit */.dR)(gitFolders, file));
        return (0,write/* readIfPresent */.Zu)(file) ?? (entry && (0,queries/* readBlob */.gm)(gitFolders, entry.id));
    });
    const source = absent.size > 0 ? new SparseSource(projectRoot.root, repository, absent) : undefined;
    await source?.preload(source.list().files.filter(content/* mayBeData */.pV));
    return { projectRoot, project: (0,workspace_open/* openAt */._8)(projectRoot, options, storeOptionsAt(projectRoot), source) };
}

// EXTERNAL MODULE: ./build/js/changes/comparison.js
var changes_comparison = __webpack_require__(3387);
// EXTERNAL MODULE: ./build/js/changes/snapshots.js
var snapshots = __webpack_require__(4509);
;// CONCATENATED MODULE: ./build/js/changes/since.js
// Compares the work tree, or a commit, with an earlier commit.











async function mergeBaseWith(repository, revision) {
    const isShallow = repository.isShallow();
    const deepen = 'Run "git fetch --unshallow", or check out with fetch-depth: 0.';
    const commit = await repository.commitId(revision);
    if (!commit) {
        const hint = `Correct the name, or fetch it with "git fetch origin".${isShallow ? ` This clone is shallow. ${deepen}` : ''}`;
        throw (0,error/* usageError */.Wp)(`git knows no revision "${revision}".`, hint);
    }
    const base = (await repository.attempt(['merge-base', commit, 'HEAD']))?.trim();
    if (base)
        return base;
    throw isShallow
        ? (0,error/* environmentError */.me)(`This clone is shallow, and has no merge base of "${revision}" and HEAD.`, deepen)
        : (0,error/* environmentError */.me)(`"${revision}" and HEAD have no commit in common.`, 'Name the branch that this one was started from.');
}
async function workTreeChanges(repository, commit) {
    const [tracked, untracked] = await Promise.all([repository.changes([commit]), repository.untracked()]);
    const added = (paths) => paths.map((path) => ({ status: 'added', path }));
    const arrivals = untracked.filter((path) => (0,content/* formatOf */.be)(path));
    if (arrivals.length === 0 || tracked.every(({ status }) => status !== 'deleted'))
        return [...tracked, ...added(untracked)];
    // Git sees a plain `mv` as a rename only once the new name is in an index.
    const withRenames = await repository.withScratchIndex(async (env) => {
        repository.copyIndexTo(env.GIT_INDEX_FILE);
        await repository.run(['--literal-pathspecs', 'add', '-N', '--pathspec-from-file=-', '--pathspec-file-nul'], {
            env,
            config: [['core.sparseCheckout', 'false']],
            input: arrivals.join('\0'),
        });
        return repository.changes([commit], { env });
    });
    return [...withRenames, ...added(untracked.filter((path) => !(0,content/* formatOf */.be)(path)))];
}
async function compareWithCommit(repository, commit, subject, options) {
    const { project: current, projectRoot, commit: until } = subject;
    const fromTop = await (until ? repository.changes([commit, until]) : workTreeChanges(repository, commit));
    const changes = (0,workspace_history/* changesFromRoot */.i)(fromTop, repository.gitFolders, current.root);
    const project = (0,collections/* once */.Oo)(async () => new snapshots/* Snapshots */.q(repository, options).openTwin(await repository.treeEntries(commit), projectRoot, current, changes));
    return { current, baselines: [{ changes, project }] };
}
/** The work tree against its merge base with `revision`. */
async function comparisonSince(revision, options, storeOptionsAt) {
    const repository = git_repository/* Repository */.L.open((0,workspace_open/* findProjectRoot */.pj)(options).root, '--since');
    const base = await mergeBaseWith(repository, revision);
    await fetchDataBlobs(repository, ['HEAD', base]);
    const subject = await openCheckout(repository, options, storeOptionsAt);
    return { subject, comparison: await compareWithCommit(repository, base, subject, options) };
}
/** `check --since`: the findings of all that differs from the merge base with `revision`. */
async function findingsSince(revision, options, storeOptionsAt, { onlyNew }) {
    const { subject, comparison } = await comparisonSince(revision, options, storeOptionsAt);
    const paths = (options.subjects ?? []).map((each) => (0,workspace_open/* pathFromRoot */._f)(subject.projectRoot, each));
    const findings = await (0,changes_comparison/* findingsOfChange */.Qu)(comparison, { onlyNew, paths });
    return { ...subject, findings, context: await (0,changes_comparison/* diagnoseOptionsFor */.i4)(comparison.baselines[0], findings) };
}


/***/ })

};
;