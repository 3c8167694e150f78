import { button } from '../ui/controls.ts';
import { h, setChildren } from '../ui/dom.ts';
import { icon } from '../ui/icons.ts';
import * as views from '../views/index.ts';
import type { VertexEditor, View } from '../views/index.ts';
import { isBlank, type Bench } from './bench.ts';
import { openNewMember } from './dialogs/new-member.ts';
import { chooseFiles, openExample } from './file-commands.ts';
import { split } from './widgets/split.ts';
import { tabbedPanels } from './widgets/tabs.ts';

/** A view that can be saved as a picture. */
export interface Picture {
  title: string;
  take(): Promise<Blob>;
}

export interface ResultsPane {
  element: HTMLElement;
  pictures: Picture[];
  show(tab: string): void;
}

const framed = (title: string, { element }: View): HTMLElement =>
  h('section', { class: 'pane view', 'aria-label': title }, element);

const PIN = 'Pin to compare';

function pinButton({ session }: Bench): HTMLElement {
  const onclick = (): void => (session.state.pinned ? session.unpin() : session.pin());
  const title = 'Keep this result, to compare later edits with it in the table and the plots';
  const pin = h('button', {
    type: 'button',
    class: 'csf-button csf-quiet',
    title,
    'aria-label': PIN,
    onclick,
  });
  function show(): void {
    const { pinned, model } = session.state;
    pin.disabled = !pinned && !model;
    pin.setAttribute('aria-pressed', String(pinned !== null));
  }
  setChildren(pin, icon('pin'), h('span', { class: 'wide-only' }, PIN));
  session.subscribe(['pinned', 'model'], show);
  show();
  return pin;
}

function welcome(bench: Bench): HTMLElement {
  const first = button('New member from a shape', () => openNewMember(bench), 'plus');
  first.classList.add('csf-primary');
  return h(
    'div',
    { class: 'pane empty', hidden: true },
    h('h2', null, 'No member yet'),
    h(
      'p',
      null,
      'Start from a shape, or drop files here: YAML, lookup tables, a folder, a zip or a DXF drawing.',
    ),
    h(
      'div',
      { class: 'buttons' },
      first,
      button('Open files…', () => void chooseFiles(bench, { multiple: true }), 'folder'),
      button('See an example', () => openExample(bench)),
    ),
  );
}

export function createResultsPane(bench: Bench, editor: VertexEditor, outputs: HTMLElement): ResultsPane {
  const { session, workspace } = bench;
  // In one column (see narrow.css) the page itself scrolls, so a swipe over a drawing must not be taken.
  const options = { passiveScroll: matchMedia('(max-width: 860px)').matches };
  const section = views.createSectionView(session, { ...options, editor });
  const solid = views.createSolidView(session, options);
  const plots = views.createPlotsView(session, options);
  const torsion = views.createTorsionView(session, options);
  const beam = views.createBeamView(session, options);

  const upper = split(framed('Section', section), framed('Solid', solid), {
    key: 'section',
    label: 'Width of the section',
    direction: 'row',
    share: 50,
  });
  const lower = split(framed('Plots', plots), framed('Properties', views.createTableView(session)), {
    key: 'plots',
    label: 'Width of the plots',
    direction: 'row',
    share: 50,
  });
  const overview = split(upper, lower, {
    key: 'drawings',
    label: 'Height of the drawings',
    direction: 'column',
    share: 52,
  });
  overview.classList.add('overview');
  const tabs = Object.entries({
    Overview: overview,
    Torsion: framed('Torsion results', torsion),
    Beam: framed('Beam results', beam),
    Polygons: framed('Polygon list', views.createPolygonsView(session)),
    Outputs: outputs,
  }).map(([key, content]) => ({ key, content: key, panel: h('div', { class: 'results-panel' }, content) }));
  let shown = '';
  const { list, show } = tabbedPanels('Results', tabs, (key) => (shown = key));

  const head = h(
    'div',
    { class: 'pane results-head' },
    list,
    h('div', { class: 'z-holder' }, views.createZControl(session).element),
    pinButton(bench),
  );
  const results = h(
    'div',
    { class: 'results' },
    head,
    tabs.map(({ panel }) => panel),
  );
  const empty = welcome(bench);
  workspace.subscribe(() => {
    results.hidden = isBlank(workspace.project);
    empty.hidden = !results.hidden;
  });

  /** A view draws only while it is in sight, so it is shown for as long as its picture takes. */
  const pictureOf = (title: string, tab: string, view: View): Picture => ({
    title,
    async take() {
      const before = shown;
      show(tab);
      view.element.scrollIntoView({ block: 'nearest' });
      try {
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
        if (!view.snapshot) throw new Error('This view has no picture.');
        return await view.snapshot();
      } finally {
        show(before);
      }
    },
  });
  const pictures = [
    pictureOf('Section', 'Overview', section),
    pictureOf('Solid', 'Overview', solid),
    pictureOf('Plots', 'Overview', plots),
    pictureOf('Torsion', 'Torsion', torsion),
    pictureOf('Beam', 'Beam', beam),
  ];
  return {
    element: h('section', { class: 'results-pane', 'aria-label': 'Results' }, results, empty),
    pictures,
    show,
  };
}
