import type { Boxes } from "../../../layout/boxes.js";
import type { Span, Token, Tokens } from "../../../syntax/tokens.js";
import type { TokenKind } from "../lexer/lexer.js";
import type { OperatorTrees } from "../resolve/terms.js";
import type {
  Entry,
  Expression,
  FullMode,
  Naming,
  PropertyEntry,
  Telescope,
  TheoremEntry,
} from "../syntax/tree.js";
import { TermLayout } from "./terms.js";

const OPENERS = new Set<TokenKind | undefined>(["(", "[", "{"]);
const CLOSERS = new Set<TokenKind | undefined>([")", "]", "}"]);

/** A line break after a name this short, as in `- :`, would win no room. */
const SHORT_NAME = 4;

/** Box rules for declarations and directives. */
export class EntryLayout {
  private readonly terms: TermLayout;

  constructor(
    private readonly boxes: Boxes,
    private readonly tokens: Tokens<TokenKind>,
    trees: OperatorTrees,
  ) {
    this.terms = new TermLayout(boxes, tokens, trees);
  }

  /** An entry, and the directives that follow it on its line for as long as they fit. */
  line(entries: readonly Entry[], range: Span): void {
    this.boxes.structural(range);
    for (const entry of entries) {
      if (entry.first > range.first) {
        this.boxes.break(entry.first, 2, 0);
      }

      this.entry(entry);
    }
  }

  private entry(entry: Entry): void {
    const { boxes } = this;
    const { content, first, last } = entry;

    switch (content.kind) {
      case "constant":
        this.naming(content.naming, entry);
        break;

      case "solve":
        boxes.vertical(entry);
        content.namings.forEach((naming, index) => {
          if (index > 0) {
            boxes.space(naming.first);
          }

          this.naming(naming, naming === content.namings.at(-1) ? { ...naming, last } : naming);
        });
        break;

      case "query":
        boxes.structural(entry, 2);
        boxes.space(content.goal.first);
        this.terms.term(content.goal);
        break;

      case "block":
        this.heading(entry, content.name);
        if (content.telescopes.length === 0) {
          this.words({ first: content.name + 2, last: last - 1 });
        }
        content.telescopes.forEach((telescope) => this.telescope(telescope));
        break;

      case "theorem":
        this.theorem(content, entry);
        break;

      case "property":
        this.property(content, entry);
        break;

      default:
        boxes.filling(entry, 2);
        this.words({ first, last: last - 1 });
    }

    boxes.join(last);
  }

  /** `NAME : TYPE = BODY` breaks before `=` first, and then within the type and the body. */
  private naming({ name, type, body }: Naming, range: Span): void {
    const { boxes, terms } = this;
    boxes.nonBreakingSpace(name + 1);

    if (type === undefined || body === undefined) {
      const term = type ?? body;
      return term && this.afterName(range, name, term);
    }

    boxes.allOrNothing(range);
    this.afterName({ first: range.first, last: type.last }, name, type);
    terms.afterOperator(body, 2);
    boxes.space(body.first - 1, 2);
  }

  /**
   * A term starts on its name's line if it can. Its arrows lead lines of their own, indented once;
   * a line that only continues the first is indented twice, so that it stands apart from them.
   */
  private afterName(range: Span, name: Token, term: Expression): void {
    const { boxes, terms, tokens } = this;
    const isShort =
      tokens.end(name) - tokens.start(range.first) <= SHORT_NAME && name === range.first;

    if (isShort) {
      boxes.nonBreakingSpace(term.first);
    } else {
      boxes.space(term.first);
    }

    if (term.kind === "arrows") {
      const [leading] = term.operands;
      if (term.arrow === "<-") {
        boxes.vertical(range, 2);
      } else {
        terms.arrowBox(range, term, 2);
      }

      boxes.filling({ first: range.first, last: leading.last }, 2);
      terms.term(leading);
      terms.premises(term);
    } else if (term.kind === "binding") {
      boxes.allOrNothing(range, 2);
      boxes.filling({ first: range.first, last: term.body.first - 1 }, 2);
      terms.binders(term.binders);
      boxes.space(term.body.first);
      this.underBinders(term.body);
    } else {
      boxes.filling(range, 2);
      terms.term(term);
    }
  }

