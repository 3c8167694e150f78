// embed.html: one demo that fills an iframe, with its model and attributes in the fragment.
import { DISPLAY_ATTRIBUTES } from './attributes.ts';

function show(): void {
  const given = new URLSearchParams(location.hash.slice(1));
  const demo = document.createElement('csf-demo');
  for (const [name, value] of given) {
    if (DISPLAY_ATTRIBUTES.includes(name)) demo.setAttribute(name, value);
    else if (/^p\d+$/.test(name)) demo.setAttribute('src', `#${name}=${value}`);
  }
  const help = document.querySelector('p')!;
  help.hidden = demo.hasAttribute('src');
  document.querySelector('csf-demo')?.remove();
  if (help.hidden) help.after(demo);
}

addEventListener('hashchange', show);
show();
