// The files' cards: how each was read, what it is used for, and the corrections.

/** The keys of the case file that a table can be given to. */
const ROLES = {
  sound: 'speeds of sound',
  start: 'start values',
  'sound start': 'sound and start values',
  compare: 'values to compare with',
  at: 'points for the results',
  '': 'not used',
};

/** Each quantity's symbol, subscript, and the units that are offered. Any other can be typed. */
const QUANTITIES = {
  T: ['T', '', 'K', '°C'],
  p: ['p', '', 'MPa', 'bar', 'kPa', 'GPa', 'psi'],
  w: ['w', '', 'm/s', 'km/s'],
  rho: ['ρ', '', 'kg/m3', 'g/cm3', 'mol/dm3'],
  cp: ['c', 'p', 'J/(kg K)', 'kJ/(kg K)', 'J/(mol K)'],
  csat: ['c', 'σ', 'J/(kg K)', 'kJ/(kg K)', 'J/(mol K)'],
  cv: ['c', 'v', 'J/(kg K)', 'kJ/(kg K)', 'J/(mol K)'],
};

/** The further keys that say how a file is read, each with its label and an example. */
const READING = {
  composition: ['Composition', '0.25'],
  where: ['Only rows where', 'sample=A'],
  constant: ['With no column', 'p=0.101325MPa'],
  matrix: ['A matrix holds', 'w/(m/s)'],
  'molar-mass': ['Molar mass in g/mol', '92.138'],
  'coverage-factor': ['Coverage factor k', '2'],
  'decimal-mark': ['Decimal mark', 'comma'],
  encoding: ['Encoding', 'windows-1250'],
};