  private underBinders(body: Expression): void {
    if (body.kind === "arrows" && body.arrow === "<-") {
      this.boxes.vertical(body);
      this.terms.term(body.operands[0]);
      this.terms.premises(body);
    } else {
      this.terms.term(body);
    }
  }

  /** `%block NAME :` or `%theorem NAME :`, then one part a line unless all fit on one. */
  private heading(entry: Entry, name: Token): void {
    this.boxes.allOrNothing(entry, 2);
    this.boxes.nonBreakingSpace(name + 1);
    this.boxes.space(name + 2);
  }

  private telescope(telescope: Telescope): void {
    const { boxes, tokens } = this;
    const { first, binders } = telescope;

    boxes.space(first);
    boxes.structural(telescope, tokens.text(first).length + 1);
    if (binders.length > 0) {
      boxes.nonBreakingSpace(first + 1);
      this.terms.binders(binders);
    }
  }

  private theorem({ name, contexts, quantifiers }: TheoremEntry, entry: Entry): void {
    const { boxes } = this;
    const truth = entry.last - 1;

    this.heading(entry, name);
    quantifiers.forEach((quantifier) => this.telescope(quantifier));
    boxes.space(truth);

    const closer = (quantifiers[0]?.first ?? truth) - 1;
    if (closer === name + 1) {
      return;
    }

    const opener = name + 3;
    boxes.nonBreakingSpace(opener);
    boxes.allOrNothing({ first: opener, last: closer }, 2);
    for (const telescopes of contexts) {
      const first = telescopes[0]?.first ?? opener;
      boxes.allOrNothing({ first, last: telescopes.at(-1)?.last ?? first }, 2);
      telescopes.forEach((telescope) => this.telescope(telescope));
      boxes.space(first - 1);
      boxes.nonBreakingSpace(first);
    }

    boxes.nonBreakingSpace(opener);
    boxes.join(opener + 1);
    boxes.join(closer);
  }

  /** The call patterns of a mutual group stand one a line, unless all fit on one. */
  private property({ families, fullModes }: PropertyEntry, entry: Entry): void {
    const { boxes, tokens } = this;
    const patterns = families.filter((family) => tokens.kinds[family - 1] === "(");
    const [leading] = patterns;

    if (leading !== undefined && patterns.length > 1 && fullModes.length === 0) {
      boxes.allOrNothing(entry, 2);
      boxes.structural({ first: entry.first, last: leading - 2 }, 2);
    } else {
      boxes.structural(entry, 2);
    }

    let first = entry.first;
    for (const mode of fullModes) {
      this.words({ first, last: mode.first - 1 });
      this.fullMode(mode);
      first = mode.last;
    }

    this.words({ first, last: entry.last - 1 });
    boxes.nonBreakingSpace(entry.start + 1);
    if (leading === entry.start + 2 && patterns.length > 1) {
      boxes.space(leading - 1);
    }
  }

  private fullMode({ binders, body }: FullMode): void {
    for (const binder of binders) {
      this.boxes.space(binder.first - 1);
      this.boxes.join(binder.first);
      this.terms.binder(binder);
    }

    this.boxes.space(body.first);
    this.terms.term(body);
  }

  /** Names in brackets, with no terms among them. Each pair of brackets fills its lines. */
  private words({ first, last }: Span): void {
    const { boxes } = this;
    const { kinds } = this.tokens;
    const openers: Token[] = [];

    for (let token = first; token <= last; token++) {
      const isCloser = CLOSERS.has(kinds[token]);
      if (token > first && (isCloser || OPENERS.has(kinds[token - 1]))) {
        boxes.join(token);
      } else if (token > first) {
        boxes.space(token);
      }

      if (OPENERS.has(kinds[token])) {
        openers.push(token);
      } else if (isCloser) {
        boxes.filling({ first: openers.pop() ?? token, last: token }, 1);
      }
    }
  }
}
