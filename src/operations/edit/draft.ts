// Holds a move and edits in memory, and shows the project as it would be with them. Nothing on disk changes.
import { groupBy } from '../../base/collections.js';
import type { Location } from '../../check/finding.js';
import type { Settings } from '../../config/settings.js';
import { applyEdits, type Edit } from '../../document/edit/edits.js';
import { applyReplacements } from '../../document/edit/replace.js';
import type { DecodedText } from '../../document/encoding.js';
import type { Position } from '../../document/parse/source-map.js';
import { ExactNumber, isContainer, isJsonEqual, mapMembers, type Json } from '../../document/value.js';
import { PendingSource, type PathMove } from '../../sources/pending.js';
import type { Source } from '../../sources/source.js';
import { Project } from '../../workspace/project.js';
import { createRefusal } from './refusal.js';

/** A string to rewrite. Its location is the one after the move. */
export interface Replacement {
  location: Location;
  from: string;
  to: string;
}

/** A replacement that has been made, to show to the user. */
export interface Rewrite extends Position {
  file: string;
  from: string;
  to: string;
}

const MAX_LISTED_REWRITES = 3;

/** `1.0e+8` -> `1e8`. A number with an exponent is spelled out when it goes to YAML, for the sake of YAML 1.1. */
function shortenExponents(value: Json): Json {
  if (isContainer(value)) return mapMembers(value, shortenExponents);
  if (typeof value !== 'number' && !(value instanceof ExactNumber)) return value;
  return new ExactNumber(String(value).replace(/(?:\.0)?e\+?/i, 'e'));
}

export class Draft {
  move: PathMove | undefined;
  readonly rewrites: Rewrite[] = [];
  private readonly editedTexts = new Map<string, DecodedText>();

  constructor(
    readonly original: Project,
    /** Reads the settings from the changed files. It is needed only if the config or its paths may change. */
    private readonly readSettings: (source: Source) => Settings = () => original.settings,
  ) {}

  /** The new text of each edited file, by its path after the move. */
  get texts(): ReadonlyMap<string, DecodedText> {
    return this.editedTexts;
  }

  /** Opens the project with all changes so far. Later changes do not show in it. */
  openPreview(): Project {
    const { original, move, texts } = this;
    const source = new PendingSource(original.source, move, new Map(texts));
    const arriving = move ? [move.to, ...source.listUnder(move.to)] : [];
    return Project.open(source, this.readSettings(source), original.git, {
      ...original.store.createChildOptions(),
      parent: { store: original.store, changedPaths: new Set([...texts.keys(), ...arriving]) },
    });
  }

  private setText(path: string, text: DecodedText): void {
    this.editedTexts.set(path, text);
  }

  /**
   * Applies an edit to the text that `preview` has. Refuses unless the file's first document then reads as `expected`,
   * since a YAML anchor can carry an edit to other places.
   */
  edit(preview: Project, path: string, edit: Edit, expected: Json): void {
    const { decoded } = preview.store.getSourceMap(path);
    this.setText(path, { ...decoded, text: applyEdits(decoded.text, [edit]) ?? decoded.text });
    const [, ...otherRoots] = preview.store.readContent(path).roots;
    const { roots } = this.openPreview().store.readContent(path);
    if (isJsonEqual(shortenExponents(roots), shortenExponents([expected, ...otherRoots]))) return;
    throw createRefusal(
      `The edit would change what else ${path} says; a YAML anchor or alias may be involved.`,
      'Move it by hand.',
    );
  }

  /** Rewrites strings in the texts that `preview` has. */
  replace({ store, settings }: Project, replacements: readonly Replacement[]): void {
    for (const [path, group] of groupBy(replacements, ({ location }) => location.path)) {
      const sourceMap = store.getSourceMap(path);
      const rewrites = group.map(({ location, from, to }) => {
        const { start, keyStart } = sourceMap.getSpan(location.tokens, location.documentNumber);
        return { file: path, ...sourceMap.getPosition(location.atKey ? keyStart : start), from, to };
      });
      const edited = applyReplacements(path, sourceMap, group, settings.limits);
      if (!edited) {
        const wanted = rewrites.map(({ line, to }) => `"${to}" in line ${line}`).slice(0, MAX_LISTED_REWRITES);
        throw createRefusal(
          `${path} needs ${wanted.join(', ')}, but a YAML alias shares the text with a place that does not.`,
        );
      }
      this.setText(path, edited);
      for (const rewrite of new Map(rewrites.map((each) => [`${each.line}:${each.column}`, each])).values())
        this.rewrites.push(rewrite);
    }
  }
}
