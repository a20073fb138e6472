"use strict";
const require_index = require("../index.js");
var require_index_nt = require_index.nt;
var require_index_tt = require_index.tt;
var require_index_rt = require_index.rt;
const require_names = require("./names.js");
var require_names_t = require_names.t;
var require_names_Q = require_names.Q;
var require_names_z = require_names.z;
const require_project = require("./project.js");
var require_project_tt = require_project.tt;
var require_project_pt = require_project.pt;
var require_project_a = require_project.a;
var require_project_o = require_project.o;
// build/js/changes/cause.js
function isSettingsFile(path, { settings }) {
	return path === settings.configName || require_names_t.includes(path) && (path !== "package.json" || !settings.configName) || require_names_Q(path) === "schema-ref.lock.json";
}
function causeOf({ status, path, from }) {
	return from === void 0 ? {
		file: path,
		change: status
	} : {
		file: from,
		change: status,
		to: path
	};
}
function causeFinder(changes, current, now, before) {
	const byPath = new Map(changes.flatMap((change) => [change.path, change.from ?? change.path].map((path) => [path, change])));
	const referenceKey = ({ holder, key }) => `${require_project_tt(holder).path}\0${require_project_pt(holder)}\0${key}`;
	const formerReferences = require_index_nt(() => require_index_tt(before(), referenceKey));
	const bothStates = require_index_nt(() => require_project_a.of([...now(), ...before()]));
	const dependents = new Map();
	function* suspects({ reference, members = [], related = [], location }) {
		if (reference) {
			if (reference.outcome.status === "failed") yield* (formerReferences().get(referenceKey(reference)) ?? []).flatMap(require_project_o);
			yield* require_project_o(reference);
		}
		yield* members.map(({ holder }) => require_project_tt(holder).path);
		yield* related.map((each) => each.location.path);
		yield* changes.map(({ path }) => path).filter((path) => isSettingsFile(path, current));
		yield* require_index_rt(dependents, location.path, () => bothStates().dependents([location.path]));
		yield* changes.map(({ path }) => path).sort((a, b) => Number(!require_names_z(a)) - Number(!require_names_z(b)));
	}
	return (finding) => {
		for (const path of suspects(finding)) {
			const change = byPath.get(path);
			if (change) return causeOf(change);
		}
	};
}
exports.n = isSettingsFile;
exports.t = causeFinder;
