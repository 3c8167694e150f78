import { caseTitle, resultTitle } from '../../../wasm/src/api/index.ts';
import { loadCaseOf } from '../../session/load-case.ts';
import type { Session } from '../../session/session.ts';
import { h, setChildren } from '../../ui/dom.ts';
import { needsLength, Panel } from '../common/panel.ts';
import { memberOutline } from '../common/results.ts';
import { notes } from '../common/text.ts';
import type { View } from '../view.ts';
import { ElevationView } from './elevation-view.ts';

/** The elevation by itself, with the solver's warnings. */
export function createElevationView(session: Session): View {
  const panel = new Panel(session, 'elevation', needsLength);
  const elevation = panel.own(new ElevationView());
  const warnings = h('div');
  panel.query({
    keys: ['loadCase'],
    slow: true,
    fetch: (context) => {
      const { name } = loadCaseOf(context.model.info, context.loadCase);
      return Promise.all([context.call('beam', [{ case: name, modes: 0 }]), memberOutline(context)]);
    },
    show: ([beam, outline], { units, model, loadCase }) => {
      const reactions = !loadCaseOf(model.info, loadCase).envelope;
      elevation.show({ beam, outline, units, title: (reactions ? resultTitle : caseTitle)(beam), reactions });
      setChildren(warnings, notes(beam.diagnostics.filter(({ severity }) => severity !== 'note')));
    },
  });
  panel.body.append(elevation.element, warnings);
  return panel.view(() => [elevation]);
}
