// Draws one node, one arrow, or the legend. A node has `lines` of text and is a `box` or round.

const LINE_HEIGHT = 16;

function textWidth(text) {
  textWidth.pen ??= Object.assign(document.createElement('canvas').getContext('2d'),
      {font: `bold 13px ${getComputedStyle(document.body).getPropertyValue('--mono')}`});
  return textWidth.pen.measureText(text).width;
}

const blockSize = lines => ({width: d3.max(lines, textWidth) ?? 0, height: lines.length * LINE_HEIGHT});

function nodeSize({lines, box}) {
  const text = blockSize(lines);
  const height = text.height + (lines.length > 1 ? 14 : 20);
  return {width: Math.max(height, text.width + (box || lines.length === 1 ? 16 : 24)), height};
}

function drawLines(group, lines, {x, y}) {
  return group.selectAll(null).data(lines).join('text').text(line => line)
      .attr('x', x).attr('y', (_, index) => y + (index - (lines.length - 1) / 2) * LINE_HEIGHT);
}

function drawShape(group, {width, height, box}, className, grow) {
  group.append('rect').attr('class', className).attr('rx', box ? grow / 2 : height / 2 + grow)
      .attr('x', -width / 2 - grow).attr('y', -height / 2 - grow)
      .attr('width', width + 2 * grow).attr('height', height + 2 * grow);
}

function drawNode(parent, node) {
  const group = parent.append('g').attr('class', 'node').attr('transform', `translate(${node.x},${node.y})`);
  drawShape(group, node, 'halo', node.height > 20 ? 5 : 3);
  drawShape(group, node, 'shape', 0);
  drawLines(group, node.lines, {x: 0, y: 0}).classed('main', (_, index) => index === 0);
  return group;
}

/** Puts a few characters on a node's corner, in place of any that are there. */
function drawTag(group, {width, height}, text) {
  group.select('g').remove();
  if (text) {
    const tag = group.append('g').attr('transform', `translate(${width / 2 - 2},${-height / 2})`);
    drawShape(tag, {width: Math.max(18, textWidth(text) + 6), height: 18}, 'tag-box', 0);
    tag.append('text').attr('class', 'tag').text(text);
  }
}

/** Returns where the line from a node's centre to a point leaves the node. */
function border(node, toward) {
  const length = Math.hypot(toward.x - node.x, toward.y - node.y) || 1;
  const [dx, dy] = [(toward.x - node.x) / length, (toward.y - node.y) / length];
  const radius = node.box ? 0 : node.height / 2;
  const distanceOut = step => Math.hypot(
      Math.max(0, Math.abs(dx * step) - node.width / 2 + radius),
      Math.max(0, Math.abs(dy * step) - node.height / 2 + radius)) - radius;
  let step = 0;
  while (step < length && distanceOut(step) < 2) {
    step++;
  }
  return {x: node.x + dx * step, y: node.y + dy * step};
}

/** Draws a smooth arrow along some points, or a straight one with round corners. */
function drawArrow(parent, points, square) {
  const group = parent.append('g').attr('class', 'arrow');
  const [before, tip] = points.slice(-2);
  const angle = Math.atan2(tip.y - before.y, tip.x - before.x);
  const shaft = [...points.slice(0, -1), {x: tip.x - 8 * Math.cos(angle), y: tip.y - 8 * Math.sin(angle)}];
  const path = d3.path();
  if (square) {
    path.moveTo(shaft[0].x, shaft[0].y);
    d3.pairs(shaft.slice(1)).forEach(([corner, next]) => path.arcTo(corner.x, corner.y, next.x, next.y, 10));
    path.lineTo(shaft.at(-1).x, shaft.at(-1).y);
  } else {
    d3.line(point => point.x, point => point.y).curve(d3.curveBasis).context(path)(shaft);
  }
  group.append('path').attr('class', 'line').attr('d', path.toString());
  group.append('path').attr('class', 'head').attr('d', 'M0,0L-11,-4.5L-11,4.5Z')
      .attr('transform', `translate(${tip.x},${tip.y}) rotate(${angle * 180 / Math.PI})`);
  return group;
}

/** Fills the legend. An entry has a `text`, and perhaps a `tag` or the classes of a `node` or `arrow`. */
function drawLegend(entries) {
  const legend = d3.select('#legend').text('');
  for (const {text, node, arrow, box, tag} of entries) {
    const entry = legend.append('span');
    const sample = width => entry.append('svg').attr('width', width).attr('height', 24);
    if (arrow) {
      drawArrow(sample(32), [{x: 1, y: 12}, {x: 31, y: 12}]).attr('class', `arrow ${arrow}`);
    } else if (tag) {
      const width = Math.max(24, textWidth(tag) + 10);
      drawTag(sample(width).append('g').attr('class', 'node'), {width: width + 4, height: -24}, tag);
    } else if (node !== undefined) {
      drawNode(sample(24), {x: 12, y: 12, width: 15, height: 15, box, lines: []}).attr('class', `node ${node}`);
    }
    entry.append('span').text(text);
  }
}
