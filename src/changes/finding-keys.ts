// Tells new findings from pre-existing ones, even if their lines have moved or their file was renamed.
import type { Finding } from '../check/finding.js';
import type { RuleSet } from '../config/rules.js';
import { formatPointer } from '../uri/json-pointer.js';
import { splitFragment } from '../uri/uri.js';
import { getReferenceText } from '../resolve/reference.js';
import { getDocument, getPointer } from '../resolve/typed-node.js';
import type { Change } from '../sources/git/output.js';
import type { Analysis } from '../workspace/project.js';

/** Identifies a finding, or one reference of a cycle. `kind` is the code and the severity. */
export type FindingKey = [kind: string, file: string, subject: string, pointer: string];

function getFindingKeys({ code, location, reference, subject, members }: Finding, rules: RuleSet): FindingKey[] {
  // The severity is part of the key, so that a warning which the config turns into an error counts as new.
  const kind = `${code} ${rules.getSeverity(code, location.path)}`;
  if (!members)
    return [
      [kind, location.path, subject ?? (reference ? getReferenceText(reference) : ''), formatPointer(location.tokens)],
    ];
  // Only the fragment of each `$ref` is used, since the rest changes when another file of the cycle is renamed.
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

  /** Removes one occurrence of `key`. Returns false if there was none. */
  take(key: string): boolean {
    const count = this.counts.get(key) ?? 0;
    if (count > 0) this.counts.set(key, count - 1);
    return count > 0;
  }
}

/**
 * Returns the keys that have no match in `oldKeys`. Each old key matches at most one key: first at the same pointer,
 * then anywhere in the same file. A cycle has a key for each reference, so it is new when it has gained one.
 */
export function selectNewKeys(
  findingKeys: readonly FindingKey[],
  oldKeys: readonly FindingKey[],
  changes: readonly Change[],
): FindingKey[] {
  const renamed = new Map(changes.map(({ from, path }) => [from, path]));
  const byPointer = new Multiset();
  const byFile = new Multiset();
  const joinKey = (findingKey: readonly string[]): string => findingKey.join('\0');
  for (const [kind, file, subject, pointer] of oldKeys) {
    const fileKey = joinKey([kind, renamed.get(file) ?? file, subject]);
    byPointer.add(joinKey([fileKey, pointer]));
    byFile.add(fileKey);
  }
  const unmatched: FindingKey[] = [];
  for (const key of findingKeys) {
    if (byPointer.take(joinKey(key))) byFile.take(joinKey(key.slice(0, 3)));
    else unmatched.push(key);
  }
  const newKeys: FindingKey[] = [];
  for (const key of unmatched) {
    if (!byFile.take(joinKey(key.slice(0, 3)))) newKeys.push(key);
  }
  return newKeys;
}

export function selectNewFindings(
  { getFindings, store }: Analysis,
  oldKeys: readonly FindingKey[],
  changes: readonly Change[],
): Set<Finding> {
  const findingsByKey = new Map(
    getFindings().flatMap((finding) =>
      getFindingKeys(finding, store.settings.rules).map((findingKey) => [findingKey, finding] as const),
    ),
  );
  return new Set(
    selectNewKeys([...findingsByKey.keys()], oldKeys, changes).flatMap(
      (findingKey) => findingsByKey.get(findingKey) ?? [],
    ),
  );
}
