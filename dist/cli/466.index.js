"use strict";
exports.id = 466;
exports.ids = [466,84];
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

/***/ 3569:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  affectedCommand: () => (/* binding */ affectedCommand)
});

// EXTERNAL MODULE: ./build/js/base/error.js
var base_error = __webpack_require__(7092);
// EXTERNAL MODULE: ./build/js/changes/since.js + 3 modules
var changes_since = __webpack_require__(5084);
// EXTERNAL MODULE: ./build/js/changes/snapshots.js
var changes_snapshots = __webpack_require__(4509);
// EXTERNAL MODULE: ./build/js/changes/staging.js
var staging = __webpack_require__(5609);
// EXTERNAL MODULE: ./build/js/sources/git/repository.js + 1 modules
var repository = __webpack_require__(8282);
// EXTERNAL MODULE: ./build/js/sources/write.js
var write = __webpack_require__(3968);
// EXTERNAL MODULE: ./build/js/workspace/history.js
var workspace_history = __webpack_require__(8368);
// EXTERNAL MODULE: ./build/js/workspace/project.js + 3 modules
var workspace_project = __webpack_require__(6205);
// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(1835);
// EXTERNAL MODULE: ./build/js/check/finding.js
var finding = __webpack_require__(3832);
// EXTERNAL MODULE: ./build/js/document/content.js + 5 modules
var content = __webpack_require__(6882);
// EXTERNAL MODULE: ./build/js/document/paths.js
var paths = __webpack_require__(2898);
// EXTERNAL MODULE: ./build/js/resolve/file-graph.js
var file_graph = __webpack_require__(7738);
// EXTERNAL MODULE: ./build/js/resolve/resolver.js
var resolver = __webpack_require__(7223);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __webpack_require__(764);
// EXTERNAL MODULE: ./build/js/sources/git/output.js
var output = __webpack_require__(3015);
// EXTERNAL MODULE: ./build/js/workspace/diagnose.js + 6 modules
var diagnose = __webpack_require__(8325);
// EXTERNAL MODULE: ./build/js/document/value.js
var document_value = __webpack_require__(9691);
// EXTERNAL MODULE: ./build/js/document/uri.js
var uri = __webpack_require__(1116);
// EXTERNAL MODULE: ./build/js/emit/verify/claims.js
var claims = __webpack_require__(6947);
// EXTERNAL MODULE: ./build/js/resolve/named-uses.js
var named_uses = __webpack_require__(6545);
// EXTERNAL MODULE: ./build/js/resolve/reference.js
var resolve_reference = __webpack_require__(5244);
;// CONCATENATED MODULE: ./build/js/operations/affected/view.js
// A node as it would be with its `$ref` replaced.




const NOTHING = new Map();
function referencesThatCount(node, resolver) {
    const { followExamples } = resolver.registry.settings;
    return resolver.referencesAt(node).filter(({ kind }) => kind !== 'example' || followExamples);
}
/** The keys beside a `$ref` that replace its target's; `undefined` if some constrain the data together with it. */
function siblingsOf({ value, type }) {
    const keys = (0,document_value/* keysOf */.YD)(value).filter((key) => key !== '$ref');
    if (type.kind !== 'schema') {
        if (type.siblings === 'describe')
            return keys.filter((key) => key === 'summary' || key === 'description');
        return type.siblings === 'ignore' ? [] : keys;
    }
    const annotations = keys.filter((key) => !type.dialect.constraints.has(key));
    return type.siblings === 'apply' && annotations.length < keys.length ? undefined : annotations;
}
class Views {
    resolver;
    known = new Map();
    constructor(resolver) {
        this.resolver = resolver;
    }
    viewOf(start) {
        const way = [];
        const passed = new Set();
        let view;
        for (let node = start; !(view = this.known.get(node.value));) {
            const reference = (0,document_value/* member */.Dc)(node.value, '$ref') === undefined
                ? undefined
                : referencesThatCount(node, this.resolver).find(({ key }) => key === '$ref');
            const [target, siblings] = reference ? [(0,resolve_reference/* foundTarget */.Gb)(reference), siblingsOf(node)] : [];
            if (!target || !siblings || passed.has(node.value)) {
                view = { node, overlay: NOTHING, via: undefined };
                break;
            }
            passed.add(node.value);
            way.push([node, siblings]);
            node = target;
        }
        for (const [holder, siblings] of way.reverse()) {
            const own = siblings.flatMap((key) => (0,typed_node/* memberOf */.C5)(holder, key) ?? []).map((each) => [each.key, each]);
            view = {
                node: view.node,
                overlay: own.length > 0 ? new Map([...view.overlay, ...own]) : view.overlay,
                via: holder,
            };
            this.known.set(holder.value, view);
        }
        return view;
    }
    membersOf(node) {
        return node ? membersIn(this.viewOf(node)) : new Map();
    }
}
function membersIn({ node, overlay }) {
    const members = new Map((0,typed_node/* childrenOf */.LU)(node).map((child) => [child.key, child]));
    for (const [key, child] of overlay)
        members.set(key, child);
    return members;
}

