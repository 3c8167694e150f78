// A tower's frequencies against the bands of its rotor, with boxes that write the rotor's keys into the file.
import { BEAM_DEFAULTS, NO_UNIT, rotorTables } from '../../../wasm/src/api/index.ts';
import { campbellDiagrams } from '../../../wasm/src/drawing/index.ts';
import { readBeam } from '../../session/beam-source.ts';
import { loadCaseOf } from '../../session/load-case.ts';
import type { Session } from '../../session/session.ts';
import { remove, set, textAt } from '../../session/yaml-data.ts';
import { h, setChildren, setText } from '../../ui/dom.ts';
import { ChartGrid } from '../common/chart-grid.ts';
import { field } from '../common/field.ts';
import { needsLength, Panel } from '../common/panel.ts';
import { scroller } from '../common/tables.ts';
import { hint } from '../common/text.ts';
import type { BeamEditor, View } from '../view.ts';
import { beamTable } from './beam-table.ts';
import type { Edits } from './edit/editing.ts';
import { textBox } from './edit/text-box.ts';
import { fileText } from './edit/value-text.ts';

const [SPEED, BLADES] = ['rotor_speed', 'rotor_blades'];
const NO_ROTOR_HINT =
  'For a wind turbine’s tower, type the range of rotor speeds above. The bending frequencies are then shown against the bands of one revolution (1P) and of the passing blades.';

/** Both ends are written at once. A single one is a fixed speed. */
function speedEdits([first, second]: string[]): Edits {
  const [min, max] = [first || second, second || first].map((text) => fileText(text, NO_UNIT));
  if (min === null || max === null) return 'Type a speed in rpm, such as 12.1.';
  return parseFloat(min) > Number(max)
    ? 'The minimum speed is above the maximum.'
    : [set([SPEED], [min, max])];
}

function addRotorBoxes(panel: Panel, editor: BeamEditor): void {
  const refusal = h('p', { class: 'csf-edit-refusal', role: 'alert' });
  function write(edits: Edits): boolean {
    const reason = typeof edits === 'string' ? edits : editor.write(edits);
    setText(refusal, reason ?? '');
    return reason === null;
  }
  const writeSpeeds = (typed: string): boolean =>
    write(typed ? speedEdits(speeds.map(({ element }) => element.value.trim())) : [remove([SPEED])]);
  const speeds = ['Minimum', 'Maximum'].map((end) => textBox(`${end} rotor speed in rpm`, writeSpeeds));
  const blades = textBox('Blades', (text) => write([text ? set([BLADES], text) : remove([BLADES])]));
  blades.element.placeholder = String(BEAM_DEFAULTS.rotorBlades);
  for (const { element } of [...speeds, blades]) element.classList.add('csf-number');
  panel.watch(['input'], ({ input }) => {
    const source = readBeam(input.sources);
    if (typeof source === 'string') return;
    speeds.forEach((box, i) => box.show(textAt(source.block, [SPEED, i])));
    blades.show(textAt(source.block, [BLADES]));
  });
  panel.toolbar.append(
    field('Speed [rpm]', speeds[0].element),
    field('to', speeds[1].element),
    field('Blades', blades.element),
  );
  panel.body.append(refusal);
}

export function createRotorPage(session: Session, editor: BeamEditor): View {
  const panel = new Panel(session, 'rotor', needsLength);
  const charts = panel.own(new ChartGrid());
  const tables = h('div');
  panel.query({
    keys: ['loadCase'],
    slow: true,
    fetch: ({ call, model, loadCase }) => call('beam', [{ case: loadCaseOf(model.info, loadCase).name }]),
    show: (beam) => {
      const { rotor, reasons } = beam;
      charts.show(rotor ? [(theme) => campbellDiagrams(beam, theme)[0]] : []);
      charts.element.hidden = !rotor;
      const missing = rotor
        ? rotor.clearances.length === 0 && (reasons.frequencies ?? 'No modes were requested.')
        : NO_ROTOR_HINT;
      setChildren(tables, missing && hint(missing), rotorTables(beam).reverse().map(beamTable));
    },
  });
  panel.body.append(scroller('Rotor bands', charts.element, tables));
  addRotorBoxes(panel, editor);
  return panel.view(() => charts.surfaces);
}
