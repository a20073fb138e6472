// Tells new findings from old ones. A finding stays itself when its lines move or its file is renamed.
import type { Finding } from '../check/finding.js';
import { formatPointer } from '../document/pointer.js';
import { splitFragment } from '../document/uri.js';
import { documentOf, pointerOf } from '../resolve/typed-node.js';
import { textOf } from '../resolve/reference.js';
import type { Change } from '../sources/git/output.js';
import type { RuleBook } from '../config/rules.js';
import type { Analysis } from '../workspace/project.js';

/** A finding, or one reference of a cycle. */
export type Mark = [kind: string, file: string, subject: string, pointer: string];

function marksOf({ code, spot, site, subject, members }: Finding, rules: RuleBook): Mark[] {
  // A warning that a new rule turns into an error is a new error.
  const kind = `${code} ${rules.severity(code, spot.path)}`;
  if (!members) return [[kind, spot.path, subject ?? (site ? textOf(site) : ''), formatPointer(spot.tokens)]];
  // The address is left out, as it changes when another file of the cycle is renamed.
  return members.map((member) => [
    kind,
    documentOf(member.holder).path,
    splitFragment(textOf(member))[1],
    pointerOf(member.holder),
  ]);
}

export function marksIn({ findings, shelf }: Analysis): Mark[] {
  return findings().flatMap((finding) => marksOf(finding, shelf.settings.rules));
}

class Tally {
  private readonly counts = new Map<string, number>();

  add(key: string): void {
    this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
  }

  take(key: string): boolean {
    const count = this.counts.get(key) ?? 0;
    if (count > 0) this.counts.set(key, count - 1);
    return count > 0;
  }
}

/**
 * The marks that `old` does not account for. Each old mark excuses one new one: first at the same pointer, then
 * anywhere in the file. So a cycle is new when it has gained a reference.
 */
export function newMarks(marks: readonly Mark[], old: readonly Mark[], changes: readonly Change[]): Mark[] {
  const renamed = new Map(changes.map(({ from, path }) => [from, path]));
  const [exact, moved] = [new Tally(), new Tally()];
  const keyOf = (mark: readonly string[]): string => mark.join('\0');
  for (const [code, file, subject, pointer] of old) {
    const anywhere = keyOf([code, renamed.get(file) ?? file, subject]);
    exact.add(keyOf([anywhere, pointer]));
    moved.add(anywhere);
  }
  const displaced = marks.filter((mark) => !(exact.take(keyOf(mark)) && moved.take(keyOf(mark.slice(0, 3)))));
  return displaced.filter((mark) => !moved.take(keyOf(mark.slice(0, 3))));
}

export function newFindings(
  { findings, shelf }: Analysis,
  old: readonly Mark[],
  changes: readonly Change[],
): Set<Finding> {
  const owners = new Map(
    findings().flatMap((finding) => marksOf(finding, shelf.settings.rules).map((mark) => [mark, finding] as const)),
  );
  return new Set(newMarks([...owners.keys()], old, changes).flatMap((mark) => owners.get(mark) ?? []));
}
