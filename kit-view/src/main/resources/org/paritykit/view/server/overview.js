// Paints a graph as dots and lines on a canvas, for when too much is in sight to be read.

/** The canvas reaches this far beyond each side of the view, so that dragging uncovers no blank. */
const OVERVIEW_MARGIN = 200;

class Overview {
  constructor(canvas) {
    this.canvas = canvas;
    const style = getComputedStyle(document.body);
    this.colour = name => style.getPropertyValue(`--${name}`);
  }

  isShown() {
    return !this.canvas.hidden;
  }

  hide() {
    this.canvas.hidden = true;
    this.painted = null;
  }

  /** Moves and stretches the last painting, which costs the same whatever the graph's size. */
  move(transform) {
    if (this.painted) {
      const [x, y] = transform.apply(this.painted.invert([-OVERVIEW_MARGIN, -OVERVIEW_MARGIN]));
      this.canvas.style.transform = `translate(${x}px,${y}px) scale(${transform.k / this.painted.k})`;
    }
  }

  paint({nodes, arrows}, marks, transform, view) {
    const [width, height] = [view.width + 2 * OVERVIEW_MARGIN, view.height + 2 * OVERVIEW_MARGIN];
    Object.assign(this.canvas, {width: width * devicePixelRatio, height: height * devicePixelRatio, hidden: false});
    Object.assign(this.canvas.style, {width: `${width}px`, height: `${height}px`});
    this.painted = transform;
    this.move(transform);
    this.pen = this.canvas.getContext('2d');
    this.pen.scale(devicePixelRatio, devicePixelRatio);
    this.pen.translate(OVERVIEW_MARGIN, OVERVIEW_MARGIN);

    const points = nodes.map(node => transform.apply([node.x, node.y]));
    const ends = some => some.map(({from, to}) => [points[from], points[to]]);
    const marked = name => points.filter((_, index) => marks.node(nodes[index]).includes(name));
    const radius = Math.max(1.3, Math.min(6, 16 * transform.k));
    // Lines no wider than a pixel are many times quicker to paint.
    this.lines(ends(arrows), '#7d8999', 1 / devicePixelRatio, Math.max(0.12, Math.min(0.8, 26 / Math.sqrt(arrows.length))));
    this.squares(points, this.colour('muted'), radius * 0.85);
    this.lines(ends(arrows.filter(arrow => marks.arrow(arrow).includes('taken'))), this.colour('ink'), 2, 1);
    this.lines(ends(arrows.filter(arrow => marks.arrow(arrow).includes('next'))), this.colour('even'), 2, 1);
    this.discs(marked('unexplored'), 'white', '#9aa4b1', radius + 0.3, 0.7);
    this.discs(marked('visited'), this.colour('ink'), 'white', radius + 1.5, 1);
    this.discs(marked('deadlock'), this.colour('error'), '#7a1a14', radius + 2, 0.5);
    this.discs(marked('active'), this.colour('mark'), this.colour('ink'), radius + 5, 2.5);
  }

  lines(segments, strokeStyle, lineWidth, globalAlpha) {
    const {pen} = this;
    Object.assign(pen, {strokeStyle, lineWidth, globalAlpha});
    for (const [from, to] of segments) {
      pen.beginPath();
      pen.moveTo(...from);
      pen.lineTo(...to);
      pen.stroke();
    }
    pen.globalAlpha = 1;
  }

  squares(points, fillStyle, radius) {
    if (radius > 2) {
      this.discs(points, fillStyle, fillStyle, radius, 0.1);
    } else {
      this.pen.fillStyle = fillStyle;
      points.forEach(([x, y]) => this.pen.fillRect(x - radius, y - radius, 2 * radius, 2 * radius));
    }
  }

  discs(points, fillStyle, strokeStyle, radius, lineWidth) {
    const {pen} = this;
    Object.assign(pen, {fillStyle, strokeStyle, lineWidth});
    for (const [x, y] of points) {
      pen.beginPath();
      pen.arc(x, y, radius, 0, 2 * Math.PI);
      pen.fill();
      pen.stroke();
    }
  }
}
