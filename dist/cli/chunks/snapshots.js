"use strict";
const require_index = require("../index.js");
var require_index_rt = require_index.rt;
var require_index_nt = require_index.nt;
var require_index_N = require_index.N;
var require_index_j = require_index.j;
var require_index_xt = require_index.xt;
const require_names = require("./names.js");
var require_names_W = require_names.W;
var require_names_X = require_names.X;
var require_names_J = require_names.J;
var require_names_q = require_names.q;
var require_names_et = require_names.et;
var require_names_h = require_names.h;
var require_names_p = require_names.p;
var require_names_Z = require_names.Z;
var require_names_R = require_names.R;
var require_names_Y = require_names.Y;
var require_names_N = require_names.N;
var require_names_V = require_names.V;
var require_names_a = require_names.a;
const require_blobs = require("./blobs.js");
var require_blobs_t = require_blobs.t;
const require_survey = require("./survey.js");
var require_survey_t = require_survey.t;
const require_project = require("./project.js");
var require_project_G = require_project.G;
var require_project_tt = require_project.tt;
var require_project_pt = require_project.pt;
var require_project_t = require_project.t;
const require_open = require("./open.js");
var require_open_o = require_open.o;
var require_open_a = require_open.a;
var require_open_t = require_open.t;
var require_open_s = require_open.s;
var require_open_c = require_open.c;
const require_settings = require("./settings.js");
var require_settings_r = require_settings.r;
const require_selection = require("./selection.js");
var require_selection_t = require_selection.t;
var require_selection_i = require_selection.i;
var require_selection_n = require_selection.n;
const require_summary = require("./summary.js");
var require_summary_t = require_summary.t;
const require_cause = require("./cause.js");
var require_cause_t = require_cause.t;
let node_path = require("node:path");
// build/js/sources/git/listed-folders.js
var ListedFolders = class {
	constructor(files) {
		this.files = files;
		this.read = new Map();
		this.unread = new Map();
		if (files.size > 0) this.unread.set("", [...files.keys()]);
	}
	get(folder) {
		const known = this.read.get(folder);
		if (known || folder !== "" && !this.get(require_names_W(folder))) return known;
		const paths = this.unread.get(folder);
		if (!paths) return void 0;
		this.unread.delete(folder);
		return require_index_rt(this.read, folder, () => this.sortOut(paths, folder === "" ? 0 : folder.length + 1));
	}
	sortOut(paths, start) {
		const entries = new Map();
		let inner;
		for (const path of paths) {
			if (!inner || !path.startsWith(inner.prefix)) {
				const slash = path.indexOf("/", start);
				if (slash < 0) {
					const mode = this.files.get(path)?.mode;
					entries.set(path.slice(start), mode === "120000" ? "link" : mode === "160000" ? "folder" : "file");
					continue;
				}
				entries.set(path.slice(start, slash), "folder");
				inner = {
					prefix: path.slice(0, slash + 1),
					paths: require_index_rt(this.unread, path.slice(0, slash), () => [])
				};
			}
			inner.paths.push(path);
		}
		return entries;
	}
};
const byListing = new WeakMap();
function foldersOf(files) {
	return require_index_rt(byListing, files, () => new ListedFolders(files));
}
// build/js/sources/git/snapshot.js
function filesUnder(files, prefix, folder) {
	const top = require_names_X(prefix, folder);
	return [...files].filter(([path, { mode }]) => mode !== "160000" && require_names_J(path, top) && !require_names_q(path.slice(top.length))).map(([path]) => require_names_et(prefix, path));
}
var SnapshotSource = class SnapshotSource {
	constructor(root, repository, files, options) {
		this.root = root;
		this.repository = repository;
		this.files = files;
		this.options = options;
		this.locator = new require_open_o(this);
		this.merged = new Map();
		this.ignored = require_index_nt(() => new Set(require_names_h(this.repository.gitFolders)));
		this.list = require_index_nt(() => {
			const listing = {
				files: [],
				submodules: []
			};
			const start = this.prefix && `${this.prefix}/`;
			this.files.forEach(({ mode }, path) => {
				if (path.startsWith(start)) (mode === "160000" ? listing.submodules : listing.files).push(path.slice(start.length));
			});
			return listing;
		});
		this.prefix = require_names_p(repository.gitFolders, root);
		this.disk = new require_open_a(root, void 0);
	}
	showing(files) {
		return new SnapshotSource(this.root, this.repository, files, this.options);
	}
	listUnder(folder) {
		const held = filesUnder(this.files, this.prefix, folder);
		const onDisk = this.holdsWhole(folder) ? [] : this.disk.listUnder(folder);
		return [...held, ...onDisk.filter((path) => !this.entryAt(path) && this.belongsOnDisk(path))];
	}
	holdsWhole(folder) {
		const isHeld = (path) => foldersOf(this.files).get(require_names_X(this.prefix, path)) !== void 0 || this.entryAt(path)?.mode.startsWith("100") === true;
		const inner = [...this.options.namedPaths, ...this.list().submodules].filter((path) => require_names_J(path, folder));
		return !require_names_q(`${folder}/`) && [folder, ...inner].every(isHeld);
	}
	locate(path, mayRead) {
		if (this.entryAt(path)?.mode.startsWith("100") && mayRead(path)) return {
			status: "file",
			path
		};
		const located = this.locator.locate(path, mayRead);
		if (located.status !== "missing" && located.status !== "case") return located;
		const onDisk = this.disk.locate(path, mayRead);
		if (onDisk.status !== "file") return located;
		if (this.belongsOnDisk(path)) return onDisk;
		return located.status === "case" ? located : { status: this.options.isIndex ? "unstaged" : "missing" };
	}
	entries(folder) {
		return require_index_rt(this.merged, folder, () => {
			const fromTop = require_names_X(this.prefix, folder);
			return require_names_Z(fromTop) || this.isInSubmodule(fromTop) ? this.disk.entries(folder) : foldersOf(this.files).get(fromTop) ?? new Map();
		});
	}
	readLink(path) {
		return this.blobAt(path)?.toString() ?? this.disk.readLink(path);
	}
	read(path, maxBytes) {
		const wanted = this.wantedAt(path);
		const content = wanted && this.options.blobs.content(wanted);
		if (content === void 0 || this.isFiltered(path)) return this.disk.read(path, maxBytes);
		return content.length > maxBytes ? void 0 : typeof content === "string" ? content : require_names_R(content);
	}
	bytesOf(path) {
		const bytes = this.blobAt(path);
		return bytes && !this.isFiltered(path) ? bytes : this.disk.bytesOf(path);
	}
	blobId(path) {
		return this.isFiltered(path) ? void 0 : this.entryAt(path)?.id;
	}
	preload(paths) {
		return this.options.blobs.preload([...paths].flatMap((path) => this.wantedAt(path) ?? []));
	}
	isFiltered(path) {
		const id = this.entryAt(path)?.id;
		return id !== void 0 && this.options.blobs.needsFilter(id) && this.disk.locate(path, () => true).status === "file";
	}
	fromTop(path) {
		return this.prefix === "" ? path : require_names_Y(this.prefix, path);
	}
	entryAt(path) {
		return this.files.get(this.fromTop(path));
	}
	wantedAt(path) {
		const entry = this.entryAt(path);
		return entry && {
			id: entry.id,
			path: this.fromTop(path)
		};
	}
	blobAt(path) {
		const wanted = this.wantedAt(path);
		return wanted && this.options.blobs.get(wanted);
	}
	isInSubmodule(fromTop) {
		for (let at = fromTop; at !== ""; at = require_names_W(at)) if (this.files.get(at)?.mode === "160000") return true;
		return false;
	}
	belongsOnDisk(path) {
		const fromTop = require_names_X(this.prefix, path);
		if (!require_names_J(fromTop, "") || this.isInSubmodule(fromTop)) return true;
		if (require_names_q(path)) return this.isIgnored(path);
		return this.options.namedPaths.some((named) => require_names_J(path, named) && this.isIgnored(named));
	}
	isIgnored(path) {
		for (let at = require_names_X(this.prefix, path); at !== ""; at = require_names_W(at)) if (this.ignored().has(at) || this.ignored().has(`${at}/`)) return true;
		return false;
	}
};
// build/js/changes/finding-keys.js
function keysOfFinding({ code, location, reference, subject, members }, rules) {
	const kind = `${code} ${rules.severity(code, location.path)}`;
	if (!members) return [[
		kind,
		location.path,
		subject ?? (reference ? require_project_G(reference) : ""),
		require_index_N(location.tokens)
	]];
	return members.map((member) => [
		kind,
		require_project_tt(member.holder).path,
		require_index_j(require_project_G(member))[1],
		require_project_pt(member.holder)
	]);
}
function findingKeysIn({ findings, store }) {
	return findings().flatMap((finding) => keysOfFinding(finding, store.settings.rules));
}
var Tally = class {
	constructor() {
		this.counts = new Map();
	}
	add(key) {
		this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
	}
	take(key) {
		const count = this.counts.get(key) ?? 0;
		if (count > 0) this.counts.set(key, count - 1);
		return count > 0;
	}
};
function newFindingKeys(findingKeys, old, changes) {
	const renamed = new Map(changes.map(({ from, path }) => [from, path]));
	const [exact, moved] = [new Tally(), new Tally()];
	const keyOf = (findingKey) => findingKey.join("\0");
	for (const [code, file, subject, pointer] of old) {
		const anywhere = keyOf([
			code,
			renamed.get(file) ?? file,
			subject
		]);
		exact.add(keyOf([anywhere, pointer]));
		moved.add(anywhere);
	}
	return findingKeys.filter((findingKey) => !(exact.take(keyOf(findingKey)) && moved.take(keyOf(findingKey.slice(0, 3))))).filter((findingKey) => !moved.take(keyOf(findingKey.slice(0, 3))));
}
function newFindings({ findings, store }, old, changes) {
	const owners = new Map(findings().flatMap((finding) => keysOfFinding(finding, store.settings.rules).map((findingKey) => [findingKey, finding])));
	return new Set(newFindingKeys([...owners.keys()], old, changes).flatMap((findingKey) => owners.get(findingKey) ?? []));
}
// build/js/changes/comparison.js
function sparesOld({ settings }, { onlyNew }) {
	return Boolean(onlyNew || settings.config.onlyNew);
}
function changedFiles({ baselines }) {
	const [first = [], ...others] = baselines.map(({ changes }) => changes.map(({ path }) => path));
	const alsoChanged = others.map((paths) => new Set(paths));
	return new Set(first.filter((path) => alsoChanged.every((paths) => paths.has(path))));
}
function dependsOnMovedSubmodule({ reference }, moved) {
	if (moved.length === 0 || reference?.outcome.status !== "failed") return false;
	const { outcome } = reference;
	const isMoved = (path) => moved.some((folder) => require_names_J(path, folder));
	if ("attempts" in outcome) return outcome.attempts.some(({ step, subject }) => step === "id" || isMoved(subject));
	return "resource" in outcome && isMoved(outcome.resource.index.document.path);
}
async function newAgainst(baseline, current) {
	const { changes } = baseline;
	const old = baseline.knownFindingKeys?.() ?? findingKeysIn(await baseline.project());
	const fresh = newFindings(current, old, changes);
	const moved = current.store.source.list().submodules.filter((folder) => changes.some(({ path }) => path === folder));
	for (const finding of current.findings()) if (dependsOnMovedSubmodule(finding, moved)) fresh.add(finding);
	return fresh;
}
async function filesAt({ current, baselines: [baseline] }, paths) {
	const gone = new Set(baseline.changes.map(({ status, path, from }) => status === "deleted" ? path : from));
	const removed = paths.filter((path) => gone.has(path));
	const referrers = removed.length > 0 ? (await baseline.project()).fileGraph().dependents(removed, 1) : [];
	return [...require_selection_t(current, paths.filter((path) => !gone.has(path))), ...referrers];
}
async function findingsOfChange(comparison, options) {
	const { current, baselines, reached = current, survey = require_survey_t(current) } = comparison;
	const { paths = [], withTargets } = options;
	const onlyNew = sparesOld(current, options);
	require_selection_i(current);
	const changed = changedFiles(comparison);
	const inChangedFile = ({ location }) => changed.has(location.path);
	let findings = paths.length > 0 ? require_selection_n(current, await filesAt(comparison, paths), withTargets) : reached.findings();
	const old = new Set();
	for (const baseline of baselines) {
		if (findings.length === 0) break;
		const fresh = await newAgainst(baseline, reached);
		for (const finding of findings) if (!fresh.has(finding)) old.add(finding);
		findings = findings.filter((finding) => fresh.has(finding) || !onlyNew && inChangedFile(finding));
	}
	findings = findings.map((finding) => ({
		...finding,
		isNew: !old.has(finding)
	}));
	if (findings.every(inChangedFile)) return findings;
	const [baseline] = baselines;
	const files = findings.filter((finding) => !inChangedFile(finding)).map(({ location }) => location.path);
	const before = (baseline.surveyOf ?? require_survey_t)(await baseline.project());
	const causeOf = require_cause_t(baseline.changes, current, () => survey.referencesAround(files), () => before.referencesAround(files));
	return findings.map((finding) => {
		const cause = inChangedFile(finding) ? void 0 : causeOf(finding);
		return cause ? {
			...finding,
			cause
		} : finding;
	});
}
async function diagnoseOptionsFor({ changes, project }, findings) {
	return {
		changes,
		only: findings,
		before: findings.some(({ code }) => code === "unresolved-pointer") ? await project() : void 0
	};
}
async function reportOfChange({ current, baselines, survey = require_survey_t(current) }, findings, recent) {
	await current.source.preload(findings.flatMap(({ location, related = [] }) => [location.path, ...related.map((each) => each.location.path)]));
	const { Diagnoser } = await Promise.resolve().then(() => require("./diagnose.js")).then((n) => n.n);
	const options = {
		...await diagnoseOptionsFor(baselines[0], findings),
		survey,
		recent
	};
	return require_summary_t(new Diagnoser(current, options).diagnose(findings), survey.counts());
}
// build/js/changes/snapshots.js
var Snapshots = class {
	constructor(repository, options, blobs = new require_blobs_t(repository)) {
		this.repository = repository;
		this.options = options;
		this.blobs = blobs;
	}
	open(entries, state = "index") {
		return this.at(require_open_t(this.options, this.reader(entries)), entries, state);
	}
	async openCommit(commit) {
		const { projectRoot, source, settings } = this.open(await this.repository.treeEntries(commit), "commit");
		const project = require_project_t.open(source, settings, this.repository.gitFolders);
		const { candidates, targets } = project.store.discovery();
		await source.preload([...candidates, ...targets]);
		return {
			projectRoot,
			project
		};
	}
	openEarlier(entries, today) {
		try {
			return this.at({
				...today,
				file: this.earlierConfig(entries, today)
			}, entries, "earlier");
		} catch (error) {
			if (!(error instanceof require_index_xt)) throw error;
			return this.at(today, new Map([...entries].filter(([path]) => !path.endsWith(".lock.json"))), "earlier");
		}
	}
	async openTwin(entries, today, current, changes) {
		const { source, settings } = this.openEarlier(entries, today);
		const differing = require_names_N(changes);
		await source.preload([...differing].filter(require_names_V));
		return require_project_t.open(source, settings, this.repository.gitFolders, { twin: {
			store: current.store,
			differing
		} });
	}
	earlierConfig(entries, { root, file }) {
		const { config } = this.options;
		const read = this.reader(entries);
		if (typeof config !== "string") return config === false ? void 0 : require_open_s(root, read);
		const named = (0, node_path.join)(root, file?.name ?? (0, node_path.basename)(config));
		return read(named) && require_open_c(named, root, read);
	}
	at(projectRoot, entries, state) {
		const { given = {}, confineTo } = this.options;
		const open = (namedPaths) => new SnapshotSource(projectRoot.root, this.repository, entries, {
			isIndex: state !== "commit",
			namedPaths,
			blobs: this.blobs
		});
		const settings = require_settings_r(open([]), {
			file: projectRoot.file,
			given,
			cwd: projectRoot.cwd,
			confineTo,
			lenient: state === "earlier"
		});
		return {
			projectRoot,
			source: open(settings.namedPaths),
			settings
		};
	}
	reader(entries) {
		const { top } = this.repository.gitFolders;
		const source = new SnapshotSource(top, this.repository, entries, {
			isIndex: true,
			namedPaths: [],
			blobs: this.blobs
		});
		return (file) => {
			const path = require_names_p(this.repository.gitFolders, file);
			if (require_names_Z(path)) return require_names_a(file);
			const located = entries.has(path) ? source.locate(path, () => true) : void 0;
			const content = located?.status === "file" ? source.read(located.path, 1e400) : void 0;
			return typeof content === "string" ? Buffer.from(content) : content;
		};
	}
};
exports.a = sparesOld;
exports.c = filesUnder;
exports.i = reportOfChange;
exports.l = foldersOf;
exports.n = diagnoseOptionsFor;
exports.o = findingKeysIn;
exports.r = findingsOfChange;
exports.s = newFindingKeys;
exports.t = Snapshots;
