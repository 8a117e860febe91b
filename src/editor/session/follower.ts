import { setTimeout as delay } from 'node:timers/promises';

/** After an update, the next waits this many times as long as it took, so that a busy log cannot take a whole core. */
const REST_FACTOR = 2;
const MIN_REST_MILLISECONDS = 300;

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
      await delay(Math.max(MIN_REST_MILLISECONDS, REST_FACTOR * (performance.now() - started)), undefined, {
        ref: false,
      });
    }
    this.isBusy = false;
  }
}
