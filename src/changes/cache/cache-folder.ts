import { createHash } from 'node:crypto';
import { readdirSync, statSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { remember } from '../../base/collections.js';
import { VERSION } from '../../base/version.js';
import type { GitFolders } from '../../sources/git/folders.js';
import { readIfPresent, writeFiles } from '../../sources/write.js';

/** The build replaces this with a hash of the source, so that no build trusts what another one wrote. */
const BUILD = 'SCHEMA_REF_SOURCE_HASH';

export function digest(text: string | Uint8Array): string {
  return createHash('sha1').update(text).digest('hex');
}

/** A cache that fails only costs time. */
function quietly<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Files with a checksum, in the git directory. One that is damaged, from another build or unreadable counts as absent. */
export class CacheFolder {
  private readonly folder: string;
  private readonly bodies = new Map<string, Buffer | null>();

  constructor(git: GitFolders) {
    this.folder = join(git.gitDir, 'schema-ref');
  }

  read(name: string): Buffer | undefined {
    return remember(this.bodies, name, () => this.readAnew(name) ?? null) ?? undefined;
  }

  private readAnew(name: string): Buffer | undefined {
    const { folder } = this;
    const bytes = quietly(() => readIfPresent(join(folder, name)));
    const body = bytes?.subarray(bytes.indexOf('\n') + 1);
    return bytes && body && bytes.toString('utf8', 0, bytes.length - body.length) === headerOf(name, body)
      ? body
      : undefined;
  }

  /** Written beside its place and renamed, so that of two writers one wins whole. */
  write(name: string, content: string | Buffer): void {
    const { folder } = this;
    const body = typeof content === 'string' ? Buffer.from(content) : content;
    this.bodies.delete(name);
    const chunks = [Buffer.from(headerOf(name, body)), body];
    quietly(() =>
      writeFiles([{ file: join(folder, name), content: (take) => chunks.forEach((chunk) => take(chunk)) }]),
    );
  }

  /** Removes all but the newest files whose names start with `prefix`. It waits until there are twice as many. */
  trim(prefix: string, kept: number): void {
    const { folder } = this;
    quietly(() => {
      const files = readdirSync(folder)
        .filter((name) => name.startsWith(prefix))
        .map((name) => join(folder, name));
      if (files.length < 2 * kept) return;
      const newestFirst = files.map((file) => ({ file, time: statSync(file).mtimeMs })).sort((a, b) => b.time - a.time);
      for (const { file } of newestFirst.slice(kept)) unlinkSync(file);
    });
  }
}

function headerOf(name: string, body: Buffer): string {
  return `schema-ref ${VERSION} ${BUILD} ${name} ${digest(body)}\n`;
}
