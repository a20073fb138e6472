"use strict";
const require_names = require("./names.js");
var require_names_t = require_names.t;
var require_names_n = require_names.n;
var require_names_Q = require_names.Q;
var require_names_J = require_names.J;
var require_names_m = require_names.m;
var require_names_V = require_names.V;
var require_names_z = require_names.z;
const require_check_store = require("./check-store.js");
var require_check_store_n = require_check_store.n;
var require_check_store_i = require_check_store.i;
const require_staged_input = require("./staged-input.js");
var require_staged_input_readStagedInput = require_staged_input.readStagedInput;
const require_index = require("../index.js");
var require_index_V = require_index.V;
var require_index_B = require_index.B;
var require_index_t = require_index.t;
var require_index_f = require_index.f;
var require_index_r = require_index.r;
var require_index_s = require_index.s;
var require_index_c = require_index.c;
var require_index_n = require_index.n;
var require_index_i = require_index.i;
// build/js/changes/cache/idle.js
function isOwnFile(path) {
	return [...require_names_t, require_names_n].includes(require_names_Q(path));
}
function searchesOf({ probes, outputs }) {
	const folded = (path) => path.normalize().toLowerCase().replace(/\/$/, "");
	const places = [...probes.map(([path]) => path), ...outputs].map(folded);
	return (path) => {
		const own = folded(path);
		return places.some((each) => require_names_J(each, own) || require_names_J(own, each));
	};
}
function isIndexed(path, { usesBareIds, claims, metaSchemaFiles }) {
	return usesBareIds || metaSchemaFiles.includes(path) || claims.some(([file]) => file === path);
}
async function isIdle(input) {
	const { repository, staging: { index, parents }, checks } = input;
	const [head] = parents;
	const stored = parents.length === 1 ? checks?.load(head.entries) : void 0;
	if (!checks || !stored?.known || stored.check.dependencies.unread.length > 0 || head.changes.length > 300) return false;
	const { check, known } = stored;
	const fromRoot = require_names_m(repository.gitFolders, known.root);
	const [isRead, isLookedFor] = [require_check_store_n(check), searchesOf(check)];
	const edits = [];
	for (const { status, path: fromTop } of head.changes) {
		const path = fromRoot(fromTop);
		const [before, after] = [head.entries.get(fromTop), index.get(fromTop)];
		if (!after || status === "renamed" || isOwnFile(path) || isLookedFor(path)) return false;
		if (require_check_store_i([fromTop], head.entries, index)) return false;
		if (!require_names_V(path) && !isRead(path)) continue;
		const hasSay = check.compared.includes(path) || check.outputSources.paths.includes(path) || check.findingKeys.some(([, file]) => file === path);
		if (!before || !require_names_z(path) || hasSay) return false;
		edits.push({
			path: fromTop,
			id: after.id,
			formerId: before.id,
			isRead: isRead(path) || isIndexed(path, check)
		});
	}
	if (edits.length === 0) return true;
	const { keepOutlines } = await Promise.resolve().then(() => require("./same-outlines.js"));
	if (!await keepOutlines(edits, input, checks.folder, known)) return false;
	checks.save(index, stored);
	return true;
}
// build/js/cli/commands/pre-commit.js
async function preCommit(_, flags, terminal) {
	const { out } = terminal;
	const options = {
		...require_index_V(flags, terminal),
		cache: flags.cache,
		onlyNew: flags.onlyNew
	};
	const reading = require_staged_input_readStagedInput(options);
	terminal.beforeWork?.("brief");
	const input = await reading;
	if (await isIdle(input)) return require_index_B.ok;
	const { StagedCheck } = await Promise.resolve().then(() => require("./staged.js"));
	const { staged, report } = await require_index_t(terminal, "Reading file", async (onProgress) => {
		const opened = StagedCheck.open(input, {
			...options,
			onProgress
		});
		return {
			staged: opened,
			report: await opened.check()
		};
	});
	const { projectRoot, comparison } = staged;
	try {
		if (report.diagnostics.length > 0 || report.summary.unread) out.write(require_index_f(report, require_index_r(projectRoot, out, comparison.current.settings.limits.findingsShown)));
		if (report.summary.errors > 0) {
			require_index_s(staged, terminal);
			return require_index_B.findings;
		}
		if (!comparison.current.settings.config.outputs?.length) return require_index_B.ok;
		const { rebuildOutputs } = await Promise.resolve().then(() => require("./rebuild.js"));
		return await require_index_c(projectRoot, terminal, "An output cannot be built, so nothing was staged.", async () => {
			const outputs = await rebuildOutputs(staged);
			const show = require_index_n(projectRoot);
			for (const path of outputs.staged) require_index_i(out, `schema-ref: rebuilt and staged ${show(path)}`);
			for (const path of outputs.leftAlone) require_index_i(out, `schema-ref: ${show(path)} has edits of its own in the work tree. They are untouched, and not in this commit.`);
			for (const path of outputs.orphaned) require_index_i(out, `schema-ref: the entry of ${show(path)} is gone. Remove it too, with git rm.`);
			return require_index_B.ok;
		});
	} finally {
		staged.saveCache();
	}
}
exports.preCommit = preCommit;
