// The files' cards: how each was read, what it is used for, and the corrections.

/** The keys of the case file that a table can be given to. The systems are sought in the first. */
const ROLES = {
  sound: 'measurements',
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

/** The browser's own handles on the uploads, by their ids, so that a replaced one can come back. */
const contents = new Map();

async function addFile(given, content) {
  const name = given.replace(/[/\\:#<>"|?*]/g, '_');
  if (content.size > setup.mostBytes) {
    throw new Error(`${name}: the file is larger than the limit of ${setup.mostBytes} bytes.`);
  }
  const { id } = await askJson('upload', { name }, content);
  // A file that is dropped again was edited: its corrections hold, but its lines may have moved.
  const earlier = state.files.find((file) => file.name.toLowerCase() === name.toLowerCase());
  const replaced = earlier && contents.get(earlier.id);
  if (earlier) {
    forgetFile(earlier);
  }
  const file = { unit: {}, column: {}, reading: {}, roles: {}, sheets: {}, ...earlier, name, id,
    sections: [], replaces: Boolean(earlier) };
  contents.set(id, content).set(`before ${id}`, replaced);
  state.files.push(file);
  await inspect(file);
}

/** The name itself, or else the first like it that no file has. */
function freeName(name) {
  const taken = (other) => state.files.some((file) => file.name.toLowerCase() === other.toLowerCase());
  let free = name;
  for (let number = 2; taken(free); number++) {
    free = name.replace(/(\.[^.]*)?$/, `-${number}$1`);
  }
  return free;
}

const addPasted = (text) => addFile(freeName('pasted.txt'), new Blob([text]));

function forgetFile(file) {
  release({ id: file.id });
  contents.delete(file.id);
  contents.delete(`before ${file.id}`);
  state.files = state.files.filter((other) => other !== file);
  state.leftOut = state.leftOut.filter(({ row }) => row.split(/[#:]/)[0] !== file.name);
}

/** The corrections of a file or of one sheet, as pairs of a key and a value. */
function corrections({ unit, column, reading }) {
  const given = (values) => Object.entries(values).filter(([, value]) => value);
  const pairs = (key, values) => given(values).map(([name, value]) => [key, `${name}=${value}`]);
  return [...pairs('actual-unit', unit), ...pairs('column', column), ...given(reading)];
}

/** Those of a file and of all its sheets, whose keys begin with their numbers. */
const allCorrections = (file) => new URLSearchParams([...corrections(file),
  ...Object.entries(file.sheets).flatMap(([number, sheet]) =>
    corrections(sheet).map(([key, value]) => [`${number}:${key}`, value]))]);

async function inspect(file) {
  const asked = allCorrections(file);
  const { sections, error } = await askJson('inspect', { id: file.id }, asked);
  if (`${asked}` === `${allCorrections(file)}`) {
    Object.assign(file, { sections, error, failure: '' });
    file.open ||= sections.length === 1 && Boolean(sections[0].error);
    changed();
  }
}

const isThermoMl = (file) => file.sections.some((it) => it.compounds.length);

/** A workbook's sheets or a text's one table, without the sheets that are joined of others. */
const tables = (file) => file.sections.filter((it) =>
  !isThermoMl(file) && it.tables[0]?.layout[0]?.startsWith('sheets') !== true);

/** The user's choice for a sheet, or for all of any other file. */
const role = (file, section) => file.roles[section?.number ?? 0] ?? 'sound';

/** Adds the files to a form. One that cannot be read is never passed over silently. */
function addFilesTo(form) {
  for (const file of state.files) {
    const sheets = tables(file);
    const whole = sheets.every((it) => role(file, it) === role(file, sheets[0]));
    const uses = (whole ? [[role(file, sheets[0]), file.name]]
      : sheets.map((it) => [role(file, it), `${file.name}#${it.number}`])).filter(([key]) => key);
    uses.forEach(([key, name]) => form.append(`set:${key}`, name));
    if (uses.length) {
      form.append('file', file.id);
      allCorrections(file).forEach((value, key) =>
        form.append(`read:${file.name}${key.includes(':') ? '#' : ':'}${key}`, value));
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

function roleView(file, section) {
  const number = section?.number ?? 0;
  const use = choice({ id: `role-${number}-${file.id}` }, Object.entries(ROLES), role(file, section));
  use.onchange = () => {
    file.roles[number] = use.value;
    changed();
  };
  return make('label', {}, make('span', {}, 'Use as'), use);
}

function sectionView(file, section) {
  const compositions = section.tables.map((table) => [table.composition, table.substance]);
  return make('div', { className: 'part' },
    file.sections.length > 1 && make('p', { className: 'title' }, `#${section.number} ${section.title}`),
    !isThermoMl(file) && roleView(file, section),
    compositions.length > 1 && file.sections.length === 1 && make('label', {}, make('span', {}, 'Composition'),
      corrector(file, 'reading', 'composition', choice({}, [['', `all ${compositions.length}`], ...compositions]))),
    section.tables.length === 1 && tableView(section.tables[0]),
    section.error && role(file, section) && make('p', { className: 'problem', role: 'alert' }, section.error));
}

/** Says that a file has taken the place of another, which can then be kept beside it. */
function replacementView(file) {
  const earlier = contents.get(`before ${file.id}`);
  const keep = guarded(() => {
    file.replaces = false;
    return addFile(freeName(file.name), earlier);
  });
  return make('p', { className: 'note replaced' }, `This has replaced an earlier ${file.name}. `,
    earlier && make('button', { type: 'button', className: 'link', onclick: keep }, 'Keep both'));
}

function correctionsView(file) {
  const section = file.sections.find((it) => it.quantities.length || it.error) ?? file.sections[0];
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
    .filter(([key]) => key !== 'composition' || !(section?.tables.length > 1 && file.sections.length === 1))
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
  const sets = file.sections.filter((it) => it.quantities.length || it.error);
  const card = make('div', { className: 'file', role: 'group', ariaLabel: file.name },
    make('div', { className: 'top' }, make('b', {}, file.name), remove),
    problem && make('p', { className: 'problem', role: 'alert' }, problem),
    file.replaces && replacementView(file),
    isThermoMl(file) && [roleView(file), folded(file, 'spare', `${sets.length} of its ${file.sections.length} data sets can be of use`,
      sets.map((it) => sectionView(file, it)))],
    tables(file).map((it) => sectionView(file, it)),
    correctionsView(file));
  card.classList.toggle('failed', Boolean($('.problem:not(details *)', card)));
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
