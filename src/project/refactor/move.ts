// `schema-ref mv`: plans a move on a draft of the files, proves it harmless there, and only then touches the disk.
import { lstatSync } from 'node:fs';
import { spotOfReference, type Spot } from '../../check/finding.js';
import { append } from '../../document/collections.js';
import { encode, type Decoded } from '../../document/encoding.js';
import { SchemaRefError, usageError } from '../../document/error.js';
import { isWithin, joinPath, nameOf } from '../../document/paths.js';
import { formatPointer } from '../../document/pointer.js';
import type { Position } from '../../document/positions.js';
import { equal, valueAt } from '../../document/value.js';
import { textOf } from '../../resolve/site.js';
import { fromNative, toNative } from '../../sources/native-paths.js';
import { readIfPresent, realLocation, Transaction } from '../../sources/write.js';
import { namedConfig } from '../config/file.js';
import { globBase } from '../config/globs.js';
import { resolveSettings } from '../config/settings.js';
import type { Home, OpenOptions } from '../open.js';
import { Workspace } from '../workspace.js';
import { DraftSource, movedPath, type PathMove } from './draft.js';
import { applyEdits, replaceString, type Edit } from './edits.js';
import { MemberEditor } from './members.js';
import { Respeller, type Relocate } from './respell.js';

export interface Rewrite extends Position {
  file: string;
  from: string;
  to: string;
}

export interface MovePlan {
  move: PathMove | undefined;
  /** New texts, by path after the move. */
  texts: Map<string, Decoded>;
  rewrites: Rewrite[];
}

export interface Definition {
  path: string;
  tokens: string[];
}

function refuse(message: string): SchemaRefError {
  return new SchemaRefError('cannot-preserve', message, {
    hint: 'Nothing was changed. Make that edit by hand, then try again.',
  });
}

function startsWith(tokens: readonly string[], prefix: readonly string[]): boolean {
  return prefix.every((token, at) => tokens[at] === token);
}

export class MovePlanner {
  private readonly plan: MovePlan = { move: undefined, texts: new Map(), rewrites: [] };

  constructor(
    private readonly workspace: Workspace,
    private readonly home: Home,
    private readonly options: OpenOptions,
  ) {}

  /** Like `mv`, it moves into `to` if that is a folder. */
  planPath(from: string, into: string, isFolderMeant: boolean): MovePlan {
    const { shelf, root, settings } = this.workspace;
    const exists = (path: string): boolean => lstatSync(toNative(root, path), { throwIfNoEntry: false }) !== undefined;
    const located = shelf.locate(from);
    const isFile = located.status === 'file';
    if (!isFile && located.status !== 'folder')
      throw usageError(`${from} does not exist below the root.`, 'Correct the path.');
    if (isFile && located.path !== from)
      throw usageError(`${from} is a symbolic link.`, `Move ${located.path} instead.`);
    const to =
      shelf.locate(into).status === 'folder' || (isFolderMeant && isFile) ? joinPath(into, nameOf(from)) : into;
    const real = fromNative(root, realLocation(toNative(root, to)));
    if (from === '' || ![from, real].every((path) => isWithin(path, '') && settings.mayRead(path))) {
      throw usageError('A move must stay below the root.', 'Correct the paths.');
    }
    if (isWithin(to, from)) throw usageError(`${from} cannot be moved into itself.`, 'Name another place.');
    if (exists(to) && shelf.locate(to).status !== 'case')
      throw usageError(`${to} already exists.`, 'Name another place, or remove it first.');
    const move = (this.plan.move = { from, to });
    this.followInConfig(move);
    return this.rewriteReferences((spot) => ({ ...spot, path: movedPath(spot.path, move) }));
  }

