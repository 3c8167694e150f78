export { engineInfo, load } from './load.ts';
export type { Member } from './member.ts';
export { CsfError } from './types/diagnostics.ts';
export type * from './types/beam.ts';
export type * from './types/diagnostics.ts';
export type * from './types/model.ts';
export type * from './types/properties.ts';
export type * from './types/section.ts';
export type * from './types/solid.ts';
