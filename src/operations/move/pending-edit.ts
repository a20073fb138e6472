// A move is made on a draft of the files and proved harmless there. Only then does it touch the disk.
import { spotOfReference, type Spot } from '../../check/finding.js';
import { append } from '../../base/collections.js';
import { encode, type Decoded } from '../../document/encoding.js';
import { SchemaRefError } from '../../base/error.js';
import type { Position } from '../../document/positions.js';
import { distinctSites, textOf } from '../../resolve/reference.js';
import { toNative } from '../../sources/native-paths.js';
import { Transaction } from '../../sources/write.js';
import { namedConfig } from '../../config/file.js';
import { resolveSettings } from '../../config/settings.js';
import type { Home, OpenOptions } from '../../workspace/open.js';
import { Workspace } from '../../workspace/project.js';
import { DraftSource, type PathMove } from '../../sources/pending.js';
import { applyEdits, replaceString, type Edit } from '../../document/edit/edits.js';
import { Respeller, type Relocate } from './respell.js';

export interface Replacement {
  spot: Spot;
  from: string;
  to: string;
}

export interface Rewrite extends Position {
  file: string;
  from: string;
  to: string;
}

export function moveRefusal(message: string, remedy = 'Make that edit by hand, then try again.'): SchemaRefError {
  return new SchemaRefError('cannot-preserve', message, { hint: `Nothing was changed. ${remedy}` });
}

function brokenIn({ graph }: Workspace): number {
  return distinctSites(graph().sites).filter(
    ({ outcome }) => !['found', 'external', 'skipped'].includes(outcome.status),
  ).length;
}

export class Draft {
  move: PathMove | undefined;
  readonly rewrites: Rewrite[] = [];
  /** What the user must still see to. */
  readonly notes: string[] = [];
  /** New texts, by path after the move. */
  private readonly texts = new Map<string, Decoded>();

  constructor(
    readonly original: Workspace,
    readonly home: Home,
    private readonly options: OpenOptions,
  ) {}

  /** The workspace with all that has been drafted so far. */
  preview(): Workspace {
    const { source: real, root, git, shelf } = this.original;
    const { move, texts, home } = this;
    const source = new DraftSource(real, move, new Map(texts));
    const config = home.file && texts.get(home.file.name);
    const file =
      config && home.file ? namedConfig(toNative(root, home.file.name), root, () => encode(config)) : home.file;
    const settings = resolveSettings(source, { file, given: this.options.given ?? {}, cwd: home.cwd, lenient: true });
    const arriving = move ? [move.to, ...source.listUnder(move.to)] : [];
    return new Workspace(source, settings, git, {
      twin: { shelf, differing: new Set([...texts.keys(), ...arriving]) },
    });
  }

  /** `edits` are offsets into the text that `workspace` has. */
  edit({ shelf }: Workspace, path: string, edits: readonly Edit[]): void {
    const { decoded } = shelf.sourceMap(path);
    const text = applyEdits(decoded.text, edits);
    if (text === undefined)
      throw moveRefusal(`${path} shares a reference through a YAML alias, and its uses now need different texts.`);
    this.texts.set(path, { ...decoded, text });
  }

  replace(workspace: Workspace, replacements: readonly Replacement[]): void {
    const edits = new Map<string, Edit[]>();
    const listed = new Set<string>();
    for (const { spot, from, to } of replacements) {
      const sourceMap = workspace.shelf.sourceMap(spot.path);
      const span = sourceMap.spanOf(spot.tokens, spot.documentIndex);
      const position = sourceMap.positionAt(span.start);
      const edit = replaceString(sourceMap, span, from, to);
      if (!edit)
        throw moveRefusal(`${spot.path}:${position.line} must become "${to}", but is an alias or spans several lines.`);
      append(edits, spot.path, edit);
      const key = `${edit.start} ${spot.path}`;
      if (!listed.has(key)) this.rewrites.push({ file: spot.path, ...position, from, to });
      listed.add(key);
    }
    for (const [path, each] of edits) this.edit(workspace, path, each);
  }

  /** Makes every reference lead where it led, or refuses. */
  rewriteReferences(relocate: Relocate): void {
    const moved = this.preview();
    // The walk finds the API documents, in which mapping names are looked up.
    moved.graph();
    const respeller = new Respeller(moved.resolver, relocate);
    const replacements = this.original.graph().sites.flatMap((site) => {
      const [from, spot] = [textOf(site), relocate(spotOfReference(site))];
      const to = typeof site.text === 'string' ? respeller.textFor(site) : from;
      if (to === undefined && site.kind !== 'example') {
        throw moveRefusal(
          `No spelling of "${from}" in ${spot.path} would reach its target after the move.`,
          'Choose a place that "include" or "map" covers.',
        );
      }
      return to === undefined || to === from ? [] : [{ spot, from, to }];
    });
    this.replace(moved, replacements);

    const finished = this.preview();
    const isUnparsable = [...this.texts.keys()].some((path) => finished.shelf.content(path).roots.length === 0);
    if (isUnparsable || brokenIn(finished) > brokenIn(this.original))
      throw moveRefusal('The move would leave a reference dangling.');
  }

  carryOut(): void {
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
