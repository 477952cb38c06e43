import type { Span } from "../../../syntax/tokens.js";
import { shift } from "../../../terms/substitute.js";
import type { Term } from "../../../terms/term.js";
import type { Entry } from "../../../terms/unify/shapes.js";
import { componentTypesOf, project, symbolAt, tuple } from "../../../terms/unify/tuples.js";
import { Failure, limitWidth } from "../../kit/reconstruct/failure.js";
import type { Judged } from "../../kit/reconstruct/lf.js";
import type { Resolved } from "../../kit/resolve/resolved.js";
import { blockOf, elementsOf, isBlock, listed } from "./contexts.js";
import { unexpected } from "./forms.js";
import { SubstitutionElaborator } from "./substitutions.js";

/** Blocks, with their tuples and projections. */
export class BlockElaborator extends SubstitutionElaborator {
  protected fields(inside: Resolved): Entry[] {
    if (inside.kind === "wildcard") {
      return [];
    }

    if (inside.kind !== "lambda") {
      return [{ hint: "", mode: "explicit", domain: this.type(inside) }];
    }

    const domain = this.domainOf(inside);
    const fields: Entry[] = [{ hint: this.hintOf(inside), mode: "explicit", domain }];
    this.under(inside, domain, () => {
      fields.push(...this.fields(inside.body));
      return domain;
    });
    return fields;
  }

  protected tuple(parts: readonly Resolved[], expected: Term | undefined, at: Span): Judged {
    const { metas, store } = this;
    limitWidth(parts.length, at.first);
    const types = expected && componentTypesOf(metas.head(expected));
    if (expected === undefined || types === undefined) {
      const judged = parts.map((part) => this.infer(part));
      const fields = judged.map(({ type }, index): Entry => ({
        hint: "",
        mode: "explicit",
        domain: shift(store, type, index),
      }));
      return {
        term: tuple(
          store,
          judged.map(({ term }) => term),
        ),
        type: blockOf(store, fields),
      };
    }

    const components: Term[] = [];
    for (const [index, part] of parts.entries()) {
      components.push(
        this.check(part, store.applyAll(types[index] ?? unexpected(part, at), components)),
      );
    }

    return { term: tuple(store, components), type: expected };
  }

  /** `b.1` or `b.x` */
  protected projection(subject: Judged, field: Resolved, expected: Term | undefined): Judged {
    if (!isBlock(this.metas.head(subject.type))) {
      this.chooseElement(subject, field, expected);
    }

    return this.component(subject, field) ?? unexpected(field, field);
  }

  private component({ term, type }: Judged, field: Resolved): Judged | undefined {
    const { metas, store } = this;
    const block = metas.head(type);
    const name = this.workspace.reading.tokens.text(field.first);
    const index = /^\d+$/.test(name)
      ? Number(name) - 1
      : (symbolAt(block)?.components?.lastIndexOf(name) ?? -1);
    const own = componentTypesOf(block)?.[index];
    const earlier = Array.from({ length: own ? index : 0 }, (_, at) => project(store, term, at));
    return own && { term: project(store, term, index), type: store.applyAll(own, earlier) };
  }

  /** A parameter's block is the one element of its context's schema that fits. */
  private chooseElement(subject: Judged, field: Resolved, expected: Term | undefined): void {
    const { metas, store, box } = this;
    const { unifier, signature } = this.workspace;
    const elements = box && elementsOf(metas, signature, listed(metas, box.context).root);

    const fits = (element: Term): boolean => {
      const { type } = this.withImplicit({ term: store.omitted, type: element });
      const agree = (left: Term, right: Term): boolean =>
        unifier.unify(left, right, this.context.length) !== "clash";
      const component =
        isBlock(type) && agree(subject.type, type) ? this.component(subject, field) : undefined;
      return component !== undefined && (expected === undefined || agree(component.type, expected));
    };

    const fitting = (elements ?? []).filter((element) => {
      const mark = unifier.mark();
      const isFitting = fits(element);
      unifier.undoTo(mark);
      return isFitting;
    });

    const [only] = fitting;
    if (only === undefined || fitting.length > 1) {
      throw new Failure(field.first, "nothing tells which block of its schema this is a part of");
    }

    fits(only);
  }
}
