// Starts the page, and keeps it up to date with the files and the checks.

const POLL_MILLIS = 250;
const RETRY_MILLIS = 3000;

/** What the server has last said of itself. */
const server = {name: '', edition: 0};

function showWalk() {
  if (play.isOn()) {
    showPlay();
  } else {
    showSteps();
    showRun();
  }
  showControls();
  showComponents();
  tabs.show[tabs.open]();
}

async function refreshStatus() {
  const status = await post('status');
  if (status.name !== server.name) {
    server.name = byId('title').title = status.name;
    setText('title', baseName(status.name));
    document.title = `${baseName(status.name)} · ParityKit`;
  }
  const isSlow = status.progress && (status.edition === 0 || status.progress.seconds > 0);
  setText('reading', isSlow ? describeProgress(status.progress) : '');
  showChecks(status.checks);
  if (play.isOn() && !status.checks.some(check => check.number === play.check.number)) {
    inTurn(leavePlay);
  }
  if (status.edition > server.edition) {
    server.edition = status.edition;
    if (status.model !== walk.model) {
      pendingJobs.forEach(cancelJob);
    }
    inTurn(() => adoptEdition(status));
  }
}

async function adoptEdition(status) {
  const tabBefore = source.tabBeforeErrors ?? tabs.open;
  adoptSource(await post('source'), status);
  if (status.model !== walk.model) {
    leavePlay();
    SCOPES.forEach(forgetScene);
    picture.show(null);
    await adoptModel(status);
  } else if (walk.state) {
    showWalk();
  } else {
    offer('Possible steps', [], 0, ['The walk starts once the model has no errors.']);
  }
  const error = status.problems.find(problem => problem.isError && source.holds(problem));
  if (error) {
    source.tabBeforeErrors = tabBefore;
    showLineOfSource(error.line - 1);
  } else if (source.tabBeforeErrors) {
    source.tabBeforeErrors = null;
    openTab(tabs.open === 'source' ? tabBefore : tabs.open);
  }
}

async function poll() {
  await refreshStatus().catch(report);
  setTimeout(poll, byId('offline').hidden ? POLL_MILLIS : RETRY_MILLIS);
}

openTab('graph');
showControls();
byId('steps').focus();
poll();
