import { MathUtils } from 'three';
import {
  displacedPositions,
  type DisplacedSolid,
  type Item,
  label,
  layOutLegend,
  type LegendEntry,
  rectangle,
  type Theme,
  wrap,
} from '../../../wasm/src/drawing/index.ts';
import type { Point, Solid } from '../../../wasm/src/api/index.ts';
import { h } from '../../ui/dom.ts';
import { X, Y } from '../../worker/axes.ts';
import { attachGestures, type Gestures, zoomButtons } from '../common/gestures.ts';
import type { Panel } from '../common/panel.ts';
import { type Render, type DrawingArea, Surface } from '../common/surface.ts';
import type { ViewOptions } from '../view.ts';
import { triad, wireframe } from './annotations.ts';
import { type Hit, pick } from './picking.ts';
import { type Framing, defaultPose, type Pose, Projection } from './projection.ts';
import { renderInto, type RenderJob } from './renderer.ts';
import { type Appearance, SolidScene } from './scene.ts';

export interface Annotations {
  description: string;
  items: Item[];
  legend: LegendEntry[];
  /** Shown in the corner, for example to say what is not to scale. */
  caption?: string;
}

/** What the graphics card has drawn, which annotations must match. */
export interface SolidPicture {
  projection: Projection;
  theme: Theme;
  appearance: Appearance;
}

export interface SolidCanvasOptions extends ViewOptions {
  /** Called for each drawing. */
  annotate(picture: SolidPicture): Annotations;
  onPick?(hit: Hit | null): void;
}

const NO_WEBGL = 'WebGL is not available, so only the outlines are drawn. All results are unaffected.';
/** A drag across a typical view, about 400 pixels, turns the solid half way round. */
const RADIANS_PER_PIXEL = 0.008;
/** Relative to the view of the whole member: from a small figure down to the detail of a thin wall. */
const MIN_ZOOM = 0.2;
const MAX_ZOOM = 500;
/** A denser screen would cost more rendering time for little visible gain. */
const MAX_PIXEL_RATIO = 2;
/** Where the caption, the axes and the legend are placed, in pixels. */
const LAYOUT = {
  margin: 8,
  captionY: 13,
  captionLine: 14,
  legendRightMargin: 10,
  legendPadding: 3,
  triadX: 36,
  triadAboveLegend: 26,
};

const asDrawn = ({ solid, magnification }: Appearance): Solid =>
  magnification ? { ...solid, positions: displacedPositions(solid as DisplacedSolid, magnification) } : solid;

/**
 * A solid that can be orbited. The WebGL picture is cached, and rendered again only when its appearance or pose
 * changes.
 */
export class SolidCanvas {
  readonly surface = new Surface((area) => this.compose(area));
  readonly notice = h('p', { class: 'csf-bar csf-wrap', role: 'status', hidden: true }, NO_WEBGL);
  readonly zoomButtons: HTMLElement;
  private readonly scene = new SolidScene();
  private readonly image = h('canvas');
  private readonly options: SolidCanvasOptions;
  private wanted: { appearance: Appearance; framing: Framing } | null = null;
  private pose = defaultPose({ posture: 'lying' });
  private area: DrawingArea | null = null;
  private drawn: { appearance: Appearance; projection: Projection; area: DrawingArea } | null = null;
  private outdated = false;
  private rendering: Promise<void> | null = null;

  constructor(panel: Panel, options: SolidCanvasOptions) {
    this.options = options;
    const gestures: Gestures = {
      drag: (shift, secondary) => this.drag(shift, secondary),
      zoom: (factor, about) => this.zoom(factor, about),
      fit: () => this.resetPose(),
      tap: (at) =>
        void (this.drawn && options.onPick?.(pick(this.drawn.appearance, this.drawn.projection, at))),
    };
    attachGestures(
      this.surface.canvas,
      gestures,
      'The arrow keys turn it; with Shift they pan.',
      options.passiveScroll,
    );
    this.zoomButtons = zoomButtons(gestures);
    this.surface.ready = async () => void (await this.rendering);
    panel.watch(['project'], () => this.resetPose());
    panel.own(() => {
      this.wanted = null;
      this.surface.dispose();
      this.scene.dispose();
    });
  }

