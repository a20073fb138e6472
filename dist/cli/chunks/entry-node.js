const require_mentions = require("./mentions.js");
const require_project = require("./project.js");
// build/js/workspace/entry-node.js
function detachedNode({ registry }, base, dialect = registry.defaultDialect(), root = require_mentions.w()) {
	const document = require_project.X("", 0, root, [...new Set([base, registry.store.rootUri])]);
	const options = {
		dialect,
		declared: false,
		rootType: dialect.schema,
		dataKeywords: new Set()
	};
	const index = require_project.O(document, {
		...options,
		dialectOfMetaSchema: () => void 0
	});
	index.byUri.clear();
	index.root.resource.bases = [base];
	return index.root;
}
function nodeNamed(holder, resolver, entry) {
	let node = holder;
	if ("uri" in entry || entry.fragment !== "") {
		const text = `${"uri" in entry ? entry.uri : ""}#${entry.fragment}`.replace(/#$/, "");
		const reference = resolver.resolved({
			holder: {
				...holder,
				type: holder.type.dialect.unknown
			},
			key: "$ref",
			kind: "ref",
			text
		});
		if (reference.outcome.status !== "found") return reference;
		node = reference.outcome.target;
	}
	return node.type.kind === "unknown" || require_project.it(node.type) ? require_project.pt(node, node.type.dialect.schema) : node;
}
Object.defineProperty(exports, "n", {
	enumerable: true,
	get: function() {
		return nodeNamed;
	}
});
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return detachedNode;
	}
});
