// Reads an ASCII DXF file into its records. dxf-parser is not used: it cuts a polyline short at a vertex id (group 91),
// forgets that a circle is mirrored, and passes over unknown entities without a word.

/** A record: the groups from one group 0 to the next. */
export interface Entity {
  type: string;
  groups: [code: number, value: string][];
  /** The VERTEX records of a POLYLINE. */
  children: Entity[];
}

export interface Drawing {
  entities: Entity[];
  blocks: Map<string, { header: Entity; entities: Entity[] }>;
  units: string | null;
}

/** The values of the header variable $INSUNITS. */
const UNITS: Record<string, string> = { 1: 'in', 2: 'ft', 4: 'mm', 5: 'cm', 6: 'm' };

export function textOf(entity: Entity, code: number): string | undefined {
  return entity.groups.find((group) => group[0] === code)?.[1];
}

export function toNumber(value: string): number {
  const number = value === '' ? NaN : Number(value);
  if (!Number.isFinite(number)) throw new Error(`The DXF file is damaged: “${value}” stands for a number.`);
  return number;
}

export function numberOf(entity: Entity, code: number, fallback = 0): number {
  const value = textOf(entity, code);
  return value === undefined ? fallback : toNumber(value);
}

export function numbersOf(entity: Entity, code: number): number[] {
  return entity.groups.filter((group) => group[0] === code).map((group) => toNumber(group[1]));
}

function recordsOf(text: string): Entity[] {
  if (/^(AutoCAD Binary DXF|AC10\d\d)/.test(text)) {
    throw new Error('This is a binary drawing. Save it from your CAD program as ASCII DXF.');
  }
  const lines = text.trim().split(/\r\n?|\n/);
  const records: Entity[] = [];
  for (let index = 0; index + 1 < lines.length; index += 2) {
    if (!/^\s*-?\d+\s*$/.test(lines[index])) {
      throw new Error(`This is no DXF file, or a damaged one: line ${index + 1} should hold a group code.`);
    }
    const [code, value] = [Number(lines[index]), lines[index + 1].trim()];
    if (code === 0 && value === 'EOF') return records;
    if (code === 0) records.push({ type: value, groups: [], children: [] });
    else records.at(-1)?.groups.push([code, value]);
  }
  if (records.at(-1)?.type === 'ENDSEC') return records;
  throw new Error('This is no DXF file, or it was cut short. Save it again from your CAD program.');
}

export function readDrawing(text: string): Drawing {
  const drawing: Drawing = { entities: [], blocks: new Map(), units: null };
  let list: Entity[] | null = null;
  for (const record of recordsOf(text)) {
    if (record.type === 'SECTION') {
      list = textOf(record, 2) === 'ENTITIES' ? drawing.entities : null;
      const units = record.groups.findIndex(([, value]) => value === '$INSUNITS');
      if (units >= 0) drawing.units = UNITS[record.groups[units + 1]?.[1]] ?? null;
    } else if (record.type === 'BLOCK') {
      list = [];
      drawing.blocks.set(textOf(record, 2) ?? '', { header: record, entities: list });
    } else if (record.type === 'ENDSEC' || record.type === 'ENDBLK') {
      list = null;
    } else if (record.type === 'VERTEX') {
      list?.at(-1)?.children.push(record);
    } else if (record.type !== 'SEQEND') {
      list?.push(record);
    }
  }
  return drawing;
}
