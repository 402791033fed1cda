/** One heavy-ion event as a line of JSON takes a few MiB. */
export const MAX_LINE_MIB = 16;
export const MAX_LINE_BYTES = MAX_LINE_MIB << 20;

/** The lines from which a file's format and layout are told. */
export const MAX_HEAD_LINES = 50_000;

/** A central lead-lead collision with its whole history has some 10^5 particles. */
export const MAX_PARTICLES = 1_000_000;

/** The widest real tables have a few thousand columns, and a spreadsheet holds 16,384. */
export const MAX_COLUMNS = 100_000;
