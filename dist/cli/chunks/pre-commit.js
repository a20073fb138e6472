const require_names = require("./names.js");
const require_check_store = require("./check-store.js");
const require_staged_input = require("./staged-input.js");
const require_index = require("../index.js");
// build/js/changes/cache/idle.js
function isOwnFile(path) {
	return [...require_names.t, require_names.n].includes(require_names.J(path));
}
function searchesOf({ probes, outputs }) {
	const folded = (path) => path.normalize().toLowerCase().replace(/\/$/, "");
	const places = [...probes.map(([path]) => path), ...outputs].map(folded);
	return (path) => {
		const own = folded(path);
		return places.some((each) => require_names.W(each, own) || require_names.W(own, each));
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
	const fromRoot = require_names.m(repository.gitFolders, known.root);
	const [isRead, isLookedFor] = [require_check_store.n(check), searchesOf(check)];
	const edits = [];
	for (const { status, path: fromTop } of head.changes) {
		const path = fromRoot(fromTop);
		const [before, after] = [head.entries.get(fromTop), index.get(fromTop)];
		if (!after || status === "renamed" || isOwnFile(path) || isLookedFor(path)) return false;
		if (require_check_store.i([fromTop], head.entries, index)) return false;
		if (!require_names.L(path) && !isRead(path)) continue;
		const hasSay = check.compared.includes(path) || check.outputSources.paths.includes(path) || check.findingKeys.some(([, file]) => file === path);
		if (!before || !require_names.F(path) || hasSay) return false;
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
		...require_index.B(flags, terminal),
		cache: flags.cache,
		onlyNew: flags.onlyNew
	};
	const input = await require_staged_input.readStagedInput(options);
	if (await isIdle(input)) return require_index.z.ok;
	terminal.beforeLongWork?.();
	const { StagedCheck } = await Promise.resolve().then(() => require("./staged.js"));
	const { staged, report } = await require_index.t(terminal, "Reading file", async (onProgress) => {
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
		if (report.diagnostics.length > 0 || report.summary.unread) out.write(require_index.f(report, require_index.r(projectRoot, out, comparison.current.settings.limits.findingsShown)));
		if (report.summary.errors > 0) {
			require_index.s(staged, terminal);
			return require_index.z.findings;
		}
		if (!comparison.current.settings.config.outputs?.length) return require_index.z.ok;
		const { rebuildOutputs } = await Promise.resolve().then(() => require("./rebuild.js"));
		return await require_index.c(projectRoot, terminal, "An output cannot be built, so nothing was staged.", async () => {
			const outputs = await rebuildOutputs(staged);
			const show = require_index.n(projectRoot);
			for (const path of outputs.staged) require_index.i(out, `schema-ref: rebuilt and staged ${show(path)}`);
			for (const path of outputs.leftAlone) require_index.i(out, `schema-ref: ${show(path)} has edits of its own in the work tree. They are untouched, and not in this commit.`);
			for (const path of outputs.orphaned) require_index.i(out, `schema-ref: the entry of ${show(path)} is gone. Remove it too, with git rm.`);
			return require_index.z.ok;
		});
	} finally {
		staged.saveCache();
	}
}
exports.preCommit = preCommit;
