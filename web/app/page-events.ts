// What reaches the page as a whole: dropped files, keys, and links.
import { decodeShareLink } from '../project/share-link.ts';
import { droppedFiles } from '../project/transfer.ts';
import type { Bench } from './bench.ts';
import { chooseFiles, openExample, saveFile, takeFiles } from './file-commands.ts';
import { messageOf } from './widgets/dialog.ts';
import { attempt, say } from './widgets/notices.ts';

export function acceptDrops(bench: Bench): void {
  const showTarget = (shown: boolean): boolean => document.body.classList.toggle('dropping', shown);
  // Caught on the way down, or the editor would insert a dropped file's text.
  const onFiles = (type: 'dragover' | 'dragleave' | 'drop', handle: (data: DataTransfer) => unknown): void =>
    addEventListener(
      type,
      (event) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        event.stopPropagation();
        handle(event.dataTransfer);
      },
      { capture: true },
    );
  onFiles('dragover', () => showTarget(true));
  onFiles('dragleave', () => showTarget(false));
  onFiles('drop', (data) => {
    showTarget(false);
    document.querySelector('dialog')?.close();
    void attempt(async () => takeFiles(bench, await droppedFiles(data)));
  });
}

export function acceptShortcuts(bench: Bench): void {
  addEventListener('keydown', (event) => {
    const plain = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
    if (!plain || !['s', 'o'].includes(event.key) || document.querySelector('dialog')) return;
    event.preventDefault();
    if (event.key === 's') saveFile(bench);
    else void chooseFiles(bench, { multiple: true });
  });
}

function openLink({ library }: Bench): boolean {
  try {
    const project = decodeShareLink(location.hash);
    if (!project) return false;
    library.start(project);
    // Left in the address, the link would come back at a reload in place of the edits.
    history.replaceState(null, '', location.href.replace(/#.*/, ''));
    return true;
  } catch (error) {
    say(messageOf(error), { problem: true });
    return false;
  }
}

/** The project in the link, or else the one last worked on, or else the first example. */
export async function openFirstProject(bench: Bench): Promise<void> {
  if (!openLink(bench) && !(await bench.library.restore())) openExample(bench);
  addEventListener('hashchange', () => openLink(bench));
}
