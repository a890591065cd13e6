import { batch, computed, signal } from "@preact/signals";
import type { IconName } from "../ui/icon";
import { clamp } from "../ui/numbers";

export const SPEEDS = [0.5, 1, 2, 4, 10, 50, 500, 10_000];

/** How long a step stays on show at speed 1: time to take in the picture and skim the sentence. */
const STEP_MILLISECONDS = 1400;
/** In fast play, text is rewritten only this often. */
const TEXT_MILLISECONDS = 150;

/** A kind of step that the transport can skip to, such as the next solution. */
export interface Jump {
  label: string;
  icon: IconName;
  /** A lower-case letter. */
  key: string;
  /** The first such position after `position`. */
  after(position: number): number | undefined;
}

/** A place in a film of any kind, and the clock that moves it. Positions run from 0 to `last`. */
export class Player {
  readonly last = signal(0);
  /** Whether more of the film is on its way, so that play waits at `last` and does not stop. */
  readonly growing = signal(false);
  readonly playing = signal(false);
  readonly speed = signal(1);
  /** Counts the user's commands, so that a camera knows when to look at the action again. */
  readonly commands = signal(0);
  /** The position asked for. It may lie past a film that is still arriving. */
  readonly wanted = signal(0);
  readonly position = computed(() => Math.min(this.wanted.value, this.last.value));
  readonly finished = computed(
    () => this.position.value === this.last.value && !this.growing.value,
  );
  /** Whether play is too fast to read. */
  readonly hurried = computed(() => this.playing.value && this.speed.value > 10);
  private readonly sampled = signal(0);
  /** The position for text to show. In fast play it changes less often, and leaves frames to pictures. */
  readonly told = computed(() => (this.hurried.value ? this.sampled : this.position).value);
  private sinceSample = 0;
  private frame = 0;
  /** The part of a step that has elapsed. */
  private elapsed = 0;

  seek(position: number) {
    batch(() => {
      this.pause();
      this.wanted.value = clamp(Math.round(position), 0, this.last.value);
      this.commands.value++;
    });
  }

  step(by: number) {
    this.seek(this.position.value + by);
  }

  jump(jump: Jump) {
    const position = jump.after(this.position.value);
    if (position !== undefined) this.seek(position);
  }

  play() {
    batch(() => {
      const again = this.finished.value;
      this.seek(again ? 0 : this.position.value);
      this.playing.value = true;
      this.sampled.value = this.position.value;
      // The first step comes at once, so that the button is seen to work.
      this.elapsed = again ? 0 : 1;
    });
    let before = performance.now();
    const tick = (now: number) => {
      this.frame = requestAnimationFrame(tick);
      // A hidden tab gets no frames, and must not leap ahead on its return.
      this.advance(clamp(now - before, 0, 250));
      before = now;
    };
    this.frame = requestAnimationFrame(tick);
  }

  pause() {
    if (this.playing.peek()) cancelAnimationFrame(this.frame);
    this.playing.value = false;
  }

  toggle() {
    if (this.playing.value) this.pause();
    else this.play();
  }

  /** Moves `by` places along the list of speeds. */
  shiftSpeed(by: number) {
    this.speed.value = SPEEDS[SPEEDS.indexOf(this.speed.value) + by] ?? this.speed.value;
  }

  private advance(milliseconds: number) {
    this.elapsed += (milliseconds * this.speed.value) / STEP_MILLISECONDS;
    const steps = Math.floor(this.elapsed);
    this.elapsed -= steps;
    this.wanted.value = Math.min(this.position.value + steps, this.last.value);
    this.sinceSample += milliseconds;
    if (this.sinceSample > TEXT_MILLISECONDS) {
      this.sinceSample = 0;
      this.sampled.value = this.position.value;
    }
    if (this.finished.value) this.pause();
  }
}