  planDefinition(from: Definition, to: Definition): MovePlan {
    const { shelf } = this.workspace;
    const show = ({ path, tokens }: Definition): string => `${path}#${formatPointer(tokens)}`;
    const valueOf = (workspace: Workspace, { path, tokens }: Definition) =>
      workspace.shelf.locate(path).status === 'file'
        ? valueAt(workspace.shelf.content(path).roots[0], tokens)
        : undefined;
    const value = valueOf(this.workspace, from);
    const isMember = (each: Definition): boolean =>
      each.tokens.length > 0 && !Array.isArray(valueOf(this.workspace, { ...each, tokens: each.tokens.slice(0, -1) }));
    if (value === undefined) throw usageError(`${show(from)} does not exist.`, 'Correct the path or the pointer.');
    if (valueOf(this.workspace, { ...to, tokens: [] }) === undefined)
      throw usageError(`${to.path} does not exist, or does not parse.`, 'Create it first; {} will do.');
    if (!isMember(from) || !isMember(to))
      throw usageError('A definition moves from one key to another.', "Write both as in 'a.json#/$defs/name'.");
    if (valueOf(this.workspace, to) !== undefined)
      throw usageError(`${show(to)} already exists.`, 'Choose another name.');
    if (from.path === to.path && startsWith(to.tokens, from.tokens))
      throw usageError(`${show(from)} cannot be moved into itself.`, 'Name another place.');

    const [name = ''] = to.tokens.slice(-1);
    const source = new MemberEditor(shelf.sourceMap(from.path), from.path);
    if (from.path === to.path && formatPointer(from.tokens.slice(0, -1)) === formatPointer(to.tokens.slice(0, -1))) {
      this.edit(this.workspace, from.path, [source.rename(from.tokens, name)]);
    } else {
      const target = new MemberEditor(shelf.sourceMap(to.path), to.path);
      const lines = target.hasFormatOf(source) ? source.linesOf(from.tokens, name) : target.linesFor(name, value);
      this.edit(this.workspace, to.path, [target.add(to.tokens.slice(0, -1), lines)]);
      const added = this.draft();
      this.edit(added, from.path, [new MemberEditor(added.shelf.sourceMap(from.path), from.path).remove(from.tokens)]);
    }
    const moved = this.draft();
    if (
      !equal(valueOf(moved, to), value) ||
      valueOf(moved, from) !== undefined ||
      valueOf(moved, { ...from, tokens: [] }) === undefined
    ) {
      throw refuse(`${show(from)} cannot be moved as text; it may use a YAML anchor from outside.`);
    }
    const isInside = (spot: Spot): boolean =>
      spot.path === from.path && spot.documentIndex === 0 && startsWith(spot.tokens, from.tokens);
    return this.rewriteReferences((spot) =>
      isInside(spot)
        ? { path: to.path, documentIndex: 0, tokens: [...to.tokens, ...spot.tokens.slice(from.tokens.length)] }
        : spot,
    );
  }

  private draft(): Workspace {
    const { source: real, root, git, shelf } = this.workspace;
    const { move, texts } = this.plan;
    const source = new DraftSource(real, move, new Map(texts));
    const config = this.home.file && texts.get(this.home.file.name);
    const file =
      config && this.home.file
        ? namedConfig(toNative(root, this.home.file.name), root, () => encode(config))
        : this.home.file;
    const settings = resolveSettings(source, {
      file,
      given: this.options.given ?? {},
      cwd: this.home.cwd,
      lenient: true,
    });
    const arriving = move ? [move.to, ...source.listUnder(move.to)] : [];
    const alsoCheck = shelf.checkedFiles().map((path) => (move ? movedPath(path, move) : path));
    return new Workspace(source, settings, git, {
      alsoCheck,
      twin: { shelf, differing: new Set([...texts.keys(), ...arriving]) },
    });
  }

  private edit({ shelf }: Workspace, path: string, edits: readonly Edit[]): void {
    const { decoded } = shelf.sourceMap(path);
    const text = applyEdits(decoded.text, edits);
    if (text === undefined)
      throw refuse(`${path} shares a reference through a YAML alias, and its uses now need different texts.`);
    this.plan.texts.set(path, { ...decoded, text });
  }

