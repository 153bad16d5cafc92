// Asks the server whenever the form changes, and fills the cards.
import { examples } from "./examples.js";
import * as view from "./view.js";

const { element } = view;
const form = document.getElementById("form");
const field = form.elements;
const card = (id) => document.getElementById(id);

// A long paste is answered in full, but a page of it is enough to look at.
const mostRecords = 200;

// post returns a route's answers. The body is prose if it is a string.
async function post(route, options, body, signal) {
  const prose = typeof body === "string";
  const given = Object.entries({ ...options, from: prose && "text" }).filter(([, value]) => value);
  const response = await fetch(`v1/${route}?${new URLSearchParams(given)}`, {
    method: "POST", body: prose ? body : JSON.stringify(body) + "\n", signal,
    headers: { "Content-Type": prose ? "text/plain" : "application/x-ndjson" },
  });
  const answers = (await response.text()).split("\n").filter(Boolean).map((line) => JSON.parse(line));
  if (!response.ok) throw new Error(answers[0].error);
  return answers;
}

// show fills a card, or hides it if there is nothing to show.
function show(id, children = [], heading) {
  card(id).hidden = children.length === 0;
  card(id).querySelector(".body").replaceChildren(...children);
  if (heading) card(id).querySelector("h2").textContent = heading;
}

const hideDetails = () => ["union", "readings", "logic", "tree"].forEach((id) => show(id));
const settings = () => ({ grammar: field.grammar.value, loose: field.loose.checked });
const joining = () => ({ ...settings(), conj: field.conj.value, style: field.style.value });

async function showUnion(sentences, options, signal) {
  const [union] = await post("rpm", { ...options, as: "svg" }, { sentences }, signal);
  show("union", union.svg ? [view.picture(union.svg, 0.48)] : []);
  show("members", union.members ? [union.members.join("\n")] : []);
}

async function showMeaning(text, signal) {
  const grammar = field.grammar.value;
  const [[formula], [tree]] = await Promise.all([
    post("logic", { grammar, all: true, as: field.notation.value }, { text }, signal),
    post("tree", { grammar, reshaped: field.reshaped.checked, as: "svg" }, { text }, signal),
  ]);
  if (formula.error) {
    show("logic", [element("p", "note", `No formula: ${formula.error}`)]);
  } else {
    const others = (formula.readings ?? []).slice(1).map((reading) => element("pre", "", reading));
    const more = element("details", "", element("summary", "", `Other meanings (${others.length})`), ...others);
    show("logic", [element("pre", "", formula.logic), ...(others.length ? [more] : [])]);
  }
  show("tree", tree.error ? [] : [view.picture(tree.tree, 0.72)]);
  const frame = card("tree").querySelector(".body");
  frame.scrollLeft = (frame.scrollWidth - frame.clientWidth) / 2;
}

const modes = {
  split: {
    prompt: "Type or paste English",
    heading: "Simple sentences",
    answer: (text, signal) => post("parse", { ...settings(), explain: true }, text, signal),
    render: view.split,
    interesting: (s) => s.coordinations?.length > 0,
    details: ({ text }, signal) => Promise.all([
      showUnion([text], settings(), signal),
      showMeaning(text, signal),
      post("parse", { ...settings(), all: true }, { text }, signal).then(([s]) =>
        show("readings", (s.readings ?? []).slice(1).map((r) => element("div", "record", ...view.split(r))), "Other readings")),
    ]),
  },
  join: {
    prompt: "Simple sentences; a blank line ends a group",
    heading: "Joined",
    answer: (text, signal) => post("generate", joining(), text, signal),
    render: (j) => [element("p", "sentence", j.text)],
    interesting: (j) => j.sentences?.length > 1,
    details: ({ sentences, text }, signal) => Promise.all([
      showUnion(sentences, joining(), signal),
      showMeaning(text, signal),
      post("generate", { ...joining(), all: true }, { sentences }, signal).then(([j]) => {
        const others = (j.alternatives ?? []).filter((a) => a.text !== text);
        show("readings", others.length ? [view.alternatives(others)] : [], "Other ways to say it");
      }),
    ]),
  },
  ask: {
    prompt: "A question about the tables",
    heading: "Answer",
    answer: (text, signal) => post("ask", { explain: true }, text, signal),
    render: (a) => [
      element("p", "sentence", a.answer),
      element("details", "", element("summary", "", "Formula and plan"), element("pre", "", a.explanation)),
    ],
    interesting: () => true,
  },
};

