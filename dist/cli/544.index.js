"use strict";
exports.id = 544;
exports.ids = [544];
exports.modules = {

/***/ 2544:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  toolsCommand: () => (/* binding */ toolsCommand)
});

// EXTERNAL MODULE: ./build/js/base/error.js
var base_error = __webpack_require__(7092);
// EXTERNAL MODULE: ./build/js/base/wording.js
var wording = __webpack_require__(5702);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __webpack_require__(764);
// EXTERNAL MODULE: ./build/js/workspace/entry.js
var workspace_entry = __webpack_require__(3212);
// EXTERNAL MODULE: ./build/js/workspace/project.js + 3 modules
var project = __webpack_require__(6205);
// EXTERNAL MODULE: ./build/js/check/analyze.js + 2 modules
var analyze = __webpack_require__(2604);
// EXTERNAL MODULE: ./build/js/check/cycles.js
var cycles = __webpack_require__(9446);
// EXTERNAL MODULE: ./build/js/check/finding.js
var finding = __webpack_require__(3832);
// EXTERNAL MODULE: ./build/js/document/value.js
var document_value = __webpack_require__(9691);
// EXTERNAL MODULE: ./build/js/resolve/reference.js
var reference = __webpack_require__(5244);
// EXTERNAL MODULE: ./build/js/workspace/diagnose.js + 6 modules
var diagnose = __webpack_require__(8325);
;// CONCATENATED MODULE: ./build/js/operations/follower.js
// Reads documents as if every `$ref` were its target.








function ownMembers(node) {
    return new Map((0,typed_node/* childrenOf */.LU)(node).map((child) => [child.key, child]));
}
function membersOf({ node, members }) {
    return members ?? ownMembers(node);
}
class Follower {
    project;
    resolver;
    mergesSiblings;
    diagnoser;
    followedByValue = new Map();
    soundFiles = new Set();
    constructor(project, resolver, mergesSiblings) {
        this.project = project;
        this.resolver = resolver;
        this.mergesSiblings = mergesSiblings;
        this.diagnoser = new diagnose/* Diagnoser */.l(project, { resolver });
    }
    /** The `$ref` at a node, as written, without following it. */
    referenceAt(node) {
        return (0,reference/* writtenReferencesAt */.l7)(node, this.resolver.registry.settings.followExamples).find(({ kind }) => kind === 'ref');
    }
    follow(start) {
        const chain = new Map();
        let node = start;
        while (!this.followedByValue.has(node.value)) {
            this.refuseRepeatedKeys(node);
            const written = this.referenceAt(node);
            const reference = written && this.resolver.resolved(written);
            if (!reference || reference.outcome.status === 'external')
                break;
            if (chain.has(node.value))
                this.fail(loopFindings([...chain.values()], node));
            if (reference.outcome.status !== 'found')
                return this.fail(this.findingsOf(reference));
            chain.set(node.value, reference);
            node = reference.outcome.target;
        }
        let followed = this.followedByValue.get(node.value) ?? { node };
        if (typeof node.value === 'object' && node.value !== null)
            this.followedByValue.set(node.value, followed);
        for (const [value, reference] of [...chain].reverse())
            this.followedByValue.set(value, (followed = this.withSiblings(reference, followed)));
        return followed;
    }
    withSiblings({ holder, outcome }, target) {
        if ((0,typed_node/* objectAt */.lJ)(holder).size === 1 || outcome.status !== 'found')
            return target;
        const beside = ownMembers(holder);
        beside.delete('$ref');
        if (this.mergesSiblings)
            return (0,document_value/* isObject */.Gv)(target.node.value)
                ? { node: target.node, members: new Map([...membersOf(target), ...beside]) }
                : target;
        const { siblings, dialect } = holder.type;
        if (siblings !== 'apply' || ![...beside.keys()].some((key) => dialect.constraints.has(key)))
            return target;
        const present = beside.get('allOf');
        const parts = present && !Array.isArray(present) ? (0,typed_node/* childrenOf */.LU)(present) : [];
        return { node: holder, members: beside.set('allOf', [...parts, outcome.target]) };
    }
    findingsOf(reference) {
        const { registry } = this.resolver;
        return reference.outcome.status === 'unreadable'
            ? (0,analyze/* syntaxFindings */.IP)(reference.outcome.path, registry)
            : [(0,analyze/* referenceFinding */.VN)(reference, this.resolver, () => false) ?? []].flat();
    }
    /** One of the two values would be lost in silence. */
    refuseRepeatedKeys(node) {
        const { path } = (0,typed_node/* documentOf */.lM)(node);
        if (this.soundFiles.has(path))
            return;
        const errors = (0,analyze/* syntaxFindings */.IP)(path, this.resolver.registry).filter(({ code }) => this.project.settings.rules.severity(code, path) === 'error');
        if (errors.length > 0)
            this.fail(errors);
        this.soundFiles.add(path);
    }
    fail(findings) {
        throw (0,base_error/* errorFromDiagnostics */.Bz)(this.diagnoser.diagnose(findings.map(finding/* asError */.zR)));
    }
}
function loopFindings(followed, again) {
    const chain = followed.slice(followed.findIndex(({ holder }) => holder.value === again.value));
    return (0,cycles/* cycleFinding */.cg)({ isLoop: true, members: chain, chain });
}

