"use strict";
const require_index = require("../index.js");
var require_index_O = require_index.O;
var require_index_rt = require_index.rt;
var require_index_$ = require_index.$;
var require_index_y = require_index.y;
var require_index_Et = require_index.Et;
var require_index_V = require_index.V;
var require_index_B = require_index.B;
const require_project = require("./project.js");
var require_project_o = require_project.o;
var require_project_Y = require_project.Y;
var require_project_G = require_project.G;
var require_project_N = require_project.N;
var require_project_tt = require_project.tt;
const require_json = require("./json.js");
var require_json_n = require_json.n;
const require_open = require("./open.js");
var require_open_t = require_open.t;
var require_open_i = require_open.i;
var require_open_n = require_open.n;
const require_selection = require("./selection.js");
var require_selection_r = require_selection.r;
var require_selection_t = require_selection.t;
// build/js/operations/graph.js
function targetOf(reference, rootUri) {
	const { outcome } = reference;
	const [file] = require_project_o(reference);
	if (file !== void 0 && !(outcome.status === "failed" && outcome.code === "outside-root")) return {
		id: file,
		kind: "file"
	};
	return {
		id: "uri" in outcome && outcome.uri !== "" && (!require_index_O(outcome.uri) || outcome.uri.startsWith(rootUri)) ? require_project_Y(outcome.uri, rootUri) : require_project_G(reference),
		kind: outcome.status === "external" ? "external" : "missing"
	};
}
function diagramOf(project, starts, dependents) {
	const graph = project.graph();
	const cyclic = new Set(require_project_N(graph.references).flatMap(({ members }) => members));
	const kept = starts.length > 0 ? project.fileGraph()[dependents ? "dependents" : "dependencies"](starts) : void 0;
	const nodes = new Map([...graph.files, ...starts].filter((id) => kept?.has(id) ?? true).map((id) => [id, {
		id,
		kind: "file"
	}]));
	const edges = new Map();
	for (const reference of graph.references) {
		if (reference.kind === "example" || reference.outcome.status === "skipped") continue;
		const from = require_project_tt(reference.holder).path;
		const dangling = reference.outcome.status !== "found" && reference.outcome.status !== "external";
		const targets = [...(reference.outcome.passed ?? []).map((id) => ({
			id,
			kind: "file"
		})), targetOf(reference, project.settings.rootUri)];
		for (const target of new Map(targets.map((each) => [each.id, each])).values()) {
			if (from === target.id && !dangling && !cyclic.has(reference)) continue;
			if (kept && !(kept.has(from) && (kept.has(target.id) || !dependents))) continue;
			require_index_rt(nodes, target.id, () => target);
			const edge = require_index_rt(edges, `${from}\0${target.id}`, () => ({
				from,
				to: target.id,
				refs: 0,
				cyclic: false,
				dangling: false
			}));
			edge.refs++;
			edge.cyclic ||= cyclic.has(reference);
			edge.dangling ||= dangling;
		}
	}
	return {
		nodes: [...nodes.values()].sort((a, b) => require_index_$(a.id, b.id)),
		edges: [...edges.values()].sort((a, b) => require_index_$(a.from, b.from) || require_index_$(a.to, b.to))
	};
}
// build/js/report/graph.js
function labelOf({ dangling, cyclic }) {
	return dangling ? "dangling" : cyclic ? "cycle" : void 0;
}
function mermaid({ nodes, edges }) {
	const numbers = new Map(nodes.map(({ id }, number) => [id, `n${number}`]));
	const text = (name) => require_index_y(name).replace(/[#"<>&`%]/g, (character) => `#${character.charCodeAt(0)};`);
	return [
		"flowchart LR",
		...nodes.map(({ id, kind }) => `  ${numbers.get(id)}["${text(id)}"]${kind === "file" ? "" : `:::${kind}`}`),
		...edges.map((edge) => {
			const arrow = edge.dangling ? "-.->" : edge.cyclic ? "==>" : "-->";
			const label = labelOf(edge);
			return `  ${numbers.get(edge.from)} ${arrow}${label ? `|${label}|` : ""} ${numbers.get(edge.to)}`;
		}),
		"  classDef missing stroke:#d1242f,stroke-dasharray:4",
		"  classDef external stroke-dasharray:2"
	];
}
function dot({ nodes, edges }) {
	const text = (name) => JSON.stringify(require_index_y(name));
	const styles = {
		file: "",
		missing: " [color=red, style=dashed]",
		external: " [style=dotted]"
	};
	return [
		"digraph references {",
		"  rankdir=LR;",
		"  node [shape=box];",
		...nodes.map(({ id, kind }) => `  ${text(id)}${styles[kind]};`),
		...edges.map((edge) => {
			const look = edge.dangling ? "color=red, style=dashed" : "color=orange, style=bold";
			const label = labelOf(edge);
			return `  ${text(edge.from)} -> ${text(edge.to)}${label ? ` [label=${label}, ${look}]` : ""};`;
		}),
		"}"
	];
}
function graphText(graph, format) {
	return format === "json" ? require_json_n({
		version: 1,
		...graph
	}) : `${(format === "dot" ? dot : mermaid)(graph).join("\n")}\n`;
}
// build/js/cli/commands/graph.js
function graph(subjects, flags, terminal) {
	if (flags.dependents && subjects.length === 0) throw require_index_Et("--dependents needs a path.", "Name the file or folder that you mean to change.");
	const options = require_index_V(flags, terminal, subjects);
	const projectRoot = require_open_t(options);
	const paths = subjects.map((subject) => require_open_i(projectRoot, subject));
	const project = require_open_n(projectRoot, options, { alsoCheck: require_selection_r(paths) });
	const starts = require_selection_t(project, paths).filter((path) => project.graph().files.has(path) || paths.includes(path));
	if (paths.length > 0 && starts.length === 0) throw require_index_Et("No file there holds a reference or is the target of one.", "Name another path.");
	terminal.out.write(graphText(diagramOf(project, starts, flags.dependents ?? false), flags.format));
	return require_index_B.ok;
}
exports.graph = graph;
