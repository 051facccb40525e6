import { expect, test } from "vitest";
import { PackedArray, pack, unpack } from "../../src/graph/packed.ts";
import { range } from "../support/measure.ts";
import { scattered } from "../support/run.ts";

const list = scattered(3000, 3);

test("lists of one, two and three levels come back as they were", () => {
  for (const data of [range(5000), list, [scattered(4), scattered(4)]]) {
    const packed = PackedArray.from(data);
    expect(packed.toJSON()).toEqual(data);
    expect([...packed.flat()]).toEqual(data.flat(2));
  }
});

test("typed arrays are lists too", () => {
  expect(PackedArray.from([Float32Array.of(1, 2), Int32Array.of(3, 4)]).shape).toEqual([2, 2]);
});

test("what is not a rectangle of finite numbers is kept as it is", () => {
  for (const data of [[], [[]], [[1], [2, 3]], [1, "2"], [1, null], [Infinity], [[[[1]]]], { a: 1 }, "x", 3]) {
    expect(PackedArray.from(data)).toBeUndefined();
    expect(unpack(pack(data))).toEqual(data);
  }
});

test("a moved point copies the chunks that it lies in, and leaves the old version whole", () => {
  const before = PackedArray.from(list);
  // Point 682 lies across the first two chunks.
  const after = before.with(682 * 3, [7, 8, 9]);
  expect(after.toJSON()).toEqual(list.with(682, [7, 8, 9]));
  expect(before.toJSON()).toEqual(list);
  expect(after.chunks.map((chunk, i) => chunk === before.chunks[i])).toEqual([false, false, true, true, true]);
});

test("splicing works on whole points, down to none and back", () => {
  const packed = PackedArray.from(list);
  expect(packed.spliced(1000, 2, [7, 8, 9]).toJSON()).toEqual(list.toSpliced(1000, 2, [7, 8, 9]));
  expect(packed.spliced(0, 3000).toJSON()).toEqual([]);
  expect(packed.spliced(0, 3000).spliced(0, 0, [1, 2, 3]).toJSON()).toEqual([[1, 2, 3]]);
});
