// `check --fix`: applies the suggestions that are the one plausible reading.
import { groupBy } from '../../base/collections.js';
import type { Diagnostic } from '../../base/diagnostic.js';
import type { CheckResult } from '../../diagnose/check-result.js';
import { applyReplacements } from '../../document/edit/replace.js';
import { encode, type DecodedText } from '../../document/encoding.js';
import { toNative } from '../../sources/native-paths.js';
import { writeFiles, type FileWrite } from '../../sources/write.js';

/** Writes the files, and returns what it has mended. */
export function applyFixes({ project, findings, diagnoser }: CheckResult): Diagnostic[] {
  const writes: FileWrite[] = [];
  const fixed = new Map<string, Diagnostic>();
  for (const [path, group] of groupBy(findings, ({ location }) => location.path)) {
    const sourceMap = project.store.getSourceMap(path);
    const wanted = group.flatMap((finding) => {
      const diagnostic = diagnoser.diagnoseOne(finding);
      return diagnostic?.fixable && diagnostic.suggestion !== undefined
        ? [{ location: finding.location, to: diagnostic.suggestion, diagnostic }]
        : [];
    });
    // What comes from git is not checked out, so there is no file to mend.
    if (wanted.length === 0 || project.source.getBlobId(path) !== undefined) continue;
    const edited = (some: typeof wanted): DecodedText | undefined =>
      applyReplacements(path, sourceMap, some, project.settings.limits);
    const whole = edited(wanted);
    // One reference that an alias shares must not hold up the others.
    const sound = (groups: (typeof wanted)[]): typeof wanted => {
      const halves = groups.length > 1 ? [groups.slice(0, groups.length >> 1), groups.slice(groups.length >> 1)] : [];
      return halves.flatMap((half) => (edited(half.flat()) ? half.flat() : sound(half)));
    };
    const fixes = whole ? wanted : sound([...groupBy(wanted, ({ diagnostic }) => diagnostic.ref).values()]);
    const result = whole ?? (fixes.length > 0 ? edited(fixes) : undefined);
    if (!result) continue;
    writes.push({ file: toNative(project.root, path), content: encode(result) });
    for (const { diagnostic } of fixes) fixed.set(`${path}\0${diagnostic.line}:${diagnostic.column}`, diagnostic);
  }
  writeFiles(writes);
  return [...fixed.values()];
}
