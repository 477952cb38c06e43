import type { GapSource } from "../analysis/chains.js";
import { type Gaps, gapsOf } from "../analysis/gaps.js";
import { UNKNOWN } from "../model/gap.js";
import type { Project } from "../model/project.js";
import { type Diagnostic, quote } from "../syntax/diagnostic.js";

function reportsOf(source: GapSource, gaps: Gaps): Diagnostic[] {
  const { holder, kind } = source;
  const error = (subject: string, note: string | undefined): Omit<Diagnostic, "place"> => ({
    severity: "error",
    code: `forbidden-${kind.name}`,
    message: `${subject} ${kind.label}, and ${quote(kind.name)} is forbidden${note ? `: ${note}` : ""}`,
  });

  const [user] = holder.reading.isLibrary
    ? gaps.restingOn([source], ({ reading }) => !reading.isLibrary, 1)
    : [];
  if (user === undefined) {
    const verb = kind === UNKNOWN ? "is or uses" : "rests on";
    return source.gaps.map(({ place, note }) => ({
      ...error(`${quote(holder.name)} ${verb}`, note),
      place,
    }));
  }

  const [{ place, note }] = source.gaps;
  const related =
    holder.externalUrl === undefined
      ? [{ message: `${quote(holder.name)} has it here`, place }]
      : [];
  const subject = `${quote(user.name)} rests, through ${quote(holder.name)}, on`;
  return [{ ...error(subject, note), place: user.place, related }];
}

/** Each gap is reported once: where it stands or, if a library has it, where the project reaches it. */
export function forbiddenGaps(project: Project, kindNames: readonly string[]): Diagnostic[] {
  return [...new Set(kindNames)].flatMap((name) => {
    const gaps = gapsOf(project);
    return gaps.concerning(name).flatMap((source) => reportsOf(source, gaps));
  });
}
