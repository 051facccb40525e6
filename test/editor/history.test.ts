import { expect, test } from "vitest";
import { History } from "../../src/editor/state/history.ts";

test("a drag that is called off leaves both undo and redo as they were", () => {
  const [history, drag] = [new History(), {}];
  history.record("first");
  history.record("second");
  expect(history.undo("third")).toBe("second");
  history.record("second", drag);
  history.record("moved", drag);
  expect(history.canRedo).toBe(false);
  expect(history.abandon(drag)).toBe("second");
  expect([history.redo("second"), history.undo("third"), history.undo("second")]).toEqual(["third", "second", "first"]);
});
