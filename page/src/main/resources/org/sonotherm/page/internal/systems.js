// The systems that were found in the files: where their measurements lie, and what they lack.

/** The last answer of the server, and the form that it was for. */
let found = { form: '', systems: [], unused: {} };

/** The keys that each of several systems has a control for, with their labels. */
const OWN_KEYS = {
  pure: { compound: 'Compound' },
  binary: { components: 'Components', 'molar-masses': 'Molar masses in g/mol' },
  solution: { solute: 'Solute', 'solute-molar-mass': 'Its molar mass in g/mol' },
};

const PLOTTED = { w: 'speed of sound', rho: 'density', cp: 'heat capacity', csat: 'heat capacity' };

const ownOf = (system) => state.own[system.id] ??= {};

/** Adds one system's own settings and left-out rows to a form. */
function addOwnTo(form, id) {
  for (const [key, value] of Object.entries(state.own[id] ?? {})) {
    (key === 'components' ? value.split(' + ') : [value]).filter((it) => it && key !== 'skip')
      .forEach((it) => form.append(`own:${id}:${key}`, it));
  }
  state.leftOut.filter((it) => it.system === id).forEach(({ row }) => form.append(`own:${id}:leave-out`, row));
  return form;
}

/** Asks for the systems, unless they are known for the inputs on the screen. */
async function findSystems() {
  const form = () => `${Object.keys(state.own).reduce(addOwnTo, commonForm())}`;
  const asked = form();
  $('#data').ariaBusy = `${asked !== found.form}`;
  if (asked === found.form) {
    return;
  }
  const answer = asked.includes('set%3Asound=') ? await askJson('systems', {}, asked) : { systems: [], unused: {} };
  if (asked !== form()) {
    await findSystems();
    return;
  }
  // After an error in a setting, the systems stay as they were.
  found = { ...found, error: '', ...answer, form: asked };
  state.leftOut = state.leftOut.filter((it) => found.systems.some((system) => system.id === it.system));
  showSystems();
  $('#data').ariaBusy = 'false';
}

function shape(tag, attributes, ...children) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.append(...children);
  return element;
}

/** Temperature against the pressure, or against the composition if that varies. */
function placesPlot(system) {
  const across = system.kind === 'pure' ? 2 : 0;
  const places = Object.values(system.places).flat();
  const scale = (index, from, to) => {
    const values = places.map((it) => it[index]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { low, high, at: (value) => from + (to - from) * (high > low ? (value - low) / (high - low) : 0.5) };
  };
  const [x, y] = [scale(across, 46, 222), scale(1, 96, 12)];
  const text = (left, top, anchor, words) => shape('text', { x: left, y: top, 'text-anchor': anchor }, words);
  const ends = ({ low, high }) => [...new Set([low, high])];
  const digits = (value) => `${Number(value.toPrecision(3))}`;
  return shape('svg', { viewBox: '0 0 240 136', role: 'img', 'aria-label': 'Where its measurements lie' },
    shape('rect', { x: 36, y: 3, width: 196, height: 102 }),
    ...Object.keys(PLOTTED).reverse().flatMap((name) => system.places[name].map((it) =>
      shape('circle', { class: `at-${name}`, cx: x.at(it[across]), cy: y.at(it[1]), r: { w: 1.8, rho: 3.6 }[name] ?? 5.4 }))),
    ...ends(x).map((value) => text(x.at(value), 118, 'middle', digits(value))),
    ...ends(y).map((value) => text(32, y.at(value) + 4, 'end', digits(value))),
    text(134, 132, 'middle', { pure: 'p / MPa', solution: 'amount of solute' }[system.kind] ?? 'fraction'),
    y.high > y.low ? text(32, 58, 'end', 'T / K') : text(32, 36, 'end', 'T / K'));
}

function ownControl(system, key, label) {
  const input = make('input', { id: `own-${key}-${system.folder}`, value: ownOf(system)[key] ?? '' });
  input.onchange = () => {
    ownOf(system)[key] = input.value.trim();
    changed();
  };
  return make('label', {}, make('span', {}, label), input);
}

function offer(words, action) {
  return make('button', { type: 'button', className: 'offer', onclick: () => { action(); changed(); } }, words);
}

function systemView(system) {
  const own = ownOf(system);
  const several = found.systems.length > 1;
  const tick = make('input', { type: 'checkbox', checked: !own.skip, id: `solve-${system.folder}` });
  tick.onchange = () => {
    own.skip = tick.checked ? '' : 'yes';
    changed();
  };
  const measured = Object.keys(PLOTTED).filter((name) => system.places[name].length);
  const keys = Object.entries(OWN_KEYS[system.kind] ?? {}).filter(([key]) =>
    own[key] || (system.lacks.length && (several || system.kind === 'pure')));
  return make('div', { className: `system${system.lacks.length ? ' lacking' : ''}`, role: 'group', ariaLabel: system.name },
    make('label', { className: 'switch' }, several && tick, make('b', {}, system.name),
      system.places.w.length > 0 && make('span', { className: 'hint' }, system.kind)),
    measured.length > 0 && make('div', { className: 'places' }, placesPlot(system),
      make('p', { className: 'key' }, measured.map((name) => make('span', { className: `dot at-${name}` }, PLOTTED[name])))),
    make('div', { className: 'gaps' },
      !system.lacks.length && make('p', {}, 'It is ready to be solved.'),
      system.assumptions.map((it) => make('p', { className: 'hint' }, it)),
      system.lacks.map((it) => make('p', { className: 'problem' }, it)),
      system.offers.map(([key, value, words]) => offer(words, () => { own[key] = value; })),
      own['start-from'] && make('p', { className: 'hint' }, `Start values from ${own['start-from']}. `,
        make('button', { type: 'button', className: 'link', onclick: () => { delete own['start-from']; changed(); } }, 'Undo')),
      keys.map(([key, label]) => ownControl(system, key, label))));
}

const unusedList = () => Object.entries(found.unused).map(([name, reason]) =>
  make('li', {}, make('b', {}, name), ` is not used. ${reason.replace(`${name}: `, '')}`));

function showSystems() {
  const focused = $('#systems').contains(document.activeElement) && document.activeElement.id;
  $('#systems').replaceChildren(...found.systems.map(systemView));
  document.getElementById(focused)?.focus();
  $('#found').textContent = ['No system was found', 'One system was found'][found.systems.length]
    ?? `${found.systems.length} systems were found`;
  const unnamed = found.systems.length > 1 && found.systems.every((it) => it.kind === 'pure')
    && Object.values(found.unused).some((it) => it.includes("'compound'"));
  $('#unused').replaceChildren(found.error ? make('li', {}, found.error) : '', ...unusedList(), unnamed ? offer('These tables are all on one liquid',
    () => { $('[data-key=compound]').value = 'the sample'; }) : '');
  $('#unused').hidden = !found.error && !Object.keys(found.unused).length;
  const has = (kind) => found.systems.some((it) => it.kind === kind);
  const named = all('#solution [data-key^=solute]').some(valueOf);
  $('#mixture').hidden = !has('binary');
  $('#solution').hidden = !has('binary') && !has('solution') && !named;
  $('#solution').open ||= has('solution');
  showLeftOut();
  showFreshness();
}
