// A scene is a graph with places: `nodes` with `x` and `y`, and `arrows` with `bends` and a `label`
// point, as the report's layouts give them. This makes one, and draws a part of it in full detail.

function stateNode(state, text = String(state)) {
  const node = {state, lines: [text], x: 0, y: 0};
  return {...node, ...nodeSize(node)};
}

/** Gives the arrows of a scene their routes: nearly straight, so that two opposite ones stay apart. */
function routeDirectly({nodes, arrows}) {
  const pairs = new Set(arrows.map(({from, to}) => from * nodes.length + to));
  for (const arrow of arrows) {
    const isTwoWay = pairs.has(arrow.to * nodes.length + arrow.from);
    Object.assign(arrow, curve(nodes[arrow.from], nodes[arrow.to], arrow, isTwoWay ? 22 : 0));
  }
}

/** Returns a route that bulges so far to the left of its direction. */
function curve(source, target, {width, height}, bulge) {
  if (source === target) {
    return {bends: loopBends(source, false), label: {x: source.x + source.width / 2 + 30 + width / 2, y: source.y - 6}};
  }
  const length = Math.hypot(target.x - source.x, target.y - source.y) || 1;
  const [across, down] = [(target.y - source.y) / length, (source.x - target.x) / length];
  const beside = (share, distance) =>
    ({x: source.x + (target.x - source.x) * share + across * distance, y: source.y + (target.y - source.y) * share + down * distance});
  const clearance = bulge && Math.abs(across) * width / 2 + Math.abs(down) * height / 2 + 3;
  return {bends: bulge ? [beside(0.2, bulge), beside(0.8, bulge)] : [], label: beside(0.5, 0.95 * bulge + Math.sign(bulge) * clearance)};
}

function boundsOf({nodes, arrows}) {
  const boxes = [...nodes, ...arrows.map(({label, width, height}) => ({...label, width, height})),
    ...arrows.flatMap(({bends}) => bends.map(bend => ({...bend, width: 0, height: 0})))];
  const [left, top] = [d3.min(boxes, box => box.x - box.width / 2) - 30, d3.min(boxes, box => box.y - box.height / 2) - 30];
  return {left, top, width: d3.max(boxes, box => box.x + box.width / 2) + 30 - left, height: d3.max(boxes, box => box.y + box.height / 2) + 30 - top};
}

const overlap = (one, other) =>
  2 * Math.abs(one.x - other.x) < one.width + other.width && 2 * Math.abs(one.y - other.y) < one.height + other.height;

/** Returns the arrows whose labels cover neither a node nor a label of a more important arrow. */
function withRoomForLabel(nodes, arrows, marks) {
  const importance = arrow => ['taken', 'next', 'chosen', 'pointed'].findLastIndex(name => marks.arrow(arrow).includes(name));
  const taken = [...nodes];
  return new Set(d3.sort(arrows, arrow => -importance(arrow)).filter(arrow => {
    const box = {...arrow.label, width: arrow.width, height: arrow.height};
    const hasRoom = taken.length === nodes.length && importance(arrow) >= 0 || !taken.some(other => overlap(box, other));
    return hasRoom && taken.push(box);
  }));
}

/** Draws some nodes and arrows of a scene, and some labels. In a crowd, what has no mark steps back. */
function drawScene(parent, scene, marks, {nodes, arrows, labelled, isCrowded}) {
  const inFront = new Set(arrows.filter(marks.arrow).flatMap(({from, to}) => [scene.nodes[from], scene.nodes[to]]));
  const fading = isInFront => isCrowded && !isInFront ? 'faint' : '';
  const [behind, lines, front, labels] = d3.range(4).map(() => parent.append('g'));
  for (const arrow of d3.sort(arrows, each => marks.arrow(each).length)) {
    const [source, target, {bends}] = [scene.nodes[arrow.from], scene.nodes[arrow.to], arrow];
    const className = `arrow ${arrow.look} ${marks.arrow(arrow)} ${fading(marks.arrow(arrow))}`;
    drawArrow(marks.arrow(arrow) ? lines : behind, [border(source, bends[0] ?? target), ...bends, border(target, bends.at(-1) ?? source)])
        .attr('class', className).append('title').text(arrow.tooltip);
    if (labelled.has(arrow)) {
      const group = labels.append('g').attr('class', className);
      drawLines(group, arrow.lines, arrow.label).classed('chosen', (_, line) => marks.isChosen(arrow, line));
      group.append('title').text(arrow.tooltip);
    }
  }
  const [first] = scene.nodes;
  const tip = border(first, {x: first.x - first.width, y: first.y - first.height});
  drawArrow(lines, [{x: tip.x - 18, y: tip.y - 18}, tip]).classed('entry', true);
  for (const node of nodes) {
    const faint = fading(inFront.has(node) || marks.node(node));
    drawNode(faint ? behind : front, node).attr('class', `node ${marks.node(node)} ${faint}`);
  }
}
