// Proposals about how files are read: `dialect`, `dataKeywords`, and what cannot be checked here at all.
import { groupBy } from '../../base/collections.js';
import { dialect } from '../../dialects/index.js';
import { mayBeData } from '../../document/formats.js';
import { isFileUri } from '../../uri/uri.js';
import { textOf, type Reference } from '../../resolve/reference.js';
import { Project } from '../../workspace/project.js';
import { claimedSites, coverOf, fileOfReference, isMisspeltSite, siteName, siteOf } from './proposal.js';
import type { Dangling, Proposal } from './proposal.js';

const SAMPLE_KEYWORD = /example|sample|default|fixture|tests?$/i;
/** So many references in one notation are no slip. */
const FEWEST_IN_NOTATION = 10;

/** Files that declare no draft may write `id`, as draft-04 does. */
export function dialectProposals(
  { resolver: { registry }, settings }: Project,
  dangling: readonly Dangling[],
): Proposal[] {
  if (settings.config.dialect !== undefined) return [];
  const old = dialect('draft-04');
  const expected = dangling.filter(({ holder, outcome }) => {
    const { declared, document } = holder.resource.index;
    if (declared || holder.type.dialect.family !== 'schema' || !/^unresolved-(?:document|anchor)$/.test(outcome.code))
      return false;
    const { resources } = registry.indexFor(document, old);
    if (outcome.code === 'unresolved-anchor') return resources.some(({ anchors }) => anchors.has(outcome.anchor));
    return !isFileUri(outcome.uri)
      ? registry.idIndexes(old).some((index) => index.resources.has(outcome.uri))
      : resources.some(({ id }) => id !== undefined);
  });
  return expected.length > 0
    ? [
        {
          addition: { dialect: 'draft-04' },
          reason: 'Files that declare no draft write "id", as draft-04 does',
          expected,
        },
      ]
    : [];
}

function sampleKeywordOf({ holder }: Reference): string | undefined {
  let keyword: string | undefined;
  for (let at = holder; at.parent && at.type.kind === 'unknown'; at = at.parent)
    if (SAMPLE_KEYWORD.test(at.key) && at.parent.type.kind !== 'collection') keyword = at.key;
  return keyword;
}

/** A keyword whose name says that it holds samples, and under which no reference works. */
export function dataKeywordProposals({ graph }: Project, dangling: readonly Dangling[]): Proposal[] {
  return [...groupBy(dangling, sampleKeywordOf)].flatMap(([keyword, expected]) =>
    keyword === undefined
      ? []
      : [
          {
            addition: { dataKeywords: [keyword] },
            reason: `"${keyword}" holds sample data`,
            expected,
            isExclusion: true,
            isRefuted: () =>
              graph().references.some((each) => each.outcome.status === 'found' && sampleKeywordOf(each) === keyword),
          },
        ],
  );
}

/** Some tools use the key `$ref` for paths of their own, such as `objects.metadata.Name`. */
export function notationProposals({ graph }: Project, dangling: readonly Dangling[]): Proposal[] {
  const isDotted = (reference: Reference): boolean =>
    reference.holder.type.kind === 'unknown' &&
    /^[\w-]+(?:\.[\w-]+)+$/.test(textOf(reference)) &&
    !mayBeData(textOf(reference));
  const expected = dangling.filter((reference) => !reference.holder.resource.index.declared && isDotted(reference));
  if (expected.length < FEWEST_IN_NOTATION) return [];
  const others = new Set(
    graph()
      .references.filter(({ outcome }) => outcome.status === 'found')
      .map(fileOfReference),
  );
  const exclude = coverOf(new Set(expected.map(fileOfReference).filter((path) => !others.has(path))), others);
  const reason = 'Here "$ref" holds dotted names in some tool\'s own notation, which are no URIs and cannot be checked';
  return [{ addition: { exclude }, reason, expected, isExclusion: true }];
}

export function externalProposals(project: Project, dangling: readonly Dangling[]): Proposal[] {
  const remote = dangling.filter(({ outcome }) => outcome.code === 'unresolved-document' && siteOf(outcome.uri));
  if (remote.length === 0) return [];
  const claimed = claimedSites(project);
  const isClaimed = (uri: string): boolean => claimed.has(siteName(uri)) || isMisspeltSite(uri, claimed);
  const expected = remote.filter(({ outcome }) => !isClaimed(outcome.uri));
  // The official meta-schemas are checked offline, and must stay so.
  const prefixOf = (uri: string): string => (siteName(uri) === 'json-schema.org/' ? uri : (siteOf(uri) ?? uri));
  const external = [...new Set(expected.map(({ outcome }) => prefixOf(outcome.uri)))].sort();
  const reason =
    'Nothing here claims these hosts, so they are not checked. "schema-ref vendor" would download and check them instead';
  return expected.length > 0 ? [{ addition: { external }, reason, expected, isExclusion: true }] : [];
}
