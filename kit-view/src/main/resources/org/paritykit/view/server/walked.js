// The scene of the states that the user has been in. Each keeps the place on a grid that it got when
// it was first visited, one row below the state before, so the picture grows and nothing jumps.

const COLUMN_WIDTH = 150;
const ROW_HEIGHT = 76;
const MOST_PREVIEWS = 5;
const LONGEST_CROWDED_LABEL = 18;

class WalkedGraph {
  constructor(runs) {
    this.runs = runs;
    this.nodes = [];
    this.indices = new Map();
    this.occupied = new Set();
    /** For each node, by the index of a target: the `labels` of the steps taken there, and their `arrow`. */
    this.bundles = [];
    this.visitCount = 1;
    this.place(runs.root.state, 0, 0);
  }

  place(state, row, column) {
    const node = stateNode(state, state === 'more' ? '…' : undefined);
    this.indices.set(state, this.nodes.length);
    this.occupied.add(`${row} ${column}`);
    this.nodes.push(Object.assign(node, {row, column, x: column * COLUMN_WIDTH, y: row * ROW_HEIGHT}));
    this.bundles.push(new Map());
  }

  /** Places some states in the row below a node, as near to it as there is room. */
  placeBelow({row, column}, states) {
    const free = [];
    for (let turn = 0; free.length < states.length; turn++) {
      const candidate = column + (turn % 2 ? (turn + 1) / 2 : -turn / 2);
      if (!this.occupied.has(`${row + 1} ${candidate}`)) {
        free.push(candidate);
      }
    }
    d3.sort(free).forEach((each, index) => this.place(states[index], row + 1, each));
  }

  connect(bundles, state, label) {
    const to = this.indices.get(state);
    if (!bundles.get(to)?.labels.includes(label)) {
      bundles.set(to, {labels: [...bundles.get(to)?.labels ?? [], label]});
    }
  }

  /** Takes the previews of the last scene away, and adds the visits that have been made since. */
  update() {
    for (const {state, row, column} of this.nodes.splice(this.visited ?? 1)) {
      this.indices.delete(state);
      this.occupied.delete(`${row} ${column}`);
      this.bundles.pop();
    }
    for (const {parent, state, step} of this.runs.visits.slice(this.visitCount)) {
      const from = this.indices.get(parent.state);
      this.placeBelow(this.nodes[from], this.indices.has(state) ? [] : [state]);
      this.connect(this.bundles[from], state, step.label);
    }
    this.visitCount = this.runs.visits.length;
    this.visited = this.nodes.length;
  }

  /** Returns the scene, with previews of the states that the steps of the current one lead to. */
  scene({id, steps, stepCount}) {
    this.update();
    const {nodes, indices, visited} = this;
    const here = indices.get(id);
    const fresh = [...new Set(steps.map(step => step.to))].filter(state => !indices.has(state));
    this.placeBelow(nodes[here], fresh.length > MOST_PREVIEWS ? [...fresh.slice(0, MOST_PREVIEWS - 1), 'more'] : fresh);
    const fromHere = new Map(this.bundles[here]);
    const drawn = steps.filter(step => indices.has(step.to));
    drawn.forEach(step => this.connect(fromHere, step.to, step.label));
    if (indices.has('more')) {
      this.connect(fromHere, 'more', `${(stepCount - drawn.length).toLocaleString('en')} more`);
    }
    const rows = d3.rollup(nodes, some => some.length, node => node.row);
    const arrows = [];
    this.bundles.forEach((taken, from) => (from === here ? fromHere : taken).forEach((bundled, to) => {
      const isCrowded = nodes[to].row === nodes[from].row + 1 && rows.get(nodes[to].row) > 1;
      if (bundled.isCrowded !== isCrowded) {
        Object.assign(bundled, {isCrowded, arrow: this.arrow(from, to, bundled.labels, isCrowded)});
      }
      arrows.push(bundled.arrow);
    }));
    return {nodes, arrows, indices, visited, isUnexplored: node => indices.get(node.state) >= visited};
  }

  arrow(from, to, labels, isCrowded) {
    const [source, target] = [this.nodes[from], this.nodes[to]];
    const first = abridge(labels[0], isCrowded ? LONGEST_CROWDED_LABEL : 36);
    const more = labels.length > 1 ? [`and ${labels.length - 1} more`] : [];
    const lines = from === to ? [[first, ...more].join(' ')] : [first, ...more];
    const arrow = {from, to, look: '', labels, lines, tooltip: labels.join('\n'), ...blockSize(lines)};
    return {...arrow, ...target.row === source.row + 1 ? routeDown(source, target) : this.routeAround(source, target, arrow)};
  }

  /** Takes the curve that crosses the fewest states, with the labels above them. */
  routeAround(source, target, arrow) {
    const isCovered = ({x, y}) => {
      const [row, column] = [Math.ceil((y - 20) / ROW_HEIGHT), Math.round(x / COLUMN_WIDTH)];
      const isEnd = [source, target].some(end => end.row === row && end.column === column);
      return !isEnd && Math.abs(x - column * COLUMN_WIDTH) < 55 && this.occupied.has(`${row} ${column}`);
    };
    const crossings = ({bends, label}) => {
      const along = d3.piecewise(d3.interpolateObject, [source, ...bends, target].map(({x, y}) => ({x, y})));
      const ends = [-0.5, 0, 0.5].map(side => ({x: label.x + side * arrow.width, y: label.y}));
      return d3.range(0.12, 0.9, 0.06).filter(share => isCovered(along(share))).length + ends.filter(isCovered).length;
    };
    const least = source.column === target.column ? Math.min(200, 60 + 14 * Math.abs(target.row - source.row)) : 30;
    return d3.least([least, -least, least + 60, -least - 60, least + 150, -least - 150].map(bulge => curve(source, target, arrow, bulge)), crossings);
  }
}

function routeDown(source, target) {
  const bends = source.x === target.x ? [] : [{x: source.x + Math.sign(target.x - source.x) * 40, y: source.y + 16}, {x: target.x, y: source.y + 16}];
  return {bends, label: {x: target.x, y: source.y + ROW_HEIGHT / 2 - 1}};
}

function walkedScene() {
  if (walkedScene.graph?.runs !== walk.runs) {
    walkedScene.graph = new WalkedGraph(walk.runs);
  }
  return walkedScene.graph.scene(walk.state);
}
