import {
  CsfError,
  type Diagnostic,
  DisplayUnits,
  type Key,
  type KeyInfo,
  type Member,
  type Place,
  type Progress,
  type Report,
  type UnitChoice,
} from '../api/index.ts';

const NO_PLACE: Place = { file: null, line: null, column: null };

/** The member that an export or an actions file works on, and the diagnostics collected so far. */
export class Job {
  readonly member: Member;
  readonly keys: Map<string, KeyInfo>;
  /** The units of figures and of the report. */
  readonly units: DisplayUnits;
  readonly diagnostics: Diagnostic[] = [];
  /** The place given to diagnostics that have none of their own. */
  place = NO_PLACE;
  progress: Progress | undefined;

  /** With null for `units`, they follow the file's unit of length. */
  constructor(member: Member, keys: KeyInfo[], progress?: Progress, units: UnitChoice | null = 'file') {
    this.member = member;
    this.units = new DisplayUnits(member.info, units);
    this.keys = new Map(keys.map((info) => [info.key, info]));
    this.progress = progress;
  }

  /** Adds diagnostics, and skips those that are already there. */
  collect(diagnostics: Diagnostic[]): void {
    for (const each of diagnostics) {
      const placed = each.file === null ? { ...each, ...this.place } : each;
      if (!this.diagnostics.some(({ message, line }) => message === placed.message && line === placed.line))
        this.diagnostics.push(placed);
    }
  }

  warn(code: string, message: string, place = NO_PLACE): void {
    this.collect([{ severity: 'warning', code, message, ...place }]);
  }

  note(code: string, message: string, place = NO_PLACE): void {
    this.collect([{ severity: 'note', code, message, ...place }]);
  }

  /** Throws an error whose cause is the member, not the options. By default it points to the first geometry file. */
  refuse(
    code: string,
    message: string,
    place: Partial<Place> = { file: this.member.info.files[0].name },
  ): never {
    throw CsfError.of(code, message, place);
  }

  requireLength(what: string): void {
    if (this.member.info.length === 0)
      this.refuse('no-length', `${what} needs a member with a length. Add a second section.`);
  }

  /** Results at stations. The reason for each null becomes a note, unless the caller's format can show it. */
  reports(zs: number[], keys?: Key[], { noteNulls = true } = {}): Report[] {
    const { stations, diagnostics } = this.member.reports(zs, keys);
    this.collect(diagnostics);
    const keysOf = new Map<string, Set<string>>();
    for (const [key, reason] of noteNulls ? stations.flatMap(({ reasons }) => Object.entries(reasons)) : [])
      keysOf.set(reason, (keysOf.get(reason) ?? new Set<string>()).add(key));
    for (const [reason, names] of keysOf)
      this.note('no-value', `No value for ${[...names].join(', ')}. ${reason}`);
    return stations;
  }

  /** The text of an input file for another solver. The engine writes it. */
  solverFile<Text = string>(
    method: string,
    fields: Parameters<Member['request']>[1],
    stations?: number[],
  ): Text {
    this.requireLength('This file');
    const { result, diagnostics } = this.member.request<Text>(method, fields, {
      stations,
      progress: this.progress,
    });
    this.collect(diagnostics);
    return result;
  }
}