// latest runs work after cancelling the work before it, whose answers are stale.
let running = new AbortController();
async function latest(work) {
  running.abort();
  const { signal } = running = new AbortController();
  const main = document.querySelector("main");
  main.ariaBusy = true;
  let problem = "";
  try {
    await work(signal);
  } catch (error) {
    problem = error instanceof TypeError ? "The server does not answer. Is coordgen serve still running?" : error.message;
  }
  if (signal.aborted) return;
  card("problem").textContent = problem;
  card("problem").hidden = !problem;
  if (problem) hideDetails();
  main.ariaBusy = false;
}

let chosen = null; // the record whose details are shown

function choose(mode, record, signal) {
  chosen = record;
  return record && !record.error && mode.details ? mode.details(record, signal) : hideDetails();
}

function chooser(mode, record, pressed) {
  const button = element("button", "show", "Details");
  button.ariaPressed = pressed;
  button.onclick = () => {
    document.querySelectorAll(".show").forEach((b) => b.ariaPressed = b === button);
    latest((signal) => choose(mode, record, signal)).then(() => card("union").scrollIntoView({ block: "nearest" }));
  };
  return button;
}

const refresh = () => latest(async (signal) => {
  const mode = modes[field.mode.value];
  const all = field.text.value.trim() ? await mode.answer(field.text.value, signal) : [];
  const records = all.slice(0, mostRecords);
  const first = records.find(mode.interesting) ?? records[0];
  const rows = records.map((record) => {
    const button = records.length > 1 && mode.details && !record.error ? [chooser(mode, record, record === first)] : [];
    return element("div", "record", ...button, ...(record.error ? view.failure(record) : mode.render(record)));
  });
  if (all.length > mostRecords) rows.push(element("p", "record note", `These are the first ${mostRecords} of ${all.length}. The command takes whole files.`));
  show("answer", rows, mode.heading);
  // The picture leads, unless there is a list to choose its sentence from.
  if (records.length > 1 || current === "join") card("union").before(card("answer"));
  else card("union").after(card("answer"));
  await choose(mode, first, signal);
});

function load([, text, given = {}]) {
  field.text.value = text;
  field.grammar.value = given.grammar ?? "";
  field.style.value = given.style ?? "";
  field.conj.value = "and";
  field.loose.checked = false;
  refresh();
}

// Each mode keeps its own text.
const drafts = {};
let current = null;

function enterMode() {
  drafts[current] = field.text.value;
  current = field.mode.value;
  card("prompt").textContent = modes[current].prompt;
  document.querySelectorAll("[data-modes]").forEach((e) => e.hidden = !e.dataset.modes.includes(current));
  const shelves = Object.entries(examples[current]);
  card("examples").replaceChildren(...shelves.map(([source, list]) =>
    element("div", "shelf", element("span", "", source), ...list.map((example) =>
      Object.assign(element("button", "", example[0]), { type: "button", title: example[1], onclick: () => load(example) })))));
  load(current in drafts ? ["", drafts[current]] : shelves[0]?.[1][0] ?? ["", ""]);
}

let typing;
document.addEventListener("input", ({ target }) => {
  clearTimeout(typing);
  if (target.name === "mode") enterMode();
  else if (target.name === "text") typing = setTimeout(refresh, 120);
  else if (target.name === "notation" || target.name === "reshaped") latest((signal) => choose(modes[current], chosen, signal));
  else refresh();
});
form.onsubmit = (event) => event.preventDefault();

enterMode();
field.text.select();
fetch("healthz").then((response) => response.json()).then((health) => card("ask-mode").hidden = !health.ask);
