interface Frame<Vertex> {
  vertex: Vertex;
  /** Tarjan's "index" and "lowlink": the order of discovery, and the lowest order reachable among open vertices. */
  order: number;
  low: number;
  successors: readonly Vertex[];
  nextSuccessor: number;
  /** The length of the `open` stack when this vertex was entered. */
  height: number;
}

/**
 * Tarjan's algorithm, with an explicit stack so that a long chain cannot overflow the call stack. Each component comes
 * after all the components that it leads to.
 */
export function findStronglyConnectedComponents<Vertex>(
  vertices: Iterable<Vertex>,
  getSuccessors: (vertex: Vertex) => readonly Vertex[],
  { onlyCyclic = false } = {},
): Vertex[][] {
  const components: Vertex[][] = [];
  const orders = new Map<Vertex, number>();
  const open: Vertex[] = [];
  const frames: Frame<Vertex>[] = [];

  const enter = (vertex: Vertex): void => {
    const order = orders.size;
    orders.set(vertex, order);
    frames.push({
      vertex,
      order,
      low: order,
      successors: getSuccessors(vertex),
      nextSuccessor: 0,
      height: open.length,
    });
    open.push(vertex);
  };

  for (const start of vertices) {
    if (!orders.has(start)) enter(start);
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const successor = frame.successors[frame.nextSuccessor++];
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
      const component = open.splice(frame.height);
      for (const vertex of component) orders.set(vertex, Infinity);
      if (!onlyCyclic || component.length > 1 || frame.successors.includes(frame.vertex)) components.push(component);
    }
  }
  return components;
}

/** Returns only the components that contain a cycle. */
export function findCyclicComponents<Vertex>(
  vertices: Iterable<Vertex>,
  getSuccessors: (vertex: Vertex) => readonly Vertex[],
): Vertex[][] {
  return findStronglyConnectedComponents(vertices, getSuccessors, { onlyCyclic: true });
}
