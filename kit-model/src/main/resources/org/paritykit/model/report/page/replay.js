// Turns the Justify steps of a game into frames: a list item, and the justification at that time.

const INFINITE = -1;
const GIVEN = 'given';

class Replay {
  constructor({nodes, steps}, words) {
    this.nodes = nodes;
    this.words = words;
    // The solver's levels are its own priorities, each of which may stand for several of the author's.
    this.priorities = d3.rollup(nodes.filter(node => !node.given),
        alike => d3.sort(new Set(alike.map(node => BigInt(node.priority)))), node => node.rank);
    this.frames = [{
      hypothesis: nodes.map(node => node.rank % 2),
      levels: nodes.map(node => node.rank),
      justified: {}, direct: {}, reset: [], size: {},
    }];
    for (const step of steps) {
      const direct = {...this.frames.at(-1).direct};
      step.reset.forEach(node => delete direct[node]);
      this.frames.push({...step, direct: {...direct, ...step.justified}});
    }
    const levels = new Set(steps.flatMap(step => Object.keys(step.size).map(Number)));
    levels.delete(INFINITE);
    this.levels = [INFINITE, ...d3.sort(levels, d3.descending)];
  }

  levelText(level) {
    const [lowest, ...higher] = this.priorities.get(level) ?? [GIVEN];
    return level === INFINITE ? '∞' : [lowest, ...higher.slice(-1)].join('–');
  }

  items() {
    const names = list => abridge(list.map(node => this.nodes[node].label).join(', '), 160);
    const start = element('li', '', element('b', '', 'Start'), element('small', '',
        this.words.start + (this.nodes.some(node => node.given) ? ' A parameter has its given winner.' : '')));
    return [start, ...this.frames.slice(1).map(({winner, justified, reset}) => {
      const [first, ...others] = Object.values(justified);
      const reason = others.length > 0 || !first ? '' : this.nodes[Object.keys(justified)[0]].given ? ', whose winner is given' :
          first.length > 0 ? ` by ${names(first)}` : ', a dead end';
      return element('li', '', badge(winner, this.words.winners[winner]),
          'justify ', element('b', '', names(Object.keys(justified))), reason,
          element('small', '', reset.length > 0 ? `resets ${names(reset)}` : ''));
    })];
  }

  show(index, graph, edges) {
    const {hypothesis, levels, justified, direct, reset} = this.frames[index];
    graph.markNodes(node => ({
      classes: [
        PLAYERS[hypothesis[node]],
        node in direct ? '' : 'open',
        node in justified ? 'active' : reset.includes(node) ? 'reset' : '',
      ].join(' '),
      tag: this.nodes[node].given && levels[node] !== INFINITE ? GIVEN : this.levelText(levels[node]),
    }));
    graph.markEdges(edge => {
      const {from, to} = edges[edge];
      return direct[from]?.includes(to) ? `bold ${PLAYERS[hypothesis[from]]}` : '';
    });
    Object.keys(justified).slice(0, 1).forEach(node => graph.follow(node));
    byId('detail').replaceChildren(element('small', '', 'Size: the justified nodes at each level'), this.sizeTable(index));
  }

  sizeTable(index) {
    const count = (frame, level) => this.frames[frame].size[level] ?? 0;
    const changed = level => index > 0 && count(index, level) !== count(index - 1, level);
    const row = (name, cell) => element('tr', '', element('th', '', name), ...this.levels.map(cell));
    return element('table', '',
        row('level', level => element('th', '', this.levelText(level))),
        row('nodes', level => element('td', changed(level) ? 'changed' : '', count(index, level))));
  }
}
