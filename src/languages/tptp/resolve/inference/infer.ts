import type { Reading } from "../../../../model/reading.js";
import type { PrintingState } from "../../../../scope/printing-state.js";
import type { Span } from "../../../../syntax/tokens.js";
import { isSymbol } from "../../kinds.js";
import { isTyped } from "../../syntax/dialects.js";
import { type AnnotatedFormula, typingIn } from "../../syntax/tree.js";
import type { Meeting, Names } from "../names.js";
import { Checker, type NumericUse } from "./checker.js";
import { Conflicts } from "./conflicts.js";
import { Signature } from "./signature.js";

const WORD = /([$\w]+|'(?:[^'\\]|\\.)*')/;

/**
 * Hindley-Milner inference over a file's formulas. An undeclared symbol has one type throughout
 * the file, generalised over the type variables of the formula that it is used in.
 */
export function inferSignature(
  state: PrintingState,
  formulas: readonly AnnotatedFormula[],
  names: Names,
): void {
  const { reading } = state;
  const signature = new Signature(state.run.terms, reading.language.termSyntax, names);
  const conflicts = new Conflicts(state, signature);
  const numericUses: NumericUse[] = [];
  const isUntyped = !formulas.some(({ dialect }) => isTyped(dialect)) && !usesDeclared(state);

  for (const { dialect, formula } of formulas) {
    const isCurried = dialect === "thf";
    const hasDefaultType = dialect === "tff" || dialect === "tcf";
    const discipline = { isUntyped, hasDefaultType, isCurried };
    const checker = new Checker(state, signature, conflicts, discipline, numericUses);
    const typing = typingIn(formula);

    conflicts.isCurried = isCurried;
    checker.expect(typing?.type ?? formula, typing ? signature.types.type : signature.types.truth);
    for (const guess of checker.applications.touched) {
      signature.generalise(guess);
    }
  }

  settleNumbers(signature, conflicts, numericUses);
  settleSymbols(state, signature, isUntyped ? new Map() : mentionsIn(reading));
  checkMeetings(signature, conflicts, names.meetings);

  // After a conflict, what was inferred depends on which use came first.
  if (conflicts.isEmpty) {
    for (const [binder, type] of signature.untypedVariables) {
      reading.binderTypes.addInferred(binder, signature.resolved(type));
    }
  }
}

/** Provers print clauses without types even where the symbols in them are declared. */
function usesDeclared({ reading, tokens }: PrintingState): boolean {
  const used = reading.usesIn({ first: 0, last: tokens.count - 1 });
  return [...used].some((each) => isSymbol(each) && !each.isInferred);
}

/** A number of no particular type is an integer. */
function settleNumbers(
  { types, unifier }: Signature,
  conflicts: Conflicts,
  uses: readonly NumericUse[],
): void {
  for (const { expression, type } of uses) {
    const found = unifier.resolveHead(type);
    if (!types.isNumeric(found) && !unifier.unify(found, types.integer)) {
      conflicts.mismatch(expression, found, "a number");
    }
  }
}

/** For each symbol's spelling, a token that links to it, which an inferred type can quote. */
function mentionsIn(reading: Reading): Map<string, Span> {
  const mentions = new Map<string, Span>();

  for (let token = 0; token < reading.tokens.count; token++) {
    const symbol = reading.declarationAt(token);
    if (symbol !== undefined && isSymbol(symbol)) {
      mentions.set(reading.tokens.text(token), { first: token, last: token });
    }
  }

  return mentions;
}

function settleSymbols(
  { reading }: PrintingState,
  signature: Signature,
  mentions: ReadonlyMap<string, Span>,
): void {
  const { types } = signature;

  for (const [symbol, guess] of signature.guesses) {
    const type = signature.settled(guess);
    guess.type = type;
    if (type.kind !== "omitted") {
      symbol.translateStatement = () => type;
      symbol.signatureText = types.text(type, guess.isCurried);
      symbol.signatureParts = symbol.signatureText
        .split(WORD)
        .map((part) => mentions.get(part) ?? part);
    }
  }

  for (const symbol of reading.declarations.filter(isSymbol)) {
    const type = symbol.statement;
    symbol.kind = type === undefined ? symbol.kind : types.kindOf(type);
  }
}

function checkMeetings(
  signature: Signature,
  conflicts: Conflicts,
  meetings: readonly Meeting[],
): void {
  for (const meeting of meetings) {
    const earlier = signature.instance(meeting.earlier);
    const later = signature.instance(meeting.later);
    if (!signature.unifier.unify(earlier, later)) {
      conflicts.meeting(meeting, earlier, later);
    }
  }
}