// EXTERNAL MODULE: ./build/js/dialects/index.js + 3 modules
var dialects = __webpack_require__(1871);
// EXTERNAL MODULE: ./build/js/document/plain.js
var plain = __webpack_require__(7538);
// EXTERNAL MODULE: ./build/js/document/pointer.js
var pointer = __webpack_require__(8771);
// EXTERNAL MODULE: ./build/js/emit/inline.js
var inline = __webpack_require__(2959);
// EXTERNAL MODULE: ./build/js/emit/key-patterns.js
var key_patterns = __webpack_require__(1259);
// EXTERNAL MODULE: ./build/js/emit/profiles/parts.js
var profiles_parts = __webpack_require__(1217);
// EXTERNAL MODULE: ./build/js/emit/profiles/walk.js
var walk = __webpack_require__(5238);
;// CONCATENATED MODULE: ./build/js/emit/profiles/request.js
// What a request may hold, which is less than what its schema describes.



/** Leaves out `readOnly` properties, and stops requiring them, also where another member of an `allOf` does. */
function withoutReadOnly(root) {
    const conjuncts = (schema) => {
        const parts = (0,profiles_parts/* withConjuncts */.ov)([{ value: schema, pointer: '' }]);
        return [
            ...parts,
            ...(0,profiles_parts/* withConjuncts */.ov)(parts.flatMap(({ value }) => (0,profiles_parts/* localTarget */.b7)(root, (0,document_value/* stringMember */.sk)(value, '$ref') ?? '') ?? [])),
        ];
    };
    const isReadOnly = ([, { value }]) => (0,profiles_parts/* valuesOf */.sm)(conjuncts(value), 'readOnly').some((flag) => flag.value === true);
    const strip = (schema, around) => {
        if (!(0,document_value/* isObject */.Gv)(schema))
            return schema;
        const own = conjuncts(schema).flatMap((part) => (0,profiles_parts/* partsUnder */.dM)(part, 'properties')
            .filter(isReadOnly)
            .map(([name]) => name));
        const names = [...around, ...own];
        const copy = (0,walk/* mapSubschemas */.T)(schema, (inner, key) => key === 'not' || key === 'if' ? inner : strip(inner, /^(?:allOf|anyOf|oneOf|then|else)$/.test(key) ? names : []));
        const [properties, required] = [copy.get('properties'), copy.get('required')];
        if ((0,document_value/* isObject */.Gv)(properties))
            for (const name of names)
                properties.delete(name);
        if (Array.isArray(required) && names.length > 0)
            copy.set('required', required.filter((name) => !names.includes(String(name))));
        return copy;
    };
    return strip(root, []);
}
/** A bound beyond 2^53 becomes the largest that a double holds exactly, where that only narrows. */
function withSafeBounds(schema) {
    if (!(0,document_value/* isObject */.Gv)(schema))
        return schema;
    const copy = (0,walk/* mapSubschemas */.T)(schema, withSafeBounds);
    for (const [key, value] of copy) {
        const limit = /^(?:max|exclusiveMax)/.test(key)
            ? Number.MAX_SAFE_INTEGER
            : /^(?:min|exclusiveMin)/.test(key)
                ? Number.MIN_SAFE_INTEGER
                : NaN;
        const isInexact = value instanceof document_value/* ExactNumber */.fh && /^-?\d+$/.test(value.text) && String((0,profiles_parts/* numberIn */.Po)(value)) !== value.text;
        if (isInexact && (0,profiles_parts/* numberIn */.Po)(value) / limit > 1)
            copy.set(key, limit);
    }
    return copy;
}

