/** Tasks take turns, so that a busy moment on the machine slows them alike. */
export async function medianMilliseconds(
  tasks: (() => unknown)[],
  warmUps: number,
  rounds: number,
): Promise<number[]> {
  const timings = tasks.map((): number[] => []);
  for (let round = -warmUps; round < rounds; round++) {
    for (const [at, task] of tasks.entries()) {
      const start = performance.now();
      await task();
      if (round >= 0) timings[at]!.push(performance.now() - start);
    }
  }
  return timings.map((each) => each.sort((a, b) => a - b)[rounds >> 1]!);
}
