// What the two kinds of `partOf` proposal share.
import type { Override } from '../../config/types.js';
import { getReferenceText, type Reference } from '../../resolve/reference.js';
import { parseFragmentLeniently } from '../../suggest/query.js';
import { splitFragment } from '../../uri/uri.js';
import type { Project } from '../../workspace/project.js';
import { computeCoveringGlobs, unwrapSingle } from './covering-globs.js';
import { getWrittenDocumentUri, type DanglingReference } from './proposal.js';

export interface UnresolvedPointer {
  reference: DanglingReference;
  tokens: string[];
}

export function isFragmentOnly(reference: Reference): boolean {
  return getWrittenDocumentUri(reference) === '';
}

/** Lists the pointers that their own file does not answer, and those into a missing file that a build may write. */
export function listUnresolvedPointers(dangling: readonly DanglingReference[]): UnresolvedPointer[] {
  return dangling.flatMap((reference) => {
    const [, fragment] = splitFragment(getReferenceText(reference));
    const code = isFragmentOnly(reference) ? 'unresolved-pointer' : 'unresolved-document';
    const isPointer = reference.outcome.code === code && fragment.startsWith('/');
    return isPointer ? [{ reference, tokens: parseFragmentLeniently(fragment) }] : [];
  });
}

export function declaresDialect({ resolver: { registry } }: Project, path: string): boolean {
  return registry.getDocuments(path).some((document) => registry.findDeclaredDialect(document) !== undefined);
}

/** Returns an override that makes `files` part of `documents`. It matches no other document, nor any of `avoided`. */
export function createPartOfOverrides(
  project: Project,
  files: readonly string[],
  documents: string[],
  avoided: Iterable<string> = [],
): Override[] {
  const isDocumentOrPartial = (path: string): boolean =>
    declaresDialect(project, path) || project.settings.listPartOf(path).length > 0;
  const partials = new Set(files);
  const others = [...[...project.getGraph().files].filter(isDocumentOrPartial), ...avoided].filter(
    (path) => !partials.has(path),
  );
  if (files.length === 0) return [];
  return [{ files: unwrapSingle(computeCoveringGlobs(files, others)), partOf: unwrapSingle(documents) }];
}
