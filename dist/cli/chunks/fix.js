"use strict";
const require_index = require("../index.js");
var require_index_tt = require_index.tt;
var require_index_d = require_index.d;
var require_index_S = require_index.S;
const require_replace = require("./replace.js");
var require_replace_t = require_replace.t;
const require_names = require("./names.js");
var require_names_c = require_names.c;
// build/js/operations/fix.js
function applyFixes(project, findings, diagnoser) {
	const writes = [];
	const fixed = new Map();
	for (const [path, group] of require_index_tt(findings, ({ location }) => location.path)) {
		const sourceMap = project.store.sourceMap(path);
		const wanted = group.flatMap((finding) => {
			const diagnostic = diagnoser.diagnoseOne(finding);
			return diagnostic?.fixable && diagnostic.suggestion !== void 0 ? [{
				location: finding.location,
				to: diagnostic.suggestion,
				diagnostic
			}] : [];
		});
		if (wanted.length === 0 || project.source.blobId(path) !== void 0) continue;
		const edited = (some) => require_replace_t(path, sourceMap, some, project.settings.limits);
		const whole = edited(wanted);
		const sound = (groups) => {
			return (groups.length > 1 ? [groups.slice(0, groups.length >> 1), groups.slice(groups.length >> 1)] : []).flatMap((half) => edited(half.flat()) ? half.flat() : sound(half));
		};
		const fixes = whole ? wanted : sound([...require_index_tt(wanted, ({ diagnostic }) => diagnostic.ref).values()]);
		const result = whole ?? (fixes.length > 0 ? edited(fixes) : void 0);
		if (!result) continue;
		writes.push({
			file: require_index_d(project.root, path),
			content: require_index_S(result)
		});
		for (const { diagnostic } of fixes) fixed.set(`${path}\0${diagnostic.line}:${diagnostic.column}`, diagnostic);
	}
	require_names_c(writes);
	return [...fixed.values()];
}
exports.applyFixes = applyFixes;
