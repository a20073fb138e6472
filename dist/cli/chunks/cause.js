const require_index = require("../index.js");
const require_names = require("./names.js");
const require_project = require("./project.js");
// build/js/changes/cause.js
function isSettingsFile(path, { settings }) {
	return path === settings.configName || require_names.t.includes(path) && (path !== "package.json" || !settings.configName) || require_names.J(path) === "schema-ref.lock.json";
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
	const referenceKey = ({ holder, key }) => `${require_project.Q(holder).path}\0${require_project.ut(holder)}\0${key}`;
	const formerReferences = require_index.et(() => require_index.$(before(), referenceKey));
	const bothStates = require_index.et(() => require_project.a.of([...now(), ...before()]));
	const dependents = new Map();
	function* suspects({ reference, members = [], related = [], location }) {
		if (reference) {
			if (reference.outcome.status === "failed") yield* (formerReferences().get(referenceKey(reference)) ?? []).flatMap(require_project.o);
			yield* require_project.o(reference);
		}
		yield* members.map(({ holder }) => require_project.Q(holder).path);
		yield* related.map((each) => each.location.path);
		yield* changes.map(({ path }) => path).filter((path) => isSettingsFile(path, current));
		yield* require_index.tt(dependents, location.path, () => bothStates().dependents([location.path]));
		yield* changes.map(({ path }) => path).sort((a, b) => Number(!require_names.F(a)) - Number(!require_names.F(b)));
	}
	return (finding) => {
		for (const path of suspects(finding)) {
			const change = byPath.get(path);
			if (change) return causeOf(change);
		}
	};
}
Object.defineProperty(exports, "n", {
	enumerable: true,
	get: function() {
		return isSettingsFile;
	}
});
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return causeFinder;
	}
});
