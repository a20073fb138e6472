"use strict";
const require_index = require("../index.js");
var require_index_y = require_index.y;
// build/js/report/markdown-text.js
const HARMLESS_IN_BACKTICKS = /^(?!.*#\d)[\w./#$~%:+=-]+$/;
const MARKUP = /[&<>\\`*_[\]~|$!]/g;
const AUTOLINKED = /@|#(?=\d)|:(?=[\w/+:-])|\bwww(?=\.)|\bGH(?=-\d)/gi;
const CODE_IN_PROSE = /"([^"]+)"|(\S*(?:\w\.[a-z]{2}|[/#$]\w|\/\$)\S*?)(?=[.,;:]?(?:\s|$))/g;
function literalText(text) {
	return require_index_y(text).replace(AUTOLINKED, "$&\u200B").replace(MARKUP, (character) => `&#${character.charCodeAt(0)};`);
}
function codeText(text) {
	return HARMLESS_IN_BACKTICKS.test(text) ? `\`${text}\`` : `<code>${literalText(text)}</code>`;
}
function proseText(message) {
	let [written, end] = ["", 0];
	for (const match of message.matchAll(CODE_IN_PROSE)) {
		written += literalText(message.slice(end, match.index)) + codeText(match[1] ?? match[0]);
		end = match.index + match[0].length;
	}
	return written + literalText(message.slice(end));
}
exports.n = proseText;
exports.t = codeText;
