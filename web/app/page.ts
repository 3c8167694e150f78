import { createVertexEditor } from '../editor/model-edits.ts';
import { h } from '../ui/dom.ts';
import type { Engine } from '../worker/engine.ts';
import { createBench } from './bench.ts';
import { openExport } from './dialogs/export.ts';
import { saveProject } from './file-commands.ts';
import { createHeader } from './header.ts';
import { installWhenHosted } from './hosting/hosting.ts';
import { createInputPane } from './input/input-pane.ts';
import { createOutputsPane } from './outputs/outputs-pane.ts';
import { acceptDrops, acceptShortcuts, openFirstProject } from './page-events.ts';
import { createPaneSwitch } from './pane-switch.ts';
import { createResultsPane } from './results-pane.ts';
import { createSaveStatus } from './save-status.ts';
import { PAGE_STYLES } from './styles/index.ts';
import { notices, say } from './widgets/notices.ts';
import { split } from './widgets/split.ts';

/** Builds the whole page, and opens its first project. */
export function showPage(engine: Engine): void {
  document.head.append(h('style', null, PAGE_STYLES));

  const saveStatus = createSaveStatus(() => saveProject(bench));
  const bench = createBench(engine, saveStatus.show);
  const paneSwitch = createPaneSwitch(bench.session);
  const input = createInputPane(bench, runActions);
  const outputs = createOutputsPane(bench, goTo, startExport);
  const results = createResultsPane(
    bench,
    createVertexEditor(input.editor.files, bench.session, say),
    outputs.element,
  );

  function runActions(file: string): void {
    paneSwitch.show('results');
    results.show('Outputs');
    void outputs.run(file);
  }

  function goTo(file: string, line: number, column: number | null): void {
    paneSwitch.show('input');
    input.editor.files.goTo(file, line, column);
  }

  function startExport(): void {
    paneSwitch.show('results');
    openExport(bench, results.pictures);
  }

  const panes = split(input.element, results.element, {
    key: 'input',
    label: 'Width of the input',
    direction: 'row',
    share: 33,
  });
  document.body.prepend(
    createHeader(bench, saveStatus.element, startExport),
    h('main', null, panes, notices),
    paneSwitch.element,
  );

  acceptDrops(bench);
  acceptShortcuts(bench, input.editor.files.editor.view);
  installWhenHosted();
  void openFirstProject(bench);
}