;// CONCATENATED MODULE: ./build/js/operations/affected/differ.js
// Walks two states side by side, through their references. Each pair of targets is compared once, so recursion ends and
// a shared definition costs no more than a private one.








const DESCRIBES = /^(?:summary|description|title|examples?|externalDocs|tags|deprecated|info|x-.*)$/;
/** No validator must heed these, but they change what is sent. */
const SHAPES_DATA = /^(?:discriminator|xml|format|readOnly|writeOnly|content[A-Z].*|\$ref)$/;
function isAnnotationKey({ type }, key) {
    if (type.kind === 'schema')
        return !type.dialect.constraints.has(key) && !SHAPES_DATA.test(key);
    return type.kind === 'object' ? DESCRIBES.test(key) : type.extensible && key.startsWith('x-');
}
function counts(node, key, withDefinitions) {
    const { type } = node;
    const field = type.fields.get(key);
    if (field?.role === 'store')
        return withDefinitions || Boolean(field.type.holdsSections) || named_uses/* SECURITY_SECTIONS */.uE.flat().includes(key);
    return type.kind !== 'schema' || !(0,claims/* isBookkeeping */.r)(node, key);
}
/** For a reference that leads nowhere here, what it names. */
function addressOutside(reference) {
    const { outcome } = reference;
    const address = outcome.status === 'external' || (outcome.status === 'failed' && 'attempts' in outcome) ? outcome.uri : '';
    const [written, fragment] = (0,uri/* splitFragment */.HS)((0,resolve_reference/* textOf */.b6)(reference));
    return outcome.status === 'skipped' || outcome.status === 'unreadable'
        ? `${written}#${fragment}`
        : `${address}#${fragment}`;
}
class Differ {
    earlier;
    later;
    newPathOf;
    stretches = [];
    /** The values that references of the later state lead to. */
    targets = new Set();
    known = new Map();
    pending = [];
    constructor(earlier, later, newPathOf) {
        this.earlier = earlier;
        this.later = later;
        this.newPathOf = newPathOf;
    }
    /** `pairs` hold a node of each state. `owner` answers for one that only the earlier state has. */
    compare(pairs, owner, withDefinitions) {
        const stretch = this.newStretch();
        for (const [before, after] of pairs)
            this.compareMembers(before, after, owner, { stretch, isAnnotation: false, withDefinitions }, true);
        for (let next; (next = this.pending.pop());)
            this.compareViews(next[0], next[1], { stretch: next[2], isAnnotation: false, withDefinitions: false });
        return stretch;
    }
    newStretch() {
        const stretch = { differences: [], referrers: [] };
        this.stretches.push(stretch);
        return stretch;
    }
    compareMembers(before, after, owner, context, isTop = false) {
        const { stretch, isAnnotation } = context;
        if (!before || !after) {
            if (before ?? after)
                stretch.differences.push({ node: after ?? owner, isAnnotation });
            return;
        }
        // A file that is untouched is parsed once, for both states.
        if (before.value === after.value &&
            (!(0,document_value/* isContainer */.u_)(after.value) || !(0,typed_node/* mayHoldReferences */.J6)(after)) &&
            after.type.kind !== 'mapping')
            return;
        const [old, now] = [this.earlier.viewOf(before), this.later.viewOf(after)];
        if ((!old.via && !now.via) || (isTop && context.withDefinitions))
            this.compareViews(old, now, context);
        else
            this.follow(old, now, now.via ?? after, context);
    }
    follow(old, now, holder, { stretch, isAnnotation }) {
        const keyOf = (view) => (view.overlay.size > 0 ? view.overlay : (0,typed_node/* identityOf */.cu)(view.node));
        const next = (0,collections/* remember */.kY)((0,collections/* remember */.kY)(this.known, keyOf(old), () => new Map()), keyOf(now), () => {
            const created = this.newStretch();
            this.pending.push([old, now, created]);
            return created;
        });
        if (now.via)
            this.targets.add(now.node.value);
        const isSamePlace = this.newPathOf((0,typed_node/* documentOf */.lM)(old.node).path) === (0,typed_node/* documentOf */.lM)(now.node).path &&
            (0,typed_node/* pointerOf */.rq)(old.node) === (0,typed_node/* pointerOf */.rq)(now.node);
        next.referrers.push({ from: stretch, holder, isAnnotation, isRedirected: !isSamePlace });
    }
    compareViews(old, now, context) {
        const [before, after] = [old.node.value, now.node.value];
        const differs = () => context.stretch.differences.push({ node: now.node, isAnnotation: context.isAnnotation });
        if (!(0,document_value/* isContainer */.u_)(before) ||
            !(0,document_value/* isContainer */.u_)(after) ||
            now.node.type.kind === 'data' ||
            Array.isArray(before) !== Array.isArray(after)) {
            if (!(0,document_value/* equal */.LC)(before, after))
                differs();
            return;
        }
        const [oldMembers, members] = [membersIn(old), membersIn(now)];
        if (Array.isArray(after) && oldMembers.size !== members.size)
            return void differs();
        const byKey = ({ node }, { resolver }) => new Map(referencesThatCount(node, resolver).map((each) => [each.key, each]));
        const [oldReferences, references] = [byKey(old, this.earlier), byKey(now, this.later)];
        for (const key of new Set([...members.keys(), ...oldMembers.keys()])) {
            if (!counts((members.has(key) ? now : old).node, key, context.withDefinitions))
                continue;
            const inner = !context.isAnnotation && isAnnotationKey(now.node, key) ? { ...context, isAnnotation: true } : context;
            const [oldReference, reference] = [oldReferences.get(key), references.get(key)];
            const owner = (old.overlay.has(key) && now.via) || now.node;
            if (oldReference && reference)
                this.compareReferences(oldReference, reference, inner);
            else
                this.compareMembers(oldMembers.get(key), members.get(key), owner, inner);
        }
    }
    /** Those that a view leaves: mappings, links, a `$ref` beside constraints, and whatever is broken or external. */
    compareReferences(before, after, context) {
        const [old, now] = [(0,resolve_reference/* foundTarget */.Gb)(before), (0,resolve_reference/* foundTarget */.Gb)(after)];
        if (old && now && after.kind !== 'operation')
            return this.follow(this.earlier.viewOf(old), { ...this.later.viewOf(now), via: after.holder }, after.holder, context);
        if (Boolean(old) !== Boolean(now) || addressOutside(before) !== addressOutside(after))
            context.stretch.differences.push({ node: after.holder, isAnnotation: context.isAnnotation });
    }
}

