// Proposes `searchPath` and `base`, for relative references that do not start at the directory of their own file.
import { append, groupBy, once } from '../../base/collections.js';
import { getTarget, type Reference } from '../../resolve/reference.js';
import { getDocument } from '../../resolve/typed-node.js';
import type { History } from '../../suggest/history.js';
import { percentDecode } from '../../uri/json-pointer.js';
import { getBaseName, getDirectory, isOutsideRoot, joinPath } from '../../uri/paths.js';
import { hasScheme } from '../../uri/uri.js';
import type { Project } from '../../workspace/project.js';
import { computeCoveringGlobs, unwrapSingle } from './covering-globs.js';
import { countDistinct } from './evidence.js';
import {
  getReferenceFile,
  getWrittenDocumentUri,
  listReferenceFiles,
  listWorkingReferences,
  type DanglingReference,
  type Proposal,
} from './proposal.js';

/** Returns the path that a reference names, or `undefined` if it is a URI or only a fragment. */
function findWrittenPath(reference: Reference): string | undefined {
  const written = getWrittenDocumentUri(reference);
  return written === '' || hasScheme(written) ? undefined : (percentDecode(written) ?? written);
}

function isMissingFile(reference: DanglingReference): boolean {
  const { code } = reference.outcome;
  return (code === 'unresolved-document' || code === 'outside-root') && findWrittenPath(reference) !== undefined;
}

/** Groups the references by each directory from which their path leads to a file. */
function groupByBase(project: Project, missing: readonly DanglingReference[]): Map<string, DanglingReference[]> {
  const { store, resolver } = project;
  const filesByName = groupBy(store.getDiscovery().candidates, getBaseName);
  const getApiDirectories = once(
    () => new Set(resolver.getApiRoots().map((root) => getDirectory(getDocument(root).path))),
  );
  const groups = new Map<string, DanglingReference[]>();
  for (const reference of missing) {
    const path = joinPath(findWrittenPath(reference) ?? '');
    const files = filesByName.get(getBaseName(path)) ?? [];
    // `../a.json` leads to one file from many directories, so only those that hold an API document are tried.
    const bases = isOutsideRoot(path)
      ? [...getApiDirectories()].filter((directory) => files.includes(joinPath(directory, path)))
      : files.filter((file) => `/${file}`.endsWith(`/${path}`)).map((file) => joinPath(file.slice(0, -path.length)));
    for (const base of bases) append(groups, base, reference);
  }
  return groups;
}

/** The references whose paths start at `base`, and those that do not. */
class BaseEvidence {
  /** The references, working or not, whose path leads somewhere else from `base`, or nowhere. */
  readonly listExceptions = once((): Reference[] => {
    const expected = new Set(this.expected);
    const working = listWorkingReferences(this.project).filter((reference) => {
      const [path, target] = [findWrittenPath(reference), getTarget(reference)];
      const targetFiles = [target && getDocument(target).path, ...(reference.outcome.viaFiles ?? [])];
      return path !== undefined && !targetFiles.includes(joinPath(this.base, path));
    });
    return [...working, ...this.missing.filter((reference) => !expected.has(reference))];
  });

  /** The files in which a path works the usual way, and so cannot start at `base`. */
  readonly getOrdinaryFiles = once(
    () => new Set(listReferenceFiles(this.listExceptions().filter(({ outcome }) => outcome.status === 'found'))),
  );

  constructor(
    readonly project: Project,
    readonly base: string,
    readonly expected: readonly DanglingReference[],
    private readonly missing: readonly DanglingReference[],
  ) {}

  get shownBase(): string {
    return this.base === '' ? 'the project root' : `${this.base}/`;
  }

  /** Proposes `base` for `files`. The references in `scope` are those that should follow the convention. */
  proposeOverride(files: ReadonlySet<string>, isInScope: (path: string) => boolean, reason: string): Proposal {
    const globs = computeCoveringGlobs(files, this.getOrdinaryFiles());
    return {
      addition: { overrides: [{ files: unwrapSingle(globs), base: this.base || '.' }] },
      reason,
      effect: 'resolves',
      expected: this.expected.filter((reference) => files.has(getReferenceFile(reference))),
      listExceptions: () => this.listExceptions().filter((reference) => isInScope(getReferenceFile(reference))),
    };
  }
}

