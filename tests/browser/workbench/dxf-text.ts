// Writes small DXF files for tests.

/** A record from its groups, written as `code value` pairs with spaces between. */
export const record = (type: string, groups = ''): string => `0 ${type} ${groups}`.trim();

export const line = (x1: number, y1: number, x2: number, y2: number): string =>
  record('LINE', `10 ${x1} 20 ${y1} 11 ${x2} 21 ${y2}`);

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

/** In millimetres. */
export function dxf(entities: string[], blocks: string[] = []): string {
  const section = (name: string, records: string[]): string[] => [
    record('SECTION', `2 ${name}`),
    ...records,
    record('ENDSEC'),
  ];
  const records = [
    ...section('HEADER', ['9 $INSUNITS 70 4']),
    ...section('BLOCKS', blocks),
    ...section('ENTITIES', entities),
    record('EOF'),
  ];
  return `${records.join(' ').split(/ +/).join('\r\n')}\r\n`;
}
