// Turns the findings of a check into its report.
import type { Diagnostic, Report } from '../base/diagnostic.js';
import type { Finding } from '../check/finding.js';
import type { Counts, Project } from '../workspace/project.js';
import { Diagnoser, type DiagnoseOptions } from './diagnose.js';

export function createReport(diagnostics: Diagnostic[], { unread, ...counts }: Counts): Report {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return {
    version: 1,
    diagnostics,
    summary: { ...counts, errors, warnings: diagnostics.length - errors, ...(unread > 0 && { unread }) },
  };
}

/** What every kind of check returns. Positions and suggestions are slow to work out, so they wait until asked for. */
export class CheckResult {
  readonly diagnoser: Diagnoser;

  constructor(
    readonly project: Project,
    readonly findings: readonly Finding[],
    private readonly options: DiagnoseOptions = {},
  ) {
    this.diagnoser = new Diagnoser(project, options);
  }

  createReport(): Report {
    return createReport(this.diagnoser.diagnose(this.findings), (this.options.summary ?? this.project).getCounts());
  }
}
