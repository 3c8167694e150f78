import { createDocument, createEditor, type DocumentOptions } from '../editor/editor.ts';
import type { Session } from '../session/session.ts';
import { segmented } from '../ui/controls.ts';
import { h } from '../ui/dom.ts';
import type { View } from '../views/index.ts';

/** The model's text. A stack has a button for each of its files. */
export function createEditorView(session: Session, root: ShadowRoot): View {
  const names = session.state.input.sources.map(({ name }) => name);
  let shown = names[0];

  function documentOptions(): DocumentOptions {
    const { content } = session.state.input.sources.find(({ name }) => name === shown)!;
    const onChange = (content: string): void => {
      const { sources } = session.state.input;
      void session.setInput({
        sources: sources.map((each) => (each.name === shown ? { ...each, content } : each)),
      });
    };
    return { text: String(content), label: `The text of ${shown}`, onChange };
  }

  const editor = createEditor({ ...documentOptions(), root });
  const mark = (): void =>
    editor.setDiagnostics(
      session.state.diagnostics.filter(({ file, severity }) => file === shown && severity !== 'note'),
    );
  const switchTo = (name: string): void => {
    shown = name;
    editor.view.setState(createDocument(documentOptions()));
    mark();
  };
  const choices = names.map((name) => [name, name] as const);
  const element = h(
    'div',
    { class: 'editor', 'data-view': 'editor' },
    names.length > 1 && segmented('Files', choices, shown, switchTo),
    editor.element,
  );
  const stop = session.subscribe(['diagnostics'], mark);
  mark();
  const dispose = (): void => {
    stop();
    editor.dispose();
    element.remove();
  };
  return { element, dispose };
}
