import { ProtocolError } from '../../protocol/errors.ts';
import type { Params, Result } from '../../protocol/messages.ts';
import { viewportShareOf } from '../page/viewport-share.ts';
import type { Service, Session } from '../session.ts';
import { labelOf } from '../tree/label.ts';
import { Assets } from './assets.ts';
import { FlatTree } from './flat-tree.ts';
import { inSlices } from './pace.ts';
import { PageChanges } from './page-changes.ts';
import { copyPage } from './page-copy.ts';
import { encodePicture, loadSvg, viewportCanvas } from './raster.ts';
import type { Scene } from './scene.ts';
import { SheetRules } from './sheet-rules.ts';
import { sketchPage } from './sketch.ts';

/** After a picture the next one waits, so that mirroring takes at most this share of the page's time. */
const TIME_SHARE = 0.25;
/** How often a page is looked at with no sign of a change: with a canvas, video or animation, and without. */
const RESTLESS_MS = 1000;
const QUIET_MS = 5000;
/** With no request for this long, nobody is looking. */
const IDLE_MS = 3000;
const EMPTY_SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

interface Picture {
  capture: string;
  stamp: string;
}

export async function screenShot(
  { element, since }: Params<'ScreenShotRequest'>,
  session: Session,
): Promise<Result<'ScreenShotRequest'>> {
  const subject = element === undefined ? undefined : session.find(element);
  const node = subject?.adapter.nodeOf(subject.element);
  if (subject && !node) throw new ProtocolError('refused', `${labelOf(subject)} is not on the page.`);
  const place = node ? viewportShareOf(node, window) : { clipped: false };
  if (session.closed) return place;
  const camera = session.service(Camera);
  const { capture, stamp } = await (since === undefined ? camera.fresh() : camera.latest());
  return { ...place, stamp, capture: stamp === since ? undefined : capture };
}

/** Makes pictures of the viewport, and only when one is asked for. */
class Camera implements Service {
  readonly #session: Session;
  readonly #changes = new PageChanges();
  readonly #assets = new Assets();
  readonly #sheets = new SheetRules(this.#assets);
  /** So that a stamp from an earlier connection matches none of this one. */
  readonly #name = Math.random().toString(36).slice(2);
  #count = 0;
  #allowsSvg: boolean | undefined;
  #svg = '';
  #picture: Picture | undefined;
  #making: Promise<Picture> | undefined;
  #asked = 0;
  #notBefore = 0;
  #staleAt = 0;

  constructor(session: Session) {
    this.#session = session;
  }

  async fresh(): Promise<Picture> {
    await this.#making?.catch(() => {});
    this.#asked = performance.now();
    return this.#start();
  }

  /** Answers at once and makes the next picture meanwhile, since taps and all else wait for this answer. */
  latest(): Picture | Promise<Picture> {
    const now = performance.now();
    this.#asked = now;
    if (!this.#picture) return this.#making ?? this.#start();
    if (!this.#making && now >= this.#notBefore && (now >= this.#staleAt || this.#changes.happened)) {
      // The next request then makes one itself, and is told why that fails.
      this.#start().catch(() => this.#forget());
    }
    return this.#picture;
  }

  tick(): void {
    if (this.#picture && !this.#making && performance.now() - this.#asked > IDLE_MS) this.#forget();
  }

  close(): void {
    this.#forget();
  }

  #forget(): void {
    this.#changes.stop();
    this.#picture = undefined;
    this.#svg = '';
  }

  #start(): Promise<Picture> {
    this.#making = this.#make().finally(() => {
      this.#making = undefined;
      this.#asked = performance.now();
    });
    return this.#making;
  }

  async #make(): Promise<Picture> {
    const start = performance.now();
    const isFirst = !this.#picture;
    const scene = await this.#scene();
    const capture = await this.#capture(scene);
    if (capture !== this.#picture?.capture) this.#picture = { capture, stamp: `${this.#name}-${++this.#count}` };
    const end = performance.now();
    const animated = document.getAnimations().some(({ playState }) => playState === 'running');
    // The first picture waits for fonts and images, which is no burden to the page.
    this.#notBefore = isFirst ? end : start + (end - start) / TIME_SHARE;
    this.#staleAt = end + (scene.restless || animated ? RESTLESS_MS : QUIET_MS);
    return this.#picture as Picture;
  }

  async #capture(scene: Scene): Promise<string> {
    this.#allowsSvg ??= (await loadSvg(EMPTY_SVG)) !== undefined;
    const svg = this.#allowsSvg ? await copyPage(scene, this.#session) : '';
    if (svg && svg === this.#svg && this.#picture) return this.#picture.capture;
    const image = svg ? await loadSvg(svg) : undefined;
    const context = viewportCanvas();
    if (image) {
      context.resetTransform();
      context.drawImage(image, 0, 0, context.canvas.width, context.canvas.height);
    } else await inSlices(sketchPage(context, scene), this.#session);
    const capture = encodePicture(context.canvas);
    this.#svg = svg;
    return capture;
  }

  async #scene(): Promise<Scene> {
    const tree = new FlatTree(this.#session);
    const roots = tree.roots();
    this.#changes.watch(roots);
    await this.#sheets.read(roots);
    return { tree, assets: this.#assets, sheets: this.#sheets, restless: false };
  }
}
