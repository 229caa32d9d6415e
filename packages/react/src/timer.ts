/** A timeout that does not keep a process alive. Returns what cancels it. */
export function later(ms: number, action: () => void): () => void {
  const timer = setTimeout(action, ms);
  (timer as { unref?(): void }).unref?.();
  return () => clearTimeout(timer);
}
