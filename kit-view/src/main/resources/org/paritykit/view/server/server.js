// Asks the server. Slow work shows its progress and can be cancelled.

/** Thrown for work that was cancelled, or whose model has been replaced. Nobody needs to be told. */
class Cancelled extends Error {}

/** The numbers of the jobs that are being waited for. */
const pendingJobs = new Set();

async function post(question, fields = {}) {
  const body = new URLSearchParams();
  for (const [name, values] of Object.entries(fields)) {
    [values ?? []].flat().forEach(value => body.append(name, value));
  }
  const response = await fetch(question, {method: 'POST', body}).catch(() => null);
  byId('offline').hidden = response !== null && response.status !== 403;
  if (!byId('offline').hidden) {
    throw new Cancelled();
  }
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response.json();
}

/** Returns the answer to a question about the model. An abort `signal` cancels the work. */
async function ask(question, fields, title, signal) {
  let answer = await post(question, {model: walk.model, ...fields});
  if (answer.job) {
    answer = await awaitJob(answer, title, signal);
  }
  if (answer.cancelled || signal?.aborted) {
    throw new Cancelled();
  }
  if (answer.failed) {
    throw new Error(answer.problems.map(({place, message, advice}) => `${place && `${place}: `}${message}\n${advice}`.trim()).join('\n'));
  }
  return answer;
}

async function awaitJob(first, title, signal) {
  const {job} = first;
  const text = element('span', '');
  const box = element('div', '', element('progress', ''), text, button('', () => cancelJob(job), 'Cancel'));
  byId('busy').append(box);
  pendingJobs.add(job);
  try {
    let answer = first;
    while (answer.job) {
      text.textContent = `${title}: ${describeProgress(answer.progress)}`;
      if (signal?.aborted) {
        await cancelJob(job);
      }
      answer = await post('await', {job});
    }
    return answer;
  } finally {
    pendingJobs.delete(job);
    box.remove();
  }
}

const cancelJob = job => post('cancel', {job}).catch(report);

function report(error) {
  if (!(error instanceof Cancelled)) {
    notify(error.message);
  }
}
