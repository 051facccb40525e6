import { previewFile } from "../../formats/read/index.ts";
import { PackedArray } from "../../graph/packed.ts";
import type { Reading, Request } from "./reading.ts";

async function read({ bytes, options }: Request): Promise<Reading> {
  const { points, grid, ...preview } = await previewFile(bytes, options);
  const found = points ?? grid;
  const packed = PackedArray.from(found?.points);
  if (!found || !packed) return preview;
  const list = (values?: number[]): Float64Array | undefined => values && Float64Array.from(values);
  const lists = points && { times: list(points.times), weights: list(points.weights), closed: points.closed };
  return {
    ...preview,
    data: {
      points: { shape: packed.shape, values: packed.flat() },
      ...lists,
      origin: found.origin,
      notes: found.notes,
    },
  };
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  read(data).then((reading) => postMessage(reading), reportError);
});
