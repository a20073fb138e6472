// Read-only views whose members are worked out when they are first read.
import { once, remember } from '../base/collections.js';
import { SchemaRefError } from '../base/error.js';
import { locationOfNode } from '../check/finding.js';
import { plainNumber, toPlain, type NumberPolicy } from '../document/plain.js';
import { ExactNumber, isContainer, type Json } from '../document/value.js';
import { membersOf, type Followed, type Follower, type Member } from '../operations/follower.js';
import { pointerOf, type TypedNode } from '../resolve/typed-node.js';
import { withPlace } from './plain-artifact.js';

export interface Backing {
  viewer: Viewer;
  /** Where the view was reached, which may be a reference, and what stands there. */
  origin: TypedNode;
  followed: Followed;
}

const BACKING = Symbol('schema-ref');
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

export function backingOf(view: unknown): Backing | undefined {
  return typeof view === 'object' && view !== null ? (view as { [BACKING]?: Backing })[BACKING] : undefined;
}

/** What Node prints for a view: its members, with a broken reference shown instead of thrown. */
function inspected(this: object): object {
  const backing = backingOf(this);
  const members = backing && membersOf(backing.followed);
  const shown = Object.keys(this).map((key): [string, unknown] => {
    try {
      return [key, Reflect.get(this, key)];
    } catch {
      const member = members?.get(key);
      return [key, member && !Array.isArray(member) ? toPlain(member.value, 'exact') : undefined];
    }
  });
  return Array.isArray(this) ? shown.map(([, value]) => value) : Object.fromEntries(shown);
}

export class Viewer {
  private readonly views = new Map<Json, object>();

  constructor(
    readonly follower: Follower,
    readonly numbers: NumberPolicy,
    /** Wraps each step that may fail. */
    private readonly guard: <Result>(work: () => Result) => Result,
  ) {}

  viewOf(member: Member): unknown {
    if (Array.isArray(member)) return Object.freeze(member.map((node) => this.viewOf(node)));
    const followed = this.guard(() => this.follower.follow(member));
    const { value } = followed.node;
    if (value instanceof ExactNumber) return this.numberAt(followed.node, value);
    return isContainer(value) ? remember(this.views, member.value, () => this.createView(member, followed)) : value;
  }

  private numberAt(node: TypedNode, value: ExactNumber): number | ExactNumber {
    try {
      return plainNumber(value, this.numbers, () => pointerOf(node));
    } catch (error) {
      throw error instanceof SchemaRefError ? withPlace(error, locationOfNode(node), this.follower.diagnoser) : error;
    }
  }

  private createView(origin: TypedNode, followed: Followed): object {
    const view = Array.isArray(followed.node.value) ? [] : {};
    for (const [key, member] of membersOf(followed)) {
      Object.defineProperty(view, key, { enumerable: true, get: once(() => this.viewOf(member)) });
    }
    const backing: Backing = { viewer: this, origin, followed };
    return Object.freeze(
      Object.defineProperties(view, { [BACKING]: { value: backing }, [INSPECT]: { value: inspected } }),
    );
  }
}
