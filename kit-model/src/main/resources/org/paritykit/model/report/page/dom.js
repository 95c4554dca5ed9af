// Makes elements. Users' text only ever becomes a text node, so it cannot turn into markup.

const PLAYERS = ['even', 'odd'];

/** For each kind of result: its two `verdicts`, and `show(result)`, which returns its `graph`, its `stepper` and any `keys` of its own. */
const VIEWS = {};

const byId = id => document.getElementById(id);

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

const badge = (player, text) => element('span', `badge ${PLAYERS[player] ?? ''}`, text);

/** Scrolls a box, and not the page, until something in it can be seen. */
function reveal(box, inner) {
  const lowest = inner.offsetTop + inner.offsetHeight - box.clientHeight + 8;
  box.scrollTop = Math.min(inner.offsetTop - 8, Math.max(box.scrollTop, lowest));
}

function abridge(text, length) {
  const characters = [...text];
  return characters.length <= length ? text : characters.slice(0, length - 1).join('') + '…';
}
