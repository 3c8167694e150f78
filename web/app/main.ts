import { createVertexEditor } from '../editor/model-edits.ts';
import { h } from '../ui/dom.ts';
import { Engine } from '../worker/engine.ts';
import { createBench } from './bench.ts';
import { saveProject } from './file-commands.ts';
import { createHeader } from './header.ts';
import { installWhenHosted } from './hosting/hosting.ts';
import { createInputPane } from './input/input-pane.ts';
import { acceptDrops, acceptShortcuts, openFirstProject } from './page-events.ts';
import PageWorker from './page.worker.ts?worker&inline';
import { createPaneSwitch } from './pane-switch.ts';
import { createResultsPane } from './results-pane.ts';
import { createSaveStatus } from './save-status.ts';
import { PAGE_STYLES } from './styles/index.ts';
import { notices, say } from './widgets/notices.ts';
import { split } from './widgets/split.ts';

document.head.append(h('style', null, PAGE_STYLES));

const saveStatus = createSaveStatus(() => saveProject(bench));
const bench = createBench(new Engine(() => new PageWorker()), saveStatus.show);
const paneSwitch = createPaneSwitch(bench.session);
const input = createInputPane(bench, () => undefined);
const results = createResultsPane(
  bench,
  createVertexEditor(input.editor.files, bench.session, say),
  h('div'),
);

const panes = split(input.element, results.element, {
  key: 'input',
  label: 'Width of the input',
  direction: 'row',
  share: 33,
});
document.body.prepend(
  createHeader(bench, saveStatus.element, () => undefined),
  h('main', null, panes, notices),
  paneSwitch.element,
);

acceptDrops(bench);
acceptShortcuts(bench, input.editor.files.editor.view);
installWhenHosted();
void openFirstProject(bench);
