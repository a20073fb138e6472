"use strict";
exports.id = 875;
exports.ids = [875,460];
exports.modules = {

/***/ 8460:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   buildOutputs: () => (/* binding */ buildOutputs),
/* harmony export */   staleDiagnostics: () => (/* binding */ staleDiagnostics),
/* harmony export */   writeOutputs: () => (/* binding */ writeOutputs)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(1835);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7092);
/* harmony import */ var _check_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3832);
/* harmony import */ var _config_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8635);
/* harmony import */ var _document_encoding_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(6113);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1116);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(9691);
/* harmony import */ var _document_write_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9544);
/* harmony import */ var _resolve_file_graph_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7738);
/* harmony import */ var _resolve_resolver_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7223);
/* harmony import */ var _sources_native_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5675);
/* harmony import */ var _sources_write_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3968);
/* harmony import */ var _workspace_diagnose_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8325);
/* harmony import */ var _artifact_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9132);
/* harmony import */ var _written_record_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(9191);
// Builds the config's outputs, and compares them with what is there.















function savedOutput({ store, source }, { to }) {
    const located = store.locate(to);
    return located.status === 'file' ? source.read(located.path, Infinity) : undefined;
}
function requireEntries(project) {
    const { settings, store, root } = project;
    const { outputs } = store.discovery();
    settings.config.outputs?.forEach(({ entry }, index) => {
        const own = outputs.filter((output) => output.index === index);
        if (own.length > 0 && own.every((output) => ['file', 'unstaged'].includes(store.locate(output.entry).status)))
            return;
        throw (0,_config_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .outputError */ .c)(settings, { index }, 'entry', `The entry "${entry}" matches no file.`, 'Correct it. It starts at the folder of the config.');
    });
    for (const output of outputs) {
        // Through a link it could leave the root, and git would record another file than the one written.
        if ((0,_sources_native_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .fromNative */ .iX)(root, (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_8__/* .realPath */ .Ye)((0,_sources_native_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .toNative */ .t$)(root, output.to))) === output.to)
            continue;
        throw (0,_config_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .outputError */ .c)(settings, output, 'to', `The output ${output.to} leads through a symbolic link.`, 'Write it somewhere else.');
    }
}
/** Whether checked files use the file that is at a path now, by that path or by its id. */
function useChecker({ graph, store }) {
    const uses = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .once */ .Oo)(() => {
        const references = graph().references.filter(({ kind }) => kind !== 'example');
        const ids = references.flatMap(({ outcome }) => (outcome.status === 'failed' && outcome.code === 'unresolved-document' ? [outcome.uri] : []));
        return { paths: new Set(references.flatMap(_resolve_file_graph_js__WEBPACK_IMPORTED_MODULE_5__/* .filesBehind */ .o)), missingIds: new Set(ids) };
    });
    return (path) => {
        const [root] = store.content(path).roots;
        const [id] = (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_3__/* .splitFragment */ .HS)((0,_document_value_js__WEBPACK_IMPORTED_MODULE_13__/* .stringMember */ .sk)(root, '$id') ?? (0,_document_value_js__WEBPACK_IMPORTED_MODULE_13__/* .stringMember */ .sk)(root, 'id') ?? '');
        return uses().paths.has(path) || uses().missingIds.has(id);
    };
}
function refuseOverwritingSources(project, built, sources) {
    const { settings, store, git, root } = project;
    const folded = new Set(Array.from(sources, (path) => path.toLowerCase()));
    const isOurs = git && (0,_written_record_js__WEBPACK_IMPORTED_MODULE_11__/* .ownWritings */ .Q)(git);
    const isForeign = (output) => {
        const content = savedOutput(project, output);
        return content !== undefined && !isOurs?.({ file: (0,_sources_native_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .toNative */ .t$)(root, output.to), content });
    };
    const isInUse = useChecker(project);
    const replaced = built.filter(({ isCurrent }) => !isCurrent).map(({ output }) => output);
    const handWritten = replaced.find((output) => output.mayBeEntry && isForeign(output));
    if (handWritten)
        throw (0,_config_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .outputError */ .c)(settings, handWritten, 'entry', `The output ${handWritten.to} would overwrite a file that this glob names as an entry.`, 'Narrow the glob, or write the outputs to another folder.');
    const victim = store.discovery().outputs.find(({ to }) => folded.has(to.toLowerCase())) ??
        replaced.find((output) => isForeign(output) && isInUse(output.to));
    if (!victim)
        return;
    const hint = 'Write it somewhere else, or point the reference at the real source.';
    throw (0,_config_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .outputError */ .c)(settings, victim, 'to', `The output ${victim.to} would overwrite a source: a reference leads to it.`, hint);
}
/** Makes the texts and writes nothing. If any output is refused, the error holds the findings of all. */
function buildOutputs(project, outputs = project.store.discovery().outputs) {
    requireEntries(project);
    const resolvers = new Map();
    const diagnostics = new Map();
    const note = (each) => diagnostics.set(`${each.file}:${each.line}:${each.column}:${each.code}`, each);
    const sources = new Set();
    const built = outputs.flatMap((output) => {
        try {
            const artifact = (0,_artifact_js__WEBPACK_IMPORTED_MODULE_10__/* .makeArtifact */ .jN)(project, { path: output.entry, fragment: output.fragment }, { ...output.config, to: output.describes ?? output.to, withOrigins: output.describes !== undefined }, resolvers);
            artifact.warnings.forEach(note);
            for (const path of artifact.files)
                sources.add(path);
            const text = artifact.origins ? (0,_document_write_json_js__WEBPACK_IMPORTED_MODULE_4__/* .writeJson */ .G)(artifact.origins) : (0,_artifact_js__WEBPACK_IMPORTED_MODULE_10__/* .artifactText */ .gH)(artifact);
            return [{ output, text, isCurrent: (0,_document_encoding_js__WEBPACK_IMPORTED_MODULE_14__/* .textWithLf */ .YJ)(savedOutput(project, output) ?? '') === text }];
        }
        catch (error) {
            if (!(error instanceof _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .SchemaRefError */ .X2) || error.diagnostics.length === 0)
                throw error;
            error.diagnostics.forEach(note);
            return [];
        }
    });
    if (built.length < outputs.length)
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .errorFromDiagnostics */ .Bz)([...diagnostics.values()]);
    refuseOverwritingSources(project, built, sources);
    return { built, warnings: [...diagnostics.values()] };
}
function staleDiagnostics(project, stale) {
    const findings = stale.map(({ output }) => {
        const state = project.store.locate(output.to).status === 'file' ? `is not what ${output.entry} builds` : 'has not been built';
        const hint = 'Run "schema-ref build" and commit the result.';
        return {
            code: 'stale-output',
            message: `${output.to} ${state}.`,
            hint,
            location: { ...(0,_check_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .locationOfFile */ .jR)(output.to), offset: 0 },
        };
    });
    return new _workspace_diagnose_js__WEBPACK_IMPORTED_MODULE_9__/* .Diagnoser */ .l(project).diagnose(findings).map(({ excerpt: _, ...diagnostic }) => diagnostic);
}
function writeOutputs({ root, git }, built) {
    const writes = built.map(({ output, text }) => ({ file: (0,_sources_native_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .toNative */ .t$)(root, output.to), content: text }));
    (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_8__/* .writeFiles */ .hV)(writes);
    if (git)
        (0,_written_record_js__WEBPACK_IMPORTED_MODULE_11__/* .recordWritten */ .L)(git, writes);
}


