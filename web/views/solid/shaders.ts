/** A shader's array has a fixed size. This must be at least the length of the longest colour ramp. */
export const MAX_RAMP_COLORS = 9;

export const VERTEX_SHADER = /* glsl */ `
  uniform mat4 toClip;
  uniform mat3 toView;
  uniform float magnification;
  // The selected polygon, and the range of z of its file.
  uniform vec3 selection;
  attribute float value;
  attribute float polygon;
  attribute vec3 displacement;
  // x and y from the middle of the section, and its twist.
  attribute vec3 turn;
  varying float vValue;
  varying float vSelected;
  varying float vZ;
  varying vec3 vNormal;

  void main() {
    vValue = value;
    vSelected = abs(polygon - selection.x) < 0.5 ? 1.0 : 0.0;
    vZ = position.z;
    // The twist within the displacement is replaced by a finite rotation, as in displacedPositions.
    float angle = magnification * turn.z;
    mat2 rotation = mat2(cos(angle), sin(angle), -sin(angle), cos(angle));
    vec2 correction = (rotation - mat2(1.0, angle, -angle, 1.0)) * turn.xy;
    vNormal = normalize(toView * normalize(vec3(rotation * normal.xy, normal.z)));
    gl_Position = toClip * vec4(position + magnification * displacement + vec3(correction, 0.0), 1.0);
  }`;

export const SURFACE_SHADER = /* glsl */ `
  uniform vec3 ramp[${MAX_RAMP_COLORS}];
  uniform float rampEnd;
  // From a value to its place on the ramp: a factor and a shift.
  uniform vec2 toRamp;
  uniform bool marksNegative;
  uniform vec3 negativeColor;
  uniform vec3 selection;
  uniform float cutZ;
  // The opacity of the selected polygon and of the others. A pass skips faces whose opacity is 0.
  uniform vec2 opacities;
  varying float vValue;
  varying float vSelected;
  varying float vZ;
  varying vec3 vNormal;

  // Mostly ambient light, so that a face in shadow still matches the legend's colour.
  const float AMBIENT = 0.76;
  const float DIFFUSE = 0.32;
  // Above and to the left of the viewer.
  const vec3 TO_LIGHT = vec3(-0.45, 0.7, 0.6);

  void main() {
    bool selected = vSelected > 0.5 && vZ >= selection.y && vZ <= selection.z;
    float alpha = selected ? opacities.x : opacities.y;
    if (alpha == 0.0 || vZ > cutZ) discard;
    float place = clamp(vValue * toRamp.x + toRamp.y, 0.0, 1.0) * rampEnd;
    int index = int(min(place, rampEnd - 1.0));
    vec3 color = mix(ramp[index], ramp[index + 1], place - float(index));
    if (marksNegative && vValue < 0.0) color = negativeColor;
    vec3 normal = normalize(gl_FrontFacing ? vNormal : -vNormal);
    float light = AMBIENT + DIFFUSE * dot(normal, normalize(TO_LIGHT));
    gl_FragColor = vec4(color * light, alpha);
  }`;

export const LINE_SHADER = /* glsl */ `
  uniform vec4 lineColor;
  uniform float cutZ;
  varying float vZ;

  void main() {
    if (vZ > cutZ) discard;
    gl_FragColor = lineColor;
  }`;
