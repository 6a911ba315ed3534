export interface Theme {
  /** One for each part, in turn. */
  fills: string[];
  /** A piece of another part than the marked one. */
  faded: string;
  edge: string;
  /** In the canvas's own pixels. */
  edgeWidth: number;
  label: string;
  backdrop: string;
  /** Over all but the panel that is being cut. */
  veil: string;
  text: string;
  stock: string;
  offcut: string;
  hatch: string;
  ruler: string;
  rulerText: string;
  bound: string;
  banding: string;
  /** Over a sheet that has been cut. */
  done: string;
  blade: string;
  /** Around the piece that a cut finishes. */
  finished: string;
  pointer: string;
}

export const LIGHT: Theme = {
  fills: "#8fcdbd #f4cd7f #9dbfe8 #f2a995 #c3b2e6 #bcd78e #f0b4cf #8fd3e0 #dfb98d #b3c0cc #e5dd8b".split(" "),
  faded: "#e6e5e0",
  edge: "#46524f",
  edgeWidth: 1,
  label: "#16211f",
  backdrop: "#f6f5f1",
  veil: "#f6f5f1c4",
  text: "#1a2422",
  stock: "#ffffff",
  offcut: "#fbf6e9",
  hatch: "#cfc9bd",
  ruler: "#a3a59e",
  rulerText: "#5a625f",
  bound: "#c2372b",
  banding: "#7a2e00",
  done: "#f6f5f199",
  blade: "#1746c9",
  finished: "#0b5d35",
  pointer: "#0c1413",
};

export const DARK: Theme = {
  fills: "#5fae9b #d2a857 #729bcf #d3846f #9f8bcc #93b364 #cc8aa9 #5eb0c0 #b9925f #8d9dac #bdb55f".split(" "),
  faded: "#343b3a",
  edge: "#101514",
  edgeWidth: 1,
  label: "#080d0c",
  backdrop: "#131716",
  veil: "#131716c4",
  text: "#e9eeec",
  stock: "#1f2524",
  offcut: "#2f2e27",
  hatch: "#48514f",
  ruler: "#5b6563",
  rulerText: "#a5b0ad",
  bound: "#ff8577",
  banding: "#4a1600",
  done: "#13171699",
  blade: "#ffe95c",
  finished: "#ffffff",
  pointer: "#ffffff",
};

export const PAPER: Theme = { ...LIGHT, backdrop: "#ffffff" };

export const fillOf = (theme: Theme, part: number) => theme.fills[part % theme.fills.length] as string;

export const FONT = 'Inter, system-ui, -apple-system, "Segoe UI", sans-serif';
