"use strict";
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
const require_index = require("../index.js");
var require_index_rt = require_index.rt;
const require_names = require("./names.js");
var require_names_v = require_names.v;
var require_names_L = require_names.L;
var require_names_F = require_names.F;
var require_names_I = require_names.I;
require("./repository.js");
// build/js/sources/git/blobs.js
const MOST_MISSES = 50;
const LARGEST_AS_TEXT = 65536;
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
	needsFilter(id) {
		const content = this.known.get(id);
		return typeof content === "object" && needsFilter(content);
	}
	content(wanted) {
		return require_index_rt(this.known, wanted.id, () => this.fromDisk(wanted) ?? require_names_v(this.repository.gitFolders, wanted.id));
	}
	get(wanted) {
		const content = this.content(wanted);
		return typeof content === "string" ? Buffer.from(content, "latin1") : content;
	}
	async preload(all) {
		const isMissing = ({ id }) => !this.known.has(id);
		const wanted = all.filter(isMissing);
		let misses = 0;
		for (const each of wanted) {
			const content = this.fromDisk(each);
			if (content !== void 0) this.known.set(each.id, content);
			else if (++misses > MOST_MISSES) break;
		}
		const ids = new Set(wanted.filter(isMissing).map(({ id }) => id));
		(await this.repository.blobs([...ids])).forEach((bytes, id) => this.known.set(id, bytes));
	}
	fromDisk({ id, path }) {
		try {
			const flags = node_fs.constants.O_NONBLOCK | node_fs.constants.O_NOFOLLOW;
			const bytes = require_names_L(`${this.repository.gitFolders.top}/${path}`, LARGEST_FROM_DISK, flags);
			if (!bytes) return void 0;
			const algorithm = id.length === 40 ? "sha1" : "sha256";
			const header = `blob ${bytes.length}\0`;
			if (bytes.length <= LARGEST_AS_TEXT && require_names_F(bytes) && !needsFilter(bytes)) {
				const text = bytes.toString("latin1");
				return (0, node_crypto.hash)(algorithm, header + text) === id ? text : void 0;
			}
			return (0, node_crypto.createHash)(algorithm).update(header).update(bytes).digest("hex") === id ? require_names_I(bytes) : void 0;
		} catch {
			return;
		}
	}
};
exports.n = needsFilter;
exports.t = Blobs;
