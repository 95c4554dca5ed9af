// Lists the results, shows the chosen one, and passes keys and buttons on to it.

const results = JSON.parse(byId('results').textContent);
let shown;

const verdictOf = ({kind, winner}) => VIEWS[kind].verdicts[winner] ?? 'unknown';

function showResult(index) {
  const result = results[index];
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
  shown = VIEWS[result.kind].show(result);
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

byId('explanation').addEventListener('toggle', () => shown.graph.frame());
ACTIONS.forEach(({button, run}) => byId(button).addEventListener('click', run));
window.addEventListener('resize', () => shown.graph.frame());
document.addEventListener('keydown', event => {
  const action = ACTIONS.find(({keys}) => keys.includes(event.key));
  if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action.run();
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
