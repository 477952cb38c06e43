import type { Declaration } from "../../../model/declaration.js";
import { doubt } from "../../../model/gap.js";
import { quote } from "../../../syntax/diagnostic.js";
import { GAP_KINDS } from "../kinds.js";
import { layOutMember } from "../layout/declarations.js";
import { type DeclarationGroup, type Form, isProgramForm, type Member } from "../syntax/entries.js";
import { addBlock } from "./blocks.js";
import { casesOf } from "./cases.js";
import { declarationsOf, type Declared, declareMember, withoutDuplicates } from "./declare.js";
import { resolveMember } from "./members.js";
import { checkArity } from "./notations.js";
import { recursiveMembers } from "./recursion.js";
import type { Resolver } from "./resolver.js";

/** These do not see their own name, so `let x = x;` means the earlier `x`. */
const NON_RECURSIVE_FORMS = new Set<Form | undefined>(["old-style", "schema", "typedef", "let"]);

export function resolveGroup(resolver: Resolver, { members }: DeclarationGroup): void {
  const group = members.map((member) => declareMember(resolver, member));
  const declarations = withoutDuplicates(resolver, group);
  const isRecursive = !NON_RECURSIVE_FORMS.has(members[0]?.form);

  const resolve = (): void => {
    resolver.constants = resolver.scope.view();
    group.forEach((declared) => resolveMember(resolver, declared));
  };

  resolver.state.defineGroup(declarations, isRecursive, resolve, ({ token, notation }, constant) =>
    checkArity(resolver, token, notation, constant),
  );

  if (resolver.isRefuted) {
    group.flatMap(declarationsOf).forEach(refute);
  } else {
    checkAnnotations(resolver, members);
    noteMissingTotality(group);
  }

  for (const { member, declaration, isBroken } of group) {
    addBlock(resolver, member, isBroken, (layout) => layOutMember(layout, member), {
      body: declaration?.bodySpan,
      cases: () => casesOf(member),
    });
  }
}

/** Beluga demands that it fail, and may still leave its name bound, with its type. */
function refute(declaration: Declaration): void {
  declaration.isRefuted = true;
  declaration.isTheorem = false;
  declaration.family = undefined;
  declaration.gaps.length = 0;
  declaration.gaps.push(
    doubt("it stands after `--not`, so it is meant to fail", declaration.place),
  );
}

function checkAnnotations({ tokens, remarks }: Resolver, members: readonly Member[]): void {
  const annotated = members.find(({ totality }) => totality !== undefined)?.name;
  const bare = members.find(({ totality, isBroken }) => totality === undefined && !isBroken)?.name;
  if (annotated !== undefined && bare !== undefined) {
    const [has, lacks] = [annotated, bare].map((name) => quote(tokens.text(name)));
    const what = `a group in which only some members have a totality annotation: ${has} has one, and ${lacks} has none`;
    remarks.rejected(what, tokens.place(bare));
  }
}

/** Only a function that can reach itself needs a totality annotation to be known to end. */
function noteMissingTotality(group: readonly Declared[]): void {
  const programs = group.filter(({ member }) => isProgramForm(member.form));
  if (programs.every(({ member }) => member.totality !== undefined)) {
    return;
  }

  const recursive = recursiveMembers(programs.flatMap(declarationsOf));
  for (const { member, declaration } of programs) {
    if (member.totality === undefined && declaration !== undefined && recursive.has(declaration)) {
      declaration.gaps.push({ kind: GAP_KINDS.noTotality, place: declaration.place });
    }
  }
}
