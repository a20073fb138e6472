"use strict";
exports.id = 566;
exports.ids = [566];
exports.modules = {

/***/ 6566:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compareWithCommit: () => (/* binding */ compareWithCommit),
/* harmony export */   findingsSince: () => (/* binding */ findingsSince)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1835);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7092);
/* harmony import */ var _document_content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7971);
/* harmony import */ var _sources_git_output_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3015);
/* harmony import */ var _sources_git_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8282);
/* harmony import */ var _workspace_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6011);
/* harmony import */ var _workspace_renames_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1443);
/* harmony import */ var _comparison_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3387);
/* harmony import */ var _snapshots_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4509);
// Compares the work tree, or a commit, with an earlier commit.









async function mergeBaseWith(repository, revision) {
    const isShallow = repository.isShallow();
    const deepen = 'Run "git fetch --unshallow", or check out with fetch-depth: 0.';
    const commit = await repository.commitId(revision);
    if (!commit) {
        const hint = `Correct the name, or fetch it with "git fetch origin".${isShallow ? ` This clone is shallow. ${deepen}` : ''}`;
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`git knows no revision "${revision}".`, hint);
    }
    const base = (await repository.attempt(['merge-base', commit, 'HEAD']))?.trim();
    if (base)
        return base;
    throw isShallow
        ? (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .environmentError */ .me)(`This clone is shallow, and has no merge base of "${revision}" and HEAD.`, deepen)
        : (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .environmentError */ .me)(`"${revision}" and HEAD have no commit in common.`, 'Name the branch that this one was started from.');
}
async function workTreeChanges(repository, commit) {
    const [tracked, untracked] = await Promise.all([repository.changes([commit]), repository.untracked()]);
    const added = (paths) => paths.map((path) => ({ status: 'added', path }));
    const arrivals = untracked.filter((path) => (0,_document_content_js__WEBPACK_IMPORTED_MODULE_1__/* .formatOf */ .be)(path));
    if (arrivals.length === 0 || tracked.every(({ status }) => status !== 'deleted'))
        return [...tracked, ...added(untracked)];
    // Git sees a plain `mv` as a rename only once the new name is in an index.
    const withRenames = await repository.withScratchIndex(async (env) => {
        await repository.updateIndex(await repository.indexEntries(), { env });
        await repository.run(['--literal-pathspecs', 'add', '-N', '--pathspec-from-file=-', '--pathspec-file-nul'], {
            env,
            input: arrivals.join('\0'),
        });
        return repository.changes([commit], { env });
    });
    return [...withRenames, ...added(untracked.filter((path) => !(0,_document_content_js__WEBPACK_IMPORTED_MODULE_1__/* .formatOf */ .be)(path)))];
}
async function compareWithCommit(repository, commit, subject, options) {
    const { project: current, projectRoot, commit: until } = subject;
    const fromTop = await (until ? repository.changes([commit, until]) : workTreeChanges(repository, commit));
    const changes = (0,_workspace_renames_js__WEBPACK_IMPORTED_MODULE_4__/* .changesFromRoot */ .i)(fromTop, repository.gitFolders.top, current.root);
    const project = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .once */ .Oo)(async () => {
        const { source, settings } = new _snapshots_js__WEBPACK_IMPORTED_MODULE_6__/* .Snapshots */ .q(repository, options).openEarlier(await repository.treeEntries(commit), projectRoot);
        const differing = (0,_sources_git_output_js__WEBPACK_IMPORTED_MODULE_8__/* .touchedPaths */ .Pq)(changes);
        await source.preload(differing);
        return _workspace_project_js__WEBPACK_IMPORTED_MODULE_3__/* .Project */ .M.open(source, settings, repository.gitFolders, { twin: { store: current.store, differing } });
    });
    return { current, baselines: [{ changes, project }] };
}
/** `check --since`: the findings of all that differs from the merge base with `revision`. */
async function findingsSince(revision, subject, options, scope) {
    const repository = _sources_git_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .Repository */ .L.open(subject.projectRoot.root, '--since');
    const comparison = await compareWithCommit(repository, await mergeBaseWith(repository, revision), subject, options);
    return { findings: await (0,_comparison_js__WEBPACK_IMPORTED_MODULE_5__/* .findingsOfChange */ .Q)(comparison, scope), changes: comparison.baselines[0].changes };
}


/***/ })

};
;