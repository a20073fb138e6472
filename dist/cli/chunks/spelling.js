const require_names = require("./names.js");
const require_index = require("../index.js");
const require_project = require("./project.js");
// build/js/suggest/spelling.js
function referrerAt(holder, { searchPath, baseOf }) {
	const { path } = require_project.Q(holder);
	return {
		path,
		bases: holder.resource.bases,
		searchPath,
		base: baseOf(path)
	};
}
function addresseeOf({ index, ids, id, root }) {
	const uris = [...ids, ...root.parent ? [] : index.document.names].filter((uri) => !require_index.D(uri));
	return {
		path: index.document.path,
		uris,
		relativeId: id !== void 0 && !require_index.E(id) ? id : void 0
	};
}
function relativeUri(uri, base) {
	const origin = /^[^:]+:\/\/[^/]+\//.exec(base)?.[0];
	if (!origin || !uri.startsWith(origin)) return [];
	return [require_names.X(require_names.B(base.slice(origin.length)), uri.slice(origin.length))];
}
function spellings(model, from, to) {
	const encode = (path) => model.includes("%") || /[%#?:]/.test(path) ? require_names.R(path) : /[^!-~]/.test(model) ? path : require_names.R(path);
	const scheme = /^file:[^/]/.test(model) ? "file:" : "";
	const dotted = (path) => scheme + (model.startsWith("./", scheme.length) && !path.startsWith("../") ? `./${path}` : path);
	const searched = /^\.{0,2}\//.test(model) ? [] : from.searchPath.filter((folder) => require_names.W(to.path, folder) && !require_names.W(from.path, folder));
	const byPath = [
		...from.base === void 0 ? [] : [from.base],
		...searched,
		require_names.B(from.path)
	].map((folder) => dotted(encode(require_names.X(folder, to.path))));
	const byBase = to.uris.flatMap((uri) => from.bases.flatMap((base) => relativeUri(uri, base))).map(dotted);
	const relative = [
		...model.startsWith("/") ? to.uris.map((uri) => uri.replace(/^[^:]+:\/\/[^/]+/, "")) : [],
		...byPath,
		...byBase,
		...to.relativeId === void 0 ? [] : [to.relativeId]
	];
	const prefersAbsolute = model === "" ? !require_index.D(from.bases.at(-1) ?? "") : require_index.E(model) && !scheme;
	const sameScheme = (uri) => Number(uri.split(":")[0] === model.split(":")[0]);
	const absolute = [...to.uris].sort((a, b) => sameScheme(b) - sameScheme(a));
	const all = prefersAbsolute ? [...absolute, ...relative] : [...relative, ...absolute];
	const bare = model !== "" && require_names.Q(model) === model;
	return [...new Set(bare ? all.flatMap((address) => [require_names.Q(address), address]) : all)];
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
	return !model.includes("%") && /[^!-~]|[<>{}[\]|^]/.test(model) ? `#${require_index.M(tokens).replace(/[%\\]/g, require_index.F)}` : require_index.I(tokens);
}
Object.defineProperty(exports, "a", {
	enumerable: true,
	get: function() {
		return spellings;
	}
});
Object.defineProperty(exports, "i", {
	enumerable: true,
	get: function() {
		return referrerAt;
	}
});
Object.defineProperty(exports, "n", {
	enumerable: true,
	get: function() {
		return pathLike;
	}
});
Object.defineProperty(exports, "r", {
	enumerable: true,
	get: function() {
		return pointerLike;
	}
});
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return addresseeOf;
	}
});
