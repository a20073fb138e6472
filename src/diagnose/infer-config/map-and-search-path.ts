// Proposals about where files are: `map`, `searchPath`, `base`, `include`, and the original among copies of an id.
import { groupBy, once, getOrInsert } from '../../base/collections.js';
import { formatCount } from '../../base/wording.js';
import { escapeGlob } from '../../config/globs.js';
import { looksLikeSchema } from '../../dialects/builder.js';
import { detectApiDialect } from '../../dialects/index.js';
import { detectFormat, mayBeJsonOrYaml } from '../../document/formats.js';
import { getDirectory, joinPath, isOutsideRoot, getBaseName, stripExtension } from '../../uri/paths.js';
import { percentDecode } from '../../uri/json-pointer.js';
import { hasScheme, isFileUri } from '../../uri/uri.js';
import { isObject } from '../../document/value.js';
import { getReferenceText, type Reference } from '../../resolve/reference.js';
import { getDocument, type TypedNode } from '../../resolve/typed-node.js';
import { deriveMapEntry, SuggestionIndex } from '../../suggest/suggestion-index.js';
import { MENTIONS_ID, MENTIONS_REFERENCE } from '../../workspace/files/text-filter.js';
import { Project } from '../../workspace/project.js';
import {
  getWrittenDocumentUri,
  collectOwnSites,
  findCommonDirectory,
  getReferenceFile,
  isConvention,
  isMisspeltSite,
  findSite,
} from './proposal.js';
import type { DanglingReference, Proposal } from './proposal.js';

const GENERATED_NAME =
  /^(?:dist|build|out|output|target|generated|gen|bundled?|bundles|compiled|public|_site|_build)$/i;
/** More than this many would not be a short config. */
const MAX_LISTED_ENTRIES = 5;

const MAX_DIRECTORIES_PER_SITE = 2;

function isMissingDocument({ outcome }: DanglingReference): boolean {
  return outcome.code === 'unresolved-document' || outcome.code === 'outside-root';
}

export function proposeMapEntries(
  project: Project,
  dangling: readonly DanglingReference[],
  known: SuggestionIndex,
): Proposal[] {
  const found = dangling.flatMap((reference) => {
    const entry =
      reference.outcome.code === 'unresolved-document' && !isFileUri(reference.outcome.uri)
        ? known.proposeMapEntry(reference, reference.outcome.uri)
        : undefined;
    return entry ? [{ reference, ...entry }] : [];
  });
  const claimed = once(() => collectOwnSites(project));
  const foldersOnHost = (prefix: string): number =>
    new Set(
      dangling
        .map(({ outcome }) => outcome.uri)
        .filter((uri) => findSite(uri) === findSite(prefix))
        .map(getDirectory),
    ).size;
  return [...groupBy(found, ({ prefix, directory }) => `${prefix} ${directory}`).values()].flatMap((group) => {
    const [{ prefix, directory } = { prefix: '', directory: '' }] = group;
    const targets = new Set(group.map(({ reference }) => reference.outcome.uri));
    const uris = new Set(dangling.map(({ outcome }) => outcome.uri).filter((uri) => uri.startsWith(prefix)));
    // Names alone can be a coincidence. A host that would need an entry for each folder has another layout, or version.
    const isBorneOut =
      group.some(({ isCorroborated }) => isCorroborated) ||
      (targets.size > 1 && foldersOnHost(prefix) <= MAX_DIRECTORIES_PER_SITE);
    if (
      !isBorneOut ||
      isMisspeltSite(prefix, claimed()) ||
      targets.size * 4 < uris.size ||
      prefix in (project.settings.config.map ?? {})
    )
      return [];
    return [
      {
        addition: { map: { [prefix]: directory } },
        reason: `The files under ${prefix} are in ${directory}`,
        expected: group.map(({ reference }) => reference),
      },
    ];
  });
}

function isPathReference(reference: Reference): boolean {
  const address = getWrittenDocumentUri(reference);
  return address !== '' && !hasScheme(address);
}

