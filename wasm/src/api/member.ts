import { beamRequest, inGivenOrder } from './beam-keys.ts';
import type { CallExtras, EngineDiagnostic, EnginePlace } from './engine.ts';
import type { WithDiagnostics, LoadedMember } from './loaded-member.ts';
import type { Beam, BeamEnvelope, BeamInput, SectionStress, StepComparison } from './types/beam.ts';
import type { Diagnostic } from './types/diagnostics.ts';
import type { MemberInfo } from './types/model.ts';
import type { Key, Point, Properties, Report, ScalarKey } from './types/properties.ts';
import type {
  Curves,
  Polynomials,
  Progress,
  SectionGeometry,
  Torsion,
  Volume,
  WeightSeries,
} from './types/section.ts';
import type { Solid, SolidOptions } from './types/solid.ts';
import { unknownOptions } from './unknown-options.ts';

/** For results whose keys or items are all data. `diagnosticsOf` reads the property, which is not enumerated. */
function withHiddenDiagnostics<Result extends object>({
  result,
  diagnostics,
}: WithDiagnostics<Result>): Result {
  return Object.defineProperty(result, 'diagnostics', { value: diagnostics });
}

/** The warnings and notes of any method's result, including those of `at`, `sample` and `compareSteps`. */
export function diagnosticsOf(result: object): Diagnostic[] {
  return (result as { diagnostics?: Diagnostic[] }).diagnostics ?? [];
}

/** A checked member. Its methods return plain data and copied arrays, and throw CsfError for bad arguments. */
export class Member {
  readonly info: MemberInfo;
  /** Warnings and notes from loading. */
  readonly diagnostics: Diagnostic[];
  readonly #loaded: LoadedMember;

  /** @internal Use `load`. */
  constructor(loaded: LoadedMember) {
    this.#loaded = loaded;
    ({ result: this.info, diagnostics: this.diagnostics } = loaded.load<MemberInfo>());
    this.info.beam &&= inGivenOrder(this.info.beam);
    for (const component of this.info.files.flatMap((file) => [...file.polygons, ...file.fibers])) {
      component.places = (component.places as unknown as EnginePlace[]).map((place) => loaded.place(place));
    }
  }

  /** Results at one z. Without keys: all that need no torsion solve. */
  at(z: number, keys?: readonly Key[]): Properties {
    const { values, diagnostics } = this.report(z, keys);
    return withHiddenDiagnostics({ result: values, diagnostics });
  }

  /** The same, with the reason for each null and any warnings. */
  report(z: number, keys?: readonly Key[]): Report {
    return this.reports([z], keys).stations[0];
  }

