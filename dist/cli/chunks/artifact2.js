let node_path = require("node:path");
const require_index = require("../index.js");
const require_write_json = require("./write-json.js");
const require_artifact = require("./artifact.js");
const require_names = require("./names.js");
const require_entry_syntax = require("./entry-syntax.js");
const require_memory_file = require("./memory-file.js");
const require_open = require("./open.js");
const require_save = require("./save.js");
// build/js/cli/commands/artifact.js
const STANDARD_INPUT = "<stdin>";
function emit(mode, argument, flags, terminal) {
	const named = require_entry_syntax.n(argument, terminal.cwd);
	const isPiped = named.name === "-";
	const options = require_index.B(flags, terminal, isPiped || named.isUri ? [] : [named.name]);
	const projectRoot = require_open.t(options);
	const entry = require_entry_syntax.t(isPiped ? {
		...named,
		name: STANDARD_INPUT
	} : named, projectRoot);
	const file = require_save.t(flags.output, terminal.cwd);
	const to = file && require_index.u(projectRoot.root, require_names.o(file));
	const originsFile = flags.origins === void 0 ? void 0 : (0, node_path.resolve)(terminal.cwd, flags.origins);
	if (originsFile !== void 0 && originsFile === file) throw require_index.wt("-o and --origins name the same file.", "Give each its own.");
	const written = [file, originsFile].flatMap((each) => each === void 0 ? [] : require_index.u(projectRoot.root, require_names.o(each)));
	const limits = {
		...require_index.L,
		...projectRoot.file?.config.limits
	};
	const memory = new Map(isPiped ? [[require_open.i(projectRoot, STANDARD_INPUT), require_memory_file.t("", terminal.readInput(), limits)]] : []);
	return require_index.c(projectRoot, terminal, "Nothing was written.", async () => {
		const artifact = await require_index.t(terminal, "Reading file", (onProgress) => {
			const project = require_open.n(projectRoot, options, {
				memory,
				generated: written,
				onProgress
			});
			return require_artifact.i(project, entry, {
				...flags,
				mode,
				to,
				withOrigins: originsFile !== void 0
			});
		});
		const victim = written.find((path) => artifact.files.has(path) || path === projectRoot.file?.name);
		if (victim !== void 0) throw require_index.wt(`${victim === to ? flags.output : flags.origins} is one of the sources, and would be overwritten.`, `Give ${victim === to ? "-o" : "--origins"} another file.`);
		const { value, format, origins } = artifact;
		const text = file && format === "json" ? void 0 : require_artifact.n(artifact);
		const content = text ?? ((take) => require_write_json.r(value, take));
		require_index.a(artifact.warnings, projectRoot, terminal);
		require_save.n([...originsFile && origins ? [{
			file: originsFile,
			content: require_write_json.i(origins)
		}] : [], ...file ? [{
			file,
			content
		}] : []]);
		if (!file) terminal.out.write(text ?? "");
		return require_index.z.ok;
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
