import type { Boxes } from "../../../layout/boxes.js";
import type { Declaration, DeclarationKind } from "../../../model/declaration.js";
import type { Run } from "../../../model/language.js";
import type { Reading } from "../../../model/reading.js";
import { PrintingState } from "../../../scope/printing-state.js";
import { Scope } from "../../../scope/scope.js";
import { quote } from "../../../syntax/diagnostic.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import { OperatorGroups } from "../../kit/resolve/operators.js";
import { reportWrongKind } from "../../kit/resolve/wrong-kind.js";
import { ACG_KINDS } from "../kinds.js";
import { EntryRules } from "../layout.js";
import type { AcgFile, Entry, Header, Prefixed, Section } from "../syntax.js";
import type { Lexicon } from "../translate/lexicon.js";
import type { Types } from "../translate/types.js";
import type { Signature } from "./signature.js";
import { Resolver } from "./terms.js";

/** What the files of one unit hand on to each other. */
export class Unit {
  readonly scope = new Scope();
  /** Signatures and lexicons share one name space. */
  readonly sections = new Map<string, Declaration>();
  readonly signatures = new Map<Declaration, Signature>();
  readonly lexicons = new Map<Declaration, Lexicon>();

  constructor(readonly types: Types) {}

  mark(): () => void {
    const restoreScope = this.scope.mark();
    const { size } = this.sections;
    return () => {
      restoreScope();
      [...this.sections.keys()].slice(size).forEach((name) => this.sections.delete(name));
    };
  }
}

/** The printing state of an ACG file, with the steps that signatures and lexicons share. */
export class FileState extends PrintingState {
  private readonly groups = new OperatorGroups<Span, Prefixed>((failure) =>
    this.reportFailure(failure),
  );
  private errorsPlaced = 0;

  constructor(
    run: Run,
    reading: Reading,
    private readonly file: AcgFile,
    readonly unit: Unit,
  ) {
    super(run, reading, unit.scope);
  }

  resolverFor(signature: Signature): Resolver {
    return new Resolver(this, signature, this.groups);
  }

  /** Declares a name in `names`. If it is there already, that is an error and the first one stays. */
  declareOnce(token: Token, kind: DeclarationKind, names: Map<string, Declaration>): Declaration {
    // With its signature's name in it, an anchor stays put when another signature gains the name.
    const owner = this.scope.currentModule;
    const anchorPrefix = kind.anchorPrefix + (owner === undefined ? "" : `${owner.name}.`);
    const declaration = this.declare(token, { ...kind, anchorPrefix });
    const { name } = declaration;
    const earlier = names.get(name);

    declaration.kind = kind;
    if (earlier === undefined) {
      names.set(name, declaration);
    } else {
      const related = [{ message: `${quote(name)} was first declared here`, place: earlier.place }];
      this.error("duplicate-name", `${quote(name)} is declared twice`, token, related);
    }

    return declaration;
  }

  /** A lexicon's entries are its body, so it uses all that they name. */
  declareLexicon({ first, last, header, entries }: Section): Declaration | undefined {
    if (header.name === undefined) {
      return undefined;
    }

    const declaration = this.declareOnce(header.name, ACG_KINDS.lexicon, this.unit.sections);
    const bodyStart = header.composed[0] ?? entries[0]?.first;
    declaration.span = { first, last };
    declaration.bodySpan = bodyStart === undefined ? undefined : { first: bodyStart, last };
    this.scope.define(declaration);
    return declaration;
  }

  /** Lets compositions use a lexicon, and lists it with its two signatures. */
  addLexicon(declaration: Declaration, lexicon: Lexicon): void {
    const { token } = declaration;
    const excerpt = { reading: this.reading, span: { first: token, last: token } };
    const sides = [
      ["Abstract in", lexicon.abstract.declaration],
      ["Object in", lexicon.object.declaration],
    ] as const;

    this.unit.lexicons.set(declaration, lexicon);
    for (const [label, signature] of sides) {
      if (signature !== undefined) {
        this.addFact(signature, { label, excerpt });
      }
    }
  }

  /** Links the name of a signature or a lexicon, or reports why it cannot. */
  sectionNamed(token: Token, kind: DeclarationKind): Declaration | undefined {
    const { sections } = this.unit;
    const name = this.tokens.text(token);
    const found = sections.get(name);

    if (found === undefined) {
      this.reportUnbound(token, "name", sections.keys());
      return undefined;
    }

    this.reading.markUse(token, found);
    if (found.kind !== kind) {
      reportWrongKind(this, token, found, `a ${found.kind.label}`, `a ${kind.label}`);
    }

    return found.kind === kind ? found : undefined;
  }

  addHeader(header: Header): void {
    const { first, last } = header;
    const isBroken = this.takeErrors() || header.isBroken;
    const layOut = (boxes: Boxes): void => this.rules(boxes).header(header);
    this.addBlock({ first, last, isBroken, layOut, depth: 0 });
  }

  addEntry(entry: Entry): void {
    const { first, last } = entry;
    const isBroken = this.takeErrors() || entry.isBroken;
    const layOut = (boxes: Boxes): void => this.rules(boxes).entry(entry);
    this.addBlock({ first, last, isBroken, layOut, depth: 1 });
  }

  addEnd({ end }: Section): void {
    this.takeErrors();
    if (end !== undefined) {
      this.addBlock({ ...end, layOut: (boxes) => boxes.join(end.last), depth: 0 });
    }
  }

  private rules(boxes: Boxes): EntryRules {
    return new EntryRules(boxes, this.file.tokens, this.groups.trees);
  }

  /** Whether there were errors since the last block. */
  private takeErrors(): boolean {
    const hasErrors = this.errorCount > this.errorsPlaced;
    this.errorsPlaced = this.errorCount;
    return hasErrors;
  }
}
