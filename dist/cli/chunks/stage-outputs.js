"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("../index.js");
var require_index_Tt = require_index.Tt;
var require_index_d = require_index.d;
var require_index_St = require_index.St;
const require_names = require("./names.js");
var require_names_a = require_names.a;
const require_outputs = require("./outputs.js");
var require_outputs_n = require_outputs.n;
var require_outputs_isSameText = require_outputs.isSameText;
var require_outputs_writeOutputs = require_outputs.writeOutputs;
var require_outputs_r = require_outputs.r;
let node_os = require("node:os");
// build/js/operations/hook/put-aside.js
function isRunning(pid) {
	try {
		return process.kill(pid, 0);
	} catch (error) {
		return require_index_Tt(error) === "EPERM";
	}
}
function patchesOfFramework() {
	const { PRE_COMMIT, PRE_COMMIT_HOME, XDG_CACHE_HOME } = process.env;
	const home = PRE_COMMIT_HOME || (0, node_path.join)(XDG_CACHE_HOME || (0, node_path.join)((0, node_os.homedir)(), ".cache"), "pre-commit");
	if (!PRE_COMMIT || !(0, node_fs.existsSync)(home)) return [];
	return (0, node_fs.readdirSync)(home).flatMap((name) => {
		const pid = /^patch\d+-(\d+)$/.exec(name)?.[1];
		return pid && isRunning(Number(pid)) ? [(0, node_path.join)(home, name)] : [];
	});
}
function managerHolding({ gitDir, commonDir }) {
	const patches = {
		"pre-commit": patchesOfFramework(),
		lefthook: [...new Set([gitDir, commonDir])].map((folder) => (0, node_path.join)(folder, "info", "lefthook-unstaged.patch"))
	};
	const held = Object.entries(patches).map(([manager, files]) => ({
		manager,
		headers: files.flatMap((file) => require_names_a(file)?.toString().match(/^diff --git .*/gm) ?? [])
	}));
	return (path) => {
		const quoted = Buffer.from(path).toString("latin1").replace(/[\x80-\xff]/g, (byte) => `\\${byte.charCodeAt(0).toString(8)}`);
		const names = (header) => header.endsWith(`b/${path}`) || header.endsWith(`b/${quoted}"`);
		return held.find(({ headers }) => headers.some(names))?.manager;
	};
}
// build/js/operations/hook/stage-outputs.js
function waitingIndex() {
	const file = process.env["GIT_INDEX_FILE"];
	return file && (0, node_path.basename)(file).startsWith("next-index-") ? (0, node_path.join)((0, node_path.dirname)(file), "index.lock") : void 0;
}
async function stageOutputs(check, built) {
	const { repository, staging, comparison } = check;
	const { index, parents: [{ entries: head }] } = staging;
	const { gitFolders } = repository;
	const entries = new Map();
	const writable = [];
	const leftAlone = [];
	const otherSides = new Set(staging.parents.slice(1).flatMap((parent) => Array.from(parent.entries.values(), ({ id }) => id)));
	const holderOf = managerHolding(gitFolders);
	const waiting = waitingIndex();
	const real = waiting && (0, node_fs.existsSync)(waiting) ? await repository.indexEntries({ env: { GIT_INDEX_FILE: waiting } }) : void 0;
	const isOurs = require_outputs_n(gitFolders);
	const paths = built.map(({ output }) => comparison.current.fromTop(output.to));
	const { blobs } = check.snapshots;
	await blobs.preload(paths.flatMap((path) => [
		head,
		index,
		real
	].flatMap((state) => state?.get(path) ?? []).map(({ id }) => ({
		id,
		path
	}))));
	for (const each of built) {
		const file = require_index_d(comparison.current.root, each.output.to);
		const fromTop = comparison.current.fromTop(each.output.to);
		const committed = head.get(fromTop);
		const blob = (id) => blobs.get({
			id,
			path: fromTop
		});
		const isDisposable = (content) => require_outputs_isSameText(content, each.bytes) || committed !== void 0 && require_outputs_isSameText(content, blob(committed.id)) || isOurs({
			file,
			content
		});
		const onDisk = require_names_a(file);
		const stagedId = index.get(fromTop)?.id;
		const staged = stagedId === void 0 || stagedId === committed?.id || otherSides.has(stagedId) ? void 0 : blob(stagedId);
		const isOnDisk = async () => !!onDisk && stagedId === await repository.writeBlob(onDisk, fromTop);
		if (staged && !isDisposable(staged) && !await isOnDisk()) throw require_index_St(`${each.output.to} must be rebuilt, but it has staged edits that exist nowhere else.`, `Keep what you need of them, run "git restore --staged ${fromTop}", then commit again.`);
		const waitingId = real?.get(fromTop)?.id;
		if (waiting && (!real || waitingId !== void 0 && !isDisposable(blob(waitingId)))) throw require_index_St(`${each.output.to} must be rebuilt, but it has staged changes that this partial commit leaves out.`, "Stage the files with \"git add\", then run \"git commit\" without paths.");
		const manager = holderOf(fromTop);
		if (manager) throw require_index_St(`${each.output.to} must be rebuilt, but it has unstaged changes that ${manager} could not put back afterwards.`, `Run "git add ${fromTop}" or "git restore ${fromTop}", then commit again.`);
		if (!onDisk || isDisposable(onDisk)) writable.push(each);
		else {
			leftAlone.push(each);
			entries.set(fromTop, await repository.writeEntry(each.bytes, fromTop, index.get(fromTop)));
		}
	}
	require_outputs_writeOutputs(comparison.current, writable);
	const written = writable.map(({ output }) => comparison.current.fromTop(output.to));
	for (const [path, entry] of await repository.writeEntriesOf(written, index)) entries.set(path, entry);
	require_outputs_r(gitFolders, leftAlone.map(({ output, bytes }) => ({
		file: require_index_d(comparison.current.root, output.to),
		content: bytes
	})));
	if (entries.size > 0) await repository.updateIndex(entries);
	if (entries.size > 0 && waiting) await repository.updateIndex(entries, { env: { GIT_INDEX_FILE: waiting } });
	const staged = built.map(({ output }) => output.to);
	if (entries.size > 0) check.noteStagedOutputs(entries, staged);
	return {
		staged,
		leftAlone: leftAlone.map(({ output }) => output.to)
	};
}
exports.stageOutputs = stageOutputs;
