import { stemOf } from '../../../wasm/src/exports/paths.ts';
import { readDrawing } from '../../import/dxf/drawing.ts';
import { sectionFromDrawing } from '../../import/dxf/section.ts';
import { checkbox, parseNumber, select } from '../../ui/controls.ts';
import { h, setChildren } from '../../ui/dom.ts';
import type { Bench } from '../bench.ts';
import { field, messageOf, openDialog, textInput } from '../widgets/dialog.ts';
import { createPreview } from './preview.ts';

const SIDES = ['32', '64', '128', '256', '512'].map((sides) => [sides, sides] as const);

/** Throws an Error to show if the text is no DXF. */
export function openDxfDialog({ library, session }: Bench, fileName: string, text: string): void {
  const drawing = readDrawing(text);
  const options = { sides: 128, hiddenLayers: new Set<string>(), centre: false, length: 0 };
  const { layers } = sectionFromDrawing(drawing, options);
  const preview = createPreview(session.engine, { solid: false });
  const notes = h('ul', { class: 'import-notes', 'aria-live': 'polite' });
  const length = textInput('');

  function change(values: Partial<typeof options> = {}): void {
    try {
      const section = sectionFromDrawing(drawing, Object.assign(options, values));
      setChildren(
        notes,
        section.notes.map((note) => h('li', null, note)),
      );
      preview.element.style.visibility = section.yaml ? '' : 'hidden';
      if (section.yaml) void preview.show(section.yaml, { fresh: true }).then(dialog.complain);
    } catch (error) {
      dialog.complain(messageOf(error));
    }
  }

  function run(): void {
    const typed = length.value.trim() === '' ? 0 : parseNumber(length.value);
    if (!(typed >= 0)) throw new Error('The length must be a positive number, or empty.');
    const { yaml } = sectionFromDrawing(drawing, { ...options, length: typed });
    if (!yaml) throw new Error('There is nothing to import.');
    const name = stemOf(fileName);
    library.start({ name, files: [{ name: `${name}.yaml`, content: yaml }] }, { keep: true });
  }

  const layerBox = (layer: string): HTMLElement =>
    checkbox(layer, true, (shown) => {
      options.hiddenLayers[shown ? 'delete' : 'add'](layer);
      change();
    });
  const controls = h(
    'div',
    { class: 'stacked' },
    notes,
    layers.length > 1 && h('fieldset', null, h('legend', null, 'Layers'), layers.map(layerBox)),
    field(
      'Chords in a full circle',
      select('Chords in a full circle', SIDES, '128', (sides) => change({ sides: Number(sides) })),
    ),
    field(`Length${drawing.units ? ` in ${drawing.units}` : ''} (empty for a section alone)`, length),
    checkbox('Move its middle to the origin', false, (centre) => change({ centre })),
  );
  const dialog = openDialog({
    title: `Import ${fileName}`,
    wide: true,
    body: h('div', { class: 'with-preview' }, controls, preview.element),
    submit: { label: 'Import', run },
    onClose: preview.dispose,
  });
  change();
}
