const require_index = require("../index.js");
const require_project = require("./project.js");
const require_mentions = require("./mentions.js");
// build/js/document/write-json.js
function digitsOf(number) {
	if (require_project.Ot(number)) return number.text;
	throw new require_index.yt("cannot-preserve", `JSON cannot express the YAML number ${number.text}.`, { hint: "Write the artifact as YAML, or quote the value in the source." });
}
const [NEWLINE, SPACE, QUOTE, COMMA, COLON, BACKSLASH, DELETE] = [
	10,
	32,
	34,
	44,
	58,
	92,
	127
];
const MOST_BYTES_PER_UNIT = 3;
const LONGEST_COPIED = 200;
const [FIRST_CHUNK, LATER_CHUNK] = [1024, 262144];
var JsonWriter = class {
	constructor(take) {
		this.take = take;
		this.bytes = new Uint8Array(FIRST_CHUNK);
		this.length = 0;
		this.encoder = new TextEncoder();
	}
	write(root) {
		this.value(root, 0);
		this.newLine(0, false);
		this.take(this.bytes.subarray(0, this.length));
	}
	value(value, depth) {
		if (typeof value === "string") return this.string(value, false);
		if (!require_mentions.y(value)) return this.ascii(value instanceof require_mentions.h ? digitsOf(value) : String(value));
		const isList = Array.isArray(value);
		let hasMembers = false;
		this.ascii(isList ? "[" : "{");
		value.forEach((item, key) => {
			this.newLine(depth + 1, hasMembers);
			hasMembers = true;
			if (typeof key === "string") this.string(key, true);
			this.value(item, depth + 1);
		});
		if (hasMembers) this.newLine(depth, false);
		this.ascii(isList ? "]" : "}");
	}
	string(text, isKey) {
		const { length } = text;
		if (length > LONGEST_COPIED) return this.encoded(text, isKey);
		const bytes = this.room(length + 4);
		let end = this.length;
		bytes[end++] = QUOTE;
		for (let at = 0; at < length; at++) {
			const code = text.charCodeAt(at);
			if (code < SPACE || code >= DELETE || code === QUOTE || code === BACKSLASH) return this.encoded(text, isKey);
			bytes[end++] = code;
		}
		bytes[end++] = QUOTE;
		if (isKey) {
			bytes[end++] = COLON;
			bytes[end++] = SPACE;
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
	newLine(depth, afterMember) {
		const bytes = this.room(2 + 2 * depth);
		let at = this.length;
		if (afterMember) bytes[at++] = COMMA;
		bytes[at++] = NEWLINE;
		for (const end = at + 2 * depth; at < end;) bytes[at++] = SPACE;
		this.length = at;
	}
	room(needed) {
		if (this.length + needed <= this.bytes.length) return this.bytes;
		this.take(this.bytes.subarray(0, this.length));
		this.length = 0;
		if (this.bytes.length < Math.max(needed, LATER_CHUNK)) this.bytes = new Uint8Array(Math.max(needed, LATER_CHUNK));
		return this.bytes;
	}
};
function escapeControls(json) {
	return json.replace(/[\u007f-\u009f]/g, require_index.w);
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
Object.defineProperty(exports, "i", {
	enumerable: true,
	get: function() {
		return writeJson;
	}
});
Object.defineProperty(exports, "n", {
	enumerable: true,
	get: function() {
		return jsonBytes;
	}
});
Object.defineProperty(exports, "r", {
	enumerable: true,
	get: function() {
		return streamJson;
	}
});
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return escapeControls;
	}
});
