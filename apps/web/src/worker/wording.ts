import { type Wording, reword } from "@stransverse/analysis";
import { SEPARATOR, labelOf, withLabels } from "../file/labels";

const PAGE_WORDING: Wording = {
  option(name, value) {
    const label = labelOf(name);
    const control = label ? `“${label}”` : `the command line’s option ${name}`;
    return value === undefined || value === true ? control : `${control}: ${[value].flat().join(`${SEPARATOR} `)}`;
  },
  seeColumns: "“More options” lists its columns.",
};

/** A library's message, with the page's controls in place of its options. */
export function inPageWords(text: string): string {
  return withLabels(reword(text, PAGE_WORDING));
}
