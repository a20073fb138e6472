// Writes text from the repository into Markdown so that it stays text: no markup, link, mention or emoji.
import { escapeUnprintable } from './printable.js';

const HARMLESS_IN_BACKTICKS = /^(?!.*#\d)[\w./#$~%:+=-]+$/;
const MARKUP = /[&<>\\`*_[\]~|$!]/g;
/** GitHub links these after it has parsed the Markdown, so escapes do not stop it; a zero-width space does. */
const AUTOLINKED = /@|#(?=\d)|:(?=[\w/+:-])|\bwww(?=\.)|\bGH(?=-\d)/gi;
/** Quoted text, and words that look like a path, a URI or a keyword. */
const CODE_IN_PROSE = /"([^"]+)"|(\S*(?:\w\.[a-z]{2}|[/#$]\w|\/\$)\S*?)(?=[.,;:]?(?:\s|$))/g;

function escapeMarkdown(text: string): string {
  return escapeUnprintable(text)
    .replace(AUTOLINKED, '$&\u200b')
    .replace(MARKUP, (character) => `&#${character.charCodeAt(0)};`);
}

export function formatCode(text: string): string {
  return HARMLESS_IN_BACKTICKS.test(text) ? `\`${text}\`` : `<code>${escapeMarkdown(text)}</code>`;
}

/** One of our messages, in which what comes from the repository is set as code. */
export function formatProse(message: string): string {
  let [written, end] = ['', 0];
  for (const match of message.matchAll(CODE_IN_PROSE)) {
    written += escapeMarkdown(message.slice(end, match.index)) + formatCode(match[1] ?? match[0]);
    end = match.index + match[0].length;
  }
  return written + escapeMarkdown(message.slice(end));
}
