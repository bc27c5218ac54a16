// The report, with a tab for each of its sections, and residuals that can be clicked.

let openTab = 'section-residuals';

/** Each solved system's form, and its run and report or else its error, by its id. */
const results = new Map();
let shownSystem = '';

/** Shows the data or the results in the main area, or the welcome while there is no file. */
function showView(wanted) {
  const view = !state.files.length ? 'welcome' : results.size ? wanted : 'data';
  ['welcome', 'data', 'results'].forEach((id) => { $(`#${id}`).hidden = id !== view; });
  $('#views').hidden = !results.size || !state.files.length;
  all('#views button').forEach((it) => { it.ariaPressed = `${it.value === view}`; });
}

/** Shows one system's result, below a button for each system and a list of all that has none. */
function showResults(id) {
  const solved = found.systems.filter((it) => results.get(it.id)?.report);
  shownSystem = (solved.find((it) => it.id === id) ?? solved[0])?.id ?? '';
  $('#solved').replaceChildren(...solved.map((it) => make('button',
    { type: 'button', ariaPressed: `${it.id === shownSystem}`, onclick: () => showResults(it.id) }, it.name)));
  $('#solved').hidden = found.systems.length < 2;
  const failed = found.systems.filter((it) => results.get(it.id)?.error).map((it) =>
    make('li', {}, make('b', {}, it.name), ` has no result. ${results.get(it.id).error}`));
  $('#omitted').replaceChildren(...failed, ...unusedList());
  $('#omitted').hidden = !$('#omitted').children.length;
  $('#result').hidden = !shownSystem;
  if (shownSystem) {
    showResult(results.get(shownSystem).report);
  } else {
    showView(found.systems.length > 1 ? 'results' : 'data');
  }
}

function forgetResult(id) {
  if (results.get(id)?.run) {
    release({ run: results.get(id).run });
  }
  results.delete(id);
}

/** The markup is the report's own, in which the server has escaped all of the user's text. */
function showResult(markup) {
  const result = $('#result');
  const focused = document.activeElement;
  const place = focused.matches('.target') && [focused.closest('figure').id, focused.dataset.row];
  const unfolded = all('details[open] > summary', result).map((it) => it.textContent);
  const top = (id) => document.getElementById(id)?.getBoundingClientRect().top;
  const before = place && top(place[0]);
  const scrolled = $('main').scrollTop;
  result.innerHTML = markup;
  all('summary', result).forEach((it) => { it.parentNode.open = unfolded.includes(it.textContent); });
  // A tab hides its section already.
  all('details.whole', result).forEach((it) => { it.replaceWith(...[...it.children].slice(1)); });
  const warnings = all('header .verdict li', result).length;
  if (warnings > 1) {
    $('.verdict strong', result).after(` There are ${warnings} warnings.`);
  }
  addTabs(all('section', result));
  all('figure', result).forEach(armTargets);
  $('#section-residuals > p')?.append(
    ' Click it to leave it out or take it back, or use the arrow keys and Enter.');
  $('#tip').hidden = true;
  showView('results');
  $('main').scrollTop = scrolled;
  $('#status').textContent = $('.verdict strong', result).textContent;
  if (place) {
    // The warnings above may have changed, and the point should stay under the pointer.
    const [figure, row] = place;
    $('main').scrollTop += top(figure) - before;
    all(`#${figure} .target`).find((it) => it.dataset.row === row)?.focus({ preventScroll: true });
  }
}

/** Where an arrow key, Home or End leads in a list; undefined for any other key. */
function stepped(list, from, key) {
  const at = list.indexOf(from);
  const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[key];
  return to === undefined ? undefined : list.at(to % list.length);
}

function addTabs(sections) {
  const tabs = sections.map((section) => {
    const tab = make('button', { id: `tab-${section.id}`, role: 'tab' }, $('h2', section).textContent);
    tab.setAttribute('aria-controls', section.id);
    section.setAttribute('aria-labelledby', tab.id);
    section.role = 'tabpanel';
    tab.onclick = () => open(section.id);
    tab.onkeydown = (event) => {
      const next = stepped(tabs, tab, event.key);
      next?.focus();
      next?.click();
    };
    return tab;
  });
  function open(id) {
    openTab = id;
    sections.forEach((section, i) => {
      section.hidden = section.id !== id;
      Object.assign(tabs[i], { ariaSelected: `${!section.hidden}`, tabIndex: section.hidden ? -1 : 0 });
    });
  }
  sections[0].before(make('nav', { role: 'tablist', ariaLabel: 'Results' }, tabs));
  open((sections.find((section) => section.id === openTab) ?? sections[0]).id);
}

/** Tab reaches one point of a figure, and the arrow keys the others. */
function armTargets(figure) {
  const targets = all('.target', figure);
  if (!targets.length) {
    return;
  }
  $('svg', figure).role = 'group';
  targets.forEach((target, i) => {
    Object.assign(target, { role: 'button', ariaLabel: target.textContent, tabIndex: i ? -1 : 0 });
    target.replaceChildren();
  });
  figure.onclick = (event) => {
    const target = nearest(targets, event);
    target?.focus({ preventScroll: true });
    return target && toggleRow(target.dataset.row, target.ariaLabel);
  };
  figure.onpointermove = (event) => showTip(nearest(targets, event));
  figure.onpointerleave = () => showTip();
  figure.addEventListener('focusout', () => showTip());
  figure.addEventListener('focusin', ({ target }) => {
    targets.forEach((other) => { other.tabIndex = other === target ? 0 : -1; });
    showTip(target.matches(':focus-visible') ? target : undefined);
  });
  figure.onkeydown = (event) => {
    const next = stepped(targets, event.target, event.key);
    if (next) {
      event.preventDefault();
      next.focus();
    } else if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      toggleRow(event.target.dataset.row, event.target.ariaLabel);
    }
  };
}

/** Targets overlap where points are dense, and the topmost need not be the one that is meant. */
function nearest(targets, event) {
  if (!event.target.matches('.target')) {
    return undefined;
  }
  const { x, y } = new DOMPoint(event.clientX, event.clientY)
    .matrixTransform(event.target.getScreenCTM().inverse());
  const distance = (it) => Math.hypot(it.cx.baseVal.value - x, it.cy.baseVal.value - y);
  return targets.reduce((best, it) => (distance(it) < distance(best) ? it : best));
}

function showTip(target) {
  const tip = $('#tip');
  $('.pointed')?.classList.remove('pointed');
  tip.hidden = !target;
  if (target) {
    target.classList.add('pointed');
    const out = state.leftOut.some(({ row }) => row === target.dataset.row);
    tip.replaceChildren(target.ariaLabel,
      make('small', {}, out ? 'Click to take it back' : 'Click to leave it out'));
    const { left, top } = target.getBoundingClientRect();
    tip.style.left = `${Math.min(left + 18, innerWidth - tip.offsetWidth - 20)}px`;
    tip.style.top = `${Math.max(4, top - tip.offsetHeight - 6)}px`;
  }
}

function toggleRow(row, label, system = shownSystem) {
  const others = state.leftOut.filter((it) => it.row !== row);
  const name = label.replace(/, residual .*/, '');
  state.leftOut = others.length < state.leftOut.length ? others : [...others, { row, name, system }];
  showLeftOut();
  save();
  return solve();
}

function showLeftOut() {
  $('#left-out').hidden = !state.leftOut.length;
  $('#left-out ul').replaceChildren(...state.leftOut.map(({ row, name, system }) => make('li', {}, `${name} `,
    make('button', { type: 'button', className: 'link', onclick: () => toggleRow(row, name, system) },
      'Take back'))));
}
