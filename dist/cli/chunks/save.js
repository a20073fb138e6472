"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("../index.js");
var require_index_Et = require_index.Et;
var require_index_tt = require_index.tt;
const require_names = require("./names.js");
var require_names_c = require_names.c;
var require_names_s = require_names.s;
// build/js/cli/save.js
function outputFile(output, cwd) {
	return output === void 0 || output === "-" || output === "/dev/stdout" ? void 0 : (0, node_path.resolve)(cwd, output);
}
function saveOutputs(writes) {
	const kindOf = ({ file }) => {
		const stats = (0, node_fs.statSync)(file, { throwIfNoEntry: false });
		if (stats?.isDirectory()) throw require_index_Et(`${file} is a folder.`, "Give -o the name of a file.");
		return stats && !stats.isFile() ? "device" : "file";
	};
	const byKind = require_index_tt(writes, kindOf);
	require_names_c(byKind.get("file") ?? []);
	for (const write of byKind.get("device") ?? []) require_names_s(write);
}
exports.n = saveOutputs;
exports.t = outputFile;
