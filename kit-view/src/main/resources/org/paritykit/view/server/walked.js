// The scene of the states that the user has been in. Each keeps the place on a grid that it got when
// it was first visited, one row below the state before, so the picture grows and nothing jumps.

const COLUMN_WIDTH = 150;
const ROW_HEIGHT = 76;
const MOST_PREVIEWS = 5;
const LONGEST_CROWDED_LABEL = 18;

/** Returns so many free columns of a row, as near to one as can be, from left to right. */
function freeColumns(occupied, row, column, wanted) {
  const free = [];
  for (let turn = 0; free.length < wanted; turn++) {
    const candidate = column + (turn % 2 ? (turn + 1) / 2 : -turn / 2);
    if (!occupied.has(`${row} ${candidate}`)) {
      free.push(candidate);
    }
  }
  return d3.sort(free);
}

function walkedScene() {
  const [nodes, indices, occupied, edges] = [[], new Map(), new Set(), new Map()];
  const place = (node, row, column) => {
    indices.set(node.state, nodes.length);
    occupied.add(`${row} ${column}`);
    nodes.push(Object.assign(node, {row, column, x: column * COLUMN_WIDTH, y: row * ROW_HEIGHT}));
  };
  const connect = (from, to, label) => edges.set(`${from} ${to} ${label}`, {from: indices.get(from), to: indices.get(to), label});

  place(stateNode(walk.runs.root.state), 0, 0);
  for (const {parent, state, step} of walk.runs.visits.slice(1)) {
    if (!indices.has(state)) {
      const {row, column} = nodes[indices.get(parent.state)];
      place(stateNode(state), row + 1, freeColumns(occupied, row + 1, column, 1)[0]);
    }
    connect(parent.state, state, step.label);
  }
  const visited = nodes.length;

  // The states that the next steps lead to are shown for as long as the user is here.
  const {id, steps, stepCount} = walk.state;
  const here = nodes[indices.get(id)];
  const fresh = [...new Set(steps.map(step => step.to))].filter(state => !indices.has(state));
  const shown = fresh.length > MOST_PREVIEWS ? [...fresh.slice(0, MOST_PREVIEWS - 1), 'more'] : fresh;
  freeColumns(occupied, here.row + 1, here.column, shown.length).forEach((column, index) =>
    place(stateNode(shown[index], shown[index] === 'more' ? '…' : undefined), here.row + 1, column));
  const drawn = steps.filter(step => indices.has(step.to));
  drawn.forEach(step => connect(id, step.to, step.label));
  if (indices.has('more')) {
    connect(id, 'more', `${(stepCount - drawn.length).toLocaleString('en')} more`);
  }

  const scene = {nodes, edges: [...edges.values()], indices, visited, isUnexplored: node => indices.get(node.state) >= visited};
  scene.arrows = bundle(scene.edges);
  const crowded = new Set(nodes.filter(({row, column}) => occupied.has(`${row} ${column + 1}`)).map(node => node.row));
  for (const arrow of scene.arrows) {
    const [source, target] = [nodes[arrow.from], nodes[arrow.to]];
    const isDown = target.row === source.row + 1;
    const lines = arrow.lines.length > 2 ? [arrow.lines[0], `and ${arrow.members.length - 1} more`] : arrow.lines;
    arrow.lines = lines.map(line => isDown && crowded.has(target.row) ? abridge(line, LONGEST_CROWDED_LABEL) : line);
    Object.assign(arrow, blockSize(arrow.lines));
    Object.assign(arrow, isDown ? routeDown(source, target) : routeAround(source, target, arrow, occupied));
  }
  return scene;
}

function routeDown(source, target) {
  const bends = source.x === target.x ? [] : [{x: (source.x + target.x) / 2, y: source.y + 6}, {x: target.x, y: source.y + 14}];
  return {bends, label: {x: target.x, y: source.y + ROW_HEIGHT / 2 - 3}};
}

/** Takes the curve that crosses the fewest states, with the labels above them. */
function routeAround(source, target, arrow, occupied) {
  const isCovered = ({x, y}) => {
    const [row, column] = [Math.ceil((y - 20) / ROW_HEIGHT), Math.round(x / COLUMN_WIDTH)];
    return Math.abs(x - column * COLUMN_WIDTH) < 55 && occupied.has(`${row} ${column}`);
  };
  const crossings = ({bends, label}) => {
    const along = d3.piecewise(d3.interpolateObject, [source, ...bends, target].map(({x, y}) => ({x, y})));
    const ends = [-0.5, 0, 0.5].map(side => ({x: label.x + side * arrow.width, y: label.y}));
    return d3.range(0.12, 0.9, 0.06).filter(share => isCovered(along(share))).length + ends.filter(isCovered).length;
  };
  const least = source.column === target.column ? Math.min(200, 60 + 14 * Math.abs(target.row - source.row)) : 30;
  return d3.least([least, -least, least + 60, -least - 60, least + 150, -least - 150].map(bulge => curve(source, target, arrow, bulge)), crossings);
}
