// What must hold of the package, however it was installed.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BAR, demo, expectShown, htmlPage } from '../browser/embed/site.ts';
import { PATIENCE, useChromium } from '../browser/support/page.ts';
import { serveFolder } from '../browser/support/server.ts';
import { type Folder, ROOT } from './support.ts';

const IX_AT_2 = (0.3 * 0.4 ** 3) / 12;
const tool = (name: string): string => join(ROOT, 'node_modules/.bin', name);

const TYPED = `import { CsfError, load, type Member, type Properties } from 'continuous-section-field';
import 'continuous-section-field/element';
import type { DemoState } from 'continuous-section-field/element';

const member: Member = await load('', { parameters: { depth: 1 } });
export const values: Properties = member.at(2, ['Ix']);
export const areas: Float64Array = member.sample([0, 1], ['A']).A;
export const lineOf = (error: unknown): number | null => (error instanceof CsfError ? error.diagnostics[0].line : null);
// @ts-expect-error There is no such key.
member.at(2, ['Iz']);

const demo = document.querySelector('csf-demo')!;
demo.addEventListener('csf-change', ({ detail }) => detail satisfies DemoState);
export const mass: number | null = (await demo.call('volume')).mass;
// @ts-expect-error z is a number.
await demo.call('at', '2');
`;

export function testInstalled(folder: Folder): void {
  const chromium = useChromium();

  test('holds the pages, the element and the types, and no sources', () => {
    const files = readdirSync(join(folder.path, 'node_modules/continuous-section-field'), {
      recursive: true,
    });
    const built = [
      'index.html',
      'learn.html',
      'embed.html',
      'csf-demo.js',
      'csf.schema.json',
      'NOTICES.txt',
      'cli/csf-actions.js',
    ];
    expect(files).toEqual(expect.arrayContaining(['LICENSE', ...built.map((name) => join('dist', name))]));
    expect(files.filter((name) => /(?<!\.d)\.ts$|\.(cpp|wasm)$/.test(String(name)))).toEqual([]);
  });

  test('runs csf props', async () => {
    folder.write({ 'bar.yaml': BAR });
    const output = await folder.run(
      'node_modules/.bin/csf',
      'props',
      'bar.yaml',
      '--z',
      '2',
      '--format',
      'json',
    );
    expect(JSON.parse(output).stations[0].Ix).toBeCloseTo(IX_AT_2, 14);
  });

  test('runs csf-actions, which draws with the fonts that it brings', async () => {
    folder.write({
      'bar.yaml': BAR,
      'actions.yaml':
        'CSF_ACTIONS:\n  stations: {middle: [2]}\n  actions:\n    - plot_section_2d: {stations: middle, output: [section.png]}\n',
    });
    await folder.run('node_modules/.bin/csf-actions', 'bar.yaml', 'actions.yaml');
    expect(readFileSync(join(folder.path, 'section.png')).toString('latin1', 1, 4)).toBe('PNG');
  });

  test('runs the API in Node, where importing the element does nothing', async () => {
    folder.write({
      'api.js': `import { load } from 'continuous-section-field';
        const before = Object.keys(globalThis).join();
        await import('continuous-section-field/element');
        const member = await load(${JSON.stringify(BAR)});
        console.log(JSON.stringify([member.at(2).Ix, Object.keys(globalThis).join() === before]));`,
    });
    expect(JSON.parse(await folder.run('node', 'api.js'))).toEqual([expect.closeTo(IX_AT_2, 14), true]);
  });

  test.each([
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ])('has types that check under strict TypeScript, as %s with %s', async (module, moduleResolution) => {
    const compilerOptions = {
      module,
      moduleResolution,
      target: 'es2022',
      strict: true,
      noEmit: true,
      types: [],
    };
    folder.write({
      'typed.ts': TYPED,
      'tsconfig.json': JSON.stringify({ compilerOptions, files: ['typed.ts'] }),
    });
    expect(await folder.run(tool('tsc'))).toBe('');
  });

  test('runs the API and the element in a Vite build with no configuration', async () => {
    folder.write({
      'index.html': htmlPage(
        `<output></output>${demo('views="table" z="2"')}`,
        '<script type="module" src="./main.js"></script>',
      ),
      'main.js': `import { load } from 'continuous-section-field';
        import 'continuous-section-field/element';
        load(${JSON.stringify(BAR)}).then((member) => (document.querySelector('output').value = member.at(2).Ix));`,
    });
    expect(await folder.run(tool('vite'), 'build', '--base', '/app/')).not.toMatch(/externalized/);
    const server = await serveFolder(join(folder.path, 'dist'), '/app/');
    try {
      const page = await chromium.open(server.url);
      await expect
        .poll(async () => Number(await page.locator('main > output').textContent()), PATIENCE)
        .toBeCloseTo(IX_AT_2, 14);
      await expectShown(page.locator('csf-demo'), 'Ix', IX_AT_2);
      // Nothing says where the full page lies.
      expect(await page.getByRole('link').count()).toBe(0);
    } finally {
      await server.close();
    }
  });
}
