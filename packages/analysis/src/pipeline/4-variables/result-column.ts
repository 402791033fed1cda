import type { Formula } from "../../columns/formula";

export interface ResultColumn {
  readonly name: string;
  readonly values: Formula;
  /** Makes it a column of text: each value is the place of its text here. */
  readonly labels?: readonly string[];
}
