// Loads a member into the engine and returns its results. As the lowest part of the package, it also holds the
// file reading, text formatting and plane geometry that the other parts share.

// Members and their results
export { Engine } from './engine.ts';
export { engineInfo, load } from './load.ts';
export { diagnosticsOf, Member } from './member.ts';
export { type ProfileInfo, profiles } from './profiles.ts';
export type * from './types/beam.ts';
export type * from './types/model.ts';
export type * from './types/properties.ts';
export type * from './types/section.ts';
export type * from './types/solid.ts';

// Errors and warnings
export { CsfError, type Diagnostic, type Place } from './types/diagnostics.ts';
export { unknownOptions } from './unknown-options.ts';

// Reading input files
export { type ColumnTable, readColumnTable, type TableColumn } from './column-table.ts';
export { decodeText } from './input/decode.ts';
export { digitGroupWarnings } from './input/digit-groups.ts';
export { checkFileSize, INPUT_LIMITS } from './input/limits.ts';
export { lookupNames } from './input/lookup-names.ts';
export { unfold } from './input/unfold.ts';
export { readYaml, type YamlEntry, type YamlFile, type YamlNode } from './input/yaml.ts';

// The declaration of the geometry file, and the parts of a JSON Schema
export { asBeamBlock, type BeamKey } from './beam-keys.ts';
export {
  BEAM_DEFAULTS,
  BEAM_KEYS,
  MAX_SECTIONS,
  TORSION_DEFAULTS,
  UNITS,
} from './generated/format-constants.ts';
export type * from './types/declaration.ts';
export { choice, named, number, record, type Schema, text } from './input/schema-parts.ts';

// Projects: sets of files that are stored, archived or shared as a link
export { checkFileCount, checkUnpackedSize, INFLATE_STEP, joinChunks, megabytes } from './project/limits.ts';
export {
  analysedFiles,
  type FileKind,
  filesOfKind,
  freeName,
  isRecord,
  kindOf,
  lookupTables,
  type Project,
  type ProjectFile,
  projectFrom,
  tidyPath,
} from './project/project.ts';
export { decodeShareLink, encodeShareLink } from './project/share-link.ts';

// Numbers, units, tables and file names as text
export { modelTables } from './text/beam-model-tables.ts';
export {
  combinationTables,
  maximaTables,
  MODE_KINDS,
  reactionTables,
  spanStations,
  stationTables,
  vibrationTables,
} from './text/beam-result-tables.ts';
export {
  buckles,
  bucklingTables,
  CRITICAL_FORCES,
  criticalCombination,
  hasEquilibrium,
  NO_EQUILIBRIUM,
  resultTitle,
  sideOfError,
  whyNoBuckling,
  whyNoEnvelope,
} from './text/beam-stability.ts';
export type { BeamTable } from './text/beam-table.ts';
export {
  ACTIONS,
  caseTitle,
  courseOf,
  DOFS,
  hasLoads,
  ROUND_OFF,
  SAMPLED_DIGITS,
  SELF_WEIGHT,
  springUnit,
  UNIFORM_TOLERANCE,
  withoutRoundOff,
} from './text/beam-text.ts';
export { type Cell, toCsv } from './text/csv.ts';
export { insertionUnit, insertionUnitCode } from './text/dxf-units.ts';
export { cellText, DisplayUnit, HERTZ, isNumberCell, NO_UNIT, type TableCell } from './text/display-unit.ts';
export { DisplayUnits, UNIT_CHOICES, type UnitChoice } from './text/display-units.ts';
export {
  counted,
  formatNumber,
  groupThousands,
  hasUnit,
  LARGEST_GROUPED_NUMBER,
  lengthUnit,
} from './text/format.ts';
export {
  beamResultUnit,
  beamStiffnessUnit,
  beamStiffnessUnits,
  polynomialUnit,
  sectionStiffnessUnit,
} from './text/result-units.ts';
export { bandName, placeInBands, rotorTables, RPM } from './text/rotor-tables.ts';
export type { Role } from './text/unit-roles.ts';
export { factorBetween, sizeInSi } from './text/unit-sizes.ts';
export { firstParts, partName } from './text/part-names.ts';
export { baseName, extensionOf, stemOf } from './text/paths.ts';
export { yamlNumber } from './text/yaml-number.ts';

// Points, segments and loops in a plane
export {
  distance,
  distanceTo,
  dot,
  lengthOf,
  meetingParameters,
  minus,
  nearestParameter,
  nearestPoint,
  pointAt,
  pointsOf,
  type Segment,
  segmentsOf,
  type Side,
  sideOfEdges,
  signedArea,
} from './geometry.ts';
