// A move is made in memory and proved harmless there. Only then does it touch the disk.
import { groupBy, once } from '../../base/collections.js';
import { SchemaRefError } from '../../base/error.js';
import { getReferenceLocation, type Location } from '../../check/finding.js';
import { loadConfigFile } from '../../config/file.js';
import { resolveSettings } from '../../config/settings.js';
import { applyEdits, type Edit } from '../../document/edit/edits.js';
import { applyReplacements } from '../../document/edit/replace.js';
import { encode, type DecodedText } from '../../document/encoding.js';
import { mayBeJsonOrYaml } from '../../document/formats.js';
import { isWithin } from '../../uri/paths.js';
import type { Position } from '../../document/parse/source-map.js';
import { buildReferenceGraph, type ReferenceGraph } from '../../resolve/reference-graph.js';
import { deduplicateReferences, getReferenceText } from '../../resolve/reference.js';
import { getDocument } from '../../resolve/typed-node.js';
import { toNative } from '../../sources/native-paths.js';
import { PendingSource, type PathMove } from '../../sources/pending.js';
import { Transaction } from '../../sources/write.js';
import type { OpenOptions, ProjectRoot } from '../../workspace/open.js';
import { Project } from '../../workspace/project.js';
import { ReferenceRewriter, type Relocate } from './reference-rewriter.js';

export interface Replacement {
  location: Location;
  from: string;
  to: string;
}

export interface Rewrite extends Position {
  file: string;
  from: string;
  to: string;
}

export function createMoveError(message: string, remedy = 'Make that edit by hand, then try again.'): SchemaRefError {
  return new SchemaRefError('cannot-preserve', message, { hint: `Nothing was changed. ${remedy}` });
}

const MAX_LISTED_REWRITES = 3;

function countBrokenReferences({ getGraph }: Project): number {
  return deduplicateReferences(getGraph().references).filter(
    ({ outcome }) => !['found', 'external', 'skipped'].includes(outcome.status),
  ).length;
}

export class PendingEdit {
  move: PathMove | undefined;
  readonly rewrites: Rewrite[] = [];
  /** What the user must still see to. */
  readonly notes: string[] = [];
  /** New texts, by path after the move. */
  private readonly texts = new Map<string, DecodedText>();

  constructor(
    readonly original: Project,
    readonly projectRoot: ProjectRoot,
    private readonly options: OpenOptions,
  ) {}

  /** The references that may need an edit. A check reads only the parts of a file that it reaches, unless `include` has it. */
  readonly getGraph = once((): ReferenceGraph => {
    const { resolver, store, source } = this.original;
    const { move } = this;
    const moving = move ? [move.from, ...source.listUnder(move.from)].filter(mayBeJsonOrYaml) : [];
    const isFile = (path: string): boolean => store.locate(path).status === 'file';
    const reached = [...this.original.getGraph().files].filter(store.getDiscovery().isReported);
    return buildReferenceGraph(resolver, [...new Set([...reached, ...moving.filter(isFile)])]);
  });

  /** The project with all that is pending so far. */
  openPreview(): Project {
    const { source: real, root, git, store } = this.original;
    const { move, texts, projectRoot } = this;
    const source = new PendingSource(real, move, new Map(texts));
    const config = projectRoot.file && texts.get(projectRoot.file.name);
    const file =
      config && projectRoot.file
        ? loadConfigFile(toNative(root, projectRoot.file.name), root, () => encode(config))
        : projectRoot.file;
    const settings = resolveSettings(source, {
      file,
      given: this.options.given ?? {},
      cwd: projectRoot.cwd,
      allowMissingPaths: true,
    });
    const arriving = move ? [move.to, ...source.listUnder(move.to)] : [];
    return Project.open(source, settings, git, {
      parent: { store, changedPaths: new Set([...texts.keys(), ...arriving]) },
    });
  }