// EXTERNAL MODULE: ./build/js/emit/profiles/table.js
var table = __webpack_require__(7303);
// EXTERNAL MODULE: ./build/js/operations/build/adapting.js + 7 modules
var adapting = __webpack_require__(9710);
// EXTERNAL MODULE: ./build/js/operations/build/artifact-options.js
var artifact_options = __webpack_require__(6097);
// EXTERNAL MODULE: ./build/js/operations/build/artifact.js + 15 modules
var build_artifact = __webpack_require__(9132);
// EXTERNAL MODULE: ./build/js/suggest/similar.js
var similar = __webpack_require__(9358);
;// CONCATENATED MODULE: ./build/js/operations/tools/selection.js



function requireKnown(what, wanted, known) {
    const unknown = wanted.find((each) => !known.includes(each));
    if (unknown === undefined)
        return;
    const nearest = (0,similar/* nearestName */.qb)(unknown, known);
    throw (0,base_error/* usageError */.Wp)(`No operation has the ${what} ${(0,wording/* quote */.hD)(unknown)}.`, nearest === undefined ? 'Leave it out.' : `Did you mean ${(0,wording/* quote */.hD)(nearest)}?`);
}
function selectedOperations(all, { tags = [], operations = [] }) {
    requireKnown('tag', tags, all.flatMap((each) => each.tags));
    requireKnown('id', operations, all.flatMap(({ id, name }) => [id, name]));
    if (tags.length + operations.length === 0)
        return all;
    return all.filter((each) => each.tags.some((tag) => tags.includes(tag)) || operations.includes(each.id) || operations.includes(each.name));
}

;// CONCATENATED MODULE: ./build/js/operations/tools/tool-maker.js

















