import { quote } from "../../../syntax/diagnostic.js";
import { SyntaxFailure } from "../../../syntax/failure.js";
import {
  type Constructor,
  type DeclarationGroup,
  type Form,
  isProgramForm,
  isTypeForm,
  type Member,
} from "../syntax/entries.js";
import type { Node } from "../syntax/terms.js";
import { type Cursor, isName } from "./cursor.js";
import { expression } from "./expressions.js";
import { script } from "./harpoon.js";
import { lfClassifier } from "./lf.js";
import {
  atConstructor,
  atEntryOrLine,
  atMember,
  atNameAndColon,
  atValue,
  giveBackName,
  mendEarlyEnd,
  swallowedDeclaration,
} from "./recovery.js";
import { schema } from "./schemas.js";
import { totality } from "./totality.js";
import { computationType } from "./types.js";

/** The form of the declaration that starts at the cursor, if one does. */
export function formAt(cursor: Cursor): Form | undefined {
  const kind = cursor.peek();
  if (cursor.peek(1) === ":" || isName(kind)) {
    return "old-style";
  }

  const isKeyword =
    isTypeForm(kind) ||
    isProgramForm(kind) ||
    kind === "schema" ||
    kind === "typedef" ||
    kind === "let";
  return isKeyword ? kind : undefined;
}

/** `MEMBER (and MEMBER)* ;`. An error costs only the member, or the constructor, that it is in. */
export function declarationGroup(cursor: Cursor, form: Form): DeclarationGroup {
  const first = cursor.position;
  const members = [member(cursor, form)];

  while (cursor.at("and") && (isTypeForm(form) || isProgramForm(form))) {
    const next = cursor.peek(1);
    const isOfGroup = isTypeForm(form) ? isTypeForm(next) : isProgramForm(next);
    members.push(
      member(cursor, isOfGroup && (isTypeForm(next) || isProgramForm(next)) ? next : form),
    );
  }

  return { kind: "group", first, last: cursor.previous, members };
}

function member(cursor: Cursor, form: Form): Member {
  const read: Member = {
    form,
    first: cursor.position,
    last: cursor.position,
    isBroken: false,
    name: undefined,
    classifier: undefined,
    equals: undefined,
    constructors: [],
    totality: undefined,
    definition: undefined,
    script: undefined,
  };

  if (form === "old-style") {
    attempt(cursor, read, oldStyle, atEntryOrLine);
  } else if (isTypeForm(form)) {
    typeFamily(cursor, read);
  } else {
    attempt(cursor, read, terminatedDefinition, atEndOfDefinition);
  }

  read.isBroken ||= cursor.mendedAt >= read.first;
  read.last = cursor.previous;
  return read;
}

/** Runs a rule that fills in `read`. Returns whether it got to its end. */
function attempt(
  cursor: Cursor,
  read: Member,
  rule: (cursor: Cursor, read: Member) => void,
  canResume: (cursor: Cursor) => boolean,
): boolean {
  const isWhole = cursor.recovering(
    () => {
      rule(cursor, read);
      return true;
    },
    () => canResume(cursor),
    () => false,
  );

  read.isBroken ||= !isWhole;
  return isWhole;
}

/** `NAME : CLASSIFIER .` */
function oldStyle(cursor: Cursor, read: Member): void {
  read.name = cursor.identifier("a declaration");
  cursor.expect(":");

  const start = cursor.position;
  let classifier = lfClassifier(cursor);

  // In `z : nat.s : …`, Beluga 1.0 saw two declarations, and no `nat.s`.
  if (
    cursor.at(":") &&
    cursor.peek(-2) === "field-dot" &&
    !cursor.tokens.startsLine(cursor.previous)
  ) {
    const token = cursor.position - 2;
    cursor.tokens.kinds[token] = ".";
    cursor.position = start;
    classifier = lfClassifier(cursor);
    cursor.olderUses.push({ form: "dotBeforeName", token });
  }

  giveBackName(cursor);
  cursor.dot();
  read.classifier = classifier;
}

/** `[and] KEYWORD NAME`. Since Beluga 1.0, only `LF` may be left out after `and`. */
function keywordAndName(cursor: Cursor, read: Member): void {
  cursor.accept("and");
  if (cursor.peek() === read.form) {
    cursor.advance();
  } else if (read.form !== "LF" && atNameAndColon(cursor)) {
    cursor.olderUses.push({ form: "plainAnd", token: cursor.previous });
  } else if (read.form !== "LF") {
    cursor.fail(
      isTypeForm(read.form) ? "`inductive`, `stratified` or `coinductive`" : "`rec` or `proof`",
    );
  }

  read.name = cursor.identifier("the name to declare");
}

/** Whether something new starts here, although the definition before it has had no `;`. */
function atEndOfDefinition(cursor: Cursor): boolean {
  return atMember(cursor) || atValue(cursor) || cursor.position === cursor.swallowedAt;
}

