"use strict";
const require_index = require("../index.js");
var require_index_mt = require_index.mt;
var require_index_Et = require_index.Et;
var require_index_et = require_index.et;
var require_index_rt = require_index.rt;
var require_index_ht = require_index.ht;
var require_index_dt = require_index.dt;
var require_index_Z = require_index.Z;
var require_index_nt = require_index.nt;
const require_names = require("./names.js");
var require_names_z = require_names.z;
var require_names_V = require_names.V;
// build/js/document/causes.js
const LINES_BACK = 3;
const FENCE = /^\s*(?:```|~~~)/;
const NEARBY = [{
	pattern: /(?<=^[ \t]*|:["']?|^[ \t]*-)[\u00a0\u2007\u202f]/m,
	message: "There is a no-break space here, which looks like a space but is none.",
	hint: "Replace it with a plain space. It usually comes from a web page or a word processor."
}, {
	pattern: /\{\{[^\r\n]*\}\}|\{%[^\r\n]*%\}/,
	message: "This looks like a template, which is not JSON or YAML until it is rendered.",
	hint: "Quote the placeholder, or list the file under \"exclude\" in the config."
}];
function withCause(problem, text) {
	const { code, offset } = problem;
	if (code !== "parse-error" || !/^(?:Invalid|A key is)/.test(problem.message)) return problem;
	if (FENCE.test(text)) return {
		code,
		message: "The file starts with a Markdown code fence.",
		hint: "Remove the fence at its start and at its end.",
		offset: text.search(/\S/)
	};
	const word = /^-?(?:NaN|Infinity)\b/.exec(text.slice(offset, offset + 10))?.[0];
	if (word) return {
		code,
		message: `Invalid JSON: ${word} is not a JSON number.`,
		hint: "Write null or a string instead.",
		offset
	};
	let start = offset;
	for (let line = 0; line < LINES_BACK && start > 0; line++) start = Math.max(text.lastIndexOf("\n", start - 1), 0);
	const end = text.indexOf("\n", offset);
	const nearby = text.slice(Math.max(start, offset - 1e3), Math.min(end < 0 ? text.length : end, offset + 200));
	for (const { pattern, message, hint } of NEARBY) {
		const at = nearby.search(pattern);
		if (at >= 0) return {
			code,
			message: `${problem.message} ${message}`,
			hint,
			offset: Math.max(start, offset - 1e3) + at
		};
	}
	return problem;
}
// build/js/document/interned.js
const MOST_KEPT = 600;
const known = Object.create(null);
let count = 0;
function interned(key) {
	const copy = known[key];
	if (copy !== void 0 || count === MOST_KEPT) return copy ?? key;
	count++;
	return known[key] = key;
}
// build/js/document/compact-object.js
const MOST_KEYWORDS = 50;
const LONGEST_LIST = 4096;
var CompactObject = class CompactObject {
	constructor(list, start, size) {
		this.list = list;
		this.start = start;
		this.size = size;
	}
	get(key) {
		const { list, start, size } = this;
		for (let at = start, end = start + 2 * size; at < end; at += 2) if (list[at] === key) return list[at + 1];
	}
	has(key) {
		const { list, start, size } = this;
		for (let at = start, end = start + 2 * size; at < end; at += 2) if (list[at] === key) return true;
		return false;
	}
	forEach(visit) {
		const { list, start, size } = this;
		for (let at = start, end = start + 2 * size; at < end; at += 2) visit(list[at + 1], list[at]);
	}
	isParsed() {
		return this.start > 0;
	}
	copy() {
		const { list, start, size } = this;
		return new CompactObject(list.slice(start, start + 2 * size), 0, size);
	}
	set(key, value) {
		const at = this.placeToChange(key);
		if (at === this.list.length) this.size = this.list.push(key, value) / 2;
		else this.list[at + 1] = value;
		return this;
	}
	delete(key) {
		const wasThere = this.list.splice(this.placeToChange(key), 2).length > 0;
		if (wasThere) this.size--;
		return wasThere;
	}
	clear() {
		for (const key of this.each((_, each) => each)) this.delete(key);
	}
	placeToChange(key) {
		const { list } = this;
		if (this.isParsed()) throw new TypeError("A parsed object cannot be changed.");
		let at = 0;
		while (at < list.length && list[at] !== key) at += 2;
		return at;
	}
	keys() {
		return this.each((_, key) => key);
	}
	values() {
		return this.each((value) => value);
	}
	entries() {
		return this.each((value, key) => [key, value]);
	}
	[Symbol.iterator]() {
		return this.entries();
	}
	each(pick) {
		const items = [];
		this.forEach((value, key) => items.push(pick(value, key)));
		return items.values();
	}
};
Object.setPrototypeOf(CompactObject.prototype, Map.prototype);
Object.defineProperty(CompactObject.prototype, "size", { writable: true });
function isAsParsed(value) {
	return value instanceof CompactObject && value.isParsed();
}
function copyOf(object) {
	if (object instanceof CompactObject) return object.copy();
	const copy = new Map();
	object.forEach((value, key) => copy.set(key, value));
	return copy;
}
var ObjectMaker = class {
	constructor() {
		this.stack = [];
		this.height = 0;
		this.list = [null];
	}
	open() {
		this.stack[this.height] = null;
		return this.height++;
	}
	add(handle, name, given) {
		const { stack, height } = this;
		let map = stack[handle];
		require_index_mt();
		const key = map !== null && map.size > MOST_KEYWORDS ? name : interned(name);
		const value = key === "type" && typeof given === "string" ? interned(given) : given;
		if (map === null) {
			let at = handle + 1;
			while (at < height && stack[at] !== key) at += 2;
			if (at === height && height - handle < 32) {
				stack[height] = key;
				stack[height + 1] = value;
				this.height += 2;
				return true;
			}
			stack[handle] = map = new Map();
			for (at = handle + 1; at < height; at += 2) map.set(stack[at], stack[at + 1]);
		}
		return map.size < map.set(key, value).size;
	}
	close(handle) {
		const { stack, height } = this;
		this.height = handle;
		if (stack[handle] !== null) return stack[handle];
		const list = this.list = this.list.length > LONGEST_LIST ? [null] : this.list;
		const object = new CompactObject(list, list.length, height - handle - 1 >> 1);
		for (let at = handle + 1; at < height; at++) list.push(stack[at]);
		return object;
	}
};
// build/js/document/syntax.js
var SyntaxFailure = class extends Error {
	constructor(problem) {
		super(problem.message);
		this.problem = problem;
	}
};
function syntaxError(message, hint, offset) {
	return new SyntaxFailure({
		code: "parse-error",
		message,
		hint,
		offset
	});
}
function limitError(message, limit, offset) {
	const hint = `Raise limits.${limit} in the config, or exclude the file.`;
	return new SyntaxFailure({
		code: "limit-exceeded",
		message,
		hint,
		offset
	});
}
function tooDeep(nesting, offset) {
	return limitError(`Values are nested more than ${nesting} levels deep.`, "nesting", offset);
}
function repeatedKey(tokens, offset) {
	return {
		code: "parse-error",
		message: `The key "${tokens.at(-1)}" is repeated in this object.`,
		hint: "Keep one of the two. Most parsers silently drop the first.",
		offset,
		repeated: tokens
	};
}
function recordSpan(spans, container, key, span) {
	const known = spans.get(container);
	if (known) known.set(key, span);
	else spans.set(container, new Map([[key, span]]));
}
// build/js/document/value.js
var ExactNumber = class {
	constructor(text) {
		this.text = text;
	}
	toString() {
		return this.text;
	}
	toJSON() {
		throw new TypeError(`JSON.stringify cannot write ${this.text} exactly. Use bundleText or inlineText.`);
	}
};
function isObject(value) {
	return value instanceof Map;
}
function isContainer(value) {
	return value instanceof Map || Array.isArray(value);
}
function objectOf(...entries) {
	return new Map(entries);
}
function numberFrom(text) {
	const value = Number(text);
	return String(value) === text ? value : new ExactNumber(text);
}
const ARRAY_INDEX = /^(?:0|[1-9]\d*)$/;
function member(value, key) {
	if (value instanceof Map) return value.get(key);
	return Array.isArray(value) && ARRAY_INDEX.test(key) ? value[Number(key)] : void 0;
}
function stringMember(value, key) {
	const found = value instanceof Map ? value.get(key) : void 0;
	return typeof found === "string" ? found : void 0;
}
function hasAny(object, keys) {
	for (let at = 0; at < keys.length; at++) if (object.has(keys[at])) return true;
	return false;
}
function valueAt(root, tokens) {
	return tokens.reduce(member, root);
}
function forEachMember(value, visit) {
	if (isObject(value)) value.forEach(visit);
	else if (Array.isArray(value)) value.forEach((item, index) => visit(item, String(index)));
}
function forEachIn(container, visit) {
	if (Array.isArray(container)) Array.prototype.forEach.call(container, visit);
	else container.forEach(visit);
}
function keysOf(value) {
	const keys = [];
	forEachMember(value, (_, key) => keys.push(key));
	return keys;
}
function sizeOf(value) {
	return isObject(value) ? value.size : Array.isArray(value) ? value.length : 0;
}
function mapMembers(value, change) {
	if (Array.isArray(value)) return value.map((item, index) => change(item, String(index)));
	const copy = new Map();
	value.forEach((item, key) => copy.set(key, change(item, key)));
	return copy;
}
function changeMembers(value, change) {
	let result = value;
	forEachIn(value, (item, key) => {
		const changed = change(item);
		if (changed === item) return;
		if (result === value) result = Array.isArray(value) ? value.slice() : copyOf(value);
		if (Array.isArray(result)) result[Number(key)] = changed;
		else result.set(String(key), changed);
	});
	return result;
}
function equal(left, right) {
	if (left === right) return true;
	if (left instanceof ExactNumber) return right instanceof ExactNumber && left.text === right.text;
	if (Array.isArray(left)) return Array.isArray(right) && left.length === right.length && left.every((item, at) => equal(item, right[at]));
	if (!isObject(left) || !isObject(right) || left.size !== right.size) return false;
	for (const [key, item] of left) if (!equal(item, right.get(key))) return false;
	return true;
}
function withMember(root, [key = "", ...rest], value, copies = new Set()) {
	const inner = rest.length === 0 ? value : withMember(member(root, key), rest, value, copies);
	const copy = isContainer(root) && copies.has(root) ? root : Array.isArray(root) ? [...root] : new Map(isObject(root) ? root : []);
	copies.add(copy);
	if (Array.isArray(copy)) copy[Number(key)] = inner ?? null;
	else if (inner === void 0) copy.delete(key);
	else copy.set(key, inner);
	return copy;
}
// build/js/document/parse-json.js
const END = -1;
const PLAIN_RUN = /[^"\\\u0000-\u001f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const REST_OF_LINE$1 = /[^\r\n]*/y;
const LITERALS = new Map([
	true,
	false,
	null
].map((value) => [String(value).charAt(0), {
	word: String(value),
	value
}]));
var JsonParser = class {
	constructor(text, nesting, wants) {
		this.text = text;
		this.nesting = nesting;
		this.wants = wants;
		this.at = 0;
		this.path = [];
		this.problems = [];
		this.objects = new ObjectMaker();
		this.nonstandard = false;
	}
	parse() {
		const root = this.value(this.peek(), 0);
		this.peek();
		if (this.at < this.text.length) throw this.expected("the end of the file");
		return {
			roots: [root],
			problems: this.problems
		};
	}
	peek() {
		const { text } = this;
		let at = this.at;
		while (at < text.length) {
			const code = text.charCodeAt(at);
			if (code === 32 || code === 10 || code === 13 || code === 9) at++;
			else if (code === 47) at = this.afterComment(at);
			else {
				this.at = at;
				return code;
			}
		}
		this.at = at;
		return END;
	}
	afterComment(start) {
		this.at = start;
		const kind = this.text[start + 1];
		if (kind !== "/" && kind !== "*") throw this.expected("a value");
		this.noteNonstandard("Comments are", start);
		if (kind === "/") return this.endOf(REST_OF_LINE$1, start);
		const end = this.text.indexOf("*/", start + 2);
		if (end < 0) throw syntaxError("Invalid JSON: this comment is never closed.", "Add */ or remove it.", start);
		return end + 2;
	}
	endOf(pattern, start) {
		pattern.lastIndex = start;
		return pattern.test(this.text) ? pattern.lastIndex : -1;
	}
	value(code, depth) {
		if (code === 34) return this.wants && depth > 0 ? this.stringIfWanted(depth, this.wants) : this.string();
		if (code !== 123 && code !== 91) return this.scalar();
		if (depth >= this.nesting) throw tooDeep(this.nesting, this.at);
		this.at++;
		return code === 123 ? this.object(depth) : this.array(depth);
	}
	object(depth) {
		const { objects } = this;
		const object = objects.open();
		for (let code = this.peek(); code !== 125; code = this.afterMember(125)) {
			const keyStart = this.at;
			if (code !== 34) throw this.expected("a key in double quotes");
			const key = this.string();
			if (this.peek() !== 58) throw this.expected("\":\"");
			this.at++;
			this.path[depth] = key;
			if (!objects.add(object, key, this.value(this.peek(), depth + 1))) this.problems.push(repeatedKey(this.path.slice(0, depth + 1).map(String), keyStart));
		}
		this.at++;
		return objects.close(object);
	}
	array(depth) {
		const array = [];
		for (let code = this.peek(); code !== 93; code = this.afterMember(93)) {
			this.path[depth] = array.length;
			require_index_mt();
			array.push(this.value(code, depth + 1));
		}
		this.at++;
		return array.slice();
	}
	afterMember(closer) {
		const code = this.peek();
		if (code === closer) return code;
		if (code !== 44) throw this.expected(`"," or "${String.fromCharCode(closer)}"`);
		const comma = this.at++;
		const next = this.peek();
		if (next === closer) this.noteNonstandard("Trailing commas are", comma);
		return next;
	}
	stringIfWanted(depth, wants) {
		const key = this.path[depth - 1];
		const parentKey = depth > 1 ? this.path[depth - 2] : "";
		if (wants(typeof key === "string" ? key : "", typeof parentKey === "string" ? parentKey : "")) return interned(this.string());
		this.passString();
		return "";
	}
	string() {
		const { text, at: start } = this;
		return this.passString() ? JSON.parse(text.slice(start, this.at)) : text.slice(start + 1, this.at - 1);
	}
	passString() {
		let end = this.endOf(PLAIN_RUN, this.at + 1);
		let escaped = false;
		while (this.text.charCodeAt(end) !== 34) {
			const afterEscape = this.endOf(ESCAPE, end);
			if (afterEscape < 0) throw this.badString(end);
			escaped = true;
			end = this.endOf(PLAIN_RUN, afterEscape);
		}
		this.at = end + 1;
		return escaped;
	}
	badString(offset) {
		return this.text[offset] === "\\" ? syntaxError("Invalid JSON: unknown escape in a string.", "Write a backslash as \\\\.", offset) : syntaxError("Invalid JSON: a string is not closed, or holds a raw line break, tab or control character.", "Close the string, or write the character as \\n, \\t or \\uXXXX.", offset);
	}
	scalar() {
		const start = this.at;
		const literal = LITERALS.get(this.text.charAt(start));
		if (literal && this.text.startsWith(literal.word, start)) {
			this.at += literal.word.length;
			return literal.value;
		}
		const end = this.endOf(NUMBER, start);
		if (end < 0) throw this.expected("a value");
		this.at = end;
		return numberFrom(this.text.slice(start, end));
	}
	noteNonstandard(subject, offset) {
		if (this.nonstandard) return;
		this.nonstandard = true;
		this.problems.push({
			code: "nonstandard-json",
			message: `${subject} not part of JSON, and strict parsers refuse this file.`,
			hint: "Remove comments and trailing commas. A schema can hold a note in \"$comment\".",
			offset
		});
	}
	expected(wanted) {
		const code = this.text.codePointAt(this.at);
		const codePoint = `U+${code?.toString(16).toUpperCase().padStart(4, "0")}`;
		const found = code === void 0 ? "the end of the file" : `"${String.fromCodePoint(code)}"${code > 126 || code < 32 ? ` (${codePoint})` : ""}`;
		return syntaxError(`Invalid JSON: expected ${wanted}, found ${found}.`, "Correct the syntax here.", this.at);
	}
};
function parseJson(text, limits, wants) {
	return new JsonParser(text, limits.nesting, wants).parse();
}
// node_modules/js-yaml/dist/js-yaml.mjs
var DEFAULT_SNIPPET_OPTIONS = (() => ({
	maxLength: 79,
	indent: 1,
	linesBefore: 3,
	linesAfter: 2
}))();
function getLine(buffer, lineStart, lineEnd, position, maxLineLength) {
	let head = "";
	let tail = "";
	const maxHalfLength = Math.floor(maxLineLength / 2) - 1;
	if (position - lineStart > maxHalfLength) {
		head = " ... ";
		lineStart = position - maxHalfLength + head.length;
	}
	if (lineEnd - position > maxHalfLength) {
		tail = " ...";
		lineEnd = position + maxHalfLength - tail.length;
	}
	return {
		str: head + buffer.slice(lineStart, lineEnd).replace(/\t/g, "\u2192") + tail,
		pos: position - lineStart + head.length
	};
}
function padStart(string, max) {
	return " ".repeat(Math.max(max - string.length, 0)) + string;
}
function makeSnippet(mark, options) {
	if (!mark.buffer) return null;
	const opts = {
		...DEFAULT_SNIPPET_OPTIONS,
		...options
	};
	const re = /\r?\n|\r|\0/g;
	const lineStarts = [0];
	const lineEnds = [];
	let match;
	let foundLineNo = -1;
	while (match = re.exec(mark.buffer)) {
		lineEnds.push(match.index);
		lineStarts.push(match.index + match[0].length);
		if (mark.position <= match.index && foundLineNo < 0) foundLineNo = lineStarts.length - 2;
	}
	if (foundLineNo < 0) foundLineNo = lineStarts.length - 1;
	let result = "";
	const lineNoLength = Math.min(mark.line + opts.linesAfter, lineEnds.length).toString().length;
	const maxLineLength = opts.maxLength - (opts.indent + lineNoLength + 3);
	for (let i = 1; i <= opts.linesBefore; i++) {
		if (foundLineNo - i < 0) break;
		const line = getLine(mark.buffer, lineStarts[foundLineNo - i], lineEnds[foundLineNo - i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo - i]), maxLineLength);
		result = `${" ".repeat(opts.indent)}${padStart((mark.line - i + 1).toString(), lineNoLength)} | ${line.str}\n${result}`;
	}
	const line = getLine(mark.buffer, lineStarts[foundLineNo], lineEnds[foundLineNo], mark.position, maxLineLength);
	result += `${" ".repeat(opts.indent)}${padStart((mark.line + 1).toString(), lineNoLength)} | ${line.str}\n`;
	result += `${"-".repeat(opts.indent + lineNoLength + 3 + line.pos)}^\n`;
	for (let i = 1; i <= opts.linesAfter; i++) {
		if (foundLineNo + i >= lineEnds.length) break;
		const line = getLine(mark.buffer, lineStarts[foundLineNo + i], lineEnds[foundLineNo + i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo + i]), maxLineLength);
		result += `${" ".repeat(opts.indent)}${padStart((mark.line + i + 1).toString(), lineNoLength)} | ${line.str}\n`;
	}
	return result.replace(/\n$/, "");
}
function formatError(exception, compact) {
	let where = "";
	if (!exception.mark) return exception.reason;
	if (exception.mark.name) where += `in "${exception.mark.name}" `;
	where += `(${exception.mark.line + 1}:${exception.mark.column + 1})`;
	if (!compact && exception.mark.snippet) where += `\n\n${exception.mark.snippet}`;
	return `${exception.reason} ${where}`;
}
var YAMLException = class YAMLException extends Error {
	reason;
	mark;
	constructor(reason, mark) {
		super();
		this.name = "YAMLException";
		this.reason = reason;
		this.mark = mark;
		this.message = formatError(this, false);
		if (Error.captureStackTrace) Error.captureStackTrace(this, this.constructor);
	}
	toString(compact) {
		return `${this.name}: ${formatError(this, compact)}`;
	}
	static throwAt(source, position, message, filename = "") {
		let line = 0;
		let lineStart = 0;
		for (let index = 0; index < position; index++) {
			const ch = source.charCodeAt(index);
			if (ch === 10) {
				line++;
				lineStart = index + 1;
			} else if (ch === 13) {
				line++;
				if (source.charCodeAt(index + 1) === 10) index++;
				lineStart = index + 1;
			}
		}
		const mark = {
			name: filename,
			buffer: source,
			position,
			line,
			column: position - lineStart
		};
		mark.snippet = makeSnippet(mark);
		throw new YAMLException(message, mark);
	}
};
var EVENT_ID = (() => ({
	DOCUMENT: 1,
	SEQUENCE: 2,
	MAPPING: 3,
	SCALAR: 4,
	ALIAS: 5,
	POP: 6
}))();
var SCALAR_STYLE = (() => ({
	PLAIN: 1,
	SINGLE_QUOTED: 2,
	DOUBLE_QUOTED: 3,
	LITERAL_BLOCK: 4,
	FOLDED_BLOCK: 5
}))();
var COLLECTION_STYLE = (() => ({
	BLOCK: 1,
	FLOW: 2
}))();
var CHOMPING_MODE = (() => ({
	CLIP: 1,
	STRIP: 2,
	KEEP: 3
}))();
var NO_RANGE$3 = -1;
function simpleEscapeSequence(c) {
	switch (c) {
		case 48: return "\0";
		case 97: return "\x07";
		case 98: return "\b";
		case 116: return "	";
		case 9: return "	";
		case 110: return "\n";
		case 118: return "\v";
		case 102: return "\f";
		case 114: return "\r";
		case 101: return "\x1B";
		case 32: return " ";
		case 34: return "\"";
		case 47: return "/";
		case 92: return "\\";
		case 78: return "\u0085";
		case 95: return "\u00A0";
		case 76: return "\u2028";
		case 80: return "\u2029";
		default: return "";
	}
}
var simpleEscapeCheck = (() => new Array(256))();
var simpleEscapeMap = (() => new Array(256))();
for (let i = 0; i < 256; i++) {
	simpleEscapeCheck[i] = simpleEscapeSequence(i) ? 1 : 0;
	simpleEscapeMap[i] = simpleEscapeSequence(i);
}
function charFromCodepoint(c) {
	if (c <= 65535) return String.fromCharCode(c);
	return String.fromCharCode((c - 65536 >> 10) + 55296, (c - 65536 & 1023) + 56320);
}
function fromHexCode$1(c) {
	if (c >= 48 && c <= 57) return c - 48;
	return (c | 32) - 87;
}
function escapedHexLen$1(c) {
	if (c === 120) return 2;
	if (c === 117) return 4;
	return 8;
}
function skipFoldedBreaks(input, position, end) {
	let breaks = 0;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 10) {
			breaks++;
			position++;
		} else if (ch === 13) {
			breaks++;
			position++;
			if (input.charCodeAt(position) === 10) position++;
		} else if (ch === 32 || ch === 9) position++;
		else break;
	}
	return {
		position,
		breaks
	};
}
function foldedBreaks(count) {
	if (count === 1) return " ";
	return "\n".repeat(count - 1);
}
function getPlainValue(input, start, end) {
	let result = "";
	let position = start;
	let captureStart = start;
	let captureEnd = start;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 10 || ch === 13) {
			result += input.slice(captureStart, captureEnd);
			const fold = skipFoldedBreaks(input, position, end);
			result += foldedBreaks(fold.breaks);
			position = captureStart = captureEnd = fold.position;
		} else {
			position++;
			if (ch !== 32 && ch !== 9) captureEnd = position;
		}
	}
	return result + input.slice(captureStart, captureEnd);
}
function getSingleQuotedValue(input, start, end) {
	let result = "";
	let position = start;
	let captureStart = start;
	let captureEnd = start;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 39) {
			result += input.slice(captureStart, position) + "'";
			position += 2;
			captureStart = captureEnd = position;
		} else if (ch === 10 || ch === 13) {
			result += input.slice(captureStart, captureEnd);
			const fold = skipFoldedBreaks(input, position, end);
			result += foldedBreaks(fold.breaks);
			position = captureStart = captureEnd = fold.position;
		} else {
			position++;
			if (ch !== 32 && ch !== 9) captureEnd = position;
		}
	}
	return result + input.slice(captureStart, end);
}
function getDoubleQuotedValue(input, start, end) {
	let result = "";
	let position = start;
	let captureStart = start;
	let captureEnd = start;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 92) {
			result += input.slice(captureStart, position);
			position++;
			const escaped = input.charCodeAt(position);
			if (escaped === 10 || escaped === 13) position = skipFoldedBreaks(input, position, end).position;
			else if (escaped < 256 && simpleEscapeCheck[escaped]) {
				result += simpleEscapeMap[escaped];
				position++;
			} else {
				let hexLength = escapedHexLen$1(escaped);
				let hexResult = 0;
				for (; hexLength > 0; hexLength--) {
					position++;
					const digit = fromHexCode$1(input.charCodeAt(position));
					hexResult = (hexResult << 4) + digit;
				}
				result += charFromCodepoint(hexResult);
				position++;
			}
			captureStart = captureEnd = position;
		} else if (ch === 10 || ch === 13) {
			result += input.slice(captureStart, captureEnd);
			const fold = skipFoldedBreaks(input, position, end);
			result += foldedBreaks(fold.breaks);
			position = captureStart = captureEnd = fold.position;
		} else {
			position++;
			if (ch !== 32 && ch !== 9) captureEnd = position;
		}
	}
	return result + input.slice(captureStart, end);
}
function getBlockValue(input, start, end, indent, chomping, folded) {
	const textIndent = indent < 0 ? 0 : indent;
	const region = input.slice(start, end).replace(/\r\n?/g, "\n");
	const lines = region === "" ? [] : (region.endsWith("\n") ? region.slice(0, -1) : region).split("\n");
	let result = "";
	let didReadContent = false;
	let emptyLines = 0;
	let atMoreIndented = false;
	for (const line of lines) {
		let column = 0;
		while (column < textIndent && line.charCodeAt(column) === 32) column++;
		if (indent < 0 || column >= line.length) {
			emptyLines++;
			continue;
		}
		const content = line.slice(textIndent);
		const first = content.charCodeAt(0);
		if (folded) {
			if (first === 32 || first === 9) {
				atMoreIndented = true;
				result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
			} else if (atMoreIndented) {
				atMoreIndented = false;
				result += "\n".repeat(emptyLines + 1);
			} else if (emptyLines === 0) {
				if (didReadContent) result += " ";
			} else result += "\n".repeat(emptyLines);
		} else result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
		result += content;
		didReadContent = true;
		emptyLines = 0;
	}
	if (chomping === CHOMPING_MODE.KEEP) result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
	else if (chomping !== CHOMPING_MODE.STRIP) {
		if (didReadContent) result += "\n";
	}
	return result;
}
function getScalarValue(input, scalar) {
	if (scalar.valueStart === NO_RANGE$3) return "";
	const { valueStart, valueEnd } = scalar;
	if (scalar.fast) return input.slice(valueStart, valueEnd);
	switch (scalar.style) {
		case SCALAR_STYLE.SINGLE_QUOTED: return getSingleQuotedValue(input, valueStart, valueEnd);
		case SCALAR_STYLE.DOUBLE_QUOTED: return getDoubleQuotedValue(input, valueStart, valueEnd);
		case SCALAR_STYLE.LITERAL_BLOCK: return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, false);
		case SCALAR_STYLE.FOLDED_BLOCK: return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, true);
		default: return getPlainValue(input, valueStart, valueEnd);
	}
}
var NO_RANGE$1 = -1;
var HAS_OWN = (() => Object.prototype.hasOwnProperty)();
var CONTEXT_FLOW_IN = 1;
var CONTEXT_FLOW_OUT = 2;
var CONTEXT_BLOCK_IN = 3;
var CONTEXT_BLOCK_OUT = 4;
var PATTERN_NON_PRINTABLE = /[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x84\x86-\x9F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/;
var PATTERN_FLOW_INDICATORS = /[,\[\]{}]/;
var PATTERN_TAG_HANDLE = /^(?:!|!!|![0-9A-Za-z-]+!)$/;
var NS_URI_CHAR = (() => String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$,_.!~*'()\[\]])`)();
var NS_TAG_CHAR = (() => String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$.~*'()_])`)();
var PATTERN_TAG_URI = (() => new RegExp(`^(?:${NS_URI_CHAR})*$`))();
var PATTERN_TAG_SUFFIX = (() => new RegExp(`^(?:${NS_TAG_CHAR})+$`))();
var PATTERN_TAG_PREFIX = (() => new RegExp(`^(?:!(?:${NS_URI_CHAR})*|${NS_TAG_CHAR}(?:${NS_URI_CHAR})*)$`))();
var DEFAULT_PARSER_OPTIONS = (() => ({
	filename: "",
	maxDepth: 100
}))();
function addDocumentEvent(state, explicitStart, explicitEnd) {
	state.events.push({
		type: EVENT_ID.DOCUMENT,
		explicitStart,
		explicitEnd,
		directives: state.directives
	});
}
function addSequenceEvent(state, start, anchorStart, anchorEnd, tagStart, tagEnd, style) {
	state.events.push({
		type: EVENT_ID.SEQUENCE,
		start,
		anchorStart,
		anchorEnd,
		tagStart,
		tagEnd,
		style
	});
}
function addMappingEvent(state, start, anchorStart, anchorEnd, tagStart, tagEnd, style) {
	state.events.push({
		type: EVENT_ID.MAPPING,
		start,
		anchorStart,
		anchorEnd,
		tagStart,
		tagEnd,
		style
	});
}
function insertFlowPairMappingEvent(state, snapshot) {
	state.events.splice(snapshot.eventsLength, 0, {
		type: EVENT_ID.MAPPING,
		start: snapshot.position,
		anchorStart: NO_RANGE$1,
		anchorEnd: NO_RANGE$1,
		tagStart: NO_RANGE$1,
		tagEnd: NO_RANGE$1,
		style: COLLECTION_STYLE.FLOW
	});
}
function addScalarEvent(state, valueStart, valueEnd, anchorStart, anchorEnd, tagStart, tagEnd, style, chomping = CHOMPING_MODE.CLIP, indent = -1, fast = false) {
	state.events.push({
		type: EVENT_ID.SCALAR,
		valueStart,
		valueEnd,
		anchorStart,
		anchorEnd,
		tagStart,
		tagEnd,
		style,
		chomping,
		indent,
		fast
	});
}
function addAliasEvent(state, anchorStart, anchorEnd) {
	state.events.push({
		type: EVENT_ID.ALIAS,
		anchorStart,
		anchorEnd
	});
}
function addPopEvent(state) {
	state.events.push({ type: EVENT_ID.POP });
}
function addEmptyScalarEvent(state) {
	addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, SCALAR_STYLE.PLAIN);
}
function emptyProperties() {
	return {
		anchorStart: NO_RANGE$1,
		anchorEnd: NO_RANGE$1,
		tagStart: NO_RANGE$1,
		tagEnd: NO_RANGE$1
	};
}
function snapshotState(state) {
	return {
		position: state.position,
		line: state.line,
		lineStart: state.lineStart,
		lineIndent: state.lineIndent,
		firstTabInLine: state.firstTabInLine,
		eventsLength: state.events.length
	};
}
function restoreState(state, snapshot) {
	state.position = snapshot.position;
	state.line = snapshot.line;
	state.lineStart = snapshot.lineStart;
	state.lineIndent = snapshot.lineIndent;
	state.firstTabInLine = snapshot.firstTabInLine;
	state.events.length = snapshot.eventsLength;
}
function throwError(state, message) {
	YAMLException.throwAt(state.input.slice(0, state.length), state.position, message, state.filename);
}
function isEol(c) {
	return c === 10 || c === 13;
}
function isWhiteSpace(c) {
	return c === 9 || c === 32;
}
function isWsOrEol(c) {
	return isWhiteSpace(c) || isEol(c);
}
function isWsOrEolOrEnd(c) {
	return c === 0 || isWsOrEol(c);
}
function isFlowIndicator(c) {
	return c === 44 || c === 91 || c === 93 || c === 123 || c === 125;
}
function fromDecimalCode(c) {
	return c >= 48 && c <= 57 ? c - 48 : -1;
}
function fromHexCode(c) {
	if (c >= 48 && c <= 57) return c - 48;
	const lc = c | 32;
	if (lc >= 97 && lc <= 102) return lc - 97 + 10;
	return -1;
}
function escapedHexLen(c) {
	if (c === 120) return 2;
	if (c === 117) return 4;
	if (c === 85) return 8;
	return 0;
}
function isSimpleEscape(c) {
	return c === 48 || c === 97 || c === 98 || c === 116 || c === 9 || c === 110 || c === 118 || c === 102 || c === 114 || c === 101 || c === 32 || c === 34 || c === 47 || c === 92 || c === 78 || c === 95 || c === 76 || c === 80;
}
function consumeLineBreak(state) {
	if (state.input.charCodeAt(state.position) === 10) state.position++;
	else {
		state.position++;
		if (state.input.charCodeAt(state.position) === 10) state.position++;
	}
	state.line++;
	state.lineStart = state.position;
	state.lineIndent = 0;
	state.firstTabInLine = -1;
}
function skipSeparationSpace(state, allowComments) {
	let lineBreaks = 0;
	let ch = state.input.charCodeAt(state.position);
	let hasSeparation = state.position === state.lineStart || isWsOrEol(state.input.charCodeAt(state.position - 1));
	while (ch !== 0) {
		while (isWhiteSpace(ch)) {
			hasSeparation = true;
			if (ch === 9 && state.firstTabInLine === -1) state.firstTabInLine = state.position;
			ch = state.input.charCodeAt(++state.position);
		}
		if (allowComments && hasSeparation && ch === 35) do
			ch = state.input.charCodeAt(++state.position);
		while (!isEol(ch) && ch !== 0);
		if (!isEol(ch)) break;
		consumeLineBreak(state);
		lineBreaks++;
		hasSeparation = true;
		ch = state.input.charCodeAt(state.position);
		while (ch === 32) {
			state.lineIndent++;
			ch = state.input.charCodeAt(++state.position);
		}
	}
	return lineBreaks;
}
function testDocumentSeparator(state, position = state.position) {
	const ch = state.input.charCodeAt(position);
	if ((ch === 45 || ch === 46) && ch === state.input.charCodeAt(position + 1) && ch === state.input.charCodeAt(position + 2)) {
		const following = state.input.charCodeAt(position + 3);
		return following === 0 || isWsOrEol(following);
	}
	return false;
}
function skipByteOrderMark(state) {
	if (state.position === state.lineStart && state.input.charCodeAt(state.position) === 65279) {
		state.position++;
		state.lineStart = state.position;
	}
}
function testDocumentBoundary(state) {
	if (state.position !== state.lineStart) return false;
	if (testDocumentSeparator(state)) return true;
	if (state.input.charCodeAt(state.position) !== 65279) return false;
	const snapshot = snapshotState(state);
	skipByteOrderMark(state);
	skipSeparationSpace(state, true);
	const ch = state.input.charCodeAt(state.position);
	const result = state.position === state.lineStart && (ch === 37 || ch === 45 && testDocumentSeparator(state));
	restoreState(state, snapshot);
	return result;
}
function skipUntilLineEnd(state) {
	let ch = state.input.charCodeAt(state.position);
	while (ch !== 0 && !isEol(ch)) ch = state.input.charCodeAt(++state.position);
}
function checkPrintable(state, start, end) {
	const match = PATTERN_NON_PRINTABLE.exec(state.input.slice(start, end));
	if (match !== null) {
		state.position = start + match.index + match[0].length - 1;
		throwError(state, "the stream contains non-printable characters");
	}
}
function readTagProperty(state, props, inFlow) {
	if (state.input.charCodeAt(state.position) !== 33) return false;
	if (props.tagStart !== NO_RANGE$1) throwError(state, "duplication of a tag property");
	const start = state.position;
	let isVerbatim = false;
	let isNamed = false;
	let tagHandle = "!";
	let ch = state.input.charCodeAt(++state.position);
	if (ch === 60) {
		isVerbatim = true;
		ch = state.input.charCodeAt(++state.position);
	} else if (ch === 33) {
		isNamed = true;
		tagHandle = "!!";
		ch = state.input.charCodeAt(++state.position);
	}
	let suffixStart = state.position;
	let tagName;
	if (isVerbatim) {
		while (ch !== 0 && ch !== 62) ch = state.input.charCodeAt(++state.position);
		if (ch !== 62) throwError(state, "unexpected end of the stream within a verbatim tag");
		tagName = state.input.slice(suffixStart, state.position);
		state.position++;
	} else {
		while (ch !== 0 && !isWsOrEol(ch) && !(inFlow && isFlowIndicator(ch))) {
			if (ch === 33) {
				if (!isNamed) {
					tagHandle = state.input.slice(suffixStart - 1, state.position + 1);
					if (!PATTERN_TAG_HANDLE.test(tagHandle)) throwError(state, "named tag handle cannot contain such characters");
					isNamed = true;
					suffixStart = state.position + 1;
				} else throwError(state, "tag suffix cannot contain exclamation marks");
			}
			ch = state.input.charCodeAt(++state.position);
		}
		tagName = state.input.slice(suffixStart, state.position);
		if (PATTERN_FLOW_INDICATORS.test(tagName)) throwError(state, "tag suffix cannot contain flow indicator characters");
	}
	if (tagName && !(isVerbatim ? PATTERN_TAG_URI.test(tagName) : PATTERN_TAG_SUFFIX.test(tagName))) throwError(state, `tag name cannot contain such characters: ${tagName}`);
	if (!isVerbatim && tagHandle !== "!" && tagHandle !== "!!" && !HAS_OWN.call(state.tagHandlers, tagHandle)) throwError(state, `undeclared tag handle "${tagHandle}"`);
	props.tagStart = start;
	props.tagEnd = state.position;
	return true;
}
function readAnchorProperty(state, props) {
	if (state.input.charCodeAt(state.position) !== 38) return false;
	if (props.anchorStart !== NO_RANGE$1) throwError(state, "duplication of an anchor property");
	state.position++;
	const start = state.position;
	while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
	if (state.position === start) throwError(state, "name of an anchor node must contain at least one character");
	props.anchorStart = start;
	props.anchorEnd = state.position;
	return true;
}
function readAlias(state, props) {
	if (state.input.charCodeAt(state.position) !== 42) return false;
	if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) throwError(state, "alias node should not have any properties");
	state.position++;
	const start = state.position;
	while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
	if (state.position === start) throwError(state, "name of an alias node must contain at least one character");
	addAliasEvent(state, start, state.position);
	return true;
}
function readFlowScalarBreak(state, nodeIndent) {
	skipSeparationSpace(state, false);
	if (state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readSingleQuotedScalar(state, nodeIndent, props) {
	if (state.input.charCodeAt(state.position) !== 39) return false;
	state.position++;
	const start = state.position;
	let simple = true;
	while (state.input.charCodeAt(state.position) !== 0) {
		const ch = state.input.charCodeAt(state.position);
		if (ch === 39) {
			if (state.input.charCodeAt(state.position + 1) === 39) {
				simple = false;
				state.position += 2;
				continue;
			}
			const end = state.position;
			state.position++;
			addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.SINGLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
			return true;
		}
		if (isEol(ch)) {
			simple = false;
			readFlowScalarBreak(state, nodeIndent);
		} else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a single quoted scalar");
		else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
		else state.position++;
	}
	throwError(state, "unexpected end of the stream within a single quoted scalar");
}
function readDoubleQuotedScalar(state, nodeIndent, props) {
	if (state.input.charCodeAt(state.position) !== 34) return false;
	state.position++;
	const start = state.position;
	let simple = true;
	while (state.input.charCodeAt(state.position) !== 0) {
		const ch = state.input.charCodeAt(state.position);
		if (ch === 34) {
			const end = state.position;
			state.position++;
			addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.DOUBLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
			return true;
		}
		if (ch === 92) {
			simple = false;
			const escaped = state.input.charCodeAt(++state.position);
			if (isEol(escaped)) readFlowScalarBreak(state, nodeIndent);
			else if (isSimpleEscape(escaped)) state.position++;
			else {
				let hexLength = escapedHexLen(escaped);
				if (hexLength === 0) throwError(state, "unknown escape sequence");
				while (hexLength-- > 0) {
					state.position++;
					if (fromHexCode(state.input.charCodeAt(state.position)) < 0) throwError(state, "expected hexadecimal character");
				}
				state.position++;
			}
		} else if (isEol(ch)) {
			simple = false;
			readFlowScalarBreak(state, nodeIndent);
		} else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a double quoted scalar");
		else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
		else state.position++;
	}
	throwError(state, "unexpected end of the stream within a double quoted scalar");
}
function readBlockScalar(state, parentIndent, props) {
	const ch = state.input.charCodeAt(state.position);
	let chomping = CHOMPING_MODE.CLIP;
	let indent = -1;
	let detectedIndent = false;
	if (ch !== 124 && ch !== 62) return false;
	const style = ch === 124 ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
	state.position++;
	while (state.input.charCodeAt(state.position) !== 0) {
		const current = state.input.charCodeAt(state.position);
		const digit = fromDecimalCode(current);
		if (current === 43 || current === 45) {
			if (chomping !== CHOMPING_MODE.CLIP) throwError(state, "repeat of a chomping mode identifier");
			chomping = current === 43 ? CHOMPING_MODE.KEEP : CHOMPING_MODE.STRIP;
			state.position++;
		} else if (digit >= 0) {
			if (digit === 0) throwError(state, "bad explicit indentation width of a block scalar; it cannot be less than one");
			if (detectedIndent) throwError(state, "repeat of an indentation width identifier");
			indent = parentIndent + digit - 1;
			detectedIndent = true;
			state.position++;
		} else break;
	}
	let hadWhitespace = false;
	while (isWhiteSpace(state.input.charCodeAt(state.position))) {
		hadWhitespace = true;
		state.position++;
	}
	if (hadWhitespace && state.input.charCodeAt(state.position) === 35) skipUntilLineEnd(state);
	if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
	else if (state.input.charCodeAt(state.position) !== 0) throwError(state, "a line break is expected");
	let contentIndent = detectedIndent ? indent : -1;
	let maxLeadingIndent = 0;
	const valueStart = state.position;
	let valueEnd = state.position;
	while (state.input.charCodeAt(state.position) !== 0) {
		const linePosition = state.position;
		let column = 0;
		while (state.input.charCodeAt(linePosition + column) === 32) column++;
		const first = state.input.charCodeAt(linePosition + column);
		if (first === 0) {
			if (contentIndent >= 0) {
				if (column > contentIndent) valueEnd = linePosition + column;
			} else if (column > 0) valueEnd = linePosition + column;
			break;
		}
		if (testDocumentBoundary(state)) break;
		if (!detectedIndent && contentIndent === -1 && isEol(first)) maxLeadingIndent = Math.max(maxLeadingIndent, column);
		if (!detectedIndent && contentIndent === -1 && !isEol(first)) {
			if (first === 9 && column < parentIndent) {
				state.position = linePosition + column;
				throwError(state, "tab characters must not be used in indentation");
			}
			if (column >= parentIndent && column < maxLeadingIndent) {
				state.position = linePosition + column;
				throwError(state, "bad indentation of a mapping entry");
			}
		}
		if (contentIndent === -1 && first !== 0 && !isEol(first) && column < parentIndent) {
			state.lineIndent = column;
			state.position = linePosition + column;
			break;
		}
		if (!detectedIndent && first !== 0 && !isEol(first) && contentIndent === -1) contentIndent = column;
		const requiredIndent = contentIndent === -1 ? parentIndent + 1 : contentIndent;
		if (first !== 0 && !isEol(first) && column < requiredIndent) {
			state.lineIndent = column;
			state.position = linePosition + column;
			break;
		}
		skipUntilLineEnd(state);
		valueEnd = state.position;
		if (isEol(state.input.charCodeAt(state.position))) {
			consumeLineBreak(state);
			valueEnd = state.position;
		}
	}
	checkPrintable(state, valueStart, valueEnd);
	addScalarEvent(state, valueStart, valueEnd, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, style, chomping, contentIndent);
	return true;
}
function canStartPlainScalar(state, nodeContext) {
	const ch = state.input.charCodeAt(state.position);
	const inFlow = nodeContext === CONTEXT_FLOW_IN;
	if (ch === 0 || isWsOrEol(ch) || ch === 35 || ch === 38 || ch === 42 || ch === 33 || ch === 124 || ch === 62 || ch === 39 || ch === 34 || ch === 37 || ch === 64 || ch === 96 || isFlowIndicator(ch)) return false;
	if (ch === 63 || ch === 45) {
		const following = state.input.charCodeAt(state.position + 1);
		if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) return false;
	}
	return true;
}
function readPlainScalar(state, nodeIndent, nodeContext, props) {
	if (!canStartPlainScalar(state, nodeContext)) return false;
	const start = state.position;
	let end = state.position;
	let ch = state.input.charCodeAt(state.position);
	const inFlow = nodeContext === CONTEXT_FLOW_IN;
	let multiline = false;
	while (ch !== 0) {
		if (testDocumentBoundary(state)) break;
		if (ch === 58) {
			const following = state.input.charCodeAt(state.position + 1);
			if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) break;
		} else if (ch === 35) {
			if (isWsOrEol(state.input.charCodeAt(state.position - 1))) break;
		} else if (inFlow && isFlowIndicator(ch)) break;
		else if (isEol(ch)) {
			const savedPosition = state.position;
			const savedLine = state.line;
			const savedLineStart = state.lineStart;
			const savedLineIndent = state.lineIndent;
			skipSeparationSpace(state, false);
			if (state.lineIndent >= nodeIndent) {
				multiline = true;
				ch = state.input.charCodeAt(state.position);
				continue;
			}
			state.position = savedPosition;
			state.line = savedLine;
			state.lineStart = savedLineStart;
			state.lineIndent = savedLineIndent;
			break;
		}
		if (!isWhiteSpace(ch)) end = state.position + 1;
		ch = state.input.charCodeAt(++state.position);
	}
	if (end === start) return false;
	checkPrintable(state, start, end);
	addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN, CHOMPING_MODE.CLIP, -1, !multiline);
	return true;
}
function skipFlowSeparationSpace(state, nodeIndent) {
	const startLine = state.line;
	skipSeparationSpace(state, true);
	if (state.line > startLine && state.lineIndent < nodeIndent || state.firstTabInLine !== -1 && state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readFlowCollection(state, nodeIndent, props) {
	const ch = state.input.charCodeAt(state.position);
	const isMapping = ch === 123;
	const start = state.position;
	let readNext = true;
	if (ch !== 91 && ch !== 123) return false;
	const terminator = isMapping ? 125 : 93;
	if (isMapping) addMappingEvent(state, start, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
	else addSequenceEvent(state, start, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
	state.position++;
	while (state.input.charCodeAt(state.position) !== 0) {
		skipFlowSeparationSpace(state, nodeIndent);
		let ch = state.input.charCodeAt(state.position);
		if (ch === terminator) {
			state.position++;
			addPopEvent(state);
			return true;
		} else if (!readNext) throwError(state, "missed comma between flow collection entries");
		else if (ch === 44) throwError(state, "expected the node content, but found ','");
		let isPair = false;
		let isExplicitPair = false;
		if (ch === 63 && isWsOrEol(state.input.charCodeAt(state.position + 1))) {
			isPair = isExplicitPair = true;
			state.position += 1;
			skipFlowSeparationSpace(state, nodeIndent);
		}
		const entryLine = state.line;
		const entryStart = snapshotState(state);
		const keyWasRead = parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true);
		skipFlowSeparationSpace(state, nodeIndent);
		ch = state.input.charCodeAt(state.position);
		if ((isMapping || isExplicitPair || state.line === entryLine) && ch === 58) {
			isPair = true;
			state.position++;
			skipFlowSeparationSpace(state, nodeIndent);
			if (!isMapping) {
				insertFlowPairMappingEvent(state, entryStart);
				if (!keyWasRead) addEmptyScalarEvent(state);
			} else if (!keyWasRead) addEmptyScalarEvent(state);
			if (!parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true)) addEmptyScalarEvent(state);
			skipFlowSeparationSpace(state, nodeIndent);
			if (!isMapping) addPopEvent(state);
		} else if (isMapping && isPair) {
			if (!keyWasRead) addEmptyScalarEvent(state);
			addEmptyScalarEvent(state);
		} else if (isMapping) addEmptyScalarEvent(state);
		else if (isPair) {
			insertFlowPairMappingEvent(state, entryStart);
			if (!keyWasRead) addEmptyScalarEvent(state);
			addEmptyScalarEvent(state);
			addPopEvent(state);
		}
		ch = state.input.charCodeAt(state.position);
		if (ch === 44) {
			readNext = true;
			state.position++;
		} else readNext = false;
	}
	throwError(state, "unexpected end of the stream within a flow collection");
}
function readBlockSequence(state, nodeIndent, props) {
	if (state.firstTabInLine !== -1 || state.input.charCodeAt(state.position) !== 45 || !isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) return false;
	addSequenceEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
	while (state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) {
		if (state.firstTabInLine !== -1) {
			state.position = state.firstTabInLine;
			throwError(state, "tab characters must not be used in indentation");
		}
		const entryLine = state.line;
		state.position++;
		const hadBreak = skipSeparationSpace(state, true) > 0;
		if (state.firstTabInLine !== -1 && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
		if (hadBreak && state.lineIndent <= nodeIndent) addEmptyScalarEvent(state);
		else parseNode(state, nodeIndent, CONTEXT_BLOCK_IN, false, true);
		skipSeparationSpace(state, true);
		if (state.lineIndent < nodeIndent || state.position >= state.length) break;
		if (state.lineIndent > nodeIndent) throwError(state, "bad indentation of a sequence entry");
		if (state.line === entryLine && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
	}
	addPopEvent(state);
	return true;
}
function readBlockMapping(state, nodeIndent, flowIndent, props) {
	let atExplicitKey = false;
	let detected = false;
	let mappingOpened = false;
	let pendingExplicitKey = false;
	if (state.firstTabInLine !== -1) return false;
	let ch = state.input.charCodeAt(state.position);
	while (ch !== 0) {
		if (!atExplicitKey && state.firstTabInLine !== -1) {
			state.position = state.firstTabInLine;
			throwError(state, "tab characters must not be used in indentation");
		}
		const following = state.input.charCodeAt(state.position + 1);
		const entryLine = state.line;
		if ((ch === 63 || ch === 58) && isWsOrEolOrEnd(following)) {
			if (!mappingOpened) {
				addMappingEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
				mappingOpened = true;
			}
			if (ch === 63) {
				if (atExplicitKey) addEmptyScalarEvent(state);
				detected = true;
				atExplicitKey = true;
			} else if (atExplicitKey) atExplicitKey = false;
			else {
				addEmptyScalarEvent(state);
				detected = true;
				atExplicitKey = false;
			}
			state.position += 1;
			pendingExplicitKey = true;
		} else {
			if (atExplicitKey) {
				addEmptyScalarEvent(state);
				atExplicitKey = false;
			}
			const beforeKey = snapshotState(state);
			if (!parseNode(state, flowIndent, CONTEXT_FLOW_OUT, false, true)) break;
			if (state.line === entryLine) {
				ch = state.input.charCodeAt(state.position);
				while (isWhiteSpace(ch)) ch = state.input.charCodeAt(++state.position);
				if (ch === 58) {
					ch = state.input.charCodeAt(++state.position);
					if (!isWsOrEolOrEnd(ch)) throwError(state, "a whitespace character is expected after the key-value separator within a block mapping");
					if (!mappingOpened) {
						state.events.splice(beforeKey.eventsLength, 0, {
							type: EVENT_ID.MAPPING,
							start: beforeKey.position,
							anchorStart: props.anchorStart,
							anchorEnd: props.anchorEnd,
							tagStart: props.tagStart,
							tagEnd: props.tagEnd,
							style: COLLECTION_STYLE.BLOCK
						});
						mappingOpened = true;
					}
					detected = true;
					atExplicitKey = false;
					pendingExplicitKey = false;
				} else if (detected) throwError(state, "expected ':' after a mapping key");
				else {
					if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
						restoreState(state, beforeKey);
						return false;
					}
					return true;
				}
			} else if (detected) throwError(state, "can not read a block mapping entry; a multiline key may not be an implicit key");
			else {
				if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
					restoreState(state, beforeKey);
					return false;
				}
				return true;
			}
		}
		if (parseNode(state, nodeIndent, CONTEXT_BLOCK_OUT, true, pendingExplicitKey)) pendingExplicitKey = false;
		if (!atExplicitKey) {
			if (pendingExplicitKey) {
				addEmptyScalarEvent(state);
				pendingExplicitKey = false;
			}
		}
		skipSeparationSpace(state, true);
		ch = state.input.charCodeAt(state.position);
		if ((state.line === entryLine || state.lineIndent > nodeIndent) && ch !== 0) throwError(state, "bad indentation of a mapping entry");
		else if (state.lineIndent < nodeIndent) break;
	}
	if (!detected) return false;
	if (atExplicitKey) addEmptyScalarEvent(state);
	if (mappingOpened) addPopEvent(state);
	return true;
}
function parseNode(state, parentIndent, nodeContext, allowToSeek, allowCompact, allowPropertyMapping = true) {
	if (state.depth >= state.maxDepth) throwError(state, `nesting exceeded maxDepth (${state.maxDepth})`);
	state.depth++;
	let indentStatus = 1;
	let atNewLine = false;
	let hasContent = false;
	let propertyStart = null;
	const props = emptyProperties();
	let allowBlockScalars = nodeContext === CONTEXT_BLOCK_OUT || nodeContext === CONTEXT_BLOCK_IN;
	let allowBlockCollections = allowBlockScalars;
	const allowBlockStyles = allowBlockScalars;
	if (allowToSeek && skipSeparationSpace(state, true)) {
		atNewLine = true;
		if (state.lineIndent > parentIndent) indentStatus = 1;
		else if (state.lineIndent === parentIndent) indentStatus = 0;
		else indentStatus = -1;
	}
	if (indentStatus === 1) while (true) {
		const ch = state.input.charCodeAt(state.position);
		if (ch !== 33 && ch !== 38) break;
		if (atNewLine && indentStatus !== 1) break;
		if (atNewLine && allowBlockStyles && (props.tagStart !== NO_RANGE$1 || props.anchorStart !== NO_RANGE$1)) {
			const fallbackState = snapshotState(state);
			const flowIndent = parentIndent + 1;
			if (readBlockMapping(state, state.position - state.lineStart, flowIndent, props) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) {
				state.depth--;
				return true;
			}
			restoreState(state, fallbackState);
		}
		if (atNewLine && (ch === 33 && props.tagStart !== NO_RANGE$1 || ch === 38 && props.anchorStart !== NO_RANGE$1)) break;
		const propertyState = snapshotState(state);
		if (!readTagProperty(state, props, nodeContext === CONTEXT_FLOW_IN) && !readAnchorProperty(state, props)) break;
		if (propertyStart === null) propertyStart = propertyState;
		if (skipSeparationSpace(state, true)) {
			atNewLine = true;
			allowBlockCollections = allowBlockStyles;
			if (state.lineIndent > parentIndent) indentStatus = 1;
			else if (state.lineIndent === parentIndent) indentStatus = 0;
			else indentStatus = -1;
		} else allowBlockCollections = false;
	}
	if (allowBlockCollections) allowBlockCollections = atNewLine || allowCompact;
	if (indentStatus === 1 || nodeContext === CONTEXT_BLOCK_OUT) {
		const flowIndent = nodeContext === CONTEXT_FLOW_IN || nodeContext === CONTEXT_FLOW_OUT ? parentIndent : parentIndent + 1;
		const blockIndent = state.position - state.lineStart;
		if (indentStatus === 1) {
			if (allowBlockCollections && (readBlockSequence(state, blockIndent, props) || readBlockMapping(state, blockIndent, flowIndent, props)) || readFlowCollection(state, flowIndent, props)) hasContent = true;
			else {
				const ch = state.input.charCodeAt(state.position);
				if (propertyStart !== null && allowPropertyMapping && allowBlockStyles && !allowBlockCollections && ch !== 124 && ch !== 62) {
					const fallbackState = snapshotState(state);
					const propertyIndent = propertyStart.position - propertyStart.lineStart;
					restoreState(state, propertyStart);
					if (readBlockMapping(state, propertyIndent, flowIndent, emptyProperties()) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) hasContent = true;
					else restoreState(state, fallbackState);
				}
				if (!hasContent && (allowBlockScalars && readBlockScalar(state, flowIndent, props) || readSingleQuotedScalar(state, flowIndent, props) || readDoubleQuotedScalar(state, flowIndent, props) || readAlias(state, props) || readPlainScalar(state, flowIndent, nodeContext, props))) hasContent = true;
			}
		} else if (indentStatus === 0) hasContent = allowBlockCollections && readBlockSequence(state, blockIndent, props);
	}
	allowBlockScalars = allowBlockScalars && !hasContent;
	if (!hasContent && (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1 || allowBlockScalars)) {
		addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN);
		hasContent = true;
	}
	state.depth--;
	return hasContent || props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1;
}
function readDirective(state) {
	if (state.lineIndent > 0 || state.input.charCodeAt(state.position) !== 37) return false;
	state.position++;
	const nameStart = state.position;
	while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
	const name = state.input.slice(nameStart, state.position);
	const args = [];
	if (name.length === 0) throwError(state, "directive name must not be less than one character in length");
	while (state.input.charCodeAt(state.position) !== 0 && !isEol(state.input.charCodeAt(state.position))) {
		while (isWhiteSpace(state.input.charCodeAt(state.position))) state.position++;
		if (state.input.charCodeAt(state.position) === 35 || isEol(state.input.charCodeAt(state.position)) || state.input.charCodeAt(state.position) === 0) break;
		const start = state.position;
		while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
		args.push(state.input.slice(start, state.position));
	}
	if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
	if (name === "YAML") {
		if (state.directives.some((directive) => directive.kind === "yaml")) throwError(state, "duplication of %YAML directive");
		if (args.length !== 1) throwError(state, "YAML directive accepts exactly one argument");
		const match = /^([0-9]+)\.([0-9]+)$/.exec(args[0]);
		if (match === null) throwError(state, "ill-formed argument of the YAML directive");
		if (parseInt(match[1], 10) !== 1) throwError(state, "unacceptable YAML version of the document");
		state.directives.push({
			kind: "yaml",
			version: args[0]
		});
	} else if (name === "TAG") {
		if (args.length !== 2) throwError(state, "TAG directive accepts exactly two arguments");
		const [handle, prefix] = args;
		if (!PATTERN_TAG_HANDLE.test(handle)) throwError(state, "ill-formed tag handle (first argument) of the TAG directive");
		if (HAS_OWN.call(state.tagHandlers, handle)) throwError(state, `there is a previously declared suffix for "${handle}" tag handle`);
		if (!PATTERN_TAG_PREFIX.test(prefix)) throwError(state, "ill-formed tag prefix (second argument) of the TAG directive");
		state.tagHandlers[handle] = prefix;
		state.directives.push({
			kind: "tag",
			handle,
			prefix
		});
	}
	return true;
}
function readDocument(state) {
	state.directives = [];
	state.tagHandlers = Object.create(null);
	let hasDirectives = false;
	skipSeparationSpace(state, true);
	while (readDirective(state)) {
		hasDirectives = true;
		skipSeparationSpace(state, true);
	}
	let explicitStart = false;
	let explicitEnd = false;
	let allowCompact = true;
	if (state.lineIndent === 0 && state.input.charCodeAt(state.position) === 45 && state.input.charCodeAt(state.position + 1) === 45 && state.input.charCodeAt(state.position + 2) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 3))) {
		explicitStart = true;
		const markerLine = state.line;
		state.position += 3;
		skipSeparationSpace(state, true);
		allowCompact = state.line > markerLine;
	} else if (hasDirectives) throwError(state, "directives end mark is expected");
	const documentEventIndex = state.events.length;
	if (!explicitStart && state.position === state.lineStart && state.input.charCodeAt(state.position) === 46 && testDocumentSeparator(state)) {
		const markerLine = state.line;
		state.position += 3;
		skipSeparationSpace(state, true);
		if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
		return;
	}
	addDocumentEvent(state, explicitStart, false);
	if (!parseNode(state, state.lineIndent - 1, CONTEXT_BLOCK_OUT, false, allowCompact, allowCompact)) addEmptyScalarEvent(state);
	skipSeparationSpace(state, true);
	if (state.position === state.lineStart && testDocumentSeparator(state)) {
		explicitEnd = state.input.charCodeAt(state.position) === 46;
		if (explicitEnd) {
			const markerLine = state.line;
			state.position += 3;
			skipSeparationSpace(state, true);
			if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
		}
	}
	const documentEvent = state.events[documentEventIndex];
	if (documentEvent?.type === EVENT_ID.DOCUMENT) documentEvent.explicitEnd = explicitEnd;
	addPopEvent(state);
	if (!explicitEnd && state.position < state.length && !testDocumentBoundary(state)) throwError(state, "end of the stream or a document separator is expected");
}
function parseEvents(input, options) {
	const length = input.length;
	const state = {
		...DEFAULT_PARSER_OPTIONS,
		...options,
		input: `${input}\0`,
		length,
		position: 0,
		line: 0,
		lineStart: 0,
		lineIndent: 0,
		firstTabInLine: -1,
		depth: 0,
		directives: [],
		tagHandlers: Object.create(null),
		events: []
	};
	const nullpos = input.indexOf("\0");
	if (nullpos !== -1) YAMLException.throwAt(input, nullpos, "null byte is not allowed in input", state.filename);
	while (state.position < state.length) {
		skipByteOrderMark(state);
		skipSeparationSpace(state, true);
		if (state.position >= state.length) break;
		const documentStart = state.position;
		readDocument(state);
		if (state.position === documentStart) throwError(state, "can not read a document");
	}
	return state.events;
}
// build/js/document/edit/edits.js
function applyEdits(text, edits) {
	let result = "";
	let last;
	for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
		if (last?.start === edit.start && last.end === edit.end && last.text === edit.text) continue;
		if (last && edit.start < last.end) return void 0;
		result += text.slice(last?.end ?? 0, edit.start) + edit.text;
		last = edit;
	}
	return result + text.slice(last?.end ?? 0);
}
function newlineOf(text) {
	return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}
