"use strict";
let node_path = require("node:path");
const require_index = require("../index.js");
var require_index_V = require_index.V;
var require_index_u = require_index.u;
var require_index_Et = require_index.Et;
var require_index_R = require_index.R;
var require_index_c = require_index.c;
var require_index_t = require_index.t;
var require_index_a = require_index.a;
var require_index_B = require_index.B;
const require_write_json = require("./write-json.js");
var require_write_json_r = require_write_json.r;
var require_write_json_i = require_write_json.i;
const require_artifact = require("./artifact.js");
var require_artifact_i = require_artifact.i;
var require_artifact_n = require_artifact.n;
const require_names = require("./names.js");
var require_names_o = require_names.o;
const require_entry_syntax = require("./entry-syntax.js");
var require_entry_syntax_n = require_entry_syntax.n;
var require_entry_syntax_t = require_entry_syntax.t;
const require_memory_file = require("./memory-file.js");
var require_memory_file_t = require_memory_file.t;
const require_open = require("./open.js");
var require_open_t = require_open.t;
var require_open_i = require_open.i;
var require_open_n = require_open.n;
const require_save = require("./save.js");
var require_save_t = require_save.t;
var require_save_n = require_save.n;
// build/js/cli/commands/artifact.js
const STANDARD_INPUT = "<stdin>";
function emit(mode, argument, flags, terminal) {
	const named = require_entry_syntax_n(argument, terminal.cwd);
	const isPiped = named.name === "-";
	const options = require_index_V(flags, terminal, isPiped || named.isUri ? [] : [named.name]);
	const projectRoot = require_open_t(options);
	const entry = require_entry_syntax_t(isPiped ? {
		...named,
		name: STANDARD_INPUT
	} : named, projectRoot);
	const file = require_save_t(flags.output, terminal.cwd);
	const to = file && require_index_u(projectRoot.root, require_names_o(file));
	const originsFile = flags.origins === void 0 ? void 0 : (0, node_path.resolve)(terminal.cwd, flags.origins);
	if (originsFile !== void 0 && originsFile === file) throw require_index_Et("-o and --origins name the same file.", "Give each its own.");
	const written = [file, originsFile].flatMap((each) => each === void 0 ? [] : require_index_u(projectRoot.root, require_names_o(each)));
	const limits = {
		...require_index_R,
		...projectRoot.file?.config.limits
	};
	const memory = new Map(isPiped ? [[require_open_i(projectRoot, STANDARD_INPUT), require_memory_file_t("", terminal.readInput(), limits)]] : []);
	return require_index_c(projectRoot, terminal, "Nothing was written.", async () => {
		const artifact = await require_index_t(terminal, "Reading file", (onProgress) => {
			const project = require_open_n(projectRoot, options, {
				memory,
				generated: written,
				onProgress
			});
			return require_artifact_i(project, entry, {
				...flags,
				mode,
				to,
				withOrigins: originsFile !== void 0
			});
		});
		const victim = written.find((path) => artifact.files.has(path) || path === projectRoot.file?.name);
		if (victim !== void 0) throw require_index_Et(`${victim === to ? flags.output : flags.origins} is one of the sources, and would be overwritten.`, `Give ${victim === to ? "-o" : "--origins"} another file.`);
		const { value, format, origins } = artifact;
		const text = file && format === "json" ? void 0 : require_artifact_n(artifact);
		const content = text ?? ((take) => require_write_json_r(value, take));
		require_index_a(artifact.warnings, projectRoot, terminal);
		require_save_n([...originsFile && origins ? [{
			file: originsFile,
			content: require_write_json_i(origins)
		}] : [], ...file ? [{
			file,
			content
		}] : []]);
		if (!file) terminal.out.write(text ?? "");
		return require_index_B.ok;
	});
}
function bundle([entry = ""], flags, terminal) {
	return emit("bundle", entry, flags, terminal);
}
function inline([entry = ""], flags, terminal) {
	return emit("inline", entry, flags, terminal);
}
exports.bundle = bundle;
exports.inline = inline;
