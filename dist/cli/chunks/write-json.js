"use strict";
const require_index = require("../index.js");
var require_index_xt = require_index.xt;
var require_index_w = require_index.w;
const require_project = require("./project.js");
var require_project_Nt = require_project.Nt;
const require_telling = require("./telling.js");
var require_telling_g = require_telling.g;
var require_telling_S = require_telling.S;
var require_telling_y = require_telling.y;
// build/js/document/write-json.js
function digitsOf(number) {
	if (require_project_Nt(number)) return number.text;
	throw new require_index_xt("cannot-preserve", `JSON cannot express the YAML number ${number.text}.`, { hint: "Write the artifact as YAML, or quote the value in the source." });
}
function wordFor(scalar) {
	return scalar instanceof require_telling_g ? digitsOf(scalar) : String(scalar);
}
const FOUR_SPACES = 538976288;
const MOST_BYTES_PER_UNIT = 3;
const LONGEST_COPIED = 200;
const [FIRST_CHUNK, LATER_CHUNK] = [1024, 262144];
var JsonWriter = class {
	constructor(take) {
		this.take = take;
		this.bytes = new Uint8Array(FIRST_CHUNK);
		this.view = new DataView(this.bytes.buffer);
		this.length = 0;
		this.depth = 0;
		this.isEmpty = true;
		this.encoder = new TextEncoder();
		this.member = (item, key) => {
			this.newLine(!this.isEmpty);
			if (typeof key === "string") this.string(key, true);
			this.value(item);
			this.isEmpty = false;
		};
	}
	write(root) {
		this.value(root);
		this.newLine(false);
		this.take(this.bytes.subarray(0, this.length));
	}
	value(value) {
		if (typeof value === "string") return this.string(value, false);
		if (!require_telling_S(value)) return this.ascii(wordFor(value));
		const isList = Array.isArray(value);
		this.open(isList ? 91 : 123);
		require_telling_y(value, this.member);
		this.close(isList ? 93 : 125);
	}
	open(bracket) {
		this.room(1)[this.length++] = bracket;
		this.depth++;
		this.isEmpty = true;
	}
	close(bracket) {
		this.depth--;
		if (!this.isEmpty) this.newLine(false);
		this.room(1)[this.length++] = bracket;
	}
	string(text, isKey) {
		const { length } = text;
		if (length > LONGEST_COPIED) return this.encoded(text, isKey);
		const bytes = this.room(length + 4);
		let end = this.length;
		bytes[end++] = 34;
		for (let at = 0; at < length; at++) {
			const code = text.charCodeAt(at);
			if (code < 32 || code >= 127 || code === 34 || code === 92) return this.encoded(text, isKey);
			bytes[end++] = code;
		}
		bytes[end++] = 34;
		if (isKey) {
			bytes[end++] = 58;
			bytes[end++] = 32;
		}
		this.length = end;
	}
	encoded(text, isKey) {
		const json = escapeControls(JSON.stringify(text));
		const free = this.room(MOST_BYTES_PER_UNIT * json.length).subarray(this.length);
		this.length += this.encoder.encodeInto(json, free).written;
		if (isKey) this.ascii(": ");
	}
	ascii(text) {
		const bytes = this.room(text.length);
		for (let at = 0; at < text.length; at++) bytes[this.length++] = text.charCodeAt(at);
	}
	newLine(afterMember) {
		const width = 2 * this.depth;
		const bytes = this.room(width + 6);
		let at = this.length;
		if (afterMember) bytes[at++] = 44;
		bytes[at++] = 10;
		const end = this.length = at + width;
		for (const { view } = this; at < end; at += 4) view.setUint32(at, FOUR_SPACES);
	}
	room(needed) {
		if (this.length + needed <= this.bytes.length) return this.bytes;
		this.take(this.bytes.subarray(0, this.length));
		this.length = 0;
		if (this.bytes.length < Math.max(needed, LATER_CHUNK)) {
			this.bytes = new Uint8Array(Math.max(needed, LATER_CHUNK));
			this.view = new DataView(this.bytes.buffer);
		}
		return this.bytes;
	}
};
const CONTROLS = /[\u007f-\u009f]/g;
function escapeControls(json) {
	return json.search(CONTROLS) < 0 ? json : json.replace(CONTROLS, require_index_w);
}
function streamJson(value, take) {
	new JsonWriter(take).write(value);
}
function jsonBytes(value) {
	const chunks = [];
	streamJson(value, (chunk) => chunks.push(chunk.slice()));
	const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
	let at = 0;
	for (const chunk of chunks) {
		bytes.set(chunk, at);
		at += chunk.length;
	}
	return bytes;
}
function writeJson(value) {
	return new TextDecoder().decode(jsonBytes(value));
}
exports.i = writeJson;
exports.n = jsonBytes;
exports.r = streamJson;
exports.t = escapeControls;
