import type { Token } from "../../../syntax/tokens.js";
import { spineOf as termSpineOf } from "../../../terms/inspect.js";
import { instantiate, replaceMetas, shift } from "../../../terms/substitute.js";
import type { Term } from "../../../terms/term.js";
import { conclude } from "../../kit/reconstruct/declarations.js";
import { Failure } from "../../kit/reconstruct/failure.js";
import type { Parameter } from "../../kit/reconstruct/generalise.js";
import type { Judged } from "../../kit/reconstruct/lf.js";
import { spineOf } from "../../kit/resolve/heads.js";
import type { Abstraction, Resolved } from "../../kit/resolve/resolved.js";
import { KINDS } from "../kinds.js";
import { BUILTINS } from "../translate/builtins.js";
import { BoxElaborator } from "./boxes.js";
import { isBox, SCHEMA } from "./contexts.js";
import { formOf, unexpected } from "./forms.js";

/** A type as a list of what it asks for, each a variable that is not yet bound, and the rest. */
export interface Opened {
  readonly parameters: readonly Parameter[];
  readonly conclusion: Term;
}

/** Computation types and kinds. A variable that they bind is a rigid meta-variable until it is closed. */
export class TypeElaborator extends BoxElaborator {
  opened(type: Resolved): Opened {
    const parameters: Parameter[] = [];
    let rest = type;
    for (; rest.kind === "pi"; rest = rest.body) {
      parameters.push(this.parameter(rest));
    }

    return { parameters, conclusion: this.conclusion(rest) };
  }

  computationType(type: Resolved): Term {
    const { metas, store } = this;
    const { parameters, conclusion } = this.deeper(() => this.opened(type));

    return parameters.reduceRight((inner, { meta, hint, mode }) => {
      const body = replaceMetas(store, shift(store, metas.resolve(inner), 1), (each) =>
        each === meta ? store.bound(0) : undefined,
      );
      return store.binder("pi", hint, mode, metas.infoOf(meta)?.type ?? store.omitted, body);
    }, conclusion);
  }

  parameter(binder: Abstraction): Parameter {
    const { variable, domain, mode = "explicit" } = binder;
    const type = domain && this.computationType(domain);
    if (variable === undefined) {
      return {
        meta: this.metas.fresh({ type: type ?? this.store.omitted, hint: "", isRigid: true }),
        hint: "",
        mode,
      };
    }

    const local = this.declare(variable, type);
    this.workspace.findings.note(variable, local);
    return { meta: local.term, hint: this.hintOf(binder), mode };
  }

  private conclusion(type: Resolved): Term {
    const { store } = this;
    const { symbol, parts } = formOf(type);

    if (type.kind === "sort") {
      return store.sort("ctype");
    }

    if (symbol === BUILTINS.product) {
      return store.applyAll(
        store.builtin(symbol),
        parts.map((part) => this.computationType(part)),
      );
    }

    if (symbol === BUILTINS.context && parts[0]?.kind === "constant") {
      return this.conclusion(parts[0]);
    }

    return symbol === undefined ? this.family(type) : this.boxedType(type);
  }

  private family(type: Resolved): Term {
    const { store } = this;
    const { head, applied } = spineOf(type);
    if (head.kind !== "constant") {
      return unexpected(head, type);
    }

    if (head.declaration.kind === KINDS.schema) {
      return store.apply(store.constant(SCHEMA), store.constant(head.declaration));
    }

    let judged = this.withImplicit(this.constant(head));
    for (const argument of applied) {
      judged = this.withImplicit(this.applyToObject(judged, argument));
    }

    return judged.term;
  }

  applyToObject({ term, type }: Judged, argument: Resolved): Judged {
    const { store } = this;
    const pi = this.metas.head(type);
    if (pi.kind !== "pi" || isBox(pi)) {
      throw new Failure(argument.first, `${this.quoted(type)} takes no argument`);
    }

    const value = this.object(argument, pi.domain).term;
    return { term: store.apply(term, value), type: instantiate(store, pi.body, value) };
  }

  /** `some [x:A] block …`, with its free variables among the parameters. */
  element(element: Resolved, at: Token): readonly Term[] | undefined {
    const { workspace } = this;
    if (element.kind === "constant" && element.declaration.kind === KINDS.schema) {
      const type = workspace.signature.get(element.declaration)?.type;
      return type && termSpineOf(type).arguments;
    }

    const parameters: Parameter[] = [];
    let rest = element;
    const isSome = workspace.reading.tokens.kinds[element.first - 2] === "some";
    for (
      ;
      isSome && rest.kind === "pi" && rest.variable !== undefined && rest.first === rest.variable;
      rest = rest.body
    ) {
      const local = this.free(rest.variable, this.domainOf(rest));
      workspace.findings.note(rest.variable, local);
      parameters.push({ meta: local.term, hint: this.hintOf(rest), mode: "implicit" });
    }

    const known = conclude(this, parameters, { type: this.type(rest) }, at, true);
    workspace.findings.implicit.length = 0;
    return known && [known.type];
  }
}
