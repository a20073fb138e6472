// The option `names`, which gives components their names.
import { createUsageError } from '../../base/error.js';
import { quote } from '../../base/wording.js';
import { resolveEntry } from '../../diagnose/resolve-entry.js';
import type { ChosenName, ChosenNames } from '../../emit/place/placement-options.js';
import type { Resolver } from '../../resolve/resolver.js';
import { getDocument, getIdentity, type TypedNode } from '../../resolve/typed-node.js';
import { parseEntry, toEntry, type Entry } from '../../workspace/entry.js';
import type { ProjectRoot } from '../../workspace/open.js';
import type { Project } from '../../workspace/project.js';

export interface NamedTarget {
  /** As the user wrote it. */
  text: string;
  target: Entry;
  name: string;
}

/** Parses the keys of `names`, whose paths start at `cwd`. */
export function toNamedTargets(
  names: Readonly<Record<string, string>> = {},
  context: Pick<ProjectRoot, 'root' | 'cwd'>,
): NamedTarget[] {
  return Object.entries(names).map(([text, name]) => ({
    text,
    target: toEntry(parseEntry(text, context.cwd), context),
    name,
  }));
}

export function resolveNames(
  project: Project,
  resolver: Resolver,
  entry: TypedNode,
  targets: readonly NamedTarget[],
): ChosenNames {
  const chosen = new Map<object | string, ChosenName>();
  for (const { text, target, name } of targets) {
    const node = resolveEntry(project, resolver, target);
    if (!entry.parent && getDocument(node) === getDocument(entry))
      throw createUsageError(
        `${text} cannot be named ${quote(name)}, because it is written in the entry itself.`,
        'Rename it there, with "schema-ref mv".',
      );
    const other = chosen.get(getIdentity(node));
    if (other && other.name !== name)
      throw createUsageError(
        `${other.text} and ${text} are the same target, and it can have only one name.`,
        'Remove one.',
      );
    chosen.set(getIdentity(node), { text, node, name });
  }
  return chosen;
}
