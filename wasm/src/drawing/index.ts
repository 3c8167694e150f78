// Turns results into drawings. A drawing is plain data, so the same one can be painted on a canvas or written as SVG.

// Complete drawings
export { beamDiagrams, type Diagram, envelopeDiagrams, modeDiagrams, peakTables } from './beam-diagrams.ts';
export { type Envelope, envelopeOf } from './beam-peaks.ts';
export { bucklingDiagrams } from './buckling-diagrams.ts';
export { campbellDiagrams } from './campbell.ts';
export { type Chart, chartDrawing, type ChartOptions, type Series } from './chart.ts';
export {
  type Elevation,
  elevationDrawing,
  type ElevationOptions,
  loadedPlanes,
} from './elevation/elevation.ts';
export { type ElevationPlane, type Outline, outlineOf } from './elevation/outline.ts';
export { sectionDrawing, type SectionOptions } from './section.ts';
export { columnOf, sheetOf } from './sheet.ts';
export { solidDrawing, type SolidDrawingOptions } from './solid.ts';

// Painting and writing a drawing
export { type Canvas2D, paint, paintItems } from './paint.ts';
export { toSvg } from './svg.ts';

// Layers to add to a section drawing
export { type Layer, linesLayer, markLayer } from './layer.ts';
export { meshLayer, type SectionField, shadeField } from './section-fill.ts';
export { DEFAULT_OVERLAYS, keysFor, outlineLayer, type Overlays } from './section-overlays.ts';

// Placing a section or a member in view
export { displacedPositions, type DisplacedSolid, displacedSolid } from './displaced-solid.ts';
export { type Bounds, Plane, uniteBounds } from './plane.ts';
export { naturalPosture, type Posture } from './posture.ts';

// The shapes, legends and text of which a drawing is made
export {
  cased,
  type Drawing,
  type Item,
  label,
  line,
  marks,
  type Path,
  rectangle,
  shape,
  type Style,
} from './drawing.ts';
export { layOutLegend, type LegendEntry } from './legend.ts';
export { runsOf, shorten, superscript, symbolText, withUnit, wrap } from './text.ts';

// Colour scales and themes
export {
  channels,
  colorOf,
  type ColorScale,
  isUniform,
  maxMagnitude,
  NEGATIVE_WEIGHT,
  rangeOf,
  SEQUENTIAL,
  signedScale,
  weightColor,
  weightScale,
} from './colors.ts';
export { DARK, LIGHT, type Theme } from './theme.ts';
