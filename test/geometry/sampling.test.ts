import { expect, test } from "vitest";
import { seededRandom } from "../../src/geometry/random.ts";
import { sampleEvenly } from "../../src/geometry/sampling.ts";
import { derivativeAt, emptySpans, locate } from "../../src/geometry/spans.ts";

/** Spans that do not meet, so a sample on the wrong side of a break shows. The short ones get few samples, or none. */
function roughSpans(degree, width, offset = 0) {
  const random = seededRandom(degree + 1);
  const spans = emptySpans(Float64Array.of(0, 1, 1.001, 1.002, 1.03, 2.5, 4), degree, width, "The curve");
  spans.coefficients.set(spans.coefficients.map(() => offset + 2 * random() - 1));
  return spans;
}

function samplesOf(spans, count) {
  const out = new Float64Array(count * spans.width);
  sampleEvenly(spans, count, out);
  return out;
}

test.each([0, 1, 2, 3, 4, 7, 8, 23, 24, 64])("samples of degree %i are de Casteljau's points", (degree) => {
  for (const width of [1, 3]) {
    const spans = roughSpans(degree, width);
    for (const count of [2, 5, 257]) {
      const errors = samplesOf(spans, count).map((value, at) => {
        const t = (4 * Math.floor(at / width)) / (count - 1);
        return Math.abs(value - derivativeAt(spans, locate(spans.breaks, false, t), 0)[at % width]);
      });
      expect(Math.max(...errors)).toBeLessThan(2e-13);
    }
  }
});

test.each([3, 7, 12])("samples of degree %i hit both ends and a break exactly, far from the origin too", (degree) => {
  const spans = roughSpans(degree, 1, 5e6);
  const [samples, { coefficients }] = [samplesOf(spans, 257), spans];
  expect([samples[0], samples[64], samples[256]]).toEqual([0, degree + 1, -1].map((at) => coefficients.at(at)));
});

test("the samples of a constant are that constant", () => {
  const spans = roughSpans(5, 2);
  spans.coefficients.fill(0.1);
  expect(new Set(samplesOf(spans, 300))).toEqual(new Set([0.1]));
});
