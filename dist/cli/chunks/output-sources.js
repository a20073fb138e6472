"use strict";
const require_index = require("../index.js");
var require_index_rt = require_index.rt;
const require_project = require("./project.js");
var require_project_a = require_project.a;
var require_project_tt = require_project.tt;
var require_project_d = require_project.d;
const require_entry_node = require("./entry-node.js");
var require_entry_node_n = require_entry_node.n;
// build/js/workspace/output-sources.js
const known = new WeakMap();
function startsOf({ store, resolver }, { entry, fragment }) {
	const located = store.locate(entry);
	const [document] = located.status === "file" ? resolver.registry.documentsOf(located.path) : [];
	const found = document && require_entry_node_n(resolver.registry.indexFor(document).root, resolver, {
		path: entry,
		fragment
	});
	return !found || "outcome" in found ? [] : [found];
}
function outputSources(project) {
	return require_index_rt(known, project, () => findSources(project));
}
function findSources(project) {
	const graph = new require_project_a();
	const starts = project.store.discovery().outputs.flatMap((output) => {
		const nodes = startsOf(project, output);
		graph.clear(output.entry);
		return nodes.map((node) => ({
			entry: output.entry,
			node
		}));
	});
	for (const { entry, node } of starts) graph.add(entry, require_project_tt(node).path);
	const nodes = starts.map(({ node }) => node);
	const onReference = (reference) => graph.addReference(reference);
	const { registry } = project.resolver;
	const merged = new Set();
	const follows = (target) => {
		const whole = registry.wholeNamed(require_project_tt(target).path);
		if (!whole || merged.has(whole)) return true;
		merged.add(whole);
		for (const part of whole.parts) {
			graph.add(whole.name, part.path);
			traversal.add(registry.indexFor(part, target.type.dialect).root);
		}
		if (whole.unreadable !== void 0) graph.add(whole.name, whole.unreadable);
		return true;
	};
	const traversal = new require_project_d(project.resolver.forEntries(nodes), {
		wholeDocuments: true,
		onReference,
		follows
	});
	traversal.run(nodes);
	return graph;
}
exports.t = outputSources;
