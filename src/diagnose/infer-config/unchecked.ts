// Proposes settings that take references out of the check: `dataKeywords`, `exclude` and `external`.
import { groupBy } from '../../base/collections.js';
import { createMatcher } from '../../config/globs.js';
import { mayBeJsonOrYaml } from '../../document/formats.js';
import { getReferenceText, type Reference } from '../../resolve/reference.js';
import { listParentDirectories } from '../../uri/paths.js';
import type { Project } from '../../workspace/project.js';
import { listEmptySubmodules } from '../submodules.js';
import { computeCoveringGlobs } from './covering-globs.js';
import { countDistinct } from './evidence.js';
import type { MapCandidate } from './map.js';
import {
  getReferenceFile,
  listReferenceFiles,
  listWorkingReferences,
  type DanglingReference,
  type Proposal,
} from './proposal.js';
import { collectOwnSites, findSite, getSiteName, isMisspeltSite, lacksDomain } from './sites.js';

/** A key whose last word says that it holds samples: `x-examples` or `validSamples`, but not `example_price`. */
const SAMPLE_KEYWORD =
  /(?:^|[^a-zA-Z])(?:example|sample|fixture|test)s?$|[a-z](?:Example|Sample|Fixture|Test)s?$|^(?:x-)?defaults?$/;

const META_SCHEMA_SITE = 'json-schema.org/';

function findSampleKeyword({ owner }: Reference): string | undefined {
  let keyword: string | undefined;
  for (let node = owner; node.parent && node.type.kind === 'unknown'; node = node.parent)
    if (SAMPLE_KEYWORD.test(node.key) && node.parent.type.kind !== 'collection') keyword = node.key;
  return keyword;
}

export function proposeDataKeywords(dangling: readonly DanglingReference[]): Proposal[] {
  return [...groupBy(dangling, findSampleKeyword)].flatMap(([keyword, expected]): Proposal[] =>
    keyword === undefined
      ? []
      : [
          {
            addition: { dataKeywords: [keyword] },
            reason: `"${keyword}" holds sample data`,
            effect: 'skips',
            expected,
          },
        ],
  );
}

/** Some tools use the key `$ref` for paths of their own, such as `objects.metadata.Name`. */
export function proposeExcludingDottedNames(project: Project, dangling: readonly DanglingReference[]): Proposal[] {
  const isDottedName = (reference: Reference): boolean => {
    const text = getReferenceText(reference);
    const { type, resource } = reference.owner;
    return (
      type.kind === 'unknown' &&
      !resource.index.declaresDialect &&
      /^[\w-]+(?:\.[\w-]+)+$/.test(text) &&
      !mayBeJsonOrYaml(text)
    );
  };
  const dotted = dangling.filter(isDottedName);
  if (countDistinct(dotted) < 2) return [];
  const ordinaryFiles = new Set(listReferenceFiles(listWorkingReferences(project)));
  const expected = dotted.filter((reference) => !ordinaryFiles.has(getReferenceFile(reference)));
  const exclude = computeCoveringGlobs(listReferenceFiles(expected), ordinaryFiles);
  return [
    {
      addition: { exclude },
      reason: 'Here "$ref" holds dotted names in another tool\'s notation, which are not URIs',
      effect: 'skips',
      expected,
      listExceptions: () => {
        const isExcluded = createMatcher(exclude);
        return dangling.filter((reference) => isExcluded(getReferenceFile(reference)) && !isDottedName(reference));
      },
    },
  ];
}

/** Returns why the files that these references name may be in the repository after all. */
function findLocalFilesDoubt(
  references: readonly Reference[],
  candidates: readonly MapCandidate[],
): string | undefined {
  const onSite = new Set(references);
  const likely = candidates.find(({ matches, isOneOfMany }) => {
    const own = matches.filter(({ reference }) => onSite.has(reference));
    return !isOneOfMany && (2 * own.length > references.length || own.some(({ shared }) => shared > 1));
  });
  return likely && `Files of the same names are in ${likely.directory}, so these may belong to this repository.`;
}

/** `https://a.test/b/c.json` -> `['https://a.test/b/', 'https://a.test/']` */
function listUriDirectories(uri: string): string[] {
  const site = findSite(uri) ?? '';
  return listParentDirectories(uri.slice(site.length)).map((path) => site + (path && `${path}/`));
}

/** Returns prefixes for references into the project's own site, which leave out the directories that it serves. */
function listForeignDirectories(project: Project, references: readonly DanglingReference[]): string[] {
  const ownUris = [
    ...(project.resolver.registry.getIdIndexes()[0]?.resources.keys() ?? []),
    ...project.settings.map.map(({ prefix }) => prefix),
  ];
  const ownDirectories = new Set(ownUris.flatMap(listUriDirectories));
  const directories = references.flatMap(({ outcome: { uri } }) => {
    if (project.settings.map.some(({ prefix }) => uri.startsWith(prefix))) return [];
    return listUriDirectories(uri).findLast((directory) => !ownDirectories.has(directory)) ?? [];
  });
  return [...new Set(directories)];
}

export function proposeExternalSites(
  project: Project,
  dangling: readonly DanglingReference[],
  mapCandidates: readonly MapCandidate[],
): Proposal[] {
  const remote = dangling.filter(
    ({ outcome }) => outcome.code === 'unresolved-document' && findSite(outcome.uri) && !lacksDomain(outcome.uri),
  );
  if (remote.length === 0) return [];
  const ownSites = collectOwnSites(project);
  const bySite = groupBy(remote, ({ outcome }) => getSiteName(outcome.uri));
  const [submodule] = listEmptySubmodules(project.source);
  const proposals = [...bySite].flatMap(([site, references]): Proposal[] => {
    const uris = references.map(({ outcome }) => outcome.uri);
    const commonerSites = [...bySite].filter(([, others]) => others.length > references.length).map(([name]) => name);
    const knownSites = new Set([
      ...ownSites,
      ...commonerSites,
      ...project.settings.external.map(getSiteName),
      META_SCHEMA_SITE,
    ]);
    if (isMisspeltSite(uris[0] ?? '', knownSites)) return [];

    let external = uris.map((uri) => findSite(uri) ?? uri);
    let doubt = findLocalFilesDoubt(references, mapCandidates);
    if (ownSites.has(site)) {
      external = listForeignDirectories(project, references);
      doubt = "This repository's own schemas are on the same site, so these references may be wrong.";
    } else if (site === META_SCHEMA_SITE) {
      // The official meta-schemas are checked offline. Another URL among them is a typo.
      external = uris.filter((uri) => !/draft/i.test(uri));
    }
    if (submodule !== undefined) doubt ??= `They may be in the submodule ${submodule}, which is not checked out.`;
    return [
      {
        addition: { external: [...new Set(external)].sort() },
        reason: 'These schemas are not in this repository. To check them instead, run "schema-ref vendor"',
        effect: 'skips',
        expected: references.filter(({ outcome }) => external.some((prefix) => outcome.uri.startsWith(prefix))),
        // One reference is enough: nothing here could tell whether a URL on someone else's site is right.
        isCorroborated: true,
        doubt,
      },
    ];
  });
  const certain = proposals.filter(({ doubt }) => doubt === undefined);
  const [first] = certain;
  const combined = first && {
    ...first,
    addition: { external: certain.flatMap(({ addition }) => addition.external ?? []).sort() },
    expected: certain.flatMap(({ expected }) => expected),
  };
  return [...(combined ? [combined] : []), ...proposals.filter(({ doubt }) => doubt !== undefined)];
}
