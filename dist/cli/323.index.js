"use strict";
exports.id = 323;
exports.ids = [323,460];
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

/***/ 2926:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   build: () => (/* binding */ build)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7092);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5702);
/* harmony import */ var _operations_build_outputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8460);
/* harmony import */ var _workspace_open_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6278);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8580);
/* harmony import */ var _show_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2862);






function build(_, flags, terminal) {
    const options = (0,_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .openOptions */ .w)(flags, terminal);
    const projectRoot = (0,_workspace_open_js__WEBPACK_IMPORTED_MODULE_2__/* .findProjectRoot */ .pj)(options);
    const project = (0,_workspace_open_js__WEBPACK_IMPORTED_MODULE_2__/* .openAt */ ._8)(projectRoot, options);
    if (!project.settings.config.outputs?.length) {
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('The config lists no outputs.', 'Add to .schema-ref.yaml: outputs: [{ entry: api/openapi.yaml, to: dist/openapi.json }]');
    }
    return (0,_show_js__WEBPACK_IMPORTED_MODULE_4__/* .showingRefusal */ .qe)(projectRoot, terminal, 'Nothing was written.', () => {
        const { built, warnings } = (0,_operations_build_outputs_js__WEBPACK_IMPORTED_MODULE_1__.buildOutputs)(project);
        const stale = built.filter(({ isCurrent }) => !isCurrent);
        const findings = flags.check ? (0,_operations_build_outputs_js__WEBPACK_IMPORTED_MODULE_1__.staleDiagnostics)(project, stale) : [];
        (0,_show_js__WEBPACK_IMPORTED_MODULE_4__/* .showDiagnostics */ .K6)([...warnings, ...findings], projectRoot, terminal);
        if (!flags.check) {
            (0,_operations_build_outputs_js__WEBPACK_IMPORTED_MODULE_1__.writeOutputs)(project, stale);
            for (const { output } of stale)
                (0,_show_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)(terminal.out, `wrote ${(0,_show_js__WEBPACK_IMPORTED_MODULE_4__/* .pathShower */ .W8)(projectRoot)(output.to)}`);
        }
        const outputs = (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(built.length, 'output');
        (0,_show_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)(terminal.out, flags.check && stale.length > 0 ? `✗ ${stale.length} of ${outputs} stale.` : `✓ ${outputs} up to date.`);
        return findings.some(({ severity }) => severity === 'error') ? _flags_js__WEBPACK_IMPORTED_MODULE_3__/* .EXIT */ .d.findings : _flags_js__WEBPACK_IMPORTED_MODULE_3__/* .EXIT */ .d.ok;
    });
}


/***/ }),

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


/***/ })

};
;