const require_index = require("../index.js");
const require_names = require("./names.js");
const require_cache_folder = require("./cache-folder.js");
const require_mentions = require("./mentions.js");
// build/js/changes/cache/outline.js
function standInFor(value) {
	return value === null ? null : typeof value === "string" ? "" : typeof value === "boolean" ? true : 0;
}
function pack(value, key, parentKey) {
	if (Array.isArray(value)) return [1, ...value.map((item) => pack(item, "", key))];
	if (require_mentions.b(value)) {
		const packed = [0];
		value.forEach((item, name) => packed.push(name, pack(item, name, key)));
		return packed;
	}
	const { mappings, telling } = require_mentions.n();
	if (!mappings.has(parentKey) && !telling.has(key) && !(key.startsWith("$") && key !== "$comment")) return standInFor(value);
	return value instanceof require_mentions.h ? Number(value.text) || 0 : value;
}
function unpack(packed) {
	if (!Array.isArray(packed)) return packed;
	if (packed[0] === 1) return packed.slice(1).map(unpack);
	const object = new Map();
	for (let at = 1; at < packed.length; at += 2) object.set(packed[at], unpack(packed[at + 1] ?? null));
	return object;
}
function outlineOf({ format, roots, problems, claims }) {
	return JSON.stringify([
		format,
		roots.map((root) => pack(root, "", "")),
		problems,
		claims
	]);
}
function contentFromOutline(outline) {
	const [format, roots, problems, claims] = JSON.parse(outline);
	return {
		format,
		roots: roots.map(unpack),
		problems,
		claims
	};
}
// build/js/changes/cache/blob-cache.js
const MOST_RECENT = 200;
function keyOf(id, path) {
	return id + require_names.z(path);
}
function limitsKey({ fileSize, nesting, aliasGrowth }) {
	return [
		fileSize,
		nesting,
		aliasGrowth
	].join();
}
function parseRecords(text = "") {
	const fields = text.split("\0");
	const records = new Map();
	for (let at = 1; at < fields.length; at += 2) records.set(fields[at - 1] ?? "", fields[at] ?? "");
	return records;
}
const MOST_SEARCHES = 20;
function recordIn(text = "", key) {
	const at = text.indexOf(`${key}\0`);
	if (at < 0) return void 0;
	const start = at + key.length + 1;
	const end = text.indexOf("\0", start);
	return text.slice(start, end < 0 ? void 0 : end);
}
var BlobCache = class {
	constructor(folder, root, limits) {
		this.folder = folder;
		this.limits = limits;
		this.settled = require_index.et(() => parseRecords(this.folder?.read(this.name)));
		this.recent = require_index.et(() => parseRecords(this.folder?.read(`${this.name}-recent`)));
		this.isDirty = false;
		this.searches = 0;
		this.name = `blobs-${require_cache_folder.n(root + limitsKey(limits)).slice(0, 12)}`;
	}
	fits(limits) {
		return limitsKey(limits) === limitsKey(this.limits);
	}
	record(id, path) {
		const key = keyOf(id, path);
		return this.recent().get(key) ?? (++this.searches > MOST_SEARCHES ? this.settled().get(key) : recordIn(this.folder?.read(this.name), key));
	}
	mentions(id, path) {
		const record = this.record(id, path);
		return record === void 0 ? void 0 : Number(record[0]);
	}
	content(id, path) {
		const outline = this.record(id, path)?.slice(1);
		return outline ? contentFromOutline(outline) : void 0;
	}
	mayHold(id, path, word) {
		const record = this.record(id, path) ?? "";
		return record.length < 2 || /[^\w.-]/.test(word) || record.includes(word);
	}
	keep(id, path, mentions, content) {
		this.recent().set(keyOf(id, path), `${mentions}${content ? outlineOf(content) : ""}`);
		this.isDirty = true;
	}
	save({ index, parents: [head] }) {
		if (!this.isDirty) return;
		const recent = this.recent();
		if (recent.size > MOST_RECENT) {
			const live = new Set([...index.values(), ...head.entries.values()].map(({ id }) => id));
			const settled = this.settled();
			for (const [key, record] of recent) settled.set(key, record);
			this.folder?.write(this.name, () => [...settled].filter(([key]) => live.has(key.replace(/\..*/s, ""))).flat().join("\0"));
			recent.clear();
		}
		this.folder?.write(`${this.name}-recent`, () => [...recent].flat().join("\0"));
		this.isDirty = false;
	}
};
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return BlobCache;
	}
});
