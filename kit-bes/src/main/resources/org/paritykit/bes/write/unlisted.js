// Shows a value whose proof is too large to list, as the one instance that was asked for.

VIEWS.unlisted = {
  verdicts: ['true', 'false'],
  show({instance, winner}) {
    drawLegend([{text: 'has edges not drawn', tag: '…'}]);
    byId('explanation').open = true;
    const graph = new Graph([{lines: [abridge(instance, 18)], tooltip: instance}], [], 0, () => {});
    const stepper = new Stepper('Values', [element('li', '', badge(winner, this.verdicts[winner]), abridge(instance, 60))],
        () => graph.markNodes(() => ({classes: PLAYERS[winner], tag: '…'})));
    stepper.go(0);
    return {graph, stepper};
  },
};
