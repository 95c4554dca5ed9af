// Small parts that several panels use.

const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

const code = text => element('code', '', text);

const baseName = file => file.replace(/^.*[/\\]/, '');

function button(className, onClick, ...children) {
  const made = element('button', className, ...children);
  made.addEventListener('click', onClick);
  return made;
}

/** Sets a text only if it differs, since a screen reader would say it again. */
function setText(id, text) {
  if (byId(id).textContent !== text) {
    byId(id).textContent = text;
  }
}

/** Replaces an element's children. If a button among them has the focus, the one in its place gets it. */
function refill(parent, children) {
  const focused = [...parent.querySelectorAll('button')].indexOf(document.activeElement);
  parent.replaceChildren(...children);
  const buttons = parent.querySelectorAll('button');
  buttons[Math.min(focused, buttons.length - 1)]?.focus({preventScroll: true});
}

/** Returns the bounds of at most so many items of a list, with one of them near the middle. */
function windowAround(index, length, most) {
  const from = Math.max(0, Math.min(index - most / 2, length - most));
  return [from, Math.min(length, from + most)];
}

/** Shows an error or a warning. Its `place` is an element; without one it is taken to be in sight. */
function problemBox(tag, problem, place) {
  const {isError, message, advice, lineText, caret} = problem;
  const isQuoted = typeof place === 'string' && lineText.trim();
  return element(tag, `problem ${isError ? 'error' : ''}`, element('b', '', isError ? 'Error: ' : 'Warning: '), place ?? '', message,
      isQuoted ? element('pre', '', `${lineText}\n${' '.repeat(caret)}^`) : '',
      advice && element('small', '', advice));
}

/** Shows a problem that is in no text on the page, with its line. */
const quotedProblem = (tag, problem) => problemBox(tag, problem, problem.place && `${problem.place}: `);

function describeProgress({phase, done, total, states, seconds}) {
  const amount = total > 0 ? `${Math.floor(100 * Math.min(1, done / total))}%` :
      states > 0 ? count(states, 'state') : done > 0 && done.toLocaleString('en');
  return [phase.replace(/ .*/, '') || 'working', amount, seconds > 0 && `${seconds} s`].filter(Boolean).join(' · ');
}

/** Says something until the next step, or until it is closed. */
function notify(text) {
  byId('notice').replaceChildren(...text ? [element('span', '', text), button('', () => notify(''), 'Close')] : []);
}
