const require_index = require("../index.js");
// build/js/report/annotations.js
function plainSentences({ message, suggestion, hint, cause, fixable }, showPath) {
	return [
		message,
		cause ? `Cause: ${require_index.m(cause, showPath)}.` : "",
		suggestion === void 0 ? "" : `Did you mean "${suggestion}"?`,
		fixable ? "" : hint ?? ""
	].filter(Boolean);
}
function escapeData(text) {
	return text.replaceAll("%", "%25").replaceAll("\n", "%0A");
}
function annotation(diagnostic, showPath) {
	const { severity, file, line, column, endColumn, code } = diagnostic;
	return `::${severity} file=${escapeData(require_index.y(showPath(file))).replaceAll(":", "%3A").replaceAll(",", "%2C")},line=${line},endLine=${line},col=${column},endColumn=${endColumn},title=${code}::${escapeData(plainSentences(diagnostic, showPath).map(require_index.y).join("\n"))}\n`;
}
exports.annotation = annotation;
exports.plainSentences = plainSentences;
