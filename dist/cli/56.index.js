"use strict";
exports.id = 56;
exports.ids = [56];
exports.modules = {

/***/ 56:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(1835);
// EXTERNAL MODULE: ./build/js/base/wording.js
var wording = __webpack_require__(5702);
// EXTERNAL MODULE: ./build/js/workspace/diagnose.js + 4 modules
var diagnose = __webpack_require__(1858);
// EXTERNAL MODULE: ./build/js/workspace/project.js + 2 modules
var project = __webpack_require__(6011);
// EXTERNAL MODULE: ./build/js/workspace/selection.js
var selection = __webpack_require__(9322);
;// CONCATENATED MODULE: ./build/js/operations/check.js



/** `paths` are from the root, and bring in both their dependents and their targets. None means everything. */
function checkProject(project, paths = []) {
    const findings = (0,selection/* selectFindings */.RN)(project, paths, true);
    return (0,diagnose/* reportOf */.E)(new diagnose/* Diagnoser */.l(project).diagnose(findings), project.counts());
}

// EXTERNAL MODULE: ./build/js/config/settings.js + 1 modules
var config_settings = __webpack_require__(5276);
// EXTERNAL MODULE: ./build/js/document/uri.js
var document_uri = __webpack_require__(1116);
// EXTERNAL MODULE: ./build/js/resolve/document-index.js
var document_index = __webpack_require__(3317);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __webpack_require__(764);
// EXTERNAL MODULE: ./build/js/suggest/suggestion-index.js
var suggestion_index = __webpack_require__(9790);
;// CONCATENATED MODULE: ./build/js/operations/init/infer.js
// Works out the config that a repository needs, by trying it.







/** Each trial resolves the whole project again. */
const MOST_TRIALS = 25;
function danglingReferences({ graph }) {
    return graph().references.filter(({ kind, outcome }) => kind !== 'example' && outcome.status === 'failed');
}
/** The distinct proposals, the most frequent first. */
function ranked(proposals) {
    const groups = (0,collections/* groupBy */.$z)(proposals.filter((each) => each !== undefined), ({ prefix, folder }) => `${prefix} ${folder}`);
    return [...groups.values()].sort((a, b) => b.length - a.length).flatMap((group) => group.slice(0, 1));
}
function inferConfig(start, given) {
    const { source, store, git, root } = start;
    const known = new suggestion_index/* SuggestionIndex */.Vp(start.resolver.registry, () => store.discovery().candidates, () => []);
    const map = { ...given.map };
    let current = start;
    const tried = new Set();
    const attempt = ({ prefix, folder }, accept) => {
        if (prefix in map || tried.has(`${prefix} ${folder}`) || tried.size >= MOST_TRIALS)
            return false;
        tried.add(`${prefix} ${folder}`);
        const settings = (0,config_settings/* resolveSettings */.M)(source, {
            file: undefined,
            given: { ...given, map: { ...map, [prefix]: folder } },
            cwd: root,
        });
        const next = project/* Project */.M.open(source, settings, git, { twin: { store, differing: new Set() } });
        if (!accept(next))
            return false;
        [map[prefix], current] = [folder, next];
        return true;
    };
    const fromDangling = () => ranked(danglingReferences(current).map(({ holder, outcome }) => outcome.status === 'failed' && outcome.code === 'unresolved-document' && !(0,document_uri/* isFileUri */.hh)(outcome.uri)
        ? known.proposeMap(outcome.uri, (0,typed_node/* documentOf */.lM)(holder).path)
        : undefined));
    const helps = (next) => danglingReferences(next).length < danglingReferences(current).length;
    while (fromDangling().some((proposal) => attempt(proposal, helps)))
        ;
    // Ids that all follow their paths make a map too: files without an id can then join them.
    const ids = [...(start.resolver.registry.idIndexes()[0]?.resources ?? [])]
        .filter(([uri]) => !(0,document_uri/* isFileUri */.hh)(uri) && !uri.startsWith(document_index/* AS_WRITTEN */.b))
        .flatMap(([uri, claimants]) => claimants.filter(({ root: node }) => !node.parent).map(({ index }) => ({ uri, path: index.document.path })));
    for (const proposal of ranked(ids.map(({ uri, path }) => known.proposeMap(uri, path, true))).slice(0, 3)) {
        if (Object.keys(map).some((prefix) => proposal.prefix.startsWith(prefix)))
            continue;
        const covered = ids.filter(({ uri }) => uri.startsWith(proposal.prefix));
        attempt(proposal, (next) => {
            const follows = covered.every(({ uri, path }) => next.resolver.registry.map.pathsFor(uri).includes(path));
            return follows && danglingReferences(next).length <= danglingReferences(current).length;
        });
    }
    return { map, recursiveGroups: current.findings().filter(({ code }) => code === 'recursive-ref').length };
}

// EXTERNAL MODULE: ./build/js/sources/native-paths.js + 1 modules
var native_paths = __webpack_require__(5675);
// EXTERNAL MODULE: ./build/js/sources/write.js
var write = __webpack_require__(3968);
;// CONCATENATED MODULE: ./build/js/operations/init/scaffold.js
// The files that `schema-ref init` adds.





function createUnlessPresent(file, content) {
    if ((0,external_node_fs_.existsSync)(file))
        return { file, outcome: 'kept' };
    (0,write/* writeFiles */.hV)([{ file, content }]);
    return { file, outcome: 'created' };
}
/** `given` holds the flags that the inference ran under, with their paths from the root. */
function addConfig(root, { map, recursiveGroups }, given) {
    const entries = Object.entries(map).map(([prefix, folder]) => `  ${JSON.stringify(prefix)}: ${JSON.stringify(folder)}`);
    const lines = [
        '# Settings for schema-ref. Paths start at this folder.',
        'version: 1',
        ...['dialect', 'resolve', 'searchPath'].flatMap((key) => given[key] ? `${key}: ${JSON.stringify(given[key])}` : []),
        '',
        '# Where the schemas under a URI prefix live. Ids that files declare are found without it.',
        ...(entries.length > 0 ? ['map:', ...entries] : ['# map:', '#   "https://example.com/schemas/": schemas/']),
        '',
        ...(recursiveGroups > 0
            ? [
                `# Recursion is allowed because the schemas already had ${(0,wording/* plural */.LS)(recursiveGroups, 'recursive group')}.`,
                'rules:',
                '  recursive-ref: "off"',
            ]
            : [
                '# Recursive schemas are legal, but fail the check until you allow them.',
                '# rules:',
                '#   recursive-ref: "off"',
            ]),
        '',
        '# Artifacts for "schema-ref build", the hook and the Action to keep up to date.',
        '# outputs:',
        '#   - { entry: api/openapi.yaml, to: dist/openapi.json, mode: bundle }',
    ];
    return createUnlessPresent((0,external_node_path_.join)(root, '.schema-ref.yaml'), `${lines.join('\n')}\n`);
}
/** Hooks start at the top, so a config elsewhere must be named. A hook that exists gets one more line. */
function addHuskyHook(top, configFile) {
    const config = (0,native_paths/* fromNative */.iX)(top, configFile);
    const flag = config.includes('/') ? ` --config '${config.replaceAll("'", "'\\''")}'` : '';
    const command = `schema-ref pre-commit${flag}\n`;
    const file = (0,external_node_path_.join)(top, '.husky', 'pre-commit');
    const present = (0,write/* readIfPresent */.Zu)(file);
    if (present?.includes('schema-ref'))
        return { file, outcome: 'kept' };
    const separator = present?.length && present.at(-1) !== 0x0a ? '\n' : '';
    (0,write/* writeFiles */.hV)([{ file, content: Buffer.concat([present ?? Buffer.alloc(0), Buffer.from(separator + command)]) }]);
    if (!present)
        (0,external_node_fs_.chmodSync)(file, 0o755);
    return { file, outcome: present ? 'extended' : 'created' };
}
function addWorkflow(top, root) {
    const folder = (0,native_paths/* fromNative */.iX)(top, root);
    const lines = [
        'name: Schema references',
        'on:',
        '  pull_request:',
        '  merge_group:',
        'permissions:',
        '  contents: read',
        '  pull-requests: write',
        'jobs:',
        '  schema-ref:',
        '    runs-on: ubuntu-latest',
        '    steps:',
        '      - uses: actions/checkout@v7',
        '      - uses: org/schema-ref-action@v1',
        ...(folder ? ['        with:', `          working-directory: ${JSON.stringify(folder)}`] : []),
    ];
    return createUnlessPresent((0,external_node_path_.join)(top, '.github', 'workflows', 'schema-ref.yml'), `${lines.join('\n')}\n`);
}

// EXTERNAL MODULE: ./build/js/report/summary.js
var summary = __webpack_require__(4489);
// EXTERNAL MODULE: ./build/js/sources/git/folders.js
var folders = __webpack_require__(6649);
// EXTERNAL MODULE: ./build/js/workspace/open.js
var workspace_open = __webpack_require__(6278);
// EXTERNAL MODULE: ./build/js/cli/flags.js
var cli_flags = __webpack_require__(8580);
// EXTERNAL MODULE: ./build/js/cli/show.js
var show = __webpack_require__(2862);
;// CONCATENATED MODULE: ./build/js/cli/commands/init.js













const OUTCOMES = { created: 'Wrote', extended: 'Added a line to', kept: 'Kept the existing' };
function withPathsFromRoot({ dialect, map = {}, resolve, searchPath }, projectRoot) {
    const fromRoot = (path) => (0,workspace_open/* pathFromRoot */._f)(projectRoot, path) || '.';
    return {
        ...(dialect && { dialect }),
        ...(resolve && { resolve: resolve.map(fromRoot) }),
        ...(searchPath && { searchPath: searchPath.map(fromRoot) }),
        map: Object.fromEntries(Object.entries(map).map(([prefix, path]) => [prefix, fromRoot(path)])),
    };
}
function init(_, flags, terminal) {
    const options = (0,cli_flags/* openOptions */.w)(flags, terminal);
    const projectRoot = (0,workspace_open/* findProjectRoot */.pj)(options);
    const top = (0,folders/* findGit */.C)(projectRoot.root)?.top ?? projectRoot.root;
    const tell = (line) => (0,show/* say */.cv)(terminal.out, line);
    const announce = ({ file, outcome }) => tell(`${OUTCOMES[outcome]} ${(0,native_paths/* fromNative */.iX)(projectRoot.cwd, file)}`);
    const given = withPathsFromRoot(options.given ?? {}, projectRoot);
    const inferred = projectRoot.file ? undefined : inferConfig((0,workspace_open/* openAt */._8)(projectRoot, options), given);
    const config = inferred
        ? addConfig(projectRoot.root, inferred, given)
        : { file: (0,external_node_path_.join)(projectRoot.root, projectRoot.file?.name ?? ''), outcome: 'kept' };
    announce(config);
    for (const [prefix, folder] of Object.entries(inferred?.map ?? {}))
        tell(`  It maps ${prefix} to ${folder}`);
    if (inferred?.recursiveGroups)
        tell(`  It allows recursion, since the schemas already have ${(0,wording/* plural */.LS)(inferred.recursiveGroups, 'recursive group')}.`);
    if (flags.husky) {
        announce(addHuskyHook(top, config.file));
        if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(top, '.husky', '_')))
            tell('  To switch it on: npm install -D husky schema-ref-action && npm pkg set scripts.prepare=husky && npx husky');
    }
    if (flags.workflow)
        announce(addWorkflow(top, projectRoot.root));
    const report = checkProject((0,workspace_open/* openProject */.U8)(options));
    tell(`"schema-ref check" now finds ${(0,summary/* problemCounts */.O0)(report) || 'no problems'} (${(0,summary/* coverage */.vk)(report)}).`);
    for (const [code, group] of (0,collections/* groupBy */.$z)(report.diagnostics, (each) => each.code))
        tell(`  ${group.length} ${code}`);
    return cli_flags/* EXIT */.d.ok;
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
/* harmony import */ var _document_content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7971);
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
    const matchesAny = (files) => files.some((path) => (0,_document_content_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOf */ .be)(path) && path !== settings.configName && settings.isIncluded(path));
    const { files } = source.list();
    include.forEach((pattern, index) => {
        const { base } = (0,_config_globs_js__WEBPACK_IMPORTED_MODULE_6__/* .globBase */ .E)(pattern);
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
        if (files.some((each) => (0,_document_content_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOf */ .be)(each)))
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
    return paths.filter((path) => (0,_document_content_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOf */ .be)(path));
}


/***/ })

};
;