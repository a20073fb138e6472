"use strict";
const require_index = require("../index.js");
var require_index_m = require_index.m;
var require_index_y = require_index.y;
// build/js/report/annotations.js
function plainSentences({ message, suggestion, hint, cause, fixable }, showPath) {
	return [
		message,
		cause ? `Cause: ${require_index_m(cause, showPath)}.` : "",
		suggestion === void 0 ? "" : `Did you mean "${suggestion}"?`,
		fixable ? "" : hint ?? ""
	].filter(Boolean);
}
function escapeData(text) {
	return text.replaceAll("%", "%25").replaceAll("\n", "%0A");
}
function annotation(diagnostic, showPath) {
	const { severity, file, line, column, endColumn, code } = diagnostic;
	return `::${severity} file=${escapeData(require_index_y(showPath(file))).replaceAll(":", "%3A").replaceAll(",", "%2C")},line=${line},endLine=${line},col=${column},endColumn=${endColumn},title=${code}::${escapeData(plainSentences(diagnostic, showPath).map(require_index_y).join("\n"))}\n`;
}
exports.annotation = annotation;
exports.plainSentences = plainSentences;
