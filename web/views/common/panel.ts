import type { Session } from '../../session/session.ts';
import type { Model, SessionState, StateKey } from '../../session/state.ts';
import { h, setText } from '../../ui/dom.ts';
import { icon } from '../../ui/icons.ts';
import { isEngineFault, obstacleIn } from '../../worker/engine-fault.ts';
import type { View } from '../view.ts';
import { Query, type QuerySpec } from './query.ts';
import { pictureOf, type Surface } from './surface.ts';

const PATIENCE_MS = 300;
const STALE_TEXT = 'The input has an error. These are the results of the last valid input.';

export const needsLength = ({ info }: Model): string | null =>
  info.length > 0
    ? null
    : 'This file has one section. Add a second at another z to see results along the member.';

/** The frame of a view: toolbar, stale mark, progress and messages. It runs the view's queries while it can be seen. */
export class Panel {
  readonly session: Session;
  readonly element: HTMLElement;
  readonly toolbar = h('div', { class: 'csf-tools' });
  readonly body = h('div', { class: 'csf-body' });
  private readonly staleMark = h('span', { class: 'csf-stale' }, icon('warning'), 'Stale');
  private readonly progress = h('progress', { class: 'csf-progress', 'aria-label': 'Computing', max: 1 });
  private readonly message = h('p', { class: 'csf-message', role: 'status' });
  private readonly queries: Query<unknown>[] = [];
  private readonly disposers: (() => void)[] = [];
  private readonly deferred = new Set<() => void>();
  private readonly unavailable?: (model: Model) => string | null;
  private visible = false;
  private late = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** `unavailable` gives the reason why the view has nothing to show for a model. */
  constructor(session: Session, name: string, unavailable?: (model: Model) => string | null) {
    this.session = session;
    this.unavailable = unavailable;
    this.element = h(
      'div',
      { class: 'csf-view', 'data-view': name },
      h('div', { class: 'csf-toolbar' }, this.toolbar, this.staleMark, this.progress),
      h('div', { class: 'csf-stage' }, this.body, this.message),
    );
    const observer = new IntersectionObserver((entries) => this.setVisible(entries.at(-1)!.isIntersecting), {
      rootMargin: '200px',
    });
    observer.observe(this.element);
    this.own(() => observer.disconnect());
    this.own(session.subscribe(['model'], () => this.stopWaiting()));
    this.own(session.subscribe(['model', 'stale', 'diagnostics', 'loading'], () => this.showStatus()));
    this.own(() => this.stopWaiting());
    this.showStatus();
  }

  /** Ties a clean-up, or a thing with `dispose`, to the life of the view. */
  own<Thing extends (() => void) | { dispose(): void }>(thing: Thing): Thing {
    this.disposers.push(typeof thing === 'function' ? thing : () => thing.dispose());
    return thing;
  }

  /** Calls back at first and after each change of the keys, but not before the view can be seen. */
  watch(keys: readonly StateKey[], listener: (state: SessionState) => void): void {
    const update = (): void => (this.visible ? listener(this.session.state) : void this.deferred.add(update));
    this.own(this.session.subscribe(keys, update));
    update();
  }

  query<Result>(spec: QuerySpec<Result>): Query<Result> {
    const when: QuerySpec<Result>['when'] = (state) =>
      !this.unavailable?.(state.model) && (spec.when?.(state) ?? true);
    const query = this.own(new Query(this.session, { ...spec, when }, () => this.showStatus()));
    this.queries.push(query);
    return query;
  }

  /** The finished view. One that names its surfaces can be saved as a picture. */
  view(surfaces?: () => Surface[]): View {
    const dispose = (): void => {
      this.visible = false;
      this.disposers.splice(0).forEach((each) => each());
      this.element.remove();
    };
    const snapshot = async (): Promise<Blob> => {
      do await new Promise((resume) => setTimeout(resume, 50));
      while (this.element.dataset.busy);
      const shown = this.body.classList.contains('csf-covered') ? [] : (surfaces?.() ?? []);
      const { stale, diagnostics } = this.session.state;
      const cause = diagnostics.some(isEngineFault) ? 'the engine failed' : 'the input has an error';
      return pictureOf(shown, stale ? `Stale: ${cause}` : null);
    };
    return { element: this.element, dispose, ...(surfaces && { snapshot }) };
  }

  private setVisible(visible: boolean): void {
    this.visible = visible;
    if (visible) {
      this.deferred.forEach((update) => update());
      this.deferred.clear();
    }
    for (const query of this.queries) query.setVisible(visible);
    this.showProgress();
  }

  private showStatus(): void {
    const { model, stale, diagnostics } = this.session.state;
    const waiting = diagnostics.length
      ? obstacleIn(diagnostics, 'No results yet: mend the errors in the input.')
      : '';
    const text = model
      ? (this.unavailable?.(model) ?? this.queries.find((query) => query.error)?.error)
      : waiting;
    setText(this.message, text ?? '');
    this.body.classList.toggle('csf-covered', text != null);
    this.staleMark.toggleAttribute('hidden', !stale);
    if (stale) this.staleMark.title = obstacleIn(diagnostics, STALE_TEXT);
    this.element.toggleAttribute('data-stale', stale);

    this.showProgress();
  }

  /** Most results come within a frame. Marking those as pending would flicker, and cost a repaint each. */
  private showProgress(): void {
    const busy = this.queries.filter((query) => query.busy);
    const covering = (this.visible && this.session.state.loading) || busy.some((query) => query.coversView);
    const waiting = covering || busy.length > 0;
    if (waiting) this.element.dataset.busy = covering ? 'view' : 'part';
    else delete this.element.dataset.busy;

    if (!waiting) this.stopWaiting();
    else this.timer ??= setTimeout(() => this.runLate(), PATIENCE_MS);
    const { late } = this;
    const fraction = busy.find((query) => query.progress !== null)?.progress;
    this.body.classList.toggle('csf-outdated', late && covering);
    this.progress.toggleAttribute('hidden', !late);
    if (fraction == null) this.progress.removeAttribute('value');
    else this.progress.value = fraction;
  }

  private runLate(): void {
    this.late = true;
    this.showProgress();
  }

  private stopWaiting(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.late = false;
  }
}
