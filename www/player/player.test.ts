import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Player } from "./player";

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal("requestAnimationFrame", (tick: (now: number) => void) =>
    setTimeout(() => tick(performance.now()), 20),
  );
  vi.stubGlobal("cancelAnimationFrame", clearTimeout);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function playerOf(last: number): Player {
  const player = new Player();
  player.last.value = last;
  return player;
}

test("play takes its first step at once, stops at the end and then starts over", () => {
  const player = playerOf(3);
  player.play();
  vi.advanceTimersByTime(40);
  expect(player.position.value).toBe(1);
  vi.advanceTimersByTime(10_000);
  expect([player.position.value, player.playing.value, vi.getTimerCount()]).toEqual([3, false, 0]);
  player.play();
  expect(player.position.value).toBe(0);
});

test("play waits for a film that is still arriving", () => {
  const player = playerOf(1);
  player.growing.value = true;
  player.play();
  vi.advanceTimersByTime(10_000);
  player.last.value = 50;
  expect([player.position.value, player.playing.value]).toEqual([1, true]);
});

test("stepping pauses, and stays within the film", () => {
  const player = playerOf(2);
  player.play();
  player.step(-1);
  expect([player.position.value, player.playing.value]).toEqual([0, false]);
  player.step(9);
  expect(player.position.value).toBe(2);
});

test("a step from a link is reached when the film gets there", () => {
  const player = playerOf(2);
  player.wanted.value = 8;
  expect(player.position.value).toBe(2);
  player.last.value = 20;
  expect(player.position.value).toBe(8);
});

test("text lags fast play, and catches up on pause", () => {
  const player = playerOf(100_000);
  player.speed.value = 500;
  player.play();
  vi.advanceTimersByTime(100);
  expect(player.told.value).toBeLessThan(player.position.value);
  player.pause();
  expect(player.told.value).toBe(player.position.value);
});
