interface Frame<Node> {
  node: Node;
  order: number;
  low: number;
  successors: readonly Node[];
  next: number;
  /** The height of the stack of open nodes when this one was entered. */
  height: number;
}

/**
 * Tarjan's strongly connected groups, with an explicit stack so that a long chain cannot overflow. Each group comes
 * after all the groups that it leads to.
 */
export function strongGroups<Node>(nodes: Iterable<Node>, successorsOf: (node: Node) => readonly Node[]): Node[][] {
  const groups: Node[][] = [];
  const orders = new Map<Node, number>();
  const open: Node[] = [];
  const frames: Frame<Node>[] = [];

  const enter = (node: Node): void => {
    const order = orders.size;
    orders.set(node, order);
    frames.push({ node, order, low: order, successors: successorsOf(node), next: 0, height: open.length });
    open.push(node);
  };

  for (const start of nodes) {
    if (!orders.has(start)) enter(start);
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const successor = frame.successors[frame.next++];
      if (successor !== undefined) {
        const order = orders.get(successor);
        if (order === undefined) enter(successor);
        else frame.low = Math.min(frame.low, order);
        continue;
      }
      frames.pop();
      const caller = frames.at(-1);
      if (caller) caller.low = Math.min(caller.low, frame.low);
      if (frame.low < frame.order) continue;
      const group = open.splice(frame.height);
      for (const node of group) orders.set(node, Infinity);
      groups.push(group);
    }
  }
  return groups;
}

/** Only the groups in which a node can reach itself. */
export function cyclicGroups<Node>(nodes: Iterable<Node>, successorsOf: (node: Node) => readonly Node[]): Node[][] {
  return strongGroups(nodes, successorsOf).filter(
    ([first, second]) => second !== undefined || (first !== undefined && successorsOf(first).includes(first)),
  );
}
