"use strict";
const require_names = require("./names.js");
var require_names_et = require_names.et;
var require_names_W = require_names.W;
var require_names_H = require_names.H;
var require_names_J = require_names.J;
var require_names_nt = require_names.nt;
const require_index = require("../index.js");
var require_index_O = require_index.O;
var require_index_D = require_index.D;
var require_index_N = require_index.N;
var require_index_I = require_index.I;
var require_index_L = require_index.L;
const require_project = require("./project.js");
var require_project_tt = require_project.tt;
// build/js/suggest/spelling.js
function referrerAt(holder, { searchPath, baseOf }) {
	const { path } = require_project_tt(holder);
	return {
		path,
		bases: holder.resource.bases,
		searchPath,
		base: baseOf(path)
	};
}
function addresseeOf({ index, ids, id, root }) {
	const uris = [...ids, ...root.parent ? [] : index.document.names].filter((uri) => !require_index_O(uri));
	return {
		path: index.document.path,
		uris,
		relativeId: id !== void 0 && !require_index_D(id) ? id : void 0
	};
}
function relativeUri(uri, base) {
	const origin = /^[^:]+:\/\/[^/]+\//.exec(base)?.[0];
	if (!origin || !uri.startsWith(origin)) return [];
	return [require_names_et(require_names_W(base.slice(origin.length)), uri.slice(origin.length))];
}
function spellings(model, from, to) {
	const encode = (path) => model.includes("%") || /[%#?:]/.test(path) ? require_names_H(path) : /[^!-~]/.test(model) ? path : require_names_H(path);
	const scheme = /^file:[^/]/.test(model) ? "file:" : "";
	const dotted = (path) => scheme + (model.startsWith("./", scheme.length) && !path.startsWith("../") ? `./${path}` : path);
	const searched = /^\.{0,2}\//.test(model) ? [] : from.searchPath.filter((folder) => require_names_J(to.path, folder) && !require_names_J(from.path, folder));
	const byPath = [
		...from.base === void 0 ? [] : [from.base],
		...searched,
		require_names_W(from.path)
	].map((folder) => dotted(encode(require_names_et(folder, to.path))));
	const byBase = to.uris.flatMap((uri) => from.bases.flatMap((base) => relativeUri(uri, base))).map(dotted);
	const relative = [
		...model.startsWith("/") ? to.uris.map((uri) => uri.replace(/^[^:]+:\/\/[^/]+/, "")) : [],
		...byPath,
		...byBase,
		...to.relativeId === void 0 ? [] : [to.relativeId]
	];
	const prefersAbsolute = model === "" ? !require_index_O(from.bases.at(-1) ?? "") : require_index_D(model) && !scheme;
	const sameScheme = (uri) => Number(uri.split(":")[0] === model.split(":")[0]);
	const absolute = [...to.uris].sort((a, b) => sameScheme(b) - sameScheme(a));
	const all = prefersAbsolute ? [...absolute, ...relative] : [...relative, ...absolute];
	const bare = model !== "" && require_names_nt(model) === model;
	return [...new Set(bare ? all.flatMap((address) => [require_names_nt(address), address]) : all)];
}
function pathLike(model, from, to) {
	return spellings(model, {
		path: from,
		bases: [],
		searchPath: []
	}, {
		path: to,
		uris: [],
		relativeId: void 0
	})[0] ?? model;
}
function pointerLike(model, tokens) {
	return !model.includes("%") && /[^!-~]|[<>{}[\]|^]/.test(model) ? `#${require_index_N(tokens).replace(/[%\\]/g, require_index_I)}` : require_index_L(tokens);
}
exports.a = spellings;
exports.i = referrerAt;
exports.n = pathLike;
exports.r = pointerLike;
exports.t = addresseeOf;
