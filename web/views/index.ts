import { h } from '../ui/dom.ts';
import type { CreateView, VertexEditor, ViewOptions } from './view.ts';

export type { VertexEditor, VertexRef, View, ViewOptions } from './view.ts';

const pending: CreateView = () => ({ element: h('div'), dispose: () => undefined });

export const VIEW_STYLES = '';
export const createZControl = pending;
export const createSectionView: CreateView<ViewOptions & { editor?: VertexEditor }> = pending;
export const createSolidView = pending;
export const createPlotsView = pending;
export const createTableView = pending;
export const createPolygonsView = pending;
export const createSlidersView = pending;
export const createTorsionView = pending;
export const createBeamView = pending;
