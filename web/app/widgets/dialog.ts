import { button, iconButton } from '../../ui/controls.ts';
import { type Child, h, uniqueId } from '../../ui/dom.ts';

export interface DialogOptions {
  title: string;
  body: Child;
  wide?: boolean;
  /** The main button, which Enter presses too. The dialog closes unless `run` gives false or throws. */
  submit?: { label: string; run(): boolean | void | Promise<boolean | void> };
  onClose?: () => void;
}

export interface Dialog {
  close(): void;
  /** Shows a problem above the buttons; an empty text clears it. */
  complain(message: string): void;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function openDialog({ title, body, wide, submit, onClose }: DialogOptions): Dialog {
  const titleId = uniqueId('title');
  const problem = h('p', { class: 'dialog-problem', role: 'alert' });
  const close = (): void => dialog.close();
  const complain = (message: string): void => void (problem.textContent = message);

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!submit || form.ariaBusy === 'true') return;
    form.ariaBusy = 'true';
    complain('');
    try {
      if ((await submit.run()) !== false) close();
    } catch (error) {
      complain(messageOf(error));
    }
    form.ariaBusy = 'false';
  }

  const content = h('div', { class: 'dialog-body' }, body);
  const main = submit && h('button', { type: 'submit', class: 'csf-button csf-primary' }, submit.label);
  const form = h(
    'form',
    { onsubmit, novalidate: true },
    h('div', { class: 'dialog-head' }, h('h2', { id: titleId }, title), iconButton('close', 'Close', close)),
    content,
    h('div', { class: 'dialog-foot' }, problem, main && [button('Cancel', close), main]),
  );
  const onclose = (): void => {
    dialog.remove();
    onClose?.();
  };
  const dialog = h(
    'dialog',
    { class: wide ? 'dialog wide' : 'dialog', 'aria-labelledby': titleId, onclose },
    form,
  );
  document.body.append(dialog);
  dialog.showModal();
  content.querySelector<HTMLElement>('input, select, button')?.focus();
  return { close, complain };
}

/** A control with its label above it. */
export function field(label: Child, control: HTMLElement): HTMLLabelElement {
  return h('label', { class: 'field' }, h('span', null, label), control);
}

export function textInput(value: string, oninput?: () => void): HTMLInputElement {
  return h('input', {
    type: 'text',
    class: 'csf-input',
    value,
    autocomplete: 'off',
    spellcheck: 'false',
    oninput,
  });
}

export interface Question {
  title: string;
  label: string;
  value: string;
  verb: string;
}

/** Asks for one line of text. `accept` throws to refuse it. */
export function ask({ title, label, value, verb }: Question, accept: (answer: string) => void): void {
  const input = textInput(value);
  const run = (): void => {
    if (input.value.trim() === '') throw new Error(`The ${label.toLowerCase()} is empty.`);
    accept(input.value.trim());
  };
  openDialog({ title, body: field(label, input), submit: { label: verb, run } });
  input.select();
}

export const askForName = (title: string, value: string, accept: (name: string) => void): void =>
  ask({ title, label: 'Name', value, verb: 'Rename' }, accept);
