import type { Declaration } from "../../model/declaration.js";
import type { Reading } from "../../model/reading.js";
import type { Typing } from "../../model/typing.js";
import { quote } from "../../syntax/diagnostic.js";
import type { Span } from "../../syntax/tokens.js";
import type { Term } from "../../terms/term.js";
import { TYPE } from "../../terms/unify/shapes.js";
import { reconstructLf, workspaceFor, type Written } from "../kit/reconstruct/declarations.js";
import { Failure } from "../kit/reconstruct/failure.js";
import { type Judged, LfElaborator, type Workspace } from "../kit/reconstruct/lf.js";
import type { Known, Signature } from "../kit/reconstruct/signature.js";
import type { Resolved } from "../kit/resolve/resolved.js";
import type { Domain } from "./resolve/domains.js";

/** Its literals are constants of the sorts that `%use` has declared. */
class TwelfElaborator extends LfElaborator {
  constructor(
    workspace: Workspace,
    private readonly sortOf: (literal: string) => Declaration | undefined,
  ) {
    super(workspace);
  }

  protected override isForm(): boolean {
    return false;
  }

  protected override head(head: Resolved, expected: Term | undefined): Judged {
    if (head.kind !== "builtin") {
      return super.head(head, expected);
    }

    const sort = this.sortOf(head.symbol.name);
    if (sort === undefined) {
      throw new Failure(head.first, `the type of ${quote(head.symbol.name)} is not known`);
    }

    return { term: this.store.builtin(head.symbol), type: this.store.constant(sort) };
  }
}

export interface Subject extends Written {
  readonly declaration?: Declaration | undefined;
  readonly span: Span;
  readonly isAbbreviation?: boolean | undefined;
  /** Search gives its free variables their values, so they are no parameters. */
  readonly isSought?: boolean | undefined;
}

/** Lets the types of one file's entries be asked for. */
export class Reconstruction {
  constructor(
    private readonly signature: Signature,
    private readonly reading: Reading,
  ) {}

  add(subject: Subject, domains: ReadonlySet<Domain>): void {
    const { signature, reading } = this;
    const { declaration, span } = subject;
    if (reading.primary !== undefined) {
      return;
    }

    const sorts = [...domains];
    if (declaration !== undefined) {
      signature.add(declaration, span, () => this.run(subject, sorts, false).known);
    }

    reading.typedParts.push({ declaration, reconstruct: () => this.typing(subject, sorts) });
  }

  /** A constant of a constraint domain has a type of names and arrows, or is left unknown. */
  addBuiltIn(declaration: Declaration, span: Span): void {
    this.signature.add(declaration, span, () => {
      const { statement, notation, kind } = declaration;
      const type = statement && this.copy(statement);
      return type && { type, isInterpreted: notation !== undefined && kind.role !== "type" };
    });
  }

  private copy(type: Term): Term {
    const { store } = this.signature;
    if (type.kind === "pi") {
      return store.binder("pi", "", "explicit", this.copy(type.domain), this.copy(type.body));
    }

    return type.kind === "constant" ? store.constant(type.symbol) : store.sort(TYPE);
  }

  private typing(subject: Subject, domains: readonly Domain[]): Typing {
    const { signature, reading } = this;
    signature.prepare(reading.usesIn(subject.span));
    const { known, findings } = this.run(subject, domains, true);
    if (subject.declaration !== undefined) {
      signature.keep(subject.declaration, known);
    }

    return findings;
  }

  private run(
    subject: Subject,
    domains: readonly Domain[],
    isShown: boolean,
  ): { known: Known | undefined; findings: Typing } {
    const { signature, reading } = this;
    const { span, isAbbreviation } = subject;
    const sortOf = (literal: string): Declaration | undefined => {
      const domain = domains.findLast(({ literals }) => literals?.test(literal));
      const sort = domain?.proofs?.test(literal) ? undefined : domain?.sort;
      return sort === undefined ? undefined : reading.scopeAt(span.first)?.resolve(sort);
    };

    const workspace = workspaceFor(signature, reading, span);
    const known = reconstructLf(
      new TwelfElaborator(workspace, sortOf),
      subject,
      span.first,
      isShown,
    );
    const { findings } = workspace;
    if (subject.isSought && known?.type.kind === "pi" && known.type.mode === "implicit") {
      findings.implicit.length = 0;
      return { known: undefined, findings };
    }

    return { known: known && { ...known, isAbbreviation }, findings };
  }
}
