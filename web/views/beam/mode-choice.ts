import { caseTitle, MODE_KINDS, type SolidOptions, whyNoBuckling } from '../../../wasm/src/api/index.ts';
import { select } from '../../ui/controls.ts';
import { h, setChildren } from '../../ui/dom.ts';
import { DIGITS, number } from '../common/text.ts';
import type { SolvedBeam } from './solved-beam.ts';

const FAMILIES = { buckling: 'Buckling', vibration: 'Vibration' };

export interface Mode {
  family: keyof typeof FAMILIES;
  /** From 0. */
  index: number;
}

const valueOf = (mode: Mode | null): string => (mode ? `${mode.family}-${mode.index + 1}` : '');

/** Reads a text such as "buckling" or "vibration-2". Null if it names no mode. */
export function modeNamed(text: string): Mode | null {
  const [, family, count = 1] = /^(buckling|vibration)(?:-([1-9]\d*))?$/.exec(text) ?? [];
  return family ? { family: family as Mode['family'], index: Number(count) - 1 } : null;
}

/** The factor or the frequency of each mode, with its kind. */
const summariesOf = ({ beam, critical }: SolvedBeam): Record<Mode['family'], string[]> => ({
  buckling: (critical.buckling ?? []).map(
    ({ factor, kind }) => `factor ${number(factor, DIGITS.compact)}, ${kind}`,
  ),
  vibration: (beam.vibration ?? []).map(
    ({ frequency, kind }) => `${number(frequency, DIGITS.compact)} Hz, ${MODE_KINDS[kind]}`,
  ),
});

const titleOf = ({ family, index }: Mode, summary?: string): string =>
  `${FAMILIES[family]} mode ${index + 1}${summary ? `: ${summary}` : ''}`;

/** How to ask for a mode's solid, and what to call it. Throws the reason if the member has no such mode. */
export function findMode(mode: Mode, solved: SolvedBeam): { request: SolidOptions; title: string } {
  const { family, index } = mode;
  const summaries = summariesOf(solved)[family];
  const beam = family === 'buckling' ? solved.critical : solved.beam;
  if (index >= summaries.length) {
    const reason =
      family === 'buckling'
        ? whyNoBuckling(beam).join(' ')
        : (beam.reasons.equilibrium ?? beam.reasons.vibration);
    const key = family === 'buckling' ? family : 'modes';
    throw new Error(
      (summaries.length === 0 && reason) ||
        `There is no ${family} mode ${index + 1}. Raise '${key}' under 'beam'.`,
    );
  }
  const namesLoads = solved.envelope && (family === 'buckling' || beam.options.secondOrder);
  return {
    request: { beam: { case: beam.case }, [family]: index },
    title: titleOf(mode, summaries[index]) + (namesLoads ? `. ${caseTitle(beam)}` : ''),
  };
}

/** A list that chooses between the deflected shape, the buckling modes and the modes of vibration. */
export class ModeChoice {
  readonly element = select<string>('Shape', [['', 'Under the loads']], '', (value) =>
    this.choose(modeNamed(value)),
  );
  /** Null for the deflected shape. It outlasts an input that has no such mode, as a slider may pass through one. */
  mode: Mode | null;
  private summaries: ReturnType<typeof summariesOf> = { buckling: [], vibration: [] };
  private readonly onChange: () => void;

  constructor(first: Mode | null, onChange: () => void) {
    this.mode = first;
    this.onChange = onChange;
    this.list();
  }

  offer(solved: SolvedBeam): void {
    this.summaries = summariesOf(solved);
    this.list();
  }

  choose(mode: Mode | null): void {
    this.mode = mode;
    this.list();
    this.onChange();
  }

  private list(): void {
    const { mode, summaries, element } = this;
    const option = (each: Mode): HTMLElement =>
      h('option', { value: valueOf(each) }, titleOf(each, summaries[each.family][each.index]));
    const offered = (Object.keys(FAMILIES) as Mode['family'][]).map((family) =>
      summaries[family].map((_, index) => option({ family, index })),
    );
    setChildren(
      element,
      element.options[0],
      offered,
      mode && !summaries[mode.family][mode.index] && option(mode),
    );
    element.value = valueOf(mode);
  }
}
