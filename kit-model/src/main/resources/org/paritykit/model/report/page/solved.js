// Shows a solved game: owners by shape, winners by colour, strategies in bold.

/** Returns the view of a kind of result that is a game, in that kind's words. */
const solvedGameView = words => ({verdicts: words.verdicts, show: result => showGame(result, words)});

function gameLegend(words, {nodes, edges, steps, lowestWins}) {
  return [
    {text: words.owners[0], node: ''},
    {text: words.owners[1], node: '', box: true},
    {text: words.verdicts[0], node: 'even'},
    {text: words.verdicts[1], node: 'odd'},
    {text: words.strategy, arrow: 'bold even'},
    {text: `number: priority; on a loop, the ${lowestWins ? 'lowest' : 'highest'} decides`},
    ...edges.some(edge => edge.gap) ? [{text: 'nodes left out', arrow: 'gap'}] : [],
    ...nodes.some(node => node.given) ? [{text: 'a parameter: a play ends here', tag: GIVEN}] : [],
    ...nodes.some(node => node.more) ? [{text: 'has edges not drawn', tag: '…'}] : [],
    ...steps ? [
      {text: 'pale: not justified', node: 'open even'},
      {text: 'justified now', node: 'active'},
      {text: 'reset', node: 'reset'},
      {text: 'level', tag: '∞'},
    ] : [],
  ];
}

function showGame(result, words) {
  const {nodes, edges, start} = result;
  const replay = result.steps && new Replay(result, words);
  drawLegend(gameLegend(words, result));

  const describe = node => [node.detail, `priority ${node.priority}`,
    node.given ? 'a parameter, whose winner is given' : words.owners[node.owner]].filter(Boolean).join(' · ');
  const graph = new Graph(
      nodes.map(node => ({
        lines: words.lines(node),
        box: node.owner === 1,
        tooltip: `${node.label}\n${describe(node)}\n${words.verdicts[node.winner] ?? ''}`,
      })),
      edges, start, node => stepper.seek(index => replay ? node in (replay.frames[index]?.justified ?? {}) : rows[index].node === node));
  // Without a replay, the list has each node, and after it the gap that starts there.
  const rows = nodes.flatMap((_, node) => [{node}, ...edges.filter(edge => edge.gap && edge.from === node).map(gap => ({gap}))]);

  function showSolution({node: current, gap} = {}) {
    graph.markNodes(index => ({
      classes: `${PLAYERS[nodes[index].winner] ?? ''} ${index === current ? 'active' : ''}`,
      tag: nodes[index].given ? GIVEN : nodes[index].more ? '…' : '',
    }));
    graph.markEdges(index => {
      const {move, winner} = nodes[edges[index].from];
      return edges[index] === gap ? 'active' : move === edges[index].to && !edges[index].gap ? `bold ${PLAYERS[winner]}` : '';
    });
    graph.follow(current ?? gap?.from ?? start);
    // Without a replay, the list itself has the details.
    byId('detail').replaceChildren(...replay && words.listsDetails ? nodes.map(detailLine) : []);
  }

  function detailLine(node) {
    return element('p', '', badge(node.winner, words.winners[node.winner]), element('code', '', node.detail || node.label));
  }

  function nodeItem(node) {
    const move = node.move < 0 || node.given ? '' : ` → ${nodes[node.move].label}`;
    return element('li', '', badge(node.winner, words.winners[node.winner] ?? '?'),
        element('b', '', node.label), move, element('small', '', describe(node)));
  }

  const gapItem = gap => element('li', 'skip', element('em', '', `${gap.label} left out`));
  const solutionItem = element('li', '', element('b', '', 'Solution'), element('small', '', 'Step back, or press Home, to see how it was found.'));
  const stepper = replay ?
      new Stepper('Justify steps', [...replay.items(), solutionItem],
          index => index < replay.frames.length ? replay.show(index, graph, edges) : showSolution()) :
      new Stepper(words.list, rows.map(({node, gap}) => gap ? gapItem(gap) : nodeItem(nodes[node])), index => showSolution(rows[index]));
  stepper.go(replay ? Infinity : rows.findIndex(row => row.node === start));
  return {graph, stepper};
}
