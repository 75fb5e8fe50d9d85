// The views of the page. Each is a name, a panel, and a function that shows a step of the text.
// Whatever comes from the pattern or the text goes in as a text node, never as markup.
"use strict";

const drawings = document.querySelectorAll("#drawings > svg");

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function fromTemplate(id) {
  return document.getElementById(id).content.firstElementChild.cloneNode(true);
}

function row(...cells) {
  return element("tr", "", ...cells.map((cell) => element("td", "", cell)));
}

function counted(count, one, many = one + "s") {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

function subscript(number) {
  return String(number).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[digit]);
}

function stateName(state) {
  return "q" + subscript(state);
}

function setOf(members, name = String) {
  const MOST = 40;
  const names = members.slice(0, MOST).map((member) => name(member));
  if (members.length > MOST) names.push(`and ${members.length - MOST} more`);
  return names.length > 0 ? `{${names.join(", ")}}` : "∅";
}

function define(list, terms) {
  for (const [term, value] of Object.entries(terms))
    list.append(element("dt", "", term), element("dd", "", value));
}

function light(items, isLit) {
  items.forEach((item, index) => item?.classList.toggle("lit", isLit(index)));
}

/** The shapes of a drawing whose class is `letter` and a number, by that number. */
function shapes(panel, letter) {
  const found = [];
  for (const shape of panel.querySelectorAll("svg g.node, svg g.edge"))
    for (const name of shape.classList)
      if (name[0] === letter && /^.\d+$/.test(name)) found[name.slice(1)] = shape;
  return found;
}

/** Fills the frame with the drawing, unless that makes it too small to read; then it scrolls. */
function fit(svg, frame) {
  const [SMALLEST, LARGEST, MARGIN] = [0.6, 2.2, 4];
  const { width, height } = svg.viewBox.baseVal;
  const room = Math.min((frame.offsetWidth - MARGIN) / width, (frame.offsetHeight - MARGIN) / height);
  const scale = Math.max(SMALLEST, Math.min(room, (LARGEST * innerWidth) / 1280));
  svg.style.width = `${width * scale}px`;
  svg.style.height = `${height * scale}px`;
}

function placeDrawing(panel, { drawing, summary }) {
  const frame = panel.querySelector(".drawing");
  if (summary) {
    frame.append(element("p", "summary", summary));
    return;
  }
  const svg = drawings[drawing];
  svg.querySelectorAll("title").forEach((title) => title.remove());
  frame.append(svg);
  new ResizeObserver(() => fit(svg, frame)).observe(frame, { box: "border-box" });
}

function expressionView(expression, glushkov) {
  const panel = fromTemplate("expression-panel");
  placeDrawing(panel, expression);
  const rows = (expression.positions ?? []).map(({ symbol, follow }, index) =>
    row(String(index + 1), symbol, setOf(follow)));
  if (expression.positions) {
    panel.querySelector(".marked").textContent = expression.marked;
    panel.querySelector(".tau").textContent = expression.tau;
    panel.querySelector("tbody").append(...rows);
    define(panel.querySelector(".sets"), {
      nullable: expression.nullable ? "yes" : "no",
      first: setOf(expression.first),
      last: setOf(expression.last),
    });
  } else {
    panel.classList.add("single");
    panel.querySelector("aside").remove();
  }
  const leaves = shapes(panel, "p");
  function show(step) {
    const active = glushkov?.steps?.[step].states ?? [];
    light(leaves, (position) => active.includes(position));
    light(rows, (index) => active.includes(index + 1));
  }
  return { name: "Expression", panel, show, automaton: glushkov };
}

/** A row for each state and label, with all the targets. */
function transitionRows(edges) {
  const moves = new Map();
  edges.forEach(([from, label, to, isFailure], index) => {
    const term = isFailure ? `fail(${stateName(from)})` : `δ(${stateName(from)}, ${label})`;
    if (!moves.has(term)) moves.set(term, { targets: [], edges: [], isFailure });
    moves.get(term).targets.push(to);
    moves.get(term).edges.push(index);
  });
  return [...moves].map(([term, { targets, edges, isFailure }]) => ({
    edges,
    row: row(term, "= " + (isFailure ? stateName(targets[0]) : setOf(targets, stateName))),
  }));
}

