let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
const require_index = require("../index.js");
const require_names = require("./names.js");
require("./repository.js");
// build/js/sources/git/blobs.js
const MOST_MISSES = 50;
const LARGEST_FROM_DISK = 67108864;
const FILTERED = ["version https://git-lfs.github.com/spec/", "\0GITCRYPT\0"];
function needsFilter(bytes) {
	return FILTERED.some((start) => bytes[0] === start.charCodeAt(0) && bytes.toString("latin1", 0, start.length) === start);
}
var Blobs = class {
	constructor(repository) {
		this.repository = repository;
		this.known = new Map();
	}
	ifLoaded(id) {
		return this.known.get(id);
	}
	get(wanted) {
		return require_index.tt(this.known, wanted.id, () => this.fromDisk(wanted) ?? require_names.v(this.repository.gitFolders, wanted.id));
	}
	async preload(all) {
		const isMissing = ({ id }) => !this.known.has(id);
		const wanted = all.filter(isMissing);
		let misses = 0;
		for (const each of wanted) {
			const bytes = this.fromDisk(each);
			if (bytes) this.known.set(each.id, bytes);
			else if (++misses > MOST_MISSES) break;
		}
		const ids = new Set(wanted.filter(isMissing).map(({ id }) => id));
		(await this.repository.blobs([...ids])).forEach((bytes, id) => this.known.set(id, bytes));
	}
	fromDisk({ id, path }) {
		try {
			const flags = node_fs.constants.O_NONBLOCK | node_fs.constants.O_NOFOLLOW;
			const bytes = require_names.P(`${this.repository.gitFolders.top}/${path}`, LARGEST_FROM_DISK, flags);
			if (!bytes) return void 0;
			const header = Buffer.from(`blob ${bytes.length}\0`);
			const object = Buffer.concat([header, bytes]);
			return (0, node_crypto.hash)(id.length === 40 ? "sha1" : "sha256", object) === id ? object.subarray(header.length) : void 0;
		} catch {
			return;
		}
	}
};
Object.defineProperty(exports, "n", {
	enumerable: true,
	get: function() {
		return needsFilter;
	}
});
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return Blobs;
	}
});
