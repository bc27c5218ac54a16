// What all parts of the page share. The server joins the scripts into one module.

const token = new URLSearchParams(location.search).get('token');
const $ = (selector, within = document) => within.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

/** What the user has handed in, beside the settings' own controls. */
const state = { files: [], leftOut: [], own: {} };

/** A new element. Strings among its children are text, never markup. */
function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.flat().filter(Boolean));
  return element;
}

function address(path, query = {}) {
  return `${path}?${new URLSearchParams([['token', token], ...new URLSearchParams(query)])}`;
}

/** Asks the server, by POST if there is a body. A refusal is thrown, in its words. */
async function ask(path, query, body, signal) {
  let response;
  try {
    response = await fetch(address(path, query), { method: body ? 'POST' : 'GET', body, signal });
  } catch (error) {
    throw signal?.aborted ? error : new Error('Sonotherm is no longer running. Start it again.');
  }
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response;
}

const askJson = async (...request) => (await ask(...request)).json();

function showError(message) {
  Object.assign($('#error'), { textContent: message, hidden: !message });
  if (message) {
    $('main').scrollTop = 0;
  }
}

/** An event handler whose failure is shown. */
const guarded = (action) => async (event) => {
  try {
    await action(event);
  } catch (error) {
    showError(error.message);
  }
};

/** Lets the server free an upload or some runs. If that fails, it frees them when it needs room. */
const release = (query) => ask('forget', query, 'now').catch(() => {});

// A server that was started with no terminal ends when no tab is left to tell it this.
setInterval(() => ask('alive', {}, 'still').catch(() => {}), 20_000);

const setup = await askJson('setup');