/***/ }),

/***/ 9191:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ recordWritten),
/* harmony export */   Q: () => (/* binding */ ownWritings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1835);
/* harmony import */ var _changes_cache_cache_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5308);
/* harmony import */ var _document_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6113);
/* harmony import */ var _sources_write_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3968);
// Remembers what we last wrote to each output, so that the hook can tell its own work from an edit by hand.





function recordFile({ gitDir }) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(gitDir, 'schema-ref', 'written');
}
function readRecord(git) {
    try {
        const lines = (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_2__/* .readIfPresent */ .Zu)(recordFile(git))?.toString().split('\n') ?? [];
        return new Map(lines.filter(Boolean).map((line) => [line.slice(0, 40), line.slice(41)]));
    }
    catch {
        return new Map();
    }
}
function digestOf(content) {
    return (0,_changes_cache_cache_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)((0,_document_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .textWithLf */ .YJ)(content));
}
/** Whether we wrote this very content to the file. */
function ownWritings(git) {
    const record = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => readRecord(git));
    return ({ file, content }) => record().get((0,_changes_cache_cache_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(file)) === digestOf(content);
}
function recordWritten(git, writes) {
    if (writes.length === 0)
        return;
    const record = readRecord(git);
    for (const { file, content } of writes)
        record.set((0,_changes_cache_cache_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(file), digestOf(content));
    try {
        (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_2__/* .writeFiles */ .hV)([{ file: recordFile(git), content: Array.from(record, (entry) => `${entry.join(' ')}\n`).join('') }]);
    }
    catch {
        // Without the record the hook takes the file for hand-edited and leaves it alone, which loses nothing.
    }
}


/***/ }),

