// Shows each result's warnings: in full under its verdict, and as a count in the list of results.

const warningsOfResults = JSON.parse(byId('warnings-of-results').textContent);

function showWarnings(index) {
  byId('warnings').replaceChildren(...warningsOfResults[index].map(({place, message, line, caret, advice}) =>
    element('li', '', element('b', '', 'Warning: '), `${place}: ${message}`,
        line.trim() && element('pre', '', `${line}\n${' '.repeat(caret)}^`),
        advice && element('small', '', advice))));
}

function warningCount(index) {
  const {length} = warningsOfResults[index];
  return length === 0 ? '' : element('small', 'warned', length === 1 ? '1 warning' : `${length} warnings`);
}
