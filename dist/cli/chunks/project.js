"use strict";
const require_index = require("../index.js");
var require_index_xt = require_index.xt;
var require_index_N = require_index.N;
var require_index_Et = require_index.Et;
var require_index_rt = require_index.rt;
var require_index_nt = require_index.nt;
var require_index_et = require_index.et;
var require_index_ot = require_index.ot;
var require_index_z = require_index.z;
var require_index_Dt = require_index.Dt;
var require_index_kt = require_index.kt;
var require_index_O = require_index.O;
var require_index_mt = require_index.mt;
var require_index_F = require_index.F;
var require_index_Q = require_index.Q;
var require_index_it = require_index.it;
var require_index_$ = require_index.$;
var require_index_vt = require_index.vt;
var require_index__t = require_index._t;
var require_index_yt = require_index.yt;
var require_index_Z = require_index.Z;
var require_index_A = require_index.A;
var require_index_D = require_index.D;
var require_index_X = require_index.X;
var require_index_at = require_index.at;
var require_index_j = require_index.j;
var require_index_E = require_index.E;
var require_index_L = require_index.L;
var require_index_k = require_index.k;
var require_index_R = require_index.R;
var require_index_P = require_index.P;
var require_index_tt = require_index.tt;
var require_index_ct = require_index.ct;
var require_index_lt = require_index.lt;
var require_index_dt = require_index.dt;
var require_index_pt = require_index.pt;
var require_index_ft = require_index.ft;
var require_index_x = require_index.x;
var require_index_Tt = require_index.Tt;
var require_index_wt = require_index.wt;
var require_index_d = require_index.d;
var require_index_u = require_index.u;
const require_telling = require("./telling.js");
var require_telling_g = require_telling.g;
var require_telling_C = require_telling.C;
var require_telling_s = require_telling.s;
var require_telling_o = require_telling.o;
var require_telling_S = require_telling.S;
var require_telling_E = require_telling.E;
var require_telling_k = require_telling.k;
var require_telling_x = require_telling.x;
var require_telling_r = require_telling.r;
var require_telling_y = require_telling.y;
var require_telling_b = require_telling.b;
var require_telling_v = require_telling.v;
var require_telling_A = require_telling.A;
var require_telling_D = require_telling.D;
var require_telling_w = require_telling.w;
var require_telling_O = require_telling.O;
var require_telling_a = require_telling.a;
var require_telling_n = require_telling.n;
var require_telling_t = require_telling.t;
var require_telling_i = require_telling.i;
var require_telling_M = require_telling.M;
var require_telling_N = require_telling.N;
const require_names = require("./names.js");
var require_names_Y = require_names.Y;
var require_names_J = require_names.J;
var require_names_H = require_names.H;
var require_names_tt = require_names.tt;
var require_names_z = require_names.z;
var require_names_U = require_names.U;
var require_names_nt = require_names.nt;
var require_names_Q = require_names.Q;
var require_names_X = require_names.X;
var require_names_W = require_names.W;
var require_names_et = require_names.et;
var require_names_r = require_names.r;
var require_names_n = require_names.n;
var require_names_V = require_names.V;
var require_names_q = require_names.q;
var require_names_$ = require_names.$;
var require_names_p = require_names.p;
let node_path = require("node:path");
const require_profile_names = require("./profile-names.js");
var require_profile_names_t = require_profile_names.t;
// build/js/document/plain.js
const NOT_FINITE = new Map([
	[".inf", 1e400],
	["-.inf", -1e400],
	[".nan", NaN]
]);
function isFiniteNumber(number) {
	return !NOT_FINITE.has(number.text);
}
function magnitude(text) {
	const [, whole = "", fraction = "", exponent = "0"] = /^-?(\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/i.exec(text) ?? [];
	const digits = (whole + fraction).replace(/^0+/, "");
	let end = digits.length;
	while (digits[end - 1] === "0") end--;
	return end === 0 ? "0" : `${digits.slice(0, end)}e${Number(exponent) - fraction.length + digits.length - end}`;
}
function plainNumber(number, policy, pointer) {
	const special = NOT_FINITE.get(number.text);
	if (special !== void 0) return special;
	const double = Number(number.text);
	if (policy === "round" || Number.isFinite(double) && magnitude(String(double)) === magnitude(number.text)) return double;
	if (policy === "exact") return number;
	throw new require_index_xt("inexact-number", `A JavaScript number cannot hold ${number.text} (at ${pointer()}).`, {
		hint: "Pass numbers: 'exact' to get an ExactNumber, or numbers: 'round'; or ask for the text.",
		pointer: pointer()
	});
}
function toPlain(root, policy) {
	const path = [];
	const at = (key, item) => {
		path.push(key);
		const plain = convert(item);
		path.pop();
		return plain;
	};
	const convert = (value) => {
		if (value instanceof require_telling_g) return plainNumber(value, policy, () => require_index_N(path));
		if (Array.isArray(value)) return value.map((item, index) => at(String(index), item));
		return require_telling_C(value) ? Object.fromEntries(Array.from(value, ([key, item]) => [key, at(key, item)])) : value;
	};
	return convert(root);
}
function hasToJson(value) {
	return "toJSON" in value && typeof value.toJSON === "function";
}
function isValidator(value) {
	return [
		"safeParse",
		"~run",
		"validateSync"
	].some((key) => typeof Reflect.get(value, key) === "function");
}
function fromPlain(root, nesting) {
	const path = [];
	const ancestors = new Set();
	const refuse = (what, hint) => require_index_Et(`The value at ${require_index_N(path) || "the root"} ${what}.`, hint);
	const at = (key, item) => {
		path.push(key);
		const value = convert(item);
		path.pop();
		return value;
	};
	const container = (value) => {
		if (Array.isArray(value)) return Array.from(value, (item, index) => at(String(index), item ?? null));
		const defined = (value instanceof Map ? [...value] : Object.entries(value)).filter(([, item]) => item !== void 0);
		return new Map(defined.map(([key, item]) => [String(key), at(String(key), item)]));
	};
	const convert = (value) => {
		if (value === null || typeof value === "string" || typeof value === "boolean") return value;
		if (value instanceof require_telling_g || typeof value === "number" && Number.isFinite(value)) return value;
		if (typeof value === "bigint") return new require_telling_g(String(value));
		if (typeof value !== "object") throw refuse("is not JSON data", "Pass only what JSON can express.");
		if (isValidator(value)) throw refuse("is a validator, not JSON data", "Convert it first, as with z.toJSONSchema(schema).");
		if (hasToJson(value)) return convert(JSON.parse(JSON.stringify(value)));
		const kind = Object.prototype.toString.call(value).slice(8, -1);
		if (![
			"Object",
			"Array",
			"Map",
			"Module"
		].includes(kind)) throw refuse(`is a ${kind}, not JSON data`, "Pass its text, or the parsed value.");
		if (ancestors.has(value)) throw refuse("contains itself", "Express recursion with $ref.");
		if (ancestors.size >= nesting) throw new require_index_xt("limit-exceeded", `Values are nested more than ${nesting} levels deep.`, { hint: "Raise limits.nesting." });
		ancestors.add(value);
		const converted = container(value);
		ancestors.delete(value);
		return converted;
	};
	return convert(root);
}
// build/js/document/json-spans.js
const GAP = /[\s,:]*/y;
const WORD = /[^\s,/\]}]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const SMALLEST_KEPT = 4096;
var JsonSpans = class {
	constructor(text, mayRepeatKeys) {
		this.text = text;
		this.mayRepeatKeys = mayRepeatKeys;
		this.scans = new Map();
		this.ends = new Map();
	}
	spanOf(tokens) {
		let found;
		for (const token of tokens) {
			const inner = this.memberOf(found?.start ?? this.afterGap(0), token);
			if (!inner) break;
			found = inner;
		}
		return found ? {
			...found,
			end: this.afterValue(found.start)
		} : {
			keyStart: 0,
			start: 0,
			end: 0
		};
	}
	memberOf(opener, key) {
		const { text } = this;
		const scan = require_index_rt(this.scans, opener, () => ({
			isObject: text[opener] === "{",
			members: new Map(),
			last: void 0,
			isOver: !/[{[]/.test(text.charAt(opener))
		}));
		const { isObject, members } = scan;
		while (!scan.isOver && (this.mayRepeatKeys || !members.has(key))) {
			const keyStart = this.afterGap(scan.last ? this.afterValue(scan.last.start) : opener + 1);
			scan.isOver = !/[^\]}]/.test(text.charAt(keyStart));
			if (scan.isOver) break;
			const keyEnd = isObject ? this.afterString(keyStart) : keyStart;
			scan.last = {
				keyStart,
				start: this.afterGap(keyEnd)
			};
			members.set(isObject ? keyIn(text.slice(keyStart, keyEnd)) : String(members.size), scan.last);
		}
		return members.get(key);
	}
	after(pattern, start) {
		pattern.lastIndex = start;
		return pattern.test(this.text) ? pattern.lastIndex : start;
	}
	afterGap(start) {
		let at = this.after(GAP, start);
		while (this.text.charCodeAt(at) === 47) at = this.after(GAP, this.afterComment(at));
		return at;
	}
	afterComment(start) {
		if (this.text[start + 1] !== "*") return this.after(REST_OF_LINE, start);
		const end = this.text.indexOf("*/", start + 2);
		return end < 0 ? this.text.length : end + 2;
	}
	afterString(start) {
		const { text } = this;
		let at = start + 1;
		for (let code; at < text.length && (code = text.charCodeAt(at++)) !== 34;) if (code === 92) at++;
		return at;
	}
	afterValue(start) {
		const code = this.text.charCodeAt(start);
		if (code === 34) return this.afterString(start);
		if (code !== 123 && code !== 91) return this.after(WORD, start);
		return this.ends.get(start) ?? this.afterContainer(start);
	}
	afterContainer(start) {
		const { text } = this;
		const openers = [start];
		let at = start + 1;
		while (at < text.length && openers.length > 0) {
			const code = text.charCodeAt(at);
			if (code === 123 || code === 91) openers.push(at);
			else if (code === 125 || code === 93) {
				const opener = openers.pop() ?? at;
				if (at - opener >= SMALLEST_KEPT) this.ends.set(opener, at + 1);
			}
			at = code === 34 ? this.afterString(at) : code === 47 ? this.afterComment(at) : at + 1;
		}
		return at;
	}
};
function keyIn(quoted) {
	try {
		return quoted.includes("\\") ? JSON.parse(quoted) : quoted.slice(1, -1);
	} catch {
		return quoted;
	}
}
// build/js/document/positions.js
const LINE_BREAK = /\r\n?|\n/g;
var SourceMap = class {
	constructor(path, decoded, limits, mayRepeatKeys = true) {
		this.path = path;
		this.decoded = decoded;
		this.mayRepeatKeys = mayRepeatKeys;
		this.spans = new Map();
		this.lineStarts = [0];
		this.hasCarriageReturns = require_index_nt(() => this.decoded.text.includes("\r"));
		this.isSearched = false;
		this.json = require_index_nt(() => require_telling_s(this.path, this.decoded.text) ? new JsonSpans(this.decoded.text, this.mayRepeatKeys) : void 0);
		this.content = require_index_nt(() => require_telling_o(path, decoded, limits, { spans: this.spans }));
	}
	spanOf(tokens, documentNumber = 0) {
		const json = this.json();
		if (json) return json.spanOf(tokens);
		let value = this.content().roots[documentNumber];
		const start = require_telling_S(value) && documentNumber > 0 && this.firstKeyStart(documentNumber) || 0;
		let span = {
			keyStart: start,
			start,
			end: start
		};
		for (const token of tokens) {
			span = (require_telling_S(value) ? this.spans.get(value)?.get(token) : void 0) ?? span;
			value = require_telling_E(value, token);
		}
		return span;
	}
	firstKeyStart(documentNumber) {
		const root = this.content().roots[documentNumber];
		return require_telling_S(root) ? this.spans.get(root)?.values().next().value?.keyStart : void 0;
	}
	positionAt(offset) {
		const starts = this.lineStarts;
		while ((starts.at(-1) ?? 0) <= offset && this.findsLine());
		const line = Math.max(require_index_et(starts, offset), 1);
		return {
			line,
			column: offset - (starts[line - 1] ?? 0) + 1
		};
	}
	findsLine() {
		const start = this.isSearched ? 0 : this.afterLineBreak(this.lineStarts.at(-1) ?? 0);
		if (start > 0) this.lineStarts.push(start);
		else this.isSearched = true;
		return start > 0;
	}
	afterLineBreak(from) {
		const { text } = this.decoded;
		if (!this.hasCarriageReturns()) return text.indexOf("\n", from) + 1;
		LINE_BREAK.lastIndex = from;
		return LINE_BREAK.test(text) ? LINE_BREAK.lastIndex : 0;
	}
	lineBefore(offset) {
		const { line, column } = this.positionAt(offset);
		return this.lineText(line).slice(0, column - 1);
	}
	lineText(line) {
		const { text } = this.decoded;
		const starts = this.lineStarts;
		while (starts.length <= line && this.findsLine());
		let end = starts[line] ?? text.length;
		const start = starts[line - 1] ?? 0;
		while (end > start && (text[end - 1] === "\n" || text[end - 1] === "\r")) end--;
		return text.slice(start, end);
	}
};
// build/js/dialects/types.js
const DIALECT_NAMES = [
	"draft-03",
	"draft-04",
	"draft-06",
	"draft-07",
	"2019-09",
	"2020-12",
	"openapi-2.0",
	"openapi-3.0",
	"openapi-3.1",
	"openapi-3.2",
	"asyncapi-2",
	"asyncapi-3",
	"json-ref",
	"openrpc",
	"arazzo",
	"overlay"
];
// build/js/config/schema.js
const text = (description) => ({
	...description && { description },
	type: "string",
	minLength: 1
});
const flag = (description) => ({
	description,
	type: "boolean"
});
const count = (description) => ({
	description,
	type: "integer",
	minimum: 1
});
const choice = (description, ...values) => ({
	description,
	enum: values
});
const list = (description, items = text()) => ({
	description,
	type: "array",
	items
});
const table = (description, values) => ({
	description,
	type: "object",
	additionalProperties: values
});
function record(description, properties, required) {
	return {
		description,
		type: "object",
		properties,
		...required && { required },
		additionalProperties: false
	};
}
const dialect$1 = {
	...text("The name of a dialect, or the URI of a meta-schema."),
	examples: DIALECT_NAMES
};
const external = list("URI prefixes that are neither checked nor embedded.");
const rules = record("How serious each finding is.", Object.fromEntries(require_index_ot.map((code) => [code, { enum: [
	"error",
	"warn",
	"off"
] }])));
const SCHEMA_OPTIONS = { as: {
	...dialect$1,
	description: "The dialect to write a schema in."
} };
const BUNDLE_OPTIONS = {
	componentNames: choice("bundle: what a new component is named after.", "path", "title"),
	withoutId: flag("bundle: only #/... references and no inner ids."),
	definitionNames: choice("bundle: how embedded resources are keyed.", "uri", "uuid"),
	explicitDialects: flag("bundle: state $schema on every resource."),
	flatten: flag("bundle: move resources that were already embedded up among the definitions."),
	prune: flag("bundle: leave out the definitions that the entry does not reach.")
};
const INLINE_OPTIONS = {
	recursion: choice("inline: what to do about recursion.", "fail", "keep", "cut"),
	maxDepth: {
		description: "inline: recursive references to follow before the cut.",
		type: "integer",
		minimum: 0,
		maximum: require_index_z
	},
	siblings: choice("inline: \"merge\" applies the keys beside a $ref in every dialect.", "spec", "merge"),
	drop: list("inline: schema keywords to leave out; * stands for any text."),
	keepDefinitions: flag("inline: keep the definitions and components, inlined themselves."),
	for: choice("inline: the model provider that must accept the schema.", ...require_profile_names_t)
};
const output = record("An artifact.", {
	entry: text("A file, optionally with a #fragment, or a glob."),
	to: text("The file to write. For a glob, {name} and {dir} stand for each entry\u2019s name and subfolder."),
	mode: choice("Default: bundle.", "bundle", "inline"),
	format: choice("Default: by the extension of \"to\", else as the entry.", "json", "yaml"),
	external,
	origins: text("A file that says where each target came from. It takes the placeholders of \"to\"."),
	...SCHEMA_OPTIONS,
	...BUNDLE_OPTIONS,
	...INLINE_OPTIONS
}, ["entry", "to"]);
const CONFIG_OPTIONS = {
	include: list("Globs of the files to check. Default: every JSON and YAML file that git does not ignore."),
	exclude: list("Globs of the files not to check."),
	map: table("From URI prefixes to folders, or from one URI to one file. The longest prefix wins.", text()),
	resolve: list("Files and folders that are known by id and usable as targets, but not checked."),
	searchPath: list("Folders tried in order for references that start with no ./, ../, / or scheme."),
	external,
	dialect: dialect$1,
	onlyNew: flag("Whether every check of a change spares the problems that were there before it."),
	followExamples: flag("Whether a $ref in example data includes its target."),
	dataKeywords: list("More keywords whose values are data."),
	rules,
	overrides: list("Settings for some files. Later entries win.", record("One override.", {
		files: { anyOf: [text("A glob."), list("Globs.")] },
		dialect: dialect$1,
		rules,
		partOf: text("The document that \"#\" also means in these files: its path, or a label if it is never committed."),
		at: text("With partOf: the pointer at which a build step merges the members of these files."),
		base: text("A folder at which the paths in these files start, if they do not start at the file.")
	}, ["files"])),
	outputs: list("The artifacts that \"build\", the hook and the Action keep up to date.", output),
	limits: record("Bounds on what is read and written.", {
		fileSize: {
			...count("Bytes in one source file."),
			maximum: 5e8
		},
		nesting: {
			...count("Levels of objects and arrays."),
			maximum: require_index_z
		},
		aliasGrowth: count("Values that YAML aliases may add to one file."),
		inlinedSize: {
			...count("Bytes in one artifact."),
			maximum: 5e8
		},
		findingsShown: count("Findings that the terminal report prints.")
	}),
	vendor: record("Settings for \"schema-ref vendor\".", {
		folder: text("Where downloads are kept. Default: vendor/schemas."),
		allowHosts: list("Hosts with a private address that a downloaded schema or a redirect may lead to."),
		timeoutSeconds: {
			...count("Time allowed for one download. Default: 30."),
			maximum: 86400
		},
		maxFileSize: count("Bytes allowed in one download. Default: 32 MiB."),
		maxFiles: count("Downloads allowed in all. Default: 2000.")
	})
};
const CONFIG_SCHEMA = record("The config of schema-ref.", {
	$schema: text("For editors."),
	version: {
		description: "The version of this format. Optional.",
		enum: [1]
	},
	...CONFIG_OPTIONS
});
// build/js/dialects/schema-rules.js
const VALUE_ASSERTIONS = [
	"type",
	"enum",
	"format",
	"pattern",
	"minLength",
	"maxLength",
	"required"
];
const NUMBER_ASSERTIONS = [
	"minimum",
	"maximum",
	"exclusiveMinimum",
	"exclusiveMaximum"
];
const ARRAY_ASSERTIONS = [
	"minItems",
	"maxItems",
	"uniqueItems"
];
const FIRST_ASSERTIONS = [
	...VALUE_ASSERTIONS,
	...NUMBER_ASSERTIONS,
	...ARRAY_ASSERTIONS
];
const FIRST_SUBSCHEMAS = {
	items: "into",
	additionalItems: "into",
	additionalProperties: "into"
};
function without(roles, ...keywords) {
	return Object.fromEntries(Object.entries(roles).filter(([keyword]) => !keywords.includes(keyword)));
}
const DRAFT_03 = {
	idKeyword: "id",
	anchorKeyword: false,
	dynamicRef: void 0,
	siblings: "ignore",
	definitions: "definitions",
	conjunction: "extends",
	booleanSchemas: false,
	subschemas: {
		...FIRST_SUBSCHEMAS,
		extends: "same",
		type: "same",
		disallow: "same"
	},
	namedSubschemas: {
		properties: "into",
		patternProperties: "into",
		dependencies: "same",
		definitions: "store"
	},
	assertions: [...FIRST_ASSERTIONS, "divisibleBy"],
	farReaching: []
};
const DRAFT_04 = {
	...DRAFT_03,
	conjunction: "allOf",
	subschemas: {
		...FIRST_SUBSCHEMAS,
		allOf: "same",
		anyOf: "same",
		oneOf: "same",
		not: "same"
	},
	assertions: [
		...FIRST_ASSERTIONS,
		"multipleOf",
		"minProperties",
		"maxProperties"
	]
};
const DRAFT_06 = {
	...DRAFT_04,
	idKeyword: "$id",
	booleanSchemas: true,
	subschemas: {
		...DRAFT_04.subschemas,
		contains: "into",
		propertyNames: "into"
	},
	assertions: [...DRAFT_04.assertions, "const"]
};
const DRAFT_07 = {
	...DRAFT_06,
	subschemas: {
		...DRAFT_06.subschemas,
		if: "same",
		then: "same",
		else: "same"
	}
};
const DRAFT_2019 = {
	...DRAFT_07,
	anchorKeyword: true,
	dynamicRef: "$recursiveRef",
	siblings: "apply",
	definitions: "$defs",
	subschemas: {
		...DRAFT_07.subschemas,
		unevaluatedItems: "into",
		unevaluatedProperties: "into",
		contentSchema: "into"
	},
	namedSubschemas: {
		...without(DRAFT_07.namedSubschemas, "dependencies"),
		dependentSchemas: "same",
		$defs: "store"
	},
	assertions: [
		...DRAFT_07.assertions,
		"dependentRequired",
		"minContains",
		"maxContains"
	],
	farReaching: ["unevaluatedItems"]
};
const DRAFT_2020 = {
	...DRAFT_2019,
	dynamicRef: "$dynamicRef",
	subschemas: {
		...without(DRAFT_2019.subschemas, "additionalItems"),
		prefixItems: "into"
	}
};
const OPENAPI_30_SCHEMA = {
	...DRAFT_04,
	idKeyword: void 0,
	subschemas: without(DRAFT_04.subschemas, "additionalItems"),
	namedSubschemas: { properties: "into" },
	assertions: [...DRAFT_04.assertions, "nullable"]
};
const OPENAPI_20_SCHEMA = {
	...OPENAPI_30_SCHEMA,
	subschemas: without(OPENAPI_30_SCHEMA.subschemas, "anyOf", "oneOf", "not"),
	assertions: DRAFT_04.assertions
};
const ANY_SUBSCHEMAS = {
	...DRAFT_2019.subschemas,
	...DRAFT_2020.subschemas
};
const ANY_NAMED_SUBSCHEMAS = {
	...DRAFT_07.namedSubschemas,
	...DRAFT_2020.namedSubschemas
};
// build/js/dialects/builder.js
const NONE$2 = [];
const PLAIN_REFERENCE = { $ref: "ref" };
const CAPTIONED = { captions: ["summary", "title"] };
const JSON_TYPES = new Set([
	"object",
	"array",
	"string",
	"number",
	"integer",
	"boolean",
	"null"
]);
const COMBINATORS = [
	"allOf",
	"anyOf",
	"oneOf"
];
function looksLikeSchema(value) {
	if (!require_telling_C(value)) return false;
	if (JSON_TYPES.has(require_telling_k(value, "type") ?? "") || require_telling_C(value.get("properties"))) return true;
	return Array.isArray(value.get("allOf")) || Array.isArray(value.get("anyOf")) || Array.isArray(value.get("oneOf"));
}
function isParameter(object) {
	return object.has("in") && object.has("name");
}
function hasMediaTypes(object) {
	return /^(?:application|text|multipart|image|\*)\//.test(object?.keys().next().value ?? "");
}
function hasStatusCodes(object) {
	return [...object.keys()].some((key) => /^[1-5](?:\d\d|XX)$/.test(key));
}
function slot(type, role = "into") {
	return {
		type,
		role
	};
}
function addFields(type, fields) {
	for (const [key, field] of Object.entries(fields)) type.fields.set(key, "role" in field ? field : slot(field));
	return type;
}
var DialectBuilder = class {
	constructor(header) {
		this.typesMade = 0;
		const { name, rules } = header;
		const applicators = Object.entries({
			...rules.subschemas,
			...rules.namedSubschemas
		});
		const constraints = new Set(rules.assertions);
		for (const [keyword, role] of applicators) if (role !== "store") constraints.add(keyword);
		this.dialect = {
			generation: name,
			minor: 0,
			wiredSections: NONE$2,
			...header,
			constraints
		};
		this.unknown = this.closed("unknown", "unknown", { reads: ["type"] });
		this.data = this.closed("data", "data");
		this.example = this.closed("example", "example");
		this.likelyExamples = this.mapOf(addFields(this.type("likely Example", "unknown"), { value: this.example }));
		this.recordedExamples = this.mapOf(this.type("recorded example", "object", { rest: slot(this.data) }));
		const mapping = this.type("mapping", "mapping", { isAlwaysLive: true });
		this.discriminator = this.object("Discriminator", { mapping }, {
			references: {
				$ref: "ref",
				defaultMapping: "mapping"
			},
			selectsByName: true
		});
		this.schema = this.type("Schema", "schema", {
			references: rules.dynamicRef ? {
				$ref: "ref",
				[rules.dynamicRef]: "dynamic"
			} : PLAIN_REFERENCE,
			siblings: rules.siblings,
			referable: true
		});
		this.namedSchemas = this.mapOf(slot(this.schema, "same"));
		this.describeSchema();
		this.describeUnknown();
		const { schema, unknown, data } = this;
		Object.assign(this.dialect, {
			schema,
			unknown,
			data,
			root: schema,
			partsRoot: schema
		});
	}
	type(name, kind, traits = {}) {
		return {
			name,
			serial: this.typesMade++,
			kind,
			dialect: this.dialect,
			fields: new Map(),
			rest: slot(this.unknown),
			item: slot(this.unknown),
			extensible: false,
			references: PLAIN_REFERENCE,
			links: NONE$2,
			reads: NONE$2,
			schemeKeys: void 0,
			isAlwaysLive: false,
			newKeys: NONE$2,
			captions: void 0,
			telltales: NONE$2,
			selectsByName: false,
			holdsSections: false,
			isOperation: false,
			isGuessedSchema: false,
			isForeignFormat: false,
			siblings: "merge",
			referable: false,
			section: void 0,
			pinned: void 0,
			refine: void 0,
			variants: [],
			...traits
		};
	}
	closed(name, kind, traits = {}) {
		const type = this.type(name, kind, traits);
		type.rest = type.item = slot(type);
		return type;
	}
	object(name, fields = {}, traits = {}) {
		return addFields(this.type(name, "object", traits), fields);
	}
	mapOf(entry, traits = {}) {
		const each = "role" in entry ? entry : slot(entry);
		return this.type(`${each.type.name}[]`, "collection", {
			rest: each,
			item: each,
			...traits
		});
	}
	requirements(schemeKeys) {
		return this.mapOf(this.type("SecurityRequirement", "collection", {
			schemeKeys,
			isAlwaysLive: true
		}), { isAlwaysLive: true });
	}
	components(sections) {
		const components = this.object("Components", {}, { holdsSections: true });
		for (const [name, type] of Object.entries(sections)) {
			type.section ??= ["components", name];
			components.fields.set(name, slot(this.mapOf(slot(type, "store")), "store"));
		}
		return components;
	}
	finish(root, shared) {
		const partsRoot = addFields(this.type("parts", "unknown"), Object.fromEntries(this.unknown.fields));
		for (const [key, field] of root.fields) if (shared.includes(key)) partsRoot.fields.set(key, field);
		const stored = slot(this.namedSchemas, "store");
		addFields(partsRoot, {
			$defs: stored,
			definitions: stored
		});
		partsRoot.refine = (value) => looksLikeSchema(value) ? this.schema : void 0;
		return Object.assign(this.dialect, {
			root,
			partsRoot
		});
	}
	dataFields() {
		const { data, example, discriminator, unknown } = this;
		const unlessParent = (usual, test, other) => this.type(usual.name, usual.kind, { refine: (value, parent) => parent && test(parent) ? other : usual.refine?.(value, parent) ?? usual });
		return {
			const: data,
			enum: this.type("enum", "data", { refine: (value) => require_telling_C(value) ? example : data }),
			default: unlessParent(data, hasStatusCodes, unknown),
			examples: unlessParent(example, isParameter, this.likelyExamples),
			discriminator,
			example: this.dialect.family === "schema" ? unlessParent(unknown, isParameter, example) : example
		};
	}
	describeSchema() {
		const { schema, namedSchemas } = this;
		const { rules } = this.dialect;
		schema.item = slot(schema, "same");
		const add = (all, own, typeOf) => {
			for (const [keyword, role] of Object.entries({
				...all,
				...own
			})) {
				const borrowed = !(keyword in own);
				schema.fields.set(keyword, {
					type: typeOf(keyword),
					role: borrowed && role === "same" ? "into" : role,
					borrowed
				});
			}
		};
		const isList = (keyword) => COMBINATORS.includes(keyword) || keyword === "prefixItems";
		add(ANY_SUBSCHEMAS, rules.subschemas, (keyword) => isList(keyword) ? namedSchemas : schema);
		add(ANY_NAMED_SUBSCHEMAS, rules.namedSubschemas, () => namedSchemas);
		addFields(schema, {
			...this.dataFields(),
			components: slot(this.unknown, "store")
		});
	}
	describeUnknown() {
		const { unknown } = this;
		const likelySchema = this.type("likely schema", "unknown", { isGuessedSchema: true });
		const likelySchemas = this.mapOf(slot(likelySchema, "same"));
		const stores = {
			$defs: slot(unknown, "store"),
			definitions: slot(unknown, "store")
		};
		addFields(unknown, {
			...stores,
			components: slot(unknown, "store"),
			"x-ms-examples": this.recordedExamples
		});
		addFields(likelySchema, {
			...stores,
			...this.dataFields(),
			properties: likelySchemas
		});
		for (const keyword of COMBINATORS) likelySchema.fields.set(keyword, slot(likelySchemas, "same"));
		const likelyMedia = addFields(this.type("likely MediaType", "unknown"), {
			example: this.example,
			examples: this.likelyExamples
		});
		unknown.variants = [likelySchema, likelyMedia];
		unknown.refine = (value, parent) => {
			if (looksLikeSchema(value)) return likelySchema;
			return require_telling_C(value) && (value.has("example") || value.has("examples")) && (value.has("schema") || isParameter(value) || hasMediaTypes(parent)) ? likelyMedia : void 0;
		};
	}
};
// build/js/dialects/asyncapi.js
const REUSABLE = {
	referable: true,
	siblings: "ignore"
};
const DESCRIBED = {
	...REUSABLE,
	...CAPTIONED
};
const ROOT = { reads: ["asyncapi"] };
function formatOfPayload(message) {
	const traits = require_telling_E(message, "traits");
	return [message, ...Array.isArray(traits) ? traits : []].flatMap((each) => require_telling_k(each, "schemaFormat") ?? []).at(-1);
}
function commonTypes(make) {
	const { schema, data, example } = make;
	const binding = make.object("Binding", {
		headers: schema,
		query: schema,
		key: schema,
		groupId: schema,
		clientId: schema
	});
	const bindings = () => make.mapOf(binding, {
		...REUSABLE,
		extensible: true
	});
	const sections = {
		securitySchemes: make.object("SecurityScheme", {}, REUSABLE),
		serverVariables: make.object("ServerVariable", {
			default: data,
			enum: data,
			examples: example
		}, DESCRIBED),
		correlationIds: make.object("CorrelationId", {}, REUSABLE),
		serverBindings: bindings(),
		channelBindings: bindings(),
		operationBindings: bindings(),
		messageBindings: bindings()
	};
	const otherFormat = make.closed("other schema format", "plain", { isForeignFormat: true });
	const otherFlavour = make.closed("other schema format", "plain", { isForeignFormat: true });
	addFields(otherFlavour, {
		example,
		examples: example,
		default: data,
		enum: data,
		const: data
	});
	const byName = make.type("other schema format", "plain", {
		rest: slot(otherFlavour),
		isForeignFormat: true
	});
	addFields(otherFlavour, {
		properties: byName,
		definitions: byName,
		$defs: byName
	});
	make.dialect.foreignFormat = otherFormat;
	return {
		sections,
		payload: make.type("Payload", "schema", {
			reads: ["schemaFormat"],
			variants: [otherFormat, otherFlavour],
			refine(value, parent) {
				const format = formatOfPayload(parent) ?? "asyncapi";
				if (/asyncapi|schema\+(?:json|yaml)(?:$|.*draft-07)/.test(format)) return schema.refine?.(value, parent) ?? schema;
				return /openapi|schema\+(?:json|yaml)/.test(format) ? otherFlavour : otherFormat;
			}
		}),
		messageFields: {
			headers: schema,
			correlationId: sections.correlationIds,
			bindings: sections.messageBindings,
			examples: make.mapOf(make.object("MessageExample", {
				headers: example,
				payload: example
			}))
		},
		serverFields: {
			variables: make.mapOf(sections.serverVariables),
			bindings: sections.serverBindings
		}
	};
}
function asyncapi2() {
	const make = new DialectBuilder({
		name: "asyncapi-2",
		family: "asyncapi",
		rules: DRAFT_07,
		discriminatorForm: "name"
	});
	const { sections, payload, messageFields, serverFields } = commonTypes(make);
	const messageTrait = make.object("MessageTrait", messageFields, DESCRIBED);
	const message = make.object("Message", {
		...messageFields,
		payload,
		traits: make.mapOf(messageTrait)
	}, DESCRIBED);
	addFields(message, { oneOf: make.mapOf(message) });
	const bindings = sections.operationBindings;
	const security = make.requirements("names");
	const operationTrait = make.object("OperationTrait", {
		bindings,
		security
	}, DESCRIBED);
	const operation = make.object("Operation", {
		bindings,
		security,
		message,
		traits: make.mapOf(operationTrait)
	}, { isOperation: true });
	const parameter = make.object("Parameter", { schema: make.schema }, REUSABLE);
	const channel = make.object("Channel", {
		publish: operation,
		subscribe: operation,
		parameters: make.mapOf(parameter),
		bindings: sections.channelBindings
	}, { referable: true });
	const server = make.object("Server", {
		...serverFields,
		security
	}, DESCRIBED);
	const components = make.components({
		...sections,
		schemas: make.schema,
		servers: server,
		channels: channel,
		messages: message,
		parameters: parameter,
		operationTraits: operationTrait,
		messageTraits: messageTrait
	});
	for (const type of [
		server,
		channel,
		sections.serverVariables
	]) type.section = void 0;
	const root = make.object("AsyncAPI", {
		servers: make.mapOf(server),
		channels: make.mapOf(channel),
		components: slot(components, "store")
	}, ROOT);
	return make.finish(root, ["components"]);
}
function asyncapi3() {
	const make = new DialectBuilder({
		name: "asyncapi-3",
		family: "asyncapi",
		rules: DRAFT_07,
		discriminatorForm: "name",
		wiredSections: [
			"channels",
			"servers",
			"operations"
		]
	});
	const { schema, data, example } = make;
	const { sections, payload, messageFields, serverFields } = commonTypes(make);
	const multiFormat = make.object("MultiFormatSchema", { schema: payload }, REUSABLE);
	schema.variants = [multiFormat];
	schema.refine = (value) => require_telling_C(value) && value.has("schemaFormat") && value.has("schema") ? multiFormat : void 0;
	const externalDocs = make.object("ExternalDocs", {}, REUSABLE);
	const tag = make.object("Tag", { externalDocs }, REUSABLE);
	const documented = {
		externalDocs,
		tags: make.mapOf(tag)
	};
	const security = make.mapOf(sections.securitySchemes);
	const reusable = (name, fields) => make.object(name, {
		...documented,
		...fields
	}, DESCRIBED);
	const server = reusable("Server", {
		...serverFields,
		security
	});
	const messageTrait = reusable("MessageTrait", messageFields);
	const message = reusable("Message", {
		...messageFields,
		payload: schema,
		traits: make.mapOf(messageTrait)
	});
	const parameter = make.object("Parameter", {
		default: data,
		enum: data,
		examples: example
	}, REUSABLE);
	const channel = reusable("Channel", {
		messages: make.mapOf(message),
		parameters: make.mapOf(parameter),
		bindings: sections.channelBindings
	});
	const operationFields = {
		security,
		bindings: sections.operationBindings
	};
	const operationTrait = reusable("OperationTrait", operationFields);
	const replyAddress = make.object("ReplyAddress", {}, REUSABLE);
	const reply = make.object("Reply", { address: replyAddress }, REUSABLE);
	const operation = reusable("Operation", {
		...operationFields,
		traits: make.mapOf(operationTrait),
		reply
	});
	operation.isOperation = true;
	const components = make.components({
		...sections,
		schemas: schema,
		servers: server,
		channels: channel,
		operations: operation,
		messages: message,
		parameters: parameter,
		replies: reply,
		replyAddresses: replyAddress,
		externalDocs,
		tags: tag,
		operationTraits: operationTrait,
		messageTraits: messageTrait
	});
	multiFormat.section = schema.section;
	const pinned = (type) => ({
		...type,
		serial: -type.serial,
		pinned: type
	});
	const wiring = {
		channel: pinned(channel),
		messages: make.mapOf(pinned(message))
	};
	addFields(operation, wiring);
	addFields(reply, wiring);
	addFields(channel, { servers: make.mapOf(pinned(server)) });
	const root = make.object("AsyncAPI", {
		info: make.object("Info", documented),
		servers: make.mapOf(server),
		channels: make.mapOf(channel),
		operations: make.mapOf(operation),
		components: slot(components, "store")
	}, ROOT);
	return make.finish(root, ["components"]);
}
// build/js/dialects/neighbours.js
function openrpc() {
	const make = new DialectBuilder({
		name: "openrpc",
		family: "openrpc",
		rules: DRAFT_07
	});
	const { schema, data, example } = make;
	const reusable = {
		referable: true,
		siblings: "ignore"
	};
	const descriptor = make.object("ContentDescriptor", { schema }, {
		...reusable,
		telltales: ["schema", "name"]
	});
	const exampleObject = make.object("Example", { value: example }, {
		...reusable,
		links: ["externalValue"]
	});
	const pairing = make.object("ExamplePairing", {
		params: make.mapOf(exampleObject),
		result: exampleObject
	}, reusable);
	const error = make.object("Error", { data: make.unknown }, {
		...reusable,
		telltales: ["code", "message"]
	});
	const link = make.object("Link", { params: data }, reusable);
	const tag = make.object("Tag", {}, reusable);
	const method = make.object("Method", {
		params: make.mapOf(descriptor),
		result: descriptor,
		errors: make.mapOf(error),
		links: make.mapOf(link),
		examples: make.mapOf(pairing),
		tags: make.mapOf(tag)
	}, {
		...reusable,
		isOperation: true
	});
	const components = make.components({
		schemas: schema,
		contentDescriptors: descriptor,
		examples: exampleObject,
		examplePairings: pairing,
		errors: error,
		links: link,
		tags: tag
	});
	const root = make.object("OpenRPC", {
		methods: make.mapOf(method),
		components: slot(components, "store")
	}, { reads: ["openrpc"] });
	return make.finish(root, ["components"]);
}
function arazzo() {
	const make = new DialectBuilder({
		name: "arazzo",
		family: "arazzo",
		rules: DRAFT_2020
	});
	const { schema, example } = make;
	const parameters = make.mapOf(make.object("Parameter", { value: example }));
	const requestBody = make.object("RequestBody", {
		payload: example,
		replacements: parameters
	});
	const workflow = make.object("Workflow", {
		inputs: schema,
		parameters,
		steps: make.mapOf(make.object("Step", {
			parameters,
			requestBody
		}))
	});
	const components = addFields(make.components({ inputs: schema }), { parameters });
	const sourceDescriptions = make.mapOf(make.object("SourceDescription", {}, { links: ["url"] }));
	const root = make.object("Arazzo", {
		sourceDescriptions,
		workflows: make.mapOf(workflow),
		components: slot(components, "store")
	}, { reads: ["arazzo"] });
	return make.finish(root, []);
}
function overlay() {
	const make = new DialectBuilder({
		name: "overlay",
		family: "overlay",
		rules: DRAFT_2020,
		extendsKeyword: "extends"
	});
	return make.finish(make.object("Overlay", {}, { reads: ["overlay", "extends"] }), []);
}
// build/js/dialects/openapi.js
const METHODS = [
	"get",
	"put",
	"post",
	"delete",
	"options",
	"head",
	"patch",
	"trace"
];
const OPERATION = {
	isOperation: true,
	telltales: ["responses", "operationId"]
};
const PARAMETER = { telltales: ["in", "name"] };
const PATH_ITEM = {
	referable: true,
	telltales: METHODS
};
function operations(operation) {
	return Object.fromEntries(METHODS.map((method) => [method, operation]));
}
function openapi2() {
	const make = new DialectBuilder({
		name: "openapi-2.0",
		family: "openapi",
		rules: OPENAPI_20_SCHEMA,
		discriminatorForm: "name"
	});
	const { schema, data, example } = make;
	const values = {
		default: data,
		enum: data,
		"x-example": example,
		"x-examples": example
	};
	const stored = (section) => ({
		referable: true,
		siblings: "ignore",
		section: [section]
	});
	const items = make.object("Items", values);
	addFields(items, { items });
	const parameter = make.object("Parameter", {
		...values,
		items,
		schema
	}, {
		...stored("parameters"),
		...PARAMETER
	});
	const response = make.object("Response", {
		schema,
		headers: make.mapOf(items),
		examples: example
	}, {
		...stored("responses"),
		telltales: ["schema", "headers"]
	});
	const parameters = make.mapOf(parameter);
	const security = make.requirements("names");
	const operation = make.object("Operation", {
		parameters,
		security,
		responses: make.mapOf(response, { extensible: true }),
		"x-ms-examples": make.recordedExamples
	}, OPERATION);
	const pathItem = make.object("PathItem", {
		...operations(operation),
		parameters
	}, PATH_ITEM);
	const store = (type) => slot(make.mapOf(slot(type, "store")), "store");
	schema.section = ["definitions"];
	const root = make.object("OpenAPI", {
		paths: make.mapOf(pathItem, { extensible: true }),
		"x-ms-paths": make.mapOf(pathItem, { extensible: true }),
		definitions: store(schema),
		parameters: store(parameter),
		responses: store(response),
		securityDefinitions: store(make.object("SecurityScheme", {}, { section: ["securityDefinitions"] })),
		security
	}, { reads: ["swagger"] });
	return make.finish(root, ["paths"]);
}
function openapi3(minor) {
	const rules = minor === 0 ? OPENAPI_30_SCHEMA : DRAFT_2020;
	const make = new DialectBuilder({
		name: `openapi-3.${minor}`,
		family: "openapi",
		rules,
		generation: "openapi-3",
		minor,
		discriminatorForm: "object",
		selfKeyword: minor === 2 ? "$self" : void 0
	});
	const { schema, data, example } = make;
	const reusable = {
		referable: true,
		siblings: minor === 0 ? "ignore" : "describe"
	};
	const server = make.object("Server", { variables: make.mapOf(make.object("ServerVariable", {
		default: data,
		enum: data
	})) });
	const servers = make.mapOf(server);
	const exampleObject = make.object("Example", {
		value: example,
		dataValue: example
	}, {
		...reusable,
		links: ["externalValue"],
		captions: ["summary"]
	});
	const described = {
		schema,
		example,
		examples: make.mapOf(exampleObject)
	};
	const mediaType = make.object("MediaType", {
		...described,
		itemSchema: schema
	}, minor === 2 ? reusable : {});
	const content = make.mapOf(mediaType);
	const header = make.object("Header", {
		...described,
		content
	}, {
		...reusable,
		telltales: ["schema", "content"]
	});
	const headers = make.mapOf(header);
	const encoding = make.object("Encoding", { headers });
	const encodings = {
		encoding: make.mapOf(encoding),
		prefixEncoding: make.mapOf(encoding),
		itemEncoding: encoding
	};
	addFields(encoding, encodings);
	addFields(mediaType, encodings);
	const parameter = make.object("Parameter", {
		...described,
		content
	}, {
		...reusable,
		...PARAMETER
	});
	const parameters = make.mapOf(parameter);
	const security = make.requirements(minor === 2 ? "names or URIs" : "names");
	const requestBody = make.object("RequestBody", { content }, {
		...reusable,
		telltales: ["content"]
	});
	const operation = make.object("Operation", {
		parameters,
		requestBody,
		servers,
		security,
		"x-ms-examples": make.recordedExamples
	}, OPERATION);
	const link = make.object("Link", {
		parameters: data,
		requestBody: data,
		server,
		operationRef: operation
	}, {
		...reusable,
		references: {
			$ref: "ref",
			operationRef: "operation"
		}
	});
	const response = make.object("Response", {
		headers,
		content,
		links: make.mapOf(link)
	}, {
		...reusable,
		telltales: ["content", "headers"]
	});
	const pathItem = make.object("PathItem", {
		...operations(operation),
		parameters,
		servers
	}, PATH_ITEM);
	if (minor === 2) addFields(pathItem, {
		query: operation,
		additionalOperations: make.mapOf(operation)
	});
	const callback = make.mapOf(pathItem, {
		...reusable,
		extensible: true
	});
	addFields(operation, {
		responses: make.mapOf(response, { extensible: true }),
		callbacks: make.mapOf(callback)
	});
	const components = make.components({
		schemas: schema,
		responses: response,
		parameters: parameter,
		examples: exampleObject,
		requestBodies: requestBody,
		headers: header,
		securitySchemes: make.object("SecurityScheme", {}, reusable),
		links: link,
		callbacks: callback,
		...minor > 0 && { pathItems: pathItem },
		...minor > 1 && { mediaTypes: mediaType }
	});
	const root = make.object("OpenAPI", {
		servers,
		paths: make.mapOf(pathItem, { extensible: true }),
		webhooks: make.mapOf(pathItem),
		"x-webhooks": make.mapOf(pathItem),
		security,
		components: slot(components, "store")
	}, { reads: ["openapi", "jsonSchemaDialect"] });
	if (minor === 2) {
		pathItem.newKeys = ["query", "additionalOperations"];
		mediaType.newKeys = [
			"itemSchema",
			"prefixEncoding",
			"itemEncoding"
		];
		encoding.newKeys = [
			"encoding",
			"prefixEncoding",
			"itemEncoding"
		];
		exampleObject.newKeys = ["dataValue", "serializedValue"];
		make.discriminator.newKeys = ["defaultMapping"];
		const linked = (name) => make.object(name, {}, { links: ["url"] });
		const documented = { externalDocs: linked("ExternalDocs") };
		for (const type of [
			root,
			operation,
			schema
		]) addFields(type, documented);
		const info = make.object("Info", {
			contact: linked("Contact"),
			license: linked("License")
		}, { links: ["termsOfService"] });
		addFields(root, {
			info,
			tags: make.mapOf(make.object("Tag", documented))
		});
	}
	return make.finish(root, ["components", "paths"]);
}
// build/js/dialects/index.js
function draft(name, uri, rules) {
	return require_index_nt(() => new DialectBuilder({
		name,
		family: "schema",
		uri,
		rules
	}).dialect);
}
function jsonRef() {
	const make = new DialectBuilder({
		name: "json-ref",
		family: "data",
		rules: OPENAPI_20_SCHEMA
	});
	const plain = make.closed("data", "plain", {
		siblings: "ignore",
		referable: true,
		...CAPTIONED
	});
	const stored = slot(plain, "store");
	addFields(plain, {
		$defs: stored,
		definitions: stored,
		components: stored
	});
	return Object.assign(make.dialect, {
		root: plain,
		partsRoot: plain,
		schema: plain,
		unknown: plain
	});
}
const DIALECTS = {
	"draft-03": draft("draft-03", "http://json-schema.org/draft-03/schema#", DRAFT_03),
	"draft-04": draft("draft-04", "http://json-schema.org/draft-04/schema#", DRAFT_04),
	"draft-06": draft("draft-06", "http://json-schema.org/draft-06/schema#", DRAFT_06),
	"draft-07": draft("draft-07", "http://json-schema.org/draft-07/schema#", DRAFT_07),
	"2019-09": draft("2019-09", "https://json-schema.org/draft/2019-09/schema", DRAFT_2019),
	"2020-12": draft("2020-12", "https://json-schema.org/draft/2020-12/schema", DRAFT_2020),
	"openapi-2.0": require_index_nt(openapi2),
	"openapi-3.0": require_index_nt(() => openapi3(0)),
	"openapi-3.1": require_index_nt(() => openapi3(1)),
	"openapi-3.2": require_index_nt(() => openapi3(2)),
	"asyncapi-2": require_index_nt(asyncapi2),
	"asyncapi-3": require_index_nt(asyncapi3),
	"json-ref": require_index_nt(jsonRef),
	openrpc: require_index_nt(openrpc),
	arazzo: require_index_nt(arazzo),
	overlay: require_index_nt(overlay)
};
const DRAFT_URI = /^https?:\/\/json-schema\.org\/(?:(draft-0[3467])|draft\/(2019-09|2020-12))\/(?:hyper-)?schema#?$/i;
const OPENAPI_DIALECT_URI = /^https?:\/\/spec\.openapis\.org\/oas\/3\.[12]\/dialect\//;
function dialect(name) {
	return DIALECTS[name]();
}
function findDialect(nameOrUri) {
	const official = DRAFT_URI.exec(nameOrUri);
	const wanted = OPENAPI_DIALECT_URI.test(nameOrUri) ? "2020-12" : official?.[1] ?? official?.[2] ?? nameOrUri;
	const name = DIALECT_NAMES.find((known) => known === wanted);
	return name && dialect(name);
}
const DECLARATIONS = [
	[
		"openapi",
		/^3(?:\.0\b|$)/,
		"openapi-3.0"
	],
	[
		"openapi",
		/^3\.1\b/,
		"openapi-3.1"
	],
	[
		"openapi",
		/^3\./,
		"openapi-3.2"
	],
	[
		"swagger",
		/^2\b/,
		"openapi-2.0"
	],
	[
		"asyncapi",
		/^2\b/,
		"asyncapi-2"
	],
	[
		"asyncapi",
		/^3\b/,
		"asyncapi-3"
	],
	[
		"openrpc",
		/^1\.\d/,
		"openrpc"
	],
	[
		"arazzo",
		/^1\.\d/,
		"arazzo"
	],
	[
		"overlay",
		/^1\.\d+\.\d/,
		"overlay"
	]
];
const DECLARING_KEYS = [...new Set(DECLARATIONS.map(([key]) => key))];
function apiDialect(root) {
	if (!require_telling_C(root) || !require_telling_x(root, DECLARING_KEYS)) return void 0;
	for (const [key, version, name] of DECLARATIONS) {
		const value = root.get(key);
		if (value !== void 0 && !require_telling_S(value) && version.test(String(value))) return dialect(name);
	}
}
function isApi({ family }) {
	return family !== "schema" && family !== "data";
}
// build/js/config/load-picomatch.cjs
var require_load_picomatch = require_index_Dt(((exports, module) => {
	function loadPicomatch() {
		return require("./picomatch.js");
	}
	module.exports = loadPicomatch;
}));
// build/js/config/globs.js
var import_load_picomatch = require_index_kt(require_load_picomatch(), 1);
function clean(pattern) {
	return pattern.replace(/^\.?\/|\/+$/g, "").replace(/^\.$/, "**") || "**";
}
function matcherOf(patterns) {
	if (patterns.length === 0) return () => false;
	const expand = (some) => some.map(clean).flatMap((pattern) => [pattern, `${pattern}/**`]);
	const negated = patterns.filter((pattern) => /^!(?!\()/.test(pattern));
	const wanted = patterns.filter((pattern) => !negated.includes(pattern));
	const ignore = expand(negated.map((pattern) => pattern.slice(1)));
	const matches = (0, import_load_picomatch.default)()(wanted.length > 0 ? expand(wanted) : "**", {
		dot: true,
		windows: false,
		ignore
	});
	return (path) => path !== "" && matches(path);
}
function globBase(pattern) {
	const { base, isGlob } = (0, import_load_picomatch.default)().scan(clean(pattern));
	return {
		base,
		isGlob
	};
}
function literalGlob(path) {
	return path.replace(/[*?[\]{}()!+@|\\]/g, "\\$&");
}
// build/js/resolve/landmarks.js
const DOLLAR = 36;
const NONE$1 = new Set();
const IDENTIFYING = [
	"$id",
	"id",
	"$schema",
	"$anchor",
	"$dynamicAnchor"
];
function isReference(value) {
	return require_telling_C(value) && value.has("$ref");
}
const NO_LANDMARKS = {
	containers: NONE$1,
	hasInnerIds: false
};
var Search = class {
	constructor() {
		this.hasInnerIds = false;
		this.live = require_telling_r().live;
		this.depth = 0;
		this.isWanted = false;
		this.read = (value, key) => {
			let isWanted = typeof key === "string" && (key.charCodeAt(0) === DOLLAR || this.live.has(key));
			if (isWanted) this.hasInnerIds = IDENTIFYING.includes(key) && this.depth > 1 || this.hasInnerIds;
			if (typeof value === "object" && require_telling_S(value)) {
				const outer = this.isWanted;
				this.isWanted = isWanted;
				this.depth++;
				require_telling_y(value, this.read);
				this.depth--;
				isWanted = this.isWanted;
				this.isWanted = outer;
				if (isWanted && !isReference(value)) (this.found ??= new Set()).add(value);
			}
			if (isWanted) this.isWanted = true;
		};
	}
};
function findLandmarks(root) {
	const search = new Search();
	search.read(root, 0);
	const { found, hasInnerIds } = search;
	return found || hasInnerIds ? {
		containers: found ?? NONE$1,
		hasInnerIds
	} : NO_LANDMARKS;
}
// build/js/resolve/typed-node.js
function createDocument(path, number, root, names) {
	return {
		path,
		number,
		root,
		names,
		declaredDialect: void 0,
		indexes: [],
		landmarks: void 0
	};
}
function resourceAt({ root, rootUris, innerByUri }, uri) {
	return rootUris.includes(uri) ? root.resource : innerByUri.size > 0 ? innerByUri.get(uri) : void 0;
}
function documentOf(node) {
	return node.resource.index.document;
}
function isLocal({ names }) {
	return require_index_O(names.at(-1) ?? "");
}
function isApiRoot({ type, parent }) {
	return !parent && isApi(type.dialect) && type === type.dialect.root;
}
function isData({ kind }) {
	return kind === "data" || kind === "example";
}
function ignoresSiblings({ type, value }) {
	if (type.siblings !== "ignore" && type.siblings !== "describe") return false;
	return require_telling_C(value) && typeof value.get("$ref") === "string";
}
function slotOf({ type, value, resource }, key) {
	if (Array.isArray(value)) return type.item;
	if (type.kind === "collection" && !(type.extensible && key.startsWith("x-"))) return type.rest;
	const { dataKeywords } = resource.index;
	if (dataKeywords.size > 0 && dataKeywords.has(key)) return {
		type: type.dialect.data,
		role: "into"
	};
	return type.fields.get(key) ?? (type.kind === "collection" ? {
		type: type.dialect.unknown,
		role: "into"
	} : type.rest);
}
function lacksCondition({ type, value }, key) {
	return (key === "then" || key === "else") && type.kind === "schema" && require_telling_E(value, "if") === void 0;
}
function childOf(parent, key, value) {
	require_index_mt();
	const slot = slotOf(parent, key);
	const { shifts } = parent.resource.index;
	const shift = shifts.size > 0 ? shifts.get(value) : void 0;
	return {
		value,
		type: shift?.type ?? slot.type.refine?.(value, require_telling_C(parent.value) ? parent.value : void 0) ?? slot.type,
		resource: shift?.resource ?? parent.resource,
		parent,
		key,
		role: ignoresSiblings(parent) || slot.role === "same" && lacksCondition(parent, key) ? "store" : slot.role
	};
}
function childrenOf(node) {
	const children = [];
	if (node) require_telling_b(node.value, (value, key) => children.push(childOf(node, key, value)));
	return children;
}
function forEachContainer(node, visit) {
	require_telling_b(node.value, (item, key) => {
		if (require_telling_S(item)) visit(childOf(node, key, item));
	});
}
function landmarksOf(document) {
	return document.landmarks ??= findLandmarks(document.root);
}
function containersAround({ resource }) {
	return landmarksOf(resource.index.document).containers;
}
function mayHoldReferences(node) {
	return node.type.isAlwaysLive || isReference(node.value) || containersAround(node).has(node.value);
}
function forEachChildWithReferences(node, visit) {
	if (node.type.isAlwaysLive) return forEachContainer(node, visit);
	const containers = containersAround(node);
	if (require_telling_S(node.value)) require_telling_y(node.value, (item, key) => {
		if (typeof item === "object" && (containers.has(item) || isReference(item))) visit(childOf(node, typeof key === "string" ? key : String(key), item));
	});
}
function memberOf(node, key) {
	const value = require_telling_E(node.value, key);
	return value === void 0 ? void 0 : childOf(node, key, value);
}
function nodeAt(start, tokens) {
	let node = start;
	for (let at = 0; node && at < tokens.length; at++) node = memberOf(node, tokens[at] ?? "");
	return node;
}
function withType(node, type) {
	return retyped(node, type.refine?.(node.value, void 0) ?? type);
}
function retyped(node, type) {
	if (type === node.type) return node;
	const { value, resource, parent, key, role } = node;
	return {
		value,
		type,
		resource,
		parent,
		key,
		role
	};
}
function tokensOf(node, from) {
	const tokens = [];
	for (let at = node; at.parent && at.value !== from?.value; at = at.parent) tokens.push(at.key);
	return tokens.reverse();
}
function pointerOf(node) {
	return require_index_N(tokensOf(node));
}
function identityOf(node) {
	if (require_telling_S(node.value)) return node.value;
	const { path, number } = documentOf(node);
	return `${number}\0${path}\0${pointerOf(node)}`;
}
function isDefinitionMap({ parent, key, value, type }) {
	if (!parent || !require_telling_C(value) || type.kind !== "collection") return false;
	return parent.type.kind !== "collection" && parent.type.fields.get(key)?.role === "store";
}
function objectAt({ value }) {
	return require_telling_C(value) ? value : new Map();
}
function standsInData({ parent, key, type }) {
	return parent !== void 0 && !isData(type) && isData(slotOf(parent, key).type);
}
function depthOf({ parent }) {
	return parent ? depthOf(parent) + 1 : 0;
}
function encloses(outer, { parent }) {
	return parent !== void 0 && (parent.value === outer.value || encloses(outer, parent));
}
// build/js/resolve/prefix-map.js
const IMPLIED_EXTENSIONS = [
	"",
	".json",
	".yaml",
	".yml",
	".schema.json"
];
var PrefixMap = class {
	constructor(entries) {
		this.fileByUri = new Map();
		this.urisByFile = new Map();
		this.isEmpty = entries.length === 0;
		this.folders = entries.filter(({ isFile }) => !isFile).sort((a, b) => b.prefix.length - a.prefix.length);
		for (const { prefix, path } of entries.filter(({ isFile }) => isFile)) {
			this.fileByUri.set(prefix, path);
			this.urisByFile.set(path, [...this.urisByFile.get(path) ?? [], prefix]);
		}
	}
	pathsFor(uri) {
		if (this.isEmpty) return [];
		const file = this.fileByUri.get(uri);
		if (file !== void 0) return [file];
		const entry = this.folders.find(({ prefix }) => uri.startsWith(prefix));
		if (!entry) return [];
		const rest = uri.slice(entry.prefix.length);
		const path = require_names_Y(entry.path, require_index_F(rest) ?? rest);
		return path.endsWith("/") ? [path] : IMPLIED_EXTENSIONS.map((extension) => path + extension);
	}
	urisFor(path) {
		const uris = [...this.urisByFile.get(path) ?? []];
		if (this.folders.length === 0) return uris;
		const covering = this.folders.filter((entry) => require_names_J(path, entry.path));
		for (const entry of covering.sort((a, b) => b.path.length - a.path.length)) {
			const uri = entry.prefix + require_names_H(entry.path === "" ? path : path.slice(entry.path.length + 1));
			if (this.pathsFor(uri)[0] === path) uris.push(uri);
		}
		return uris;
	}
};
// build/js/resolve/describe.js
function showUri(uri, rootUri) {
	return require_index_O(uri) ? require_names_tt(uri, rootUri) || "." : uri;
}
function showNode(node) {
	const pointer = require_index_N(tokensOf(node));
	return documentOf(node).path + (pointer && `#${pointer}`);
}
const RESULTS = {
	file: "found",
	missing: "no such file",
	folder: "not a regular file",
	case: "differs in letter case",
	outside: "outside the root",
	beyond: "outside the root",
	unstaged: "exists, but is not staged"
};
function showAttempt({ step, subject, result }) {
	if (step === "id") return `id ${subject}: no file declares it`;
	const shown = result === "beyond" ? subject.replace(/^(?:\.\.\/)+/, "\u2026/") : subject;
	return `${step === "disk" ? "file" : step} ${shown || "."}: ${RESULTS[result]}`;
}
function showAttempts(attempts) {
	const lines = new Set();
	for (let at = 0; at < attempts.length; at++) {
		const run = attempts.slice(at, at + IMPLIED_EXTENSIONS.length);
		const [first] = run;
		if (!first) break;
		const isMissing = (extension, offset) => run[offset]?.result === "missing" && run[offset].subject === first.subject + extension;
		const isRun = IMPLIED_EXTENSIONS.every(isMissing);
		lines.add(showAttempt(first) + (isRun ? `, nor with ${IMPLIED_EXTENSIONS.slice(1).join(", ")} added` : ""));
		if (isRun) at += run.length - 1;
	}
	return [...lines];
}
// build/js/resolve/reference.js
const NONE = [];
function mappingsAt(holder, mapping) {
	return [...mapping].filter(([, text]) => typeof text === "string" || text === null).map(([key, text]) => ({
		holder,
		key,
		kind: key === "$ref" ? "ref" : "mapping",
		text
	}));
}
function schemeUrisAt(holder, requirement) {
	return [...requirement.keys()].filter((key) => /[/#]/.test(key) || require_names_z(key)).map((key) => ({
		holder,
		key,
		kind: "security",
		text: key
	}));
}
function writtenReferencesAt(holder, followExamples) {
	const { value, type } = holder;
	if (!require_telling_C(value) || type.kind === "data") return NONE;
	if (type.kind === "mapping") return mappingsAt(holder, value);
	if (type.schemeKeys === "names or URIs" && !value.has("$ref")) return schemeUrisAt(holder, value);
	let found = NONE;
	for (const key in type.references) {
		const text = value.get(key);
		if (text === void 0) continue;
		const keysAreKeywords = type.kind === "schema" || type.kind === "object";
		if (typeof text !== "string" && !keysAreKeywords && (text !== null || type.kind === "example")) continue;
		const reference = {
			holder,
			key,
			kind: type.kind === "example" && !followExamples ? "example" : type.references[key] ?? "ref",
			text
		};
		found = found === NONE ? [reference] : [...found, reference];
	}
	return found;
}
function applies({ kind }) {
	return kind === "ref" || kind === "dynamic";
}
function textOf({ text }) {
	return typeof text === "string" ? text : "";
}
function foundTarget({ outcome }) {
	return outcome.status === "found" ? outcome.target : void 0;
}
function distinctReferences(references, mayRepeat = true) {
	const firstTypes = new Map();
	return references.filter(({ holder: { value, type }, kind }) => {
		if (kind === "example") return false;
		if (!mayRepeat) return true;
		if (!firstTypes.has(value)) firstTypes.set(value, type);
		return firstTypes.get(value) === type;
	});
}
// build/js/resolve/strong-groups.js
function strongGroups(vertices, successorsOf, onlyCyclic = false) {
	const groups = [];
	const orders = new Map();
	const open = [];
	const frames = [];
	const enter = (vertex) => {
		const order = orders.size;
		orders.set(vertex, order);
		frames.push({
			vertex,
			order,
			low: order,
			successors: successorsOf(vertex),
			next: 0,
			height: open.length
		});
		open.push(vertex);
	};
	for (const start of vertices) {
		if (!orders.has(start)) enter(start);
		for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
			const successor = frame.successors[frame.next++];
			if (successor !== void 0) {
				const order = orders.get(successor);
				if (order === void 0) enter(successor);
				else frame.low = Math.min(frame.low, order);
				continue;
			}
			frames.pop();
			const caller = frames.at(-1);
			if (caller) caller.low = Math.min(caller.low, frame.low);
			if (frame.low < frame.order) continue;
			const group = open.splice(frame.height);
			for (const vertex of group) orders.set(vertex, 1e400);
			if (!onlyCyclic || group.length > 1 || frame.successors.includes(frame.vertex)) groups.push(group);
		}
	}
	return groups;
}
function cyclicGroups(vertices, successorsOf) {
	return strongGroups(vertices, successorsOf, true);
}
// build/js/check/finding.js
function locationOfNode(node, ...more) {
	require_index_mt();
	const { path, number } = documentOf(node);
	return {
		path,
		documentNumber: number,
		tokens: [...tokensOf(node), ...more]
	};
}
function locationOfReference({ holder, key, kind }) {
	const location = locationOfNode(holder, key);
	return kind === "security" ? {
		...location,
		atKey: true
	} : location;
}
function locationOfFile(path) {
	return {
		path,
		documentNumber: 0,
		tokens: []
	};
}
function asError(finding) {
	return {
		...finding,
		severity: "error"
	};
}
// build/js/check/cycles.js
const LONGEST_CHAIN_SHOWN = 12;
function withinDocumentCycles(references) {
	const uses = new Map();
	for (const reference of references) {
		const target = foundTarget(reference);
		if (target) require_index_Q(uses, documentOf(reference.holder), documentOf(target));
	}
	const groups = new Map();
	const onward = (document) => uses.get(document) ?? [];
	for (const group of cyclicGroups(uses.keys(), onward)) for (const document of group) groups.set(document, group);
	return references.filter((reference) => {
		const [group, target] = [groups.get(documentOf(reference.holder)), foundTarget(reference)];
		return group !== void 0 && target !== void 0 && groups.get(documentOf(target)) === group;
	});
}
function buildVertices(references, onlyInPlace) {
	const vertices = new Map();
	const appliedBy = (reference) => (applies(reference) ? foundTarget(reference)?.value : void 0) ?? null;
	for (const reference of references) {
		const value = appliedBy(reference);
		if (require_telling_S(value) && !vertices.has(value)) vertices.set(value, {
			edges: [],
			linkedAs: void 0
		});
	}
	for (const reference of references) {
		require_index_mt();
		let to = vertices.get(appliedBy(reference));
		let via = reference;
		let descends = false;
		for (let node = reference.holder; to; node = node.parent) {
			const from = vertices.get(node.value);
			if (from) from.edges = require_index_it(from.edges, {
				from,
				to,
				descends,
				reference: via
			});
			if (!node.parent || node.role === "store" || onlyInPlace && node.role === "into") break;
			if (from?.linkedAs === node.type || isData(node.parent.type) && !isData(node.type)) break;
			descends = node.role === "into" || descends && !from;
			if (!from) continue;
			from.linkedAs = node.type;
			to = from;
			via = void 0;
		}
	}
	return vertices.values();
}
function shortestChain(first, usable) {
	const arrivals = new Map([[first.to, first]]);
	for (let level = [first.to]; level.length > 0 && !arrivals.has(first.from);) {
		const hops = [];
		const arrive = (edge) => {
			if (arrivals.has(edge.to)) return;
			arrivals.set(edge.to, edge);
			level.push(edge.to);
		};
		for (const vertex of level) for (const edge of vertex.edges.filter(usable)) if (edge.reference) hops.push(edge);
		else arrive(edge);
		level = [];
		if (!arrivals.has(first.from)) hops.forEach(arrive);
	}
	const chain = [];
	for (let edge = arrivals.get(first.from); edge && edge !== first; edge = arrivals.get(edge.from)) if (edge.reference) chain.push(edge.reference);
	return [first.reference, ...chain.reverse()];
}
function eachOnce(references) {
	const keys = new Map();
	return distinctReferences(references).filter(({ holder, key }) => {
		const seen = require_index_rt(keys, holder.value, () => new Set());
		return seen.size < seen.add(key).size;
	});
}
function describe(group, isLoop, rank) {
	const inside = new Set(group);
	const usable = ({ to, descends }) => inside.has(to) && !(isLoop && descends);
	const ordered = group.flatMap(({ edges }) => edges.filter((edge) => edge.reference !== void 0 && usable(edge))).map((edge) => ({
		edge,
		name: `${rank(edge.reference)} ${showNode(edge.reference.holder)}`
	})).sort((a, b) => require_index_$(a.name, b.name)).map(({ edge }) => edge);
	const [first] = ordered;
	return first ? [{
		isLoop,
		members: eachOnce(ordered.map(({ reference }) => reference)),
		chain: shortestChain(first, usable)
	}] : [];
}
function findCycles(references, preferred = () => true) {
	const rank = (reference) => Number(!preferred(reference));
	return cyclicGroups(buildVertices(withinDocumentCycles(references), false), ({ edges }) => edges.map(({ to }) => to)).flatMap((group) => {
		const inside = new Set(group);
		const loops = cyclicGroups(group, ({ edges }) => edges.filter(({ to, descends }) => !descends && inside.has(to)).map(({ to }) => to));
		return loops.length > 0 ? loops.flatMap((loop) => describe(loop, true, rank)) : describe(group, false, rank);
	});
}
function findLoops(references) {
	const targets = new Set(references.map((reference) => foundTarget(reference)?.value));
	const inPlace = references.filter(({ holder }) => holder.role !== "into" || targets.has(holder.value));
	return cyclicGroups(buildVertices(inPlace, true), ({ edges }) => edges.map(({ to }) => to)).flatMap((loop) => describe(loop, true, () => 0));
}
function showChain(chain) {
	const targets = [...chain.slice(-1), ...chain.slice(0, LONGEST_CHAIN_SHOWN)].flatMap((reference) => foundTarget(reference) ?? []);
	const names = targets.map((target, at) => {
		const previous = targets[at - 1];
		return previous && target.parent && documentOf(previous) === documentOf(target) ? `#${pointerOf(target)}` : showNode(target);
	});
	const hidden = chain.length - LONGEST_CHAIN_SHOWN;
	return names.join(" \u2192 ") + (hidden > 0 ? ` \u2192 \u2026 (${hidden} more)` : "");
}
function cycleFinding({ isLoop, members, chain }) {
	const [reference] = chain;
	if (!reference) return [];
	const others = members.length - chain.length;
	const group = others > 0 ? ` The group has ${require_index_vt(others, "more reference")}.` : "";
	return [{
		code: isLoop ? "ref-loop" : "recursive-ref",
		message: isLoop ? `These references loop without reading any data, so nothing can evaluate them: ${showChain(chain)}.${group}` : `These references are recursive: ${showChain(chain)}.${group}`,
		hint: isLoop ? "Remove one of them, or move what they share into a definition of its own." : "Recursion is legal. To allow it, put this line in .schema-ref.yaml: rules: { recursive-ref: \"off\" } (or pass --allow-recursion).",
		location: locationOfReference(reference),
		reference,
		members,
		related: chain.slice(0, LONGEST_CHAIN_SHOWN).map((link) => {
			const location = locationOfReference(link);
			return {
				location,
				message: `${require_index_N(location.tokens)} refers to ${textOf(link)}`
			};
		})
	}];
}
// build/js/check/dangling.js
const MOST_CLAIMANTS_SHOWN = 20;
const lists = new WeakMap();
function listKeys(map) {
	return require_index_rt(lists, map, () => require_index__t([...map.keys()].map(require_index_yt)));
}
function invalidRef(reference, { fault }) {
	const ref = require_index_yt(textOf(reference));
	switch (fault) {
		case "backslash": return {
			message: `${ref} holds a backslash.`,
			hint: "A reference is a URI: separate folders with \"/\" on every system."
		};
		case "percent": return {
			message: `${ref} holds a malformed percent escape.`,
			hint: "Write a literal \"%\" as \"%25\"."
		};
		case "tilde": return {
			message: `${ref} holds a malformed "~" escape.`,
			hint: "In a pointer, write \"~\" as \"~0\" and \"/\" as \"~1\"."
		};
		case "control": return {
			message: `${ref} holds a line break or control character.`,
			hint: "Write the reference on one line."
		};
		case "not-a-string": return reference.text === null ? {
			message: `${reference.key} has no value.`,
			hint: `In YAML an unquoted "#" starts a comment. Quote it: ${reference.key}: '#/...'`
		} : {
			message: `${reference.key} must be a string.`,
			hint: "Write the URI of the target as a quoted string."
		};
	}
}
function unresolvedDocument(reference, { uri, attempts }, { remoteFiles }) {
	const ref = require_index_yt(textOf(reference));
	const unstaged = attempts.find(({ result }) => result === "unstaged");
	if (unstaged) return {
		message: `${ref} needs ${unstaged.subject}, which is not staged.`,
		hint: `Run: git add ${unstaged.subject}`
	};
	const onDisk = attempts.find(({ step }) => step === "disk");
	if (require_index_O(uri) || onDisk && !reference.holder.resource.id) return {
		message: `${ref} does not resolve: there is no ${onDisk?.result === "beyond" ? "such file or id" : `file ${onDisk?.subject || "."}`}.`,
		hint: "Correct the path, or add the file."
	};
	const message = `${ref} does not resolve: no file is known as ${uri}.`;
	if (attempts.some(({ subject }) => remoteFiles.has(subject))) return {
		message,
		hint: "Its vendored copy is missing. Run \"schema-ref vendor\"."
	};
	if (attempts.some(({ step }) => step === "map")) return {
		message,
		hint: "Correct the name, add the file to the mapped folder, or correct the \"map\" entry."
	};
	return {
		message,
		hint: `Add its prefix to "map" in the config, or to "external" to leave it unchecked.${/^https?:/.test(uri) ? " If it is published there, \"schema-ref vendor\" downloads it." : ""}`
	};
}
function unresolvedPointer(reference, { reached, rest: [token = ""], isInWhole }) {
	const { value } = reached;
	const keys = objectAt(reached);
	let hint = `It has ${listKeys(keys)}.`;
	if (!require_telling_S(value)) hint = "It is a single value, with nothing inside.";
	else if (Array.isArray(value)) hint = `It is a list of ${require_index_vt(value.length, "item")}, counted from 0.`;
	else if (keys.size === 0) hint = "It is empty.";
	else if (keys.has("$ref")) hint = "In JSON Schema a pointer cannot pass through another $ref: point into its target.";
	return {
		message: `${require_index_yt(textOf(reference))} does not resolve: ${showNode(reached)} has no ${require_index_yt(token)}.`,
		hint,
		...!isInWhole && { related: [{
			location: {
				...locationOfNode(reached),
				atKey: true
			},
			message: "the pointer gets this far"
		}] }
	};
}
function unresolvedAnchor(reference, { resource, anchor }) {
	const { anchors } = resource;
	const known = anchors.size > 0 ? `Its anchors are ${listKeys(anchors)}.` : "It has no anchors.";
	return {
		message: `${require_index_yt(textOf(reference))} does not resolve: ${showNode(resource.root)} has no anchor ${require_index_yt(anchor)}.`,
		hint: `${known} A pointer starts with "#/".`
	};
}
function explain(reference, failure, registry) {
	const ref = require_index_yt(textOf(reference));
	switch (failure.code) {
		case "invalid-ref": return invalidRef(reference, failure);
		case "unresolved-document": return unresolvedDocument(reference, failure, registry);
		case "unresolved-pointer": return unresolvedPointer(reference, failure);
		case "unresolved-anchor": return unresolvedAnchor(reference, failure);
		case "case-mismatch": return {
			message: `${ref} differs in letter case from the file ${failure.path}.`,
			hint: "It would work on macOS and Windows but not on Linux. Spell it as the file is named."
		};
		case "outside-root": return {
			message: `${ref} leads outside the root, where nothing is read.`,
			hint: "Correct the path, or name the folder under \"resolve\" in the config."
		};
		case "ambiguous-ref": return {
			message: `${ref} is ambiguous: different schemas claim the id ${showUri(failure.uri, registry.store.rootUri)}.`,
			hint: "Give each its own id, exclude the copies, or choose one with \"map\".",
			related: failure.claimants.slice(0, MOST_CLAIMANTS_SHOWN).map((root) => ({
				location: {
					...locationOfNode(root),
					atKey: true
				},
				message: "claims the id"
			}))
		};
		case "ref-loop": return {
			message: `${ref} can only be resolved by way of itself.`,
			hint: "Point it at the real target."
		};
	}
}
function danglingFinding(reference, failure, registry) {
	const finding = {
		code: failure.code,
		location: locationOfReference(reference),
		reference,
		...explain(reference, failure, registry)
	};
	if ("attempts" in failure) finding.tried = showAttempts(failure.attempts);
	return finding;
}
// build/js/resolve/document-index.js
const AS_WRITTEN = "relative:/";
function unique(uris) {
	return uris.length > 1 ? [...new Set(uris)] : uris;
}
function addResource(index, node, id, outer) {
	const against = outer?.bases ?? index.document.names;
	const ids = id === void 0 ? require_index_Z : unique(against.map((base) => require_index_A(id, base)));
	const relative = id !== void 0 && !require_index_D(id);
	const knowsIds = node.type.dialect.rules.idKeyword !== void 0;
	const resource = {
		index,
		root: node,
		id,
		ids,
		bases: unique(id === void 0 ? against : !knowsIds ? [...against, ...ids] : relative && !outer ? [...ids, ...against] : ids),
		writtenUri: relative && (!outer?.id || outer.writtenUri) ? require_index_A(id, outer?.writtenUri ?? "relative:/") : void 0,
		metaSchema: require_telling_k(node.value, "$schema") ?? outer?.metaSchema,
		anchors: require_index_X,
		dynamicAnchors: require_index_X
	};
	node.resource = resource;
	index.resources = require_index_it(index.resources, resource);
	if (!outer) index.rootUris = id === void 0 ? against : [...ids, ...against];
	else for (const uri of ids) claim(index, uri, resource);
}
function claim(index, uri, resource) {
	const holder = resourceAt(index, uri);
	if (!holder) index.innerByUri = require_index_at(index.innerByUri).set(uri, resource);
	else require_index_Q(index.rivals = require_index_at(index.rivals), holder.root.value, {
		name: uri,
		node: resource.root
	});
}
function addAnchors(index, node, idFragment) {
	const { value, resource } = node;
	const { anchorKeyword, dynamicRef } = node.type.dialect.rules;
	const add = (kind, name) => {
		const holder = name === void 0 ? node : require_index_rt(resource[kind] = require_index_at(resource[kind]), name, () => node);
		if (holder !== node && kind === "anchors") require_index_Q(index.rivals = require_index_at(index.rivals), holder.value, {
			name: `#${name}`,
			node
		});
	};
	if (idFragment.startsWith("/")) index.invalidIds.push(node);
	else if (idFragment && (!anchorKeyword || !index.declared)) add("anchors", require_index_F(idFragment));
	if (anchorKeyword) add("anchors", require_telling_k(value, "$anchor"));
	if (dynamicRef === "$dynamicRef") {
		add("anchors", require_telling_k(value, "$dynamicAnchor"));
		add("dynamicAnchors", require_telling_k(value, "$dynamicAnchor"));
	} else if (dynamicRef && require_telling_C(value) && value.get("$recursiveAnchor") === true && resource.root === node) add("dynamicAnchors", "");
}
function idOf({ value, type }, fallbackKeyword) {
	const keyword = type.dialect.rules.idKeyword ?? fallbackKeyword;
	const [address, fragment] = require_index_j((keyword && require_telling_k(value, keyword)) ?? "");
	return [address === "" || fragment.startsWith("/") ? void 0 : address, fragment];
}
var Indexer = class {
	constructor(index, options) {
		this.index = index;
		this.options = options;
		this.shapeless = isApi(index.dialect) && options.rootType !== index.dialect.root;
		this.schemaDialect = this.dialectNamed(require_telling_k(index.document.root, "jsonSchemaDialect"));
	}
	indexRoot() {
		const { root, dialect, document } = this.index;
		if (isApi(dialect) && !this.shapeless) {
			const self = dialect.selfKeyword && require_telling_k(root.value, dialect.selfKeyword);
			addResource(this.index, root, self && require_index_j(self)[0], void 0);
		} else {
			const [id, fragment] = idOf(root, "$id");
			addResource(this.index, root, id, void 0);
			if (dialect.rules.idKeyword) addAnchors(this.index, root, fragment);
		}
		if (dialect.rules.idKeyword && (this.schemaDialect || landmarksOf(document).hasInnerIds)) this.indexMembers(root);
	}
	dialectNamed(uri) {
		const named = uri === void 0 ? void 0 : this.options.dialectOfMetaSchema(uri);
		return named?.rules === this.index.dialect.rules && isApi(this.index.dialect) ? this.index.dialect : named;
	}
	indexMembers(node) {
		(this.schemaDialect !== void 0 && this.schemaDialect !== this.index.dialect && node.type.kind !== "schema" ? forEachContainer : forEachChildWithReferences)(node, (child) => {
			const { kind } = child.type;
			if (isData(child.type) || !this.shapeless && (kind === "unknown" || kind === "plain")) return;
			if (node.type.kind === "schema" && node.type.fields.get(child.key)?.borrowed) return;
			if (require_telling_C(child.value) && (kind === "schema" || kind === "unknown")) this.indexSchema(child, node);
			this.indexMembers(child);
		});
	}
	indexSchema(node, parent) {
		const { type, resource, value } = node;
		if (!this.schemaDialect && require_telling_C(value) && !require_telling_x(value, IDENTIFYING)) return;
		const topmost = isApi(type.dialect) && type.kind === "schema" && parent.type.kind !== "schema";
		const named = this.dialectNamed(require_telling_k(node.value, "$schema")) ?? (topmost ? this.schemaDialect : void 0);
		if (named) node.type = named.schema;
		const [id, fragment] = ignoresSiblings(node) ? [void 0, ""] : idOf(node);
		if (id === void 0 && !isApi(type.dialect)) node.type = type;
		const staysPut = id !== void 0 && fragment !== "" && resource.bases.some((base) => require_index_A(id, base) === base);
		if (id !== void 0 && !staysPut) addResource(this.index, node, id, resource);
		if (node.type !== type || node.resource !== resource) this.index.shifts = require_index_at(this.index.shifts).set(node.value, node);
		addAnchors(this.index, node, fragment);
	}
};
function indexDocument(document, options) {
	const { dialect, declared, rootType, dataKeywords } = options;
	const root = {
		value: 0,
		type: rootType.refine?.(document.root, void 0) ?? rootType,
		resource: void 0,
		parent: void 0,
		key: "",
		role: "into"
	};
	root.value = document.root;
	const index = {
		document,
		dialect,
		declared,
		dataKeywords,
		root,
		resources: [],
		rootUris: require_index_Z,
		innerByUri: require_index_X,
		shifts: require_index_X,
		rivals: require_index_X,
		invalidIds: []
	};
	new Indexer(index, options).indexRoot();
	return index;
}
// build/js/resolve/lookup.js
function withoutFileScheme(address) {
	return /^file:[^/]/i.test(address) ? address.slice(5) : address;
}
function ambiguity(registry, claimants, uri) {
	if (claimants.length < 2) return void 0;
	const [first, ...others] = claimants.map((node) => registry.exactValue(node));
	return others.every((other) => require_telling_v(first, other)) ? void 0 : {
		status: "failed",
		code: "ambiguous-ref",
		uri,
		claimants
	};
}
function claimantsAround(holder, name) {
	return [holder, ...(holder.resource.index.rivals.get(holder.value) ?? []).filter((rival) => rival.name === name).map(({ node }) => node)];
}
var Lookup = class {
	constructor(registry, address, from, dialect, mayLoad, wantsAttempts, onlyFiles) {
		this.registry = registry;
		this.from = from;
		this.dialect = dialect;
		this.mayLoad = mayLoad;
		this.wantsAttempts = wantsAttempts;
		this.onlyFiles = onlyFiles;
		this.attempts = [];
		this.isByUri = false;
		this.address = withoutFileScheme(address);
		const { bases } = from;
		const needsOneBase = bases.length === 1 || require_index_D(this.address);
		this.uris = needsOneBase ? [require_index_A(this.address, bases[0] ?? "")] : bases.map((base) => require_index_A(this.address, base));
	}
	run() {
		const near = this.inSameDocument() ?? this.asOutOfBounds();
		const general = near ? void 0 : this.byUri();
		this.isByUri = general !== void 0 && !this.address.startsWith("?");
		return near ?? general ?? this.byId(this.writtenUris()) ?? this.onSearchPath() ?? this.asOfficial() ?? this.throughLoader() ?? this.failure();
	}
	byUri() {
		const { uris, registry } = this;
		const answers = registry.answersFor(this.dialect);
		const key = uris.length === 1 ? uris[0] ?? "" : uris.join(" ");
		const known = this.wantsAttempts ? void 0 : answers.get(key);
		if (known) return known;
		const answer = this.asExternal() ?? this.throughMap() ?? (registry.settings.diskFirst ? this.onDisk() ?? this.byId(uris) : this.byId(uris) ?? this.onDisk());
		if (answer?.status === "resource" || answer?.status === "failed" && answer.code === "ambiguous-ref") answers.set(key, answer);
		return answer;
	}
	inSameDocument() {
		for (const uri of this.uris) {
			const resource = resourceAt(this.from.index, uri);
			if (resource) return ambiguity(this.registry, claimantsAround(resource.root, uri), uri) ?? {
				status: "resource",
				resource,
				uri
			};
		}
	}
	asExternal() {
		const { external } = this.registry.settings;
		const uri = external.length > 0 && this.uris.find((each) => external.some((prefix) => each.startsWith(prefix)));
		return uri ? {
			status: "external",
			uri
		} : void 0;
	}
	asOutOfBounds() {
		const uri = this.uris[0] ?? "";
		if (!require_index_O(uri) || isLocal(this.from.index.document)) return void 0;
		return {
			status: "failed",
			code: "outside-root",
			uri,
			attempts: [],
			path: uri
		};
	}
	throughMap() {
		for (const uri of this.uris) {
			const preloaded = this.registry.store.preloaded(uri);
			if (preloaded !== void 0) return this.open(preloaded, uri);
			for (const path of this.registry.map.pathsFor(uri)) {
				const found = this.tryFile("map", path, uri);
				if (found) return found;
			}
		}
	}
	writtenUris() {
		if (require_index_D(this.address)) return [];
		return [this.from.writtenUri, this.address.startsWith("../") ? void 0 : AS_WRITTEN].flatMap((base) => base === void 0 ? [] : [require_index_A(this.address, base)]);
	}
	byId(uris) {
		const indexes = uris.length > 0 ? this.registry.idIndexes(this.dialect) : [];
		for (const uri of uris) {
			for (const { resources, unreadable } of indexes) {
				const claimants = resources.get(uri);
				if (claimants) return this.choose(claimants, uri);
				const path = unreadable.get(uri);
				if (path !== void 0) return {
					status: "unreadable",
					path
				};
			}
			if (!require_index_O(uri) && !uri.startsWith("relative:/")) this.attempts.push({
				step: "id",
				subject: uri,
				result: "missing"
			});
		}
	}
	choose(claimants, claimed) {
		const { registry } = this;
		const uri = claimed.startsWith("relative:/") ? this.uris[0] ?? claimed : claimed;
		const chosen = claimants.find(({ root }) => !root.parent) ?? claimants[0];
		if (!chosen) return void 0;
		const failure = ambiguity(registry, claimants.map(({ root }) => root), uri);
		if (failure) return failure;
		const node = nodeAt(registry.indexFor(chosen.index.document, this.dialect).root, tokensOf(chosen.root));
		return {
			status: "resource",
			resource: node && node.resource.root.value === node.value ? node.resource : chosen,
			uri
		};
	}
	onDisk() {
		for (const uri of this.uris) {
			const found = require_index_O(uri) && this.tryFile("disk", require_names_tt(uri, this.registry.store.rootUri), uri);
			if (found) return found;
		}
	}
	onSearchPath() {
		const { document } = this.from.index;
		if (require_index_D(this.address) || !isLocal(document)) return void 0;
		const { searchPath, baseOf } = this.registry.settings;
		const base = baseOf(document.path);
		for (const folder of [...base === void 0 ? [] : [base], .../^\.{0,2}\//.test(this.address) ? [] : searchPath]) {
			const path = require_names_Y(folder, require_index_F(this.address) ?? this.address);
			const found = this.tryFile("searchPath", path, this.registry.store.uriOf(path));
			if (found) return found;
		}
	}
	asOfficial() {
		for (const uri of this.uris) {
			const index = this.registry.official(uri);
			if (index) return {
				status: "official",
				resource: index.root.resource,
				uri
			};
		}
	}
	throughLoader() {
		for (const uri of this.uris) {
			const path = require_index_O(uri) || !this.mayLoad ? void 0 : this.registry.store.load(uri);
			if (path !== void 0) return this.open(path, uri);
		}
	}
	tryFile(step, path, uri) {
		const located = this.registry.store.locate(path);
		this.attempts.push({
			step,
			subject: path,
			result: located.status
		});
		if (located.status === "case") this.wrongCase ??= located.path;
		return located.status === "file" ? this.open(located.path, uri) : void 0;
	}
	open(path, uri) {
		const document = this.onlyFiles?.has(path) === false ? void 0 : this.registry.documentsOf(path)[0];
		if (!document) return {
			status: "unreadable",
			path
		};
		return {
			status: "resource",
			resource: this.registry.indexFor(document, this.dialect).root.resource,
			uri
		};
	}
	failure() {
		const { attempts, wrongCase } = this;
		const failed = {
			status: "failed",
			uri: this.uris[0] ?? this.address,
			attempts
		};
		if (wrongCase !== void 0) return {
			...failed,
			code: "case-mismatch",
			path: wrongCase
		};
		const climbs = /\.\.(?:\/|%2F)/i.test(this.address) || require_index_D(this.address);
		const outside = attempts.find(({ result }) => result === "outside" || result === "beyond" && climbs);
		return outside ? {
			...failed,
			code: "outside-root",
			path: outside.subject
		} : {
			...failed,
			code: "unresolved-document"
		};
	}
};
// build/js/dialects/meta-schemas.js
const META_SCHEMAS = {
	get "draft-03/schema"() {
		return JSON.parse("{\"$schema\":\"http://json-schema.org/draft-03/schema#\",\"id\":\"http://json-schema.org/draft-03/schema#\",\"type\":\"object\",\"properties\":{\"type\":{\"type\":[\"string\",\"array\"],\"items\":{\"type\":[\"string\",{\"$ref\":\"#\"}]},\"uniqueItems\":true,\"default\":\"any\"},\"properties\":{\"type\":\"object\",\"additionalProperties\":{\"$ref\":\"#\"},\"default\":{}},\"patternProperties\":{\"type\":\"object\",\"additionalProperties\":{\"$ref\":\"#\"},\"default\":{}},\"additionalProperties\":{\"type\":[{\"$ref\":\"#\"},\"boolean\"],\"default\":{}},\"items\":{\"type\":[{\"$ref\":\"#\"},\"array\"],\"items\":{\"$ref\":\"#\"},\"default\":{}},\"additionalItems\":{\"type\":[{\"$ref\":\"#\"},\"boolean\"],\"default\":{}},\"required\":{\"type\":\"boolean\",\"default\":false},\"dependencies\":{\"type\":\"object\",\"additionalProperties\":{\"type\":[\"string\",\"array\",{\"$ref\":\"#\"}],\"items\":{\"type\":\"string\"}},\"default\":{}},\"minimum\":{\"type\":\"number\"},\"maximum\":{\"type\":\"number\"},\"exclusiveMinimum\":{\"type\":\"boolean\",\"default\":false},\"exclusiveMaximum\":{\"type\":\"boolean\",\"default\":false},\"minItems\":{\"type\":\"integer\",\"minimum\":0,\"default\":0},\"maxItems\":{\"type\":\"integer\",\"minimum\":0},\"uniqueItems\":{\"type\":\"boolean\",\"default\":false},\"pattern\":{\"type\":\"string\",\"format\":\"regex\"},\"minLength\":{\"type\":\"integer\",\"minimum\":0,\"default\":0},\"maxLength\":{\"type\":\"integer\"},\"enum\":{\"type\":\"array\",\"minItems\":1,\"uniqueItems\":true},\"default\":{\"type\":\"any\"},\"title\":{\"type\":\"string\"},\"description\":{\"type\":\"string\"},\"format\":{\"type\":\"string\"},\"divisibleBy\":{\"type\":\"number\",\"minimum\":0,\"exclusiveMinimum\":true,\"default\":1},\"disallow\":{\"type\":[\"string\",\"array\"],\"items\":{\"type\":[\"string\",{\"$ref\":\"#\"}]},\"uniqueItems\":true},\"extends\":{\"type\":[{\"$ref\":\"#\"},\"array\"],\"items\":{\"$ref\":\"#\"},\"default\":{}},\"id\":{\"type\":\"string\",\"format\":\"uri\"},\"$ref\":{\"type\":\"string\",\"format\":\"uri\"},\"$schema\":{\"type\":\"string\",\"format\":\"uri\"}},\"dependencies\":{\"exclusiveMinimum\":\"minimum\",\"exclusiveMaximum\":\"maximum\"},\"default\":{}}");
	},
	get "draft-04/schema"() {
		return JSON.parse("{\"id\":\"http://json-schema.org/draft-04/schema#\",\"$schema\":\"http://json-schema.org/draft-04/schema#\",\"description\":\"Core schema meta-schema\",\"definitions\":{\"schemaArray\":{\"type\":\"array\",\"minItems\":1,\"items\":{\"$ref\":\"#\"}},\"positiveInteger\":{\"type\":\"integer\",\"minimum\":0},\"positiveIntegerDefault0\":{\"allOf\":[{\"$ref\":\"#/definitions/positiveInteger\"},{\"default\":0}]},\"simpleTypes\":{\"enum\":[\"array\",\"boolean\",\"integer\",\"null\",\"number\",\"object\",\"string\"]},\"stringArray\":{\"type\":\"array\",\"items\":{\"type\":\"string\"},\"minItems\":1,\"uniqueItems\":true}},\"type\":\"object\",\"properties\":{\"id\":{\"type\":\"string\",\"format\":\"uri\"},\"$schema\":{\"type\":\"string\",\"format\":\"uri\"},\"title\":{\"type\":\"string\"},\"description\":{\"type\":\"string\"},\"default\":{},\"multipleOf\":{\"type\":\"number\",\"minimum\":0,\"exclusiveMinimum\":true},\"maximum\":{\"type\":\"number\"},\"exclusiveMaximum\":{\"type\":\"boolean\",\"default\":false},\"minimum\":{\"type\":\"number\"},\"exclusiveMinimum\":{\"type\":\"boolean\",\"default\":false},\"maxLength\":{\"$ref\":\"#/definitions/positiveInteger\"},\"minLength\":{\"$ref\":\"#/definitions/positiveIntegerDefault0\"},\"pattern\":{\"type\":\"string\",\"format\":\"regex\"},\"additionalItems\":{\"anyOf\":[{\"type\":\"boolean\"},{\"$ref\":\"#\"}],\"default\":{}},\"items\":{\"anyOf\":[{\"$ref\":\"#\"},{\"$ref\":\"#/definitions/schemaArray\"}],\"default\":{}},\"maxItems\":{\"$ref\":\"#/definitions/positiveInteger\"},\"minItems\":{\"$ref\":\"#/definitions/positiveIntegerDefault0\"},\"uniqueItems\":{\"type\":\"boolean\",\"default\":false},\"maxProperties\":{\"$ref\":\"#/definitions/positiveInteger\"},\"minProperties\":{\"$ref\":\"#/definitions/positiveIntegerDefault0\"},\"required\":{\"$ref\":\"#/definitions/stringArray\"},\"additionalProperties\":{\"anyOf\":[{\"type\":\"boolean\"},{\"$ref\":\"#\"}],\"default\":{}},\"definitions\":{\"type\":\"object\",\"additionalProperties\":{\"$ref\":\"#\"},\"default\":{}},\"properties\":{\"type\":\"object\",\"additionalProperties\":{\"$ref\":\"#\"},\"default\":{}},\"patternProperties\":{\"type\":\"object\",\"additionalProperties\":{\"$ref\":\"#\"},\"default\":{}},\"dependencies\":{\"type\":\"object\",\"additionalProperties\":{\"anyOf\":[{\"$ref\":\"#\"},{\"$ref\":\"#/definitions/stringArray\"}]}},\"enum\":{\"type\":\"array\",\"minItems\":1,\"uniqueItems\":true},\"type\":{\"anyOf\":[{\"$ref\":\"#/definitions/simpleTypes\"},{\"type\":\"array\",\"items\":{\"$ref\":\"#/definitions/simpleTypes\"},\"minItems\":1,\"uniqueItems\":true}]},\"allOf\":{\"$ref\":\"#/definitions/schemaArray\"},\"anyOf\":{\"$ref\":\"#/definitions/schemaArray\"},\"oneOf\":{\"$ref\":\"#/definitions/schemaArray\"},\"not\":{\"$ref\":\"#\"},\"format\":{\"type\":\"string\"}},\"dependencies\":{\"exclusiveMaximum\":[\"maximum\"],\"exclusiveMinimum\":[\"minimum\"]},\"default\":{}}");
	},
	get "draft-04/hyper-schema"() {
		return JSON.parse("{\"$schema\":\"http://json-schema.org/draft-04/hyper-schema#\",\"id\":\"http://json-schema.org/draft-04/hyper-schema#\",\"title\":\"JSON Hyper-Schema\",\"allOf\":[{\"$ref\":\"http://json-schema.org/draft-04/schema#\"}],\"properties\":{\"additionalItems\":{\"anyOf\":[{\"type\":\"boolean\"},{\"$ref\":\"#\"}]},\"additionalProperties\":{\"anyOf\":[{\"type\":\"boolean\"},{\"$ref\":\"#\"}]},\"dependencies\":{\"additionalProperties\":{\"anyOf\":[{\"$ref\":\"#\"},{\"type\":\"array\"}]}},\"items\":{\"anyOf\":[{\"$ref\":\"#\"},{\"$ref\":\"#/definitions/schemaArray\"}]},\"definitions\":{\"additionalProperties\":{\"$ref\":\"#\"}},\"patternProperties\":{\"additionalProperties\":{\"$ref\":\"#\"}},\"properties\":{\"additionalProperties\":{\"$ref\":\"#\"}},\"allOf\":{\"$ref\":\"#/definitions/schemaArray\"},\"anyOf\":{\"$ref\":\"#/definitions/schemaArray\"},\"oneOf\":{\"$ref\":\"#/definitions/schemaArray\"},\"not\":{\"$ref\":\"#\"},\"links\":{\"type\":\"array\",\"items\":{\"$ref\":\"#/definitions/linkDescription\"}},\"fragmentResolution\":{\"type\":\"string\"},\"media\":{\"type\":\"object\",\"properties\":{\"type\":{\"description\":\"A media type, as described in RFC 2046\",\"type\":\"string\"},\"binaryEncoding\":{\"description\":\"A content encoding scheme, as described in RFC 2045\",\"type\":\"string\"}}},\"pathStart\":{\"description\":\"Instances' URIs must start with this value for this schema to apply to them\",\"type\":\"string\",\"format\":\"uri\"}},\"definitions\":{\"schemaArray\":{\"type\":\"array\",\"items\":{\"$ref\":\"#\"}},\"linkDescription\":{\"title\":\"Link Description Object\",\"type\":\"object\",\"required\":[\"href\",\"rel\"],\"properties\":{\"href\":{\"description\":\"a URI template, as defined by RFC 6570, with the addition of the $, ( and ) characters for pre-processing\",\"type\":\"string\"},\"rel\":{\"description\":\"relation to the target resource of the link\",\"type\":\"string\"},\"title\":{\"description\":\"a title for the link\",\"type\":\"string\"},\"targetSchema\":{\"description\":\"JSON Schema describing the link target\",\"$ref\":\"#\"},\"mediaType\":{\"description\":\"media type (as defined by RFC 2046) describing the link target\",\"type\":\"string\"},\"method\":{\"description\":\"method for requesting the target of the link (e.g. for HTTP this might be \\\"GET\\\" or \\\"DELETE\\\")\",\"type\":\"string\"},\"encType\":{\"description\":\"The media type in which to submit data along with the request\",\"type\":\"string\",\"default\":\"application/json\"},\"schema\":{\"description\":\"Schema describing the data to submit along with the request\",\"$ref\":\"#\"}}}},\"links\":[{\"rel\":\"self\",\"href\":\"{+id}\"},{\"rel\":\"full\",\"href\":\"{+($ref)}\"}]}");
	},
	get "draft-06/schema"() {
		return JSON.parse("{\"$schema\":\"http://json-schema.org/draft-06/schema#\",\"$id\":\"http://json-schema.org/draft-06/schema#\",\"title\":\"Core schema meta-schema\",\"definitions\":{\"schemaArray\":{\"type\":\"array\",\"minItems\":1,\"items\":{\"$ref\":\"#\"}},\"nonNegativeInteger\":{\"type\":\"integer\",\"minimum\":0},\"nonNegativeIntegerDefault0\":{\"allOf\":[{\"$ref\":\"#/definitions/nonNegativeInteger\"},{\"default\":0}]},\"simpleTypes\":{\"enum\":[\"array\",\"boolean\",\"integer\",\"null\",\"number\",\"object\",\"string\"]},\"stringArray\":{\"type\":\"array\",\"items\":{\"type\":\"string\"},\"uniqueItems\":true,\"default\":[]}},\"type\":[\"object\",\"boolean\"],\"properties\":{\"$id\":{\"type\":\"string\",\"format\":\"uri-reference\"},\"$schema\":{\"type\":\"string\",\"format\":\"uri\"},\"$ref\":{\"type\":\"string\",\"format\":\"uri-reference\"},\"title\":{\"type\":\"string\"},\"description\":{\"type\":\"string\"},\"default\":{},\"multipleOf\":{\"type\":\"number\",\"exclusiveMinimum\":0},\"maximum\":{\"type\":\"number\"},\"exclusiveMaximum\":{\"type\":\"number\"},\"minimum\":{\"type\":\"number\"},\"exclusiveMinimum\":{\"type\":\"number\"},\"maxLength\":{\"$ref\":\"#/definitions/nonNegativeInteger\"},\"minLength\":{\"$ref\":\"#/definitions/nonNegativeIntegerDefault0\"},\"pattern\":{\"type\":\"string\",\"format\":\"regex\"},\"additionalItems\":{\"$ref\":\"#\"},\"items\":{\"anyOf\":[{\"$ref\":\"#\"},{\"$ref\":\"#/definitions/schemaArray\"}],\"default\":{}},\"maxItems\":{\"$ref\":\"#/definitions/nonNegativeInteger\"},\"minItems\":{\"$ref\":\"#/definitions/nonNegativeIntegerDefault0\"},\"uniqueItems\":{\"type\":\"boolean\",\"default\":false},\"contains\":{\"$ref\":\"#\"},\"maxProperties\":{\"$ref\":\"#/definitions/nonNegativeInteger\"},\"minProperties\":{\"$ref\":\"#/definitions/nonNegativeIntegerDefault0\"},\"required\":{\"$ref\":\"#/definitions/stringArray\"},\"additionalProperties\":{\"$ref\":\"#\"},\"definitions\":{\"type\":\"object\",\"additionalProperties\":{\"$ref\":\"#\"},\"default\":{}},\"properties\":{\"type\":\"object\",\"additionalProperties\":{\"$ref\":\"#\"},\"default\":{}},\"patternProperties\":{\"type\":\"object\",\"additionalProperties\":{\"$ref\":\"#\"},\"default\":{}},\"dependencies\":{\"type\":\"object\",\"additionalProperties\":{\"anyOf\":[{\"$ref\":\"#\"},{\"$ref\":\"#/definitions/stringArray\"}]}},\"propertyNames\":{\"$ref\":\"#\"},\"const\":{},\"enum\":{\"type\":\"array\",\"minItems\":1,\"uniqueItems\":true},\"type\":{\"anyOf\":[{\"$ref\":\"#/definitions/simpleTypes\"},{\"type\":\"array\",\"items\":{\"$ref\":\"#/definitions/simpleTypes\"},\"minItems\":1,\"uniqueItems\":true}]},\"format\":{\"type\":\"string\"},\"allOf\":{\"$ref\":\"#/definitions/schemaArray\"},\"anyOf\":{\"$ref\":\"#/definitions/schemaArray\"},\"oneOf\":{\"$ref\":\"#/definitions/schemaArray\"},\"not\":{\"$ref\":\"#\"},\"examples\":{\"type\":\"array\",\"items\":{}}},\"default\":{}}");
	},
	get "draft-06/hyper-schema"() {
		return JSON.parse("{\"$schema\":\"http://json-schema.org/draft-06/hyper-schema#\",\"$id\":\"http://json-schema.org/draft-06/hyper-schema#\",\"title\":\"JSON Hyper-Schema\",\"definitions\":{\"schemaArray\":{\"allOf\":[{\"$ref\":\"http://json-schema.org/draft-06/schema#/definitions/schemaArray\"},{\"items\":{\"$ref\":\"#\"}}]},\"linkDescription\":{\"title\":\"Link Description Object\",\"type\":\"object\",\"required\":[\"href\"],\"properties\":{\"href\":{\"description\":\"a URI template, as defined by RFC 6570\",\"type\":\"string\",\"format\":\"uri-template\"},\"hrefSchema\":{\"description\":\"a schema for validating user input to the URI template, where the input is in the form of a JSON object with property names matching variable names in \\\"href\\\"\",\"allOf\":[{\"$ref\":\"#\"}]},\"rel\":{\"description\":\"relation to the target resource of the link\",\"type\":\"string\"},\"title\":{\"description\":\"a title for the link\",\"type\":\"string\"},\"targetSchema\":{\"description\":\"JSON Schema describing the link target\",\"allOf\":[{\"$ref\":\"#\"}]},\"mediaType\":{\"description\":\"media type (as defined by RFC 2046) describing the link target\",\"type\":\"string\"},\"submissionEncType\":{\"description\":\"The media type in which to submit data along with the request\",\"type\":\"string\",\"default\":\"application/json\"},\"submissionSchema\":{\"description\":\"Schema describing the data to submit along with the request\",\"allOf\":[{\"$ref\":\"#\"}]}}}},\"allOf\":[{\"$ref\":\"http://json-schema.org/draft-06/schema#\"}],\"properties\":{\"additionalItems\":{\"anyOf\":[{\"type\":\"boolean\"},{\"$ref\":\"#\"}]},\"additionalProperties\":{\"anyOf\":[{\"type\":\"boolean\"},{\"$ref\":\"#\"}]},\"dependencies\":{\"additionalProperties\":{\"anyOf\":[{\"$ref\":\"#\"},{\"type\":\"array\"}]}},\"items\":{\"anyOf\":[{\"$ref\":\"#\"},{\"$ref\":\"#/definitions/schemaArray\"}]},\"definitions\":{\"additionalProperties\":{\"$ref\":\"#\"}},\"patternProperties\":{\"additionalProperties\":{\"$ref\":\"#\"}},\"properties\":{\"additionalProperties\":{\"$ref\":\"#\"}},\"allOf\":{\"$ref\":\"#/definitions/schemaArray\"},\"anyOf\":{\"$ref\":\"#/definitions/schemaArray\"},\"oneOf\":{\"$ref\":\"#/definitions/schemaArray\"},\"not\":{\"$ref\":\"#\"},\"base\":{\"description\":\"URI Template resolved as for the 'href' keyword in the Link Description Object.  The resulting URI Reference is resolved against the current URI base and sets the new URI base for URI references within the instance.\",\"type\":\"string\"},\"links\":{\"type\":\"array\",\"items\":{\"$ref\":\"#/definitions/linkDescription\"}},\"media\":{\"type\":\"object\",\"properties\":{\"type\":{\"description\":\"A media type, as described in RFC 2046\",\"type\":\"string\"},\"binaryEncoding\":{\"description\":\"A content encoding scheme, as described in RFC 2045\",\"type\":\"string\"}}},\"readOnly\":{\"description\":\"If true, indicates that the value of this property is controlled by the server.\",\"type\":\"boolean\",\"default\":\"false\"}},\"links\":[{\"rel\":\"self\",\"href\":\"{+%24id}\"}]}");
	},
	get "draft-07/schema"() {
		return JSON.parse("{\"$schema\":\"http://json-schema.org/draft-07/schema#\",\"$id\":\"http://json-schema.org/draft-07/schema#\",\"title\":\"Core schema meta-schema\",\"definitions\":{\"schemaArray\":{\"type\":\"array\",\"minItems\":1,\"items\":{\"$ref\":\"#\"}},\"nonNegativeInteger\":{\"type\":\"integer\",\"minimum\":0},\"nonNegativeIntegerDefault0\":{\"allOf\":[{\"$ref\":\"#/definitions/nonNegativeInteger\"},{\"default\":0}]},\"simpleTypes\":{\"enum\":[\"array\",\"boolean\",\"integer\",\"null\",\"number\",\"object\",\"string\"]},\"stringArray\":{\"type\":\"array\",\"items\":{\"type\":\"string\"},\"uniqueItems\":true,\"default\":[]}},\"type\":[\"object\",\"boolean\"],\"properties\":{\"$id\":{\"type\":\"string\",\"format\":\"uri-reference\"},\"$schema\":{\"type\":\"string\",\"format\":\"uri\"},\"$ref\":{\"type\":\"string\",\"format\":\"uri-reference\"},\"$comment\":{\"type\":\"string\"},\"title\":{\"type\":\"string\"},\"description\":{\"type\":\"string\"},\"default\":true,\"readOnly\":{\"type\":\"boolean\",\"default\":false},\"examples\":{\"type\":\"array\",\"items\":true},\"multipleOf\":{\"type\":\"number\",\"exclusiveMinimum\":0},\"maximum\":{\"type\":\"number\"},\"exclusiveMaximum\":{\"type\":\"number\"},\"minimum\":{\"type\":\"number\"},\"exclusiveMinimum\":{\"type\":\"number\"},\"maxLength\":{\"$ref\":\"#/definitions/nonNegativeInteger\"},\"minLength\":{\"$ref\":\"#/definitions/nonNegativeIntegerDefault0\"},\"pattern\":{\"type\":\"string\",\"format\":\"regex\"},\"additionalItems\":{\"$ref\":\"#\"},\"items\":{\"anyOf\":[{\"$ref\":\"#\"},{\"$ref\":\"#/definitions/schemaArray\"}],\"default\":true},\"maxItems\":{\"$ref\":\"#/definitions/nonNegativeInteger\"},\"minItems\":{\"$ref\":\"#/definitions/nonNegativeIntegerDefault0\"},\"uniqueItems\":{\"type\":\"boolean\",\"default\":false},\"contains\":{\"$ref\":\"#\"},\"maxProperties\":{\"$ref\":\"#/definitions/nonNegativeInteger\"},\"minProperties\":{\"$ref\":\"#/definitions/nonNegativeIntegerDefault0\"},\"required\":{\"$ref\":\"#/definitions/stringArray\"},\"additionalProperties\":{\"$ref\":\"#\"},\"definitions\":{\"type\":\"object\",\"additionalProperties\":{\"$ref\":\"#\"},\"default\":{}},\"properties\":{\"type\":\"object\",\"additionalProperties\":{\"$ref\":\"#\"},\"default\":{}},\"patternProperties\":{\"type\":\"object\",\"additionalProperties\":{\"$ref\":\"#\"},\"propertyNames\":{\"format\":\"regex\"},\"default\":{}},\"dependencies\":{\"type\":\"object\",\"additionalProperties\":{\"anyOf\":[{\"$ref\":\"#\"},{\"$ref\":\"#/definitions/stringArray\"}]}},\"propertyNames\":{\"$ref\":\"#\"},\"const\":true,\"enum\":{\"type\":\"array\",\"items\":true,\"minItems\":1,\"uniqueItems\":true},\"type\":{\"anyOf\":[{\"$ref\":\"#/definitions/simpleTypes\"},{\"type\":\"array\",\"items\":{\"$ref\":\"#/definitions/simpleTypes\"},\"minItems\":1,\"uniqueItems\":true}]},\"format\":{\"type\":\"string\"},\"contentMediaType\":{\"type\":\"string\"},\"contentEncoding\":{\"type\":\"string\"},\"if\":{\"$ref\":\"#\"},\"then\":{\"$ref\":\"#\"},\"else\":{\"$ref\":\"#\"},\"allOf\":{\"$ref\":\"#/definitions/schemaArray\"},\"anyOf\":{\"$ref\":\"#/definitions/schemaArray\"},\"oneOf\":{\"$ref\":\"#/definitions/schemaArray\"},\"not\":{\"$ref\":\"#\"},\"writeOnly\":{\"type\":\"boolean\",\"default\":false}},\"default\":true}");
	},
	get "draft-07/hyper-schema"() {
		return JSON.parse("{\"$schema\":\"http://json-schema.org/draft-07/hyper-schema#\",\"$id\":\"http://json-schema.org/draft-07/hyper-schema#\",\"title\":\"JSON Hyper-Schema\",\"definitions\":{\"schemaArray\":{\"allOf\":[{\"$ref\":\"http://json-schema.org/draft-07/schema#/definitions/schemaArray\"},{\"items\":{\"$ref\":\"#\"}}]}},\"allOf\":[{\"$ref\":\"http://json-schema.org/draft-07/schema#\"}],\"properties\":{\"additionalItems\":{\"$ref\":\"#\"},\"additionalProperties\":{\"$ref\":\"#\"},\"dependencies\":{\"additionalProperties\":{\"anyOf\":[{\"$ref\":\"#\"},{\"type\":\"array\"}]}},\"items\":{\"anyOf\":[{\"$ref\":\"#\"},{\"$ref\":\"#/definitions/schemaArray\"}]},\"definitions\":{\"additionalProperties\":{\"$ref\":\"#\"}},\"patternProperties\":{\"additionalProperties\":{\"$ref\":\"#\"}},\"properties\":{\"additionalProperties\":{\"$ref\":\"#\"}},\"if\":{\"$ref\":\"#\"},\"then\":{\"$ref\":\"#\"},\"else\":{\"$ref\":\"#\"},\"allOf\":{\"$ref\":\"#/definitions/schemaArray\"},\"anyOf\":{\"$ref\":\"#/definitions/schemaArray\"},\"oneOf\":{\"$ref\":\"#/definitions/schemaArray\"},\"not\":{\"$ref\":\"#\"},\"contains\":{\"$ref\":\"#\"},\"propertyNames\":{\"$ref\":\"#\"},\"base\":{\"type\":\"string\",\"format\":\"uri-template\"},\"links\":{\"type\":\"array\",\"items\":{\"$ref\":\"http://json-schema.org/draft-07/links#\"}}},\"links\":[{\"rel\":\"self\",\"href\":\"{+%24id}\"}]}");
	},
	get "draft/2019-09/schema"() {
		return JSON.parse("{\"$schema\":\"https://json-schema.org/draft/2019-09/schema\",\"$id\":\"https://json-schema.org/draft/2019-09/schema\",\"$vocabulary\":{\"https://json-schema.org/draft/2019-09/vocab/core\":true,\"https://json-schema.org/draft/2019-09/vocab/applicator\":true,\"https://json-schema.org/draft/2019-09/vocab/validation\":true,\"https://json-schema.org/draft/2019-09/vocab/meta-data\":true,\"https://json-schema.org/draft/2019-09/vocab/format\":false,\"https://json-schema.org/draft/2019-09/vocab/content\":true},\"$recursiveAnchor\":true,\"title\":\"Core and Validation specifications meta-schema\",\"allOf\":[{\"$ref\":\"meta/core\"},{\"$ref\":\"meta/applicator\"},{\"$ref\":\"meta/validation\"},{\"$ref\":\"meta/meta-data\"},{\"$ref\":\"meta/format\"},{\"$ref\":\"meta/content\"}],\"type\":[\"object\",\"boolean\"],\"properties\":{\"definitions\":{\"$comment\":\"While no longer an official keyword as it is replaced by $defs, this keyword is retained in the meta-schema to prevent incompatible extensions as it remains in common use.\",\"type\":\"object\",\"additionalProperties\":{\"$recursiveRef\":\"#\"},\"default\":{}},\"dependencies\":{\"$comment\":\"\\\"dependencies\\\" is no longer a keyword, but schema authors should avoid redefining it to facilitate a smooth transition to \\\"dependentSchemas\\\" and \\\"dependentRequired\\\"\",\"type\":\"object\",\"additionalProperties\":{\"anyOf\":[{\"$recursiveRef\":\"#\"},{\"$ref\":\"meta/validation#/$defs/stringArray\"}]}}}}");
	},
	get "draft/2019-09/meta/applicator"() {
		return JSON.parse("{\"$schema\":\"https://json-schema.org/draft/2019-09/schema\",\"$id\":\"https://json-schema.org/draft/2019-09/meta/applicator\",\"$vocabulary\":{\"https://json-schema.org/draft/2019-09/vocab/applicator\":true},\"$recursiveAnchor\":true,\"title\":\"Applicator vocabulary meta-schema\",\"properties\":{\"additionalItems\":{\"$recursiveRef\":\"#\"},\"unevaluatedItems\":{\"$recursiveRef\":\"#\"},\"items\":{\"anyOf\":[{\"$recursiveRef\":\"#\"},{\"$ref\":\"#/$defs/schemaArray\"}]},\"contains\":{\"$recursiveRef\":\"#\"},\"additionalProperties\":{\"$recursiveRef\":\"#\"},\"unevaluatedProperties\":{\"type\":\"object\",\"additionalProperties\":{\"$recursiveRef\":\"#\"}},\"properties\":{\"type\":\"object\",\"additionalProperties\":{\"$recursiveRef\":\"#\"},\"default\":{}},\"patternProperties\":{\"type\":\"object\",\"additionalProperties\":{\"$recursiveRef\":\"#\"},\"propertyNames\":{\"format\":\"regex\"},\"default\":{}},\"dependentSchemas\":{\"type\":\"object\",\"additionalProperties\":{\"$recursiveRef\":\"#\"}},\"propertyNames\":{\"$recursiveRef\":\"#\"},\"if\":{\"$recursiveRef\":\"#\"},\"then\":{\"$recursiveRef\":\"#\"},\"else\":{\"$recursiveRef\":\"#\"},\"allOf\":{\"$ref\":\"#/$defs/schemaArray\"},\"anyOf\":{\"$ref\":\"#/$defs/schemaArray\"},\"oneOf\":{\"$ref\":\"#/$defs/schemaArray\"},\"not\":{\"$recursiveRef\":\"#\"}},\"$defs\":{\"schemaArray\":{\"type\":\"array\",\"minItems\":1,\"items\":{\"$recursiveRef\":\"#\"}}}}");
	},
	get "draft/2019-09/meta/content"() {
		return JSON.parse("{\"$schema\":\"https://json-schema.org/draft/2019-09/schema\",\"$id\":\"https://json-schema.org/draft/2019-09/meta/content\",\"$vocabulary\":{\"https://json-schema.org/draft/2019-09/vocab/content\":true},\"$recursiveAnchor\":true,\"title\":\"Content vocabulary meta-schema\",\"type\":[\"object\",\"boolean\"],\"properties\":{\"contentMediaType\":{\"type\":\"string\"},\"contentEncoding\":{\"type\":\"string\"},\"contentSchema\":{\"$recursiveRef\":\"#\"}}}");
	},
	get "draft/2019-09/meta/core"() {
		return JSON.parse("{\"$schema\":\"https://json-schema.org/draft/2019-09/schema\",\"$id\":\"https://json-schema.org/draft/2019-09/meta/core\",\"$vocabulary\":{\"https://json-schema.org/draft/2019-09/vocab/core\":true},\"$recursiveAnchor\":true,\"title\":\"Core vocabulary meta-schema\",\"type\":[\"object\",\"boolean\"],\"properties\":{\"$id\":{\"type\":\"string\",\"format\":\"uri-reference\",\"$comment\":\"Non-empty fragments not allowed.\",\"pattern\":\"^[^#]*#?$\"},\"$schema\":{\"type\":\"string\",\"format\":\"uri\"},\"$anchor\":{\"type\":\"string\",\"pattern\":\"^[A-Za-z][-A-Za-z0-9.:_]*$\"},\"$ref\":{\"type\":\"string\",\"format\":\"uri-reference\"},\"$recursiveRef\":{\"type\":\"string\",\"format\":\"uri-reference\"},\"$recursiveAnchor\":{\"type\":\"boolean\",\"const\":true,\"default\":false},\"$vocabulary\":{\"type\":\"object\",\"propertyNames\":{\"type\":\"string\",\"format\":\"uri\"},\"additionalProperties\":{\"type\":\"boolean\"}},\"$comment\":{\"type\":\"string\"},\"$defs\":{\"type\":\"object\",\"additionalProperties\":{\"$recursiveRef\":\"#\"},\"default\":{}}}}");
	},
	get "draft/2019-09/meta/format"() {
		return JSON.parse("{\"$schema\":\"https://json-schema.org/draft/2019-09/schema\",\"$id\":\"https://json-schema.org/draft/2019-09/meta/format\",\"$vocabulary\":{\"https://json-schema.org/draft/2019-09/vocab/format\":true},\"$recursiveAnchor\":true,\"title\":\"Format vocabulary meta-schema\",\"type\":[\"object\",\"boolean\"],\"properties\":{\"format\":{\"type\":\"string\"}}}");
	},
	get "draft/2019-09/meta/meta-data"() {
		return JSON.parse("{\"$schema\":\"https://json-schema.org/draft/2019-09/schema\",\"$id\":\"https://json-schema.org/draft/2019-09/meta/meta-data\",\"$vocabulary\":{\"https://json-schema.org/draft/2019-09/vocab/meta-data\":true},\"$recursiveAnchor\":true,\"title\":\"Meta-data vocabulary meta-schema\",\"type\":[\"object\",\"boolean\"],\"properties\":{\"title\":{\"type\":\"string\"},\"description\":{\"type\":\"string\"},\"default\":true,\"deprecated\":{\"type\":\"boolean\",\"default\":false},\"readOnly\":{\"type\":\"boolean\",\"default\":false},\"writeOnly\":{\"type\":\"boolean\",\"default\":false},\"examples\":{\"type\":\"array\",\"items\":true}}}");
	},
	get "draft/2019-09/meta/validation"() {
		return JSON.parse("{\"$schema\":\"https://json-schema.org/draft/2019-09/schema\",\"$id\":\"https://json-schema.org/draft/2019-09/meta/validation\",\"$vocabulary\":{\"https://json-schema.org/draft/2019-09/vocab/validation\":true},\"$recursiveAnchor\":true,\"title\":\"Validation vocabulary meta-schema\",\"type\":[\"object\",\"boolean\"],\"properties\":{\"multipleOf\":{\"type\":\"number\",\"exclusiveMinimum\":0},\"maximum\":{\"type\":\"number\"},\"exclusiveMaximum\":{\"type\":\"number\"},\"minimum\":{\"type\":\"number\"},\"exclusiveMinimum\":{\"type\":\"number\"},\"maxLength\":{\"$ref\":\"#/$defs/nonNegativeInteger\"},\"minLength\":{\"$ref\":\"#/$defs/nonNegativeIntegerDefault0\"},\"pattern\":{\"type\":\"string\",\"format\":\"regex\"},\"maxItems\":{\"$ref\":\"#/$defs/nonNegativeInteger\"},\"minItems\":{\"$ref\":\"#/$defs/nonNegativeIntegerDefault0\"},\"uniqueItems\":{\"type\":\"boolean\",\"default\":false},\"maxContains\":{\"$ref\":\"#/$defs/nonNegativeInteger\"},\"minContains\":{\"$ref\":\"#/$defs/nonNegativeInteger\",\"default\":1},\"maxProperties\":{\"$ref\":\"#/$defs/nonNegativeInteger\"},\"minProperties\":{\"$ref\":\"#/$defs/nonNegativeIntegerDefault0\"},\"required\":{\"$ref\":\"#/$defs/stringArray\"},\"dependentRequired\":{\"type\":\"object\",\"additionalProperties\":{\"$ref\":\"#/$defs/stringArray\"}},\"const\":true,\"enum\":{\"type\":\"array\",\"items\":true},\"type\":{\"anyOf\":[{\"$ref\":\"#/$defs/simpleTypes\"},{\"type\":\"array\",\"items\":{\"$ref\":\"#/$defs/simpleTypes\"},\"minItems\":1,\"uniqueItems\":true}]}},\"$defs\":{\"nonNegativeInteger\":{\"type\":\"integer\",\"minimum\":0},\"nonNegativeIntegerDefault0\":{\"$ref\":\"#/$defs/nonNegativeInteger\",\"default\":0},\"simpleTypes\":{\"enum\":[\"array\",\"boolean\",\"integer\",\"null\",\"number\",\"object\",\"string\"]},\"stringArray\":{\"type\":\"array\",\"items\":{\"type\":\"string\"},\"uniqueItems\":true,\"default\":[]}}}");
	},
	get "draft/2020-12/schema"() {
		return JSON.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"$id\":\"https://json-schema.org/draft/2020-12/schema\",\"$vocabulary\":{\"https://json-schema.org/draft/2020-12/vocab/core\":true,\"https://json-schema.org/draft/2020-12/vocab/applicator\":true,\"https://json-schema.org/draft/2020-12/vocab/unevaluated\":true,\"https://json-schema.org/draft/2020-12/vocab/validation\":true,\"https://json-schema.org/draft/2020-12/vocab/meta-data\":true,\"https://json-schema.org/draft/2020-12/vocab/format-annotation\":true,\"https://json-schema.org/draft/2020-12/vocab/content\":true},\"$dynamicAnchor\":\"meta\",\"title\":\"Core and Validation specifications meta-schema\",\"allOf\":[{\"$ref\":\"meta/core\"},{\"$ref\":\"meta/applicator\"},{\"$ref\":\"meta/unevaluated\"},{\"$ref\":\"meta/validation\"},{\"$ref\":\"meta/meta-data\"},{\"$ref\":\"meta/format-annotation\"},{\"$ref\":\"meta/content\"}],\"type\":[\"object\",\"boolean\"],\"$comment\":\"This meta-schema also defines keywords that have appeared in previous drafts in order to prevent incompatible extensions as they remain in common use.\",\"properties\":{\"definitions\":{\"$comment\":\"\\\"definitions\\\" has been replaced by \\\"$defs\\\".\",\"type\":\"object\",\"additionalProperties\":{\"$dynamicRef\":\"#meta\"},\"deprecated\":true,\"default\":{}},\"dependencies\":{\"$comment\":\"\\\"dependencies\\\" has been split and replaced by \\\"dependentSchemas\\\" and \\\"dependentRequired\\\" in order to serve their differing semantics.\",\"type\":\"object\",\"additionalProperties\":{\"anyOf\":[{\"$dynamicRef\":\"#meta\"},{\"$ref\":\"meta/validation#/$defs/stringArray\"}]},\"deprecated\":true,\"default\":{}},\"$recursiveAnchor\":{\"$comment\":\"\\\"$recursiveAnchor\\\" has been replaced by \\\"$dynamicAnchor\\\".\",\"$ref\":\"meta/core#/$defs/anchorString\",\"deprecated\":true},\"$recursiveRef\":{\"$comment\":\"\\\"$recursiveRef\\\" has been replaced by \\\"$dynamicRef\\\".\",\"$ref\":\"meta/core#/$defs/uriReferenceString\",\"deprecated\":true}}}");
	},
	get "draft/2020-12/meta/applicator"() {
		return JSON.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"$id\":\"https://json-schema.org/draft/2020-12/meta/applicator\",\"$vocabulary\":{\"https://json-schema.org/draft/2020-12/vocab/applicator\":true},\"$dynamicAnchor\":\"meta\",\"title\":\"Applicator vocabulary meta-schema\",\"type\":[\"object\",\"boolean\"],\"properties\":{\"prefixItems\":{\"$ref\":\"#/$defs/schemaArray\"},\"items\":{\"$dynamicRef\":\"#meta\"},\"contains\":{\"$dynamicRef\":\"#meta\"},\"additionalProperties\":{\"$dynamicRef\":\"#meta\"},\"properties\":{\"type\":\"object\",\"additionalProperties\":{\"$dynamicRef\":\"#meta\"},\"default\":{}},\"patternProperties\":{\"type\":\"object\",\"additionalProperties\":{\"$dynamicRef\":\"#meta\"},\"propertyNames\":{\"format\":\"regex\"},\"default\":{}},\"dependentSchemas\":{\"type\":\"object\",\"additionalProperties\":{\"$dynamicRef\":\"#meta\"},\"default\":{}},\"propertyNames\":{\"$dynamicRef\":\"#meta\"},\"if\":{\"$dynamicRef\":\"#meta\"},\"then\":{\"$dynamicRef\":\"#meta\"},\"else\":{\"$dynamicRef\":\"#meta\"},\"allOf\":{\"$ref\":\"#/$defs/schemaArray\"},\"anyOf\":{\"$ref\":\"#/$defs/schemaArray\"},\"oneOf\":{\"$ref\":\"#/$defs/schemaArray\"},\"not\":{\"$dynamicRef\":\"#meta\"}},\"$defs\":{\"schemaArray\":{\"type\":\"array\",\"minItems\":1,\"items\":{\"$dynamicRef\":\"#meta\"}}}}");
	},
	get "draft/2020-12/meta/content"() {
		return JSON.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"$id\":\"https://json-schema.org/draft/2020-12/meta/content\",\"$vocabulary\":{\"https://json-schema.org/draft/2020-12/vocab/content\":true},\"$dynamicAnchor\":\"meta\",\"title\":\"Content vocabulary meta-schema\",\"type\":[\"object\",\"boolean\"],\"properties\":{\"contentEncoding\":{\"type\":\"string\"},\"contentMediaType\":{\"type\":\"string\"},\"contentSchema\":{\"$dynamicRef\":\"#meta\"}}}");
	},
	get "draft/2020-12/meta/core"() {
		return JSON.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"$id\":\"https://json-schema.org/draft/2020-12/meta/core\",\"$vocabulary\":{\"https://json-schema.org/draft/2020-12/vocab/core\":true},\"$dynamicAnchor\":\"meta\",\"title\":\"Core vocabulary meta-schema\",\"type\":[\"object\",\"boolean\"],\"properties\":{\"$id\":{\"$ref\":\"#/$defs/uriReferenceString\",\"$comment\":\"Non-empty fragments not allowed.\",\"pattern\":\"^[^#]*#?$\"},\"$schema\":{\"$ref\":\"#/$defs/uriString\"},\"$ref\":{\"$ref\":\"#/$defs/uriReferenceString\"},\"$anchor\":{\"$ref\":\"#/$defs/anchorString\"},\"$dynamicRef\":{\"$ref\":\"#/$defs/uriReferenceString\"},\"$dynamicAnchor\":{\"$ref\":\"#/$defs/anchorString\"},\"$vocabulary\":{\"type\":\"object\",\"propertyNames\":{\"$ref\":\"#/$defs/uriString\"},\"additionalProperties\":{\"type\":\"boolean\"}},\"$comment\":{\"type\":\"string\"},\"$defs\":{\"type\":\"object\",\"additionalProperties\":{\"$dynamicRef\":\"#meta\"}}},\"$defs\":{\"anchorString\":{\"type\":\"string\",\"pattern\":\"^[A-Za-z_][-A-Za-z0-9._]*$\"},\"uriString\":{\"type\":\"string\",\"format\":\"uri\"},\"uriReferenceString\":{\"type\":\"string\",\"format\":\"uri-reference\"}}}");
	},
	get "draft/2020-12/meta/format-annotation"() {
		return JSON.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"$id\":\"https://json-schema.org/draft/2020-12/meta/format-annotation\",\"$vocabulary\":{\"https://json-schema.org/draft/2020-12/vocab/format-annotation\":true},\"$dynamicAnchor\":\"meta\",\"title\":\"Format vocabulary meta-schema for annotation results\",\"type\":[\"object\",\"boolean\"],\"properties\":{\"format\":{\"type\":\"string\"}}}");
	},
	get "draft/2020-12/meta/format-assertion"() {
		return JSON.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"$id\":\"https://json-schema.org/draft/2020-12/meta/format-annotation\",\"$vocabulary\":{\"https://json-schema.org/draft/2020-12/vocab/format-annotation\":true},\"$dynamicAnchor\":\"meta\",\"title\":\"Format vocabulary meta-schema for annotation results\",\"type\":[\"object\",\"boolean\"],\"properties\":{\"format\":{\"type\":\"string\"}}}");
	},
	get "draft/2020-12/meta/meta-data"() {
		return JSON.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"$id\":\"https://json-schema.org/draft/2020-12/meta/meta-data\",\"$vocabulary\":{\"https://json-schema.org/draft/2020-12/vocab/meta-data\":true},\"$dynamicAnchor\":\"meta\",\"title\":\"Meta-data vocabulary meta-schema\",\"type\":[\"object\",\"boolean\"],\"properties\":{\"title\":{\"type\":\"string\"},\"description\":{\"type\":\"string\"},\"default\":true,\"deprecated\":{\"type\":\"boolean\",\"default\":false},\"readOnly\":{\"type\":\"boolean\",\"default\":false},\"writeOnly\":{\"type\":\"boolean\",\"default\":false},\"examples\":{\"type\":\"array\",\"items\":true}}}");
	},
	get "draft/2020-12/meta/unevaluated"() {
		return JSON.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"$id\":\"https://json-schema.org/draft/2020-12/meta/unevaluated\",\"$vocabulary\":{\"https://json-schema.org/draft/2020-12/vocab/unevaluated\":true},\"$dynamicAnchor\":\"meta\",\"title\":\"Unevaluated applicator vocabulary meta-schema\",\"type\":[\"object\",\"boolean\"],\"properties\":{\"unevaluatedItems\":{\"$dynamicRef\":\"#meta\"},\"unevaluatedProperties\":{\"$dynamicRef\":\"#meta\"}}}");
	},
	get "draft/2020-12/meta/validation"() {
		return JSON.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"$id\":\"https://json-schema.org/draft/2020-12/meta/validation\",\"$vocabulary\":{\"https://json-schema.org/draft/2020-12/vocab/validation\":true},\"$dynamicAnchor\":\"meta\",\"title\":\"Validation vocabulary meta-schema\",\"type\":[\"object\",\"boolean\"],\"properties\":{\"type\":{\"anyOf\":[{\"$ref\":\"#/$defs/simpleTypes\"},{\"type\":\"array\",\"items\":{\"$ref\":\"#/$defs/simpleTypes\"},\"minItems\":1,\"uniqueItems\":true}]},\"const\":true,\"enum\":{\"type\":\"array\",\"items\":true},\"multipleOf\":{\"type\":\"number\",\"exclusiveMinimum\":0},\"maximum\":{\"type\":\"number\"},\"exclusiveMaximum\":{\"type\":\"number\"},\"minimum\":{\"type\":\"number\"},\"exclusiveMinimum\":{\"type\":\"number\"},\"maxLength\":{\"$ref\":\"#/$defs/nonNegativeInteger\"},\"minLength\":{\"$ref\":\"#/$defs/nonNegativeIntegerDefault0\"},\"pattern\":{\"type\":\"string\",\"format\":\"regex\"},\"maxItems\":{\"$ref\":\"#/$defs/nonNegativeInteger\"},\"minItems\":{\"$ref\":\"#/$defs/nonNegativeIntegerDefault0\"},\"uniqueItems\":{\"type\":\"boolean\",\"default\":false},\"maxContains\":{\"$ref\":\"#/$defs/nonNegativeInteger\"},\"minContains\":{\"$ref\":\"#/$defs/nonNegativeInteger\",\"default\":1},\"maxProperties\":{\"$ref\":\"#/$defs/nonNegativeInteger\"},\"minProperties\":{\"$ref\":\"#/$defs/nonNegativeIntegerDefault0\"},\"required\":{\"$ref\":\"#/$defs/stringArray\"},\"dependentRequired\":{\"type\":\"object\",\"additionalProperties\":{\"$ref\":\"#/$defs/stringArray\"}}},\"$defs\":{\"nonNegativeInteger\":{\"type\":\"integer\",\"minimum\":0},\"nonNegativeIntegerDefault0\":{\"$ref\":\"#/$defs/nonNegativeInteger\",\"default\":0},\"simpleTypes\":{\"enum\":[\"array\",\"boolean\",\"integer\",\"null\",\"number\",\"object\",\"string\"]},\"stringArray\":{\"type\":\"array\",\"items\":{\"type\":\"string\"},\"uniqueItems\":true,\"default\":[]}}}");
	}
};
// build/js/resolve/trails.js
var Trails = class {
	constructor() {
		this.homes = new Map();
		this.folders = new Map();
	}
	find(home, text, wanted) {
		const { own, shared } = this.homes.get(home) ?? this.startFor(home);
		const trail = (own.size > 0 ? own.get(text) : void 0) ?? ofNeighbour(shared?.get(text), home);
		return trail?.wanted === wanted ? trail.found : void 0;
	}
	keep(home, text, wanted, found, isByUri) {
		const trails = this.homes.get(home) ?? this.startFor(home);
		if (isByUri && trails.shared) trails.shared.set(text, {
			wanted,
			found
		});
		else trails.own = require_index_at(trails.own).set(text, {
			wanted,
			found
		});
	}
	startFor(home) {
		const { bases, index } = home;
		const folder = bases.length === 1 && isLocal(index.document) ? require_index_E(bases[0] ?? "") : void 0;
		const shared = folder === void 0 ? void 0 : require_index_rt(this.folders, folder, () => new Map());
		const trails = {
			own: require_index_X,
			shared
		};
		this.homes.set(home, trails);
		return trails;
	}
};
function ofNeighbour(trail, home) {
	return trail && !resourceAt(home.index, trail.found.uri) ? trail : void 0;
}
// build/js/resolve/wholes.js
const SECTIONS = /^(?:components(?:\/[^/]+)?|paths|webhooks|channels|operations|definitions|\$defs|parameters|responses)$/;
const standIns = new WeakSet();
function isStandIn(value) {
	return require_telling_C(value) && standIns.has(value);
}
var Merger = class {
	constructor(own) {
		this.own = own;
		this.claims = new Map();
		this.copies = new Set();
	}
	merge(target, path, rest, claim) {
		const value = require_telling_A(claim.document.root, claim.tokens) ?? null;
		const [next, ...further] = rest;
		if (next === void 0 && Array.isArray(value)) {
			const items = value.map((_, at) => this.standIn([], [{
				...claim,
				tokens: [...claim.tokens, String(at)]
			}]));
			return [...Array.isArray(target) ? target : [], ...items];
		}
		const object = require_telling_C(target) && this.copies.has(target) ? target : new Map(require_telling_C(target) ? target : []);
		this.copies.add(object);
		if (next !== void 0) return object.set(next, this.merge(object.get(next), [...path, next], further, claim));
		for (const [key, item] of require_telling_C(value) ? value : []) {
			const [tokens, inner] = [[...path, key], {
				...claim,
				tokens: [...claim.tokens, key]
			}];
			const present = object.get(key);
			if (require_telling_C(item) && SECTIONS.test(tokens.join("/"))) object.set(key, this.merge(present, tokens, [], inner));
			else if (present === void 0) object.set(key, this.standIn(tokens, [inner]));
			else if (path.length === 0 && this.own && !this.claims.has(present)) continue;
			else this.claimOf(present, tokens).push(inner);
		}
		return object;
	}
	claimOf(present, tokens) {
		const { own } = this;
		return require_index_rt(this.claims, require_telling_S(present) ? present : require_telling_D(), () => ({
			tokens,
			claimants: own ? [{
				document: own,
				tokens
			}] : []
		})).claimants;
	}
	standIn(tokens, claimants) {
		const [{ document, tokens: inner }] = claimants;
		const standIn = require_telling_D(["$ref", `${document.names.at(-1)}${require_index_L(inner)}`]);
		standIns.add(standIn);
		this.claims.set(standIn, {
			tokens,
			claimants
		});
		return standIn;
	}
};
function mergeWhole(name, own, parts, names) {
	const merger = new Merger(own);
	const root = parts.reduce((whole, { document, at }) => merger.merge(whole, [], at, {
		document,
		tokens: []
	}), own?.root ?? require_telling_D());
	return {
		name,
		own,
		merged: createDocument(name, 0, root, names),
		parts: parts.map(({ document }) => document),
		claims: merger.claims
	};
}
// build/js/resolve/registry.js
function draftByItsId(root) {
	return require_telling_E(root, "$schema") !== void 0 && require_telling_E(root, "$id") === void 0 && require_index_D(require_telling_k(root, "id") ?? "") && require_telling_C(require_telling_E(root, "definitions")) ? dialect("draft-04") : void 0;
}
var Registry = class {
	constructor(store, settings) {
		this.store = store;
		this.settings = settings;
		this.trails = new Trails();
		this.documents = new Map();
		this.idIndexesByDialect = new Map();
		this.answers = new Map();
		this.metaSchemas = new Map();
		this.wholes = new Map();
		this.partTypes = new Map();
		this.officials = new Map();
		this.defaultDialect = require_index_nt(() => {
			const { dialect: dialect$2 } = this.settings;
			return findDialect(dialect$2) ?? this.dialectOfMetaSchema(dialect$2, this.store.rootUri) ?? dialect("2020-12");
		});
		this.rootIds = require_index_nt(() => {
			const documents = this.store.filesWithIds(false).flatMap((path) => this.documentsOf(path));
			const idOf = ({ root }) => require_telling_k(root, "$id") ?? require_telling_k(root, "id") ?? "";
			return new Map(documents.map((document) => [require_index_k(idOf(document)), document]));
		});
		this.map = new PrefixMap(settings.map);
		this.remoteFiles = new Set(settings.map.filter(({ isRemote }) => isRemote).map(({ path }) => path));
	}
	documentsOf(path) {
		const written = this.writtenDocuments(path);
		const whole = this.settings.forArtifacts && written.length > 0 ? this.wholeNamed(path) : void 0;
		return whole?.parts.length ? [whole.merged, ...written.slice(1)] : written;
	}
	wholeNamed(name) {
		const { wholes, membershipOf } = this.settings;
		if (!wholes.includes(name)) return void 0;
		return require_index_rt(this.wholes, name, () => {
			const files = this.store.knownFiles().flatMap((path) => {
				const { whole, at } = membershipOf(path) ?? {};
				return whole === name && at && path !== name ? [{
					path,
					at,
					documents: this.writtenDocuments(path)
				}] : [];
			});
			const isFile = this.store.locate(name).status === "file";
			const own = isFile ? this.writtenDocuments(name)[0] : void 0;
			const parts = files.flatMap(({ at, documents }) => documents.map((document) => ({
				document,
				at
			})));
			const unreadable = isFile && !own ? name : files.find(({ documents }) => documents.length === 0)?.path;
			return {
				...mergeWhole(name, own, parts, this.namesOf(name)),
				unreadable
			};
		});
	}
	typeOfPart({ path }) {
		const { whole = path, at } = this.settings.membershipOf(path) ?? {};
		if (!at?.length || whole === path) return void 0;
		const own = this.wholeNamed(whole)?.own;
		const position = own && at.reduce((node, key) => childOf(node, key, require_telling_D()), this.indexFor(own).root);
		if (position && position.type.kind !== "unknown") return position.type;
		return /^(?:schemas|definitions|\$defs)$/.test(at.at(-1) ?? "") ? this.defaultDialect().schema.fields.get("definitions")?.type : void 0;
	}
	writtenDocuments(path) {
		return this.documents.get(path) ?? this.readDocuments(path);
	}
	readDocuments(path) {
		const names = this.namesOf(path);
		const documents = this.store.content(path).roots.map((root, number) => createDocument(path, number, root, names));
		this.documents.set(path, documents);
		return documents;
	}
	exactValue(node) {
		const { path, number } = documentOf(node);
		return require_telling_A(this.store.exactContent(path).roots[number], tokensOf(node));
	}
	answersFor(referrer) {
		return require_index_rt(this.answers, referrer, () => new Map());
	}
	official(uri) {
		const name = /^https?:\/\/json-schema\.org\/(draft.+)$/.exec(uri)?.[1];
		if (name === void 0 || !(name in META_SCHEMAS)) return void 0;
		const read = () => createDocument(uri, 0, fromPlain(META_SCHEMAS[name], require_index_R.nesting), [uri]);
		return this.indexFor(require_index_rt(this.officials, uri, read));
	}
	indexFor(document, referrer) {
		const declared = this.declaredDialect(document);
		const partType = declared || this.settings.wholes.length === 0 ? void 0 : require_index_rt(this.partTypes, document, () => this.typeOfPart(document) ?? null);
		const dialect = declared ?? partType?.dialect ?? referrer ?? this.defaultDialect();
		const known = document.indexes.find((index) => index.dialect === dialect);
		if (known) return known;
		const index = indexDocument(document, {
			dialect,
			declared: declared !== void 0,
			rootType: apiDialect(document.root) === dialect ? dialect.root : partType?.dialect === dialect ? partType : dialect.partsRoot,
			dataKeywords: this.settings.dataKeywords,
			dialectOfMetaSchema: (uri) => this.dialectOfMetaSchema(uri, document.names[0] ?? "")
		});
		document.indexes = require_index_it(document.indexes, index);
		return index;
	}
	declaredDialect(document) {
		if (document.declaredDialect === void 0) document.declaredDialect = this.readDialect(document) ?? null;
		return document.declaredDialect ?? void 0;
	}
	readDialect({ path, root, names }) {
		const override = this.settings.dialectOverride(path);
		if (override?.family === "data") return override;
		const metaSchema = require_telling_k(root, "$schema");
		const drafted = () => metaSchema === void 0 ? void 0 : this.dialectOfMetaSchema(metaSchema, names[0] ?? "");
		return apiDialect(root) ?? drafted() ?? override ?? draftByItsId(root);
	}
	dialectOfMetaSchema(uri, base) {
		const seen = new Set();
		for (let next = uri, from = base; next !== void 0;) {
			const known = require_index_D(next) ? findDialect(next) : void 0;
			if (known) return known;
			const document = this.metaSchemaDocument(next, from);
			if (!document || seen.has(document)) return void 0;
			seen.add(document);
			[next, from] = [require_telling_k(document.root, "$schema"), document.names[0] ?? ""];
		}
	}
	metaSchemaFiles() {
		return [...this.metaSchemas.values()].flatMap((document) => document?.path ?? []);
	}
	hasCustomVocabulary({ metaSchema, index }) {
		if (metaSchema === void 0 || findDialect(metaSchema)) return false;
		const root = this.metaSchemaDocument(metaSchema, index.document.names[0] ?? "")?.root;
		return require_telling_C(root) && root.has("$vocabulary");
	}
	idIndexes(referrer) {
		const usual = this.defaultDialect();
		const keyword = referrer?.rules.idKeyword;
		const own = referrer && keyword && keyword !== usual.rules.idKeyword ? referrer : usual;
		return require_index_rt(this.idIndexesByDialect, own, () => own === usual ? [this.indexIds(usual)] : [...this.idIndexes(), this.indexIds(own)]);
	}
	namesOf(path) {
		const mapped = this.map.urisFor(path);
		return this.remoteFiles.has(path) ? mapped : mapped.concat(this.store.uriOf(path));
	}
	metaSchemaDocument(reference, base) {
		const uri = require_index_A(require_index_j(reference)[0], base);
		return require_index_rt(this.metaSchemas, uri, () => this.documentAt(uri));
	}
	documentAt(uri) {
		const paths = [...this.map.pathsFor(uri), ...require_index_O(uri) ? [require_names_tt(uri, this.store.rootUri)] : []];
		for (const path of paths) {
			const located = this.store.locate(path);
			if (located.status === "file") return this.documentsOf(located.path)[0];
		}
		const preloaded = this.store.preloaded(uri);
		return preloaded === void 0 ? this.rootIds().get(uri) : this.documentsOf(preloaded)[0];
	}
	indexIds(dialect) {
		const index = {
			resources: new Map(),
			unreadable: new Map()
		};
		for (const path of this.store.filesWithIds(dialect.rules.idKeyword === "id")) {
			for (const claim of this.store.content(path).claims) {
				const [id] = require_index_j(claim);
				for (const base of id ? [...this.namesOf(path), AS_WRITTEN] : []) index.unreadable.set(require_index_A(id, base), path);
			}
			for (const document of this.documentsOf(path)) for (const resource of this.indexFor(document, dialect).resources) {
				for (const uri of resource.ids) require_index_Q(index.resources, uri, resource);
				if (resource.writtenUri) require_index_Q(index.resources, resource.writtenUri, resource);
			}
		}
		return index;
	}
};
// build/js/resolve/hosts.js
function depthReached({ node, tokens }) {
	let value = node.value;
	for (let depth = 0; depth < tokens.length; depth++) {
		const next = require_telling_E(value, tokens[depth] ?? "");
		if (next === void 0) return depth > 0 && require_telling_k(value, "$ref") !== void 0 ? tokens.length : depth;
		value = next;
	}
	return tokens.length;
}
function claimedNode(registry, { document, tokens }, dialect) {
	const current = registry.documentsOf(document.path)[document.number] ?? document;
	return nodeAt(registry.indexFor(current, dialect).root, tokens);
}
function mergeConflict(registry, { name }, tokens, claims) {
	const claimants = claims.flatMap((claim) => claimedNode(registry, claim) ?? []);
	const failure = ambiguity(registry, claimants, name + require_index_L(tokens));
	return failure && {
		...failure,
		isMerge: true
	};
}
function inWhole(registry, whole, start, dialect) {
	const { uri, resource, tokens } = start;
	const passed = whole.own ? [whole.name] : [];
	let value = whole.merged.root;
	let depth = 0;
	for (let next; (next = require_telling_E(value, tokens[depth] ?? "")) !== void 0 && depth < tokens.length;) {
		value = next;
		depth++;
		const claimed = require_telling_S(value) ? whole.claims.get(value) : void 0;
		const [first] = claimed?.claimants ?? [];
		const node = first && claimedNode(registry, first, dialect);
		if (claimed && node) return mergeConflict(registry, whole, claimed.tokens, claimed.claimants) ?? {
			...start,
			resource: node.resource,
			node,
			tokens: tokens.slice(depth),
			passed
		};
	}
	const [own] = whole.own ? registry.documentsOf(whole.name) : [];
	const root = own && registry.indexFor(own, dialect).root;
	if (root && (depthReached({
		node: root,
		tokens
	}) === tokens.length || whole.parts.length === 0)) return {
		...start,
		resource: root.resource,
		node: root,
		passed
	};
	if (whole.unreadable !== void 0) return {
		status: "unreadable",
		path: whole.unreadable
	};
	const merged = registry.indexFor(whole.merged, dialect).root;
	if (depth === tokens.length) return {
		...start,
		node: merged,
		passed
	};
	return {
		status: "failed",
		code: "unresolved-pointer",
		uri,
		resource,
		reached: nodeAt(merged, tokens.slice(0, depth)) ?? merged,
		rest: tokens.slice(depth),
		passed,
		isInWhole: true
	};
}
function isDataFile({ root, dialect, declared }) {
	const metaSchema = require_telling_k(root.value, "$schema");
	if (declared && dialect.family !== "data" && (metaSchema === void 0 || findDialect(metaSchema))) return false;
	return !isApi(dialect) && !holdsSchemaKeys(root.value) && root.type.kind !== "collection";
}
function holdsSchemaKeys(value) {
	return looksLikeSchema(value) || [
		"$defs",
		"definitions",
		"items"
	].some((key) => require_telling_C(require_telling_E(value, key)));
}
function embeddedRoot(holder) {
	if (!isDataFile(holder.resource.index)) return void 0;
	let found;
	for (let at = holder; at.parent; at = at.parent) if (holdsSchemaKeys(at.value) || apiDialect(at.value) || require_telling_k(at.value, "$schema") !== void 0) found = at.type.kind === "unknown" || at.type.kind === "plain" ? at : void 0;
	return found;
}
function hasKey(value, key) {
	return require_telling_E(value, key) !== void 0 || require_telling_S(value) && [...value.values()].some((item) => hasKey(item, key));
}
function inOverlayTarget(registry, start, address) {
	const { resource, tokens } = start;
	const found = address && !registry.settings.forArtifacts ? new Lookup(registry, address, resource, resource.index.dialect, false, false).run() : void 0;
	if (found?.status !== "resource") return { status: "skipped" };
	const inTarget = {
		...start,
		resource: found.resource,
		node: found.resource.root,
		passed: []
	};
	const missing = tokens[depthReached(inTarget)];
	const { root, path } = resource.index.document;
	return missing !== void 0 && hasKey(root, tokens.at(-1) ?? "") ? {
		status: "skipped",
		passed: [path, found.resource.index.document.path]
	} : inTarget;
}
function rehosted(registry, holder, start, isBare) {
	const { resource, tokens } = start;
	const { root, document } = resource.index;
	if (resource !== root.resource || start.node !== root) return start;
	const { extendsKeyword } = root.type.dialect;
	if (isBare && extendsKeyword && isApiRoot(root)) return inOverlayTarget(registry, start, require_telling_k(root.value, extendsKeyword));
	const { wholes, membershipOf } = registry.settings;
	const ownWhole = wholes.length > 0 ? registry.wholeNamed(document.path) : void 0;
	if (ownWhole?.parts.length) return inWhole(registry, ownWhole, start, holder.type.dialect);
	if (!isBare) return start;
	const depth = depthReached(start);
	if (depth === tokens.length) return start;
	const whole = wholes.length > 0 ? registry.wholeNamed(membershipOf(document.path)?.whole ?? "") : void 0;
	if (whole) return inWhole(registry, whole, start, holder.type.dialect);
	const node = embeddedRoot(holder);
	return node && depthReached({
		node,
		tokens
	}) > depth ? {
		...start,
		node,
		passed: []
	} : start;
}
// build/js/resolve/resolver.js
const CONTROL = /[\u0000-\u001f\u007f]/;
const MAY_BE_MALFORMED = /[\u0000-\u001f\u007f\\%~]/;
const NO_REFERENCES = [];
function invalid(fault) {
	return {
		status: "failed",
		code: "invalid-ref",
		uri: "",
		fault
	};
}
function faultIn(text) {
	if (text.includes("\\")) return invalid("backslash");
	if (CONTROL.test(text)) return invalid("control");
	const [address, encoded] = require_index_j(text);
	const fragment = require_index_F(encoded);
	if (fragment === void 0 || /%(?![\da-f]{2})/i.test(address)) return invalid("percent");
	return fragment.startsWith("/") && /~(?![01])/.test(fragment) ? invalid("tilde") : void 0;
}
function wantedType({ holder, kind, key }) {
	const { type } = holder;
	if (kind === "mapping") return type.dialect.schema;
	if (kind === "security") return schemeTypeOf(type.dialect);
	return (kind === "operation" ? type.fields.get(key)?.type : type.pinned) ?? type;
}
function schemeTypeOf({ root }) {
	const fields = root.fields.get("components")?.type.fields ?? root.fields;
	return (fields.get("securitySchemes") ?? fields.get("securityDefinitions"))?.type.rest.type ?? root.dialect.unknown;
}
function isAvro(node) {
	return /^(?:record|enum|fixed)$/.test(require_telling_k(node.value, "type") ?? "") || require_names_U(documentOf(node).path) === ".avsc";
}
function typedTarget(wanted, node) {
	const { type, resource } = node;
	const { foreignFormat } = wanted.dialect;
	if (wanted.kind === "schema" && foreignFormat && isAvro(node)) return withType(node, foreignFormat);
	if (wanted.kind === "schema") return type.kind === "schema" ? node : withType(node, type.dialect.schema);
	if (wanted.kind === "unknown" || wanted.kind === "plain") {
		if ((resource.index.declared || resource.id !== void 0 || node.parent !== void 0) && !isData(type) && !wanted.isForeignFormat) return node;
		return withType(node, wanted.kind === "plain" ? wanted : wanted.dialect.unknown);
	}
	return type.name === wanted.name && type.kind === "object" && !type.pinned ? node : withType(node, wanted);
}
function withTypedTarget(outcome, wanted) {
	if (outcome.status !== "found") return outcome;
	const target = typedTarget(wanted, outcome.target);
	if (target === outcome.target) return outcome;
	const { uri, resource, passed } = outcome;
	return passed ? {
		...outcome,
		target
	} : {
		status: "found",
		target,
		uri,
		resource
	};
}
var Resolver = class Resolver {
	constructor(registry, apiRoots = () => []) {
		this.registry = registry;
		this.apiRoots = apiRoots;
	}
	forEntries(entries) {
		const roots = entries.map(({ resource }) => resource.index.root).filter(isApiRoot);
		return new Resolver(this.registry, () => roots);
	}
	referencesAt(node, into) {
		const written = writtenReferencesAt(this.withValues(node), this.registry.settings.followExamples);
		if (written.length === 0) return NO_REFERENCES;
		return (into ? this.staying(written, into) : written).map(this.resolved, this);
	}
	staying(references, files) {
		return references.filter((each) => !this.leaves(each, files));
	}
	leaves({ holder, kind, text }, files) {
		const [address] = require_index_j(kind === "ref" && typeof text === "string" ? text : "");
		if (address === "") return false;
		const found = new Lookup(this.registry, address, holder.resource, holder.type.dialect, false, false, files).run();
		return found.status === "unreadable" && !files.has(found.path);
	}
	withValues(node) {
		if (node.type.kind !== "mapping" || require_telling_r().mappings.has(node.key)) return node;
		const exact = this.registry.exactValue(node);
		return exact === void 0 || require_telling_v(exact, node.value) ? node : {
			...node,
			value: exact
		};
	}
	resolved(written) {
		const { holder, key, kind, text } = written;
		return {
			holder,
			key,
			kind,
			text,
			outcome: this.resolve(written)
		};
	}
	resolve(reference, attempts) {
		const { kind, text, holder } = reference;
		const named = kind === "mapping" && typeof text === "string" ? this.resolveName(holder, text) : void 0;
		if (kind === "security" && this.declaresScheme(holder, reference.key)) return { status: "skipped" };
		const wanted = wantedType(reference);
		if (named) return withTypedTarget(named, wanted);
		if (typeof text !== "string") return invalid("not-a-string");
		return (attempts ? void 0 : this.registry.trails.find(holder.resource, text, wanted)) ?? this.resolveAnew(holder, text, wanted, attempts);
	}
	resolveAnew(holder, text, wanted, attempts) {
		const first = this.start(holder, text, attempts);
		if (first.status !== "start") return first;
		const outcome = withTypedTarget(this.walk(holder, first), wanted);
		if (outcome.status === "found" && !outcome.passed) this.registry.trails.keep(holder.resource, text, wanted, outcome, first.isByUri === true);
		return outcome;
	}
	start(holder, text, attempts) {
		const malformed = MAY_BE_MALFORMED.test(text) ? faultIn(text) : void 0;
		if (malformed) return malformed;
		const hash = text.indexOf("#");
		const address = hash < 0 ? text : text.slice(0, hash);
		const fragment = hash < 0 ? "" : require_index_F(text.slice(hash + 1)) ?? "";
		let { resource } = holder;
		let uri = resource.bases[0] ?? "";
		let official = false;
		let isByUri = false;
		if (address !== "") {
			const mayLoad = holder.type.kind !== "example" || this.registry.settings.followExamples;
			const search = new Lookup(this.registry, address, resource, holder.type.dialect, mayLoad, attempts !== void 0);
			const addressed = search.run();
			attempts?.push(...search.attempts);
			if (addressed.status === "failed") return this.inUncommittedWhole(holder, addressed, fragment) ?? addressed;
			if (!("resource" in addressed)) return addressed;
			({resource, uri} = addressed);
			official = addressed.status === "official";
			({isByUri} = search);
		}
		const slashless = fragment !== "" && !fragment.startsWith("/");
		const anchored = slashless ? resource.anchors.get(fragment) : void 0;
		if (slashless && !anchored && holder.type.dialect.family !== "data") return {
			status: "failed",
			code: "unresolved-anchor",
			uri,
			resource,
			anchor: fragment
		};
		const clash = anchored && ambiguity(this.registry, claimantsAround(anchored, `#${fragment}`), `${uri}#${fragment}`);
		if (clash) return clash;
		const tokens = anchored || fragment === "" ? [] : require_index_P(slashless ? `/${fragment}` : fragment);
		const start = {
			status: "start",
			official,
			uri,
			resource,
			node: anchored ?? resource.root,
			tokens,
			isByUri
		};
		return tokens.length === 0 ? start : rehosted(this.registry, holder, start, address === "");
	}
	inUncommittedWhole(holder, failure, fragment) {
		if (failure.code !== "unresolved-document" || !fragment.startsWith("/")) return void 0;
		const [whole] = failure.attempts.flatMap(({ subject }) => this.registry.wholeNamed(subject) ?? []);
		const start = {
			status: "start",
			official: false,
			uri: failure.uri,
			resource: holder.resource,
			tokens: require_index_P(fragment)
		};
		return whole && inWhole(this.registry, whole, start, holder.type.dialect);
	}
	follow(holder, text) {
		const first = this.start(holder, text);
		return first.status === "start" ? this.walk(holder, first) : first;
	}
	walk(holder, first) {
		const { uri, resource, tokens, official } = first;
		const target = nodeAt(first.node, tokens);
		if (target && !first.passed) return official ? {
			status: "external",
			uri,
			target
		} : {
			status: "found",
			target,
			uri,
			resource
		};
		const passed = [...first.passed ?? []];
		const outcome = this.followThrough(holder, first, passed);
		return first.passed || passed.length > 0 ? {
			...outcome,
			passed
		} : outcome;
	}
	followThrough(holder, first, passed) {
		const { uri, resource } = first;
		const pending = first.tokens.reverse();
		const open = [];
		const isOpen = new Set();
		let { node } = first;
		const blocked = (via, outcome) => {
			if (via.value === holder.value) return {
				status: "failed",
				code: "ref-loop",
				uri
			};
			return {
				status: "blocked",
				by: {
					holder: via,
					key: "$ref",
					kind: "ref",
					text: refOf(via),
					outcome
				}
			};
		};
		for (let token = pending.at(-1); token !== void 0; token = pending.at(-1)) {
			const next = memberOf(node, token);
			if (next) {
				node = next;
				pending.pop();
				for (let last = open.at(-1); last && last.waiting > pending.length; last = open.at(-1)) {
					isOpen.delete(last.via.value);
					open.pop();
				}
				continue;
			}
			if (!passesThrough(node)) {
				const inner = open.findLast(({ waiting }) => waiting < pending.length);
				const rest = pending.slice(inner?.waiting ?? 0).reverse();
				const missing = {
					status: "failed",
					code: "unresolved-pointer",
					uri,
					resource,
					reached: node,
					rest
				};
				return inner ? blocked(inner.via, missing) : missing;
			}
			if (isOpen.has(node.value)) return blocked(node, {
				status: "failed",
				code: "ref-loop",
				uri
			});
			passed.push(documentOf(node).path);
			const hop = this.start(node, refOf(node));
			if (hop.status === "external") return {
				status: "external",
				uri
			};
			if (hop.status !== "start") return hop.status === "unreadable" ? hop : blocked(node, hop);
			passed.push(...hop.passed ?? []);
			open.push({
				via: node,
				waiting: pending.length
			});
			isOpen.add(node.value);
			for (const inner of hop.tokens.reverse()) pending.push(inner);
			node = hop.node;
		}
		return {
			status: "found",
			target: node,
			uri,
			resource
		};
	}
	declaresScheme(holder, name) {
		return [holder.resource.index.root, ...this.apiRoots()].some(({ value }) => require_telling_A(value, [
			"components",
			"securitySchemes",
			name
		]) !== void 0);
	}
	resolveName(holder, name) {
		if (!isSchemaName(name)) return void 0;
		const own = holder.resource.index;
		const roots = (isApiRoot(own.root) ? [own.root] : this.apiRoots()).filter(({ type }) => type.dialect.schema.section);
		const outcomes = (isApi(own.dialect) || own.declared ? roots : []).map((root) => this.follow(root, require_index_L([...root.type.dialect.schema.section ?? [], name])));
		const found = outcomes.find(({ status }) => status !== "failed") ?? this.alternativeNamed(holder, name);
		if (found || require_names_z(name)) return found;
		const asUri = this.follow(holder, name);
		return asUri.status === "found" ? asUri : outcomes[0] ?? { status: "skipped" };
	}
	alternativeNamed(holder, name) {
		const schema = holder.type.kind === "mapping" ? holder.parent?.parent : holder.parent;
		const [alternative] = ["oneOf", "anyOf"].flatMap((keyword) => {
			const list = schema && memberOf(schema, keyword);
			const key = list && keysByImpliedName(list.value).get(name);
			return list && key !== void 0 && memberOf(list, key) || [];
		});
		const found = alternative && this.follow(alternative, refOf(alternative));
		return found?.status === "found" || !found ? found : { status: "skipped" };
	}
};
function isSchemaName(text) {
	return /^[\w.-]+$/.test(text);
}
function impliedName(text) {
	return require_names_nt(require_names_Q(text));
}
const impliedNames = new WeakMap();
function keysByImpliedName(alternatives) {
	if (!require_telling_S(alternatives)) return require_index_X;
	return require_index_rt(impliedNames, alternatives, () => {
		const nameAt = (key) => impliedName(require_telling_k(require_telling_E(alternatives, key), "$ref") ?? "");
		return new Map(require_telling_w(alternatives).reverse().map((key) => [nameAt(key), key]));
	});
}
function refOf(node) {
	return require_telling_k(node.value, "$ref") ?? "";
}
function passesThrough({ type, value }) {
	return type.dialect.family !== "schema" && !isData(type) && require_telling_k(value, "$ref") !== void 0;
}
// build/js/check/kinds.js
function positionalType(node) {
	const { parent, key, value, resource } = node;
	return parent ? childOf(retyped(parent, positionalType(parent)), key, value).type : resource.index.root.type;
}
function article(name) {
	return `${/^[AEIOU]/i.test(name) ? "an" : "a"} ${name}`;
}
function kindOf(type) {
	return type.kind === "schema" ? "a schema" : article(`${type.name} object`);
}
function takesValue({ type, key, parent }, wanted, value) {
	if (require_telling_C(value) || wanted.kind !== "schema" && wanted.kind !== "object") return true;
	if (wanted.kind === "object") return false;
	if (Array.isArray(value)) return [
		"items",
		"extends",
		"type",
		"disallow"
	].includes(key) || parent?.key === "dependencies";
	return typeof value === "boolean" || typeof value === "string" && type.dialect.family === "asyncapi";
}
function wrongValue(reference, { value }) {
	if (takesValue(reference.holder, wantedType(reference), value)) return void 0;
	if (Array.isArray(value)) return "a list";
	return value === null ? "null" : typeof value === "object" ? "a number" : `a ${typeof value}`;
}
function wrongObject(wanted, target) {
	const { value, resource, parent } = target;
	if (!require_telling_C(value) || wanted.kind !== "schema" && wanted.kind !== "object") return void 0;
	if (apiDialect(value)) return "a whole API document";
	if (wanted.kind === "schema" && !isApi(resource.index.dialect) && looksLikeSchema(value)) return void 0;
	const { declared, dialect } = resource.index;
	const isCertain = declared || isApi(dialect) && parent !== void 0 && isDefinitionMap(parent);
	const lacksTelltales = wanted.kind === "object" && wanted.telltales.length > 0 && !require_telling_x(value, wanted.telltales);
	if (!isCertain) return lacksTelltales && looksLikeSchema(value) ? "a schema" : void 0;
	const own = positionalType(target);
	if (wanted.kind === "schema" && looksLikeSchema(value) && !require_telling_x(value, own.telltales)) return void 0;
	if (own.kind === "object" && own.section !== own.dialect.schema.section) return wanted.kind === "schema" || !own.name.startsWith(wanted.name.replace(/Trait$/, "")) ? kindOf(own) : void 0;
	if (wanted.kind === "schema") return declared && own.kind === "collection" && !value.has("$ref") ? `the map ${require_index_yt(target.key)}` : void 0;
	if (!lacksTelltales) return void 0;
	const isInSchemaSection = own.kind === "schema" && isApi(dialect);
	return looksLikeSchema(value) || isInSchemaSection && !value.has("description") ? "a schema" : void 0;
}
function wrongKind(reference, target) {
	return wrongValue(reference, target) ?? wrongObject(wantedType(reference), target);
}
function isPlausible(reference, target) {
	if (wrongKind(reference, target)) return false;
	const { value } = target;
	const { kind, fields, telltales, dialect } = wantedType(reference);
	if (!require_telling_C(value) || value.size === 0 || value.has("$ref")) return true;
	if (kind === "object") return telltales.length === 0 || [...telltales, "description"].some((key) => value.has(key));
	if (kind !== "schema") return true;
	return [...value.keys()].filter((key) => /^(?:\$|x-|id$|title$|description$)/.test(key) || dialect.constraints.has(key) || fields.has(key)).length > 0;
}
function wrongKindFinding(reference) {
	const target = foundTarget(reference);
	const actual = target && wrongKind(reference, target);
	const { holder } = reference;
	if (!actual || holder.parent && holder.type.kind !== positionalType(holder).kind && positionalType(holder).kind !== "unknown") return void 0;
	const wanted = kindOf(wantedType(reference));
	return {
		code: "wrong-kind",
		message: `${require_index_yt(textOf(reference))} stands where ${wanted} belongs, but leads to ${actual}.`,
		hint: actual === "a list" ? "A reference does not spread a list: refer to each of its items." : `Point it at ${wanted}.`,
		location: locationOfReference(reference),
		reference
	};
}
// build/js/check/merges.js
function mergeConflicts(name, registry) {
	const whole = registry.wholeNamed(name);
	if (!whole) return [];
	return [...whole.claims.values()].flatMap(({ tokens, claimants: [first, ...others] }) => others.flatMap((claim) => {
		const [earlier, later] = [first, claim].map((each) => each && claimedNode(registry, each));
		if (!first || !earlier || !later || !mergeConflict(registry, whole, tokens, [first, claim])) return [];
		const subject = require_index_N(tokens);
		return [{
			code: "ambiguous-ref",
			message: `${subject} of ${name} is also claimed by ${showNode(earlier)}, which differs from this member.`,
			hint: "Rename or remove one of them: a merge would keep only one.",
			location: {
				...locationOfNode(later),
				atKey: true
			},
			subject,
			related: [{
				location: {
					...locationOfNode(earlier),
					atKey: true
				},
				message: "the other claim"
			}]
		}];
	}));
}
// build/js/resolve/named-uses.js
function dereferenced(node, resolver) {
	const seen = new Set();
	let at = node;
	while (!seen.has(at.value)) {
		seen.add(at.value);
		const reference = objectAt(at).has("$ref") ? resolver.referencesAt(at)[0] : void 0;
		at = (reference && foundTarget(reference)) ?? at;
	}
	return at;
}
function sectionEntries(root, section, resolver) {
	const step = (node, key) => {
		const next = node && memberOf(node, key);
		return next && dereferenced(next, resolver);
	};
	return childrenOf(section.reduce(step, root));
}
function heirsByParent(root, resolver) {
	return heirsAmong(sectionEntries(root, root.type.dialect.schema.section ?? [], resolver), resolver);
}
function heirsAmong(entries, resolver) {
	const named = entries.map((entry, rank) => ({
		entry,
		rank,
		schema: dereferenced(entry, resolver)
	}));
	const schemas = new Map(named.map(({ schema }) => [schema.value, schema]));
	const extenders = new Map();
	for (const schema of schemas.values()) for (const part of childrenOf(memberOf(schema, "allOf"))) {
		const parent = dereferenced(part, resolver);
		require_index_Q(extenders, parent.value, schema.value);
		require_index_rt(schemas, parent.value, () => parent);
	}
	const bySchema = require_index_tt(named, ({ schema }) => schema.value);
	const heirs = new Map();
	for (const [parent, direct] of extenders) {
		if (require_telling_E(parent, "discriminator") === void 0) continue;
		const below = new Set(direct);
		for (const each of below) for (const further of extenders.get(each) ?? []) below.add(further);
		const found = [...below].flatMap((each) => bySchema.get(each) ?? []).filter(({ entry }) => entry.value !== parent);
		heirs.set(parent, found.sort((a, b) => a.rank - b.rank).map(({ entry }) => entry));
	}
	return heirs;
}
const SECURITY_SECTIONS = [["components", "securitySchemes"], ["securityDefinitions"]];
function namedUses(apiRoots, resolver) {
	const heirs = apiRoots.map((root) => heirsByParent(root, resolver));
	const schemes = require_index_tt(apiRoots.flatMap((root) => SECURITY_SECTIONS.flatMap((section) => sectionEntries(root, section, resolver))), ({ key }) => key);
	return (node) => [...heirs.flatMap((each) => each.get(node.value) ?? []), ...(node.type.schemeKeys ? require_telling_w(node.value) : []).flatMap((name) => schemes.get(name) ?? [])];
}
// build/js/resolve/traversal.js
function continuationOf({ kind, outcome }) {
	if (kind === "example") return void 0;
	return outcome.status === "found" ? outcome.target : outcome.status === "blocked" ? outcome.by.holder : void 0;
}
var Traversal = class {
	constructor(resolver, options) {
		this.resolver = resolver;
		this.options = options;
		this.visited = new Map();
		this.indexes = new Set();
		this.queue = [];
		this.hasReread = false;
		this.visit = (node) => {
			const { enters, onlyInto, onNode, onReference } = this.options;
			if (node.type.kind === "data" || enters?.(node) === false || !this.isNew(node)) return;
			onNode?.(node);
			for (const reference of this.resolver.referencesAt(node, onlyInto?.(node))) {
				onReference?.(reference);
				const next = continuationOf(reference);
				if (next) this.add(next, reference);
			}
			forEachChildWithReferences(node, this.visit);
		};
	}
	add(node, reference) {
		if (this.options.follows?.(node, reference) === false) return;
		if (mayHoldReferences(node)) this.queue.push(node);
		const { index } = node.resource;
		if (!this.options.wholeDocuments || this.indexes.has(index)) return;
		this.indexes.add(index);
		this.add(index.root);
	}
	run(starts) {
		for (const start of starts) this.add(start);
		for (const node of this.queue) this.visit(node);
		this.queue.length = 0;
		return this;
	}
	hasVisited(value) {
		return this.visited.has(value);
	}
	isNew({ value, type }) {
		const types = this.visited.get(value);
		if (types === type || Array.isArray(types) && types.includes(type)) return false;
		this.hasReread ||= types !== void 0;
		this.visited.set(value, types === void 0 ? type : [types, type].flat());
		return true;
	}
};
// build/js/resolve/reachable.js
function reachable(roots, resolver, wholeDocuments = false) {
	const used = new Set();
	const entered = new Set();
	const usedByName = namedUses(roots.filter(isApiRoot), resolver);
	const traversal = new Traversal(resolver, {
		wholeDocuments,
		enters: (node) => !isDefinitionMap(node),
		follows(target) {
			for (let at = target; at && !used.has(identityOf(at)); at = at.parent) {
				used.add(identityOf(at));
				if (at !== target && at.parent && isDefinitionMap(at.parent)) traversal.add(at);
			}
			enter(target.resource);
			return true;
		},
		onNode(node) {
			enter(node.resource);
			if (!isData(node.type)) for (const target of usedByName(node)) traversal.add(target);
		}
	});
	const enter = (resource) => {
		if (entered.has(resource)) return;
		entered.add(resource);
		for (const anchor of resource.dynamicAnchors.values()) traversal.add(anchor);
	};
	traversal.run(roots);
	return used;
}
// build/js/check/unused.js
function unusedDefinitions(graph, resolver) {
	const roots = Array.from(graph.indexes.values(), ({ root }) => root);
	const used = reachable(roots, resolver);
	const findings = [];
	const visit = (node) => {
		if (isData(node.type)) return;
		if (!isDefinitionMap(node)) return forEachContainer(node, visit);
		require_telling_b(node.value, (value, name) => {
			const definition = childOf(node, name, value);
			if (used.has(identityOf(definition))) return visit(definition);
			if (name === "$ref") return;
			findings.push({
				code: "unused-definition",
				message: `Nothing in the workspace reaches the definition ${require_index_yt(name)}.`,
				hint: "Remove it, unless another repository refers to it.",
				location: {
					...locationOfNode(definition),
					atKey: true
				},
				subject: name
			});
		});
	};
	roots.forEach(visit);
	return findings;
}
// build/js/check/warnings.js
const HARMLESS = new Set([
	"$ref",
	"$schema",
	"$comment",
	"$defs",
	"definitions",
	"title",
	"summary",
	"description"
]);
function repeatsTarget(key, reference, resolver) {
	const found = foundTarget(reference);
	const [mine, theirs] = [reference.holder, found && dereferenced(found, resolver)].map((node) => node && memberOf(node, key));
	if (!mine || !theirs) return false;
	if (typeof mine.value === "string" && require_telling_r().telling.has(key)) return mine.value === theirs.value;
	return require_telling_v(resolver.registry.exactValue(mine), resolver.registry.exactValue(theirs));
}
function ignoredKeys(holder) {
	const { type } = holder;
	const keys = [];
	objectAt(holder).forEach((_, key) => {
		if (type.kind === "schema" ? type.dialect.constraints.has(key) : !HARMLESS.has(key) && !key.startsWith("x-")) keys.push(key);
	});
	return keys;
}
function ignoredSiblings(reference, resolver) {
	const { holder, key } = reference;
	const ignored = key === "$ref" && require_telling_O(holder.value) > 1 && ignoresSiblings(holder) ? ignoredKeys(holder) : require_index_Z;
	return ignored.length > 0 ? lostKeysFinding(reference, ignored, resolver) : void 0;
}
function lostKeysFinding(reference, ignored, resolver) {
	const keys = ignored.filter((key) => !repeatsTarget(key, reference, resolver));
	if (keys.length === 0) return void 0;
	const { kind, dialect } = reference.holder.type;
	return {
		code: "ignored-siblings",
		message: `${dialect.name} ignores everything beside $ref, so ${require_index__t(keys.map(require_index_yt))} ${keys.length > 1 ? "have" : "has"} no effect here.`,
		hint: kind === "schema" ? `To apply both, move the reference into ${dialect.rules.conjunction}: [{ $ref: ... }].` : "Move the keys into the target, or remove them.",
		location: locationOfReference(reference),
		reference
	};
}
function refInData(reference) {
	const target = foundTarget(reference);
	if (!target) return void 0;
	const { holder } = reference;
	const { path } = documentOf(target);
	const common = {
		code: "ref-in-data",
		location: locationOfReference(reference),
		reference
	};
	const stands = `${require_index_yt(textOf(reference))} stands in example data, so it is shown as it is`;
	if (objectAt(holder).size === 1 && holder.parent?.type.kind !== "example" && require_index_N(tokensOf(target).slice(0, 2)) === "/components/examples") return {
		...common,
		message: `${stands}.`,
		hint: "Only \"examples\" takes a reference to an Example: write examples: { name: { $ref: ... } }."
	};
	if (path === documentOf(holder).path) return void 0;
	return {
		...common,
		message: `${stands} and ${path} is not included.`,
		hint: "To include the file, set \"followExamples: true\" in the config. OpenAPI also takes a reference under \"examples\"."
	};
}
function invalidIds({ invalidIds: nodes }) {
	return nodes.map((node) => {
		const keyword = node.type.dialect.rules.idKeyword ?? "$id";
		const id = require_telling_k(node.value, keyword) ?? "";
		return {
			code: "invalid-id",
			message: `The id ${require_index_yt(id)} has a pointer for a fragment, which no draft allows. It is ignored.`,
			hint: "Remove it: a pointer reaches this schema without an id.",
			location: locationOfNode(node, keyword),
			subject: id
		};
	});
}
function duplicateIds(claims, reported) {
	const idLocation = ({ root }) => locationOfNode(root, root.type.dialect.rules.idKeyword ?? "$id");
	const findings = [];
	for (const [uri, all] of claims) {
		const claimants = all.length > 1 ? all.filter(({ ids }) => ids[0] === uri) : [];
		const first = claimants.find(({ index }) => !reported(index.document.path)) ?? claimants[0];
		for (const resource of claimants) {
			if (!first || resource === first) continue;
			findings.push({
				code: "duplicate-id",
				message: `The id ${require_index_yt(resource.id ?? "")} is also claimed by ${showNode(first.root)}.`,
				hint: "Give each schema its own id. If one file is generated, list it under \"outputs\" or \"exclude\".",
				location: idLocation(resource),
				subject: resource.id ?? "",
				related: [{
					location: idLocation(first),
					message: "the other claim"
				}]
			});
		}
	}
	return findings;
}
// build/js/check/analyze.js
function syntaxFindings(path, registry) {
	return registry.store.content(path).problems.map(({ code, message, hint, offset, repeated }) => ({
		code,
		message,
		hint,
		location: {
			...locationOfFile(path),
			tokens: repeated ?? [],
			offset
		},
		subject: message
	}));
}
function referenceFinding(reference, resolver, reports) {
	const { registry } = resolver;
	const { outcome } = reference;
	if (reference.kind === "example") return refInData(reference);
	if (outcome.status === "failed") return danglingFinding(reference, outcome, registry);
	if (outcome.status !== "blocked") return wrongKindFinding(reference) ?? ignoredSiblings(reference, resolver);
	const { by } = outcome;
	if (reports(documentOf(by.holder).path) || by.outcome.status !== "failed") return void 0;
	return danglingFinding(reference, by.outcome, registry);
}
function isMergeConflict({ outcome }) {
	return outcome.status === "failed" && outcome.code === "ambiguous-ref" && outcome.isMerge === true;
}
function analyze(graph, resolver, { reports, wants }) {
	const { registry } = resolver;
	const isReported = (reference) => reports(documentOf(reference.holder).path);
	const inReportedFiles = [
		...graph.references.flatMap((reference) => isReported(reference) && !isMergeConflict(reference) && referenceFinding(reference, resolver, reports) || []),
		...findCycles(graph.references, isReported).flatMap(cycleFinding),
		...[...graph.indexes.values()].flatMap(invalidIds),
		...registry.idIndexes().flatMap(({ resources }) => duplicateIds(resources, reports)),
		...registry.settings.wholes.flatMap((name) => mergeConflicts(name, registry)),
		...wants("unused-definition") ? unusedDefinitions(graph, resolver) : []
	].filter(({ location }) => reports(location.path));
	const isVendored = ({ holder }) => registry.remoteFiles.has(documentOf(holder).path);
	const lostDownloads = graph.references.filter(isVendored).flatMap((reference) => referenceFinding(reference, resolver, reports) ?? []).filter(({ code }) => code === "unresolved-document");
	return [...[...graph.files].flatMap((path) => reports(path) || registry.documentsOf(path).length === 0 ? syntaxFindings(path, registry) : []), ...new Map([...inReportedFiles, ...lostDownloads].map((finding) => [JSON.stringify([finding.code, finding.location]), finding])).values()];
}
// build/js/resolve/file-graph.js
function lastFilesBehind({ outcome }) {
	if (outcome.status === "found") return [documentOf(outcome.target).path];
	if (outcome.status === "unreadable") return [outcome.path];
	if (outcome.status === "blocked") return [documentOf(outcome.by.holder).path];
	if (outcome.status !== "failed") return [];
	if ("claimants" in outcome) return outcome.claimants.map((node) => documentOf(node).path);
	if ("reached" in outcome) return outcome.isInWhole ? [] : [documentOf(outcome.reached).path];
	if ("resource" in outcome) return [outcome.resource.index.document.path];
	return "path" in outcome ? [outcome.path] : [];
}
function filesBehind(reference) {
	const { passed } = reference.outcome;
	return passed ? [...lastFilesBehind(reference), ...passed] : lastFilesBehind(reference);
}
function targetsIn(row = []) {
	return row.filter((_, at) => at % 2 === 0);
}
function numbering(names) {
	const numbers = new Map();
	names.forEach((name, at) => numbers.set(name, at));
	return numbers;
}
var FileGraph = class FileGraph {
	constructor(data = {
		paths: [],
		labels: [],
		edges: []
	}) {
		this.data = data;
		this.pathNumbers = require_index_nt(() => numbering(this.data.paths));
		this.labelNumbers = require_index_nt(() => numbering(this.data.labels));
	}
	static of(references) {
		const graph = new FileGraph();
		for (const reference of references) graph.addReference(reference);
		return graph;
	}
	copy() {
		const { paths, labels, edges } = this.data;
		return new FileGraph({
			paths: paths.slice(),
			labels: labels.slice(),
			edges: edges.slice()
		});
	}
	has(path) {
		return this.pathNumbers().has(path);
	}
	numberOf(path) {
		const { paths, edges } = this.data;
		return require_index_rt(this.pathNumbers(), path, () => (edges.push([]), paths.push(path) - 1));
	}
	clear(path) {
		this.neighbours = void 0;
		this.data.edges[this.numberOf(path)] = [];
	}
	add(from, to, label = "") {
		this.neighbours = void 0;
		const labelNumber = require_index_rt(this.labelNumbers(), label, () => this.data.labels.push(label) - 1);
		this.data.edges[this.numberOf(from)]?.push(this.numberOf(to), labelNumber);
	}
	addReference(reference) {
		if (reference.kind === "example") return;
		for (const to of filesBehind(reference)) this.add(documentOf(reference.holder).path, to);
	}
	edgesOf(path) {
		const { paths, labels, edges } = this.data;
		const numbers = edges[this.pathNumbers().get(path) ?? -1] ?? [];
		const found = [];
		for (let at = 0; at < numbers.length; at += 2) found.push({
			to: paths[numbers[at] ?? 0] ?? "",
			label: labels[numbers[at + 1] ?? 0] ?? ""
		});
		return found;
	}
	listNeighbours(backwards) {
		const { edges } = this.data;
		if (!backwards) return edges.map(targetsIn);
		const users = edges.map(() => []);
		edges.forEach((row, from) => {
			for (let at = 0; at < row.length; at += 2) {
				const to = row[at] ?? 0;
				users[to] = require_index_it(users[to] ?? [], from);
			}
		});
		return users;
	}
	dependencies(files, steps = 1e400) {
		return this.spread(files, steps, false);
	}
	dependents(files, steps = 1e400) {
		return this.spread(files, steps, true);
	}
	spread(files, steps, backwards) {
		const neighbours = require_index_rt(this.neighbours ??= new Map(), backwards, () => this.listNeighbours(backwards));
		const reached = new Map(Array.from(files, (path) => [path, 0]));
		for (const [path, distance] of reached) {
			if (distance >= steps) break;
			for (const next of neighbours[this.pathNumbers().get(path) ?? -1] ?? []) require_index_rt(reached, this.data.paths[next] ?? "", () => distance + 1);
		}
		return new Set(reached.keys());
	}
};
// build/js/resolve/reference-graph.js
function declaredRoots(registry, paths) {
	return paths.flatMap((path) => registry.documentsOf(path)).filter((each) => registry.declaredDialect(each)).map((each) => registry.indexFor(each).root);
}
function buildReferenceGraph(resolver, paths, part) {
	const { registry } = resolver;
	const graph = {
		references: [],
		referencesPerPass: [],
		mayRepeat: false,
		indexes: new Map(),
		files: new Set(paths)
	};
	const { references, indexes, files } = graph;
	const passes = [];
	const untyped = [];
	const onReference = (reference) => {
		const { outcome } = reference;
		references.push(reference);
		if (reference.kind === "example" || continuationOf(reference)) return;
		if (outcome.status === "unreadable") files.add(outcome.path);
		else if ("resource" in outcome && isLocal(outcome.resource.index.document)) files.add(outcome.resource.index.document.path);
	};
	const onlyInto = (node) => part?.conduits.has(documentOf(node).path) ? part.files : void 0;
	const wasRead = ({ value }) => passes.some((pass) => pass.hasVisited(value));
	const runPass = (starts, isLast) => {
		const before = references.length;
		const isPutOff = (node, isVague) => isVague && !isLast && untyped.push(node) > 0;
		const follows = (target, reference) => {
			if (isLast && !reference) return true;
			const { index } = target.resource;
			if (part && !part.files.has(index.document.path)) return false;
			files.add(index.document.path);
			const isVague = reference?.holder.type.kind === "unknown";
			const known = indexes.get(index.document);
			if (!isVague && (!known || index.dialect.name < known.dialect.name)) indexes.set(index.document, index);
			return !isPutOff(target, isVague || target.type.kind === "unknown");
		};
		const enters = (node) => !isPutOff(node, node.type.kind === "unknown") && (passes.length === 0 || !wasRead(node));
		passes.push(new Traversal(resolver, {
			follows,
			enters,
			onlyInto,
			onReference
		}).run(starts));
		graph.referencesPerPass.push(references.length - before);
	};
	runPass(declaredRoots(registry, paths), false);
	runPass(paths.flatMap((path) => registry.documentsOf(path)).map((document) => (indexes.get(document) ?? registry.indexFor(document)).root), false);
	runPass(untyped, true);
	graph.mayRepeat = passes.some(({ hasReread }) => hasReread);
	return graph;
}
// build/js/config/outputs.js
function outputError(settings, { index }, key, message, hint) {
	return settings.complain({
		tokens: [
			"outputs",
			String(index),
			key
		],
		message,
		hint
	});
}
function expand(config, index, files, exists) {
	const [pattern, fragment] = exists(require_names_X(config.entry)) ? [config.entry, ""] : require_index_j(config.entry);
	const { base, isGlob } = globBase(pattern);
	const matches = isGlob && !exists(require_names_X(pattern)) ? matcherOf([pattern]) : void 0;
	return (matches ? files().filter((path) => require_names_z(path) && matches(path) && exists(path)).sort() : [require_names_X(pattern)]).flatMap((entry) => {
		const name = require_names_Q(entry).replace(/\.[^.]*$/, "");
		const dir = matches ? require_names_W(require_names_et(base, entry)) : "";
		const filled = (path) => require_names_X(path.replaceAll("{name}", () => name).replaceAll("{dir}", () => dir));
		const output = {
			entry,
			fragment,
			to: filled(config.to),
			config,
			index
		};
		return config.origins === void 0 ? [output] : [output, {
			...output,
			to: filled(config.origins),
			describes: output.to
		}];
	});
}
function refuseBadConfig(config, index, settings) {
	const mode = config.mode ?? "bundle";
	const misplaced = Object.keys(mode === "bundle" ? INLINE_OPTIONS : BUNDLE_OPTIONS).find((key) => key in config);
	if (misplaced) throw outputError(settings, { index }, misplaced, `"${misplaced}" has no effect with mode "${mode}".`, "Remove it, or change the mode.");
	const unknown = /\{(?!name\}|dir\})[^}]*\}/.exec(`${config.to} ${config.origins ?? ""}`)?.[0];
	if (unknown) throw outputError(settings, { index }, "to", `Unknown placeholder ${unknown}.`, "There are {name} and {dir}.");
}
function planOutputs(settings, files, exists) {
	const all = (settings.config.outputs ?? []).flatMap((config, index) => {
		refuseBadConfig(config, index, settings);
		return expand(config, index, files, exists);
	});
	const fail = (output, message, hint) => outputError(settings, output, output.describes === void 0 ? "to" : "origins", message, hint);
	const written = new Set(all.filter(({ entry, to }) => entry !== to).map(({ to }) => to));
	const outputs = all.filter(({ entry, config }) => !written.has(entry) || !globBase(config.entry).isGlob);
	const entries = new Set(outputs.map(({ entry }) => entry));
	const selfWritten = new Set(all.filter(({ entry, to }) => entry === to).map(({ to }) => to));
	for (const output of outputs) if (selfWritten.has(output.to) && require_names_W(output.to) === require_names_W(output.entry)) output.mayBeEntry = true;
	const claimed = new Map();
	for (const output of outputs) {
		const { to, config, describes } = output;
		const pattern = (describes === void 0 ? void 0 : config.origins) ?? config.to;
		if ((0, node_path.isAbsolute)(pattern) || /^[a-z]:|\\/i.test(pattern) || to === "" || !require_names_J(to, "") || !settings.mayRead(to)) throw fail(output, `The output ${pattern} is not a file below the root.`, "Write a path from the root, with \"/\".");
		if (entries.has(to) || to === settings.configName) throw fail(output, `The output ${to} would overwrite a source.`, "Write it somewhere else.");
		const rival = claimed.get(to.toLowerCase());
		if (rival) throw fail(output, `${rival.entry} and ${output.entry} would both be written to ${to}.`, "Give each its own \"to\", with {name} and {dir} for a glob.");
		claimed.set(to.toLowerCase(), output);
	}
	return outputs;
}
// build/js/workspace/discovery.js
const OWN_FILES = new Set([...require_names_r, require_names_n]);
function isUnderAny(path, folders) {
	if (folders.size === 0) return false;
	for (let at = path; at !== ""; at = require_names_W(at)) if (folders.has(at)) return true;
	return false;
}
function discover(source, settings, locate, { alsoCheck = [], generated = [] }) {
	const { files, submodules } = source.list();
	const realFiles = (paths) => {
		const real = new Set();
		for (const path of paths) {
			const located = locate(path);
			if (located.status === "file") real.add(located.path);
		}
		return [...real].sort();
	};
	const outputs = planOutputs(settings, () => files, (path) => locate(path).status === "file");
	const isGenerated = new Set([...outputs.map(({ to }) => to), ...generated]);
	const isSchemaFile = (path) => require_names_V(path) && !isGenerated.has(path) && !OWN_FILES.has(require_names_Q(path));
	const unchecked = new Set([...submodules, ...settings.resolvePaths]);
	const wantsNodeModules = settings.config.include?.some((pattern) => pattern.includes("node_modules")) ?? false;
	const reports = (path) => !isGenerated.has(path) && !settings.isExcluded(path) && !isUnderAny(path, unchecked) && (wantsNodeModules || !require_names_q(path));
	const named = new Set(realFiles(alsoCheck).filter(reports));
	const candidates = realFiles([...files.filter((path) => isSchemaFile(path) && (settings.config.include ? settings.isIncluded(path) : require_names_z(path) !== void 0) && reports(path)), ...named]);
	const isCandidate = new Set(candidates);
	const singles = settings.map.filter(({ isFile }) => isFile).map(({ path }) => path);
	const isFile = (path) => locate(path).status === "file";
	const targetFolders = [...unchecked].filter((path) => !isFile(path));
	const supplied = [...[...unchecked].filter(isFile), ...targetFolders.flatMap((path) => source.listUnder(path).filter(isSchemaFile))];
	return {
		candidates,
		named,
		targets: realFiles([...singles, ...supplied]).filter((path) => !isCandidate.has(path)),
		targetFolders,
		outputs,
		reports
	};
}
// build/js/workspace/heap.js
const BYTES_FOR = {
	"{": 90,
	"[": 50,
	",": 10,
	$ref: 600,
	$id: 600
};
const MOST_BYTES_PER_CHARACTER = 70;
function heapProblem(text) {
	const limit = text.length < 1e6 ? 1e400 : require_index_ct().limit;
	const room = require_index_lt * limit;
	if (text.length * MOST_BYTES_PER_CHARACTER <= room) return void 0;
	const needed = require_index_dt(text, BYTES_FOR);
	if (needed <= room) return void 0;
	return {
		code: "limit-exceeded",
		message: `The file would take about ${require_index_pt(needed)} of memory, too much for the ${require_index_pt(limit)} of Node's heap.`,
		hint: require_index_ft(needed),
		offset: 0
	};
}
// build/js/workspace/file-store.js
function unreadFile() {
	return {
		text: void 0,
		mentions: void 0,
		parsed: void 0,
		outline: void 0
	};
}
const LARGEST_TEXT_KEPT = 65536;
const LARGEST_TEXT_REREAD = 1048576;
var FileStore = class {
	constructor(source, settings, options = {}) {
		this.source = source;
		this.settings = settings;
		this.options = options;
		this.discovery = require_index_nt(() => discover(this.source, this.settings, (path) => this.locate(path), this.options));
		this.located = new Map();
		this.exactContents = new Map();
		this.idFiles = new Map();
		this.expectedIdFiles = new Map();
		this.files = new Map();
		this.sourceMaps = new Map();
		this.unloadable = new Set();
		this.rootUri = settings.rootUri;
		this.memory = new Map(options.memory);
	}
	inputs() {
		return {
			located: this.located,
			compared: [...this.exactContents.keys()],
			usesBareIds: this.idFiles.has(true)
		};
	}
	optionsForTwin() {
		return {
			...this.options,
			onProgress: void 0,
			twin: {
				store: this,
				differing: new Set()
			}
		};
	}
	knownFiles() {
		const { candidates, targets } = this.discovery();
		return [...candidates, ...targets];
	}
	checkedFiles(among) {
		const { candidates, named } = this.discovery();
		return candidates.filter((path, at) => {
			if (among && !among.has(path)) return false;
			this.options.onProgress?.(at, candidates.length);
			return (named.has(path) || (this.mentionsOf(path) & (1 | 2)) !== 0) && !require_telling_a(this.content(path));
		});
	}
	definitionFiles() {
		return this.discovery().candidates.filter((path) => this.mentionsOf(path) === 8);
	}
	mayHold(path, word) {
		const { outlines } = this.options;
		const id = outlines && this.source.blobId(path);
		return id === void 0 || (outlines?.mayHold(id, path, word) ?? true);
	}
	uriOf(path) {
		return this.memory.get(path)?.uri ?? require_names_$(path, this.rootUri);
	}
	locate(path) {
		if (this.memory.has(path)) return {
			status: "file",
			path
		};
		return require_index_rt(this.located, path, () => this.source.locate(path, this.settings.mayRead));
	}
	content(path) {
		const { outlines } = this.options;
		const id = outlines && this.source.blobId(path);
		if (!outlines || id === void 0) return this.options.isForCheck ? this.skimmed(path) : this.parsed(path);
		return this.stateOf(path).outline ??= outlines.content(id, path) ?? this.parsedAndKept(path, id, outlines);
	}
	parsedAndKept(path, id, outlines) {
		const content = this.parsed(path);
		if (this.source.blobId(path) === id) outlines.keep(id, path, this.mentionsOf(path), content);
		return content;
	}
	exactContent(path) {
		return require_index_rt(this.exactContents, path, () => this.parsed(path));
	}
	exact() {
		if (!this.options.outlines && !this.options.isForCheck) return this;
		return {
			rootUri: this.rootUri,
			uriOf: (path) => this.uriOf(path),
			locate: (path) => this.locate(path),
			content: (path) => this.parsed(path),
			exactContent: (path) => this.parsed(path),
			filesWithIds: (includeBareId) => this.filesWithIds(includeBareId),
			knownFiles: () => this.knownFiles(),
			preloaded: (uri) => this.preloaded(uri),
			load: (uri) => this.load(uri)
		};
	}
	filesWithIds(includeBareId) {
		return require_index_rt(this.idFiles, includeBareId, () => {
			const wanted = 2 | (includeBareId ? 4 : 0);
			const expected = this.expectedIdFiles.get(includeBareId);
			const files = this.knownFiles().filter((path) => expected?.has(path) !== false && !this.memory.has(path) && (this.mentionsOf(path) & wanted) !== 0);
			return [...this.options.memory?.keys() ?? [], ...files];
		});
	}
	expectIdsOnlyIn(paths, includeBareId) {
		this.expectedIdFiles.set(false, new Set(paths)).set(includeBareId, new Set(paths));
	}
	preloaded(uri) {
		return this.memory.get(uri)?.uri === void 0 ? void 0 : uri;
	}
	load(uri) {
		const file = this.unloadable.has(uri) ? void 0 : this.options.loader?.(uri);
		if (file) this.memory.set(uri, file);
		else if (this.options.loader) this.unloadable.add(uri);
		return file && uri;
	}
	sourceMap(path) {
		return require_index_rt(this.sourceMaps, path, () => {
			const file = this.memory.get(path);
			const state = this.stateOf(path);
			const text = file?.text() ?? this.read(path, state);
			const name = file ? `memory.${file.format}` : path;
			const mayRepeatKeys = (state.parsed ?? state.outline)?.problems.some(({ repeated }) => repeated);
			return new SourceMap(name, "text" in text ? text : require_index_x(""), this.settings.limits, mayRepeatKeys);
		});
	}
	mentionsOf(path) {
		const twin = this.twinFor(path);
		if (twin) return twin.mentionsOf(path);
		const state = this.stateOf(path);
		return state.mentions ??= this.findMentions(path, state);
	}
	findMentions(path, state) {
		const { outlines } = this.options;
		const id = outlines && this.source.blobId(path);
		const known = id === void 0 ? void 0 : outlines?.mentions(id, path);
		if (known !== void 0) return known;
		const read = this.memory.get(path)?.text() ?? this.read(path, state);
		if (!("text" in read)) return 1;
		const mentions = require_telling_n(read.text);
		if (!state.parsed && (mentions !== 0 || read.text.length <= LARGEST_TEXT_KEPT)) state.text = read;
		if (id !== void 0 && this.source.blobId(path) === id) outlines?.keep(id, path, mentions);
		return mentions;
	}
	stateOf(path) {
		return require_index_rt(this.files, path, unreadFile);
	}
	twinFor(path) {
		const { twin } = this.options;
		return twin && !twin.differing.has(path) && !this.memory.has(path) ? twin.store : void 0;
	}
	parsed(path) {
		const ready = this.memory.get(path)?.content ?? this.twinFor(path)?.parsed(path);
		if (ready) return ready;
		const state = this.stateOf(path);
		return state.parsed ??= this.parse(path, state);
	}
	skimmed(path) {
		if (this.memory.has(path) || require_names_z(path) !== "json") return this.parsed(path);
		const state = this.stateOf(path);
		return state.outline ??= this.twinFor(path)?.content(path) ?? this.parse(path, state, require_telling_t);
	}
	parse(path, state, wants) {
		const read = this.read(path, state);
		if (!("text" in read)) return read;
		state.text = read.text.length > LARGEST_TEXT_REREAD ? read : void 0;
		const tooLarge = heapProblem(read.text);
		return tooLarge ? require_telling_i(tooLarge) : require_telling_o(path, read, this.settings.limits, { wants });
	}
	read(path, { text: kept }) {
		if (kept) return kept;
		const { fileSize } = this.settings.limits;
		try {
			const raw = this.source.read(path, fileSize);
			if (raw !== void 0) return require_index_x(raw);
			return require_telling_i(require_telling_M(`The file is larger than ${require_index_vt(fileSize, "byte")}.`, "fileSize", 0).problem);
		} catch (error) {
			if (error instanceof require_index_xt) throw error;
			const reason = require_index_Tt(error) ?? require_index_wt(error);
			return require_telling_i(require_telling_N(`The file cannot be read (${reason}).`, path.includes("\uFFFD") ? "Its name is not valid UTF-8: rename it." : "Check its permissions, or exclude it.", 0).problem);
		}
	}
};
// build/js/workspace/project.js
var Analysis = class {
	constructor(store, registry, slice) {
		this.store = store;
		this.slice = slice;
		this.checkedFiles = require_index_nt(() => this.store.checkedFiles(this.slice?.files));
		this.graph = require_index_nt(() => buildReferenceGraph(this.resolver, this.checkedFiles(), this.slice));
		this.fileGraph = require_index_nt(() => FileGraph.of(this.graph().references));
		this.findings = require_index_nt(() => {
			const { rules } = this.store.settings;
			const coverage = {
				reports: this.store.discovery().reports,
				wants: rules.isOnAnywhere.bind(rules)
			};
			return analyze(this.graph(), this.resolver, coverage).filter(({ code, location: { path } }) => rules.severity(code, path) && (!this.slice || this.slice.files.has(path)));
		});
		this.unreadFiles = require_index_nt(() => [...this.graph().files].filter((path) => this.resolver.registry.documentsOf(path).length === 0));
		this.counts = require_index_nt(() => ({
			files: this.graph().files.size,
			refs: distinctReferences(this.graph().references, this.graph().mayRepeat).length,
			unread: this.unreadFiles().length
		}));
		const apiRoots = require_index_nt(() => {
			const paths = slice ? [...new Set([...slice.apiFiles, ...this.checkedFiles()])].sort() : this.checkedFiles();
			return declaredRoots(registry, paths).filter(isApiRoot);
		});
		this.resolver = new Resolver(registry, apiRoots);
	}
};
var Project = class Project extends Analysis {
	static open(source, settings, git, options = {}) {
		const store = new FileStore(source, settings, options);
		const registry = new Registry(store, settings);
		const { dialect } = settings;
		if (!findDialect(dialect) && !registry.dialectOfMetaSchema(dialect, settings.rootUri)) throw settings.complain({
			tokens: ["dialect"],
			message: `Unknown dialect "${dialect}".`,
			hint: "Name a dialect, an official meta-schema, or a meta-schema that \"map\" or its id leads to."
		});
		return new Project(store, registry, git);
	}
	constructor(store, registry, git) {
		super(store, registry);
		this.git = git;
	}
	get source() {
		return this.store.source;
	}
	get settings() {
		return this.store.settings;
	}
	get root() {
		return this.source.root;
	}
	fromTop(path) {
		const native = require_index_d(this.root, path);
		return this.git ? require_names_p(this.git, native) : require_index_u(this.root, native);
	}
	withConfig(addition) {
		return Project.open(this.source, this.settings.extendedBy(addition), this.git, this.store.optionsForTwin());
	}
	sliced(slice) {
		return new Analysis(this.store, this.resolver.registry, slice);
	}
	exactResolver(changes = {}) {
		return new Resolver(new Registry(this.store.exact(), {
			...this.settings,
			forArtifacts: true,
			...changes
		}));
	}
};
exports.$ = createDocument;
exports.A = indexDocument;
exports.At = CONFIG_SCHEMA;
exports.B = cyclicGroups;
exports.C = Resolver;
exports.Ct = dialect;
exports.D = isStandIn;
exports.Dt = DRAFT_03;
exports.E = Registry;
exports.Et = looksLikeSchema;
exports.F = showChain;
exports.G = textOf;
exports.H = applies;
exports.I = asError;
exports.J = showNode;
exports.K = writtenReferencesAt;
exports.L = locationOfFile;
exports.M = cycleFinding;
exports.Mt = SourceMap;
exports.N = findCycles;
exports.Nt = isFiniteNumber;
exports.O = withoutFileScheme;
exports.Ot = DRAFT_2020;
exports.P = findLoops;
exports.Pt = toPlain;
exports.Q = childrenOf;
exports.R = locationOfNode;
exports.S = wrongValue;
exports.St = apiDialect;
exports.T = isSchemaName;
exports.Tt = isApi;
exports.U = distinctReferences;
exports.V = strongGroups;
exports.W = foundTarget;
exports.X = IMPLIED_EXTENSIONS;
exports.Y = showUri;
exports.Z = childOf;
exports._ = sectionEntries;
exports._t = withType;
exports.a = FileGraph;
exports.at = ignoresSiblings;
exports.b = kindOf;
exports.bt = literalGlob;
exports.c = referenceFinding;
exports.ct = isDefinitionMap;
exports.d = Traversal;
exports.dt = nodeAt;
exports.et = depthOf;
exports.f = continuationOf;
exports.ft = objectAt;
exports.g = heirsByParent;
exports.gt = tokensOf;
exports.h = heirsAmong;
exports.ht = standsInData;
exports.i = buildReferenceGraph;
exports.it = identityOf;
exports.j = danglingFinding;
exports.jt = DIALECT_NAMES;
exports.k = AS_WRITTEN;
exports.kt = OPENAPI_20_SCHEMA;
exports.l = syntaxFindings;
exports.lt = mayHoldReferences;
exports.m = dereferenced;
exports.mt = retyped;
exports.n = outputError;
exports.nt = encloses;
exports.o = filesBehind;
exports.ot = isApiRoot;
exports.p = SECURITY_SECTIONS;
exports.pt = pointerOf;
exports.q = showAttempts;
exports.r = planOutputs;
exports.rt = forEachContainer;
exports.s = targetsIn;
exports.st = isData;
exports.t = Project;
exports.tt = documentOf;
exports.u = reachable;
exports.ut = memberOf;
exports.v = mergeConflicts;
exports.vt = isReference;
exports.w = impliedName;
exports.wt = findDialect;
exports.x = positionalType;
exports.xt = matcherOf;
exports.y = isPlausible;
exports.yt = globBase;
exports.z = locationOfReference;
