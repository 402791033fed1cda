/** Ends the refusal of a generator's file that lacks its opening or closing lines. */
export const TO_ALLOW_UNFINISHED = "To take its whole events, give `allowUnfinished: true`.";

/** The warning that stands in for that refusal. */
export function unfinishedNote(lacking: string): string {
  return `it lacks ${lacking}, so it may be incomplete. Only its whole events are taken.`;
}
