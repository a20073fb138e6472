// Recognises references that dangle only because something has not been staged yet.
import { once } from '../base/collections.js';
import type { Finding } from '../check/finding.js';
import { documentOf } from '../resolve/typed-node.js';
import { DiskSource } from '../sources/disk.js';
import { Project } from '../workspace/project.js';

/** The findings stay those of the index. The work tree is consulted only for the advice. */
export function withStagingAdvice(findings: readonly Finding[], project: Project): Finding[] {
  const { root, git, settings } = project;
  const workTree = once(() => Project.open(new DiskSource(root, git), settings, git));
  return findings.map((finding) => {
    const { reference, code, cause } = finding;
    if (!reference || !code.startsWith('unresolved-') || cause?.change === 'renamed') return finding;
    const outcome = workTree().resolver.resolve(reference);
    if (outcome.status !== 'found') return finding;
    const path = project.fromTop(documentOf(outcome.target).path);
    const quoted = /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
    return { ...finding, hint: `Run: git add ${quoted}`, isExplained: true };
  });
}
