"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("../index.js");
var require_index_j = require_index.j;
var require_index_T = require_index.T;
const require_open = require("./open.js");
var require_open_i = require_open.i;
// build/js/workspace/entry-syntax.js
function parseEntry(text, cwd) {
	for (let end = text.length; end > 0; end = text.lastIndexOf("#", end - 1)) if ((0, node_fs.existsSync)((0, node_path.resolve)(cwd, text.slice(0, end)))) return {
		name: text.slice(0, end),
		fragment: text.slice(end + 1),
		isUri: false
	};
	const [name, fragment] = require_index_j(text);
	return {
		name,
		fragment,
		isUri: require_index_T.test(name)
	};
}
function entryFrom({ name, fragment, isUri }, projectRoot) {
	return isUri ? {
		uri: name,
		fragment
	} : {
		path: require_open_i(projectRoot, name),
		fragment
	};
}
exports.n = parseEntry;
exports.t = entryFrom;
