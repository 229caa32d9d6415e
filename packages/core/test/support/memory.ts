/** The megabytes that stay in use after `work`, which gets no turn of the event loop to free them. */
export function megabytesKeptBy(work) {
  const inUse = () => {
    gc();
    return process.memoryUsage().heapUsed / 1e6;
  };
  const before = inUse();
  work();
  return inUse() - before;
}

/** About a megabyte. */
export const ballast = () => new Array(131072).fill(0.5);
