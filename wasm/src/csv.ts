export type Cell = string | number | boolean | null | undefined;

function csvCell(cell: Cell): string {
  if (typeof cell !== 'string')
    return cell === null || cell === undefined || Number.isNaN(cell) ? '' : String(cell);
  // A spreadsheet would run text that starts like a formula.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) && Number.isNaN(Number(cell)) ? `'${cell}` : cell;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Numbers keep every digit, null is empty, and text stays text. */
export function toCsv(rows: readonly (readonly Cell[])[], lineEnd = '\n'): string {
  return rows.map((row) => row.map(csvCell).join() + lineEnd).join('');
}
