// Shows a scene of any size that can be moved and zoomed. Only what is in sight is drawn: in full
// detail if that is little enough, and else as an overview.

const MOST_DETAILED_NODES = 160;
const MOST_DETAILED_ARROWS = 700;
const MOST_UNCROWDED_ARROWS = 150;
const LEAST_DETAILED_SCALE = 0.3;
const REDRAW_MILLIS = 120;

class Picture {
  /** `marks()` tells how the nodes and arrows look now, and `onPick(node)` hears of a click. */
  constructor(marks, onPick) {
    this.marks = marks;
    this.svg = d3.select('#graph');
    this.tooltip = this.svg.append('title');
    this.layer = this.svg.append('g');
    this.overview = new Overview(byId('overview'));
    // A hidden view has no size, by which a move that is still under way would divide.
    const extent = () => [[0, 0], [this.view().width || 1, this.size.height || 1]];
    this.zoom = d3.zoom().extent(extent).scaleExtent([0.0005, 3]).on('zoom', event => this.onZoom(event));
    this.svg.call(this.zoom).on('dblclick.zoom', null)
        .on('click', event => this.nodeAt(event) && onPick(this.nodeAt(event)))
        .on('pointermove', event => this.point(this.nodeAt(event)));
    new ResizeObserver(() => this.isFitted ? this.fit() : this.redrawSoon()).observe(byId('canvas'));
  }

  /** Shows a scene, or none, in the view that is there. */
  show(scene) {
    this.scene = scene;
    this.redrawSoon();
  }

  onZoom({transform, sourceEvent}) {
    this.isMovedByUser ||= Boolean(sourceEvent);
    this.isFitted &&= transform.toString() === this.layer.attr('transform');
    this.layer.attr('transform', transform);
    this.overview.move(transform);
    this.timer ??= setTimeout(() => this.redrawSoon(), REDRAW_MILLIS);
  }

  redrawSoon() {
    byId('canvas').ariaBusy = true;
    this.frame ??= requestAnimationFrame(() => {
      clearTimeout(this.timer);
      this.frame = this.timer = null;
      this.redraw();
      byId('canvas').ariaBusy = false;
    });
  }

  redraw() {
    const [{scene}, view, transform] = [this, this.view(), this.transform()];
    this.layer.text('');
    this.overview.hide();
    if (!scene || view.width === 0) {
      return;
    }
    const marks = this.marks();
    const part = this.partInSight(marks);
    if (part) {
      drawScene(this.layer, scene, marks, part);
    } else {
      this.overview.paint(scene, marks, transform, view);
    }
  }

  /** Returns what to draw in detail, or nothing if that would be too much. */
  partInSight(marks) {
    const {scene} = this;
    const isSmall = scene.nodes.length <= MOST_LAYERED_STATES;
    const isNear = scene.nodes.map(node => scene.hasRoomForLabels || this.isInSight(node, isSmall ? -400 : -100));
    const nodes = scene.nodes.filter((_, index) => isNear[index]);
    if (!isSmall && (nodes.length > MOST_DETAILED_NODES || this.transform().k < LEAST_DETAILED_SCALE)) {
      return null;
    }
    const touching = scene.arrows.filter(({from, to}) => isNear[from] || isNear[to]);
    if (touching.length > MOST_DETAILED_ARROWS && this.transform().k < 1) {
      return null;
    }
    const arrows = d3.sort(touching, arrow => -marks.arrow(arrow).length).slice(0, 3 * MOST_DETAILED_ARROWS);
    const isCrowded = !isSmall && arrows.length > MOST_UNCROWDED_ARROWS;
    const labelled = scene.hasRoomForLabels ? new Set(arrows) :
        isCrowded ? withRoomForLabel([], arrows.filter(marks.arrow), marks) : withRoomForLabel(nodes, arrows, marks);
    return {nodes, arrows, labelled, isCrowded};
  }

  isInSight({x, y}, margin) {
    const [[left, top], {width, height}] = [this.transform().apply([x, y]), this.size];
    return left > margin && top > margin && left < width - margin && top < height - margin;
  }

  nodeAt(event) {
    const [x, y] = this.transform().invert(d3.pointer(event));
    const distance = node => Math.hypot(node.x - x, node.y - y);
    const nearest = d3.least(this.scene?.nodes ?? [], distance);
    return nearest && distance(nearest) < Math.max(nearest.width / 2, 9 / this.transform().k) ? nearest : null;
  }

  point(node) {
    const text = node ? this.scene.describe(node) : '';
    this.svg.classed('pointing', Boolean(text));
    this.tooltip.text(text);
    if (node !== this.pointed) {
      this.pointed = node;
      this.overview.isShown() || this.redrawSoon();
    }
  }

  fit() {
    if (this.scene && this.view().width > 0) {
      const [{left, top, width, height}, view] = [boundsOf(this.scene), this.view()];
      this.lookAt({x: left + width / 2, y: top + height / 2}, Math.min(1.1, view.width / width, view.height / height));
      this.isFitted = true;
    }
  }

  /** Puts a point in the middle of the view. */
  lookAt({x, y}, scale) {
    const {width, height} = this.view();
    this.svg.interrupt().call(this.zoom.transform, d3.zoomIdentity.translate(width / 2, height / 2).scale(scale).translate(-x, -y));
    this.isMovedByUser = this.isFitted = false;
    this.redrawSoon();
  }

  /** Moves the view as little as it takes to show some boxes, of which the last matter most. */
  follow(boxes) {
    const {width, height} = this.view();
    let {x, y, k} = this.transform();
    for (const box of boxes) {
      const [across, down] = [k * box.width / 2 + 14, k * box.height / 2 + 14];
      x = Math.max(across - k * box.x, Math.min(width - across - k * box.x, x));
      y = Math.max(down - k * box.y, Math.min(height - down - k * box.y, y));
    }
    const isCalm = matchMedia('(prefers-reduced-motion)').matches || Math.hypot(x - this.transform().x, y - this.transform().y) > 100;
    (isCalm ? this.svg.interrupt() : this.svg.transition().duration(140).ease(d3.easeCubicOut))
        .call(this.zoom.transform, d3.zoomIdentity.translate(x, y).scale(k));
  }

  zoomBy(factor) {
    this.svg.call(this.zoom.scaleBy, factor);
    this.isMovedByUser = true;
  }

  moveBy(across, down) {
    this.svg.call(this.zoom.translateBy, across / this.transform().k, down / this.transform().k);
    this.isMovedByUser = true;
  }

  transform() {
    return d3.zoomTransform(this.svg.node());
  }

  /** Measures the view, and keeps that as its `size`. */
  view() {
    return this.size = this.svg.node().getBoundingClientRect();
  }
}
