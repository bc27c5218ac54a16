// The settings, solving, and the ways in which files come in.

const controls = all('[data-key]');
let job;

const valueOf = (control) =>
  (control.type === 'checkbox' ? control.checked && 'true' : control.value.trim()) || '';

function setSettings(settings) {
  for (const control of controls) {
    const value = settings[control.dataset.key] ?? '';
    control[control.type === 'checkbox' ? 'checked' : 'value'] = value;
  }
}

/** Offers the built-in liquids whose names hold what is typed after the last separator. */
function completeNames(input, separator) {
  input.addEventListener('input', () => {
    const cut = separator && input.value.includes(separator)
      ? input.value.lastIndexOf(separator) + separator.length : 0;
    const typed = input.value.slice(cut).toLowerCase();
    const names = setup.liquids.filter((name) => typed && name.toLowerCase().includes(typed));
    input.list.replaceChildren(...names.sort((one, other) => one.length - other.length).slice(0, 20)
      .map((name) => make('option', { value: input.value.slice(0, cut) + name })));
  });
}

/** All that the systems share. Each takes the settings that suit its kind. */
function commonForm() {
  const form = new URLSearchParams();
  addFilesTo(form);
  controls.filter(valueOf).forEach((it) =>
    (it.dataset.key === 'components' ? valueOf(it).split(' + ') : [valueOf(it)])
      .forEach((value) => form.append(`set:${it.dataset.key}`, value)));
  if ($('#literature').checked) {
    form.append('literature', 'on');
  }
  return form;
}

/** All that goes into one system's job. */
function jobForm({ id }) {
  const form = addOwnTo(commonForm(), id);
  form.append('system', id);
  return form;
}

const chosen = () => found.systems.filter((it) => !ownOf(it).skip);
const isCurrent = (system) => results.get(system.id)?.form === `${jobForm(system)}`;

/** Keeps the inputs for a reload of this tab. */
function save() {
  const settings = Object.fromEntries(controls.map((it) => [it.dataset.key, valueOf(it)]));
  const files = state.files.map((file) => ({ ...file, sections: [] }));
  const literature = $('#literature').checked;
  sessionStorage.setItem(token, JSON.stringify({ ...state, files, settings, literature }));
}

/** A result can be downloaded only while it is that of the inputs on the screen. */
function showFreshness() {
  const current = chosen().length > 0 && chosen().every(isCurrent);
  const any = chosen().some((it) => results.get(it.id)?.run);
  $('#download').disabled = !current || !any || Boolean(job);
  $('#stale').hidden = current || !results.size || Boolean(job) || !$('#error').hidden;
  $('#result').classList.toggle('dimmed', !current || Boolean(job));
}

function changed() {
  showFiles();
  showGrids();
  showView('data');
  showLeftOut();
  showFreshness();
  save();
  guarded(findSystems)();
}

/** The objects of an answer that comes line by line. */
async function* lines(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const complete = (rest + part.value).split('\n');
    rest = complete.pop();
    yield* complete.map((line) => JSON.parse(line));
  }
}

function showProgress(line) {
  const cancelling = document.activeElement === $('#cancel');
  $('#progress').hidden = $('#cancel').hidden = !line;
  if (line) {
    $('#progress span').textContent = line.stage;
    $('progress').removeAttribute('value');
    if ('percent' in line) {
      $('progress').value = line.percent;
    }
  } else if (cancelling) {
    $('#solve').focus();
  }
}

/** Shows an error, and again beside the file or the setting that it names first. */
function blame(message) {
  showError(message);
  const control = controls.find((it) => new RegExp(`^\\W*${it.dataset.key}\\W?:`).test(message));
  const [file] = state.files.filter((it) => message.includes(it.name))
    .sort((a, b) => message.indexOf(a.name) - message.indexOf(b.name) || b.name.length - a.name.length);
  if (control) {
    control.ariaInvalid = 'true';
    control.closest('details').open = true;
    control.closest('label').after(make('p', { className: 'problem setting' }, message));
  } else if (file) {
    file.failure = message;
    showFiles();
  }
  $('.problem')?.scrollIntoView({ block: 'nearest' });
}

function clearErrors() {
  showError('');
  all('.problem.setting').forEach((it) => it.remove());
  controls.forEach((it) => { it.ariaInvalid = null; });
  if (state.files.some((file) => file.failure)) {
    state.files.forEach((file) => { file.failure = ''; });
    showFiles();
  }
}

/** Solves one system, and keeps its result or its error. */
async function solveOne(system, signal) {
  const form = jobForm(system);
  for await (const line of lines(await ask('solve', {}, form, signal))) {
    if (line.error || line.report) {
      forgetResult(system.id);
      results.set(system.id, { ...line, form: `${form}` });
    } else {
      showProgress(chosen().length > 1 ? { ...line, stage: `${system.name}: ${line.stage}` } : line);
    }
  }
}

