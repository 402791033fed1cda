/** The interpreter that has the peers. */
export const PYTHON: string = process.env.PYTHON ?? "python3";
