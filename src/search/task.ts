/** Work that can be done a step at a time, or all at once when its result is needed. */
export class Task<Result> {
  private state: IteratorResult<void, Result> = { done: false, value: undefined };

  constructor(private readonly steps: Generator<void, Result>) {}

  get isDone(): boolean {
    return this.state.done === true;
  }

  step(): void {
    this.state = this.state.done ? this.state : this.steps.next();
  }

  finish(): Result {
    while (!this.state.done) {
      this.step();
    }

    return this.state.value;
  }
}
