import type { Diagnostic } from "./diagnostic.js";
import type { Place } from "./source.js";

/** A file gets one message with this code. If that is an error, it stands for the file's others. */
export const OLDER_SYNTAX = "older-syntax";

/** For a form that an earlier version of the prover took, and that sigdoc reads in full. */
export function olderSyntaxWarning(prover: string, form: string, place: Place): Diagnostic {
  const message = `this file is in an older syntax of ${prover}: ${form}`;
  return { severity: "warning", code: OLDER_SYNTAX, message, place };
}

/** For one that it does not read. */
export function olderSyntaxError(prover: string, form: string, place: Place): Diagnostic {
  const message = `this file is in an older syntax of ${prover} (${form}); what sigdoc cannot read of it is shown as written`;
  return { severity: "error", code: OLDER_SYNTAX, message, place };
}
