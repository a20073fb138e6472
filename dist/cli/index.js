#!/usr/bin/env node
"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
// \0rolldown/runtime.js
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __commonJSMin = (cb, mod) => () => (mod || (cb((mod = { exports: {} }).exports, mod, mod.exports), cb = null), mod.exports);
var __exportAll = (all, flags) => {
	let target = Object.setPrototypeOf({}, null);
	for (var name in all) {
		__defProp(target, name, {
			get: all[name],
			enumerable: true
		});
	}
	if (!(flags & 1)) {
		__defProp(target, Symbol.toStringTag, { value: "Module" });
	}
	return flags & 2 ? target : Object.preventExtensions(target);
};
var __copyProps = (to, from, except, desc) => {
	if (from && typeof from === "object" || typeof from === "function") {
		for (let key of __getOwnPropNames(from)) {
			if (!__hasOwnProp.call(to, key) && key !== except) {
				desc = __getOwnPropDesc(from, key);
				__defProp(to, key, {
					get: desc && desc.get && !desc.configurable ? desc.get : () => from[key],
					enumerable: !desc || desc.enumerable
				});
			}
		}
	}
	return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(isNodeMode || !mod || !mod.__esModule || !__hasOwnProp.call(mod, "default") ? __defProp(target, "default", {
	value: mod,
	enumerable: true
}) : target, mod));
let node_path = require("node:path");
let node_url = require("node:url");
let node_fs = require("node:fs");
let node_tty = require("node:tty");
node_path = __toESM(node_path, 1);
// build/js/base/error.js
var SchemaRefError = class extends Error {
	constructor(code, message, details = {}) {
		super(message, details.cause === void 0 ? void 0 : { cause: details.cause });
		this.name = "SchemaRefError";
		this.code = code;
		this.hint = details.hint;
		this.ref = details.ref;
		this.uri = details.uri;
		this.base = details.base;
		this.file = details.file;
		this.pointer = details.pointer;
		this.line = details.line;
		this.column = details.column;
		this.tried = details.tried ?? [];
		this.diagnostics = details.diagnostics ?? [];
	}
};
function usageError(message, hint) {
	return new SchemaRefError("usage", message, { hint });
}
function environmentError(message, hint, cause) {
	return new SchemaRefError("environment", message, {
		hint,
		cause
	});
}
function errorFromDiagnostics(diagnostics, cause) {
	const first = diagnostics.find(({ severity }) => severity === "error");
	if (!first) throw new Error("A failure came without an error to explain it.");
	const message = `${first.file}:${first.line}:${first.column}: ${first.message}`;
	return new SchemaRefError(first.code, message, {
		...first,
		diagnostics,
		cause
	});
}
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
function systemCode(error) {
	return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : void 0;
}
// build/js/base/wording.js
const LONGEST_QUOTE = 300;
function shorten(text) {
	return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}\u2026` : text;
}
function quote(text) {
	return `"${shorten(text)}"`;
}
function grouped(count) {
	return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}
function plural(count, noun) {
	return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}
function listSome(items, most = 6) {
	const more = items.length - most;
	return items.slice(0, most).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
// build/js/base/memory.js
const MIB$1 = 1048576;
const FULLEST = .85;
const SMALLEST_ESTIMATED = 1e6;
const STEPS_BETWEEN_LOOKS = 5e3;
let measure;
let steps = 0;
function watchHeap(gauge) {
	measure = gauge;
}
function largerHeapHint(bytes) {
	return `Set NODE_OPTIONS=--max-old-space-size=${2 * Math.ceil(bytes / MIB$1)}, or split or exclude the largest files.`;
}
function mebibytes(bytes) {
	return `${grouped(Math.round(bytes / MIB$1))} MiB`;
}
function occurrences(text, part) {
	let count = 0;
	for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) count++;
	return count;
}
function estimatedBytes(text, bytesPerMark) {
	return Object.entries(bytesPerMark).reduce((sum, [mark, bytes]) => sum + bytes * occurrences(text, mark), 0);
}
function requireRoomFor(bytes) {
	const heap = measure?.();
	if (!heap || heap.used + bytes <= .85 * heap.limit) return;
	throw new SchemaRefError("limit-exceeded", `This run needs more memory than the ${mebibytes(heap.limit)} of Node's heap.`, { hint: largerHeapHint(Math.max(heap.limit, heap.used + bytes)) });
}
function noteGrowth() {
	if (++steps < STEPS_BETWEEN_LOOKS) return;
	steps = 0;
	requireRoomFor(0);
}
// build/js/sources/heap.js
const YOUNG_GENERATION = 50331648;
function nodeHeap() {
	const { used_heap_size: used, heap_size_limit: limit } = process.getBuiltinModule("node:v8").getHeapStatistics();
	return {
		used,
		limit: Math.max(limit - YOUNG_GENERATION, limit / 2)
	};
}
// build/js/base/diagnostic.js
const FINDING_CODES = [
	"unresolved-document",
	"unresolved-pointer",
	"unresolved-anchor",
	"invalid-ref",
	"ref-loop",
	"recursive-ref",
	"ambiguous-ref",
	"case-mismatch",
	"outside-root",
	"parse-error",
	"limit-exceeded",
	"stale-output",
	"cannot-preserve",
	"ignored-siblings",
	"ref-in-data",
	"duplicate-id",
	"invalid-id",
	"nonstandard-json",
	"recursion-cut",
	"unused-definition",
	"nonstandard-yaml",
	"wrong-kind",
	"content-dropped",
	"loosened"
];
function keyOfDiagnostic({ file, line, column, code, ref }) {
	return [
		file,
		line,
		column,
		code,
		ref
	].join("\0");
}
// node_modules/fastest-levenshtein/mod.js
var require_fastest_levenshtein = __commonJSMin(((exports) => {
	exports.__esModule = true;
	exports.distance = exports.closest = void 0;
	var peq = new Uint32Array(65536);
	var myers_32 = function(a, b) {
		var n = a.length;
		var m = b.length;
		var lst = 1 << n - 1;
		var pv = -1;
		var mv = 0;
		var sc = n;
		var i = n;
		while (i--) peq[a.charCodeAt(i)] |= 1 << i;
		for (i = 0; i < m; i++) {
			var eq = peq[b.charCodeAt(i)];
			var xv = eq | mv;
			eq |= (eq & pv) + pv ^ pv;
			mv |= ~(eq | pv);
			pv &= eq;
			if (mv & lst) sc++;
			if (pv & lst) sc--;
			mv = mv << 1 | 1;
			pv = pv << 1 | ~(xv | mv);
			mv &= xv;
		}
		i = n;
		while (i--) peq[a.charCodeAt(i)] = 0;
		return sc;
	};
	var myers_x = function(b, a) {
		var n = a.length;
		var m = b.length;
		var mhc = [];
		var phc = [];
		var hsize = Math.ceil(n / 32);
		var vsize = Math.ceil(m / 32);
		for (var i = 0; i < hsize; i++) {
			phc[i] = -1;
			mhc[i] = 0;
		}
		var j = 0;
		for (; j < vsize - 1; j++) {
			var mv_1 = 0;
			var pv_1 = -1;
			var start_1 = j * 32;
			var vlen_1 = Math.min(32, m) + start_1;
			for (var k = start_1; k < vlen_1; k++) peq[b.charCodeAt(k)] |= 1 << k;
			for (var i = 0; i < n; i++) {
				var eq = peq[a.charCodeAt(i)];
				var pb = phc[i / 32 | 0] >>> i & 1;
				var mb = mhc[i / 32 | 0] >>> i & 1;
				var xv = eq | mv_1;
				var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
				var ph = mv_1 | ~(xh | pv_1);
				var mh = pv_1 & xh;
				if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
				if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
				ph = ph << 1 | pb;
				mh = mh << 1 | mb;
				pv_1 = mh | ~(xv | ph);
				mv_1 = ph & xv;
			}
			for (var k = start_1; k < vlen_1; k++) peq[b.charCodeAt(k)] = 0;
		}
		var mv = 0;
		var pv = -1;
		var start = j * 32;
		var vlen = Math.min(32, m - start) + start;
		for (var k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
		var score = m;
		for (var i = 0; i < n; i++) {
			var eq = peq[a.charCodeAt(i)];
			var pb = phc[i / 32 | 0] >>> i & 1;
			var mb = mhc[i / 32 | 0] >>> i & 1;
			var xv = eq | mv;
			var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
			var ph = mv | ~(xh | pv);
			var mh = pv & xh;
			score += ph >>> m - 1 & 1;
			score -= mh >>> m - 1 & 1;
			if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
			if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
			ph = ph << 1 | pb;
			mh = mh << 1 | mb;
			pv = mh | ~(xv | ph);
			mv = ph & xv;
		}
		for (var k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
		return score;
	};
	var distance = function(a, b) {
		if (a.length < b.length) {
			var tmp = b;
			b = a;
			a = tmp;
		}
		if (b.length === 0) return a.length;
		if (a.length <= 32) return myers_32(a, b);
		return myers_x(a, b);
	};
	exports.distance = distance;
	var closest = function(str, arr) {
		var min_distance = 1e400;
		var min_index = 0;
		for (var i = 0; i < arr.length; i++) {
			var dist = distance(str, arr[i]);
			if (dist < min_distance) {
				min_distance = dist;
				min_index = i;
			}
		}
		return arr[min_index];
	};
	exports.closest = closest;
}));
// build/js/base/collections.js
var import_fastest_levenshtein = require_fastest_levenshtein();
function remember(known, key, create) {
	let value = known.get(key);
	if (value === void 0) known.set(key, value = create());
	return value;
}
function withItem(list, item) {
	if (list.length === 0) return [item];
	list.push(item);
	return list;
}
const NO_ITEMS = [];
const NO_ENTRIES = new Map();
function writable(map) {
	return map === NO_ENTRIES ? new Map() : map;
}
function append(lists, key, item) {
	const list = lists.get(key);
	if (list) list.push(item);
	else lists.set(key, [item]);
}
function groupBy(items, keyOf) {
	const groups = new Map();
	for (const item of items) append(groups, keyOf(item), item);
	return groups;
}
function once(create) {
	let made;
	return () => (made ??= { value: create() }).value;
}
function compareText(left, right) {
	return left < right ? -1 : left > right ? 1 : 0;
}
function countUpTo(numbers, limit) {
	let [low, high] = [0, numbers.length];
	while (low < high) {
		const middle = low + high >>> 1;
		if ((numbers[middle] ?? 0) <= limit) low = middle + 1;
		else high = middle;
	}
	return low;
}
// build/js/suggest/likeness.js
function wordsOf(name) {
	if (/^[a-z\d]+$/.test(name)) return [name];
	return name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, " ").toLowerCase().split(/[^\p{L}\p{N}]+/u).filter(Boolean);
}
const SHORTEST_RUN = 3;
function longestRun(a, b) {
	let best = {
		inA: 0,
		inB: 0,
		length: 0
	};
	for (let inA = 0; inA + best.length < a.length; inA++) for (let inB; inA + best.length < a.length && (inB = b.indexOf(a.slice(inA, inA + best.length + 1))) >= 0;) best = {
		inA,
		inB,
		length: best.length + 1
	};
	return best;
}
function sharedLetters(a, b) {
	const { inA, inB, length } = longestRun(a, b);
	if (length < SHORTEST_RUN) return 0;
	const without = (text, at, gap) => text.slice(0, at) + gap + text.slice(at + length);
	return length + sharedLetters(without(a, inA, "<"), without(b, inB, ">"));
}
function likeness(left, right) {
	const [a = "", b = ""] = [left, right].map((name) => wordsOf(name.slice(-120)).join(""));
	if (a === b) return left === right ? 1 : a === "" ? 0 : .98;
	const [shorter, longer] = [Math.min(a.length, b.length), Math.max(a.length, b.length)];
	const shared = sharedLetters(a, b);
	const byRuns = shared === 0 ? 0 : .55 * (shared / shorter) ** 2 + .4 * (shared / longer);
	const byEdits = 1 - 2 * (0, import_fastest_levenshtein.distance)(a, b) / Math.max(longer, 1);
	return Math.max(byRuns, .95 * byEdits);
}
function pathLikeness(left, right) {
	if (left.length + right.length === 0) return 1;
	const others = [...right];
	const shared = left.filter((segment) => others.includes(segment) && others.splice(others.indexOf(segment), 1));
	const last = likeness(left.at(-1) ?? "", right.at(-1) ?? "");
	return .7 * (2 * shared.length / (left.length + right.length)) + .3 * last;
}
function exchangesWord(left, right) {
	const ownWords = (name, other) => wordsOf(name).filter((word) => !wordsOf(other).join("").includes(word));
	const [mine, theirs] = [ownWords(left, right).join(""), ownWords(right, left).join("")];
	return mine !== "" && theirs !== "" && likeness(mine, theirs) < .5;
}
// build/js/suggest/name-index.js
const MOST_ANSWERS = 60;
const MOST_READ = 3e3;
function triplesOf(name) {
	const letters = ` ${wordsOf(name).join("")} `;
	return new Set(Array.from({ length: Math.max(letters.length - 2, 0) }, (_, at) => letters.slice(at, at + 3)));
}
var NameIndex = class {
	constructor(items, nameOf) {
		this.itemsByName = new Map();
		this.namesByTriple = new Map();
		for (const item of items) append(this.itemsByName, nameOf(item), item);
		this.names = [...this.itemsByName.keys()];
		this.counts = new Uint32Array(this.names.length);
		this.names.forEach((name, number) => triplesOf(name).forEach((triple) => append(this.namesByTriple, triple, number)));
	}
	like(name) {
		const lists = Array.from(triplesOf(name), (triple) => this.namesByTriple.get(triple) ?? []);
		const { names, counts } = this;
		const met = [];
		let read = 0;
		for (const list of lists.sort((a, b) => a.length - b.length)) {
			if ((read += list.length) > MOST_READ) break;
			for (const number of list) {
				const count = counts[number] ?? 0;
				if (count === 0) met.push(number);
				counts[number] = count + 1;
			}
		}
		const shared = this.itemsByName.has(name) ? [[name, 1e400]] : [];
		for (const number of met) {
			const each = names[number] ?? "";
			const count = counts[number] ?? 0;
			if (each !== name && 2 * count >= Math.min(each.length, lists.length) - 1) shared.push([each, count]);
			counts[number] = 0;
		}
		return shared.sort(([a, inA], [b, inB]) => inB - inA || a.length - b.length).slice(0, MOST_ANSWERS).map(([each]) => this.itemsByName.get(each) ?? []);
	}
};
// build/js/suggest/similar.js
const SHORTEST_FOR_ONE_EDIT = 3;
const SHORTEST_FOR_TWO_EDITS = 6;
const SHORTEST_SLIP = 5;
function differingParts(a, b) {
	const shorter = Math.min(a.length, b.length);
	let start = 0;
	while (start < shorter && a.charCodeAt(start) === b.charCodeAt(start)) start++;
	let end = 0;
	while (end < shorter - start && a.charCodeAt(a.length - 1 - end) === b.charCodeAt(b.length - 1 - end)) end++;
	return [
		a.slice(start, a.length - end),
		b.slice(start, b.length - end),
		start
	];
}
function isInsideWord(name, start, length) {
	return /[a-z]/i.test(name[start - 1] ?? "") && /[a-z]/.test(name[start + length] ?? "");
}
function isDoubling(written, name, start) {
	const longer = written.length > name.length ? written : name;
	return written.length !== name.length && longer[start] === longer[start - 1];
}
function similarNames(written, names) {
	const lower = written.toLowerCase();
	const found = [];
	for (const name of names) {
		if (Math.abs(name.length - written.length) > 2 || name === written) continue;
		const [mine, theirs, start] = differingParts(lower, name.toLowerCase());
		const swapped = mine.length === 2 && theirs === `${mine[1]}${mine[0]}`;
		const edits = swapped ? 1 : (0, import_fastest_levenshtein.distance)(mine, theirs);
		const stem = name.replace(/\.\w+$/, "").length;
		if (edits > (stem >= SHORTEST_FOR_TWO_EDITS ? 2 : name.length >= SHORTEST_FOR_ONE_EDIT ? 1 : 0)) continue;
		found.push({
			name,
			edits,
			isSlip: edits === 0 || edits === 1 && stem >= SHORTEST_SLIP && !/\d/.test(mine + theirs) && (swapped || isInsideWord(name, start, theirs.length) || isDoubling(lower, name, start))
		});
	}
	return found.sort((a, b) => a.edits - b.edits);
}
function nearestName(written, names) {
	const away = (name) => (0, import_fastest_levenshtein.distance)(written.toLowerCase(), name.toLowerCase());
	return [...names].sort((a, b) => away(a) - away(b))[0];
}
var NameTree = class {
	constructor(names) {
		this.root = {
			children: new Map(),
			isName: false
		};
		this.answers = new Map();
		for (const name of names) {
			const grow = (branch, segment) => remember(branch.children, segment, () => ({
				children: new Map(),
				isName: false
			}));
			name.split("/").reduce(grow, this.root).isName = true;
		}
	}
	similarTo(written) {
		return remember(this.answers, written, () => {
			const segments = written.split("/");
			const found = [];
			let branch = this.root;
			for (const [at, segment] of segments.entries()) {
				if (!branch) break;
				const rest = segments.slice(at + 1);
				for (const likeness of similarKeys(segment, branch.children)) if ([likeness.name, ...rest].reduce((inner, key) => inner?.children.get(key), branch)?.isName) found.push({
					...likeness,
					name: [
						...segments.slice(0, at),
						likeness.name,
						...rest
					].join("/")
				});
				branch = branch.children.get(segment);
			}
			return found;
		});
	}
};
const MOST_KEYS_SCANNED = 1e3;
const keyIndexes = new WeakMap();
function similarKeys(written, map) {
	if (map.size <= MOST_KEYS_SCANNED) return similarNames(written, map.keys());
	return similarNames(written, remember(keyIndexes, map, () => new NameIndex(map.keys(), (key) => key)).like(written).flat());
}
// build/js/cli/flags.js
const EXIT = {
	ok: 0,
	findings: 1,
	usage: 2,
	bug: 3
};
function mapOf(pairs) {
	return Object.fromEntries(pairs.map((pair) => {
		const [, prefix, path] = /^(.+)=(.+)$/s.exec(pair) ?? [];
		if (prefix && path) return [prefix, path];
		throw usageError(`--map ${pair} is not PREFIX=PATH.`, "Write it as in --map https://example.com/schemas/=schemas/");
	}));
}
function rulesOf(pairs) {
	const rules = {};
	for (const pair of pairs) {
		const [name = "", level] = pair.split("=");
		const code = FINDING_CODES.find((known) => known === name);
		if (!code) throw usageError(`Unknown finding "${name}" in --rule.`, `Did you mean "${nearestName(name, FINDING_CODES)}"?`);
		if (level !== "error" && level !== "warn" && level !== "off") throw usageError(`--rule ${pair} has no level.`, `Write ${code}=error, ${code}=warn or ${code}=off.`);
		rules[code] = level;
	}
	return rules;
}
function openOptions(flags, { cwd }, subjects = []) {
	const given = {
		rules: {
			...flags.allowRecursion && { "recursive-ref": "off" },
			...rulesOf(flags.rule ?? [])
		},
		...flags.map && { map: mapOf(flags.map) },
		...flags.followExamples && { followExamples: true },
		...flags.resolve && { resolve: flags.resolve },
		...flags.searchPath && { searchPath: flags.searchPath },
		...flags.dialect !== void 0 && { dialect: flags.dialect }
	};
	return {
		cwd,
		config: flags.config,
		given,
		subjects
	};
}
// build/js/base/limits.js
const MIB = 1048576;
const DEFAULT_LIMITS = {
	fileSize: 128 * MIB,
	nesting: 256,
	aliasGrowth: 1e6,
	inlinedSize: 128 * MIB,
	findingsShown: 500
};
const HIGHEST_NESTING = 1e3;
// build/js/document/pointer.js
function escapeToken(token) {
	return /[~/]/.test(token) ? token.replaceAll("~", "~0").replaceAll("/", "~1") : token;
}
function formatPointer(tokens) {
	return tokens.map((token) => `/${escapeToken(token)}`).join("");
}
function parsePointer(pointer) {
	const tokens = pointer.split("/").slice(1);
	return pointer.includes("~") ? tokens.map((token) => token.replaceAll("~1", "/").replaceAll("~0", "~")) : tokens;
}
const UNSAFE_IN_FRAGMENT = /[^\w\-.~!$&'()*+,;=:@/?]/gu;
function pointerFragment(tokens) {
	return `#${formatPointer(tokens).replace(UNSAFE_IN_FRAGMENT, percentEncode)}`;
}
function percentEncode(character) {
	const bytes = new TextEncoder().encode(character);
	return Array.from(bytes, (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join("");
}
function percentDecode(text) {
	if (!text.includes("%")) return text;
	try {
		return decodeURIComponent(text);
	} catch {
		return;
	}
}
// build/js/document/uri.js
const PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?]*))?([^?]*)(.*)$/is;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const NOT_CANONICAL = /%[\da-f]{2}|[^\w\-.~!$&'()*+,;=:@/?[\]]/giu;
const CANONICAL_WEB_URI = /^https?:\/\/[a-z\d.-]+(?:\/[\w~-][\w.~-]*)+$/;
const PLAIN_PATH = /^(?:\.\/|(?:\.\.\/)*)[\w~-][\w.~-]*(?:\/[\w~-][\w.~-]*)*$/;
const PLAIN_BASE = /^[a-z]+:\/\/[^/?]*\/[^?]*$/;
const UNRESERVED = /[\w\-.~]/;
const DEFAULT_PORTS = new Map([["http", ":80"], ["https", ":443"]]);
const URI_START = /^[a-z][a-z\d+.-]+:/i;
function hasScheme(reference) {
	return SCHEME.test(reference);
}
function isFileUri(uri) {
	return uri.startsWith("file:");
}
function splitFragment(reference) {
	const hash = reference.indexOf("#");
	return hash < 0 ? [reference, ""] : [reference.slice(0, hash), reference.slice(hash + 1)];
}
function canonicalEscapes(text) {
	return text.replace(NOT_CANONICAL, (match) => {
		if (match.length < 3) return percentEncode(match);
		const character = String.fromCharCode(parseInt(match.slice(1), 16));
		return UNRESERVED.test(character) ? character : match.toUpperCase();
	});
}
function split(address) {
	const match = PARTS.exec(address) ?? [];
	return {
		scheme: match[1]?.toLowerCase(),
		authority: match[2],
		path: match[3] ?? "",
		query: match[4] ?? ""
	};
}
function removeDotSegments(path) {
	if (!path.startsWith(".") && !path.includes("/.")) return path;
	const kept = [];
	const rooted = path.startsWith("/");
	const segments = (rooted ? path.slice(1) : path).split("/");
	for (const segment of segments) if (segment === "..") kept.pop();
	else if (segment !== ".") kept.push(segment);
	if (segments.at(-1) === "." || segments.at(-1) === "..") kept.push("");
	return (rooted ? "/" : "") + kept.join("/");
}
function canonicalAuthority(scheme, authority) {
	const at = authority.lastIndexOf("@") + 1;
	const host = canonicalEscapes(authority.slice(at).toLowerCase()).replace(/:$/, "");
	const port = DEFAULT_PORTS.get(scheme ?? "");
	return authority.slice(0, at) + (port && host.endsWith(port) ? host.slice(0, -port.length) : host);
}
function join({ scheme, authority, path, query }) {
	let clean = removeDotSegments(path);
	if (scheme === "urn") clean = clean.replace(/^[^:]*:/, (namespace) => namespace.toLowerCase());
	const host = authority === void 0 ? "" : `//${canonicalAuthority(scheme, authority)}`;
	return `${scheme === void 0 ? "" : `${scheme}:`}${host}${host && !clean ? "/" : clean}${query}`;
}
function normalizeUri(uri) {
	return join(split(canonicalEscapes(splitFragment(uri)[0])));
}
function folderOfUri(base) {
	return PLAIN_BASE.test(base) ? base.slice(0, base.lastIndexOf("/")) : void 0;
}
function climb(path, base) {
	const top = base.indexOf("/", base.indexOf("//") + 2);
	let end = base.lastIndexOf("/");
	let start = path.startsWith("./") ? 2 : 0;
	for (; path.startsWith("../", start); start += 3) {
		if (end <= top) return void 0;
		end = base.lastIndexOf("/", end - 1);
	}
	return base.slice(0, end + 1) + path.slice(start);
}
function resolveUri(address, base) {
	if (CANONICAL_WEB_URI.test(address)) return address;
	const plain = PLAIN_PATH.test(address) && PLAIN_BASE.test(base) ? climb(address, base) : void 0;
	if (plain !== void 0) return plain;
	const reference = split(canonicalEscapes(address));
	if (reference.scheme !== void 0) return join(reference);
	const from = split(base);
	if (reference.authority !== void 0) return join({
		...reference,
		scheme: from.scheme
	});
	if (reference.path === "") return join({
		...from,
		query: reference.query || from.query
	});
	const folder = reference.path.startsWith("/") ? "" : from.path.slice(0, from.path.lastIndexOf("/") + 1);
	return join({
		...from,
		path: folder + reference.path,
		query: reference.query
	});
}
// node_modules/picocolors/picocolors.js
var require_picocolors = __commonJSMin(((exports, module) => {
	let p = process || {};
	let argv = p.argv || [];
	let env = p.env || {};
	let isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
	let formatter = (open, close, replace = open) => (input) => {
		let string = "" + input, index = string.indexOf(close, open.length);
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
	};
	let replaceClose = (string, close, replace, index) => {
		let result = "", cursor = 0;
		do {
			result += string.substring(cursor, index) + replace;
			cursor = index + close.length;
			index = string.indexOf(close, cursor);
		} while (~index);
		return result + string.substring(cursor);
	};
	let createColors = (enabled = isColorSupported) => {
		let f = enabled ? formatter : () => String;
		return {
			isColorSupported: enabled,
			reset: f("\x1B[0m", "\x1B[0m"),
			bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
			dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
			italic: f("\x1B[3m", "\x1B[23m"),
			underline: f("\x1B[4m", "\x1B[24m"),
			inverse: f("\x1B[7m", "\x1B[27m"),
			hidden: f("\x1B[8m", "\x1B[28m"),
			strikethrough: f("\x1B[9m", "\x1B[29m"),
			black: f("\x1B[30m", "\x1B[39m"),
			red: f("\x1B[31m", "\x1B[39m"),
			green: f("\x1B[32m", "\x1B[39m"),
			yellow: f("\x1B[33m", "\x1B[39m"),
			blue: f("\x1B[34m", "\x1B[39m"),
			magenta: f("\x1B[35m", "\x1B[39m"),
			cyan: f("\x1B[36m", "\x1B[39m"),
			white: f("\x1B[37m", "\x1B[39m"),
			gray: f("\x1B[90m", "\x1B[39m"),
			bgBlack: f("\x1B[40m", "\x1B[49m"),
			bgRed: f("\x1B[41m", "\x1B[49m"),
			bgGreen: f("\x1B[42m", "\x1B[49m"),
			bgYellow: f("\x1B[43m", "\x1B[49m"),
			bgBlue: f("\x1B[44m", "\x1B[49m"),
			bgMagenta: f("\x1B[45m", "\x1B[49m"),
			bgCyan: f("\x1B[46m", "\x1B[49m"),
			bgWhite: f("\x1B[47m", "\x1B[49m"),
			blackBright: f("\x1B[90m", "\x1B[39m"),
			redBright: f("\x1B[91m", "\x1B[39m"),
			greenBright: f("\x1B[92m", "\x1B[39m"),
			yellowBright: f("\x1B[93m", "\x1B[39m"),
			blueBright: f("\x1B[94m", "\x1B[39m"),
			magentaBright: f("\x1B[95m", "\x1B[39m"),
			cyanBright: f("\x1B[96m", "\x1B[39m"),
			whiteBright: f("\x1B[97m", "\x1B[39m"),
			bgBlackBright: f("\x1B[100m", "\x1B[49m"),
			bgRedBright: f("\x1B[101m", "\x1B[49m"),
			bgGreenBright: f("\x1B[102m", "\x1B[49m"),
			bgYellowBright: f("\x1B[103m", "\x1B[49m"),
			bgBlueBright: f("\x1B[104m", "\x1B[49m"),
			bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
			bgCyanBright: f("\x1B[106m", "\x1B[49m"),
			bgWhiteBright: f("\x1B[107m", "\x1B[49m")
		};
	};
	module.exports = createColors();
	module.exports.createColors = createColors;
}));
// build/js/document/encoding.js
var import_picocolors = __toESM(require_picocolors(), 1);
const MARK = "\uFEFF";
function encodingOf([first, second, third, fourth]) {
	if (first === 255 && second === 254 || first && second === 0 && third && fourth === 0) return "utf-16le";
	if (first === 254 && second === 255 || first === 0 && second && third === 0 && fourth) return "utf-16be";
	return "utf-8";
}
function isUtf32([first, second, third, fourth]) {
	return first === 255 && second === 254 && third === 0 && fourth === 0 || first === 0 && second === 0 && third === 254 && fourth === 255;
}
function withoutMark(text, encoding) {
	const byteOrderMark = text.startsWith(MARK);
	const decoded = {
		text: byteOrderMark ? text.slice(1) : text,
		encoding,
		byteOrderMark
	};
	if (text.includes("\0")) decoded.fault = "binary";
	return decoded;
}
function decode(content) {
	if (typeof content === "string") return withoutMark(content, "utf-8");
	if (isUtf32(content)) return {
		text: new TextDecoder().decode(content.subarray(4).filter((byte) => byte !== 0)),
		encoding: "utf-8",
		byteOrderMark: true,
		fault: "utf-32"
	};
	const encoding = encodingOf(content);
	try {
		return withoutMark(new TextDecoder(encoding, {
			fatal: true,
			ignoreBOM: true
		}).decode(content), encoding);
	} catch {
		return {
			fault: "undecodable",
			...withoutMark(new TextDecoder(encoding, { ignoreBOM: true }).decode(content), encoding)
		};
	}
}
function textWithLf(content) {
	return decode(content).text.replaceAll("\r\n", "\n");
}
function encode({ text, encoding, byteOrderMark }) {
	const whole = byteOrderMark ? MARK + text : text;
	if (encoding === "utf-8") return new TextEncoder().encode(whole);
	const view = new DataView(new ArrayBuffer(whole.length * 2));
	for (let at = 0; at < whole.length; at++) view.setUint16(at * 2, whole.charCodeAt(at), encoding === "utf-16le");
	return new Uint8Array(view.buffer);
}
function unicodeEscape(character) {
	return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
function bytesWithLf(bytes) {
	return encodingOf(bytes) === "utf-8" && bytes[0] !== 239 && !bytes.includes(13) ? bytes : new TextEncoder().encode(textWithLf(bytes));
}
// build/js/report/printable.js
const UNPRINTABLE = /[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
function printable(text) {
	return text.replace(UNPRINTABLE, unicodeEscape).replaceAll("##[", "##\\[");
}
// build/js/report/remedies.js
const FEWEST_SHARING = 4;
const SAMPLES_SHOWN = 3;
function bySharedCause(diagnostics) {
	const groups = [...groupBy(diagnostics, ({ remedy }) => remedy)].flatMap(([line, group]) => line !== void 0 && group.length >= FEWEST_SHARING ? [{
		line,
		group
	}] : []);
	const ranks = new Map(groups.flatMap(({ group }) => group.map((diagnostic, rank) => [diagnostic, rank])));
	return {
		causes: groups.map(({ line, group }) => ({
			count: group.length,
			line,
			reason: group[0]?.hint?.replace(/ Put this line in .*/s, "") ?? ""
		})).sort((a, b) => b.count - a.count),
		listed: diagnostics.flatMap((diagnostic) => {
			const rank = ranks.get(diagnostic);
			const { hint: _, suggestion: __, ...brief } = diagnostic;
			return rank === void 0 ? [diagnostic] : rank < SAMPLES_SHOWN ? [brief] : [];
		})
	};
}
function describeSharedCause({ count, reason }) {
	return `${grouped(count)} findings share one cause, and ${SAMPLES_SHOWN} of them are listed. ${reason}`;
}
// build/js/report/summary.js
function problemCounts({ summary: { errors, warnings } }) {
	return [errors > 0 && plural(errors, "error"), warnings > 0 && plural(warnings, "warning")].filter(Boolean).join(" and ");
}
function coverage({ summary: { files, refs, unread } }) {
	return `${plural(refs, "reference")} in ${plural(files, "file")}${unread ? `; ${plural(unread, "file")} could not be read` : ""}`;
}
function describeCause({ file, change, to }, show) {
	return `${show(file)} was ${change === "modified" ? "changed" : change}${to === void 0 ? "" : ` to ${show(to)}`}`;
}
function onlyOldErrorsNote({ diagnostics }) {
	const errors = diagnostics.filter(({ severity }) => severity === "error");
	return errors.length > 0 && errors.every(({ isNew }) => isNew === false) ? "Every error was there before this change. To let such a change pass, put this line in .schema-ref.yaml: onlyNew: true" : void 0;
}
// build/js/report/pretty.js
const wide = once(() => new RegExp(String.raw`[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\uff01-\uff60]`, "gu"));
function shown(source) {
	return printable(source.replaceAll("	", "  "));
}
function widthOf(text) {
	if (/^[ -~]*$/.test(text)) return text.length;
	return [...text.replace(/\p{Mark}/gu, "").replace(wide(), "  ")].length;
}
function frame({ text, start, end }, line, paint, { dim }) {
	const before = shown(text.slice(0, start).trimStart());
	const marked = shown(text.slice(start, end));
	const number = String(line);
	return [`${dim(`${number} \u2502`)} ${before}${paint(marked)}${shown(text.slice(end).trimEnd())}`, `${dim(`${" ".repeat(number.length)} \u2502`)} ${" ".repeat(widthOf(before))}${paint("^".repeat(Math.max(widthOf(marked), 1)))}`];
}
function entry(diagnostic, colors, { showPath }) {
	const { code, severity, message, file, line, column, excerpt, suggestion, fixable, hint, tried = [], related = [], cause } = diagnostic;
	const paint = severity === "error" ? colors.red : colors.yellow;
	const path = (each) => printable(showPath(each));
	const note = (label, text) => `${colors.dim(`${label}:`)} ${text}`;
	const places = code === "unresolved-pointer" ? [] : related;
	const body = [
		printable(message),
		...excerpt ? frame(excerpt, line, paint, colors) : [],
		...cause ? [note("cause", describeCause(cause, path))] : [],
		...places.map((each) => note("see", `${path(each.file)}:${each.line}:${each.column} ${printable(each.message)}`)),
		...tried.map((attempt) => note("tried", printable(attempt))),
		...suggestion === void 0 ? [] : [note("did you mean", colors.green(printable(suggestion)))],
		...hint && !fixable ? [note("next", printable(hint))] : []
	];
	return [`  ${path(file)}:${line}:${column}  ${paint(severity)}  ${colors.dim(code)}${diagnostic.isNew === false ? colors.dim("  (old)") : ""}`, ...body.map((text) => `    ${text}`)].join("\n");
}
function prettyDiagnostics(diagnostics, options) {
	const colors = import_picocolors.default.createColors(options.color);
	const errorsFirst = [...diagnostics].sort((a, b) => Number(a.severity !== "error") - Number(b.severity !== "error"));
	const chosen = new Set(errorsFirst.slice(0, options.limit));
	const blocks = Array.from(groupBy(diagnostics.filter((each) => chosen.has(each)), ({ file, isNew }) => `${isNew === false} ${file}`), ([, group]) => {
		const file = group[0]?.file ?? "";
		const entries = group.map((each) => `${entry(each, colors, options)}\n\n`);
		return `${colors.bold(printable(options.showPath(file)))}\n${entries.join("")}`;
	});
	const hidden = diagnostics.length - chosen.size;
	const more = `limit-exceeded: ${plural(hidden, "more finding")} not shown. Use --format json, or raise limits.findingsShown.\n\n`;
	return blocks.join("") + (hidden > 0 ? more : "");
}
function prettyReport(report, options) {
	const { red, yellow, green } = import_picocolors.default.createColors(options.color);
	const { diagnostics, summary } = report;
	if (summary.files === 0 && diagnostics.length === 0) return `${yellow("No file here mentions a reference or an id, so there was nothing to check.")}\n`;
	const verdict = diagnostics.length === 0 ? summary.unread ? yellow("! No problems in what was read") : green("\u2713 No problems") : summary.errors > 0 ? red(`\u2717 ${problemCounts(report)}`) : yellow(`! ${problemCounts(report)}`);
	const fixable = diagnostics.filter((each) => each.fixable).length;
	const offer = fixable > 0 ? ` "schema-ref check --fix" mends ${fixable}.` : "";
	const { causes, listed } = bySharedCause(diagnostics);
	const remedies = causes.map((cause) => `\n${printable(describeSharedCause(cause))}\nPut this line in .schema-ref.yaml, or run "schema-ref init":\n  ${green(printable(cause.line))}\n`);
	const onlyOld = onlyOldErrorsNote(report);
	return `${prettyDiagnostics(listed, options)}${verdict} (${coverage(report)}).${offer}\n${onlyOld ? `${onlyOld}\n` : ""}${remedies.join("")}`;
}
// build/js/sources/native-paths.js
function fromNative(root, native, system = node_path.default) {
	const relative = system.relative(root, system.resolve(root, native));
	return (system.isAbsolute(relative) ? `..${system.sep}${relative}` : relative).split(system.sep).join("/");
}
function toNative(root, relative, system = node_path.default) {
	return system.join(root, relative);
}
function folderUri(root, system = node_path.default) {
	const uri = normalizeUri((0, node_url.pathToFileURL)(root, { windows: system.sep === "\\" }).href);
	return uri === "file:///" ? uri : uri.replace(/\/*$/, "/");
}
// build/js/cli/show.js
function pathShower({ root, cwd }) {
	return (path) => root === cwd || URI_START.test(path) ? path : fromNative(cwd, toNative(root, path));
}
function prettyOptions(viewpoint, { color }, limit = DEFAULT_LIMITS.findingsShown) {
	return {
		color,
		showPath: pathShower(viewpoint),
		limit
	};
}
function say({ write }, line) {
	write(`${printable(line)}\n`);
}
function showDiagnostics(diagnostics, viewpoint, { err }) {
	err.write(prettyDiagnostics(diagnostics, prettyOptions(viewpoint, err)));
}
function showUnstagedSettings(staged, { err }) {
	for (const path of staged.unstagedSettings().map(pathShower(staged.projectRoot))) say(err, `note: ${path} has changes that do not count until they are staged.`);
}
function showError(error, { err }) {
	const isUsage = error.code === "usage" || error.code === "config" || error.code === "environment";
	say(err, isUsage ? `error: ${error.message}` : `error ${error.code}: ${error.message}`);
	for (const attempt of error.tried) say(err, `  tried: ${attempt}`);
	if (error.hint) say(err, `  ${error.hint}`);
	return isUsage ? EXIT.usage : EXIT.findings;
}
async function showingRefusal(viewpoint, terminal, consequence, work) {
	try {
		return await work();
	} catch (error) {
		if (!(error instanceof SchemaRefError) || error.diagnostics.length === 0) throw error;
		showDiagnostics(error.diagnostics, viewpoint, terminal);
		say(terminal.err, `\u2717 ${consequence}`);
		return EXIT.findings;
	}
}
// build/js/cli/main.js
async function main(args, terminal) {
	try {
		const bare = args.length === 1 ? args[0] : void 0;
		if (bare === "pre-commit") return await (await Promise.resolve().then(() => require("./chunks/pre-commit.js"))).preCommit([], { cache: true }, terminal);
		if (bare === "check") {
			const { check } = await Promise.resolve().then(() => require("./chunks/check.js"));
			terminal.beforeWork?.("long");
			return await check([], {
				cache: true,
				format: "pretty"
			}, terminal);
		}
		const [command, entry = "-", flag, output = "-"] = args;
		if (command === "bundle" && args.length === 4 && flag === "-o" && !entry.startsWith("-")) {
			const { bundle } = await Promise.resolve().then(() => require("./chunks/artifact2.js"));
			terminal.beforeWork?.("long");
			return await bundle([entry], { output }, terminal);
		}
		const { runProgram } = await Promise.resolve().then(() => require("./chunks/program.js"));
		terminal.beforeWork?.("long");
		return await runProgram(args, terminal);
	} catch (error) {
		if (error instanceof SchemaRefError) return showError(error, terminal);
		if (error instanceof Error && "syscall" in error && systemCode(error)) return showError(new SchemaRefError("environment", error.message, { hint: "Check the path and its permissions." }), terminal);
		say(terminal.err, "This is a bug in schema-ref. Please report it with the lines below.");
		for (const line of String(error instanceof Error ? error.stack : error).split("\n")) say(terminal.err, line);
		return EXIT.bug;
	}
}
// build/js/cli/terminal.js
function failedToWrite(name, error) {
	if (systemCode(error) === "EPIPE") return;
	if (name === "stdout") process.stderr.write(`error: Could not write to standard output (${systemCode(error)}).\n`);
	process.exit(2);
}
function channel(name) {
	const { NO_COLOR, TERM } = process.env;
	const stream = once(() => process[name].on("error", (error) => failedToWrite(name, error)));
	return {
		write: (text) => void (text && stream().write(text)),
		color: (0, node_tty.isatty)(name === "stdout" ? 1 : 2) && !NO_COLOR && TERM !== "dumb"
	};
}
function processTerminal() {
	return {
		cwd: process.cwd(),
		out: channel("stdout"),
		err: channel("stderr"),
		isInteractive: (0, node_tty.isatty)(2) && !process.env["CI"] && process.env["TERM"] !== "dumb",
		readInput: () => (0, node_fs.readFileSync)(0)
	};
}
const QUIET_START_MS = 700;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1B[K";
async function withProgress({ isInteractive, err }, label, work) {
	let due = Date.now() + QUIET_START_MS;
	let isShown = false;
	const draw = (done, total) => {
		if (Date.now() < due) return;
		[due, isShown] = [Date.now() + REDRAW_MS, true];
		err.write(`${CLEAR_LINE}${label} ${grouped(done)} of ${grouped(total)}`);
	};
	try {
		return await work(isInteractive ? draw : void 0);
	} finally {
		if (isShown) err.write(CLEAR_LINE);
	}
}
// build/js/cli/v8-flags.js
const LARGE_HEAP = 268435456;
function set(flag) {
	process.getBuiltinModule("node:v8").setFlagsFromString(flag);
}
function tuneForShortRun(length) {
	set("--no-turbo-inlining");
	set("--semi-space-growth-factor=1");
	set("--no-parallel-scavenge");
	if (!process.versions.v8.startsWith("11.")) return;
	set("--interrupt-budget=120000");
	set("--ticks-before-optimization=1");
	set("--bytecode-size-allowance-per-tick=40");
	set("--no-turbo-loop-peeling");
	set("--no-turbo-inline-array-builtins");
	set("--no-regexp-tier-up");
	if (length === "brief") set("--interrupt-budget-factor-for-feedback-allocation=30");
}
function tuneForSizeOf(heap) {
	if (heap.used > LARGE_HEAP) set("--heap-growing-percent=20");
	return heap;
}
// build/js/cli/index.js
watchHeap(() => tuneForSizeOf(nodeHeap()));
const terminal = {
	...processTerminal(),
	beforeWork: tuneForShortRun
};
process.once("beforeExit", () => process.exit());
main(process.argv.slice(2), terminal).then((exitCode) => process.exitCode = exitCode);
exports.$ = compareText;
exports.A = resolveUri;
exports.B = EXIT;
exports.C = textWithLf;
exports.Ct = errorFromDiagnostics;
exports.D = hasScheme;
exports.Dt = __commonJSMin;
exports.E = folderOfUri;
exports.Et = usageError;
exports.F = percentDecode;
exports.G = similarNames;
exports.H = NameTree;
exports.I = percentEncode;
exports.J = likeness;
exports.K = NameIndex;
exports.L = pointerFragment;
exports.M = escapeToken;
exports.N = formatPointer;
exports.O = isFileUri;
exports.Ot = __exportAll;
exports.P = parsePointer;
exports.Q = append;
exports.R = DEFAULT_LIMITS;
exports.S = encode;
exports.St = environmentError;
exports.T = URI_START;
exports.Tt = systemCode;
exports.U = nearestName;
exports.V = openOptions;
exports.W = similarKeys;
exports.X = NO_ENTRIES;
exports.Y = pathLikeness;
exports.Z = NO_ITEMS;
exports._ = bySharedCause;
exports._t = listSome;
exports.a = showDiagnostics;
exports.at = writable;
exports.b = bytesWithLf;
exports.bt = shorten;
exports.c = showingRefusal;
exports.ct = nodeHeap;
exports.d = toNative;
exports.dt = estimatedBytes;
exports.et = countUpTo;
exports.f = prettyReport;
exports.ft = largerHeapHint;
exports.g = problemCounts;
exports.gt = grouped;
exports.h = onlyOldErrorsNote;
exports.ht = requireRoomFor;
exports.i = say;
exports.it = withItem;
exports.j = splitFragment;
exports.k = normalizeUri;
exports.kt = __toESM;
exports.l = folderUri;
exports.lt = FULLEST;
exports.m = describeCause;
exports.mt = noteGrowth;
exports.n = pathShower;
exports.nt = once;
exports.o = showError;
exports.ot = FINDING_CODES;
exports.p = coverage;
exports.pt = mebibytes;
exports.q = exchangesWord;
exports.r = prettyOptions;
exports.rt = remember;
exports.s = showUnstagedSettings;
exports.st = keyOfDiagnostic;
exports.t = withProgress;
exports.tt = groupBy;
exports.u = fromNative;
exports.ut = SMALLEST_ESTIMATED;
exports.v = describeSharedCause;
exports.vt = plural;
exports.w = unicodeEscape;
exports.wt = messageOf;
exports.x = decode;
exports.xt = SchemaRefError;
exports.y = printable;
exports.yt = quote;
exports.z = HIGHEST_NESTING;
