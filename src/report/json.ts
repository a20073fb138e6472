import type { Report } from '../base/diagnostic.js';
import { escapeControls } from '../document/write/json.js';

export function formatJson(value: unknown): string {
  return `${escapeControls(JSON.stringify(value, undefined, 2))}\n`;
}

/** Excerpts are for people; a program has the file, line and column. */
export function formatJsonReport(report: Report): string {
  return formatJson({
    ...report,
    diagnostics: report.diagnostics.map((each) => ({ ...each, excerpt: undefined, hintData: undefined })),
  });
}
