import { describe, expect, it } from "vitest";
import { summaryOf } from "../../src/model/summary.js";
import { buildFiles, render } from "../support/render.js";

describe("code on a page", () => {
  it("keeps each comment beside or above what it is about, and one empty line", async () => {
    const page = await render(
      "% Above.\na:type.   % Beside.\n\n\n\n% Alone.\n\nb:a %{ inline }% -> a.",
    );
    expect(page.code).toBe("% Above.\na : type. % Beside.\n\n% Alone.\n\nb : a %{ inline }% → a.");
  });

  it("keeps comments in the column that their author set them in, where they fit", async () => {
    const text = `LF o : type =
| zero : o           % nothing
| successor : o -> o % one more
| other : o % apart
| pair : o -> o -> o;     % apart too`;
    expect((await render(text)).code).toBe(`LF o : type =
  | zero : o          % nothing
  | successor : o → o % one more
  | other : o % apart
  | pair : o → o → o; % apart too`);

    const wordy = text.replace("nothing", "nothing, in many words");
    expect((await render(wordy, ".bel", { width: 40 })).code).toContain("zero : o % nothing");
  });

  it("moves a comment of several lines as a whole", async () => {
    const page = await render("    %{ one\n         two\n    }%\n    a : type.");
    expect(page.code).toBe("%{ one\n     two\n}%\na : type.");
  });

  it("keeps the author's white space and arrows in the source layout", async () => {
    const text = "a   :\ttype.  b : a   ->  a. % c\n\n   c : a\n       -> a.";
    expect((await render(text, ".bel", { layout: "source" })).code).toBe(text);
  });

  it("shows a broken declaration as written, and lays out the rest", async () => {
    const page = await render("a:type.\nb :  a  ->\n   ( .\nc:a.");
    expect(page.code).toBe("a : type.\nb :  a  ->\n   ( .\nc : a.");
  });

  it("writes names and comments as text", async () => {
    const { text } = await buildFiles({ "a.bel": "a&lt : type. % </pre><script>" });
    expect(text("a.html")).toContain('id="lf-type-a&amp;lt" href="#lf-type-a%26lt">a&amp;lt</a>');
    expect(text("a.html")).toContain("% &lt;/pre&gt;&lt;script&gt;");
  });
});

describe("summaries", () => {
  it("takes the comment just above a declaration, or else the one beside it", async () => {
    const page = await render(`% A heading, set apart.

%%% Natural
%%% numbers. %%%
LF nat : type =
  % Zero.
  | z : nat
  | s : nat -> nat % One more.
  | t : nat;
%{{ *Truth* }}%
o : type.`);

    expect(
      ["nat", "z", "s", "t", "o"].map((name) => summaryOf(page.declaration(name))?.text),
    ).toEqual(["Natural numbers.", "Zero.", "One more.", undefined, "*Truth*"]);
  });
});
