import { segmented } from '../../ui/controls.ts';

export interface Page<Name extends string> {
  name: Name;
  title: string;
  element: HTMLElement;
}

/** Buttons that show one of several pages. */
export function tabs<Name extends string>(
  label: string,
  pages: Page<Name>[],
  first: Name,
  onChange?: (name: Name) => void,
): HTMLElement {
  const show = (name: Name): void => pages.forEach((page) => (page.element.hidden = page.name !== name));
  const known = pages.some((page) => page.name === first) ? first : pages[0].name;
  show(known);
  return segmented(
    label,
    pages.map(({ name, title }) => [name, title]),
    known,
    (name) => {
      show(name);
      onChange?.(name);
    },
  );
}
