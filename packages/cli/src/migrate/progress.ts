/** A line on the terminal that says how far a run has come. Elsewhere it prints nothing. */
export class Progress {
  #isShown = false;

  show(step: string, done?: number, total?: number): void {
    if (!process.stderr.isTTY) return;
    this.#isShown = true;
    process.stderr.write(`\r\x1b[K${step}${total ? ` (${done} of ${total} files)` : ""}...`);
  }

  clear(): void {
    if (this.#isShown) process.stderr.write("\r\x1b[K");
  }
}
