import type { SampleStyle } from "@stransverse/plot";
import type { JSX } from "preact";

export function LineSample({ color, dash }: SampleStyle): JSX.Element {
  return (
    <svg class="line-sample" width="26" height="10" aria-hidden="true">
      <path d="M0 5H26" stroke={color} stroke-width="2.5" stroke-dasharray={dash} />
    </svg>
  );
}
