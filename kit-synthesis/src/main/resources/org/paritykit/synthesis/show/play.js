// Runs the winner's circuit against the reader, who sets the other side's signals step by step.

VIEWS.play = {verdicts: ['realizable', 'unrealizable'], show: showPlay};

/** The play of each result, which goes on when the reader comes back from another. */
const plays = new Map();

/** Takes the places of the inputs and of the latches that are on; returns those of the outputs and the next latches. */
function runCircuit([outputs, nexts, gates], inputCount, inputs, latches) {
  const firstGate = 1 + inputCount + nexts.length;
  const on = new Uint8Array(firstGate + gates.length / 2);
  inputs.forEach(input => on[1 + input] = 1);
  latches.forEach(latch => on[1 + inputCount + latch] = 1);
  const isOn = wire => on[wire >> 1] ^ (wire & 1);
  for (let gate = 0; 2 * gate < gates.length; gate++) {
    on[firstGate + gate] = isOn(gates[2 * gate]) & isOn(gates[2 * gate + 1]);
  }
  const placesOn = wires => wires.flatMap((wire, place) => isOn(wire) ? [place] : []);
  return {answer: placesOn(outputs), latches: placesOn(nexts)};
}

const guaranteeLines = guarantees => guarantees.flatMap(({text}) => [element('br', ''), element('code', '', text)]);

/** Shows the specification, with some of its guarantees marked. */
function showSpecification(text, marked) {
  const pieces = [];
  let shownUpTo = 0;
  for (const {start, end} of [...marked].sort((one, other) => one.start - other.start)) {
    if (start >= shownUpTo && start < text.length) {
      pieces.push(text.slice(shownUpTo, start), element('mark', '', text.slice(start, end)));
      shownUpTo = end;
    }
  }
  const box = byId('formula');
  box.hidden = false;
  box.replaceChildren(...pieces, text.slice(shownUpTo));
  if (box.firstElementChild) {
    reveal(box, box.firstElementChild);
  }
}

/** Says what the referee found after a step. */
function outcomeText({loop, broken}, step) {
  const which = broken.length === 1 ? 'this guarantee:' : broken.length > 1 ? 'these guarantees:' : 'the specification.';
  if (loop === undefined) {
    return `You have lost. Step ${step} breaks ${which}`;
  }
  const steps = loop === step ? `step ${step}` : `steps ${loop} to ${step}`;
  return `A loop has closed. If you repeat ${steps} for ever, so does the environment, and that breaks ${which}`;
}

/** The keys press the buttons and switches, so they do nothing where those are disabled or missing. */
function playKeys() {
  const press = selector => () => document.querySelector(selector)?.click();
  const switches = d3.range(1, 10).map(key => [key, press(`label[data-key="${key}"] input`)]);
  return {Enter: press('#take-step'), r: press('#random'), u: press('#previous'), Backspace: press('#previous'), ...Object.fromEntries(switches)};
}

