// A move is made in memory and proved harmless there. Only then does it touch the disk.
import { append, once, remember } from '../../base/collections.js';
import { SchemaRefError } from '../../base/error.js';
import { locationOfReference, type Location } from '../../check/finding.js';
import { namedConfig } from '../../config/file.js';
import { resolveSettings } from '../../config/settings.js';
import { mayBeData } from '../../document/content.js';
import { editorFor, replacementOf } from '../../document/edit/editor.js';
import { applyEdits, type Edit, type Editor } from '../../document/edit/edits.js';
import { encode, type Decoded } from '../../document/encoding.js';
import type { Position } from '../../document/positions.js';
import { buildReferenceGraph, type ReferenceGraph } from '../../resolve/reference-graph.js';
import { distinctReferences, textOf } from '../../resolve/reference.js';
import { toNative } from '../../sources/native-paths.js';
import { PendingSource, type PathMove } from '../../sources/pending.js';
import { Transaction } from '../../sources/write.js';
import type { OpenOptions, ProjectRoot } from '../../workspace/open.js';
import { Project } from '../../workspace/project.js';
import { Respeller, type Relocate } from './respell.js';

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

export function moveRefusal(message: string, remedy = 'Make that edit by hand, then try again.'): SchemaRefError {
  return new SchemaRefError('cannot-preserve', message, { hint: `Nothing was changed. ${remedy}` });
}

function brokenIn({ graph }: Project): number {
  return distinctReferences(graph().references).filter(
    ({ outcome }) => !['found', 'external', 'skipped'].includes(outcome.status),
  ).length;
}

export class PendingEdit {
  move: PathMove | undefined;
  readonly rewrites: Rewrite[] = [];
  /** What the user must still see to. */
  readonly notes: string[] = [];
  /** New texts, by path after the move. */
  private readonly texts = new Map<string, Decoded>();

  constructor(
    readonly original: Project,
    readonly projectRoot: ProjectRoot,
    private readonly options: OpenOptions,
  ) {}

  /** The references that may need an edit. A check reads only the parts of a file that it reaches, unless `include` has it. */
  readonly graph = once((): ReferenceGraph => {
    const { resolver, store, source } = this.original;
    const { move } = this;
    const moving = move ? [move.from, ...source.listUnder(move.from)].filter(mayBeData) : [];
    const isFile = (path: string): boolean => store.locate(path).status === 'file';
    const reached = [...this.original.graph().files].filter(store.discovery().reports);
    return buildReferenceGraph(resolver, [...new Set([...reached, ...moving.filter(isFile)])]);
  });

  /** The project with all that is pending so far. */
  preview(): Project {
    const { source: real, root, git, store } = this.original;
    const { move, texts, projectRoot } = this;
    const source = new PendingSource(real, move, new Map(texts));
    const config = projectRoot.file && texts.get(projectRoot.file.name);
    const file =
      config && projectRoot.file
        ? namedConfig(toNative(root, projectRoot.file.name), root, () => encode(config))
        : projectRoot.file;
    const settings = resolveSettings(source, {
      file,
      given: this.options.given ?? {},
      cwd: projectRoot.cwd,
      lenient: true,
    });
    const arriving = move ? [move.to, ...source.listUnder(move.to)] : [];
    return Project.open(source, settings, git, {
      twin: { store, differing: new Set([...texts.keys(), ...arriving]) },
    });
  }

  /** `edits` are offsets into the text that `workspace` has. */
  edit({ store }: Project, path: string, edits: readonly Edit[]): void {
    const { decoded } = store.sourceMap(path);
    const text = applyEdits(decoded.text, edits);
    if (text === undefined)
      throw moveRefusal(`${path} shares a reference through a YAML alias, and its uses now need different texts.`);
    this.texts.set(path, { ...decoded, text });
  }

  replace(project: Project, replacements: readonly Replacement[]): void {
    const edits = new Map<string, Edit[]>();
    const editors = new Map<string, Editor>();
    const listed = new Set<string>();
    for (const { location, from, to } of replacements) {
      const sourceMap = project.store.sourceMap(location.path);
      const span = sourceMap.spanOf(location.tokens, location.documentNumber);
      const position = sourceMap.positionAt(span.start);
      const edit = replacementOf(
        remember(editors, location.path, () => editorFor(sourceMap)),
        location,
        to,
      );
      if (!edit) throw moveRefusal(`${location.path}:${position.line} must become "${to}", but is a YAML alias.`);
      append(edits, location.path, edit);
      const key = `${edit.start} ${location.path}`;
      if (!listed.has(key)) this.rewrites.push({ file: location.path, ...position, from, to });
      listed.add(key);
    }
    for (const [path, each] of edits) this.edit(project, path, each);
  }

  /** Makes every reference lead where it led, or refuses. */
  rewriteReferences(relocate: Relocate): void {
    const moved = this.preview();

    const respeller = new Respeller(moved.resolver, relocate);
    const replacements = this.graph().references.flatMap((reference) => {
      const [from, location] = [textOf(reference), relocate(locationOfReference(reference))];
      const to = typeof reference.text === 'string' ? respeller.textFor(reference) : from;
      if (to === undefined && reference.kind !== 'example') {
        throw moveRefusal(
          `No spelling of "${from}" in ${location.path} would reach its target after the move.`,
          'Choose a place that "include" or "map" covers.',
        );
      }
      return to === undefined || to === from ? [] : [{ location, from, to }];
    });
    this.replace(moved, replacements);

    const finished = this.preview();
    const isUnparsable = [...this.texts.keys()].some((path) => finished.store.content(path).roots.length === 0);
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