/***/ 875:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  stageOutputs: () => (/* binding */ stageOutputs)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/js/base/error.js
var base_error = __webpack_require__(7092);
// EXTERNAL MODULE: ./build/js/document/encoding.js
var encoding = __webpack_require__(6113);
// EXTERNAL MODULE: ./build/js/sources/native-paths.js + 1 modules
var native_paths = __webpack_require__(5675);
// EXTERNAL MODULE: ./build/js/sources/write.js
var write = __webpack_require__(3968);
// EXTERNAL MODULE: ./build/js/operations/build/outputs.js
var outputs = __webpack_require__(8460);
// EXTERNAL MODULE: ./build/js/operations/build/written-record.js
var written_record = __webpack_require__(9191);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./build/js/operations/hook/put-aside.js
// Hook managers put unstaged edits aside in a patch, and cannot put any back if a hook has rewritten one of those files.





function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,base_error/* systemCode */.xU)(error) === 'EPERM';
    }
}
function patchesOfFramework() {
    const { PRE_COMMIT, PRE_COMMIT_HOME, XDG_CACHE_HOME } = process.env;
    const home = PRE_COMMIT_HOME || (0,external_node_path_.join)(XDG_CACHE_HOME || (0,external_node_path_.join)((0,external_node_os_.homedir)(), '.cache'), 'pre-commit');
    if (!PRE_COMMIT || !(0,external_node_fs_.existsSync)(home))
        return [];
    return (0,external_node_fs_.readdirSync)(home).flatMap((name) => {
        const pid = /^patch\d+-(\d+)$/.exec(name)?.[1];
        return pid && isRunning(Number(pid)) ? [(0,external_node_path_.join)(home, name)] : [];
    });
}
/** For a path from the top: the manager that holds unstaged edits of that file, if one does. */
function managerHolding({ gitDir, commonDir }) {
    const patches = {
        'pre-commit': patchesOfFramework(),
        lefthook: [...new Set([gitDir, commonDir])].map((folder) => (0,external_node_path_.join)(folder, 'info', 'lefthook-unstaged.patch')),
    };
    const held = Object.entries(patches).map(([manager, files]) => ({
        manager,
        headers: files.flatMap((file) => (0,write/* readIfPresent */.Zu)(file)
            ?.toString()
            .match(/^diff --git .*/gm) ?? []),
    }));
    return (path) => {
        // Git writes each byte beyond ASCII in octal, unless core.quotePath is off.
        const quoted = Buffer.from(path)
            .toString('latin1')
            .replace(/[\x80-\xff]/g, (byte) => `\\${byte.charCodeAt(0).toString(8)}`);
        const names = (header) => header.endsWith(`b/${path}`) || header.endsWith(`b/${quoted}"`);
        return held.find(({ headers }) => headers.some(names))?.manager;
    };
}

;// CONCATENATED MODULE: ./build/js/operations/hook/stage-outputs.js
// Puts freshly built outputs into the commit, without losing or staging anything else.









