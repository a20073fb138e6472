import type { Repository } from '../sources/git/repository.js';
import { keepHistory } from '../sources/git/shallow.js';

/** How far to deepen a shallow clone, step by step, in search of a merge base. */
const FETCH_DEPTHS = [50, 500, 5000];

/** Later steps of the job use the checkout too, so a fetch changes no ref, keeps FETCH_HEAD, and removes no object. */
const FETCH_FLAGS = ['--no-tags', '--refmap=', '--no-write-fetch-head', '--no-auto-gc', '--no-recurse-submodules'];

/** Fetches from and pushes to the checkout's `origin`. */
export class Remote {
  constructor(readonly repository: Repository) {}

  /** Fetches a commit if it is missing. `via` is a ref that contains it, for servers that refuse to fetch by id. */
  async ensureCommit(commit: string, via?: { ref: string; depth: number }): Promise<boolean> {
    const hasCommit = (): Promise<boolean> => this.repository.hasCommit(commit);
    if ((await hasCommit()) || ((await this.fetch([commit], 1)) && (await hasCommit()))) return true;
    return via !== undefined && (await this.fetch([via.ref], via.depth)) && hasCommit();
  }

  fetchBranchTip(branch: string): Promise<string | undefined> {
    return this.fetchTip(`refs/heads/${branch}`);
  }

  /** Fetches the commit that a remote ref points to now, and returns its id. */
  async fetchTip(ref: string): Promise<string | undefined> {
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
    const { repository } = this;
    const run = async (...depthFlags: string[]): Promise<boolean> =>
      (await repository.tryRun(['fetch', ...FETCH_FLAGS, ...depthFlags, 'origin', ...refs])) !== undefined;
    // `--depth` would make a full clone shallow.
    return repository.isShallow() ? keepHistory(repository, () => run(`--depth=${depth}`)) : run();
  }
}
