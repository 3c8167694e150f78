// Puts the test for an old browser in front of a bundle.
import { browserFault, noticeOf, refuseDemos, refusePage } from '../web/compatibility/check.js';
import { importSource } from './bundle.js';

const { SUPPORTED_BROWSERS } = await importSource('web/compatibility/browsers.ts');
const { FEATURES } = await importSource('web/compatibility/features.ts');

const REQUIREMENTS = JSON.stringify([FEATURES, SUPPORTED_BROWSERS], (key, value) =>
  key === 'compatibility' ? undefined : value,
);

/** An expression that is true if the browser will do, and that otherwise calls `refuse`. */
const checkWith = (refuse) =>
  `(function () {
${[browserFault, noticeOf, refuse].join('\n')}
var fault = browserFault.apply(null, ${REQUIREMENTS});
if (fault) ${refuse.name}(fault);
return !fault;
})()`
    // A browser hashes a script for the policy after it has changed CR LF to LF.
    .replace(/\r?\n\s*/g, '\n');

/** The check is a script of its own, so that it runs even where the others cannot be parsed. */
export const checkedPageScripts = (...scripts) => [
  `var csfBrowserIsSupported = ${checkWith(refusePage)};`,
  ...scripts.map((script) => `if (csfBrowserIsSupported) {\n${script}\n}`),
];

/** On a server, and when loaded a second time, none of the script runs. */
export const checkedElementScript = (script) =>
  `if (typeof document !== 'undefined' && typeof window !== 'undefined' && ${checkWith(refuseDemos)} && !customElements.get('csf-demo')) {\n${script}\n}\n`;
