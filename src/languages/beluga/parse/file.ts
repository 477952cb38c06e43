import { SyntaxFailure } from "../../../syntax/failure.js";
import { LIMITS } from "../../../syntax/limits.js";
import type { SourceFile } from "../../../syntax/source.js";
import type { Token } from "../../../syntax/tokens.js";
import { lex } from "../lexer/lexer.js";
import type { Entry, ModuleStart, Pragma, Signature } from "../syntax/entries.js";
import { Cursor } from "./cursor.js";
import { declarationGroup, formAt } from "./declarations.js";
import { pragma } from "./pragmas.js";
import { atEntryOrLine, atNameAndColon, giveBackName, mendKeyword } from "./recovery.js";

export function parseFile(source: SourceFile): Signature {
  const cursor = new Cursor(lex(source));
  const openModules: Token[] = [];
  const entries = cursor.many(
    () => !cursor.atEnd,
    () => entry(cursor, openModules),
  );

  const unclosed = openModules.at(-1);
  if (unclosed !== undefined && !cursor.isCutShort) {
    cursor.report(new SyntaxFailure("this module is never closed: `end` is missing", unclosed));
  }

  const { tokens, diagnostics, olderUses } = cursor;
  return { tokens, entries, diagnostics, olderUses };
}

function entry(cursor: Cursor, openModules: Token[]): Entry {
  mendKeyword(cursor);

  const first = cursor.position;
  const form = formAt(cursor);
  if (form !== undefined) {
    return declarationGroup(cursor, form);
  }

  if (cursor.at("module")) {
    return moduleStart(cursor, openModules.push(first));
  }

  if (cursor.at("end") && openModules.pop() !== undefined) {
    cursor.advance();
    return { kind: "end", first, last: cursor.accept(";") ?? first };
  }

  return terminatedPragma(cursor);
}

/** A pragma that lacks only its dot still takes effect, or each use of it would be an error too. */
function terminatedPragma(cursor: Cursor): Entry {
  let read: Pragma | undefined;

  return cursor.recovering<Entry>(
    () => {
      read = cursor.at("pragma") ? pragma(cursor) : cursor.fail("a declaration");
      if (read.kind === "flag") {
        return read;
      }

      giveBackName(cursor);
      return { ...read, last: cursor.dot() };
    },
    () => atEntryOrLine(cursor),
    ({ first, last }) =>
      read === undefined || read.last > last
        ? { kind: "broken", first, last }
        : { ...read, last, isBroken: true },
  );
}

/** `module NAME = struct` */
function moduleStart(cursor: Cursor, depth: number): ModuleStart {
  const first = cursor.position;
  let name: Token | undefined;

  return cursor.recovering<ModuleStart>(
    () => {
      cursor.advance();
      if (depth === LIMITS.nesting + 1) {
        const message = `modules are nested more than ${LIMITS.nesting} levels deep, which is the limit`;
        throw new SyntaxFailure(message, first, "limit");
      }

      // Past the limit, which has been reported, a module is not entered.
      const written = cursor.identifier("the module's name");
      name = depth > LIMITS.nesting ? undefined : written;
      cursor.expect("=");
      return {
        kind: "module",
        first,
        last: cursor.expect("struct"),
        name,
        isBroken: name === undefined || cursor.mendedAt === first,
      };
    },
    () => cursor.peek(-1) === "struct" || atNameAndColon(cursor) || atEntryOrLine(cursor),
    (span) => ({ kind: "module", ...span, name, isBroken: true }),
  );
}