;// CONCATENATED MODULE: ./build/js/operations/affected/causes.js
// Carries each difference back along the references that lead to it.




/** A stretch keeps no more causes than this, so the work stays linear. */
const MOST_CAUSES = 20;
function definitionAround(node, targets) {
    const { parent, value, type } = node;
    const isUnit = ((0,document_value/* isContainer */.u_)(value) && targets.has(value)) || type.isOperation;
    return !parent || isUnit || (0,typed_node/* isDefinitionMap */.Gd)(parent) ? node : definitionAround(parent, targets);
}
/** For each stretch, the causes that it reaches, each by a shortest chain. Those that are no annotations come first. */
function reachesOf({ stretches, targets }) {
    const reaches = new Map();
    const waiting = [];
    const annotations = [];
    const offer = (stretch, reach) => (reach.isAnnotation ? annotations : waiting).push([stretch, reach]);
    for (const stretch of stretches)
        for (const { node, isAnnotation } of stretch.differences)
            offer(stretch, { cause: definitionAround(node, targets), isAnnotation });
    for (const queue of [waiting, annotations]) {
        for (const [stretch, reach] of queue) {
            const known = (0,collections/* remember */.kY)(reaches, stretch, () => []);
            if (known.length >= MOST_CAUSES || known.some(({ cause }) => (0,typed_node/* identityOf */.cu)(cause) === (0,typed_node/* identityOf */.cu)(reach.cause)))
                continue;
            known.push(reach);
            for (const { from, holder, isRedirected, isAnnotation: isInAnnotation } of stretch.referrers) {
                const isAnnotation = reach.isAnnotation || isInAnnotation;
                offer(from, isRedirected
                    ? { cause: definitionAround(holder, targets), isAnnotation }
                    : { cause: reach.cause, isAnnotation, holder, rest: reach });
            }
        }
    }
    return reaches;
}

