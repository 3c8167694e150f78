// The generated files that the benchmarks load.

const circle = (radius, sides, turn = 1) =>
  Array.from({ length: sides }, (_, i) =>
    [Math.cos, Math.sin].map((wave) => radius * wave((turn * 2 * Math.PI * i) / sides)),
  );

function polygonLines({ name, weight, vertices }) {
  return [
    `        ${name}:`,
    `          weight: ${weight.toFixed(1)}`,
    '          vertices:',
    ...vertices.map(([x, y]) => `            - [${x.toFixed(12)}, ${y.toFixed(12)}]`),
  ];
}

function fileOf(length, start, end, laws = []) {
  const section = (name, z, polygons) => [
    `    ${name}:`,
    `      z: ${z.toFixed(1)}`,
    '      polygons:',
    ...polygons.flatMap(polygonLines),
  ];
  const lawLines = laws.length > 0 ? ['  weight_laws:', ...laws.map((law) => `    - '${law}'`)] : [];
  return [
    'CSF:',
    '  sections:',
    ...section('S0', 0, start),
    ...section('S1', length, end),
    ...lawLines,
    '',
  ].join('\n');
}

/** The NREL tower as one slit ring, a line for each vertex: over 8,000 lines at 2,048 sides. */
export function ringFile(sides = 2048) {
  const ring = (radius, wall) => {
    const loops = [circle(radius, sides), circle(radius - wall, sides, -1)];
    return [
      { name: `shell@cell@t=${wall}`, weight: 1, vertices: loops.flatMap((loop) => [...loop, loop[0]]) },
    ];
  };
  return fileOf(87.6, ring(3, 0.0351), ring(1.935, 0.0247));
}

/** A hollow pole of five layers cut into sectors, each polygon with a lookup law of its own. */
export function poleFiles(polygons = 80) {
  const sectors = polygons / 5;
  const pole = (radius) =>
    Array.from({ length: polygons }, (_, i) => {
      const arc = (layer) =>
        Array.from({ length: 9 }, (_, k) =>
          [Math.cos, Math.sin].map(
            (wave) => radius * (0.6 + 0.08 * layer) * wave((2 * Math.PI * ((i % sectors) + k / 8)) / sectors),
          ),
        );
      const layer = Math.floor(i / sectors);
      return { name: `p${i}`, weight: 1, vertices: [...arc(layer + 1), ...arc(layer).reverse()] };
    });
  const table = (i) =>
    Array.from({ length: 11 }, (_, k) => `${k / 10} ${1 - 0.3 * Math.sin(i + k) ** 2}\n`).join('');
  const names = pole(1).map(({ name }) => name);
  return {
    text: fileOf(
      15,
      pole(0.3),
      pole(0.15),
      names.map((name) => `${name},${name}: w0*T_lookup("${name}.txt", "pchip")`),
    ),
    files: Object.fromEntries(names.map((name, i) => [`${name}.txt`, table(i)])),
  };
}

/** All of csfpy's keys but Roark's. */
export const CSFPY_KEYS =
  'A Cx Cy Ix Iy Ixy Ip I1 I2 theta_deg rx ry Wx Wy K_torsion Q_na J_sv_wall J_sv_cell'.split(' ');