function allStates(count) {
  return count > 4
    ? `{${stateName(0)}, …, ${stateName(count - 1)}}`
    : setOf([...Array(count).keys()], stateName);
}

/** Graphviz numbers a state; the page calls it q with a subscript. */
function writeName(shape, state) {
  const label = shape.querySelector("text");
  const index = document.createElementNS(label.namespaceURI, "tspan");
  index.textContent = state;
  index.setAttribute("dy", "0.25em");
  label.replaceChildren("q", index);
}

function automatonView(automaton) {
  const panel = fromTemplate("automaton-panel");
  placeDrawing(panel, automaton);
  panel.querySelector("figcaption").textContent = `${automaton.about ?? ""} ${automaton.manner ?? ""}`;
  if (automaton.states === undefined) {
    panel.classList.add("single");
    panel.querySelector("aside").remove();
    return { name: automaton.name, panel, show() {} };
  }
  define(panel.querySelector(".sets"), {
    Q: allStates(automaton.states),
    Σ: automaton.alphabet,
    I: setOf(automaton.initial, stateName),
    F: setOf(automaton.final, stateName),
  });
  const moves = transitionRows(automaton.edges ?? []);
  const rows = moves.map((move) => move.row);
  panel.querySelector("tbody").append(...rows);
  const [states, edges] = [shapes(panel, "q"), shapes(panel, "e")];
  for (const state of automaton.final) states[state]?.classList.add("final");
  states.forEach(writeName);
  function show(step) {
    const now = automaton.steps?.[step] ?? { states: [], edges: [] };
    light(states, (state) => now.states.includes(state));
    light(edges, (edge) => now.edges.includes(edge));
    light(rows, (index) => moves[index].edges.some((edge) => now.edges.includes(edge)));
    panel.querySelector("tr.lit")?.scrollIntoView({ block: "nearest" });
    states[now.states.at(-1)]?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
  return { name: automaton.name, panel, show, automaton };
}

/** A cell for each character, and between them one for each run of deleted characters. */
function cellsOf(characters) {
  const cells = characters.map(({ shown, escape, match, opening, edit }) => {
    const cell = element("span", "cell", shown);
    cell.classList.toggle("escape", Boolean(escape));
    cell.classList.toggle("match", Boolean(match));
    cell.classList.toggle("opening", Boolean(opening));
    if (edit) cell.classList.add((cell.title = edit));
    return cell;
  });
  const holder = element("span", "cells");
  characters.forEach(({ deletedBefore }, index) => {
    if (deletedBefore) {
      const gap = element("span", "cell match deletion", deletedBefore > 1 ? subscript(deletedBefore) : "");
      gap.title = counted(deletedBefore, "deletion");
      holder.append(gap);
    }
    holder.append(cells[index]);
  });
  return { holder, cells };
}

function editsOf(match) {
  const kinds = ["substitution", "insertion", "deletion", "transposition"];
  const made = kinds.filter((kind) => match[kind + "s"] > 0);
  return made.map((kind) => counted(match[kind + "s"], kind)).join(", ") || "none";
}

function matchesView(text, goTo) {
  const panel = fromTemplate("matches-panel");
  const listed = text.matches.length < text.matchCount
    ? `; ${text.matches.length.toLocaleString("en")} in the part that is shown` : "";
  panel.querySelector("h2").textContent = counted(text.matchCount, "match", "matches") + listed;
  const rows = text.matches.map((match) => {
    const characters = [...text.characters.slice(match.first, match.past), { shown: "" }]
      .map((character) => ({ ...character, deletedBefore: 0 }));
    for (const { before, count } of match.gaps) characters[before].deletedBefore = count;
    const made = row(String(match.line), `${match.start}–${match.end}`, cellsOf(characters).holder,
                     String(match.cost), editsOf(match));
    made.onclick = () => goTo(match.past);
    return made;
  });
  panel.querySelector("tbody").append(...rows);
  panel.querySelector("table").hidden = rows.length === 0;
  const show = (step) => light(rows, (index) => text.matches[index].past === step);
  return { name: `Matches (${text.matchCount.toLocaleString("en")})`, panel, show };
}
