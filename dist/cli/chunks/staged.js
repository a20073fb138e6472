const require_index = require("../index.js");
const require_settings = require("./settings.js");
const require_names = require("./names.js");
const require_survey = require("./survey.js");
require("./repository.js");
const require_snapshots = require("./snapshots.js");
const require_open = require("./open.js");
const require_project = require("./project.js");
const require_selection = require("./selection.js");
const require_summary = require("./summary.js");
const require_blob_cache = require("./blob-cache.js");
const require_mentions = require("./mentions.js");
const require_output_sources = require("./output-sources.js");
const require_check_store = require("./check-store.js");
const require_cause = require("./cause.js");
// build/js/changes/cache/dependencies.js
function wayOf(reference, pass) {
	const next = require_project.d(reference);
	if (!next) return reference.kind === "example" ? "example" : reference.outcome.status;
	const { type, resource } = next;
	const isVague = reference.holder.type.kind === "unknown";
	return `${pass}${Number(isVague)} ${resource.index.dialect.name} ${type.dialect.name} ${type.serial} ${require_project.Q(next).number}${require_project.ut(next)}`;
}
function dependenciesOf(analysis, files, earlier) {
	const fileGraph = new require_project.a(earlier?.files).copy();
	const counts = [...earlier?.counts ?? []];
	const { references, referencesPerPass, files: read } = analysis.graph();
	for (const path of files) {
		fileGraph.clear(path);
		counts[fileGraph.numberOf(path)] = read.has(path) ? 0 : null;
	}
	for (const { holder } of require_project.B(references)) {
		const file = fileGraph.numberOf(require_project.Q(holder).path);
		counts[file] = (counts[file] ?? 0) + 1;
	}
	const apiFiles = apiFilesOf(analysis);
	const [declared = 0, guessed = 0] = referencesPerPass;
	references.forEach((reference, at) => {
		const consulted = reference.kind === "mapping" && require_project.C(require_project.H(reference)) ? apiFiles : [];
		[...require_project.o(reference), ...consulted].forEach((path, rank) => {
			const way = rank === 0 ? wayOf(reference, Number(at >= declared) + Number(at >= declared + guessed)) : "consulted";
			fileGraph.add(require_project.Q(reference.holder).path, path, way);
		});
	});
	const updated = (old, found) => [...(old ?? []).filter((path) => !files.has(path)), ...new Set(found.filter((path) => files.has(path)))];
	const failing = references.filter(({ outcome }) => outcome.status === "failed").map(({ holder }) => require_project.Q(holder).path);
	return {
		files: fileGraph.data,
		counts,
		unread: updated(earlier?.unread, analysis.unreadFiles()),
		failing: updated(earlier?.failing, failing)
	};
}
function apiFilesOf({ resolver }) {
	return resolver.apiRoots().map((root) => require_project.Q(root).path);
}
function countsOf({ counts, unread }) {
	const read = counts.filter((count) => typeof count === "number");
	return {
		files: read.length,
		refs: read.reduce((sum, count) => sum + count, 0),
		unread: unread.length
	};
}
function readDifferently(before, after) {
	const { paths, labels } = after.data;
	const [old, now] = [before, after].map((graph) => {
		const pairs = new Set();
		graph.forEachEdge((_, to, way) => pairs.add(to * labels.length + way));
		return pairs;
	});
	return [...[...old].filter((pair) => !now.has(pair)), ...[...now].filter((pair) => !old.has(pair))].map((pair) => paths[Math.floor(pair / labels.length)] ?? "");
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
		if (located.status !== "file" || located.path !== path || !require_names.F(path)) probes.push(probe(path, located, source));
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
	const namesIn = (value, levels) => levels > 0 && require_mentions.b(value) ? Array.from(value, ([key, item]) => [key, namesIn(item, levels - 1)]) : Array.isArray(value) && value.length;
	return JSON.stringify(registry.documentsOf(path).map((document) => [registry.declaredDialect(document)?.name, namesIn(document.root, depth)]));
}
function idsOf({ store, resolver: { registry } }, path, usesBareIds) {
	if ((store.mentionsOf(path) & (2 | (usesBareIds ? 4 : 0))) === 0) return "";
	const dialects = [
		registry.defaultDialect(),
		require_project.vt("2020-12"),
		...usesBareIds ? [require_project.vt("draft-04")] : []
	];
	const ids = registry.documentsOf(path).flatMap((document) => dialects.map((each) => registry.indexFor(document, each))).map(({ resources }) => resources.flatMap((resource) => [...resource.ids, resource.writtenUri ?? ""]).join(" "));
	return [...store.content(path).claims, ...ids].join("\n").trim();
}
function isReproducible({ store }, source) {
	for (const located of store.inputs().located.values()) if (located.status === "file" && source.blobId(located.path) === void 0) return false;
	return store.discovery().targetFolders.every((folder) => source.holdsWhole(folder));
}
function cachedCheckOf(project, source) {
	const { store, resolver } = project;
	const findingKeys = require_snapshots.o(project);
	const dependencies = dependenciesOf(project, project.graph().files);
	const sources = require_output_sources.t(project).data;
	const { compared, usesBareIds } = store.inputs();
	if (!isReproducible(project, source)) return void 0;
	return {
		findingKeys,
		dependencies,
		outputSources: sources,
		claims: (project.settings.wholes.length > 0 ? store.knownFiles() : store.filesWithIds(usesBareIds)).map((path) => [path, claimsOf(project, path, usesBareIds)]).filter(([, claims]) => claims !== ""),
		probes: probesOf(project, source),
		compared,
		outputs: store.discovery().outputs.map(({ to }) => to),
		apiFiles: apiFilesOf(project),
		metaSchemaFiles: resolver.registry.metaSchemaFiles(),
		usesBareIds
	};
}
// build/js/changes/cache/cached-survey.js
const MOST_SLICES = 4;
var CachedSurvey = class {
	constructor(project, check, slices = []) {
		this.project = project;
		this.check = check;
		this.slices = slices;
		this.graph = require_index.et(() => new require_project.a(this.check.dependencies.files));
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
		const known = slices.find(({ slice }) => paths.every((path) => slice?.files.has(path)));
		if (known || slices.length >= MOST_SLICES) return known ?? project;
		const made = project.sliced({
			files: this.graph().dependents(paths),
			apiFiles: this.check.apiFiles
		});
		slices.push(made);
		return made;
	}
};
// build/js/changes/cache/advance.js
const MOST_ROUNDS = 4;
function sameLists(a, b) {
	return a.join("\0") === b.join("\0");
}
function isLocal(before, touched, project, source) {
	const { store, settings } = project;
	if (settings.rules.isOnAnywhere("unused-definition") || !probesHold(before, source, project, false)) return false;
	const { outputs, candidates, targets } = store.discovery();
	const claims = new Map(before.claims);
	const isIndexed = (path) => candidates.includes(path) || targets.includes(path);
	const keepsIds = (path) => (isIndexed(path) ? claimsOf(project, path, before.usesBareIds) : "") === (claims.get(path) ?? "");
	return sameLists(outputs.map(({ to }) => to), before.outputs) && touched.every((path) => !before.metaSchemaFiles.includes(path) && keepsIds(path));
}
function advance(before, touched, project, source) {
	if (!isLocal(before, touched, project, source)) return void 0;
	const earlier = new require_project.a(before.dependencies.files);
	let files = earlier.dependents(touched);
	for (let round = 0; round < MOST_ROUNDS; round++) {
		const slice = {
			files,
			apiFiles: before.apiFiles.filter((path) => !touched.includes(path))
		};
		const part = project.sliced(slice);
		const dependencies = dependenciesOf(part, files, before.dependencies);
		const graph = new require_project.a(dependencies.files);
		const spread = readDifferently(earlier, graph).filter((path) => !slice.files.has(path));
		if (spread.length > 0) {
			files = graph.dependents([...files, ...spread]);
			continue;
		}
		const findingKeys = require_snapshots.o(part).filter(([, file]) => slice.files.has(file));
		const formerSources = new require_project.a(before.outputSources);
		const sources = touched.some((path) => formerSources.has(path)) ? require_output_sources.t(project) : formerSources;
		const { compared, usesBareIds } = project.store.inputs();
		if (!(sameLists(apiFilesOf(part), before.apiFiles) && (before.usesBareIds || !usesBareIds)) || !isReproducible(project, source)) return void 0;
		return {
			after: {
				...before,
				findingKeys: [...before.findingKeys.filter(([, file]) => !slice.files.has(file)), ...findingKeys],
				dependencies,
				outputSources: sources.data,
				probes: probesOf(project, source, before.probes),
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
		const differing = require_check_store.r(latest, source.files);
		const paths = new Set(differing.map(require_names.m(current.git, current.root)));
		if (require_check_store.i(differing, latest, source.files) || [...paths].some((path) => require_cause.n(path, current)) || !probesHold(stored.check, source, current, true)) return void 0;
		return (await this.advanced(stored.check, latest, paths))?.after;
	}
	carryOver(outputs, paths) {
		const cached = this.saved(this.source.files);
		if (cached && !paths.some(require_check_store.n(cached))) this.save(require_names.N(this.source.files, outputs), () => cached);
	}
	async preload({ store, source }) {
		const { candidates, targets } = store.discovery();
		const isUnknown = (path) => this.blobs.record(source.blobId(path) ?? "", path) === void 0;
		await source.preload([...candidates, ...targets].filter(isUnknown));
	}
	async advanced(before, head, paths) {
		const { current, source } = this;
		const isRead = require_check_store.n(before);
		const touched = [...paths].filter((path) => require_names.L(path) || isRead(path));
		if (touched.length === 0) return probesHold(before, source, current, true) ? {
			before,
			after: before
		} : void 0;
		if (touched.length > 300 || before.compared.some((path) => paths.has(path))) return void 0;
		await source.preload(touched);
		const earlier = source.showing(head);
		const hasSameOutline = (path) => {
			const old = this.blobs.record(earlier.blobId(path) ?? "", path) ?? "";
			if (old.length < 2 || !require_names.F(path) || source.blobId(path) === void 0) return false;
			current.store.content(path);
			return old === this.blobs.record(source.blobId(path) ?? "", path);
		};
		const isSame = touched.every(hasSameOutline) && probesHold(before, source, current, true);
		if (!isSame) await this.preload(current);
		const result = isSame ? { after: before } : advance(before, touched, current, source);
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
	const differing = new Set((await repository.unstaged()).map(require_names.m(repository.gitFolders, root)));
	const dataDiffers = [...differing].some(require_names.L);
	const workTree = require_index.et(() => require_project.t.open(new require_open.a(root, git), settings, git, { twin: {
		store,
		differing
	} }));
	return findings.map((finding) => {
		const { reference } = finding;
		if (!reference || !mayLackStaging(finding) || !(dataDiffers || wasOnDisk(reference))) return finding;
		const outcome = workTree().resolver.resolve(reference);
		if (outcome.status !== "found") return finding;
		const path = project.fromTop(require_project.Q(outcome.target).path);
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
	return require_project.t.open(source, settings, gitFolders, {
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
		const snapshots = new require_snapshots.t(repository, options, input.blobs);
		const opened = snapshots.open(staging.index);
		const blobs = new require_blob_cache.t(checks?.folder, opened.projectRoot.root, opened.settings.limits);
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
		this.shortcut = require_index.et(async () => {
			const { index, parents } = this.staging;
			const [head] = parents;
			const steers = require_check_store.i(require_names.M(head.changes), head.entries, index);
			if (parents.length > 1 || steers || !this.keepsSettings(head)) return void 0;
			const before = this.cache.saved(head.entries) ?? await this.caughtUpWith(head);
			return before && this.cache.advanced(before, head.entries, require_names.M(this.comparison.baselines[0].changes));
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
		const paths = (this.options.subjects ?? []).map((subject) => require_open.i(this.projectRoot, subject));
		const shortcut = paths.length === 0 ? await this.shortcut() : void 0;
		if (shortcut && this.isClean(shortcut.before, shortcut.after)) {
			require_selection.i(current);
			return require_summary.t([], countsOf(shortcut.after.dependencies));
		}
		await this.cache.preload(current);
		if (!shortcut) this.cache.save(this.staging.index, () => cachedCheckOf(current, this.source));
		const comparison = shortcut ? this.narrowedBy(shortcut) : this.comparison;
		const findings = await require_snapshots.r(comparison, {
			onlyNew: this.options.onlyNew,
			paths
		});
		const dangles = findings.some(({ code }) => code.startsWith("unresolved-"));
		const [advised, recent] = await Promise.all([withStagingAdvice(findings, current, this.repository), dangles ? require_survey.i(this.repository.gitFolders) : void 0]);
		return require_snapshots.i(comparison, advised, recent);
	}
	unstagedSettings() {
		const { root, settings, store, source } = this.comparison.current;
		return [...require_names.r, `${require_settings.o(settings.config, settings.complain)}/${require_names.n}`].filter((path) => {
			const onDisk = require_names.a(require_index.d(root, path));
			const staged = store.locate(path).status === "file" ? source.read(path, 1e400) : "";
			return onDisk !== void 0 && require_index.C(onDisk) !== require_index.C(staged ?? "");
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
			reached: part ?? survey.around([...require_names.M(baseline.changes)]),
			survey,
			baselines: [{
				...baseline,
				surveyOf: (earlier) => new CachedSurvey(earlier, before)
			}]
		};
	}
	isClean(before, after) {
		const [{ changes }] = this.comparison.baselines;
		const changed = new Set(require_snapshots.a(this.comparison.current, this.options) ? [] : changes.map(({ path }) => path));
		return !after.findingKeys.some(([, file]) => changed.has(file)) && require_snapshots.s(after.findingKeys, before.findingKeys, changes).length === 0;
	}
	baselineOf(parent) {
		const knownFindingKeys = () => this.keepsSettings(parent) ? this.cache.saved(parent.entries)?.findingKeys : void 0;
		const project = require_index.et(async () => {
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
		return require_index.tt(this.opened, parent, () => {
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
		return require_survey.n(changes, this.repository.gitFolders, this.projectRoot.root);
	}
	keepsSettings(parent) {
		return ![...require_names.M(this.changesOf(parent))].some((path) => require_cause.n(path, this.comparison.current));
	}
};
exports.StagedCheck = StagedCheck;
