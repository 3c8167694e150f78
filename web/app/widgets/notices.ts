import { button, iconButton } from '../../ui/controls.ts';
import { h } from '../../ui/dom.ts';
import { icon } from '../../ui/icons.ts';
import { messageOf } from './dialog.ts';

export interface NoticeOptions {
  /** A problem stays until it is dismissed. */
  problem?: boolean;
  action?: { label: string; run(): void };
}

const MOST = 3;
const LIFETIME_MS = 8000;

/** Short messages in a corner of the page. */
export const notices = h('div', { class: 'notices', role: 'log', 'aria-label': 'Messages' });

export function say(message: string, { problem, action }: NoticeOptions = {}): void {
  const dismiss = (): void => notice.remove();
  const act = (): void => {
    dismiss();
    action?.run();
  };
  const notice = h(
    'div',
    { class: problem ? 'notice problem' : 'notice' },
    icon(problem ? 'warning' : 'note'),
    h('p', null, message),
    action && button(action.label, act),
    iconButton('close', 'Dismiss', dismiss),
  );
  for (const old of [...notices.children]) if (old.querySelector('p')?.textContent === message) old.remove();
  if (notices.children.length >= MOST) notices.firstElementChild?.remove();
  notices.append(notice);
  if (!problem) setTimeout(dismiss, action ? 4 * LIFETIME_MS : LIFETIME_MS);
}

/** Runs a command, and says why if it fails. */
export async function attempt(command: () => unknown): Promise<void> {
  try {
    await command();
  } catch (error) {
    say(messageOf(error), { problem: true });
  }
}
