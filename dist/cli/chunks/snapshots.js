const require_index = require("../index.js");
const require_names = require("./names.js");
const require_blobs = require("./blobs.js");
const require_survey = require("./survey.js");
const require_project = require("./project.js");
const require_open = require("./open.js");
const require_settings = require("./settings.js");
const require_selection = require("./selection.js");
const require_summary = require("./summary.js");
const require_cause = require("./cause.js");
let node_path = require("node:path");
// build/js/sources/git/snapshot.js
const foldersByListing = new WeakMap();
function foldersOf(files) {
	return require_index.tt(foldersByListing, files, () => {
		const folders = new Map();
		const add = (path, kind) => {
			const folder = require_names.B(path);
			if (folder !== "" && !folders.has(folder)) add(folder, "folder");
			require_index.tt(folders, folder, () => new Map()).set(require_names.J(path), kind);
		};
		files.forEach(({ mode }, path) => add(path, mode === "120000" ? "link" : mode === "160000" ? "folder" : "file"));
		return folders;
	});
}
function filesUnder(files, prefix, folder) {
	const top = require_names.K(prefix, folder);
	return [...files].filter(([path, { mode }]) => mode !== "160000" && require_names.W(path, top) && !require_names.U(path.slice(top.length))).map(([path]) => require_names.X(prefix, path));
}
var SnapshotSource = class SnapshotSource {
	constructor(root, repository, files, options) {
		this.root = root;
		this.repository = repository;
		this.files = files;
		this.options = options;
		this.locator = new require_open.s(this);
		this.merged = new Map();
		this.ignored = require_index.et(() => new Set(require_names.h(this.repository.gitFolders)));
		this.list = require_index.et(() => {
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
		this.prefix = require_names.p(repository.gitFolders, root);
		this.disk = new require_open.a(root, void 0);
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
		const isHeld = (path) => foldersOf(this.files).has(require_names.K(this.prefix, path)) || this.entryAt(path)?.mode.startsWith("100") === true;
		const inner = [...this.options.namedPaths, ...this.list().submodules].filter((path) => require_names.W(path, folder));
		return !require_names.U(`${folder}/`) && [folder, ...inner].every(isHeld);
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
		return require_index.tt(this.merged, folder, () => {
			const fromTop = require_names.K(this.prefix, folder);
			return require_names.q(fromTop) || this.isInSubmodule(fromTop) ? this.disk.entries(folder) : foldersOf(this.files).get(fromTop) ?? new Map();
		});
	}
	readLink(path) {
		return this.blobAt(path)?.toString() ?? this.disk.readLink(path);
	}
	read(path, maxBytes) {
		const bytes = this.blobAt(path);
		if (!bytes || this.isFiltered(path, bytes)) return this.disk.read(path, maxBytes);
		return bytes.length > maxBytes ? void 0 : require_open.o(bytes);
	}
	bytesOf(path) {
		const bytes = this.blobAt(path);
		return bytes && !this.isFiltered(path, bytes) ? bytes : this.disk.bytesOf(path);
	}
	blobId(path) {
		const id = this.entryAt(path)?.id;
		const bytes = id === void 0 ? void 0 : this.options.blobs.ifLoaded(id);
		return bytes && this.isFiltered(path, bytes) ? void 0 : id;
	}
	preload(paths) {
		return this.options.blobs.preload([...paths].flatMap((path) => this.wantedAt(path) ?? []));
	}
	isFiltered(path, bytes) {
		return require_blobs.n(bytes) && this.disk.locate(path, () => true).status === "file";
	}
	fromTop(path) {
		return this.prefix === "" ? path : require_names.G(this.prefix, path);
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
		for (let at = fromTop; at !== ""; at = require_names.B(at)) if (this.files.get(at)?.mode === "160000") return true;
		return false;
	}
	belongsOnDisk(path) {
		const fromTop = require_names.K(this.prefix, path);
		if (!require_names.W(fromTop, "") || this.isInSubmodule(fromTop)) return true;
		if (require_names.U(path)) return this.isIgnored(path);
		return this.options.namedPaths.some((named) => require_names.W(path, named) && this.isIgnored(named));
	}
	isIgnored(path) {
		for (let at = require_names.K(this.prefix, path); at !== ""; at = require_names.B(at)) if (this.ignored().has(at) || this.ignored().has(`${at}/`)) return true;
		return false;
	}
};
// build/js/changes/finding-keys.js
function keysOfFinding({ code, location, reference, subject, members }, rules) {
	const kind = `${code} ${rules.severity(code, location.path)}`;
	if (!members) return [[
		kind,
		location.path,
		subject ?? (reference ? require_project.H(reference) : ""),
		require_index.M(location.tokens)
	]];
	return members.map((member) => [
		kind,
		require_project.Q(member.holder).path,
		require_index.A(require_project.H(member))[1],
		require_project.ut(member.holder)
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
	const isMoved = (path) => moved.some((folder) => require_names.W(path, folder));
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
	return [...require_selection.t(current, paths.filter((path) => !gone.has(path))), ...referrers];
}
async function findingsOfChange(comparison, options) {
	const { current, baselines, reached = current, survey = require_survey.t(current) } = comparison;
	const { paths = [], withTargets } = options;
	const onlyNew = sparesOld(current, options);
	require_selection.i(current);
	const changed = changedFiles(comparison);
	const inChangedFile = ({ location }) => changed.has(location.path);
	let findings = paths.length > 0 ? require_selection.n(current, await filesAt(comparison, paths), withTargets) : reached.findings();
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
	const before = (baseline.surveyOf ?? require_survey.t)(await baseline.project());
	const causeOf = require_cause.t(baseline.changes, current, () => survey.referencesAround(files), () => before.referencesAround(files));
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
async function reportOfChange({ current, baselines, survey = require_survey.t(current) }, findings, recent) {
	await current.source.preload(findings.flatMap(({ location, related = [] }) => [location.path, ...related.map((each) => each.location.path)]));
	const { Diagnoser } = await Promise.resolve().then(() => require("./diagnose.js")).then((n) => n.n);
	const options = {
		...await diagnoseOptionsFor(baselines[0], findings),
		survey,
		recent
	};
	return require_summary.t(new Diagnoser(current, options).diagnose(findings), survey.counts());
}
// build/js/changes/snapshots.js
var Snapshots = class {
	constructor(repository, options, blobs = new require_blobs.t(repository)) {
		this.repository = repository;
		this.options = options;
		this.blobs = blobs;
	}
	open(entries, state = "index") {
		return this.at(require_open.t(this.options, this.reader(entries)), entries, state);
	}
	async openCommit(commit) {
		const { projectRoot, source, settings } = this.open(await this.repository.treeEntries(commit), "commit");
		const project = require_project.t.open(source, settings, this.repository.gitFolders);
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
			if (!(error instanceof require_index.yt)) throw error;
			return this.at(today, new Map([...entries].filter(([path]) => !path.endsWith(".lock.json"))), "earlier");
		}
	}
	async openTwin(entries, today, current, changes) {
		const { source, settings } = this.openEarlier(entries, today);
		const differing = require_names.M(changes);
		await source.preload([...differing].filter(require_names.L));
		return require_project.t.open(source, settings, this.repository.gitFolders, { twin: {
			store: current.store,
			differing
		} });
	}
	earlierConfig(entries, { root, file }) {
		const { config } = this.options;
		const read = this.reader(entries);
		if (typeof config !== "string") return config === false ? void 0 : require_open.c(root, read);
		const named = (0, node_path.join)(root, file?.name ?? (0, node_path.basename)(config));
		return read(named) && require_open.l(named, root, read);
	}
	at(projectRoot, entries, state) {
		const { given = {}, confineTo } = this.options;
		const open = (namedPaths) => new SnapshotSource(projectRoot.root, this.repository, entries, {
			isIndex: state !== "commit",
			namedPaths,
			blobs: this.blobs
		});
		const settings = require_settings.r(open([]), {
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
			const path = require_names.p(this.repository.gitFolders, file);
			if (require_names.q(path)) return require_names.a(file);
			const located = entries.has(path) ? source.locate(path, () => true) : void 0;
			const content = located?.status === "file" ? source.read(located.path, 1e400) : void 0;
			return typeof content === "string" ? Buffer.from(content) : content;
		};
	}
};
Object.defineProperty(exports, "a", {
	enumerable: true,
	get: function() {
		return sparesOld;
	}
});
Object.defineProperty(exports, "c", {
	enumerable: true,
	get: function() {
		return filesUnder;
	}
});
Object.defineProperty(exports, "i", {
	enumerable: true,
	get: function() {
		return reportOfChange;
	}
});
Object.defineProperty(exports, "l", {
	enumerable: true,
	get: function() {
		return foldersOf;
	}
});
Object.defineProperty(exports, "n", {
	enumerable: true,
	get: function() {
		return diagnoseOptionsFor;
	}
});
Object.defineProperty(exports, "o", {
	enumerable: true,
	get: function() {
		return findingKeysIn;
	}
});
Object.defineProperty(exports, "r", {
	enumerable: true,
	get: function() {
		return findingsOfChange;
	}
});
Object.defineProperty(exports, "s", {
	enumerable: true,
	get: function() {
		return newFindingKeys;
	}
});
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return Snapshots;
	}
});
