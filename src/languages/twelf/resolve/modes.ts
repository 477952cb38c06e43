import type { Claim, ClaimPart } from "../../../model/claim.js";
import type { Declaration } from "../../../model/declaration.js";
import type { Reading } from "../../../model/reading.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import { spineOf } from "../../kit/resolve/heads.js";
import type { Resolved } from "../../kit/resolve/resolved.js";
import { FREE_VARIABLE } from "../kinds.js";
import type { Binder, FullMode, TheoremEntry } from "../syntax/tree.js";

/** What a mode says of one argument. An argument of mode `*` is neither, and makes no claim. */
interface ArgumentMode {
  readonly sign: string;
  readonly name: string;
}

interface ModedPart extends ClaimPart {
  readonly sign: string;
}

function claimOf(reading: Reading, parts: readonly ModedPart[]): Claim | undefined {
  const inputs = parts.filter(({ sign }) => sign === "+");
  const outputs = parts.filter(({ sign }) => sign === "-");
  const isWhole = inputs.length + outputs.length === parts.length;
  return isWhole && outputs.length > 0
    ? { reading, inputs, outputs, contexts: new Set() }
    : undefined;
}

function variablesIn(reading: Reading, span: Span | undefined): Token[] {
  const { first = 0, last = -1 } = span ?? {};
  const tokens = Array.from({ length: last - first + 1 }, (_, at) => first + at);
  return tokens.filter((token) => reading.binderOf(token) !== undefined);
}

function freeNamesIn(reading: Reading, parts: readonly ClaimPart[]): string[] {
  return parts
    .flatMap(({ type }) => variablesIn(reading, type))
    .filter((token) => reading.styles[token] === FREE_VARIABLE)
    .map((token) => reading.tokens.text(token));
}

/**
 * The claim of a family whose explicit arguments have these modes. As in Twelf, an implicit
 * argument that no input mentions is an output, unless it is among `given`.
 */
function claimOfArguments(
  { reading, writtenType, statementSpan }: Declaration,
  modes: readonly ArgumentMode[],
  given: readonly string[] = [],
): Claim | undefined {
  const assumptions = writtenType?.().assumptions ?? [];
  if (assumptions.length !== modes.length) {
    return undefined;
  }

  const { tokens } = reading;
  const taken = new Set(variablesIn(reading, statementSpan).map((token) => tokens.text(token)));
  const parts = modes.map(({ sign, name }, at): ModedPart => {
    const { variable, type: { span: type } = {} } = assumptions[at] ?? {};
    // "Given nat" says too little, but a derivation needs no name.
    const isObject = variablesIn(reading, type).length === 0 && !taken.has(name);
    const own = variable === undefined ? undefined : tokens.text(variable);
    return { sign, type, name: own ?? (isObject ? name : undefined) };
  });

  const inputs = parts.filter(({ sign }) => sign === "+");
  const known = new Set(freeNamesIn(reading, inputs));
  const implicit = [...new Set(freeNamesIn(reading, parts))]
    .filter((name) => !known.has(name))
    .map((name) => ({ sign: given.includes(name) ? "+" : "-", name, type: undefined }));
  return claimOf(reading, [...implicit, ...parts]);
}

/** `%mode plus +M +N -P`, where `name` is the token of `plus`. */
export function shortModeClaim(
  { tokens }: Reading,
  family: Declaration,
  name: Token,
  variables: ReadonlySet<Token>,
): Claim | undefined {
  const modes: ArgumentMode[] = [];
  for (let token = name + 1; variables.has(token); token++) {
    const text = tokens.text(token);
    modes.push({ sign: text.charAt(0), name: text.slice(1) });
  }

  return claimOfArguments(family, modes);
}

function partOf({ tokens }: Reading, { name, domain }: Binder, sign: string): ModedPart {
  return { sign, name: tokens.text(name), type: domain };
}

/** `%mode +{M:nat} -{N:nat} double M N`. Where it leaves out an argument's type, the family has it. */
export function fullModeClaim(
  reading: Reading,
  family: Declaration,
  { binders }: FullMode,
  body: Resolved,
): Claim | undefined {
  const parts = new Map(
    binders.map((each) => [each.name, partOf(reading, each, reading.tokens.text(each.first - 1))]),
  );
  const applied = spineOf(body).applied.map((argument) =>
    argument.kind === "variable" ? parts.get(argument.binder) : undefined,
  );
  if (applied.every((part) => part?.type !== undefined)) {
    return claimOf(reading, [...parts.values()]);
  }

  const modes = applied.map((part) => ({ sign: part?.sign ?? "*", name: part?.name ?? "" }));
  const given = [...parts.values()].flatMap(({ sign, name }) => (sign === "+" && name) || []);
  return claimOfArguments(family, modes, given);
}

/** A `%theorem` has its mode in its quantifiers. One with `forallG` is left to speak for itself. */
export function theoremClaim(reading: Reading, theorem: TheoremEntry): Claim | undefined {
  const parts = theorem.quantifiers.flatMap(({ first, binders }) => {
    const sign = reading.tokens.text(first) === "exists" ? "-" : "+";
    return binders.map((binder) => partOf(reading, binder, sign));
  });

  // "Given" cannot say that a `forall` comes after an `exists`.
  const isAlternating = /-\+/.test(parts.map(({ sign }) => sign).join(""));
  return isAlternating || theorem.contexts.length > 0 ? undefined : claimOf(reading, parts);
}
