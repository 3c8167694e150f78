import type { Beam } from '../../../wasm/src/api/index.ts';
import type { Outline } from '../../../wasm/src/drawing/index.ts';
import { loadCaseOf } from '../../session/load-case.ts';
import type { Session } from '../../session/session.ts';
import { h, setChildren } from '../../ui/dom.ts';
import { needsLength, Panel } from '../common/panel.ts';
import type { QueryContext } from '../common/query.ts';
import { memberOutline } from '../common/results.ts';
import { scroller } from '../common/tables.ts';
import { type Page, tabs } from '../common/tabs.ts';
import type { BeamEditor, View, ViewOptions } from '../view.ts';
import { caseSelect } from './case-select.ts';
import { createDiagramsPage } from './diagrams-page.ts';
import { createEditTools } from './edit/edit-tools.ts';
import type { Mode } from './mode-choice.ts';
import { resultTables, stiffnessMatrix } from './result-tables.ts';
import { createRotorPage } from './rotor-page.ts';
import { createShapePage } from './shape-page.ts';
import { type SolvedBeam, solvedBeam } from './solved-beam.ts';
import { createStepsPage } from './steps-page.ts';
import { createStressPage } from './stress-page.ts';
import { summary } from './summary.ts';

/** On a narrower screen the open form would leave too little room for the results. */
const WIDE_SCREEN_PIXELS = 700;

export type BeamPage = 'diagrams' | 'stress' | 'shape' | 'steps' | 'rotor' | 'tables' | 'matrix';

export interface BeamViewOptions extends ViewOptions {
  /** The page that shows at first. */
  page?: BeamPage;
  /** Whether the form for supports and loads is open at first. By default it is, except on a narrow screen. */
  form?: boolean;
  /** The number of prisms that the steps page starts with. */
  steps?: number;
  /** The mode that the shape page starts with. */
  mode?: Mode;
  editor: BeamEditor;
}

interface BeamResults extends SolvedBeam {
  pinned: Beam | null;
  outline: Outline;
}

/** The pinned member keeps its own supports and loads. If it lacks the case, the current results must still be shown. */
async function fetchResults(context: QueryContext): Promise<BeamResults> {
  const { model, call } = context;
  const chosen = loadCaseOf(model.info, context.loadCase);
  const compared = chosen.envelope ? null : context.pinned;
  const [solved, pinned, outline] = await Promise.all([
    solvedBeam(context),
    compared && call('beam', [{ case: chosen.name }], { model: compared }).catch(() => null),
    memberOutline(context),
  ]);
  return { ...solved, pinned, outline };
}

/** The member as a beam: a form for its loads, the key results, and pages of details. */
export function createBeamView(session: Session, options: BeamViewOptions): View {
  const panel = new Panel(session, 'beam', needsLength);
  // An error in the loads takes the place of the results only, so that it can be corrected in the form.
  const results = new Panel(session, 'beam-results', needsLength);
  const diagrams = createDiagramsPage(results);
  const isFormOpen = options.form ?? innerWidth > WIDE_SCREEN_PIXELS;
  const tools = createEditTools(panel, options.editor, diagrams.elevation, isFormOpen);
  const head = h('div', { class: 'csf-summary', tabindex: 0, role: 'group', 'aria-label': 'Key results' });
  const [tables, matrix] = [scroller('Result tables'), scroller('The stiffness matrix')];
  const shape = results.own(createShapePage(session, options));
  const drawn: Partial<Record<BeamPage, View>> = {
    stress: results.own(createStressPage(session, options)),
    steps: results.own(createStepsPage(session, options)),
    rotor: results.own(createRotorPage(session, options.editor)),
    shape,
  };
  const pages: Page<BeamPage>[] = [
    { name: 'diagrams', title: 'Diagrams', element: diagrams.element },
    { name: 'stress', title: 'Stress', element: drawn.stress!.element },
    { name: 'shape', title: 'Shape', element: shape.element },
    { name: 'steps', title: 'Steps', element: drawn.steps!.element },
    { name: 'rotor', title: 'Rotor', element: drawn.rotor!.element },
    { name: 'tables', title: 'Tables', element: tables },
    { name: 'matrix', title: 'K', element: matrix },
  ];

  results.query({
    keys: ['loadCase', 'pinned'],
    slow: true,
    fetch: fetchResults,
    show: ({ pinned, outline, ...solved }, state) => {
      const { units, model } = state;
      setChildren(head, summary(solved, pinned, state, showBucklingMode));
      setChildren(tables, resultTables(solved, units));
      setChildren(matrix, stiffnessMatrix(solved.beam, units));
      tools.grips.prepare(model.input, units);
      diagrams.show(solved, outline, state);
      shape.choice.offer(solved);
    },
  });
  results.body.append(head, ...pages.map(({ element }) => element));
  const resultsView = panel.own(results.view(() => diagrams.surfaces()));

  let page = options.page ?? (options.mode ? 'shape' : 'diagrams');
  const pageTabs = tabs('Beam results', pages, page, (name) => (page = name));
  function showBucklingMode(): void {
    shape.choice.choose({ family: 'buckling', index: 0 });
    (pageTabs.children[pages.findIndex(({ name }) => name === 'shape')] as HTMLElement).click();
    shape.element.scrollIntoView({ block: 'nearest' });
  }
  panel.toolbar.append(tools.opener, caseSelect(panel), pageTabs, tools.history);
  panel.body.append(h('div', { class: 'csf-beam-layout' }, tools.form, resultsView.element), tools.refusal);
  return { ...panel.view(), snapshot: () => (drawn[page] ?? resultsView).snapshot!() };
}
