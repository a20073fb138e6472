"use strict";
const require_index = require("../index.js");
var require_index_nt = require_index.nt;
var require_index_rt = require_index.rt;
const require_names = require("./names.js");
var require_names_V = require_names.V;
var require_names_A = require_names.A;
const require_cache_folder = require("./cache-folder.js");
var require_cache_folder_n = require_cache_folder.n;
// build/js/changes/cache/check-store.js
const CHECKS_KEPT = 12;
const MOST_SEARCHES = 20;
function steersPaths(path, mode) {
	return mode === "120000" || mode === "160000" || path.endsWith(".gitignore");
}
function redirects(paths, ...states) {
	return [...paths].some((path) => states.some((state) => steersPaths(path, state.get(path)?.mode)));
}
function namesState(path, mode) {
	return require_names_V(path) || steersPaths(path, mode);
}
function differingPaths(left, right) {
	const paths = new Set();
	for (const [these, those] of [[left, right], [right, left]]) these.forEach(({ mode, id }, path) => {
		const other = those.get(path);
		if ((other?.id !== id || other.mode !== mode) && namesState(path, mode)) paths.add(path);
	});
	return [...paths];
}
function dependenceOf({ dependencies, outputSources, compared }) {
	const lists = [
		dependencies.files.paths,
		outputSources.paths,
		compared
	];
	const read = require_index_nt(() => new Set(lists.flat()));
	let searches = 0;
	return (path) => ++searches > MOST_SEARCHES ? read().has(path) : lists.some((paths) => paths.includes(path));
}
var CheckStore = class {
	constructor(folder, { cwd, config, given }) {
		this.folder = folder;
		this.listings = new Map();
		this.loaded = new Map();
		this.key = require_cache_folder_n(JSON.stringify([
			cwd,
			config,
			given
		])).slice(0, 12);
	}
	load(entries) {
		const { name } = this.listingOf(entries);
		return require_index_rt(this.loaded, name, () => JSON.parse(this.folder.read(name)?.toString() ?? "null")) ?? void 0;
	}
	save(entries, stored) {
		const { name, bytes } = this.listingOf(entries);
		this.loaded.set(name, stored);
		this.folder.write(name, JSON.stringify(stored));
		this.folder.write(`latest-${this.key}`, bytes);
		for (const prefix of ["verdict-", "latest-"]) this.folder.trim(prefix, CHECKS_KEPT);
	}
	latestState() {
		const text = this.folder.read(`latest-${this.key}`)?.toString();
		return text === void 0 ? void 0 : require_names_A(text).entries;
	}
	listingOf(entries) {
		return require_index_rt(this.listings, entries, () => {
			const records = [];
			entries.forEach(({ mode, id, listed }, path) => {
				if (namesState(path, mode)) records.push(listed ?? `${mode} ${id} 0\t${path}`);
			});
			records.push("");
			const bytes = Buffer.from(records.join("\0"));
			return {
				bytes,
				name: `verdict-${this.key}-${require_cache_folder_n(bytes)}`
			};
		});
	}
};
exports.i = redirects;
exports.n = dependenceOf;
exports.r = differingPaths;
exports.t = CheckStore;
