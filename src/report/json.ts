import type { Report } from '../base/diagnostic.js';
import { escapeControls } from '../document/write/json.js';

export function formatJson(value: unknown): string {
  return `${escapeControls(JSON.stringify(value, undefined, 2))}\n`;
}

/** Formats a report without internal hint data, and without excerpts: a program has the file, line and column. */
export function formatJsonReport(report: Report): string {
  return formatJson({
    ...report,
    diagnostics: report.diagnostics.map((diagnostic) => ({ ...diagnostic, excerpt: undefined, hintData: undefined })),
  });
}
