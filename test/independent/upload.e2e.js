// The upload library retries for over a minute, so this test has a file of its own and waits beside the others.
import { expect, test } from 'vitest';
import YAML from 'yaml';
import { project } from '../support/project.js';
import { BOOKS } from '../support/schemas.js';
import { CAN_RUN_ACT, runAct } from './act.js';
import { findManualWorkflow } from './workflows.js';

test.skipIf(!CAN_RUN_ACT)(
  "act's artifact server rejects the upload, and the Action names the cause and the way round",
  async () => {
    const workflow = YAML.parse(findManualWorkflow('artifacts: upload'));
    // Code scanning exists only on GitHub.
    workflow.jobs['schema-ref'].steps.pop();
    const workspace = project().commit({
      ...BOOKS,
      '.schema-ref.yaml': 'outputs: [{ entry: book.json, to: out.json }]',
    });
    const { exit, log } = await runAct(
      YAML.stringify(workflow),
      { name: 'push', payload: { ref: 'refs/heads/main' } },
      // The library reads this name to decide whether it may upload. Nothing connects to it.
      { workspace, variables: { GITHUB_SERVER_URL: 'http://github.localhost' }, artifactPort: 34568 },
    );
    expect(exit, log).toBe(1);
    expect(log).toMatch(/level=error.*unknown field \\"mime_type/);
    expect(log).toMatch(/::error::.*reject the field "mime_type".*schema-ref build/);
  },
  180_000,
);
