const require_mentions = require("./mentions.js");
const require_index = require("../index.js");
const require_names = require("./names.js");
// build/js/workspace/memory-file.js
function memoryFile(name, bytes, limits, uri) {
	const decoded = require_index.x(bytes);
	const format = require_names.F(name) ?? (/^\s*[{[]/.test(decoded.text) ? "json" : "yaml");
	return {
		uri,
		format,
		content: require_mentions.a(require_names.I(name) ? name : `memory.${format}`, decoded, limits),
		text: () => decoded
	};
}
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return memoryFile;
	}
});
