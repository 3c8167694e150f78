import { Camera, type Scene, WebGLRenderer } from 'three';

/** Null until it is needed, and after its context was lost. */
let shared: WebGLRenderer | null = null;
let turn: Promise<unknown> = Promise.resolve();
const camera = new Camera();
const ATTEMPTS = 3;

function createRenderer(): WebGLRenderer | null {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('webgl2', { antialias: true, preserveDrawingBuffer: true });
  if (!context || context.isContextLost()) return null;
  const renderer = new WebGLRenderer({ canvas, context });
  renderer.sortObjects = false;
  // Asking for the compiler's log would make the main thread wait for it.
  renderer.debug.checkShaderErrors = false;
  renderer.setClearColor(0, 0);
  return renderer;
}

/** Waits for the graphics card without holding up the main thread, as an early copy would. */
async function finished(gl: WebGL2RenderingContext): Promise<void> {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  if (!fence) return;
  gl.flush();
  while (gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED)
    await new Promise((resume) => setTimeout(resume, 2));
  gl.deleteSync(fence);
}

async function renderOnce(
  renderer: WebGLRenderer,
  scene: Scene,
  width: number,
  height: number,
): Promise<boolean> {
  const gl = renderer.getContext() as WebGL2RenderingContext;
  if (gl.isContextLost()) return false;
  try {
    if (renderer.domElement.width !== width || renderer.domElement.height !== height)
      renderer.setSize(width, height, false);
    renderer.render(scene, camera);
    await finished(gl);
  } catch (error) {
    if (!gl.isContextLost()) throw error;
  }
  return !gl.isContextLost();
}

export interface Shot {
  scene: Scene;
  width: number;
  height: number;
}

async function renderShot(prepare: () => Shot | null, target: HTMLCanvasElement): Promise<boolean> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const shot = prepare();
    if (!shot) return true;
    shared ??= createRenderer();
    if (!shared) return false;
    const { scene, width, height } = shot;
    if (await renderOnce(shared, scene, width, height)) {
      Object.assign(target, { width, height });
      target.getContext('2d')?.drawImage(shared.domElement, 0, 0);
      return true;
    }
    shared.dispose();
    shared = null;
  }
  return false;
}

/**
 * Draws a scene with the one WebGL context of the page, and copies it to `target`. Views take turns: `prepare` is
 * called when this one's has come. A lost context is replaced. False means that the browser gives none.
 */
export function renderInto(target: HTMLCanvasElement, prepare: () => Shot | null): Promise<boolean> {
  const done = turn.then(() => renderShot(prepare, target)).catch(() => false);
  turn = done;
  return done;
}
