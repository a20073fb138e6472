// The workflows that users are given: those of the manual, and the one that `init` writes.
import { checkout, PAGES } from '../docs/pages.js';
import { project } from '../support/project.js';

export const MANUAL_WORKFLOWS = PAGES.flatMap((page) =>
  Array.from(checkout.read(page).matchAll(/^```yaml\n([^]*?)^```/gm), ([, code]) => code),
).filter((code) => /^jobs:/m.test(code));

/** Returns the first workflow of the manual that has this text. */
export function findManualWorkflow(text) {
  const workflow = MANUAL_WORKFLOWS.find((code) => code.includes(text));
  if (!workflow) throw new Error(`No workflow of the manual has "${text}".`);
  return workflow;
}

/** `directory` is where `init` runs, within a new repository. */
export async function writeInitWorkflow(directory = '.') {
  const folder = project({ [`${directory}/schema.json`]: {} }).init();
  await folder.in(directory).run('init --workflow');
  return folder.read('.github/workflows/schema-ref.yml');
}