const ANY_KEY = { illegal: /(?!)/g, longest: 64 };
/** OpenAPI says that parameters of these names are ignored. */
const RESERVED_HEADERS = /^(?:accept|content-type|authorization)$/i;
const NOT_SCHEMA_KEYS = new Set(['name', 'in', 'required', 'description', 'allowEmptyValue', 'collectionFormat']);
function referenceTo(node) {
    return (0,document_value/* objectOf */.Xy)(['$ref', `${(0,typed_node/* documentOf */.lM)(node).names.at(-1)}${(0,pointer/* pointerFragment */.E4)((0,typed_node/* tokensOf */.k8)(node))}`]);
}
class ToolMaker {
    project;
    follower;
    root;
    options;
    warnings = [];
    files = new Set();
    names = new Set();
    profile;
    constructor(project, follower, root, options) {
        this.project = project;
        this.follower = follower;
        this.root = root;
        this.options = options;
        this.profile = options.for && table/* PROFILES */.jI[options.for];
    }
    tools() {
        const { type } = this.root;
        if (type.dialect.family !== 'openapi' || type !== type.dialect.root) {
            throw (0,base_error/* usageError */.Wp)('Tools are made from an OpenAPI document.', 'Pass the document that has the "openapi" or "swagger" key.');
        }
        const paths = [...this.open(this.open(this.root).get('paths'))].filter(([path]) => path.startsWith('/'));
        const all = paths.flatMap(([path, node]) => {
            const item = this.open(node);
            const operations = [...item, ...this.open(item.get('additionalOperations'))].filter(([, each]) => each.type.isOperation);
            return operations.map(([method, node]) => this.operation(path, method, item, node));
        });
        const [tools, refused] = [[], []];
        for (const operation of selectedOperations(all, this.options)) {
            try {
                tools.push(this.tool(operation));
            }
            catch (error) {
                if (!this.profile || !(error instanceof base_error/* SchemaRefError */.X2) || error.diagnostics.length === 0)
                    throw error;
                const { name, method, path } = operation;
                refused.push({
                    name,
                    method,
                    path,
                    diagnostics: error.diagnostics.filter(({ severity }) => severity === 'error'),
                });
            }
        }
        return Object.defineProperty(tools, 'refused', { value: refused });
    }
    /** Every operation is named, so that a name does not depend on the selection. */
    operation(path, method, item, node) {
        const members = this.open(node);
        const id = this.text(members, 'operationId');
        const rule = this.profile?.toolName ?? table/* DEFAULT_TOOL_NAME */.P5;
        const wanted = (id || `${method}${path}`).replace(rule.illegal, '_').replace(/_+$/, '');
        const name = (0,table/* legalName */.x6)(wanted || method, rule, this.names);
        this.names.add(name);
        const tags = [this.value(members, 'tags') ?? []].flat().map(String);
        return { name, id, tags, path, method, item, members, node: this.follower.follow(node).node };
    }
    open(node) {
        const members = node ? [...membersOf(this.follower.follow(node))] : [];
        return new Map(members.filter((entry) => !Array.isArray(entry[1])));
    }
    value(members, key) {
        const node = members.get(key);
        return node && this.follower.follow(node).node.value;
    }
    text(members, key) {
        const value = this.value(members, key);
        return typeof value === 'string' ? value.trim() : '';
    }
    tool({ name, path, method, item, members: operation, node }) {
        // An operation's parameter replaces the path's parameter of the same name and place.
        const declared = [item, operation]
            .flatMap((owner) => [...this.open(owner.get('parameters')).values()])
            .map((each) => this.parameter(each));
        const parameters = new Map(declared.map((each) => [`${each.in} ${each.name}`, each]));
        const body = operation.has('requestBody')
            ? [this.argument(this.open(operation.get('requestBody')), 'body', 'body')]
            : [];
        const properties = new Map();
        const required = [];
        const destinations = new Map();
        const examples = new Map();
        for (const { schema, isRequired, example, ...destination } of [...parameters.values(), ...body]) {
            if (destination.in === 'header' && RESERVED_HEADERS.test(destination.name))
                continue;
            const key = this.keyFor(destination, properties);
            if (example !== undefined)
                examples.set(key, example);
            properties.set(key, schema);
            if (isRequired)
                required.push(key);
            destinations.set(key, destination);
        }
        const schema = (0,document_value/* objectOf */.Xy)(['type', 'object'], ['properties', properties]);
        if (required.length > 0)
            schema.set('required', required);
        const describe = (owner) => [...new Set([this.text(owner, 'summary'), this.text(owner, 'description')])].filter(Boolean).join('\n\n');
        const description = describe(operation) || describe(item) || `${method.toUpperCase()} ${path}`;
        const { value, nulls } = this.inlined(schema, examples, name, node);
        const inputSchema = (0,plain/* toPlain */.Ul)(this.options.numbers ? value : withSafeBounds(value), this.options.numbers ?? 'round');
        const offered = [...destinations].filter(([key]) => (0,document_value/* member */.Dc)((0,document_value/* member */.Dc)(value, 'properties'), key) !== undefined);
        const mapped = offered.map(([key, destination]) => {
            const { isOptional, inside = [] } = nulls?.get(key) ?? {};
            return [
                key,
                { ...destination, ...(isOptional && { nullIsAbsent: true }), ...(inside.length > 0 && { dropNull: inside }) },
            ];
        });
        return { name, description, method, path, inputSchema, arguments: Object.fromEntries(mapped) };
    }
    keyFor(destination, taken) {
        const rule = this.profile?.argumentKey;
        const key = rule ? (0,table/* legalName */.x6)(destination.name, rule, new Set()) : destination.name;
        return taken.has(key) ? (0,table/* legalName */.x6)(`${destination.in}_${key}`, rule ?? ANY_KEY, taken) : key;
    }
    parameter(node) {
        const members = this.open(node);
        const location = this.text(members, 'in');
        const argument = this.argument(members, location, location === 'body' ? 'body' : this.text(members, 'name'));
        const [sample] = this.open(members.get('examples')).values();
        const example = this.value(members, 'example') ?? this.value(this.open(sample), 'value');
        if (members.has('schema') || members.has('content'))
            return { ...argument, example };
        // In OpenAPI 2.0 a parameter is its own schema.
        const own = [...(0,typed_node/* objectAt */.lJ)(this.follower.follow(node).node)].filter(([key]) => !NOT_SCHEMA_KEYS.has(key));
        const schema = new Map([...own, ...argument.schema]);
        const items = members.get('items');
        if (items)
            schema.set('items', referenceTo(items));
        if (schema.get('type') === 'file')
            schema.set('type', 'string').set('format', 'binary');
        return { ...argument, schema };
    }
    argument(members, location, name) {
        const content = this.open(members.get('content'));
        const mediaType = [...content.keys()].find((type) => /json/i.test(type)) ?? [...content.keys()][0];
        const node = members.get('schema') ?? this.open(content.get(mediaType ?? '')).get('schema');
        const schema = node ? referenceTo(node) : (0,document_value/* objectOf */.Xy)();
        const description = this.text(members, 'description');
        if (description)
            schema.set('description', description);
        return {
            in: location,
            name,
            ...(mediaType && { mediaType }),
            isRequired: location === 'path' || this.value(members, 'required') === true,
            schema,
        };
    }
    inlined(schema, examples, name, operation) {
        const { project, options } = this;
        const { resolver } = this.follower;
        const entry = (0,workspace_entry/* detachedNode */.xJ)(resolver, project.settings.rootUri, this.root.type.dialect, schema);
        const recursion = options.recursion ?? (options.maxDepth === undefined ? 'keep' : 'cut');
        const settings = { ...(0,artifact_options/* inlineSettings */.ZK)({ ...options, recursion }, entry), dialect: (0,dialects/* dialect */.tI)('2020-12') };
        const fit = options.for && (0,adapting/* fittingTo */.Lb)(options.for, options, `The tool ${(0,wording/* quote */.hD)(name)}`);
        const adapt = (inlined, sourceAt) => {
            let value = withoutReadOnly(inlined);
            for (const [key, example] of new key_patterns/* KeyPatterns */.d(options.drop).has('example') ? [] : examples)
                if ((0,document_value/* isObject */.Gv)((0,document_value/* valueAt */.fK)(value, ['properties', key])))
                    value = (0,document_value/* withMember */.RV)((0,document_value/* withMember */.RV)(value, ['properties', key, 'examples'], undefined), ['properties', key, 'example'], example);
            return fit ? fit(value, sourceAt) : { value, findings: [] };
        };
        const artifact = (0,build_artifact/* emitFrom */.WF)(project, resolver, entry, { adapt, standsFor: operation }, (context) => (0,inline/* inline */.m)(entry, settings, context));
        this.warnings.push(...artifact.warnings);
        for (const path of artifact.files)
            this.files.add(path);
        return artifact;
    }
}

