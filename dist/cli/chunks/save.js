let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("../index.js");
const require_names = require("./names.js");
// build/js/cli/save.js
function outputFile(output, cwd) {
	return output === void 0 || output === "-" || output === "/dev/stdout" ? void 0 : (0, node_path.resolve)(cwd, output);
}
function saveOutputs(writes) {
	const kindOf = ({ file }) => {
		const stats = (0, node_fs.statSync)(file, { throwIfNoEntry: false });
		if (stats?.isDirectory()) throw require_index.wt(`${file} is a folder.`, "Give -o the name of a file.");
		return stats && !stats.isFile() ? "device" : "file";
	};
	const byKind = require_index.$(writes, kindOf);
	require_names.c(byKind.get("file") ?? []);
	for (const write of byKind.get("device") ?? []) require_names.s(write);
}
Object.defineProperty(exports, "n", {
	enumerable: true,
	get: function() {
		return saveOutputs;
	}
});
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return outputFile;
	}
});
