// Shows two models side by side, and a walk through both along the trace on which they differ.

VIEWS.compare = {verdicts: ['true', 'false'], show: showComparison};

function showComparison({formula, panes, steps, skipped, winner}) {
  const sides = ['First', 'Second'];
  byId('formula').hidden = !formula;
  byId('formula').textContent = formula;
  byId('graph').replaceChildren();
  drawLegend([
    {text: skipped ? 'first state shown' : 'initial state', arrow: 'entry'},
    {text: 'current state', node: 'visited active'},
    {text: 'passed', node: 'visited'},
    ...panes.some(({nodes}) => nodes.some(node => node.more)) ? [{text: 'has transitions not drawn', tag: '…'}] : [],
  ]);
  // Both need their place on the page before either is fitted to it.
  const canvases = panes.map(({name}, side) => {
    const pane = element('div', 'pane', element('h2', '', `${sides[side]}: ${name}`));
    byId('panes').append(pane);
    return d3.select(pane).append('svg').attr('role', 'img').attr('aria-label', name).node();
  });
  const graphs = panes.map(({nodes, edges}, side) => new Graph(
      nodes.map(({label, detail}) => ({lines: [label], tooltip: `state ${label}\n${detail}`.trim()})),
      edges, 0, node => stepper.seek(index => steps[index][side].node === node), canvases[side]));

  function item(places, index) {
    const movers = [0, 1].filter(side => places[side].edge >= 0);
    if (movers.length === 0) {
      return element('li', '', element('b', '', skipped ? `After ${skipped} steps` : 'At the start'));
    }
    const {label} = panes[movers[0]].edges[places[movers[0]].edge];
    return element('li', '', element('span', 'number', `${skipped + index}. `), element('code', '', label),
        movers.length === 2 ? ' in both' : ` in the ${sides[movers[0]].toLowerCase()}`,
        ...movers.flatMap(side => places[side].moves.split('\n')).filter(Boolean).map(move => element('small', '', move)));
  }

  function show(index) {
    const details = graphs.flatMap((graph, side) => {
      const passed = steps.slice(0, index + 1).map(places => places[side]);
      const classes = (field, value) =>
        (passed.some(place => place[field] === value) ? 'visited' : '') + (passed.at(-1)[field] === value ? ' active' : '');
      graph.markNodes(node => ({classes: classes('node', node), tag: panes[side].nodes[node].more ? '…' : ''}));
      graph.markEdges(edge => classes('edge', edge));
      graph.follow(passed.at(-1).node);
      const {label, detail} = panes[side].nodes[passed.at(-1).node];
      return detail ? [element('small', '', `${sides[side]}, state ${label}`), element('code', '', detail)] : [];
    });
    byId('detail').replaceChildren(...details);
  }

  const stepper = new Stepper(winner === 0 ? 'No difference' : 'Where they differ', steps.map(item), show);
  stepper.go(0);
  const onBoth = method => argument => graphs.forEach(graph => graph[method](argument));
  const place = () => graphs.map(graph => graph.place());
  const returnTo = places => graphs.forEach((graph, side) => graph.returnTo(places[side]));
  return {graph: {place, returnTo, fit: onBoth('fit'), zoomBy: onBoth('zoomBy')}, stepper};
}
