export const isDark = (element: Element): boolean =>
  getComputedStyle(element).getPropertyValue('--csf-scheme').trim() === 'dark';

/** Calls back when the theme of a connected element may have changed. Returns a function that stops it. */
export function watchTheme(element: Element, onChange: () => void): () => void {
  const root = element.getRootNode();
  const system = matchMedia('(prefers-color-scheme: dark)');
  const observer = new MutationObserver(onChange);
  observer.observe(root instanceof ShadowRoot ? root.host : document.documentElement, {
    attributeFilter: ['data-theme'],
  });
  system.addEventListener('change', onChange);
  return () => {
    observer.disconnect();
    system.removeEventListener('change', onChange);
  };
}
