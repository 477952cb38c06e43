import { expect, it } from "vitest";
import { render } from "../../support/render.js";

const LAID_OUT = `signature Strings =
  o : type;
  string = o -> o : type;
  infix [Right] * = lambda a b z.
      a (b z)
    : string -> string -> string;
  infix [Left, < *] + = ( * )
    : string -> string -> string;
  first, second, third, fourth, fifth,
    sixth : string;
end
signature Rules =
  s : type;
  rule : s -> s -> s;
end
lexicon Surface (Rules) : Strings =
  s := string;
  rule := lambda subject predicate.
    first * subject * predicate;
end`;

it("lays out ACG as by hand, and keeps a star from opening a comment", async () => {
  const loose = LAID_OUT.replace(/\s+/g, "  ").replace(/[,;.()[\]]/g, " $& ");
  const page = await render(loose, ".acg", { width: 40 });

  expect(page.messages).toEqual([]);
  expect(page.code).toBe(LAID_OUT);
});
