// Saves the run and the pictures, and loads a run. The browser does the writing, never the server.

const MOST_SAVED_CHART_ROWS = 5000;

function download(suffix, type, text) {
  const link = element('a', '');
  link.download = baseName(server.name).replace(/\.[^.]*$/, '') + suffix;
  link.href = URL.createObjectURL(new Blob([text], {type}));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function saveRun() {
  const {text} = await ask('save', walk.runs.traceTo(walk.runs.line().at(-1)));
  download('.trace', 'application/octet-stream', text);
}

async function loadRun(file) {
  await openRun(await ask('load', {name: file.name, text: await file.text()}, 'Following the run'));
}

/** Returns the page's rules for pictures, without variables, which few programs but browsers know. */
function pictureStyle() {
  const variables = getComputedStyle(document.body);
  return [...document.styleSheets[0].cssRules].filter(rule => /^(\.node|\.arrow|\.chart|svg)\b/.test(rule.selectorText))
      .map(rule => rule.cssText.replace(/var\((--[\w-]+)\)/g, (_, name) => variables.getPropertyValue(name))).join('\n');
}

function savePicture() {
  const svg = d3.create('svg');
  svg.append('style').text(pictureStyle());
  const backdrop = svg.append('rect').attr('fill', 'white').attr('width', '100%').attr('height', '100%');
  if (tabs.open === 'chart') {
    drawChart(svg, visitsOfChart(MOST_SAVED_CHART_ROWS), 1400);
  } else if (picture.scene) {
    const {nodes, arrows} = picture.scene;
    const {left, top, width, height} = boundsOf(picture.scene);
    svg.attr('viewBox', [left, top, width, height].join(' ')).attr('width', Math.ceil(width)).attr('height', Math.ceil(height));
    backdrop.attr('x', left).attr('y', top);
    drawScene(svg, picture.scene, picture.marks(), {nodes, arrows, labelled: new Set(arrows)});
  } else {
    return;
  }
  // XML has no way to write these characters.
  const text = new XMLSerializer().serializeToString(svg.node()).replace(/[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g, '\ufffd');
  download(`-${tabs.open === 'chart' ? 'chart' : look.scope}.svg`, 'image/svg+xml', text);
}

byId('save-svg').addEventListener('click', savePicture);
byId('save-run').addEventListener('click', () => inTurn(saveRun));
byId('load-run').addEventListener('click', () => byId('run-file').click());
byId('run-file').addEventListener('change', ({target}) => {
  const [file] = target.files;
  inTurn(() => file && leavePlayFor(() => loadRun(file))).then(() => target.value = '');
});
