// Lists the results, shows the chosen one, and passes keys and buttons on to it.

const results = JSON.parse(byId('results').textContent);
let shown;

/** Where the reader was in each result that has been left. */
const places = new Map();

const verdictOf = ({kind, winner}) => VIEWS[kind].verdicts[winner] ?? 'unknown';

function showResult(index) {
  if (shown) {
    places.set(shown.index, {step: shown.stepper.index, graph: shown.graph.place()});
  }
  const result = results[index];
  document.body.dataset.kind = result.kind;
  document.title = `${result.title} · ParityKit`;
  byId('title').textContent = result.title;
  byId('verdict').className = `badge ${PLAYERS[result.winner] ?? ''}`;
  byId('verdict').textContent = verdictOf(result);
  byId('facts').replaceChildren(
      ...Object.entries(result.facts).map(([name, value]) => element('li', '', `${name} `, element('b', '', value))));
  showWarnings(index);
  byId('summary').textContent = result.summary;
  byId('explanation').hidden = !result.explanation;
  byId('explanation').lastChild.textContent = result.explanation;
  byId('notes').replaceChildren(...result.notes.map(note => element('p', '', note)));
  byId('formula').hidden = true;
  byId('detail').replaceChildren();
  byId('panes').replaceChildren();
  [...byId('results-list').children].forEach((tab, each) => tab.setAttribute('aria-current', each === index));
  shown = Object.assign(VIEWS[result.kind].show(result), {index});
  if (places.has(index)) {
    shown.stepper.go(places.get(index).step);
    shown.graph.returnTo(places.get(index).graph);
  }
}

function keepPlace() {
  shown.graph.returnTo(shown.graph.place());
  shown.stepper.reveal();
}

const ACTIONS = [
  {button: 'first', keys: ['Home'], run: () => shown.stepper.go(0)},
  {button: 'previous', keys: ['ArrowLeft', 'ArrowUp'], run: () => shown.stepper.move(-1)},
  {button: 'next', keys: ['ArrowRight', 'ArrowDown'], run: () => shown.stepper.move(1)},
  {button: 'last', keys: ['End'], run: () => shown.stepper.go(Infinity)},
  {button: 'zoom-in', keys: ['+', '='], run: () => shown.graph.zoomBy(1.3)},
  {button: 'zoom-out', keys: ['-'], run: () => shown.graph.zoomBy(1 / 1.3)},
  {button: 'zoom-fit', keys: ['0'], run: () => shown.graph.fit()},
];

byId('explanation').addEventListener('toggle', keepPlace);
ACTIONS.forEach(({button, run}) => byId(button).addEventListener('click', run));
window.addEventListener('resize', keepPlace);
document.addEventListener('keydown', event => {
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const action = shown.keys?.[key] ?? ACTIONS.find(({keys}) => keys.includes(key))?.run;
  const pressesFocus = key === 'Enter' && event.target.matches('button:not([aria-current="true"]), summary');
  if (action && !pressesFocus && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
});

results.forEach((result, index) => {
  const tab = element('button', '', badge(result.winner, verdictOf(result)),
      element('span', '', element('span', 'name', result.title), warningCount(index)));
  tab.title = result.title;
  tab.addEventListener('click', () => showResult(index));
  byId('results-list').append(tab);
});
byId('results-list').hidden = results.length === 1;
showResult(0);
