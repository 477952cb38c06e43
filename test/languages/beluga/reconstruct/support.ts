import { typesAfter } from "../../../support/types.js";

const PRELUDE = `
  LF nat : type = | z : nat | s : nat → nat;
  LF plus : nat → nat → nat → type =
    | plus/z : plus z N N
    | plus/s : plus M N P → plus (s M) N (s P);
  LF tp : type = | unit : tp | arr : tp → tp → tp;
  LF tm : type = | app : tm → tm → tm | lam : (tm → tm) → tm;
  LF eq : tm → tm → type = | refl : eq M M;
  LF oft : tm → tp → type =
    | oft/app : oft M (arr A B) → oft N A → oft (app M N) B
    | oft/lam : ({x:tm} oft x A → oft (M x) B) → oft (lam M) (arr A B);

  schema ctx = tm;
  schema tctx = some [A:tp] block x:tm, u:oft x A;

  inductive Vec : [⊢ nat] → ctype =
    | Nil : Vec [⊢ z]
    | Cons : [⊢ tm] → Vec [⊢ N] → Vec [⊢ s N];
`;

/** The types in a source that is read after `PRELUDE`. */
export function typed(text: string) {
  return typesAfter(PRELUDE, text, ".bel");
}
