import { createHash } from 'node:crypto';
import { readdirSync, statSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { VERSION } from '../../base/version.js';
import type { GitFolders } from '../../sources/git/folders.js';
import { readIfPresent, writeFiles } from '../../sources/write.js';

/** The build defines this as a hash of the source, so that no build trusts what another one wrote. */
declare const SCHEMA_REF_SOURCE_HASH: string | undefined;
const BUILD = typeof SCHEMA_REF_SOURCE_HASH === 'string' ? SCHEMA_REF_SOURCE_HASH : 'source';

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

  constructor(git: GitFolders) {
    this.folder = join(git.gitDir, 'schema-ref');
  }

  read(name: string): string | undefined {
    const text = quietly(() => readIfPresent(join(this.folder, name))?.toString()) ?? '';
    const body = text.slice(text.indexOf('\n') + 1);
    return text.startsWith(headerOf(name, body)) ? body : undefined;
  }

  /** The file is written beside its place and renamed, so that of two writers one wins whole. */
  write(name: string, body: string): void {
    quietly(() => writeFiles([{ file: join(this.folder, name), content: headerOf(name, body) + body }]));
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

function headerOf(name: string, body: string): string {
  return `schema-ref ${VERSION} ${BUILD} ${name} ${digest(body)}\n`;
}
