/** The attributes that choose the views and how they start. A change to one draws the views anew. */
export const VIEW_ATTRIBUTES = [
  'views',
  'sliders',
  'limits',
  'keys',
  'plot-keys',
  'table-keys',
  'overlays',
  'posture',
  'exaggeration',
  'beam-page',
  'steps',
  'torsion-map',
  'torsion-report',
];

/** All that say how a model is shown, and not where anything lies. These may stand in embed.html's fragment. */
export const DISPLAY_ATTRIBUTES = [...VIEW_ATTRIBUTES, 'z', 'parameters', 'theme', 'label'];
