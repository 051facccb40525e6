import type { Basis } from "../../../geometry/basis.ts";
import { type Curve, curveAt } from "../../../geometry/curve.ts";
import { bendAt } from "../../../geometry/measures/curvature.ts";
import { type Box, boxOf } from "../../../geometry/points.ts";
import { type Place, parameterOf } from "../../../geometry/spans.ts";
import { MOST_PLOTTED_SPANS, type PlottedFunction, peakLabel, plottedFunctions } from "../../drawing/basis-marks.ts";
import { type Frame, planeBox } from "../../drawing/frame.ts";
import { paint } from "../../drawing/paint.ts";
import type { Pen } from "../../drawing/pen.ts";
import { seriesColour } from "../../state/shown.ts";
import { axisName, describe } from "../../text.ts";
import { type Influences, litOf } from "./influence.ts";
import { runsOf, typicalPeak } from "./places.ts";
import type { PlotKind } from "./state.ts";

/** What the plot pane draws against t. */
export interface Chart {
  readonly box: Box;
  readonly legend: readonly { readonly name: string; readonly colour: string }[];
  readonly caption?: string;
  paint(pen: Pen, frame: Frame): void;
}

/** Past this many functions, the names at their peaks are the only legend. */
const MOST_IN_LEGEND = 12;

/** Functions that weigh something, so the range always holds 0 and 1. With one of them lit, the others step back. */
function weightsChart(functions: readonly PlottedFunction[], lit?: PlottedFunction): Chart {
  const { min, max } = planeBox(functions.map(({ mark }) => mark));
  const look = (each: PlottedFunction): object => (each === lit ? { size: 3 } : lit ? { opacity: 0.3 } : {});
  const marks = functions.map((each) => ({ ...each.mark, style: { ...each.mark.style, ...look(each) } }));
  const legend = [...new Map(functions.map((each) => [each.name, each])).values()];
  return {
    box: { min: [min[0], Math.min(min[1], 0)], max: [max[0], Math.max(max[1], 1)] },
    legend: legend.length > MOST_IN_LEGEND ? [] : legend,
    paint: (pen, frame) => paint(pen, frame, [...marks, ...(lit ? [lit] : functions).map(peakLabel)]),
  };
}

export function basisChart(basis: Basis): Chart {
  const chart = weightsChart(plottedFunctions(basis, 1.75));
  const cut = basis.first.length > MOST_PLOTTED_SPANS ? `, on the first ${MOST_PLOTTED_SPANS} spans` : "";
  return { ...chart, caption: chart.legend.length > 0 ? undefined : `${describe(basis)}${cut}` };
}

export function influenceChart(influences: Influences): Chart {
  const { functions, count, exact } = influences;
  const which = functions.length < count && `Points ${functions[0]?.index} to ${functions.at(-1)?.index}`;
  const caption = [which, !exact && "Not linear: for small moves only"].filter(Boolean).join(". ");
  return { ...weightsChart(functions, litOf(influences)), legend: [], caption };
}

type Measure = Exclude<PlotKind, "influence">;

const ORDERS: Partial<Record<Measure, number>> = {
  coordinates: 0,
  "first derivative": 1,
  "second derivative": 2,
  "third derivative": 3,
};

/** In the plane, curvature has a sign: it is positive where the curve turns left. Values against t have that of their graph. */
function curvatureAt(curve: Curve, place: Place): number {
  if (curve.dimension === 1) return curveAt(curve, place, 2)[0] / (1 + curveAt(curve, place, 1)[0] ** 2) ** 1.5;
  const { curvature = 0, tangent = [], normal = [] } = bendAt(curve, place) ?? {};
  return curve.dimension === 2 && tangent[0] * normal[1] < tangent[1] * normal[0] ? -curvature : curvature;
}

/** Each span is drawn by itself, so a jump at a joint is drawn as one: the line breaks, and a dashed riser joins its ends. */
export function measureChart(curve: Curve, measure: Measure): Chart {
  const order = ORDERS[measure];
  const valuesAt = (place: Place): number[] => {
    if (order !== undefined) return curveAt(curve, place, order).slice(0, 7);
    return [measure === "speed" ? Math.hypot(...curveAt(curve, place, 1)) : curvatureAt(curve, place)];
  };
  const runs = runsOf(curve, 900).map((run) =>
    run.map((place) => ({ t: parameterOf(curve.breaks, place), values: valuesAt(place) })),
  );
  const all = runs.flat().flatMap(({ values }) => values);
  const { min, max } = boxOf(Float64Array.from(order === 0 ? all : [0, ...all]), 1);
  const peak = measure === "curvature" ? typicalPeak(all.map(Math.abs)) : Infinity;
  const series = runs[0][0].values.map((_, c) => ({
    name: order === undefined ? measure : axisName(c, curve.dimension) + "′".repeat(order),
    colour: seriesColour(c),
  }));
  return {
    box: { min: [curve.domain[0], Math.max(min[0], -peak)], max: [curve.domain[1], Math.min(max[0], peak)] },
    legend: series.length > 1 ? series : [],
    paint(pen, frame) {
      series.forEach(({ colour }, c) => {
        const y = (value: number): number => Math.max(-1e4, Math.min(frame.pixelY(value), 1e4));
        const lines = runs.map((run) => run.flatMap(({ t, values }) => [frame.pixelX(t), y(values[c])]));
        const risers = lines
          .slice(1)
          .map((line, i) => [...lines[i].slice(-2), ...line.slice(0, 2)])
          .filter(([, from, , to]) => Math.abs(to - from) > 1.5);
        pen.lines(lines, { colour, size: 1.75 });
        pen.lines(risers, { colour, size: 1, dashed: true });
        if (risers.length < 60) pen.dots(risers.flat(), { colour, size: 2 }, false);
      });
    },
  };
}