// EXTERNAL MODULE: ./build/js/dialects/builder.js
var builder = __webpack_require__(43);
// EXTERNAL MODULE: ./build/js/document/pointer.js
var pointer = __webpack_require__(8771);
// EXTERNAL MODULE: ./build/js/workspace/entry.js
var workspace_entry = __webpack_require__(3212);
;// CONCATENATED MODULE: ./build/js/operations/affected/items.js









const INHERITED = ['parameters', 'servers'];
function operationsOf(root, views) {
    const sections = views.membersOf(root);
    const entriesOf = (section) => [...views.membersOf(sections.get(section))];
    const textAt = (node, key) => {
        const value = views.membersOf(node).get(key)?.value;
        return typeof value === 'string' ? value : undefined;
    };
    const item = (name, node, tokens, inherited = []) => ({
        kind: 'operation',
        name,
        node,
        file: (0,typed_node/* documentOf */.lM)(root).path,
        pointer: (0,pointer/* formatPointer */.$2)(tokens),
        inherited,
        withDefinitions: false,
    });
    const grouped = ['paths', 'webhooks', 'channels'].flatMap((section) => entriesOf(section).flatMap(([key, group]) => {
        const members = views.membersOf(group);
        const further = Array.from(views.membersOf(members.get('additionalOperations')).values(), (node) => ({
            node,
            tokens: ['additionalOperations', node.key],
        }));
        const operations = [...Array.from(members.values(), (node) => ({ node, tokens: [node.key] })), ...further].filter(({ node }) => node.type.isOperation);
        return operations.map(({ node, tokens }) => {
            const name = section === 'channels'
                ? (textAt(node, 'operationId') ?? `${node.key} ${key}`)
                : `${node.key.toUpperCase()} ${key}`;
            return item(name, node, [section, key, ...tokens], INHERITED.map((each) => members.get(each)));
        });
    }));
    const listed = ['operations', 'methods'].flatMap((section) => entriesOf(section)
        .filter(([, node]) => node.type.isOperation)
        .map(([key, node]) => item(section === 'methods' ? (textAt(node, 'name') ?? key) : key, node, [section, key])));
    return [...grouped, ...listed];
}
/** A file that constrains nothing itself consists of its definitions. */
function schemaItem(root) {
    const { value, type, resource } = root;
    if (type.kind !== 'schema' || !(0,document_value/* isObject */.Gv)(value))
        return undefined;
    const keys = (0,document_value/* keysOf */.YD)(value);
    const holdsDefinitions = keys.some((key) => type.fields.get(key)?.role === 'store');
    const constrains = keys.some((key) => key === '$ref' || type.dialect.constraints.has(key));
    if (!resource.index.declared &&
        !(0,builder/* looksLikeSchema */.JZ)(value) &&
        !holdsDefinitions &&
        !(constrains && (0,typed_node/* mayHoldReferences */.J6)(root)))
        return undefined;
    const { path } = (0,typed_node/* documentOf */.lM)(root);
    return {
        kind: 'schema',
        name: path,
        node: root,
        file: path,
        pointer: '',
        inherited: [],
        withDefinitions: !constrains,
    };
}
function outputItems(project, resolver) {
    return project.store.discovery().outputs.flatMap(({ entry, fragment, to, config, describes }) => {
        try {
            if (describes !== undefined)
                return [];
            const node = (0,workspace_entry/* nodeOfEntry */.Sq)(project, resolver, { path: entry, fragment });
            const withDefinitions = config.mode === 'inline' ? Boolean(config.keepDefinitions) : !config.prune;
            return [
                { kind: 'output', name: to, node, file: entry, pointer: (0,typed_node/* pointerOf */.rq)(node), inherited: [], withDefinitions },
            ];
        }
        catch (error) {
            // An entry that cannot be read is the check's to report.
            if (error instanceof base_error/* SchemaRefError */.X2)
                return [];
            throw error;
        }
    });
}

