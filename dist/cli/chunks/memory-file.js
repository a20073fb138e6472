"use strict";
const require_telling = require("./telling.js");
var require_telling_o = require_telling.o;
const require_index = require("../index.js");
var require_index_x = require_index.x;
const require_names = require("./names.js");
var require_names_z = require_names.z;
var require_names_B = require_names.B;
// build/js/workspace/memory-file.js
function memoryFile(name, bytes, limits, uri) {
	const decoded = require_index_x(bytes);
	const format = require_names_z(name) ?? (/^\s*[{[]/.test(decoded.text) ? "json" : "yaml");
	return {
		uri,
		format,
		content: require_telling_o(require_names_B(name) ? name : `memory.${format}`, decoded, limits),
		text: () => decoded
	};
}
exports.t = memoryFile;
