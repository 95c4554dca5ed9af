// Shows a formula's verdict: its evidence, and a walk through it with the active subformula marked.

VIEWS.check = {verdicts: ['true', 'false'], show: showCheck};

function showCheck({formula, nodes, edges, steps, winner}) {
  byId('formula').hidden = false;
  byId('formula').textContent = formula;
  edges.forEach((edge, index) => {
    const users = steps.filter(step => step.edge === index);
    edge.side = users.length > 0 && users.every(step => step.side);
  });
  drawLegend([
    {text: 'initial state', arrow: 'entry'},
    {text: 'current state', node: 'visited active'},
    {text: 'passed', node: 'visited'},
    {text: 'still to come', node: ''},
    ...edges.some(edge => edge.gap) ? [{text: 'steps left out', arrow: 'gap'}] : [],
    ...edges.some(edge => edge.side) ? [{text: 'side condition', arrow: 'side'}] : [],
    ...nodes.some(node => node.more) ? [{text: 'has transitions not drawn', tag: '…'}] : [],
  ]);
  const graph = new Graph(
      nodes.map(({label, detail}) => ({lines: [label], tooltip: `${label && 'state ' + label}\n${detail}`.trim()})),
      edges, 0, node => stepper.seek(index => steps[index].node === node && !steps[index].undrawn));

  function item({depth, node, edge, text, heading, number, side, skip, undrawn}) {
    const {label} = undrawn ?? nodes[node];
    const action = skip ? undefined : undrawn ? undrawn.action : edges[edge]?.label;
    const move = action === undefined ? [] : [side ? 'could do ' : '', element('code', '', action), label && ' → '];
    const made = element('li', side ? 'side' : skip ? 'skip' : edges[edge]?.gap ? 'in-gap' : '',
        heading && element('em', '', heading),
        number > 0 ? element('span', 'number', `${number}. `) : '',
        ...move, label && element('b', '', `state ${label}`), element('small', '', text));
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
    // The run does not pass through its side conditions.
    const passed = steps.slice(0, index + 1).filter(each => !each.side || each === step);
    const classes = (isPassed, isActive) => (passed.some(isPassed) ? 'visited' : '') + (isActive ? ' active' : '');
    graph.markNodes(node => ({
      classes: classes(each => each.node === node || edges[each.edge]?.from === node, step.node === node && !step.undrawn),
      tag: nodes[node].more ? '…' : '',
    }));
    graph.markEdges(edge => classes(each => each.edge === edge, step.edge === edge));
    graph.follow(step.node);
    markFormula(step);
    const {label, detail} = step.undrawn ?? nodes[step.node];
    const heading = label ? `State ${label}` : 'Current state';
    byId('detail').replaceChildren(...detail ? [element('small', '', heading), element('code', '', detail)] : []);
  }

  const stepper = new Stepper(winner === 0 ? 'Why it holds' : 'Why it fails', steps.map(item), show);
  stepper.go(0);
  return {graph, stepper};
}
