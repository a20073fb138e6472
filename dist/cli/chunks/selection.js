"use strict";
let node_fs = require("node:fs");
const require_index = require("../index.js");
var require_index_d = require_index.d;
var require_index_Et = require_index.Et;
const require_project = require("./project.js");
var require_project_yt = require_project.yt;
const require_names = require("./names.js");
var require_names_V = require_names.V;
var require_names_J = require_names.J;
var require_names_z = require_names.z;
const require_open = require("./open.js");
var require_open_a = require_open.a;
// build/js/workspace/selection.js
function requireIncludeMatches({ settings, source, root, git }) {
	const { include } = settings.config;
	if (!include) return;
	const fail = (tokens, what) => settings.complain({
		tokens,
		message: `${what} matches no JSON or YAML file.`,
		hint: "Correct the pattern. It starts at the folder of the config."
	});
	const matchesAny = (files) => files.some((path) => require_names_V(path) && path !== settings.configName && settings.isIncluded(path));
	const { files } = source.list();
	include.forEach((pattern, index) => {
		const { base } = require_project_yt(pattern);
		if (!(pattern.startsWith("!") || (0, node_fs.existsSync)(require_index_d(root, base)) || files.some((path) => require_names_J(path, base)))) throw fail(["include", String(index)], `"${pattern}" in "include"`);
	});
	if (!matchesAny(files) && !matchesAny(new require_open_a(root, git).list().files)) throw fail(["include"], "\"include\"");
}
function filesNamedBy(project, paths) {
	const { store, source } = project;
	return paths.flatMap((path) => {
		const located = store.locate(path);
		if (located.status === "file") return [located.path];
		if (located.status === "case") throw require_index_Et(`${path} does not exist.`, `Did you mean ${located.path}?`);
		if (located.status === "outside") throw require_index_Et(`${path} is outside the root.`, "Run the command in its project, or pass --config.");
		if (located.status === "unstaged") throw require_index_Et(`${path} is not staged.`, `Run: git add ${path}`);
		if (located.status !== "folder") throw require_index_Et(`${path} does not exist.`, "Correct the path.");
		const files = [...store.discovery().candidates, ...source.list().files.filter((each) => !require_names_z(each))].filter((each) => require_names_J(each, path));
		if (store.discovery().candidates.some((each) => require_names_J(each, path))) return files;
		throw require_index_Et(`${path || "."} holds no JSON or YAML file to check.`, "Correct the path, or \"include\" and \"exclude\" in the config.");
	});
}
function findingsAbout(project, files, withTargets = false) {
	const graph = project.fileGraph();
	const concerned = new Set([...graph.dependents(files), ...withTargets ? graph.dependencies(files) : []]);
	const targets = graph.dependencies(files, 1);
	const isUnreadable = (path) => project.resolver.registry.documentsOf(path).length === 0;
	return project.findings().filter(({ location: { path }, related = [], reference }) => concerned.has(path) || targets.has(path) && isUnreadable(path) || !reference && related.some(({ location }) => files.includes(location.path)));
}
function selectFindings(project, paths, withTargets = false) {
	requireIncludeMatches(project);
	return paths.length > 0 ? findingsAbout(project, filesNamedBy(project, paths), withTargets) : project.findings();
}
function namedSchemaFiles(paths) {
	return paths.filter(require_names_V);
}
exports.a = selectFindings;
exports.i = requireIncludeMatches;
exports.n = findingsAbout;
exports.r = namedSchemaFiles;
exports.t = filesNamedBy;
