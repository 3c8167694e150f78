import { iconButton } from '../../ui/controls.ts';
import { setChildren } from '../../ui/dom.ts';
import { icon } from '../../ui/icons.ts';

/** Slow enough for the eye to follow a twist. It is the same for every mode. */
const PERIOD_MS = 2400;

/** Swings a value between 1 and -1 while it is wanted, with a button to pause it. At rest the value is 1. */
export class Oscillator {
  readonly button = iconButton('play', '', () => this.setPlaying(!this.isPlaying));
  value = 1;
  private isPlaying = false;
  private isWanted = false;
  private isRunning = false;
  private readonly reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  private readonly followPreference = (): void => this.setPlaying(!this.reducedMotion.matches);
  private readonly draw: () => Promise<void>;

  /** `draw` resolves when its picture is done, so that a slow graphics card gets fewer frames. */
  constructor(draw: () => Promise<void>) {
    this.draw = draw;
    this.reducedMotion.addEventListener('change', this.followPreference);
    this.followPreference();
  }

  setWanted(isWanted: boolean): void {
    this.isWanted = isWanted;
    if (!this.isRunning) void this.run();
  }

  dispose(): void {
    this.reducedMotion.removeEventListener('change', this.followPreference);
    this.isWanted = false;
  }

  private setPlaying(isPlaying: boolean): void {
    this.isPlaying = isPlaying;
    this.button.title = this.button.ariaLabel = isPlaying ? 'Pause' : 'Play';
    setChildren(this.button, icon(isPlaying ? 'pause' : 'play'));
    this.setWanted(this.isWanted);
  }

  private async run(): Promise<void> {
    const start = performance.now();
    this.isRunning = true;
    while (this.isPlaying && this.isWanted) {
      this.value = Math.cos((2 * Math.PI * (performance.now() - start)) / PERIOD_MS);
      await this.draw();
      await new Promise(requestAnimationFrame);
    }
    this.isRunning = false;
    if (this.value === 1) return;
    this.value = 1;
    await this.draw();
  }
}
