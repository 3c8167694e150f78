export { importDxf } from './dxf/import.ts';
