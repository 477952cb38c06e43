/** `stage` records the stages, `file` each file in them too, and `detail` the steps within a file. */
export const TRACE_LEVELS = ["stage", "file", "detail"] as const;

export type TraceLevel = (typeof TRACE_LEVELS)[number];
export type Attributes = Readonly<Record<string, string | number>>;

/** An event of Chrome's trace format: `X` is a span and `C` a counter. Times are microseconds. */
interface TraceEvent {
  readonly name: string;
  readonly cat: string;
  readonly ph: "X" | "C";
  readonly ts: number;
  readonly dur?: number;
  readonly pid: 1;
  readonly tid: 1;
  readonly args: Attributes;
}

interface Recording {
  readonly depth: number;
  readonly events: TraceEvent[];
  readonly totals: Map<string, number>;
}

let recording: Recording | undefined;

function now(): number {
  return Math.round(performance.now() * 1000);
}

export function startTracing(level: TraceLevel): void {
  recording = { depth: TRACE_LEVELS.indexOf(level), events: [], totals: new Map() };
}

/** Ends the recording, and returns the trace file's text. */
export function stopTracing(): string {
  const traceEvents = recording?.events.toSorted((first, second) => first.ts - second.ts) ?? [];
  recording = undefined;
  return `${JSON.stringify({ traceEvents, displayTimeUnit: "ms" })}\n`;
}

/** Starts a span, and returns what ends it. When tracing is off, that is nothing. */
function beginSpan(level: TraceLevel, name: string, args: Attributes): (() => void) | undefined {
  const events = recording && TRACE_LEVELS.indexOf(level) <= recording.depth && recording.events;
  if (!events) {
    return undefined;
  }

  const ts = now();
  return () =>
    events.push({ name, cat: level, ph: "X", ts, dur: now() - ts, pid: 1, tid: 1, args });
}

export function traced<Result>(
  level: TraceLevel,
  name: string,
  attributes: Attributes,
  work: () => Result,
): Result {
  const end = beginSpan(level, name, attributes);
  try {
    return work();
  } finally {
    end?.();
  }
}

export async function tracedStage<Result>(
  name: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const end = beginSpan("stage", name, {});
  try {
    return await work();
  } finally {
    end?.();
  }
}

/** Adds to a counter. `amount` is called only while tracing. */
export function count(name: string, amount: () => number): void {
  if (recording !== undefined) {
    const total = (recording.totals.get(name) ?? 0) + amount();
    recording.totals.set(name, total);
    const args = { [name]: total };
    recording.events.push({ name, cat: "counter", ph: "C", ts: now(), pid: 1, tid: 1, args });
  }
}
