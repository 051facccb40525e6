/** `npm test` tries the same few inputs every time. `npm run fuzz` tries new ones, for FUZZ_SECONDS in each test. */
import { writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/geometry/errors.ts";

const isLong = process.env.npm_lifecycle_event === "fuzz";
const SECONDS = Number(process.env.FUZZ_SECONDS ?? 30);
/** In a long run, an input that takes this many milliseconds counts as a hang. */
const PATIENCE = 5000;
/** A long run keeps its current input here, for one that never ends or takes the process down. */
const CURRENT = join(tmpdir(), `knotwork-fuzz-${process.env.VITEST_POOL_ID}.json`);

/** Fails with the shortest input for each kind of fault, so that one run shows them all. */
export function fuzz(name, inputs, runs, attempt) {
  test(name, { timeout: 60_000 + 2000 * SECONDS }, async () => {
    const faults = new Map();
    const end = Date.now() + 1000 * SECONDS;
    let seed = isLong ? Date.now() % 2 ** 30 : 1;
    do {
      for (const input of fc.sample(inputs, { seed: seed++, numRuns: runs, unbiased: true })) {
        if (isLong) writeFileSync(CURRENT, JSON.stringify(input));
        const start = Date.now();
        try {
          await attempt(input);
          if (isLong && Date.now() - start > PATIENCE) throw new Error("It hangs.");
        } catch (error) {
          const kind = error.message.replace(/`[^`]*`|"[^"]*"|[-\d.e+]*\d/g, "").slice(0, 80);
          const where = error.stack.split("\n").find((line) => /^\s+at .*[\\/](?:src|nodes)[\\/]/.test(line)) ?? "";
          const fault = `${error.message}\n${where}\n${JSON.stringify(input)}`;
          if (!(faults.get(kind)?.length < fault.length)) faults.set(kind, fault);
        }
      }
    } while (isLong && Date.now() < end);
    if (faults.size > 0) expect.fail([...faults.values()].join("\n\n"));
  });
}

/** Ours are whole sentences, unlike the engine's, and show no failed calculation that the input did not spell out. */
export function checkMessage(message, input) {
  const [leak] = /NaN|undefined|\[object /.exec(message) ?? [];
  if (!/[.?]\)?$/.test(message) || (leak && !input.includes(leak))) throw new Error(`Unclear: ${message}`);
}

/** The result, or nothing after a clear refusal. */
export async function resultOf(action, input) {
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    checkMessage(error.message, input);
    return undefined;
  }
}

export function checkFinite(numbers, what) {
  if (![...numbers].flat(2).every(Number.isFinite)) throw new Error(`Not finite: ${what}`);
}

/** One of the texts, with a few of its words replaced, dropped or doubled, or cut short. */
export function mutations(texts, words) {
  const word = fc.constantFrom(...words);
  const change = fc.tuple(fc.nat(), fc.nat(9), word, fc.nat());
  const mutate = (text, [place, how, other, from]) => {
    const parts = text.match(/[\w.+-]+|./gs) ?? [""];
    const at = place % parts.length;
    const stretch = parts.slice(at, at + (from % 24));
    if (how < 4) parts[at] = other;
    else if (how < 6) parts.splice(at, 0, other);
    else if (how === 6) parts[at] = parts[from % parts.length];
    else if (how === 7) parts.splice(at, 0, ...stretch);
    else parts.splice(at, how === 8 ? 1 : stretch.length);
    return parts.join("");
  };
  return fc
    .tuple(fc.constantFrom(...texts), fc.array(change, { minLength: 1, maxLength: 4 }))
    .map(([text, changes]) => changes.reduce(mutate, text));
}
