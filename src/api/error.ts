/** Bad options, or a state in which nothing can be done: where the command exits with 2. */
export class SigdocError extends Error {
  override readonly name = "SigdocError";
}
