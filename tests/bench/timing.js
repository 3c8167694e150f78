/** The least time of several runs: whatever else the machine does can only add to it. */
export async function bestMs(work, repeats) {
  let best = Infinity;
  for (let run = 0; run < repeats; run++) {
    const start = performance.now();
    await work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

export function printRows(title, rows) {
  const rounded = ([name, value]) => [name, typeof value === 'number' ? Number(value.toPrecision(3)) : value];
  console.log(title);
  console.table(rows.map((row) => Object.fromEntries(Object.entries(row).map(rounded))));
}
