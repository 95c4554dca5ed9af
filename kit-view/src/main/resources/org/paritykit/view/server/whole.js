// The scene of a whole state space. A small one is laid out in layers, with room for every label.
// A large one is laid out by forces, on another thread, and is shown while it settles.

const MOST_LAYERED_STATES = 60;
const MOST_LAYERED_ARROWS = 130;

/** Takes a graph from the server. `onLayout(scene)` is called whenever its places have changed. */
function wholeScene({states, explored, transitions, labels}, onLayout, signal) {
  const edges = d3.range(0, transitions.length, 3).map(index =>
    ({from: transitions[index], label: labels[transitions[index + 1]], to: transitions[index + 2]}));
  const indices = new Map(states.map((state, index) => [state, index]));
  const successors = d3.group(edges, edge => edge.from);
  const scene = {
    nodes: states.map(state => stateNode(state)), edges, indices, successors,
    arrows: bundle(edges).map(arrow => Object.assign(arrow, {labels: arrow.members.map(index => edges[index].label)})),
    deadlocks: new Set(states.filter((_, index) => index < explored && !successors.has(index))),
    isComplete: explored === states.length,
    isUnexplored: node => indices.get(node.state) >= explored,
  };
  if (states.length <= MOST_LAYERED_STATES && scene.arrows.length <= MOST_LAYERED_ARROWS) {
    layOutInLayers(scene);
    queueMicrotask(() => onLayout(scene));
  } else {
    layOutByForces(scene, onLayout, signal);
  }
  return scene;
}

function layOutInLayers(scene) {
  const view = picture.view();
  const layouts = ['TB', 'LR'].map(direction => layerLayout(scene.nodes, scene.arrows, 0, direction));
  const {centres, routes} = d3.greatest(layouts, ({width, height}) => Math.min(1, view.width / width, view.height / height));
  scene.nodes.forEach((node, index) => Object.assign(node, {x: centres[index].x, y: centres[index].y}));
  scene.arrows.forEach((arrow, index) => Object.assign(arrow, routes[index]));
  Object.assign(scene, {hasRoomForLabels: true, isPlaced: true, isSettled: true});
}

function layOutByForces(scene, onLayout, signal) {
  const worker = new Worker('layout.js');
  signal.addEventListener('abort', () => worker.terminate());
  worker.addEventListener('error', event => notify(`The graph could not be laid out. ${event.message ?? ''}`));
  worker.addEventListener('message', ({data: {places, isSettled}}) => {
    scene.nodes.forEach((node, index) => Object.assign(node, {x: places[2 * index], y: places[2 * index + 1]}));
    routeDirectly(scene);
    onLayout(Object.assign(scene, {isPlaced: true, isSettled}));
  });
  worker.postMessage({size: scene.nodes.length, pairs: scene.arrows.map(({from, to}) => [from, to])});
}
