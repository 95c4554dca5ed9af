// The current state: where each component is, its values, and what the last step has changed.

const moveOf = name => walk.runs.current.step?.moves.find(move => move.name === name);

function showComponents() {
  const {state, before} = walk;
  setText('state-title', `State ${state.id}${isDeadlock(state) && !hasTerminated() ? ', a deadlock' : ''}`);
  const items = state.components.map(component => componentItem(component, before?.components.find(({name}) => name === component.name)));
  if (state.values.length > 0) {
    items.push(element('li', '', valueList(state.values, before?.values, (_, isDifferent) => isDifferent)));
  }
  const nothing = source.text ? 'No component is left.' : 'The file tells no more of a state than its number.';
  refill(byId('components'), items.length > 0 ? items : [element('li', 'note', nothing)]);
  const moved = [...byId('components').querySelectorAll('.moved')];
  [...moved.slice(-1), ...moved.slice(0, 1)].forEach(item => reveal(byId('components'), item));
}

function componentItem(component, before) {
  const {name, process, values, offers} = component;
  const move = moveOf(name);
  const isAtHome = name === process || name.startsWith(`${process}[`);
  const head = element('div', 'head', element('b', '', name), isAtHome ? '' : element('small', '', process ? `in ${process}` : 'has ended'));
  const item = element('li', move ? 'moved' : '', head);
  if (move) {
    item.append(element('small', '', 'did: ', code(move.action)));
  }
  item.append(valueList(values, before?.values, variable => move?.changed.includes(variable)));
  if (offers.length > 0) {
    item.append(element('small', '', 'waits for: ', code(abridge(offers.join(' or '), 300))));
  }
  if (source.has(component)) {
    const line = source.listing.lineOf(component.start);
    head.append(button('link', () => showLineOfSource(line), `line ${line + 1}`));
    if (offers.length === 0) {
      const next = source.text.slice(component.start, Math.min(component.end, component.start + 400));
      item.append(element('small', 'next', 'next: ', code(next.replace(/%.*/g, '').replace(/\s+/g, ' '))));
    }
  }
  return item;
}

function valueList(values, earlier, hasChanged) {
  return element('div', 'values', ...values.map(({name, value}) => {
    const old = earlier?.find(each => each.name === name)?.value;
    if (!earlier || !hasChanged(name, old !== value)) {
      return code(`${name} = ${value}`);
    }
    return element('code', '', element('mark', '', `${name} = ${value}`), old === undefined ? '' : element('span', 'was', ` was ${old}`));
  }));
}