async function addFile(given, content) {
  const name = given.replace(/[/\\:#]/g, '_');
  if (content.size > setup.mostBytes) {
    throw new Error(`${name}: the file is larger than the limit of ${setup.mostBytes} bytes.`);
  }
  const { id } = await askJson('upload', { name }, content);
  // A file that is dropped again was edited: its corrections hold, but its lines may have moved.
  const earlier = state.files.find((file) => file.name.toLowerCase() === name.toLowerCase());
  if (earlier) {
    forgetFile(earlier);
  }
  const file = { unit: {}, column: {}, reading: {}, roles: {}, ...earlier, name, id, sections: [] };
  state.files.push(file);
  await inspect(file);
}

function addPasted(text) {
  let number = 1;
  while (state.files.some((file) => file.name === `pasted-${number}.txt`)) {
    number++;
  }
  return addFile(`pasted-${number}.txt`, new Blob([text]));
}

function forgetFile(file) {
  state.files = state.files.filter((other) => other !== file);
  state.leftOut = state.leftOut.filter(({ row }) => row.split(/[#:]/)[0] !== file.name);
}

/** A file's corrections, as pairs of a key and a value. */
function corrections(file) {
  const given = (values) => Object.entries(values).filter(([, value]) => value);
  const pairs = (key, values) => given(values).map(([name, value]) => [key, `${name}=${value}`]);
  return [...pairs('actual-unit', file.unit), ...pairs('column', file.column),
    ...given(file.reading)];
}

async function inspect(file) {
  const asked = new URLSearchParams(corrections(file));
  const { sections, error } = await askJson('inspect', { id: file.id }, asked);
  if (`${asked}` === `${new URLSearchParams(corrections(file))}`) {
    Object.assign(file, { sections, error, failure: '' });
    file.open ||= sections.length === 1 && Boolean(sections[0].error);
    changed();
  }
}

/** The sections of a file that are worth showing. */
function shown(file) {
  const useful = file.sections.filter((it) => it.quantities.length || it.error);
  return useful.length ? useful : file.sections;
}

/** The section with the sound speeds: the user's choice in these files, or else the first. */
function soundSection(files) {
  const picked = files.flatMap((file) =>
    file.sections.filter((it) => file.roles[it.number]?.includes('sound')));
  const open = files.flatMap((file) => file.sections.filter((it) => !(it.number in file.roles)));
  return picked[0] ?? open.find((it) => it.quantities.includes('w'));
}

/**
 * The user's choice, or else a guess from what a section holds. Of a file with several sections,
 * only the first with each quantity is guessed, and only on the liquid of the sound speeds.
 */
function role(file, section) {
  if (section.number in file.roles) {
    return file.roles[section.number];
  }
  const liquid = `${soundSection(state.files)?.compounds ?? ''}`;
  const sections = file.sections.filter((it) =>
    file.sections.length === 1 || !liquid || [liquid, ''].includes(`${it.compounds}`));
  const first = (name) => sections.find((it) => it.quantities.includes(name)) === section;
  const sound = soundSection([{ ...file, sections }]) === section;
  return [sound && 'sound', ['rho', 'cp', 'csat'].some(first) && 'start'].filter(Boolean).join(' ');
}

/** Whether the sound speeds are at several compositions, and none of them is chosen. */
function isMixture() {
  return state.files.some((file) => !file.reading.composition && file.sections.some((it) =>
    it.tables.length > 1 && role(file, it).includes('sound')));
}

/** Whether those compositions are molalities or molarities, which only a solution has. */
function isByMolality() {
  return isMixture() && state.files.some((file) => file.sections.some((it) =>
    role(file, it).includes('sound') && it.tables.some((table) =>
      /mola[lr]ity|mol\W{0,3}(kg|dm|l\b)/i.test(table.substance))));
}

/** A mixture takes all its start values from a ThermoML file, unless the user has picked some. */
function partName(file, section, key) {
  const whole = key === 'start' && section.compounds.length && isMixture()
    && !Object.values(file.roles).some((used) => used.includes('start'));
  return file.sections.length > 1 && !whole ? `${file.name}#${section.number}` : file.name;
}

/** Adds the files to a form for solving. One that cannot be read is never passed over silently. */
function addFilesTo(form) {
  for (const file of state.files) {
    const unread = file.sections.length === 1 && !role(file, file.sections[0])
      && !(file.sections[0].number in file.roles) && file.sections[0].error;
    if (file.error || unread) {
      throw new Error(file.error || unread);
    }
    const uses = file.sections.flatMap((section) =>
      role(file, section).split(' ').filter(Boolean).map((key) =>
        [`set:${key}`, partName(file, section, key)]));
    if (uses.length) {
      form.append('file', file.id);
      new Map(uses.map((use) => [`${use}`, use])).forEach((use) => form.append(...use));
      corrections(file).forEach(([key, value]) => form.append(`read:${file.name}:${key}`, value));
    }
  }
}

function symbol(name) {
  const [letter, subscript] = QUANTITIES[name] ?? [name];
  return make('i', {}, letter, subscript && make('sub', {}, subscript));
}

function choice(properties, options, value) {
  const select = make('select', properties,
    options.map(([key, label]) => make('option', { value: key }, label)));
  select.value = value;
  return select;
}

/** A control that corrects how a file is read. */
function corrector(file, group, key, control) {
  control.id = `${group}-${key}-${file.id}`;
  control.value = file[group][key] ?? '';
  control.onchange = guarded(() => {
    file[group][key] = control.value.trim();
    return inspect(file);
  });
  return control;
}

/** A part of a card that stays open or closed when the card is drawn anew. */
function folded(file, flag, summary, ...content) {
  return make('details',
    { open: Boolean(file[flag]), ontoggle: (event) => { file[flag] = event.target.open; } },
    make('summary', { id: `${flag}-${file.id}` }, summary), ...content);
}

function tableView(table) {
  return [
    make('p', { className: 'hint' },
      `${table.rows} ${table.rows === 1 ? 'row' : 'rows'}${table.substance && ` of ${table.substance}`}`),
    make('dl', {}, table.fields.flatMap((field) => [
      make('dt', {}, symbol(field.symbol)),
      make('dd', {}, field.range),
      make('dd', { className: 'hint', title: field.heading }, field.heading),
    ])),
    ...table.notes.map((note) => make('p', { className: 'note' }, note)),
  ];
}

function sectionView(file, section) {
  const several = file.sections.length > 1;
  const used = role(file, section);
  const use = choice({ id: `role-${section.number}-${file.id}` }, Object.entries(ROLES), used);
  use.onchange = () => {
    file.roles[section.number] = use.value;
    changed();
  };
  const compositions = section.tables.map((table) => [table.composition, table.substance]);
  const detailed = used || !several;
  return make('div', { className: 'part' },
    several && make('p', { className: 'title' }, `#${section.number} ${section.title}`),
    make('label', {}, make('span', {}, 'Use as'), use),
    detailed && compositions.length > 1 && make('label', {}, make('span', {}, 'Composition'),
      corrector(file, 'reading', 'composition', choice({}, [['', `all ${compositions.length}`], ...compositions]))),
    detailed && section.tables.length === 1 && tableView(section.tables[0]),
    detailed && section.error && make('p', { className: 'problem', role: 'alert' }, section.error));
}

function correctionsView(file) {
  const section = shown(file).find((it) => role(file, it)) ?? shown(file)[0];
  const headings = (section?.headings ?? []).map((heading, i, row) =>
    [heading && row.indexOf(heading) === row.lastIndexOf(heading) ? heading : `${i + 1}`,
      heading || `column ${i + 1}`]);
  const fields = section?.tables[0]?.fields ?? [];
  const names = Object.keys(QUANTITIES)
    .filter((name, i) => i < 5 || section?.quantities.includes(name));
  const rows = names.flatMap((name) => {
    const read = fields.find((field) => field.symbol === name);
    const unit = make('input', {
      ariaLabel: `Unit of ${name}`,
      ariaInvalid: `${section?.errorAbout === name}`,
      placeholder: read?.unit ?? '',
    });
    unit.setAttribute('list', `units-${name}`);
    const column = choice({ ariaLabel: `Column of ${name}` }, [['', 'as found'], ...headings]);
    return [symbol(name), corrector(file, 'column', name, column), corrector(file, 'unit', name, unit)];
  });
  const others = Object.entries(READING)
    .filter(([key]) => key !== 'composition' || !(section?.tables.length > 1))
    .map(([key, [label, example]]) => make('label', {}, make('span', {}, label),
      corrector(file, 'reading', key, make('input', { placeholder: `such as ${example}` }))));
  return folded(file, 'open', 'Correct how it is read',
    make('div', { className: 'columns' },
      ['', 'Column', 'Unit'].map((text) => make('span', { className: 'hint' }, text)), rows),
    folded(file, 'more', 'More', others,
      (section?.tables[0]?.layout ?? []).map((line) => make('p', { className: 'hint' }, line))));
}

function fileView(file) {
  const remove = make('button',
    { type: 'button', className: 'link', ariaLabel: `Remove ${file.name}` }, 'Remove');
  remove.onclick = () => {
    forgetFile(file);
    changed();
    $('#choose').focus();
  };
  const known = file.sections.some((section) => section.error === file.failure);
  const problem = file.error || (!known && file.failure);
  const spare = shown(file).length > 3 ? shown(file).filter((it) => !role(file, it)) : [];
  const card = make('div', { className: 'file', role: 'group', ariaLabel: file.name },
    make('div', { className: 'top' }, make('b', {}, file.name), remove),
    problem && make('p', { className: 'problem', role: 'alert' }, problem),
    shown(file).filter((it) => !spare.includes(it)).map((it) => sectionView(file, it)),
    spare.length > 0 && folded(file, 'spare', `Not used: ${spare.length} of its data sets`,
      spare.map((it) => sectionView(file, it))),
    correctionsView(file));
  card.classList.toggle('failed', Boolean($('.problem', card)));
  return card;
}

/** Draws the cards anew, and leaves the keyboard and what is being typed where they were. */
function showFiles() {
  const active = $('#files').contains(document.activeElement) ? document.activeElement : {};
  const { id, value, onchange } = active;
  active.onchange = null;
  $('#files').replaceChildren(...state.files.map(fileView));
  const again = id && document.getElementById(id);
  if (again) {
    again.focus();
    if (onchange && again.value !== value) {
      again.value = value;
      again.addEventListener('blur', again.onchange, { once: true });
    }
  }
}

document.body.append(...Object.entries(QUANTITIES).map(([name, [, , ...units]]) =>
  make('datalist', { id: `units-${name}` }, units.map((value) => make('option', { value })))));
