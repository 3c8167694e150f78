import type { Source } from '../../wasm/src/types/model.ts';
import { YamlTree } from './yaml-tree.ts';

/** How each file writes the value of each of these parameters. */
function typedValues(sources: Source[], names: string[]): string[] {
  const trees = sources.map(({ content }) => new YamlTree(String(content)));
  return names.map((name) =>
    trees
      .map((tree) => {
        const node = tree.at('csf', 'parameters', name);
        return tree.typed(tree.field(node, 'value') ?? node);
      })
      .join(' ')
      .trim(),
  );
}

/** The sliders' values that outlast an edit. Typing a new value for a parameter must show, so it ends the slider's. */
export function overridesAfterEdit(
  overrides: Record<string, number>,
  before: Source[],
  after: Source[],
): Record<string, number> {
  const names = Object.keys(overrides);
  if (names.length === 0) return overrides;
  const [old, typed] = [typedValues(before, names), typedValues(after, names)];
  return Object.fromEntries(Object.entries(overrides).filter((_, index) => old[index] === typed[index]));
}
