import { STYLES } from "../../../syntax/style.js";
import type { BlockEntry, Telescope, TheoremEntry } from "../syntax/tree.js";
import { binder, type TwelfParser } from "./terms.js";
import { blockAlternatives } from "./words.js";

/** In the order in which a theorem may use them, each once. */
const QUANTIFIERS = ["forall*", "forall", "exists"];

/** `WORD {x:A} {y:B} ...` */
function telescope(parser: TwelfParser, word: string): Telescope {
  const first = parser.position;
  parser.expectWord(word);

  const binders = parser.deepening(() => parser.many(() => parser.at("{"), binder));
  return { first, last: parser.previous, binders };
}

/** `some BINDERS WORD BINDERS`, where the `some` part may be left out. */
function contextBlock(parser: TwelfParser, word: "block" | "pi"): Telescope[] {
  const some = parser.atWord("some") ? [telescope(parser, "some")] : [];
  return [...some, telescope(parser, word)];
}

/** `%block NAME : some BINDERS block BINDERS` or `%block NAME = ( BLOCK | ... )` */
export function blockEntry(parser: TwelfParser): BlockEntry {
  const name = parser.expect("identifier", "the block's name");
  if (parser.accept("=") !== undefined) {
    return { kind: "block", name, telescopes: [], alternatives: blockAlternatives(parser) };
  }

  parser.expect(":", "`:` or `=`");
  return { kind: "block", name, telescopes: contextBlock(parser, "block"), alternatives: [] };
}

/** `( some BINDERS pi BINDERS | ... )` */
function regularContexts(parser: TwelfParser): Telescope[][] {
  const contexts: Telescope[][] = [];

  parser.expect("(");
  while (!parser.at(")")) {
    contexts.push(contextBlock(parser, "pi"));
    if (!parser.acceptWord("|", STYLES.plain)) {
      break;
    }
  }

  parser.expect(")", "`|` or `)`");
  return contexts;
}

/** `%theorem NAME : forallG CONTEXTS forall* BINDERS forall BINDERS exists BINDERS true` */
export function theoremEntry(parser: TwelfParser): TheoremEntry {
  const name = parser.expect("identifier", "the theorem's name");
  parser.expect(":");

  const contexts = parser.acceptWord("forallG") ? regularContexts(parser) : [];
  const quantifiers: Telescope[] = [];
  for (const word of QUANTIFIERS) {
    if (parser.atWord(word)) {
      quantifiers.push(telescope(parser, word));
    }
  }

  parser.expectWord("true");
  return { kind: "theorem", name, contexts, quantifiers };
}
