// What the loops import from JavaScript. This file's name is that of the imported module.

/** Writes a number that `writeNumber` declines. Gives where it ends. */
export declare function writeRareNumber(value: f64, at: usize): usize;
