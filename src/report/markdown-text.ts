// Escapes text from the repository for Markdown, so that it cannot become markup, a link, a mention or an emoji.
import { escapeUnprintable } from './printable.js';

const HARMLESS_IN_BACKTICKS = /^(?!.*#\d)[\w./#$~%:+=-]+$/;
const MARKUP = /[&<>\\`*_[\]~|$!]/g;
/** GitHub links these after it parses the Markdown, so escaping does not stop it, but a zero-width space does. */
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

/** Formats a message as Markdown. Quoted text and paths become code: `No key "a" in b.json` has two code spans. */
export function formatProse(message: string): string {
  let [markdown, end] = ['', 0];
  for (const match of message.matchAll(CODE_IN_PROSE)) {
    markdown += escapeMarkdown(message.slice(end, match.index)) + formatCode(match[1] ?? match[0]);
    end = match.index + match[0].length;
  }
  return markdown + escapeMarkdown(message.slice(end));
}
