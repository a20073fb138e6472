const require_index = require("../index.js");
const require_project = require("./project.js");
const require_diagnose = require("./diagnose.js");
const require_entry_node = require("./entry-node.js");
// build/js/workspace/entry.js
function unresolvedError(project, resolver, reference) {
	const diagnoser = new require_diagnose.t(project, { resolver });
	const { outcome } = reference.outcome.status === "blocked" ? reference.outcome.by : reference;
	if (outcome.status === "unreadable") return unreadableError(project, resolver, outcome.path);
	const ref = typeof reference.text === "string" ? reference.text : "";
	if (outcome.status !== "failed") return require_index.wt(`${require_index.vt(ref)} is external, so it is not read.`, "Remove its prefix from \"external\".");
	const finding = require_project.k(reference, outcome, resolver.registry);
	const { hint, uri, base, suggestion } = diagnoser.diagnoseOne(require_project.P(finding)) ?? {};
	return new require_index.yt(outcome.code, finding.message, {
		hint: suggestion ? `Did you mean "${suggestion}"?` : hint,
		ref,
		uri,
		base,
		tried: finding.tried
	});
}
function unreadableError(project, resolver, path) {
	const findings = require_project.c(path, resolver.registry).map(require_project.P);
	return require_index.xt(new require_diagnose.t(project, { resolver }).diagnose(findings));
}
function rootOfFile(project, resolver, path) {
	const located = project.store.locate(path);
	if (located.status === "outside") throw require_index.wt(`${path} is outside the root.`, "Run the command in its project, or pass --resolve with its folder.");
	if (located.status === "folder") throw require_index.wt(`${path || "."} is not a file.`, "Name the schema or API document to start from.");
	if (located.status === "unstaged") throw require_index.wt(`${path} is not staged.`, `Run: git add ${path}`);
	if (located.status !== "file") throw require_index.wt(`${path} does not exist.`, located.status === "case" ? `Did you mean ${located.path}?` : "Correct the path.");
	const [document] = resolver.registry.documentsOf(located.path);
	if (!document) throw unreadableError(project, resolver, located.path);
	return resolver.registry.indexFor(document).root;
}
function nodeOfEntry(project, resolver, entry) {
	const holder = "path" in entry ? rootOfFile(project, resolver, entry.path) : require_entry_node.t(resolver, project.settings.rootUri);
	const found = require_entry_node.n(holder, resolver, entry);
	if ("outcome" in found) throw unresolvedError(project, resolver, found);
	return found;
}
Object.defineProperty(exports, "n", {
	enumerable: true,
	get: function() {
		return unresolvedError;
	}
});
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return nodeOfEntry;
	}
});
