import type { Declaration } from "../../../model/declaration.js";
import type { Binding } from "../../../scope/scope.js";
import { quote } from "../../../syntax/diagnostic.js";
import { STYLES } from "../../../syntax/style.js";
import type { Token } from "../../../syntax/tokens.js";
import { KINDS, VARIABLES } from "../kinds.js";
import { type Binder, type Name, type Node, visitEach } from "../syntax/terms.js";
import { type ApplicationRules, resolveApplication } from "./applications.js";
import { reportForm } from "./messages.js";
import {
  boundPrefix,
  hiddenOfSort,
  lacksMember,
  type Prefix,
  reportUnresolved,
  resolveConstant,
  useConstant,
} from "./names.js";
import type { Resolver } from "./resolver.js";
import { SORTS } from "./sorts.js";

const TYPE_APPLICATION: ApplicationRules = {
  operators: SORTS.lfConstant,
  head: resolveLfType,
  argument: resolveLfTerm,
};

const TERM_APPLICATION: ApplicationRules = {
  operators: SORTS.lfConstant,
  head: resolveLfTerm,
  argument: resolveLfTerm,
};

export function resolveLfKind(resolver: Resolver, kind: Node): void {
  if (kind.kind === "group") {
    resolveLfKind(resolver, kind.body);
  } else if (kind.kind === "arrows") {
    underTelescope(resolver, kind.parts, () => resolveLfKind(resolver, kind.body));
  } else if (kind.kind !== "sort") {
    reportForm(resolver, kind, SORTS.lfKind);
  }
}

export function resolveLfType(resolver: Resolver, type: Node): void {
  switch (type.kind) {
    case "name":
      return void resolveConstant(resolver, type, SORTS.lfType);
    case "application":
      return resolveApplication(resolver, type, TYPE_APPLICATION);
    case "group":
      return resolveLfType(resolver, type.body);
    case "arrows":
      return underTelescope(resolver, type.parts, () => resolveLfType(resolver, type.body));
    case "backward-arrows":
      resolveLfType(resolver, type.head);
      return visitEach(resolver, type.parts, resolveLfType);
    case "block":
      return underTelescope(resolver, type.parts, () => {
        for (const field of type.parts) {
          resolver.reading.fields.add(field.kind === "binder" ? field.head.first : field.first);
        }
      });
    default:
      return reportForm(resolver, type, SORTS.lfType);
  }
}

export function underTelescope(resolver: Resolver, parts: readonly Node[], body: () => void): void {
  resolver.state.withTelescope(parts, (part) => resolveLfPremise(resolver, part), body);
}

/** A binder, whose variable stays bound in the caller's frame, or a bare type. */
export function resolveLfPremise(resolver: Resolver, part: Node): void {
  if (part.kind === "binder") {
    resolveLfBinder(resolver, part);
  } else {
    resolveLfType(resolver, part);
  }
}

export function resolveLfBinder(resolver: Resolver, { head, body }: Binder): void {
  if (body !== undefined) {
    resolveLfType(resolver, body);
  }

  const style = resolver.styleOf(head.first, VARIABLES.lf);
  if (style !== VARIABLES.lf) {
    const message = `${quote(resolver.tokens.text(head.first))} cannot be bound here: an LF variable has no \`#\` or \`$\``;
    resolver.state.error("syntax", message, head.first);
  }

  resolver.bind(head.first, style);
}

export function resolveLfTerm(resolver: Resolver, term: Node): void {
  switch (term.kind) {
    case "name":
      resolveTermName(resolver, term);
      return;

    case "wildcard":
      return;

    case "application":
      resolveApplication(resolver, term, TERM_APPLICATION);
      return;

    case "group":
      resolveLfTerm(resolver, term.body);
      return;

    case "lambda":
      underTelescope(resolver, term.parts, () => resolveLfTerm(resolver, term.body));
      return;
    case "annotated":
      resolveLfTerm(resolver, term.head);
      resolveLfType(resolver, term.body);
      return;

    case "closure":
      resolveLfTerm(resolver, term.head);
      resolveSubstitution(resolver, term.parts);
      return;

    case "projection":
      resolveLfTerm(resolver, term.head);
      markFields(resolver, term.head.last, term.last);
      return;

    case "lf-tuple":
      for (const part of term.parts) {
        resolveLfTerm(resolver, part);
      }

      return;

    case "hole":
      resolver.holes.push(term.first);
      return;

    default:
      reportForm(resolver, term, SORTS.lfTerm);
  }
}

