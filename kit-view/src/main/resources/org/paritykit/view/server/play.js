// A play against the proof of a verdict. The user makes the loser's moves and the proof replies. Its
// steps are added to the walk, so that the graph, the chart and the components show where it is.

const play = {
  check: null,
  formula: '',
  /** The positions so far, each with its visit of the walk, and also those that Undo has left. */
  line: [],
  index: 0,
  isOn: () => play.check !== null,
};

async function startPlay(check) {
  const answer = await ask('play', {check: check.number}, 'Preparing the play');
  Object.assign(play, {check, formula: answer.formula});
  if (tabs.open === 'formula') {
    openTab('graph');
  }
  extendPlay(0, answer.positions);
  // A play in which the user has no say is followed move by move, or it would be over before it began.
  await goToPosition(play.line.some(hasMoves) ? play.line.length - 1 : 0);
  byId('steps').focus();
}

const hasMoves = position => position.isYourTurn && position.moveCount > 0;

/** Puts some positions in the line from an index on. */
function extendPlay(index, positions) {
  play.line.length = index;
  for (const position of positions) {
    const before = play.line.at(-1)?.visit ?? walk.runs.root;
    play.line.push({...position, visit: position.step ? walk.runs.child(before, position.step) : before});
  }
  walk.uncut = null;
}

function goToPosition(index) {
  play.index = index;
  return goTo(play.line[index].visit);
}

async function makeMove({number}) {
  if (!play.line[play.index].isYourTurn && playing.canRedo()) {
    return goToPosition(play.index + 1);
  }
  const {positions} = await ask('move', {check: play.check.number, position: number}, 'Waiting for the reply');
  extendPlay(play.index + 1, positions);
  return playing.toEnd();
}

function choiceOfMove(move) {
  const {step} = move;
  const taking = step && `take ${step.label}`;
  const title = step && move.move.startsWith(taking) ?
      element('span', '', 'take ', code(abridge(step.label, 300)), move.move.slice(taking.length)) : element('span', '', move.move);
  return {title, detail: step ? describeMoves(step) || `to state ${step.to}` : '', step, take: () => makeMove(move)};
}

function showPlay() {
  const {check, formula, line, index} = play;
  const {start, end, sentence, isYourTurn, moves, moveCount} = line[index];
  byId('play').hidden = false;
  setText('play-title', `You doubt that ${check.name} is ${check.verdict}`);
  const claimed = element('mark', '', formula.slice(start, end));
  byId('play-formula').replaceChildren(withoutComments(formula.slice(0, start)).trimStart(), claimed, formula.slice(end).trimEnd());
  reveal(byId('play-formula'), claimed);
  setText('play-claim', sentence);

  const hadChoice = line.slice(0, index).some(position => position.isYourTurn && position.moveCount > 1);
  const ending = [element('b', '', 'The proof has won'), hadChoice ? 'Undo, and try another move.' : 'It has left you no choice on the way.'];
  offer(moveCount === 0 ? 'No move is left' : isYourTurn ? 'Your move' : 'The proof\'s move', moves.map(choiceOfMove), moveCount - moves.length, moveCount === 0 ? ending : isYourTurn ? [] : ['Press Enter to let the proof make it.']);

  const [from, to] = windowAround(index, line.length, MOST_ROWS);
  const loopStart = line.at(-1).repeats;
  fillRun('Play', d3.range(from, to).flatMap(each => {
    const who = each === 0 ? '' : line[each - 1].isYourTurn ? 'You' : 'Proof';
    const item = runRow(each - index, () => goToPosition(each), element('span', 'who', who), each === 0 ? 'Start' : choiceOfMove(line[each]).title);
    item.classList.toggle('loop', each > loopStart);
    return each === loopStart ? [item, loopHeading()] : [item];
  }));
}

/** Leaves out the lines that hold nothing but a comment, since there is little room. */
const withoutComments = text => text.replace(/^\s*%.*\n/gm, '');

/** Goes back to walking, in the state that the play has come to. */
function leavePlay() {
  if (play.isOn()) {
    play.check = null;
    byId('play').hidden = true;
    post('leave').catch(report);
    showWalk();
  }
}

function leavePlayFor(action) {
  leavePlay();
  return action();
}

/** Undo and Redo go from one of the user's turns to the next, if there are any. */
const isStop = (position, index) => position.isYourTurn || index === 0 || index === play.line.length - 1 || !play.line.some(hasMoves);

const playing = {
  canReset: () => play.index > 0,
  canUndo: () => play.index > 0,
  canRedo: () => play.index < play.line.length - 1,
  undo: () => goToPosition(play.line.findLastIndex((position, index) => index < play.index && isStop(position, index))),
  redo: () => goToPosition(play.line.findIndex((position, index) => index > play.index && isStop(position, index))),
  reset: () => goToPosition(0),
  toEnd: () => goToPosition(play.line.length - 1),
};

byId('stop-play').addEventListener('click', () => inTurn(() => leavePlayFor(() => byId('steps').focus())));
