import type { Declaration } from "../../../model/declaration.js";
import type { PrintingState } from "../../../scope/printing-state.js";
import { quote } from "../../../syntax/diagnostic.js";
import { STYLES } from "../../../syntax/style.js";
import { closestName } from "../../../syntax/suggest.js";
import type { Token } from "../../../syntax/tokens.js";
import type { TermStore } from "../../../terms/store.js";
import type { Term } from "../../../terms/term.js";
import { TWELF_KINDS } from "../kinds.js";
import { Reconstruction } from "../reconstruct.js";
import { type Domain, DOMAINS } from "./domains.js";
import type { Unit } from "./unit.js";

/** `%use DOMAIN` declares the domain's constants, so that their uses have somewhere to lead. */
export function useDomain(state: PrintingState, unit: Unit, token: Token): void {
  const name = state.tokens.text(token);
  const domain = DOMAINS.get(name);
  if (domain !== undefined) {
    state.reading.mark(token, STYLES.builtin);
    return install(state, unit, token, domain);
  }

  const closest = closestName(name, DOMAINS.keys());
  const hint =
    closest === undefined
      ? `the domains are ${Array.from(DOMAINS.keys(), quote).join(", ")}`
      : `did you mean ${quote(closest)}?`;
  state.error("unknown-domain", `unknown constraint domain ${quote(name)}; ${hint}`, token);

  // Reading on as if the slip were mended saves an error for each numeral.
  install(state, unit, token, DOMAINS.get(closest ?? ""));
}

function install(state: PrintingState, unit: Unit, token: Token, domain: Domain | undefined): void {
  if (domain === undefined || unit.domains.has(domain)) {
    return;
  }

  install(state, unit, token, DOMAINS.get(domain.needs ?? ""));
  unit.domains.add(domain);

  for (const { name, type, notation } of domain.constants) {
    const kind = type.endsWith("type") ? TWELF_KINDS.family : TWELF_KINDS.constant;
    const declaration = state.declareUnwritten(token, kind, name);
    const scope = state.scope.view();

    declaration.isInferred = true;
    declaration.outlineGroup = "Constraint domains";
    declaration.signatureText = type;
    declaration.translateStatement = () =>
      simpleType(state.run.terms, type, (sort) => scope.resolve(sort));

    new Reconstruction(unit.signature, state.reading).addBuiltIn(declaration, declaration.span);
    state.scope.define(declaration);
    if (notation !== undefined) {
      state.scope.setNotation(declaration, notation);
    }
  }
}

/** The term for a type made of names and arrows alone, as those of all the operators are. */
function simpleType(
  store: TermStore,
  type: string,
  resolve: (name: string) => Declaration | undefined,
): Term | undefined {
  const parts: Term[] = [];

  for (const name of type.split(" -> ")) {
    const declaration = resolve(name);
    if (declaration === undefined && name !== "type") {
      return undefined;
    }

    parts.push(declaration === undefined ? store.sort(name) : store.constant(declaration));
  }

  return parts.reduceRight((body, domain) => store.binder("pi", "", "explicit", domain, body));
}
