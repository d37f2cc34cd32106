"use strict";

const all = (selector, within = document) => [...within.querySelectorAll(selector)];

// A line that wraps goes on under its own indentation, which in Python is its meaning.
for (const line of all(".code > div")) {
  line.style.setProperty("--hang", `min(${line.textContent.search(/[^ ]|$/) + 2}ch, 26vw)`);
}

// Lighting up the lines that belong together.

const numberOf = line => [...line.parentElement.children].indexOf(line) + 1;
const originsOf = line => line.dataset.from?.split(" ") ?? [];
const leaderOf = (line, number) => line.dataset.leader ?? String(number);

/** Lights a line and its counterparts, and gives the counterparts. */
function light(line) {
  const [python, csharp] = all(".code", line.closest(".pair"));
  const isPython = line.parentElement === python;
  const wanted = isPython ? [leaderOf(line, numberOf(line))] : originsOf(line);
  const pythonLines = [...python.children].filter((other, index) => wanted.includes(leaderOf(other, index + 1)));
  const csharpLines = [...csharp.children].filter(other => originsOf(other).some(origin => wanted.includes(origin)));
  darken();
  [line, ...pythonLines, ...csharpLines].forEach(other => other.classList.add("lit"));
  const counterparts = isPython ? csharpLines : pythonLines;
  if (counterparts.length > 0) {
    reveal(counterparts[0]);
  }
  return counterparts;
}

function darken() {
  all(".lit").forEach(line => line.classList.remove("lit"));
}

/** Scrolls a line's pane, and never the page, which would move the code from under the pointer. */
function reveal(line) {
  const pane = line.parentElement;
  const box = pane.getBoundingClientRect();
  const [top, bottom] = [Math.max(box.top, 0), Math.min(box.bottom, innerHeight)];
  const place = line.getBoundingClientRect();
  if (bottom <= top) {
    pane.scrollTop = line.offsetTop - pane.clientHeight / 3;
  } else if (place.top < top || place.bottom > bottom) {
    pane.scrollTop += place.top - top - (bottom - top) / 3;
  }
}

function makeCurrent(line) {
  line.parentElement.querySelector(".current")?.classList.remove("current");
  line.classList.add("current");
  const numbers = light(line).map(numberOf);
  const other = line.parentElement.classList.contains("python") ? "C#" : "Python";
  document.getElementById("announcement").textContent =
    `Line ${numberOf(line)}: ${line.textContent}. ${other} lines: ${numbers.join(", ") || "none"}`;
}

// Unlike pointerover, this does not fire when the keyboard scrolls a pane under a resting pointer.
let pointedAt = null;
document.addEventListener("pointermove", event => {
  const line = event.target.closest?.(".code > div") ?? null;
  if (line !== pointedAt) {
    pointedAt = line;
    line ? light(line) : darken();
  }
});

document.addEventListener("click", event => {
  const line = event.target.closest(".code > div");
  if (line) {
    makeCurrent(line);
  }
});

document.addEventListener("focusin", ({ target }) => {
  if (target.matches(".code:focus-visible")) {
    const line = target.querySelector(".lit") ?? target.querySelector(".current") ?? target.firstElementChild;
    makeCurrent(line);
    line.scrollIntoView({ block: "nearest" });
  }
});

// The keyboard.

const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: 20, PageUp: -20, End: Infinity, Home: -Infinity };
const clamp = (index, list) => list[Math.max(0, Math.min(list.length - 1, index))];

function moveInPane(pane, step) {
  const lines = [...pane.children];
  const line = clamp(lines.indexOf(pane.querySelector(".current")) + step, lines);
  line.scrollIntoView({ block: "nearest" });
  makeCurrent(line);
}

function moveToSection(step) {
  const sections = all("details:not([hidden])");
  const summary = clamp(sections.indexOf(document.activeElement.closest("details")) + step, sections)?.firstElementChild;
  summary?.focus({ preventScroll: true });
  summary?.scrollIntoView({ block: "start" });
}

const filter = document.getElementById("filter");

document.addEventListener("keydown", event => {
  const { key, target } = event;
  if (event.ctrlKey || event.metaKey || event.altKey || (target === filter && key !== "Enter")) {
    return;
  }

  if (target === filter) {
    moveToSection(1);
  } else if (target.matches(".code") && key in steps) {
    moveInPane(target, steps[key]);
  } else if (filter && (key === "j" || key === "k")) {
    moveToSection(key === "j" ? 1 : -1);
  } else if (filter && key === "/") {
    filter.focus();
    filter.select();
  } else {
    return;
  }
  event.preventDefault();
});

// The filter.

const toggles = all(".filters [type=checkbox]");

function applyFilter() {
  const words = filter.value.toLowerCase().split(/[\s*]+/);
  const verdicts = toggles.filter(toggle => toggle.checked).map(toggle => toggle.value);
  const cases = all(".case");
  for (const section of cases) {
    const name = section.querySelector("h2").textContent.toLowerCase();
    section.hidden = !verdicts.includes(section.dataset.verdict) || !words.every(word => name.includes(word));
  }
  for (const change of all(".repeated")) {
    change.hidden = all(".places a", change).every(link => document.querySelector(link.hash).hidden);
  }
  const shown = cases.filter(section => !section.hidden).length;
  document.getElementById("shown").value =
    `${shown < cases.length ? `${shown} of ` : ""}${cases.length} case${cases.length === 1 ? "" : "s"}`;
  document.getElementById("nothing").hidden = shown > 0;
}

/** A link leads to its section even if that is closed or filtered out. */
function show(hash) {
  const section = document.getElementById(hash.slice(1));
  if (section?.matches("details")) {
    if (section.hidden) {
      filter.value = "";
      toggles.forEach(toggle => (toggle.checked = true));
      applyFilter();
    }
    section.open = true;
    section.firstElementChild.focus();
  }
}

if (filter) {
  [filter, ...toggles].forEach(control => control.addEventListener("input", applyFilter));
  all("a").forEach(link => link.addEventListener("click", () => show(link.hash)));
  addEventListener("hashchange", () => show(location.hash));
  addEventListener("pageshow", () => {
    applyFilter();
    show(location.hash);
  });
}

// The theme.

const themes = ["system", "light", "dark"];

document.getElementById("theme").addEventListener("click", event => {
  const root = document.documentElement;
  root.dataset.theme = themes[(themes.indexOf(root.dataset.theme ?? "system") + 1) % themes.length];
  event.target.textContent = `Theme: ${root.dataset.theme}`;
});
