const require_index = require("../index.js");
const require_project = require("./project.js");
const require_entry_node = require("./entry-node.js");
// build/js/workspace/output-sources.js
const known = new WeakMap();
function startsOf({ store, resolver }, { entry, fragment }) {
	const located = store.locate(entry);
	const [document] = located.status === "file" ? resolver.registry.documentsOf(located.path) : [];
	const found = document && require_entry_node.n(resolver.registry.indexFor(document).root, resolver, {
		path: entry,
		fragment
	});
	return !found || "outcome" in found ? [] : [found];
}
function outputSources(project) {
	return require_index.tt(known, project, () => findSources(project));
}
function findSources(project) {
	const graph = new require_project.a();
	const starts = project.store.discovery().outputs.flatMap((output) => {
		const nodes = startsOf(project, output);
		graph.clear(output.entry);
		return nodes.map((node) => ({
			entry: output.entry,
			node
		}));
	});
	for (const { entry, node } of starts) graph.add(entry, require_project.Q(node).path);
	const nodes = starts.map(({ node }) => node);
	const onReference = (reference) => graph.addReference(reference);
	const { registry } = project.resolver;
	const merged = new Set();
	const follows = (target) => {
		const whole = registry.wholeNamed(require_project.Q(target).path);
		if (!whole || merged.has(whole)) return true;
		merged.add(whole);
		for (const part of whole.parts) {
			graph.add(whole.name, part.path);
			traversal.add(registry.indexFor(part, target.type.dialect).root);
		}
		if (whole.unreadable !== void 0) graph.add(whole.name, whole.unreadable);
		return true;
	};
	const traversal = new require_project.u(project.resolver.forEntries(nodes), {
		wholeDocuments: true,
		onReference,
		follows
	});
	traversal.run(nodes);
	return graph;
}
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return outputSources;
	}
});
