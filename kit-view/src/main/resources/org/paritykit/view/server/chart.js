// The sequence chart: a line down for each component, and a bar across for each step, which joins
// the components that take part in it.

const CHART_MARGIN = 44;
const LONGEST_GUTTER = 250;
const MOST_IDLE_COLUMNS = 5;

function showChart() {
  const box = byId('view-chart');
  const visits = visitsOfChart(MOST_ROWS);
  const {head, row} = drawChart(d3.select('#chart').text(''), visits, box.offsetWidth - 16);
  setText('chart-note', visits.length === 0 ? 'Take a step, and the chart shows who takes part in it.' : '');
  const top = visits.indexOf(walk.runs.current) * row;
  box.scrollTop = Math.min(top, Math.max(box.scrollTop, top + head + 1.5 * row - box.clientHeight));
  keepChartHead();
}

function visitsOfChart(most) {
  const line = walk.runs.line();
  const [from, to] = windowAround(walk.runs.current.depth, line.length, most);
  return line.slice(Math.max(1, from), to);
}

/** Returns the names in the order of the text. Of many components, those that never move are left out. */
function chartColumns(visits) {
  const movers = new Set(visits.flatMap(visit => visit.step.moves.map(move => move.name)));
  const all = new Set([...(walk.state?.components ?? []).map(component => component.name), ...movers]);
  return [...all].filter(name => movers.has(name) || all.size <= MOST_IDLE_COLUMNS || visits.length === 0);
}

/** If the columns would not fit, they become narrow, and the labels stand to the left of them. */
function chartShape(names, visits, room) {
  const widest = d3.max(names, textWidth) ?? 0;
  const share = left => (room - left) / Math.max(1, names.length);
  if (share(CHART_MARGIN) >= Math.max(124, widest + 24)) {
    return {isNarrow: false, left: CHART_MARGIN, right: 0, pitch: Math.min(Math.max(240, widest + 24), share(CHART_MARGIN)), head: 48, row: 46};
  }
  const reach = Math.min(170, widest);
  const [left, right] = [CHART_MARGIN + Math.min(LONGEST_GUTTER, d3.max(visits, visit => textWidth(visit.step.label)) + 12 || 0), reach * 0.5];
  return {isNarrow: true, left, right, pitch: Math.max(19, Math.min(90, share(left + right))), head: reach * 0.82 + 26, row: 24};
}

/** Draws the steps to some visits, in about so much room, and returns the chart's shape. */
function drawChart(svg, visits, room) {
  const names = chartColumns(visits);
  const shape = chartShape(names, visits, room);
  const {left, right, pitch, head, row} = shape;
  const [width, height] = [left + names.length * pitch + right, head + visits.length * row + 12];
  Object.assign(shape, {width, x: name => left + (names.indexOf(name) + 0.5) * pitch});
  const chart = svg.attr('width', width).attr('height', height).append('g').attr('class', `chart ${shape.isNarrow ? 'narrow' : ''}`);
  const [bands, lifelines, loop] = [chart.append('g'), chart.append('g'), walk.runs.loop()];
  names.forEach(name => lifelines.append('path').attr('class', 'lifeline').attr('d', `M${shape.x(name)},${head - 12}V${height}`));
  visits.forEach((visit, index) => {
    const distance = visit.depth - walk.runs.current.depth;
    const [band, step] = [bands, chart].map(layer => layer.append('g')
        .attr('class', `step ${distance === 0 ? 'current' : distance > 0 ? 'ahead' : ''}`)
        .attr('transform', `translate(0,${head + index * row})`)
        .on('click', () => inTurn(() => leavePlayFor(() => goTo(visit)))));
    band.append('rect').attr('class', 'band').attr('width', width).attr('height', row);
    if (visit.depth > loop?.start && visit.depth <= loop.end) {
      band.append('rect').attr('class', 'repeated').attr('width', 4).attr('height', row);
    }
    drawChartStep(step, visit, shape);
  });
  drawChartHead(chart.append('g').attr('class', 'chart-head'), names, shape);
  return shape;
}

function drawChartHead(group, names, {isNarrow, x, pitch, width, head}) {
  group.append('rect').attr('class', 'backdrop').attr('width', width).attr('height', head - 4);
  for (const name of names) {
    if (isNarrow) {
      group.append('text').attr('class', 'name').attr('transform', `translate(${x(name)},${head - 12}) rotate(-55)`)
          .text(abridge(name, 22)).append('title').text(name);
    } else {
      drawNode(group, {x: x(name), y: 24, width: pitch - 10, height: 28, box: true, lines: [name]}).attr('class', 'node visited');
    }
  }
}

function drawChartStep(group, {depth, step}, {isNarrow, x, left: gutter, pitch, width, row}) {
  const y = row / 2;
  const text = (className, across, down, content) =>
    group.append('text').attr('class', className).attr('x', across).attr('y', y + down).text(content);
  const [left = width / 2, right = left] = d3.extent(step.moves, move => x(move.name));
  group.append('title').text(`${step.label}\n${describeMoves(step)}`);
  group.append('path').attr('class', 'bond').attr('d', `M${left},${y}H${right}`);
  text('index', CHART_MARGIN / 2, 0, depth);
  const label = abridge(step.label, Math.floor(((isNarrow ? gutter : Math.min(width, 520)) - CHART_MARGIN) / 7.9));
  if (isNarrow) {
    text('label', CHART_MARGIN, 0, label);
  } else {
    const half = textWidth(label) / 2;
    text('label', Math.max(CHART_MARGIN + half, Math.min(width - half, (left + right) / 2)), -12, label);
  }
  for (const {name, action} of step.moves) {
    group.append('circle').attr('class', 'dot').attr('cx', x(name)).attr('cy', y).attr('r', 4.5);
    if (!isNarrow && action !== step.label) {
      text('own', x(name), 13, abridge(action, Math.floor(pitch / 7) - 1));
    }
  }
}

const keepChartHead = () => d3.select('#chart .chart-head').attr('transform', `translate(0,${byId('view-chart').scrollTop})`);

byId('view-chart').addEventListener('scroll', keepChartHead);
addEventListener('resize', () => tabs.open === 'chart' && showChart());
