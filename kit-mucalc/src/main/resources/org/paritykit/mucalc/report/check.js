// Shows a formula's verdict: its evidence, and a walk through it with the active subformula marked.

VIEWS.check = {verdicts: ['true', 'false'], show: showCheck};

function showCheck({formula, nodes, edges, steps, winner}) {
  byId('formula').hidden = false;
  byId('formula').textContent = formula;
  drawLegend([
    {text: 'initial state', arrow: 'entry'},
    {text: 'current state', node: 'visited active'},
    {text: 'passed', node: 'visited'},
    {text: 'still to come', node: ''},
    ...edges.some(edge => edge.gap) ? [{text: 'steps left out', arrow: 'gap'}] : [],
  ]);
  const graph = new Graph(
      nodes.map(({label, detail}) => ({lines: [label], tooltip: `${label && 'state ' + label}\n${detail}`.trim()})),
      edges, 0, node => stepper.seek(index => steps[index].node === node));

  function item({depth, node, edge, text}) {
    const {label} = nodes[node];
    const move = edge < 0 ? [] : [element('code', '', edges[edge].label), label && ' → '];
    const state = label && element('b', '', `state ${label}`);
    const made = element('li', '', ...move, state, element('small', '', text));
    made.style.setProperty('--depth', Math.min(depth, 8));
    return made;
  }

  function markFormula({start, end}) {
    const mark = element('mark', '', formula.slice(start, end));
    byId('formula').replaceChildren(formula.slice(0, start), mark, formula.slice(end));
    reveal(byId('formula'), mark);
  }

  function show(index) {
    const step = steps[index];
    const passed = steps.slice(0, index + 1);
    const classes = (field, number) =>
      (passed.some(each => each[field] === number) ? 'visited' : '') + (step[field] === number ? ' active' : '');
    graph.markNodes(node => ({classes: classes('node', node)}));
    graph.markEdges(edge => classes('edge', edge) + (edges[edge]?.gap ? ' gap' : ''));
    graph.follow(step.node);
    markFormula(step);
    const {label, detail} = nodes[step.node];
    const heading = label ? `State ${label}` : 'Current state';
    byId('detail').replaceChildren(...detail ? [element('small', '', heading), element('code', '', detail)] : []);
  }

  const stepper = new Stepper(winner === 0 ? 'Why it holds' : 'Why it fails', steps.map(item), show);
  stepper.go(0);
  return {graph, stepper};
}
