import { createHash } from 'node:crypto';
import { readdirSync, statSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { VERSION } from '../../base/version.js';
import type { GitDirectories } from '../../sources/git/directories.js';
import { readIfPresent, writeFiles } from '../../sources/write.js';

/** The build defines this as a hash of the source, so that no build trusts what another one wrote. */
declare const SCHEMA_REF_SOURCE_HASH: string | undefined;
const BUILD_ID = typeof SCHEMA_REF_SOURCE_HASH === 'string' ? SCHEMA_REF_SOURCE_HASH : 'source';

export function computeHash(text: string | Uint8Array): string {
  return createHash('sha1').update(text).digest('hex');
}

/** A cache that fails only costs time. */
function ignoreErrors<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Files with a checksum, in the git directory. One that is damaged, from another build or unreadable counts as absent. */
export class CacheDirectory {
  private readonly path: string;

  constructor(git: GitDirectories) {
    this.path = join(git.gitDir, 'schema-ref');
  }

  read(name: string): string | undefined {
    const text = ignoreErrors(() => readIfPresent(join(this.path, name))?.toString()) ?? '';
    const body = text.slice(text.indexOf('\n') + 1);
    return text.startsWith(formatHeader(name, body)) ? body : undefined;
  }

  /** The file is written beside its place and renamed, so that of two writers one wins whole. */
  write(name: string, body: string): void {
    ignoreErrors(() => writeFiles([{ file: join(this.path, name), content: formatHeader(name, body) + body }]));
  }

  /** Removes all but the newest files whose names start with `prefix`. It waits until there are twice as many. */
  trim(prefix: string, kept: number): void {
    const { path } = this;
    ignoreErrors(() => {
      const files = readdirSync(path)
        .filter((name) => name.startsWith(prefix))
        .map((name) => join(path, name));
      if (files.length < 2 * kept) return;
      const newestFirst = files.map((file) => ({ file, time: statSync(file).mtimeMs })).sort((a, b) => b.time - a.time);
      for (const { file } of newestFirst.slice(kept)) unlinkSync(file);
    });
  }
}

function formatHeader(name: string, body: string): string {
  return `schema-ref ${VERSION} ${BUILD_ID} ${name} ${computeHash(body)}\n`;
}
