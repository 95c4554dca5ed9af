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

function showPlay({winner, movesFirst, reads, sets, wires, states, edges}) {
  drawLegend([{text: 'initial state', arrow: 'entry'}, {text: 'current state', node: 'visited active'}]);
  const graph = new Graph(states.map((_, state) => ({lines: [`${state}`], tooltip: `state ${state}`})), edges, 0, () => {});
  const view = {graph};
  const opponent = winner === 0 ? 'The controller' : 'The environment';
  const stateOf = latches => states.findIndex(each => each.join() === latches.join());
  const listed = (names, places) => places.map(place => names[place]).join(', ') || 'nothing';
  const chosen = new Set();
  let history = [{latches: []}];

  function item({latches, inputs, answer}, index) {
    const state = stateOf(latches) < 0 ? '' : ` → state ${stateOf(latches)}`;
    return index === 0 ? element('li', '', element('b', '', 'Start')) : element('li', '',
        element('code', '', `You set ${listed(reads, inputs)}`), element('b', '', state),
        element('small', '', `${opponent} sets ${listed(sets, answer)}`));
  }

  /** A step from an earlier place in the list replaces all after it. */
  function controls(index) {
    const next = () => {
      const inputs = [...chosen].sort((one, other) => one - other);
      return {inputs, ...runCircuit(wires, reads.length, inputs, history[index].latches)};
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
      list();
      byId('take-step').focus();
    });
    update();
    return [preview, button, ...boxes];
  }

  function show(index) {
    const state = stateOf(history[index].latches);
    const before = index > 0 ? stateOf(history[index - 1].latches) : -1;
    graph.markNodes(node => ({classes: node === state ? 'visited active' : ''}));
    graph.markEdges(edge => edges[edge]?.from === before && edges[edge].to === state ? 'visited active' : '');
    if (state >= 0) {
      graph.follow(state);
    }
    byId('detail').replaceChildren(...wires.length > 0 ? controls(index) : []);
  }

  function list() {
    view.stepper = new Stepper(winner === 0 ? 'You set the inputs' : 'You set the outputs', history.map(item), show);
    view.stepper.go(Infinity);
  }

  list();
  return view;
}