;// CONCATENATED MODULE: ./build/js/operations/tools/tools.js





function makeTools(project, entry, options) {
    const resolver = project.exactResolver();
    const root = (0,workspace_entry/* nodeOfEntry */.Sq)(project, resolver, entry);
    const maker = new ToolMaker(project, new Follower(project, resolver, true), root, options);
    const tools = maker.tools();
    // Many tools share a schema.
    const unique = new Map(maker.warnings.map((each) => [[each.file, each.line, each.column, each.message].join('\0'), each]));
    return { tools, warnings: [...unique.values()], files: new Set([(0,typed_node/* documentOf */.lM)(root).path, ...maker.files]) };
}

// EXTERNAL MODULE: ./build/js/report/json.js
var json = __webpack_require__(4291);
// EXTERNAL MODULE: ./build/js/sources/native-paths.js + 1 modules
var native_paths = __webpack_require__(5675);
// EXTERNAL MODULE: ./build/js/sources/write.js
var write = __webpack_require__(3968);
// EXTERNAL MODULE: ./build/js/workspace/entry-syntax.js
var entry_syntax = __webpack_require__(2650);
// EXTERNAL MODULE: ./build/js/workspace/open.js
var workspace_open = __webpack_require__(6278);
// EXTERNAL MODULE: ./build/js/cli/flags.js
var cli_flags = __webpack_require__(8580);
// EXTERNAL MODULE: ./build/js/cli/save.js
var save = __webpack_require__(9162);
// EXTERNAL MODULE: ./build/js/cli/show.js
var show = __webpack_require__(2862);
;// CONCATENATED MODULE: ./build/js/cli/commands/tools.js











