import { expect } from "vitest";

/** Nodes for the bicubic surface through a grid. */
export function surfaceNodes(points, params = {}) {
  const along = (port) => ({ type: "bspline-interpolation", inputs: { points: `data.${port}` } });
  return {
    data: { type: "grid", params: { points, ...params } },
    rows: along("rows"),
    columns: along("columns"),
    out: { type: "tensor-surface", inputs: { rows: "rows.curve", columns: "columns.curve" } },
  };
}

/** Rows of points at whole x and y. */
export function heights(rows, columns, height) {
  return Array.from({ length: rows }, (_, y) => Array.from({ length: columns }, (_, x) => [x, y, height(x, y)]));
}

/** Waits until the 3D view has drawn its fine meshes. */
export async function atRest(editor) {
  await editor.settle();
  await editor.page.locator('kw-space-view[aria-busy="false"]').waitFor();
  await editor.settle();
}

export function spaceCanvas(editor) {
  return editor.page.locator("kw-space-view canvas");
}

/** The [r, g, b, a] of each pixel that the 3D view has drawn in a box of the window, row by row. */
export async function pixelsIn(editor, [x, y], width = 1, height = 1) {
  await editor.settle();
  const bytes = await spaceCanvas(editor).evaluate(
    (canvas, [fromX, fromY, across, down]) => {
      const { left, top } = canvas.getBoundingClientRect();
      return [...canvas.getContext("2d").getImageData(fromX - left, fromY - top, across, down).data];
    },
    [Math.round(x), Math.round(y), width, height],
  );
  return Array.from({ length: bytes.length / 4 }, (_, i) => bytes.slice(4 * i, 4 * i + 4));
}

/** Whether a pixel shows the main surface, shaded plain: that is opaque and blue, where the ground is grey. */
export async function showsSurface(editor, point) {
  const [[red, , blue, alpha]] = await pixelsIn(editor, point);
  return alpha === 255 && blue > red + 25;
}

export function expectNear(actual, expected, pixels = 1.5) {
  expect(Math.hypot(actual[0] - expected[0], actual[1] - expected[1])).toBeLessThan(pixels);
}