  show(appearance: Appearance, framing: Framing): void {
    const old = this.wanted?.framing;
    if (framing.posture !== old?.posture || framing.endOn !== old.endOn) this.pose = defaultPose(framing);
    this.wanted = { appearance, framing };
    this.render();
  }

  private resetPose(): void {
    if (this.wanted) this.setPose(defaultPose(this.wanted.framing));
  }

  private setPose(change: Partial<Pose>): void {
    this.pose = { ...this.pose, ...change };
    this.render();
  }

  private drag([dx, dy]: Point, secondary: boolean): void {
    const { yaw, pitch, pan } = this.pose;
    if (secondary) return this.setPose({ pan: [pan[X] + dx, pan[Y] + dy] });
    this.setPose({
      yaw: yaw + dx * RADIANS_PER_PIXEL,
      pitch: MathUtils.clamp(pitch + dy * RADIANS_PER_PIXEL, -Math.PI / 2, Math.PI / 2),
    });
  }

  private zoom(factor: number, about?: Point): void {
    if (!this.area) return;
    const zoom = MathUtils.clamp(this.pose.zoom * factor, MIN_ZOOM, MAX_ZOOM);
    const fixed = about ? [about[X] - this.area.width / 2, about[Y] - this.area.height / 2] : [0, 0];
    const pan = this.pose.pan.map(
      (shift, i) => fixed[i] + ((shift - fixed[i]) * zoom) / this.pose.zoom,
    ) as Point;
    this.setPose({ zoom, pan });
  }

  private render(): void {
    this.outdated = true;
    this.rendering ??= this.renderNewest();
  }

  private async renderNewest(): Promise<void> {
    while (this.outdated) {
      let next = this.drawn;
      const prepare = (): RenderJob | null => {
        const { wanted, area } = this;
        this.outdated = false;
        if (!wanted || !area?.width) return null;
        const projection = new Projection(wanted.framing, this.pose, area.width, area.height);
        this.scene.update(wanted.appearance, projection, area.theme);
        next = { appearance: wanted.appearance, projection, area };
        const ratio = Math.min(MAX_PIXEL_RATIO, devicePixelRatio);
        return {
          scene: this.scene.scene,
          width: Math.round(area.width * ratio),
          height: Math.round(area.height * ratio),
        };
      };
      const succeeded = await renderInto(this.image, prepare);
      if (next !== this.drawn) this.notice.hidden = succeeded;
      this.drawn = next;
      this.surface.invalidate();
    }
    this.rendering = null;
  }

  private compose(area: DrawingArea): ReturnType<Render> {
    const { width, height, theme } = area;
    if (width !== this.area?.width || height !== this.area.height || theme !== this.area.theme) {
      this.area = { ...area };
      this.render();
    }
    if (!this.drawn) return null;
    const { appearance, projection } = this.drawn;
    const notes = this.options.annotate({ projection, theme, appearance });
    const legend = layOutLegend(notes.legend, width - LAYOUT.margin - LAYOUT.legendRightMargin, theme);
    const footHeight = legend.height + 2 * LAYOUT.legendPadding;
    const foot = { x: 0, y: height - footHeight, width, height: footHeight };
    const caption = wrap(notes.caption ?? '', width - 2 * LAYOUT.margin);
    const shaded = this.notice.hidden;
    const items: Item[] = [
      ...(shaded ? [] : [wireframe(asDrawn(appearance), projection, { stroke: theme.ink, width: 0.75 })]),
      ...notes.items,
      ...triad([LAYOUT.triadX, foot.y - LAYOUT.triadAboveLegend], projection, theme),
      ...caption.map((text, i) =>
        label([LAYOUT.margin, LAYOUT.captionY + i * LAYOUT.captionLine], text, theme.ink, {
          halo: theme.background,
        }),
      ),
      rectangle(foot, { fill: theme.background }),
      ...legend.at(LAYOUT.margin, foot.y + LAYOUT.legendPadding),
    ];
    const picture = {
      ...this.drawn.area,
      background: theme.background,
      description: notes.description,
      items,
    };
    return shaded ? { ...picture, image: this.image } : picture;
  }
}
