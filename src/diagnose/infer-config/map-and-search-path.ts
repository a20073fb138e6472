// Proposals about where files are: `map`, `searchPath`, `base`, `include`, and the original among copies of an id.
import { groupBy, once, remember } from '../../base/collections.js';
import { plural } from '../../base/wording.js';
import { literalGlob } from '../../config/globs.js';
import { looksLikeSchema } from '../../dialects/builder.js';
import { apiDialect } from '../../dialects/index.js';
import { formatOf, mayBeData } from '../../document/formats.js';
import { folderOf, joinPath, leavesRoot, nameOf, withoutExtension } from '../../uri/paths.js';
import { percentDecode } from '../../uri/json-pointer.js';
import { hasScheme, isFileUri } from '../../uri/uri.js';
import { isObject } from '../../document/value.js';
import { textOf, type Reference } from '../../resolve/reference.js';
import { documentOf, type TypedNode } from '../../resolve/typed-node.js';
import { mapEntryBetween, SuggestionIndex } from '../../suggest/suggestion-index.js';
import { MENTIONS_ID, MENTIONS_REFERENCE } from '../../workspace/files/text-filter.js';
import { Project } from '../../workspace/project.js';
import {
  addressOf,
  claimedSites,
  commonFolder,
  fileOfReference,
  isConvention,
  isMisspeltSite,
  siteOf,
} from './proposal.js';
import type { Dangling, Proposal } from './proposal.js';

const GENERATED = /^(?:dist|build|out|output|target|generated|gen|bundled?|bundles|compiled|public|_site|_build)$/i;
/** More than this many would not be a short config. */
const MOST_SINGLE_ENTRIES = 5;

const MOST_FOLDERS = 2;

function isUnresolved({ outcome }: Dangling): boolean {
  return outcome.code === 'unresolved-document' || outcome.code === 'outside-root';
}

export function mapProposals(project: Project, dangling: readonly Dangling[], known: SuggestionIndex): Proposal[] {
  const found = dangling.flatMap((reference) => {
    const entry =
      reference.outcome.code === 'unresolved-document' && !isFileUri(reference.outcome.uri)
        ? known.mapEntryFor(reference, reference.outcome.uri)
        : undefined;
    return entry ? [{ reference, ...entry }] : [];
  });
  const claimed = once(() => claimedSites(project));
  const foldersOnHost = (prefix: string): number =>
    new Set(
      dangling
        .map(({ outcome }) => outcome.uri)
        .filter((uri) => siteOf(uri) === siteOf(prefix))
        .map(folderOf),
    ).size;
  return [...groupBy(found, ({ prefix, folder }) => `${prefix} ${folder}`).values()].flatMap((group) => {
    const [{ prefix, folder } = { prefix: '', folder: '' }] = group;
    const targets = new Set(group.map(({ reference }) => reference.outcome.uri));
    const uris = new Set(dangling.map(({ outcome }) => outcome.uri).filter((uri) => uri.startsWith(prefix)));
    // Names alone can be a coincidence. A host that would need an entry for each folder has another layout, or version.
    const isBorneOut =
      group.some(({ isCorroborated }) => isCorroborated) || (targets.size > 1 && foldersOnHost(prefix) <= MOST_FOLDERS);
    if (
      !isBorneOut ||
      isMisspeltSite(prefix, claimed()) ||
      targets.size * 4 < uris.size ||
      prefix in (project.settings.config.map ?? {})
    )
      return [];
    return [
      {
        addition: { map: { [prefix]: folder } },
        reason: `The files under ${prefix} are in ${folder}`,
        expected: group.map(({ reference }) => reference),
      },
    ];
  });
}

function isPath(reference: Reference): boolean {
  const address = addressOf(reference);
  return address !== '' && !hasScheme(address);
}

