import type { Reading } from "../../../model/reading.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import type { Budget } from "../../../terms/budget.js";
import { Metas } from "../../../terms/unify/metas.js";
import { PatternUnifier } from "../../../terms/unify/unifier.js";
import type { Resolved } from "../resolve/resolved.js";
import { setbackOf } from "./failure.js";
import { Findings } from "./findings.js";
import { generalise, type Parameter } from "./generalise.js";
import type { LfElaborator, Workspace } from "./lf.js";
import { Names } from "./names.js";
import { Presenter } from "./presenter.js";
import { budgetFor, type Known, type Signature } from "./signature.js";

/** `type`, `= body`, or both. A directive has terms to reconstruct, but declares nothing. */
export interface Written {
  readonly type: Resolved | undefined;
  readonly body?: Resolved | undefined;
}

export function workspaceFor(
  signature: Signature,
  reading: Reading,
  span: Span,
  makeUnifier: (budget: Budget) => PatternUnifier = (budget) =>
    new PatternUnifier(new Metas(signature.store, budget, signature)),
  Presenting: typeof Presenter = Presenter,
): Workspace {
  signature.store.forget();
  const unifier = makeUnifier(budgetFor(span, signature.store));
  const { metas } = unifier;
  const names = new Names(metas, reading, span);
  const findings = new Findings(metas, names, (context) => new Presenting(metas, names, context));
  return { reading, signature, unifier, names, findings };
}

/** Runs `work`, which returns a constant if it has found one. After a clash nothing in it is shown. */
export function attempt(
  { unifier, findings }: Workspace,
  at: Token,
  work: () => Known | undefined,
): Known | undefined {
  let known: Known | undefined;
  const setback = setbackOf(unifier.metas.budget, at, () => (known = work()));
  if (setback !== undefined) {
    findings.setbacks.push(setback);
    findings.discard();
  }

  return known;
}

/**
 * Closes a declaration over its implicit parameters. With `isShown`, its variables' types and those
 * parameters go among the findings.
 */
export function conclude(
  lf: LfElaborator,
  written: readonly Parameter[],
  { type, definition }: Known,
  at: Token,
  isShown: boolean,
): Known | undefined {
  const { metas, workspace } = lf;
  const { names, findings } = workspace;
  const isSettled = lf.settle(at);
  if (isShown) {
    findings.flush();
  }

  if (!isSettled) {
    return undefined;
  }

  const terms = definition === undefined ? [type] : [type, definition];
  const { parameters, close } = generalise(metas, names, written, terms, at);
  for (const { meta, hint: name, mode } of isShown ? parameters : []) {
    const shown =
      mode === "implicit" &&
      findings.shown({ type: metas.infoOf(meta)?.type ?? type, context: [] });
    if (shown) {
      findings.implicit.push({ name, shown });
    }
  }

  return { type: close("pi", type), definition: definition && close("lambda", definition) };
}

/** An LF declaration or definition. */
export function reconstructLf(
  lf: LfElaborator,
  { type, body }: Written,
  at: Token,
  isShown: boolean,
): Known | undefined {
  return attempt(lf.workspace, at, () => {
    const stated = type === undefined ? lf.unknownType() : lf.type(type);
    return conclude(
      lf,
      [],
      { type: stated, definition: body && lf.check(body, stated) },
      at,
      isShown,
    );
  });
}
