import { catalogue } from "../../../nodes/index.ts";
import { schemes } from "../../../nodes/schemes.ts";
import { messageOf } from "../../geometry/errors.ts";
import type { Joint } from "../../geometry/joints.ts";
import { type Evaluation, evaluateDocument, outcomeOf, reevaluate } from "../../graph/evaluator.ts";
import { distancesAmong, withScheme } from "../../graph/report/comparing.ts";
import { reportOf } from "../../graph/report/report.ts";
import type { Value } from "../../graph/values.ts";
import { readStoredGraph } from "../drafts/stored-graph.ts";
import type { Candidate, Finding, Findings, Job, JointKind } from "./job.ts";

/** A report takes about as long as so many distances. */
const REPORT_COST = 4;

function kindsOf(joints: readonly Joint[]): JointKind[] {
  const kinds = new Map<string, JointKind>();
  for (const joint of joints) {
    const key = `${joint.continuity} ${joint.geometricContinuity}`;
    const known = kinds.get(key);
    kinds.set(key, { ...(known && known.jump >= joint.jump ? known : joint), count: (known?.count ?? 0) + 1 });
  }
  const rank = ({ continuity, geometricContinuity }: Joint): number =>
    (geometricContinuity ?? 999) + (continuity ?? 999);
  return [...kinds.values()].sort((a, b) => rank(a) - rank(b));
}

function placed(evaluation: Evaluation, candidate: Candidate): [Evaluation, ref: string] {
  if ("ref" in candidate) return [evaluation, candidate.ref];
  const { document, id } = withScheme(evaluation.document, schemes, candidate.scheme, candidate.source);
  return [reevaluate(evaluation, document), `${id}.curve`];
}

function findingOf(evaluation: Evaluation, ref: string): Finding {
  try {
    const report = reportOf(evaluation, ref);
    if (!("joints" in report)) return { figures: report, joints: [] };
    const { joints, ...figures } = report;
    return { figures, joints: kindsOf(joints) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

addEventListener("message", ({ data: { graph, candidates } }: MessageEvent<Job>) => {
  const whole = evaluateDocument(catalogue, readStoredGraph(graph));
  const found: Finding[] = [];
  const values: (Value | undefined)[] = [];
  const post = (findings: Findings): void => postMessage(findings);
  const work = candidates.length * (REPORT_COST + (candidates.length - 1) / 2) + 1;
  let done = 0;
  const advance = (cost: number): void => {
    done += cost;
    post({ found, progress: done / work });
  };
  for (const candidate of candidates) {
    const [evaluation, ref] = placed(whole, candidate);
    found.push(findingOf(evaluation, ref));
    values.push(outcomeOf(evaluation, ref).value);
    advance(REPORT_COST);
  }
  post({ found, distances: distancesAmong(values, () => advance(1)), progress: 1 });
});
