// Runs a workflow under act, directly on this machine and with the built Action.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { CHECKOUT, project, sharedProject } from '../support/project.js';
import { ORIGIN } from './gitea.js';
import { findProgram, hasLoopbackAlone } from './programs.js';

/** act starts the Action with the `node` on the PATH, whatever the Action declares. */
const NODE = process.env.SCHEMA_REF_NODE24 || process.execPath;

/** `findProgram` and `hasLoopbackAlone` start nothing, so a test that this skips has not touched the network. */
export const CAN_RUN_ACT = hasLoopbackAlone() && findProgram('act') !== undefined;

const installed = sharedProject('action-for-act', (folder) => {
  for (const name of ['action.yml', 'dist/action'])
    fs.cpSync(path.join(CHECKOUT, name), folder.path(name), { recursive: true });
});

/**
 * act copies `workspace` in place of running actions/checkout. `variables` are those that GitHub would set and that act
 * cannot know. Runs at the same time each need their own `artifactPort`.
 */
export async function runAct(
  workflow,
  { name, payload },
  { workspace, token = 'none', variables, artifactPort = 34567 },
) {
  if (!hasLoopbackAlone()) throw new Error('act may start only in a network namespace that has loopback alone.');
  const temp = project({ 'workflow.yml': workflow, 'event.json': payload });
  const env = {
    GITHUB_SERVER_URL: ORIGIN,
    GITHUB_API_URL: `${ORIGIN}/api/v1`,
    GITHUB_GRAPHQL_URL: `${ORIGIN}/api/graphql`,
    ...variables,
  };
  const args = [
    name,
    ['--workflows', temp.path('workflow.yml')],
    ['--eventpath', temp.path('event.json')],
    ['--platform', 'ubuntu-latest=-self-hosted'],
    ['--container-daemon-socket', '-'],
    ['--action-offline-mode', '--no-cache-server'],
    ['--artifact-server-addr', '127.0.0.1', '--artifact-server-path', temp.path('artifacts')],
    ['--artifact-server-port', String(artifactPort)],
    ['--local-repository', `org/schema-ref-action@v1=${installed.root}`],
    ['--secret', `GITHUB_TOKEN=${token}`],
    ...Object.entries(env).map(([variable, value]) => ['--env', `${variable}=${value}`]),
  ].flat();
  const child = spawn(findProgram('act'), args, {
    cwd: workspace.root,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: {
      HOME: temp.root,
      PATH: `${path.dirname(NODE)}:${process.env.PATH}`,
      ACT_DISABLE_VERSION_CHECK: '1',
      GIT_CONFIG_NOSYSTEM: '1',
    },
  });
  const [out, err, [exit]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { exit, log: out + err };
}
