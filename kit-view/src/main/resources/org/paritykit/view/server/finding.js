// Finds a way to a state that the user has picked in the graph.

const describeNode = ({state}) => look.scope === 'reduced' || state === 'more' ? '' : `Go to state ${state}`;

/** Takes a step to a state if there is one. Else it goes back to that state, or finds a way there. */
function goToState(state) {
  const next = choices.all.find(choice => choice.step?.to === state);
  const {current} = walk.runs;
  if (state === current.state || state === 'more') {
    return null;
  }
  if (next) {
    return next.take();
  }
  const isThere = visit => visit.state === state;
  const visit = d3.least(walk.runs.line().filter(isThere), each => Math.abs(each.depth - current.depth)) ?? walk.runs.visits.find(isThere);
  const step = walk.state.steps.find(each => each.to === state);
  return leavePlayFor(() => visit ? goTo(visit) : step ? take(step) : walkToNearest(each => each === state));
}

/** Walks a shortest path in the whole graph: from here if there is one, and else from the start. */
async function walkToNearest(isGoal) {
  for (const from of [walk.runs.current, walk.runs.root]) {
    const path = shortestPath(look.scenes.whole, from.state, isGoal);
    if (path) {
      return openRun(await ask('through', {state: path}, 'Walking there'), from);
    }
  }
}

/** Each press finds one that the user has not been in, until there are no more. */
function goToDeadlock() {
  const {deadlocks} = look.scenes.whole;
  const hasNew = [...deadlocks].some(state => !walk.deadlocks.has(state));
  return walkToNearest(state => deadlocks.has(state) && !(hasNew && walk.deadlocks.has(state)));
}

/** Returns the states of a shortest path from a state to one that passes a test, if the scene has one. */
function shortestPath(scene, state, isGoal) {
  const parents = new Map(scene.indices.has(state) ? [[scene.indices.get(state), null]] : []);
  for (const index of parents.keys()) {
    if (isGoal(scene.nodes[index].state)) {
      const path = [];
      for (let each = index; each !== null; each = parents.get(each)) {
        path.push(scene.nodes[each].state);
      }
      return path.reverse();
    }
    scene.successors.get(index)?.forEach(({to}) => parents.has(to) || parents.set(to, index));
  }
  return null;
}

byId('to-deadlock').addEventListener('click', () => inTurn(() => leavePlayFor(goToDeadlock)));
