// The tables as grids, whose cells are marked by what they are read as.

/** What a column can be said to hold, by the name that the key "column" gives it. */
const MEANINGS = {
  T: 'temperature',
  p: 'pressure',
  w: 'speed of sound',
  rho: 'density',
  cp: 'heat capacity',
  csat: 'heat capacity at saturation',
  x1: 'mole fraction of component 1',
  w1: 'mass fraction of component 1',
  molality: 'molality in mol/kg',
  source: 'source or series',
};

const MARKS = { ...MEANINGS, composition: 'composition', uncertainty: 'uncertainty',
  title: 'title that is read', matrix: 'unknown quantity' };

/** Where a section's corrections are kept: with its sheet, if the file has several that are not joined. */
function corrected(file, section) {
  return file.sections.length > 1 && tables(file).length === file.sections.length
    ? file.sheets[section.number] ??= { unit: {}, column: {}, reading: {} } : file;
}

/** Opens the dialog for the column of a cell. Its header and meaning are those of the cell's own block. */
function editColumn(file, section, line, column) {
  const own = section.cells.filter((cell) => cell[1] === column);
  const isData = ([, , , meaning]) => !['header', 'title'].includes(meaning);
  const data = own.find((cell) => cell[0] >= line && isData(cell) && /\d/.test(cell[2])) ?? own.at(-1);
  const header = own.findLast((cell) => cell[0] < data[0] && (cell[3] === 'header' || !/^[-\d.,]+$/.test(cell[2])));
  const meaning = data[3] in MEANINGS ? data[3] : '';
  const target = corrected(file, section);
  const [select, unit] = [$('#column-meaning'), $('#column-unit')];
  const showUnit = () => {
    unit.disabled = !(select.value in QUANTITIES);
    unit.value = target.unit[select.value] ?? '';
    unit.placeholder = section.tables[0]?.fields.find((it) => it.symbol === select.value)?.unit ?? '';
    unit.setAttribute('list', `units-${select.value}`);
  };
  $('#column h2').textContent = `Column ${column + 1}${header ? `: ${header[2]}` : ''}`;
  select.replaceChildren(...[['', MARKS[data[3]] ? 'as it is read' : 'not read'], ...Object.entries(MEANINGS)]
    .map(([value, label]) => make('option', { value }, label)));
  select.value = meaning;
  select.onchange = showUnit;
  showUnit();
  $('#column').returnValue = '';
  $('#column').onclose = guarded(() => {
    if (!$('#column').returnValue) {
      return undefined;
    }
    const unique = header && section.headings.filter((it) => it === header[2]).length === 1;
    const name = unique ? header[2] : `${column + 1}`;
    if (select.value !== meaning) {
      Object.keys(target.column).filter((key) => target.column[key] === name)
        .forEach((key) => delete target.column[key]);
    }
    if (select.value && data[3] === 'matrix') {
      target.reading.matrix = `${select.value}/(${unit.value.trim()})`;
    } else if (select.value && select.value !== meaning) {
      target.column[select.value] = name;
    }
    if (!unit.disabled) {
      target.unit[select.value] = unit.value.trim();
    }
    return inspect(file);
  });
  $('#column').showModal();
  (meaning ? unit : select).focus();
}

function gridView(file, section) {
  const width = 1 + Math.max(...section.cells.map((cell) => cell[1]));
  const rows = new Map(section.cells.map(([line]) => [line, Array(width).fill(['', ''])]));
  section.cells.forEach(([line, column, ...rest]) => { rows.get(line)[column] = rest; });
  const has = (column) => section.cells.some((cell) => cell[1] === column);
  const buttons = Array.from({ length: width }, (_, column) => make('th', {}, has(column) && make('button', {
    type: 'button', className: 'link', ariaLabel: `Set column ${column + 1}`,
    onclick: () => editColumn(file, section, 0, column),
  }, `${column + 1}`)));
  const lineView = ([line, cells]) => {
    const filled = cells.filter(([text]) => text);
    // A line of text runs across the columns, and does not widen the first.
    const prose = filled.every(([text, meaning]) => ['', 'title'].includes(meaning) && /\p{L}/u.test(text))
      && (filled.length === 1 || /^[#%!]/.test(cells[0][0]));
    return make('tr', {}, make('th', {}, `${line}`), prose
      ? make('td', { colSpan: width, className: `prose is-${filled[0][1]}` }, filled.map(([text]) => text).join(', '))
      : cells.map(([text, meaning], column) => make('td', {
        className: `is-${meaning}${meaning && meaning === section.errorAbout ? ' wrong' : ''}`,
        title: MARKS[meaning] ?? '',
        onclick: () => has(column) && editColumn(file, section, line, column),
      }, text)));
  };
  const marks = Object.keys(MARKS).filter((key) => section.cells.some((cell) => cell[3] === key));
  const name = file.sections.length > 1 ? `${file.name}, sheet ${section.title}` : file.name;
  return make('div', { className: 'sheet', role: 'group', ariaLabel: name },
    make('h3', {}, name),
    section.error && role(file, section) && make('p', { className: 'problem' }, section.error),
    make('p', { className: 'key' }, marks.map((key) => make('span', { className: `is-${key}` }, MARKS[key]))),
    make('div', { className: 'grid', tabIndex: 0 },
      make('table', {}, make('tr', {}, make('th', {}), buttons), [...rows].map(lineView))));
}

let gridsShown = '';

/** Draws the grids anew only if a file was read anew, so that they keep their scrolling. */
function showGrids() {
  const shown = state.files.flatMap((file) => tables(file).filter((it) => it.cells.length).map((it) => [file, it]));
  const now = JSON.stringify(shown.map(([file, it]) => [file.id, it.cells, it.error, role(file, it)]));
  if (now !== gridsShown) {
    gridsShown = now;
    $('#grids').replaceChildren(...shown.map(([file, section]) => gridView(file, section)));
    $('#tables').hidden = !shown.length;
  }
}