  /** Reports at several z. The outer diagnostics say each thing once. */
  reports(zs: ArrayLike<number>, keys?: readonly Key[]): { stations: Report[]; diagnostics: Diagnostic[] } {
    const { result, diagnostics } = this.#loaded.ask<{ keys: Key[]; stations: Report[] }>(
      'reports',
      { keys },
      { stations: zs },
    );
    for (const report of result.stations) {
      report.values = Object.fromEntries(result.keys.map((key) => [key, report.values[key]]));
      report.diagnostics = this.#loaded.locate(report.diagnostics as unknown as EngineDiagnostic[]);
    }
    return { stations: result.stations, diagnostics };
  }

  /** Many stations in one call into the engine. NaN stands for null. */
  sample<K extends ScalarKey>(zs: ArrayLike<number>, keys: readonly K[]): Record<K, Float64Array> {
    return withHiddenDiagnostics(
      this.#loaded.ask<Record<K, Float64Array>>('sample', { keys }, { stations: zs }),
    );
  }

  /** Keys along the whole member, at stations that show every kink and jump. */
  curves(
    keys: readonly ScalarKey[],
    { points = 101, progress }: { points?: number; progress?: Progress } = {},
  ): Curves {
    return this.#askWithDiagnostics('curves', { keys, points }, { progress });
  }

  /** Both ends are exact. A plain cross-section has one station. */
  stations(count: number, spacing: 'even' | 'lobatto' = 'even'): number[] {
    return Array.from(this.#ask<Float64Array>('stations', { count, spacing }));
  }

  section(z: number): SectionGeometry {
    return this.#ask('section', { z });
  }

  /** Without zs: at stations that show every kink and peak of the laws. */
  weights(zs?: ArrayLike<number>): { z: Float64Array; series: WeightSeries[] } {
    return this.#ask('weights', { whole: zs === undefined }, { stations: zs });
  }

  /** The first moment about the centroid of the part beyond the cut x = position or y = position, and the cut's width. */
  firstMoment(z: number, axis: 'x' | 'y', position: number): { Q: number | null; width: number } {
    return this.#ask('first_moment', { z, axis, position });
  }

  /** N, Mx and My from the axial strain at `about` and the curvatures about x and y. About the centroid by default. */
  stiffness(z: number, about?: Point): number[][] | null {
    return this.#ask('stiffness', { z, about });
  }

  volume(from = this.info.z0, to = this.info.z1): Volume {
    return this.#askWithDiagnostics('volume', { from, to });
  }

  polynomials(): Polynomials {
    return this.#ask('polynomials', {});
  }

  /** The full torsion solution at one z, with every estimate beside it. */
  torsion(z: number, { field = false, progress }: { field?: boolean; progress?: Progress } = {}): Torsion {
    return this.#askWithDiagnostics('torsion', { z, field }, { progress });
  }

  beam(options?: BeamInput, progress?: Progress): Beam {
    const beam = this.#askWithDiagnostics<Beam>('beam', beamRequest(options), { progress });
    return { ...beam, options: inGivenOrder(beam.options) };
  }

  /** The extremes over all combinations, or null if there are none. */
  envelope(options?: BeamInput, progress?: Progress): BeamEnvelope | null {
    const { result, diagnostics } = this.#loaded.ask<BeamEnvelope | null>('envelope', beamRequest(options), {
      progress,
    });
    return result && { ...result, diagnostics };
  }

  /** Normal and shear stress over the section at z. */
  stress(z: number, options?: BeamInput): SectionStress {
    return this.#askWithDiagnostics('stress', { z, ...beamRequest(options) });
  }

  compareSteps(counts: readonly number[], options?: BeamInput): StepComparison[] {
    return withHiddenDiagnostics(
      this.#loaded.ask<StepComparison[]>('compare_steps', { counts, ...beamRequest(options) }),
    );
  }

  solid({ beam, ...options }: SolidOptions = {}): Solid {
    const solid = this.#askWithDiagnostics<Solid>('solid', { ...options, ...(beam && beamRequest(beam)) });
    solid.diagnostics.push(
      ...unknownOptions('solid', options, [
        'slices',
        'steps',
        'interfaces',
        'beam',
        'mode',
        'vibration',
        'buckling',
      ]),
    );
    return solid;
  }

  /** An expression as a law of one polygon, at absolute zs. NaN where it has no value. */
  law(
    expression: string,
    zs: ArrayLike<number>,
    { file = 0, polygon = 0 }: { file?: number; polygon?: number } = {},
  ): Float64Array {
    return this.#ask('law', { expression, file, polygon }, { stations: zs });
  }

  /** The text of each geometry file, as it was read. */
  sources(): string[] {
    return this.#loaded.sources();
  }

  /** @internal For the report: the text of each table that a geometry file has read, by its name. */
  tableTexts(source: number): Map<string, string> {
    return this.#loaded.tableTexts(source);
  }

  /** @internal For the engine's methods that only the exports use. */
  request<Result>(
    method: string,
    { beam, ...fields }: { beam?: BeamInput; [name: string]: unknown },
    extras?: CallExtras,
  ): WithDiagnostics<Result> {
    return this.#loaded.ask<Result>(method, { ...fields, ...beamRequest(beam) }, extras);
  }

  /** Frees the engine's copy early. Never needed: the member goes on working. */
  release(): void {
    this.#loaded.release();
  }

  #ask<Result>(method: string, fields: object, extras?: CallExtras): Result {
    return this.#loaded.ask<Result>(method, fields, extras).result;
  }

  #askWithDiagnostics<Result extends { diagnostics: Diagnostic[] }>(
    method: string,
    fields: object,
    extras?: CallExtras,
  ): Result {
    const { result, diagnostics } = this.#loaded.ask<Result>(method, fields, extras);
    return { ...result, diagnostics };
  }
}
