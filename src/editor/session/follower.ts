import { setTimeout as delay } from 'node:timers/promises';

/** The wait after an update, as a multiple of the time that it took, so that a busy log cannot take a whole core. */
const COOLDOWN_FACTOR = 2;
const MIN_COOLDOWN_MILLISECONDS = 300;

/** Runs an update after changes, one at a time. Changes that come meanwhile share the next. */
export class Follower {
  private isDue = false;
  private isBusy = false;

  constructor(private readonly update: () => Promise<void>) {}

  request(): void {
    this.isDue = true;
    if (!this.isBusy) void this.catchUp();
  }

  cancel(): void {
    this.isDue = false;
  }

  private async catchUp(): Promise<void> {
    this.isBusy = true;
    while (this.isDue) {
      this.isDue = false;
      const started = performance.now();
      await this.update();
      await delay(Math.max(MIN_COOLDOWN_MILLISECONDS, COOLDOWN_FACTOR * (performance.now() - started)), undefined, {
        ref: false,
      });
    }
    this.isBusy = false;
  }
}
