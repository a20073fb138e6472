// A private repository on Gitea, with the events and the checkouts that GitHub would make for it.
import { expect, vi } from 'vitest';
import { project } from '../support/project.js';
import { runAct } from './act.js';
import { ORIGIN } from './gitea.js';

let count = 0;

class Repository {
  constructor(gitea, details, files) {
    Object.assign(this, { gitea, details, name: details.full_name, author: project().commit(files) });
    this.url = `${ORIGIN}/${this.name}`;
    this.author.git('remote', 'add', 'origin', this.url.replace('//', `//author:${gitea.tokens.author}@`));
    this.author.git('push', '-q', 'origin', 'main', 'main:work');
  }

  call(method, route, body) {
    return this.gitea.call(method, `/repos/${this.name}${route}`, body);
  }

  /** Runs git on the server. */
  git(...args) {
    return this.gitea.runGit(this.name, ...args);
  }

  /** Commits on `main` or `work`, and returns the push event. */
  push(branch, files) {
    const { author } = this;
    author.git('fetch', '-q', 'origin');
    author.git('switch', '-q', '-C', branch, `origin/${branch}`);
    const before = author.git('rev-parse', 'HEAD');
    author.commit(files).git('push', '-q', 'origin', branch);
    const [ref, after] = [`refs/heads/${branch}`, author.git('rev-parse', 'HEAD')];
    return { name: 'push', ref, payload: { ref, before, after, repository: this.details } };
  }

  /** Opens the pull request from `work` unless it is open, and returns its event with Gitea's own description of it. */
  async updatePullRequest() {
    const head = this.git('rev-parse', 'work');
    // Gitea learns of a push through a queue, so both calls can come too early.
    const pullRequest = await vi.waitFor(
      async () => {
        this.opened ??= await this.call('POST', '/pulls', { title: 'Change', head: 'work', base: 'main' });
        expect(this.git('rev-parse', 'refs/pull/1/head')).toBe(head);
        return this.call('GET', '/pulls/1');
      },
      { timeout: 30_000, interval: 200 },
    );
    // Gitea makes no test merge.
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
    const tree = this.git('merge-tree', '--write-tree', 'main', head);
    const merge = this.git(...identity, 'commit-tree', '-p', 'main', '-p', head, '-m', 'Test merge', tree);
    const ref = 'refs/pull/1/merge';
    this.git('update-ref', ref, merge);
    const payload = { action: 'synchronize', number: 1, pull_request: pullRequest, repository: this.details };
    return { name: 'pull_request', ref, payload };
  }

  /** Runs a workflow in a checkout like that of actions/checkout with `persist-credentials: false`. */
  run(workflow, event) {
    const token = this.gitea.tokens.bot;
    const workspace = project().init();
    workspace.git('remote', 'add', 'origin', this.url);
    const tracking = event.ref
      .replace('refs/heads/', 'refs/remotes/origin/')
      .replace('refs/pull/', 'refs/remotes/pull/');
    const header = `http.extraheader=Authorization: token ${token}`;
    workspace.git('-c', header, 'fetch', '--depth=1', 'origin', `${event.ref}:${tracking}`);
    const branch = /^refs\/heads\/(.+)/.exec(event.ref)?.[1];
    workspace.git('switch', '-q', ...(branch ? ['-C', branch] : ['--detach']), tracking);
    const variables = {
      GITHUB_REPOSITORY: this.name,
      GITHUB_REF: event.ref,
      SHA_REF: workspace.git('rev-parse', 'HEAD'),
    };
    return runAct(workflow, event, { workspace, token, variables });
  }
}

export async function createRepository(gitea, files) {
  const details = await gitea.call('POST', '/user/repos', { name: `library-${++count}`, private: true });
  await gitea.call('PUT', `/repos/${details.full_name}/collaborators/bot`, { permission: 'write' });
  return new Repository(gitea, details, files);
}
