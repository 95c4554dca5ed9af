// Runs the winner's circuit against the reader, who sets the other side's signals step by step.

VIEWS.play = {verdicts: ['realizable', 'unrealizable'], show: showPlay};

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

function showPlay({winner, movesFirst, reads, sets, wires, states, edges, specification, conflict, guarantees, parts}) {
  const conflicting = guarantees.filter(guarantee => guarantee.conflicts);
  if (conflict) {
    const note = Object.assign(element('p', '', conflict, ...guaranteeLines(conflicting)), {id: 'conflict'});
    Object.assign(note.style, {maxHeight: '16vh', overflow: 'auto'});
    byId('notes').prepend(note);
  }
  drawLegend([{text: 'initial state', arrow: 'entry'}, {text: 'current state', node: 'visited active'}]);
  const graph = new Graph(states.map((_, state) => ({lines: [`${state}`], tooltip: `state ${state}`})), edges, 0, () => {});
  const view = {graph};
  const opponent = winner === 0 ? 'The controller' : 'The environment';
  const stateOf = latches => states.findIndex(each => each.join() === latches.join());
  const listed = (names, places) => places.map(place => names[place]).join(', ') || 'nothing';
  const chosen = new Set();
  let history = [{latches: []}];

  function item({latches, inputs, answer, outcome}, index) {
    const state = stateOf(latches) < 0 ? '' : ` → state ${stateOf(latches)}`;
    return index === 0 ? element('li', '', element('b', '', 'Start')) : element('li', '', `${index}. `,
        element('code', '', `You set ${listed(reads, inputs)}`), element('b', '', state),
        element('small', '', `${opponent} sets ${listed(sets, answer)}`),
        outcome ? badge(1, outcome.loop === undefined ? 'guarantee broken' : 'losing loop') : '');
  }

  /** A step from an earlier place in the list replaces all after it. */
  function controls(index) {
    const next = () => {
      const inputs = [...chosen].sort((one, other) => one - other);
      const {answer, latches} = runCircuit(wires, reads.length, inputs, history[index].latches);
      const letter = new Set([...inputs.map(place => reads[place]), ...answer.map(place => sets[place])]);
      return {inputs, answer, latches, letter};
    };
    const preview = element('small', '');
    const update = () => preview.textContent = `${opponent} ${movesFirst ? 'has set' : 'will set'} ${listed(sets, next().answer)}.`;
    const boxes = reads.map((name, place) => {
      const box = Object.assign(element('input', ''), {type: 'checkbox', checked: chosen.has(place)});
      box.addEventListener('change', () => {
        box.checked ? chosen.add(place) : chosen.delete(place);
        update();
      });
      return element('p', '', element('label', '', box, ' ', element('code', '', name)));
    });
    const button = Object.assign(element('button', '', 'Take the step'), {id: 'take-step'});
    button.addEventListener('click', () => {
      history = [...history.slice(0, index + 1), next()];
      history.at(-1).outcome = winner === 1 ? judge(parts, guarantees, history.slice(1)) : undefined;
      list();
      byId('take-step').focus();
    });
    update();
    const {outcome} = history[index];
    if (!outcome) {
      return [preview, button, ...boxes];
    }
    const told = element('p', '', element('b', '', outcomeText(outcome, index)), ...guaranteeLines(outcome.broken));
    Object.assign(told, {id: 'outcome', role: 'status'});
    button.disabled = outcome.loop === undefined;
    return button.disabled
        ? [told, element('small', '', 'Go back to an earlier step to try something else.'), button]
        : [told, preview, button, ...boxes];
  }

  function show(index) {
    const state = stateOf(history[index].latches);
    const before = index > 0 ? stateOf(history[index - 1].latches) : -1;
    graph.markNodes(node => ({classes: node === state ? 'visited active' : ''}));
    graph.markEdges(edge => edges[edge]?.from === before && edges[edge].to === state ? 'visited active' : '');
    if (state >= 0) {
      graph.follow(state);
    }
    showSpecification(specification, history[index].outcome?.broken ?? conflicting);
    byId('detail').replaceChildren(...wires.length > 0 ? controls(index) : []);
  }

  function list() {
    view.stepper = new Stepper(winner === 0 ? 'You set the inputs' : 'You set the outputs', history.map(item), show);
    view.stepper.go(Infinity);
  }

  list();
  return view;
}
