const require_index = require("../index.js");
const require_names = require("./names.js");
const require_cache_folder = require("./cache-folder.js");
// build/js/changes/cache/check-store.js
const CHECKS_KEPT = 12;
function steersPaths(path, mode) {
	return mode === "120000" || mode === "160000" || path.endsWith(".gitignore");
}
function dependenceOf({ dependencies, outputSources, compared }) {
	const read = require_index.tt(() => new Set([
		...dependencies.files.paths,
		...outputSources.paths,
		...compared
	]));
	return (path) => read().has(path);
}
var CheckStore = class {
	constructor(folder, options) {
		this.folder = folder;
		this.options = options;
		this.names = new Map();
		this.loaded = new Map();
	}
	load(entries) {
		const name = this.nameOf(entries);
		return require_index.nt(this.loaded, name, () => JSON.parse(this.folder.read(name) ?? "null")) ?? void 0;
	}
	save(entries, stored) {
		this.loaded.set(this.nameOf(entries), stored);
		this.folder.write(this.nameOf(entries), () => JSON.stringify(stored));
		this.folder.trim("verdict-", CHECKS_KEPT);
	}
	nameOf(entries) {
		return require_index.nt(this.names, entries, () => {
			const { cwd, config, given } = this.options;
			const listing = [JSON.stringify([
				cwd,
				config,
				given
			])];
			entries.forEach(({ mode, id }, path) => {
				if (require_names.I(path) || steersPaths(path, mode)) listing.push(mode, id, path);
			});
			return `verdict-${require_cache_folder.n(listing.join("\0"))}`;
		});
	}
};
Object.defineProperty(exports, "n", {
	enumerable: true,
	get: function() {
		return dependenceOf;
	}
});
Object.defineProperty(exports, "r", {
	enumerable: true,
	get: function() {
		return steersPaths;
	}
});
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return CheckStore;
	}
});