;// CONCATENATED MODULE: ./build/js/operations/affected/affected.js














const LONGEST_CHAIN = 12;
/** Files that git does not see as renamed are tried against each other, up to this many pairs. */
const MOST_TRIED_PAIRS = 400;
const MOST_NAMESAKES = 10;
class State {
    project;
    views;
    referredTo = (0,collections/* once */.Oo)(() => {
        const { references } = this.project.graph();
        return new Set(references.flatMap((each) => (each.kind === 'example' ? [] : (0,file_graph/* filesBehind */.o)(each)).filter((path) => path !== (0,typed_node/* documentOf */.lM)(each.holder).path)));
    });
    constructor(project) {
        this.project = project;
        this.views = new Views(new resolver/* Resolver */.xR(project.exactResolver().registry, project.resolver.apiRoots));
    }
    rootOf(path) {
        const { registry } = this.views.resolver;
        const { store } = this.project;
        const [document] = store.locate(path).status === 'file' && store.discovery().reports(path) ? registry.documentsOf(path) : [];
        return document && registry.indexFor(document).root;
    }
    itemsIn(path) {
        const root = this.rootOf(path);
        if (!root)
            return [];
        return (0,typed_node/* isApiRoot */.jm)(root) ? operationsOf(root, this.views) : [schemaItem(root) ?? []].flat();
    }
    /** A schema that something uses shows in its users. */
    lists({ kind, file }) {
        return kind !== 'schema' || !this.referredTo().has(file);
    }
}
/** A file that has only changed its format keeps its key. */
function keyOf({ kind, name, file }, pathOf) {
    return kind === 'output' ? `output\0${name}` : `${(0,paths/* withoutExtension */.wj)(pathOf(file))}\0${kind === 'schema' ? '' : name}`;
}
function placeOf(node, diagnoser) {
    const { line } = diagnoser.positionOf({ ...(0,finding/* locationOfNode */.XE)(node), atKey: true });
    return { file: (0,typed_node/* documentOf */.lM)(node).path, pointer: (0,typed_node/* pointerOf */.rq)(node), line };
}
function causeOf(reach, diagnoser) {
    const chain = [];
    for (let at = reach; at?.holder && chain.length < LONGEST_CHAIN; at = at.rest)
        chain.push(placeOf(at.holder, diagnoser));
    return { ...placeOf(reach.cause, diagnoser), chain };
}
function affectedBetween(earlier, later, changes) {
    const [before, after] = [new State(earlier), new State(later)];
    const renamed = new Map(changes.flatMap(({ from, path }) => (from === undefined ? [] : [[from, path]])));
    const formerly = new Map(Array.from(renamed, ([from, path]) => [path, from]));
    const newPathOf = (path) => renamed.get(path) ?? path;
    const changed = [...(0,output/* touchedPaths */.Pq)(changes)].filter((path) => (0,content/* formatOf */.be)(path));
    const files = [...new Set([...later.graph().files, ...changed])].sort();
    const items = [...files.flatMap((path) => after.itemsIn(path)), ...outputItems(later, after.views.resolver)];
    const former = (0,collections/* groupBy */.$z)([
        ...[...new Set(files.map((path) => formerly.get(path) ?? path))].flatMap((path) => before.itemsIn(path)),
        ...outputItems(earlier, before.views.resolver),
    ], (item) => keyOf(item, newPathOf));
    const pairs = items.map((item) => {
        const rivals = former.get(keyOf(item, (path) => path)) ?? [];
        const [old] = rivals.splice(Math.max(rivals.findIndex(({ file }) => newPathOf(file) === item.file), 0), 1);
        return { item, old };
    });
    const differ = new Differ(before.views, after.views, newPathOf);
    const compare = (old, item) => differ.compare([
        [old.node, item.node],
        ...item.inherited.map((node, at) => [old.inherited[at], node]),
    ], item.node, item.withDefinitions);
    const compared = pairs.flatMap(({ item, old }) => old && after.lists(item) ? [{ item, stretch: compare(old, item) }] : []);
    const added = new Set(pairs.flatMap(({ item, old }) => (!old && after.lists(item) ? [item] : [])));
    const removed = new Set([...former.values()].flat().filter((item) => before.lists(item)));
    const mayBeMoved = (old, item) => old.kind === item.kind &&
        !after.rootOf(old.file) &&
        !before.rootOf(item.file) &&
        (item.kind === 'schema' || old.name === item.name);
    const isFew = added.size * removed.size <= MOST_TRIED_PAIRS;
    const namesakes = (0,collections/* groupBy */.$z)(removed, ({ name }) => (0,paths/* nameOf */.Vb)(name));
    const trials = [...added].flatMap((item) => (isFew ? [...removed] : (namesakes.get((0,paths/* nameOf */.Vb)(item.name)) ?? []).slice(0, MOST_NAMESAKES))
        .filter((old) => mayBeMoved(old, item))
        .map((old) => ({ old, item, stretch: compare(old, item) })));
    const reaches = reachesOf(differ);
    for (const { old, item, stretch } of trials)
        if (!reaches.has(stretch) && added.has(item) && removed.delete(old))
            added.delete(item);
    const diagnoser = new diagnose/* Diagnoser */.l(later);
    const entry = ({ kind, name, file, pointer }, change, found = []) => ({
        kind,
        name,
        file,
        pointer,
        change,
        annotationsOnly: found.length > 0 && found.every(({ isAnnotation }) => isAnnotation),
        because: found.map((reach) => causeOf(reach, diagnoser)),
    });
    const affected = [
        ...compared.flatMap(({ item, stretch }) => reaches.has(stretch) ? [entry(item, 'changed', reaches.get(stretch))] : []),
        ...Array.from(added, (item) => entry(item, 'added')),
        ...Array.from(removed, (item) => entry(item, 'removed')),
    ];
    const order = ['operation', 'schema', 'output'];
    return {
        version: 1,
        affected: affected.sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind) || (0,collections/* compareText */.n6)(a.file, b.file)),
    };
}

