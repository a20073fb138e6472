// Proposals about how files are read: `dialect`, `dataKeywords`, and what cannot be checked here at all.
import { groupBy } from '../../base/collections.js';
import { getDialect } from '../../dialects/index.js';
import { mayBeJsonOrYaml } from '../../document/formats.js';
import { isFileUri } from '../../uri/uri.js';
import { getReferenceText, type Reference } from '../../resolve/reference.js';
import { Project } from '../../workspace/project.js';
import {
  collectOwnSites,
  computeCoveringGlobs,
  getReferenceFile,
  isMisspeltSite,
  getSiteName,
  findSite,
} from './proposal.js';
import type { DanglingReference, Proposal } from './proposal.js';

const SAMPLE_KEYWORD = /example|sample|default|fixture|tests?$/i;
/** So many references in one notation are no slip. */
const MIN_DOTTED_REFERENCES = 10;

/** Files that declare no draft may write `id`, as draft-04 does. */
export function proposeDialect(
  { resolver: { registry }, settings }: Project,
  dangling: readonly DanglingReference[],
): Proposal[] {
  if (settings.config.dialect !== undefined) return [];
  const old = getDialect('draft-04');
  const expected = dangling.filter(({ owner, outcome }) => {
    const { declaresDialect, document } = owner.resource.index;
    if (
      declaresDialect ||
      owner.type.dialect.family !== 'schema' ||
      !/^unresolved-(?:document|anchor)$/.test(outcome.code)
    )
      return false;
    const { resources } = registry.getIndex(document, old);
    if (outcome.code === 'unresolved-anchor') return resources.some(({ anchors }) => anchors.has(outcome.anchor));
    return !isFileUri(outcome.uri)
      ? registry.getIdIndexes(old).some((index) => index.resources.has(outcome.uri))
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

function findSampleKeyword({ owner }: Reference): string | undefined {
  let keyword: string | undefined;
  for (let at = owner; at.parent && at.type.kind === 'unknown'; at = at.parent)
    if (SAMPLE_KEYWORD.test(at.key) && at.parent.type.kind !== 'collection') keyword = at.key;
  return keyword;
}

/** A keyword whose name says that it holds samples, and under which no reference works. */
export function proposeDataKeywords({ getGraph }: Project, dangling: readonly DanglingReference[]): Proposal[] {
  return [...groupBy(dangling, findSampleKeyword)].flatMap(([keyword, expected]) =>
    keyword === undefined
      ? []
      : [
          {
            addition: { dataKeywords: [keyword] },
            reason: `"${keyword}" holds sample data`,
            expected,
            isExclusion: true,
            isRefuted: () =>
              getGraph().references.some(
                (each) => each.outcome.status === 'found' && findSampleKeyword(each) === keyword,
              ),
          },
        ],
  );
}

/** Some tools use the key `$ref` for paths of their own, such as `objects.metadata.Name`. */
export function proposeExcludingDottedNames({ getGraph }: Project, dangling: readonly DanglingReference[]): Proposal[] {
  const isDotted = (reference: Reference): boolean =>
    reference.owner.type.kind === 'unknown' &&
    /^[\w-]+(?:\.[\w-]+)+$/.test(getReferenceText(reference)) &&
    !mayBeJsonOrYaml(getReferenceText(reference));
  const expected = dangling.filter(
    (reference) => !reference.owner.resource.index.declaresDialect && isDotted(reference),
  );
  if (expected.length < MIN_DOTTED_REFERENCES) return [];
  const others = new Set(
    getGraph()
      .references.filter(({ outcome }) => outcome.status === 'found')
      .map(getReferenceFile),
  );
  const exclude = computeCoveringGlobs(
    new Set(expected.map(getReferenceFile).filter((path) => !others.has(path))),
    others,
  );
  const reason = 'Here "$ref" holds dotted names in some tool\'s own notation, which are no URIs and cannot be checked';
  return [{ addition: { exclude }, reason, expected, isExclusion: true }];
}

export function proposeExternalHosts(project: Project, dangling: readonly DanglingReference[]): Proposal[] {
  const remote = dangling.filter(({ outcome }) => outcome.code === 'unresolved-document' && findSite(outcome.uri));
  if (remote.length === 0) return [];
  const claimed = collectOwnSites(project);
  const isClaimed = (uri: string): boolean => claimed.has(getSiteName(uri)) || isMisspeltSite(uri, claimed);
  const expected = remote.filter(({ outcome }) => !isClaimed(outcome.uri));
  // The official meta-schemas are checked offline, and must stay so.
  const prefixOf = (uri: string): string => (getSiteName(uri) === 'json-schema.org/' ? uri : (findSite(uri) ?? uri));
  const external = [...new Set(expected.map(({ outcome }) => prefixOf(outcome.uri)))].sort();
  const reason =
    'Nothing here claims these hosts, so they are not checked. "schema-ref vendor" would download and check them instead';
  return expected.length > 0 ? [{ addition: { external }, reason, expected, isExclusion: true }] : [];
}
