import type { PrintingState } from "../../../scope/printing-state.js";
import { olderSyntaxWarning } from "../../../syntax/older-syntax.js";
import type { Place } from "../../../syntax/source.js";
import type { Token } from "../../../syntax/tokens.js";
import { OLDER_FORMS, type OlderForm, type OlderUse } from "../syntax/older-forms.js";

/** What would explain it, and has its own message: the file's age, or an error in the file. */
type Excuse = "older" | "broken";

interface Rejection {
  readonly message: string;
  readonly place: Place;
  readonly unless: Excuse | undefined;
}

/** The warnings of one file about what sigdoc reads and Beluga 1.1 does not. */
export class Remarks {
  private readonly olderUses: OlderUse[];
  private readonly rejections: Rejection[] = [];

  constructor(
    private readonly state: PrintingState,
    fromParser: readonly OlderUse[],
  ) {
    this.olderUses = [...fromParser];
  }

  get count(): number {
    return this.olderUses.length + this.rejections.length;
  }

  older(form: OlderForm, token: Token): void {
    this.olderUses.push({ form, token });
  }

  /** `what` completes "Beluga rejects". */
  rejected(what: string, place: Place, unless?: Excuse): void {
    this.rejections.push({ message: `Beluga rejects ${what}`, place, unless });
  }

  /** For code that is meant to fail, of which it is no news that Beluga rejects it. */
  muted(work: () => void): void {
    const { length } = this.rejections;
    work();
    this.rejections.length = length;
  }

  report(): void {
    const { run, tokens } = this.state;
    const [first] = this.olderUses.toSorted((one, other) => one.token - other.token);
    if (first !== undefined) {
      run.report(olderSyntaxWarning("Beluga", OLDER_FORMS[first.form], tokens.place(first.token)));
    }

    const holds = { older: first !== undefined, broken: this.state.errorCount > 0 };
    for (const { message, place, unless } of this.rejections) {
      if (unless === undefined || !holds[unless]) {
        run.report({ severity: "warning", code: "prover-rejects", message, place });
      }
    }
  }
}
