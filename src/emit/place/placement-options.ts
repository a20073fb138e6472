// What the user has asked about the places and the names of an artifact's components.
import { createUsageError } from '../../base/error.js';
import { quote } from '../../base/wording.js';
import { formatNode } from '../../resolve/describe.js';
import { getIdentity, type TypedNode } from '../../resolve/typed-node.js';

/** A name from the option `names`. */
export interface ChosenName {
  /** The target as the user wrote it. */
  text: string;
  node: TypedNode;
  name: string;
}

/** By the `getIdentity` of the target. */
export type ChosenNames = ReadonlyMap<object | string, ChosenName>;

export interface PlacementOptions {
  namesByTitle?: boolean;
  chosenNames?: ChosenNames;
  inlinesPathItems?: boolean;
  /** No reference points into the middle of a component or a path, so that either can be removed on its own. */
  pointsAtWholeComponents?: boolean;
}

/** A component or a top-level definition of an artifact. */
export interface Component {
  /** The pointer tokens in the artifact. */
  path: string[];
  source: TypedNode;
  /** False if the entry has this component too. */
  isAdded: boolean;
}

export function findChosenName({ chosenNames }: PlacementOptions, node: TypedNode): string | undefined {
  return chosenNames?.get(getIdentity(node))?.name;
}

/** Whether a pointer names a whole component, such as `/components/schemas/Book` or `/$defs/book`. */
export function isComponentPath(path: readonly string[], { type }: TypedNode): boolean {
  const [first = ''] = path;
  return type.fields.get(first)?.role === 'store' && path.length === (first === 'components' ? 3 : 2);
}

/** Throws unless the target of a chosen name is a component of that name. */
export function requireChosenName({ text, node, name }: ChosenName, components: readonly Component[]): void {
  const own = components.filter(({ source }) => getIdentity(source) === getIdentity(node));
  const section = own[0]?.path.slice(0, -1);
  if (!section)
    throw createUsageError(
      `${text} cannot be named ${quote(name)}, because it is not a component of the artifact.`,
      'Name a target that the entry refers to, and that is not inlined as an operation or a path item is.',
    );
  if (section[0] === 'components' && !/^[\w.-]+$/.test(name))
    throw createUsageError(
      `${quote(name)} is not allowed as the name of a component.`,
      'Use only letters, digits, ".", "-" and "_".',
    );
  if (own.some(({ path }) => path.at(-1) === name)) return;
  const other = components.find(({ path }) => path.join('/') === [...section, name].join('/'));
  throw createUsageError(
    `${text} cannot be named ${quote(name)}, because ${other ? formatNode(other.source) : 'a component of the entry'} has that name.`,
    'Choose another name for one of the two.',
  );
}
