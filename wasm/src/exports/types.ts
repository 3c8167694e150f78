import type { BeamInput, Diagnostic, Key, Progress, UnitChoice } from '../api/index.ts';
import type { Drawing } from '../drawing/index.ts';

export type PictureFormat = 'png' | 'jpeg' | 'webp' | 'bmp' | 'tiff' | 'svg' | 'pdf';

/** A drawing that has not been encoded yet. Encoding needs a canvas, which a browser and Node get in different ways. */
export interface Picture {
  drawing: Drawing;
  format: PictureFormat;
  /** Pixels of the file for each pixel of the drawing. */
  scale: number;
}

export type Content = string | Uint8Array | Picture;

export interface OutputFile {
  /** May include folders. */
  path: string;
  content: Content;
}

// prettier-ignore
export type ExportFormat =
  | 'csv' | 'json' | 'yaml' | 'opensees' | 'opensees-tcl' | 'openseespy' | 's2k' | 'sap2000' | 'elastodyn'
  | 'subdyn' | 'beamdyn' | 'dxf' | 'svg' | 'png' | 'stl' | 'glb' | 'report';

export type PictureView = 'section' | 'plots' | 'weights' | 'solid' | 'elevation' | 'diagrams' | 'envelope';

export interface ExportOptions {
  /** The file's name; by default the geometry's, with the format's extension. Further files are named after it. */
  path?: string;
  /** Listed stations. Give at most one of `z`, `stations` and `lobatto`. */
  z?: number[];
  /** The number of evenly spaced stations. */
  stations?: number;
  /** The number of Gauss-Lobatto stations. */
  lobatto?: number;
  keys?: Key[];
  view?: PictureView;
  /** Replaces what the file has under `beam`. */
  beam?: BeamInput;
  /** The shear modulus of weight 1, for polygons to which the file gives none. */
  G?: number;
  /** Poisson's ratio, in place of `G`. */
  nu?: number;
  /** Structural damping, in percent of critical. */
  damping?: number;
  /** The member's axis that points up in a glTF or SAP2000 file. By default z for a tower, and otherwise y. */
  up?: 'y' | 'z';
  /** The units of a report or a picture. By default US if the file's unit of length is, and otherwise metric. */
  units?: UnitChoice;
  progress?: Progress;
}

export interface ExportResult {
  files: OutputFile[];
  diagnostics: Diagnostic[];
}

export interface ExportFormatInfo {
  id: ExportFormat;
  title: string;
  description: string;
  /** Includes the dot. */
  extension: string;
  /**
   * The options that the format uses. `stations` stands for `z`, `stations` and `lobatto`; `section` for the same,
   * with one file for each station; `loads` for all of `beam`; `tipMass` for its masses and supports; and `gravity` for
   * its `gravity` and `secondOrder`.
   */
  options: (
    | 'stations'
    | 'section'
    | 'lobatto'
    | 'keys'
    | 'view'
    | 'loads'
    | 'tipMass'
    | 'gravity'
    | 'G'
    | 'damping'
    | 'up'
  )[];
  /** True for a format that people read, which takes the option `units`. All others keep the file's units. */
  convertsUnits?: boolean;
  /** The default stations. If absent, a `section` format uses the first section and others choose their own. */
  defaults?: Pick<ExportOptions, 'stations' | 'lobatto'>;
}
