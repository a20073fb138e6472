"use strict";
const require_index = require("../index.js");
var require_index_w = require_index.w;
const require_telling = require("./telling.js");
var require_telling_C = require_telling.C;
var require_telling_g = require_telling.g;
var require_telling_S = require_telling.S;
var require_telling_y = require_telling.y;
// build/js/document/text-sink.js
const PIECES_PER_CHUNK = 4096;
var TextSink = class {
	constructor() {
		this.chunks = [];
		this.pieces = [];
	}
	add(piece) {
		if (this.pieces.push(piece) < PIECES_PER_CHUNK) return;
		this.chunks.push(this.pieces.join(""));
		this.pieces = [];
	}
	text() {
		return [...this.chunks, ...this.pieces].join("");
	}
};
// build/js/document/write-yaml.js
const RETYPED_WORD = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
const PLAIN_START = /^[A-Za-z_$/(\u00c0-\u1fff]/;
const BREAKS_PLAIN = /: | #|[: ]$|[\t\n]/;
const NEEDS_ESCAPE = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]|\p{Surrogate}/u;
const RAW_IN_JSON = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;
const UNFIT_FOR_BLOCK = /^\s|\n[ \t]+(?:\n|$)|\n\n$/;
const LONGEST_IMPLICIT_KEY = 1e3;
function oneLine(text) {
	if (NEEDS_ESCAPE.test(text) || text.includes("\n") || text.includes("	")) return JSON.stringify(text).replace(RAW_IN_JSON, require_index_w);
	return PLAIN_START.test(text) && !BREAKS_PLAIN.test(text) && !RETYPED_WORD.test(text) ? text : `'${text.replaceAll("'", "''")}'`;
}
function string(text, newline) {
	if (!text.includes("\n") || NEEDS_ESCAPE.test(text) || UNFIT_FOR_BLOCK.test(text)) return oneLine(text);
	const [header, body] = text.endsWith("\n") ? ["|", text.slice(0, -1)] : ["|-", text];
	return header + newline + body.replace(/\n(?!\n)/g, newline);
}
function number(text) {
	return text.replace(/^(-?\d+)(\.\d+)?([eE])([-+]?)/, (_, whole, fraction = ".0", e, sign) => [
		whole,
		fraction,
		e,
		sign || "+"
	].join(""));
}
function isBlock(value) {
	return require_telling_C(value) ? value.size > 0 : Array.isArray(value) && value.length > 0;
}
function scalar(value, newline) {
	if (typeof value === "string") return string(value, newline);
	if (typeof value === "number" || value instanceof require_telling_g) return number(String(value));
	return require_telling_C(value) ? "{}" : Array.isArray(value) ? "[]" : String(value);
}
function write(value, lead, newline, sink, tags) {
	if (!require_telling_S(value) || !isBlock(value)) return sink.add(lead + scalar(value, newline));
	const inner = `${newline}  `;
	let before = lead;
	require_telling_y(value, (item, key) => {
		const name = typeof key === "string" ? oneLine(key) : void 0;
		const label = name !== void 0 && name.length > LONGEST_IMPLICIT_KEY ? `? ${name}${newline}` : name;
		const tag = tags?.get(value)?.get(String(key));
		const gap = isBlock(item) ? inner : " ";
		const start = label === void 0 ? `${before}-${tag ? "" : " "}` : `${before}${label}:${tag ? "" : gap}`;
		write(item, tag ? `${start} ${tag}${gap}` : start, inner, sink, tags);
		before = newline;
	});
}
function writeYaml(value, tags) {
	if (typeof value === "string") return `${oneLine(value)}\n`;
	const sink = new TextSink();
	write(value, "", "\n", sink, tags);
	sink.add("\n");
	return sink.text();
}
exports.t = writeYaml;
