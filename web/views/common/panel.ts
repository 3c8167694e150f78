import type { Session } from '../../session/session.ts';
import type { Model, SessionState, StateKey } from '../../session/state.ts';
import { h, setText } from '../../ui/dom.ts';
import { icon } from '../../ui/icons.ts';
import { isEngineFault, whyNoResults } from '../../worker/engine-fault.ts';
import type { View } from '../view.ts';
import { Query, type QuerySpec } from './query.ts';
import { type Paintable, pictureOf } from './snapshot.ts';

/** A shorter wait shows no progress bar and does not fade the old result, since that would only flicker. */
const PROGRESS_DELAY_MS = 300;
/** How often a snapshot checks whether the view's results have arrived. */
const SNAPSHOT_POLL_MS = 50;
/** Work starts this far outside the viewport, so that results are ready when they are scrolled into view. */
export const PRELOAD_MARGIN = '200px';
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
  /** Called when `isVisible` may have changed. */
  onVisibility?: () => void;
  private readonly staleMark = h('span', { class: 'csf-stale' }, icon('warning'), 'Stale');
  private readonly progress = h('progress', { class: 'csf-progress', 'aria-label': 'Computing', max: 1 });
  private readonly message = h('p', { class: 'csf-message', role: 'status' });
  private readonly queries: Query<unknown>[] = [];
  private readonly disposers: (() => void)[] = [];
  private readonly deferred = new Set<() => void>();
  private readonly unavailable?: (model: Model) => string | null;
  private visible = false;
  private showsProgress = false;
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
      rootMargin: PRELOAD_MARGIN,
    });
    observer.observe(this.element);
    this.own(() => observer.disconnect());
    this.own(session.subscribe(['model'], () => this.stopWaiting()));
    this.own(session.subscribe(['model', 'stale', 'diagnostics', 'loading'], () => this.showStatus()));
    this.own(() => this.stopWaiting());
    this.showStatus();
  }

  get isVisible(): boolean {
    return this.visible;
  }

  /** Registers a clean-up function, or an object with `dispose`, to run when the view is disposed. */
  own<Resource extends (() => void) | { dispose(): void }>(resource: Resource): Resource {
    this.disposers.push(typeof resource === 'function' ? resource : () => resource.dispose());
    return resource;
  }

  /** Calls the listener once, and after each change of the keys. Calls are deferred while the view is not visible. */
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
  view(surfaces?: () => Paintable[]): View {
    const dispose = (): void => {
      this.visible = false;
      this.disposers.splice(0).forEach((each) => each());
      this.element.remove();
    };
    const snapshot = async (): Promise<Blob> => {
      do await new Promise((resume) => setTimeout(resume, SNAPSHOT_POLL_MS));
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
    this.onVisibility?.();
    this.showProgress();
  }

  private showStatus(): void {
    const { model, stale, diagnostics } = this.session.state;
    const waiting = diagnostics.length
      ? whyNoResults(diagnostics, 'No results yet: correct the errors in the input.')
      : '';
    const text = model
      ? (this.unavailable?.(model) ?? this.queries.find((query) => query.error)?.error)
      : waiting;
    setText(this.message, text ?? '');
    this.body.classList.toggle('csf-covered', text != null);
    this.staleMark.toggleAttribute('hidden', !stale);
    if (stale) this.staleMark.title = whyNoResults(diagnostics, STALE_TEXT);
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
    else this.timer ??= setTimeout(() => this.revealProgress(), PROGRESS_DELAY_MS);
    const { showsProgress } = this;
    const fraction = busy.find((query) => query.progress !== null)?.progress;
    this.body.classList.toggle('csf-outdated', showsProgress && covering);
    this.progress.toggleAttribute('hidden', !showsProgress);
    if (fraction == null) this.progress.removeAttribute('value');
    else this.progress.value = fraction;
  }

  private revealProgress(): void {
    this.showsProgress = true;
    this.showProgress();
  }

  private stopWaiting(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.showsProgress = false;
  }
}