;// CONCATENATED MODULE: ./build/js/operations/affected/of-change.js









async function stagedComparison(repository, options) {
    const { index, parents: [head], } = await (0,staging/* readStaging */.M)(repository);
    const snapshots = new changes_snapshots/* Snapshots */.q(repository, options);
    const { source, settings, projectRoot } = snapshots.open(index);
    const current = workspace_project/* Project */.M.open(source, settings, repository.gitFolders);
    const { candidates, targets } = current.store.discovery();
    await source.preload([...candidates, ...targets]);
    const changes = (0,workspace_history/* changesFromRoot */.i)(head.changes, repository.gitFolders, projectRoot.root);
    const project = () => snapshots.openTwin(head.entries, projectRoot, current, changes);
    return { current, baselines: [{ changes, project }] };
}
async function affectedIn({ current, baselines: [{ changes, project }] }) {
    return changes.length === 0 ? { version: 1, affected: [] } : affectedBetween(await project(), current, changes);
}
async function affectedByChange({ staged, since }, options) {
    if (Boolean(staged) === (since !== undefined))
        throw (0,base_error/* usageError */.Wp)('affected needs one thing to compare with.', 'Give either --staged or --since REV.');
    const comparison = since === undefined
        ? await stagedComparison(repository/* Repository */.L.open((0,write/* realPath */.Ye)(options.cwd), 'Comparing what is staged'), options)
        : (await (0,changes_since.comparisonSince)(since, options)).comparison;
    return { report: await affectedIn(comparison), project: comparison.current };
}

