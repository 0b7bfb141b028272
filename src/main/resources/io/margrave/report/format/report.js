"use strict";

// Without accents or case, so that "sporitelna" finds "spořitelna".
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function search(query) {
  const words = plain(query).split(/\s+/).filter(Boolean);
  document.body.classList.toggle("searching", words.length > 0);
  for (const section of document.querySelectorAll("section")) {
    let matches = 0;
    for (const row of section.querySelectorAll("tbody tr")) {
      row.searchText ??= plain([...row.cells].map((cell) => cell.textContent).join(" "));
      row.hidden = !words.every((word) => row.searchText.includes(word));
      matches += row.hidden ? 0 : 1;
    }
    section.classList.toggle("unmatched", words.length > 0 && matches === 0);
  }
}

// Numbers go largest first, and texts from A. A second click turns the order round.
function sort(heading) {
  const numeric = heading.classList.contains("number");
  const before = heading.getAttribute("aria-sort");
  const ascending = before ? before === "descending" : !numeric;
  const collator = new Intl.Collator("cs", { numeric: true });
  const text = (row) => row.cells[heading.cellIndex].textContent.trim();
  const number = (row) => Number(text(row).replaceAll(",", ""));
  const compare = numeric ? (a, b) => number(a) - number(b) : (a, b) => collator.compare(text(a), text(b));

  const body = heading.closest("table").tBodies[0];
  body.append(...[...body.rows].sort(ascending ? compare : (a, b) => compare(b, a)));
  for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", ascending ? "ascending" : "descending");
}

for (const heading of document.querySelectorAll("th")) {
  const button = document.createElement("button");
  button.append(...heading.childNodes);
  button.addEventListener("click", () => sort(heading));
  heading.append(button);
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
