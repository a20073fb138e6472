// The engine's hints name flags, which a caller of the library does not have.
import type { Diagnostic } from '../base/diagnostic.js';
import { SchemaRefError } from '../base/error.js';

const FLAG =
  /(?<=^|\s)--(recursion|max-depth|external|resolve|config|as|for|keep-definitions|staged|since)\b(?: (keep|cut|2020-12)\b| REV)?/g;

function reworded(hint: string): string {
  return hint
    .replace(' (or pass --allow-recursion)', '')
    .replace('Run the command in its project', 'Set cwd to its project')
    .replace(FLAG, (_, flag: string, value: string | undefined) => {
      const option = flag.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase());
      return value === undefined ? `the option ${option}` : `${option}: '${value}'`;
    });
}

export function inOptionWords(diagnostic: Diagnostic): Diagnostic {
  return diagnostic.hint === undefined ? diagnostic : { ...diagnostic, hint: reworded(diagnostic.hint) };
}

export function errorInOptionWords(error: SchemaRefError): SchemaRefError {
  const details = {
    ...error,
    cause: error.cause,
    hint: error.hint && reworded(error.hint),
    diagnostics: error.diagnostics.map(inOptionWords),
  };
  return new SchemaRefError(error.code, error.message, details);
}
