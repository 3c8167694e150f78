import { zipProject } from '../../project/archive.ts';
import type { StoredProject } from '../../project/storage.ts';
import { download, fileStem } from '../../project/transfer.ts';
import { button, iconButton } from '../../ui/controls.ts';
import { h, setChildren } from '../../ui/dom.ts';
import type { Bench } from '../bench.ts';
import { openEmptyProject } from '../file-commands.ts';
import { messageOf, openDialog } from '../widgets/dialog.ts';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export async function openProjects(bench: Bench): Promise<void> {
  const { library } = bench;
  const list = h('ul', { class: 'rows project-list', tabindex: -1 });

  async function remove(record: StoredProject): Promise<void> {
    if (record.id === library.currentId) openEmptyProject(bench);
    await library.delete(record).catch((error) => dialog.complain(messageOf(error)));
    await fill();
    list.focus();
  }

  function rowOf(record: StoredProject): HTMLElement {
    const { name, files } = record.project;
    const isOpen = record.id === library.currentId;
    const facts = [
      isOpen && 'Open now',
      WHEN.format(record.modified),
      `${files.length} file${files.length === 1 ? '' : 's'}`,
    ];
    const open = (): void => {
      if (!isOpen) library.resume(record);
      dialog.close();
    };
    const confirm = (): void => {
      const keep = button('Keep', () => void fill().then(() => list.focus()));
      setChildren(
        row,
        h('p', null, `Delete “${name}” for good?`),
        keep,
        button('Delete', () => void remove(record), 'trash'),
      );
      keep.focus();
    };
    const row = h(
      'li',
      null,
      h(
        'button',
        { type: 'button', class: 'row-button', onclick: open },
        name,
        h('small', null, facts.filter(Boolean).join(' · ')),
      ),
      iconButton('download', `Save ${name} as a zip`, () =>
        download(`${fileStem(name)}.zip`, zipProject(record.project)),
      ),
      iconButton('trash', `Delete ${name}`, confirm),
    );
    return row;
  }

  async function fill(): Promise<void> {
    const rows = (await library.list()).map(rowOf);
    setChildren(
      list,
      rows.length > 0
        ? rows
        : h('li', null, h('p', null, 'Nothing yet. Whatever you edit or open is kept here.')),
    );
  }

  await fill();
  const note =
    'Projects are kept in this browser only. Clearing its data removes them, so save a zip of what matters.';
  const dialog = openDialog({ title: 'Your projects', body: [list, h('p', { class: 'csf-muted' }, note)] });
}
