/** Events in one call. Their columns fit the second-level cache, and the call's own cost is lost among them. */
export const CAPACITY: number = 1536;

/** From one column to the next in WebAssembly memory. The padding keeps them from competing for the same cache sets. */
export const COLUMN_BYTES: number = 8 * CAPACITY + 64;
