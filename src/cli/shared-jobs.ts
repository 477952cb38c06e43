import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";

const STATE = { free: 0, taken: 1, delivered: 2 } as const;

/** In milliseconds. A thread that has died delivers nothing, and its job is then done again. */
const LONGEST_WAIT = 5_000;

/** What both threads hold. Each has its own end of the channel. */
export interface JobBoard {
  /** A `STATE` for each job, in shared memory. A job beyond its end is the owner's alone. */
  readonly states: Int32Array;
  readonly port: MessagePort;
}

/** The helper's first message says what it has read, and each later one is a job's result. */
type Delivery =
  { readonly inputs: readonly string[] } | { readonly job: number; readonly result: string };

export function statesFor(count: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(count * Int32Array.BYTES_PER_ELEMENT));
}

function take(states: Int32Array, job: number): boolean {
  return Atomics.compareExchange(states, job, STATE.free, STATE.taken) === STATE.free;
}

/** The helper's side: does each of the jobs that the owner has not come to. */
export function helpWith<Task>(
  { states, port }: JobBoard,
  inputs: readonly string[],
  jobs: ReadonlyMap<number, Task>,
  work: (task: Task) => string,
): void {
  port.postMessage({ inputs } satisfies Delivery);

  for (const [job, task] of jobs) {
    if (job < states.length && take(states, job)) {
      try {
        port.postMessage({ job, result: work(task) } satisfies Delivery);
      } finally {
        Atomics.store(states, job, STATE.delivered);
        Atomics.notify(states, job);
      }
    }
  }
}

/** The owner's side. It never depends on the helper: whatever is not delivered, it does itself. */
export class SharedJobs {
  private readonly results = new Map<number, string>();
  private readonly own = new Set<number>();
  private hasSameInputs = false;

  constructor(
    private readonly board: JobBoard,
    /** A file may have been saved between the two threads' readings. */
    private readonly inputs: readonly string[],
  ) {}

  resultOf(job: number, work: () => string): string {
    const { states } = this.board;
    if (job >= states.length || this.own.has(job) || take(states, job)) {
      this.own.add(job);
      return work();
    }

    Atomics.wait(states, job, STATE.taken, LONGEST_WAIT);
    this.receive();

    const result = this.hasSameInputs ? this.results.get(job) : undefined;
    this.results.delete(job);
    return result ?? work();
  }

  private receive(): void {
    const { board, inputs } = this;
    for (let next; (next = receiveMessageOnPort(board.port));) {
      const delivery: Delivery = next.message;
      if ("inputs" in delivery) {
        this.hasSameInputs =
          delivery.inputs.length === inputs.length &&
          delivery.inputs.every((each, at) => each === inputs[at]);
      } else {
        this.results.set(delivery.job, delivery.result);
      }
    }
  }
}
