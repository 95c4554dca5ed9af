// The graph's tab: which of the three scenes it shows.

const SCOPES = ['walked', 'whole', 'reduced'];

const look = {
  scope: 'walked',
  scenes: {},
  /** For each scene that the server has been asked for, what cancels the work on it. */
  requests: {},
  /** Why a scene is not there. */
  excuses: {},
  /** The scene that the view was last set up for. */
  framed: null,
};

const picture = new Picture(currentMarks, node => look.scope !== 'reduced' && inTurn(() => goToState(node.state)));

function forgetScene(scope) {
  look.requests[scope]?.abort();
  look.scenes[scope] = look.requests[scope] = look.excuses[scope] = null;
}

function setScope(scope) {
  // A reduction may never end, so it goes on only while it is waited for.
  if (!look.scenes.reduced) {
    forgetScene('reduced');
  }
  if (look.excuses.whole) {
    forgetScene('whole');
  }
  look.scope = scope;
  showGraph();
}

function showGraph() {
  const {scope, scenes} = look;
  SCOPES.forEach(each => byId(`scope-${each}`).ariaPressed = each === scope);
  byId('hiding').hidden = scope !== 'reduced';
  if (!walk.state) {
    return;
  }
  if (scope === 'walked') {
    scenes.walked = walkedScene();
  } else {
    new Set([scope, 'whole']).forEach(each => look.requests[each] ?? fetchScene(each));
    showHiding();
  }
  const scene = scope === 'walked' || scenes[scope]?.isPlaced ? scenes[scope] : null;
  picture.show(scene && Object.assign(scene, {describe: describeNode}));
  showGraphFacts(scenes[scope]);
  if (scene) {
    frame(scene);
  }
}

async function fetchScene(scope) {
  const {signal} = look.requests[scope] = new AbortController();
  try {
    const graph = await (scope === 'whole' ? ask('graph', {}, 'Exploring', signal) : ask('reduce', reduction(), 'Reducing', signal));
    const onLayout = () => {
      if (tabs.open === 'graph' && look.scope === scope) {
        look.framed = picture.isMovedByUser ? look.framed : null;
        showGraph();
      }
    };
    look.scenes[scope] = Object.assign(wholeScene(graph, onLayout, signal), {actions: new Set(graph.actions)});
    graph.problems.forEach(({place, message}) => notify(`The exploration has stopped at an error. ${place}: ${message}`));
  } catch (error) {
    if (!signal.aborted) {
      look.excuses[scope] = error instanceof Cancelled ? 'Cancelled.' : 'It could not be worked out.';
      report(error);
    }
  }
  if (tabs.open === 'graph') {
    showGraph();
  }
}

function showGraphFacts(scene) {
  const {scope} = look;
  const isLarge = look.scenes.whole?.isComplete === false;
  let facts = look.excuses[scope] ?? (isLarge ? 'The model is large. If it is infinite, this will not end.' : '');
  if (scope === 'walked') {
    facts = `${count(scene.visited, 'state')} visited`;
  } else if (scene) {
    const sizes = `${count(scene.nodes.length, 'state')}, ${count(scene.edges.length, 'transition')}`;
    const deadlocks = scene.deadlocks.size > 0 ? count(scene.deadlocks.size, 'deadlock') : `no deadlock${scene.isComplete ? '' : ' in it'}`;
    // A reduction may turn endless hidden steps into a deadlock, or lose one.
    facts = `${scene.isComplete ? '' : 'Only a part, near the start: '}${sizes}${scope === 'whole' ? `, ${deadlocks}` : ''}`;
    facts += scope === 'whole' && !scene.indices.has(walk.state.id) ? '. You are outside it.' : '';
  }
  setText('graph-facts', facts);
  byId('graph').dataset.settled = scope === 'walked' || Boolean(scene?.isSettled);
  byId('to-deadlock').hidden = scope !== 'whole' || !scene?.deadlocks.size;
  drawLegend([
    ...scope === 'reduced' ? [{text: 'start', arrow: 'entry'}] :
        [{text: 'you are here', node: 'active visited'}, {text: 'taken', arrow: 'taken'}, {text: 'possible', arrow: 'next'}],
    {text: scope === 'reduced' ? 'no step' : 'deadlock', node: 'deadlock'},
    ...scene && !scene.isComplete ? [{text: 'unexplored', node: 'unexplored'}] : [],
  ]);
}

SCOPES.forEach(scope => byId(`scope-${scope}`).addEventListener('click', () => setScope(scope)));