// EXTERNAL MODULE: ./build/js/base/wording.js
var wording = __webpack_require__(5702);
// EXTERNAL MODULE: ./build/js/report/markdown-text.js
var markdown_text = __webpack_require__(6686);
// EXTERNAL MODULE: ./build/js/report/printable.js
var printable = __webpack_require__(1262);
;// CONCATENATED MODULE: ./build/js/report/affected.js





const LONGEST_OPEN_LIST = 6;
/** For the lines that say what was cut. */
const RESERVED_BYTES = 400;
const affected_NOTHING = 'This change affects no operation, schema or output.';
/** The widest first. */
function groupsOf({ affected }) {
    const all = affected.flatMap((each) => (each.because.length > 0 ? each.because : [undefined]).map((cause) => ({ affected: each, cause })));
    const groups = (0,collections/* groupBy */.$z)(all, ({ affected: { change }, cause }) => (cause ? `${cause.file}#${cause.pointer}` : change));
    return Array.from(groups.values(), (group) => ({
        cause: group[0]?.cause,
        change: group[0]?.affected.change ?? 'changed',
        members: group.map((each) => ({ affected: each.affected, chain: each.cause?.chain ?? [] })),
    })).sort((a, b) => Number(Boolean(a.cause)) - Number(Boolean(b.cause)) || b.members.length - a.members.length);
}
function tally(affected) {
    return Array.from((0,collections/* groupBy */.$z)(affected, ({ kind }) => kind), ([kind, { length }]) => (0,wording/* plural */.LS)(length, kind)).join(', ');
}
function nameIn({ kind, name }, showPath) {
    return (0,wording/* shorten */.ml)(kind === 'operation' ? name : showPath(name));
}
const titleOf = ({ change }) => (change === 'added' ? 'Added' : 'Removed');
const markOf = ({ annotationsOnly }) => (annotationsOnly ? ' (annotations only)' : '');
function prettyAffected(report, showPath) {
    const place = ({ file, line }) => `${showPath(file)}:${line}`;
    const lines = groupsOf(report).flatMap((group) => [
        group.cause ? `${place(group.cause)}${group.cause.pointer && `  #${group.cause.pointer}`}` : titleOf(group),
        ...group.members.map(({ affected, chain }) => `  ${nameIn(affected, showPath)}${markOf(affected)}${chain.length > 0 ? `  via ${chain.map(place).join(' → ')}` : ''}`),
        '',
    ]);
    const verdict = report.affected.length > 0 ? `This change affects ${tally(report.affected)}.` : affected_NOTHING;
    return [...lines, verdict].map((line) => `${(0,printable/* printable */.g)(line)}\n`).join('');
}
/** Empty if not even its heading fits. */
function markdownAffected(report, options) {
    const { showPath, linkTo, maxBytes = Infinity, fullList } = options;
    const link = (place, label) => linkTo ? `[${(0,markdown_text/* codeText */.p)((0,wording/* shorten */.ml)(label))}](${linkTo(place)})` : (0,markdown_text/* codeText */.p)((0,wording/* shorten */.ml)(label));
    let text = `### What this change reaches\n\n${report.affected.length > 0 ? `${tally(report.affected)}.` : affected_NOTHING}\n\n`;
    let room = maxBytes - RESERVED_BYTES - Buffer.byteLength(text);
    if (room < 0)
        return '';
    const fits = (part) => (room -= Buffer.byteLength(part)) >= 0;
    const groups = groupsOf(report);
    let hidden = 0;
    for (const [at, group] of groups.entries()) {
        const { cause, members } = group;
        const title = cause
            ? link(cause, `${showPath(cause.file)}${cause.pointer && `#${cause.pointer}`}`)
            : titleOf(group);
        const counted = tally(members.map(({ affected }) => affected));
        const isFolded = members.length > LONGEST_OPEN_LIST;
        const [start, end] = isFolded
            ? [`**${title}**\n\n<details><summary>${counted}</summary>\n\n`, '\n</details>\n\n']
            : [`**${title}**\n\n`, '\n'];
        if (!fits(start + end)) {
            hidden += members.length;
            continue;
        }
        // One wide cause must leave room for the others.
        const kept = room * (1 - 1 / Math.min(groups.length - at, LONGEST_OPEN_LIST));
        text += start;
        for (const { affected, chain } of members) {
            const via = chain.map((place) => link(place, `${(0,paths/* nameOf */.Vb)(place.file)}:${place.line}`)).join(' → ');
            const line = `- ${(0,markdown_text/* codeText */.p)(nameIn(affected, showPath))}${markOf(affected)}${via && ` via ${via}`}\n`;
            if (room - Buffer.byteLength(line) >= (Number.isFinite(kept) ? kept : 0) && fits(line))
                text += line;
            else
                hidden++;
        }
        text += end;
    }
    return hidden > 0
        ? `${text}**${(0,wording/* plural */.LS)(hidden, 'more line')}** did not fit here.${fullList ? ` See ${fullList}.` : ''}\n`
        : text;
}

// EXTERNAL MODULE: ./build/js/report/json.js
var json = __webpack_require__(4291);
// EXTERNAL MODULE: ./build/js/cli/flags.js
var cli_flags = __webpack_require__(8580);
// EXTERNAL MODULE: ./build/js/cli/show.js
var show = __webpack_require__(2862);
;// CONCATENATED MODULE: ./build/js/cli/commands/affected.js






async function affectedCommand(_, flags, terminal) {
    const { report, project } = await affectedByChange(flags, (0,cli_flags/* openOptions */.w)(flags, terminal));
    const formats = {
        json: () => (0,json/* jsonText */.s)(report),
        markdown: () => markdownAffected(report, { showPath: (path) => project.fromTop(path) }),
        pretty: () => prettyAffected(report, (0,show/* pathShower */.W8)({ root: project.root, cwd: (0,write/* realPath */.Ye)(terminal.cwd) })),
    };
    terminal.out.write(formats[flags.format]());
    return cli_flags/* EXIT */.d.ok;
}


/***/ }),

