import { printShown } from "../analysis/types.js";
import { excerptText } from "../html/excerpt.js";
import { namingIn } from "../html/term.js";
import { Declaration } from "../model/declaration.js";
import type { Project } from "../model/project.js";
import type { Reading } from "../model/reading.js";
import type { ScopeView } from "../model/scope-view.js";
import type { Shown, Typing } from "../model/typing.js";
import type { Place } from "../syntax/source.js";
import type { Span, Token } from "../syntax/tokens.js";
import { joinPieces } from "../terms/print/row.js";

interface Use {
  readonly name: string;
  readonly kind: string;
}

/** One occurrence of a variable, as `sigdoc types --json` prints it. */
export interface TypeRecord {
  readonly source: string;
  readonly line: number;
  readonly column: number;
  readonly name: string;
  readonly type: string;
  /** Each constant that stands in the type, once for each time. */
  readonly uses: readonly Use[];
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

function useOf({ name, kind }: Declaration): Use {
  return { name, kind: kind.className };
}

function wordingOf(shown: Shown, reading: Reading, scope: ScopeView | undefined): Wording {
  const printed = printShown(shown, reading, scope && namingIn(scope));
  const uses = printed.pieces.flatMap(({ symbol }) =>
    symbol instanceof Declaration ? useOf(symbol) : [],
  );
  return { type: joinPieces(printed, ({ text }) => text), uses };
}

function writtenWording(type: Span, reading: Reading): Wording {
  const uses: Use[] = [];
  for (let token = type.first; token <= type.last; token++) {
    const used = reading.declarationAt(token);
    if (used !== undefined && used.kind.role !== "module") {
      uses.push(useOf(used));
    }
  }

  return { type: excerptText(reading, type), uses };
}

function recordAt(reading: Reading, token: Token, wording: Wording): TypeRecord {
  const { tokens, path: source } = reading;
  const position = reading.source.positionOf(tokens.start(token));
  return { source, ...position, name: tokens.text(token), ...wording };
}

function recordsOf(reading: Reading, { variables }: Typing): TypeRecord[] {
  const wordings = new Map<Shown, Wording>();

  return [...variables]
    .sort(([one], [other]) => one - other)
    .map(([token, shown]) => {
      const wording = wordings.get(shown) ?? wordingOf(shown, reading, reading.scopeAt(token));
      wordings.set(shown, wording);
      return recordAt(reading, token, wording);
    });
}

/** For each block that has any, the records of the variables whose binders tell their types. */
function recordsFromBinders(reading: Reading): TypeRecord[][] {
  const { binderTypes, blocks } = reading;
  const wordings = new Map<Token | undefined, Wording>();
  // Many variables may share one written type, as in `(x y z : A)`.
  const byStart = new Map<Token, Wording>();
  binderTypes.forEachWritten((binder, type) => {
    const wording = byStart.get(type.first) ?? writtenWording(type, reading);
    byStart.set(type.first, wording);
    wordings.set(binder, wording);
  });

  for (const [term, binders] of binderTypes.bindersByType()) {
    const wording = wordingOf({ term, names: [] }, reading, undefined);
    binders.forEach((binder) => wordings.set(binder, wording));
  }

  const recordsIn = ({ first, last }: Span): TypeRecord[] => {
    const records: TypeRecord[] = [];
    for (let token = first; token <= last; token++) {
      const wording = wordings.get(reading.binderOf(token));
      if (wording !== undefined) {
        records.push(recordAt(reading, token, wording));
      }
    }

    return records;
  };

  return wordings.size === 0 ? [] : blocks.map(recordsIn).filter(({ length }) => length > 0);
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

    for (const ofBlock of recordsFromBinders(reading)) {
      parts++;
      ofBlock.forEach((record) => records.push(record));
    }
  }

  return { records, parts, unfinished };
}
