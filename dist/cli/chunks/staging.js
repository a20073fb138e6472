"use strict";
const require_names = require("./names.js");
var require_names_P = require_names.P;
// build/js/changes/staging.js
const EMPTY_BLOBS = /^(?:e69de29bb2d1d6434b8b29ae775ad8c2e48c5391|473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813)$/;
function differences(replaced, index) {
	return [...replaced].flatMap(([path, old]) => {
		const now = index.get(path);
		if (!old && !now) return [];
		if (!old || !now) return [{
			status: old ? "deleted" : "added",
			path
		}];
		return old.id === now.id && old.mode.slice(0, 3) === now.mode.slice(0, 3) ? [] : [{
			status: "modified",
			path
		}];
	});
}
async function stagedChanges(repository, replaced, index, against) {
	const changes = differences(replaced, index);
	const added = changes.filter(({ status }) => status === "added");
	const empty = added.filter(({ path }) => EMPTY_BLOBS.test(index.get(path)?.id ?? ""));
	if (empty.length === 0 && (added.length === 0 || changes.every(({ status }) => status !== "deleted"))) return changes;
	const told = await repository.changes(["--cached", ...against]);
	const staged = new Set(told.map(({ path }) => path));
	for (const { path } of empty) if (!staged.has(path)) index.delete(path);
	return told;
}
async function readStaging(repository) {
	const listing = repository.indexEntries();
	const parentAt = async (commit) => {
		const [index, known] = await Promise.all([listing, repository.replacedInIndex(commit ?? "HEAD")]);
		const replaced = known ?? new Map(Array.from(index.keys(), (path) => [path, void 0]));
		return {
			entries: require_names_P(index, replaced),
			changes: await stagedChanges(repository, replaced, index, commit === void 0 ? [] : [commit])
		};
	};
	const parents = [await parentAt(void 0)];
	for (const commit of repository.mergeHeads()) parents.push(await parentAt(commit));
	return {
		index: await listing,
		parents
	};
}
exports.t = readStaging;
