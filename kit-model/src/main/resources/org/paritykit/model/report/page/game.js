// Shows a solved game in its own words.

VIEWS.game = solvedGameView({
  list: 'Nodes',
  winners: ['Even', 'Odd'],
  verdicts: ['Even wins', 'Odd wins'],
  owners: ['Even moves', 'Odd moves'],
  strategy: 'strategy',
  start: 'Nothing is justified. Each node is supposed won by the player of its priority.',
  lines: node => [node.priority, abridge(node.label, 18)],
});
