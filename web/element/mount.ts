// Puts the page's own views into a demo's frame.
import type { Key, KeyInfo } from '../../wasm/src/api/index.ts';
import type { Session } from '../session/session.ts';
import * as views from '../views/index.ts';
import { createBeamEditor } from './beam-editor.ts';
import { createEditorView } from './editor-view.ts';
import type { Frame } from './frame.ts';
import type { Settings } from './settings.ts';
import type { ViewName } from './types.ts';

const WEIGHT_KEYS = ['weight', 'shear_weight'];
const DEFAULT_PLOT_KEYS = ['A', 'Ix'];
const DEFAULT_TABLE_KEYS = ['A', 'Cx', 'Cy', 'Ix', 'Iy', 'Ixy', 'Wx', 'Wy'];
const VIEWS_WITHOUT_Z: ViewName[] = ['sliders', 'editor', 'elevation'];
const passiveScroll = true;

/** A message for each unknown key in the attributes. */
export function keyFaults({ plotKeys = [], tableKeys = [] }: Settings, known: KeyInfo[]): string[] {
  const names = [...known.map(({ key }) => key as string), ...WEIGHT_KEYS, 'all'];
  return [...new Set([...plotKeys, ...tableKeys])]
    .filter((key) => !names.includes(key))
    .map((key) => {
      const meant = names.find((name) => name.toLowerCase() === key.toLowerCase());
      return `keys: "${key}" is not a result key.${meant ? ` Write ${meant}.` : ''}`;
    });
}

function tableKeysOf({ tableKeys = DEFAULT_TABLE_KEYS }: Settings, known: KeyInfo[]): Key[] | undefined {
  if (tableKeys.includes('all')) return undefined;
  return tableKeys.filter((key): key is Key => known.some((info) => info.key === key));
}

function createView(
  name: ViewName,
  session: Session,
  frame: Frame,
  settings: Settings,
  known: KeyInfo[],
): views.View {
  const { overlays, posture, exaggeration, steps, plotKeys = DEFAULT_PLOT_KEYS } = settings;
  switch (name) {
    case 'sliders':
      return views.createSlidersView(session, {
        parameters: settings.sliders,
        enforceLimits: settings.enforceLimits,
      });
    case 'editor':
      return createEditorView(session, frame.root);
    case 'section':
      return views.createSectionView(session, { passiveScroll, overlays });
    case 'solid':
      return views.createSolidView(session, { passiveScroll, posture, exaggeration });
    case 'plots':
      return views.createPlotsView(session, { passiveScroll, keys: plotKeys as views.PlotKey[] });
    case 'table':
      return views.createTableView(session, { passiveScroll, keys: tableKeysOf(settings, known) });
    case 'polygons':
      return views.createPolygonsView(session);
    case 'torsion':
      return views.createTorsionView(session, { passiveScroll, map: settings.torsionMap });
    case 'beam':
      return views.createBeamView(session, {
        passiveScroll,
        page: settings.beamPage,
        steps,
        mode: settings.mode,
        form: false,
        editor: createBeamEditor(session),
      });
    case 'elevation':
      return views.createElevationView(session);
  }
}

/** Returns a function that removes the views again. */
export function mountViews(session: Session, frame: Frame, settings: Settings, known: KeyInfo[]): () => void {
  frame.layOut(settings.views);
  frame.cells.get('torsion')?.classList.toggle('map-only', settings.torsionReport === 'none');
  const mounted = settings.views.map((name) => {
    const view = createView(name, session, frame, settings, known);
    (frame.cells.get(name) ?? frame.sliders).append(view.element);
    return view;
  });
  if (settings.views.some((name) => !VIEWS_WITHOUT_Z.includes(name))) {
    const control = views.createZControl(session, { enforceLimits: settings.enforceLimits });
    frame.position.append(control.element);
    mounted.push(control);
  }
  return () => mounted.forEach((view) => view.dispose());
}