function showPlay(result) {
  const {winner, movesFirst, reads, sets, wires, states, edges, specification, conflict, guarantees, parts} = result;
  const conflicting = guarantees.filter(guarantee => guarantee.conflicts);
  if (conflict) {
    const note = Object.assign(element('p', '', conflict, ...guaranteeLines(conflicting)), {id: 'conflict'});
    Object.assign(note.style, {maxHeight: '16vh', overflow: 'auto'});
    byId('notes').prepend(note);
  }
  drawLegend([{text: 'initial state', arrow: 'entry'}, {text: 'current state', node: 'visited active'}]);
  const graph = new Graph(states.map((_, state) => ({lines: [`${state}`], tooltip: `state ${state}`})), edges, 0, () => {});
  const view = {graph, keys: playKeys()};
  const opponent = winner === 0 ? 'The controller' : 'The environment';
  const stateOf = latches => states.findIndex(each => each.join() === latches.join());
  const play = plays.get(result) ?? {history: [{latches: []}], chosen: new Set()};
  plays.set(result, play);

  function item({latches, inputs, answer, outcome}, index) {
    if (index === 0) {
      return element('li', '', element('b', '', 'Start'));
    }
    const signals = (who, names, places) => element('div', '', who,
        ...places.length > 0 ? places.map(place => element('span', 'signal on', names[place])) : ['nothing']);
    const yours = signals('You set ', reads, inputs);
    const theirs = signals(`${opponent} sets `, sets, answer);
    const [first, second] = movesFirst ? [theirs, yours] : [yours, theirs];
    first.prepend(element('span', 'number', `${index}. `));
    second.append(element('b', '', stateOf(latches) < 0 ? '' : ` → state ${stateOf(latches)}`));
    return element('li', '', first, second,
        outcome ? badge(1, outcome.loop === undefined ? 'guarantee broken' : 'losing loop') : '');
  }

  /** Returns the step that the chosen signals would make after an item of the list. */
  function stepAfter(index) {
    const inputs = [...play.chosen].sort((one, other) => one - other);
    const {answer, latches} = runCircuit(wires, reads.length, inputs, play.history[index].latches);
    const letter = new Set([...inputs.map(place => reads[place]), ...answer.map(place => sets[place])]);
    return {inputs, answer, latches, letter};
  }

  /** A step from an earlier place in the list replaces all after it. */
  function takeStep() {
    const {index} = view.stepper;
    play.history = [...play.history.slice(0, index + 1), stepAfter(index)];
    play.history.at(-1).outcome = winner === 1 ? judge(parts, guarantees, play.history.slice(1)) : undefined;
    list();
    byId('take-step').focus({preventScroll: true});
  }

  function takeRandomStep() {
    play.chosen = new Set(d3.range(reads.length).filter(() => Math.random() < 0.5));
    takeStep();
  }

  function controls(index) {
    const theirs = Object.assign(element('div', 'signals'), {id: 'answer'});
    const showAnswer = () => {
      const {answer} = stepAfter(index);
      theirs.replaceChildren(element('b', '', `${opponent} ${movesFirst ? 'has set' : 'will set'}`), ...sets.map((name, place) =>
        element('span', answer.includes(place) ? 'signal on' : 'signal', `${name} = ${Number(answer.includes(place))}`)));
    };
    const yours = element('div', 'signals', element('b', '', 'You set'), ...reads.map((name, place) => {
      const box = Object.assign(element('input', ''), {type: 'checkbox', checked: play.chosen.has(place)});
      box.addEventListener('change', () => {
        box.checked ? play.chosen.add(place) : play.chosen.delete(place);
        showAnswer();
      });
      const label = element('label', 'signal', box, ' ', name);
      Object.assign(label.dataset, place < 9 ? {key: place + 1} : {});
      return label;
    }));
    showAnswer();
    const signals = movesFirst ? [theirs, yours] : [yours, theirs];
    const {outcome} = play.history[index];
    const isLost = Boolean(outcome) && outcome.loop === undefined;
    const button = (id, text, onclick) => Object.assign(element('button', '', text), {id, onclick, disabled: isLost});
    const moves = element('div', '', button('take-step', 'Take the step', takeStep), button('random', 'Random', takeRandomStep));
    moves.id = 'moves';
    if (!outcome) {
      return [...signals, moves];
    }
    const told = element('p', '', element('b', '', outcomeText(outcome, index)), ...guaranteeLines(outcome.broken));
    Object.assign(told, {id: 'outcome', role: 'status'});
    return [told, ...isLost ? [element('p', '', 'Undo, and try something else.')] : signals, moves];
  }

  function show(index) {
    const state = stateOf(play.history[index].latches);
    const before = index > 0 ? stateOf(play.history[index - 1].latches) : -1;
    graph.markNodes(node => ({classes: node === state ? 'visited active' : ''}));
    graph.markEdges(edge => edges[edge]?.from === before && edges[edge].to === state ? 'visited active' : '');
    if (state >= 0) {
      graph.follow(state);
    }
    showSpecification(specification, play.history[index].outcome?.broken ?? conflicting);
    byId('detail').replaceChildren(...wires.length > 0 ? controls(index) : []);
  }

  function list() {
    view.stepper = new Stepper(winner === 0 ? 'You set the inputs' : 'You set the outputs', play.history.map(item), show, PLAYING);
    view.stepper.go(Infinity);
  }

  list();
  return view;
}
