import { createHash } from 'node:crypto';
import { readdirSync, statSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { VERSION } from '../../base/version.js';
import type { GitDirectories } from '../../sources/git/directories.js';
import { readIfPresent, writeFiles } from '../../sources/write.js';

/** The build defines this as a hash of the source code, so that one build never uses the cache of another. */
declare const SCHEMA_REF_SOURCE_HASH: string | undefined;
const BUILD_ID = typeof SCHEMA_REF_SOURCE_HASH === 'string' ? SCHEMA_REF_SOURCE_HASH : 'source';

export function computeHash(text: string | Uint8Array): string {
  return createHash('sha1').update(text).digest('hex');
}

/** Errors are ignored because a cache that cannot be read or written only makes the run slower. */
function ignoreErrors<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The files in `.git/schema-ref`. One that is damaged, unreadable or from another build counts as absent. */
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

  /** Writes atomically, so that two hooks that run at once cannot leave a mix of their contents. */
  write(name: string, body: string): void {
    ignoreErrors(() => writeFiles([{ file: join(this.path, name), content: formatHeader(name, body) + body }]));
  }

  /** Keeps the newest `keepCount` files whose names start with `prefix`. Does nothing until there are twice as many. */
  trim(prefix: string, keepCount: number): void {
    const { path } = this;
    ignoreErrors(() => {
      const files = readdirSync(path)
        .filter((name) => name.startsWith(prefix))
        .map((name) => join(path, name));
      if (files.length < 2 * keepCount) return;
      const newestFirst = files.map((file) => ({ file, time: statSync(file).mtimeMs })).sort((a, b) => b.time - a.time);
      for (const { file } of newestFirst.slice(keepCount)) unlinkSync(file);
    });
  }
}

function formatHeader(name: string, body: string): string {
  return `schema-ref ${VERSION} ${BUILD_ID} ${name} ${computeHash(body)}\n`;
}
