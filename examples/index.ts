export interface Example {
  id: string;
  title: string;
  description: string;
  files: { name: string; content: string }[];
}

const CONTENTS = import.meta.glob<string>('./*.yaml', { query: '?raw', import: 'default', eager: true });

function example(id: string, title: string, description: string): Example {
  return { id, title, description, files: [{ name: `${id}.yaml`, content: CONTENTS[`./${id}.yaml`] }] };
}

/** The page's menu, and what the tests load. The page opens on the first. */
export const EXAMPLES: Example[] = [
  example('t-beam', 'Tapered T-beam', 'Two polygons, and a web that deepens'),
  example('cantilever', 'Tapered cantilever', 'The maximum stress is away from the root'),
  example('bracket', 'Welded I bracket', 'Two metres long, in millimetres, with sliders'),
  example('rafter', 'Web-tapered rafter', 'Unequal flanges, and a brace against lateral-torsional buckling'),
  example('pole', 'Polygonal pole', 'Twelve sides, measured across the flats'),
  example('stepped-tower', 'Stepped tower', 'Cans of different thickness, from a table'),
  example('nrel-tower', 'NREL 5-MW tower', 'The reference wind turbine’s steel tower'),
  example('acciona-tower', 'Acciona concrete tower', 'A 120 m tower with a hole of weight 0'),
  example('steel-pipe', 'Steel pipe', 'A prism, with a hole of weight −1'),
  example('degraded-pile', 'Degraded pile', 'Weights that follow a formula and a table'),
  example('twisting', 'Twisting bar', 'Principal axes that turn along z'),
  example('blade', 'Pretwisted blade', 'One aerofoil, scaled and turned along z'),
  example('reinforced-pier', 'Reinforced pier', 'A ring of 24 bars'),
  example('haunched-girder', 'Haunched girder', 'A parabolic soffit and two materials'),
  example('three-span-girder', 'Three-span girder', 'Haunches, load cases and their envelope'),
  example('pole-in-wind', 'Pole in wind', 'A load that varies with height, and a mass on top'),
  example('pile-in-soil', 'Pile in soil', 'An elastic foundation that stiffens with depth'),
  example('square-to-round', 'Square-to-round tower', 'Different shapes at the two ends'),
  example('open-and-closed', 'Open and closed section', 'Thin-wall torsion against the true value'),
];
