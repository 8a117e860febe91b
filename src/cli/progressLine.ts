import { writeSync } from 'node:fs';
import { describeProgress, ProgressMeter } from '../comparison/progress';
import type { Aligner } from '../lcs/aligner';
import { Budget } from '../lcs/budget';

/**
 * Gives `refine` a budget with no limit. If standard error is a terminal, one line there shows the progress meanwhile.
 * No signal is handled and the cursor stays visible, so Ctrl+C ends the process at once and leaves nothing to undo.
 */
export function withProgressLine(aligner: Aligner, refine: (budget: Budget) => void): void {
  if (!process.stderr.isTTY) return refine(new Budget());
  const line = new TerminalLine();
  const meter = new ProgressMeter(aligner, (progress) => line.show(`Refining: ${describeProgress(progress)}`));
  const budget: Budget = new Budget({
    isCancelled: (): boolean => {
      meter.poll(budget.spent);
      return false;
    },
  });
  try {
    refine(budget);
  } finally {
    line.erase();
  }
}

/** A line on standard error that is written over. It uses no escape codes, so any terminal will do. */
class TerminalLine {
  private width = 0;

  show(text: string): void {
    // A line that wraps cannot be written over.
    const fitted = text.slice(0, (process.stderr.columns || Infinity) - 1);
    this.width = Math.max(this.width, fitted.length);
    write(`\r${fitted.padEnd(this.width)}`);
  }

  erase(): void {
    if (this.width > 0) write(`\r${' '.repeat(this.width)}\r`);
  }
}

/** Bypasses the stream, which may wait for the event loop while aligning blocks it. */
function write(text: string): void {
  try {
    writeSync(process.stderr.fd, text);
  } catch {
    // A terminal that is busy or gone must not cost the result.
  }
}
