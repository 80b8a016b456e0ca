// What the server sends: see webapp/charts/figure.py and webapp/presenting/step_list.py.

/** Plotly's own attributes are checked on the server, by the tests. */
type Attributes = Record<string, any>;
type Stretch = [number, number];

interface Trace extends Attributes {
  uid: string;
  x: (number | null)[];
  y: (number | null)[];
  meta?: { steps?: number[]; until?: number[]; links?: (string | null)[] };
}

interface Figure {
  data: Trace[];
  layout: Attributes;
  notes: string[];
  whole: Stretch;
  window: Stretch;
  /** The box that it was laid out for, unless it suits any. */
  size: [number, number] | null;
  minWidth: number;
  minHeight: number;
  dark: Record<string, string>;
}

interface Look {
  colours: Map<string, string>;
  scale: number;
}

interface StepUpdate {
  number: number;
  marks: Record<string, Attributes>;
  focus?: Record<string, Stretch>;
  frame?: Record<string, Stretch>;
}

interface PlayerStep extends StepUpdate {
  sentence: string;
  total: string | null;
  note: string;
  /** HTML, in the Solver view. */
  tables?: string;
  lines: [number, number] | null;
}

interface StepPage {
  steps: PlayerStep[];
  size: number;
  table?: string;
}

interface StepList {
  first: number;
  last: number;
  step: number;
  rest: number;
  source: string | null;
  page: StepPage;
}

interface Plot extends HTMLElement {
  data?: Trace[];
  layout: Attributes;
  _fullLayout: Attributes;
  _fullData: Attributes[];
  calcdata: Attributes[][];
  on(event: string, listener: (change: Attributes) => void): void;
}

declare const Plotly: Record<string, (...values: any[]) => Promise<any>> & {
  Fx: { unhover(plot: Plot): void };
};

interface Window {
  /** What is still to run of plotly.js; see webapp/charts/plotly_bundle.py. */
  plotlyParts?: (() => void)[];
}
