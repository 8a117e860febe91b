import { setImmediate } from 'node:timers/promises';

const SLICE_MILLISECONDS = 10;
/** Reading the clock costs more than the cheapest steps do. */
const STEPS_PER_CLOCK_READING = 64;

/** Cuts long work into slices, between which the thread answers other requests. */
export class Pacer {
  private steps = 0;
  private sliceEnd = 0;

  constructor(private readonly onProgress?: (fraction: number) => void) {}

  isDue(): boolean {
    return this.steps++ % STEPS_PER_CLOCK_READING === 0 && performance.now() >= this.sliceEnd;
  }

  async pause(fraction?: number): Promise<void> {
    if (fraction !== undefined) this.onProgress?.(fraction);
    await setImmediate();
    this.sliceEnd = performance.now() + SLICE_MILLISECONDS;
  }
}
