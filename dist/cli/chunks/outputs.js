"use strict";
const require_index = require("../index.js");
var require_index_b = require_index.b;
var require_index_nt = require_index.nt;
var require_index_Ot = require_index.Ot;
var require_index_u = require_index.u;
var require_index_d = require_index.d;
var require_index_j = require_index.j;
var require_index_xt = require_index.xt;
var require_index_Ct = require_index.Ct;
const require_project = require("./project.js");
var require_project_n = require_project.n;
var require_project_o = require_project.o;
var require_project_L = require_project.L;
const require_telling = require("./telling.js");
var require_telling_k = require_telling.k;
const require_write_json = require("./write-json.js");
var require_write_json_n = require_write_json.n;
const require_names = require("./names.js");
var require_names_a = require_names.a;
var require_names_c = require_names.c;
var require_names_o = require_names.o;
const require_diagnose = require("./diagnose.js");
var require_diagnose_t = require_diagnose.t;
const require_artifact = require("./artifact.js");
var require_artifact_i = require_artifact.i;
var require_artifact_t = require_artifact.t;
let node_path = require("node:path");
const require_cache_folder = require("./cache-folder.js");
var require_cache_folder_n = require_cache_folder.n;
// build/js/operations/build/written-record.js
function recordFile({ gitDir }) {
	return (0, node_path.join)(gitDir, "schema-ref", "written");
}
function readRecord(git) {
	try {
		const lines = require_names_a(recordFile(git))?.toString().split("\n") ?? [];
		return new Map(lines.filter(Boolean).map((line) => [line.slice(0, 40), line.slice(41)]));
	} catch {
		return new Map();
	}
}
function digestOf(content) {
	return require_cache_folder_n(require_index_b(content));
}
function ownWritings(git) {
	const record = require_index_nt(() => readRecord(git));
	return ({ file, content }) => record().get(require_cache_folder_n(file)) === digestOf(content);
}
function recordWritten(git, writes) {
	if (writes.length === 0) return;
	const record = readRecord(git);
	for (const { file, content } of writes) record.set(require_cache_folder_n(file), digestOf(content));
	try {
		require_names_c([{
			file: recordFile(git),
			content: Array.from(record, (entry) => `${entry.join(" ")}\n`).join("")
		}]);
	} catch {}
}
// build/js/operations/build/outputs.js
var outputs_exports = require_index_Ot({
	buildOutputs: () => buildOutputs,
	isSameText: () => isSameText,
	staleDiagnostics: () => staleDiagnostics,
	writeOutputs: () => writeOutputs
});
function isSameText(left, right) {
	return Buffer.compare(require_index_b(left), require_index_b(right)) === 0;
}
function savedOutput({ store, source }, { to }) {
	const located = store.locate(to);
	return located.status === "file" ? source.bytesOf(located.path) : void 0;
}
function requireEntries(project) {
	const { settings, store, root } = project;
	const { outputs } = store.discovery();
	settings.config.outputs?.forEach(({ entry }, index) => {
		const own = outputs.filter((output) => output.index === index);
		if (own.length > 0 && own.every((output) => ["file", "unstaged"].includes(store.locate(output.entry).status))) return;
		throw require_project_n(settings, { index }, "entry", `The entry "${entry}" matches no file.`, "Correct it. It starts at the folder of the config.");
	});
	for (const output of outputs) {
		if (require_index_u(root, require_names_o(require_index_d(root, output.to))) === output.to) continue;
		throw require_project_n(settings, output, "to", `The output ${output.to} leads through a symbolic link.`, "Write it somewhere else.");
	}
}
function useChecker({ graph, store }) {
	const uses = require_index_nt(() => {
		const references = graph().references.filter(({ kind }) => kind !== "example");
		const ids = references.flatMap(({ outcome }) => outcome.status === "failed" && outcome.code === "unresolved-document" ? [outcome.uri] : []);
		return {
			paths: new Set(references.flatMap(require_project_o)),
			missingIds: new Set(ids)
		};
	});
	return (path) => {
		const [root] = store.content(path).roots;
		const [id] = require_index_j(require_telling_k(root, "$id") ?? require_telling_k(root, "id") ?? "");
		return uses().paths.has(path) || uses().missingIds.has(id);
	};
}
function refuseOverwritingSources(project, built, sources) {
	const { settings, store, git, root } = project;
	const folded = new Set(Array.from(sources, (path) => path.toLowerCase()));
	const isOurs = git && ownWritings(git);
	const isForeign = (output) => {
		const content = savedOutput(project, output);
		return content !== void 0 && !isOurs?.({
			file: require_index_d(root, output.to),
			content
		});
	};
	const isInUse = useChecker(project);
	const replaced = built.filter(({ isCurrent }) => !isCurrent).map(({ output }) => output);
	const handWritten = replaced.find((output) => output.mayBeEntry && isForeign(output));
	if (handWritten) throw require_project_n(settings, handWritten, "entry", `The output ${handWritten.to} would overwrite a file that this glob names as an entry.`, "Narrow the glob, or write the outputs to another folder.");
	const victim = store.discovery().outputs.find(({ to }) => folded.has(to.toLowerCase())) ?? replaced.find((output) => isForeign(output) && isInUse(output.to));
	if (!victim) return;
	throw require_project_n(settings, victim, "to", `The output ${victim.to} would overwrite a source: a reference leads to it.`, "Write it somewhere else, or point the reference at the real source.");
}
function buildOutputs(project, outputs = project.store.discovery().outputs) {
	requireEntries(project);
	const resolvers = new Map();
	const diagnostics = new Map();
	const note = (each) => diagnostics.set(`${each.file}:${each.line}:${each.column}:${each.code}`, each);
	const sources = new Set();
	const built = outputs.flatMap((output) => {
		try {
			const artifact = require_artifact_i(project, {
				path: output.entry,
				fragment: output.fragment
			}, {
				...output.config,
				to: output.describes ?? output.to,
				withOrigins: output.describes !== void 0
			}, resolvers);
			artifact.warnings.forEach(note);
			for (const path of artifact.files) sources.add(path);
			const bytes = artifact.origins ? require_write_json_n(artifact.origins) : require_artifact_t(artifact);
			const saved = savedOutput(project, output);
			return [{
				output,
				bytes,
				isCurrent: saved !== void 0 && isSameText(saved, bytes)
			}];
		} catch (error) {
			if (!(error instanceof require_index_xt) || error.diagnostics.length === 0) throw error;
			error.diagnostics.forEach(note);
			return [];
		}
	});
	if (built.length < outputs.length) throw require_index_Ct([...diagnostics.values()]);
	refuseOverwritingSources(project, built, sources);
	return {
		built,
		warnings: [...diagnostics.values()]
	};
}
function staleDiagnostics(project, stale) {
	const findings = stale.map(({ output }) => {
		const state = project.store.locate(output.to).status === "file" ? `is not what ${output.entry} builds` : "has not been built";
		return {
			code: "stale-output",
			message: `${output.to} ${state}.`,
			hint: "Run \"schema-ref build\" and commit the result.",
			location: {
				...require_project_L(output.to),
				offset: 0
			}
		};
	});
	return new require_diagnose_t(project).diagnose(findings).map(({ excerpt: _, ...diagnostic }) => diagnostic);
}
function writeOutputs({ root, git }, built) {
	const writes = built.map(({ output, bytes }) => ({
		file: require_index_d(root, output.to),
		content: bytes
	}));
	require_names_c(writes);
	if (git) recordWritten(git, writes);
}
exports.buildOutputs = buildOutputs;
exports.isSameText = isSameText;
exports.n = ownWritings;
exports.r = recordWritten;
exports.staleDiagnostics = staleDiagnostics;
exports.t = outputs_exports;
exports.writeOutputs = writeOutputs;
