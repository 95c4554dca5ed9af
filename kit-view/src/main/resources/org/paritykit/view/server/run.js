// The list of the steps that were taken, with a switch wherever the user has also gone another way.

const MOST_ROWS = 80;

function showRun() {
  const {current} = walk.runs;
  const [line, loop] = [walk.runs.line(), walk.runs.loop()];
  const [from, to] = windowAround(current.depth, line.length, MOST_ROWS);
  const rows = line.slice(from, to).flatMap(visit => {
    const item = runRow(visit.depth - current.depth, () => goTo(visit),
        element('span', 'number', visit.depth || ''), visit.step ? code(abridge(visit.step.label, 120)) : 'Start');
    item.title = visit.step ? describeMoves(visit.step) : '';
    item.append(branchSwitch(visit));
    item.classList.toggle('loop', visit.depth > loop?.start && visit.depth <= loop.end);
    return visit.depth === loop?.start ? [item, loopHeading()] : [item];
  });
  const skip = (length, word, visit) => length > 0 ? [runRow(1, () => goTo(visit), count(length, `${word} step`))] : [];
  fillRun('Run', [...skip(from, 'earlier', line[from - 1]), ...rows, ...skip(line.length - to, 'later', line[to])]);
}

/** Returns a row that lies some `distance` ahead of the current one. Only that one is a stop of the Tab key. */
function runRow(distance, go, ...children) {
  const row = button('row', () => inTurn(go), ...children);
  row.tabIndex = distance === 0 ? 0 : -1;
  row.ariaCurrent = distance === 0 ? 'step' : null;
  return element('li', distance === 0 ? 'current' : distance > 0 ? 'ahead' : '', row);
}

const loopHeading = () => element('li', 'heading loop', 'Then this repeats for ever:');

function branchSwitch(visit) {
  const branches = visit.parent?.children ?? [];
  if (branches.length < 2) {
    return '';
  }
  const made = button('branch', () => inTurn(() => turnAt(visit)), `branch ${branches.indexOf(visit) + 1} of ${branches.length}`);
  made.title = 'You have gone several ways from here. Turn to the next (B).';
  return made;
}

function fillRun(title, rows) {
  const hadFocus = byId('run').contains(document.activeElement);
  setText('run-title', title);
  byId('run').replaceChildren(...rows);
  const current = byId('run').querySelector('.current');
  reveal(byId('run'), current.nextElementSibling ?? current);
  reveal(byId('run'), current);
  if (hadFocus) {
    byId('steps').focus();
  }
}

/** Turns at the last fork before the current visit, or else at the first after it. */
function turnAtNearestFork() {
  const forks = walk.runs.line().filter(visit => visit.parent?.children.length > 1);
  const fork = forks.findLast(visit => visit.depth <= walk.runs.current.depth) ?? forks[0];
  return fork && turnAt(fork);
}