/** Under `git commit PATH` the hook sees a temporary index, and the real one waits in its lock file. */
function waitingIndex() {
    const file = process.env['GIT_INDEX_FILE'];
    return file && (0,external_node_path_.basename)(file).startsWith('next-index-') ? (0,external_node_path_.join)((0,external_node_path_.dirname)(file), 'index.lock') : undefined;
}
async function stageOutputs(check, built) {
    const { repository, staging, comparison } = check;
    const { index, parents: [{ entries: head }], } = staging;
    const { gitFolders } = repository;
    const entries = new Map();
    const writable = [];
    const leftAlone = [];
    const otherSides = new Set(staging.parents.slice(1).flatMap((parent) => Array.from(parent.entries.values(), ({ id }) => id)));
    const holderOf = managerHolding(gitFolders);
    const waiting = waitingIndex();
    const real = waiting && (0,external_node_fs_.existsSync)(waiting) ? await repository.indexEntries({ env: { GIT_INDEX_FILE: waiting } }) : undefined;
    const isOurs = (0,written_record/* ownWritings */.Q)(gitFolders);
    const paths = built.map(({ output }) => comparison.current.fromTop(output.to));
    const ids = paths.flatMap((path) => [head, index, real].flatMap((state) => state?.get(path)?.id ?? []));
    const blobs = await repository.blobs([...new Set(ids)]);
    const blob = (id) => blobs.get(id) ?? Buffer.alloc(0);
    for (const each of built) {
        const file = (0,native_paths/* toNative */.t$)(comparison.current.root, each.output.to);
        const fromTop = comparison.current.fromTop(each.output.to);
        const committed = head.get(fromTop);
        const isDisposable = (content) => (0,encoding/* textWithLf */.YJ)(content) === each.text ||
            isOurs({ file, content }) ||
            (committed !== undefined && (0,encoding/* textWithLf */.YJ)(content) === (0,encoding/* textWithLf */.YJ)(blob(committed.id)));
        const onDisk = (0,write/* readIfPresent */.Zu)(file);
        const stagedId = index.get(fromTop)?.id;
        const staged = stagedId === undefined || stagedId === committed?.id || otherSides.has(stagedId) ? undefined : blob(stagedId);
        // Compared as a blob, since a clean filter may stand between the file and the index.
        const isOnDisk = async () => !!onDisk && stagedId === (await repository.writeBlob(onDisk.toString('utf8'), fromTop));
        if (staged && !isDisposable(staged) && !(await isOnDisk())) {
            throw (0,base_error/* environmentError */.me)(`${each.output.to} must be rebuilt, but it has staged edits that exist nowhere else.`, `Keep what you need of them, run "git restore --staged ${fromTop}", then commit again.`);
        }
        const waitingId = real?.get(fromTop)?.id;
        if (waiting && (!real || (waitingId !== undefined && !isDisposable(blob(waitingId))))) {
            throw (0,base_error/* environmentError */.me)(`${each.output.to} must be rebuilt, but it has staged changes that this partial commit leaves out.`, 'Stage the files with "git add", then run "git commit" without paths.');
        }
        const manager = holderOf(fromTop);
        if (manager) {
            throw (0,base_error/* environmentError */.me)(`${each.output.to} must be rebuilt, but it has unstaged changes that ${manager} could not put back afterwards.`, `Run "git add ${fromTop}" or "git restore ${fromTop}", then commit again.`);
        }
        if (!onDisk || isDisposable(onDisk))
            writable.push(each);
        else {
            leftAlone.push(each);
            entries.set(fromTop, await repository.writeEntry(each.text, fromTop, index.get(fromTop)));
        }
    }
    (0,outputs.writeOutputs)(comparison.current, writable);
    const written = writable.map(({ output }) => comparison.current.fromTop(output.to));
    for (const [path, entry] of await repository.writeEntriesOf(written, index))
        entries.set(path, entry);
    // These reach only the index, where a later run must know them for ours too.
    (0,written_record/* recordWritten */.L)(gitFolders, leftAlone.map(({ output, text }) => ({ file: (0,native_paths/* toNative */.t$)(comparison.current.root, output.to), content: text })));
    if (entries.size > 0)
        await repository.updateIndex(entries);
    if (entries.size > 0 && waiting)
        await repository.updateIndex(entries, { env: { GIT_INDEX_FILE: waiting } });
    const staged = built.map(({ output }) => output.to);
    if (entries.size > 0)
        check.noteStagedOutputs(entries, staged);
    return { staged, leftAlone: leftAlone.map(({ output }) => output.to) };
}


/***/ })

};
;