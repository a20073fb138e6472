"use strict";
const require_index = require("../index.js");
var require_index_m = require_index.m;
var require_index_bt = require_index.bt;
var require_index_p = require_index.p;
var require_index__ = require_index._;
var require_index_v = require_index.v;
var require_index_tt = require_index.tt;
var require_index_h = require_index.h;
var require_index_gt = require_index.gt;
var require_index_vt = require_index.vt;
var require_index_g = require_index.g;
const require_markdown_text = require("./markdown-text.js");
var require_markdown_text_t = require_markdown_text.t;
var require_markdown_text_n = require_markdown_text.n;
// build/js/report/markdown.js
const SECTIONS = [
	"Unresolved references",
	"Cycles",
	"Other errors",
	"Broken in files that this change did not touch",
	"Errors that were there before this change",
	"Warnings"
];
const UNRESOLVED = /^(?:unresolved-|invalid-ref|ambiguous-ref|case-mismatch|outside-root)/;
const RESERVED_BYTES = 1500;
const LONGEST_LINE = 1500;
function isCycle({ code }) {
	return code === "ref-loop" || code === "recursive-ref";
}
function sectionOf(diagnostic) {
	if (diagnostic.severity === "warning") return "Warnings";
	if (diagnostic.isNew === false) return "Errors that were there before this change";
	if (diagnostic.cause) return "Broken in files that this change did not touch";
	return isCycle(diagnostic) ? "Cycles" : UNRESOLVED.test(diagnostic.code) ? "Unresolved references" : "Other errors";
}
function placeText(place, { showPath, linkTo }) {
	const label = require_markdown_text_t(`${showPath(place.file)}:${place.line}`);
	return linkTo ? `[${label}](${linkTo(place)})` : label;
}
function hintText(hint) {
	const [, prose, line] = /^(.* \.schema-ref\.yaml:) (.*?)(?: \(or .*\)\.)?$/s.exec(hint) ?? [];
	return prose && line ? `${require_markdown_text_n(prose)} ${require_markdown_text_t(line)}` : require_markdown_text_n(hint);
}
function fullItem(diagnostic, options) {
	const { code, message, suggestion, fixable, hint, cause, related = [] } = diagnostic;
	const lines = [`${placeText(diagnostic, options)} \u00B7 ${code}${diagnostic.isNew === false ? " \u00B7 old" : ""}`, require_markdown_text_n(message)];
	if (isCycle(diagnostic) && related.length > 1) lines.push(`**By way of** ${related.map((link) => placeText(link, options)).join(" \u2192 ")}`);
	if (cause) lines.push(`**Cause:** ${require_index_m(cause, (path) => require_markdown_text_t(options.showPath(path)))}.`);
	if (suggestion !== void 0) lines.push(`**Did you mean** ${require_markdown_text_t(require_index_bt(suggestion))}?`);
	if (hint && !fixable) lines.push(hintText(hint));
	return `- ${lines.join("<br>")}\n`;
}
function briefItem({ file, line, code, ref }, { showPath }) {
	return `- ${require_markdown_text_t(`${showPath(file)}:${line}`)} ${code}${ref ? ` ${require_markdown_text_t(require_index_bt(ref))}` : ""}\n`;
}
function fit(sections, room) {
	const kept = sections.map(() => []);
	let left = room;
	for (let turn = 0; sections.some((items, at) => kept[at]?.length === turn && turn < items.length); turn++) sections.forEach((items, at) => {
		const size = Buffer.byteLength(items[turn] ?? "");
		if (kept[at]?.length !== turn || size === 0 || size > left) return;
		kept[at].push(items[turn] ?? "");
		left -= size;
	});
	return kept;
}
function markdownReport(report, options) {
	const { diagnostics, summary } = report;
	const { maxBytes = 1e400, notes = [], fullList } = options;
	const footer = `<sub>${[`Checked ${require_index_p(report)}.`, ...notes].join(" ")}</sub>\n`;
	if (diagnostics.length === 0) return `### ${summary.unread ? "\u26A0\uFE0F schema-ref: no problems in what was read" : "\u2705 schema-ref: no problems"}\n\n${footer}`;
	const { causes, listed } = require_index__(diagnostics);
	const remedies = causes.map((cause) => `${require_markdown_text_n(require_index_v(cause))} Put this line in \`.schema-ref.yaml\`:\n\n${require_markdown_text_t(cause.line.slice(0, LONGEST_LINE))}\n\n`).join("");
	const groups = require_index_tt(listed, sectionOf);
	const totals = require_index_tt(diagnostics, sectionOf);
	const onlyOld = require_index_h(report);
	const lead = (onlyOld ? `${hintText(onlyOld)}\n\n` : "") + remedies;
	const room = maxBytes - RESERVED_BYTES - Buffer.byteLength(footer + lead);
	const render = (item) => fit(SECTIONS.map((title) => (groups.get(title) ?? []).map((each) => item(each, options))), room);
	let sections = render(fullItem);
	if (options.preferComplete && sections.flat().length < listed.length) sections = render(briefItem);
	const body = SECTIONS.flatMap((title, at) => {
		const count = groups.has(title) && totals.get(title)?.length;
		return count ? [`#### ${title} (${require_index_gt(count)})\n\n${sections[at]?.join("")}\n`] : [];
	});
	const hidden = listed.length - sections.flat().length;
	const cut = hidden > 0 ? `**${require_index_vt(hidden, "more finding")}** did not fit here.${fullList ? ` See ${fullList}.` : ""}\n\n` : "";
	const fixable = diagnostics.filter((each) => each.fixable).length;
	const offer = fixable > 0 ? `\`schema-ref check --fix\` mends ${require_index_gt(fixable)} of these.\n\n` : "";
	return `### ${summary.errors > 0 ? "\u274C" : "\u26A0\uFE0F"} schema-ref: ${require_index_g(report)}\n\n${lead}${body.join("")}${cut}${offer}${footer}`;
}
exports.markdownReport = markdownReport;