/** A definition, then `;` or the next member. */
function terminatedDefinition(cursor: Cursor, read: Member): void {
  const isProgram = isProgramForm(read.form);

  try {
    definition(cursor, read);
    if (isProgram) {
      mendEarlyEnd(cursor, "and");
    }

    if (!isProgram || !cursor.at("and")) {
      cursor.expect(";");
    }
  } catch (failure) {
    const { form, first, equals } = read;
    const mayHaveSwallowed = equals !== undefined && form !== "proof";
    const swallowed = mayHaveSwallowed ? swallowedDeclaration(cursor, first, equals) : undefined;

    // What stops short of its end was probably misread, and its names would only add errors.
    if (swallowed !== undefined || !(cursor.atEnd || atEndOfDefinition(cursor))) {
      read.definition = undefined;
    }

    if (swallowed === undefined || !(failure instanceof SyntaxFailure)) {
      throw failure;
    }

    cursor.position = cursor.swallowedAt = swallowed;
    cursor.fail("`;`");
  }
}

/** `KEYWORD NAME [: CLASSIFIER] = [TOTALITY] DEFINITION` */
function definition(cursor: Cursor, read: Member): void {
  const { form } = read;

  keywordAndName(cursor, read);
  if (form !== "schema" && (form !== "let" || cursor.at(":"))) {
    cursor.expect(":");

    const classifier = computationType(cursor);
    read.classifier = cursor.at("=") ? classifier : undefined;
  }

  read.equals = cursor.expect("=");
  if (isProgramForm(form) && cursor.at("/")) {
    read.totality = totality(cursor);
  } else if (cursor.atWord("/total") || cursor.atWord("/trust")) {
    const message = `${quote(cursor.tokens.text(cursor.position))} is read as a name; put a space after the \`/\``;
    throw new SyntaxFailure(message, cursor.position);
  }

  if (form === "proof") {
    read.script = script(cursor);
  } else {
    const rule = form === "schema" ? schema : form === "typedef" ? computationType : expression;
    read.definition = rule(cursor);
  }
}

/** `KEYWORD NAME : KIND = [|] CONSTRUCTOR (| CONSTRUCTOR)*`, then `;` or the next member. */
function typeFamily(cursor: Cursor, read: Member): void {
  let isWhole = attempt(cursor, read, familyHeader, atConstructor);

  if (isWhole && !cursor.at("|") && !atEndOfFamily(cursor)) {
    isWhole = attempt(cursor, read, constructor, atConstructor);
  }

  for (mendEarlyEnd(cursor, "|"); cursor.at("|"); mendEarlyEnd(cursor, "|")) {
    isWhole = attempt(cursor, read, constructor, atConstructor);
  }

  mendEarlyEnd(cursor, "and");
  if (isWhole) {
    cursor.accept(";");
  }
}

function atEndOfFamily(cursor: Cursor): boolean {
  return cursor.at(";") || cursor.at("and");
}

function classifierOf(cursor: Cursor, read: Member): Node {
  return read.form === "LF" ? lfClassifier(cursor) : computationType(cursor);
}

function familyHeader(cursor: Cursor, read: Member): void {
  keywordAndName(cursor, read);
  cursor.expect(":");

  const kind = classifierOf(cursor, read);
  read.equals = cursor.expect("=");
  read.classifier = kind;

  if (cursor.atEnd || (atMember(cursor) && !cursor.at("and"))) {
    cursor.fail("a constructor or `;`");
  }
}

/** `[|] NAME : TYPE`, or the destructor `[|] NAME : TYPE :: TYPE`. */
function constructor(cursor: Cursor, read: Member): void {
  const first = cursor.accept("|") ?? cursor.position;
  if (read.constructors.length === 0 && atEndOfFamily(cursor) && cursor.peek(1) !== ":") {
    return;
  }

  const isDestructor = read.form === "coinductive";
  const isBracketed = isDestructor && cursor.accept("(") !== undefined;
  const name = cursor.identifier(isDestructor ? "a destructor" : "a constructor");
  const broken: Constructor = { first, last: name, name, observed: undefined, type: undefined };
  const index = read.constructors.push(broken) - 1;
  let observed: Node | undefined;

  cursor.expect(":");
  if (isDestructor) {
    observed = observedType(cursor);
    if (isBracketed) {
      cursor.expect(")");
    }

    cursor.expect("::");
  }

  const type = classifierOf(cursor, read);
  if (!cursor.at("|") && !atEndOfFamily(cursor)) {
    giveBackName(cursor);
    if (atNameAndColon(cursor)) {
      read.constructors.push({
        ...broken,
        first: cursor.position,
        last: cursor.position,
        name: cursor.position,
      });
    }

    cursor.fail("`|` or `;`");
  }

  read.constructors[index] = { first, last: type.last, name, observed, type };
}

function observedType(cursor: Cursor): Node {
  cursor.isInObserved = true;
  try {
    return computationType(cursor);
  } finally {
    cursor.isInObserved = false;
  }
}
