import type { DrawingReading } from "../../shape-reading/reading.ts";
import { count } from "../../shared/words.ts";

/** The drawing as it was understood. The largest part stands out, since the size that is shown is its own. */
export function Preview({ reading: { preview, holes } }: { reading: DrawingReading }) {
  const { box, parts, spots } = preview;
  const [w, h] = [Math.max(box.maxX - box.minX, 1e-3), Math.max(box.maxY - box.minY, 1e-3)];
  const spot = Math.max(w / 90, h / 45);
  const label = `${count(parts.length, "piece")} with ${count(holes, "hole")}`;
  return (
    <svg class="drawing-preview" role="img" aria-label={label} viewBox={`0 ${-h} ${w} ${h}`}>
      <g transform="scale(1 -1)">
        <path class="left-out" d={preview.leftOut} />
        <path class="frame" d={preview.frames} />
        {parts.map((data, i) => (
          <path key={i} class={i === 0 ? "part largest" : "part"} d={data} />
        ))}
        <path class="marks" d={preview.marks} />
        <path class="slits" d={preview.slits} />
        <path class="open" d={preview.open} />
        {spots.map(([x, y], i) => (
          <circle key={i} class="spot" cx={x} cy={y} r={spot} />
        ))}
      </g>
    </svg>
  );
}
