interface Frame<Vertex> {
  vertex: Vertex;
  order: number;
  low: number;
  successors: readonly Vertex[];
  next: number;
  /** The height of the stack of open nodes when this one was entered. */
  height: number;
}

/**
 * Tarjan's strongly connected groups, with an explicit stack so that a long chain cannot overflow. Each group comes
 * after all the groups that it leads to.
 */
export function findStronglyConnectedComponents<Vertex>(
  vertices: Iterable<Vertex>,
  successorsOf: (vertex: Vertex) => readonly Vertex[],
  onlyCyclic = false,
): Vertex[][] {
  const groups: Vertex[][] = [];
  const orders = new Map<Vertex, number>();
  const open: Vertex[] = [];
  const frames: Frame<Vertex>[] = [];

  const enter = (vertex: Vertex): void => {
    const order = orders.size;
    orders.set(vertex, order);
    frames.push({ vertex, order, low: order, successors: successorsOf(vertex), next: 0, height: open.length });
    open.push(vertex);
  };

  for (const start of vertices) {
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
      for (const vertex of group) orders.set(vertex, Infinity);
      if (!onlyCyclic || group.length > 1 || frame.successors.includes(frame.vertex)) groups.push(group);
    }
  }
  return groups;
}

/** Only the groups in which a node can reach itself. */
export function findCyclicComponents<Vertex>(
  vertices: Iterable<Vertex>,
  successorsOf: (vertex: Vertex) => readonly Vertex[],
): Vertex[][] {
  return findStronglyConnectedComponents(vertices, successorsOf, true);
}
