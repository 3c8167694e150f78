// The build wraps this in a test for a browser that has no <csf-demo> yet.
import { DemoElement } from './demo-element.ts';

customElements.define('csf-demo', DemoElement);
