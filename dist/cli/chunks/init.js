"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("../index.js");
var require_index_u = require_index.u;
var require_index_x = require_index.x;
var require_index_R = require_index.R;
var require_index_S = require_index.S;
var require_index_V = require_index.V;
var require_index_i = require_index.i;
var require_index_g = require_index.g;
var require_index_p = require_index.p;
var require_index_tt = require_index.tt;
var require_index_B = require_index.B;
const require_diagnose = require("./diagnose.js");
var require_diagnose_t = require_diagnose.t;
var require_diagnose_i = require_diagnose.i;
var require_diagnose_a = require_diagnose.a;
var require_diagnose_r = require_diagnose.r;
var require_diagnose_o = require_diagnose.o;
const require_project = require("./project.js");
var require_project_bt = require_project.bt;
var require_project_Mt = require_project.Mt;
const require_selection = require("./selection.js");
var require_selection_a = require_selection.a;
const require_summary = require("./summary.js");
var require_summary_t = require_summary.t;
let node_util = require("node:util");
const require_open = require("./open.js");
var require_open_s = require_open.s;
var require_open_i = require_open.i;
var require_open_t = require_open.t;
var require_open_n = require_open.n;
var require_open_r = require_open.r;
const require_settings = require("./settings.js");
var require_settings_n = require_settings.n;
const require_telling = require("./telling.js");
var require_telling_A = require_telling.A;
var require_telling_C = require_telling.C;
var require_telling_d = require_telling.d;
var require_telling_v = require_telling.v;
var require_telling_o = require_telling.o;
var require_telling_j = require_telling.j;
const require_json_editor = require("./json-editor.js");
var require_json_editor_t = require_json_editor.t;
const require_names = require("./names.js");
var require_names_c = require_names.c;
var require_names_a = require_names.a;
var require_names_l = require_names.l;
// build/js/operations/check.js
function checkProject(project, paths = []) {
	const findings = require_selection_a(project, paths, true);
	return require_summary_t(new require_diagnose_t(project).diagnose(findings), project.counts());
}
// build/js/operations/init/infer.js
const MOST_TRIALS = 30;
const MOST_RECURSIVE_FILES = 8;
function errorsIn({ findings, settings }) {
	return findings().filter(({ code, location }) => code !== "recursive-ref" && settings.rules.severity(code, location.path) === "error").length;
}
function followingExamples(project) {
	const includes = project.graph().references.filter((each) => each.kind === "example" && require_diagnose_i(each) !== "");
	const addition = { followExamples: true };
	return includes.some(({ outcome }) => outcome.status === "found") && errorsIn(project.withConfig(addition)) <= errorsIn(project) ? {
		addition,
		reason: "References in example data all lead to files, so they are includes"
	} : void 0;
}
function allowingRecursion({ findings, settings }) {
	const cycles = findings().filter(({ code, location }) => code === "recursive-ref" && settings.rules.severity(code, location.path) === "error");
	const files = [...new Set(cycles.map(({ location }) => location.path))].sort();
	const rules = { "recursive-ref": "off" };
	if (files.length === 0) return void 0;
	return files.length > MOST_RECURSIVE_FILES ? {
		addition: { rules },
		reason: `Recursion is allowed everywhere, since ${files.length} files have it already`
	} : {
		addition: { overrides: [{
			files: require_diagnose_a(files.map(require_project_bt)),
			rules
		}] },
		reason: "Recursion is allowed where there is some already. A new cycle elsewhere fails"
	};
}
function sparingOldErrors(project) {
	return errorsIn(project) > 0 && project.settings.config.onlyNew === void 0 ? {
		addition: { onlyNew: true },
		reason: "Errors remain, so a change is blamed only for those that it adds"
	} : void 0;
}
function inferConfig(start) {
	const search = require_diagnose_r(start, {
		trials: MOST_TRIALS,
		isThorough: true
	});
	const additions = [...search.remedies];
	let { project } = search;
	for (const infer of [
		followingExamples,
		allowingRecursion,
		sparingOldErrors
	]) {
		const found = infer(project);
		if (!found) continue;
		additions.push(found);
		project = project.withConfig(found.addition);
	}
	return additions;
}
// build/js/operations/init/scaffold.js
function createUnlessPresent(file, content) {
	if ((0, node_fs.existsSync)(file)) return {
		file,
		outcome: "kept"
	};
	require_names_c([{
		file,
		content
	}]);
	return {
		file,
		outcome: "created"
	};
}
function addConfig(root, additions) {
	const text = `${[
		"# Settings for schema-ref. Paths start at this folder.",
		"version: 1",
		...require_diagnose_o(additions),
		"",
		"# Artifacts for \"schema-ref build\", the hook and the Action to keep up to date.",
		"# outputs:",
		"#   - { entry: api/openapi.yaml, to: dist/openapi.json, mode: bundle }"
	].join("\n")}\n`;
	const written = require_open_s(root, (file) => file.endsWith(".schema-ref.yaml") ? Buffer.from(text) : void 0)?.config ?? {};
	const meant = additions.reduce((all, { addition }) => require_settings_n(all, addition), {});
	if (!(0, node_util.isDeepStrictEqual)(require_settings_n({}, written), require_settings_n({}, {
		version: 1,
		...meant
	}))) throw new Error(`The config does not read back as it was meant:\n${text}`);
	return createUnlessPresent((0, node_path.join)(root, ".schema-ref.yaml"), text);
}
function hasOldHusky(top) {
	const version = /"version":\s*"(\d+)/.exec(require_names_a((0, node_path.join)(top, "node_modules", "husky", "package.json"))?.toString() ?? "")?.[1];
	return version === void 0 ? (0, node_fs.existsSync)((0, node_path.join)(top, ".husky", "_", "husky.sh")) && !(0, node_fs.existsSync)((0, node_path.join)(top, ".husky", "_", "h")) : Number(version) < 9;
}
function addHuskyHook(top, configFile) {
	const config = require_index_u(top, configFile);
	const flag = config.includes("/") ? ` --config '${config.replaceAll("'", "'\\''")}'` : "";
	const file = (0, node_path.join)(top, ".husky", "pre-commit");
	const present = require_names_a(file);
	if (/^[^#\n]*schema-ref/m.test(present?.toString() ?? "")) return {
		file,
		outcome: "kept"
	};
	const isOld = hasOldHusky(top);
	const header = isOld ? "#!/usr/bin/env sh\n. \"$(dirname -- \"$0\")/_/husky.sh\"\n\n" : "";
	const command = `${present?.length && present.at(-1) !== 10 ? "\n" : ""}${isOld ? "node_modules/.bin/" : ""}schema-ref pre-commit${flag}\n`;
	require_names_c([{
		file,
		content: Buffer.concat([present ?? Buffer.from(header), Buffer.from(command)])
	}]);
	if (!present) (0, node_fs.chmodSync)(file, 493);
	return {
		file,
		outcome: present ? "extended" : "created"
	};
}
function addPrepareScript(top) {
	const file = (0, node_path.join)(top, "package.json");
	const bytes = (0, node_fs.existsSync)((0, node_path.join)(top, "node_modules", "husky")) ? require_names_a(file) : void 0;
	const sourceMap = bytes && new require_project_Mt("package.json", require_index_x(bytes), require_index_R);
	const [root] = sourceMap?.content().roots ?? [];
	const tokens = ["scripts", "prepare"];
	const present = require_telling_A(root, tokens);
	if (!sourceMap || !require_telling_C(root) || String(present).includes("husky")) return void 0;
	const editor = new require_json_editor_t(sourceMap);
	const value = [present ?? [], hasOldHusky(top) ? "husky install" : "husky"].flat().join(" && ");
	const edit = present === void 0 ? editor.add(["scripts"], {
		name: "prepare",
		value
	}) : editor.replaceString(tokens, 0, value);
	const edited = {
		...sourceMap.decoded,
		text: require_telling_d(sourceMap.decoded.text, [edit]) ?? ""
	};
	if (!require_telling_v(require_telling_o("package.json", edited, require_index_R).roots, [require_telling_j(root, tokens, value)])) return void 0;
	require_names_c([{
		file,
		content: require_index_S(edited)
	}]);
	return {
		file,
		outcome: "extended"
	};
}
function addWorkflow(top, root) {
	const folder = require_index_u(top, root);
	const lines = [
		"name: Schema references",
		"on:",
		"  pull_request:",
		"  merge_group:",
		"permissions:",
		"  contents: read",
		"  pull-requests: write",
		"jobs:",
		"  schema-ref:",
		"    runs-on: ubuntu-latest",
		"    steps:",
		"      - uses: actions/checkout@v7",
		"      - uses: org/schema-ref-action@v1",
		...folder ? ["        with:", `          working-directory: ${JSON.stringify(folder)}`] : []
	];
	return createUnlessPresent((0, node_path.join)(top, ".github", "workflows", "schema-ref.yml"), `${lines.join("\n")}\n`);
}
// build/js/cli/commands/init.js
const OUTCOMES = {
	created: "Wrote",
	extended: "Added a line to",
	kept: "Kept the existing"
};
function withPathsFromRoot({ dialect, map, resolve, searchPath, followExamples }, projectRoot) {
	const fromRoot = (path) => require_open_i(projectRoot, path) || ".";
	return {
		...dialect && { dialect },
		...resolve && { resolve: resolve.map(fromRoot) },
		...searchPath && { searchPath: searchPath.map(fromRoot) },
		...map && { map: Object.fromEntries(Object.entries(map).map(([prefix, path]) => [prefix, fromRoot(path)])) },
		...followExamples && { followExamples }
	};
}
function init(_, flags, terminal) {
	const options = require_index_V(flags, terminal);
	const projectRoot = require_open_t(options);
	const top = require_names_l(projectRoot.root)?.top ?? projectRoot.root;
	const tell = (line) => require_index_i(terminal.out, line);
	const announce = ({ file, outcome }) => tell(`${OUTCOMES[outcome]} ${require_index_u(projectRoot.cwd, file)}`);
	const given = withPathsFromRoot(options.given ?? {}, projectRoot);
	const inferred = inferConfig(require_open_n(projectRoot, options));
	const config = projectRoot.file ? {
		file: (0, node_path.join)(projectRoot.root, projectRoot.file.name),
		outcome: "kept"
	} : addConfig(projectRoot.root, [{ addition: given }, ...inferred]);
	announce(config);
	if (config.outcome === "kept" && inferred.length > 0) tell("It could do with this:");
	for (const line of require_diagnose_o(inferred)) if (line) tell(`  ${line}`);
	if (flags.husky) {
		announce(addHuskyHook(top, config.file));
		const prepared = addPrepareScript(top);
		if (prepared) announce(prepared);
		const steps = (0, node_fs.existsSync)((0, node_path.join)(top, "node_modules", "husky")) ? "" : "npm install -D husky schema-ref-action && npx schema-ref init --husky && ";
		if (!(0, node_fs.existsSync)((0, node_path.join)(top, ".husky", "_"))) tell(`  To switch the hook on: ${steps}npx husky${hasOldHusky(top) ? " install" : ""}`);
	}
	if (flags.workflow) announce(addWorkflow(top, projectRoot.root));
	const report = checkProject(require_open_r(options));
	tell(`"schema-ref check" now finds ${require_index_g(report) || "no problems"} (${require_index_p(report)}).`);
	for (const [code, group] of require_index_tt(report.diagnostics, (each) => each.code)) tell(`  ${group.length} ${code}`);
	return require_index_B.ok;
}
exports.init = init;
