import { printShown } from "../analysis/types.js";
import { namingIn } from "../html/term.js";
import { Declaration } from "../model/declaration.js";
import type { Project } from "../model/project.js";
import type { Reading } from "../model/reading.js";
import type { ScopeView } from "../model/scope-view.js";
import type { Shown, Typing } from "../model/typing.js";
import type { Place } from "../syntax/source.js";
import { joinPieces } from "../terms/print/row.js";

/** One occurrence of a variable, as `sigdoc types --json` prints it. */
export interface TypeRecord {
  readonly source: string;
  readonly line: number;
  readonly column: number;
  readonly name: string;
  readonly type: string;
  /** Each constant that stands in the type, once for each time. */
  readonly uses: readonly { readonly name: string; readonly kind: string }[];
}

type Wording = Pick<TypeRecord, "type" | "uses">;

export interface Unfinished {
  readonly declaration: Declaration | undefined;
  readonly place: Place;
  readonly reason: string;
}

export interface TypeReport {
  readonly records: readonly TypeRecord[];
  readonly parts: number;
  readonly unfinished: readonly Unfinished[];
}

function wordingOf(shown: Shown, reading: Reading, scope: ScopeView | undefined): Wording {
  const printed = printShown(shown, reading, scope && namingIn(scope));
  const uses = printed.pieces.flatMap(({ symbol }) =>
    symbol instanceof Declaration ? { name: symbol.name, kind: symbol.kind.className } : [],
  );
  return { type: joinPieces(printed, ({ text }) => text), uses };
}

function recordsOf(reading: Reading, { variables }: Typing): TypeRecord[] {
  const { tokens, path: source } = reading;
  const wordings = new Map<Shown, Wording>();

  return [...variables]
    .sort(([one], [other]) => one - other)
    .map(([token, shown]) => {
      const wording = wordings.get(shown) ?? wordingOf(shown, reading, reading.scopeAt(token));
      wordings.set(shown, wording);
      return {
        source,
        ...reading.source.positionOf(tokens.start(token)),
        name: tokens.text(token),
        ...wording,
      };
    });
}

/** Reconstructs the types of the project's own files. */
export function typeReport({ readings }: Project): TypeReport {
  const records: TypeRecord[] = [];
  const unfinished: Unfinished[] = [];
  let parts = 0;

  for (const reading of readings.filter(({ isLibrary }) => !isLibrary)) {
    for (const { declaration, reconstruct } of reading.typedParts) {
      const typing = reconstruct();
      parts++;
      recordsOf(reading, typing).forEach((record) => records.push(record));
      for (const { token, reason } of typing.setbacks) {
        unfinished.push({ declaration, place: reading.tokens.place(token), reason });
      }
    }
  }

  return { records, parts, unfinished };
}
