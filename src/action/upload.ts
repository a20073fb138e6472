import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DefaultArtifactClient } from '@actions/artifact';
import { createEnvironmentError, getErrorMessage } from '../base/error.js';
import type { BuiltOutput } from '../operations/build/outputs.js';
import { writeFiles } from '../sources/write.js';
import type { Inputs } from './inputs.js';

const WAY_ROUND = 'Run "schema-ref build" instead, and upload the outputs with the action that your server supports.';

function getUploadHint(error: unknown): string {
  const message = getErrorMessage(error);
  if (message.includes('(409)')) return 'A name can be used once in a run: give this step its own "artifact-name".';
  if (error instanceof Error && error.name === 'GHESNotSupportedError')
    return `GitHub's upload library refuses other servers, such as GitHub Enterprise Server and Gitea. ${WAY_ROUND}`;
  if (/ACTIONS_(?:RUNTIME_TOKEN|RESULTS_URL)/.test(message)) return `This runner has no artifact service. ${WAY_ROUND}`;
  // act gives its reason only in its own log, and answers with an empty body.
  if (message.includes('mime_type') || (process.env['ACT'] && message.includes('CreateArtifact')))
    return `The artifact servers of act and Gitea reject the field "mime_type", which GitHub's upload library sends. ${WAY_ROUND}`;
  return 'Run the job again. If that fails too, run "schema-ref build" and upload the outputs in a step of their own.';
}

/**
 * Uploads the outputs as one artifact, and returns its id. The files are written to a temporary directory first,
 * because the uploader would follow symlinks in the checkout.
 */
export async function uploadOutputs(
  built: readonly BuiltOutput[],
  { artifactName, retentionDays }: Inputs,
): Promise<number | undefined> {
  const directory = mkdtempSync(join(process.env['RUNNER_TEMP'] || tmpdir(), 'schema-ref-'));
  try {
    const writes = built.map(({ output, bytes }) => ({ file: join(directory, output.to), content: bytes }));
    writeFiles(writes);
    const { id } = await new DefaultArtifactClient().uploadArtifact(
      artifactName,
      writes.map(({ file }) => file),
      directory,
      { retentionDays },
    );
    return id;
  } catch (error) {
    throw createEnvironmentError(
      `The artifact "${artifactName}" could not be uploaded: ${getErrorMessage(error).replace(/\.?\s*$/, '')}.`,
      getUploadHint(error),
      error,
    );
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}
