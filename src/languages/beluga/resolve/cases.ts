import type { ProofCase } from "../../../model/reading.js";
import type { Member } from "../syntax/entries.js";
import type { Node, Script } from "../syntax/terms.js";

function addArms(cases: ProofCase[], expression: Node): void {
  switch (expression.kind) {
    case "case":
    case "fun":
      if (expression.head !== undefined) {
        addArms(cases, expression.head);
      }

      for (const { first, last, body } of expression.parts) {
        cases.push({ first, last, headLast: body.first - 1, subject: expression.head });
        addArms(cases, body);
      }

      return;

    case "sequence":
      for (const step of expression.parts) {
        if (step.kind === "let") {
          addArms(cases, step.body);
        }
      }

      addArms(cases, expression.body);
      return;

    case "application":
      addArms(cases, expression.head);
      expression.parts.forEach((argument) => addArms(cases, argument));
      return;

    case "tuple":
      expression.parts.forEach((part) => addArms(cases, part));
      return;

    case "annotated":
      addArms(cases, expression.head);
      return;

    case "group":
    case "impossible":
      addArms(cases, expression.body);
  }
}

function addBranches(cases: ProofCase[], { directive }: Script): void {
  switch (directive.kind) {
    case "intros":
      addBranches(cases, directive.body.body);
      return;

    case "split":
      for (const { first, last, body } of directive.parts) {
        cases.push({ first, last, headLast: body.first - 1, subject: directive.head });
        addBranches(cases, body.body);
      }

      return;

    case "suffices":
      for (const { first, last, head, body } of directive.parts) {
        cases.push({ first, last, headLast: head.last, subject: directive.head });
        addBranches(cases, body);
      }

      return;

    case "solve":
      addArms(cases, directive.body);
  }
}

/** The arms of a program's matches, or the cases and goals of a Harpoon proof. */
export function casesOf({ definition, script }: Member): ProofCase[] {
  const cases: ProofCase[] = [];
  if (script !== undefined) {
    addBranches(cases, script);
  } else if (definition !== undefined) {
    addArms(cases, definition);
  }

  return cases;
}
