"use strict";
const require_index = require("../index.js");
var require_index_Et = require_index.Et;
var require_index_bt = require_index.bt;
var require_index_xt = require_index.xt;
var require_index_Ct = require_index.Ct;
const require_project = require("./project.js");
var require_project_j = require_project.j;
var require_project_I = require_project.I;
var require_project_l = require_project.l;
const require_diagnose = require("./diagnose.js");
var require_diagnose_t = require_diagnose.t;
const require_entry_node = require("./entry-node.js");
var require_entry_node_t = require_entry_node.t;
var require_entry_node_n = require_entry_node.n;
// build/js/workspace/entry.js
function unresolvedError(project, resolver, reference) {
	const diagnoser = new require_diagnose_t(project, { resolver });
	const { outcome } = reference.outcome.status === "blocked" ? reference.outcome.by : reference;
	if (outcome.status === "unreadable") return unreadableError(project, resolver, outcome.path);
	const ref = typeof reference.text === "string" ? reference.text : "";
	if (outcome.status !== "failed") return require_index_Et(`${require_index_bt(ref)} is external, so it is not read.`, "Remove its prefix from \"external\".");
	const finding = require_project_j(reference, outcome, resolver.registry);
	const { hint, uri, base, suggestion } = diagnoser.diagnoseOne(require_project_I(finding)) ?? {};
	return new require_index_xt(outcome.code, finding.message, {
		hint: suggestion ? `Did you mean "${suggestion}"?` : hint,
		ref,
		uri,
		base,
		tried: finding.tried
	});
}
function unreadableError(project, resolver, path) {
	const findings = require_project_l(path, resolver.registry).map(require_project_I);
	return require_index_Ct(new require_diagnose_t(project, { resolver }).diagnose(findings));
}
function rootOfFile(project, resolver, path) {
	const located = project.store.locate(path);
	if (located.status === "outside") throw require_index_Et(`${path} is outside the root.`, "Run the command in its project, or pass --resolve with its folder.");
	if (located.status === "folder") throw require_index_Et(`${path || "."} is not a file.`, "Name the schema or API document to start from.");
	if (located.status === "unstaged") throw require_index_Et(`${path} is not staged.`, `Run: git add ${path}`);
	if (located.status !== "file") throw require_index_Et(`${path} does not exist.`, located.status === "case" ? `Did you mean ${located.path}?` : "Correct the path.");
	const [document] = resolver.registry.documentsOf(located.path);
	if (!document) throw unreadableError(project, resolver, located.path);
	return resolver.registry.indexFor(document).root;
}
function nodeOfEntry(project, resolver, entry) {
	const holder = "path" in entry ? rootOfFile(project, resolver, entry.path) : require_entry_node_t(resolver, project.settings.rootUri);
	const found = require_entry_node_n(holder, resolver, entry);
	if ("outcome" in found) throw unresolvedError(project, resolver, found);
	return found;
}
exports.n = unresolvedError;
exports.t = nodeOfEntry;
