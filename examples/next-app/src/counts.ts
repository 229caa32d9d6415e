// Next.js bundles server components and server rendering apart, so a module's own state is not shared.
const shared = globalThis as { shopCounts?: Record<string, number> };

/** How often each thing has happened in this process. `/api/counts` shows it. */
export const counts: Record<string, number> = (shared.shopCounts ??= {});

export function count(event: string): void {
  counts[event] = (counts[event] ?? 0) + 1;
}
