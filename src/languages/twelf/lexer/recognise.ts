const COMMENT = /%\{[^]*?(?:\}%|$)|\/\*[^]*?\*\/|%.*/g;

/** One of Abella's commands. A Twelf declaration of such a name would have `:` or `=` next. */
const ABELLA =
  /^\s*(?:Kind|Type|Define|CoDefine|Theorem|Lemma|Specification|Import|Set|Close|Query|Split)\s+(?:"|[^\s:=]+[^:=]*?[\s:.,])/;
/** LaTeX's list of theorems, an executable, and a camera's thumbnail. */
const OTHER_PROGRAM = /^(?:\s*\\contentsline|.ELF[^ -~\s]|\xff\xd8\xff)/;
/** Beluga's `(\x.`, in a file that only Beluga's lists can say is Beluga's. */
const BELUGA_LAMBDA = /\(\\[\p{L}_][\w']*\s?\.\s*[^\s%]/u;

/** Whether a file that a folder holds is Twelf's. */
export function recognises(text: string): boolean {
  const code = text.replace(COMMENT, "");
  return (
    !ABELLA.test(code.slice(0, 2000)) && !OTHER_PROGRAM.test(text) && !BELUGA_LAMBDA.test(code)
  );
}
