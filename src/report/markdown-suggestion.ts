// Formats a review comment with a suggestion block, which GitHub lets the author commit with one click.
import type { Diagnostic } from '../base/diagnostic.js';
import { formatProse } from './markdown-text.js';

/** A minified file can have hundreds of references on one line. */
const MAX_MESSAGES = 5;

/** Returns a fence that is longer than any run of backticks in `text`, so that the text cannot end the block. */
function chooseFence(text: string): string {
  let fence = '```';
  for (const [run] of text.matchAll(/`+/g)) if (run.length >= fence.length) fence = `${run}\``;
  return fence;
}

/** `newText` replaces the lines that the comment is attached to. */
export function formatMarkdownSuggestion(diagnostics: readonly Diagnostic[], newText: string): string {
  const messages = [...new Set(diagnostics.map(({ message }) => message))].slice(0, MAX_MESSAGES);
  const fence = chooseFence(newText);
  return `**schema-ref:** ${messages.map(formatProse).join('<br>')}\n\n${fence}suggestion\n${newText}\n${fence}\n`;
}
