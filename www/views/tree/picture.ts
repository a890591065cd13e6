import { effect, signal } from "@preact/signals";
import type { TreeNode } from "../../player/search/node";
import type { Scene } from "../../player/search/scene";
import { litPoint } from "../../ui/maths";
import { dark, prefersStillness } from "../../ui/theme";
import { Camera, type Subject } from "./camera";
import { overflows, paintMinimap } from "./minimap";
import { type Moment, paintTree } from "./paint";
import { Pen } from "./pen";
import { markAt, type Sketch, sketch } from "./sketch";

const GLIDE_MILLISECONDS = 90;
const ENTRANCE_MILLISECONDS = 260;
const RIGHT_MARGIN = 14;

/** What each canvas last showed, so that it can be drawn again for export. */
export const lastMoments = new WeakMap<Element, Moment>();

/** Keeps a canvas and its minimap showing a scene. It paints only while something changes. */
export class Picture {
  readonly camera = new Camera();
  readonly overflowing = signal(false);
  /** Whether the user has taken the camera over. */
  readonly steered = signal(false);
  private readonly pens: { main: Pen; minimap: Pen };
  private readonly stops: (() => void)[];
  private drawn: Sketch | undefined;
  /** In units of `scale` pixels, which grow with the page's type on a large screen. */
  private size = { width: 0, height: 0, gutter: 0, scale: 1 };
  private frame = 0;
  private paintedAt = 0;
  private steppedAt = 0;

  constructor(
    private readonly scene: Scene,
    private readonly canvas: HTMLCanvasElement,
    minimap: HTMLCanvasElement,
  ) {
    this.pens = { main: new Pen(canvas), minimap: new Pen(minimap) };
    const resizes = new ResizeObserver(() => this.resize());
    resizes.observe(canvas);
    document.fonts.ready.then(() => this.repaint());
    const { player } = scene;
    this.stops = [
      () => resizes.disconnect(),
      player.commands.subscribe(() =>
        this.steer((camera) => Object.assign(camera, { following: true })),
      ),
      player.position.subscribe(() => {
        this.steppedAt = performance.now();
        this.repaint();
      }),
      dark.subscribe(() => {
        for (const pen of Object.values(this.pens)) pen.refreshColours();
        this.repaint();
      }),
      effect(() => {
        void [
          scene.revision.value,
          scene.hovered.value,
          scene.selected.value,
          scene.level.value,
          litPoint(),
        ];
        this.repaint();
      }),
    ];
  }

  close() {
    for (const stop of this.stops) stop();
    cancelAnimationFrame(this.frame);
    // A frame that never comes keeps late calls from painting over the next picture.
    this.frame = -1;
  }

  steer(move: (camera: Camera, subject: Subject) => void) {
    move(this.camera, this.subject());
    this.steered.value = !this.camera.following || this.camera.zoom !== undefined;
    this.repaint();
  }

  /** A place on the canvas, given in CSS pixels, in the picture's coordinates. */
  locate(x: number, y: number) {
    return { x: x / this.size.scale - this.size.gutter, y: y / this.size.scale };
  }

  nodeAt(x: number, y: number): TreeNode | undefined {
    const spot = this.locate(x, y);
    return this.drawn && spot.x > 0 ? markAt(this.drawn, spot)?.node : undefined;
  }

  private subject(): Subject {
    const { film, player, selected } = this.scene;
    const position = player.position.peek();
    const ended = position > film.steps.length;
    return {
      ...this.size,
      extent: film.extent(position),
      depth: film.stage.levels.length,
      full: film.full,
      node: selected.peek() ?? (ended ? undefined : film.nodeAt(position)),
    };
  }

  private resize() {
    const scale = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
    const width = this.canvas.clientWidth / scale;
    const gutter = width > 600 ? 96 : 40;
    this.size = {
      width: width - gutter - RIGHT_MARGIN,
      height: this.canvas.clientHeight / scale,
      gutter,
      scale,
    };
    cancelAnimationFrame(this.frame);
    this.paint(performance.now());
  }

  private repaint() {
    if (this.frame !== 0) return;
    this.paintedAt = performance.now();
    this.frame = requestAnimationFrame(() => this.paint(performance.now()));
  }

  private paint(now: number) {
    this.frame = 0;
    const { width, height, gutter, scale } = this.size;
    if (width <= 0 || height <= 0) return;
    const { film, player, hovered, selected, focus, level } = this.scene;
    const still = prefersStillness() || player.hurried.peek();
    const ease = still ? 1 : 1 - Math.exp(-Math.max(16, now - this.paintedAt) / GLIDE_MILLISECONDS);
    const { view, moving } = this.camera.look(this.subject(), ease);
    const moment: Moment = {
      ...this.size,
      film,
      view,
      position: player.position.peek(),
      depth: focus.peek().depth > 0 || level.peek() > 0 ? level.peek() + 1 : 0,
      ringed: [hovered.peek(), selected.peek()],
      litPoint: litPoint(),
      entrance: still ? 1 : Math.min(1, (now - this.steppedAt) / ENTRANCE_MILLISECONDS) ** 0.5,
    };
    lastMoments.set(this.canvas, moment);
    this.drawn = sketch(film, moment.position, view, width, height);
    this.pens.main.begin(width + gutter + RIGHT_MARGIN, height, scale, gutter);
    paintTree(this.pens.main, this.drawn, moment);
    this.overflowing.value = overflows(moment);
    if (this.overflowing.peek()) paintMinimap(this.pens.minimap, moment, scale);
    if (moving || moment.entrance < 1) this.repaint();
  }
}
