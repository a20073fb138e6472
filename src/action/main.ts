import { setOutput, setSecret } from '@actions/core';
import type { Report } from '../base/diagnostic.js';
import { SchemaRefError } from '../base/error.js';
import { createReport } from '../diagnose/check-result.js';
import { formatProse } from '../report/markdown-text.js';
import { handleArtifacts, type ArtifactResult } from './artifacts.js';
import { readEvent } from './event.js';
import { readInputs, type Inputs } from './inputs.js';
import { checkJob, openJob } from './job.js';
import { logError, logInfo, logVerbatim } from './log.js';
import { addToSummary, publish, replaceExistingComment } from './publish.js';
import { formatAffectedOutput, computeAffectedOrWarn } from './affected.js';
import { addPreexistingFindings } from './full-report.js';

function shouldFail({ summary: { errors, warnings } }: Report, { failOn }: Inputs): boolean {
  return failOn !== 'never' && errors + (failOn === 'warning' ? warnings : 0) > 0;
}

function formatFailureMarkdown({ message, hint = '' }: SchemaRefError): string {
  return `### ❌ schema-ref could not finish\n\n${formatProse(`${message} ${hint}`.trim())}\n`;
}

async function checkAndPublish(): Promise<number> {
  const inputs = readInputs();
  if (inputs.token) setSecret(inputs.token);
  const event = readEvent();
  const { job, result, checkReport, note, comparison } = await openJob(event, inputs)
    .then(async (opened) => {
      const checked = await checkJob(opened);
      return { job: opened, ...checked, checkReport: checked.result.createReport() };
    })
    .catch(async (error: unknown) => {
      if (error instanceof SchemaRefError) await replaceExistingComment(event, inputs, formatFailureMarkdown(error));
      throw error;
    });

  let artifacts: ArtifactResult = { diagnostics: [], changedPaths: [] };
  let artifactError: unknown;
  if (checkReport.summary.errors > 0 || shouldFail(checkReport, inputs)) {
    logInfo('The check failed, so no output is built.');
  } else {
    try {
      artifacts = await handleArtifacts(job, comparison);
    } catch (error) {
      // Rethrown below, so that the findings are published even if an upload fails.
      artifactError = error;
    }
  }

  const report = createReport(
    [...checkReport.diagnostics, ...artifacts.diagnostics],
    job.project.getCounts(),
    checkReport.notes,
  );
  const artifactUrl = artifacts.artifactId === undefined ? '' : `${event.runUrl}/artifacts/${artifacts.artifactId}`;
  const { files, refs, errors, warnings } = report.summary;
  const affectedReport = await computeAffectedOrWarn(comparison, inputs);
  const outputs = {
    files,
    refs,
    errors,
    warnings,
    'changed-outputs': JSON.stringify(artifacts.changedPaths),
    affected: affectedReport ? formatAffectedOutput(affectedReport) : '',
    commit: artifacts.commit ?? '',
    'artifact-id': artifacts.artifactId ?? '',
    'artifact-url': artifactUrl,
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
  const notes = [
    note,
    artifacts.commit && `Outputs were committed as ${artifacts.commit}.`,
    artifactUrl && `[Download the outputs](${artifactUrl}).`,
  ];
  const fullReport = inputs.sarifFile && comparison ? await addPreexistingFindings(report, job) : report;
  await publish(job, {
    report,
    fullReport,
    affectedReport,
    notes: notes.filter((text): text is string => Boolean(text)),
  });
  if (inputs.suggestions && event.pullRequest?.isOpen)
    await (await import('./review.js')).postSuggestions(job, event.pullRequest, result);
  if (artifactError) throw artifactError;
  // Do not log a final error: it would use up one of the ten error annotations that GitHub shows.
  return shouldFail(report, inputs) ? 1 : 0;
}

/** Returns the exit code. It never throws. */
export async function run(): Promise<number> {
  try {
    return await checkAndPublish();
  } catch (error) {
    if (error instanceof SchemaRefError) {
      logError(`${error.message} ${error.hint ?? ''}`.trim());
      addToSummary(formatFailureMarkdown(error));
    } else {
      logError('This is a bug in schema-ref. Please report it with the lines below.');
      logVerbatim(`${error instanceof Error ? error.stack : String(error)}\n`);
    }
    return 1;
  }
}
