import { expect, test } from "./fixtures";
import { answer, button, groupBox, linkTo } from "./search-page";

test("an answer with no tree leads to the topic that draws it, and Back returns", async ({
  page,
}) => {
  const group = "(1,2,3,4), (1,2)";
  await page.goto(linkTo({ problem: "double-cosets", group, left: "(1,2)", right: "(1,2,3)" }));
  await expect(answer(page)).toContainText("4 double cosets");
  await button(page, "See them tile the group").click();
  await expect(groupBox(page)).toHaveValue(group);
  await expect(page.getByLabel("Subgroup H")).toHaveValue("(1,2)");
  await expect(page.getByLabel("Subgroup K")).toHaveValue("(1,2,3)");
  await page.goBack();
  await expect(answer(page)).toContainText("4 double cosets");
});