function resolveTermName(resolver: Resolver, name: Name): void {
  const { first, last } = name;
  if (first === last) {
    const text = resolver.tokens.text(first);
    useTermName(resolver, first, text, resolver.lookup(text), resolver.isInPattern);
    return;
  }

  const prefix = boundPrefix(resolver, name);
  const { binding, token } = prefix;
  if (token < last && !isProjection(resolver, name, prefix)) {
    reportUnresolved(resolver, name, prefix, SORTS.lfTerm);
    return;
  }

  const mayShadow = resolver.isInPattern && token === first;
  useTermName(resolver, token, resolver.tokens.text(token), binding, mayShadow);
  markFields(resolver, token, last);
}

/** In a pattern, a plain name that is not a term constant is a variable, which `mayShadow`. */
function useTermName(
  resolver: Resolver,
  token: Token,
  text: string,
  binding: Binding | undefined,
  mayShadow: boolean,
): void {
  const { reading, unit } = resolver;

  if (binding?.isVariable === true) {
    if (binding.style === VARIABLES.computation || binding.style === VARIABLES.context) {
      useConstant(resolver, token, binding, SORTS.lfTerm);
    } else {
      reading.markVariable(token, binding.style, binding.token);
    }
  } else if (binding?.kind === KINDS.lfTerm) {
    reading.markUse(token, binding);
  } else if (binding === undefined || (mayShadow && !unit.uncertain.has(binding))) {
    useFreeTerm(resolver, token, text);
  } else if (wasFree(resolver, token, binding)) {
    resolver.remarks.older("overloading", token);
    useFreeTerm(resolver, token, text);
  } else {
    useConstant(resolver, token, binding, SORTS.lfTerm);
  }
}

function useFreeTerm(resolver: Resolver, token: Token, text: string): void {
  const style = resolver.styleOf(token, resolver.isInBox ? VARIABLES.meta : VARIABLES.lf);
  resolver.useFree(token, style, text);
}

/** To Beluga 1.0, the `P` of `P [g |- P]` was a free variable in the box, whatever it was outside. */
function wasFree(resolver: Resolver, token: Token, constant: Declaration): boolean {
  return (
    !resolver.isInProgram &&
    /^\p{Lu}/u.test(constant.name) &&
    constant.kind !== KINDS.lfType &&
    resolver.kindAt(token - 1) !== "field-dot" &&
    !resolver.unit.uncertain.has(constant) &&
    hiddenOfSort(resolver, token, SORTS.lfTerm) === undefined
  );
}

/** A free meta-variable has no named fields, so an unbound `Nat` in `Nat.zero` is a module. */
function isProjection(resolver: Resolver, name: Name, prefix: Prefix): boolean {
  if (!resolver.isInBox || lacksMember(name, prefix)) {
    return false;
  }

  return (
    prefix.binding !== undefined ||
    resolver.kindAt(name.first) !== "name" ||
    resolver.kindAt(name.first + 2) === "number"
  );
}

/** Which block a named projection is of follows from types alone, so its name links nowhere. */
function markFields(resolver: Resolver, subject: Token, last: Token): void {
  for (let field = subject + 2; field <= last; field += 2) {
    if (resolver.kindAt(field) !== "number") {
      resolver.reading.mark(field, STYLES.label);
    }
  }
}

/** `^`, `..` or a substitution variable may lead the terms of a substitution. */
export function resolveSubstitution(resolver: Resolver, entries: readonly Node[]): void {
  for (const entry of entries) {
    if (entry !== entries[0] || (entry.kind !== "identity" && entry.kind !== "empty")) {
      resolveLfTerm(resolver, entry);
    }
  }
}