export function proposeBaseDirectories(
  project: Project,
  dangling: readonly DanglingReference[],
  known: SuggestionIndex,
): Proposal[] {
  const found = dangling
    .filter((reference) => isMissingDocument(reference) && isPathReference(reference))
    .flatMap((reference) => {
      const address = getWrittenDocumentUri(reference);
      const path = joinPath(percentDecode(address) ?? address);
      if (isOutsideRoot(path)) return [];
      const isBare = !/^\.?\//.test(address);
      const files = known.findFilesNamed(getBaseName(path)).filter((file) => `/${file}`.endsWith(`/${path}`));
      return files.map((file) => ({ reference, isBare, folder: joinPath(file.slice(0, -path.length)) }));
    });
  return [...groupBy(found, ({ folder }) => folder)].flatMap(([folder, group]): Proposal[] => {
    const expected = group.map(({ reference }) => reference);
    const referrers = [...new Set(expected.map(getReferenceFile))];
    // A neighbour's bare name works under either convention, and so says nothing.
    const tellsApart = (reference: Reference): boolean =>
      isPathReference(reference) &&
      /\//.test(getWrittenDocumentUri(reference).replace(/^\.\//, '')) &&
      getDirectory(getReferenceFile(reference)) !== folder;
    const isOneSlip = new Set(expected.map(getReferenceText)).size === 1 && referrers.length === 1;
    if (isOneSlip || !isConvention(project, expected, tellsApart)) return [];
    const base = folder || '.';
    const reason = `Paths start at ${folder ? `${folder}/` : 'the root'}, not at the file that holds them`;
    if (group.every(({ isBare }) => isBare)) return [{ addition: { searchPath: [base] }, reason, expected }];
    const within = findCommonDirectory(referrers);
    return [
      { addition: { overrides: [{ files: within === '' ? '**' : escapeGlob(within), base }] }, reason, expected },
    ];
  });
}

/** Schemas whose names have no extension are checked only if `include` has them. */
export function proposeInclude(
  { source, store, settings }: Project,
  dangling: readonly DanglingReference[],
): Proposal[] {
  if (settings.config.include) return [];
  const isSchema = (path: string): boolean => {
    if (
      detectFormat(path) ||
      !mayBeJsonOrYaml(path) ||
      !store.getDiscovery().isReported(path) ||
      store.locate(path).status !== 'file'
    )
      return false;
    const [root] =
      (store.getTextFlags(path) & (MENTIONS_ID | MENTIONS_REFERENCE)) === 0 ? [] : store.readContent(path).roots;
    return isObject(root) && (root.has('$schema') || looksLikeSchema(root) || detectApiDialect(root) !== undefined);
  };
  const files = source.list().files.filter(isSchema);
  if (files.length === 0) return [];
  const folders = [...new Set(files.map((path) => getDirectory(path) || path))].sort().map(escapeGlob);
  const names = new Set(files.map(getBaseName));
  const include = folders.length > MAX_LISTED_ENTRIES ? ['**'] : ['**/*.*', ...folders];
  const expected = dangling.filter(
    (each) => isMissingDocument(each) && names.has(getBaseName(getWrittenDocumentUri(each))),
  );
  return [
    {
      addition: { include },
      reason: `${formatCount(files.length, 'schema')} here have no .json or .yaml in their names`,
      expected,
      addsFiles: true,
    },
  ];
}

/** The lower, the likelier that the others were generated from it. */
function scoreAsGeneratedCopy(claimant: TypedNode): number {
  const { path } = getDocument(claimant);
  const isGenerated = path.split(/[/.]/).some((word) => GENERATED_NAME.test(word));
  return 4 * Number(isGenerated) + 2 * Number(claimant.parent !== undefined) + Number(detectFormat(path) === 'json');
}

/** The claimant that stands out as the original. JSON counts as a copy only beside YAML of the same name. */
function findOriginal(claimants: readonly TypedNode[]): string | undefined {
  const [first, second] = [...claimants].sort((a, b) => scoreAsGeneratedCopy(a) - scoreAsGeneratedCopy(b));
  if (!first || !second || first.parent) return undefined;
  const [path = '', other = ''] = [first, second].map((node) => getDocument(node).path);
  const lead = scoreAsGeneratedCopy(second) - scoreAsGeneratedCopy(first);
  return lead > 1 ||
    (lead === 1 && (second.parent || stripExtension(getBaseName(path)) === stripExtension(getBaseName(other))))
    ? path
    : undefined;
}

export function proposeMappingToOriginals(dangling: readonly DanglingReference[]): Proposal[] {
  const originals = new Map<readonly TypedNode[], string | null>();
  const found = dangling.flatMap((reference) => {
    const { outcome } = reference;
    const path =
      outcome.code === 'ambiguous-ref' && !outcome.isMergeConflict && !isFileUri(outcome.uri)
        ? getOrInsert(originals, outcome.duplicates, () => findOriginal(outcome.duplicates) ?? null)
        : null;
    return path === null ? [] : [{ reference, uri: outcome.uri, path, ...deriveMapEntry(outcome.uri, path) }];
  });
  const reason = 'These ids are also claimed by generated copies, and mean the originals';
  return [...groupBy(found, ({ prefix, directory }) => `${prefix} ${directory}`).values()].flatMap((group) => {
    const singles = Object.fromEntries(group.map(({ uri, path }) => [uri, path]));
    const maps = [
      ...group.slice(0, 1).map(({ prefix, directory }) => ({ [prefix]: directory })),
      ...(Object.keys(singles).length <= MAX_LISTED_ENTRIES ? [singles] : []),
    ];
    return maps.map((map) => ({ addition: { map }, reason, expected: group.map(({ reference }) => reference) }));
  });
}
