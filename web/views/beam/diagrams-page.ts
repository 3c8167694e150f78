import { caseTitle, maximaTables, resultTitle, whyNoEnvelope } from '../../../wasm/src/api/index.ts';
import {
  beamDiagrams,
  bucklingDiagrams,
  type Diagram,
  envelopeDiagrams,
  peakTables,
  modeDiagrams,
  type Outline,
} from '../../../wasm/src/drawing/index.ts';
import type { Session } from '../../session/session.ts';
import { h, setChildren } from '../../ui/dom.ts';
import { ChartGrid, type ChartSpec } from '../common/chart-grid.ts';
import { valueBetween } from '../common/numbers.ts';
import type { Panel } from '../common/panel.ts';
import type { ShownState } from '../common/query.ts';
import type { Paintable } from '../common/snapshot.ts';
import { scroller } from '../common/tables.ts';
import { DIGITS, hint, numberIn } from '../common/text.ts';
import { beamTable } from './beam-table.ts';
import { ElevationView } from './elevation-view.ts';
import type { SolvedBeam } from './solved-beam.ts';

export interface DiagramsPage {
  element: HTMLElement;
  elevation: ElevationView;
  /** With an envelope, `beam` gives the loads to draw, without their reactions. `memberOutline` gives the outline. */
  show(solved: SolvedBeam, outline: Outline, state: ShownState): void;
  surfaces(): Paintable[];
}

/** The diagram with a line at the current z, and the value there if it has one curve. */
function withCursor(diagram: Diagram, session: Session): ChartSpec {
  const { series, yUnit } = diagram;
  const [{ x, y, lower }] = series;
  return () => {
    const { z } = session.state;
    const isRead = yUnit && series.length === 1 && !lower;
    const text = isRead ? `≈ ${numberIn(yUnit, valueBetween(x, y, z), DIGITS.approximate)}` : '';
    return { ...diagram, cursor: { x: z, text } };
  };
}

/** The elevation, and below it the diagrams along the same z axis. */
export function createDiagramsPage(panel: Panel): DiagramsPage {
  const { session } = panel;
  const elevation = panel.own(new ElevationView());
  const charts = panel.own(new ChartGrid((z) => session.setZ(z)));
  const combinations = h('div');
  panel.watch(['z'], () => charts.invalidate());
  panel.own(session.subscribe(['project'], () => elevation.resetPlane()));
  return {
    element: scroller('Diagrams along z', elevation.element, charts.element, combinations),
    elevation,
    show({ beam, envelope }, outline, { model, units }) {
      const title = (envelope ? caseTitle : resultTitle)(beam);
      elevation.show({ beam, outline, units, title, reactions: !envelope });
      const diagrams = envelope
        ? envelopeDiagrams(envelope, units, beam.options.secondOrder)
        : [
            ...beamDiagrams(beam, units),
            ...bucklingDiagrams(beam, model.info, units),
            ...modeDiagrams(beam, units),
          ];
      charts.show(diagrams.map((diagram) => withCursor(diagram, session)));
      const missing = envelope && whyNoEnvelope(envelope);
      const tables = envelope ? [...peakTables(envelope, units), ...maximaTables(envelope, units)] : [];
      setChildren(combinations, missing && hint(missing), tables.map(beamTable));
    },
    surfaces: () => [elevation, ...charts.surfaces],
  };
}
