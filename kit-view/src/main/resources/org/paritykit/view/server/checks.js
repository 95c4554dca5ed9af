// The list of the formulas, each with its verdict or its progress, and with what can be done next.

const checks = {all: [], index: 0, keys: []};

const hasErrors = check => check.problems.some(problem => problem.isError);
const isUnexpected = ({verdict, expected}) => verdict !== undefined && expected === !verdict;
const isUnderway = ({stage}) => stage === 'running' || stage === 'waiting';

/** Tells what has to be drawn anew. Progress does not count, or no button would last for a click. */
const keyOf = check => JSON.stringify({...check, progress: null});

function verdictBadge(check) {
  if (check.verdict !== undefined) {
    return badge(check.verdict ? 0 : 1, String(check.verdict));
  }
  return hasErrors(check) ? element('span', 'badge error', 'error') : badge(null, isUnderway(check) ? '…' : '?');
}

/** Returns the remarks on a check and its buttons, which are of one class. */
function checkActions(check, className) {
  const action = (text, act) => button(className, act, text);
  const tell = question => () => post(question, {check: check.number}).then(refreshStatus).catch(report);
  const warnings = check.problems.filter(problem => !problem.isError).length;
  const isCancelled = check.stage === 'cancelled' && check.verdict === undefined;
  const progress = element('span', 'progress');
  progress.dataset.check = check.number;
  return [
    isUnexpected(check) && element('span', 'remark', `expected ${check.expected}`),
    warnings > 0 && element('span', 'remark', count(warnings, 'warning')),
    check.hasRun && action(check.verdict ? 'Witness' : 'Counterexample', () => inTurn(() => leavePlayFor(() => openRunOf(check)))),
    check.hasPlay && action('Play against the proof', () => inTurn(() => startPlay(check))),
    isUnderway(check) && progress,
    isUnderway(check) && action('Cancel', tell('stop')),
    isCancelled && element('span', 'progress', 'cancelled'),
    isCancelled && action('Check again', tell('again')),
    check.isExplained === false && !isUnderway(check) && action('Explain', tell('again')),
    check.stage === 'ended' && check.verdict === undefined && !hasErrors(check) && element('span', 'progress', 'waits for a model without errors'),
  ].filter(Boolean);
}

function showChecks(all) {
  const items = byId('checks').children;
  Object.assign(checks, {all, index: Math.max(0, Math.min(checks.index, all.length - 1))});
  byId('checks-panel').hidden = byId('tab-formula').hidden = all.length === 0;
  while (items.length !== all.length) {
    items.length < all.length ? byId('checks').append(element('li', '')) : items[all.length].remove();
  }
  all.forEach((check, index) => {
    if (checks.keys[index] !== keyOf(check)) {
      const name = element('span', 'name', check.name);
      const row = Object.assign(button('row', () => selectCheck(index), verdictBadge(check), name), {title: check.name});
      const error = check.problems.find(problem => problem.isError);
      refill(items[index], [row, element('div', 'check-actions', ...checkActions(check, 'link'), error ? element('small', '', abridge(error.message, 140)) : '')]);
    }
    items[index].classList.toggle('current', index === checks.index && tabs.open === 'formula');
  });
  checks.keys = all.map(keyOf);
  showFormula();
  showProgressOfChecks();
}

function showProgressOfChecks() {
  for (const span of document.querySelectorAll('.progress[data-check]')) {
    const {progress, verdict} = checks.all.find(check => check.number === Number(span.dataset.check)) ?? {};
    span.textContent = progress ? describeProgress(verdict === undefined ? progress : {phase: 'explaining', seconds: progress.seconds}) : 'waiting';
  }
  const tally = (test, word) => checks.all.some(test) && `${checks.all.filter(test).length} ${word}`;
  setText('checks-facts', [tally(check => check.verdict, 'true'), tally(check => check.verdict === false, 'false'),
    tally(check => check.verdict === undefined && isUnderway(check), 'to go'), tally(isUnexpected, 'unexpected')].filter(Boolean).join(', '));
}

function selectCheck(index) {
  checks.index = index;
  openTab('formula');
}

async function openRunOf(check) {
  await openRun(await ask('run', {check: check.number}, 'Following the run'));
  if (tabs.open === 'formula') {
    openTab('graph');
  }
  byId('steps').focus();
}
