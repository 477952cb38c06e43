import { expect, it } from "vitest";
import { duplicateTheorems } from "../../src/search/duplicates.js";
import { render } from "../support/render.js";

async function duplicatesIn(theorems: string): Promise<string[]> {
  const { project, messages } = await render(`
    LF nat : type = | z : nat;
    LF le : nat -> nat -> type = ;
    schema ctx = nat;
    ${theorems}`);

  expect(messages).toEqual([]);
  return duplicateTheorems(project.terms, project.declarations).map((group) =>
    group.map(({ name }) => name).join(" "),
  );
}

it("groups theorems that differ only in the names and order of their variables", async () => {
  const groups = await duplicatesIn(`
    rec first : {N:[|- nat]} {M:[|- nat]} [|- le N M] -> [|- le M N] = ?;
    rec other : {N:[|- nat]} {M:[|- nat]} [|- le N M] -> [|- le N M] = ?;
    rec second : {B:[|- nat]} {A:[|- nat]} [|- le A B] -> [|- le B A] = ?;`);

  expect(groups).toEqual(["first second"]);
});

it("keeps apart an instance, and the same claim in another context", async () => {
  const groups = await duplicatesIn(`
    rec closed : [|- le N N] = ?;
    rec instance : [|- le z z] = ?;
    rec general : [|- le N M] = ?;
    rec open : (g:ctx) [g |- le N N] = ?;`);

  expect(groups).toEqual([]);
});

it("does not take two programs of one simple type for one claim", async () => {
  const groups = await duplicatesIn(`
    rec double : [|- nat] -> [|- nat] = ?;
    rec half : [|- nat] -> [|- nat] = ?;`);

  expect(groups).toEqual([]);
});
