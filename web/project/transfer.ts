// The browser's ways of taking and giving files.
import { h } from '../ui/dom.ts';
import { isHidden, type Picked } from './intake.ts';
import { checkFileCount } from './limits.ts';
import { baseName } from './project.ts';

export interface PickOptions {
  multiple?: boolean;
  folder?: boolean;
  accept?: string;
}

/** Resolves with nothing if the user cancels. */
export function pickFiles({ multiple, folder, accept }: PickOptions): Promise<Picked[]> {
  return new Promise((resolve) => {
    const finish = (): void => {
      resolve([...(input.files ?? [])].map((blob) => ({ path: blob.webkitRelativePath || blob.name, blob })));
      input.remove();
    };
    const attributes = { type: 'file', hidden: true, multiple, accept, webkitdirectory: folder };
    const input = h('input', { ...attributes, onchange: finish, oncancel: finish });
    document.body.append(input);
    input.click();
  });
}

async function gather(entry: FileSystemEntry, found: Picked[]): Promise<void> {
  if (entry.isFile) {
    const blob = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    found.push({ path: entry.fullPath.slice(1), blob });
    return checkFileCount(found.length, 'What you dropped');
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A folder's entries come in batches, the last of them empty.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return;
    for (const inner of batch) if (!isHidden(inner.name)) await gather(inner, found);
  }
}

/** Call it within the drop event: the items are gone afterwards. */
export async function droppedFiles({ items }: DataTransfer): Promise<Picked[]> {
  const dropped = [...items].map((item) => ({ entry: item.webkitGetAsEntry(), blob: item.getAsFile() }));
  const found: Picked[] = [];
  for (const { entry, blob } of dropped) {
    if (entry?.isDirectory) await gather(entry, found);
    else if (blob) found.push({ path: blob.name, blob });
  }
  return found;
}

/** A title as the stem of a file name. */
export function fileStem(title: string): string {
  return (
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_]+/gu, '-')
      .replace(/^-|-$/g, '') || 'member'
  );
}

const DOWNLOAD_LIFETIME_MS = 60_000;

export function download(name: string, content: string | Uint8Array | Blob): void {
  // With any other type, some browsers add a suffix of their own.
  const url = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  h('a', { href: url, download: baseName(name) }).click();
  setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_LIFETIME_MS);
}
