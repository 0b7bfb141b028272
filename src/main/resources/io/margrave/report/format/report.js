"use strict";

// Without accents or case, so that "sporitelna" finds "spořitelna".
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const ITEMS = "tbody tr, .cards > figure";

function button(label, className, action) {
  const made = Object.assign(document.createElement("button"), { className, textContent: label });
  made.addEventListener("click", () => action(made));
  return made;
}

function search(query) {
  const words = plain(query).split(/\s+/).filter(Boolean);
  document.body.classList.toggle("searching", words.length > 0);
  const items = all(ITEMS);
  for (const item of items) {
    item.searchText ??= plain(all("td, figcaption, dt, dd", item).map((cell) => cell.textContent).join(" "));
    item.hidden = !words.every((word) => item.searchText.includes(word));
  }
  for (const part of all("article, section, .list")) {
    part.classList.toggle("unmatched", words.length > 0 && all(ITEMS, part).every((item) => item.hidden));
  }
  document.getElementById("nothing").hidden = items.some((item) => !item.hidden);
}

// Numbers go largest first, and texts from A. A second click turns the order round.
function sort(heading) {
  const numeric = heading.classList.contains("number");
  const before = heading.getAttribute("aria-sort");
  const ascending = before ? before === "descending" : !numeric;
  const collator = new Intl.Collator("cs", { numeric: true });
  const text = (row) => row.cells[heading.cellIndex].textContent.trim();
  const number = (row) => Number(text(row).replace(/[,%]/g, ""));
  const compare = numeric ? (a, b) => number(a) - number(b) : (a, b) => collator.compare(text(a), text(b));

  const body = heading.closest("table").tBodies[0];
  body.append(...[...body.rows].sort(ascending ? compare : (a, b) => compare(b, a)));
  for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", ascending ? "ascending" : "descending");
}

// A long list starts with its first few, so that the parts below it stay within reach.
function fold(list) {
  const count = list.children.length;
  const shown = list.matches(".brief") ? 3 : 12; // as in the style sheet
  if (count <= shown + 3) return;
  list.classList.add("folded");
  const label = `Show ${count - shown} more`;
  (list.closest("table") ?? list).after(button(label, "more screen", (toggle) => {
    toggle.textContent = list.classList.toggle("folded") ? label : "Show fewer";
    toggle.scrollIntoView({ block: "nearest" });
  }));
}

// For a narrow screen, where a row has no headings above it.
function labelCells(table) {
  table.classList.add("labelled");
  const headings = all("th", table).map((heading) => heading.textContent);
  for (const row of headings.length > 0 ? table.rows : []) {
    let column = 0;
    for (const cell of row.cells) {
      if (cell.colSpan === 1) cell.dataset.label = headings[column];
      cell.classList.toggle("wide", cell.textContent.length > 14);
      column += cell.colSpan;
    }
  }
}

// Shows the figures of the day that is pointed at, and today's again when the pointer leaves.
function readOut(event) {
  const chart = event.currentTarget;
  const figure = chart.parentElement;
  const days = figure.dataset.days.split(";");
  const box = chart.getBoundingClientRect();
  const pointed = event.type === "mouseleave" ? 1 : Math.max(0, (event.clientX - box.left) / box.width);
  const day = Math.min(days.length - 1, Math.floor(pointed * days.length));
  const dates = figure.closest("section").dataset.dates.match(/[\d-]+/g);
  figure.querySelector("time").textContent = day === days.length - 1 ? "today" : dates[day];
  days[day].split("|").forEach((text, line) => (all("dd", figure)[line].textContent = text || "not known"));
  chart.style.setProperty("--from", `${(100 * day) / days.length}%`);
  chart.style.setProperty("--to", `${(100 * (day + 1)) / days.length}%`);
}

async function copy(code, from) {
  getSelection().selectAllChildren(code);
  try {
    await navigator.clipboard.writeText(code.textContent);
    from.textContent = "Copied";
  } catch {
    from.textContent = "Press Ctrl+C";
  }
}

all("table").forEach(labelCells);
all("tbody, .cards").forEach(fold);
for (const heading of all("th")) heading.replaceChildren(button(heading.textContent, "", () => sort(heading)));
for (const code of all(".command code")) code.after(button("Copy", "screen", (from) => copy(code, from)));
for (const chart of all("[data-days] svg")) {
  chart.addEventListener("mousemove", readOut);
  chart.addEventListener("mouseleave", readOut);
}
for (const part of all("article")) {
  const link = Object.assign(document.createElement("a"), { href: `#${part.id}` });
  link.append(part.querySelector("h2").textContent);
  document.querySelector("nav").append(link);
}

const field = document.getElementById("search");
field.hidden = false;
field.addEventListener("input", () => search(field.value));
document.addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== field) {
    event.preventDefault();
    field.focus();
  }
});
