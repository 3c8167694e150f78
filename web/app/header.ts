import { EXAMPLES } from '../../examples/index.ts';
import { preference, setPreference } from '../project/preferences.ts';
import { iconButton } from '../ui/controls.ts';
import { type Child, h, setChildren } from '../ui/dom.ts';
import { icon, type IconName } from '../ui/icons.ts';
import { isDark, watchTheme } from '../ui/theme.ts';
import type { Bench } from './bench.ts';
import { openAbout } from './dialogs/about.ts';
import { openNewMember } from './dialogs/new-member.ts';
import { openProjects } from './dialogs/projects.ts';
import { openShare } from './dialogs/share.ts';
import {
  askForLink,
  chooseFiles,
  openEmptyProject,
  openExample,
  saveFile,
  saveProject,
} from './file-commands.ts';
import { downloadPage, isHosted, lessonsLink } from './hosting/hosting.ts';
import logo from './hosting/icon.svg?inline';
import { askForName } from './widgets/dialog.ts';
import { menuButton, type MenuGroups } from './widgets/menu.ts';

const COMMAND = /Mac|iPhone|iPad/.test(navigator.platform) ? '⌘' : 'Ctrl+';

function fileMenu(bench: Bench): MenuGroups {
  const { workspace } = bench;
  const rename = (): void =>
    askForName('Rename the project', workspace.project.name, (name) => workspace.setName(name));
  return [
    [
      { label: 'New member…', icon: 'plus', run: () => openNewMember(bench) },
      { label: 'Empty project', icon: 'file', run: () => openEmptyProject(bench) },
      { label: 'Import DXF…', icon: 'layers', run: () => chooseFiles(bench, { accept: '.dxf' }) },
    ],
    [
      {
        label: 'Open files or a zip…',
        icon: 'file',
        keys: `${COMMAND}O`,
        run: () => chooseFiles(bench, { multiple: true }),
      },
      { label: 'Open a folder…', icon: 'folder', run: () => chooseFiles(bench, { folder: true }) },
      { label: 'Open a link…', icon: 'link', run: () => askForLink(bench) },
      { label: 'Your projects…', icon: 'menu', run: () => openProjects(bench) },
    ],
    [
      { label: 'Save this file', icon: 'save', keys: `${COMMAND}S`, run: () => saveFile(bench) },
      { label: 'Save all as a zip', icon: 'download', run: () => saveProject(bench) },
      { label: 'Rename the project…', icon: 'pencil', run: rename },
    ],
    [isHosted && { label: 'Download CSF as one file', icon: 'download', run: downloadPage }],
  ];
}

function themeButton(): HTMLElement {
  const root = document.documentElement;
  const chosen = preference('theme');
  if (chosen === 'light' || chosen === 'dark') root.dataset.theme = chosen;
  const button = iconButton('moon', 'Switch between light and dark', () => {
    root.dataset.theme = isDark(root) ? 'light' : 'dark';
    setPreference('theme', root.dataset.theme);
  });
  const show = (): void => setChildren(button, icon(isDark(root) ? 'sun' : 'moon'));
  watchTheme(root, show);
  show();
  return button;
}

/** On a narrow screen only the icon shows. */
function command(label: string, name: IconName, onclick: () => void, kind = 'csf-quiet'): HTMLElement {
  const content = [icon(name), h('span', { class: 'wide-only' }, label)];
  return h('button', { type: 'button', class: `csf-button ${kind}`, 'aria-label': label, onclick }, content);
}

export function createHeader(bench: Bench, saveStatus: HTMLElement, openExport: () => void): HTMLElement {
  const name = h('span', { class: 'project-name' });
  bench.workspace.subscribe((change) => {
    if (change !== 'opened' && change !== 'name') return;
    name.textContent = bench.workspace.project.name;
    document.title = `${name.textContent} · CSF`;
  });
  const menu = (label: string, groups: () => MenuGroups): Child =>
    menuButton(label, [label, icon('down')], groups);
  const examples = EXAMPLES.map((example) => ({
    label: example.title,
    description: example.description,
    run: () => openExample(bench, example),
  }));
  return h(
    'header',
    { class: 'header' },
    h(
      'h1',
      { title: 'Continuous Section Field' },
      h('img', { src: logo, alt: '' }),
      h('span', { class: 'wide-only' }, 'CSF'),
    ),
    menu('File', () => fileMenu(bench)),
    menu('Examples', () => [examples]),
    command('New member', 'plus', () => openNewMember(bench), 'csf-quiet new-member'),
    h('div', { class: 'project' }, name, saveStatus),
    lessonsLink(),
    command('Share', 'link', () => openShare(bench)),
    command('Export', 'download', openExport, 'csf-primary'),
    themeButton(),
    iconButton('help', 'Help and about', () => openAbout(bench)),
  );
}
