// The choice of the actions that the reduced model keeps, and of the equivalence.

const hiddenActions = new Set();

/** Lists the actions. One that a model declares but never does is left out, if that is known. */
function showHiding() {
  const whole = look.scenes.whole;
  const names = source.actions.filter(name => !whole?.isComplete || whole.actions.has(name));
  if (names.join() !== byId('actions').dataset.names) {
    byId('actions').dataset.names = names.join();
    byId('actions').replaceChildren(...names.map(name => {
      const box = Object.assign(element('input', ''), {type: 'checkbox', value: name});
      box.addEventListener('change', () => hide([name], !box.checked));
      return element('label', '', box, code(name));
    }));
  }
  byId('actions').querySelectorAll('input').forEach(box => box.checked = !hiddenActions.has(box.value));
}

function hide(names, isHidden) {
  names.forEach(name => isHidden ? hiddenActions.add(name) : hiddenActions.delete(name));
  forgetScene('reduced');
  showGraph();
}

const reduction = () => ({hide: source.actions.filter(name => hiddenActions.has(name)), equivalence: byId('equivalence').value});

byId('show-all').addEventListener('click', () => hide(source.actions, false));
byId('show-none').addEventListener('click', () => hide(source.actions, true));
byId('equivalence').addEventListener('change', () => hide([], false));
