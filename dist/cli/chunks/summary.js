"use strict";
// build/js/workspace/summary.js
function reportOf(diagnostics, { unread, ...counts }) {
	const errors = diagnostics.filter(({ severity }) => severity === "error").length;
	return {
		version: 1,
		diagnostics,
		summary: {
			...counts,
			errors,
			warnings: diagnostics.length - errors,
			...unread > 0 && { unread }
		}
	};
}
exports.t = reportOf;
