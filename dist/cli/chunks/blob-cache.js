"use strict";
const require_index = require("../index.js");
var require_index_rt = require_index.rt;
var require_index_nt = require_index.nt;
const require_names = require("./names.js");
var require_names_U = require_names.U;
const require_cache_folder = require("./cache-folder.js");
var require_cache_folder_n = require_cache_folder.n;
const require_telling = require("./telling.js");
var require_telling_C = require_telling.C;
var require_telling_t = require_telling.t;
var require_telling_g = require_telling.g;
// build/js/changes/cache/outline.js
function standInFor(value) {
	return value === null ? null : typeof value === "string" ? "" : typeof value === "boolean" ? true : 0;
}
function pack(value, key, parentKey) {
	if (Array.isArray(value)) return [1, ...value.map((item) => pack(item, "", key))];
	if (require_telling_C(value)) {
		const packed = [0];
		value.forEach((item, name) => packed.push(name, pack(item, name, key)));
		return packed;
	}
	if (!require_telling_t(key, parentKey)) return standInFor(value);
	return value instanceof require_telling_g ? Number(value.text) || 0 : value;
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
	return id + require_names_U(path);
}
function limitsKey({ fileSize, nesting, aliasGrowth }) {
	return [
		fileSize,
		nesting,
		aliasGrowth
	].join();
}
function parseRecords(bytes) {
	const fields = String(bytes ?? "").split("\0");
	const records = new Map();
	for (let at = 1; at < fields.length; at += 2) records.set(fields[at - 1] ?? "", fields[at] ?? "");
	return records;
}
const MOST_SEARCHES = 80;
function recordIn(bytes, key) {
	const at = bytes?.indexOf(`${key}\0`) ?? -1;
	if (!bytes || at < 0) return null;
	const start = bytes.indexOf(0, at) + 1;
	const end = bytes.indexOf(0, start);
	return bytes.toString("utf8", start, end < 0 ? void 0 : end);
}
const opened = new WeakMap();
var BlobCache = class BlobCache {
	static in(folder, root, limits) {
		const name = `blobs-${require_cache_folder_n(root + limitsKey(limits)).slice(0, 12)}`;
		const create = () => new BlobCache(folder, name, limits);
		return folder ? require_index_rt(require_index_rt(opened, folder, () => new Map()), name, create) : create();
	}
	constructor(folder, name, limits) {
		this.folder = folder;
		this.name = name;
		this.limits = limits;
		this.settled = require_index_nt(() => parseRecords(this.folder?.read(this.name)));
		this.recent = require_index_nt(() => parseRecords(this.folder?.read(`${this.name}-recent`)));
		this.isDirty = false;
		this.searched = new Map();
	}
	fits(limits) {
		return limitsKey(limits) === limitsKey(this.limits);
	}
	record(id, path) {
		const key = keyOf(id, path);
		const search = () => recordIn(this.folder?.read(this.name), key);
		return this.recent().get(key) ?? (this.searched.size < MOST_SEARCHES ? require_index_rt(this.searched, key, search) : this.settled().get(key)) ?? void 0;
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
			this.folder?.write(this.name, [...settled].filter(([key]) => live.has(key.replace(/\..*/s, ""))).flat().join("\0"));
			recent.clear();
			this.searched.clear();
		}
		this.folder?.write(`${this.name}-recent`, [...recent].flat().join("\0"));
		this.isDirty = false;
	}
};
exports.t = BlobCache;
