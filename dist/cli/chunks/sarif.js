"use strict";
const require_index = require("../index.js");
var require_index_ot = require_index.ot;
const require_version = require("./version.js");
var require_version_t = require_version.t;
const require_names = require("./names.js");
var require_names_H = require_names.H;
const require_annotations = require("./annotations.js");
var require_annotations_plainSentences = require_annotations.plainSentences;
const require_json = require("./json.js");
var require_json_n = require_json.n;
// build/js/report/sarif.js
const RULES = {
	"unresolved-document": ["A reference names a file or id that does not exist.", "Correct it, or map its prefix to a folder."],
	"unresolved-pointer": ["A pointer names a key that its document does not have.", "Correct the pointer, or restore the key."],
	"unresolved-anchor": ["A fragment names an anchor that its resource does not have.", "Correct it. A pointer starts with \"#/\"."],
	"invalid-ref": ["A reference is not a well-formed URI.", "Write it as a quoted URI with valid escapes."],
	"ref-loop": ["References form a cycle that never reads any data.", "Remove one of them."],
	"recursive-ref": ["References form a cycle that descends into the data.", "If that is intended, switch the rule off."],
	"ambiguous-ref": ["Different schemas claim the id that a reference needs.", "Give each schema its own id."],
	"case-mismatch": ["A reference and its file differ in letter case.", "Spell it as the file is named."],
	"outside-root": ["A reference leads outside the root.", "Correct it, or name the folder under \"resolve\"."],
	"parse-error": ["A file is not valid JSON or YAML, or repeats a key.", "Correct the syntax."],
	"limit-exceeded": ["A file or an artifact is larger than a limit allows.", "Raise the limit in the config."],
	"stale-output": ["An output is not what its sources build.", "Run \"schema-ref build\"."],
	"cannot-preserve": ["An artifact could not mean what its sources mean.", "Bundle with ids, or use one dialect."],
	"ignored-siblings": ["The dialect ignores the keywords beside a reference.", "Move the reference into allOf."],
	"ref-in-data": ["A $ref in example data names a file, which is not included.", "Set followExamples to include it."],
	"duplicate-id": ["An id is claimed twice.", "Give each schema its own id."],
	"invalid-id": ["An id has a pointer for a fragment.", "Remove the id."],
	"nonstandard-json": ["A JSON file has comments or trailing commas.", "Remove them."],
	"recursion-cut": ["An inlined schema allows anything below its depth limit.", "Keep the recursion instead."],
	"unused-definition": ["Nothing in the workspace reaches a definition.", "Remove it."],
	"nonstandard-yaml": ["A YAML file has a form that version 1.2 forbids, though most readers accept it.", "Run a formatter over it."],
	loosened: ["A profile cannot say a constraint, so the artifact accepts more than its source.", "Validate what comes back against the source."],
	"content-dropped": ["An artifact leaves out something that its author meant.", "Write it in a form that the artifact can hold."],
	"wrong-kind": ["A reference leads to something that its position does not take.", "Point it at the right kind of object."]
};
const MOST_RESULTS = 25e3;
function literal(text) {
	return text.replace(/[{}]/g, "$&$&").replace(/[[\]]/g, "\\$&");
}
function sarifReport({ diagnostics }, showPath) {
	const place = (file, startLine, startColumn, endColumn = startColumn + 1) => ({ physicalLocation: {
		artifactLocation: { uri: require_names_H(showPath(file)) },
		region: {
			startLine,
			startColumn,
			endLine: startLine,
			endColumn
		}
	} });
	const result = (diagnostic) => ({
		ruleId: diagnostic.code,
		ruleIndex: require_index_ot.indexOf(diagnostic.code),
		level: diagnostic.severity,
		message: { text: literal(require_annotations_plainSentences(diagnostic, showPath).join(" ")) },
		locations: [place(diagnostic.file, diagnostic.line, diagnostic.column, diagnostic.endColumn)],
		relatedLocations: diagnostic.related?.map(({ file, line, column, message }, id) => ({
			id,
			...place(file, line, column),
			message: { text: literal(message) }
		}))
	});
	const rules = require_index_ot.map((id) => {
		const [meaning, remedy] = RULES[id];
		return {
			id,
			shortDescription: { text: meaning },
			fullDescription: { text: `${meaning} ${remedy}` },
			help: { text: remedy }
		};
	});
	const log = {
		$schema: "https://json.schemastore.org/sarif-2.1.0.json",
		version: "2.1.0",
		runs: [{
			tool: { driver: {
				name: "schema-ref",
				version: require_version_t,
				rules
			} },
			columnKind: "utf16CodeUnits",
			results: diagnostics.slice(0, MOST_RESULTS).map(result)
		}]
	};
	return require_json_n(log);
}
exports.sarifReport = sarifReport;