function toolsCommand([argument = ''], flags, terminal) {
    const named = (0,entry_syntax/* parseEntry */.ER)(argument, terminal.cwd);
    const options = (0,cli_flags/* openOptions */.w)(flags, terminal, named.isUri ? [] : [named.name]);
    const projectRoot = (0,workspace_open/* findProjectRoot */.pj)(options);
    const file = (0,save/* outputFile */.i)(flags.output, terminal.cwd);
    const to = file && (0,native_paths/* fromNative */.iX)(projectRoot.root, (0,write/* realPath */.Ye)(file));
    return (0,show/* showingRefusal */.qe)(projectRoot, terminal, 'Nothing was written.', () => {
        const project = (0,workspace_open/* openAt */._8)(projectRoot, options, { generated: to ? [to] : [] });
        const selection = { tags: flags.tag ?? [], operations: flags.operation ?? [] };
        const { tools, warnings, files } = makeTools(project, (0,entry_syntax/* entryFrom */.FL)(named, projectRoot), { ...flags, ...selection });
        if (to && (files.has(to) || to === projectRoot.file?.name || project.fileGraph().dependents([to]).size > 1))
            throw (0,base_error/* usageError */.Wp)(`${flags.output} is one of the sources, and would be overwritten.`, 'Give -o another file.');
        (0,show/* showDiagnostics */.K6)(warnings, projectRoot, terminal);
        // Apart from the warnings, whose number could hide them.
        for (const { diagnostics } of tools.refused)
            (0,show/* showDiagnostics */.K6)(diagnostics, projectRoot, terminal);
        if (file)
            (0,save/* saveOutput */.n)(file, (0,json/* jsonText */.s)(tools));
        else
            terminal.out.write((0,json/* jsonText */.s)(tools));
        if (tools.refused.length === 0)
            return cli_flags/* EXIT */.d.ok;
        (0,show/* say */.cv)(terminal.err, `✗ ${(0,wording/* plural */.LS)(tools.length, 'tool')} written. Left out: ${tools.refused.map(({ name }) => name).join(', ')}.`);
        return cli_flags/* EXIT */.d.findings;
    });
}


/***/ }),

/***/ 9162:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ outputFile),
/* harmony export */   n: () => (/* binding */ saveOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7092);
/* harmony import */ var _sources_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3968);




/** What `-o` names; `undefined` for standard output. */
function outputFile(output, cwd) {
    return output === undefined || output === '-' || output === '/dev/stdout' ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, output);
}
function saveOutput(file, text) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false });
    if (stats?.isDirectory())
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)(`${file} is a folder.`, 'Give -o the name of a file.');
    // A device or a pipe cannot be replaced, only written to.
    if (stats && !stats.isFile())
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, text);
    else
        (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_3__/* .writeFiles */ .hV)([{ file, content: text }]);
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