import { Subject } from "rxjs";
import { expect, onTestFinished, test, vi } from "vitest";
import { sliding } from "../../src/editor/canvas/sliding.ts";

/** What `sliding` says of moves to these scales, a tenth of a second apart. */
function answersTo(...moves) {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const [scales, answers] = [new Subject(), []];
  sliding(scales).subscribe((answer) => answers.push(answer));
  for (const scale of moves) {
    scales.next(scale);
    vi.advanceTimersByTime(100);
  }
  return answers;
}

test("a pan lasts while the moves keep coming, and ends by itself", () => {
  const answers = answersTo(1, 1, 1, 1, 1, 1, 1);
  expect(answers).toEqual([true]);
  vi.runAllTimers();
  expect(answers).toEqual([true, false]);
});

test("a zoom is no pan, and ends one at once", () => {
  expect(answersTo(1, 1.2, 1.4)).toEqual([false]);
  expect(answersTo(1, 1, 1.2)).toEqual([true, false]);
});
