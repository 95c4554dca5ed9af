// Shows a solved game or equation system: owners by shape, winners by colour, strategies in bold.

const WORDS = {
  game: {
    list: 'Nodes',
    winners: ['Even', 'Odd'],
    verdicts: ['Even wins', 'Odd wins'],
    owners: ['Even moves', 'Odd moves'],
    strategy: 'strategy',
    start: 'Nothing is justified. Each node is supposed won by the player of its priority.',
    lines: node => [node.priority, abridge(node.label, 18)],
  },
  equations: {
    list: 'Values',
    winners: ['true', 'false'],
    verdicts: ['true', 'false'],
    owners: ['or', 'and'],
    strategy: 'decides the value',
    start: 'Nothing is justified. A node of even priority is supposed true, one of odd priority false.',
    lines: node => [abridge(node.label, 18), node.priority],
  },
};

function gameLegend(words, {nodes, steps}) {
  return [
    {text: words.owners[0], node: ''},
    {text: words.owners[1], node: '', box: true},
    {text: words.verdicts[0], node: 'even'},
    {text: words.verdicts[1], node: 'odd'},
    {text: words.strategy, arrow: 'bold even'},
    {text: 'number: priority'},
    ...nodes.some(node => node.more) ? [{text: 'has edges not drawn', tag: '…'}] : [],
    ...steps ? [
      {text: 'pale: not justified', node: 'open even'},
      {text: 'justified now', node: 'active'},
      {text: 'reset', node: 'reset'},
      {text: 'level', tag: '∞'},
    ] : [],
  ];
}

function showGame(result) {
  const {nodes, edges, start} = result;
  const words = WORDS[result.kind];
  const replay = result.steps && new Replay(result, words);
  drawLegend(gameLegend(words, result));

  const describe = node => [node.detail, `priority ${node.priority}`, words.owners[node.owner]].filter(Boolean).join(' · ');
  const graph = new Graph(
      nodes.map(node => ({
        lines: words.lines(node),
        box: node.owner === 1,
        tooltip: `${node.label}\n${describe(node)}\n${words.verdicts[node.winner] ?? ''}`,
      })),
      edges, start, node => stepper.seek(index => replay ? node in (replay.frames[index]?.justified ?? {}) : index === node));

  function showSolution(current) {
    graph.markNodes(index => ({
      classes: `${PLAYERS[nodes[index].winner] ?? ''} ${index === current ? 'active' : ''}`,
      tag: nodes[index].more ? '…' : '',
    }));
    graph.markEdges(index => {
      const {move, winner} = nodes[edges[index].from];
      return move === edges[index].to ? `bold ${PLAYERS[winner]}` : '';
    });
    graph.follow(current ?? start);
    // Without a replay, the list itself has the equations.
    byId('detail').replaceChildren(...replay && result.kind === 'equations' ? nodes.map(equationLine) : []);
  }

  function equationLine(node) {
    return element('p', '', badge(node.winner, words.winners[node.winner]), element('code', '', node.detail || node.label));
  }

  function nodeItem(node) {
    const move = node.move < 0 ? '' : ` → ${nodes[node.move].label}`;
    return element('li', '', badge(node.winner, words.winners[node.winner] ?? '?'),
        element('b', '', node.label), move, element('small', '', describe(node)));
  }

  const solutionItem = element('li', '', element('b', '', 'Solution'), element('small', '', 'Step back, or press Home, to see how it was found.'));
  const stepper = replay ?
      new Stepper('Justify steps', [...replay.items(), solutionItem],
          index => index < replay.frames.length ? replay.show(index, graph, edges) : showSolution()) :
      new Stepper(words.list, nodes.map(nodeItem), showSolution);
  stepper.go(replay ? Infinity : start);
  return {graph, stepper};
}
