// The sequence chart: a line down for each component, and a bar across for each step, which joins
// the components that take part in it.

const CHART_HEAD = 48;
const CHART_MARGIN = 44;
const CHART_ROW = 46;
const MOST_IDLE_COLUMNS = 6;

function showChart() {
  const line = walk.runs.line();
  const [from, to] = windowAround(walk.runs.current.depth, line.length, MOST_ROWS);
  const visits = line.slice(Math.max(1, from), to);
  const box = byId('view-chart');
  drawChart(d3.select('#chart').text(''), visits, box.clientWidth - 16);
  setText('chart-note', visits.length === 0 ? 'Take a step, and the chart shows who takes part in it.' : '');
  const top = (walk.runs.current.depth - Math.max(1, from)) * CHART_ROW;
  box.scrollTop = Math.min(top, Math.max(box.scrollTop, top + CHART_HEAD + 1.5 * CHART_ROW - box.clientHeight));
  const [band, frame] = [byId('chart').querySelector('.current .label')?.getBoundingClientRect(), box.getBoundingClientRect()];
  if (band && (band.left < frame.left || band.right > frame.right)) {
    box.scrollLeft += (band.left + band.right - frame.left - frame.right) / 2;
  }
  keepChartHead();
}

/** Returns the names in the order of the text. Of many components, those that never move are left out. */
function chartColumns(visits) {
  const movers = new Set(visits.flatMap(visit => visit.step.moves.map(move => move.name)));
  const all = new Set([...(walk.state?.components ?? []).map(component => component.name), ...movers]);
  return [...all].filter((name, index) => movers.has(name) || all.size <= MOST_IDLE_COLUMNS || (movers.size === 0 && index < MOST_IDLE_COLUMNS));
}

/** Draws the steps to some visits, in about so much room. */
function drawChart(svg, visits, room) {
  const names = chartColumns(visits);
  const pitch = Math.max(124, Math.min(220, d3.max(names, textWidth) + 24 || 0), Math.min(240, (room - CHART_MARGIN) / names.length));
  const [width, height] = [CHART_MARGIN + names.length * pitch, CHART_HEAD + visits.length * CHART_ROW + 12];
  const chart = svg.attr('width', width).attr('height', height).append('g').attr('class', 'chart');
  const columnX = name => CHART_MARGIN + (names.indexOf(name) + 0.5) * pitch;
  const [bands, lifelines, loop] = [chart.append('g'), chart.append('g'), walk.runs.loop()];
  visits.forEach((visit, row) => {
    const distance = visit.depth - walk.runs.current.depth;
    const [band, step] = [bands, chart].map(layer => layer.append('g')
        .attr('class', `step ${distance === 0 ? 'current' : distance > 0 ? 'ahead' : ''}`)
        .attr('transform', `translate(0,${CHART_HEAD + row * CHART_ROW})`)
        .on('click', () => inTurn(() => leavePlayFor(() => goTo(visit)))));
    band.append('rect').attr('class', 'band').attr('width', width).attr('height', CHART_ROW);
    if (visit.depth > loop?.start && visit.depth <= loop.end) {
      band.append('rect').attr('class', 'repeated').attr('width', 4).attr('height', CHART_ROW);
    }
    drawStep(step, visit, columnX, pitch, width);
  });
  const head = chart.append('g').attr('class', 'chart-head');
  head.append('rect').attr('class', 'backdrop').attr('width', width).attr('height', CHART_HEAD - 4);
  for (const name of names) {
    const x = columnX(name);
    lifelines.append('path').attr('class', 'lifeline').attr('d', `M${x},${CHART_HEAD - 12}V${height}`);
    drawNode(head, {x, y: 24, width: pitch - 10, height: 28, box: true, lines: [abridge(name, Math.floor(pitch / 7.8) - 2)]})
        .attr('class', 'node visited').append('title').text(name);
  }
}

function drawStep(group, {depth, step}, columnX, pitch, width) {
  const y = CHART_ROW / 2 + 1;
  const text = (className, x, dy, content) => group.append('text').attr('class', className).attr('x', x).attr('y', y + dy).text(content);
  const [left = width / 2, right = left] = d3.extent(step.moves, move => columnX(move.name));
  const [middle, label] = [(left + right) / 2, abridge(step.label, Math.floor(Math.min(60, (width - CHART_MARGIN) / 8)))];
  const half = textWidth(label) / 2 + 4;
  group.append('title').text(`${step.label}\n${describeMoves(step)}`);
  group.append('path').attr('class', 'bond').attr('d', `M${left},${y}H${right}`);
  text('index', CHART_MARGIN / 2, 0, depth);
  text('label', Math.max(CHART_MARGIN + half, Math.min(width - half, middle)), -13, label);
  for (const {name, action} of step.moves) {
    group.append('circle').attr('class', 'dot').attr('cx', columnX(name)).attr('cy', y).attr('r', 4.5);
    if (action !== step.label) {
      text('own', columnX(name), 13, abridge(action, Math.floor(pitch / 7) - 1));
    }
  }
}

const keepChartHead = () => d3.select('#chart .chart-head').attr('transform', `translate(0,${byId('view-chart').scrollTop})`);

byId('view-chart').addEventListener('scroll', keepChartHead);
