// Names the cause of a syntax error where the parser can only say where it gave up.
import type { SyntaxProblem } from './syntax.js';

interface KnownCause {
  pattern: RegExp;
  message: string;
  hint: string;
}

/** How far before the error its cause may lie: YAML often fails a line or two later. */
const LINES_BACK = 3;

const FENCE = /^\s*(?:```|~~~)/;
const NEARBY: readonly KnownCause[] = [
  {
    pattern: /(?<=^[ \t]*|:["']?|^[ \t]*-)[\u00a0\u2007\u202f]/m,
    message: 'There is a no-break space here, which looks like a space but is none.',
    hint: 'Replace it with a plain space. It usually comes from a web page or a word processor.',
  },
  {
    pattern: /\{\{[^\r\n]*\}\}|\{%[^\r\n]*%\}/,
    message: 'This looks like a template, which is not JSON or YAML until it is rendered.',
    hint: 'Quote the placeholder, or list the file under "exclude" in the config.',
  },
];

export function withCause(problem: SyntaxProblem, text: string): SyntaxProblem {
  const { code, offset } = problem;
  if (!problem.isCauseUnknown) return problem;
  if (FENCE.test(text)) {
    const message = 'The file starts with a Markdown code fence.';
    return { code, message, hint: 'Remove the fence at its start and at its end.', offset: text.search(/\S/) };
  }
  const word = /^-?(?:NaN|Infinity)\b/.exec(text.slice(offset, offset + 10))?.[0];
  if (word)
    return {
      code,
      message: `Invalid JSON: ${word} is not a JSON number.`,
      hint: 'Write null or a string instead.',
      offset,
    };

  let start = offset;
  for (let line = 0; line < LINES_BACK && start > 0; line++) start = Math.max(text.lastIndexOf('\n', start - 1), 0);
  const end = text.indexOf('\n', offset);
  const nearby = text.slice(Math.max(start, offset - 1000), Math.min(end < 0 ? text.length : end, offset + 200));
  for (const { pattern, message, hint } of NEARBY) {
    const at = nearby.search(pattern);
    if (at >= 0)
      return { code, message: `${problem.message} ${message}`, hint, offset: Math.max(start, offset - 1000) + at };
  }
  return problem;
}
