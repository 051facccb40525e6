/** Shares of a domain: both ends, and places between that fall on no joint. */
const SHARES = [0, 0.07, 0.41, 0.93, 1];

const within = ([a, b], share) => a + share * (b - a);

const FIGURES = {
  points: ({ coordinates }) => [...coordinates],
  knots: ({ values }) => [...values],
  tangents: ({ derivatives }) => derivatives.flatMap((packed) => [...packed]),
  pieces: ({ degree }) => [degree],
  basis: ({ count }) => [count],
  curve: (curve) => [...curve.domain, ...SHARES.flatMap((share) => curve.at(within(curve.domain, share)))],
  surface: (surface) => [
    ...surface.domain.flat(),
    ...SHARES.flatMap((share, i) =>
      surface.at(within(surface.domain[0], share), within(surface.domain[1], SHARES.at(i - 2))),
    ),
  ],
};

/** The numbers by which a frozen file's values were recorded. */
export function figuresOf(value) {
  return typeof value === "number" ? [value] : FIGURES[value.kind](value);
}
