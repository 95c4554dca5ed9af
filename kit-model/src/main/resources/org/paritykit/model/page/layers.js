// Lays out any graph in layers, with dagre. A layout has a size, a centre for each node, and for
// each arrow the points that it bends at and the centre of its label.

function layerLayout(nodes, arrows, direction) {
  const graph = new dagre.graphlib.Graph();
  graph.setGraph({rankdir: direction, nodesep: 28, edgesep: 16, ranksep: 46, marginx: 28, marginy: 28});
  nodes.forEach(({width, height}, index) => graph.setNode(index, {width, height}));
  for (const {from, to, width, height} of arrows) {
    const room = from === to ? 26 : 0;
    graph.setEdge(from, to, {width: width + room, height: height + room, labelpos: 'c'});
  }
  dagre.layout(graph);
  const centres = nodes.map((_, index) => graph.node(index));
  const routes = arrows.map(({from, to}) => {
    const edge = graph.edge(from, to);
    const bends = from === to ? loopBends(centres[from], direction === 'LR') : edge.points.slice(1, -1);
    return {bends, label: {x: edge.x ?? 0, y: edge.y ?? 0}};
  });
  return {width: graph.graph().width, height: graph.graph().height, centres, routes};
}

/** Returns the bends of an arrow from a node to itself, below the node or to its right. */
function loopBends({x, y, width, height}, below) {
  return [-20, 20].map(side =>
    below ? {x: x + side, y: y + height / 2 + 30} : {x: x + width / 2 + 30, y: y + side});
}
