export { importDxf } from './dxf/import.ts';
export { insertionUnitCode } from './dxf/units.ts';
