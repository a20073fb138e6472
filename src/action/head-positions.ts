// GitHub shows annotations on the pull request's head, whose lines can differ from those of the test merge.
import { getOrInsert } from '../base/collections.js';
import type { Diagnostic, RelatedPlace } from '../base/diagnostic.js';
import { decode } from '../document/encoding.js';
import { encodePath } from '../uri/paths.js';
import { parsePointer, percentEncode } from '../uri/json-pointer.js';
import { SourceMap } from '../document/parse/source-map.js';
import { getValueAt } from '../document/value.js';
import type { Job } from './job.js';
import type { Remote } from './remote.js';

export interface HeadPositions {
  diagnostics: Diagnostic[];
  getUrl(place: Diagnostic | RelatedPlace): string;
  /** For a line of the commit that was checked. */
  getUrlInCheckedCommit(place: { file: string; line: number }): string;
}

/** The head's version of each of `paths` that differs from the merge's; `undefined` for one that the head lacks. */
async function readDifferingFiles(
  remote: Remote,
  head: string,
  merge: string,
  paths: readonly string[],
): Promise<Map<string, Buffer | undefined>> {
  const { repository } = remote;
  const [inHead, inMerge] = await Promise.all([repository.readTree(head), repository.readTree(merge)]);
  const differing = [...new Set(paths)].filter((path) => inHead.get(path)?.id !== inMerge.get(path)?.id);
  const blobs = await repository.readBlobs(differing.flatMap((path) => inHead.get(path)?.id ?? []));
  return new Map(differing.map((path) => [path, blobs.get(inHead.get(path)?.id ?? '')]));
}

export async function mapPositionsToHead(
  diagnostics: readonly Diagnostic[],
  { event, revision, remote, project, toRepositoryPath }: Job,
): Promise<HeadPositions> {
  const checked = revision?.commit ?? process.env['GITHUB_SHA'] ?? 'HEAD';
  const wanted = revision?.testMergeParent && diagnostics.length > 0 ? event.pullRequest?.headSha : undefined;
  const head = wanted && (await remote?.ensureCommit(wanted, { ref: checked, depth: 2 })) ? wanted : undefined;
  const paths = diagnostics
    .flatMap(({ file, related = [] }) => [file, ...related.map((each) => each.file)])
    .map(toRepositoryPath);
  const texts = head && remote ? await readDifferingFiles(remote, head, checked, paths) : new Map<string, undefined>();

  const sourceMaps = new Map<string, SourceMap>();
  const moved = new Set<Diagnostic | RelatedPlace>();
  const placed = diagnostics.map((diagnostic) => {
    const { file, pointer, ref, column, endColumn } = diagnostic;
    const bytes = texts.get(toRepositoryPath(file));
    if (!bytes || ref === undefined) return diagnostic;
    const sourceMap = getOrInsert(sourceMaps, file, () => new SourceMap(file, decode(bytes), project.settings.limits));
    const tokens = parsePointer(pointer);
    if (getValueAt(sourceMap.getContent().roots[0], tokens) !== ref) return diagnostic;
    const position = sourceMap.getPosition(sourceMap.getSpan(tokens).start);
    const onHead = { ...diagnostic, ...position, endColumn: position.column + endColumn - column };
    moved.add(onHead);
    return onHead;
  });
  const linkAt = (commit: string, { file, line }: { file: string; line: number }): string => {
    // Brackets and the like would end the Markdown link, or be read as a mention.
    const address = encodePath(toRepositoryPath(file)).replace(/[()@&*!$']/g, percentEncode);
    return `${event.repositoryUrl}/blob/${commit}/${address}#L${line}`;
  };
  const linkTo: HeadPositions['getUrl'] = (place) =>
    linkAt(head && (moved.has(place) || !texts.has(toRepositoryPath(place.file))) ? head : checked, place);
  return { diagnostics: placed, getUrl: linkTo, getUrlInCheckedCommit: (place) => linkAt(checked, place) };
}
