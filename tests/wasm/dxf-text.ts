// Writes small DXF files for tests.

/** A record from its groups, written as `code value` pairs with spaces between. */
export const record = (type: string, groups = ''): string => `0 ${type} ${groups}`.trim();

export const line = (x1: number, y1: number, x2: number, y2: number, more = ''): string =>
  record('LINE', `10 ${x1} 20 ${y1} 11 ${x2} 21 ${y2} ${more}`);

/** An open polyline through x, y, x, y and so on. */
export const path = (coordinates: number[], more = ''): string =>
  record(
    'LWPOLYLINE',
    `70 0 ${more} ${coordinates.map((value, i) => `${i % 2 ? 20 : 10} ${value}`).join(' ')}`,
  );

/** A rectangle as four separate lines. */
export const plate = (x: number, y: number, width: number, height: number, more = ''): string[] => [
  line(x, y, x + width, y, more),
  line(x + width, y, x + width, y + height, more),
  line(x + width, y + height, x, y + height, more),
  line(x, y + height, x, y, more),
];

export const block = (name: string, entities: string[]): string[] => [
  record('BLOCK', `2 ${name}`),
  ...entities,
  record('ENDBLK'),
];

/** Each path is its groups from 92 on. The seed point at the end must not be taken for a vertex. */
export const hatch = (paths: string[], style = 0): string =>
  record(
    'HATCH',
    `10 0 20 0 30 0 2 SOLID 70 1 71 0 91 ${paths.length} ${paths.join(' ')} 75 ${style} 76 1 98 1 10 999 20 999`,
  );

export const rectanglePath = (x: number, y: number, width: number, height: number, flags = 2): string =>
  `92 ${flags} 72 0 73 1 93 4 10 ${x} 20 ${y} 10 ${x + width} 20 ${y} 10 ${x + width} 20 ${y + height} 10 ${x} 20 ${y + height} 97 0`;

/** It starts at 1 degree, so that its chords differ from those of a CIRCLE. */
export const circlePath = (radius: number): string =>
  `92 0 93 1 72 2 10 0 20 0 40 ${radius} 50 1 51 361 73 1 97 0`;

export const circle = (x: number, y: number, radius: number, more = ''): string =>
  record('CIRCLE', `10 ${x} 20 ${y} 40 ${radius} ${more}`);

/** Closed. Each corner is x, y and a bulge, and has a vertex id as newer programs write it. */
export function polyline(corners: number[][], more = ''): string {
  const groups = corners.map(([x, y, bulge = 0], index) => `10 ${x} 20 ${y} 91 ${index + 1} 42 ${bulge}`);
  return record('LWPOLYLINE', `90 ${corners.length} 70 1 ${groups.join(' ')} ${more}`);
}

export const rectangle = (x: number, y: number, width: number, height: number, more = ''): string =>
  polyline(
    [
      [x, y],
      [x + width, y],
      [x + width, y + height],
      [x, y + height],
    ],
    more,
  );

export interface Sections {
  header?: string;
  tables?: string[];
  blocks?: string[];
  objects?: string[];
}

/** In millimetres, unless a header is given. */
export function dxf(entities: string[], sections: Sections = {}): string {
  const { header = '9 $INSUNITS 70 4', tables = [], blocks = [], objects = [] } = sections;
  const section = (name: string, records: string[]): string[] => [
    record('SECTION', `2 ${name}`),
    ...records,
    record('ENDSEC'),
  ];
  const records = [
    ...section('HEADER', [header]),
    ...section('TABLES', tables),
    ...section('BLOCKS', blocks),
    ...section('ENTITIES', entities),
    ...section('OBJECTS', objects),
    record('EOF'),
  ];
  return `${records.join(' ').split(/ +/).join('\r\n')}\r\n`;
}
