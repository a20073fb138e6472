"use strict";
const require_index = require("../index.js");
var require_index_nt = require_index.nt;
var require_index_d = require_index.d;
var require_index_C = require_index.C;
var require_index_rt = require_index.rt;
const require_settings = require("./settings.js");
var require_settings_o = require_settings.o;
const require_names = require("./names.js");
var require_names_z = require_names.z;
var require_names_m = require_names.m;
var require_names_P = require_names.P;
var require_names_V = require_names.V;
var require_names_N = require_names.N;
var require_names_r = require_names.r;
var require_names_n = require_names.n;
var require_names_a = require_names.a;
const require_survey = require("./survey.js");
var require_survey_i = require_survey.i;
var require_survey_n = require_survey.n;
require("./repository.js");
const require_snapshots = require("./snapshots.js");
var require_snapshots_o = require_snapshots.o;
var require_snapshots_t = require_snapshots.t;
var require_snapshots_r = require_snapshots.r;
var require_snapshots_i = require_snapshots.i;
var require_snapshots_a = require_snapshots.a;
var require_snapshots_s = require_snapshots.s;
const require_open = require("./open.js");
var require_open_a = require_open.a;
var require_open_i = require_open.i;
const require_project = require("./project.js");
var require_project_f = require_project.f;
var require_project_tt = require_project.tt;
var require_project_pt = require_project.pt;
var require_project_a = require_project.a;
var require_project_U = require_project.U;
var require_project_T = require_project.T;
var require_project_G = require_project.G;
var require_project_o = require_project.o;
var require_project_B = require_project.B;
var require_project_s = require_project.s;
var require_project_Ct = require_project.Ct;
var require_project_t = require_project.t;
const require_selection = require("./selection.js");
var require_selection_i = require_selection.i;
const require_summary = require("./summary.js");
var require_summary_t = require_summary.t;
const require_blob_cache = require("./blob-cache.js");
var require_blob_cache_t = require_blob_cache.t;
const require_telling = require("./telling.js");
var require_telling_C = require_telling.C;
const require_output_sources = require("./output-sources.js");
var require_output_sources_t = require_output_sources.t;
const require_check_store = require("./check-store.js");
var require_check_store_r = require_check_store.r;
var require_check_store_i = require_check_store.i;
var require_check_store_n = require_check_store.n;
const require_cause = require("./cause.js");
var require_cause_n = require_cause.n;
// build/js/changes/cache/dependencies.js
const CONSULTED = "consulted";
function wayOf(reference, pass) {
	const next = require_project_f(reference);
	if (!next) return reference.kind === "example" ? "example" : reference.outcome.status;
	const { type, resource } = next;
	const isVague = reference.holder.type.kind === "unknown";
	return `${pass}${Number(isVague)} ${resource.index.dialect.name} ${type.dialect.name} ${type.serial} ${require_project_tt(next).number}${require_project_pt(next)}`;
}
function dependenciesOf(analysis, files, earlier) {
	const fileGraph = new require_project_a(earlier?.files).copy();
	const counts = [...earlier?.counts ?? []];
	const { references, referencesPerPass, files: read } = analysis.graph();
	for (const path of files) {
		fileGraph.clear(path);
		counts[fileGraph.numberOf(path)] = read.has(path) ? 0 : null;
	}
	for (const { holder } of require_project_U(references)) {
		const file = fileGraph.numberOf(require_project_tt(holder).path);
		counts[file] = (counts[file] ?? 0) + 1;
	}
	const apiFiles = apiFilesOf(analysis);
	const [declared = 0, guessed = 0] = referencesPerPass;
	references.forEach((reference, at) => {
		const consulted = reference.kind === "mapping" && require_project_T(require_project_G(reference)) ? apiFiles : [];
		[...require_project_o(reference), ...consulted].forEach((path, rank) => {
			const way = rank === 0 ? wayOf(reference, Number(at >= declared) + Number(at >= declared + guessed)) : CONSULTED;
			fileGraph.add(require_project_tt(reference.holder).path, path, way);
		});
	});
	const updated = (old, found) => [...(old ?? []).filter((path) => !files.has(path)), ...new Set(found.filter((path) => files.has(path)))];
	const failing = references.filter(({ outcome }) => outcome.status === "failed").map(({ holder }) => require_project_tt(holder).path);
	return {
		files: fileGraph.data,
		counts,
		unread: updated(earlier?.unread, analysis.unreadFiles()),
		failing: updated(earlier?.failing, failing)
	};
}
function apiFilesOf({ resolver }) {
	return resolver.apiRoots().map((root) => require_project_tt(root).path);
}
function countsOf({ counts, unread }) {
	const read = counts.filter((count) => typeof count === "number");
	return {
		files: read.length,
		refs: read.reduce((sum, count) => sum + count, 0),
		unread: unread.length
	};
}
function cyclesThrough(files, { edges }) {
	const cycles = require_project_B(files, (file) => require_project_s(edges[file])).map((group) => new Set(group));
	return new Map(cycles.flatMap((cycle) => Array.from(cycle, (file) => [file, cycle])));
}
function readDifferently(before, after) {
	const { paths, labels, edges } = after;
	const targetOf = (reading) => Math.floor(reading / labels.length);
	const forEachReading = (row = [], visit) => {
		for (let at = 0; at < row.length; at += 2) visit((row[at] ?? 0) * labels.length + (row[at + 1] ?? 0));
	};
	const [old, now] = [new Set(), new Set()];
	edges.forEach((row, from) => {
		if (row === before.edges[from]) return;
		forEachReading(before.edges[from], (reading) => old.add(reading));
		forEachReading(row, (reading) => now.add(reading));
	});
	const lost = new Set([...old].filter((reading) => !now.has(reading)));
	const gained = new Set([...now].filter((reading) => !old.has(reading)));
	if (lost.size + gained.size === 0) return [];
	const cycles = cyclesThrough(Array.from(lost, targetOf), after);
	edges.forEach((row, from) => {
		if (row !== before.edges[from]) return;
		forEachReading(row, (reading) => {
			gained.delete(reading);
			if (lost.has(reading) && !cycles.get(targetOf(reading))?.has(from)) lost.delete(reading);
		});
	});
	return [...lost, ...gained].map((reading) => paths[targetOf(reading)] ?? "");
}
// build/js/changes/cache/cached-check.js
function probe(path, located, source) {
	return "path" in located ? [
		path,
		`${located.status} ${located.path}`,
		source.blobId(located.path) ?? null
	] : [
		path,
		located.status,
		null
	];
}
function probesHold({ probes }, source, { settings }, sameContent) {
	return probes.every(([path, answer, blob]) => {
		const now = probe(path, source.locate(path, settings.mayRead), source);
		return now[1] === answer && (!sameContent || now[2] === blob);
	});
}
function probesOf({ store }, source, earlier = []) {
	const probes = [];
	for (const [path] of earlier) store.locate(path);
	store.inputs().located.forEach((located, path) => {
		if (located.status !== "file" || located.path !== path || !require_names_z(path)) probes.push(probe(path, located, source));
	});
	return probes;
}
function claimsOf(project, path, usesBareIds) {
	return idsOf(project, path, usesBareIds) + mergedNamesOf(project, path);
}
function mergedNamesOf({ settings, resolver: { registry } }, path) {
	const at = settings.wholes.includes(path) ? [] : settings.membershipOf(path)?.at;
	if (!at) return "";
	const depth = Math.max(3 - at.length, 1);
	const namesIn = (value, levels) => levels > 0 && require_telling_C(value) ? Array.from(value, ([key, item]) => [key, namesIn(item, levels - 1)]) : Array.isArray(value) && value.length;
	return JSON.stringify(registry.documentsOf(path).map((document) => [registry.declaredDialect(document)?.name, namesIn(document.root, depth)]));
}
function idsOf({ store, resolver: { registry } }, path, usesBareIds) {
	if ((store.mentionsOf(path) & (2 | (usesBareIds ? 4 : 0))) === 0) return "";
	const dialects = [
		registry.defaultDialect(),
		require_project_Ct("2020-12"),
		...usesBareIds ? [require_project_Ct("draft-04")] : []
	];
	const ids = registry.documentsOf(path).flatMap((document) => dialects.map((each) => registry.indexFor(document, each))).map(({ resources }) => resources.flatMap((resource) => [...resource.ids, resource.writtenUri ?? ""]).join(" "));
	return [...store.content(path).claims, ...ids].join("\n").trim();
}
function holdsAllTargets({ store }, source) {
	return store.discovery().targetFolders.every((folder) => source.holdsWhole(folder));
}
function isReproducible(project, source) {
	for (const located of project.store.inputs().located.values()) if (located.status === "file" && source.blobId(located.path) === void 0) return false;
	return holdsAllTargets(project, source);
}
function cachedCheckOf(project, source) {
	const { store, resolver } = project;
	const findingKeys = require_snapshots_o(project);
	const dependencies = dependenciesOf(project, project.graph().files);
	const sources = require_output_sources_t(project).data;
	const { compared, usesBareIds } = store.inputs();
	if (!isReproducible(project, source)) return void 0;
	return {
		findingKeys,
		dependencies,
		outputSources: sources,
		claims: (project.settings.wholes.length > 0 ? store.knownFiles() : store.filesWithIds(usesBareIds)).map((path) => [path, claimsOf(project, path, usesBareIds)]).filter(([, claims]) => claims !== ""),
		probes: probesOf(project, source),
		compared,
		idFiles: store.filesWithIds(usesBareIds),
		outputs: store.discovery().outputs.map(({ to }) => to),
		apiFiles: apiFilesOf(project),
		metaSchemaFiles: resolver.registry.metaSchemaFiles(),
		usesBareIds
	};
}
// build/js/changes/cache/conduits.js
function conduitsAmong(files, inQuestion, graph) {
	const isConduit = (path) => !inQuestion.has(path) && graph.edgesOf(path).every(({ label }) => label !== "consulted");
	return new Set([...files].filter(isConduit));
}
function rerouted({ files, conduits }, before, after) {
	const keysOf = (edges) => new Set(edges.map(({ to, label }) => `${to}\0${label}`));
	return [...conduits].filter((path) => {
		const [old, now] = [before, after].map((graph) => keysOf(graph.edgesOf(path).filter(({ to, label }) => files.has(to) || label === "consulted")));
		return old.size !== now.size || [...now].some((key) => !old.has(key));
	});
}
function restoreConduits(conduits, before, after) {
	before.files.paths.forEach((path, at) => {
		if (!conduits.has(path)) return;
		after.files.edges[at] = before.files.edges[at] ?? [];
		after.counts[at] = before.counts[at] ?? null;
	});
}
// build/js/changes/cache/cached-survey.js
const MOST_SLICES = 4;
var CachedSurvey = class {
	constructor(project, check, slices = []) {
		this.project = project;
		this.check = check;
		this.slices = slices;
		this.graph = require_index_nt(() => new require_project_a(this.check.dependencies.files));
	}
	counts() {
		return countsOf(this.check.dependencies);
	}
	files() {
		const { files, counts } = this.check.dependencies;
		return files.paths.filter((_, at) => typeof counts[at] === "number");
	}
	referencesAround(paths) {
		return this.around(paths).graph().references;
	}
	failingReferences() {
		return this.referencesAround(this.check.dependencies.failing);
	}
	around(paths) {
		const { project, slices } = this;
		const known = slices.find(({ slice }) => paths.every((path) => slice?.files.has(path) && !slice.conduits.has(path)));
		if (known || slices.length >= MOST_SLICES) return known ?? project;
		const files = this.graph().dependents(paths);
		const conduits = conduitsAmong(files, new Set(paths), this.graph());
		const made = project.sliced({
			files,
			conduits,
			apiFiles: this.check.apiFiles
		});
		slices.push(made);
		return made;
	}
};
// build/js/changes/cache/advance.js
const MOST_ROUNDS = 5;
function sameLists(a, b) {
	return a.join("\0") === b.join("\0");
}
function isLocal(before, touched, project, source) {
	const { store, settings } = project;
	if (settings.rules.isOnAnywhere("unused-definition") || !probesHold(before, source, project, false)) return false;
	if (!holdsAllTargets(project, source)) return false;
	const { outputs, candidates, targets } = store.discovery();
	const claims = new Map(before.claims);
	const isIndexed = (path) => candidates.includes(path) || targets.includes(path);
	const keepsIds = (path) => (isIndexed(path) ? claimsOf(project, path, before.usesBareIds) : "") === (claims.get(path) ?? "");
	return sameLists(outputs.map(({ to }) => to), before.outputs) && touched.every((path) => !before.metaSchemaFiles.includes(path) && keepsIds(path));
}
function advance(before, earlier, touched, project, source) {
	if (!isLocal(before, touched, project, source)) return void 0;
	project.store.expectIdsOnlyIn([...before.idFiles, ...touched], before.usesBareIds);
	const inQuestion = new Set([
		...touched,
		...before.dependencies.failing,
		...before.findingKeys.map(([, file]) => file)
	]);
	let files = earlier.dependents(touched);
	for (let round = 0; round < MOST_ROUNDS; round++) {
		const conduits = conduitsAmong(files, inQuestion, earlier);
		const slice = {
			files,
			conduits,
			apiFiles: before.apiFiles.filter((path) => !touched.includes(path))
		};
		const part = project.sliced(slice);
		const dependencies = dependenciesOf(part, files, before.dependencies);
		const graph = new require_project_a(dependencies.files);
		const findingKeys = require_snapshots_o(part).filter(([, file]) => slice.files.has(file));
		const affected = [
			...rerouted(slice, earlier, graph),
			...findingKeys.map(([, file]) => file),
			...dependencies.failing
		];
		restoreConduits(conduits, before.dependencies, dependencies);
		const spread = readDifferently(earlier.data, graph.data);
		for (const path of [...affected, ...spread]) inQuestion.add(path);
		if (spread.some((path) => !slice.files.has(path))) files = graph.dependents([...files, ...spread]);
		if (files !== slice.files || [...conduits].some((path) => inQuestion.has(path))) continue;
		const formerSources = new require_project_a(before.outputSources);
		const sources = touched.some((path) => formerSources.has(path)) ? require_output_sources_t(project) : formerSources;
		const { compared, usesBareIds } = project.store.inputs();
		if (!(sameLists(apiFilesOf(part), before.apiFiles) && (before.usesBareIds || !usesBareIds)) || !isReproducible(project, source)) return void 0;
		return {
			after: {
				...before,
				findingKeys: [...before.findingKeys.filter(([, file]) => !slice.files.has(file)), ...findingKeys],
				dependencies,
				outputSources: sources.data,
				probes: probesOf(project, source, before.probes),
				idFiles: project.store.filesWithIds(before.usesBareIds),
				compared: [...new Set([...before.compared, ...compared])],
				metaSchemaFiles: [...new Set([...before.metaSchemaFiles, ...part.resolver.registry.metaSchemaFiles()])]
			},
			part
		};
	}
}
// build/js/changes/cache/staged-cache.js
var StagedCache = class StagedCache {
	constructor(store, blobs, current, source, origin) {
		this.store = store;
		this.blobs = blobs;
		this.current = current;
		this.source = source;
		this.origin = origin;
	}
	about(project, source) {
		return new StagedCache(this.store, this.blobs, project, source, this.origin);
	}
	saved(entries) {
		const stored = this.store?.load(entries);
		const cached = stored?.settings === this.origin.settings ? stored.check : void 0;
		return cached && probesHold(cached, this.source.showing(entries), this.current, true) ? cached : void 0;
	}
	save(entries, create) {
		const check = this.store && create();
		if (check) this.store?.save(entries, {
			...this.origin,
			check
		});
	}
	async caughtUp() {
		const { current, source } = this;
		const latest = this.store?.latestState();
		const stored = latest && this.store?.load(latest);
		if (!latest || stored?.settings !== this.origin.settings || !current.git) return void 0;
		const differing = require_check_store_r(latest, source.files);
		const paths = new Set(differing.map(require_names_m(current.git, current.root)));
		if (require_check_store_i(differing, latest, source.files) || [...paths].some((path) => require_cause_n(path, current)) || !probesHold(stored.check, source, current, true)) return void 0;
		return (await this.advanced(stored.check, latest, paths))?.after;
	}
	carryOver(outputs, paths) {
		const cached = this.saved(this.source.files);
		if (cached && !paths.some(require_check_store_n(cached))) this.save(require_names_P(this.source.files, outputs), () => cached);
	}
	async preload({ store, source }, only) {
		const { candidates, targets } = store.discovery();
		const isUnknown = (path) => this.blobs.record(source.blobId(path) ?? "", path) === void 0;
		await source.preload([...only ?? [...candidates, ...targets]].filter(isUnknown));
	}
	async advanced(before, head, paths) {
		const { current, source } = this;
		const isRead = require_check_store_n(before);
		const touched = [...paths].filter((path) => require_names_V(path) || isRead(path));
		if (touched.length === 0) return probesHold(before, source, current, true) ? {
			before,
			after: before
		} : void 0;
		if (touched.length > 300 || before.compared.some((path) => paths.has(path))) return void 0;
		await source.preload(touched);
		const earlier = source.showing(head);
		const hasSameOutline = (path) => {
			const old = this.blobs.record(earlier.blobId(path) ?? "", path) ?? "";
			if (old.length < 2 || !require_names_z(path) || source.blobId(path) === void 0) return false;
			current.store.content(path);
			return old === this.blobs.record(source.blobId(path) ?? "", path);
		};
		const isSame = touched.every(hasSameOutline) && probesHold(before, source, current, true);
		const graph = new require_project_a(before.dependencies.files);
		const nearby = () => [
			...graph.dependents(touched),
			...touched.flatMap((path) => graph.edgesOf(path).map(({ to }) => to)),
			...before.idFiles
		];
		if (!isSame) await this.preload(current, before.outputs.length > 0 ? void 0 : nearby());
		const result = isSame ? { after: before } : advance(before, graph, touched, current, source);
		this.save(source.files, () => result?.after);
		return result && {
			before,
			...result
		};
	}
};
// build/js/changes/unstaged.js
function mayLackStaging({ code, cause }) {
	return code.startsWith("unresolved-") && cause?.change !== "renamed";
}
function wasOnDisk({ outcome }) {
	return "attempts" in outcome && outcome.attempts.some(({ result }) => result === "unstaged");
}
async function withStagingAdvice(findings, project, repository) {
	if (!findings.some(mayLackStaging)) return findings;
	const { root, git, settings, store } = project;
	const differing = new Set((await repository.unstaged()).map(require_names_m(repository.gitFolders, root)));
	const dataDiffers = [...differing].some(require_names_V);
	const workTree = require_index_nt(() => require_project_t.open(new require_open_a(root, git), settings, git, { twin: {
		store,
		differing
	} }));
	return findings.map((finding) => {
		const { reference } = finding;
		if (!reference || !mayLackStaging(finding) || !(dataDiffers || wasOnDisk(reference))) return finding;
		const outcome = workTree().resolver.resolve(reference);
		if (outcome.status !== "found") return finding;
		const path = project.fromTop(require_project_tt(outcome.target).path);
		const quoted = /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
		return {
			...finding,
			hint: `Run: git add ${quoted}`,
			isExplained: true
		};
	});
}
// build/js/changes/staged.js
function projectOf({ source, settings }, { gitFolders }, blobs, { onProgress }) {
	return require_project_t.open(source, settings, gitFolders, {
		outlines: blobs.fits(settings.limits) ? blobs : void 0,
		onProgress
	});
}
function originOf({ projectRoot: { root, cwd, file }, source, settings }, options) {
	const located = file && source.locate(file.name, () => true);
	const followsFromState = (!file || located?.status === "file" && located.path === file.name && source.blobId(file.name) !== void 0) && options.config === void 0 && !options.subjects?.length;
	return {
		settings: JSON.stringify([
			root,
			cwd,
			file?.config
		]),
		known: followsFromState ? {
			root,
			limits: settings.limits
		} : void 0
	};
}
var StagedCheck = class StagedCheck {
	static open(input, options) {
		const { repository, staging, checks } = input;
		const snapshots = new require_snapshots_t(repository, options, input.blobs);
		const opened = snapshots.open(staging.index);
		const blobs = require_blob_cache_t.in(checks?.folder, opened.projectRoot.root, opened.settings.limits);
		const current = projectOf(opened, repository, blobs, options);
		const cache = new StagedCache(checks, blobs, current, opened.source, originOf(opened, options));
		return new StagedCheck(repository, staging, options, snapshots, {
			...opened,
			current,
			blobs,
			cache
		});
	}
	constructor(repository, staging, options, snapshots, index) {
		this.repository = repository;
		this.staging = staging;
		this.options = options;
		this.snapshots = snapshots;
		this.opened = new Map();
		this.shortcut = require_index_nt(async () => {
			const { index, parents } = this.staging;
			const [head] = parents;
			const steers = require_check_store_i(require_names_N(head.changes), head.entries, index);
			if (parents.length > 1 || steers || !this.keepsSettings(head)) return void 0;
			const before = this.cache.saved(head.entries) ?? await this.caughtUpWith(head);
			return before && this.cache.advanced(before, head.entries, require_names_N(this.comparison.baselines[0].changes));
		});
		({projectRoot: this.projectRoot, source: this.source, blobs: this.blobs, cache: this.cache} = index);
		const [head, ...others] = staging.parents;
		this.comparison = {
			current: index.current,
			baselines: [this.baselineOf(head), ...others.map((each) => this.baselineOf(each))]
		};
	}
	async check() {
		const { current } = this.comparison;
		const paths = (this.options.subjects ?? []).map((subject) => require_open_i(this.projectRoot, subject));
		const shortcut = paths.length === 0 ? await this.shortcut() : void 0;
		if (shortcut && this.isClean(shortcut.before, shortcut.after)) {
			require_selection_i(current);
			return require_summary_t([], countsOf(shortcut.after.dependencies));
		}
		await this.cache.preload(current);
		if (!shortcut) this.cache.save(this.staging.index, () => cachedCheckOf(current, this.source));
		const comparison = shortcut ? this.narrowedBy(shortcut) : this.comparison;
		const findings = await require_snapshots_r(comparison, {
			onlyNew: this.options.onlyNew,
			paths
		});
		const dangles = findings.some(({ code }) => code.startsWith("unresolved-"));
		const [advised, recent] = await Promise.all([withStagingAdvice(findings, current, this.repository), dangles ? require_survey_i(this.repository.gitFolders) : void 0]);
		return require_snapshots_i(comparison, advised, recent);
	}
	unstagedSettings() {
		const { root, settings, store, source } = this.comparison.current;
		return [...require_names_r, `${require_settings_o(settings.config, settings.complain)}/${require_names_n}`].filter((path) => {
			const onDisk = require_names_a(require_index_d(root, path));
			const staged = store.locate(path).status === "file" ? source.read(path, 1e400) : "";
			return onDisk !== void 0 && require_index_C(onDisk) !== require_index_C(staged ?? "");
		});
	}
	noteStagedOutputs(entries, paths) {
		this.cache.carryOver(entries, paths);
	}
	saveCache() {
		this.blobs.save(this.staging);
	}
	narrowedBy({ before, after, part }) {
		const { current, baselines: [baseline] } = this.comparison;
		const survey = new CachedSurvey(current, after, part ? [part] : []);
		return {
			current,
			reached: part ?? survey.around([...require_names_N(baseline.changes)]),
			survey,
			baselines: [{
				...baseline,
				surveyOf: (earlier) => new CachedSurvey(earlier, before)
			}]
		};
	}
	isClean(before, after) {
		const [{ changes }] = this.comparison.baselines;
		const changed = new Set(require_snapshots_a(this.comparison.current, this.options) ? [] : changes.map(({ path }) => path));
		return !after.findingKeys.some(([, file]) => changed.has(file)) && require_snapshots_s(after.findingKeys, before.findingKeys, changes).length === 0;
	}
	baselineOf(parent) {
		const knownFindingKeys = () => this.keepsSettings(parent) ? this.cache.saved(parent.entries)?.findingKeys : void 0;
		const project = require_index_nt(async () => {
			const { project: loaded, source } = this.open(parent);
			await this.cache.preload(loaded);
			if (this.keepsSettings(parent) && !knownFindingKeys()) this.cache.save(parent.entries, () => cachedCheckOf(loaded, source));
			return loaded;
		});
		return {
			changes: this.changesOf(parent),
			project,
			knownFindingKeys
		};
	}
	open(parent) {
		return require_index_rt(this.opened, parent, () => {
			const earlier = this.snapshots.openEarlier(parent.entries, this.projectRoot);
			return {
				project: projectOf(earlier, this.repository, this.blobs, this.options),
				source: earlier.source
			};
		});
	}
	async caughtUpWith(head) {
		if (!this.options.cache || head.entries.size === 0) return void 0;
		const { project, source } = this.open(head);
		return this.cache.about(project, source).caughtUp();
	}
	changesOf({ changes }) {
		return require_survey_n(changes, this.repository.gitFolders, this.projectRoot.root);
	}
	keepsSettings(parent) {
		return ![...require_names_N(this.changesOf(parent))].some((path) => require_cause_n(path, this.comparison.current));
	}
};
exports.StagedCheck = StagedCheck;
