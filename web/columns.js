// Enter moves down a column of the list's boxes, and Shift+Enter up, as in a spreadsheet.

export function watchColumns() {
  addEventListener("keydown", ({ key, shiftKey, target }) => {
    const cell = key === "Enter" && target instanceof HTMLInputElement ? target.closest("td") : null;
    if (!cell?.matches(".typed")) return;
    const column = [...(cell.closest("tbody")?.querySelectorAll(`td:nth-child(${cell.cellIndex + 1}) input`) ?? [])];
    const next = column[column.indexOf(/** @type {Element} */ (target)) + (shiftKey ? -1 : 1)];
    if (next instanceof HTMLInputElement) next.focus();
  });
}
