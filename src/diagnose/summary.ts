// A report is its diagnostics and their summary.
import type { Diagnostic, Report } from '../base/diagnostic.js';
import type { Counts } from '../workspace/project.js';

export function reportOf(diagnostics: Diagnostic[], { unread, ...counts }: Counts): Report {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return {
    version: 1,
    diagnostics,
    summary: { ...counts, errors, warnings: diagnostics.length - errors, ...(unread > 0 && { unread }) },
  };
}
