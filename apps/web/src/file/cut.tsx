import type { JSX } from "preact";
import { clamp, exactText, fineStep, snap } from "../numbers";
import type { Scales } from "../ui/frame";
import { Handle } from "../ui/handle";

export function Cut({ cut, onChange, x, y }: { cut: number; onChange(cut: number): void } & Scales): JSX.Element {
  const [start, end] = x.domain;
  const step = fineStep(end);
  const shown = clamp(cut, start, end);
  const [left, top, height] = [x.apply(shown), y.range[1], y.range[0] - y.range[1]];
  const move = (value: number): void => onChange(clamp(snap(value, step), start, end));
  return (
    <>
      <svg class="overlay" aria-hidden="true">
        <rect class="rejected" x={x.range[0]} y={top} width={left - x.range[0]} height={height} />
        {cut === shown && <path class="cut" d={`M${left} ${top}v${height}`} />}
      </svg>
      <Handle
        label="Cut on MT2"
        class="sideways"
        left={left}
        top={top + height / 2}
        value={cut}
        limits={x.domain}
        valueText={`${exactText(cut)} GeV`}
        onDrag={(pixel) => move(x.invert(pixel))}
        onStep={(right, up) => move(shown + (right + up) * step)}
      />
    </>
  );
}
