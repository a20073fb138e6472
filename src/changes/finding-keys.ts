// Tells new findings from old ones. A finding stays itself when its lines move or its file is renamed.
import type { Finding } from '../check/finding.js';
import type { RuleSet } from '../config/rules.js';
import { formatPointer } from '../uri/json-pointer.js';
import { splitFragment } from '../uri/uri.js';
import { getReferenceText } from '../resolve/reference.js';
import { getDocument, getPointer } from '../resolve/typed-node.js';
import type { Change } from '../sources/git/output.js';
import type { Analysis } from '../workspace/project.js';

/** A finding, or one reference of a cycle. */
export type FindingKey = [kind: string, file: string, subject: string, pointer: string];

function getFindingKeys({ code, location, reference, subject, members }: Finding, rules: RuleSet): FindingKey[] {
  // A warning that a new rule turns into an error is a new error.
  const kind = `${code} ${rules.getSeverity(code, location.path)}`;
  if (!members)
    return [
      [kind, location.path, subject ?? (reference ? getReferenceText(reference) : ''), formatPointer(location.tokens)],
    ];
  // The address is left out, as it changes when another file of the cycle is renamed.
  return members.map((member) => [
    kind,
    getDocument(member.owner).path,
    splitFragment(getReferenceText(member))[1],
    getPointer(member.owner),
  ]);
}

export function listFindingKeys({ getFindings, store }: Analysis): FindingKey[] {
  return getFindings().flatMap((finding) => getFindingKeys(finding, store.settings.rules));
}

class Multiset {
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
 * The keys that `old` does not account for. Each old key excuses one new one: first at the same pointer, then
 * anywhere in the file. So a cycle is new when it has gained a reference.
 */
export function selectNewKeys(
  findingKeys: readonly FindingKey[],
  old: readonly FindingKey[],
  changes: readonly Change[],
): FindingKey[] {
  const renamed = new Map(changes.map(({ from, path }) => [from, path]));
  const [exact, moved] = [new Multiset(), new Multiset()];
  const keyOf = (findingKey: readonly string[]): string => findingKey.join('\0');
  for (const [code, file, subject, pointer] of old) {
    const anywhere = keyOf([code, renamed.get(file) ?? file, subject]);
    exact.add(keyOf([anywhere, pointer]));
    moved.add(anywhere);
  }
  const displaced = findingKeys.filter(
    (findingKey) => !(exact.take(keyOf(findingKey)) && moved.take(keyOf(findingKey.slice(0, 3)))),
  );
  return displaced.filter((findingKey) => !moved.take(keyOf(findingKey.slice(0, 3))));
}

export function selectNewFindings(
  { getFindings, store }: Analysis,
  old: readonly FindingKey[],
  changes: readonly Change[],
): Set<Finding> {
  const owners = new Map(
    getFindings().flatMap((finding) =>
      getFindingKeys(finding, store.settings.rules).map((findingKey) => [findingKey, finding] as const),
    ),
  );
  return new Set(selectNewKeys([...owners.keys()], old, changes).flatMap((findingKey) => owners.get(findingKey) ?? []));
}