function indented(lines, margin) {
	return lines.map((line) => line && margin + line);
}
function withoutMargin(text, margin) {
	return text.split(/\r\n?|\n/).map((line, at) => at > 0 && line.startsWith(margin) ? line.slice(margin.length) : line);
}
function notAnObject(path) {
	return require_index_Et(`The new place in ${path} is not inside an object.`, "Name a place such as #/$defs/name.");
}
// build/js/document/lenient-yaml.js
const UNDER_INDENTED = "A line inside brackets or quotes is not indented further than its key";
const BLANKS = /[ \t]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const LINE_BREAK = /\r\n?|\n/y;
const INDICATOR = /(?:[-?:]|---)(?![^ \t\r\n])/y;
const PROPERTY = /[&!*][^\s]*/y;
const FLOW_PROPERTY = /!<[^\s>]*>|[&!*][^\s,[\]{}]*/y;
const BLOCK_HEADER$1 = /[|>][-+\d]{0,2}/y;
const BLOCK_PLAIN = /(?:[^\r\n:#]+|:(?![ \t\r\n]|$)|(?<![ \t])#)*/y;
const FLOW_PLAIN = /(?:[^\r\n:#,[\]{}]+|:(?![ \t\r\n,[\]{}]|$)|(?<![ \t\r\n])#)*/y;
const DOCUMENT_MARKER = /(?:---|\.\.\.)(?![^ \t\r\n])/y;
var Scanner = class {
	constructor(text) {
		this.text = text;
		this.patches = [];
		this.at = 0;
		this.parent = -1;
	}
	scan() {
		while (this.at < this.text.length) {
			this.line();
			this.skip(REST_OF_LINE);
			this.skip(LINE_BREAK);
		}
	}
	skip(pattern) {
		pattern.lastIndex = this.at;
		if (!pattern.test(this.text)) return false;
		this.at = pattern.lastIndex;
		return true;
	}
	patch(start, end, text, form) {
		this.patches.push({
			start,
			end,
			text,
			form
		});
	}
	line() {
		const { text, at: lineStart } = this;
		let nodeStart;
		for (this.skip(BLANKS); this.at < text.length && !/[#\r\n]/.test(text[this.at] ?? ""); this.skip(BLANKS)) {
			const start = this.at;
			const first = text[start] ?? "";
			if (this.skip(INDICATOR)) {
				if (first === ":" && nodeStart !== void 0 && /^---[ \t]+$/.test(text.slice(lineStart, nodeStart))) this.patch(lineStart + 3, lineStart + 3, "\n   ", "A mapping starts on the line of \"---\"");
				this.parent = this.at - start === 3 ? -1 : (first === ":" ? nodeStart ?? start : start) - lineStart;
				nodeStart = void 0;
				continue;
			}
			nodeStart ??= start;
			if (this.skip(PROPERTY)) continue;
			if (this.skip(BLOCK_HEADER$1)) {
				if (start - lineStart === this.parent) this.patch(start, start, " ", "A \"|\" or \">\" is not indented further than its key");
				this.separateComment();
				return this.skipDeeperLines(true);
			}
			if (first === "\"" || first === "'") this.quoted(first);
			else if (first === "[" || first === "{") {
				const tab = text.slice(lineStart, start).search(/(?<=\S[ \t]*)\t[ \t]*$/);
				if (tab >= 0) this.patch(lineStart + tab, start, " ");
				this.flow();
			} else if (this.skip(BLOCK_PLAIN) && text[this.at] !== ":") return this.skipDeeperLines(false);
			this.separateComment();
		}
	}
	separateComment() {
		if (this.text[this.at] === "#" && /\S/.test(this.text[this.at - 1] ?? "")) this.patch(this.at, this.at, " ", "A comment has no space before it");
	}
	skipDeeperLines(isBlock) {
		for (this.skip(REST_OF_LINE);; this.skip(REST_OF_LINE)) {
			const end = this.at;
			if (!this.skip(LINE_BREAK)) return;
			const lineStart = this.at;
			const isMarker = this.skip(DOCUMENT_MARKER);
			const indent = this.skip(/ */y) ? this.at - lineStart : 0;
			this.skip(BLANKS);
			const isBlank = /^[\r\n]?$/.test(this.text[this.at] ?? "");
			if (isBlock && isBlank && indent <= this.parent && this.at > lineStart + indent) this.patch(lineStart, this.at, "", "A blank line in a block of text holds a tab");
			if (!isMarker && (isBlank || indent > this.parent && (isBlock || this.text[this.at] !== "#"))) continue;
			this.at = end;
			return;
		}
	}
	indentNextLine() {
		if (!this.skip(LINE_BREAK)) return false;
		const start = this.at;
		if (this.skip(DOCUMENT_MARKER)) return true;
		this.skip(/ */y);
		const missing = this.parent + 1 - (this.at - start);
		if (missing > 0 && !/^[\r\n]?$/.test(this.text[this.at] ?? "")) this.patch(start, start, " ".repeat(missing), UNDER_INDENTED);
		return true;
	}
	quoted(quote) {
		const { text } = this;
		for (this.at++; this.at < text.length;) {
			const character = text[this.at];
			if ((character === "\n" || character === "\r") && this.indentNextLine()) continue;
			this.at++;
			if (character === quote && (quote === "\"" || text[this.at] !== quote)) return;
			if (character === quote || character === "\\" && quote === "\"" && !/[\r\n]/.test(text[this.at] ?? "")) this.at++;
		}
	}
	flow() {
		const { text } = this;
		let isInPlain = false;
		for (let depth = 0; this.at < text.length;) {
			if (this.indentNextLine() || this.skip(/ +/y)) continue;
			const start = this.at;
			if (this.skip(/\t+/y)) {
				this.patch(start, this.at, " ");
				continue;
			}
			const character = text[start] ?? "";
			const isIndicator = /[,[\]{}]/.test(character) || character === ":" && (!isInPlain || /^[\s,[\]{}]?$/.test(text[start + 1] ?? ""));
			if (character === "#") {
				this.separateComment();
				this.skip(REST_OF_LINE);
			} else if (isIndicator) {
				this.at++;
				depth += Number("[{".includes(character)) - Number("]}".includes(character));
				if (depth === 0) return;
			} else if (!isInPlain && (character === "\"" || character === "'")) this.quoted(character);
			else if (isInPlain || !(this.skip(FLOW_PROPERTY) || this.skip(/\?(?=\s)/y))) {
				if (!isInPlain && /^-[,\]}]/.test(text.slice(start, start + 2))) this.patch(start, start + 1, "'-'", "A dash stands alone inside brackets");
				this.skip(FLOW_PLAIN);
				isInPlain = true;
				continue;
			}
			isInPlain = false;
		}
	}
};
function translate(offset, from, to) {
	const at = require_index_et(from, offset);
	return Math.min(offset + (to[at - 1] ?? 0) - (from[at - 1] ?? 0), to[at] ?? 1e400);
}
function respellYaml(original) {
	const scanner = new Scanner(original);
	scanner.scan();
	const patches = scanner.patches.sort((a, b) => a.start - b.start);
	const first = patches.find(({ form }) => form) ?? patches[0];
	const text = first && applyEdits(original, patches);
	if (!first || text === void 0) return void 0;
	let growth = 0;
	const before = patches.map(({ end }) => end);
	const after = patches.map((patch) => patch.end + (growth += patch.text.length - (patch.end - patch.start)));
	return {
		text,
		form: first.form,
		offset: first.start,
		toOriginal: (offset) => translate(offset, after, before)
	};
}
function originalRange(start, end, toOriginal) {
	return [toOriginal(start), end > start ? toOriginal(end - 1) + 1 : toOriginal(end)];
}
// build/js/document/yaml-scalar.js
const NUMBER_STARTS = "0123456789-+.";
const LONGEST_WORD = 5;
const DECIMAL = /^([-+]?)(?:(\d+)(\.\d*)?|(\.\d+))([eE][-+]?\d+)?$/;
const OTHER_BASE = /^0(?:o[0-7]+|x[\da-fA-F]+)$/;
const NOT_FINITE = /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;
const WORDS = new Map([
	...[
		"~",
		"null",
		"Null",
		"NULL"
	].map((word) => [word, null]),
	...[
		"true",
		"True",
		"TRUE"
	].map((word) => [word, true]),
	...[
		"false",
		"False",
		"FALSE"
	].map((word) => [word, false])
]);
function typedScalar(text) {
	if (text === "") return null;
	const word = text.length > LONGEST_WORD ? void 0 : WORDS.get(text);
	if (word !== void 0) return word;
	return NUMBER_STARTS.includes(text.charAt(0)) ? numberOrText(text) : text;
}
function numberOrText(text) {
	const asWritten = numberFrom(text);
	if (Number.isFinite(asWritten)) return asWritten;
	const decimal = DECIMAL.exec(text);
	if (decimal) {
		const [, sign, whole = "0", fraction, bareFraction = "", exponent = ""] = decimal;
		const digits = whole.replace(/^0+(?=\d)/, "") + (fraction === "." ? ".0" : fraction ?? bareFraction);
		return numberFrom((sign === "-" ? "-" : "") + digits + exponent);
	}
	if (OTHER_BASE.test(text)) return numberFrom(BigInt(text).toString());
	return NOT_FINITE.test(text) ? new ExactNumber(text.toLowerCase().replace("+", "")) : text;
}
// build/js/document/parse-block-yaml.js
const UNUSUAL_CHARACTER = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\ufeff\ufffe\uffff]/;
const KEY = /(?:[\w$/][^\n\t:#]*(?<! )|'[^'\n]*'|"[^"\\\n]*"):(?![^ \n])/y;
const PLAIN_START = /[^\s\-?:,[\]{}#&*!|>'"%@`]|-\S/y;
const PLAIN_LINE = /[^\n\t:#]*(?:(?::(?=[^ \n\t])|(?<! )#)[^\n\t:#]*)*/y;
const SINGLE_QUOTED = /'[^']*(?:''[^']*)*'/y;
const DOUBLE_QUOTED = /"[^"\\]*(?:\\(?:["\\/nrt \n]|u[\da-fA-F]{4})[^"\\]*)*"/y;
const BLOCK_HEADER = /[|>][1-9]?[-+]? *\n+(?= +[^\s])/y;
const END_OF_LINE = /(?: +#[^\n]*| *)(?![^\n])/y;
const GIVE_UP = new Error("This takes the full YAML parser.");
const indentations = new Map();
function literalBlock(block, indent, strips) {
	const indentation = require_index_rt(indentations, indent, () => new RegExp(`\\n {1,${indent}}`, "g"));
	const lines = block.replace(indentation, "\n");
	let end = lines.length;
	while (lines.charCodeAt(end - 1) === 10) end--;
	if (strips) return lines.slice(1, end);
	return end < lines.length ? lines.slice(1, end + 1) : `${lines.slice(1)}\n`;
}
var BlockParser = class {
	constructor(text, nesting, readFlow) {
		this.text = text;
		this.nesting = nesting;
		this.readFlow = readFlow;
		this.at = 0;
		this.indent = 0;
		this.objects = new ObjectMaker();
	}
	parse() {
		this.nextLine(0);
		if (this.indent === 0 && this.text.startsWith("---\n", this.at)) this.nextLine(this.at + 4);
		if (this.indent < 0 || !this.atItem() && this.endOf(KEY, this.at) < 0) throw GIVE_UP;
		const root = this.node(-1, 0);
		if (this.indent >= 0) throw GIVE_UP;
		return root;
	}
	endOf(pattern, start) {
		pattern.lastIndex = start;
		return pattern.test(this.text) ? pattern.lastIndex : -1;
	}
	afterSpaces(start) {
		const { text } = this;
		let at = start;
		while (at < text.length && text.charCodeAt(at) === 32) at++;
		return at;
	}
	codeAt(at) {
		return at < this.text.length ? this.text.charCodeAt(at) : 10;
	}
	nextLine(start) {
		const { text } = this;
		for (let line = start; line < text.length;) {
			const at = this.afterSpaces(line);
			const code = this.codeAt(at);
			if (code !== 10 && code !== 35) {
				this.at = at;
				this.indent = at - line;
				return;
			}
			line = text.indexOf("\n", at) + 1 || text.length;
		}
		this.indent = -1;
	}
	finishLine(end) {
		const lineEnd = this.codeAt(end) === 10 ? end : this.endOf(END_OF_LINE, end);
		if (lineEnd < 0) throw GIVE_UP;
		this.nextLine(lineEnd + 1);
	}
	atItem() {
		const { text, at } = this;
		if (at + 1 >= text.length || text.charCodeAt(at) !== 45) return false;
		const next = text.charCodeAt(at + 1);
		return next === 32 || next === 10;
	}
	node(outer, depth) {
		if (this.atItem()) return this.sequence(depth);
		const afterKey = this.endOf(KEY, this.at);
		return afterKey < 0 ? this.scalar(outer, depth) : this.mapping(afterKey, depth);
	}
	mapping(afterFirstKey, depth) {
		const { text, indent, objects } = this;
		const object = objects.open();
		if (depth >= this.nesting) throw GIVE_UP;
		for (let end = afterFirstKey;; end = this.endOf(KEY, this.at)) {
			if (end < 0) throw GIVE_UP;
			const first = text[this.at];
			const key = first === "\"" || first === "'" ? text.slice(this.at + 1, end - 2) : text.slice(this.at, end - 1);
			const value = this.startsOnLine(end) ? this.scalar(indent, depth + 1) : this.nested(indent, depth + 1, true);
			if (!objects.add(object, key, value)) throw GIVE_UP;
			if (this.indent !== indent) break;
		}
		if (this.indent > indent) throw GIVE_UP;
		return objects.close(object);
	}
	sequence(depth) {
		const { indent } = this;
		const array = [];
		if (depth >= this.nesting) throw GIVE_UP;
		while (this.indent === indent && this.atItem()) {
			const dash = this.at;
			const isOnLine = this.startsOnLine(dash + 1);
			if (isOnLine) this.indent += this.at - dash;
			require_index_mt();
			array.push(isOnLine ? this.node(indent, depth + 1) : this.nested(indent, depth + 1, false));
		}
		if (this.indent > indent) throw GIVE_UP;
		return array.slice();
	}
	startsOnLine(afterIndicator) {
		this.at = this.afterSpaces(afterIndicator);
		const code = this.codeAt(this.at);
		if (code !== 10 && code !== 35) return true;
		this.finishLine(afterIndicator);
		return false;
	}
	nested(outer, depth, afterKey) {
		return this.indent > outer || afterKey && this.indent === outer && this.atItem() ? this.node(outer, depth) : null;
	}
	scalar(outer, depth) {
		const first = this.text[this.at];
		if (first === "'") return this.quoted(SINGLE_QUOTED, SCALAR_STYLE.SINGLE_QUOTED, "'", outer);
		if (first === "\"") return this.quoted(DOUBLE_QUOTED, SCALAR_STYLE.DOUBLE_QUOTED, "\\", outer);
		if (first === "|" || first === ">") return this.block(outer);
		return first === "[" || first === "{" ? this.flow(depth) : this.plain(outer);
	}
	plain(outer) {
		const { text, at: start } = this;
		if (this.endOf(PLAIN_START, start) < 0) throw GIVE_UP;
		for (let isFirstLine = true;; isFirstLine = false) {
			let end = this.endOf(PLAIN_LINE, this.at);
			const lineEnd = end;
			if (end === this.at) throw GIVE_UP;
			while (text.charCodeAt(end - 1) === 32) end--;
			this.finishLine(end);
			if (this.indent <= outer) return isFirstLine ? typedScalar(text.slice(start, end)) : this.decode(start, end, SCALAR_STYLE.PLAIN);
			if (text.slice(lineEnd, this.at).includes("#")) throw GIVE_UP;
		}
	}
	quoted(pattern, style, escape, outer) {
		const start = this.at + 1;
		const end = this.endOf(pattern, this.at) - 1;
		if (end < 0) throw GIVE_UP;
		const raw = this.text.slice(start, end);
		let lineBreak = raw.indexOf("\n");
		const isLiteral = lineBreak < 0 && !raw.includes(escape);
		for (; lineBreak >= 0; lineBreak = raw.indexOf("\n", lineBreak + 1)) {
			const line = start + lineBreak + 1;
			const content = this.afterSpaces(line);
			if (content - line <= outer && this.text.charCodeAt(content) !== 10) throw GIVE_UP;
		}
		this.finishLine(end + 1);
		return isLiteral ? raw : this.decode(start, end, style);
	}
	block(outer) {
		const { text, at: header } = this;
		const start = text.indexOf("\n", header) + 1;
		let end = this.endOf(BLOCK_HEADER, header);
		const found = end < 0 ? -1 : this.afterSpaces(end) - end;
		const stated = parseInt(text[header + 1] ?? "", 10);
		const indent = stated ? outer + stated : found;
		if (indent <= outer || found < indent) throw GIVE_UP;
		while (end < text.length) {
			const content = this.afterSpaces(end);
			if (content === text.length) throw GIVE_UP;
			if (content - end < indent && text.charCodeAt(content) !== 10) break;
			end = text.indexOf("\n", content) + 1 || text.length;
		}
		this.nextLine(end);
		const sign = text[header + (stated ? 2 : 1)];
		if (text[header] === "|" && sign !== "+") return literalBlock(text.slice(start - 1, end), indent, sign === "-");
		const style = text[header] === "|" ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
		return this.decode(start, end, style, indent, sign === "-" ? CHOMPING_MODE.STRIP : sign === "+" ? CHOMPING_MODE.KEEP : CHOMPING_MODE.CLIP);
	}
	flow(depth) {
		const end = this.text.indexOf("\n", this.at);
		const line = this.text.slice(this.at, end < 0 ? void 0 : end);
		const value = this.readFlow(line, depth);
		if (value === void 0) throw GIVE_UP;
		this.nextLine(this.at + line.length + 1);
		return value;
	}
	decode(valueStart, valueEnd, style, indent = -1, chomping = CHOMPING_MODE.CLIP) {
		return getScalarValue(this.text, {
			type: EVENT_ID.SCALAR,
			valueStart,
			valueEnd,
			anchorStart: -1,
			anchorEnd: -1,
			tagStart: -1,
			tagEnd: -1,
			style,
			chomping,
			indent,
			fast: false
		});
	}
};
function parseBlockYaml(text, nesting, readFlow) {
	const lines = text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
	try {
		return UNUSUAL_CHARACTER.test(lines) ? void 0 : new BlockParser(lines, nesting, readFlow).parse();
	} catch (error) {
		if (error === GIVE_UP || error instanceof RangeError) return void 0;
		throw error;
	}
}
// build/js/document/parse-yaml.js
const TYPING_TAG = /^!(?:!|<tag:yaml\.org,2002:)(?:int|float|bool|null)>?$/;
const CORE_TAG = /^!(?:(?:!|<tag:yaml\.org,2002:)(?:int|float|bool|null|str|map|seq)>?)?$/;
var YamlBuilder = class {
	constructor(text, events, limits, spans) {
		this.text = text;
		this.events = events;
		this.limits = limits;
		this.spans = spans;
		this.tags = new Map();
		this.anchorTags = new Map();
		this.at = 0;
		this.aliased = 0;
		this.anchors = new Map();
		this.path = [];
		this.problems = [];
	}
	build() {
		const roots = [];
		while (this.at < this.events.length) {
			this.at++;
			this.anchors.clear();
			while (!this.closes()) {
				const tag = this.tagAt(this.at);
				const root = this.node(0);
				if (root !== null) this.tag(roots, String(roots.push(root) - 1), tag);
			}
		}
		return {
			roots,
			problems: this.problems,
			...this.tags.size > 0 && { tags: this.tags }
		};
	}
	tagAt(at) {
		const event = this.events[at];
		if (event?.type === EVENT_ID.ALIAS) return this.anchorTags.get(this.text.slice(event.anchorStart, event.anchorEnd));
		const tag = event && "tagStart" in event && event.tagStart >= 0 ? this.text.slice(event.tagStart, event.tagEnd) : void 0;
		return tag === void 0 || CORE_TAG.test(tag) ? void 0 : tag;
	}
	tag(container, key, tag) {
		if (tag !== void 0) require_index_rt(this.tags, container, () => new Map()).set(key, tag);
	}
	closes() {
		if (this.events[this.at]?.type !== EVENT_ID.POP) return false;
		this.at++;
		return true;
	}
	node(depth) {
		require_index_mt();
		const at = this.at++;
		const event = this.events[at];
		if (event?.type === EVENT_ID.ALIAS) return this.copy(this.anchored(event), depth, event.anchorStart - 1);
		let value;
		if (event?.type === EVENT_ID.SCALAR) value = this.scalar(event);
		else if (event?.type === EVENT_ID.MAPPING || event?.type === EVENT_ID.SEQUENCE) {
			if (depth >= this.limits.nesting) throw tooDeep(this.limits.nesting, event.start);
			value = event.type === EVENT_ID.MAPPING ? this.mapping(depth) : this.sequence(depth);
		} else throw new Error("The YAML event stream is out of order.");
		if (event.anchorStart < 0) return value;
		const anchor = this.text.slice(event.anchorStart, event.anchorEnd);
		this.anchors.set(anchor, value);
		this.anchorTags.set(anchor, this.tagAt(at));
		return value;
	}
	scalar(event) {
		const text = getScalarValue(this.text, event);
		return (event.tagStart < 0 ? event.style === SCALAR_STYLE.PLAIN : TYPING_TAG.test(this.text.slice(event.tagStart, event.tagEnd))) ? typedScalar(text) : text;
	}
	sequence(depth) {
		const array = [];
		while (!this.closes()) {
			this.path[depth] = array.length;
			if (this.spans) recordSpan(this.spans, array, String(array.length), this.spanOf(this.at, this.at));
			this.tag(array, String(array.length), this.tagAt(this.at));
			array.push(this.node(depth + 1));
		}
		return array;
	}
	mapping(depth) {
		const object = new Map();
		let merged;
		while (!this.closes()) {
			const keyAt = this.at;
			const key = this.key();
			const valueAt = this.at;
			this.path[depth] = key;
			const value = this.node(depth + 1);
			if (key === "<<" && this.isPlain(keyAt)) {
				this.merge(object, value, merged ??= new Set(), keyAt);
				continue;
			}
			const sizeBefore = object.size;
			object.set(key, value);
			this.tags.get(object)?.delete(key);
			this.tag(object, key, this.tagAt(valueAt));
			if (object.size === sizeBefore && !merged?.delete(key)) this.problems.push(repeatedKey(this.path.slice(0, depth + 1).map(String), this.rangeOf(keyAt)[0]));
			if (this.spans) recordSpan(this.spans, object, key, this.spanOf(keyAt, valueAt));
		}
		return object;
	}
	key() {
		const event = this.events[this.at];
		if (event?.type === EVENT_ID.SCALAR && event.anchorStart < 0) {
			this.at++;
			return getScalarValue(this.text, event);
		}
		const [offset] = this.rangeOf(this.at);
		const key = this.node(0);
		if (!isContainer(key)) return String(key);
		throw syntaxError("A key is a list or a mapping, which JSON cannot express.", "Quote the text. If this file is a template, exclude it in the config.", offset);
	}
	isPlain(at) {
		const event = this.events[at];
		return event?.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN;
	}
	merge(object, value, merged, keyAt) {
		for (const source of Array.isArray(value) ? value : [value]) {
			if (!isObject(source)) throw syntaxError("\"<<\" merges only mappings.", "Point it at a mapping, or quote it.", this.rangeOf(keyAt)[0]);
			for (const [key, item] of source) {
				if (object.has(key)) continue;
				object.set(key, item);
				merged.add(key);
				this.tag(object, key, this.tags.get(source)?.get(key));
				const span = this.spans?.get(source)?.get(key);
				if (this.spans && span) recordSpan(this.spans, object, key, span);
			}
		}
	}
	anchored(event) {
		const name = this.text.slice(event.anchorStart, event.anchorEnd);
		const value = this.anchors.get(name);
		if (value !== void 0) return value;
		throw syntaxError(`The alias *${name} has no anchor that ends before it.`, `Define &${name} earlier in the document. For recursion, use $ref.`, event.anchorStart - 1);
	}
	copy(value, depth, offset) {
		if (++this.aliased > this.limits.aliasGrowth) throw limitError(`YAML aliases expand to more than ${this.limits.aliasGrowth} values.`, "aliasGrowth", offset);
		if (!isContainer(value)) return value;
		if (depth >= this.limits.nesting) throw tooDeep(this.limits.nesting, offset);
		const copy = mapMembers(value, (item) => this.copy(item, depth + 1, offset));
		const spans = this.spans?.get(value);
		if (spans) this.spans?.set(copy, spans);
		const tags = this.tags.get(value);
		if (tags) this.tags.set(copy, tags);
		return copy;
	}
	spanOf(keyAt, valueAt) {
		const key = this.rangeOf(keyAt);
		const value = this.rangeOf(valueAt);
		const [start, end] = value[0] < 0 ? key : value;
		return {
			keyStart: Math.max(key[0], 0),
			start: Math.max(start, 0),
			end: Math.max(end, 0)
		};
	}
	rangeOf(at) {
		const event = this.events[at];
		if (event?.type === EVENT_ID.ALIAS) return [event.anchorStart - 1, event.anchorEnd];
		if (event?.type === EVENT_ID.MAPPING || event?.type === EVENT_ID.SEQUENCE) return [event.start, event.start + 1];
		if (event?.type !== EVENT_ID.SCALAR) return [-1, -1];
		const quote = Number(event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED);
		return [event.valueStart - quote, event.valueEnd + quote];
	}
};
const BYTES_OF_EVENTS = {
	":": 260,
	",": 130,
	"- ": 130
};
function eventsOf(text, limits) {
	if (text.length >= 1e6) require_index_ht(require_index_dt(text, BYTES_OF_EVENTS));
	try {
		return parseEvents(text, { maxDepth: limits.nesting + 3 });
	} catch (error) {
		if (!(error instanceof YAMLException)) throw error;
		const offset = error.mark?.position ?? 0;
		if (error.reason.includes("maxDepth")) throw tooDeep(limits.nesting, offset);
		const hint = /(?:^|[\r\n]) *\t[^\r\n]*$/.test(text.slice(Math.max(offset - 200, 0), offset + 1)) ? "YAML allows no tab in indentation: use spaces." : "Correct the syntax here.";
		throw syntaxError(`Invalid YAML: ${error.reason}.`, hint, offset);
	}
}
function parseYamlEvents(text, limits, spans) {
	return new YamlBuilder(text, eventsOf(text, limits), limits, spans).build();
}
const SIMPLE_ITEM = /"[ !#-[\]-~]*"|'[ -&(-~]*'|\w[\w./-]*/g;
const SIMPLE_LIST = new RegExp(`^\\[ *(?:(?:${SIMPLE_ITEM.source}) *(?:, *|(?=\\]))){0,100}\\]$`);
function simpleItem(text) {
	return text.startsWith("\"") || text.startsWith("'") ? text.slice(1, -1) : typedScalar(text);
}
function flowCollection(line, nesting, limits) {
	if (nesting > 0 && line === "{}") return new Map();
	if (nesting > 0 && SIMPLE_LIST.test(line)) return line.match(SIMPLE_ITEM)?.map(simpleItem) ?? [];
	if (/[&\t]/.test(line)) return void 0;
	try {
		const { roots, problems, tags } = parseYamlEvents(line, {
			...limits,
			nesting
		});
		return problems.length === 0 && !tags ? roots[0] : void 0;
	} catch (error) {
		if (error instanceof SyntaxFailure) return void 0;
		throw error;
	}
}
function parseRespelt({ text, form, offset, toOriginal }, limits, spans) {
	const moved = (problem) => ({
		...problem,
		offset: toOriginal(problem.offset)
	});
	try {
		const own = spans && new Map();
		const { problems, ...parsed } = parseYamlEvents(text, limits, own);
		own?.forEach((members, container) => members.forEach(({ keyStart, start, end }, key) => {
			const [from, to] = originalRange(start, end, toOriginal);
			if (spans) recordSpan(spans, container, key, {
				keyStart: toOriginal(keyStart),
				start: from,
				end: to
			});
		}));
		const note = {
			code: "nonstandard-yaml",
			message: `${form}, which YAML 1.2 forbids. Most readers accept it, but strict ones refuse this file.`,
			hint: "Run a formatter over the file.",
			offset
		};
		return {
			...parsed,
			problems: [...form === void 0 ? [] : [note], ...problems.map(moved)]
		};
	} catch (error) {
		throw error instanceof SyntaxFailure ? new SyntaxFailure(moved(error.problem)) : error;
	}
}
function parseYaml(text, limits, spans) {
	const root = spans ? void 0 : parseBlockYaml(text, limits.nesting, (line, depth) => flowCollection(line, limits.nesting - depth, limits));
	if (root !== void 0) return {
		roots: [root],
		problems: []
	};
	try {
		return parseYamlEvents(text, limits, spans);
	} catch (error) {
		const respelling = error instanceof SyntaxFailure ? respellYaml(text) : void 0;
		if (!respelling) throw error;
		return parseRespelt(respelling, limits, spans);
	}
}
// build/js/document/content.js
const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\//;
const CONFLICT_MARKER = /^<{7}(?: .*)?$/m;
const ID_LINE = /(?:^|[\s{,])["']?\$?id["']?\s*:\s*["']?([^\s"',}]+)/g;
const ENCODING_FAULTS = {
	binary: "This is a binary file, not text.",
	"utf-32": "The file is saved as UTF-32.",
	undecodable: "The file is not valid UTF-8 here; it was probably saved in a legacy code page such as Windows-1252."
};
function refuseUnreadable({ text, fault }) {
	if (fault) {
		const offset = fault === "undecodable" ? Math.max(text.indexOf("\uFFFD"), 0) : 0;
		throw syntaxError(ENCODING_FAULTS[fault], "Save it as UTF-8 text.", offset);
	}
	if (LFS_POINTER.test(text)) throw syntaxError("This is a Git LFS pointer, not the file itself.", "Run \"git lfs pull\".", 0);
}
function parseAs(format, text, limits, options) {
	const conflict = text.includes("<<<<<<") ? CONFLICT_MARKER.exec(text) : null;
	if (conflict) throw syntaxError("The file holds merge conflict markers.", "Finish resolving the conflict.", conflict.index);
	const parse = () => format === "json" ? parseJson(text, limits, options.wants) : parseYaml(text, limits, options.spans);
	const parsed = /\S/.test(text) ? parse() : void 0;
	if (parsed?.roots.length) return parsed;
	throw syntaxError("The file is empty.", "Give it content; the schema that allows anything is {}.", 0);
}
function readsAsJson(path, text) {
	const format = require_names_z(path);
	return format ? format === "json" : require_names_V(path) && /^\s*[{[]/.test(text);
}
function parseUnnamed(path, text, limits, options) {
	if (readsAsJson(path, text)) return {
		format: "json",
		claims: [],
		...parseAs("json", text, limits, options)
	};
	if (require_names_V(path) && /^(?:\$\w+|type|openapi|asyncapi|swagger|properties|definitions):/m.test(text)) {
		const parsed = parseAs("yaml", text, limits, options);
		if (isObject(parsed.roots[0])) return {
			format: "yaml",
			claims: [],
			...parsed
		};
	}
	return {
		format: "text",
		roots: [text.replace(/\r\n?/g, "\n")],
		problems: [],
		claims: []
	};
}
function brokenContent(problem, text = "") {
	const claims = Array.from(text.matchAll(ID_LINE), (match) => match[1] ?? "");
	return {
		format: "text",
		roots: [],
		problems: [problem],
		claims
	};
}
function parseContent(path, decoded, limits, options = {}) {
	const format = require_names_z(path);
	try {
		refuseUnreadable(decoded);
		if (!format) return parseUnnamed(path, decoded.text, limits, options);
		const { roots, problems, tags } = parseAs(format, decoded.text, limits, options);
		return {
			format,
			roots,
			problems: problems.length > 0 ? problems : require_index_Z,
			claims: require_index_Z,
			tags
		};
	} catch (error) {
		if (error instanceof SyntaxFailure) return brokenContent(withCause(error.problem, decoded.text), decoded.text);
		throw error;
	}
}
function isText({ format, roots }) {
	return format === "text" && roots.length > 0;
}
// build/js/dialects/keywords.js
const sets = {
	references: new Set([
		"$ref",
		"discriminator",
		"$recursiveRef",
		"$dynamicRef",
		"operationRef"
	]),
	live: new Set([
		"id",
		"$defs",
		"definitions",
		"components",
		"$ref",
		"discriminator",
		"defaultMapping",
		"mapping",
		"$id",
		"unevaluatedItems",
		"$recursiveRef",
		"$dynamicRef",
		"security",
		"externalValue",
		"operationRef",
		"url",
		"termsOfService"
	]),
	telling: new Set([
		"id",
		"$ref",
		"type",
		"defaultMapping",
		"$id",
		"$recursiveRef",
		"$dynamicRef",
		"swagger",
		"openapi",
		"jsonSchemaDialect",
		"operationRef",
		"asyncapi",
		"schemaFormat",
		"openrpc",
		"arazzo",
		"overlay",
		"extends"
	]),
	mappings: new Set(["mapping"])
};
const keywords = () => sets;
// build/js/workspace/mentions.js
const MENTIONS_REFERENCE = 1;
const MENTIONS_ID = 2;
const MENTIONS_BARE_ID = 4;
const MENTIONS_DEFINITIONS = 8;
const keyPattern = (words) => new RegExp(`(?:${words})(?:["']|[ \\t]*:(?!=)|[ \\t]*\\r?\\n[ \\t]*:)`);
const referencePatterns = require_index_nt(() => {
	const keys = [...keywords().references];
	const afterDollar = keys.filter((key) => key.startsWith("$")).map((key) => key.slice(1));
	const words = keys.filter((key) => !key.startsWith("$"));
	return [keyPattern(`(?:\\$|\\\\u0024)(?:${afterDollar.join("|")})`), new RegExp(`(?:${words.join("|")})["']?\\s*:`)];
});
const SCHEME_BY_URI = /openapi["']?\s*:\s*["']?3\.[2-9]/;
const ID = keyPattern("(?:\\$|\\\\u0024)(?:id|self)");
const BARE_ID = /id(?<![^\s{,"']id)["']?[ \t]*:/;
const DEFINITIONS = /\$defs|definitions|components|\$anchor/;
const OLD_DRAFT = /json-schema\.org\\?\/draft-0[34]/;
function mentionsIn(text) {
	let mentions = referencePatterns().some((pattern) => pattern.test(text)) || text.includes("securit") && SCHEME_BY_URI.test(text) ? 1 : 0;
	if (ID.test(text)) mentions |= 2;
	else if (BARE_ID.test(text)) mentions |= OLD_DRAFT.test(text) ? 2 : 4;
	return mentions === 0 && DEFINITIONS.test(text) ? 8 : mentions;
}
// build/js/dialects/telling.js
function isTelling(key, parentKey) {
	const { mappings, telling } = keywords();
	return telling.has(key) || key.startsWith("$") && key !== "$comment" || mappings.has(parentKey);
}
exports.A = valueAt;
exports.C = isObject;
exports.D = objectOf;
exports.E = member;
exports.F = isAsParsed;
exports.M = limitError;
exports.N = syntaxError;
exports.O = sizeOf;
exports.P = copyOf;
exports.S = isContainer;
exports.T = mapMembers;
exports._ = changeMembers;
exports.a = isText;
exports.b = forEachMember;
exports.c = typedScalar;
exports.d = applyEdits;
exports.f = indented;
exports.g = ExactNumber;
exports.h = withoutMargin;
exports.i = brokenContent;
exports.j = withMember;
exports.k = stringMember;
exports.l = originalRange;
exports.m = notAnObject;
exports.n = mentionsIn;
exports.o = parseContent;
exports.p = newlineOf;
exports.r = keywords;
exports.s = readsAsJson;
exports.t = isTelling;
exports.u = respellYaml;
exports.v = equal;
exports.w = keysOf;
exports.x = hasAny;
exports.y = forEachIn;
