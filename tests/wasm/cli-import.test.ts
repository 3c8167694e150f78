import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeShareLink } from '../../wasm/src/api/index.ts';
import { projectLink } from '../../wasm/src/cli/serving/project-link.ts';
import { useCommandLine } from './command-line.ts';
import { dxf, path, rectangle } from './dxf-text.ts';
import { TOWER_TABLE, TOWER_VOLUME, windio } from './tower-files.ts';

const { folder, run, write } = useCommandLine();

function csf(command: string) {
  const { status, stdout } = run(...command.split(' '), '--format', 'json');
  return { status, ...JSON.parse(stdout) };
}

write(
  'open.dxf',
  dxf([path([0, 0, 100, 0, 100, 60, 0, 60, 0, 2], '8 Steel'), rectangle(40, 20, 10, 10, '8 Holes')]),
);
write('text.dxf', 'not\na drawing\n');

test('import dxf writes a file that the other commands read', () => {
  expect(csf('import dxf open.dxf -o out.yaml --gap 3 --length 2 --centre')).toMatchObject({
    status: 0,
    files: ['out.yaml'],
    units: 'mm',
    gap: 3,
    diagnostics: [{ code: 'dxf-found' }, { code: 'dxf-gap-closed', file: 'open.dxf', line: 27 }],
  });
  expect(readFileSync(join(folder, 'out.yaml'), 'utf8')).toContain('# Closed 1 gap');
  expect(csf('volume out.yaml').volume).toBeCloseTo(11_800, 6);
  csf('import dxf open.dxf -o out.yaml --gap 3 --layers steel');
  expect(csf('props out.yaml --keys A').stations[0].A).toBe(6000);
});

test('it reports the warnings of the file that it wrote', () => {
  write('cross.dxf', dxf([rectangle(0, 4, 10, 2), rectangle(4, 0, 2, 10)]));
  expect(csf('import dxf cross.dxf -o cross.yaml').diagnostics).toContainEqual(
    expect.objectContaining({
      severity: 'warning',
      file: 'cross.yaml',
      message: expect.stringMatching(/overlap/),
    }),
  );
});

test.each([
  ['dxf open.dxf -o none.yaml', 1, 'dxf-open-outline'],
  ['dxf text.dxf -o none.yaml', 1, 'dxf-syntax'],
  ['dxf absent.dxf -o none.yaml', 2, 'missing-file'],
  ['dxf open.dxf -o none.yaml --layers absent', 2, 'usage'],
  ['dxf open.dxf -o none.yaml --gap=-1', 2, 'usage'],
  ['dxf open.dxf', 2, 'usage'],
  ['dwg open.dxf -o none.yaml', 2, 'usage'],
])('import %s exits with %i and writes nothing', (words, status, code) => {
  const result = csf(`import ${words}`);
  expect([result.status, result.diagnostics[0].code]).toEqual([status, code]);
  expect(existsSync(join(folder, 'none.yaml'))).toBe(false);
});

test('it does not overwrite the drawing', () => {
  expect(csf('import dxf open.dxf -o open.dxf --gap 3').diagnostics.at(-1).code).toBe('overwrite');
  expect(readFileSync(join(folder, 'open.dxf'), 'utf8')).toContain('LWPOLYLINE');
});

test('import table takes the columns and the units from flags, and names the flags when it has to infer', () => {
  write('bare.csv', TOWER_TABLE.replace(/.*\n/, '').replace(/^\d/gm, '7,$&'));
  expect(csf('import table bare.csv -o tower.yaml')).toMatchObject({
    status: 1,
    diagnostics: [{ code: 'tower-columns', message: expect.stringContaining('--columns') }],
  });
  const command = 'import table bare.csv -o tower.yaml --columns=-,z,D,t';
  expect(csf(command).diagnostics[0].message).toContain('--thickness-unit');
  expect(csf(`${command} --z-unit m --diameter-unit m --thickness-unit mm`)).toMatchObject({
    status: 0,
    files: ['tower.yaml'],
    diagnostics: [{ code: 'tower-material' }],
  });
  expect(csf('volume tower.yaml').volume).toBeCloseTo(TOWER_VOLUME, 7);
});

test('import windio writes a file whose outfitting factor can be set', () => {
  write('turbine.yaml', windio());
  expect(csf('import windio turbine.yaml -o tower.yaml')).toMatchObject({ status: 0, diagnostics: [] });
  expect(csf('volume tower.yaml --set outfitting=1').mass).toBeCloseTo(7800 * TOWER_VOLUME, 3);
  expect(csf('import windio turbine.yaml -o turbine.yaml').diagnostics.at(-1).code).toBe('overwrite');
});

test.each(['polygons: {shell: {shape: {type: tube, d: D, t: t}}}', 'polygons: ['])(
  'the link of csf serve carries the table of `along`, with %j',
  async (rest) => {
    write('cans.csv', TOWER_TABLE);
    write('cans.yaml', `CSF:\n  units: m\n  along:\n    table: cans.csv\n    ${rest}\n`);
    const project = decodeShareLink(await projectLink([join(folder, 'cans.yaml')]));
    expect(project?.files[1]).toEqual({ name: 'cans.csv', content: TOWER_TABLE });
  },
);
