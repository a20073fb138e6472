"use strict";
require("./project.js");
const require_telling = require("./telling.js");
var require_telling_w = require_telling.w;
var require_telling_p = require_telling.p;
var require_telling_h = require_telling.h;
var require_telling_D = require_telling.D;
var require_telling_f = require_telling.f;
var require_telling_C = require_telling.C;
var require_telling_m = require_telling.m;
var require_telling_A = require_telling.A;
const require_write_json = require("./write-json.js");
var require_write_json_i = require_write_json.i;
// build/js/document/edit/json-editor.js
const STRING = /"(?:[^"\\]|\\.)*"/y;
const BLANKS_AND_COMMENTS = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const COMMENTS_ON_LINE = /(?:[ \t]*(?:\/\/.*|\/\*.*?\*\/))*/y;
function jsonStringLike(old, text) {
	const quoted = JSON.stringify(text);
	return old.includes("\\/") ? quoted.replaceAll("/", "\\/") : quoted;
}
var JsonEditor = class {
	constructor(sourceMap) {
		this.sourceMap = sourceMap;
		this.text = sourceMap.decoded.text;
	}
	replaceString(tokens, _documentNumber, text) {
		const { start, end } = this.sourceMap.spanOf(tokens);
		return {
			start,
			end,
			text: jsonStringLike(this.text.slice(start, end), text)
		};
	}
	rename(tokens, name) {
		const start = this.sourceMap.spanOf(tokens).keyStart;
		const end = this.after(STRING, start);
		return {
			start,
			end,
			text: jsonStringLike(this.text.slice(start, end), name)
		};
	}
	remove(tokens) {
		const parent = tokens.slice(0, -1);
		const keys = require_telling_w(this.valueAt(parent) ?? null);
		const at = keys.indexOf(tokens.at(-1) ?? "");
		const { keyStart, end } = this.sourceMap.spanOf(tokens);
		const comma = this.commaAfter(end);
		if (at < keys.length - 1 && comma !== void 0) return {
			start: keyStart,
			end: this.after(/\s*/y, comma + 1),
			text: this.text.slice(end, comma).trimStart()
		};
		const previous = keys[at - 1];
		const start = (previous === void 0 ? void 0 : this.commaAfter(this.sourceMap.spanOf([...parent, previous]).end)) ?? this.opening(parent) + 1;
		const comments = this.text.slice(start + Number(previous !== void 0), keyStart).trimEnd();
		const stop = comma === void 0 ? end : comma + 1;
		if (comments === "") return {
			start,
			end: previous === void 0 ? this.after(/\s*/y, stop) : stop,
			text: ""
		};
		return {
			start,
			end: stop,
			text: comments + (/^[ \t]*[\r\n]/.test(this.text.slice(stop, stop + 200)) ? "" : require_telling_p(this.text))
		};
	}
	linesOf(tokens, name) {
		const { keyStart, end } = this.sourceMap.spanOf(tokens);
		const key = this.rename(tokens, name);
		return require_telling_h(key.text + this.text.slice(key.end, end), this.marginAt(keyStart));
	}
	add(parent, { name, value, lines: own }) {
		const lines = own ?? require_telling_h(require_write_json_i(require_telling_D([name, value])).slice(4, -3), "  ");
		const holder = this.valueAt(parent);
		const key = parent.at(-1);
		if (holder === void 0 && key !== void 0) {
			const wrapped = [
				`${JSON.stringify(key)}: {`,
				...require_telling_f(lines, "  "),
				"}"
			];
			return this.add(parent.slice(0, -1), {
				name: key,
				value: require_telling_D([name, value]),
				lines: wrapped
			});
		}
		if (!require_telling_C(holder)) throw require_telling_m(this.sourceMap.path);
		const newline = require_telling_p(this.text);
		const last = require_telling_w(holder).at(-1);
		if (last === void 0) {
			const open = this.opening(parent);
			const close = this.after(BLANKS_AND_COMMENTS, open + 1);
			const margin = this.marginAt(open);
			const comments = this.text.slice(open + 1, close).trimEnd();
			return {
				start: open + 1,
				end: close,
				text: [
					comments,
					...require_telling_f(lines, `${margin}  `),
					margin
				].join(newline)
			};
		}
		const { keyStart, end: start } = this.sourceMap.spanOf([...parent, last]);
		const end = this.commaAfter(start) === void 0 ? this.after(COMMENTS_ON_LINE, start) : start;
		return {
			start,
			end,
			text: [`,${this.text.slice(start, end)}`, ...require_telling_f(lines, this.marginAt(keyStart))].join(newline)
		};
	}
	valueAt(tokens) {
		return require_telling_A(this.sourceMap.content().roots[0], tokens);
	}
	after(pattern, start) {
		pattern.lastIndex = start;
		return pattern.test(this.text) ? pattern.lastIndex : start;
	}
	commaAfter(end) {
		const next = this.after(BLANKS_AND_COMMENTS, end);
		return this.text[next] === "," ? next : void 0;
	}
	opening(tokens) {
		return this.after(BLANKS_AND_COMMENTS, this.sourceMap.spanOf(tokens).start);
	}
	marginAt(offset) {
		return /^[ \t]*/.exec(this.sourceMap.lineBefore(offset))?.[0] ?? "";
	}
};
exports.n = jsonStringLike;
exports.t = JsonEditor;
