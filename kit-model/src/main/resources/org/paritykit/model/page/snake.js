// Lays out one path, perhaps ending in a loop, in rows that run to and fro. In layers it would be
// a single line, far too long for a screen.

/** Tells whether each arrow leads to the next node, except that the last may lead back. */
function isOnePath(nodes, arrows) {
  const last = nodes.length - 1;
  return arrows.length >= last &&
      arrows.every(({from, to}, index) => from === index && (to === index + 1 || from === last));
}

function snakeLayout(nodes, arrows, columns) {
  const margin = Math.max(60, (d3.max(arrows, arrow => arrow.width) ?? 0) / 2 + 30);
  const rowHeight = 84 + (d3.max(arrows, arrow => arrow.height) ?? 0);
  const rowOf = index => Math.floor(index / columns);
  const columnOf = index => rowOf(index) % 2 ? columns - 1 - index % columns : index % columns;

  const gaps = Array(columns).fill(0);
  const nodeWidth = d3.max(nodes, node => node.width);
  for (const {from, to, width} of arrows) {
    if (to === from + 1 && rowOf(from) === rowOf(to)) {
      const column = Math.max(columnOf(from), columnOf(to));
      gaps[column] = Math.max(gaps[column], nodeWidth + Math.max(60, width + 26));
    }
  }
  const xs = d3.cumsum(gaps);
  const width = xs[columns - 1] + 2 * margin;
  const centres = nodes.map(
      (node, index) => ({...node, x: margin + xs[columnOf(index)], y: 56 + rowOf(index) * rowHeight}));

  function routeBack({from, to, height}) {
    const [source, target] = [centres[from], centres[to]];
    const below = source.y + 62 + height / 2;
    if (from === to) {
      return {bends: loopBends(source, true), label: {x: source.x, y: below}};
    }
    // It passes the rows between on the side where the target's row does not turn.
    const side = rowOf(to) % 2 ? width - 12 : 12;
    const sameRow = rowOf(from) === rowOf(to);
    const far = sameRow ? target.x : side;
    const gutter = target.y + rowHeight * 0.42;
    const corners = sameRow ? [] : [{x: side, y: gutter}, {x: target.x + (side > 12 ? 22 : -22), y: gutter}];
    const bends = [{x: source.x, y: below}, {x: far, y: below}, ...corners];
    return {bends, square: true, label: {x: sameRow || Math.abs(far - source.x) > 2 * margin ? (source.x + far) / 2 : source.x, y: below + height / 2 + 3}};
  }

  function routeOn({from, to, height}) {
    const [source, target] = [centres[from], centres[to]];
    const lift = source.y === target.y ? height / 2 + 5 : 0;
    return {bends: [], label: {x: (source.x + target.x) / 2, y: (source.y + target.y) / 2 - lift}};
  }

  const routes = arrows.map(arrow => arrow.to > arrow.from ? routeOn(arrow) : routeBack(arrow));
  const height = centres.at(-1).y + (arrows.length < nodes.length ? 56 : rowHeight + 10);
  return {width, height, centres, routes};
}
