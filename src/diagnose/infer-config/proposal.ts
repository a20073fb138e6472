// A proposal is a setting that might explain why references fail. The other files of this folder make proposals from
// what they see; only evidence.ts decides whether one is true.
import { getOrInsert } from '../../base/collections.js';
import type { Config } from '../../config/types.js';
import { deduplicateReferences, getReferenceText, type Failure, type Reference } from '../../resolve/reference.js';
import { getDocument, getPointer, type TypedNode } from '../../resolve/typed-node.js';
import { splitFragment } from '../../uri/uri.js';
import { createSummary } from '../../workspace/project-summary.js';
import type { Project } from '../../workspace/project.js';

export type DanglingReference = Reference & { outcome: Failure };

export interface Proposal {
  addition: Config;
  /** A flag with the same effect, for the hint. */
  flag?: string | undefined;
  /** What the setting says about the repository, as a sentence. */
  reason: string;
  /** Whether the setting makes references resolve, takes them out of the check, or adds files to the check. */
  effect: 'resolves' | 'skips' | 'adds-files';
  /** The references that it should explain. */
  expected: readonly Reference[];
  /** Lists the references that would follow the same convention if it were true, but do not. May read every file. */
  listExceptions?: () => readonly Reference[];
  /** True if something other than the number of references shows the convention, such as the ids of the files. */
  isCorroborated?: boolean;
  /** A sentence that says why the setting may be false, however many references it explains. */
  doubt?: string | undefined;
}

export function getReferenceFile({ owner }: Reference): string {
  return getDocument(owner).path;
}

export function listReferenceFiles(references: readonly Reference[]): string[] {
  return [...new Set(references.map(getReferenceFile))];
}

/** Returns a key that identifies a reference under any config. */
export function getReferenceKey({ owner, key }: Reference): string {
  return `${getNodeKey(owner)}\0${key}`;
}

export function getNodeKey(node: TypedNode): string {
  const { path, number } = getDocument(node);
  return `${path}\0${number}${getPointer(node)}`;
}

/** Returns the part of a reference before its `#`. */
export function getWrittenDocumentUri(reference: Reference): string {
  return splitFragment(getReferenceText(reference))[0];
}

export function listDanglingReferences(project: Project, summary = createSummary(project)): DanglingReference[] {
  const { isReported } = project.store.getDiscovery();
  const isDangling = (reference: Reference): reference is DanglingReference => reference.outcome.status === 'failed';
  return deduplicateReferences(summary.listFailingReferences())
    .filter(isDangling)
    .filter((reference) => isReported(getReferenceFile(reference)));
}

const workingReferences = new WeakMap<Project, Reference[]>();

export function listWorkingReferences(project: Project): readonly Reference[] {
  return getOrInsert(workingReferences, project, () =>
    deduplicateReferences(project.getGraph().references).filter(({ outcome }) => outcome.status === 'found'),
  );
}