  private replaceAll(workspace: Workspace, changes: readonly { spot: Spot; from: string; to: string }[]): void {
    const edits = new Map<string, Edit[]>();
    for (const { spot, from, to } of changes) {
      const sourceMap = workspace.shelf.sourceMap(spot.path);
      const span = sourceMap.spanOf(spot.tokens, spot.documentIndex);
      const position = sourceMap.positionAt(span.start);
      const edit = replaceString(sourceMap, span, from, to);
      if (!edit)
        throw refuse(`${spot.path}:${position.line} must become "${to}", but is an alias or spans several lines.`);
      if (edits.get(spot.path)?.some(({ start, text }) => start === edit.start && text === edit.text)) continue;
      append(edits, spot.path, edit);
      this.plan.rewrites.push({ file: spot.path, ...position, from, to });
    }
    for (const [path, each] of edits) this.edit(workspace, path, each);
  }

  /** Paths in the config that name what is moved go along with it. */
  private followInConfig(move: PathMove): void {
    const { file } = this.home;
    if (!file || !readIfPresent(toNative(file.root, file.name))) return;
    const { map = {}, outputs = [], overrides = [] } = file.config;
    const listed = (tokens: string[], values: readonly string[] = []) =>
      values.map((text, at) => ({ tokens: [...tokens, String(at)], text }));
    const settings = [
      ...Object.entries(map).map(([prefix, text]) => ({ tokens: ['map', prefix], text })),
      ...(['include', 'exclude', 'resolve', 'searchPath'] as const).flatMap((key) => listed([key], file.config[key])),
      ...outputs.flatMap((output, at) =>
        (['entry', 'to'] as const).map((key) => ({ tokens: ['outputs', String(at), key], text: output[key] })),
      ),
      ...overrides.flatMap(({ files }, at) => {
        const tokens = ['overrides', String(at), 'files'];
        return typeof files === 'string' ? [{ tokens, text: files }] : listed(tokens, files);
      }),
    ];
    const prefix = file.name === 'package.json' ? ['schema-ref'] : [];
    const changes = settings
      .filter(({ text }) => isWithin(globBase(text.replace(/#.*/s, '')).base, move.from))
      .map(({ tokens, text }) => ({
        spot: { path: file.name, documentIndex: 0, tokens: [...prefix, ...tokens] },
        from: text,
        to: text.replace(move.from, () => move.to),
      }));
    this.replaceAll(this.workspace, changes);
  }

  private rewriteReferences(relocate: Relocate): MovePlan {
    const { workspace } = this;
    const moved = this.draft();
    moved.graph();
    const respeller = new Respeller(moved.resolver, relocate);
    const changes = workspace.graph().sites.flatMap((site) => {
      const [from, spot] = [textOf(site), relocate(spotOfReference(site))];
      const to = typeof site.text === 'string' ? respeller.textFor(site) : from;
      if (to === undefined && site.kind !== 'example')
        throw refuse(`No spelling of "${from}" in ${spot.path} would reach its target after the move.`);
      return to === undefined || to === from ? [] : [{ spot, from, to }];
    });
    this.replaceAll(moved, changes);

    const broken = ({ graph }: Workspace): number =>
      graph().sites.filter(({ kind, outcome }) => kind !== 'example' && !/found|external|skipped/.test(outcome.status))
        .length;
    const finished = this.draft();
    const unparsable = [...this.plan.texts.keys()].find((path) => finished.shelf.content(path).roots.length === 0);
    if (unparsable !== undefined || broken(finished) > broken(workspace))
      throw refuse('The move would leave a reference dangling.');
    return this.plan;
  }
}

export function carryOut({ move, texts }: MovePlan, root: string): void {
  Transaction.run((transaction) => {
    if (move) transaction.move(toNative(root, move.from), toNative(root, move.to));
    transaction.write(
      Array.from(texts, ([path, decoded]) => ({ file: toNative(root, path), content: encode(decoded) })),
    );
  });
}
