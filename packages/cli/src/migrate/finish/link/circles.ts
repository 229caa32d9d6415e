/** Numbers the nodes of a graph, so that two have the same number if each leads to the other. */
export function circlesOf<T>(nodes: Iterable<T>, next: (node: T) => Iterable<T>): Map<T, number> {
  const circles = new Map<T, number>();
  const order = new Map<T, number>();
  const open: T[] = [];
  // Tarjan's algorithm. It gives the earliest open node that this one leads to.
  const visit = (node: T): number => {
    const own = order.size;
    let earliest = own;
    order.set(node, own);
    open.push(node);
    for (const each of next(node)) {
      if (!circles.has(each)) earliest = Math.min(earliest, order.get(each) ?? visit(each));
    }
    if (earliest === own)
      for (const each of open.splice(open.lastIndexOf(node))) circles.set(each, own);
    return earliest;
  };
  for (const node of nodes) if (!order.has(node)) visit(node);
  return circles;
}
