// Proposes settings for which files are read, and how: `include`, `dialect` and `followExamples`.
import { looksLikeSchema } from '../../dialects/builder.js';
import { detectApiDialect, getDialect } from '../../dialects/index.js';
import { detectFormat, mayBeJsonOrYaml } from '../../document/formats.js';
import { isObject } from '../../document/value.js';
import { getTarget } from '../../resolve/reference.js';
import { getObjectOrEmpty, type DocumentIndex } from '../../resolve/typed-node.js';
import { escapeGlob, getBaseName, getDirectory } from '../../uri/paths.js';
import { isFileUri } from '../../uri/uri.js';
import { MENTIONS_ID, MENTIONS_REFERENCE } from '../../workspace/files/text-filter.js';
import type { Project } from '../../workspace/project.js';
import { unwrapSingle } from './covering-globs.js';
import { getWrittenDocumentUri, type DanglingReference, type Proposal } from './proposal.js';

/** With schemas in more directories than this, `include` names everything instead of listing them. */
const MAX_INCLUDED_DIRECTORIES = 5;

/** Schemas whose names have no extension are checked only if `include` matches them. */
export function proposeInclude(
  { source, store, settings }: Project,
  dangling: readonly DanglingReference[],
): Proposal[] {
  if (settings.config.include) return [];
  const isSchemaWithoutExtension = (path: string): boolean => {
    if (detectFormat(path) || !mayBeJsonOrYaml(path) || !store.getDiscovery().isReported(path)) return false;
    if (store.locate(path).status !== 'file') return false;
    if ((store.getTextFlags(path) & (MENTIONS_ID | MENTIONS_REFERENCE)) === 0) return false;
    const [root] = store.readContent(path).roots;
    return isObject(root) && (root.has('$schema') || looksLikeSchema(root) || detectApiDialect(root) !== undefined);
  };
  const files = source.list().files.filter(isSchemaWithoutExtension);
  if (files.length === 0) return [];
  const directories = [...new Set(files.map((path) => getDirectory(path) || path))].sort().map(escapeGlob);
  const names = new Set(files.map(getBaseName));
  return [
    {
      addition: { include: directories.length > MAX_INCLUDED_DIRECTORIES ? ['**'] : ['**/*.*', ...directories] },
      reason: `There are schemas without .json or .yaml in their names, such as ${files[0]}`,
      effect: 'adds-files',
      expected: dangling.filter((reference) => names.has(getBaseName(getWrittenDocumentUri(reference)))),
    },
  ];
}

/** Files that declare no draft may write `id` for `$id`, as draft-04 does. */
export function proposeDraft04(
  { resolver: { registry }, settings }: Project,
  dangling: readonly DanglingReference[],
): Proposal[] {
  if (settings.config.dialect !== undefined) return [];
  const draft04 = getDialect('draft-04');
  const expected = dangling.filter(({ owner, outcome }) => {
    const { declaresDialect, document } = owner.resource.index;
    if (declaresDialect || owner.type.dialect.family !== 'schema') return false;
    if (outcome.code !== 'unresolved-anchor' && outcome.code !== 'unresolved-document') return false;
    const { resources } = registry.getIndex(document, draft04);
    if (outcome.code === 'unresolved-anchor') return resources.some(({ anchors }) => anchors.has(outcome.anchor));
    if (isFileUri(outcome.uri)) return resources.some(({ id }) => id !== undefined);
    return registry.getIdIndexes(draft04).some((index) => index.resources.has(outcome.uri));
  });
  const reason = 'Files that declare no draft write "id", as draft-04 does';
  return [{ addition: { dialect: 'draft-04' }, reason, effect: 'resolves', expected, isCorroborated: true }];
}

/** `#/a/b`, where `a` is a `$ref`, works in tools that replace references first, but not in JSON Schema. */
export function proposeJsonRef({ settings }: Project, dangling: readonly DanglingReference[]): Proposal[] {
  const indexes = new Set<DocumentIndex>();
  const expected = dangling.filter(
    ({ outcome }) => outcome.code === 'unresolved-pointer' && getObjectOrEmpty(outcome.reached).has('$ref'),
  );
  for (const { outcome } of expected) if ('reached' in outcome) indexes.add(outcome.reached.resource.index);
  const files = [...new Set(Array.from(indexes, ({ document }) => escapeGlob(document.path)))];
  const proposal = {
    reason: 'Pointers pass through other references, which the dialect json-ref allows',
    effect: 'resolves',
    expected,
    doubt: 'JSON Schema validators do not follow such a pointer, so it is safer to point at the target itself.',
  } as const;
  const isDefaultUsed = settings.config.dialect === undefined && [...indexes].every((index) => !index.declaresDialect);
  return [
    ...(isDefaultUsed ? [{ ...proposal, addition: { dialect: 'json-ref' }, flag: '--dialect json-ref' }] : []),
    { ...proposal, addition: { overrides: [{ files: unwrapSingle(files), dialect: 'json-ref' }] } },
  ];
}

/** A `$ref` in example data is meant as an include if it names a file that exists. */
export function proposeFollowingExamples({ getGraph }: Project): Proposal[] {
  const expected = getGraph().references.filter(
    (reference) => reference.kind === 'example' && getTarget(reference) && getWrittenDocumentUri(reference) !== '',
  );
  const reason = 'References in example data lead to files, so they are meant as includes';
  return [{ addition: { followExamples: true }, reason, effect: 'resolves', expected, isCorroborated: true }];
}
