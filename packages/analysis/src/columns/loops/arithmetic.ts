// Each common operation has its own loop: a shared one would make a call for each value.
import { bit, truth } from "./dialect";

export function add(x: Float64Array, y: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = x[i] + y[i];
}

export function subtract(x: Float64Array, y: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = x[i] - y[i];
}

export function multiply(x: Float64Array, y: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = x[i] * y[i];
}

export function divide(x: Float64Array, y: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = x[i] / y[i];
}

export function isLess(x: Float64Array, y: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = bit(x[i] < y[i]);
}

export function isAtMost(x: Float64Array, y: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = bit(x[i] <= y[i]);
}

export function isEqual(x: Float64Array, y: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = bit(x[i] === y[i]);
}

export function isUnequal(x: Float64Array, y: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = bit(x[i] < y[i]) | bit(x[i] > y[i]);
}

export function both(x: Float64Array, y: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = truth(x[i]) & truth(y[i]);
}

export function either(x: Float64Array, y: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = truth(x[i]) | truth(y[i]);
}

/** Math.hypot is slower and differs between browsers, and no momentum in GeV comes near overflow. */
export function length(x: Float64Array, y: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = Math.sqrt(x[i] * x[i] + y[i] * y[i]);
}

export function not(x: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = 1 - truth(x[i]);
}

export function absolute(x: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = Math.abs(x[i]);
}

/** NaN stays. */
export function atLeastZero(x: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = x[i] <= 0 ? 0 : x[i];
}

/** True of NaN. */
export function isNotBelow(x: Float64Array, limit: number, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = 1 - bit(x[i] < limit);
}
