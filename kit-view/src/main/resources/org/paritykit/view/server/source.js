// The specification's text, with the place of each component, and the errors and warnings of the files.

const source = {
  file: '',
  text: '',
  actions: [],
  problems: [],
  /** Whether the files have errors, so that the walk is in an earlier text than this. */
  isOutdated: true,
  listing: new Listing(byId('source')),
  has: place => !source.isOutdated && place.file === source.file,
  holds: problem => problem.line > 0 && problem.file === source.file,
};

function adoptSource({file, text, actions}, {problems, isOutdated}) {
  Object.assign(source, {file, text, actions, problems, isOutdated});
  source.listing.setText(text);
  byId('tab-source').hidden = byId('tab-chart').hidden = !text;
  showProblems();
}

/** Errors are always listed. Warnings are so on request, since they may well stay. */
function showProblems() {
  const warnings = source.problems.filter(problem => !problem.isError).length;
  Object.assign(byId('show-warnings'), {hidden: warnings === 0, textContent: count(warnings, 'warning')});
  const items = source.problems.filter(problem => problem.isError || byId('show-warnings').ariaExpanded === 'true').map(problem => source.holds(problem) ?
      problemBox('li', {...problem, advice: ''}, button('link', () => showLineOfSource(problem.line - 1), `line ${problem.line}`)) :
      quotedProblem('li', problem));
  if (source.isOutdated && walk.model > 0) {
    items.unshift(element('li', 'problem error', 'Until the errors are mended, you walk in the last version that had none.'));
  }
  byId('problems').replaceChildren(...items);
}

function showSource() {
  const components = (walk.state?.components ?? []).filter(source.has);
  const places = components.map(({name, start, end}) => {
    const moved = moveOf(name) ? 'moved' : '';
    // What is left to do may fill pages, and its first line tells where that starts.
    const lineEnd = source.listing.starts[source.listing.lineOf(start) + 1] - 1;
    return {start, end: Math.min(end, lineEnd), className: `place ${moved}`, before: element('span', `owner ${moved}`, name)};
  });
  source.listing.show([...places, ...source.problems.filter(source.holds).map(problem => source.listing.markOf(problem))]);
  const followed = components.find(({name}) => moveOf(name)) ?? components[0];
  if (followed) {
    source.listing.reveal(source.listing.lineOf(followed.start));
  }
}

function showLineOfSource(line) {
  openTab('source');
  source.listing.reveal(line);
}

byId('show-warnings').addEventListener('click', ({target}) => {
  target.ariaExpanded = target.ariaExpanded !== 'true';
  showProblems();
});
