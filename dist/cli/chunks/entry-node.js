"use strict";
const require_index = require("../index.js");
var require_index_X = require_index.X;
const require_telling = require("./telling.js");
var require_telling_D = require_telling.D;
const require_project = require("./project.js");
var require_project_$ = require_project.$;
var require_project_A = require_project.A;
var require_project_mt = require_project.mt;
var require_project_st = require_project.st;
var require_project__t = require_project._t;
// build/js/workspace/entry-node.js
function detachedNode({ registry }, base, dialect = registry.defaultDialect(), root = require_telling_D()) {
	const document = require_project_$("", 0, root, [...new Set([base, registry.store.rootUri])]);
	const options = {
		dialect,
		declared: false,
		rootType: dialect.schema,
		dataKeywords: new Set()
	};
	const index = require_project_A(document, {
		...options,
		dialectOfMetaSchema: () => void 0
	});
	index.rootUris = [];
	index.innerByUri = require_index_X;
	index.root.resource.bases = [base];
	return index.root;
}
function nodeNamed(holder, resolver, entry) {
	let node = holder;
	if ("uri" in entry || entry.fragment !== "") {
		const text = `${"uri" in entry ? entry.uri : ""}#${entry.fragment}`.replace(/#$/, "");
		const reference = resolver.resolved({
			holder: require_project_mt(holder, holder.type.dialect.unknown),
			key: "$ref",
			kind: "ref",
			text
		});
		if (reference.outcome.status !== "found") return reference;
		node = reference.outcome.target;
	}
	return node.type.kind === "unknown" || require_project_st(node.type) ? require_project__t(node, node.type.dialect.schema) : node;
}
exports.n = nodeNamed;
exports.t = detachedNode;
