// Where the user is in the model, and the ways to go elsewhere. All panels show this.

const MOST_STATES_KEPT = 300;
const MOST_BRANCHES_KEPT = 50;

const walk = {
  /** The server's number for the model as it was last read without errors; 0 before that. */
  model: 0,
  runs: new RunTree(0),
  /** What the server has told of the current state, and of the one before it. */
  state: null,
  before: null,
  known: new Map(),
  deadlocks: new Set(),
  /** The runs as they were before an edit cut them short. They come back if the edit is taken back. */
  uncut: null,
};

let lastTurn = Promise.resolve();

/** Does one thing after another, so that a quick key acts on the state that the one before led to. */
function inTurn(action) {
  inTurn.waiting = (inTurn.waiting ?? 0) + 1;
  document.body.setAttribute('aria-busy', true);
  lastTurn = lastTurn.then(action).catch(report).finally(() => document.body.setAttribute('aria-busy', --inTurn.waiting > 0));
  return lastTurn;
}

async function describe(state) {
  if (!walk.known.has(state)) {
    const answer = await ask('state', {state, search: ''}, 'Finding the steps');
    if (walk.known.size >= MOST_STATES_KEPT) {
      walk.known.delete(walk.known.keys().next().value);
    }
    walk.known.set(state, answer);
    if (isDeadlock(answer)) {
      walk.deadlocks.add(state);
    }
  }
  return walk.known.get(state);
}

const isDeadlock = state => state.stepCount === 0 && state.problems.length === 0;

const hasTerminated = () => walk.runs.current.step?.label === 'Terminate';

async function goTo(visit) {
  if (visit.tree !== walk.runs) {
    throw new Cancelled();
  }
  const before = visit.parent && await describe(visit.parent.state);
  Object.assign(walk, {state: await describe(visit.state), before});
  walk.runs.goTo(visit);
  notify('');
  showWalk();
}

function take(step) {
  walk.uncut = null;
  return goTo(walk.runs.child(walk.runs.current, step));
}

/** Adds a run that the server has found as a branch, and goes to its end. */
async function openRun(run, from) {
  walk.uncut = null;
  await goTo(walk.runs.add(run, from));
  if (run.stuckAt !== undefined) {
    notify(`The model follows this run for ${count(run.steps.length, 'step')}. Then it cannot do ${run.stuckAt}.`);
  }
}

/** Turns to the branch beside the one that a visit is on. */
function turnAt(visit) {
  const {children} = visit.parent;
  return goTo(children[(children.indexOf(visit) + 1) % children.length]);
}

/** Starts on a model, and walks as much of the earlier runs in it as it can. */
async function adoptModel({model, initial}) {
  const earlier = walk.uncut ?? (walk.state ? walk.runs.toTraces(MOST_BRANCHES_KEPT) : storedRuns());
  Object.assign(walk, {model, runs: new RunTree(initial), known: new Map(), deadlocks: new Set(), state: null, uncut: earlier});
  let [end, last] = [walk.runs.root, {}];
  try {
    for (const trace of earlier.traces) {
      last = await ask('follow', trace, 'Following the run');
      end = walk.runs.add(last);
    }
  } finally {
    walk.runs.choose(end);
    offer('Possible steps', [], 0, []);
    showControls();
    await goTo(walk.runs.line()[Math.min(earlier.depth, end.depth)]);
  }
  if (last.stuckAt === undefined) {
    walk.uncut = null;
  } else {
    notify(`The model has changed. It keeps ${end.depth} of the run's ${count(earlier.traces.at(-1).label.length, 'step')}, and then cannot do ${last.stuckAt}.`);
  }
}

/** Returns the runs that this tab had before it was reloaded. */
function storedRuns() {
  return JSON.parse(sessionStorage.getItem(location.pathname)) ?? {traces: [], depth: 0};
}

addEventListener('pagehide', () => {
  try {
    sessionStorage.setItem(location.pathname, JSON.stringify(walk.uncut ?? walk.runs.toTraces(MOST_BRANCHES_KEPT)));
  } catch {
    // A run that is too long for the browser's store is lost on a reload, and no more.
  }
});

/** What the buttons and keys do while the user walks. A play has the same. */
const walking = {
  canReset: () => walk.runs.current.depth > 0 || (walk.model > 0 && !walk.state),
  canUndo: () => walk.runs.current.depth > 0,
  canRedo: () => walk.runs.current.children.length > 0,
  undo: () => goTo(walk.runs.current.parent),
  redo: () => goTo(walk.runs.line()[walk.runs.current.depth + 1]),
  reset: () => goTo(walk.runs.root),
  toEnd: () => goTo(walk.runs.line().at(-1)),
};
