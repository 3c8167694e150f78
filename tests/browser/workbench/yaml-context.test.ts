import { Text } from '@codemirror/state';
import { describe, expect, test } from 'vitest';
import { contextAt, lawAt } from '../../../web/editor/yaml-context.ts';

/** The document and the place of the ¦ in it. */
const at = (text: string): [Text, number] => [Text.of(text.replace('¦', '').split('\n')), text.indexOf('¦')];

describe('the context of the cursor', () => {
  test.each([
    ['CSF:\n  sections:\n    S0:\n      z: 0\n      ¦', 'csf sections s0', false],
    ['CSF:\n  units: m\n\n# a remark: here\n  material: ¦', 'csf material', true],
    ['CSF:\n  material: {E: 1, ¦', 'csf material', false],
    ['a:\n  web: {vertices: [[0, 0], [1, 1]], shape: {type: ¦', 'a web shape type', true],
    ['a:\n  web: {weight: 1,\n     ¦', 'a web', false],
    ['a:\n  web: &w {vertices: [[0, ¦', 'a web vertices - -', true],
    ['polygons:\n  - name: web\n    ¦', 'polygons -', false],
    ['polygons:\n- name: a\n- name: b\n  vertices:\n  - [¦', 'polygons - vertices - -', true],
    ['a:\n  "x: y":\n    ¦', 'a x: y', false],
  ])('%j', (text, path, inValue) => {
    const context = contextAt(...at(text));
    expect([context.path.join(' '), context.inValue]).toEqual([path, inValue]);
  });
});

describe('the law at the cursor', () => {
  test.each([
    ["  weight_laws:\n    - 'web,web: w0 * (1 ¦- t)'  # wear", 'web', 'w0 * (1 - t)'],
    ["  weight_laws:\n  - 'a@cell, b: T_lookup(''f.txt'')¦'", 'a@cell', "T_lookup('f.txt')"],
    ['  weight_laws: ["a,a: 1", "b,b: max(t, ¦0.5)"]', 'b', 'max(t, 0.5)'],
    ['  shear_weight_laws:\n    - iso(0.¦2)', null, 'iso(0.2)'],
    ["  weight_laws:\n    - 'a,a: 1 +¦", 'a', '1 +'],
  ])('%j', (text, polygon, expression) => {
    expect(lawAt(...at(`CSF:\n${text}`))).toMatchObject({ polygon, expression });
  });

  test('is none outside the lists of laws', () => {
    expect(lawAt(...at("CSF:\n  weight_laws: ['a,a: 1']\n  units: ¦m"))).toBeNull();
  });
});
