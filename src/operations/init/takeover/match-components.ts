// Finds out which source each component of another bundler's output was made from.
import { groupBy } from '../../../base/collections.js';
import {
  getMember,
  getStringMember,
  getValueAt,
  isArray,
  isContainer,
  isObject,
  listKeys,
  type Json,
} from '../../../document/value.js';
import type { Component } from '../../../emit/place/placement-options.js';
import { formatPointer, parsePointer, percentDecode } from '../../../uri/json-pointer.js';

const SWAGGER_SECTIONS = ['definitions', 'parameters', 'responses'];

/** Lists the pointer tokens of the components of a bundle. */
export function listComponentPaths(bundle: Json): string[][] {
  const components = getMember(bundle, 'components');
  const sections = components
    ? listKeys(components).map((key) => ['components', key])
    : SWAGGER_SECTIONS.map((key) => [key]);
  return sections.flatMap((section) => listKeys(getValueAt(bundle, section) ?? null).map((name) => [...section, name]));
}

function isLocalPointer(value: Json | undefined): value is string {
  return typeof value === 'string' && value.startsWith('#/');
}

function toPointer(text: string): string {
  return percentDecode(text.slice(1)) ?? text.slice(1);
}

/** Writes a value so that two components are equal if they differ only in the order of keys and in what they refer to. */
function describeContent(value: Json): string {
  if (isArray(value)) return `[${value.map(describeContent).join()}]`;
  if (!isObject(value)) return isLocalPointer(value) ? '#' : JSON.stringify(String(value));
  return `{${Array.from(value, ([key, item]) => `${JSON.stringify(key)}:${describeContent(item)}`)
    .sort()
    .join()}}`;
}

/** Pairs the components of two bundles, by their pointers. */
class ComponentMatcher {
  /** From the pointer in our bundle to that in the old one. */
  readonly matches = new Map<string, string>();
  private readonly pending: [ours: string, old: string][] = [];
  private readonly compared = new Set<string>();

  constructor(
    private readonly ours: Json,
    private readonly old: Json,
  ) {}

  /** Two components are the same if the two bundles refer to them from the same place. */
  matchByUse(): void {
    this.compare(this.ours, this.old, '');
    // `compare` appends to the list, so this loop reaches those pairs too.
    for (const [ours, old] of this.pending)
      this.compare(getValueAt(this.ours, parsePointer(ours)), getValueAt(this.old, parsePointer(old)), ours);
  }

  /** Two components are the same if they have the same content, and no other has it. */
  matchByContent(): void {
    const taken = new Set(this.matches.values());
    const groupByContent = (bundle: Json, isTaken: (pointer: string) => boolean): Map<string, string[][]> =>
      groupBy(
        listComponentPaths(bundle).filter((path) => !isTaken(formatPointer(path))),
        (path) => `${path.at(-2)} ${describeContent(getValueAt(bundle, path) ?? null)}`,
      );
    const oldGroups = groupByContent(this.old, (pointer) => taken.has(pointer));
    for (const [content, [ours, ...others]] of groupByContent(this.ours, (pointer) => this.matches.has(pointer))) {
      const [old, ...oldOthers] = oldGroups.get(content) ?? [];
      if (ours && old && others.length + oldOthers.length === 0)
        this.matches.set(formatPointer(ours), formatPointer(old));
    }
  }

  private addPair(ours: string, old: string): void {
    if (this.compared.has(`${ours}\0${old}`)) return;
    this.compared.add(`${ours}\0${old}`);
    // If the old bundle only passes the reference on, the component at the end of that chain has the content.
    if (!this.matches.has(ours) || this.isOldAlias(this.matches.get(ours) ?? '')) this.matches.set(ours, old);
    this.pending.push([ours, old]);
  }

  private isOldAlias(pointer: string): boolean {
    return isLocalPointer(getStringMember(getValueAt(this.old, parsePointer(pointer)), '$ref'));
  }

  private compare(ours: Json | undefined, old: Json | undefined, pointer: string): void {
    if (isLocalPointer(ours) && isLocalPointer(old)) return this.addPair(toPointer(ours), toPointer(old));
    if (!isContainer(ours) || !isContainer(old)) return;
    const oldTarget = getMember(old, '$ref');
    if (isLocalPointer(oldTarget) && getMember(ours, '$ref') === undefined)
      return this.addPair(pointer, toPointer(oldTarget));
    for (const key of listKeys(ours))
      this.compare(getMember(ours, key), getMember(old, key), pointer + formatPointer([key]));
  }
}

/** Returns the name that each of our components has in the old bundle. No two get the same name. */
export function findOldNames(ours: Json, components: readonly Component[], old: Json): Map<Component, string> {
  const matcher = new ComponentMatcher(ours, old);
  matcher.matchByUse();
  matcher.matchByContent();
  const oldPointers = new Set(listComponentPaths(old).map(formatPointer));
  const matched = components.flatMap((component) => {
    const pointer = matcher.matches.get(formatPointer(component.path)) ?? '';
    const path = parsePointer(pointer);
    return oldPointers.has(pointer) && path.at(-2) === component.path.at(-2)
      ? [{ component, pointer, name: path.at(-1) ?? '' }]
      : [];
  });
  // A bundler may merge equal files into one component. Then the file that has that name already keeps it.
  const owners = Array.from(
    groupBy(matched, ({ pointer }) => pointer).values(),
    (group) => group.find(({ component, name }) => component.path.at(-1) === name) ?? group[0],
  );
  return new Map(owners.flatMap((owner) => (owner ? [[owner.component, owner.name] as const] : [])));
}
