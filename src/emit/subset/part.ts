// A bundle as a tree of parts that can be marked as removed. A bundle shares one value between the places where it is
// inlined, so the marks belong to positions and not to values.
import {
  countMembers,
  forEachMember,
  getMember,
  getStringMember,
  isArray,
  isContainer,
  type Json,
} from '../../document/value.js';
import { createChild, isData, isDefinitionMap, type TypedNode } from '../../resolve/typed-node.js';
import { parsePointer, percentDecode } from '../../uri/json-pointer.js';

/** An object or an array of the bundle, other than example data. */
export class Part {
  readonly children = new Map<string, Part>();
  readonly root: Part;
  isRemoved = false;
  /** True if something in this part has been removed or replaced. */
  isChanged = false;
  /** New values of members. `undefined` removes the member. */
  private replacements: Map<string, Json | undefined> | undefined;
  private layers: Part[] | undefined;

  constructor(
    readonly node: TypedNode,
    readonly parent?: Part,
  ) {
    this.root = parent?.root ?? this;
    forEachMember(node.value, (value, key) => {
      const child = isContainer(value) ? createChild(node, key, value) : undefined;
      if (child && !isData(child.type)) this.children.set(key, new Part(child, this));
    });
  }

  get key(): string {
    return this.node.key;
  }

  /** Whether this part is in the subset: neither it nor a part around it is removed. */
  get isKept(): boolean {
    return !this.isRemoved && (this.parent?.isKept ?? true);
  }

  /** Whether this is a component, or a definition of a JSON Schema. */
  get isDefinition(): boolean {
    const { parent } = this;
    if (!parent?.parent) return false;
    if (parent.parent.node.type.holdsSections) return !parent.key.startsWith('x-');
    return isDefinitionMap(parent.node) || (parent.key === 'x-bundled' && parent.parent === this.root);
  }

  /** Returns the nearest part that passes the test, starting with this one and going outwards. */
  findEnclosing(test: (part: Part) => boolean): Part | undefined {
    return test(this) ? this : this.parent?.findEnclosing(test);
  }

  listChildrenOf(key: string): Part[] {
    return [...(this.children.get(key)?.children.values() ?? [])];
  }

  /** Calls `visit` with this part and all below it, except those that are removed and their content. */
  forEachKept(visit: (part: Part) => void): void {
    if (this.isRemoved) return;
    visit(this);
    for (const child of this.children.values()) child.forEachKept(visit);
  }

  /** Finds the part that a `#/...` reference names. Any other reference is external, and has none. */
  resolve(text: string | undefined): Part | undefined {
    if (!text?.startsWith('#')) return undefined;
    let part: Part | undefined = this.root;
    for (const token of parsePointer(percentDecode(text.slice(1)) ?? text.slice(1)))
      part = part?.children.get(token) ?? part?.findChild(token);
    return part;
  }

  /** Lists this part and the targets of its chain of `$ref`s. */
  listLayers(): readonly Part[] {
    if (this.layers) return this.layers;
    const layers: Part[] = (this.layers = [this]);
    // The loop also visits the layers that it adds.
    for (const layer of layers) {
      const target = this.resolve(getStringMember(layer.node.value, '$ref'));
      if (target && !layers.includes(target)) layers.push(target);
    }
    return layers;
  }

  getTarget(): Part | undefined {
    return this.listLayers()[1];
  }

  /** Finds a member of this part, or else of the target of its `$ref`. */
  findChild(key: string): Part | undefined {
    return this.listLayers()
      .find(({ children }) => children.has(key))
      ?.children.get(key);
  }

  /** Like `findChild`, for a member that is a scalar or data. */
  findValue(key: string): Json | undefined {
    return this.listLayers()
      .map(({ node }) => getMember(node.value, key))
      .find((value) => value !== undefined);
  }

  remove(): void {
    this.isRemoved = true;
    this.parent?.markChanged();
  }

  /** Returns a member as it will be in the subset, unless it is a part of its own. */
  getMember(key: string): Json | undefined {
    return this.replacements?.has(key) ? this.replacements.get(key) : getMember(this.node.value, key);
  }

  setMember(key: string, value: Json | undefined): void {
    if (value === this.getMember(key)) return;
    (this.replacements ??= new Map()).set(key, value);
    this.markChanged();
  }

  /** Lists the keys of the members that are not removed. */
  listKeptKeys(): string[] {
    const keys: string[] = [];
    forEachMember(this.node.value, (_, key) => {
      if (!this.children.get(key)?.isRemoved && this.getMember(key) !== undefined) keys.push(key);
    });
    return keys;
  }

  /** Whether this part had members, and has lost them all. */
  isEmptied(): boolean {
    return this.isChanged && countMembers(this.node.value) > 0 && this.listKeptKeys().length === 0;
  }

  /** Returns the value without what has been removed. */
  toValue(): Json {
    if (!this.isChanged) return this.node.value;
    const members = this.listKeptKeys().map((key): [string, Json] => {
      const child = this.replacements?.has(key) ? undefined : this.children.get(key);
      return [key, child ? child.toValue() : (this.getMember(key) ?? null)];
    });
    return isArray(this.node.value) ? members.map(([, value]) => value) : new Map(members);
  }

  private markChanged(): void {
    if (this.isChanged) return;
    this.isChanged = true;
    this.parent?.markChanged();
  }
}
