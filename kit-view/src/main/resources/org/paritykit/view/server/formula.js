// The tab of one formula: its text with its errors, its verdict, and the proof in words.

const formula = {listing: new Listing(byId('formula-text')), key: null};

function showFormula() {
  const check = checks.all[checks.index];
  if (tabs.open === 'formula' && check && formula.key !== keyOf(check)) {
    const key = formula.key = keyOf(check);
    post('details', {check: check.number}).then(details => key === formula.key && !details.cancelled && drawFormula(check, details)).catch(report);
  }
}

function drawFormula(check, {file, text, explanation}) {
  const isInText = problem => problem.line > 0 && problem.file === file;
  byId('formula-head').replaceChildren(verdictBadge(check), abridge(check.name, 200));
  refill(byId('formula-actions'), checkActions(check, ''));
  formula.listing.setText(text.replace(/\n$/, ''));
  formula.listing.show(check.problems.filter(isInText).map(problem => formula.listing.markOf(problem)));
  byId('formula-problems').replaceChildren(...check.problems.filter(problem => !isInText(problem)).map(problem => quotedProblem('li', problem)));
  byId('explanation').replaceChildren(...explanation.split('\n').filter(Boolean).map(indentedLine));
  showProgressOfChecks();
}

/** Returns a line that keeps its indentation where it wraps. */
function indentedLine(text) {
  const line = element('div', '', text.trimStart());
  line.style.marginLeft = `${text.search(/\S/) + 2}ch`;
  return line;
}
