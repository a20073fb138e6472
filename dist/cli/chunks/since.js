"use strict";
const require_index = require("../index.js");
var require_index_rt = require_index.rt;
var require_index_Ot = require_index.Ot;
var require_index_Et = require_index.Et;
var require_index_St = require_index.St;
var require_index_nt = require_index.nt;
const require_names = require("./names.js");
var require_names_d = require_names.d;
var require_names_z = require_names.z;
var require_names_p = require_names.p;
var require_names_X = require_names.X;
var require_names_R = require_names.R;
var require_names_W = require_names.W;
var require_names_Q = require_names.Q;
var require_names_f = require_names.f;
var require_names_g = require_names.g;
var require_names_a = require_names.a;
var require_names_v = require_names.v;
var require_names_V = require_names.V;
const require_repository = require("./repository.js");
var require_repository_t = require_repository.t;
const require_survey = require("./survey.js");
var require_survey_n = require_survey.n;
const require_open = require("./open.js");
var require_open_a = require_open.a;
var require_open_t = require_open.t;
var require_open_n = require_open.n;
var require_open_i = require_open.i;
require("./project.js");
const require_blobs = require("./blobs.js");
var require_blobs_t = require_blobs.t;
const require_snapshots = require("./snapshots.js");
var require_snapshots_c = require_snapshots.c;
var require_snapshots_l = require_snapshots.l;
var require_snapshots_t = require_snapshots.t;
var require_snapshots_r = require_snapshots.r;
var require_snapshots_n = require_snapshots.n;
// build/js/sources/git/partial.js
async function fetchDataBlobs(repository, commits) {
	if (!require_names_d(repository.gitFolders)) return;
	const trees = await Promise.all(commits.map((commit) => repository.treeEntries(commit)));
	const objects = await repository.run([
		"rev-list",
		"--objects",
		"--missing=print",
		"--no-walk",
		...commits,
		"--"
	]);
	const missing = new Set(objects.match(/(?<=^\?)[\da-f]+$/gm));
	const isRead = (path, { id, mode }) => missing.has(id) && (mode === "120000" || require_names_z(path) !== void 0);
	const wanted = new Set(trees.flatMap((tree) => [...tree].filter(([path, entry]) => isRead(path, entry)).map(([, { id }]) => id)));
	if (wanted.size === 0) return;
	const promisors = await repository.attempt([
		"config",
		"--get-regexp",
		"^remote\\..*\\.promisor$"
	]);
	const remote = /^remote\.(.*)\.promisor true$/m.exec(promisors ?? "")?.[1] ?? "origin";
	await repository.run([
		"fetch",
		...[
			"--no-tags",
			"--no-write-fetch-head",
			"--no-recurse-submodules",
			"--filter=blob:none",
			"--stdin"
		],
		"--",
		remote
	], {
		input: `${[...wanted].join("\n")}\n`,
		config: [["fetch.negotiationAlgorithm", "noop"]]
	});
}
// build/js/sources/git/sparse.js
var SparseSource = class extends require_open_a {
	constructor(root, repository, absent) {
		super(root, repository.gitFolders);
		this.absent = absent;
		this.merged = new Map();
		this.blobs = new require_blobs_t(repository);
		this.prefix = require_names_p(repository.gitFolders, root);
	}
	listUnder(folder) {
		return [...new Set([...super.listUnder(folder), ...require_snapshots_c(this.absent, this.prefix, folder)])];
	}
	entries(folder) {
		const held = require_snapshots_l(this.absent).get(require_names_X(this.prefix, folder)) ?? [];
		return require_index_rt(this.merged, folder, () => new Map([...held, ...super.entries(folder)]));
	}
	readLink(path) {
		return this.blobAt(path)?.toString() ?? super.readLink(path);
	}
	read(path, maxBytes) {
		const bytes = this.blobAt(path);
		if (!bytes) return super.read(path, maxBytes);
		return bytes.length > maxBytes ? void 0 : require_names_R(bytes);
	}
	bytesOf(path) {
		return this.blobAt(path) ?? super.bytesOf(path);
	}
	blobId(path) {
		const entry = this.absent.get(require_names_X(this.prefix, path));
		return entry && entry.mode !== "160000" && !super.entries(require_names_W(path)).has(require_names_Q(path)) ? entry.id : void 0;
	}
	preload(paths) {
		return this.blobs.preload([...paths].flatMap((path) => this.wantedAt(path) ?? []));
	}
	wantedAt(path) {
		const id = this.blobId(path);
		return id === void 0 ? void 0 : {
			id,
			path: require_names_X(this.prefix, path)
		};
	}
	blobAt(path) {
		const wanted = this.wantedAt(path);
		return wanted && this.blobs.get(wanted);
	}
};
// build/js/changes/checkout.js
async function openCheckout(repository, options, storeOptionsAt = () => ({})) {
	const { gitFolders } = repository;
	const absent = require_names_f(gitFolders) ? require_names_g(gitFolders) : new Map();
	const projectRoot = require_open_t(options, (file) => {
		const entry = absent.get(require_names_p(gitFolders, file));
		return require_names_a(file) ?? (entry && require_names_v(gitFolders, entry.id));
	});
	const source = absent.size > 0 ? new SparseSource(projectRoot.root, repository, absent) : void 0;
	await source?.preload(source.list().files.filter(require_names_V));
	return {
		projectRoot,
		project: require_open_n(projectRoot, options, storeOptionsAt(projectRoot), source)
	};
}
// build/js/changes/since.js
var since_exports = require_index_Ot({ findingsSince: () => findingsSince });
async function mergeBaseWith(repository, revision) {
	const isShallow = repository.isShallow();
	const deepen = "Run \"git fetch --unshallow\", or check out with fetch-depth: 0.";
	const commit = await repository.commitId(revision);
	if (!commit) {
		const hint = `Correct the name, or fetch it with "git fetch origin".${isShallow ? ` This clone is shallow. ${deepen}` : ""}`;
		throw require_index_Et(`git knows no revision "${revision}".`, hint);
	}
	const base = (await repository.attempt([
		"merge-base",
		commit,
		"HEAD"
	]))?.trim();
	if (base) return base;
	throw isShallow ? require_index_St(`This clone is shallow, and has no merge base of "${revision}" and HEAD.`, deepen) : require_index_St(`"${revision}" and HEAD have no commit in common.`, "Name the branch that this one was started from.");
}
async function workTreeChanges(repository, commit) {
	const [tracked, untracked] = await Promise.all([repository.changes([commit]), repository.untracked()]);
	const added = (paths) => paths.map((path) => ({
		status: "added",
		path
	}));
	const arrivals = untracked.filter((path) => require_names_z(path));
	if (arrivals.length === 0 || tracked.every(({ status }) => status !== "deleted")) return [...tracked, ...added(untracked)];
	return [...await repository.withScratchIndex(async (env) => {
		repository.copyIndexTo(env.GIT_INDEX_FILE);
		await repository.run([
			"--literal-pathspecs",
			"add",
			"-N",
			"--pathspec-from-file=-",
			"--pathspec-file-nul"
		], {
			env,
			config: [["core.sparseCheckout", "false"]],
			input: arrivals.join("\0")
		});
		return repository.changes([commit], { env });
	}), ...added(untracked.filter((path) => !require_names_z(path)))];
}
async function compareWithCommit(repository, commit, subject, options) {
	const { project: current, projectRoot, commit: until } = subject;
	const fromTop = await (until ? repository.changes([commit, until]) : workTreeChanges(repository, commit));
	const changes = require_survey_n(fromTop, repository.gitFolders, current.root);
	return {
		current,
		baselines: [{
			changes,
			project: require_index_nt(async () => new require_snapshots_t(repository, options).openTwin(await repository.treeEntries(commit), projectRoot, current, changes))
		}]
	};
}
async function comparisonSince(revision, options, storeOptionsAt) {
	const repository = require_repository_t.open(require_open_t(options).root, "--since");
	const base = await mergeBaseWith(repository, revision);
	await fetchDataBlobs(repository, ["HEAD", base]);
	const subject = await openCheckout(repository, options, storeOptionsAt);
	return {
		subject,
		comparison: await compareWithCommit(repository, base, subject, options)
	};
}
async function findingsSince(revision, options, storeOptionsAt, { onlyNew }) {
	const { subject, comparison } = await comparisonSince(revision, options, storeOptionsAt);
	const paths = (options.subjects ?? []).map((each) => require_open_i(subject.projectRoot, each));
	const findings = await require_snapshots_r(comparison, {
		onlyNew,
		paths
	});
	return {
		...subject,
		findings,
		context: await require_snapshots_n(comparison.baselines[0], findings)
	};
}
exports.n = since_exports;
exports.t = comparisonSince;
