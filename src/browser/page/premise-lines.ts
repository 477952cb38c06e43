/** About what a line of a card holds. */
const COLUMNS = 64;

const BRACKET_OR_ARROW = /[([{]|[)\]}]| (?:→|←|->|<-|=>|⊸) /g;

/** Sets a signature that is too long for one line as a column, with a line for each premise. */
export function breakBeforeArrows(signature: Element): void {
  if (signature.textContent.length <= COLUMNS) {
    return;
  }

  // Names are elements, so the text between them is all punctuation.
  let depth = 0;
  for (const node of signature.childNodes) {
    if (node instanceof Text) {
      node.data = node.data.replace(BRACKET_OR_ARROW, (found) => {
        if (found.length === 1) {
          depth += "([{".includes(found) ? 1 : -1;
          return found;
        }

        return depth === 0 ? `\n${found.trimStart()}` : found;
      });
    }
  }
}
