import { describe, expect, test } from 'vitest';
import { load, runActions } from '../../wasm/src/index.ts';
import { BAR, errorOf } from './models.ts';

const VERTICES = '[[-1, 0], [1, 0], [1, 0.5], [-1, 0.5]]';
const withVertices = (list: string): string => BAR.replaceAll(VERTICES, list);
const KEY = ' '.repeat(10);
const rowsAt = (indent: string, rows = ['[-1, 0],', '[1, 0],', '[1, 0.5],', '[-1, 0.5]']): string =>
  `[\n${rows.map((row) => `${indent}${row}\n`).join('')}${KEY}]`;

describe('layouts that PyYAML accepts', () => {
  test.each([
    ["a closing bracket at its key's indentation", withVertices(rowsAt(`${KEY}  `))],
    ['rows at that indentation', withVertices(rowsAt(KEY))],
    ['rows at the margin', withVertices(rowsAt(''))],
    ['rows indented with tabs', withVertices(rowsAt('\t'))],
    ['a comment directly after a bracket', withVertices(`${VERTICES}# it's [closed`)],
    ['comments among the rows', withVertices(rowsAt(KEY).replaceAll(',\n', ',# ]\n\n# {\n'))],
    ['a comment directly after a quote', BAR.replace("t'", "t'# wear")],
    ['a quoted law that runs on at the margin', BAR.replace('1 - 0.5', '1 -\n0.5')],
    ['braces', `${BAR}  material: {\n  E: 1,\n  nu: 0.3\n  }\n`],
    [
      'brackets within a law without quotes',
      withVertices(rowsAt(KEY)).replace(/'.*'/, 'träger: np.interp(t,\n        [0, 1], [1,\n        0.5])'),
    ],
  ])('%s', async (_, content) => {
    const member = await load(content);
    expect(member.at(5, ['A', 'Cy'])).toEqual({ A: 0.75, Cy: 0.25 });
    expect(member.diagnostics.filter(({ severity }) => severity !== 'note')).toEqual([]);
  });

  test('the text is kept as typed, and so are lines and columns', async () => {
    const content = withVertices(rowsAt(''));
    expect((await load(content)).sources()).toEqual([content]);
    expect(await errorOf(content.replace('[1, 0.5]', '[1, half]'))).toMatchObject({ line: 11, column: 5 });
    expect(await errorOf(content.replace('z: 10', 'z: ten'))).toMatchObject({ line: 15, column: 7 });
  });

  test('in an actions file', async () => {
    const actions = `CSF_ACTIONS:
  stations:
    some: [
    0,
    5
    ]# the root and the middle
  actions:
    - section_selected_analysis: {
      stations: some, properties: [A], output: a.csv, params: {fmt_display: .2f}
    }
`;
    const { outputs } = await runActions(await load(BAR), actions);
    expect(outputs[0].content).toContain('0.00,1.00\r\n5.00,0.75\r\n');
  });
});

describe('an unclosed bracket or quote is reported where it opens', () => {
  const row = (typed: string): string => withVertices(rowsAt(KEY)).replace('[1, 0],', typed);
  test.each<[string, string, number, number, string]>([
    ['a list on one line', BAR.replace('0.5]]', '0.5]'), 8, 21, 'bracket ['],
    ['a pair within it', BAR.replace('[1, 0],', '[1, 0,'), 8, 31, 'bracket ['],
    ['a list of rows', withVertices(rowsAt(KEY)).replace(`${KEY}]\n`, ''), 8, 21, 'bracket ['],
    ['one of its rows', row('[1, 0,'), 10, 11, 'bracket ['],
    ['its last row', withVertices(rowsAt(`${KEY}  `)).replace('[-1, 0.5]', '[-1, 0.5'), 12, 13, 'bracket ['],
    ['the first of two', BAR.replaceAll('0.5]]', '0.5]'), 8, 21, 'bracket ['],
    ['a brace at the end of the file', `${BAR}  material: {E: 1\n`, 17, 13, 'bracket {'],
    ['a bracket closed by a brace', `${BAR}  beam: {tip_force: [0, 1, 0}\n`, 17, 21, 'bracket ['],
    ['a quote', BAR.replace("t'", 't'), 16, 7, "quote '"],
    ['a quote before another law', `${BAR.replace("t'", 't')}    - 'träger: 1'\n`, 16, 7, "quote '"],
  ])('%s', async (_, content, line, column, what) => {
    expect(await errorOf(content)).toMatchObject({
      code: 'syntax',
      line,
      column,
      message: expect.stringContaining(`The ${what} that opens here is not closed`),
    });
  });

  test.each<[string, string, number, RegExp]>([
    ['a missing comma between rows', row('[1, 0]'), 11, /comma is missing/],
    ['a missing comma before a comment', row('[1, 0 # toe\n-1],'), 11, /comma is missing/],
    ['an earlier fault', BAR.replace('z: 0', 'z: 0: 1').replace('0.5]]', '0.5]'), 4, /not valid YAML/],
  ])('but not %s', async (_, content, line, message) => {
    expect(await errorOf(content)).toMatchObject({ line, message: expect.stringMatching(message) });
  });
});

describe('comments in a legacy East Asian encoding', () => {
  const withBytes = (hex: string): Buffer => {
    const comment = Buffer.from(hex, 'hex').toString('latin1');
    const text = BAR.replaceAll('träger', 'bar').replace(/(z: 0|0\.5\]\])$/gm, (end) => end + comment);
    return Buffer.from(text, 'latin1');
  };

  // Each is a full-width space, # and a word. In Shift-JIS, Big5 and GBK a second byte may be \, [ or ].
  test.each([
    ['Shift-JIS', '814023835c955c815b835d'],
    ['GBK', 'a1a123b6cfc3e6815d'],
    ['Big5', 'a14023b35ca55c'],
    ['EUC-KR', 'a1a1a1a123b4dcb8e9'],
  ])('%s', async (_, hex) => {
    expect((await load(withBytes(hex))).at(5).A).toBe(0.75);
  });

  test('Shift-JIS keeps its letters, and Western text is not taken for it', async () => {
    expect((await load(withBytes('2023835c955c'))).sources()[0]).toContain('z: 0 #ソ表');
    expect((await load(withBytes('202320937472e467e46f9465'))).sources()[0]).toContain('# “trägäo”e');
  });
});
