import type { Command } from 'commander';
import { runActions } from '../../actions/run.ts';
import { addCommand, type CommonOptions, type Run } from '../command.ts';
import { readSource } from '../files.ts';
import { isInput, writeOutputs } from '../outputs.ts';
import { printable } from '../terminal.ts';

export function addRun(program: Command, run: Run): void {
  addCommand(program, 'run', 'run an actions file; also installed as csf-actions')
    .argument('<geometry>', 'a geometry file')
    .argument('<actions>', 'an actions file; its outputs are relative to the working directory')
    .option('--validate-only', 'check both files, and run nothing')
    .action(async (geometry: string, path: string, options: CommonOptions & { validateOnly?: boolean }) => {
      const source = readSource(path);
      const member = await run.load([geometry], options);
      const { validateOnly } = options;
      const { actions, outputs, diagnostics } = await runActions(member, source, {
        validateOnly,
        screen: false,
        isInput,
      });
      run.diagnostics.push(...diagnostics);
      await writeOutputs(outputs.flatMap(({ path, content }) => (path === null ? [] : [{ path, content }])));
      const listed = outputs.map(({ action, path, content }) => ({
        action,
        path,
        ...(path === null && { text: content as string }),
      }));
      const summary = `${actions.length} action${actions.length === 1 ? '' : 's'} ${validateOnly ? 'checked' : 'done'}, no errors.\n`;
      run.outcome = {
        json: { actions, outputs: listed },
        table: () =>
          listed
            .map(({ path, text }) => (text ?? `Wrote ${path}\n`).split('\n').map(printable).join('\n'))
            .join('') + summary,
        csv: () => [
          ['action', 'path', 'text'],
          ...listed.map(({ action, path, text }) => [action, path, text]),
        ],
      };
    });
}
