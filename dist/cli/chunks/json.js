const require_write_json = require("./write-json.js");
// build/js/report/json.js
function jsonText(value) {
	return `${require_write_json.t(JSON.stringify(value, void 0, 2))}\n`;
}
function jsonReport(report) {
	return jsonText({
		...report,
		diagnostics: report.diagnostics.map((each) => ({
			...each,
			excerpt: void 0
		}))
	});
}
Object.defineProperty(exports, "n", {
	enumerable: true,
	get: function() {
		return jsonText;
	}
});
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return jsonReport;
	}
});
