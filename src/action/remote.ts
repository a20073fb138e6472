import type { Repository } from '../sources/git/repository.js';

/** How far to deepen a shallow clone, step by step, in search of a merge base. */
const FETCH_DEPTHS = [50, 500, 5000];

/** Fetches from and pushes to the checkout's `origin`. */
export class Remote {
  constructor(readonly repository: Repository) {}

  /** Reads the parents from the commit object, because `git log` hides them at the boundary of a shallow clone. */
  async readParents(commit: string): Promise<string[]> {
    const [header = ''] = (await this.repository.run(['cat-file', 'commit', commit])).split('\n\n');
    return Array.from(header.matchAll(/^parent (\w+)$/gm), (match) => match[1] ?? '');
  }

  /** Fetches a commit if it is missing. `via` is a ref that contains it, for servers that refuse to fetch by id. */
  async ensureCommit(commit: string, via?: { ref: string; depth: number }): Promise<boolean> {
    const hasCommit = (): Promise<boolean> => this.repository.hasCommit(commit);
    if ((await hasCommit()) || ((await this.fetch([commit], 1)) && (await hasCommit()))) return true;
    return via !== undefined && (await this.fetch([via.ref], via.depth)) && hasCommit();
  }

  /** Fetches the commit that a remote branch points to now, and returns its id. */
  async fetchBranchTip(branch: string): Promise<string | undefined> {
    const ref = `refs/heads/${branch}`;
    const listing = await this.repository.tryRun(['ls-remote', 'origin', ref]);
    const tip = listing
      ?.split('\n')
      .map((line) => line.split('\t'))
      .find(([, name]) => name === ref)?.[0];
    return tip !== undefined && (await this.ensureCommit(tip, { ref, depth: 1 })) ? tip : undefined;
  }

  async fetchMergeBase(first: string, second: string): Promise<string | undefined> {
    if (!(await this.ensureCommit(first)) || !(await this.ensureCommit(second))) return undefined;
    const findMergeBase = async (): Promise<string | undefined> =>
      (await this.repository.tryRun(['merge-base', first, second]))?.trim();
    let base = await findMergeBase();
    for (const depth of FETCH_DEPTHS) {
      if (base || !this.repository.isShallow() || !(await this.fetch([first, second], depth))) break;
      base = await findMergeBase();
    }
    return base;
  }

  /** Pushes without force. Throws with git's message if the push is rejected. */
  async push(commit: string, branch: string): Promise<void> {
    await this.repository.run(['push', '--no-verify', 'origin', `${commit}:refs/heads/${branch}`]);
  }

  private async fetch(refs: readonly string[], depth: number): Promise<boolean> {
    // `--depth` would make a full clone shallow.
    const depthFlags = this.repository.isShallow() ? [`--depth=${depth}`] : [];
    const args = ['fetch', '--no-tags', '--no-recurse-submodules', ...depthFlags, 'origin', ...refs];
    return (await this.repository.tryRun(args)) !== undefined;
  }
}
