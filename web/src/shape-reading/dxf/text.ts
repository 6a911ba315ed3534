/** TEXT, ATTRIB and MTEXT as plain lines. */
import { type DrawnText, type Pen, transformedText } from "../../geometry/part-drawing.ts";
import { between, inTurn, type Point, scale, shift, turn } from "../../geometry/plane.ts";
import { planeOf } from "./entities.ts";
import type { DxfRecord } from "./records.ts";

const ANCHORS = ["start", "middle", "end"] as const;
const SIGNS: Record<string, string> = { c: "Ø", d: "°", p: "±", "%": "%" };

export const unescaped = (text: string) =>
  text.replace(/\\U\+([\da-f]{4})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));

const withSigns = (text: string) =>
  unescaped(text).replace(/%%([cdpuok%])/gi, (_, sign) => SIGNS[sign.toLowerCase()] ?? "");

/** Without MTEXT's codes for fonts, heights, colours and stacked fractions. */
function plain(text: string): string {
  return withSigns(text).replace(
    /\\([\\{}])|\\S([^;\\]*);|\\[ACcFfHQTWp][^;\\]*;|\\[PLlOoKk~]|\^J|[{}]/g,
    (code, literal, stack) =>
      code === "\\P" || code === "^J"
        ? "\n"
        : code === "\\~"
          ? " "
          : (literal ?? stack?.replace(/[#^]/, "/") ?? ""),
  );
}

const degreesOf = ([x, y]: Point) => (Math.atan2(y, x) * 180) / Math.PI;

function paragraph(entity: DxfRecord, pen: Pen): DrawnText[] {
  const chunks = [3, 1].flatMap((code) => entity.tags.filter((tag) => tag[0] === code).map((tag) => tag[1]));
  const lines = plain(chunks.join("")).split("\n");
  const [height, attachment] = [entity.number(40, 1), entity.number(71, 1) - 1];
  const pitch = (5 / 3) * height * entity.number(44, 1);
  const top = (Math.floor(attachment / 3) / 2) * (height + pitch * (lines.length - 1));
  const angle = entity.text(11) === undefined ? entity.number(50) : degreesOf(entity.point(11));
  const place = inTurn(scale(1, entity.number(230, 1) < 0 ? -1 : 1), turn(angle), shift(...entity.point(10)));
  const anchor = ANCHORS[attachment % 3] ?? "start";
  return lines.map((text, i) =>
    transformedText({ ...pen, text, at: [0, top - height - i * pitch], anchor, height, angle: 0 }, place),
  );
}

const ACROSS = { aligned: 3, middle: 4, fit: 5 };
/** In heights, from the point of alignment up to the baseline: for baseline, bottom, middle and top. */
const RISES = [0, 0.3, -0.5, -1];

export function textsOf(entity: DxfRecord, pen: Pen): DrawnText[] {
  if (entity.type === "MTEXT") return paragraph(entity, pen);
  const [across, up] = [entity.number(72), entity.number(entity.type === "TEXT" ? 73 : 74)];
  const [height, flips, first] = [entity.number(40, 1), entity.number(71), entity.point(10)];
  const second = (across || up) && entity.text(11) !== undefined ? entity.point(11) : first;
  const origin = across === ACROSS.aligned || across === ACROSS.fit ? between(first, second) : second;
  const rise = across === ACROSS.middle ? -0.5 : (RISES[up] ?? 0);
  const text = withSigns(entity.text(1) ?? "");
  const line: DrawnText = {
    ...pen,
    text,
    at: [0, rise * height],
    anchor: ANCHORS[across] ?? "middle",
    height,
    angle: 0,
  };
  const flip = scale(flips & 2 ? -1 : 1, flips & 4 ? -1 : 1);
  return [transformedText(line, inTurn(flip, turn(entity.number(50)), shift(...origin), planeOf(entity)))];
}
