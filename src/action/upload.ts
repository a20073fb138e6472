import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DefaultArtifactClient } from '@actions/artifact';
import { createEnvironmentError, getErrorMessage } from '../base/error.js';
import type { BuiltOutput } from '../operations/build/outputs.js';
import { writeFiles } from '../sources/write.js';
import type { Inputs } from './inputs.js';

function getUploadHint(error: unknown): string {
  if (getErrorMessage(error).includes('(409)'))
    return 'A name can be used once in a run: give this step its own "artifact-name".';
  if (error instanceof Error && error.name === 'GHESNotSupportedError') {
    return 'On GitHub Enterprise Server, run "schema-ref build" and upload with the artifact action that your server supports.';
  }
  return 'Run the job again.';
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
      `The artifact "${artifactName}" could not be uploaded: ${getErrorMessage(error)}`,
      getUploadHint(error),
      error,
    );
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}
