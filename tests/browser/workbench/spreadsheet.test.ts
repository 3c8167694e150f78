import { expect, test } from 'vitest';
import { readCoordinates } from '../../../web/import/spreadsheet.ts';

test.each([
  '0\t0\r\n1.5\t-2\r\n0\t3\r\n',
  'x [m]\ty [m]\n0\t0\n1,5\t−2\n0\t3',
  '0;0\n1,5;-2,0\n0;3;',
  '0,0\n1.5,-2\n0,3',
  '0, 0\n1.5, -2\n0, 3',
  '0   0\n1,5  -2\n0   3',
  '"0";"0"\n"1,5";"-2"\n"0";"3"',
  'No\tx\ty\n1\t0\t0\n2\t1.5\t-2\n3\t0\t3',
  'A\t0\t0\t7\nB\t15e-1\t-2\t7\nC\t0\t3\t7',
])('reads %j', (text) => {
  expect(readCoordinates(text)?.points).toEqual([
    [0, 0],
    [1.5, -2],
    [0, 3],
  ]);
});

test.each(['- [0, 0]\n- [1, 2]', '[0, 0],\n[1, 2]', '0.25', '1, 2', 'weight: 1\nz: 2'])(
  'leaves %j alone',
  (text) => {
    expect(readCoordinates(text)).toBeNull();
  },
);

test.each([
  ['0\t0\n1,200\t0\n0\t300', /may mark decimals or thousands/],
  ['0\t0\n1,5\t2.5\n0\t3', /may mark decimals or thousands/],
  ['0\t0\n1\t#REF!\n0\t3', /Row 2/],
  ['0,0,0,0\n1,5,2,5', /Row 1/],
  ['0\t0\t5\n1\t0\t5\n2\t3\t5', /first column may be x/],
])('refuses %j', (text, message) => {
  expect(() => readCoordinates(text)).toThrow(message);
});
