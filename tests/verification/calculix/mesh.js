// A structured mesh of 20-node hexahedra for a member of members.js. It uses nothing of CSF.

const SLICES = 24;

/** The corners, then the middles of the edges, in CalculiX's order and in natural coordinates. */
// prettier-ignore
export const HEXAHEDRON = [
  [-1, -1, -1], [1, -1, -1], [1, 1, -1], [-1, 1, -1], [-1, -1, 1], [1, -1, 1], [1, 1, 1], [-1, 1, 1],
  [0, -1, -1], [1, 0, -1], [0, 1, -1], [-1, 0, -1], [0, -1, 1], [1, 0, 1], [0, 1, 1], [-1, 0, 1],
  [-1, -1, 0], [1, -1, 0], [1, 1, 0], [-1, 1, 0],
];

export const depthAt = ({ depths: [first, last], length }, z) => first + ((last - first) * z) / length;

/** The web and the flanges, as rectangles that may overlap. One may end at a z. */
function platesOf({ section: { type, tw, top, bottom }, step }, depth) {
  const across = (width) => (type === 'channel' ? [-tw / 2, width - tw / 2] : [-width / 2, width / 2]);
  return [
    { x: [-tw / 2, tw / 2], y: [-depth, 0] },
    { x: across(top[0]), y: [-top[1], 0] },
    ...(step ? [{ x: across(step.width), y: [-top[1], 0], end: step.z }] : []),
    ...(bottom ? [{ x: across(bottom[0]), y: [-depth, bottom[1] - depth] }] : []),
  ];
}

/** The values, with `parts` equal steps from each to the next. */
const divided = (values, parts) => [
  ...values
    .slice(1)
    .flatMap((to, i) => Array.from({ length: parts }, (_, k) => values[i] + ((to - values[i]) * k) / parts)),
  values.at(-1),
];

/** The edges of the elements along x or y. A wide plate has a narrow one at each end, where torsional shear turns. */
function gridLines(plates, axis, narrow) {
  const edges = [...new Set(plates.flatMap((plate) => plate[axis]))].sort((a, b) => a - b);
  const cuts = (from, to) =>
    to - from > 4 * narrow ? [from, from + narrow, (from + to) / 2, to - narrow] : [from];
  return [...edges.slice(1).flatMap((to, i) => cuts(edges[i], to)), edges.at(-1)];
}

/** The x and y of the nodes in the section at z. Odd indices are the middles of elements. */
function gridAt(member, z, refinement) {
  const plates = platesOf(member, depthAt(member, z));
  const [x, y] = ['x', 'y'].map((axis) =>
    divided(gridLines(plates, axis, member.section.tw), 2 * refinement),
  );
  return { plates, x, y, z };
}

/** The grid indices of the middle of each element of a section. */
function cellsOf({ plates, x, y, z }) {
  const present = plates.filter(({ end = Infinity }) => z < end);
  const middles = (lines) => [...lines.keys()].filter((index) => index % 2 === 1);
  const within = (value, [from, to]) => from < value && value < to;
  return middles(x)
    .flatMap((i) => middles(y).map((j) => [i, j]))
    .filter(([i, j]) => present.some((plate) => within(x[i], plate.x) && within(y[j], plate.y)));
}

/** Each node is {id, x, y, z}, and each element is a list of nodes. `refinement` divides every element in each direction. */
export function meshOf(member, refinement) {
  const grids = divided([0, member.length], 2 * SLICES * refinement).map((z) =>
    gridAt(member, z, refinement),
  );
  const nodes = new Map();
  const nodeAt = (i, j, k) => {
    const key = `${i} ${j} ${k}`;
    const { x, y, z } = grids[k];
    if (!nodes.has(key)) nodes.set(key, { id: nodes.size + 1, x: x[i], y: y[j], z });
    return nodes.get(key);
  };
  const elements = [];
  for (let k = 1; k < grids.length; k += 2) {
    for (const [i, j] of cellsOf(grids[k]))
      elements.push(HEXAHEDRON.map(([di, dj, dk]) => nodeAt(i + di, j + dj, k + dk)));
  }
  return { nodes: [...nodes.values()], elements };
}
