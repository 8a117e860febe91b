/** A line of a terminal that is written over. It uses no escape codes, so any terminal will do. */
export class TerminalLine {
  private width = 0;

  constructor(
    private readonly write: (text: string) => void,
    private readonly columns: number,
  ) {}

  show(text: string): void {
    // A line that wraps cannot be written over.
    const fitted = text.slice(0, this.columns - 1);
    this.width = Math.max(this.width, fitted.length);
    this.write(`\r${fitted.padEnd(this.width)}`);
  }

  erase(): void {
    if (this.width > 0) this.write(`\r${' '.repeat(this.width)}\r`);
  }
}
