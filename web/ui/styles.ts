import controls from './controls.css?inline';
import tokens from './tokens.css?inline';

/** Design tokens and common controls, for a style element in a document or a shadow root. */
export const UI_STYLES: string = tokens + controls;
