// Compares how the files read: their values, comments, YAML tags and dialects.
import { quote } from '../../base/wording.js';
import { getFileLocation } from '../../check/finding.js';
import { subtractItems } from '../../document/edit/edits.js';
import { createEditor } from '../../document/edit/replace.js';
import { isText } from '../../document/parse/content.js';
import type { Project } from '../../workspace/project.js';
import type { Difference } from './difference.js';
import type { Comparison } from './project-state.js';
import { relocate } from './relocation.js';

function listComments({ store }: Project, paths: readonly string[]): string[] {
  return paths.flatMap((path) => createEditor(store.getSourceMap(path)).listComments());
}

function listTags({ store }: Project, paths: readonly string[]): string[] {
  return paths.flatMap((path) =>
    [...(store.readContent(path).tags?.values() ?? [])].flatMap((tags) => [...tags.values()]),
  );
}

function listParsedFiles({ store }: Project, paths: readonly string[]): string[] {
  const isParsed = (path: string): boolean =>
    store.readContent(path).roots.length > 0 && !isText(store.readContent(path));
  return [...new Set(paths)].filter((path) => store.locate(path).status === 'file' && isParsed(path));
}

/** Elsewhere only strings are replaced, so only the two files that the user named can lose anything. */
export function* compareText({ before, after, relocation: { from, to } }: Comparison): Generator<Difference> {
  const oldFiles = listParsedFiles(before.project, [from.path, to.path]);
  const newFiles = listParsedFiles(after.project, [from.path, to.path]);
  if (oldFiles.length === 0) return;
  for (const comment of subtractItems(listComments(before.project, oldFiles), listComments(after.project, newFiles))) {
    yield {
      message: `The comment ${quote(comment)} in ${from.path} would not be a comment in ${to.path}.`,
      remedy: 'Remove the comment, or choose a place in the same format and style.',
    };
  }
  for (const tag of subtractItems(listTags(before.project, oldFiles), listTags(after.project, newFiles))) {
    yield {
      message: `The YAML tag ${tag} in ${from.path} would be lost in ${to.path}.`,
      remedy: 'Choose a place in block-style YAML.',
    };
  }
}

function describeDialects({ resolver: { registry } }: Project, path: string): string {
  return registry
    .getDocuments(path)
    .map((document) => registry.findDeclaredDialect(document)?.name ?? 'default')
    .join();
}

export function* compareDialects({ before, after, relocation }: Comparison): Generator<Difference> {
  for (const path of before.getGraph().files) {
    const newPath = relocate(getFileLocation(path), relocation).path;
    const dialects = describeDialects(after.project, newPath);
    if (describeDialects(before.project, path) === dialects) continue;
    yield dialects === ''
      ? { message: `${newPath} would not parse.`, remedy: 'Keep the extension of the file.' }
      : { message: `${path} would be read in another dialect.`, remedy: 'Give it a $schema, or adjust "overrides".' };
  }
}
