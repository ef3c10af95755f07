export const DEFAULT_SECONDS = 10;
/** About 23 days: Node's timers go little further. */
export const MAX_SECONDS = 2_000_000;
export const MAX_THREADS = 256;
