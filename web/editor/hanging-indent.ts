import { RangeSetBuilder, type Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';

const HANG = 2;
const DEEPEST = 24;

const indentation = EditorView.decorations.of((view) => {
  const builder = new RangeSetBuilder<Decoration>();
  for (let position = view.viewport.from; position <= view.viewport.to;) {
    const line = view.state.doc.lineAt(position);
    const depth = Math.min(DEEPEST, line.text.search(/[^ ]|$/)) + HANG;
    const style = `padding-left: calc(${depth}ch + 6px); text-indent: -${depth}ch`;
    builder.add(line.from, line.from, Decoration.line({ attributes: { style } }));
    position = line.to + 1;
  }
  return builder.finish();
});

/** Wraps long lines under their own indentation, which in YAML carries the meaning. */
export const hangingIndent: Extension = [EditorView.lineWrapping, indentation];
