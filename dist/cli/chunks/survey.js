"use strict";
const require_index = require("../index.js");
var require_index_Q = require_index.Q;
var require_index_nt = require_index.nt;
var require_index_rt = require_index.rt;
var require_index_x = require_index.x;
const require_telling = require("./telling.js");
var require_telling_o = require_telling.o;
const require_names = require("./names.js");
var require_names_d = require_names.d;
var require_names_C = require_names.C;
var require_names_S = require_names.S;
var require_names_m = require_names.m;
var require_names_v = require_names.v;
require("./project.js");
// build/js/sources/git/recent.js
const RECENT_LOG = [
	"log",
	"--max-count=50",
	"--no-show-signature",
	"--format="
];
function rawFormat(gitFolders) {
	return [
		"--raw",
		"--no-abbrev",
		require_names_d(gitFolders) ? "-M100%" : "-M",
		"-z",
		"--"
	];
}
function renamesIn(output) {
	const records = output.matchAll(/:\d{6} \d{6} [\da-f]+ [\da-f]+ R\d*\0([^\0]*)\0([^\0]*)\0/g);
	return Array.from(records, ([, from = "", path = ""]) => ({
		status: "renamed",
		from,
		path
	}));
}
function replacedIn(output) {
	const blobs = new Map();
	for (const [, id = "", path = ""] of output.matchAll(/:100\d{3} \d{6} ([\da-f]+) [\da-f]+ M\0([^\0]*)\0/g)) if (!blobs.get(path)?.includes(id)) require_index_Q(blobs, path, id);
	return blobs;
}
function changesIn(gitFolders, recorded, unstaged) {
	return {
		renames: () => renamesIn(recorded()),
		replacedBlobs: require_index_nt(() => replacedIn(require_names_d(gitFolders) ? "" : unstaged() + recorded()))
	};
}
function recentChanges(gitFolders) {
	const ask = (...command) => {
		try {
			return require_names_C(gitFolders, [...command, ...rawFormat(gitFolders)])?.toString() ?? "";
		} catch {
			return "";
		}
	};
	return changesIn(gitFolders, require_index_nt(() => ask("diff-index", "--cached", "HEAD") + ask(...RECENT_LOG)), () => ask("diff-index", "HEAD"));
}
async function committedChanges(gitFolders) {
	const log = await require_names_S(gitFolders, [...RECENT_LOG, ...rawFormat(gitFolders)]).catch(() => "");
	return changesIn(gitFolders, () => String(log), () => "");
}
// build/js/workspace/history.js
function changesFromRoot(changes, git, root) {
	const fromRoot = require_names_m(git, root);
	return changes.map(({ status, path, from }) => ({
		status,
		path: fromRoot(path),
		...from !== void 0 && { from: fromRoot(from) }
	}));
}
const MOST_VERSIONS = 4;
function historyOf(project, changes, before, known) {
	const { git, root, settings } = project;
	const recent = known ?? (git && recentChanges(git));
	const maps = require_index_nt(() => {
		const newestFirst = [...changes, ...git ? changesFromRoot(recent?.renames() ?? [], git, root) : []];
		const [forward, backward] = [new Map(), new Map()];
		for (const { from, path } of newestFirst) {
			if (from === void 0 || forward.has(from)) continue;
			const latest = forward.get(path) ?? path;
			forward.set(from, latest);
			if (!backward.has(latest)) backward.set(latest, from);
		}
		return {
			forward,
			backward
		};
	});
	const parsed = new Map();
	function* formerRoots(path) {
		if (before?.store.locate(path).status === "file") yield* before.store.exactContent(path).roots.slice(0, 1);
		if (!git) return;
		for (const id of recent?.replacedBlobs().get(project.fromTop(path))?.slice(0, MOST_VERSIONS) ?? []) yield* require_index_rt(parsed, id, () => require_telling_o(path, require_index_x(require_names_v(git, id)), settings.limits).roots.slice(0, 1));
	}
	return {
		newPathOf: (path) => maps().forward.get(path),
		oldPathOf: (path) => maps().backward.get(path),
		formerRoots
	};
}
// build/js/workspace/survey.js
function surveyOf({ counts, graph }) {
	const all = () => graph().references;
	return {
		counts,
		files: () => graph().files,
		referencesAround: all,
		failingReferences: all
	};
}
exports.i = committedChanges;
exports.n = changesFromRoot;
exports.r = historyOf;
exports.t = surveyOf;
