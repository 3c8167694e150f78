/**
 * The oldest browsers that CSF supports. The build targets, the notice in an older browser and the About dialog
 * come from this list, and a test checks the README against it.
 */
export const OLDEST_BROWSERS = [
  { name: 'Chrome', version: '123' },
  { name: 'Edge', version: '123' },
  { name: 'Firefox', version: '128' },
  { name: 'Safari', version: '17.5' },
];

const named = OLDEST_BROWSERS.map(({ name, version }) => `${name} ${version}`);

export const SUPPORTED_BROWSERS = `${named.slice(0, -1).join(', ')} or ${named.at(-1)}, or a later version`;
