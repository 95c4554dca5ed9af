// Shows a system as its game: Even's nodes are disjunctions, and what Even wins is true.

VIEWS.equations = solvedGameView({
  list: 'Values',
  winners: ['true', 'false'],
  verdicts: ['true', 'false'],
  owners: ['or', 'and'],
  strategy: 'decides the value',
  start: 'Nothing is justified. A node of even priority is supposed true, one of odd priority false.',
  lines: node => [abridge(node.label, 18), node.priority],
  listsDetails: true,
});
