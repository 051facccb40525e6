import { test } from "vitest";
import { cardinalTangents } from "../../nodes/tangents/cardinal-tangents.ts";
import { expectClose } from "../support/measure.ts";
import { atTimes, tangentsOf } from "../support/run.ts";
import { scaled } from "../support/textbook.ts";

test.each([0, 0.4, 1, -1])("tension %d scales the central differences, and the end secants", (tension) => {
  const tangents = tangentsOf(cardinalTangents, atTimes([0, 2, 12, 6], [0, 1, 3, 5]), { tension });
  expectClose(tangents, scaled([2, 4, 1, -3], 1 - tension));
});

test("closed points take the difference across the seam, over the return's interval too", () => {
  const inputs = atTimes([0, 2, 12, 6], [0, 1, 3, 5, 8], { closed: true });
  expectClose(tangentsOf(cardinalTangents, inputs), [-1, 4, 1, -2.4]);
});
