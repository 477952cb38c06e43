import type { Diagnostic } from "../../../syntax/diagnostic.js";
import { olderSyntaxError, olderSyntaxWarning } from "../../../syntax/older-syntax.js";
import { STYLES } from "../../../syntax/style.js";
import type { Token, Tokens } from "../../../syntax/tokens.js";
import { isAmong, isModifier, type Kind } from "../lexer/token-kinds.js";
import { endsProof } from "./proofs.js";

/** Words that Lambdapi 2.0 did not reserve. */
// prettier-ignore
const isLaterKeyword = isAmong([
  "all_hyps", "assumption", "change", "eval", "first_hyp", "focus", "orelse", "remove", "repeat",
  "search", "set", "try",
]);
const precedesInstruction = isAmong([";", "begin", "{", "try", "repeat", "orelse"]);

const FIRST_WORDS = /^(definition|theorem|qed)$/;
const SETTINGS = /^(declared|builtin|infix|prefix|quantifier|verbose|flag|debug)$/;

/** Before version 2, braces held implicit arguments, and a proof had none. */
function firstOlderBrace({ kinds }: Tokens<Kind>): Token {
  let isInProof = false;
  return kinds.findIndex((kind, token) => {
    isInProof = kind === "begin" || (isInProof && !endsProof(kind));
    return kind === "{" && !isInProof && kinds[token + 1] === "name";
  });
}

/**
 * Gives tokens the kinds that an earlier Lambdapi saw in them. Returns the warning for the first that
 * it changed, if it changed any.
 */
export function readAsOlder(tokens: Tokens<Kind>): Diagnostic | undefined {
  const { kinds, styles } = tokens;
  const brace = firstOlderBrace(tokens);
  const warning = (form: string, token: Token): Diagnostic =>
    olderSyntaxWarning("Lambdapi", form, tokens.place(token));
  let first =
    brace < 0 ? undefined : warning("since version 2, what is implicit stands in `[ ]`", brace);

  for (const [token, kind] of kinds.entries()) {
    if (brace >= 0 && (kind === "{" || kind === "}")) {
      kinds[token] = kind === "{" ? "[" : "]";
    } else if (isLaterKeyword(kind) && !precedesInstruction(kinds[token - 1])) {
      kinds[token] = "name";
      styles[token] = STYLES.unresolved;
      first ??= warning(`\`${kind}\` has since become a keyword`, token);
    }
  }

  return first;
}

/** The warning for the first numeral that stands as a name, as Lambdapi 2 allowed. */
export function numeralAsName(tokens: Tokens<Kind>): Diagnostic | undefined {
  const { text } = tokens.source;
  const token = tokens.kinds.findIndex((kind, at) => {
    const initial = text.charCodeAt(tokens.start(at));
    return kind === "name" && initial <= "9".charCodeAt(0) && /^-?\d+$/.test(tokens.text(at));
  });

  const form = "since version 2.6, a numeral cannot be a name";
  return token < 0 ? undefined : olderSyntaxWarning("Lambdapi", form, tokens.place(token));
}

function startsFirstCommand(tokens: Tokens<Kind>, token: Token): boolean {
  const text = tokens.text(token);
  const isFirst =
    tokens.source.marginAt(tokens.start(token)) === "" || isModifier(tokens.kinds[token - 1]);
  return (
    isFirst && (FIRST_WORDS.test(text) || (text === "set" && SETTINGS.test(tokens.text(token + 1))))
  );
}

/** The one message for a file with errors that shows it is from before version 2. */
export function outdatedSyntax(tokens: Tokens<Kind>): Diagnostic | undefined {
  const { kinds } = tokens;
  const count = (wanted: Kind): number => kinds.filter((kind) => kind === wanted).length;
  const commands = count("symbol") + count("rule") + count("require");
  const lacksEnds = commands >= 3 && count(";") < commands / 2;
  const word = kinds.findIndex((_, token) => startsFirstCommand(tokens, token));
  const environment = kinds.findIndex(
    (kind, token) => kind === "pattern variable" && tokens.source.text[tokens.end(token)] === "[",
  );
  const error = (form: string, token: Token): Diagnostic =>
    olderSyntaxError("Lambdapi, before version 2", form, tokens.place(token));

  if (word >= 0) {
    return error(`it has the command \`${tokens.text(word)}\``, word);
  }

  if (lacksEnds) {
    return error("its commands do not end in `;`", 0);
  }

  return environment < 0 ? undefined : error("`$f.[x]` is written `$f[x]`", environment);
}