export function startingFolderProposals(
  project: Project,
  dangling: readonly Dangling[],
  known: SuggestionIndex,
): Proposal[] {
  const found = dangling
    .filter((reference) => isUnresolved(reference) && isPath(reference))
    .flatMap((reference) => {
      const address = addressOf(reference);
      const path = joinPath(percentDecode(address) ?? address);
      if (leavesRoot(path)) return [];
      const isBare = !/^\.?\//.test(address);
      const files = known.filesNamed(nameOf(path)).filter((file) => `/${file}`.endsWith(`/${path}`));
      return files.map((file) => ({ reference, isBare, folder: joinPath(file.slice(0, -path.length)) }));
    });
  return [...groupBy(found, ({ folder }) => folder)].flatMap(([folder, group]): Proposal[] => {
    const expected = group.map(({ reference }) => reference);
    const referrers = [...new Set(expected.map(fileOfReference))];
    // A neighbour's bare name works under either convention, and so says nothing.
    const tellsApart = (reference: Reference): boolean =>
      isPath(reference) &&
      /\//.test(addressOf(reference).replace(/^\.\//, '')) &&
      folderOf(fileOfReference(reference)) !== folder;
    const isOneSlip = new Set(expected.map(textOf)).size === 1 && referrers.length === 1;
    if (isOneSlip || !isConvention(project, expected, tellsApart)) return [];
    const base = folder || '.';
    const reason = `Paths start at ${folder ? `${folder}/` : 'the root'}, not at the file that holds them`;
    if (group.every(({ isBare }) => isBare)) return [{ addition: { searchPath: [base] }, reason, expected }];
    const within = commonFolder(referrers);
    return [
      { addition: { overrides: [{ files: within === '' ? '**' : literalGlob(within), base }] }, reason, expected },
    ];
  });
}

/** Schemas whose names have no extension are checked only if `include` has them. */
export function includeProposals({ source, store, settings }: Project, dangling: readonly Dangling[]): Proposal[] {
  if (settings.config.include) return [];
  const isSchema = (path: string): boolean => {
    if (formatOf(path) || !mayBeData(path) || !store.discovery().reports(path) || store.locate(path).status !== 'file')
      return false;
    const [root] = (store.mentionsOf(path) & (MENTIONS_ID | MENTIONS_REFERENCE)) === 0 ? [] : store.content(path).roots;
    return isObject(root) && (root.has('$schema') || looksLikeSchema(root) || apiDialect(root) !== undefined);
  };
  const files = source.list().files.filter(isSchema);
  if (files.length === 0) return [];
  const folders = [...new Set(files.map((path) => folderOf(path) || path))].sort().map(literalGlob);
  const names = new Set(files.map(nameOf));
  const include = folders.length > MOST_SINGLE_ENTRIES ? ['**'] : ['**/*.*', ...folders];
  const expected = dangling.filter((each) => isUnresolved(each) && names.has(nameOf(addressOf(each))));
  return [
    {
      addition: { include },
      reason: `${plural(files.length, 'schema')} here have no .json or .yaml in their names`,
      expected,
      seesMore: true,
    },
  ];
}

/** The lower, the likelier that the others were generated from it. */
function copyRank(claimant: TypedNode): number {
  const { path } = documentOf(claimant);
  const isGenerated = path.split(/[/.]/).some((word) => GENERATED.test(word));
  return 4 * Number(isGenerated) + 2 * Number(claimant.parent !== undefined) + Number(formatOf(path) === 'json');
}

/** The claimant that stands out as the original. JSON counts as a copy only beside YAML of the same name. */
function originalAmong(claimants: readonly TypedNode[]): string | undefined {
  const [first, second] = [...claimants].sort((a, b) => copyRank(a) - copyRank(b));
  if (!first || !second || first.parent) return undefined;
  const [path = '', other = ''] = [first, second].map((node) => documentOf(node).path);
  const lead = copyRank(second) - copyRank(first);
  return lead > 1 ||
    (lead === 1 && (second.parent || withoutExtension(nameOf(path)) === withoutExtension(nameOf(other))))
    ? path
    : undefined;
}

export function originalProposals(dangling: readonly Dangling[]): Proposal[] {
  const originals = new Map<readonly TypedNode[], string | null>();
  const found = dangling.flatMap((reference) => {
    const { outcome } = reference;
    const path =
      outcome.code === 'ambiguous-ref' && !outcome.isMerge && !isFileUri(outcome.uri)
        ? remember(originals, outcome.claimants, () => originalAmong(outcome.claimants) ?? null)
        : null;
    return path === null ? [] : [{ reference, uri: outcome.uri, path, ...mapEntryBetween(outcome.uri, path) }];
  });
  const reason = 'These ids are also claimed by generated copies, and mean the originals';
  return [...groupBy(found, ({ prefix, folder }) => `${prefix} ${folder}`).values()].flatMap((group) => {
    const singles = Object.fromEntries(group.map(({ uri, path }) => [uri, path]));
    const maps = [
      ...group.slice(0, 1).map(({ prefix, folder }) => ({ [prefix]: folder })),
      ...(Object.keys(singles).length <= MOST_SINGLE_ENTRIES ? [singles] : []),
    ];
    return maps.map((map) => ({ addition: { map }, reason, expected: group.map(({ reference }) => reference) }));
  });
}
