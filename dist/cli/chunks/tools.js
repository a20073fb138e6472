"use strict";
const require_index = require("../index.js");
var require_index_Ct = require_index.Ct;
var require_index_U = require_index.U;
var require_index_Et = require_index.Et;
var require_index_yt = require_index.yt;
var require_index_L = require_index.L;
var require_index_xt = require_index.xt;
var require_index_V = require_index.V;
var require_index_u = require_index.u;
var require_index_c = require_index.c;
var require_index_a = require_index.a;
var require_index_B = require_index.B;
var require_index_i = require_index.i;
var require_index_vt = require_index.vt;
const require_project = require("./project.js");
var require_project_Q = require_project.Q;
var require_project_K = require_project.K;
var require_project_ft = require_project.ft;
var require_project_l = require_project.l;
var require_project_c = require_project.c;
var require_project_tt = require_project.tt;
var require_project_I = require_project.I;
var require_project_M = require_project.M;
var require_project_gt = require_project.gt;
var require_project_Pt = require_project.Pt;
var require_project_Ct = require_project.Ct;
const require_entry = require("./entry.js");
var require_entry_t = require_entry.t;
const require_telling = require("./telling.js");
var require_telling_C = require_telling.C;
var require_telling_g = require_telling.g;
var require_telling_D = require_telling.D;
var require_telling_E = require_telling.E;
var require_telling_A = require_telling.A;
var require_telling_j = require_telling.j;
const require_diagnose = require("./diagnose.js");
var require_diagnose_t = require_diagnose.t;
const require_artifact = require("./artifact.js");
var require_artifact_m = require_artifact.m;
var require_artifact_p = require_artifact.p;
var require_artifact_f = require_artifact.f;
var require_artifact_u = require_artifact.u;
var require_artifact_d = require_artifact.d;
var require_artifact_c = require_artifact.c;
var require_artifact_s = require_artifact.s;
var require_artifact_l = require_artifact.l;
var require_artifact_o = require_artifact.o;
var require_artifact_a = require_artifact.a;
var require_artifact_g = require_artifact.g;
var require_artifact_r = require_artifact.r;
var require_artifact_h = require_artifact.h;
const require_entry_node = require("./entry-node.js");
var require_entry_node_t = require_entry_node.t;
const require_json = require("./json.js");
var require_json_n = require_json.n;
const require_names = require("./names.js");
var require_names_o = require_names.o;
const require_entry_syntax = require("./entry-syntax.js");
var require_entry_syntax_n = require_entry_syntax.n;
var require_entry_syntax_t = require_entry_syntax.t;
const require_open = require("./open.js");
var require_open_t = require_open.t;
var require_open_n = require_open.n;
const require_save = require("./save.js");
var require_save_t = require_save.t;
var require_save_n = require_save.n;
// build/js/operations/follower.js
function ownMembers(node) {
	return new Map(require_project_Q(node).map((child) => [child.key, child]));
}
function membersOf({ node, members }) {
	return members ?? ownMembers(node);
}
var Follower = class {
	constructor(project, resolver, mergesSiblings) {
		this.project = project;
		this.resolver = resolver;
		this.mergesSiblings = mergesSiblings;
		this.followedByValue = new Map();
		this.soundFiles = new Set();
		this.diagnoser = new require_diagnose_t(project, { resolver });
	}
	referenceAt(node) {
		return require_project_K(node, this.resolver.registry.settings.followExamples).find(({ kind }) => kind === "ref");
	}
	follow(start) {
		const chain = new Map();
		let node = start;
		while (!this.followedByValue.has(node.value)) {
			this.refuseRepeatedKeys(node);
			const written = this.referenceAt(node);
			const reference = written && this.resolver.resolved(written);
			if (!reference || reference.outcome.status === "external") break;
			if (chain.has(node.value)) this.fail(loopFindings([...chain.values()], node));
			if (reference.outcome.status !== "found") return this.fail(this.findingsOf(reference));
			chain.set(node.value, reference);
			node = reference.outcome.target;
		}
		let followed = this.followedByValue.get(node.value) ?? { node };
		if (typeof node.value === "object" && node.value !== null) this.followedByValue.set(node.value, followed);
		for (const [value, reference] of [...chain].reverse()) this.followedByValue.set(value, followed = this.withSiblings(reference, followed));
		return followed;
	}
	withSiblings({ holder, outcome }, target) {
		if (require_project_ft(holder).size === 1 || outcome.status !== "found") return target;
		const beside = ownMembers(holder);
		beside.delete("$ref");
		if (this.mergesSiblings) return require_telling_C(target.node.value) ? {
			node: target.node,
			members: new Map([...membersOf(target), ...beside])
		} : target;
		const { siblings, dialect } = holder.type;
		if (siblings !== "apply" || ![...beside.keys()].some((key) => dialect.constraints.has(key))) return target;
		const present = beside.get("allOf");
		const parts = present && !Array.isArray(present) ? require_project_Q(present) : [];
		return {
			node: holder,
			members: beside.set("allOf", [...parts, outcome.target])
		};
	}
	findingsOf(reference) {
		const { registry } = this.resolver;
		return reference.outcome.status === "unreadable" ? require_project_l(reference.outcome.path, registry) : [require_project_c(reference, this.resolver, () => false) ?? []].flat();
	}
	refuseRepeatedKeys(node) {
		const { path } = require_project_tt(node);
		if (this.soundFiles.has(path)) return;
		const errors = require_project_l(path, this.resolver.registry).filter(({ code }) => this.project.settings.rules.severity(code, path) === "error");
		if (errors.length > 0) this.fail(errors);
		this.soundFiles.add(path);
	}
	fail(findings) {
		throw require_index_Ct(this.diagnoser.diagnose(findings.map(require_project_I)));
	}
};
function loopFindings(followed, again) {
	const chain = followed.slice(followed.findIndex(({ holder }) => holder.value === again.value));
	return require_project_M({
		isLoop: true,
		members: chain,
		chain
	});
}
// build/js/emit/profiles/request.js
function withoutReadOnly(root) {
	const conjuncts = (value) => require_artifact_m(root, [{
		value,
		pointer: ""
	}]);
	const isReadOnly = ([, { value }]) => require_artifact_p(conjuncts(value), "readOnly").some((flag) => flag.value === true);
	const strip = (schema, around) => {
		if (!require_telling_C(schema)) return schema;
		const own = conjuncts(schema).flatMap((part) => require_artifact_f(part, "properties").filter(isReadOnly).map(([name]) => name));
		const names = [...around, ...own];
		const copy = require_artifact_u(schema, (inner, key) => key === "not" || key === "if" ? inner : strip(inner, /^(?:allOf|anyOf|oneOf|then|else)$/.test(key) ? names : []));
		const [properties, required] = [copy.get("properties"), copy.get("required")];
		if (require_telling_C(properties)) for (const name of names) properties.delete(name);
		if (Array.isArray(required) && names.length > 0) copy.set("required", required.filter((name) => !names.includes(String(name))));
		return copy;
	};
	return strip(root, []);
}
function withSafeBounds(schema) {
	if (!require_telling_C(schema)) return schema;
	const copy = require_artifact_u(schema, withSafeBounds);
	for (const [key, value] of copy) {
		const limit = /^(?:max|exclusiveMax)/.test(key) ? Number.MAX_SAFE_INTEGER : /^(?:min|exclusiveMin)/.test(key) ? Number.MIN_SAFE_INTEGER : NaN;
		if (value instanceof require_telling_g && /^-?\d+$/.test(value.text) && String(require_artifact_d(value)) !== value.text && require_artifact_d(value) / limit > 1) copy.set(key, limit);
	}
	return copy;
}
// build/js/operations/tools/selection.js
function requireKnown(what, wanted, known) {
	const unknown = wanted.find((each) => !known.includes(each));
	if (unknown === void 0) return;
	const nearest = require_index_U(unknown, known);
	throw require_index_Et(`No operation has the ${what} ${require_index_yt(unknown)}.`, nearest === void 0 ? "Leave it out." : `Did you mean ${require_index_yt(nearest)}?`);
}
function selectedOperations(all, { tags = [], operations = [] }) {
	requireKnown("tag", tags, all.flatMap((each) => each.tags));
	requireKnown("id", operations, all.flatMap(({ id, name }) => [id, name]));
	if (tags.length + operations.length === 0) return all;
	return all.filter((each) => each.tags.some((tag) => tags.includes(tag)) || operations.includes(each.id) || operations.includes(each.name));
}
// build/js/operations/tools/tool-maker.js
const ANY_KEY = {
	illegal: /(?!)/g,
	longest: 64
};
const RESERVED_HEADERS = /^(?:accept|content-type|authorization)$/i;
const NOT_SCHEMA_KEYS = new Set([
	"name",
	"in",
	"required",
	"description",
	"allowEmptyValue",
	"collectionFormat"
]);
function referenceTo(node) {
	return require_telling_D(["$ref", `${require_project_tt(node).names.at(-1)}${require_index_L(require_project_gt(node))}`]);
}
var ToolMaker = class {
	constructor(project, follower, root, options) {
		this.project = project;
		this.follower = follower;
		this.root = root;
		this.options = options;
		this.warnings = [];
		this.files = new Set();
		this.names = new Set();
		this.profile = options.for && require_artifact_c[options.for];
	}
	tools() {
		const { type } = this.root;
		if (type.dialect.family !== "openapi" || type !== type.dialect.root) throw require_index_Et("Tools are made from an OpenAPI document.", "Pass the document that has the \"openapi\" or \"swagger\" key.");
		const all = [...this.open(this.open(this.root).get("paths"))].filter(([path]) => path.startsWith("/")).flatMap(([path, node]) => {
			const item = this.open(node);
			return [...item, ...this.open(item.get("additionalOperations"))].filter(([, each]) => each.type.isOperation).map(([method, node]) => this.operation(path, method, item, node));
		});
		const [tools, refused] = [[], []];
		for (const operation of selectedOperations(all, this.options)) try {
			tools.push(this.tool(operation));
		} catch (error) {
			if (!this.profile || !(error instanceof require_index_xt) || error.diagnostics.length === 0) throw error;
			const { name, method, path } = operation;
			refused.push({
				name,
				method,
				path,
				diagnostics: error.diagnostics.filter(({ severity }) => severity === "error")
			});
		}
		return Object.defineProperty(tools, "refused", { value: refused });
	}
	operation(path, method, item, node) {
		const members = this.open(node);
		const id = this.text(members, "operationId");
		const rule = this.profile?.toolName ?? require_artifact_s;
		const wanted = (id || `${method}${path}`).replace(rule.illegal, "_").replace(/_+$/, "");
		const name = require_artifact_l(wanted || method, rule, this.names);
		this.names.add(name);
		return {
			name,
			id,
			tags: [this.value(members, "tags") ?? []].flat().map(String),
			path,
			method,
			item,
			members,
			node: this.follower.follow(node).node
		};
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
		return typeof value === "string" ? value.trim() : "";
	}
	tool({ name, path, method, item, members: operation, node }) {
		const declared = [item, operation].flatMap((owner) => [...this.open(owner.get("parameters")).values()]).map((each) => this.parameter(each));
		const parameters = new Map(declared.map((each) => [`${each.in} ${each.name}`, each]));
		const body = operation.has("requestBody") ? [this.argument(this.open(operation.get("requestBody")), "body", "body")] : [];
		const properties = new Map();
		const required = [];
		const destinations = new Map();
		const examples = new Map();
		for (const { schema, isRequired, example, ...destination } of [...parameters.values(), ...body]) {
			if (destination.in === "header" && RESERVED_HEADERS.test(destination.name)) continue;
			const key = this.keyFor(destination, properties);
			if (example !== void 0) examples.set(key, example);
			properties.set(key, schema);
			if (isRequired) required.push(key);
			destinations.set(key, destination);
		}
		const schema = require_telling_D(["type", "object"], ["properties", properties]);
		if (required.length > 0) schema.set("required", required);
		const describe = (owner) => [...new Set([this.text(owner, "summary"), this.text(owner, "description")])].filter(Boolean).join("\n\n");
		const description = describe(operation) || describe(item) || `${method.toUpperCase()} ${path}`;
		const { value, nulls } = this.inlined(schema, examples, name, node);
		const inputSchema = require_project_Pt(this.options.numbers ? value : withSafeBounds(value), this.options.numbers ?? "round");
		const mapped = [...destinations].filter(([key]) => require_telling_E(require_telling_E(value, "properties"), key) !== void 0).map(([key, destination]) => {
			const { isOptional, inside = [] } = nulls?.get(key) ?? {};
			return [key, {
				...destination,
				...isOptional && { nullIsAbsent: true },
				...inside.length > 0 && { dropNull: inside }
			}];
		});
		return {
			name,
			description,
			method,
			path,
			inputSchema,
			arguments: Object.fromEntries(mapped)
		};
	}
	keyFor(destination, taken) {
		const rule = this.profile?.argumentKey;
		const key = rule ? require_artifact_l(destination.name, rule, new Set()) : destination.name;
		return taken.has(key) ? require_artifact_l(`${destination.in}_${key}`, rule ?? ANY_KEY, taken) : key;
	}
	parameter(node) {
		const members = this.open(node);
		const location = this.text(members, "in");
		const argument = this.argument(members, location, location === "body" ? "body" : this.text(members, "name"));
		const [sample] = this.open(members.get("examples")).values();
		const example = this.value(members, "example") ?? this.value(this.open(sample), "value");
		if (members.has("schema") || members.has("content")) return {
			...argument,
			example
		};
		const own = [...require_project_ft(this.follower.follow(node).node)].filter(([key]) => !NOT_SCHEMA_KEYS.has(key));
		const schema = new Map([...own, ...argument.schema]);
		const items = members.get("items");
		if (items) schema.set("items", referenceTo(items));
		if (schema.get("type") === "file") schema.set("type", "string").set("format", "binary");
		return {
			...argument,
			schema
		};
	}
	argument(members, location, name) {
		const content = this.open(members.get("content"));
		const mediaType = [...content.keys()].find((type) => /json/i.test(type)) ?? [...content.keys()][0];
		const node = members.get("schema") ?? this.open(content.get(mediaType ?? "")).get("schema");
		const schema = node ? referenceTo(node) : require_telling_D();
		const description = this.text(members, "description");
		if (description) schema.set("description", description);
		return {
			in: location,
			name,
			...mediaType && { mediaType },
			isRequired: location === "path" || this.value(members, "required") === true,
			schema
		};
	}
	inlined(schema, examples, name, operation) {
		const { project, options } = this;
		const { resolver } = this.follower;
		const entry = require_entry_node_t(resolver, project.settings.rootUri, this.root.type.dialect, schema);
		const recursion = options.recursion ?? (options.maxDepth === void 0 ? "keep" : "cut");
		const settings = {
			...require_artifact_o({
				...options,
				recursion
			}, entry),
			dialect: require_project_Ct("2020-12")
		};
		const fit = options.for && require_artifact_a(options.for, options, `The tool ${require_index_yt(name)}`);
		const adapt = (inlined, sourceAt) => {
			let value = withoutReadOnly(inlined);
			for (const [key, example] of new require_artifact_g(options.drop).has("example") ? [] : examples) if (require_telling_C(require_telling_A(value, ["properties", key]))) value = require_telling_j(require_telling_j(value, [
				"properties",
				key,
				"examples"
			], void 0), [
				"properties",
				key,
				"example"
			], example);
			return fit ? fit(value, sourceAt) : {
				value,
				findings: []
			};
		};
		const artifact = require_artifact_r(project, resolver, entry, {
			adapt,
			standsFor: operation
		}, (context) => require_artifact_h(entry, settings, context));
		this.warnings.push(...artifact.warnings);
		for (const path of artifact.files) this.files.add(path);
		return artifact;
	}
};
// build/js/operations/tools/tools.js
function makeTools(project, entry, options) {
	const resolver = project.exactResolver();
	const root = require_entry_t(project, resolver, entry);
	const maker = new ToolMaker(project, new Follower(project, resolver, true), root, options);
	return {
		tools: maker.tools(),
		warnings: [...new Map(maker.warnings.map((each) => [[
			each.file,
			each.line,
			each.column,
			each.message
		].join("\0"), each])).values()],
		files: new Set([require_project_tt(root).path, ...maker.files])
	};
}
// build/js/cli/commands/tools.js
function toolsCommand([argument = ""], flags, terminal) {
	const named = require_entry_syntax_n(argument, terminal.cwd);
	const options = require_index_V(flags, terminal, named.isUri ? [] : [named.name]);
	const projectRoot = require_open_t(options);
	const file = require_save_t(flags.output, terminal.cwd);
	const to = file && require_index_u(projectRoot.root, require_names_o(file));
	return require_index_c(projectRoot, terminal, "Nothing was written.", () => {
		const project = require_open_n(projectRoot, options, { generated: to ? [to] : [] });
		const selection = {
			tags: flags.tag ?? [],
			operations: flags.operation ?? []
		};
		const { tools, warnings, files } = makeTools(project, require_entry_syntax_t(named, projectRoot), {
			...flags,
			...selection
		});
		if (to && (files.has(to) || to === projectRoot.file?.name || project.fileGraph().dependents([to]).size > 1)) throw require_index_Et(`${flags.output} is one of the sources, and would be overwritten.`, "Give -o another file.");
		require_index_a(warnings, projectRoot, terminal);
		for (const { diagnostics } of tools.refused) require_index_a(diagnostics, projectRoot, terminal);
		if (file) require_save_n([{
			file,
			content: require_json_n(tools)
		}]);
		else terminal.out.write(require_json_n(tools));
		if (tools.refused.length === 0) return require_index_B.ok;
		require_index_i(terminal.err, `\u2717 ${require_index_vt(tools.length, "tool")} written. Left out: ${tools.refused.map(({ name }) => name).join(", ")}.`);
		return require_index_B.findings;
	});
}
exports.toolsCommand = toolsCommand;
