"use strict";
const require_telling = require("./telling.js");
var require_telling_D = require_telling.D;
const require_write_json = require("./write-json.js");
var require_write_json_i = require_write_json.i;
const require_project = require("./project.js");
var require_project_tt = require_project.tt;
var require_project_Y = require_project.Y;
var require_project_R = require_project.R;
var require_project_pt = require_project.pt;
var require_project_q = require_project.q;
const require_index = require("../index.js");
var require_index_k = require_index.k;
var require_index_j = require_index.j;
var require_index_O = require_index.O;
var require_index_V = require_index.V;
var require_index_l = require_index.l;
var require_index_c = require_index.c;
var require_index_B = require_index.B;
var require_index_i = require_index.i;
var require_index_n = require_index.n;
const require_diagnose = require("./diagnose.js");
var require_diagnose_t = require_diagnose.t;
const require_entry_node = require("./entry-node.js");
var require_entry_node_t = require_entry_node.t;
const require_entry = require("./entry.js");
var require_entry_t = require_entry.t;
var require_entry_n = require_entry.n;
const require_entry_syntax = require("./entry-syntax.js");
var require_entry_syntax_t = require_entry_syntax.t;
var require_entry_syntax_n = require_entry_syntax.n;
const require_open = require("./open.js");
var require_open_t = require_open.t;
var require_open_n = require_open.n;
// build/js/operations/trace.js
function startAt(project, base) {
	const { resolver } = project;
	if ("path" in base) return require_entry_t(project, resolver, base);
	const nowhere = require_entry_node_t(resolver, require_index_k(base.uri));
	const outcome = resolver.resolve({
		holder: nowhere,
		key: "$ref",
		kind: "ref",
		text: `${base.uri}#${base.fragment}`
	});
	return outcome.status === "found" ? outcome.target : nowhere;
}
function traceReference(project, text, base) {
	const { resolver, settings } = project;
	const start = startAt(project, base);
	const holder = {
		...start,
		type: start.type.dialect.schema
	};
	const [address] = require_index_j(text);
	const isInDocument = require_project_tt(start).path !== "";
	const reference = {
		holder,
		key: "$ref",
		kind: "ref",
		text: address === "" && !isInDocument ? `${start.resource.bases[0]}${text}` : text
	};
	const attempts = [];
	const outcome = resolver.resolve(reference, attempts);
	if (outcome.status !== "found" && outcome.status !== "external") throw require_entry_n(project, resolver, {
		...reference,
		text,
		outcome
	});
	const { target } = outcome;
	const [targetBase = outcome.uri] = target?.resource.bases ?? [];
	const isFile = target && outcome.status === "found";
	return {
		uri: require_project_Y(outcome.uri, settings.rootUri) + text.slice(address.length),
		base: isFile && require_index_O(targetBase) && !targetBase.startsWith(settings.rootUri) ? target.resource.id ?? require_project_tt(target).path : require_project_Y(targetBase, settings.rootUri),
		file: isFile ? require_project_tt(target).path : null,
		...isFile ? new require_diagnose_t(project).positionOf(require_project_R(target)) : {
			line: null,
			column: null
		},
		pointer: target ? require_project_pt(target) : null,
		value: target?.value,
		tried: require_project_q(attempts)
	};
}
// build/js/cli/commands/resolve.js
function resolve([ref = ""], flags, terminal) {
	const { out } = terminal;
	const options = require_index_V(flags, terminal);
	const projectRoot = require_open_t(options);
	const base = flags.base === void 0 ? {
		uri: require_index_l(projectRoot.cwd),
		fragment: ""
	} : require_entry_syntax_t(require_entry_syntax_n(flags.base, projectRoot.cwd), projectRoot);
	return require_index_c(projectRoot, terminal, "The reference does not resolve.", () => {
		const trace = traceReference(require_open_n(projectRoot, options), ref, base);
		if (flags.format === "json") {
			out.write(require_write_json_i(require_telling_D(...Object.entries(trace).filter((entry) => entry[1] !== void 0))));
			return require_index_B.ok;
		}
		const elsewhere = trace.value === void 0 ? "external, so neither read nor checked" : "an official meta-schema";
		require_index_i(out, `${trace.uri} is ${trace.file === null ? elsewhere : `at ${require_index_n(projectRoot)(trace.file)}:${trace.line}:${trace.column}`}`);
		for (const attempt of trace.tried) require_index_i(out, `  tried: ${attempt}`);
		require_index_i(out, `  base there: ${trace.base}`);
		if (trace.value !== void 0) out.write(`\n${require_write_json_i(trace.value)}`);
		return require_index_B.ok;
	});
}
exports.resolve = resolve;
