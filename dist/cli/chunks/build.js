"use strict";
const require_index = require("../index.js");
var require_index_V = require_index.V;
var require_index_Et = require_index.Et;
var require_index_c = require_index.c;
var require_index_a = require_index.a;
var require_index_i = require_index.i;
var require_index_n = require_index.n;
var require_index_vt = require_index.vt;
var require_index_B = require_index.B;
const require_outputs = require("./outputs.js");
var require_outputs_buildOutputs = require_outputs.buildOutputs;
var require_outputs_staleDiagnostics = require_outputs.staleDiagnostics;
var require_outputs_writeOutputs = require_outputs.writeOutputs;
const require_open = require("./open.js");
var require_open_t = require_open.t;
var require_open_n = require_open.n;
// build/js/cli/commands/build.js
function build(_, flags, terminal) {
	const options = require_index_V(flags, terminal);
	const projectRoot = require_open_t(options);
	const project = require_open_n(projectRoot, options);
	if (!project.settings.config.outputs?.length) throw require_index_Et("The config lists no outputs.", "Add to .schema-ref.yaml: outputs: [{ entry: api/openapi.yaml, to: dist/openapi.json }]");
	return require_index_c(projectRoot, terminal, "Nothing was written.", () => {
		const { built, warnings } = require_outputs_buildOutputs(project);
		const stale = built.filter(({ isCurrent }) => !isCurrent);
		const findings = flags.check ? require_outputs_staleDiagnostics(project, stale) : [];
		require_index_a([...warnings, ...findings], projectRoot, terminal);
		if (!flags.check) {
			require_outputs_writeOutputs(project, stale);
			for (const { output } of stale) require_index_i(terminal.out, `wrote ${require_index_n(projectRoot)(output.to)}`);
		}
		const outputs = require_index_vt(built.length, "output");
		require_index_i(terminal.out, flags.check && stale.length > 0 ? `\u2717 ${stale.length} of ${outputs} stale.` : `\u2713 ${outputs} up to date.`);
		return findings.some(({ severity }) => severity === "error") ? require_index_B.findings : require_index_B.ok;
	});
}
exports.build = build;
