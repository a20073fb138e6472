"use strict";
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("../index.js");
var require_index_rt = require_index.rt;
const require_version = require("./version.js");
var require_version_t = require_version.t;
const require_names = require("./names.js");
var require_names_a = require_names.a;
var require_names_c = require_names.c;
// build/js/changes/cache/cache-folder.js
const BUILD = "3c2d57ba50be4b74";
function digest(text) {
	return (0, node_crypto.createHash)("sha1").update(text).digest("hex");
}
function quietly(work) {
	try {
		return work();
	} catch {
		return;
	}
}
var CacheFolder = class {
	constructor(git) {
		this.bodies = new Map();
		this.folder = (0, node_path.join)(git.gitDir, "schema-ref");
	}
	read(name) {
		return require_index_rt(this.bodies, name, () => this.readAnew(name) ?? null) ?? void 0;
	}
	readAnew(name) {
		const { folder } = this;
		const bytes = quietly(() => require_names_a((0, node_path.join)(folder, name)));
		const body = bytes?.subarray(bytes.indexOf("\n") + 1);
		return bytes && body && bytes.toString("utf8", 0, bytes.length - body.length) === headerOf(name, body) ? body : void 0;
	}
	write(name, content) {
		const { folder } = this;
		const body = typeof content === "string" ? Buffer.from(content) : content;
		this.bodies.delete(name);
		const chunks = [Buffer.from(headerOf(name, body)), body];
		quietly(() => require_names_c([{
			file: (0, node_path.join)(folder, name),
			content: (take) => chunks.forEach((chunk) => take(chunk))
		}]));
	}
	trim(prefix, kept) {
		const { folder } = this;
		quietly(() => {
			const files = (0, node_fs.readdirSync)(folder).filter((name) => name.startsWith(prefix)).map((name) => (0, node_path.join)(folder, name));
			if (files.length < 2 * kept) return;
			const newestFirst = files.map((file) => ({
				file,
				time: (0, node_fs.statSync)(file).mtimeMs
			})).sort((a, b) => b.time - a.time);
			for (const { file } of newestFirst.slice(kept)) (0, node_fs.unlinkSync)(file);
		});
	}
};
function headerOf(name, body) {
	return `schema-ref ${require_version_t} ${BUILD} ${name} ${digest(body)}\n`;
}
exports.n = digest;
exports.t = CacheFolder;
