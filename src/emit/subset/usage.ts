// Finds what the parts of a bundle use, and removes the components that nothing uses any more.
import { getStringMember, listKeys } from '../../document/value.js';
import { SECURITY_SECTIONS } from '../../resolve/named-uses.js';
import type { Part } from './part.js';
import type { Schemas } from './schemas.js';

/** Finds the scheme that a key of a security requirement names. */
export function findSecurityScheme(requirement: Part, name: string): Part | undefined {
  const [scheme] = SECURITY_SECTIONS.flatMap(
    (section) =>
      [...section, name].reduce<Part | undefined>((part, key) => part?.children.get(key), requirement.root) ?? [],
  );
  return scheme ?? requirement.resolve(name);
}

/** Whether a part is a channel of AsyncAPI 3, or a message of one. Operations use those as they use components. */
function isChannelOrMessage({ parent, root }: Part): boolean {
  if (!parent || !root.node.type.dialect.rootTargetSections.includes('channels')) return false;
  const channels = root.children.get('channels');
  const owner = parent.parent;
  return parent === channels || (parent.key === 'messages' && owner?.parent?.key === 'channels');
}

/**
 * Lists the messages of its channel that an AsyncAPI 3 operation or reply uses: all of them if it lists none, and else
 * those that it lists, even if it names them by their place in `components`.
 */
function listChannelMessagesOf(operation: Part): Part[] {
  const messages = [...(operation.children.get('channel')?.findChild('messages')?.children.values() ?? [])];
  if (!operation.children.has('messages')) return messages;
  const listed = operation.listChildrenOf('messages').filter(({ isRemoved }) => !isRemoved);
  const targets = new Set(listed.map((message) => message.getTarget()));
  return messages.filter((message) => message.listLayers().some((layer) => targets.has(layer)));
}

/** Whether a part stays only for as long as something uses it. */
export function needsUser(part: Part): boolean {
  return part.isDefinition || isChannelOrMessage(part);
}

export class Usage {
  /** Parts that `needsUser` is true of, but that stay without a user. */
  readonly independent = new Set<Part>();
  /** Schemas that are hidden as alternatives, which a discriminator therefore does not keep in use. */
  readonly withdrawn = new Set<Part>();

  constructor(private readonly schemas: Schemas) {}

  /** Collects the parts that need a user and have one, in `starts` or in what those use. Removed parts use nothing. */
  collectUsed(starts: Iterable<Part>): Set<Part> {
    const used = new Set<Part>();
    const pending = [...starts];
    const visit = (part: Part): void => {
      if (part.isRemoved) return;
      for (const target of this.listTargets(part))
        for (let outer: Part | undefined = target; outer; outer = outer.parent) {
          if (used.has(outer) || !needsUser(outer) || !outer.isKept) continue;
          used.add(outer);
          pending.push(outer);
        }
      for (const child of part.children.values()) if (!needsUser(child) || this.independent.has(child)) visit(child);
    };
    // `visit` appends to the list, so this loop reaches those parts too.
    for (const part of pending) visit(part);
    return used;
  }

  removeUnused(root: Part, candidates: readonly Part[]): void {
    const used = this.collectUsed([root]);
    for (const part of candidates) if (!used.has(part) && !this.independent.has(part)) part.remove();
  }

  private listTargets(part: Part): Part[] {
    const { type, value } = part.node;
    const target = getStringMember(value, '$ref') === undefined ? undefined : part.getTarget();
    const targets = target ? [target] : [];
    if (type.schemeKeys) targets.push(...listKeys(value).flatMap((name) => findSecurityScheme(part, name) ?? []));
    if (type.kind === 'schema' && part.getMember('discriminator') !== undefined) {
      const selected = [...this.schemas.listSubtypes(part), ...this.schemas.listMapped(part)];
      targets.push(...selected.filter((schema) => !this.withdrawn.has(schema)));
    }
    if (type.fields.has('channel')) targets.push(...listChannelMessagesOf(part));
    return targets;
  }
}
