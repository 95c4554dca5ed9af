// Lays out one path, perhaps ending in a loop, in rows that run to and fro. In layers it would be
// a single line, far too long for a screen.

/** Tells whether each arrow leads to the next node, except that the last may lead back. */
function isOnePath(nodes, arrows) {
  const last = nodes.length - 1;
  return arrows.length >= last &&
      d3.sort(arrows, arrow => arrow.from).every(({from, to}, index) => from === index && (to === index + 1 || from === last));
}

class Snake {
  constructor(nodes, arrows, columns) {
    this.columns = columns;
    this.rowHeight = 84 + (d3.max(arrows, arrow => arrow.height) ?? 0);
    const isInRow = ({from, to}) => to > from && this.row(from) === this.row(to);
    const nodeWidth = d3.max(nodes, node => node.width);
    const margin = d3.max([60, nodeWidth / 2 + 30, ...arrows.filter(arrow => !isInRow(arrow)).map(arrow => arrow.width / 2 + 30)]);

    const gaps = Array(columns).fill(0);
    for (const {from, to, width} of arrows.filter(isInRow)) {
      const column = Math.max(this.column(from), this.column(to));
      gaps[column] = Math.max(gaps[column], nodeWidth + Math.max(60, width + 26));
    }
    const xs = d3.cumsum(gaps);
    this.centres = nodes.map(
        (node, index) => ({...node, x: margin + xs[this.column(index)], y: 56 + this.row(index) * this.rowHeight}));
    this.width = xs[columns - 1] + 2 * margin;
    this.routes = arrows.map(arrow => this.route(arrow));
    this.height = d3.max([this.centres.at(-1).y + 56, ...this.routes.map(route => route.label.y + 30)]);
    this.hasDetour = this.routes.some(route => route.bends.length > 2);
  }

  row(node) {
    return Math.floor(node / this.columns);
  }

  column(node) {
    return this.row(node) % 2 ? this.columns - 1 - node % this.columns : node % this.columns;
  }

  route(arrow) {
    const {from, to, height} = arrow;
    const [source, target] = [this.centres[from], this.centres[to]];
    // How far the target lies beyond the node that is over the source, if it is in the row above.
    const ahead = this.row(to) === this.row(from) - 1 ? this.columns - 1 - to % this.columns - from % this.columns : -1;
    if (to > from || (ahead === 0 && to < from - 1)) {
      const lift = source.y === target.y ? height / 2 + 5 : 0;
      return {bends: [], label: {x: (source.x + target.x) / 2, y: (source.y + target.y) / 2 - lift}};
    }
    if (ahead > 0) {
      const label = {x: (source.x + target.x) / 2, y: source.y + 22 + height / 2};
      return {bends: [{x: target.x, y: source.y}], square: true, label};
    }
    return from === to ?
        {bends: loopBends(source, true), label: {x: source.x, y: source.y + 62 + height / 2}} :
        this.routeBelow(arrow);
  }

  /** Leads under the last row, and past the rows between on the side where the target's does not turn. */
  routeBelow({from, to, width, height}) {
    const [source, target] = [this.centres[from], this.centres[to]];
    const below = source.y + 62;
    const sameRow = source.y === target.y;
    const onRight = this.row(to) % 2 === 1;
    const far = sameRow ? target.x : onRight ? this.width - 12 : 12;
    const gutter = target.y + this.rowHeight * 0.42;
    const corners = sameRow ? [] : [{x: far, y: gutter}, {x: target.x + (onRight ? 22 : -22), y: gutter}];
    const middle = Math.max(width / 2, Math.min(this.width - width / 2, (source.x + far) / 2));
    return {
      bends: [{x: source.x, y: below}, {x: far, y: below}, ...corners],
      square: true,
      label: {x: middle, y: below + height / 2 + 4},
    };
  }
}
