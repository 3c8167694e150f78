/** The attributes that choose the views and their initial state. Changing one rebuilds the views. */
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
  'mode',
  'steps',
  'torsion-map',
  'torsion-report',
];

/** The attributes that control the display and hold no address. Only these are accepted in embed.html's fragment. */
export const DISPLAY_ATTRIBUTES = [...VIEW_ATTRIBUTES, 'z', 'case', 'parameters', 'units', 'theme', 'label'];
