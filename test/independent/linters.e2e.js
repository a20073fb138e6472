// actionlint and zizmor, on this repository's workflows and on those that users are given.
import { describe, expect, test } from 'vitest';
import { checkout } from '../docs/pages.js';
import { project } from '../support/project.js';
import { findProgram } from './programs.js';
import { MANUAL_WORKFLOWS, writeInitWorkflow } from './workflows.js';

/** The Action is called as `./`, because only then does actionlint compare its inputs and outputs with action.yml. */
function createRepository(workflows) {
  const files = workflows.flatMap((workflow, at) => [
    [`.github/workflows/${at}.yml`, workflow],
    [`.github/workflows/${at}-local.yml`, workflow.replace('org/schema-ref-action@v1', './')],
  ]);
  return project({
    ...Object.fromEntries(files),
    '.github/zizmor.yml': checkout.read('.github/zizmor.yml'),
    'action.yml': checkout.read('action.yml'),
    'dist/action/index.js': '',
  }).init();
}

describe.each([
  ['actionlint', [], ['artifacts: commit', 'artefacts: commit'], 'input "artefacts" is not defined'],
  ['zizmor', ['--offline', '.github', 'action.yml'], ['persist-credentials: false', 'fetch-depth: 1'], 'artipacked'],
])('%s', (name, args, mistake, finding) => {
  const program = findProgram(name);
  const lint = (folder) => folder.spawn(program, args);

  test.skipIf(!program)("passes this repository's workflows", () => {
    const { exit, text } = lint(checkout);
    expect(exit, text).toBe(0);
  });

  test.skipIf(!program)("passes the manual's workflows and what init writes", async () => {
    const { exit, text } = lint(
      createRepository([...MANUAL_WORKFLOWS, await writeInitWorkflow(), await writeInitWorkflow('packages/api')]),
    );
    expect(exit, text).toBe(0);
  });

  test.skipIf(!program)("finds a mistake that is put into the manual's workflows", () => {
    const { exit, text } = lint(createRepository(MANUAL_WORKFLOWS.map((workflow) => workflow.replace(...mistake))));
    expect([exit > 0, text]).toEqual([true, expect.stringContaining(finding)]);
  });
});
