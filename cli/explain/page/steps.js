// Stepping through the text. Nothing is matched here: step n of a trace, as calce recorded it, is
// the state of an automaton after n characters.

const data = JSON.parse(document.getElementById("data").textContent);
const { text } = data;
const byId = (id) => document.getElementById(id);
const lastStep = text.characters.length - 1; // the last line end leads nowhere
const PLAY_INTERVAL_MS = 700;

let step = 0;
let view = null;
let player = null;

function layOutText() {
  return text.lines.flatMap(({ number, first, past }) => {
    const { holder, cells } = cellsOf(text.characters.slice(first, past));
    cells.forEach((cell, index) => (cell.onclick = () => goTo(first + index + 1)));
    const line = element("div", "line", holder);
    line.dataset.number = number;
    byId("text").append(line);
    return cells;
  });
}

function describeStep() {
  const read = text.characters[step - 1];
  const parts = !read ? ["Nothing read yet."]
    : read.endsLine ? ["A new line: back to the start."]
    : ["Read ", element("kbd", "", read.shown), "."];
  const now = view.automaton?.steps?.[step];
  if (!now) return parts;
  if (now.accepts) {
    const errors = now.cost === undefined ? "" : ` with ${counted(now.cost, "error")}`;
    parts.push(" ", element("strong", "", `Accepts${errors}.`));
  }
  return [...parts, ` Active: ${setOf(now.states, stateName)}`];
}

function nextMatchEnd() {
  return text.matches.find((match) => match.past > step)?.past;
}

function goTo(wanted) {
  step = Math.max(0, Math.min(wanted, lastStep));
  cells.forEach((cell, index) => {
    cell.classList.toggle("current", index === step - 1);
    cell.classList.toggle("ahead", index >= step);
  });
  cells[Math.max(step - 1, 0)]?.scrollIntoView({ block: "nearest" });
  view.show(step);
  byId("status").replaceChildren(...describeStep());
  byId("first").disabled = byId("back").disabled = step === 0;
  byId("forward").disabled = step === lastStep;
  byId("next-match").disabled = nextMatchEnd() === undefined;
  if (step === lastStep) pause();
}

function choose(index) {
  view = views[(index + views.length) % views.length];
  for (const each of views) {
    each.panel.hidden = each !== view;
    each.tab.setAttribute("aria-selected", each === view);
  }
  goTo(step);
}

function pause() {
  clearInterval(player);
  player = null;
  byId("play").textContent = "Play";
}

function playOrPause() {
  if (player) return pause();
  player = setInterval(() => goTo(step + 1), PLAY_INTERVAL_MS);
  byId("play").textContent = "Pause";
  goTo(step === lastStep ? 0 : step + 1);
}

function showOrHideDefinitions() {
  const hidden = document.body.classList.toggle("wide");
  byId("definitions").textContent = `${hidden ? "Show" : "Hide"} definitions`;
}

/** An address that ends in #2,15 opens the second view after 15 characters. */
function followAddress() {
  const [, viewNumber, wanted] = location.hash.match(/^#(\d+)(?:,(\d+))?$/) ?? [];
  step = Math.min(Number(wanted ?? 0), lastStep);
  choose(viewNumber ? viewNumber - 1 : views.findIndex((each) => each.name === data.opening));
}

const actions = {
  first: () => goTo(0),
  back: () => goTo(step - 1),
  forward: () => goTo(step + 1),
  play: playOrPause,
  definitions: showOrHideDefinitions,
  "next-match": () => goTo(nextMatchEnd() ?? step),
};

const keys = {
  Home: actions.first,
  End: () => goTo(lastStep),
  ArrowLeft: actions.back,
  ArrowRight: actions.forward,
  // A presenter's remote control sends these two.
  PageUp: actions.back,
  PageDown: actions.forward,
  ArrowUp: () => choose(views.indexOf(view) - 1),
  ArrowDown: () => choose(views.indexOf(view) + 1),
  n: actions["next-match"],
  p: actions.play,
  d: actions.definitions,
};

const glushkov = data.automata.find((automaton) => /^glushkov$/i.test(automaton.name));
const views = [
  ...(data.expression ? [expressionView(data.expression, glushkov)] : []),
  ...data.automata.map(automatonView),
  matchesView(text, goTo),
];
const cells = layOutText();

document.title = `${data.patterns.join(", ")} – calce explain`;
byId("pattern").append(...data.patterns.map((pattern) => element("span", "", pattern)));
byId("settings").textContent = data.settings.join(" · ");
byId("text-note").textContent = `${data.source} Keys: ← → step, ↑ ↓ change the view.`;
for (const sample of byId("legend").children)
  sample.hidden = !byId("text").querySelector("." + [...sample.classList].join("."));

views.forEach((each, index) => {
  each.tab = element("button", "", each.name);
  each.tab.setAttribute("role", "tab");
  each.tab.onclick = () => choose(index);
  byId("tabs").append(each.tab);
  byId("panels").append(each.panel);
});
for (const [id, action] of Object.entries(actions)) byId(id).onclick = action;
addEventListener("keydown", (event) => {
  const action = keys[event.key] ?? keys[event.key.toLowerCase()];
  if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  action();
});
addEventListener("hashchange", followAddress);
followAddress();
