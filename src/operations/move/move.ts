// Plans `schema-ref mv`: makes the move on a draft, repairs what it would change in meaning, or refuses.
import { SchemaRefError } from '../../base/error.js';
import { getFileLocation } from '../../check/finding.js';
import { loadConfigFile } from '../../config/file.js';
import { resolveSettings, type Settings } from '../../config/settings.js';
import type { Config } from '../../config/types.js';
import { toNative } from '../../sources/native-paths.js';
import type { Source } from '../../sources/source.js';
import { isInNodeModules, isWithin } from '../../uri/paths.js';
import type { ProjectRoot } from '../../workspace/open.js';
import type { Project } from '../../workspace/project.js';
import { findDifferences } from '../edit/comparison.js';
import { Draft } from '../edit/draft.js';
import { ProjectState, type Comparison } from '../edit/project-state.js';
import { createRefusal } from '../edit/refusal.js';
import { formatPlace, relocate, type Relocation } from '../edit/relocation.js';
import { getOldPath } from '../edit/write.js';
import { listConfigReplacements } from './config-paths.js';
import { requireCheckedOut } from './git-rules.js';
import { moveDefinition } from './move-definition.js';
import { movePath } from './move-path.js';
import { listLinkReplacements, ReferenceRewriter } from './reference-rewriter.js';
import { listNotes } from './notes.js';
import { repair } from './repairs.js';
import { listFilesInScope } from './scope.js';

export interface PlannedMove {
  draft: Draft;
  /** What was added to keep the meaning, and what the user must still see to. */
  notes: string[];
}

/** One round for names, one for an XML name, and one to confirm. A repair that needs more does not work. */
const MAX_COMPARISONS = 3;

/** Reads the config again from `source`, where its paths may have been rewritten. */
function readSettings(source: Source, { file, root, cwd }: ProjectRoot, given: Config): Settings {
  const current = file && loadConfigFile(toNative(root, file.name), root, () => source.read(file.name, Infinity));
  return resolveSettings(source, { file: current, given, cwd, allowMissingPaths: true });
}

function requireEditable(draft: Draft): void {
  const paths = Array.from(draft.texts.keys(), (path) => getOldPath(draft, path));
  requireCheckedOut(draft.original, paths);
  const remedy = 'Keep its target where it is, or give it a "map" entry.';
  for (const path of paths) {
    if (isWithin(path, draft.original.settings.vendorDirectory))
      throw createRefusal(`The vendored copy ${path} would have to be edited.`, remedy);
    if (!isWithin(path, '') || isInNodeModules(path))
      throw createRefusal(`${path} would have to be edited, but belongs to another project.`, remedy);
  }
}

/** Compares, and repairs until nothing differs. Returns the last comparison, and notes on the repairs. */
function preserveMeaning(draft: Draft, before: ProjectState, relocation: Relocation): [Comparison, string[]] {
  const files = before.files.map((path) => relocate(getFileLocation(path), relocation).path);
  const notes: string[] = [];
  for (let round = 1; ; round++) {
    requireEditable(draft);
    const editedPaths = Array.from(draft.texts.keys(), (path) => getOldPath(draft, path));
    const comparison = { before, after: new ProjectState(draft.openPreview(), files), relocation, editedPaths };
    const differences = findDifferences(comparison);
    const [first] = differences;
    if (!first) return [comparison, notes];
    const repaired = round < MAX_COMPARISONS ? repair(draft, differences, comparison) : undefined;
    if (!repaired) throw createRefusal(first.message, first.remedy);
    notes.push(...repaired);
  }
}

async function plan(
  project: Project,
  projectRoot: ProjectRoot,
  given: Config,
  relocation: Relocation,
): Promise<PlannedMove> {
  const draft = new Draft(project, (source) => readSettings(source, projectRoot, given));
  if (projectRoot.file) draft.replace(project, listConfigReplacements(projectRoot.file, relocation));
  const gitNotes = await (relocation.from.tokens.length === 0 ? movePath : moveDefinition)(draft, relocation);
  const before = new ProjectState(project, listFilesInScope(project, relocation));
  // Links go first, because a `$schema` decides how the references in its file are read.
  draft.replace(draft.openPreview(), listLinkReplacements(before.getLinks(), relocation));
  const moved = draft.openPreview();
  const rewriter = new ReferenceRewriter(project.resolver, moved.resolver, relocation);
  draft.replace(moved, rewriter.listReplacements(before.getGraph().references));
  const [comparison, repairNotes] = preserveMeaning(draft, before, relocation);
  return {
    draft,
    notes: [...repairNotes, ...gitNotes, ...listNotes(comparison)],
  };
}

/** Writes nothing. `given` are the settings from flags. */
export async function planMove(
  project: Project,
  projectRoot: ProjectRoot,
  given: Config,
  relocation: Relocation,
): Promise<PlannedMove> {
  // A config that is invalid already is not the fault of the move.
  project.store.getDiscovery();
  try {
    return await plan(project, projectRoot, given, relocation);
  } catch (error) {
    if (!(error instanceof SchemaRefError) || !['cannot-preserve', 'config'].includes(error.code)) throw error;
    const { message, hint } =
      error.code === 'config'
        ? createRefusal(`The config would be invalid: ${error.message}`, 'Name another place.')
        : error;
    const [from, to] = [relocation.from, relocation.to].map(formatPlace);
    throw new SchemaRefError('cannot-preserve', `Cannot move ${from} to ${to}. ${message}`, { hint });
  }
}
