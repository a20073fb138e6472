// The GitHub workflow that `init --workflow` writes.
import { join } from 'node:path';
import { createUsageError } from '../../base/error.js';
import { fromNative } from '../../sources/native-paths.js';
import { readIfPresent } from '../../sources/write.js';
import { createUnlessPresent, type FileChange } from './changes.js';

const DEFAULT_REF = 'v1';
const PLACEHOLDER_ACTION = `org/schema-ref-action@${DEFAULT_REF}`;

/** `OWNER/REPO@REF` or `OWNER/REPO/PATH@REF`. YAML needs no quotes for any of these characters. */
const ACTION = /^\w[\w-]*(?:\/[\w.-]+)+@[\w.+/-]+$/;
/** What precedes `OWNER/REPO` in `github:acme/x`, `git+https://github.com/acme/x` and `git@github.com:acme/x`. */
const GITHUB_PREFIX = /^(?:github:|(?:[a-z+]+:\/\/)?(?:[^@/]+@)?(?:www\.|codeload\.)?github\.com[:/])/;
const REPOSITORY_AND_REF = /^(\w[\w-]*\/[\w.-]+?)(?:\.git)?(?:\/?#(.*)|\/(?:archive|tar\.gz|tarball)\/(.+)|\/)?$/;

export interface WorkflowPlan {
  change: FileChange;
  warnings: string[];
}

/** Returns the Action that a dependency on GitHub stands for: `github:acme/x#v1.2.0` gives `acme/x@v1.2.0`. */
function toActionReference(dependency: string): string | undefined {
  const [, repository, fragment, archive] = REPOSITORY_AND_REF.exec(dependency.replace(GITHUB_PREFIX, '')) ?? [];
  if (repository === undefined) return undefined;
  // Yarn writes `#tag=v1`. A range such as `#semver:^1` is not a git ref, so it gets the default.
  const ref =
    fragment?.replace(/^(?:commit|head|tag)=/, '') ?? archive?.replace(/^refs\/(?:heads|tags)\/|\.tar\.gz$/g, '') ?? '';
  return `${repository}@${ACTION.test(`${repository}@${ref}`) ? ref : DEFAULT_REF}`;
}

function formatWorkflow(action: string, directory: string): string {
  const lines = [
    'name: Schema references',
    'on:',
    '  pull_request:',
    '  merge_group:',
    'permissions:',
    '  contents: read',
    '  pull-requests: write',
    'jobs:',
    '  schema-ref:',
    '    runs-on: ubuntu-latest',
    '    steps:',
    '      - uses: actions/checkout@v7',
    '        with:',
    '          persist-credentials: false',
    `      - uses: ${action}`,
    ...(directory ? ['        with:', `          working-directory: ${JSON.stringify(directory)}`] : []),
  ];
  return `${lines.join('\n')}\n`;
}

/**
 * An existing workflow is kept, except that `--action` replaces the placeholder that an earlier run left in it.
 *
 * @param sources.action The value of `--action`.
 * @param sources.dependency What package.json gives as the version of schema-ref-action.
 */
export function planWorkflow(
  repositoryRoot: string,
  projectRoot: string,
  { action, dependency }: { action: string | undefined; dependency: string | undefined },
): WorkflowPlan {
  if (action !== undefined && !ACTION.test(action))
    throw createUsageError(
      `--action ${action} is not OWNER/REPO@REF.`,
      'Write it as in --action acme/schema-ref-action@v1',
    );
  const file = join(repositoryRoot, '.github', 'workflows', 'schema-ref.yml');
  const uses = action ?? toActionReference(dependency ?? '') ?? PLACEHOLDER_ACTION;
  const fresh = formatWorkflow(uses, fromNative(repositoryRoot, projectRoot));
  const text = readIfPresent(file)?.toString() ?? fresh;
  const change = createUnlessPresent(file, fresh);
  const placeholder = `uses: ${PLACEHOLDER_ACTION}`;
  const hasLine = (line: string): boolean => text.split('\n').some((each) => each.trimEnd().endsWith(line));

  if (action === undefined) {
    const warning = `The workflow says "${placeholder}". Replace "org" with the owner of the repository that hosts the Action, or run init again with --action OWNER/REPO@REF.`;
    return { change, warnings: hasLine(placeholder) ? [warning] : [] };
  }
  if (hasLine(`uses: ${action}`)) return { change, warnings: [] };
  if (hasLine(placeholder))
    return { change: { file, outcome: 'edited', content: text.replace(placeholder, `uses: ${action}`) }, warnings: [] };
  return { change, warnings: [`The workflow exists already. To use ${action}, edit its "uses" line.`] };
}
