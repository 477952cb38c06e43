import { excerptText, signatureText } from "../html/excerpt.js";
import type { Declaration } from "../model/declaration.js";
import type { GapKind } from "../model/gap.js";
import type { Project } from "../model/project.js";
import { isPublished } from "../output/published.js";
import type { Notation } from "../syntax/notation.js";
import type { Span } from "../syntax/tokens.js";
import { Claims } from "./claims.js";
import { type Fingerprint, Fingerprints } from "./fingerprints.js";
import { matchDeclarations } from "./match.js";
import { outOfOrder } from "./order.js";
import { Dissector, isDerived, tokensOf } from "./parts.js";

/** In the order in which a reviewer should see them. */
export const CHANGE_KINDS = ["statement", "removed", "added", "body", "moved"] as const;

export type ChangeKind = (typeof CHANGE_KINDS)[number];

/** A declaration at one revision. */
export interface Version {
  readonly declaration: Declaration;
  /** Its code up to the end of its statement, then a line for each directive about it. */
  readonly lines: readonly string[];
}

/** A declaration that moved and changed has a change for each. */
export interface Change {
  readonly kind: ChangeKind;
  /** As it is now, or else as it last was. */
  readonly subject: Version;
  readonly before: Version | undefined;
  readonly after: Version | undefined;
  /** The kinds of gap that it has come to rest on. */
  readonly gained?: readonly GapKind[];
  /** An edited definition behind a statement that reads the same. */
  readonly redefined?: Declaration | undefined;
}

type Matches = ReadonlyMap<Declaration, Declaration>;

function describeNotation(notation: Notation): string {
  const associativity = notation.fixity === "infix" ? ` ${notation.associativity}` : "";
  const precedence = notation.fixity === "binder" ? "" : ` ${notation.precedence}`;
  return `(notation: ${notation.fixity}${associativity}${precedence})`;
}

/** A header stops short of its declaration's end, so it may leave a bracket open or a body due. */
function endingOf({ reading, statementSpan, bodySpan }: Declaration, header: Span): string {
  const texts = tokensOf(header.first, header.last).map((token) => reading.tokens.text(token));
  const open = texts.reduce((sum, text) => sum + Number(text === "(") - Number(text === ")"), 0);
  const isBodyDue = statementSpan === undefined && bodySpan !== undefined;
  return (isBodyDue ? " …" : "") + ")".repeat(Math.max(0, open));
}

function versionOf(declaration: Declaration, dissector: Dissector): Version {
  const { reading, name, notation, isInferred } = declaration;
  const { header, directives } = dissector.partsOf(declaration);
  const code = isInferred
    ? `${name} : ${signatureText(declaration)}`
    : excerptText(reading, header) + endingOf(declaration, header);

  return {
    declaration,
    lines: [
      ...(declaration.isRefuted ? ["(claimed to fail)"] : []),
      code,
      ...directives.map((excerpt) => excerptText(excerpt.reading, excerpt.span)),
      ...(notation === undefined ? [] : [describeNotation(notation)]),
    ],
  };
}

/** Those that are in another file or module, or have passed others. A new line number is no move. */
function movedIn(project: Project | undefined, matches: Matches): Set<Declaration> {
  const moved = (project?.readings ?? []).flatMap(({ declarations, source }) => {
    const kept = declarations.filter((each) => matches.has(each) && !each.isInferred);
    const stays = (each: Declaration): boolean =>
      matches.get(each)?.reading.source.path === source.path &&
      matches.get(each)?.qualifiedName === each.qualifiedName;

    const staying = kept
      .filter((each) => stays(each) && !isDerived(each))
      .sort((first, second) => first.token - second.token);
    return [
      ...kept.filter((each) => !stays(each)),
      ...outOfOrder(staying, (each) => matches.get(each)?.token ?? 0),
    ];
  });

  return new Set(moved);
}

/**
 * Fingerprints in which a name stands for the declaration that it leads to. So the same text has
 * changed if a new declaration has come to shadow one that it used.
 */
function resolvedFingerprints(matches: Matches, dissector: Dissector): Fingerprints {
  const names = new Map<Declaration, string>();
  for (const [now, then] of matches) {
    names.set(now, ` ${now.id}`).set(then, ` ${now.id}`);
  }

  return new Fingerprints(
    dissector,
    ({ canonical }) => names.get(canonical) ?? canonical.qualifiedName,
  );
}

function reportedIn(project: Project | undefined): Declaration[] {
  return (
    project?.declarations.filter((each) => !isDerived(each) && isPublished(each, project)) ?? []
  );
}

/** What became of each declaration, by kind of change and then in reading order. */
export function compareProjects(before: Project | undefined, after: Project | undefined): Change[] {
  const dissector = new Dissector();
  const byName = new Fingerprints(dissector, ({ name }) => name);
  const matches = matchDeclarations(before?.declarations ?? [], after?.declarations ?? [], byName);
  const fingerprints = resolvedFingerprints(matches, dissector);
  const moved = movedIn(after, matches);

  const differs = (part: keyof Fingerprint, now: Declaration): boolean => {
    const then = matches.get(now);
    return then !== undefined && fingerprints.of(then)[part] !== fingerprints.of(now)[part];
  };

  const claims =
    after &&
    new Claims(before, after, (each) => differs("body", each) || differs("statement", each));
  const changes: Change[] = [];
  const remaining = new Set(reportedIn(before));

  for (const now of reportedIn(after)) {
    const match = matches.get(now);
    const then = match !== undefined && remaining.delete(match) ? match : undefined;
    const gained = claims?.gainedBy(now, then) ?? [];
    const redefined = then && !differs("statement", now) ? claims?.redefinedIn(now) : undefined;
    const record = (kind: ChangeKind): void => {
      const subject = versionOf(now, dissector);
      const change = { kind, subject, before: then && versionOf(then, dissector), after: subject };
      changes.push(kind === "moved" ? change : { ...change, gained, redefined });
    };

    if (then === undefined) {
      record("added");
      continue;
    }

    if (differs("statement", now) || redefined !== undefined) {
      record("statement");
    } else if (differs("body", now) || gained.length > 0) {
      record("body");
    }

    if (moved.has(now)) {
      record("moved");
    }
  }

  for (const then of remaining) {
    const subject = versionOf(then, dissector);
    changes.push({ kind: "removed", subject, before: subject, after: undefined });
  }

  return CHANGE_KINDS.flatMap((kind) => changes.filter((change) => change.kind === kind));
}
