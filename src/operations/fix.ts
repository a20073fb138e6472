// `check --fix`: applies the suggestions that are the one plausible reading.
import { groupBy } from '../base/collections.js';
import type { Diagnostic } from '../base/diagnostic.js';
import type { Finding } from '../check/finding.js';
import { parseContent } from '../document/content.js';
import { applyEdits, replaceString, scalarLike, type Edit } from '../document/edit/edits.js';
import { encode } from '../document/encoding.js';
import type { SourceMap } from '../document/positions.js';
import { valueAt } from '../document/value.js';
import { toNative } from '../sources/native-paths.js';
import { writeFiles, type FileWrite } from '../sources/write.js';
import { UNQUOTED_FRAGMENT, type Diagnoser } from '../workspace/diagnose.js';
import type { Project } from '../workspace/project.js';

function editFor(sourceMap: SourceMap, { location }: Finding, { ref, suggestion = '' }: Diagnostic): Edit | undefined {
  const span = sourceMap.spanOf(location.tokens, location.documentNumber);
  if (ref !== undefined) return replaceString(sourceMap, span, ref, suggestion);
  const comment = UNQUOTED_FRAGMENT.exec(sourceMap.decoded.text.slice(span.end))?.[0];
  const end = span.end + (comment?.length ?? 0);
  return comment ? { start: end - suggestion.length, end, text: scalarLike('', suggestion, 'yaml') } : undefined;
}

/** Writes the files, and returns what it has mended. */
export function applyFixes(project: Project, findings: readonly Finding[], diagnoser: Diagnoser): Diagnostic[] {
  const writes: FileWrite[] = [];
  const fixed = new Map<string, Diagnostic>();
  for (const [path, group] of groupBy(findings, ({ location }) => location.path)) {
    const sourceMap = project.store.sourceMap(path);
    const fixes = group.flatMap((finding) => {
      const diagnostic = diagnoser.diagnoseOne(finding);
      const edit = diagnostic?.fixable ? editFor(sourceMap, finding, diagnostic) : undefined;
      return diagnostic && edit ? [{ location: finding.location, diagnostic, edit }] : [];
    });
    const text =
      fixes.length > 0
        ? applyEdits(
            sourceMap.decoded.text,
            fixes.map(({ edit }) => edit),
          )
        : undefined;
    if (text === undefined) continue;
    const edited = { ...sourceMap.decoded, text };
    const { roots } = parseContent(path, edited, project.settings.limits);
    if (
      !fixes.every(
        ({ location, diagnostic }) =>
          valueAt(roots[location.documentNumber], location.tokens) === diagnostic.suggestion,
      )
    )
      continue;
    writes.push({ file: toNative(project.root, path), content: encode(edited) });
    for (const { diagnostic, edit } of fixes) fixed.set(`${path}\0${edit.start}`, diagnostic);
  }
  writeFiles(writes);
  return [...fixed.values()];
}
