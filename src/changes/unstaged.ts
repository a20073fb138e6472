// Recognises references that dangle only because something has not been staged yet.
import type { Finding } from '../check/finding.js';
import { once } from '../base/collections.js';
import { documentOf } from '../resolve/typed-node.js';
import { DiskSource } from '../sources/disk.js';
import { Workspace } from '../workspace/project.js';

/** The verdict stays that of the index. The work tree is consulted only for the advice. */
export function withStagingAdvice(findings: readonly Finding[], workspace: Workspace): Finding[] {
  const { root, git, settings } = workspace;
  const workTree = once(() => new Workspace(new DiskSource(root, git), settings, git));
  return findings.map((finding) => {
    const { site, code, cause } = finding;
    if (!site || !code.startsWith('unresolved-') || cause?.change === 'renamed') return finding;
    const outcome = workTree().resolver.resolve(site);
    if (outcome.status !== 'found') return finding;
    const path = workspace.fromTop(documentOf(outcome.target).path);
    const quoted = /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
    return { ...finding, hint: `Run: git add ${quoted}`, isExplained: true };
  });
}
