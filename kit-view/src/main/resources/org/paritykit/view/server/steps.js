// The list of what the user can do next: the steps of the state, or the moves of a play.

const MOST_CHOICES = 500;

const choices = {
  /** Each has a `title` element, a `detail` text, a function `take`, and perhaps a `step`. */
  all: [],
  shown: [],
  index: 0,
  /** How many more there are than the server has listed. */
  unlisted: 0,
  note: [],
  searched: '',
};

/** Says who takes part in a step and with which action, but for what the label tells already. */
function describeMoves({label, moves}) {
  const data = action => action.replace(/^[^(]*/, '');
  const brief = action => data(action) === data(label) ? action.replace(/\(.*/, '') : action;
  return moves.map(({name, action}) => action === label ? name : `${name}: ${brief(action)}`).join(' · ');
}

const choiceOfStep = step => ({title: code(abridge(step.label, 300)), detail: describeMoves(step), step, take: () => take(step)});

function showSteps() {
  const {state} = walk;
  const ending = hasTerminated() ? [element('b', '', 'The model has terminated')] :
      [element('b', 'deadlock', 'Deadlock'), 'No step is possible. Undo goes back.'];
  const note = isDeadlock(state) ? ending : state.problems.map(problem => quotedProblem('div', problem));
  offer('Possible steps', state.steps.map(choiceOfStep), state.stepCount - state.steps.length, note);
  // After an undo, the step that was taken from here is the one to choose.
  const {step} = walk.runs.current.next ?? {};
  choose(Math.max(0, state.steps.findIndex(each => each.to === step?.to && each.label === step.label)));
}

function offer(title, all, unlisted, note) {
  setText('steps-title', title);
  // Any other text has been typed since, and is meant for this list.
  if (byId('search').value === choices.searched) {
    byId('search').value = '';
  }
  Object.assign(choices, {all, unlisted, note, searched: ''});
  list(all, unlisted);
}

function list(matching, more) {
  const shown = choices.shown = matching.slice(0, MOST_CHOICES);
  const unlisted = more + matching.length - shown.length;
  byId('steps').replaceChildren(...shown.map((choice, index) => {
    const item = element('li', '', element('span', 'number', index + 1), element('div', '', choice.title, choice.detail && element('small', '', abridge(choice.detail, 300))));
    Object.assign(item, {id: `choice-${index}`, role: 'option', ariaSelected: false, title: choice.detail});
    item.addEventListener('click', () => inTurn(() => choices.shown[index] === choice && choice.take()));
    return item;
  }));
  const note = unlisted > 0 ? [`And ${unlisted.toLocaleString('en')} more. Search to find them.`] :
      shown.length === 0 && choices.all.length > 0 ? ['Nothing matches the search.'] : choices.note;
  byId('steps-note').replaceChildren(...note);
  byId('steps').scrollTop = 0;
  choose(0);
}

function choose(wanted) {
  const items = byId('steps').children;
  items[choices.index]?.setAttribute('aria-selected', false);
  choices.index = Math.max(0, Math.min(items.length - 1, wanted));
  const item = items[choices.index];
  for (const id of ['steps', 'search']) {
    item ? byId(id).setAttribute('aria-activedescendant', item.id) : byId(id).removeAttribute('aria-activedescendant');
  }
  if (item) {
    item.setAttribute('aria-selected', true);
    reveal(byId('steps'), item);
  }
  picture.redrawSoon();
}

const chosenStep = () => choices.shown[choices.index]?.step;

const takeChoice = index => choices.shown[index]?.take();

function takeChosen() {
  byId('search').value = '';
  inTurn(() => {
    choices.searched = '';
    return takeChoice(choices.index) ?? search('');
  });
}

async function search(text) {
  choices.searched = text;
  if (choices.unlisted > 0 && !play.isOn() && text.trim()) {
    const {steps, matchCount} = await ask('state', {state: walk.state.id, search: text}, 'Searching');
    list(steps.map(choiceOfStep), matchCount - steps.length);
  } else {
    const words = text.toLowerCase().trim().split(/\s+/);
    const matches = ({title, detail}) => words.every(word => `${title.textContent} ${detail}`.toLowerCase().includes(word));
    list(choices.all.filter(matches), choices.unlisted);
  }
}

byId('search').addEventListener('input', ({target: {value}}) => inTurn(() => search(value)));
