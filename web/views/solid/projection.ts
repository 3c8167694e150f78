import { MathUtils, Matrix3, Matrix4, Vector3 } from 'three';
import type { Posture } from '../../../wasm/src/drawing/index.ts';
import type { MemberInfo, Point } from '../../../wasm/src/api/index.ts';
import type { Box } from '../../worker/box.ts';
import { AXES, X, Y, Z } from '../../worker/axes.ts';
import { entry, transformed } from './matrix.ts';

/** How the user has turned, zoomed and shifted the view. */
export interface Pose {
  yaw: number;
  pitch: number;
  zoom: number;
  pan: Point;
}

/** In degrees: oblique views that show two sides and one end. */
const DEFAULT_ANGLES: Record<Posture, { yaw: number; pitch: number }> = {
  upright: { yaw: -28, pitch: 18 },
  lying: { yaw: -38, pitch: 20 },
};
const END_ON_ANGLES = { yaw: -64, pitch: 17 };

/** The factors by which the cross-section may be widened. */
export const EXAGGERATIONS = [1, 2, 5, 10];
/** At a larger ratio of length to width, the taper is hard to see in a view of the whole member. */
const MAX_DRAWN_SLENDERNESS = 25;

export function defaultPose({ posture, endOn }: Pick<Framing, 'posture' | 'endOn'>): Pose {
  const { yaw, pitch } = endOn && posture === 'lying' ? END_ON_ANGLES : DEFAULT_ANGLES[posture];
  return { yaw: MathUtils.degToRad(yaw), pitch: MathUtils.degToRad(pitch), zoom: 1, pan: [0, 0] };
}

/** True to scale, unless the member is so slender that it would be drawn as a line. */
export function naturalExaggeration({ bounds: [x0, y0, x1, y1], length }: MemberInfo): number {
  const slenderness = length / Math.max(x1 - x0, y1 - y0);
  return (
    EXAGGERATIONS.find((factor) => slenderness < MAX_DRAWN_SLENDERNESS * factor) ?? Math.max(...EXAGGERATIONS)
  );
}

/** Rotations that turn the member's z axis upwards, or to the right. */
// prettier-ignore
const POSTURES: Record<Posture, Matrix4> = {
  upright: new Matrix4(1, 0, 0, 0,  0, 0, 1, 0,  0, -1, 0, 0,  0, 0, 0, 1),
  lying: new Matrix4(0, 0, 1, 0,  0, 1, 0, 0,  -1, 0, 0, 0,  0, 0, 0, 1),
};

/** Room around the solid, in pixels. The legend takes the bottom. */
const MARGIN = { side: 26, top: 24, bottom: 44 };
/** Keeps the scale positive in a view that is smaller than its margins. */
const MIN_ROOM_PIXELS = 20;

export interface Framing {
  /** What must be in view. */
  box: Box;
  posture: Posture;
  /** Widens the cross-section. */
  exaggeration: number;
  /** Looks more along a lying member, which shows its twist and its sideways movement. */
  endOn?: boolean;
}

/** A parallel projection, so that a taper on the screen is the member's and not perspective's. */
export class Projection {
  /** From the solid's coordinates to pixels; z grows towards the viewer, within -1 and 1. */
  readonly toScreen: Matrix4;
  readonly toClip: Matrix4;
  readonly normalMatrix: Matrix3;
  readonly rotation: Matrix4;
  /** The size of the cross-section in pixels. */
  readonly sectionPixels: number;

  constructor({ box, posture, exaggeration, endOn }: Framing, pose: Pose, width: number, height: number) {
    const turn = ({ yaw, pitch }: Pose): Matrix4 =>
      new Matrix4()
        .makeRotationX(pitch)
        .multiply(new Matrix4().makeRotationY(yaw))
        .multiply(POSTURES[posture]);
    const [low, high] = [new Vector3().fromArray(box), new Vector3().fromArray(box, AXES)];
    const stretch = new Vector3(exaggeration, exaggeration, 1);
    const size = high.clone().sub(low).multiply(stretch);

    // The scale is that of the default pose, or the picture would pulse as it turns.
    const initial = turn(defaultPose({ posture, endOn }));
    const span = (row: number): number =>
      size.dot(new Vector3(...[X, Y, Z].map((column) => Math.abs(entry(initial, row, column)))));
    const room = [width - 2 * MARGIN.side, height - MARGIN.top - MARGIN.bottom].map((each) =>
      Math.max(MIN_ROOM_PIXELS, each),
    );
    const scale = pose.zoom * Math.min(room[X] / span(X), room[Y] / span(Y));

    this.sectionPixels = scale * Math.max(size.x, size.y);
    this.rotation = turn(pose);
    const shape = this.rotation.clone().scale(stretch);
    this.normalMatrix = new Matrix3().getNormalMatrix(shape);
    this.toScreen = new Matrix4()
      .makeTranslation(width / 2 + pose.pan[X], MARGIN.top + room[Y] / 2 + pose.pan[Y], 0)
      .scale(new Vector3(scale, -scale, 1 / size.length()))
      .multiply(shape)
      .multiply(new Matrix4().makeTranslation(low.add(high).multiplyScalar(-0.5)));
    this.toClip = new Matrix4()
      .makeTranslation(-1, 1, 0)
      .scale(new Vector3(2 / width, -2 / height, -1))
      .multiply(this.toScreen);
  }

  /** True if a face whose normal is +z is turned to the viewer. */
  get endFacesViewer(): boolean {
    return entry(this.rotation, Z, Z) > 0;
  }

  toPixel(x: number, y: number, z: number): Point {
    return [transformed(this.toScreen, X, x, y, z), transformed(this.toScreen, Y, x, y, z)];
  }

  /** From x, y, z triples to pixel pairs. */
  trace(positions: ArrayLike<number>): number[] {
    const pixels: number[] = [];
    for (let i = 0; i < positions.length; i += AXES)
      pixels.push(...this.toPixel(positions[i + X], positions[i + Y], positions[i + Z]));
    return pixels;
  }
}
