// Cold builds of one large README: lists must take at most twice the time of paragraphs.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { costOf, inScratch, show } from "./cold-build.js";

const BYTES = 360_000;

function sentence(number: number): string {
  return `Lemma ${number} says that *each* step by \`rule${number % 97}\` keeps the type.\n`;
}

function readmeCost(lineOf: (number: number) => string) {
  let text = "";
  for (let number = 1; text.length < BYTES; number++) {
    text += lineOf(number);
  }

  return inScratch((folder) => {
    writeFileSync(join(folder, "README.md"), text);
    writeFileSync(join(folder, "a.bel"), "a : type.");
    return costOf(folder, 5);
  });
}

export function benchMarkdown(): void {
  const paragraphs = readmeCost((number) => sentence(number) + (number % 4 === 0 ? "\n" : ""));
  show("360 kB of Markdown paragraphs", paragraphs);

  for (const [label, lineOf] of [
    ["the same sentences as a list", (number: number) => `- ${sentence(number)}`],
    ["a list of one-letter items", () => "- a\n"],
  ] as const) {
    const list = readmeCost(lineOf);
    show(label, list);
    console.log(`  ${(list.milliseconds / paragraphs.milliseconds).toFixed(1)} times the time`);
  }
}
