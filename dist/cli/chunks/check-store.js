const require_index = require("../index.js");
const require_names = require("./names.js");
const require_cache_folder = require("./cache-folder.js");
// build/js/changes/cache/check-store.js
const CHECKS_KEPT = 12;
function steersPaths(path, mode) {
	return mode === "120000" || mode === "160000" || path.endsWith(".gitignore");
}
function redirects(paths, ...states) {
	return [...paths].some((path) => states.some((state) => steersPaths(path, state.get(path)?.mode)));
}
function namesState(path, mode) {
	return require_names.L(path) || steersPaths(path, mode);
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
	const read = require_index.et(() => new Set([
		...dependencies.files.paths,
		...outputSources.paths,
		...compared
	]));
	return (path) => read().has(path);
}
var CheckStore = class {
	constructor(folder, { cwd, config, given }) {
		this.folder = folder;
		this.listings = new Map();
		this.loaded = new Map();
		this.key = require_cache_folder.n(JSON.stringify([
			cwd,
			config,
			given
		])).slice(0, 12);
	}
	load(entries) {
		const { name } = this.listingOf(entries);
		return require_index.tt(this.loaded, name, () => JSON.parse(this.folder.read(name) ?? "null")) ?? void 0;
	}
	save(entries, stored) {
		const { name, text } = this.listingOf(entries);
		this.loaded.set(name, stored);
		this.folder.write(name, () => JSON.stringify(stored));
		this.folder.write(`latest-${this.key}`, () => text);
		for (const prefix of ["verdict-", "latest-"]) this.folder.trim(prefix, CHECKS_KEPT);
	}
	latestState() {
		const text = this.folder.read(`latest-${this.key}`);
		return text === void 0 ? void 0 : require_names.k(text).entries;
	}
	listingOf(entries) {
		return require_index.tt(this.listings, entries, () => {
			const records = [];
			entries.forEach(({ mode, id }, path) => {
				if (namesState(path, mode)) records.push(`${mode} ${id} 0\t${path}\0`);
			});
			const text = records.join("");
			return {
				text,
				name: `verdict-${this.key}-${require_cache_folder.n(text)}`
			};
		});
	}
};
Object.defineProperty(exports, "i", {
	enumerable: true,
	get: function() {
		return redirects;
	}
});
Object.defineProperty(exports, "n", {
	enumerable: true,
	get: function() {
		return dependenceOf;
	}
});
Object.defineProperty(exports, "r", {
	enumerable: true,
	get: function() {
		return differingPaths;
	}
});
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return CheckStore;
	}
});
