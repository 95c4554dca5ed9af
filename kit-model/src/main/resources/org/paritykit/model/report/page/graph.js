// Shows a graph that can be moved and zoomed, and whose nodes and edges can be marked.

const READABLE_SCALE = 0.6;
const LARGEST_FIT = 1.25;
const MAX_LABELS = 8;

/** Joins the edges between the same two nodes into one arrow with several labels. A gap stays apart. */
function bundle(edges) {
  const groups = d3.groups(d3.range(edges.length), index => `${edges[index].from} ${edges[index].to} ${Boolean(edges[index].gap)}`);
  return groups.map(([, members]) => {
    const labels = members.flatMap(index => edges[index].label ?? []);
    const lines = labels.slice(0, MAX_LABELS).map(label => abridge(label, 44));
    if (labels.length > MAX_LABELS) {
      lines.push(`and ${labels.length - MAX_LABELS} more`);
    }
    const look = edges[members[0]].gap ? 'gap' : members.every(index => edges[index].side) ? 'side' : '';
    return {...edges[members[0]], look, members, lines, tooltip: labels.join('\n'), ...blockSize(lines)};
  });
}

class Graph {
  /** Draws `nodes` (`lines`, `box`, `tooltip`) and `edges` (`from`, `to`, `label`, `gap`, `side`). */
  constructor(nodes, edges, start, onClick, canvas = '#graph') {
    this.svg = d3.select(canvas).text('').interrupt();
    const scene = this.svg.append('g');
    const sized = nodes.map(node => ({...node, ...nodeSize(node)}));
    this.start = start;
    this.current = start;
    this.arrows = bundle(edges);
    this.layout = d3.greatest(this.layouts(sized), layout => Math.min(1, this.scaleToFit(layout)) * (layout.hasDetour ? 0.8 : 1));
    this.nodes = sized.map((node, index) => ({...node, x: this.layout.centres[index].x, y: this.layout.centres[index].y}));

    this.arrows.forEach((arrow, index) => this.addArrow(scene, arrow, this.layout.routes[index]));
    this.addEntry(scene, this.nodes[start]);
    this.nodes.forEach((node, index) => {
      node.group = drawNode(scene, node).on('click', () => onClick(index));
      node.group.append('title').text(node.tooltip);
    });

    this.zoom = d3.zoom().scaleExtent([0.02, 4]).on('zoom', event => {
      scene.attr('transform', event.transform);
      this.framing = event.sourceEvent ? 'own' : this.framing;
    });
    this.svg.call(this.zoom);
    this.frame();
  }

  /** Shows the whole graph if it can then be read, and else the part around the current node. */
  frame() {
    this.fit();
    this.framing = 'readable';
    if (this.scaleToFit(this.layout) < READABLE_SCALE) {
      this.svg.call(this.zoom.scaleTo, READABLE_SCALE);
      this.svg.call(this.zoom.translateTo, ...this.centreNear(this.nodes[this.current], READABLE_SCALE));
    }
  }

  /** Returns what the reader sees, in a form that outlasts this picture and the size of the window. */
  place() {
    const transform = d3.zoomTransform(this.svg.node());
    const centre = transform.invert([this.size.width / 2, this.size.height / 2]);
    return {framing: this.framing, scale: transform.k, centre, layout: `${this.layout.width} ${this.layout.height}`};
  }

  /** A picture that was drawn again in another window may be laid out differently, and is then framed anew. */
  returnTo({framing, scale, centre, layout}) {
    this.svg.interrupt();
    if (framing === 'own' && layout === this.place().layout) {
      this.size = this.viewport();
      this.svg.call(this.zoom.scaleTo, scale).call(this.zoom.translateTo, ...centre);
      this.framing = framing;
    } else if (framing === 'whole') {
      this.fit();
    } else {
      this.frame();
    }
  }

  layouts(nodes) {
    return isOnePath(nodes, this.arrows) ?
        d3.range(Math.min(nodes.length, 12), 0, -1).map(columns => new Snake(nodes, this.arrows, columns)) :
        ['LR', 'TB'].map(direction => layerLayout(nodes, this.arrows, this.start, direction));
  }

  addArrow(scene, arrow, {bends, label, square}) {
    const [source, target] = [this.nodes[arrow.from], this.nodes[arrow.to]];
    const points = [border(source, bends[0] ?? target), ...bends, border(target, bends.at(-1) ?? source)];
    arrow.group = drawArrow(scene, points, square);
    arrow.texts = drawLines(arrow.group, arrow.lines, label);
    arrow.group.append('title').text(arrow.tooltip);
  }

  addEntry(scene, node) {
    const tip = border(node, {x: node.x - node.width, y: node.y - node.height});
    drawArrow(scene, [{x: tip.x - 20, y: tip.y - 20}, tip]).classed('entry', true);
  }

  /** Sets each node's classes and corner tag, as `look(index)` gives them. */
  markNodes(look) {
    this.nodes.forEach((node, index) => {
      const {classes, tag} = look(index);
      drawTag(node.group.attr('class', `node ${classes}`), node, tag);
    });
  }

  /** Sets each edge's classes, as `classes(index)` gives them. */
  markEdges(classes) {
    for (const {group, texts, members, look} of this.arrows) {
      group.attr('class', `arrow ${look} ${members.map(index => classes(index)).join(' ')}`);
      texts.attr('class', (_, line) => classes(members[line]));
    }
  }

  /** Moves the picture if a node cannot be seen. */
  follow(index) {
    this.current = index;
    const {width, height} = this.viewport();
    const transform = d3.zoomTransform(this.svg.node());
    const [x, y] = transform.apply([this.nodes[index].x, this.nodes[index].y]);
    if (x < 30 || y < 30 || x > width - 30 || y > height - 30) {
      this.svg.transition().duration(200).call(this.zoom.translateTo, ...this.centreNear(this.nodes[index], transform.k));
    }
  }

  /** Returns the centre for a view of a node that wastes no room beyond the picture's rim. */
  centreNear(node, scale) {
    const clamp = (value, view, whole) =>
      view >= whole ? whole / 2 : Math.max(view / 2, Math.min(whole - view / 2, value));
    const {width, height} = this.viewport();
    return [clamp(node.x, width / scale, this.layout.width), clamp(node.y, height / scale, this.layout.height)];
  }

  fit() {
    this.framing = 'whole';
    this.size = this.viewport();
    this.svg.call(this.zoom.scaleTo, this.scaleToFit(this.layout));
    this.svg.call(this.zoom.translateTo, this.layout.width / 2, this.layout.height / 2);
  }

  zoomBy(factor) {
    this.framing = 'own';
    this.svg.call(this.zoom.scaleBy, factor);
  }

  scaleToFit(layout) {
    const {width, height} = this.viewport();
    return Math.min(LARGEST_FIT, width / layout.width, height / layout.height);
  }

  viewport() {
    return this.svg.node().getBoundingClientRect();
  }
}
