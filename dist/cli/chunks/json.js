"use strict";
const require_write_json = require("./write-json.js");
var require_write_json_t = require_write_json.t;
// build/js/report/json.js
function jsonText(value) {
	return `${require_write_json_t(JSON.stringify(value, void 0, 2))}\n`;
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
exports.n = jsonText;
exports.t = jsonReport;
