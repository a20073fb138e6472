import type { Repository } from '../sources/git/repository.js';

/** How far to deepen a shallow clone, step by step, in search of a merge base. */
const FETCH_DEPTHS = [50, 500, 5000];

/** The checkout's `origin`. */
export class Remote {
  constructor(readonly repository: Repository) {}

  /** Works on a shallow commit too, whose parents git otherwise hides. */
  async readParents(commit: string): Promise<string[]> {
    const [header = ''] = (await this.repository.run(['cat-file', 'commit', commit])).split('\n\n');
    return Array.from(header.matchAll(/^parent (\w+)$/gm), (match) => match[1] ?? '');
  }

  /** Makes sure that a commit is here. `via` is a fetch that brings it along, for servers that refuse it by id. */
  async ensureCommit(commit: string, via?: { ref: string; depth: number }): Promise<boolean> {
    const isHere = (): Promise<boolean> => this.repository.hasCommit(commit);
    if ((await isHere()) || ((await this.fetch([commit], 1)) && (await isHere()))) return true;
    return via !== undefined && (await this.fetch([via.ref], via.depth)) && isHere();
  }

  /** The commit that a branch is at right now. */
  async fetchBranchTip(branch: string): Promise<string | undefined> {
    const ref = `refs/heads/${branch}`;
    const listing = await this.repository.tryRun(['ls-remote', 'origin', ref]);
    const tip = listing
      ?.split('\n')
      .map((line) => line.split('\t'))
      .find(([, name]) => name === ref)?.[0];
    return tip !== undefined && (await this.ensureCommit(tip, { ref, depth: 1 })) ? tip : undefined;
  }

  async fetchMergeBase(one: string, other: string): Promise<string | undefined> {
    if (!(await this.ensureCommit(one)) || !(await this.ensureCommit(other))) return undefined;
    const find = async (): Promise<string | undefined> =>
      (await this.repository.tryRun(['merge-base', one, other]))?.trim();
    let base = await find();
    for (const depth of FETCH_DEPTHS) {
      if (base || !this.repository.isShallow() || !(await this.fetch([one, other], depth))) break;
      base = await find();
    }
    return base;
  }

  /** Never forced. Throws with git's reason if it is refused. */
  async push(commit: string, branch: string): Promise<void> {
    await this.repository.run(['push', '--no-verify', 'origin', `${commit}:refs/heads/${branch}`]);
  }

  private async fetch(refs: readonly string[], depth: number): Promise<boolean> {
    // With a depth, a full clone would turn shallow.
    const limit = this.repository.isShallow() ? [`--depth=${depth}`] : [];
    const args = ['fetch', '--no-tags', '--no-recurse-submodules', ...limit, 'origin', ...refs];
    return (await this.repository.tryRun(args)) !== undefined;
  }
}
