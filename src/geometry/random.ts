/** Numbers in (−1, 1) that look random, and are the same on every run: Park and Miller's generator. */
export function seededRandom(seed = 20_011): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return () => {
    state = (state * 48_271) % modulus;
    return (2 * state) / modulus - 1;
  };
}
