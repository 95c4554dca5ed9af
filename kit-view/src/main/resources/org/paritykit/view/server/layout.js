// A worker that lays out a large graph. Scaling finds its overall shape at once, and then D3's forces
// pull the nodes apart that lie on each other. The same graph always gets the same places.

importScripts('d3.js');

const EDGE_LENGTH = 110;
const TICKS = 90;
const SHOW_EVERY_MILLIS = 500;

onmessage = ({data: {size, pairs}}) => {
  const links = pairs.filter(([from, to]) => from !== to).map(([source, target]) => ({source, target}));
  const neighbours = Array.from({length: size}, () => []);
  for (const {source, target} of links) {
    neighbours[source].push(target);
    neighbours[target].push(source);
  }
  const random = d3.randomLcg(0.5);
  const [xs, ys] = scaleDistances(neighbours, random);
  const meanLength = d3.mean(links, ({source, target}) => Math.hypot(xs[source] - xs[target], ys[source] - ys[target]));
  const scale = EDGE_LENGTH / (meanLength || 1);
  const nodes = xs.map((x, node) => ({x: x * scale + 40 * random(), y: ys[node] * scale + 40 * random()}));

  const simulation = d3.forceSimulation(nodes).stop().alpha(0.6).alphaDecay(4 / TICKS)
      .force('link', d3.forceLink(links).distance(EDGE_LENGTH))
      .force('charge', d3.forceManyBody().strength(-500).theta(1.2).distanceMin(30).distanceMax(12 * EDGE_LENGTH));
  const show = isSettled => postMessage({places: Float64Array.from(nodes.flatMap(({x, y}) => [x, y])), isSettled});
  for (let tick = 0, shown = -Infinity; tick < TICKS; tick++) {
    if (performance.now() - shown > SHOW_EVERY_MILLIS) {
      show(false);
      shown = performance.now();
    }
    if (tick === TICKS - 20) {
      simulation.force('collide', d3.forceCollide(34));
    }
    simulation.tick();
  }
  show(true);
  close();
};
