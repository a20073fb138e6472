// The part of telling an idle commit that needs a parser.
import type { Limits } from '../../base/limits.js';
import { parseContent } from '../../document/content.js';
import { decode } from '../../document/encoding.js';
import { needsFilter, type WantedBlob } from '../../sources/git/blobs.js';
import { mentionsIn } from '../../workspace/mentions.js';
import type { StagedInput } from '../staged-input.js';
import { BlobCache } from './blob-cache.js';
import { CacheFolder } from './cache-folder.js';

export interface Edit extends WantedBlob {
  formerId: string;
  /** Whether the cached check has parsed the file. */
  isRead: boolean;
}

/** If a larger file turned out to differ, parsing it twice would cost more than this saves. */
const LARGEST_EDITED = 1024 * 1024;

/** Whether the edits changed only what no check reads, such as descriptions. If so, the new blobs are now cached. */
export async function keepOutlines(
  edits: readonly Edit[],
  { blobs, staging }: StagedInput,
  folder: CacheFolder,
  { root, limits }: { root: string; limits: Limits },
): Promise<boolean> {
  const records = BlobCache.in(folder, root, limits);
  await blobs.preload(edits);
  const areSame = edits.every((edit) => {
    const { id, formerId, path, isRead } = edit;
    const [former, bytes] = [records.record(formerId, path), blobs.get(edit)];
    if (former === undefined || bytes.length > Math.min(limits.fileSize, LARGEST_EDITED) || needsFilter(bytes))
      return false;
    const decoded = decode(bytes);
    records.keep(
      id,
      path,
      mentionsIn(decoded.text),
      isRead || former.length > 1 ? parseContent(path, decoded, limits) : undefined,
    );
    return records.record(id, path) === former;
  });
  if (areSame) records.save(staging);
  return areSame;
}
