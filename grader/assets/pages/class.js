// Sorts and filters the table of students.
"use strict";

const table = /** @type {HTMLTableElement} */ (document.querySelector("table.students"));
const rows = Array.from(table.tBodies[0].rows);
const heads = Array.from(table.rows[0].cells);
const collator = new Intl.Collator(undefined, { numeric: true });

/** @param {number} column */
function sortBy(column) {
  const sign = heads[column].getAttribute("aria-sort") === "ascending" ? -1 : 1;
  heads.forEach((head) => head.removeAttribute("aria-sort"));
  heads[column].setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const keyed = rows.map((row) => {
    const text = row.cells[column].textContent || "";
    // A cell without a mark sorts below 0.
    return { row, text, mark: Number.isNaN(parseFloat(text)) ? -1 : parseFloat(text) };
  });
  keyed.sort((a, b) => sign * (column === 0 ? collator.compare(a.text, b.text) : a.mark - b.mark));
  // Emptying the table first saves the browser from laying it out for each row that moves.
  table.tBodies[0].replaceChildren();
  table.tBodies[0].append(...keyed.map((entry) => entry.row));
}

heads.forEach((head, column) => head.addEventListener("click", () => sortBy(column)));

const search = /** @type {HTMLInputElement} */ (document.querySelector("input[type=search]"));
search.addEventListener("input", () => {
  const wanted = search.value.toLowerCase();
  for (const row of rows) {
    row.hidden = !(row.cells[0].textContent || "").toLowerCase().includes(wanted);
  }
});
