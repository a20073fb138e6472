"use strict";
const require_index = require("../index.js");
var require_index_f = require_index.f;
var require_index_r = require_index.r;
var require_index_t = require_index.t;
var require_index_n = require_index.n;
var require_index_i = require_index.i;
var require_index_s = require_index.s;
var require_index_Et = require_index.Et;
var require_index_V = require_index.V;
var require_index_B = require_index.B;
const require_json = require("./json.js");
var require_json_t = require_json.t;
const require_diagnose = require("./diagnose.js");
var require_diagnose_t = require_diagnose.t;
const require_open = require("./open.js");
var require_open_i = require_open.i;
var require_open_t = require_open.t;
var require_open_n = require_open.n;
const require_selection = require("./selection.js");
var require_selection_r = require_selection.r;
var require_selection_a = require_selection.a;
const require_summary = require("./summary.js");
var require_summary_t = require_summary.t;
// build/js/cli/commands/check.js
async function checkStaged(options, { cache, onlyNew }, onProgress) {
	const [{ readStagedInput }, { StagedCheck }] = await Promise.all([Promise.resolve().then(() => require("./staged-input.js")), Promise.resolve().then(() => require("./staged.js"))]);
	const all = {
		...options,
		cache,
		onlyNew,
		onProgress
	};
	const staged = StagedCheck.open(await readStagedInput(all), all);
	const report = await staged.check();
	staged.saveCache();
	return {
		projectRoot: staged.projectRoot,
		project: staged.comparison.current,
		report,
		fixed: [],
		staged
	};
}
async function checkWorkTree(options, flags, onProgress) {
	const pathsAt = (projectRoot) => (options.subjects ?? []).map((subject) => require_open_i(projectRoot, subject));
	const storeOptionsAt = (projectRoot) => ({
		alsoCheck: require_selection_r(pathsAt(projectRoot)),
		isForCheck: flags.since === void 0,
		onProgress
	});
	const checkWhole = () => {
		const projectRoot = require_open_t(options);
		const project = require_open_n(projectRoot, options, storeOptionsAt(projectRoot));
		return {
			projectRoot,
			project,
			findings: require_selection_a(project, pathsAt(projectRoot)),
			context: {}
		};
	};
	const { projectRoot, project, findings, context } = flags.since === void 0 ? checkWhole() : await (await Promise.resolve().then(() => require("./since.js")).then((n) => n.n)).findingsSince(flags.since, options, storeOptionsAt, flags);
	const diagnoser = new require_diagnose_t(project, context);
	const fixed = flags.fix ? (await Promise.resolve().then(() => require("./fix.js"))).applyFixes(project, findings, diagnoser) : [];
	if (fixed.length > 0) return {
		...await checkWorkTree(options, {
			...flags,
			fix: false
		}, onProgress),
		fixed
	};
	return {
		projectRoot,
		project,
		report: require_summary_t(diagnoser.diagnose(findings), project.counts()),
		fixed
	};
}
async function formatted({ projectRoot, project, report }, { format }, { out }) {
	if (format === "pretty") return require_index_f(report, require_index_r(projectRoot, out, project.settings.limits.findingsShown));
	if (format === "json") return require_json_t(report);
	const showPath = (path) => project.fromTop(path);
	if (format === "sarif") return (await Promise.resolve().then(() => require("./sarif.js"))).sarifReport(report, showPath);
	if (format === "markdown") return (await Promise.resolve().then(() => require("./markdown.js"))).markdownReport(report, { showPath });
	const { annotation } = await Promise.resolve().then(() => require("./annotations.js"));
	return report.diagnostics.map((each) => annotation(each, showPath)).join("");
}
async function checkOnce(options, flags, terminal) {
	const checked = await require_index_t(terminal, "Reading file", (onProgress) => (flags.staged ? checkStaged : checkWorkTree)(options, flags, onProgress));
	const { projectRoot, project, fixed } = checked;
	const show = require_index_n(projectRoot);
	for (const { file, line, column, ref, suggestion } of fixed) require_index_i(flags.format === "pretty" ? terminal.out : terminal.err, `fixed ${show(file)}:${line}:${column}  ${ref ?? "(unquoted)"} \u2192 ${suggestion}`);
	for (const subject of options.subjects ?? []) if (!project.store.discovery().reports(require_open_i(projectRoot, subject))) require_index_i(terminal.err, `note: ${subject} is excluded, generated or only a target, so it is not checked itself.`);
	const nested = projectRoot.file || checked.report.summary.errors === 0 ? void 0 : project.source.list().files.find((path) => /\/\.schema-ref\.(?:ya?ml|json)$/.test(path));
	if (nested) require_index_i(terminal.err, `note: no config applies here, but there is one below. To use it, pass --config ${show(nested)}`);
	if (checked.staged && checked.report.summary.errors > 0) require_index_s(checked.staged, terminal);
	terminal.out.write(await formatted(checked, flags, terminal));
	return checked;
}
async function check(paths, flags, terminal) {
	if (flags.onlyNew && !flags.staged && flags.since === void 0) throw require_index_Et("--only-new needs something to compare with.", "Add --staged or --since REV.");
	const options = require_index_V(flags, terminal, paths);
	const run = () => checkOnce(options, flags, terminal);
	if (flags.watch) return (await Promise.resolve().then(() => require("./watch.js"))).watch(async () => (await run()).project, terminal);
	return (await run()).report.summary.errors > 0 ? require_index_B.findings : require_index_B.ok;
}
exports.check = check;
