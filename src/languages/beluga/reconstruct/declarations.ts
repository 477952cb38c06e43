import type { Declaration } from "../../../model/declaration.js";
import type { Typing } from "../../../model/typing.js";
import type { Budget } from "../../../terms/budget.js";
import { Metas, type Theory } from "../../../terms/unify/metas.js";
import { PatternUnifier } from "../../../terms/unify/unifier.js";
import {
  attempt,
  conclude,
  reconstructLf,
  workspaceFor,
} from "../../kit/reconstruct/declarations.js";
import { type Known, Signature } from "../../kit/reconstruct/signature.js";
import type { Resolved } from "../../kit/resolve/resolved.js";
import { KINDS } from "../kinds.js";
import { ELEMENTS } from "./contexts.js";
import { formOf } from "./forms.js";
import { BoxPresenter } from "./presenter.js";
import { ProofElaborator } from "./proofs.js";
import { StrengtheningUnifier, Subordination } from "./subordination.js";

/** A declaration's resolved parts, which are made only when its types are asked for. */
export interface Parts {
  readonly statement: (() => Resolved) | undefined;
  readonly body?: (() => Resolved) | undefined;
  /** False under `--nostrengthen`. */
  readonly strengthens: boolean;
}

/** Lets the types of a run's declarations be asked for. */
export class Reconstruction {
  private readonly signature = new Signature();
  private readonly subordination = new Subordination(this.signature);

  add(declaration: Declaration, parts: Parts): void {
    const { reading, kind, family, span, statementSpan } = declaration;
    if (reading.primary !== undefined || declaration.isRefuted) {
      return;
    }

    if (kind === KINDS.lfTerm && family !== undefined) {
      this.subordination.addConstructor(family, declaration);
    }

    const isProgram = kind === KINDS.rec || kind === KINDS.proof || kind === KINDS.value;
    const needs = (isProgram && statementSpan) || span;
    this.signature.add(declaration, needs, () =>
      this.statement(this.elaborator(declaration, parts), declaration, parts, false),
    );
    reading.typedParts.push({
      declaration,
      reconstruct: () => this.typing(declaration, parts, isProgram),
    });
  }

  private elaborator({ reading, span }: Declaration, { strengthens }: Parts): ProofElaborator {
    const { signature, subordination } = this;
    const theory: Theory = { typeOf: (symbol) => signature.typeOf(symbol), hasTuples: true };
    const makeUnifier = (budget: Budget): PatternUnifier => {
      const metas = new Metas(signature.store, budget, theory);
      return strengthens
        ? new StrengtheningUnifier(metas, signature, subordination)
        : new PatternUnifier(metas);
    };
    return new ProofElaborator(workspaceFor(signature, reading, span, makeUnifier, BoxPresenter));
  }

  private typing(declaration: Declaration, parts: Parts, isProgram: boolean): Typing {
    const { signature } = this;
    signature.prepare(declaration.reading.usesIn(declaration.span));

    const stating = this.elaborator(declaration, parts);
    const known = this.statement(stating, declaration, parts, true);
    const { findings } = stating.workspace;
    signature.keep(declaration, known);

    const body = isProgram && parts.statement && known && parts.body?.();
    if (!body) {
      return findings;
    }

    const proving = this.elaborator(declaration, parts);
    proving.workspace.findings.generalises = false;
    proving.branch(body.first, () =>
      declaration.kind === KINDS.proof
        ? proving.script(body)
        : proving.expression(body, known.type),
    );

    const proved = proving.workspace.findings;
    return {
      variables: new Map([...findings.variables, ...proved.variables]),
      situations: proved.situations,
      implicit: findings.implicit,
      setbacks: [...findings.setbacks, ...proved.setbacks],
    };
  }

  private statement(
    elaborator: ProofElaborator,
    { kind, token }: Declaration,
    { statement, body }: Parts,
    isShown: boolean,
  ): Known | undefined {
    const { store, workspace } = elaborator;
    if (kind === KINDS.lfType || kind === KINDS.lfTerm) {
      return reconstructLf(elaborator, { type: statement?.() }, token, isShown);
    }

    return attempt(workspace, token, () => {
      if (statement !== undefined) {
        const { parameters, conclusion } = elaborator.opened(statement());
        const definition =
          kind === KINDS.typedef && body ? elaborator.computationType(body()) : undefined;
        const known = conclude(
          elaborator,
          parameters,
          { type: conclusion, definition },
          token,
          isShown,
        );
        return known && { ...known, isAbbreviation: definition !== undefined };
      }

      const defined = body?.();
      if (defined === undefined || kind !== KINDS.schema) {
        return (
          defined &&
          conclude(elaborator, [], { type: elaborator.subject(defined).type }, token, isShown)
        );
      }

      const elements = formOf(defined).parts.map((each) => elaborator.element(each, token));
      const all = [...new Set(elements.flatMap((each) => each ?? []))];
      return elements.includes(undefined)
        ? undefined
        : { type: store.applyAll(store.constant(ELEMENTS), all) };
    });
  }
}
