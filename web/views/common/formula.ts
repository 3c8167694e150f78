import temml from 'temml';
import { h } from '../../ui/dom.ts';

/** TeX as MathML. What does not parse is shown as typed. */
export function formula(tex: string, { display = false } = {}): HTMLElement {
  const element = h('span', { class: 'csf-formula' });
  try {
    temml.render(tex, element, { displayMode: display, throwOnError: true, wrap: 'tex' });
  } catch {
    element.textContent = tex;
  }
  return element;
}
