"use strict";
const require_project = require("./project.js");
var require_project_a = require_project.a;
var require_project_r = require_project.r;
const require_names = require("./names.js");
var require_names_N = require_names.N;
const require_output_sources = require("./output-sources.js");
var require_output_sources_t = require_output_sources.t;
const require_cause = require("./cause.js");
var require_cause_n = require_cause.n;
// build/js/changes/reached-outputs.js
async function sourcesOf({ current, baselines }, changed) {
	const now = require_output_sources_t(current);
	const { store, source, resolver } = current;
	const { submodules } = source.list();
	const metaSchemas = new Set(resolver.registry.metaSchemaFiles());
	const redirects = (path) => {
		const located = store.locate(path);
		return located.status === "folder" || located.status === "file" && located.path !== path || submodules.includes(path);
	};
	if ([...changed].some((path) => redirects(path) || metaSchemas.has(path))) return void 0;
	return baselines[0].changes.every(({ status }) => status === "added") ? [now] : [now, require_output_sources_t(await baselines[0].project())];
}
async function reachedOutputs(comparison, checks) {
	const { current, baselines } = comparison;
	const changed = require_names_N(baselines.flatMap(({ changes }) => changes));
	if (changed.size === 0 || !current.settings.config.outputs?.length) return [];
	const { outputs } = current.store.discovery();
	if ([...changed].some((path) => require_cause_n(path, current))) return outputs;
	const graphs = checks?.map((check) => new require_project_a(check.outputSources)) ?? await sourcesOf(comparison, changed);
	if (!graphs) return outputs;
	const affected = new Set(graphs.flatMap((graph) => [...graph.dependents(changed)]));
	return outputs.filter(({ entry, to }) => affected.has(entry) || changed.has(to));
}
function orphanedOutputs({ current, baselines }) {
	const { settings, store } = current;
	const gone = baselines[0].changes.flatMap(({ status, path, from }) => from ?? (status === "deleted" ? path : []));
	if (gone.length === 0 || !settings.config.outputs?.length) return [];
	const isOutput = new Set(store.discovery().outputs.map(({ to }) => to));
	return require_project_r(settings, () => gone, (path) => gone.includes(path)).map(({ to }) => to).filter((to) => !isOutput.has(to) && store.locate(to).status === "file");
}
// build/js/operations/hook/rebuild.js
async function rebuild(check, reached) {
	const { current } = check.comparison;
	const { repository, staging } = check;
	const fromTop = ({ to }) => current.fromTop(to);
	const ignored = await repository.ignored(reached.map(fromTop).filter((path) => !staging.index.has(path)));
	const outputs = reached.filter((output) => !ignored.has(fromTop(output)) && current.store.locate(output.entry).status !== "unstaged");
	const { candidates, targets } = current.store.discovery();
	await current.source.preload([
		...candidates,
		...targets,
		...outputs.map(({ to }) => to)
	]);
	const [{ buildOutputs }, { stageOutputs }] = await Promise.all([Promise.resolve().then(() => require("./outputs.js")).then((n) => n.t), Promise.resolve().then(() => require("./stage-outputs.js"))]);
	return stageOutputs(check, buildOutputs(current, outputs).built.filter(({ isCurrent }) => !isCurrent));
}
async function rebuildOutputs(check) {
	const shortcut = await check.shortcut();
	const reached = await reachedOutputs(check.comparison, shortcut && [shortcut.before, shortcut.after]);
	return {
		...reached.length > 0 ? await rebuild(check, reached) : {
			staged: [],
			leftAlone: []
		},
		orphaned: orphanedOutputs(check.comparison)
	};
}
exports.rebuildOutputs = rebuildOutputs;
