import type { Binding } from "../../../scope/scope.js";
import { quote, type RelatedPlace } from "../../../syntax/diagnostic.js";
import type { Style } from "../../../syntax/style.js";
import type { Token } from "../../../syntax/tokens.js";
import { VARIABLES } from "../kinds.js";
import type { Node } from "../syntax/terms.js";
import type { Resolver } from "./resolver.js";
import { type Sort, SORTS } from "./sorts.js";

const VARIABLE_LABELS = new Map<Style, string>([
  [VARIABLES.lf, "an LF variable"],
  [VARIABLES.meta, "a meta-variable"],
  [VARIABLES.parameter, "a parameter variable"],
  [VARIABLES.substitution, "a substitution variable"],
  [VARIABLES.context, "a context variable"],
  [VARIABLES.computation, "a computation variable"],
]);

/** Where what was found is not LF at all, "a type" would not say what is wrong. */
const LF_NOUNS = new Map<Sort, string>([
  [SORTS.lfType, "an LF type"],
  [SORTS.lfTerm, "an LF term"],
]);

const FORM_LABELS: Partial<Record<Node["kind"], string>> = {
  wildcard: "a wildcard",
  hole: "a hole",
  sort: "a kind",
  identity: "the identity substitution",
  empty: "an empty context",
  binder: "a variable with its type",
  application: "an application",
  tuple: "a tuple",
  "lf-tuple": "a tuple",
  product: "a product type",
  block: "a block type",
  list: "a substitution",
  arrows: "a function type",
  "backward-arrows": "a function type with `<-`",
  lambda: "a lambda",
  annotated: "an annotated term",
  closure: "a term under a substitution",
  projection: "a projection",
  box: "a box",
};

export function describeBinding(binding: Binding): string {
  if (binding.isVariable) {
    return VARIABLE_LABELS.get(binding.style) ?? "a variable";
  }

  const { label } = binding.kind;
  return `${/^(LF|[aeiou])/.test(label) ? "an" : "a"} ${label}`;
}

export function whereBound({ tokens }: Resolver, binding: Binding): RelatedPlace {
  return binding.isVariable
    ? {
        message: `${quote(tokens.text(binding.token))} is bound here`,
        place: tokens.place(binding.token),
      }
    : { message: `${quote(binding.name)} is declared here`, place: binding.place };
}

/** Reports a name that is bound, but to the wrong sort of thing. */
export function reportMisuse(resolver: Resolver, token: Token, binding: Binding, sort: Sort): void {
  const name = quote(resolver.tokens.text(token));
  const isOutsideLf = !binding.isVariable && !SORTS.lfConstant.kinds.includes(binding.kind);
  const wanted = isOutsideLf ? (LF_NOUNS.get(sort) ?? sort.wanted) : sort.wanted;
  const message = `${name} is ${describeBinding(binding)}, but ${wanted} is expected here`;
  resolver.state.error("misused-name", message, token, [whereBound(resolver, binding)]);
}

/** Reports syntax that the parser allows everywhere, but that means nothing in this place. */
export function reportForm(resolver: Resolver, found: Node, { wanted }: Sort): void {
  const { start, end, source } = resolver.tokens.place(found.first, found.last);
  const label = FORM_LABELS[found.kind];
  const text = quote(source.text.slice(start, end));
  const message =
    label === undefined
      ? `expected ${wanted}, but found ${text}`
      : `${text} is ${label}, but ${wanted} is expected here`;
  resolver.state.error("syntax", message, found.first);
}
