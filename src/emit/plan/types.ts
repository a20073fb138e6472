// Bundling without ids and inlining both start from a plan: a copy of the entry and of each target, and the links
// between them.
import type { Dialect } from '../../dialects/types.js';
import type { Json, MutableObject } from '../../document/value.js';
import type { Reference } from '../../resolve/reference.js';
import type { TypedNode } from '../../resolve/typed-node.js';
import type { DynamicScope } from './dynamic-scope.js';

/** A copy of the entry or of one target. A target gets one for each dynamic scope and node type that reaches it. */
export interface Copy {
  node: TypedNode;
  scope: DynamicScope;
  /** The copied value: without ids, in the artifact's dialect, and with its references still to be rewritten. */
  template: Json;
  links: readonly Link[];
  /** The source schemas whose keywords translation has moved, so that pointers through them no longer fit. */
  reshapedSchemas: Set<Json> | undefined;
}

/** A reference from one copy to another. */
export interface Link {
  reference: Reference;
  from: Copy;
  to: Copy;
  /** The object of the template that holds the reference, and its key there. */
  owner: MutableObject;
  key: string;
  /** Whether the target replaces the reference. */
  inline: boolean;
  /**
   * The pointer tokens to write instead of the target's output path. Set when the target appears at several positions
   * and the link names one of them, such as `#/paths/~1v2/get`.
   */
  position?: string[];
}

/** A `oneOf` or `anyOf` alternative, or a subtype, that a discriminator selects by name, without a `mapping` entry. */
export interface ImplicitMapping {
  discriminator: MutableObject;
  name: string;
  to: Copy;
  /** Whether the name is a component's key, rather than one that only a bundle would give it. */
  isComponentName: boolean;
  isSubtype: boolean;
}

/** Everything that the entry reaches, as copies and links. */
export interface Plan {
  root: Copy;
  copies: Copy[];
  /** The links of all copies. */
  links: Link[];
  /** The dialect in which the artifact's schemas are written. */
  dialect: Dialect;
  /** Copies that are used by name, and so must be in the artifact even if no reference to them is left. */
  usedByName: Set<Copy>;
  implicitMappings: ImplicitMapping[];
  /** Whether a schema was translated, or depends on its dynamic scope. A compound document avoids rewriting either. */
  isAdapted: boolean;
  /** The root's dynamic anchors that an external target can still see. */
  exposedAnchors: Set<string>;
}

export interface PlanOptions {
  dialect: Dialect;
  /** True for `inline`. Definitions are then left out, and those that are still needed are added back. */
  inlining: boolean;
  mergeSiblings: boolean;
  drop: Pick<ReadonlySet<string>, 'has' | 'size'>;
  /** When inlining: the entry's own definitions stay. */
  keepsDefinitions?: boolean;
  /** The user chose the dialect, so the root declares it in `$schema`. */
  declaresDialect?: boolean;
  /** Called once the root's template is written. If it returns true, the other copies get no template and no links. */
  needsOnlyRoot?(plan: Plan): boolean;
  /** For pruning: the identities of what the entry uses. */
  used: ReadonlySet<object | string> | undefined;
}
