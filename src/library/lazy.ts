// The read-only views that `lazy` returns. Each property is a getter that follows references on first access.
import { once, getOrInsert } from '../base/collections.js';
import { SchemaRefError } from '../base/error.js';
import { getNodeLocation } from '../check/finding.js';
import { toPlainNumber, toPlain, type NumberPolicy } from '../document/plain.js';
import { ExactNumber, isContainer, type Json } from '../document/value.js';
import { getMembers, type DereferencedNode, type Dereferencer, type Member } from '../operations/dereferencer.js';
import { getPointer, type TypedNode } from '../resolve/typed-node.js';
import { addLocation } from './plain-artifact.js';

export interface ViewState {
  factory: ViewFactory;
  /** The node through which the view was reached, which may be a `$ref`. */
  origin: TypedNode;
  /** The result of following `origin`. */
  followed: DereferencedNode;
}

const VIEW_STATE = Symbol('schema-ref');
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

export function findViewState(view: unknown): ViewState | undefined {
  return typeof view === 'object' && view !== null ? (view as { [VIEW_STATE]?: ViewState })[VIEW_STATE] : undefined;
}

/** Formats a view for `console.log`. A broken reference is shown as written instead of throwing. */
function inspectView(this: object): object {
  const state = findViewState(this);
  const members = state && getMembers(state.followed);
  const entries = Object.keys(this).map((key): [string, unknown] => {
    try {
      return [key, Reflect.get(this, key)];
    } catch {
      const member = members?.get(key);
      return [key, member && !Array.isArray(member) ? toPlain(member.value, 'exact') : undefined];
    }
  });
  return Array.isArray(this) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

export class ViewFactory {
  private readonly views = new Map<Json, object>();

  constructor(
    readonly dereferencer: Dereferencer,
    readonly numbers: NumberPolicy,
    /** Runs a step that may throw, and converts its error for library callers. */
    private readonly runStep: <Result>(work: () => Result) => Result,
  ) {}

  getView(member: Member): unknown {
    if (Array.isArray(member)) return Object.freeze(member.map((node) => this.getView(node)));
    const followed = this.runStep(() => this.dereferencer.follow(member));
    const { value } = followed.node;
    if (value instanceof ExactNumber) return this.convertNumber(followed.node, value);
    return isContainer(value) ? getOrInsert(this.views, member.value, () => this.createView(member, followed)) : value;
  }

  private convertNumber(node: TypedNode, value: ExactNumber): number | ExactNumber {
    try {
      return toPlainNumber(value, this.numbers, () => getPointer(node));
    } catch (error) {
      throw error instanceof SchemaRefError
        ? addLocation(error, getNodeLocation(node), this.dereferencer.diagnoser)
        : error;
    }
  }

  private createView(origin: TypedNode, followed: DereferencedNode): object {
    const view = Array.isArray(followed.node.value) ? [] : {};
    for (const [key, member] of getMembers(followed)) {
      Object.defineProperty(view, key, { enumerable: true, get: once(() => this.getView(member)) });
    }
    const state: ViewState = { factory: this, origin, followed };
    return Object.freeze(
      Object.defineProperties(view, { [VIEW_STATE]: { value: state }, [INSPECT]: { value: inspectView } }),
    );
  }
}
