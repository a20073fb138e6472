const require_mentions = require("./mentions.js");
const require_write_json = require("./write-json.js");
const require_project = require("./project.js");
const require_index = require("../index.js");
const require_diagnose = require("./diagnose.js");
const require_entry_node = require("./entry-node.js");
const require_entry = require("./entry.js");
const require_entry_syntax = require("./entry-syntax.js");
const require_open = require("./open.js");
// build/js/operations/trace.js
function startAt(project, base) {
	const { resolver } = project;
	if ("path" in base) return require_entry.t(project, resolver, base);
	const nowhere = require_entry_node.t(resolver, require_index.O(base.uri));
	const outcome = resolver.resolve({
		holder: nowhere,
		key: "$ref",
		kind: "ref",
		text: `${base.uri}#${base.fragment}`
	});
	return outcome.status === "found" ? outcome.target : nowhere;
}
function traceReference(project, text, base) {
	const { resolver, settings } = project;
	const start = startAt(project, base);
	const holder = {
		...start,
		type: start.type.dialect.schema
	};
	const [address] = require_index.A(text);
	const isInDocument = require_project.Q(start).path !== "";
	const reference = {
		holder,
		key: "$ref",
		kind: "ref",
		text: address === "" && !isInDocument ? `${start.resource.bases[0]}${text}` : text
	};
	const attempts = [];
	const outcome = resolver.resolve(reference, attempts);
	if (outcome.status !== "found" && outcome.status !== "external") throw require_entry.n(project, resolver, {
		...reference,
		text,
		outcome
	});
	const { target } = outcome;
	const [targetBase = outcome.uri] = target?.resource.bases ?? [];
	const isFile = target && outcome.status === "found";
	return {
		uri: require_project.K(outcome.uri, settings.rootUri) + text.slice(address.length),
		base: isFile && require_index.D(targetBase) && !targetBase.startsWith(settings.rootUri) ? target.resource.id ?? require_project.Q(target).path : require_project.K(targetBase, settings.rootUri),
		file: isFile ? require_project.Q(target).path : null,
		...isFile ? new require_diagnose.t(project).positionOf(require_project.I(target)) : {
			line: null,
			column: null
		},
		pointer: target ? require_project.ut(target) : null,
		value: target?.value,
		tried: require_project.W(attempts)
	};
}
// build/js/cli/commands/resolve.js
function resolve([ref = ""], flags, terminal) {
	const { out } = terminal;
	const options = require_index.B(flags, terminal);
	const projectRoot = require_open.t(options);
	const base = flags.base === void 0 ? {
		uri: require_index.l(projectRoot.cwd),
		fragment: ""
	} : require_entry_syntax.t(require_entry_syntax.n(flags.base, projectRoot.cwd), projectRoot);
	return require_index.c(projectRoot, terminal, "The reference does not resolve.", () => {
		const trace = traceReference(require_open.n(projectRoot, options), ref, base);
		if (flags.format === "json") {
			out.write(require_write_json.i(require_mentions.w(...Object.entries(trace).filter((entry) => entry[1] !== void 0))));
			return require_index.z.ok;
		}
		const elsewhere = trace.value === void 0 ? "external, so neither read nor checked" : "an official meta-schema";
		require_index.i(out, `${trace.uri} is ${trace.file === null ? elsewhere : `at ${require_index.n(projectRoot)(trace.file)}:${trace.line}:${trace.column}`}`);
		for (const attempt of trace.tried) require_index.i(out, `  tried: ${attempt}`);
		require_index.i(out, `  base there: ${trace.base}`);
		if (trace.value !== void 0) out.write(`\n${require_write_json.i(trace.value)}`);
		return require_index.z.ok;
	});
}
exports.resolve = resolve;
