/**
 * Runs the lanes side by side, and the steps of each in turn. After a failure no step starts, and once those that are
 * running have ended, it rejects with the first error.
 */
export async function runLanes<Step>(lanes: Step[][], run: (step: Step) => Promise<void>): Promise<void> {
  const errors: unknown[] = [];
  async function runLane(steps: Step[]): Promise<void> {
    for (const step of steps) if (errors.length === 0) await run(step).catch((error: unknown) => errors.push(error));
  }
  await Promise.all(lanes.map(runLane));
  if (errors.length > 0) throw errors[0];
}
