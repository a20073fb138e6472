// Turns the findings of a check into its report.
import type { Diagnostic, Report } from '../base/diagnostic.js';
import type { Finding } from '../check/finding.js';
import type { Counts, Project } from '../workspace/project.js';
import { Diagnoser, type DiagnoseOptions } from './diagnose.js';
import { listSubmoduleNotes } from './submodules.js';

export function createReport(diagnostics: Diagnostic[], { unread, ...counts }: Counts, notes: string[] = []): Report {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return {
    version: 1,
    diagnostics,
    summary: { ...counts, errors, warnings: diagnostics.length - errors, ...(unread > 0 && { unread }) },
    ...(notes.length > 0 && { notes }),
  };
}

export interface CheckResultOptions extends DiagnoseOptions {
  /** Notes for the report. */
  notes?: string[];
}

/** The findings of any kind of check. Positions and suggestions are slow to compute, so `createReport` adds them. */
export class CheckResult {
  readonly diagnoser: Diagnoser;

  constructor(
    readonly project: Project,
    readonly findings: readonly Finding[],
    private readonly options: CheckResultOptions = {},
  ) {
    this.diagnoser = new Diagnoser(project, options);
  }

  createReport(): Report {
    const { project, findings, options } = this;
    const counts = (options.summary ?? project).getCounts();
    const notes = [...listSubmoduleNotes(project, findings, counts), ...(options.notes ?? [])];
    return createReport(this.diagnoser.diagnose(findings), counts, notes);
  }
}
