import type { Declaration } from "../../../model/declaration.js";
import { quote } from "../../../syntax/diagnostic.js";
import type { Token } from "../../../syntax/tokens.js";
import { symbolsIn } from "../../../terms/inspect.js";
import type { Term, TermSymbol } from "../../../terms/term.js";
import type { Resolved } from "../../kit/resolve/resolved.js";
import { ACG_KINDS } from "../kinds.js";
import type { Entry, Expression, Section } from "../syntax.js";
import { interpret, interpretationLabel, type Lexicon } from "../translate/lexicon.js";
import { checkTerm } from "../translate/type-checker.js";
import type { FileState } from "./file-state.js";
import { isPrimitive, type Signature, type Sort } from "./signature.js";
import type { Resolver } from "./terms.js";

const NAMES_IN_A_MESSAGE = 8;

interface Interpretation {
  readonly name: Token;
  readonly body: Expression | undefined;
  /** Undefined where the entry has an error. */
  readonly image: Term | undefined;
}

export function readLexicon(state: FileState, section: Section): void {
  const { header, entries } = section;
  const { scope, unit } = state;
  const declaration = state.declareLexicon(section);
  const [abstract, object] = [header.abstract, header.object].map((token) => {
    const named = token === undefined ? undefined : state.sectionNamed(token, ACG_KINDS.signature);
    return named && unit.signatures.get(named);
  });

  const isNonLinear = section.kind === "nl_lexicon";
  const reader = abstract && object && new LexiconReader(state, abstract, object, isNonLinear);
  const outside = scope.checkpoint();

  state.addHeader(header);
  for (const signature of [object, abstract]) {
    // Prose between the entries may name either side.
    if (signature?.declaration !== undefined) {
      scope.openModule(signature.declaration);
    }
  }

  for (const entry of entries) {
    reader?.entry(entry);
    state.addEntry(entry);
  }

  scope.backtrack(outside);
  if (declaration !== undefined && reader !== undefined) {
    declaration.statementSpan = {
      first: declaration.token + 1,
      last: header.object ?? header.last,
    };
    state.addLexicon(declaration, reader);
    reader.finish(declaration);
  }

  state.addEnd(section);
}

class LexiconReader implements Lexicon {
  readonly depth = 0;
  private readonly interpretations = new Map<TermSymbol, Interpretation>();
  private readonly left: Resolver;
  private readonly right: Resolver;
  /** Types that a constant needed before they were interpreted. Each is reported once. */
  private readonly neededEarly = new Set<TermSymbol>();
  /** The current entry's term at each type that it was checked against. */
  private readonly checked = new Map<Term, Term | undefined>();
  /** An entry could not be read, so whatever seems to be missing may be in it. */
  private hasLostEntry = false;

  constructor(
    private readonly state: FileState,
    readonly abstract: Signature,
    readonly object: Signature,
    readonly isNonLinear: boolean,
  ) {
    this.left = state.resolverFor(abstract);
    this.right = state.resolverFor(object);
  }

  imageOf(symbol: TermSymbol): Term | undefined {
    return this.interpretations.get(symbol)?.image;
  }

  entry(entry: Entry): void {
    const { state } = this;
    const { names, body, isBroken } = entry;
    const sort = this.sortOf(entry);
    const errorsBefore = state.errorCount;

    const subjects = names.map((name) => ({ name, subject: this.left.name(name, sort) }));
    this.hasLostEntry ||= isBroken || state.errorCount > errorsBefore;

    const type = body && sort === "type" ? this.right.type(body) : undefined;
    const term = body && sort === "constant" ? this.right.term(body) : undefined;

    this.checked.clear();
    for (const { name, subject } of subjects) {
      if (subject !== undefined) {
        const canCheck = term !== undefined && !isBroken && state.errorCount === errorsBefore;
        const image = canCheck ? this.check(subject, name, term) : type;
        this.record(subject, { name, body, image });
      }
    }
  }

