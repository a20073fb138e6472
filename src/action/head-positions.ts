// Maps findings from GitHub's test merge, which is what gets checked, to the pull request's head, which is where GitHub
// shows annotations. The same reference can be on different lines in the two commits.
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
  /** Links to a line in the head, or in the checked commit if the position could not be mapped. */
  getUrl(place: Diagnostic | RelatedPlace): string;
  /** Links to a line in the commit that was checked. */
  getUrlInCheckedCommit(place: { file: string; line: number }): string;
}

/** Reads the head's version of each path that differs in the merge. A file that the head lacks maps to `undefined`. */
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
  const headSha = revision?.testMergeParent && diagnostics.length > 0 ? event.pullRequest?.headSha : undefined;
  const head = headSha && (await remote?.ensureCommit(headSha, { ref: checked, depth: 2 })) ? headSha : undefined;
  const paths = diagnostics
    .flatMap(({ file, related = [] }) => [file, ...related.map((place) => place.file)])
    .map(toRepositoryPath);
  const headContents =
    head && remote ? await readDifferingFiles(remote, head, checked, paths) : new Map<string, undefined>();

  const sourceMaps = new Map<string, SourceMap>();
  const moved = new Set<Diagnostic | RelatedPlace>();
  const mappedDiagnostics = diagnostics.map((diagnostic) => {
    const { file, pointer, ref, column, endColumn } = diagnostic;
    const bytes = headContents.get(toRepositoryPath(file));
    if (!bytes || ref === undefined) return diagnostic;
    const sourceMap = getOrInsert(sourceMaps, file, () => new SourceMap(file, decode(bytes), project.settings.limits));
    const tokens = parsePointer(pointer);
    if (getValueAt(sourceMap.getContent().roots[0], tokens) !== ref) return diagnostic;
    const position = sourceMap.getPosition(sourceMap.getSpan(tokens).start);
    const onHead = { ...diagnostic, ...position, endColumn: position.column + endColumn - column };
    moved.add(onHead);
    return onHead;
  });
  const formatUrl = (commit: string, { file, line }: { file: string; line: number }): string => {
    // Parentheses and similar characters would end the Markdown link, or be read as a mention.
    const encodedPath = encodePath(toRepositoryPath(file)).replace(/[()@&*!$']/g, percentEncode);
    return `${event.repositoryUrl}/blob/${commit}/${encodedPath}#L${line}`;
  };
  const getUrl: HeadPositions['getUrl'] = (place) =>
    formatUrl(head && (moved.has(place) || !headContents.has(toRepositoryPath(place.file))) ? head : checked, place);
  return { diagnostics: mappedDiagnostics, getUrl, getUrlInCheckedCommit: (place) => formatUrl(checked, place) };
}
