// Appended to a page by browser.sh: uses it as a person would, and reports what can be seen.
const seen = [];
const all = (selector) => [...document.querySelectorAll(selector)];
const texts = (selector, between = " ") => all(selector).map((each) => each.textContent.trim()).join(between);
const shown = (selector) => `.panel:not([hidden]) ${selector}`;
const see = (what) => seen.push(what);

function press(key, times = 1) {
  while (times-- > 0) document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
}

function click(label) {
  all("button").find((button) => button.textContent.includes(label)).click();
}

function litStates() {
  return all(shown(".node.lit")).map((node) => node.textContent.trim()).sort().join(" ");
}

function report(actions) {
  try {
    actions();
  } catch (error) {
    see(error);
  }
  document.body.replaceChildren(["", ...seen, ""].join("\nsaw: ").slice(0, -"saw: ".length));
}
