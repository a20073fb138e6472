// Prepares diagnostics and errors for callers of the library: their hints name options instead of flags.
import type { Diagnostic } from '../base/diagnostic.js';
import { SchemaRefError } from '../base/error.js';
import { formatHintForLibrary } from '../base/hint.js';

export function toLibraryDiagnostic({ hintData, ...diagnostic }: Diagnostic): Diagnostic {
  return hintData ? { ...diagnostic, hint: formatHintForLibrary(hintData) } : diagnostic;
}

/** Rewrites the hints of a `SchemaRefError`. Returns any other error unchanged. */
export function toLibraryError(error: unknown): unknown {
  if (!(error instanceof SchemaRefError)) return error;
  const { hintData, ...details } = error;
  return new SchemaRefError(error.code, error.message, {
    ...details,
    cause: error.cause,
    hint: hintData ? formatHintForLibrary(hintData) : error.hint,
    diagnostics: error.diagnostics.map(toLibraryDiagnostic),
  });
}
