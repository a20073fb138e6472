let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("../index.js");
const require_version = require("./version.js");
const require_names = require("./names.js");
// build/js/changes/cache/cache-folder.js
const BUILD = "4ec547cff99bfeac";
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
		this.texts = new Map();
		this.folder = (0, node_path.join)(git.gitDir, "schema-ref");
	}
	read(name) {
		return require_index.tt(this.texts, name, () => this.readAnew(name) ?? null) ?? void 0;
	}
	readAnew(name) {
		const { folder } = this;
		const bytes = quietly(() => require_names.a((0, node_path.join)(folder, name)));
		const body = bytes?.subarray(bytes.indexOf("\n") + 1);
		return bytes && body && bytes.toString("utf8", 0, bytes.length - body.length) === headerOf(name, body) ? body.toString() : void 0;
	}
	write(name, create) {
		const { folder } = this;
		const body = Buffer.from(create());
		this.texts.delete(name);
		quietly(() => require_names.c([{
			file: (0, node_path.join)(folder, name),
			content: Buffer.concat([Buffer.from(headerOf(name, body)), body])
		}]));
	}
	trim(prefix, kept) {
		const { folder } = this;
		quietly(() => {
			const newestFirst = (0, node_fs.readdirSync)(folder).filter((name) => name.startsWith(prefix)).map((name) => (0, node_path.join)(folder, name)).map((file) => ({
				file,
				time: (0, node_fs.statSync)(file).mtimeMs
			})).sort((a, b) => b.time - a.time);
			for (const { file } of newestFirst.slice(kept)) (0, node_fs.rmSync)(file, { force: true });
		});
	}
};
function headerOf(name, body) {
	return `schema-ref ${require_version.t} ${BUILD} ${name} ${digest(body)}\n`;
}
Object.defineProperty(exports, "n", {
	enumerable: true,
	get: function() {
		return digest;
	}
});
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return CacheFolder;
	}
});
