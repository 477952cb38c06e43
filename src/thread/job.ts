import type { MessagePort } from "node:worker_threads";

/** A call of a pure function, which has a bundle of its own. Arguments and result are plain data. */
export interface Call {
  readonly bundle: "markdown" | "graph";
  readonly name: string;
  readonly argumentList: readonly unknown[];
}

export interface Request extends Call {
  readonly port: MessagePort;
}

/** Where either gives nothing, the caller does the work itself, and gets the same result. */
export interface Job<Result> {
  ifDone(): Result | undefined;
  whenDone(): Promise<Result | undefined>;
}

/** Works while this thread is busy. */
export interface Thread {
  begin<Result>(call: Call): Job<Result>;
}
