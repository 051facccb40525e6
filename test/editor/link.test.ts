import { randomBytes } from "node:crypto";
import { constants, deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { fragmentOf, readFragment } from "../../src/editor/files/link.ts";
import { exampleNames, readExample } from "../../src/examples.ts";
import { emptyDocument } from "../../src/graph/document.ts";
import { documentText, writeDocument } from "../../src/graph/file.ts";

/** Links like this one are in people's notes. It must never be changed. */
const FROZEN =
  "#graph=1.eJxVjUFqwzAQRa9i_npsrGYR0DGyNV4IZ5IYO5KQRy4haNsDdNneoovmALlJF-01ikwCyWr4w__vnbFz4WgEGoN18urCAMLMYeqdhVYE6WVkaGyu31N34LH4eXsvfj-__i4fILgoPua1i1J1McwMgnVbnqDP2Box-crJZ4R3vZUJBG-COS6N20s3TU11pVpqFL201KyoVFyu2zalRfJAGc0-GLvn8q7rrY_yRFvE1S2ljBiNcMiVgU_QKqV_TCZWrg";

const linkTo = (bytes) => `#graph=1.${deflateSync(bytes).toString("base64url")}`;

test("a link of version 1 opens whole", async () => {
  expect(writeDocument(await readFragment(FROZEN))).toEqual({
    format: "knotwork",
    version: 1,
    title: "Röschel → 曲線",
    output: "out.curve",
    nodes: {
      data: {
        type: "points",
        params: {
          points: [
            [0, 0.1],
            [1, 2],
            [3, -1e-7],
          ],
        },
      },
      out: { type: "lagrange-curve", inputs: { points: "data.points" } },
    },
    later: { key: 1 },
  });
});

test("every example comes back from its link, which needs no escaping", async () => {
  for (const document of exampleNames.map(readExample)) {
    const fragment = await fragmentOf(document);
    expect(fragment).toMatch(/^#graph=1\.[\w-]+$/);
    expect(documentText(await readFragment(fragment))).toBe(documentText(document));
  }
});

test("a link that is cut anywhere, or has any one character wrong, is refused", async () => {
  for (let at = "#graph=".length; at < FROZEN.length; at++) {
    await expect(readFragment(FROZEN.slice(0, at)), `cut at ${at}`).rejects.toThrow("damaged or cut short");
    // The last character has bits to spare.
    if (at === FROZEN.length - 1) continue;
    const changed = FROZEN.slice(0, at) + (FROZEN[at] === "A" ? "z" : "A") + FROZEN.slice(at + 1);
    await expect(readFragment(changed), `changed at ${at}`).rejects.toThrow("damaged or cut short");
  }
});

test("a link of a later version, or to something else than a graph, says so", async () => {
  await expect(readFragment("#graph=2.abc")).rejects.toThrow("Update Knotwork");
  await expect(readFragment(linkTo("[1]"))).rejects.toThrow("not a Knotwork graph");
});

test("a link past a limit is neither made nor read", async () => {
  const large = { ...emptyDocument, description: randomBytes(800_000).toString("hex") };
  await expect(fragmentOf(large)).rejects.toThrow("the limit for a link is 1,000,000 characters");
  await expect(readFragment(`#graph=1.${"A".repeat(1_000_001)}`)).rejects.toThrow("the limit for a link");
  // A megabyte of zeros, over and over. It has no end, so only a reader that stops on the way names the limit.
  const start = deflateSync(Buffer.alloc(2 ** 20), { finishFlush: constants.Z_FULL_FLUSH });
  const endless = Buffer.concat([start, ...Array(400).fill(start.subarray(2))]);
  await expect(readFragment(`#graph=1.${endless.toString("base64url")}`)).rejects.toThrow("limit of 256 MB");
});
