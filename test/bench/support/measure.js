export const wallClock = () => performance.now();

function processorClock() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** In milliseconds. `BENCH_CLOCK=cpu` counts this process's time on all cores, which a busy machine disturbs less. */
export const clock = process.env.BENCH_CLOCK === "cpu" ? processorClock : wallClock;

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];
}

/**
 * The median milliseconds of each contender, by its name. They take turns, so that whatever else the machine does falls
 * on all of them. A turn repeats a quick contender for `turn` milliseconds, and the first `warmUp` rounds do not count.
 * No collection is forced between turns: that throws compiled code away, and the next turn would time the compiler.
 */
export async function race(contenders, { rounds = 7, warmUp = 2, turn = 150, now = clock } = {}) {
  const entries = Object.entries(contenders).map(([name, run]) => ({ name, run, times: [] }));
  for (let round = -warmUp; round < rounds; round++) {
    for (const { run, times } of entries) {
      const end = now() + turn;
      do {
        const start = now();
        await run();
        if (round >= 0) times.push(now() - start);
      } while (now() < end);
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, percentile(times, 0.5)]));
}

/** Throws unless a peer computed the numbers that we did. */
export function requireSame(peer, theirs, ours, tolerance = 1e-9) {
  if (theirs.length !== ours.length) throw new Error(`${peer} gave ${theirs.length} numbers, and we ${ours.length}.`);
  const at = ours.findIndex((value, i) => !(Math.abs(value - theirs[i]) <= tolerance));
  if (at >= 0) throw new Error(`Number ${at} is ${theirs[at]} from ${peer}, and ${ours[at]} from us.`);
}

/** The least that any sampler must do. */
export function fill(out) {
  for (let i = 0; i < out.length; i++) out[i] = i;
}