  /** Shows each interpretation beside what it interprets, and reports those that are missing. */
  finish(lexicon: Declaration): void {
    const { state } = this;
    const missing: string[] = [];

    for (const subject of this.abstract.primitives()) {
      const interpretation = this.interpretations.get(subject.canonical);
      if (interpretation?.body !== undefined) {
        const excerpt = { reading: state.reading, span: interpretation.body };
        state.addFact(subject, { label: interpretationLabel(lexicon), excerpt });
      } else if (!this.neededEarly.has(subject.canonical)) {
        missing.push(quote(subject.name));
      }
    }

    if (missing.length > 0 && !this.hasLostEntry) {
      const others = missing.length - NAMES_IN_A_MESSAGE;
      const list =
        missing.slice(0, NAMES_IN_A_MESSAGE).join(", ") + (others > 0 ? ` and ${others} more` : "");
      state.error(
        "missing-interpretation",
        `${quote(lexicon.name)} does not interpret ${list}`,
        lexicon.token,
      );
    }
  }

  /** The left side decides. Where it names both a type and a constant, the right side does. */
  private sortOf({ names, body }: Entry): Sort {
    const texts = names.map((name) => this.state.tokens.text(name));
    const left = texts
      .map((text) => this.abstract.sortsOf(text))
      .filter(({ length }) => length > 0);
    const right = body === undefined ? [] : this.right.sortsOf(body);
    const [only] = left.find(({ length }) => length === 1) ?? (right.length === 1 ? right : []);

    const type = this.abstract.names.type.get(texts[0] ?? "");
    return only ?? (type && !this.interpretations.has(type.canonical) ? "type" : "constant");
  }

  /** An interpretation's type must be the image of the constant's type. */
  private check(constant: Declaration, name: Token, term: Resolved): Term | undefined {
    const { state } = this;
    const { types } = state.unit;
    const { statement } = constant;
    if (statement === undefined) {
      return undefined;
    }

    const expanded = types.expand(statement);
    const expected = interpret(types, this, expanded);
    if (expected === undefined) {
      this.reportEarlyUse(expanded, name);
      return undefined;
    }

    if (!this.checked.has(expected)) {
      const typed = checkTerm(state, types, term, expected, () => {
        const image = `which this lexicon interprets as ${types.quote(expected)}`;
        const message = `${quote(constant.name)} has type ${types.quote(statement)}, ${image}`;
        return { message, place: constant.place };
      });
      this.checked.set(expected, typed?.term);
    }

    return this.checked.get(expected);
  }

  private reportEarlyUse(type: Term, name: Token): void {
    const { state } = this;

    for (const atom of symbolsIn(type)) {
      if (!this.interpretations.has(atom) && !this.neededEarly.has(atom) && !this.hasLostEntry) {
        const message = `the type ${quote(atom.name)} must be interpreted before ${quote(state.tokens.text(name))}`;
        this.neededEarly.add(atom);
        state.error("missing-interpretation", message, name);
      }
    }
  }

  /** ACGtk lets a later interpretation replace an earlier one, and unfolds what is defined. */
  private record(subject: Declaration, interpretation: Interpretation): void {
    const { state } = this;
    const earlier = this.interpretations.get(subject.canonical);
    const name = quote(subject.name);

    if (!isPrimitive(subject)) {
      const related = [{ message: `${name} is defined here`, place: subject.place }];
      const message = `${name} is interpreted through its definition, so this has no effect`;
      state.warning("unused-interpretation", message, interpretation.name, related);
    } else if (earlier !== undefined) {
      const related = [
        { message: "the earlier one is here", place: state.tokens.place(earlier.name) },
      ];
      const message = `${name} is interpreted twice; this replaces the earlier interpretation`;
      state.warning("duplicate-interpretation", message, interpretation.name, related);
    }

    this.interpretations.set(subject.canonical, interpretation);
  }
}
