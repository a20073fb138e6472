"use strict";
const require_index = require("../index.js");
var require_index_tt = require_index.tt;
var require_index_$ = require_index.$;
var require_index_rt = require_index.rt;
var require_index_F = require_index.F;
var require_index_j = require_index.j;
var require_index_yt = require_index.yt;
var require_index_nt = require_index.nt;
var require_index_Q = require_index.Q;
var require_index_N = require_index.N;
var require_index_L = require_index.L;
var require_index_O = require_index.O;
var require_index_D = require_index.D;
var require_index_A = require_index.A;
var require_index_P = require_index.P;
var require_index_vt = require_index.vt;
var require_index_Z = require_index.Z;
var require_index_bt = require_index.bt;
var require_index_M = require_index.M;
var require_index_gt = require_index.gt;
var require_index_Et = require_index.Et;
var require_index_Ct = require_index.Ct;
const require_project = require("./project.js");
var require_project_kt = require_project.kt;
var require_project_Dt = require_project.Dt;
var require_project_Ot = require_project.Ot;
var require_project_tt = require_project.tt;
var require_project_gt = require_project.gt;
var require_project__ = require_project._;
var require_project_W = require_project.W;
var require_project_it = require_project.it;
var require_project_G = require_project.G;
var require_project_R = require_project.R;
var require_project_H = require_project.H;
var require_project_S = require_project.S;
var require_project_b = require_project.b;
var require_project_z = require_project.z;
var require_project_Tt = require_project.Tt;
var require_project_c = require_project.c;
var require_project_I = require_project.I;
var require_project_Z = require_project.Z;
var require_project_l = require_project.l;
var require_project_v = require_project.v;
var require_project_P = require_project.P;
var require_project_M = require_project.M;
var require_project_dt = require_project.dt;
var require_project_ot = require_project.ot;
var require_project_et = require_project.et;
var require_project_p = require_project.p;
var require_project_ct = require_project.ct;
var require_project_ht = require_project.ht;
var require_project_Q = require_project.Q;
var require_project_ut = require_project.ut;
var require_project_w = require_project.w;
var require_project_g = require_project.g;
var require_project__t = require_project._t;
var require_project_h = require_project.h;
var require_project_m = require_project.m;
var require_project_lt = require_project.lt;
var require_project_at = require_project.at;
var require_project_V = require_project.V;
var require_project_ft = require_project.ft;
var require_project_D = require_project.D;
var require_project_st = require_project.st;
var require_project_x = require_project.x;
var require_project_u = require_project.u;
var require_project_N = require_project.N;
var require_project_F = require_project.F;
var require_project_nt = require_project.nt;
var require_project_pt = require_project.pt;
var require_project_E = require_project.E;
var require_project_A = require_project.A;
var require_project_$ = require_project.$;
var require_project_C = require_project.C;
var require_project_vt = require_project.vt;
var require_project_d = require_project.d;
var require_project_Ct = require_project.Ct;
var require_project_wt = require_project.wt;
const require_settings = require("./settings.js");
var require_settings_t = require_settings.t;
const require_names = require("./names.js");
var require_names_nt = require_names.nt;
var require_names_Q = require_names.Q;
var require_names_H = require_names.H;
var require_names_et = require_names.et;
var require_names_tt = require_names.tt;
var require_names_X = require_names.X;
var require_names_W = require_names.W;
var require_names_z = require_names.z;
const require_telling = require("./telling.js");
var require_telling_C = require_telling.C;
var require_telling_D = require_telling.D;
var require_telling_v = require_telling.v;
var require_telling_S = require_telling.S;
var require_telling_k = require_telling.k;
var require_telling_w = require_telling.w;
var require_telling_A = require_telling.A;
var require_telling_E = require_telling.E;
var require_telling_P = require_telling.P;
var require_telling_F = require_telling.F;
var require_telling__ = require_telling._;
var require_telling_T = require_telling.T;
var require_telling_O = require_telling.O;
var require_telling_y = require_telling.y;
var require_telling_b = require_telling.b;
var require_telling_g = require_telling.g;
var require_telling_j = require_telling.j;
const require_write_json = require("./write-json.js");
var require_write_json_i = require_write_json.i;
var require_write_json_n = require_write_json.n;
const require_write_yaml = require("./write-yaml.js");
var require_write_yaml_t = require_write_yaml.t;
const require_claims = require("./claims.js");
var require_claims_h = require_claims.h;
var require_claims_l = require_claims.l;
var require_claims_p = require_claims.p;
var require_claims_s = require_claims.s;
var require_claims_i = require_claims.i;
var require_claims_d = require_claims.d;
var require_claims_o = require_claims.o;
var require_claims_c = require_claims.c;
var require_claims_u = require_claims.u;
var require_claims_t = require_claims.t;
var require_claims_n = require_claims.n;
var require_claims_f = require_claims.f;
var require_claims_r = require_claims.r;
var require_claims_a = require_claims.a;
var require_claims_m = require_claims.m;
const require_diagnose = require("./diagnose.js");
var require_diagnose_t = require_diagnose.t;
const require_entry = require("./entry.js");
var require_entry_t = require_entry.t;
// node_modules/uuid/dist/esm-browser/regex.js
var regex_default = /^(?:[0-9a-f]{8}-[0-9a-f]{4}-[1-8][0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$/i;
// node_modules/uuid/dist/esm-browser/validate.js
function validate(uuid) {
	return typeof uuid === "string" && regex_default.test(uuid);
}
// node_modules/uuid/dist/esm-browser/parse.js
function parse(uuid) {
	if (!validate(uuid)) throw TypeError("Invalid UUID");
	let v;
	return Uint8Array.of((v = parseInt(uuid.slice(0, 8), 16)) >>> 24, v >>> 16 & 255, v >>> 8 & 255, v & 255, (v = parseInt(uuid.slice(9, 13), 16)) >>> 8, v & 255, (v = parseInt(uuid.slice(14, 18), 16)) >>> 8, v & 255, (v = parseInt(uuid.slice(19, 23), 16)) >>> 8, v & 255, (v = parseInt(uuid.slice(24, 36), 16)) / 0x10000000000 & 255, v / 4294967296 & 255, v >>> 24 & 255, v >>> 16 & 255, v >>> 8 & 255, v & 255);
}
// node_modules/uuid/dist/esm-browser/stringify.js
const byteToHex = [];
for (let i = 0; i < 256; ++i) byteToHex.push((i + 256).toString(16).slice(1));
function unsafeStringify(arr, offset = 0) {
	return (byteToHex[arr[offset + 0]] + byteToHex[arr[offset + 1]] + byteToHex[arr[offset + 2]] + byteToHex[arr[offset + 3]] + "-" + byteToHex[arr[offset + 4]] + byteToHex[arr[offset + 5]] + "-" + byteToHex[arr[offset + 6]] + byteToHex[arr[offset + 7]] + "-" + byteToHex[arr[offset + 8]] + byteToHex[arr[offset + 9]] + "-" + byteToHex[arr[offset + 10]] + byteToHex[arr[offset + 11]] + byteToHex[arr[offset + 12]] + byteToHex[arr[offset + 13]] + byteToHex[arr[offset + 14]] + byteToHex[arr[offset + 15]]).toLowerCase();
}
// node_modules/uuid/dist/esm-browser/v35.js
function stringToBytes(str) {
	str = unescape(encodeURIComponent(str));
	const bytes = new Uint8Array(str.length);
	for (let i = 0; i < str.length; ++i) bytes[i] = str.charCodeAt(i);
	return bytes;
}
const DNS = "6ba7b810-9dad-11d1-80b4-00c04fd430c8";
const URL = "6ba7b811-9dad-11d1-80b4-00c04fd430c8";
function v35(version, hash, value, namespace, buf, offset) {
	const valueBytes = typeof value === "string" ? stringToBytes(value) : value;
	const namespaceBytes = typeof namespace === "string" ? parse(namespace) : namespace;
	if (typeof namespace === "string") namespace = parse(namespace);
	if (namespace?.length !== 16) throw TypeError("Namespace must be array-like (16 iterable integer values, 0-255)");
	let bytes = new Uint8Array(16 + valueBytes.length);
	bytes.set(namespaceBytes);
	bytes.set(valueBytes, namespaceBytes.length);
	bytes = hash(bytes);
	bytes[6] = bytes[6] & 15 | version;
	bytes[8] = bytes[8] & 63 | 128;
	if (buf) {
		offset = offset || 0;
		if (offset < 0 || offset + 16 > buf.length) throw new RangeError(`UUID byte range ${offset}:${offset + 15} is out of buffer bounds`);
		for (let i = 0; i < 16; ++i) buf[offset + i] = bytes[i];
		return buf;
	}
	return unsafeStringify(bytes);
}
// node_modules/uuid/dist/esm-browser/sha1.js
function f(s, x, y, z) {
	switch (s) {
		case 0: return x & y ^ ~x & z;
		case 1: return x ^ y ^ z;
		case 2: return x & y ^ x & z ^ y & z;
		case 3: return x ^ y ^ z;
	}
}
function ROTL(x, n) {
	return x << n | x >>> 32 - n;
}
function sha1(bytes) {
	const K = [
		0x5a827999,
		0x6ed9eba1,
		0x8f1bbcdc,
		0xca62c1d6
	];
	const H = [
		0x67452301,
		0xefcdab89,
		0x98badcfe,
		271733878,
		0xc3d2e1f0
	];
	const newBytes = new Uint8Array(bytes.length + 1);
	newBytes.set(bytes);
	newBytes[bytes.length] = 128;
	bytes = newBytes;
	const l = bytes.length / 4 + 2;
	const N = Math.ceil(l / 16);
	const M = new Array(N);
	for (let i = 0; i < N; ++i) {
		const arr = new Uint32Array(16);
		for (let j = 0; j < 16; ++j) arr[j] = bytes[i * 64 + j * 4] << 24 | bytes[i * 64 + j * 4 + 1] << 16 | bytes[i * 64 + j * 4 + 2] << 8 | bytes[i * 64 + j * 4 + 3];
		M[i] = arr;
	}
	M[N - 1][14] = (bytes.length - 1) * 8 / Math.pow(2, 32);
	M[N - 1][14] = Math.floor(M[N - 1][14]);
	M[N - 1][15] = (bytes.length - 1) * 8 & 0xffffffff;
	for (let i = 0; i < N; ++i) {
		const W = new Uint32Array(80);
		for (let t = 0; t < 16; ++t) W[t] = M[i][t];
		for (let t = 16; t < 80; ++t) W[t] = ROTL(W[t - 3] ^ W[t - 8] ^ W[t - 14] ^ W[t - 16], 1);
		let a = H[0];
		let b = H[1];
		let c = H[2];
		let d = H[3];
		let e = H[4];
		for (let t = 0; t < 80; ++t) {
			const s = Math.floor(t / 20);
			const T = ROTL(a, 5) + f(s, b, c, d) + e + K[s] + W[t] >>> 0;
			e = d;
			d = c;
			c = ROTL(b, 30) >>> 0;
			b = a;
			a = T;
		}
		H[0] = H[0] + a >>> 0;
		H[1] = H[1] + b >>> 0;
		H[2] = H[2] + c >>> 0;
		H[3] = H[3] + d >>> 0;
		H[4] = H[4] + e >>> 0;
	}
	return Uint8Array.of(H[0] >> 24, H[0] >> 16, H[0] >> 8, H[0], H[1] >> 24, H[1] >> 16, H[1] >> 8, H[1], H[2] >> 24, H[2] >> 16, H[2] >> 8, H[2], H[3] >> 24, H[3] >> 16, H[3] >> 8, H[3], H[4] >> 24, H[4] >> 16, H[4] >> 8, H[4]);
}
// node_modules/uuid/dist/esm-browser/v5.js
function v5(value, namespace, buf, offset) {
	return v35(80, sha1, value, namespace, buf, offset);
}
v5.DNS = DNS;
v5.URL = URL;
// build/js/emit/translate.js
const BOUNDS = [["minimum", "exclusiveMinimum"], ["maximum", "exclusiveMaximum"]];
function replaceMember(object, key, ...replacements) {
	const entries = [...object].flatMap((entry) => entry[0] === key ? replacements : [entry]);
	object.clear();
	for (const [name, value] of entries) object.set(name, value);
}
function conjoin(schema, part, { rules }) {
	const present = schema.get(rules.conjunction) ?? [];
	schema.set(rules.conjunction, [...Array.isArray(present) ? present : [present], part]);
}
const tuples = (schema, from, to) => {
	const [isNew, wantsNew] = [from.constraints.has("prefixItems"), to.constraints.has("prefixItems")];
	const [listKey, restKey] = isNew ? ["prefixItems", "items"] : ["items", "additionalItems"];
	const [list, rest] = [schema.get(listKey), schema.get(restKey)];
	if (!Array.isArray(list)) {
		if (!to.constraints.has("additionalItems")) schema.delete("additionalItems");
		return;
	}
	if (!wantsNew && !to.constraints.has("additionalItems")) return listKey;
	if (isNew === wantsNew) return void 0;
	schema.delete(restKey);
	replaceMember(schema, listKey, [wantsNew ? "prefixItems" : "items", list], ...rest === void 0 ? [] : [[wantsNew ? "items" : "additionalItems", rest]]);
};
const dependencies = (schema, from, to) => {
	const joined = schema.get("dependencies");
	if (from.constraints.has("dependencies") && to.constraints.has("dependentSchemas") && require_telling_C(joined)) replaceMember(schema, "dependencies", ...[["dependentRequired", new Map([...joined].filter(([, value]) => Array.isArray(value)))], ["dependentSchemas", new Map([...joined].filter(([, value]) => !Array.isArray(value)))]].filter(([, part]) => part.size > 0));
	else if (from.constraints.has("dependentSchemas") && to.constraints.has("dependencies")) for (const keyword of ["dependentRequired", "dependentSchemas"]) {
		const part = schema.get(keyword);
		if (part === void 0) continue;
		if (schema.has("dependencies")) conjoin(schema, require_telling_D(["dependencies", part]), to);
		replaceMember(schema, keyword, ...schema.has("dependencies") ? [] : [["dependencies", part]]);
	}
};
const bounds = (schema, from, to) => {
	if (from.rules.booleanSchemas === to.rules.booleanSchemas) return void 0;
	for (const [inclusive, exclusive] of BOUNDS) {
		const [limit, flag] = [schema.get(inclusive), schema.get(exclusive)];
		if (flag === void 0 || typeof flag === "boolean" !== to.rules.booleanSchemas) continue;
		if (to.rules.booleanSchemas) {
			schema.delete(exclusive);
			if (flag === true && limit !== void 0) replaceMember(schema, inclusive, [exclusive, limit]);
		} else {
			if (limit !== void 0) conjoin(schema, require_telling_D([inclusive, limit]), to);
			schema.delete(inclusive);
			replaceMember(schema, exclusive, [inclusive, flag], [exclusive, true]);
		}
	}
};
const constant = (schema, from, to) => {
	const value = schema.get("const");
	if (value === void 0 || !from.constraints.has("const") || to.constraints.has("const")) return void 0;
	if (!schema.has("enum")) replaceMember(schema, "const", ["enum", [value]]);
	else if (schema.delete("const")) conjoin(schema, require_telling_D(["enum", [value]]), to);
};
const nullability = (schema, from, to) => {
	const type = schema.get("type");
	if (from.constraints.has("nullable") && to.rules !== require_project_kt) {
		if (schema.get("nullable") === true && typeof type === "string") schema.set("type", [type, "null"]);
		schema.delete("nullable");
	}
	if (!to.constraints.has("nullable") || type === void 0) return void 0;
	const types = Array.isArray(type) ? type : [type];
	const alternatives = types.filter((name) => name !== "null");
	const nullable = types.includes("null") ? [["nullable", true]] : [];
	const items = (name) => name === "array" ? [["items", new Map()]] : [];
	const [only] = alternatives;
	if (only === void 0) {
		replaceMember(schema, "type", ...nullable);
		if (schema.has("enum")) conjoin(schema, require_telling_D(["enum", [null]]), to);
		else schema.set("enum", [null]);
	} else if (alternatives.length === 1) replaceMember(schema, "type", ["type", only], ...nullable, ...schema.has("items") ? [] : items(only));
	else {
		schema.delete("type");
		conjoin(schema, require_telling_D(["anyOf", alternatives.map((name) => require_telling_D(["type", name], ...nullable, ...items(name)))]), to);
	}
};
const draft03 = (schema, from, to) => {
	if (from.rules !== require_project_Dt && to.rules !== require_project_Dt) return void 0;
	const type = schema.get("type");
	if (type === "any" || Array.isArray(type)) return "type";
	return ["required", "dependencies"].find((keyword) => schema.has(keyword));
};
const OPENAPI_ANNOTATIONS = /^(?:x-|(?:\$ref|\$dynamicRef|\$recursiveRef|title|description|default|readOnly|writeOnly|deprecated|example|externalDocs|xml|discriminator)$)/;
const extensions = (schema, from, to) => {
	if (to.family !== "openapi" || to.rules.idKeyword) return void 0;
	for (const [key, value] of [...schema]) if (!(OPENAPI_ANNOTATIONS.test(key) || to.constraints.has(key) || from.constraints.has(key) && key !== "contentSchema") && !schema.has(`x-${key}`)) replaceMember(schema, key, [`x-${key}`, value]);
};
const STEPS = [
	draft03,
	tuples,
	dependencies,
	bounds,
	constant,
	nullability,
	extensions
];
function wakesUp(keyword, from, to) {
	return keyword === to.rules.dynamicRef && keyword !== from.rules.dynamicRef || to.constraints.has(keyword) && !from.constraints.has(keyword);
}
function translate(schema, from, to) {
	for (const step of STEPS) {
		const stuck = step(schema, from, to);
		if (stuck !== void 0) return stuck;
	}
	const isLost = (keyword) => from.constraints.has(keyword) && !to.constraints.has(keyword);
	return [...schema.keys()].find((keyword) => keyword !== "contentSchema" && isLost(keyword));
}
function translateBoolean(allows) {
	return allows ? require_telling_D() : require_telling_D(["not", require_telling_D()]);
}
function containsDiffers(from, to) {
	return from.rules === require_project_Ot !== (to.rules === require_project_Ot);
}
// build/js/emit/combine.js
const INTERPLAY = [
	[
		"properties",
		"patternProperties",
		"additionalProperties"
	],
	[
		"items",
		"prefixItems",
		"additionalItems"
	],
	[
		"contains",
		"minContains",
		"maxContains"
	],
	[
		"if",
		"then",
		"else"
	],
	["type", "nullable"]
];
const INTERPLAY_BEFORE_DRAFT_06 = [
	...INTERPLAY,
	["minimum", "exclusiveMinimum"],
	["maximum", "exclusiveMaximum"]
];
const UNEVALUATED = ["unevaluatedProperties", "unevaluatedItems"];
const REFERENCES = [
	"$ref",
	"$dynamicRef",
	"$recursiveRef"
];
function spread(holder, key, target) {
	const joined = new Map();
	for (const [name, value] of holder) if (name !== key) joined.set(name, value);
	else for (const [inner, item] of target) joined.set(inner, inner === key || !holder.has(inner) ? item : holder.get(inner) ?? null);
	return joined;
}
function mergedMembers(beside, target, { rules, constraints }) {
	const own = [...beside.keys()].filter((key) => constraints.has(key) || REFERENCES.includes(key));
	const merged = new Map();
	if (own.length === 0) return merged;
	if (rules.siblings === "ignore" && target.has("$ref")) return void 0;
	if (UNEVALUATED.some((key) => target.has(key)) && own.some((key) => !rules.assertions.includes(key))) return void 0;
	const groups = (rules.booleanSchemas ? INTERPLAY : INTERPLAY_BEFORE_DRAFT_06).map((group) => group.filter((key) => constraints.has(key)));
	for (const group of groups) {
		const [here, there] = [group.filter((key) => beside.has(key)), group.filter((key) => target.has(key))];
		const sameSingleKeyword = here.length === 1 && there.length === 1 && here[0] === there[0];
		if (here.length > 0 && there.length > 0 && !sameSingleKeyword) return void 0;
	}
	for (const key of own.filter((each) => target.has(each))) {
		const [mine, theirs] = [beside.get(key), target.get(key)];
		if (key === "required" && Array.isArray(mine) && Array.isArray(theirs)) merged.set(key, [...new Set([...theirs, ...mine])]);
		else if (key === "properties" && require_telling_C(mine) && require_telling_C(theirs) && ![...mine.keys()].some((name) => theirs.has(name))) merged.set(key, new Map([...theirs, ...mine]));
		else if (!rules.assertions.includes(key) || !require_telling_v(mine, theirs)) return void 0;
	}
	return merged;
}
function mergeSchemas(holder, key, target, dialect) {
	if (holder.size === 1) return target;
	const beside = new Map(holder);
	beside.delete(key);
	if (target === true) return beside;
	if (target === false) return void 0;
	if (!require_telling_C(target)) return target;
	const merged = mergedMembers(beside, target, dialect);
	return merged && new Map([...spread(holder, key, target), ...merged]);
}
function combineSchemas(holder, target, dialect) {
	const merged = mergeSchemas(holder, "$ref", target, dialect);
	if (merged !== void 0) return merged;
	const { conjunction } = dialect.rules;
	const isOverridden = (key) => holder.has(key) && !dialect.constraints.has(key) && !REFERENCES.includes(key);
	const part = require_telling_C(target) ? new Map([...target].filter(([key]) => !isOverridden(key))) : target;
	const both = new Map(holder);
	replaceMember(both, "$ref", ...both.has(conjunction) ? [] : [[conjunction, []]]);
	conjoin(both, part, dialect);
	return both;
}
function combineObjects(holder, target, type, mergeAll) {
	if (holder.size === 1 || !require_telling_C(target)) return target;
	const describes = (key) => {
		if (key === "$ref" || key.startsWith("x-")) return true;
		if (type.kind === "collection") return false;
		if (key !== "summary" && key !== "title") return key === "description";
		return type.captions?.includes(key) ?? target.has(key);
	};
	return spread(mergeAll || type.siblings === "merge" ? holder : new Map([...holder].filter(([key]) => describes(key))), "$ref", target);
}
// build/js/emit/naming.js
const CONTAINERS = new Set([
	"$defs",
	"definitions",
	"components",
	"schemas",
	"..",
	""
]);
const VAGUE = /^(?:\d+|items|schema|additionalProperties|not|if|then|else|allOf|anyOf|oneOf)$/;
function clean(segment) {
	return segment.replace(/[^\w.-]+/g, "_");
}
function digest(text) {
	let hash = 0x811c9dc5;
	for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 16777619);
	return (hash >>> 0).toString(36);
}
function candidatesOf({ node, title }) {
	const { path } = require_project_tt(node);
	const tokens = require_project_gt(node);
	const file = require_names_nt(path).split("/").filter((segment) => segment !== "..");
	const segments = [...file, ...tokens.filter((token, at) => at === tokens.length - 1 || !CONTAINERS.has(token))].map(clean);
	let shortest = segments.length - 1;
	while (shortest >= file.length && VAGUE.test(segments[shortest] ?? "")) shortest--;
	const names = [];
	for (let from = shortest; from >= 0; from--) names.push(segments.slice(from).join("_") || "_");
	const byPath = [...names, `${names[0]}_${digest([path, ...tokens].join("/"))}`];
	const titled = title?.normalize("NFKD").replace(/\p{Mark}/gu, "").replace(/[^\w.-]+(.?)/g, (_, next) => next.toUpperCase());
	return titled ? [titled, ...byPath.map((name) => `${titled}_${name}`)] : byPath;
}
function shortestName(item) {
	const { node, title } = item;
	const last = clean(node.parent ? node.key : require_names_Q(require_names_nt(require_project_tt(node).path)));
	return title === void 0 && /^\w/.test(last) && !VAGUE.test(last) ? last : candidatesOf(item)[0] ?? "";
}
function assignNames(items, reserved) {
	const taken = new Set(reserved);
	const names = new Map();
	const give = (item, name) => {
		names.set(item, name);
		taken.add(name);
	};
	for (const item of items) if (item.given !== void 0 && !taken.has(item.given)) give(item, item.given);
	const unnamed = items.filter((item) => !names.has(item));
	require_index_tt(unnamed, shortestName).forEach((claimants, name) => {
		if (claimants[0] && claimants.length === 1 && !taken.has(name)) give(claimants[0], name);
	});
	let waiting = [...require_index_tt(unnamed.filter((item) => !names.has(item)), (item) => candidatesOf(item).join("\0"))].sort(([a], [b]) => require_index_$(a, b)).map(([key, group]) => ({
		candidates: key.split("\0"),
		group
	}));
	const further = [];
	for (let round = 0; waiting.length > 0; round++) {
		const rivals = require_index_tt(waiting, ({ candidates }) => candidates[round] ?? candidates.at(-1) ?? "");
		waiting = [];
		for (const [name, claimants] of rivals) for (const claimant of claimants) {
			const [first, ...others] = claimant.group;
			if (first && claimants.length === 1 && !taken.has(name)) {
				give(first, name);
				further.push(...others.map((item) => [item, name]));
			} else if (round < claimant.candidates.length) waiting.push(claimant);
			else further.push(...claimant.group.map((item) => [item, name]));
		}
	}
	for (const [item, stem] of further) {
		let number = 2;
		while (taken.has(`${stem}_${number}`)) number++;
		give(item, `${stem}_${number}`);
	}
	return names;
}
function authorsNames(entry, section, resolver) {
	const { root } = entry.resource.index;
	const names = new Map();
	const entries = require_project__(root, section, resolver);
	for (const each of entries) {
		const [reference] = require_telling_C(each.value) && each.value.size === 1 ? resolver.referencesAt(each) : [];
		const target = reference && require_project_W(reference);
		if (target && require_project_tt(target) !== require_project_tt(root)) require_index_rt(names, require_project_it(target), () => each.key);
	}
	for (const each of entries) names.set(require_project_it(each), each.key);
	return (node) => names.get(require_project_it(node));
}
function componentName(node) {
	const section = node.resource.index.dialect.schema.section;
	return section && node.parent && require_project_gt(node.parent).join("/") === section.join("/") ? node.key : void 0;
}
// build/js/emit/dynamic-scope.js
var DynamicScope = class DynamicScope {
	constructor(bindings = new Map()) {
		this.bindings = bindings;
		this.entered = new Map();
	}
	enter(resource) {
		if (resource.dynamicAnchors.size === 0) return this;
		return require_index_rt(this.entered, resource, () => {
			const bindings = new Map([...resource.dynamicAnchors, ...this.bindings]);
			return bindings.size === this.bindings.size ? this : new DynamicScope(bindings);
		});
	}
	bind(reference) {
		const { outcome } = reference;
		const name = dynamicName(reference);
		if (name === void 0 || outcome.status !== "found") return reference;
		return {
			...reference,
			outcome: {
				...outcome,
				target: this.bindings.get(name) ?? outcome.target
			},
			isScoped: true
		};
	}
};
function dynamicName(reference) {
	const { outcome, kind, key } = reference;
	if (kind !== "dynamic" || outcome.status !== "found") return void 0;
	const name = key === "$recursiveRef" ? "" : require_index_F(require_index_j(require_project_G(reference))[1]);
	return (name === void 0 ? void 0 : outcome.resource.dynamicAnchors.get(name))?.value === outcome.target.value ? name : void 0;
}
// build/js/emit/reader.js
var Refusal = class extends Error {
	constructor(findings) {
		super(findings[0]?.message);
		this.findings = findings;
	}
};
function refusal(code, node, message, hint) {
	return new Refusal([{
		code,
		message,
		hint,
		location: {
			...require_project_R(node),
			atKey: true
		},
		severity: "error"
	}]);
}
function misfitFinding(reference) {
	const target = require_project_H(reference) ? require_project_W(reference) : void 0;
	const { type } = reference.holder;
	const actual = target && (type.kind === "schema" || type.telltales.length > 0) ? require_project_S(reference, target) : void 0;
	if (!actual) return void 0;
	return {
		code: "cannot-preserve",
		severity: "error",
		message: `${require_index_yt(require_project_G(reference))} stands where ${require_project_b(type)} belongs, but leads to ${actual}.`,
		hint: "Point it at an object. A file is read as one only if it is JSON or YAML.",
		location: require_project_z(reference),
		reference
	};
}
function withDataHint(finding) {
	const { holder } = finding.reference ?? {};
	if (holder?.type.kind !== "unknown" || require_project_Tt(holder.type.dialect)) return finding;
	return {
		...finding,
		hint: `${finding.hint ?? ""} If this is sample data, list the keyword that holds it under "dataKeywords" in the config.`.trim()
	};
}
const REPORTS_NOTHING = () => false;
function findingInArtifact(reference, resolver) {
	const finding = misfitFinding(reference) ?? require_project_c(reference, resolver, REPORTS_NOTHING);
	const { kind, outcome } = reference;
	const dangles = kind !== "example" && (outcome.status === "failed" || outcome.status === "blocked");
	return finding && dangles ? require_project_I(withDataHint(finding)) : finding;
}
function pathOf(node) {
	return require_project_tt(node).path;
}
function isDynamic({ kind }) {
	return kind === "dynamic";
}
var Reader = class {
	constructor(context) {
		this.context = context;
		this.references = [];
		this.warnings = [];
		this.parts = [];
		this.typesByTarget = new Map();
		this.readAsUnknown = new Set();
	}
	settle(read) {
		for (;;) {
			this.references = [];
			this.warnings = [];
			this.parts = [];
			this.readAsUnknown.clear();
			const result = read();
			if (![...this.readAsUnknown].some((value) => this.typesByTarget.has(value))) return result;
		}
	}
	take(node) {
		if (pathOf(node) !== "") this.parts.push(node);
	}
	child(parent, key, value) {
		const node = require_project_Z(parent, key, value);
		if (node.type.kind !== "unknown" || !require_telling_S(value)) return node;
		const type = this.typesByTarget.get(value);
		if (type) node.type = type;
		else this.readAsUnknown.add(value);
		return node;
	}
	referencesAt(node, scope) {
		const found = this.context.resolver.referencesAt(node);
		if (found.length === 0) return found;
		const references = scope && found.some(isDynamic) ? found.map(scope.bind, scope) : found;
		references.forEach(this.note, this);
		return references[0]?.kind === "example" ? [] : references;
	}
	warn(finding) {
		this.warnings.push(finding);
	}
	note(reference) {
		this.references.push(reference);
		const { outcome, kind } = reference;
		if (outcome.status !== "found" || kind === "example") return;
		const { value, type } = outcome.target;
		if (type.kind !== "unknown" && require_telling_S(value)) this.typesByTarget.set(value, type);
	}
	review() {
		const { resolver, tolerates } = this.context;
		const { registry } = resolver;
		const findings = [...this.warnings];
		const unreadable = new Set();
		this.references.forEach((reference) => {
			const { outcome, kind } = reference;
			if (outcome.status === "unreadable" && kind !== "example") unreadable.add(outcome.path);
			const finding = findingInArtifact(reference, resolver);
			if (finding) findings.push(finding);
		});
		for (const path of unreadable) findings.push(...require_project_l(path, registry).map(require_project_I));
		const files = new Set(this.parts.map(pathOf));
		const partsByFile = require_index_nt(() => require_index_tt(this.parts, pathOf));
		const mayBeFaulty = (path) => registry.store.content(path).problems.length > 0 || registry.wholeNamed(path) !== void 0;
		for (const path of [...files].filter(mayBeFaulty)) {
			const parts = partsByFile().get(path) ?? [];
			if (parts.some(({ parent }) => !parent)) findings.push(...require_project_v(path, registry).map(require_project_I));
			const { unreadable: lost } = registry.wholeNamed(path) ?? {};
			if (lost !== void 0) findings.push(...require_project_l(lost, registry).map(require_project_I));
			for (const finding of require_project_l(path, registry)) findings.push(...this.weighSyntax(finding, parts));
		}
		for (const finding of require_project_P(this.references).flatMap(require_project_M)) findings.push(tolerates(finding.code, finding.location.path) ? finding : require_project_I(finding));
		if (findings.some(({ severity }) => severity === "error")) throw new Refusal(findings);
		return {
			findings,
			files
		};
	}
	weighSyntax(finding, parts) {
		const { path, tokens } = finding.location;
		if (finding.code !== "parse-error" || this.context.tolerates(finding.code, path)) return [finding];
		for (const part of parts) {
			const prefix = require_project_gt(part);
			if (!prefix.every((token, at) => at >= tokens.length || tokens[at] === token)) continue;
			const holder = tokens.length > prefix.length ? require_project_dt(part, tokens.slice(prefix.length, -1)) : void 0;
			const key = tokens.at(-1) ?? "";
			const { type } = holder ?? part;
			const matters = type.dialect.constraints.has(key) || type.fields.has(key) || /^(?:\$|id$)/.test(key);
			return [{
				...finding,
				severity: holder && type.kind === "schema" && !matters ? "warning" : "error"
			}];
		}
		return [];
	}
};
// build/js/emit/layout.js
function linkPath({ reference, from }) {
	return require_project_gt(reference.holder, from.node);
}
function isDisplaced({ parent }, fragment) {
	return fragment.reshaped !== void 0 && parent !== void 0 && (fragment.reshaped.has(parent.value) || isDisplaced(parent, fragment));
}
function isPositional({ reference }) {
	return reference.kind === "operation" || reference.holder.type.pinned !== void 0;
}
function sectionOf({ node: { type } }, { root, dialect }) {
	if (!require_project_ot(root.node)) return [dialect.rules.definitions];
	if (type.kind === "schema") return root.node.type.dialect.schema.section;
	return (root.node.type.fields.get("components")?.type ?? root.node.type).fields.has(type.section?.at(-1) ?? "") ? type.section : void 0;
}
function shallowFirst(fragments) {
	return [...require_index_tt(fragments, ({ node }) => require_project_et(node))].sort(([a], [b]) => a - b).flatMap(([, group]) => group);
}
function keysBeside({ holder }, inherited) {
	if (holder.size < 2 && !inherited) return void 0;
	const keys = new Set([...holder.keys(), ...inherited ?? []]);
	keys.delete("$ref");
	return keys.size > 0 ? keys : void 0;
}
const SCHEME_SECTIONS = require_project_p.map((section) => section.at(-1));
var Layout = class Layout {
	static of(plan, resolver, options) {
		const layout = new Layout(plan, resolver, options);
		layout.assignAll();
		layout.nameDefinitions();
		return layout;
	}
	constructor(plan, resolver, options) {
		this.plan = plan;
		this.resolver = resolver;
		this.options = options;
		this.definitions = [];
		this.addresses = new Map();
		this.addressed = new Map();
		this.inlinedHolders = new Set();
	}
	assignAll() {
		const { plan } = this;
		const [reused, positional] = [new Set(plan.named), new Set()];
		plan.links.forEach((link) => {
			if (link.inline) this.inlinedHolders.add(link.holder);
			else if (!link.position) (isPositional(link) ? positional : reused).add(link.to);
		});
		this.assign(plan.root, {
			within: void 0,
			path: [],
			isPublic: true,
			overridden: void 0
		});
		for (const fragment of shallowFirst(reused)) this.findAddress(fragment, false);
		for (const fragment of shallowFirst(positional)) this.findAddress(fragment, true);
	}
	nameDefinitions() {
		const groups = [...require_index_tt(this.definitions, ({ section }) => section.join("/"))];
		for (const [, group] of groups) {
			const section = group[0]?.section ?? [];
			const given = authorsNames(this.plan.root.node, section, this.resolver);
			const items = group.map((definition) => ({
				definition,
				node: definition.fragment.node,
				given: given(definition.fragment.node),
				title: this.options.namesByTitle ? require_telling_k(definition.fragment.node.value, "title") : void 0
			}));
			items.sort((a, b) => Number(b.given === b.node.key) - Number(a.given === a.node.key));
			for (const [{ definition }, name] of assignNames(items, this.keysAt(section))) definition.name = name;
		}
		this.definitions = groups.sort(([a], [b]) => require_index_$(a, b)).flatMap(([, group]) => group.sort((a, b) => require_index_$(a.name, b.name)));
	}
	addressOf(fragment) {
		const { within, path = [] } = this.addresses.get(fragment) ?? {};
		return within ? [
			...within.section,
			within.name,
			...path
		] : path;
	}
	keysAt(section) {
		const keys = require_telling_w(require_telling_A(this.plan.root.template, section) ?? null);
		this.addresses.forEach(({ within, path }, fragment) => {
			if (within || path.length === 0 || path.length > section.length || !path.every((token, at) => token === section[at])) return;
			for (const key of require_telling_w(require_telling_A(fragment.template, section.slice(path.length)) ?? null)) keys.push(key);
		});
		return keys;
	}
	assign(first, firstAddress) {
		const queue = [{
			fragment: first,
			address: firstAddress
		}];
		for (const { fragment, address } of queue) {
			const known = this.addresses.get(fragment);
			if (known && (known.isPublic || !address.isPublic)) continue;
			this.addresses.set(fragment, address);
			if (!known) require_index_Q(this.addressed, require_project_it(fragment.node), fragment);
			fragment.links.forEach((link) => {
				const inner = link.inline ? this.addressThrough(link, address) : void 0;
				if (inner) queue.push({
					fragment: link.to,
					address: inner
				});
			});
		}
	}
	addressThrough(link, { within, path, isPublic, overridden }) {
		const { holder } = link.reference;
		const isNamed = this.options.named.has(link);
		if (isDisplaced(holder, link.from) || link.to.node.type.kind === "schema" && !isNamed) return void 0;
		const steps = linkPath(link);
		if (overridden?.has(steps[0] ?? "")) return void 0;
		return {
			within,
			path: path.concat(steps),
			isPublic: isNamed || isPublic && (require_project_ct(holder) || holder.type.holdsSections),
			overridden: keysBeside(link, steps.length === 0 ? overridden : void 0)
		};
	}
	findAddress(fragment, positional) {
		const serves = (address) => address !== void 0 && (positional || address.isPublic);
		if (serves(this.addresses.get(fragment))) return;
		const isScheme = SCHEME_SECTIONS.includes(fragment.node.type.section?.at(-1));
		const { parent } = fragment.node;
		const isKept = isScheme || this.options.pointAtDefinitions && parent !== void 0 && require_project_ct(parent);
		for (let at = parent; at && (positional || this.options.pointInside || isKept); at = at.parent) for (const outer of this.addressed.get(require_project_it(at)) ?? []) {
			const address = this.addresses.get(outer);
			const path = require_project_gt(fragment.node, outer.node);
			if (!serves(address) || address.overridden?.has(path[0] ?? "") || !this.contains(outer, fragment, path)) continue;
			this.addresses.set(fragment, {
				within: address.within,
				path: address.path.concat(path),
				isPublic: address.isPublic,
				overridden: void 0
			});
			return;
		}
		if (fragment.node.type.isOperation && positional) throw refusal("cannot-preserve", fragment.node, "A link names this operation, which is under none of the entry's paths and would lose its own.", "Name its file with --external, which leaves the link as it is.");
		const definition = {
			fragment,
			section: sectionOf(fragment, this.plan) ?? ["x-bundled"],
			name: ""
		};
		this.definitions.push(definition);
		this.assign(fragment, {
			within: definition,
			path: [],
			isPublic: true,
			overridden: void 0
		});
	}
	contains(outer, inner, path) {
		const isRoot = outer === this.plan.root;
		if (isDisplaced(inner.node, outer) || require_project_ht(inner.node) || isRoot && this.options.hiddenRootKeys.has(path[0] ?? "")) return false;
		const steps = [];
		for (let at = inner.node; at && at.value !== outer.node.value; at = at.parent) steps.unshift(at);
		let { scope } = outer;
		let copy = outer.template;
		for (const step of steps) {
			const behindReference = !isRoot && this.plan.dialect.rules.siblings === "ignore" && require_telling_C(copy) && copy.has("$ref");
			if (copy === void 0 || behindReference || this.inlinedHolders.has(copy)) return false;
			copy = require_telling_E(copy, step.key);
			scope = scope.enter(step.resource);
		}
		return copy !== void 0 && scope === inner.scope;
	}
};
// build/js/emit/discriminators.js
var Selections = class {
	constructor(entry, resolver) {
		this.entry = entry;
		this.resolver = resolver;
		this.heirs = new Map();
		this.nameInEntry = require_index_nt(() => authorsNames(this.entry, this.entry.type.dialect.schema.section ?? [], this.resolver));
	}
	alternativesOf(schema) {
		return ["oneOf", "anyOf"].flatMap((keyword) => require_project_Q(require_project_ut(schema, keyword))).flatMap((alternative) => {
			const reference = this.resolver.referencesAt(alternative).find(({ kind }) => kind === "ref");
			const node = reference && require_project_W(reference);
			if (!reference || !node) return [];
			const authored = componentName(node) ?? this.nameInEntry()(node);
			return [{
				node,
				name: authored ?? require_project_w(require_project_G(reference)),
				isAuthored: authored !== void 0
			}];
		});
	}
	heirsOf(schema) {
		const among = (holder, find) => (require_index_rt(this.heirs, holder.value, find).get(schema.value) ?? []).map((node) => ({
			node,
			name: node.key,
			isAuthored: true
		}));
		const inEntry = among(this.entry, () => require_project_g(this.entry, this.resolver));
		const { root } = schema.resource.index;
		const { parent } = schema;
		if (require_project_tt(root) === require_project_tt(this.entry)) return {
			inEntry,
			beside: []
		};
		const isModel = parent !== void 0 && !require_project_ot(root) && (require_project_ct(parent) || parent.type.kind === "unknown");
		const models = (holder) => require_project_Q(holder).map((each) => each.type.kind === "schema" ? each : require_project__t(each, schema.type));
		const beside = isModel ? among(parent, () => require_project_h(models(parent), this.resolver)) : among(root, () => require_project_g(root, this.resolver));
		const taken = new Set(inEntry.map(({ name }) => name));
		return {
			inEntry,
			beside: beside.filter(({ name }) => !taken.has(name))
		};
	}
	isMapped(schema) {
		const discriminator = require_project_ut(schema, "discriminator");
		const written = discriminator && require_project_ut(require_project_m(discriminator, this.resolver), "mapping");
		const entries = (written ? [...new Set([written, require_project_m(written, this.resolver)])] : []).flatMap((mapping) => this.resolver.referencesAt(mapping));
		const [names, targets] = [new Set(entries.map(({ key }) => key)), new Set(entries.map((each) => require_project_W(each)?.value))];
		return ({ name, node }) => names.has(name) || targets.has(node.value);
	}
};
function changeableDiscriminator(schema, copy) {
	const discriminator = copy.get("discriminator");
	if (!require_telling_C(discriminator) || discriminator !== require_telling_E(schema.value, "discriminator")) return discriminator;
	const [own, mapping] = [require_telling_P(discriminator), discriminator.get("mapping")];
	if (require_telling_C(mapping)) own.set("mapping", require_telling_P(mapping));
	copy.set("discriminator", own);
	return own;
}
function spellOutMappings({ implied, root }, layout, inlining) {
	const definitions = new Set(layout.definitions.map(({ fragment }) => fragment));
	const section = root.node.type.dialect.schema.section ?? [];
	for (const { discriminator, name, to, isAuthored, isHeir } of implied) {
		const address = layout.addressOf(to);
		const keepsName = require_index_N(address) === require_index_N([...section, name]);
		if ((isHeir || !inlining) && (keepsName || !isAuthored && !definitions.has(to))) continue;
		const given = discriminator.get("mapping");
		const mapping = require_telling_C(given) ? given : require_telling_D();
		if (!mapping.has(name)) discriminator.set("mapping", mapping.set(name, require_index_L(address)));
	}
}
function convertDiscriminator(schema, form) {
	const discriminator = schema.get("discriminator");
	if (form === "object" && typeof discriminator === "string") schema.set("discriminator", require_telling_D(["propertyName", discriminator]));
	if (form === "object" || !require_telling_C(discriminator)) return true;
	const name = require_telling_k(discriminator, "propertyName");
	if (name === void 0 || discriminator.size > 1) return false;
	schema.set("discriminator", name);
	return true;
}
// build/js/emit/links.js
function fromOutput(uri, { resolver, outputFolder }) {
	if (!require_index_O(uri)) return uri;
	const query = /\?.*/s.exec(uri)?.[0] ?? "";
	return require_names_H(require_names_et(outputFolder, require_names_tt(uri, resolver.registry.store.rootUri))) + query;
}
function externalText(reference, uri, context) {
	const text = require_project_G(reference);
	const [address] = require_index_j(text);
	return require_index_D(address) && !require_index_O(address) ? text : fromOutput(uri, context) + text.slice(address.length);
}
function selfOf({ resource: { index } }) {
	const { selfKeyword } = index.dialect;
	return selfKeyword && require_project_ot(index.root) ? require_telling_k(index.root.value, selfKeyword) : void 0;
}
function rebasedLink(text, holder, entry, context) {
	const [address] = require_index_j(text);
	const { store } = context.resolver.registry;
	const { path, names } = require_project_tt(holder);
	if (address === "" || require_index_D(address)) return text;
	const [own, entrys] = [holder, entry].map(selfOf);
	const saved = store.uriOf(require_names_X(context.outputFolder, "artifact"));
	const base = entrys === void 0 ? saved : require_index_A(entrys, saved);
	const retrieved = (require_index_O(base) ? void 0 : names[0]) ?? store.uriOf(path);
	const uri = require_index_A(address, own === void 0 ? retrieved : require_index_A(own, retrieved));
	if (require_index_A(address, base) === uri || address.startsWith("/") && require_index_O(uri)) return text;
	const outputFolder = require_index_O(base) ? require_names_W(require_names_tt(base, store.rootUri)) : context.outputFolder;
	return fromOutput(uri, {
		...context,
		outputFolder
	}) + text.slice(address.length);
}
// build/js/emit/template.js
const IDENTITY_KEYWORDS = new Set([
	"$id",
	"$schema",
	"$anchor",
	"$dynamicAnchor",
	"$recursiveAnchor",
	"$vocabulary"
]);
const KEEP_IDS = "Bundle a JSON Schema with ids, which lets each resource keep its dialect; or write both in one dialect.";
const TAKES_BOOLEAN = new Set(["additionalProperties", "additionalItems"]);
function isIdentity(key, value, dialect) {
	return IDENTITY_KEYWORDS.has(key) || key === dialect.rules.idKeyword && typeof value === "string";
}
function mayChange(value) {
	return typeof value === "object" ? require_telling_S(value) : typeof value === "boolean";
}
function isAtTop({ value, type }, { node }) {
	return value === node.value || Boolean(type.holdsSections);
}
var TemplateWriter = class {
	constructor(host) {
		this.host = host;
		this.hasUnevaluatedItems = false;
		this.to = host.options.dialect;
	}
	write(fragment) {
		const { registry } = this.host.reader.context.resolver;
		const [own, roots] = [fragment.node.resource, this.host.plan.root.node.resource];
		if (own.metaSchema !== roots.metaSchema && (registry.hasCustomVocabulary(own) || registry.hasCustomVocabulary(roots))) this.host.object(fragment.node, "This schema and the entry have meta-schemas with different vocabularies.", KEEP_IDS);
		const [kind, host] = [fragment.node.type.dialect, this.host.plan.root.node.type.dialect];
		if (this.host.isApiDocument && fragment.node.type.kind === "object" && kind.generation !== host.generation) this.host.object(fragment.node, `This ${kind.name} ${fragment.node.type.name} has another form in ${host.name}.`, "Convert one of the two documents.");
		fragment.template = this.copy(fragment.node, fragment, fragment.scope);
	}
	finish() {
		if (!this.movedContains || !this.hasUnevaluatedItems) return;
		this.host.object(this.movedContains, "\"contains\" bears on \"unevaluatedItems\" only in 2020-12.", KEEP_IDS);
	}
	copy(node, fragment, outer) {
		const { value, type } = node;
		if (type.kind === "data") return value;
		if (!require_telling_S(value)) return typeof value === "boolean" ? this.copyBoolean(value, node, fragment) : value;
		const { drop, used } = this.host.options;
		const { dialect, shifts } = node.resource.index;
		if (this.dialectOf(node).rules === this.to.rules && (type.kind === "schema" || shifts.size === 0 && !this.isLater(dialect)) && drop.size === 0 && !used && !require_project_lt(node)) return value;
		const scope = outer.enter(node.resource);
		return require_telling_C(value) ? this.copyObject(value, node, fragment, scope) : this.copyList(value, node, fragment, scope);
	}
	copyList(source, node, fragment, scope) {
		return source.map((item, index) => mayChange(item) ? this.copy(this.host.reader.child(node, String(index), item), fragment, scope) : item);
	}
	dialectOf({ type, resource }) {
		return this.host.isApiDocument && !resource.index.declared && type.dialect === this.host.plan.root.node.type.dialect ? this.to : type.dialect;
	}
	isLater({ generation, minor }) {
		const entry = this.host.plan.root.node.type.dialect;
		return this.host.isApiDocument && generation === entry.generation && minor > entry.minor;
	}
	copyBoolean(value, node, fragment) {
		const { type, key } = node;
		if (type.kind !== "schema" || this.to.rules.booleanSchemas || !this.dialectOf(node).rules.booleanSchemas) return value;
		if (TAKES_BOOLEAN.has(key) && fragment.node.value !== value) return value;
		this.host.plan.adapted = true;
		return translateBoolean(value);
	}
	copyObject(source, node, fragment, scope) {
		const { type } = node;
		const changed = this.withCopiedMembers(source, node, fragment, scope);
		const references = this.host.reader.referencesAt(node, scope);
		if (!changed && references.length === 0 && !this.needsCare(source, node)) return source;
		const copy = changed ?? require_telling_P(source);
		if (type.links.length > 0) this.rebaseLinks(source, node, copy);
		if (this.isLater(type.dialect)) this.objectToNewKeys(source, node);
		if (type.schemeKeys && this.host.isApiDocument) this.host.keepSchemes(node, copy, fragment, scope);
		if (type.kind === "schema") this.adaptSchema(copy, node, fragment, scope);
		for (const reference of references) if (copy.has(reference.key)) this.addLink(reference, copy, fragment, scope);
		return copy;
	}
	rebaseLinks(source, node, copy) {
		for (const key of node.type.links) {
			const url = require_telling_k(source, key);
			if (url) copy.set(key, rebasedLink(url, node, this.host.plan.root.node, this.host.reader.context));
		}
	}
	objectToNewKeys(source, node) {
		const { newKeys, dialect } = node.type;
		const tooNew = newKeys.find((key) => source.has(key));
		if (tooNew === void 0) return;
		const message = `"${tooNew}" came with ${dialect.name}, and the entry is ${this.host.plan.root.node.type.dialect.name}.`;
		this.host.object(node, message, "Raise the entry's version.");
	}
	withCopiedMembers(source, node, fragment, scope) {
		const { used } = this.host.options;
		const prunes = used && require_project_ct(node);
		let copy;
		source.forEach((value, key) => {
			if (this.leavesOut(node, key, value, fragment) || prunes && key !== "$ref" && !used.has(require_project_it(this.host.reader.child(node, key, value)))) (copy ??= require_telling_P(source)).delete(key);
			else if (mayChange(value)) {
				const copied = this.copy(this.host.reader.child(node, key, value), fragment, scope);
				if (copied !== value) (copy ??= require_telling_P(source)).set(key, copied);
			}
		});
		return copy;
	}
	needsCare(source, node) {
		const { type } = node;
		if (type.links.length > 0 || type.isAlwaysLive || type.selectsByName || this.isLater(type.dialect)) return true;
		return this.dialectOf(node).rules !== this.to.rules || source.has("discriminator") || source.has("unevaluatedItems");
	}
	leavesOut(node, key, value, fragment) {
		const { type } = node;
		const { drop, inlining } = this.host.options;
		if (type.kind === "collection" || type.kind === "mapping" || type.kind === "example") return false;
		const isSchema = type.kind === "schema";
		if (drop.size > 0 && drop.has(key) && (isSchema || type.isGuessedSchema || key.startsWith("x-"))) return true;
		if (isSchema) return this.leavesOutOfSchema(node, key, value, fragment);
		return inlining && type.kind === "object" && this.leavesOutOfInlinedObject(node, key, fragment);
	}
	dropsDefinitions(node, fragment) {
		const { inlining, keepsDefinitions } = this.host.options;
		return inlining && !(keepsDefinitions && fragment === this.host.plan.root && isAtTop(node, fragment));
	}
	leavesOutOfInlinedObject(node, key, fragment) {
		const { type } = node;
		const field = type.fields.get(key);
		if (type.selectsByName) return !this.host.isApiDocument && (field?.type.kind === "mapping" || type.references[key] === "mapping");
		return field?.role === "store" && field.type.kind === "collection" && this.dropsDefinitions(node, fragment) && !require_project_p.flat().includes(key);
	}
	leavesOutOfSchema(node, key, value, fragment) {
		const { type } = node;
		const { inlining, mergeSiblings } = this.host.options;
		if (isIdentity(key, value, type.dialect) || type.dialect !== this.to && isIdentity(key, value, this.to)) return true;
		const from = this.dialectOf(node);
		const translating = from.rules !== this.to.rules;
		if (type.fields.get(key)?.role === "store") {
			const isForeign = require_project_tt(node) !== require_project_tt(this.host.plan.root.node);
			if (inlining && !this.dropsDefinitions(node, fragment)) return false;
			return inlining || translating || this.host.isApiDocument && isForeign;
		}
		const ignored = (inlining || translating) && !mergeSiblings && type.dialect.constraints.has(key) && require_project_at(node);
		if (translating && !ignored && wakesUp(key, from, this.to)) {
			this.host.reader.warn({
				code: "content-dropped",
				message: `${require_index_yt(key)} means nothing in ${from.name}, but would in ${this.to.name}, so the artifact leaves it out.`,
				hint: `If it was meant to count, write it as ${from.name} does.`,
				location: {
					...require_project_R(node, key),
					atKey: true
				}
			});
			return this.reshape(node, fragment);
		}
		if (translating && ignored) return this.reshape(node, fragment);
		return ignored;
	}
	reshape({ value }, fragment) {
		this.host.plan.adapted = true;
		(fragment.reshaped ??= new Set()).add(value);
		return true;
	}
	adaptSchema(copy, node, fragment, scope) {
		const from = this.dialectOf(node);
		this.hasUnevaluatedItems ||= copy.has("unevaluatedItems");
		if (this.host.isApiDocument && copy.has("discriminator")) this.adaptDiscriminator(copy, node, scope);
		if (from.rules === this.to.rules) return;
		if (copy.has("contains") && containsDiffers(from, this.to)) this.movedContains = node;
		const before = [...copy];
		const stuck = translate(copy, from, this.to);
		if (stuck !== void 0) this.host.object(node, `This ${from.name} schema uses "${stuck}" in a way that ${this.to.name} cannot express.`, KEEP_IDS);
		if (before.length !== copy.size || before.some(([key, value]) => copy.get(key) !== value)) this.reshape(node, fragment);
	}
	adaptDiscriminator(copy, node, scope) {
		const entry = this.host.plan.root.node.type.dialect;
		const [own, wanted] = [node.resource.index.dialect.discriminatorForm, entry.discriminatorForm];
		if (own && wanted && own !== wanted && !convertDiscriminator(copy, wanted)) this.host.object(node, `This discriminator has a mapping, which ${entry.name} cannot express.`, "Name the schemas after the values, and remove the mapping.");
		this.host.keepSelectable(node, copy, scope);
	}
	addLink(reference, copy, fragment, scope) {
		const { type } = reference.holder;
		let holder = copy;
		if (this.needsOwnObject(reference, copy)) {
			holder = require_telling_D([reference.key, reference.text]);
			copy.delete(reference.key);
			conjoin(copy, holder, this.to);
			if (type.dialect.rules !== this.to.rules) this.host.plan.adapted = true;
		}
		const key = reference.kind === "dynamic" && reference.outcome.status === "found" ? "$ref" : reference.key;
		if (key !== reference.key) replaceMember(holder, reference.key, [key, reference.text]);
		this.host.link(fragment, reference, scope, holder, key);
	}
	needsOwnObject(reference, copy) {
		const { type } = reference.holder;
		if (type.kind !== "schema") return false;
		if (reference.kind === "dynamic" && copy.has("$ref")) return true;
		return (type.siblings === "apply" || this.host.options.mergeSiblings) && this.to.rules.siblings === "ignore" && [...copy.keys()].some((key) => this.to.constraints.has(key));
	}
};
// build/js/emit/xml-names.js
function isXmlBody$1({ key, parent }, entry) {
	if (key !== "schema" || !parent) return false;
	if (parent.parent?.key === "content") return /xml/i.test(parent.key);
	const list = require_telling_E(parent.value, "in") === void 0 ? "produces" : "consumes";
	const types = require_telling_E(parent.parent?.parent?.value, list) ?? require_telling_E(entry.value, list);
	return Array.isArray(types) && types.some((type) => /xml/i.test(String(type)));
}
function isElement(node, entry) {
	return isXmlBody$1(node, entry) || node.key === "items" && node.parent !== void 0 && isXmlBody$1(node.parent, entry);
}
function keepXmlNames({ root, links, dialect }, layout, resolver) {
	const { family, schema } = root.node.type.dialect;
	if (!require_project_ot(root.node) || family !== "openapi") return;
	const nameInEntry = require_index_nt(() => authorsNames(root.node, schema.section ?? [], resolver));
	const elements = links.filter(({ reference }) => reference.kind === "ref" && isElement(reference.holder, root.node));
	for (const { holder, to, inline } of elements) {
		if (holder.has("xml")) continue;
		const name = componentName(to.node) ?? nameInEntry()(to.node);
		const xml = require_telling_E(require_project_m(to.node, resolver).value, "xml");
		if (name === void 0 || require_telling_E(xml, "name") !== void 0 || !inline && layout.addressOf(to).at(-1) === name) continue;
		holder.set("xml", new Map([["name", name], ...require_telling_C(xml) ? xml : []]));
		if (inline || dialect.rules.siblings === "apply") continue;
		replaceMember(holder, "$ref", ["allOf", [require_telling_D(["$ref", holder.get("$ref") ?? null])]]);
	}
}
// build/js/emit/assemble.js
const API_CONTENT_KEYS = [
	"paths",
	"webhooks",
	"channels",
	"methods",
	"workflows"
];
function isInlined({ inline }) {
	return inline;
}
function inliningOrder({ fragments }) {
	const inlined = ({ links }) => links.filter(isInlined);
	const isLeaf = ({ links }) => !links.some(isInlined);
	const groups = require_project_V(fragments.filter((fragment) => !isLeaf(fragment)), (fragment) => inlined(fragment).map(({ to }) => to).filter((to) => !isLeaf(to)));
	const cyclic = groups.flatMap((group) => {
		const members = new Set(group);
		return group.flatMap(inlined).filter(({ to }) => members.has(to));
	});
	return {
		order: [...fragments.filter(isLeaf), ...groups.flat()],
		cyclic
	};
}
function renameScheme({ holder, key }, address, pointer) {
	const isComponent = require_project_p.some((section) => section.join("/") === address.slice(0, -1).join("/"));
	if (key !== pointer) replaceMember(holder, key, [isComponent ? address.at(-1) ?? "" : pointer, holder.get(key) ?? null]);
}
function writeAddresses(plan, layout, { inlining }, resolver) {
	spellOutMappings(plan, layout, inlining);
	const pointers = new Map();
	const pointerTo = (to) => require_index_rt(pointers, to, () => require_index_L(layout.addressOf(to)));
	plan.links.forEach((link) => {
		const { inline, holder, key, reference, to, position } = link;
		if (inline) return;
		const pointer = position ? require_index_L(position) : pointerTo(to);
		const isOwnName = reference.kind === "mapping" && pointer === `#/components/schemas/${require_project_G(reference)}`;
		if (reference.kind === "security") renameScheme(link, layout.addressOf(to), pointer);
		else holder.set(key, isOwnName ? reference.text : pointer);
	});
	keepXmlNames(plan, layout, resolver);
}
function fill(fragment, targetOf, options) {
	if (!fragment.links.some(isInlined)) return fragment.template;
	const holes = new Map();
	for (const link of fragment.links) if (link.inline) holes.set(link.holder, link);
	const { dialect } = options;
	const collapse = (template, filled) => {
		const [before, after] = [template.get("allOf"), filled.get("allOf")];
		if (!Array.isArray(before) || !Array.isArray(after) || before.length !== 1) return void 0;
		const [part = null] = after;
		if (holes.get(before[0] ?? null)?.reference.holder.type.kind !== "schema") return void 0;
		if (require_telling_C(part) && part.has("$ref") && (dialect.rules.siblings === "ignore" || filled.has("$ref"))) return void 0;
		return mergeSchemas(filled, "allOf", part, dialect);
	};
	const visit = (template) => {
		if (!require_telling_S(template) || require_telling_F(template)) return template;
		const members = require_telling__(template, visit);
		if (!require_telling_C(template) || !require_telling_C(members)) return members;
		const link = holes.get(template);
		if (!link && members === template) return template;
		const filled = (options.inlining ? collapse(template, members) : void 0) ?? members;
		if (!link || !require_telling_C(filled)) return filled;
		const { type } = link.reference.holder;
		return type.kind === "schema" ? combineSchemas(filled, targetOf(link), dialect) : combineObjects(filled, targetOf(link), type, options.mergeSiblings);
	};
	return visit(fragment.template);
}
function wrapRootReference(root, dialect) {
	const reference = root.get("$ref");
	if (dialect.rules.siblings !== "ignore" || reference === void 0) return;
	for (const key of dialect.constraints) root.delete(key);
	replaceMember(root, "$ref", [dialect.rules.conjunction, [require_telling_D(["$ref", reference])]]);
}
function declaration({ parent, value, type }, { uri, rules, family }) {
	const id = parent || family !== "schema" ? void 0 : require_telling_k(value, type.dialect.rules.idKeyword ?? "");
	const members = {
		$schema: uri,
		[rules.idKeyword ?? ""]: id
	};
	return Object.entries(members).filter((entry) => entry[1] !== void 0);
}
function withHeader(body, { root: { node }, exposedAnchors, dialect }, { drop, declaresDialect }) {
	if (node.type.kind !== "schema") return body;
	if (declaresDialect) return new Map([...declaration(node, dialect).filter(([key]) => !drop.has(key)), ...body]);
	const entries = [...body];
	const source = [...require_project_ft(node)];
	const { metaSchema } = node.resource;
	if (node.parent && metaSchema !== void 0 && !require_project_ft(node).has("$schema")) source.unshift(["$schema", metaSchema]);
	source.forEach(([key, value], at) => {
		if (!isIdentity(key, value, node.type.dialect) || drop.has(key) || key === "$anchor") return;
		if (key === "$dynamicAnchor" && !(typeof value === "string" && exposedAnchors.has(value))) return;
		if (key === "$recursiveAnchor" && !exposedAnchors.has("")) return;
		if (node.parent && (key === "$id" || key === "id")) return;
		entries.splice(at, 0, [key, key === "$schema" && dialect.rules !== node.type.dialect.rules ? dialect.uri ?? value : value]);
	});
	return new Map(entries);
}
function assemble(plan, layout, outputOf, options, wrap) {
	const body = outputOf(plan.root);
	if (!require_telling_C(body)) {
		if (layout.definitions.length === 0) return body;
		throw refusal("cannot-preserve", plan.root.node, "The entry is not an object, so it has no room for the definitions that its recursion needs.", "Use inline with --recursion cut.");
	}
	const root = withHeader(new Map(body), plan, options);
	if (wrap) wrapRootReference(root, plan.dialect);
	const own = new Set();
	for (const { fragment, section, name } of layout.definitions) {
		let container = root;
		for (const key of section) {
			const present = container.get(key);
			const next = require_telling_C(present) ? own.has(present) ? present : new Map(present) : require_telling_D();
			own.add(next);
			container.set(key, next);
			container = next;
		}
		container.set(name, outputOf(fragment));
	}
	const components = root.get("components");
	const hasContent = API_CONTENT_KEYS.some((key) => root.has(key));
	if (options.inlining && hasContent && require_telling_C(components) && components.size === 0) root.delete("components");
	return root;
}
// build/js/emit/resource-ids.js
const STAND_IN_BASE = "https://schema-ref.invalid/";
var ResourceIds = class {
	constructor(usedUris) {
		this.usedUris = usedUris;
		this.ids = new Map();
		this.taken = new Set();
	}
	of(resource) {
		return require_index_rt(this.ids, resource, () => {
			let id = this.natural(resource);
			for (let copy = 1; this.taken.has(id); copy++) id = `${this.standIn(resource)}${copy > 1 ? `-${copy}` : ""}`;
			this.taken.add(id);
			return id;
		});
	}
	standIn({ index }) {
		return STAND_IN_BASE + require_names_H(index.document.path.replaceAll("../", "_/").replace(/^<(.*)>$/, "$1"));
	}
	natural(resource) {
		const { id, root, index } = resource;
		if (id !== void 0 && require_index_D(id) && !require_index_O(id)) return require_index_A(id, "");
		if (root.parent) return require_index_A(id?.replace(/^file:/, "") ?? "", this.of(root.parent.resource));
		const name = [...id === void 0 ? [...this.usedUris.get(resource) ?? []].sort(require_index_$) : [], ...index.document.names].find((uri) => !require_index_O(uri)) ?? this.standIn(resource);
		return id === void 0 || require_index_O(id) ? name : require_index_A(id, name);
	}
};
// build/js/emit/compound.js
const TEXT_KEYWORDS = [
	"type",
	"title",
	"description",
	"format",
	"pattern",
	"required",
	"$id",
	"id"
];
const LONGEST_INCLUDE_CHAIN = 3;
const MOST_INCLUDES = 1e4;
function isEmbeddable({ root, dialect }) {
	if (dialect.family !== "schema" || !(require_telling_C(root.value) || typeof root.value === "boolean")) return false;
	return !TEXT_KEYWORDS.map((key) => require_project_ft(root).get(key)).some((value) => require_telling_C(value) && !value.has("$ref"));
}
function isHidden(target) {
	const { root } = target.resource.index;
	return require_project_at(root) && root.type.dialect.constraints.has(require_project_gt(target)[0] ?? "");
}
var Compound = class Compound {
	static read(entry, reader, options) {
		const compound = new Compound(entry, reader, options);
		compound.copyDocuments();
		return compound;
	}
	constructor(entry, reader, options) {
		this.entry = entry;
		this.reader = reader;
		this.options = options;
		this.isPossible = true;
		this.indexes = new Set();
		this.copies = new Map();
		this.embedded = [];
		this.references = [];
		this.standIns = new Map();
		this.usedUris = new Map();
		this.including = new Set();
		this.includes = 0;
	}
	copyDocuments() {
		const { entry, reader } = this;
		this.indexes.add(entry.resource.index);
		for (const { root } of this.indexes) {
			reader.take(root);
			if (root.value !== entry.value || root.resource !== entry.resource) this.embedded.push(root.resource);
			const copy = this.copy(root, root.resource);
			if (typeof copy === "boolean") this.copies.set(root.resource, translateBoolean(copy));
		}
	}
	build() {
		const rootResource = this.entry.resource;
		const root = this.copies.get(rootResource);
		if (!root || !require_telling_C(this.entry.value)) return this.entry.value;
		const others = [...this.copies.keys()].sort((a, b) => Number(a.index !== rootResource.index) - Number(b.index !== rootResource.index));
		const ids = new ResourceIds(this.usedUris);
		for (const resource of [rootResource, ...others]) ids.of(resource);
		for (const { reference, found, holder, base } of this.references) holder.set(reference.key, this.textFor(reference, found, base, ids));
		for (const [holder, resource] of this.standIns) holder.set("$ref", ids.of(resource));
		const moved = new Set(this.embedded);
		for (const [resource, copy] of this.copies) {
			this.stateDialect(resource, copy, moved.has(resource));
			if (this.copies.size > 1) this.stateId(resource, copy, ids, moved.has(resource));
		}
		if (moved.size === 0) return root;
		const { dialect } = this.entry.type;
		wrapRootReference(root, dialect);
		const present = root.get(dialect.rules.definitions);
		const definitions = require_telling_C(present) ? present : require_telling_D();
		root.set(dialect.rules.definitions, definitions);
		for (const resource of this.embedded.sort((a, b) => require_index_$(ids.of(a), ids.of(b)))) {
			const copy = this.copies.get(resource) ?? require_telling_D();
			wrapRootReference(copy, resource.root.type.dialect);
			let key = this.options.keyOf(ids.of(resource));
			while (definitions.has(key)) key += "_";
			definitions.set(key, copy);
		}
		return root;
	}
	copy(node, outer) {
		const { value, type, resource } = node;
		if (!require_telling_S(value) || type.kind === "data") return value;
		const startsResource = resource.root.value === value && this.including.size === 0;
		const base = startsResource ? resource : outer;
		const copy = require_telling_T(value, (item, key) => require_telling_S(item) ? this.copyMember(node, key, item, base) : item);
		if (!require_telling_C(copy)) return copy;
		if (require_project_ct(node)) {
			for (const [key, item] of copy) if (this.isDropped(node, key, item)) copy.delete(key);
		}
		if (startsResource) this.copies.set(resource, copy);
		else if (type.kind === "schema" && require_project_at(node)) copy.delete(type.dialect.rules.idKeyword ?? "$id");
		for (const reference of this.reader.referencesAt(node)) {
			const included = this.follow(reference, copy, base);
			if (included !== void 0) return combineObjects(copy, included, type, false);
		}
		if (!startsResource || !this.isFlattened(node)) return copy;
		this.embedded.push(resource);
		const standIn = require_telling_D();
		this.standIns.set(standIn, resource);
		return standIn;
	}
	copyMember(parent, key, value, base) {
		const node = this.reader.child(parent, key, value);
		return this.isPruned(node) ? null : this.copy(node, base);
	}
	isPruned(node) {
		const { used } = this.options;
		return used !== void 0 && node.parent !== void 0 && require_project_ct(node.parent) && !used.has(require_project_it(node));
	}
	isDropped(store, key, copy) {
		const node = this.reader.child(store, key, require_project_ft(store).get(key) ?? null);
		return key !== "$ref" && (this.isPruned(node) || require_telling_C(copy) && this.standIns.has(copy));
	}
	isFlattened({ parent }) {
		return this.options.flatten && parent !== void 0 && !(require_project_ct(parent) && parent.parent?.value === this.entry.value);
	}
	follow(reference, holder, base) {
		const { outcome, kind } = reference;
		if (outcome.status === "external" && !(reference.holder.resource === base && require_index_D(base.id ?? ""))) holder.set(reference.key, externalText(reference, outcome.uri, this.reader.context));
		if (outcome.status !== "found") return void 0;
		if (require_project_D(reference.holder.value)) this.isPossible = false;
		const { target } = outcome;
		const { index } = target.resource;
		const isSchemaFile = index.declared || index.root.resource.id !== void 0 || index === base.index;
		if (kind === "ref" && reference.holder.type.kind !== "schema" && !(reference.holder.type.kind === "unknown" && isSchemaFile && require_telling_C(target.value))) return this.include(reference, target, base);
		if (!isEmbeddable(index) || reference.outcome.passed || isHidden(target) || require_project_ht(target)) this.isPossible = false;
		else this.indexes.add(index);
		require_index_Q(this.usedUris, outcome.resource, outcome.uri);
		this.references.push({
			reference,
			found: outcome,
			holder,
			base
		});
	}
	include(reference, target, base) {
		const tooLong = this.including.size >= LONGEST_INCLUDE_CHAIN;
		if (reference.holder.type.kind === "collection" || tooLong || this.including.has(target.value)) this.isPossible = false;
		if (!this.isPossible || ++this.includes > MOST_INCLUDES) {
			this.isPossible = false;
			return null;
		}
		this.reader.take(target);
		this.including.add(target.value);
		const content = this.copy(target, base);
		this.including.delete(target.value);
		return content;
	}
	textFor(reference, { resource, target }, base, ids) {
		const text = require_project_G(reference);
		const [address, fragment] = require_index_j(text);
		const byPointer = fragment === "" || fragment.startsWith("/");
		const anchored = ["$anchor", "$dynamicAnchor"].some((keyword) => require_telling_k(target.value, keyword) !== void 0);
		const isStale = byPointer ? this.options.flatten && target.resource !== resource || reference.kind === "mapping" && /^[\w-]+$/.test(text) : target.type.dialect.rules.anchorKeyword && !anchored;
		const owner = isStale ? target.resource : resource;
		if (!isStale && require_index_A(address, ids.of(base)) === ids.of(owner)) return text;
		const tokens = require_project_gt(target, owner.root);
		const suffix = isStale ? tokens.length > 0 ? require_index_L(tokens) : "" : text.slice(address.length);
		return (owner === base ? "" : ids.of(owner)) + suffix || "#";
	}
	stateDialect(resource, copy, isMoved) {
		const { dialect } = resource.root.type;
		const host = this.entry.resource;
		const differs = dialect !== this.entry.type.dialect || (resource.metaSchema ?? host.metaSchema) !== host.metaSchema;
		const uri = resource.metaSchema ?? dialect.uri;
		if (!copy.has("$schema") && uri !== void 0 && (this.options.explicitDialects || isMoved && differs)) prepend(copy, "$schema", uri);
	}
	stateId(resource, copy, ids, isMoved) {
		const keyword = resource.root.type.dialect.rules.idKeyword ?? "$id";
		const [address, fragment] = require_index_j(require_telling_k(copy, keyword) ?? "");
		const outer = isMoved ? void 0 : resource.root.parent?.resource;
		if (address !== "" && require_index_A(address, outer ? ids.of(outer) : "") === ids.of(resource)) return;
		const id = ids.of(resource) + (fragment && !fragment.startsWith("/") ? `#${fragment}` : "");
		if (copy.has(keyword)) copy.set(keyword, id);
		else prepend(copy, keyword, id);
	}
};
function prepend(object, key, value) {
	const entries = [...object];
	entries.splice(entries[0]?.[0] === "$schema" ? 1 : 0, 0, [key, value]);
	object.clear();
	for (const [name, item] of entries) object.set(name, item);
}
// build/js/emit/positions.js
function fixSharedPositions({ root, links }) {
	const byHolder = require_index_nt(() => require_index_tt(links.filter(({ reference }) => require_project_H(reference) && !reference.holder.type.pinned), ({ reference }) => reference.holder.value));
	const uses = require_index_nt(() => require_index_tt([...byHolder().values()].flat(), ({ to }) => to.node.value));
	const linksAlong = (tokens) => {
		const passed = new Set();
		let [fragment, node] = [root, root.node];
		for (let at = 0; at < tokens.length;) {
			const next = require_project_ut(node, tokens[at] ?? "");
			const link = next ? void 0 : byHolder().get(node.value)?.find(({ from }) => from === fragment);
			if (next) [node, at] = [next, at + 1];
			else if (!link || passed.has(link)) return void 0;
			else [fragment, node] = [link.to, link.to.node];
			if (link) passed.add(link);
		}
		return [...passed];
	};
	for (const link of require_project_ot(root.node) ? links.filter(isPositional) : []) {
		const { outcome } = link.reference;
		if (outcome.status !== "found" || !outcome.passed || require_project_tt(outcome.resource.root) !== require_project_tt(root.node)) continue;
		const [, fragment] = require_index_j(require_project_G(link.reference));
		const tokens = require_index_P(require_index_F(fragment) ?? fragment);
		const passed = linksAlong(tokens) ?? [];
		const isShared = ({ to }) => (uses().get(to.node.value)?.length ?? 0) > 1 || require_project_tt(to.node) === require_project_tt(root.node) && (require_project_gt(to.node)[0] !== "components" || link.reference.holder.type.pinned !== void 0);
		if (!passed.some(isShared)) continue;
		for (const each of passed) each.inline = true;
		link.position = tokens;
	}
}
// build/js/emit/self-contained.js
function isTypedByPosition({ type, parent }) {
	return type.kind !== "unknown" && !require_project_st(type) && (!parent || isTypedByPosition(parent));
}
function standsInRoot({ node, scope }, root) {
	return node.resource === root.node.resource && scope === root.scope && isTypedByPosition(node) && require_project_x(node) === node.type && require_telling_A(root.template, require_project_gt(node)) !== void 0;
}
function isSelfContained({ root, fragments, links, adapted }) {
	const { parent, resource, type } = root.node;
	if (adapted || parent || resource.index.shifts.size > 0 || type !== resource.index.root.type) return false;
	return fragments.every((each) => standsInRoot(each, root)) && !links.some(({ reference }) => reference.outcome.passed);
}
// build/js/emit/size.js
const LEVELS_IN_A_MERGE = 3;
const PUNCTUATION = 8;
var Scale = class {
	constructor() {
		this.known = new Map();
		this.levelsRemembered = 1;
		this.total = {
			bytes: 0,
			lines: 0,
			depth: 0
		};
		this.level = 0;
		this.add = (value, key) => {
			const { total, level } = this;
			if (typeof key === "string") total.bytes += key.length;
			if (typeof value === "string") total.bytes += value.length;
			else if (!require_telling_S(value)) total.bytes += String(value).length;
			else if (level >= this.levelsRemembered && !this.known.has(value)) this.addMembers(value);
			else {
				const { bytes, lines, depth } = this.known.get(value) ?? this.remembered(value);
				total.bytes += bytes + 2 * level * lines;
				total.lines += lines;
				total.depth = Math.max(total.depth, level + depth);
			}
		};
	}
	measure(value, isMerged = true) {
		this.levelsRemembered = isMerged ? LEVELS_IN_A_MERGE : 1;
		this.total = {
			bytes: 0,
			lines: 0,
			depth: 0
		};
		this.add(value, "");
		return this.total;
	}
	remembered(value) {
		const { total, level } = this;
		const size = this.total = {
			bytes: 0,
			lines: 0,
			depth: 0
		};
		this.addMembers(value);
		this.total = total;
		size.bytes -= 2 * level * size.lines;
		size.depth -= level;
		this.known.set(value, size);
		return size;
	}
	addMembers(value) {
		const { total } = this;
		const lineBytes = 2 * this.level;
		const members = require_telling_O(value);
		total.bytes += 2 + lineBytes + members * (PUNCTUATION + lineBytes);
		total.lines += 1 + members;
		total.depth = Math.max(total.depth, ++this.level);
		require_telling_y(value, this.add);
		this.level--;
	}
	enforce(value, entry, { inlinedSize, nesting }) {
		const { bytes, depth } = this.measure(value, false);
		if (bytes <= inlinedSize && depth <= nesting) return;
		const amount = bytes < 1e15 ? `about ${require_index_vt(bytes, "byte")}` : "more than a petabyte";
		const [excess, limit] = depth > nesting ? [`be nested ${require_index_vt(depth, "level")} deep; the limit is ${nesting}`, "nesting"] : [`take ${amount}; the limit is ${require_index_vt(inlinedSize, "byte")}`, "inlinedSize"];
		const hint = `A bundle stores each target once. Otherwise raise limits.${limit} in the config.`;
		throw refusal("limit-exceeded", entry, `The artifact would ${excess}.`, hint);
	}
};
// build/js/emit/local-bundle.js
const SLOT_DEPTH = 3;
function artifactDialect(entry, { resolver }) {
	const { dialect } = entry.type;
	const declared = require_project_ot(entry) && require_telling_C(entry.value) ? entry.value.get("jsonSchemaDialect") : void 0;
	const named = typeof declared === "string" ? resolver.registry.dialectOfMetaSchema(declared, "") : void 0;
	return named && named.rules !== dialect.rules ? named : dialect;
}
function isForeign({ to }, { root }) {
	return require_project_tt(to.node) !== require_project_tt(root.node);
}
function mustInline(link, plan) {
	if (!require_project_H(link.reference) || isPositional(link)) return false;
	const { type } = link.reference.holder;
	const { value } = link.to.node;
	if (type.kind === "unknown" || type.kind === "plain") return isForeign(link, plan) || type.kind === "unknown" && !require_telling_C(value);
	if (link.to.node.type.isForeignFormat) return isForeign(link, plan);
	if (!type.referable || !(require_telling_C(value) || typeof value === "boolean")) return true;
	return isForeign(link, plan) && !sectionOf(link.to, plan);
}
function needsOnlyRoot(plan) {
	return isSelfContained(plan) && !plan.links.some((link) => mustInline(link, plan));
}
function isNearRoot(node, root, steps) {
	return steps >= 0 && (node.value === root.value || node.parent !== void 0 && isNearRoot(node.parent, root, steps - 1));
}
function claimNamedSlots(plan) {
	const named = new Set();
	const paths = new Map([[plan.root, []]]);
	const { wiredSections } = plan.root.node.type.dialect;
	const passesThrough = plan.links.some((link) => link.reference.outcome.passed && isPositional(link));
	const copied = new Set(require_project_ot(plan.root.node) ? [] : plan.fragments.map(({ node }) => node.value));
	const comesAlong = ({ parent }) => parent !== void 0 && (copied.has(parent.value) || comesAlong(parent));
	for (const [fragment, prefix] of paths) {
		const mayBeSlot = ({ reference: { holder } }) => require_project_D(holder.value) || isNearRoot(holder, fragment.node, SLOT_DEPTH - prefix.length);
		for (const link of fragment.links.filter(mayBeSlot)) {
			if (!require_project_H(link.reference) || paths.has(link.to) || isDisplaced(link.reference.holder, fragment)) continue;
			const isMerged = require_project_D(link.reference.holder.value);
			const path = [...prefix, ...linkPath(link)];
			const parent = path.slice(0, -1).join("/");
			const inSection = link.holder.size === 1 && parent === sectionOf(link.to, plan)?.join("/") && isForeign(link, plan);
			const atRoot = wiredSections.includes(parent) && (isForeign(link, plan) || passesThrough && parent === "channels");
			if (isMerged || inSection && !comesAlong(link.to.node) || atRoot) {
				link.inline = true;
				named.add(link);
			}
			if (link.inline) paths.set(link.to, path);
		}
	}
	return named;
}
function layOutBundle(plan, options, { resolver, limits }) {
	const { links } = plan;
	links.forEach((link) => link.inline = mustInline(link, plan));
	const named = claimNamedSlots(plan);
	fixSharedPositions(plan);
	const { order, cyclic } = inliningOrder(plan);
	for (const link of cyclic) link.inline = named.has(link);
	const wrap = plan.root.node.type.kind === "schema" && links.some((link) => isForeign(link, plan));
	const hides = wrap && plan.dialect.rules.siblings === "ignore" && require_telling_C(plan.root.template) && plan.root.template.has("$ref");
	const layout = Layout.of(plan, resolver, {
		pointInside: true,
		namesByTitle: options.namesByTitle,
		named,
		hiddenRootKeys: hides ? plan.dialect.constraints : new Set()
	});
	writeAddresses(plan, layout, options, resolver);
	const outputs = new Map();
	const scale = new Scale();
	const merged = new Set(links.filter(({ inline, holder }) => inline && holder.size > 1).map(({ to }) => to));
	const outputOf = (fragment) => outputs.get(fragment) ?? null;
	for (const fragment of cyclic.length > 0 ? inliningOrder(plan).order : order) {
		const output = fill(fragment, ({ to }) => outputOf(to), options);
		outputs.set(fragment, output);
		if (output !== fragment.template) scale.measure(output, merged.has(fragment));
	}
	const value = assemble(plan, layout, outputOf, options, wrap);
	scale.enforce(value, plan.root.node, limits);
	return value;
}
// build/js/emit/twins.js
function mergeTwins(plan, groups) {
	if (groups.length === 0) return;
	const isAlike = (a, b) => a.scope === b.scope && a.node.type.kind === b.node.type.kind && (a.node.type.kind === "schema" || a.node.type.section?.at(-1) === b.node.type.section?.at(-1)) && a.links.length === b.links.length && require_telling_v(a.template, b.template);
	const keptFor = new Map();
	for (const group of groups) for (const fragment of group) {
		const first = group.find((other) => other === fragment || isAlike(other, fragment));
		if (first && first !== fragment) keptFor.set(fragment, first);
	}
	const kept = (fragment) => keptFor.get(fragment) ?? fragment;
	const leadsElsewhere = ([twin, first]) => twin.links.some(({ to }, at) => kept(to) !== kept(first.links[at]?.to ?? twin));
	for (let differing; (differing = [...keptFor].filter(leadsElsewhere)).length > 0;) for (const [twin] of differing) keptFor.delete(twin);
	plan.fragments = plan.fragments.filter((fragment) => !keptFor.has(fragment));
	plan.links = plan.links.filter(({ from }) => !keptFor.has(from));
	for (const each of [...plan.links, ...plan.implied]) each.to = kept(each.to);
	plan.named = new Set(Array.from(plan.named, kept));
}
// build/js/emit/plan.js
const MOST_SPECIALISATIONS = 1e3;
function isReading(fragment, { type }, scope) {
	return fragment.scope === scope && fragment.node.type === type;
}
var Planner = class {
	constructor(entry, reader, options) {
		this.reader = reader;
		this.options = options;
		this.fragments = [];
		this.firstAt = new Map();
		this.variants = new Map();
		this.schemes = new Map();
		this.isApiDocument = require_project_ot(entry);
		this.selections = new Selections(entry, reader.context.resolver);
		const root = this.fragmentFor(entry, new DynamicScope());
		this.plan = {
			root,
			fragments: this.fragments,
			links: [],
			dialect: options.dialect,
			named: new Set(),
			implied: [],
			adapted: false,
			exposedAnchors: new Set()
		};
	}
	run() {
		const writer = new TemplateWriter(this);
		for (const fragment of this.fragments) {
			this.reader.take(fragment.node);
			const before = this.plan.links.length;
			writer.write(fragment);
			fragment.links = this.plan.links.slice(before);
			if (fragment === this.plan.root && this.options.needsOnlyRoot?.(this.plan)) break;
		}
		writer.finish();
		mergeTwins(this.plan, [...this.variants.values()]);
		return this;
	}
	object(node, message, hint) {
		this.objection ??= refusal("cannot-preserve", node, message, hint);
	}
	link(from, reference, scope, holder, key) {
		const { outcome } = reference;
		if (outcome.status === "external") {
			holder.set(key, externalText(reference, outcome.uri, this.reader.context));
			this.exposeScope(reference, scope, outcome.target !== void 0);
		}
		if (outcome.status !== "found") return;
		if (reference.isScoped) this.plan.adapted = true;
		const to = this.fragmentFor(outcome.target, scope);
		this.plan.links.push({
			reference,
			from,
			to,
			holder,
			key,
			inline: false
		});
	}
	keepSelectable(schema, copy, scope) {
		const { inlining } = this.options;
		const { named, implied } = this.plan;
		const discriminator = changeableDiscriminator(schema, copy);
		const isMapped = this.selections.isMapped(schema);
		const keep = (each, isHeir) => {
			const mayMap = require_telling_C(discriminator) && !isMapped(each);
			if (!isHeir && !mayMap && (require_telling_C(discriminator) || !each.isAuthored)) return;
			const to = this.fragmentFor(each.node, scope);
			if (isHeir || inlining) named.add(to);
			if (mayMap) implied.push({
				...each,
				discriminator,
				to,
				isHeir
			});
		};
		const { inEntry, beside } = this.selections.heirsOf(schema);
		for (const { node } of inlining ? inEntry : []) named.add(this.fragmentFor(node, scope));
		for (const each of this.selections.alternativesOf(schema)) keep(each, false);
		for (const each of beside) keep(each, true);
	}
	keepSchemes(requirement, copy, fragment, scope) {
		const schemesOf = ({ resource: { index } }) => require_index_rt(this.schemes, index, () => new Map(require_project_p.flatMap((section) => require_project__(index.root, section, this.reader.context.resolver)).map((each) => [each.key, each])));
		for (const key of copy.keys()) {
			const target = schemesOf(this.plan.root.node).has(key) ? void 0 : schemesOf(requirement).get(key);
			if (!target) continue;
			const outcome = {
				status: "found",
				target,
				uri: "",
				resource: target.resource
			};
			this.link(fragment, {
				holder: requirement,
				key,
				kind: "security",
				text: key,
				outcome
			}, scope, copy, key);
		}
	}
	fragmentFor(node, outer) {
		const scope = outer.enter(node.resource);
		const first = this.firstAt.get(require_project_it(node));
		if (first && isReading(first, node, scope)) return first;
		if (first) return this.variantOf(first, node, scope);
		const fragment = this.addFragment(node, scope);
		this.firstAt.set(require_project_it(node), fragment);
		return fragment;
	}
	variantOf(first, node, scope) {
		const variants = require_index_rt(this.variants, first, () => [first]);
		const known = variants.find((fragment) => isReading(fragment, node, scope));
		if (known) return known;
		if (variants.length >= MOST_SPECIALISATIONS) throw refusal("limit-exceeded", node, `More than ${MOST_SPECIALISATIONS} dynamic scopes reach this schema, and each needs a copy.`, "Bundle with ids, which needs no copies.");
		const fragment = this.addFragment(node, scope);
		variants.push(fragment);
		return fragment;
	}
	addFragment(node, scope) {
		const fragment = {
			node,
			scope,
			template: null,
			links: require_index_Z,
			reshaped: void 0
		};
		this.fragments.push(fragment);
		return fragment;
	}
	exposeScope(reference, scope, isMetaSchema) {
		for (const [name, anchor] of scope.bindings) {
			if (isMetaSchema && name !== "meta" && name !== "") continue;
			this.plan.adapted = true;
			if (anchor.value === this.plan.root.node.value) this.plan.exposedAnchors.add(name);
			else this.object(reference.holder, "This reference leaves the artifact, and its target may look back at a dynamic anchor inside it.", "Bundle with ids, or embed the target.");
		}
	}
};
function makePlan(entry, reader, options) {
	return reader.settle(() => new Planner(entry, reader, options).run());
}
// build/js/emit/bundle.js
const UNCHANGED = {
	mergeSiblings: false,
	drop: new Set(),
	cuts: new Set()
};
function compoundBundle(entry, options, context) {
	const reader = new Reader(context);
	const compound = reader.settle(() => Compound.read(entry, reader, options));
	if (!compound.isPossible) return void 0;
	const reviewed = reader.review();
	const value = compound.build();
	new Scale().enforce(value, entry, context.limits);
	return {
		value,
		...reviewed,
		terms: {
			...UNCHANGED,
			form: "compound",
			dialect: entry.type.dialect,
			keepsDefinitions: !options.used && !options.flatten
		}
	};
}
function bundle(entry, settings, context) {
	const used = (wholeDocuments) => settings.prune ? require_project_u([entry], context.resolver, wholeDocuments) : void 0;
	const { id = "" } = entry.resource;
	const mayKeepIds = !settings.withoutId && !settings.as && !entry.parent && entry.type.dialect.family === "schema";
	const wantsIds = mayKeepIds && require_index_D(id) && !require_index_O(id);
	const withIds = () => {
		try {
			return compoundBundle(entry, {
				...settings,
				used: used(true)
			}, context);
		} catch (error) {
			if (settings.prune && error instanceof Refusal) return void 0;
			throw error;
		}
	};
	const preferred = wantsIds ? withIds() : void 0;
	if (preferred) return preferred;
	const reader = new Reader(context);
	const options = {
		dialect: settings.as ?? artifactDialect(entry, context),
		declaresDialect: settings.as !== void 0,
		namesByTitle: settings.namesByTitle,
		inlining: false,
		mergeSiblings: false,
		drop: new Set(),
		used: used(false),
		...!settings.prune && { needsOnlyRoot }
	};
	const { plan, objection } = makePlan(entry, reader, options);
	const reviewed = reader.review();
	const safer = mayKeepIds && !wantsIds && (plan.adapted || objection) ? withIds() : void 0;
	if (safer) return safer;
	if (objection) throw objection;
	const terms = {
		...UNCHANGED,
		form: "local",
		dialect: options.dialect,
		keepsDefinitions: !settings.prune
	};
	return {
		value: layOutBundle(plan, options, context),
		...reviewed,
		terms
	};
}
// build/js/emit/key-patterns.js
var KeyPatterns = class {
	constructor(keys = []) {
		this.size = keys.length;
		this.patterns = keys.map((key) => key.split("*"));
	}
	has(key) {
		return this.patterns.some(([start = "", ...rest]) => {
			const end = rest.pop();
			if (end === void 0) return key === start;
			let at = key.startsWith(start) ? start.length : -1;
			for (const middle of rest) at = at < 0 || !key.includes(middle, at) ? -1 : key.indexOf(middle, at) + middle.length;
			return at >= 0 && key.slice(at).endsWith(end);
		});
	}
};
// build/js/emit/inline.js
function cyclesOf(cyclic) {
	const references = cyclic.map(({ reference }) => reference);
	const found = require_project_N(references).flatMap(({ chain }) => chain.slice(0, 1).map((reference) => ({
		reference,
		chain: require_project_F(chain)
	})));
	return found.length > 0 ? found : references.slice(0, 1).map((reference) => ({
		reference,
		chain: require_project_F([reference])
	}));
}
function recursionRefusal(cyclic) {
	const hint = "Pass --recursion keep to leave only the cyclic references, or --recursion cut with --max-depth.";
	return new Refusal(cyclesOf(cyclic).map(({ reference, chain }) => {
		return {
			code: "recursive-ref",
			severity: "error",
			message: `These references are recursive, so inlining them would never end: ${chain}.`,
			hint,
			location: require_project_z(reference),
			reference
		};
	}));
}
function cutWarnings(cyclic, maxDepth) {
	return cyclesOf(cyclic).map(({ reference, chain }) => ({
		code: "recursion-cut",
		message: `Recursion is cut after ${require_index_vt(maxDepth, "level")}, where {} takes over: ${chain}.`,
		hint: "The artifact allows more there, and under oneOf or not it may refuse more. --recursion keep loses nothing.",
		location: require_project_z(reference),
		reference
	}));
}
function emptinessWarning(entry, { root, dialect }) {
	const keys = [...require_project_ft(entry).keys()];
	const isContent = (key) => dialect.constraints.has(key) || API_CONTENT_KEYS.includes(key) && require_telling_w(require_project_ft(entry).get(key) ?? null).length > 0;
	const holdsDefinitions = keys.some((key) => entry.type.fields.get(key)?.role === "store");
	if (dialect.family === "data" || !holdsDefinitions || root.links.length > 0 || keys.some(isContent)) return [];
	return [{
		code: "cannot-preserve",
		severity: "warning",
		message: "The entry only holds definitions, and inlining leaves those out.",
		hint: "Name the one that you want, as in file.json#/$defs/name.",
		location: require_project_R(entry)
	}];
}
function inline(entry, settings, context) {
	const reader = new Reader(context);
	const options = {
		dialect: settings.as ?? settings.dialect ?? artifactDialect(entry, context),
		inlining: true,
		mergeSiblings: settings.siblings === "merge",
		drop: new KeyPatterns(settings.drop),
		keepsDefinitions: settings.keepDefinitions,
		declaresDialect: settings.as !== void 0,
		used: void 0
	};
	const { plan, objection } = makePlan(entry, reader, options);
	const { findings, files } = reader.review();
	if (objection) throw objection;
	const keepsWiring = !entry.parent && entry.type === entry.type.dialect.root;
	for (const link of plan.links) link.inline = require_project_H(link.reference) && !(keepsWiring && isPositional(link));
	if (keepsWiring) fixSharedPositions(plan);
	const { cyclic } = inliningOrder(plan);
	const cuts = new Set(settings.recursion === "cut" ? cyclic : []);
	if (cyclic.length > 0 && settings.recursion === "fail") throw recursionRefusal(cyclic);
	for (const link of cyclic) link.inline = false;
	if (settings.keepDefinitions && settings.recursion === "keep") {
		for (const link of plan.root.links) if (require_project_nt(link.to.node, link.reference.holder)) link.inline = false;
	}
	const { order } = inliningOrder(plan);
	for (const link of cuts) link.inline = true;
	const layout = Layout.of(plan, context.resolver, {
		pointInside: false,
		pointAtDefinitions: settings.keepDefinitions,
		named: new Set(),
		hiddenRootKeys: new Set()
	});
	writeAddresses(plan, layout, options, context.resolver);
	const scale = new Scale();
	let outputs = new Map();
	for (let round = 0; round <= (cuts.size > 0 ? settings.maxDepth : 0); round++) {
		const shallower = outputs;
		const current = outputs = new Map();
		const targetOf = (link) => {
			const output = (cuts.has(link) ? shallower : current).get(link.to);
			return output === void 0 ? require_telling_D() : output;
		};
		for (const fragment of order) {
			const output = fill(fragment, targetOf, options);
			current.set(fragment, output);
			scale.measure(output);
		}
	}
	const wrap = entry.type.kind === "schema" && layout.definitions.length > 0 && require_telling_C(outputs.get(plan.root));
	const value = assemble(plan, layout, (fragment) => outputs.get(fragment) ?? null, options, wrap);
	scale.enforce(value, entry, context.limits);
	return {
		value,
		findings: [
			...findings,
			...cutWarnings([...cuts], settings.maxDepth),
			...settings.keepDefinitions ? [] : emptinessWarning(entry, plan)
		],
		files,
		terms: {
			...options,
			form: "inlined",
			keepsDefinitions: settings.keepDefinitions,
			cuts: new Set(Array.from(cuts, ({ reference }) => reference.holder.value))
		}
	};
}
// build/js/emit/provenance.js
function originsOf(pairs) {
	const origins = new Map();
	const isAlias = ({ value }) => require_telling_C(value) && value.size === 1 && value.has("$ref");
	for (const { source, copy, followed } of pairs) if (followed && (!isAlias(source) || isAlias(copy))) require_index_rt(origins, require_project_pt(copy), () => source);
	return origins;
}
const SELF_CONTAINED = /^!(?:<.*>|!?[^!]*)$/;
function carryTags(pairs, { store }, format) {
	const tags = new Map();
	const findings = new Map();
	for (const { source, copy } of pairs) {
		const { path, number } = require_project_tt(source);
		const content = path === "" ? void 0 : store.content(path);
		const holder = source.parent?.value ?? content?.roots;
		const tag = require_telling_S(holder) ? content?.tags?.get(holder)?.get(source.parent ? source.key : String(number)) : void 0;
		if (tag === void 0) continue;
		const parent = copy.parent?.value;
		if (format === "yaml" && require_telling_S(parent) && SELF_CONTAINED.test(tag)) require_index_rt(tags, parent, () => new Map()).set(copy.key, tag);
		else {
			const message = `The artifact leaves out the YAML tag ${tag}, and keeps only its value.`;
			const hint = format === "yaml" ? "Write the tag in full, on a value below the root." : "Write the artifact as YAML, which keeps it.";
			findings.set(require_project_it(source), {
				code: "content-dropped",
				message,
				hint,
				location: require_project_R(source)
			});
		}
	}
	return {
		tags,
		findings: [...findings.values()]
	};
}
// build/js/emit/verify/objects.js
const DESCRIPTIVE = /^(?:description|summary|title|x-.*)$/;
const ADDED_SECTIONS = /^(?:\$defs|definitions|x-bundled)$/;
function compareSiblings(pair, target, comparison) {
	const { source, copy, anchors } = pair;
	const { siblings } = source.type;
	const { mergeSiblings, drop } = comparison.setting.terms;
	const settled = new Set(pair.settled);
	const stillRefers = require_telling_k(copy.value, "$ref") !== void 0;
	for (const key of require_telling_w(source.value)) {
		const own = key === "$ref" || settled.has(key) || key.startsWith("x-") && drop.has(key) ? void 0 : comparison.sourceMember(source, key);
		if (!own) continue;
		const copied = require_project_ut(copy, key);
		const counts = siblings === "merge" || mergeSiblings || siblings === "describe" && key === "description" && source.type.kind !== "collection";
		if (counts) compareMember(pair, own, comparison);
		if (counts || copied && (stillRefers || DESCRIPTIVE.test(key)) && !comparison.mismatchIn({
			source: own,
			copy: copied,
			anchors
		})) settled.add(key);
	}
	comparison.expect({
		source: target,
		copy,
		anchors,
		settled,
		isOpen: pair.isOpen,
		followed: "alone"
	});
}
function isXmlBody({ source }, { setting }) {
	const { parent, value, key } = source;
	if (!require_project_ot(setting.entry) || setting.entry.type.dialect.family !== "openapi") return false;
	if (parent?.key === "content") return key.toLowerCase().includes("xml");
	const list = require_telling_E(value, "in") === void 0 ? "produces" : "consumes";
	const types = require_telling_E(parent?.parent?.value, list) ?? require_telling_E(setting.entry.value, list);
	return Array.isArray(types) && types.join().toLowerCase().includes("xml");
}
function isDropped({ kind, isGuessedSchema }, key, { drop }) {
	return kind !== "collection" && kind !== "example" && kind !== "data" && (isGuessedSchema || key.startsWith("x-")) && drop.has(key);
}
function requireKnownKey(pair, key, { setting: { entry } }) {
	const { newKeys, dialect } = pair.source.type;
	const { generation, minor } = entry.type.dialect;
	if (require_project_ot(entry) && newKeys.includes(key) && dialect.generation === generation && dialect.minor > minor) throw new require_claims_h(pair, `holds ${require_index_yt(key)}, which its version does not have`);
}
function requireSameLink(pair, key, comparison) {
	if (!require_claims_l(pair, key, comparison)) throw new require_claims_h(pair, `makes ${require_index_yt(key)} lead somewhere else`);
}
function compareMember(pair, source, comparison) {
	const { key } = source;
	const { type } = pair.source;
	const { terms } = comparison.setting;
	const isSection = require_project_ct(source) || type.holdsSections && type.fields.get(key)?.role === "store";
	if (isSection && !terms.keepsDefinitions) return;
	if (isDropped(type, key, terms)) return;
	const reference = key in type.references ? require_claims_p(pair.source, comparison, key) : void 0;
	if (reference) return require_claims_s(pair, reference, comparison);
	if (typeof source.value === "string" && type.links.includes(key)) return requireSameLink(pair, key, comparison);
	if (type.newKeys.length > 0) requireKnownKey(pair, key, comparison);
	expectMember(pair, source, isSection, comparison);
}
function expectMember(pair, source, isSection, comparison) {
	const { key } = source;
	const copy = require_project_ut(pair.copy, key) ?? (source.type.holdsSections ? require_project_Z(pair.copy, key, require_telling_D()) : void 0);
	if (!copy) throw new require_claims_h(pair, `loses ${require_index_yt(key)}`);
	const inner = {
		source,
		copy,
		anchors: pair.anchors,
		isOpen: isSection || source.type.holdsSections
	};
	if (key === "schema" && source.type.kind === "schema" && isXmlBody(pair, comparison)) require_claims_i(inner, comparison);
	if (!pair.isOpen || !require_telling_S(source.value) || comparison.isNew(inner)) comparison.expect(inner);
}
function isUnreadMapping({ type, key, parent }, added) {
	const isMapping = key === "discriminator" ? added === "mapping" : key === "mapping" && parent?.key === "discriminator";
	return type.kind === "data" && isMapping;
}
function refuseAdditions(pair) {
	const { source, copy, settled } = pair;
	const mayAdd = (key) => !copy.parent && (ADDED_SECTIONS.test(key) || copy.type.fields.get(key)?.role === "store") || key === "name" && source.key === "xml" || isUnreadMapping(source, key);
	const added = require_telling_w(copy.value).find((key) => require_telling_E(source.value, key) === void 0 && !settled?.has(key) && !mayAdd(key));
	if (added !== void 0) throw new require_claims_h(pair, `adds ${require_index_yt(added)}`);
}
function compareMembers(pair, comparison) {
	const { source, copy, settled, isOpen } = pair;
	if (Array.isArray(source.value) !== Array.isArray(copy.value)) throw new require_claims_h(pair, "has another kind of value here");
	let inBoth = 0;
	require_telling_b(source.value, (value, key) => {
		const copied = require_telling_E(copy.value, key);
		if (copied !== void 0) inBoth++;
		if (settled?.has(key) || comparison.agreeOn(source, key, value, copied)) return;
		const own = comparison.sourceMember(source, key);
		if (own) compareMember(pair, own, comparison);
	});
	if (!isOpen && inBoth < require_telling_O(copy.value)) refuseAdditions(pair);
	if (source.type.fields.get("channel")?.type.pinned) require_claims_d(pair);
}
// build/js/emit/verify/schemas.js
const MOST_CUTS_IN_PLACE = 8;
function sidesOf(comparison) {
	const { resolver, stranger, terms } = comparison.setting;
	return {
		sources: {
			resolver,
			dialectOf: (node) => comparison.dialectOfSource(node),
			member: (node, key) => comparison.sourceMember(node, key),
			targetOf(holder, key, anchors) {
				const reference = require_claims_p(holder, comparison, key);
				return reference && require_claims_o(reference, anchors);
			},
			within: (anchors, node) => comparison.within(anchors, node),
			leavesOut: (key) => terms.drop.has(key),
			appliesSiblings: terms.mergeSiblings,
			cuts: terms.cuts,
			splitsTypes: terms.form !== "compound" && terms.dialect.constraints.has("nullable")
		},
		artifact: {
			resolver: stranger.resolver,
			dialectOf: (node) => comparison.dialectOfCopy(node),
			member: require_project_ut,
			targetOf: (holder, key) => require_claims_c(holder, key, comparison),
			within: (anchors) => anchors,
			leavesOut: () => false,
			appliesSiblings: false,
			cuts: new Set(),
			splitsTypes: false
		}
	};
}
function pairOfClaims(source, copy) {
	return source.node && copy.node && {
		source: source.node,
		copy: copy.node,
		anchors: source.anchors
	};
}
function isSameClaim(source, copy, comparison) {
	const reference = source.outside && require_claims_p(source.outside.holder, comparison, source.outside.key);
	if (reference && copy.outside) return require_claims_u(reference, copy.outside.holder, require_telling_k(copy.outside.holder.value, copy.outside.key), comparison);
	const pair = pairOfClaims(source, copy);
	return !pair || !comparison.mismatchIn(pair);
}
function isHarmlessExtra({ subject, node }) {
	const keys = require_telling_w(node?.value ?? null);
	return require_telling_C(node?.value) && (subject === "items from 0" && keys.length === 0 || subject === "xml" && keys.join() === "name");
}
function compareClaims(pair, subject, [sources, uncut], copies, comparison) {
	const [[source], [copy]] = [sources, copies];
	const only = uncut.length === 1 && copies.length === 1 && source && copy ? pairOfClaims(source, copy) : void 0;
	if (only) return comparison.expect(only);
	const matched = new Set();
	const isKept = (each, at) => {
		const likeliest = copies[at];
		const found = [...likeliest ? [likeliest] : [], ...copies].find((other) => isSameClaim(each, other, comparison));
		return found !== void 0 && matched.add(found).has(found);
	};
	const binding = source?.isAnnotation ? sources.filter(({ isOwn }) => isOwn) : sources;
	const isOverruled = source?.isAnnotation && source.isOwn && copy && !isSameClaim(source, copy, comparison);
	if (!binding.every(isKept) || isOverruled || source && !copy) throw new require_claims_h(pair, `loses or changes ${require_index_yt(subject)} of this schema`);
	const isInvented = (each) => !matched.has(each) && !isHarmlessExtra(each) && !uncut.some((other) => isSameClaim(other, each, comparison));
	if (copies.some(isInvented)) throw new require_claims_h(pair, `adds ${require_index_yt(subject)} to this schema`);
}
function compareByClaims(pair, comparison) {
	const { terms } = comparison.setting;
	const { sources, artifact } = sidesOf(comparison);
	const target = comparison.dialectOfCopy(pair.copy);
	const isUnsettled = ({ subject }) => !pair.settled?.has(subject.split(" ")[0] ?? "");
	const copies = require_index_tt(require_claims_t(pair.copy, pair.anchors, artifact, 0).filter(isUnsettled), ({ subject }) => subject);
	const claimsAfter = (cuts) => {
		const claims = require_claims_t(pair.source, pair.anchors, sources, cuts).filter(isUnsettled).flatMap((claim) => {
			const { subject, isAnnotation, node } = claim;
			if (terms.form === "compound" || !isAnnotation || !node || comparison.dialectOfSource(node.parent ?? node).rules === target.rules) return [claim];
			if (target.constraints.has(subject) && subject !== "contentSchema" || subject === target.rules.dynamicRef || subject === "additionalItems") return [];
			return [copies.has(subject) || !copies.has(`x-${subject}`) ? claim : {
				...claim,
				subject: `x-${subject}`
			}];
		});
		return require_index_tt(claims, ({ subject }) => subject);
	};
	const fits = (claims) => [...claims].every(([subject, list]) => copies.has(subject) && (list[0]?.isAnnotation || !list[0]?.node || list.length <= (copies.get(subject)?.length ?? 0)));
	let cuts = terms.cuts.size > 0 ? MOST_CUTS_IN_PLACE : 0;
	const uncut = claimsAfter(cuts);
	let claims = uncut;
	while (cuts > 0 && !fits(claims)) claims = claimsAfter(--cuts);
	for (const subject of new Set([...claims.keys(), ...copies.keys()])) compareClaims(pair, subject, [claims.get(subject) ?? [], uncut.get(subject) ?? []], copies.get(subject) ?? [], comparison);
}
function sharedKeys({ source, copy, settled }, comparison) {
	const { terms } = comparison.setting;
	const { rules } = comparison.dialectOfSource(source);
	if (!require_telling_C(source.value) || !require_telling_C(copy.value) || rules !== comparison.dialectOfCopy(copy).rules) return void 0;
	const keysIn = (node, leftOut) => {
		const found = [];
		require_telling_b(node.value, (_, key) => {
			if (!require_claims_n(node, key) && !settled?.has(key) && !leftOut?.has(key)) found.push(key);
		});
		return found;
	};
	const keys = keysIn(source, terms.drop);
	const isReshaped = (key) => terms.form === "inlined" ? key === "$ref" || key === "allOf" : key === rules.conjunction && require_telling_O(require_telling_E(source.value, key)) !== require_telling_O(require_telling_E(copy.value, key));
	return keys.length === keysIn(copy).length && keys.every((key) => require_telling_E(copy.value, key) !== void 0 && !isReshaped(key)) ? keys : void 0;
}
function compareDefinitions(pair, comparison) {
	const { source, copy, anchors, followed } = pair;
	const { terms, entry } = comparison.setting;
	const isCompound = terms.form === "compound";
	if (isCompound && followed !== "alone" && require_telling_k(source.value, "$dynamicAnchor") !== require_telling_k(copy.value, "$dynamicAnchor")) throw new require_claims_h(pair, "loses this dynamic anchor");
	const isWhole = isCompound || (terms.form === "inlined" ? source.value === entry.value : require_project_tt(source) === require_project_tt(entry)) && comparison.dialectOfSource(source).rules === terms.dialect.rules;
	if (!terms.keepsDefinitions || followed === "alone" || !isWhole) return;
	for (const key of ["$defs", "definitions"]) {
		const [own, copied] = [require_project_ut(source, key), require_project_ut(copy, key)];
		if (own && !copied) throw new require_claims_h(pair, `loses ${require_index_yt(key)}`);
		if (own && copied) comparison.expect({
			source: own,
			copy: copied,
			anchors,
			isOpen: true
		});
	}
}
function compareSchemas(pair, comparison) {
	const keys = sharedKeys(pair, comparison);
	if (!keys && !pair.followed && !comparison.isNew(pair)) return;
	compareDefinitions(pair, comparison);
	if (!keys) return compareByClaims(pair, comparison);
	for (const key of keys) {
		if (comparison.agreeOn(pair.source, key, require_telling_E(pair.source.value, key), require_telling_E(pair.copy.value, key))) continue;
		const reference = key in pair.source.type.references ? require_claims_p(pair.source, comparison, key) : void 0;
		const [source, copy] = [comparison.sourceMember(pair.source, key), require_project_ut(pair.copy, key)];
		if (reference) require_claims_s(pair, reference, comparison);
		else if (source && copy) comparison.expect({
			source,
			copy,
			anchors: pair.anchors
		});
	}
}
// build/js/emit/verify/stranger.js
function readAlone(value, entry, dialect, sources, folder) {
	const path = require_names_X(folder, "<artifact>");
	const uri = sources.store.uriOf(path);
	const content = () => ({
		format: "json",
		roots: [value],
		problems: [],
		claims: []
	});
	const store = {
		rootUri: sources.store.rootUri,
		uriOf: () => uri,
		locate: () => ({ status: "missing" }),
		content,
		exactContent: content,
		filesWithIds: () => [],
		knownFiles: () => [],
		preloaded: () => void 0,
		load: () => void 0
	};
	const { dataKeywords, followExamples } = sources.settings;
	const registry = new require_project_E(store, {
		map: [],
		searchPath: [],
		external: [],
		wholes: [],
		dialect: "2020-12",
		dialectOverride: () => void 0,
		membershipOf: () => void 0,
		baseOf: () => void 0,
		dataKeywords,
		followExamples
	});
	const rootType = entry.type.kind === "schema" ? dialect.schema : entry.type;
	const { root } = require_project_A(require_project_$(path, 0, value, [uri]), {
		dialect: rootType.dialect,
		declared: true,
		rootType,
		dataKeywords,
		dialectOfMetaSchema: (name) => sources.dialectOfMetaSchema(name, require_project_tt(entry).names[0] ?? "")
	});
	return {
		root,
		resolver: new require_project_C(registry),
		uri
	};
}
// build/js/emit/verify/verify.js
function hasOnlySettled(object, settled) {
	return [...object.keys()].every((key) => key === "$ref" || settled.has(key));
}
function isBare({ value }, settled) {
	if (!require_telling_C(value) || typeof value.get("$ref") !== "string") return false;
	return value.size === 1 || settled !== void 0 && hasOnlySettled(value, settled);
}
function isShared({ source, copy }, comparison) {
	if (source.value !== copy.value || source.type.selectsByName || comparison.setting.isExhaustive) return false;
	const { type, resource } = source;
	if (type.kind === "data") return true;
	const { minor } = comparison.setting.entry.type.dialect;
	return comparison.dialectOfSource(source).rules === comparison.dialectOfCopy(copy).rules && (type.kind === "schema" || resource.index.shifts.size === 0 && type.dialect.minor <= minor) && !require_project_lt(source);
}
function keepsOnlySiblings({ source, copy }) {
	return require_telling_w(copy.value).every((key) => key !== "$ref" && require_telling_E(source.value, key) !== void 0);
}
function followReferences(pair, comparison) {
	const { source, copy, settled } = pair;
	const reference = require_claims_p(source, comparison);
	const target = reference && require_project_W(reference);
	const isCut = comparison.setting.terms.cuts.has(source.value);
	const isSchema = source.type.kind === "schema";
	if (reference && target && source.type.pinned && require_telling_k(copy.value, "$ref") !== void 0 && require_project_ot(comparison.setting.entry)) {
		require_claims_s(pair, reference, comparison);
		return true;
	}
	if (isCut && !isSchema && keepsOnlySiblings(pair)) return true;
	const standsForTarget = isBare(source, settled) || !(require_telling_C(copy.value) || isSchema && typeof copy.value === "boolean");
	const copied = isBare(copy, settled) && !require_project_st(source.type) ? require_claims_c(copy, "$ref", comparison) : void 0;
	if (reference && target && standsForTarget && !(isCut && isSchema)) {
		if (copied && !settled) require_claims_s(pair, reference, comparison, copied);
		else comparison.expect({
			source: target,
			copy: copied ?? copy,
			anchors: pair.anchors,
			settled,
			isOpen: pair.isOpen,
			followed: copied ? "both" : "alone"
		});
		return true;
	}
	if (target && !isSchema) {
		if (copied) comparison.expect({
			...pair,
			copy: copied,
			followed: "both"
		});
		else compareSiblings(pair, target, comparison);
		return true;
	}
	if (!copied || reference && !target) return false;
	if (copied.value === copy.value) throw new require_claims_h(pair, "has a reference to itself here");
	require_claims_f(pair, source, copied, comparison);
	comparison.expect({
		...pair,
		copy: copied,
		followed: "both"
	});
	return true;
}
function asResource(node) {
	const { root } = node.resource;
	return node.type.kind === "unknown" && root.value === node.value && root.type.kind === "schema" ? root : node;
}
function entered(pair, anchors, isResource) {
	return {
		...pair,
		anchors,
		...isResource && {
			source: asResource(pair.source),
			copy: asResource(pair.copy)
		}
	};
}
function canBeSchema(value) {
	return require_telling_C(value) || typeof value === "boolean";
}
function step(given, comparison) {
	if (isShared(given, comparison)) return;
	const anchors = comparison.within(given.anchors, given.source);
	const isResource = given.followed !== void 0 && comparison.setting.terms.form === "compound";
	const pair = isResource || anchors !== given.anchors ? entered(given, anchors, isResource) : given;
	const { source, copy } = pair;
	const { type, value } = source;
	if (pair.followed && require_telling_S(value) && !comparison.isNew(pair)) return;
	if (type.selectsByName && !isBare(source, void 0)) {
		if (pair.followed || !require_project_vt(value) || comparison.isNew(pair)) require_claims_r(pair, comparison);
		return;
	}
	if (!(require_project_vt(value) || require_project_vt(copy.value)) || !followReferences(pair, comparison)) compareContent(pair, comparison);
}
function compareContent(pair, comparison) {
	const { source, copy } = pair;
	const { type, value } = source;
	if (type.kind === "schema" && canBeSchema(value) && canBeSchema(copy.value)) compareSchemas(pair, comparison);
	else if (type.schemeKeys && require_telling_C(value) && require_telling_C(copy.value)) require_claims_a(pair, comparison);
	else if (type.kind === "mapping" && require_telling_C(value)) compareMapping(pair, comparison);
	else if (require_telling_S(value) && require_telling_S(copy.value)) compareMembers(pair, comparison);
	else if (!require_telling_v(value, copy.value)) throw new require_claims_h(pair, "has another value here");
}
function compareMapping(pair, comparison) {
	for (const reference of comparison.setting.resolver.referencesAt(pair.source)) require_claims_s(pair, reference, comparison);
}
function targetTypesFrom(entry, resolver) {
	const types = new Map();
	const onReference = (reference) => {
		const target = reference.kind === "example" ? void 0 : require_project_W(reference);
		if (target && target.type.kind !== "unknown") types.set(target.value, target.type);
	};
	new require_project_d(resolver, { onReference }).run([entry]);
	return types;
}
function verifyArtifact(entry, value, terms, resolver, outputFolder, isExhaustive = false) {
	const stranger = readAlone(value, entry, terms.dialect, resolver.registry, outputFolder);
	const compare = (targetTypes) => {
		const comparison = new require_claims_m({
			entry,
			resolver,
			stranger,
			terms,
			targetTypes,
			isExhaustive
		}, step);
		return comparison.mismatchIn({
			source: entry,
			copy: stranger.root,
			anchors: new Map(),
			followed: "both"
		}) ?? comparison;
	};
	const first = compare(new Map());
	const result = first instanceof require_claims_h ? compare(targetTypesFrom(entry, resolver)) : first;
	if (result instanceof require_claims_m) return { pairs: result.pairs };
	const { source, copy } = result.pair;
	return { finding: {
		code: "cannot-preserve",
		severity: "error",
		message: `The artifact would not mean what its sources mean: at #${require_index_bt(require_project_pt(copy))} it ${result.fault}.`,
		hint: "Give names that clash a name of their own in the entry, or try the other of bundle and inline. If nothing helps, please report it.",
		location: {
			...require_project_R(source),
			atKey: true
		}
	} };
}
// build/js/emit/profiles/alternatives.js
const SCALARS = [
	"string",
	"number",
	"boolean"
];
function acceptsNull(schema) {
	const anyOf = require_telling_E(schema, "anyOf");
	return require_telling_E(schema, "nullable") === true || [require_telling_E(schema, "type")].flat().includes("null") || Array.isArray(anyOf) && anyOf.some(acceptsNull);
}
function unionOf(alternatives, profile) {
	const flat = alternatives.flatMap((each) => each.size === 1 && each.has("anyOf") ? [each.get("anyOf") ?? []].flat().filter(require_telling_C) : [each]);
	const isNull = (schema) => schema.get("type") === "null";
	const others = flat.filter((each) => !isNull(each));
	const [only] = others.length === 1 ? others : [];
	if (others.length === 0) return new Map(flat[0]);
	const hasNull = others.length < flat.length && !others.some(acceptsNull);
	if (hasNull && profile.usesNullable) {
		const nullable = others.map((each, at) => at === 0 ? new Map(each).set("nullable", true) : each);
		return nullable.length === 1 && nullable[0] ? nullable[0] : require_telling_D(["anyOf", nullable]);
	}
	if (only && !hasNull && !only.has("$ref")) return only;
	if (only && hasNull && SCALARS.concat("integer").includes(require_telling_k(only, "type") ?? "") && !only.has("enum")) return new Map(only).set("type", [only.get("type") ?? null, "null"]);
	return require_telling_D(["anyOf", hasNull ? [...others, require_telling_D(["type", "null"])] : others]);
}
function orNull(schema, profile) {
	const texts = [...schema].filter(([key]) => key === "description" || key === "title");
	const bare = new Map([...schema].filter(([key]) => key !== "description" && key !== "title"));
	return new Map([...unionOf([bare, require_telling_D(["type", "null"])], profile), ...texts]);
}
// build/js/emit/profiles/parts.js
function partAt({ value, pointer }, key) {
	const inner = require_telling_E(value, key);
	return inner === void 0 ? void 0 : {
		value: inner,
		pointer: `${pointer}/${require_index_M(key)}`
	};
}
function partsUnder(part, key) {
	const holder = partAt(part, key);
	return require_telling_w(holder?.value ?? null).flatMap((name) => {
		const inner = holder && partAt(holder, name);
		return inner ? [[name, inner]] : [];
	});
}
function valuesOf(parts, key) {
	return parts.flatMap((part) => partAt(part, key) ?? []);
}
function without(part, keys) {
	return require_telling_C(part.value) ? {
		...part,
		value: new Map([...part.value].filter(([key]) => !keys.includes(key)))
	} : part;
}
function localTarget(root, reference) {
	const pointer = reference.startsWith("#") ? require_index_F(reference.slice(1)) : void 0;
	const value = pointer === void 0 ? void 0 : require_telling_A(root, require_index_P(pointer));
	return pointer === void 0 || value === void 0 ? void 0 : {
		value,
		pointer
	};
}
function numberIn(value) {
	return value instanceof require_telling_g ? Number(value.text) : Number(value);
}
const ALL_TYPES = [
	"string",
	"number",
	"boolean",
	"object",
	"array",
	"null"
];
function typeOfValue(value) {
	if (value instanceof require_telling_g || typeof value === "number") return Number.isInteger(numberIn(value)) ? "integer" : "number";
	return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}
function coversType(types, type) {
	return types.includes(type) || type === "integer" && types.includes("number");
}
function allowedValues(parts) {
	const [first, ...others] = [...valuesOf(parts, "enum").flatMap(({ value }) => Array.isArray(value) ? [value] : []), ...valuesOf(parts, "const").map(({ value }) => [value])];
	return first?.filter((value) => others.every((list) => list.some((other) => require_telling_v(value, other))));
}
function allowedTypes(parts) {
	const values = allowedValues(parts);
	const lists = valuesOf(parts, "type").map(({ value }) => [value].flat().map(String));
	if (lists.length === 0 && !values) return void 0;
	const types = [...new Set([...lists.flat(), ...(values ?? []).map(typeOfValue)])].filter((type) => lists.every((list) => coversType(list, type)) && (values?.some((value) => coversType([type], typeOfValue(value))) ?? true));
	return types.filter((type) => type !== "integer" || !types.includes("number"));
}
function requiredNames(parts) {
	return new Set(valuesOf(parts, "required").flatMap(({ value }) => Array.isArray(value) ? value.map(String) : []));
}
function matches(pattern, name) {
	try {
		return new RegExp(pattern, "u").test(name);
	} catch {
		return true;
	}
}
const askers = new WeakMap();
function partsAbout(parts, name) {
	const byName = require_index_rt(askers, parts, () => {
		const positions = new Map();
		parts.forEach(({ value }, at) => {
			const isGeneral = ["patternProperties", "additionalProperties"].some((key) => require_telling_E(value, key) !== void 0);
			for (const key of isGeneral ? [void 0] : require_telling_w(require_telling_E(value, "properties") ?? null)) require_index_Q(positions, key, at);
		});
		return positions;
	});
	return [name, void 0].flatMap((key) => byName.get(key) ?? []).sort((a, b) => a - b).flatMap((at) => parts[at] ?? []);
}
function partsOfProperty(parts, name) {
	return partsAbout(parts, name).flatMap((part) => {
		const properties = partAt(part, "properties");
		const own = [...(properties && [partAt(properties, name) ?? []].flat()) ?? [], ...partsUnder(part, "patternProperties").flatMap(([pattern, each]) => matches(pattern, name) ? [each] : [])];
		return own.length > 0 ? own : partAt(part, "additionalProperties") ?? [];
	});
}
function withConjuncts(parts) {
	return parts.flatMap((part) => [without(part, ["allOf"]), ...withConjuncts(partsUnder(part, "allOf").map(([, each]) => each))]);
}
function withTargets(root, given, open = (target) => withConjuncts([target])) {
	const parts = withConjuncts(given);
	const followed = new Set();
	for (const [at, part] of parts.entries()) {
		const target = localTarget(root, require_telling_k(part.value, "$ref") ?? "");
		if (!target) continue;
		parts[at] = without(part, ["$ref"]);
		if (!followed.has(target.pointer)) parts.push(...open(target, part));
		followed.add(target.pointer);
	}
	return parts;
}
function areDisjoint(left, right) {
	const both = withConjuncts([...left, ...right]);
	const types = allowedTypes(both);
	if (types?.length === 0) return true;
	const isImpossible = (name) => {
		const asked = withConjuncts(partsOfProperty(both, name));
		return allowedTypes(asked)?.length === 0 || asked.some(({ value }) => value === false);
	};
	return types?.join() === "object" && [...requiredNames(both)].some(isImpossible);
}
function firstUnion(parts) {
	for (const key of ["anyOf", "oneOf"]) {
		const holder = parts.find(({ value }) => Array.isArray(require_telling_E(value, key)));
		if (!holder) continue;
		const rest = parts.map((part) => part === holder ? without(part, [key]) : part);
		return {
			key,
			pointer: `${holder.pointer}/${key}`,
			branches: partsUnder(holder, key).map(([, each]) => each),
			rest
		};
	}
}
// build/js/emit/profiles/keywords.js
const BY_TYPE = {
	string: [
		"minLength",
		"maxLength",
		"pattern",
		"format",
		"contentEncoding",
		"contentMediaType"
	],
	number: [
		"minimum",
		"maximum",
		"exclusiveMinimum",
		"exclusiveMaximum",
		"multipleOf",
		"format"
	],
	array: [
		"minItems",
		"maxItems",
		"uniqueItems",
		"contains",
		"minContains",
		"maxContains",
		"prefixItems",
		"unevaluatedItems"
	],
	object: [
		"minProperties",
		"maxProperties",
		"propertyNames",
		"dependentRequired",
		"dependentSchemas",
		"dependencies",
		"unevaluatedProperties"
	]
};
const FOR_ANY_TYPE = [
	"not",
	"if",
	"then",
	"else",
	"$ref",
	"$dynamicRef"
];
const ANNOTATIONS = [
	"title",
	"description",
	"default",
	"example",
	"examples"
];
const LONGEST_VALUE = 400;
function impliedTypes(parts) {
	const structural = {
		object: [
			"properties",
			"required",
			"additionalProperties",
			"patternProperties"
		],
		array: ["items"]
	};
	return Object.keys(BY_TYPE).filter((type) => [...BY_TYPE[type] ?? [], ...structural[type] ?? []].some((key) => key !== "format" && valuesOf(parts, key).length > 0));
}
function addToDescription(schema, key, value) {
	const text = require_write_json_i(value).replace(/\n\s*/g, " ").trim();
	const line = `${key}: ${text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}\u2026` : text}`;
	schema.set("description", [require_telling_k(schema, "description"), line].filter(Boolean).join("\n"));
}
function saysNothing(key, value) {
	if (key === "uniqueItems") return value === false;
	if (key === "propertyNames") return require_telling_v(value, require_telling_D(["type", "string"]));
	return /^min[A-Z]/.test(key) && key !== "minContains" && value === 0;
}
function isHint(key, value) {
	return key.startsWith("content") || key === "format" && /^(?:u?int\d*|float|double|password|binary)$/.test(String(value));
}
var KeywordWriter = class {
	constructor(profile, notes) {
		this.profile = profile;
		this.notes = notes;
	}
	takes(key, value) {
		const { keywords, takes } = this.profile;
		return (keywords?.includes(key) ?? true) && (takes?.[key]?.(value) ?? true);
	}
	loosen(schema, key, { value, pointer }) {
		addToDescription(schema, key, value);
		if (!isHint(key, value)) this.notes.push({
			code: "loosened",
			pointer,
			message: `cannot say ${require_index_yt(key)} here, so it is only in the description`
		});
	}
	annotate(schema, parts) {
		const first = (key) => valuesOf(parts, key)[0]?.value;
		const [title, own, examples] = [
			first("title"),
			first("description"),
			first("examples")
		];
		const description = [own, schema.get("description")].filter((text) => typeof text === "string" && text !== "");
		if (description.length > 0) schema.set("description", description.join("\n"));
		if (typeof title === "string") schema.set("title", title);
		const samples = {
			default: first("default"),
			example: first("example") ?? (Array.isArray(examples) ? examples[0] : void 0)
		};
		for (const [key, value] of Object.entries(samples)) {
			if (value === void 0) continue;
			if (this.takes(key, value)) schema.set(key, value);
			else if (key === "default" || !require_telling_S(value)) addToDescription(schema, key, value);
		}
		return schema;
	}
	constrain(schema, type, parts) {
		const values = allowedValues(parts)?.filter((value) => coversType([type], typeOfValue(value)));
		if (values && type !== "null" && !(type === "boolean" && values.length > 1)) {
			if (this.takes("enum", values) && !values.some(require_telling_S)) schema.set("enum", values);
			else this.loosen(schema, "enum", {
				value: values,
				pointer: parts[0]?.pointer ?? ""
			});
		}
		for (const key of [...BY_TYPE[type === "integer" ? "number" : type] ?? [], ...FOR_ANY_TYPE]) for (const found of valuesOf(parts, key)) if (!saysNothing(key, found.value)) this.add(schema, type, key, found);
	}
	add(schema, type, key, found) {
		const { value } = found;
		const present = schema.get(key);
		const direction = /^(?:min|exclusiveMin)/.test(key) ? 1 : /^(?:max|exclusiveMax)/.test(key) ? -1 : 0;
		const inclusive = direction > 0 ? "minimum" : "maximum";
		if (this.takes(key, value) && (present === void 0 || direction !== 0)) {
			if (present === void 0 || direction * (numberIn(value) - numberIn(present)) > 0) schema.set(key, value);
		} else if (key.startsWith("exclusive") && this.takes(inclusive, value)) {
			const isExact = type === "integer" && Number.isSafeInteger(numberIn(value) + direction);
			this.add(schema, type, inclusive, {
				...found,
				value: isExact ? numberIn(value) + direction : value
			});
			if (!isExact) this.loosen(schema, key, found);
		} else if (!require_telling_v(present, value)) this.loosen(schema, key, found);
	}
};
// build/js/emit/profiles/walk.js
const ONE = [
	"items",
	"additionalProperties",
	"not",
	"if",
	"then",
	"else",
	"contains",
	"propertyNames",
	"unevaluatedItems",
	"unevaluatedProperties"
];
const MANY = [
	"properties",
	"patternProperties",
	"dependentSchemas",
	"$defs",
	"allOf",
	"anyOf",
	"oneOf",
	"prefixItems"
];
function mapSubschemas(schema, change) {
	return new Map(Array.from(schema, ([key, value]) => {
		if (MANY.includes(key) && require_telling_S(value)) return [key, require_telling_T(value, (inner) => change(inner, key))];
		return [key, ONE.includes(key) ? change(value, key) : value];
	}));
}
function forEachSchema(schema, visit) {
	if (!require_telling_C(schema)) return;
	visit(schema);
	mapSubschemas(schema, (inner) => (forEachSchema(inner, visit), inner));
}
// build/js/emit/profiles/measures.js
function measuresOf(root) {
	const measures = {
		properties: 0,
		"optional properties": 0,
		"properties with unions": 0,
		"enum values": 0,
		"characters of names and values": 0
	};
	const isUnion = (schema) => require_telling_E(schema, "anyOf") !== void 0 || Array.isArray(require_telling_E(schema, "type"));
	forEachSchema(root, (schema) => {
		const properties = schema.get("properties") ?? null;
		const [names, values] = [require_telling_w(properties), [schema.get("enum") ?? []].flat()];
		measures.properties += names.length;
		measures["optional properties"] += names.length - require_telling_w(schema.get("required") ?? null).length;
		measures["properties with unions"] += names.filter((name) => isUnion(require_telling_E(properties, name))).length;
		measures["enum values"] += values.length;
		measures["characters of names and values"] += [
			...names,
			...require_telling_w(schema.get("$defs") ?? null),
			...values
		].join("").length;
	});
	return measures;
}
// build/js/emit/profiles/notes.js
var Unfit = class {
	constructor(pointer, reason) {
		this.pointer = pointer;
		this.reason = reason;
	}
};
function attempt(notes, work) {
	const { length } = notes;
	try {
		return work();
	} catch (thrown) {
		if (!(thrown instanceof Unfit)) throw thrown;
		notes.length = length;
		return thrown;
	}
}
// build/js/emit/profiles/table.js
const words = (text) => text.split(" ");
const oneOf = (values) => (value) => values.includes(value);
const FORMATS = words("date-time time date duration email hostname ipv4 ipv6 uuid");
const PLAIN_NAME = {
	illegal: /[^\w-]+/g,
	longest: 64
};
const OPEN = {
	needsTypes: true,
	allowsRootUnion: false,
	allowsRecursion: true,
	closesObjects: false,
	optionalAsNull: false,
	usesNullable: false
};
const ANTHROPIC = {
	...OPEN,
	toolName: PLAIN_NAME,
	argumentKey: {
		illegal: /[^\w.-]+/g,
		longest: 64
	}
};
const PROFILES = {
	"openai-strict": {
		...OPEN,
		toolName: PLAIN_NAME,
		keywords: words("title enum pattern format minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minItems maxItems"),
		takes: { format: oneOf(FORMATS) },
		closesObjects: true,
		optionalAsNull: true,
		limits: {
			properties: 5e3,
			levels: 10,
			"enum values": 1e3,
			"characters of names and values": 12e4
		}
	},
	anthropic: ANTHROPIC,
	"anthropic-strict": {
		...ANTHROPIC,
		keywords: words("title default enum pattern format minItems"),
		takes: {
			format: oneOf([...FORMATS, "uri"]),
			minItems: oneOf([0, 1]),
			pattern: (value) => !/\(\?<?[=!]|\\[1-9kbB]/.test(String(value).replaceAll("\\\\", ""))
		},
		allowsRecursion: false,
		closesObjects: true,
		limits: {
			"optional properties": 24,
			"properties with unions": 16
		}
	},
	gemini: {
		...OPEN,
		toolName: {
			illegal: /[^\w.:-]+/g,
			longest: 128,
			illegalStart: /^[^a-z_]/i
		},
		argumentKey: {
			illegal: /\W+/g,
			longest: 64,
			illegalStart: /^\d/
		},
		keywords: words("title default example enum pattern format minimum maximum minLength maxLength minItems maxItems minProperties maxProperties"),
		takes: { enum: (values) => Array.isArray(values) && values.every((value) => typeof value === "string") },
		allowsRecursion: false,
		usesNullable: true
	},
	mcp: {
		...OPEN,
		toolName: {
			illegal: /[^\w.-]+/g,
			longest: 128
		},
		needsTypes: false,
		allowsRootUnion: true
	}
};
const DEFAULT_TOOL_NAME = PLAIN_NAME;
function legalName(wanted, { illegal, longest, illegalStart }, taken) {
	const replaced = wanted.replace(illegal, "_");
	const trimmed = (replaced === wanted ? wanted : replaced.replace(/_+$/, "")) || "_";
	const stem = illegalStart?.test(trimmed) ? `_${trimmed}` : trimmed;
	let name = stem.slice(0, longest);
	for (let copy = 2; taken.has(name); copy++) name = `${stem.slice(0, longest - `_${copy}`.length)}_${copy}`;
	return name;
}
// build/js/emit/profiles/reshape.js
const MOST_SCHEMAS = 5e4;
var Reshaper = class {
	constructor(root, profile, maxDepth, notes) {
		this.root = root;
		this.profile = profile;
		this.maxDepth = maxDepth;
		this.notes = notes;
		this.optional = new Map();
		this.definitions = new Map();
		this.names = new Map();
		this.written = 0;
		this.keywords = new KeywordWriter(profile, notes);
	}
	fit(given, outer = {
		level: 0,
		recursions: 0
	}) {
		const pointer = given[0]?.pointer ?? "";
		if (++this.written > MOST_SCHEMAS) throw new Unfit(pointer, `its unions multiply to more than ${require_index_gt(MOST_SCHEMAS)} schemas`);
		const kept = this.keptReference(given, outer);
		if (kept) return kept;
		const { parts, place, isCut } = this.expanded(given, outer);
		if (parts.some(({ value }) => value === false) || allowedTypes(parts)?.length === 0) throw new Unfit(pointer);
		const bare = parts.map((part) => without(part, ANNOTATIONS));
		return this.keywords.annotate(this.union(bare, place) ?? this.typed(bare, place, isCut), parts);
	}
	keptReference(given, place) {
		const constrains = (key) => key === "$ref" || require_project_Ct("2020-12").constraints.has(key);
		const keys = withConjuncts(given).flatMap((part) => require_telling_w(part.value).filter(constrains).map((key) => require_telling_k(part.value, key === "$ref" ? key : "")));
		const target = keys.length === 1 && keys[0] !== void 0 ? localTarget(this.root, keys[0]) : void 0;
		if (!target || !this.profile.allowsRecursion || place.level === 0) return void 0;
		let name = this.names.get(target.pointer);
		if (name === void 0) {
			const known = [...this.names];
			name = legalName(require_index_P(target.pointer).at(-1) ?? "root", DEFAULT_TOOL_NAME, new Set(this.names.values()));
			this.names.set(target.pointer, name);
			const definition = attempt(this.notes, () => this.fit([target], {
				level: 1,
				recursions: 0
			}));
			if (definition instanceof Unfit) {
				for (const [pointer, later] of [...this.names].slice(known.length)) {
					this.names.delete(pointer);
					this.definitions.delete(later);
				}
				throw definition;
			}
			this.definitions.set(name, definition);
		}
		return require_telling_D(["$ref", `#/$defs/${name}`]);
	}
	expanded(given, outer) {
		const isCut = outer.recursions >= this.maxDepth && outer.level > 0;
		let refers = false;
		return {
			parts: withTargets(this.root, given, (target, { pointer }) => {
				refers = true;
				if (!isCut) return withConjuncts([target]);
				const message = `cannot say this recursion, so after ${require_index_vt(this.maxDepth, "level")} only the type is left`;
				this.notes.push({
					code: "loosened",
					pointer,
					message
				});
				return [this.typeAlone(target)];
			}),
			place: {
				...outer,
				recursions: outer.recursions + Number(refers)
			},
			isCut: isCut && refers
		};
	}
	typeAlone(target) {
		const typesIn = (part) => {
			const parts = withConjuncts([part]);
			const branches = parts.flatMap((each) => [...partsUnder(each, "anyOf"), ...partsUnder(each, "oneOf")]);
			return allowedTypes(parts) ?? [...impliedTypes(parts), ...branches.flatMap(([, each]) => typesIn(each))];
		};
		const types = [...new Set(typesIn(target))];
		return {
			...target,
			value: types.length > 0 ? require_telling_D(["type", types]) : require_telling_D()
		};
	}
	union(parts, place) {
		const found = firstUnion(parts);
		if (!found) return void 0;
		const { key, pointer, branches, rest } = found;
		const alternatives = this.fitting(branches.map((branch) => () => this.fit([branch, ...rest], place)), pointer);
		const schema = unionOf(alternatives, this.profile);
		const overlaps = (branch, at) => branches.slice(0, at).some((other) => !areDisjoint([branch, ...rest], [other]));
		if (key === "oneOf" && branches.some(overlaps)) this.notes.push({
			code: "loosened",
			pointer,
			message: "has no \"oneOf\", so a value may fit several of these alternatives"
		});
		return schema;
	}
	fitting(attempts, pointer) {
		const results = attempts.map((work) => attempt(this.notes, work));
		const [fitted, unfit] = [results.filter(isFitted), results.filter((each) => each instanceof Unfit)];
		if (fitted.length === 0) throw unfit.find(({ reason }) => reason) ?? new Unfit(pointer);
		for (const each of unfit) this.leaveOut(each, "this alternative");
		return fitted;
	}
	leaveOut({ pointer, reason }, what) {
		if (reason) this.notes.push({
			code: "content-dropped",
			pointer,
			message: `leaves out ${what}: ${reason}`
		});
	}
	typed(parts, place, isCut) {
		const pointer = parts[0]?.pointer ?? "";
		const implied = impliedTypes(parts);
		let types = allowedTypes(parts) ?? implied;
		if (types.length === 0) {
			types = [
				...SCALARS,
				...this.profile.closesObjects ? [] : ["object"],
				"null"
			];
			this.notes.push({
				code: "content-dropped",
				pointer,
				message: `has no way to allow any value, so only these types are offered: ${types.join(", ")}`
			});
		}
		const ofType = (type) => () => {
			const schema = require_telling_D(["type", type]);
			const inner = {
				...place,
				level: place.level + 1
			};
			const { levels = 1e400 } = this.profile.limits ?? {};
			if ((type === "object" || type === "array") && inner.level > levels) throw new Unfit(pointer, `it lies more than ${levels} levels deep`);
			if (type === "object") this.addProperties(schema, parts, inner, isCut);
			if (type === "array") this.addItems(schema, parts, inner);
			this.keywords.constrain(schema, type, parts);
			return schema;
		};
		return unionOf(this.fitting(types.map(ofType), pointer), this.profile);
	}
	addItems(schema, parts, place) {
		const pointer = parts[0]?.pointer ?? "";
		const tuple = parts.flatMap((part) => partsUnder(part, "prefixItems").map(([, each]) => each));
		const items = valuesOf(parts, "items");
		const lists = tuple.length > 0 ? [...tuple, ...items].map((each) => [each]) : [items.length > 0 ? items : [{
			value: true,
			pointer
		}]];
		const fitted = this.fitting(lists.map((each) => () => this.fit(each, place)), pointer);
		schema.set("items", unionOf(fitted, this.profile));
	}
	addProperties(schema, parts, place, isCut) {
		const { closesObjects, optionalAsNull } = this.profile;
		const pointer = parts[0]?.pointer ?? "";
		const required = requiredNames(parts);
		const names = new Set([...parts.flatMap((part) => partsUnder(part, "properties").map(([name]) => name)), ...required]);
		const others = ["additionalProperties", "patternProperties"].flatMap((key) => valuesOf(parts, key).map((part) => ({
			key,
			part
		})));
		const isMap = !(others.some(({ key, part }) => key === "additionalProperties" && part.value === false) && others.every(({ key }) => key !== "patternProperties")) && (others.length > 0 || valuesOf(parts, "properties").length === 0);
		if (closesObjects && isMap && !isCut) {
			const free = new Unfit(pointer, "its keys are free, and every object must list its own");
			if (names.size === 0) throw free;
			this.leaveOut(free, "the further properties of this object");
		}
		const properties = new Map();
		const optional = [];
		for (const name of names) {
			const asked = partsOfProperty(parts, name);
			const fitted = attempt(this.notes, () => this.fit(asked.length > 0 ? asked : [{
				value: true,
				pointer
			}], place));
			if (fitted instanceof Unfit && required.has(name)) throw fitted;
			if (fitted instanceof Unfit) {
				this.leaveOut(fitted, `the optional property ${require_index_yt(name)}`);
				if (!closesObjects) this.keywords.loosen(schema, "not", {
					value: require_telling_D(["required", [name]]),
					pointer: fitted.pointer
				});
			} else if (optionalAsNull && !required.has(name)) {
				optional.push(name);
				properties.set(name, orNull(fitted, this.profile));
			} else properties.set(name, fitted);
		}
		if (properties.size > 0 || closesObjects) schema.set("properties", properties);
		if (optionalAsNull || required.size > 0) schema.set("required", [...properties.keys()].filter((name) => optionalAsNull || required.has(name)));
		if (closesObjects) schema.set("additionalProperties", false);
		else for (const { key, part } of others) if (part.value !== true && !require_telling_v(part.value, require_telling_D())) this.keywords.loosen(schema, key, part);
		this.optional.set(properties, optional);
	}
};
function isFitted(result) {
	return !(result instanceof Unfit);
}
// build/js/emit/profiles/root.js
function objectBranches(root, parts, depth = 0) {
	const union = depth < MOST_NESTED_UNIONS ? firstUnion(parts) : void 0;
	if (!(allowedTypes(parts)?.includes("object") ?? true)) return [];
	return union ? union.branches.flatMap((each) => objectBranches(root, [...withTargets(root, [each]), ...union.rest], depth + 1)) : [parts];
}
const MOST_NESTED_UNIONS = 4;
function joined(key, schemas) {
	const distinct = schemas.filter((each, at) => schemas.findIndex((other) => require_telling_v(each, other)) === at);
	return distinct.length === 1 ? distinct[0] ?? true : require_telling_D([key, distinct]);
}
function mergedObject(branches) {
	const namesIn = (parts) => parts.flatMap((part) => partsUnder(part, "properties").map(([name]) => name));
	const names = branches.map((parts) => new Set(namesIn(parts)));
	const properties = Array.from(new Set(branches.flatMap(namesIn)), (name) => {
		return [name, joined("anyOf", branches.filter((_, at) => names[at]?.has(name)).map((parts) => joined("allOf", partsOfProperty(parts, name).map(({ value }) => value))))];
	});
	const [first = [], ...others] = branches.map(requiredNames);
	return require_telling_D(["type", "object"], ["properties", new Map(properties)], ["required", [...first].filter((name) => others.every((names) => names.has(name)))]);
}
function objectRoot(root, notes) {
	const parts = withTargets(root, [{
		value: root,
		pointer: ""
	}]);
	const branches = objectBranches(root, parts);
	if (branches.length === 0 || root === false) throw new Unfit("", "the root must be an object");
	const union = firstUnion(parts);
	if (!union) return [{
		value: require_telling_D(["type", "object"]),
		pointer: ""
	}, ...parts];
	notes.push({
		code: "loosened",
		pointer: union.pointer,
		message: "takes no union at the root, so its alternatives are merged into one object"
	});
	const merged = mergedObject(branches);
	const own = require_telling_k(root, "description");
	if (own) merged.set("description", own);
	addToDescription(merged, "alternatives, by the properties that each requires", branches.map((each) => [...requiredNames(each)]));
	return [{
		value: merged,
		pointer: ""
	}];
}
function mergedRoot(parts, keywords) {
	const merged = mergedObject([parts]);
	if (require_telling_w(merged.get("required") ?? null).length === 0) merged.delete("required");
	for (const part of parts) for (const key of require_telling_w(part.value).filter((each) => ![
		"type",
		"properties",
		"required",
		"$defs"
	].includes(each))) {
		const found = partAt(part, key);
		const isConstraint = require_project_Ct("2020-12").constraints.has(key);
		const isTied = parts.length > 2 && /^(?:if|then|else|patternProperties|unevaluatedProperties)$/.test(key);
		if (!found || require_telling_v(merged.get(key), found.value)) continue;
		if (!merged.has(key) && !isTied) merged.set(key, found.value);
		else if (isConstraint) keywords.loosen(merged, key, found);
	}
	return merged;
}
// build/js/emit/profiles/fit.js
function withTypes(schema) {
	const given = require_telling_C(schema) ? schema : schema === false ? require_telling_D(["not", require_telling_D()]) : require_telling_D();
	const copy = mapSubschemas(given, (inner, key) => /^(?:properties|items|\$defs|allOf|anyOf|oneOf)$/.test(key) ? withTypes(inner) : inner);
	if ([
		"type",
		"$ref",
		"allOf",
		"anyOf",
		"oneOf"
	].some((key) => copy.has(key))) return copy;
	const types = allowedTypes([{
		value: copy,
		pointer: ""
	}]) ?? [];
	return copy.set("type", types.length > 1 ? types : types[0] ?? ALL_TYPES);
}
function withRootAsDefinition(root) {
	const definitions = root.get("$defs");
	const name = legalName("root", DEFAULT_TOOL_NAME, new Set(require_telling_w(definitions ?? null)));
	let isUsed = false;
	const repointed = (schema) => {
		if (!require_telling_C(schema)) return schema;
		const copy = mapSubschemas(schema, repointed);
		isUsed ||= copy.get("$ref") === "#";
		return copy.get("$ref") === "#" ? copy.set("$ref", `#/$defs/${name}`) : copy;
	};
	const copy = mapSubschemas(root, repointed);
	const definition = without({
		value: copy,
		pointer: ""
	}, [
		"$defs",
		"$schema",
		"$id"
	]).value;
	return isUsed ? require_telling_j(copy, ["$defs", name], definition) : root;
}
function keepingShape(given, profile, notes) {
	const isPlain = (schema) => profile.allowsRootUnion || ![
		"allOf",
		"anyOf",
		"oneOf",
		"$ref"
	].some((key) => schema.has(key));
	const source = require_telling_C(given) ? given : require_telling_D();
	const root = source.get("type") === "object" && isPlain(source) ? source : withRootAsDefinition(source);
	const parts = objectRoot(require_telling_C(given) ? root : given, isPlain(root) ? [] : notes);
	const schema = isPlain(root) ? new Map(root).set("type", "object") : mergedRoot(parts, new KeywordWriter(profile, notes));
	const definitions = root.get("$defs");
	if (definitions !== void 0) schema.set("$defs", definitions);
	if (profile.needsTypes) return withTypes(schema);
	return mapSubschemas(schema, (inner, key) => key === "properties" && typeof inner === "boolean" ? translateBoolean(inner) : inner);
}
function nullsOf(root, { optional }, notes) {
	const properties = root.get("properties") ?? null;
	const nullsIn = (start) => {
		const [absent, meant] = [new Set(), new Set()];
		const reached = new Set([start]);
		for (const each of reached) forEachSchema(each, (schema) => {
			const target = localTarget(root, require_telling_k(schema, "$ref") ?? "");
			if (target) reached.add(target.value);
			const own = schema.get("properties") ?? null;
			for (const name of require_telling_w(own)) {
				const property = require_telling_E(own, name) ?? null;
				const behind = localTarget(root, require_telling_k(property, "$ref") ?? "")?.value ?? property;
				if (optional.get(own)?.includes(name)) absent.add(name);
				else if (acceptsNull(behind)) meant.add(name);
			}
		});
		for (const name of [...absent].filter((each) => meant.has(each))) notes.push({
			code: "loosened",
			pointer: "",
			message: `uses null for an absent ${require_index_yt(name)}, while another ${require_index_yt(name)} is required and may be null`
		});
		return [...absent];
	};
	return new Map(require_telling_w(properties).map((key) => [key, {
		isOptional: optional.get(properties)?.includes(key) ?? false,
		inside: nullsIn(require_telling_E(properties, key) ?? null)
	}]));
}
function requireWithinLimits(value, { limits = {}, argumentKey }) {
	const illegal = argumentKey && require_telling_w(value.get("properties") ?? null).find((key) => legalName(key, argumentKey, new Set()) !== key);
	if (illegal !== void 0) throw new Unfit(`/properties/${require_index_M(illegal)}`, `${require_index_yt(illegal)} is no legal name for an argument`);
	for (const [what, count] of Object.entries(measuresOf(value))) if (count > (limits[what] ?? 1e400)) throw new Unfit("", `it has ${require_index_gt(count)} ${what}, and the limit is ${require_index_gt(limits[what] ?? 0)}`);
}
function fitToProfile(root, profile, maxDepth) {
	const notes = [];
	const reshaper = new Reshaper(root, profile, maxDepth, notes);
	const value = profile.keywords ? reshaper.fit(objectRoot(root, notes)) : keepingShape(root, profile, notes);
	if (reshaper.definitions.size > 0) value.set("$defs", reshaper.definitions);
	requireWithinLimits(value, profile);
	return {
		value,
		nulls: profile.optionalAsNull ? nullsOf(value, reshaper, notes) : void 0,
		notes
	};
}
// build/js/operations/build/artifact-options.js
const DEFAULT_MAX_DEPTH = 3;
function requireSchema(entry, option) {
	if (entry.type.kind !== "schema" && (require_project_ot(entry) || entry.type.kind === "object")) throw require_index_Et(`"${option}" applies to a schema, and the entry is ${require_project_b(entry.type)}.`, "Name a schema by its fragment. For the operations of an API, use tools.");
}
function dialectAskedFor({ as }, entry) {
	if (as === void 0) return void 0;
	requireSchema(entry, "as");
	const found = require_project_wt(as);
	if (found && found.family !== "data") return found;
	throw require_index_Et(`"${as}" is no dialect of JSON Schema.`, "Name one such as 2020-12, draft-07 or openapi-3.0.");
}
function inlineSettings(options, entry) {
	const { recursion, maxDepth, siblings = "spec", drop = [], keepDefinitions = false } = options;
	if (maxDepth !== void 0 && (recursion ?? "cut") !== "cut") throw require_index_Et(`A maximum depth has no effect with recursion "${recursion}".`, "Use recursion \"cut\", or leave the depth out.");
	const reference = [
		"$ref",
		"$dynamicRef",
		"$recursiveRef"
	].find((key) => new KeyPatterns(drop).has(key));
	if (reference) throw require_index_Et(`${reference} cannot be dropped.`, "Inlining already replaces it with its target.");
	const settings = {
		maxDepth: maxDepth ?? 3,
		siblings,
		drop,
		keepDefinitions
	};
	if (options.for === void 0) return {
		...settings,
		recursion: recursion ?? (maxDepth === void 0 ? "fail" : "cut"),
		as: dialectAskedFor(options, entry)
	};
	requireSchema(entry, "for");
	if (options.as !== void 0 || keepDefinitions) throw require_index_Et("A profile decides the dialect and the definitions by itself.", "Leave out --as and --keep-definitions, or --for.");
	return {
		...settings,
		recursion: recursion === "fail" ? "fail" : "keep",
		dialect: require_project_Ct("2020-12")
	};
}
// build/js/operations/build/adapting.js
const HINTS = {
	loosened: "Validate what the model returns against the source.",
	"content-dropped": "Give it a type and named properties, or use a profile that is not strict."
};
function fittingTo(name, { recursion, maxDepth }, subject = "This schema") {
	const isCut = recursion === "cut" || maxDepth !== void 0;
	const profile = {
		...PROFILES[name],
		...isCut && { allowsRecursion: false }
	};
	return (inlined, sourceAt) => {
		const fitted = attempt([], () => fitToProfile(inlined, profile, maxDepth ?? 3));
		if (fitted instanceof Unfit) {
			const message = `${subject} cannot be made to fit ${name}: ${fitted.reason ?? "it allows no value"}.`;
			throw new Refusal([{
				code: "cannot-preserve",
				severity: "error",
				message,
				hint: "Change the schema there, or use another profile.",
				location: sourceAt(fitted.pointer)
			}]);
		}
		const findings = fitted.notes.map(({ code, pointer, message }) => ({
			code,
			message: `The profile ${name} ${message}.`,
			hint: HINTS[code],
			location: sourceAt(pointer)
		}));
		return {
			value: fitted.value,
			findings,
			nulls: fitted.nulls
		};
	};
}
function misreadingWarning(entry) {
	return (value) => {
		const { dialect: own, kind } = entry.type;
		const telling = new Set();
		if (kind === "schema" && own.family === "openapi" && !own.rules.booleanSchemas && require_telling_E(value, "$schema") === void 0) forEachSchema(value, (schema) => {
			if (schema.get("nullable") === true) telling.add("nullable");
			for (const key of ["exclusiveMinimum", "exclusiveMaximum"]) if (typeof schema.get(key) === "boolean") telling.add(key);
		});
		const warning = {
			code: "cannot-preserve",
			severity: "warning",
			message: `The result is still in ${own.name}, and a JSON Schema validator will misread its ${[...telling].join(" and ")}.`,
			hint: "Pass --as 2020-12 to translate it.",
			location: {
				...require_project_R(entry),
				atKey: true
			}
		};
		return {
			value,
			findings: telling.size > 0 ? [warning] : []
		};
	};
}
function sourceFinder(pairs, fallback) {
	const sources = require_index_nt(() => new Map(pairs().flatMap(({ source, copy }) => require_project_tt(source).path === "" ? [] : [[require_project_pt(copy), source]])));
	return (pointer) => {
		let at = pointer;
		while (at !== "" && !sources().has(at)) at = at.slice(0, at.lastIndexOf("/"));
		return {
			...require_project_R(sources().get(at) ?? fallback),
			atKey: true
		};
	};
}
// build/js/operations/build/artifact.js
function artifactText({ value, format, tags }) {
	return format === "json" ? require_write_json_i(value) : require_write_yaml_t(value, tags);
}
function artifactBytes(artifact) {
	return artifact.format === "json" ? require_write_json_n(artifact.value) : new TextEncoder().encode(artifactText(artifact));
}
function originsDocument(origins, diagnoser) {
	const entries = [...origins].sort(([a], [b]) => require_index_$(a, b)).map(([pointer, node]) => {
		const { line } = diagnoser.positionOf({
			...require_project_R(node),
			atKey: true
		});
		return [pointer, require_telling_D(["file", require_project_tt(node).path], ["pointer", require_project_pt(node)], ["line", line])];
	});
	return require_telling_D(["version", 1], ["origins", new Map(entries)]);
}
function emitFrom(project, general, entry, { to, format = "json", withOrigins = false, adapt, standsFor = entry }, emit) {
	const { limits, rules } = project.settings;
	const resolver = general.forEntries([entry]);
	const diagnoser = new require_diagnose_t(project, { resolver });
	try {
		const outputFolder = require_names_W(to ?? require_project_tt(entry).path);
		const { value, findings, files, terms } = emit({
			resolver,
			limits,
			outputFolder,
			tolerates: (code, path) => rules.severity(code, path) !== "error"
		});
		const { registry } = resolver;
		const hasTags = [...files].some((path) => registry.store.content(path).tags);
		const verified = verifyArtifact(entry, value, terms, resolver, outputFolder, hasTags || withOrigins);
		if ("finding" in verified) throw new Refusal([verified.finding]);
		const allPairs = () => {
			const again = verifyArtifact(entry, value, terms, resolver, outputFolder, true);
			return "pairs" in again ? again.pairs : [];
		};
		const adapted = adapt?.(value, sourceFinder(allPairs, standsFor)) ?? {
			value,
			findings: []
		};
		const { tags, findings: dropped } = carryTags(hasTags ? verified.pairs : [], registry, format);
		const diagnostics = diagnoser.diagnose([
			...findings,
			...dropped,
			...adapted.findings
		]);
		if (diagnostics.some(({ severity }) => severity === "error")) throw require_index_Ct(diagnostics);
		return {
			value: adapted.value,
			nulls: adapted.nulls,
			format,
			files,
			tags,
			warnings: diagnostics,
			...withOrigins && { origins: originsDocument(originsOf(verified.pairs), diagnoser) }
		};
	} catch (error) {
		throw error instanceof Refusal ? require_index_Ct(diagnoser.diagnose(error.findings)) : error;
	}
}
function makeArtifact(project, entry, options, resolvers = new Map()) {
	const { settings } = project;
	const external = (options.external ?? []).map((prefix) => require_settings_t(prefix, settings.rootUri));
	const resolver = require_index_rt(resolvers, external.join("\0"), () => project.exactResolver({ external: [...settings.external, ...external] }));
	const node = require_entry_t(project, resolver, entry);
	const { path } = require_project_tt(node);
	const content = resolver.registry.store.content(path);
	const profile = options.mode === "inline" ? options.for : void 0;
	if (profile && options.withOrigins) throw require_index_Et("A profile reshapes the schema, so its origins are not known.", "Leave out one of the two.");
	const adapt = profile ? fittingTo(profile, options) : options.as === void 0 ? misreadingWarning(node) : void 0;
	const format = options.format ?? require_names_z(options.to ?? "") ?? (content.format === "yaml" ? "yaml" : "json");
	return emitFrom(project, resolver, node, {
		...options,
		format,
		adapt
	}, (context) => {
		if (content.roots.length > 1 && !node.parent) {
			const message = `The file holds ${content.roots.length} YAML documents, and an artifact is one.`;
			throw refusal("cannot-preserve", node, message, "Split the file, or name a fragment of its first document.");
		}
		if (options.mode === "inline") return inline(node, inlineSettings(options, node), context);
		const { withoutId = false, prune = false, flatten = false, explicitDialects = false, definitionNames } = options;
		const keyOf = (id) => definitionNames === "uuid" ? v5(id, v5.URL) : id;
		const asked = {
			as: dialectAskedFor(options, node),
			namesByTitle: options.componentNames === "title"
		};
		return bundle(node, {
			withoutId,
			prune,
			flatten,
			explicitDialects,
			keyOf,
			...asked
		}, context);
	});
}
exports.a = fittingTo;
exports.c = PROFILES;
exports.d = numberIn;
exports.f = partsUnder;
exports.g = KeyPatterns;
exports.h = inline;
exports.i = makeArtifact;
exports.l = legalName;
exports.m = withTargets;
exports.n = artifactText;
exports.o = inlineSettings;
exports.p = valuesOf;
exports.r = emitFrom;
exports.s = DEFAULT_TOOL_NAME;
exports.t = artifactBytes;
exports.u = mapSubschemas;
