// Removes parts from a bundle where the rest still makes sense without them, and records a conflict elsewhere.
import { findGroup } from './operations.js';
import type { Part } from './part.js';

/** Something that stays cannot do without something that is hidden. */
export interface Conflict {
  /** The place that needs the hidden part. The conflict counts only if this place stays. */
  user: Part;
  hidden: Part;
  /** Completes "It is ...", as in `a parameter of the path`. */
  role: string;
}

/** Lists that would allow everything, or nothing, if they were empty. */
const NEEDS_A_MEMBER = /^(?:oneOf|anyOf|responses|content|messages|security)$/;

/** Whether a part is under `not` or `if`, where leaving something out changes which values match. */
export function isInCondition(part: Part): boolean {
  const isCondition = ({ key, parent }: Part): boolean =>
    (key === 'not' || key === 'if') && parent?.node.type.kind === 'schema';
  return part.findEnclosing(isCondition) !== undefined;
}

/** Whether an operation's parameter replaces one of its path item, which would apply again without it. */
function overridesPathItem(parameter: Part): boolean {
  const operation = parameter.parent?.parent;
  const isSame = (other: Part): boolean =>
    ['name', 'in'].every((key) => other.findValue(key) === parameter.findValue(key));
  const shared = operation?.node.type.isOperation ? findGroup(operation)?.listChildrenOf('parameters') : undefined;
  return shared?.some((other) => isSame(other) && !other.isRemoved) ?? false;
}

/** Returns what a part is to its parent, if the parent cannot do without it. */
function findEssentialRole(part: Part): string | undefined {
  const { parent, key, node } = part;
  if (!parent) return 'the entry itself';
  if (part.isDefinition || node.type.isOperation || node.type.kind === 'unknown') return undefined;
  if (node.type.isForeignFormat) return 'part of a payload in another schema format, which cannot be edited';
  if (parent.node.type.kind !== 'collection') return `the whole of its "${key}"`;
  const ownerType = parent.parent?.node.type;
  if (ownerType?.kind === 'schema') {
    if (isInCondition(part)) return 'part of a condition';
    return ['properties', 'oneOf', 'anyOf'].includes(parent.key) ? undefined : `a member of its "${parent.key}"`;
  }
  const location = node.type.isRequestInput ? part.findValue('in') : undefined;
  if (location === 'body') return 'the whole body';
  if (location !== undefined && overridesPathItem(part)) return "what replaces the path item's parameter of that name";
  const isInAddress = parent.key === 'parameters' && node.type.dialect.family === 'asyncapi';
  return location === 'path' || isInAddress || parent.key === 'variables' ? 'part of an address' : undefined;
}

function listOperationsIn(group: Part): Part[] {
  const members = [...group.children.values(), ...group.listChildrenOf('additionalOperations')];
  return members.filter(({ node }) => node.type.isOperation);
}

/** Whether a list or a map has lost every member, apart from its extensions. */
function hasOnlyExtensionsLeft(part: Part): boolean {
  if (!part.node.type.isExtensible) return part.isEmptied();
  const isName = (key: string): boolean => !key.startsWith('x-');
  return !part.listKeptKeys().some(isName) && [...part.children.keys()].some(isName);
}

export class Remover {
  private readonly conflicts = new Map<Part, Conflict>();

  constructor(
    private readonly root: Part,
    /** With `only`, a path item that never had an operation goes too. */
    private readonly keepsOnlyOperations: boolean,
  ) {}

  /** Removes `part` because of `hidden`, which is the part itself or what it refers to. */
  remove(part: Part, hidden = part): void {
    const role = findEssentialRole(part);
    if (role === undefined) part.remove();
    else this.addConflict({ user: part, hidden, role });
  }

  addConflict(conflict: Conflict): void {
    if (!this.conflicts.has(conflict.user)) this.conflicts.set(conflict.user, conflict);
  }

  /** Lists the conflicts whose place is in the subset, without those that only follow from an outer one. */
  listConflicts(): Conflict[] {
    return [...this.conflicts.values()].filter(
      ({ user }) => user.isKept && !user.parent?.findEnclosing((outer) => this.conflicts.has(outer)),
    );
  }

  /** Removes what has become empty, and then the references to what has gone, until nothing more changes. */
  settle(referrers: readonly Part[]): void {
    for (;;) {
      this.removeEmptied(this.root);
      const dangling = referrers.filter(
        (part) => part.getTarget()?.isKept === false && part.isKept && !this.conflicts.has(part),
      );
      if (dangling.length === 0) return;
      for (const part of dangling) this.remove(part, part.getTarget());
    }
  }

  private removeEmptied(part: Part): void {
    if (part.isRemoved) return;
    const { parent, node, key } = part;
    const mayHoldPaths = this.keepsOnlyOperations && parent === this.root;
    if (part.isChanged || mayHoldPaths || !parent)
      for (const child of part.children.values()) this.removeEmptied(child);
    if (!parent) return;
    if (node.type.holdsOperations) {
      const operations = listOperationsIn(part);
      const hadOperations = operations.length > 0 || (this.keepsOnlyOperations && !part.getTarget());
      if (hadOperations && !operations.some(({ isKept }) => isKept)) part.remove();
    } else if (part.isChanged && node.type.kind !== 'schema' && hasOnlyExtensionsLeft(part)) {
      const [hidden] = part.children.values();
      // Without servers of its own, an operation or a channel would be on those of the whole API.
      const isOverride = key === 'servers' && parent !== this.root;
      if (hidden && !hidden.isDefinition && (NEEDS_A_MEMBER.test(key) || isOverride) && !part.isDefinition)
        this.addConflict({ user: part, hidden, role: `all that its "${key}" has` });
      // An API must have its paths or channels, even if there are none.
      else if (parent !== this.root || (key !== 'paths' && key !== 'channels')) part.remove();
    }
  }
}