  /** `edits` are offsets into the text that `workspace` has. */
  edit({ store }: Project, path: string, edits: readonly Edit[]): void {
    const { decoded } = store.getSourceMap(path);
    const text = applyEdits(decoded.text, edits);
    if (text === undefined) throw createMoveError(`Two edits of ${path} overlap.`);
    this.texts.set(path, { ...decoded, text });
  }

  replace({ store, settings }: Project, replacements: readonly Replacement[]): void {
    for (const [path, group] of groupBy(replacements, ({ location }) => location.path)) {
      if (isWithin(path, settings.vendorDirectory))
        throw createMoveError(
          `The vendored copy ${path} would have to be edited.`,
          'Keep its target where it is, or give it a "map" entry.',
        );
      const sourceMap = store.getSourceMap(path);
      const rewrites = group.map(({ location, from, to }) => {
        const { start, keyStart } = sourceMap.getSpan(location.tokens, location.documentNumber);
        return { file: path, ...sourceMap.getPosition(location.atKey ? keyStart : start), from, to };
      });
      const edited = applyReplacements(path, sourceMap, group, settings.limits);
      if (!edited) {
        const wanted = rewrites.map(({ line, to }) => `"${to}" in line ${line}`).slice(0, MAX_LISTED_REWRITES);
        throw createMoveError(
          `${path} needs ${wanted.join(', ')}, but a YAML alias shares the text with a place that does not.`,
        );
      }
      this.texts.set(path, edited);
      this.rewrites.push(...new Map(rewrites.map((each) => [`${each.line}:${each.column}`, each])).values());
    }
  }

  /** A file that does not parse shows no references, so its text is searched for the name that changes. */
  noteUnparsableFiles(name: string): void {
    const { store } = this.original;
    for (const path of this.original.source
      .list()
      .files.filter((each) => mayBeJsonOrYaml(each) && store.getDiscovery().isReported(each))) {
      if (store.locate(path).status !== 'file') continue;
      const moves = this.move !== undefined && isWithin(path, this.move.from);
      const { text } = store.getSourceMap(path).decoded;
      if ((moves || text.includes(name)) && text.includes('$ref') && store.readContent(path).roots.length === 0)
        this.notes.push(`${path} does not parse, so its references were not rewritten. Check them by hand.`);
    }
  }

  /** Makes every reference lead where it led, or refuses. */
  rewriteReferences(relocate: Relocate): void {
    const moved = this.openPreview();

    const respeller = new ReferenceRewriter(moved.resolver, relocate);
    const replacements = this.getGraph().references.flatMap((reference) => {
      const [from, location] = [getReferenceText(reference), relocate(getReferenceLocation(reference))];
      const to = typeof reference.text === 'string' ? respeller.findNewText(reference) : from;
      if (to === undefined && reference.kind !== 'example') {
        throw createMoveError(
          `No spelling of "${from}" in ${location.path} would reach its target after the move.`,
          'Choose a place that "include" or "map" covers.',
        );
      }
      return to === undefined || to === from ? [] : [{ location, from, to }];
    });
    this.replace(moved, replacements);

    const finished = this.openPreview();
    const after = new ReferenceRewriter(finished.resolver, relocate);
    const stray = this.getGraph().references.find(
      (reference) => reference.kind !== 'example' && after.missesTarget(reference),
    );
    if (stray)
      throw createMoveError(
        `After the move, "${getReferenceText(stray)}" in ${getDocument(stray.owner).path} would lead somewhere else.`,
      );
    const isUnparsable = [...this.texts.keys()].some((path) => finished.store.readContent(path).roots.length === 0);
    if (isUnparsable || countBrokenReferences(finished) > countBrokenReferences(this.original))
      throw createMoveError('The move would leave a reference dangling.');
  }

  writeToDisk(): void {
    const { move, texts } = this;
    const { root } = this.original;
    Transaction.run((transaction) => {
      if (move) transaction.move(toNative(root, move.from), toNative(root, move.to));
      transaction.write(
        Array.from(texts, ([path, decoded]) => ({ file: toNative(root, path), content: encode(decoded) })),
      );
    });
  }
}
