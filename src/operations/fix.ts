// `check --fix`: applies the suggestions that are the one plausible reading.
import { groupBy } from '../base/collections.js';
import type { Diagnostic } from '../base/diagnostic.js';
import type { Finding } from '../check/finding.js';
import { parseContent } from '../document/content.js';
import { editorFor } from '../document/edit/editor.js';
import { applyEdits } from '../document/edit/edits.js';
import { encode } from '../document/encoding.js';
import { valueAt } from '../document/value.js';
import { toNative } from '../sources/native-paths.js';
import { writeFiles, type FileWrite } from '../sources/write.js';
import type { Diagnoser } from '../workspace/diagnose.js';
import type { Project } from '../workspace/project.js';

/** Writes the files, and returns what it has mended. */
export function applyFixes(project: Project, findings: readonly Finding[], diagnoser: Diagnoser): Diagnostic[] {
  const writes: FileWrite[] = [];
  const fixed = new Map<string, Diagnostic>();
  for (const [path, group] of groupBy(findings, ({ location }) => location.path)) {
    const sourceMap = project.store.sourceMap(path);
    const editor = editorFor(sourceMap);
    const fixes = group.flatMap((finding) => {
      const diagnostic = diagnoser.diagnoseOne(finding);
      const { tokens, documentNumber } = finding.location;
      const edit = diagnostic?.fixable
        ? editor.replaceString(tokens, documentNumber, diagnostic.suggestion ?? '')
        : undefined;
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
