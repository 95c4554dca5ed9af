// Lays out any graph in layers, with dagre. A layout has a size, a centre for each node, and for
// each arrow the points that it bends at and the centre of its label.

function layerLayout(nodes, arrows, start, direction) {
  // Arrows that lead back toward the start are turned round first. Left to dagre, which breaks
  // cycles depth first, a model with many of them would get nearly one layer for each state.
  const order = breadthFirst(nodes, arrows, start);
  const leadsBack = ({from, to}) => order.indexOf(to) < order.indexOf(from);
  const key = (arrow, name) => leadsBack(arrow) ? {v: arrow.to, w: arrow.from, name} : {v: arrow.from, w: arrow.to, name};

  const graph = new dagre.graphlib.Graph({multigraph: true});
  graph.setGraph({rankdir: direction, nodesep: 24, edgesep: 12, ranksep: 44, marginx: 28, marginy: 28});
  nodes.forEach(({width, height}, index) => graph.setNode(index, {width, height}));
  arrows.forEach((arrow, index) => {
    const room = arrow.from === arrow.to ? 26 : 0;
    graph.setEdge(key(arrow, `a${index}`), {width: arrow.width + room, height: arrow.height + room, labelpos: 'c'});
  });
  dagre.layout(graph);
  const centres = nodes.map((_, index) => graph.node(index));
  const routes = arrows.map((arrow, index) => {
    const edge = graph.edge(key(arrow, `a${index}`));
    const bends = arrow.from === arrow.to ? loopBends(centres[arrow.from], direction === 'LR') : edge.points.slice(1, -1);
    return {bends: leadsBack(arrow) ? bends.reverse() : bends, label: {x: edge.x ?? 0, y: edge.y ?? 0}};
  });
  return {width: graph.graph().width, height: graph.graph().height, centres, routes};
}

/** Lists all nodes as a search from the start, and then from those it missed, finds them. */
function breadthFirst(nodes, arrows, start) {
  const found = new Set();
  for (const root of [start, ...nodes.keys()]) {
    for (const node of found.add(root)) {
      arrows.filter(({from}) => from === node).forEach(({to}) => found.add(to));
    }
  }
  return [...found];
}

/** Returns the bends of an arrow from a node to itself, below the node or to its right. */
function loopBends({x, y, width, height}, below) {
  return [-20, 20].map(side =>
    below ? {x: x + side, y: y + height / 2 + 30} : {x: x + width / 2 + 30, y: y + side});
}
