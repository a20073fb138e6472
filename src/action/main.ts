import { setOutput, setSecret } from '@actions/core';
import type { Report } from '../base/diagnostic.js';
import { SchemaRefError } from '../base/error.js';
import { reportOf } from '../diagnose/check-result.js';
import { proseText } from '../report/markdown-text.js';
import { handleArtifacts, type ArtifactResult } from './artifacts.js';
import { readEvent } from './event.js';
import { readInputs, type Inputs } from './inputs.js';
import { checkJob, openJob } from './job.js';
import { fail, info, verbatim } from './log.js';
import { addToSummary, publish, retractComment } from './publish.js';
import { boundedJson, reachOf } from './reach.js';
import { withOldFindings } from './whole-report.js';

function fails({ summary: { errors, warnings } }: Report, { failOn }: Inputs): boolean {
  return failOn !== 'never' && errors + (failOn === 'warning' ? warnings : 0) > 0;
}

function failureMarkdown({ message, hint = '' }: SchemaRefError): string {
  return `### ❌ schema-ref could not finish\n\n${proseText(`${message} ${hint}`.trim())}\n`;
}

async function perform(): Promise<number> {
  const inputs = readInputs();
  if (inputs.token) setSecret(inputs.token);
  const event = readEvent();
  const {
    job,
    report: checked,
    note,
    comparison,
  } = await openJob(event, inputs)
    .then(async (opened) => ({ job: opened, ...(await checkJob(opened)) }))
    .catch(async (error: unknown) => {
      if (error instanceof SchemaRefError) await retractComment(event, inputs, failureMarkdown(error));
      throw error;
    });

  let artifacts: ArtifactResult = { diagnostics: [], changed: [] };
  let trouble: unknown;
  if (checked.summary.errors > 0 || fails(checked, inputs)) info('The check failed, so no output is built.');
  // The findings are published even if an upload fails.
  else artifacts = await handleArtifacts(job, comparison).catch((error: unknown) => ((trouble = error), artifacts));

  const report = reportOf([...checked.diagnostics, ...artifacts.diagnostics], job.project.counts());
  const artifactUrl = artifacts.artifactId === undefined ? '' : `${event.runUrl}/artifacts/${artifacts.artifactId}`;
  const { files, refs, errors, warnings } = report.summary;
  const reach = await reachOf(comparison, inputs);
  const outputs = {
    files,
    refs,
    errors,
    warnings,
    'changed-outputs': JSON.stringify(artifacts.changed),
    affected: reach ? boundedJson(reach) : '',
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
  const everything = inputs.sarifFile && comparison ? await withOldFindings(report, job) : report;
  await publish(job, {
    found: report,
    everything,
    reach,
    notes: notes.filter((each): each is string => Boolean(each)),
  });
  if (trouble) throw trouble;
  // No closing error is printed: it would take the place of a finding among the ten annotations.
  return fails(report, inputs) ? 1 : 0;
}

/** Returns the exit code. It never throws. */
export async function run(): Promise<number> {
  try {
    return await perform();
  } catch (error) {
    if (error instanceof SchemaRefError) {
      fail(`${error.message} ${error.hint ?? ''}`.trim());
      addToSummary(failureMarkdown(error));
    } else {
      fail('This is a bug in schema-ref. Please report it with the lines below.');
      verbatim(`${error instanceof Error ? error.stack : String(error)}\n`);
    }
    return 1;
  }
}
