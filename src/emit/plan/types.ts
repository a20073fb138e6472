import type { Dialect } from '../../dialects/types.js';
import type { Json, MutableObject } from '../../document/value.js';
import type { Reference } from '../../resolve/reference.js';
import type { TypedNode } from '../../resolve/typed-node.js';
import type { DynamicScope } from './dynamic-scope.js';

/** The entry, or a target as one dynamic scope sees it. */
export interface Copy {
  node: TypedNode;
  scope: DynamicScope;
  /** A copy without ids, in the artifact's dialect, whose references are still to be filled in. */
  template: Json;
  links: readonly Link[];
  /** The source schemas whose keywords translation has moved, so that pointers through them no longer fit. */
  reshapedSchemas: Set<Json> | undefined;
}

export interface Link {
  reference: Reference;
  from: Copy;
  to: Copy;
  /** The object of the template that holds the reference, and its key there. */
  owner: MutableObject;
  key: string;
  /** Whether the target takes the reference's place. */
  inline: boolean;
  /** Set when the link names a position that its target shares with others, so that the target's address will not do. */
  position?: string[];
}

/** An alternative or an heir that a discriminator selects by its name. */
export interface ImplicitMapping {
  discriminator: MutableObject;
  name: string;
  to: Copy;
  /** Whether the name is a component's key, rather than one that only a bundle would give it. */
  isComponentName: boolean;
  isSubtype: boolean;
}

/** Everything that the entry reaches, cut into fragments. */
export interface Plan {
  root: Copy;
  copies: Copy[];
  /** Those of all the fragments. */
  links: Link[];
  /** The dialect in which the artifact's schemas are written. */
  dialect: Dialect;
  /** Fragments that are used by name and so need an address even if no reference to them is left. */
  usedByName: Set<Copy>;
  implicitMappings: ImplicitMapping[];
  /** Whether meaning was kept only by translating or specialising, which keeping the ids would avoid. */
  isAdapted: boolean;
  /** The root's dynamic anchors that an external target can still see. */
  exposedAnchors: Set<string>;
}

export interface PlanOptions {
  dialect: Dialect;
  /** Leave out all definitions: what is still needed is stored anew. */
  inlining: boolean;
  mergeSiblings: boolean;
  drop: Pick<ReadonlySet<string>, 'has' | 'size'>;
  /** When inlining: the entry's own definitions stay. */
  keepsDefinitions?: boolean;
  /** The dialect was asked for, so the root declares it. */
  declaresDialect?: boolean;
  namesByTitle?: boolean;
  /** Asked once the root is written. If so, the other fragments get no template and no links. */
  needsOnlyRoot?(plan: Plan): boolean;
  /** For pruning: the identities of what the entry uses. */
  used: ReadonlySet<object | string> | undefined;
}