/** Solves the chosen systems whose inputs have changed. One that fails does not stop the others. */
async function solve() {
  job?.abort();
  const mine = job = new AbortController();
  const start = performance.now();
  clearErrors();
  showFreshness();
  try {
    await findSystems();
    if (found.error || !chosen().length) {
      throw new Error(found.error || (found.systems.length ? 'Tick a system to solve.'
        : `Drop in a table of speeds of sound. ${Object.values(found.unused).join(' ')}`));
    }
    [...results.keys()].filter((id) => !chosen().some((it) => it.id === id)).forEach(forgetResult);
    for (const system of chosen().filter((it) => !isCurrent(it) || !results.get(it.id).run)) {
      await solveOne(system, mine.signal);
    }
    const { error } = results.get(found.systems[0].id) ?? {};
    if (error && found.systems.length === 1) {
      results.clear();
      showView('data');
      throw new Error(error);
    }
    showResults(shownSystem);
    performance.measure('solve', { start });
  } catch (error) {
    if (!mine.signal.aborted) {
      blame(error.message);
    }
  } finally {
    if (job === mine) {
      job = undefined;
      showProgress();
      showFreshness();
    }
  }
}

function clear(settings, literature) {
  job?.abort();
  state.files.forEach(forgetFile);
  [...results.keys()].forEach(forgetResult);
  Object.assign(state, { leftOut: [], own: {} });
  setSettings(settings);
  $('#literature').checked = literature;
  clearErrors();
  changed();
}

async function addFiles(files) {
  clearErrors();
  for (const file of files) {
    // Files that come together are different ones, even under one name.
    const twin = files.find((other) => other.name === file.name) !== file;
    await guarded(() => addFile(twin ? freeName(file.name) : file.name, file))();
  }
}

async function loadExample(example) {
  clear(example.settings, false);
  for (const file of example.files) {
    await addFile(file.split('/').pop(), await (await ask('example', { file })).blob());
  }
  await solve();
}

$('#inputs').onsubmit = (event) => {
  event.preventDefault();
  solve();
};
$('#inputs').oninput = (event) => {
  if (!$('#files').contains(event.target)) {
    showFreshness();
    save();
  }
};
$('#inputs').onchange = (event) => $('#files').contains(event.target) || guarded(findSystems)();
$('#views').onclick = ({ target }) => target.value && showView(target.value);
// Enter in a correction applies it, and does not solve yet.
$('#files').onkeydown = (event) => {
  if (event.key === 'Enter' && event.target.matches('input')) {
    event.preventDefault();
    event.target.onchange();
  }
};
$('#cancel').onclick = () => job?.abort();
$('#clear').onclick = () => clear({}, Boolean(setup.literature));
$('#download').onclick = guarded(async () => {
  const runs = chosen().filter((it) => results.get(it.id).run).flatMap((it) =>
    [['run', results.get(it.id).run], ...(found.systems.length > 1 ? [['folder', it.folder]] : [])]);
  const zip = await (await ask('download', runs).catch((error) => {
    // The server may have forgotten a run, which must then be solved again.
    results.forEach((result) => { result.form = ''; });
    throw error;
  })).blob().catch(() => {
    throw new Error('The download broke off, and nothing was saved. Ask for fewer points, or use the command.');
  });
  const href = URL.createObjectURL(zip);
  make('a', { href, download: 'sonotherm-results.zip' }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
});
$('#quit').onclick = guarded(async () => {
  if (!state.files.length || confirm('Quit Sonotherm? What you have not downloaded is lost.')) {
    await ask('quit', {}, 'now');
    document.body.replaceChildren(make('main', {}, make('h1', {}, 'Sonotherm has stopped'),
      make('p', { className: 'lead' }, 'You can close this tab.')));
  }
});

$('#choose').onclick = () => $('#picker').click();
$('#picker').onchange = async ({ target }) => {
  await addFiles([...target.files]);
  target.value = '';
};
// A drop on an element that has just come under the pointer counts only if its entry was accepted.
document.ondragenter = (event) => event.preventDefault();
document.ondragover = (event) => {
  event.preventDefault();
  $('#drop').classList.add('over');
};
document.ondragleave = () => $('#drop').classList.remove('over');
document.ondrop = (event) => {
  event.preventDefault();
  $('#drop').classList.remove('over');
  addFiles([...event.dataTransfer.files]);
};
// A spreadsheet offers its cells as a picture too, so text comes first.
document.onpaste = guarded(({ target, clipboardData }) => {
  const text = clipboardData.getData('text/plain');
  if (!target.closest('input, textarea')) {
    return text.trim().includes('\n') ? addPasted(text) : addFiles([...clipboardData.files]);
  }
});
$('#paste').onclick = () => {
  $('#pasted').value = $('#pasting').returnValue = '';
  $('#pasting').showModal();
};
$('#pasting').onclose = guarded(() =>
  $('#pasting').returnValue && $('#pasted').value.trim() && addPasted($('#pasted').value));

$('#version').textContent = setup.version;
$('#fluids').append(...setup.fluids.map((value) => make('option', { value })));
completeNames($('[data-key=compound]'), '');
completeNames($('[data-key=components]'), ' + ');
if (setup.literature) {
  $('#folder').textContent = setup.literature;
  $('#literature').disabled = false;
  $('#literature').checked = true;
}
const saved = JSON.parse(sessionStorage.getItem(token));
if (saved) {
  Object.assign(state, { files: saved.files, leftOut: saved.leftOut, own: saved.own });
  setSettings(saved.settings);
  $('#literature').checked = saved.literature;
  await guarded(() => Promise.all(state.files.map(inspect)))();
}
$('#examples').append(...(await askJson('examples')).map((example) => make('button',
  { id: `example-${example.id}`, onclick: guarded(() => loadExample(example)) }, example.label)));
