import { writeSync } from 'node:fs';
import { describeProgress, ProgressMeter } from '../../comparison/progress';
import type { Aligner } from '../../lcs/aligner';
import { Budget } from '../../lcs/budget';
import { TerminalLine } from './terminalLine';

/**
 * Gives `refine` a budget with no limit. If standard error is a terminal, one line there shows the progress meanwhile.
 * No signal is handled and the cursor stays visible, so Ctrl+C ends the process at once and leaves nothing to undo.
 */
export function withProgressLine(aligner: Aligner, refine: (budget: Budget) => void): void {
  if (!process.stderr.isTTY) return refine(new Budget());
  const line = new TerminalLine(write, process.stderr.columns || Infinity);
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

/** Bypasses the stream, which may wait for the event loop while aligning blocks it. */
function write(text: string): void {
  try {
    writeSync(process.stderr.fd, text);
  } catch {
    // The result matters more than the progress line, so a terminal that is busy or gone is ignored.
  }
}
