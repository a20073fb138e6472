const require_index = require("../index.js");
const require_outputs = require("./outputs.js");
const require_open = require("./open.js");
// build/js/cli/commands/build.js
function build(_, flags, terminal) {
	const options = require_index.B(flags, terminal);
	const projectRoot = require_open.t(options);
	const project = require_open.n(projectRoot, options);
	if (!project.settings.config.outputs?.length) throw require_index.wt("The config lists no outputs.", "Add to .schema-ref.yaml: outputs: [{ entry: api/openapi.yaml, to: dist/openapi.json }]");
	return require_index.c(projectRoot, terminal, "Nothing was written.", () => {
		const { built, warnings } = require_outputs.buildOutputs(project);
		const stale = built.filter(({ isCurrent }) => !isCurrent);
		const findings = flags.check ? require_outputs.staleDiagnostics(project, stale) : [];
		require_index.a([...warnings, ...findings], projectRoot, terminal);
		if (!flags.check) {
			require_outputs.writeOutputs(project, stale);
			for (const { output } of stale) require_index.i(terminal.out, `wrote ${require_index.n(projectRoot)(output.to)}`);
		}
		const outputs = require_index.gt(built.length, "output");
		require_index.i(terminal.out, flags.check && stale.length > 0 ? `\u2717 ${stale.length} of ${outputs} stale.` : `\u2713 ${outputs} up to date.`);
		return findings.some(({ severity }) => severity === "error") ? require_index.z.findings : require_index.z.ok;
	});
}
exports.build = build;