/***/ 4291:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ jsonReport),
/* harmony export */   s: () => (/* binding */ jsonText)
/* harmony export */ });
/* harmony import */ var _document_write_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9544);

function jsonText(value) {
    return `${(0,_document_write_json_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeControls */ .U)(JSON.stringify(value, undefined, 2))}\n`;
}
/** Excerpts are for people; a program has the file, line and column. */
function jsonReport(report) {
    return jsonText({ ...report, diagnostics: report.diagnostics.map((each) => ({ ...each, excerpt: undefined })) });
}


/***/ }),

/***/ 6686:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ proseText),
/* harmony export */   p: () => (/* binding */ codeText)
/* harmony export */ });
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1262);
// Writes text from the repository into Markdown so that it stays text: no markup, link, mention or emoji.

const HARMLESS_IN_BACKTICKS = /^(?!.*#\d)[\w./#$~%:+=-]+$/;
const MARKUP = /[&<>\\`*_[\]~|$!]/g;
/** GitHub links these after it has parsed the Markdown, so escapes do not stop it; a zero-width space does. */
const AUTOLINKED = /@|#(?=\d)|:(?=[\w/+:-])|\bwww(?=\.)|\bGH(?=-\d)/gi;
/** Quoted text, and words that look like a path, a URI or a keyword. */
const CODE_IN_PROSE = /"([^"]+)"|(\S*(?:\w\.[a-z]{2}|[/#$]\w|\/\$)\S*?)(?=[.,;:]?(?:\s|$))/g;
function literalText(text) {
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(text)
        .replace(AUTOLINKED, '$&\u200b')
        .replace(MARKUP, (character) => `&#${character.charCodeAt(0)};`);
}
function codeText(text) {
    return HARMLESS_IN_BACKTICKS.test(text) ? `\`${text}\`` : `<code>${literalText(text)}</code>`;
}
/** One of our messages, in which what comes from the repository is set as code. */
function proseText(message) {
    let [written, end] = ['', 0];
    for (const match of message.matchAll(CODE_IN_PROSE)) {
        written += literalText(message.slice(end, match.index)) + codeText(match[1] ?? match[0]);
        end = match.index + match[0].length;
    }
    return written + literalText(message.slice(end));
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