/** The whole project writes its paths from one directory. */
function proposeSearchPath({ base, shownBase, expected, listExceptions }: BaseEvidence): Proposal[] {
  if (expected.some((reference) => /^\.{0,2}\//.test(getWrittenDocumentUri(reference)))) return [];
  const reason = `Paths start at ${shownBase}, not at the file that contains them`;
  return [{ addition: { searchPath: [base || '.'] }, reason, effect: 'resolves', expected, listExceptions }];
}

/** The files of some directories write their paths from another one. */
function proposeBaseForDirectories(evidence: BaseEvidence): Proposal {
  const referrers = listReferenceFiles(evidence.expected);
  const directories = new Set(referrers.map(getDirectory));
  return evidence.proposeOverride(
    new Set(referrers.filter((path) => !evidence.getOrdinaryFiles().has(path))),
    (path) => directories.has(getDirectory(path)),
    `In these files, paths start at ${evidence.shownBase}`,
  );
}

/** A script pastes some files into a document in another directory. Their neighbours are ordinary. */
function proposeBaseForPastedFiles(evidence: BaseEvidence): Proposal[] {
  const { project, expected } = evidence;
  const apiFiles = new Set(project.resolver.getApiRoots().map((root) => getDocument(root).path));
  // A file that a reference leads to is read where it is, and an API document is not pasted into another.
  const isPasted = ([path, references]: [string, Reference[]]): boolean =>
    countDistinct(references) > 1 &&
    !evidence.getOrdinaryFiles().has(path) &&
    !apiFiles.has(path) &&
    project.getFileGraph().collectDependents([path], 1).size === 1;
  const pasted = [...groupBy(expected, getReferenceFile)].filter(isPasted).map(([path]) => path);
  return Array.from(groupBy(pasted, getDirectory).values(), (files) =>
    evidence.proposeOverride(
      new Set(files),
      (path) => files.includes(path),
      `Nothing refers to these files, and their paths start at ${evidence.shownBase}, as if a script pasted them there`,
    ),
  );
}

function isSubset(part: readonly Reference[], whole: readonly Reference[]): boolean {
  const members = new Set(whole);
  return part.every((reference) => members.has(reference));
}

/** With many directories of the same file names, only those that explain most are worth a look. */
const MAX_BASES = 8;

export function proposeBaseDirectories(
  project: Project,
  dangling: readonly DanglingReference[],
  history: Pick<History, 'findOldPath' | 'getRemovedPaths'>,
): Proposal[] {
  const missing = dangling.filter(isMissingFile);
  if (countDistinct(missing) < 2) return [];
  // The paths of a file that was moved fit its old directory, and are simply out of date.
  const wasMovedFrom = (base: string, reference: Reference): boolean => {
    const oldPath = history.findOldPath(getReferenceFile(reference));
    return oldPath !== undefined && getDirectory(oldPath) === base;
  };
  // A path that led to a file until that was removed starts where it seems to, whatever namesakes there are.
  const workedOnce = ({ outcome }: DanglingReference): boolean =>
    'attempts' in outcome && outcome.attempts.some(({ subject }) => history.getRemovedPaths().has(subject));
  const bases = [...groupByBase(project, missing)]
    .filter(([, references]) => references.length > 1)
    .sort(([, left], [, right]) => right.length - left.length)
    .slice(0, MAX_BASES);
  return bases.flatMap(([base, references]) => {
    const expected = references.filter((reference) => !wasMovedFrom(base, reference) && !workedOnce(reference));
    if (countDistinct(expected) < 2) return [];
    const evidence = new BaseEvidence(project, base, expected, missing);
    const other = bases.find(
      ([directory, fitting]) =>
        directory !== base && fitting.length === references.length && isSubset(fitting, references),
    );
    const doubt = other && `The same paths also lead to files from ${other[0] || '.'}/.`;
    return [
      ...proposeSearchPath(evidence),
      proposeBaseForDirectories(evidence),
      ...proposeBaseForPastedFiles(evidence),
    ].map((proposal) => ({ ...proposal, doubt }));
  });
}
