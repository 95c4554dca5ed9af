// The buttons that move through a run or a play, and the keys of the whole page.

const PAN_PIXELS = 80;

const mover = () => play.isOn() ? playing : walking;

const undo = () => inTurn(() => mover().canUndo() && mover().undo());
const redo = () => inTurn(() => mover().canRedo() && mover().redo());
const reset = () => inTurn(() => mover().canReset() && mover().reset());
const takeRandom = () => inTurn(() => takeChoice(Math.floor(Math.random() * choices.shown.length)));

function showControls() {
  const enabled = {reset: mover().canReset(), undo: mover().canUndo(), redo: mover().canRedo(), random: choices.all.length > 0};
  for (const [id, isEnabled] of Object.entries(enabled)) {
    if (!isEnabled && document.activeElement === byId(id)) {
      byId('steps').focus();
    }
    byId(id).disabled = !isEnabled;
  }
}

function moveChoice(distance) {
  if (document.activeElement !== byId('search')) {
    byId('steps').focus();
  }
  inTurn(() => choose(choices.index + distance));
}

function cancel() {
  if (pendingJobs.size > 0) {
    pendingJobs.forEach(cancelJob);
  } else if (document.activeElement === byId('search')) {
    byId('search').value = '';
    byId('steps').focus();
    inTurn(() => search(''));
  } else {
    notify('');
    inTurn(leavePlay);
  }
}

/** These also work while one types a search. */
const LIST_KEYS = {
  ArrowUp: () => moveChoice(-1),
  ArrowDown: () => moveChoice(1),
  Enter: takeChosen,
  Escape: cancel,
};

const PAGE_KEYS = {
  ...LIST_KEYS,
  ...Object.fromEntries(d3.range(9).map(index => [index + 1, () => inTurn(() => takeChoice(index))])),
  'ArrowLeft': undo,
  'Backspace': undo,
  'u': undo,
  'ArrowRight': redo,
  'Home': reset,
  'End': () => inTurn(() => mover().canRedo() && mover().toEnd()),
  'r': takeRandom,
  'b': () => inTurn(() => !play.isOn() && turnAtNearestFork()),
  '/': () => byId('search').focus(),
  'g': () => openTab('graph'),
  'c': () => openTab('chart'),
  's': () => openTab('source'),
  'f': () => openTab('formula'),
  '+': () => picture.zoomBy(1.5),
  '=': () => picture.zoomBy(1.5),
  '-': () => picture.zoomBy(1 / 1.5),
  '0': () => picture.fit(),
  'h': showHere,
  '?': () => byId('keys').showModal(),
};

const SHIFTED_KEYS = {
  ArrowLeft: () => picture.moveBy(PAN_PIXELS, 0),
  ArrowRight: () => picture.moveBy(-PAN_PIXELS, 0),
  ArrowUp: () => picture.moveBy(0, PAN_PIXELS),
  ArrowDown: () => picture.moveBy(0, -PAN_PIXELS),
};

/** Returns what a key does, unless the element with the focus has its own use for it. */
function actionOf({key, target, shiftKey, ctrlKey, altKey, metaKey}) {
  const isOwn = target.matches('select') || (key === 'Enter' && target.matches('button')) ||
      (/^Arrow(Up|Down)$/.test(key) && target.matches('.scroll:not(#steps)'));
  if (isOwn || ctrlKey || altKey || metaKey || byId('keys').open) {
    return null;
  }
  if (target === byId('search')) {
    return LIST_KEYS[key] ?? (target.value === '' && key.startsWith('Arrow') ? PAGE_KEYS[key] : null);
  }
  return (shiftKey && SHIFTED_KEYS[key]) || PAGE_KEYS[key.length === 1 ? key.toLowerCase() : key];
}

addEventListener('keydown', event => {
  const action = actionOf(event);
  if (action) {
    event.preventDefault();
    // A key that is held down must not go on acting after it is let go.
    if (!(event.repeat && inTurn.waiting > 0)) {
      action();
    }
  }
});

Object.entries({undo, redo, reset, 'random': takeRandom, 'show-keys': PAGE_KEYS['?'], 'close-keys': () => byId('keys').close()})
    .forEach(([id, action]) => byId(id).addEventListener('click', action));
