import { button, table } from "./support.js";

export const codes = (page, name = "The plan") => table(page, name).getByRole("rowheader").getByRole("button");
export const tab = (page, name) => page.locator(".tabs").getByRole("button", { name });
export const headline = (page) => page.locator(".today > .headline");
export const sample = (page) => button(page, "Try a synthetic sample").click();

/** Drops files together, each as a name and its content. */
export async function dropAll(page, ...files) {
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, content] of files) transfer.items.add(new File([content], name));
    return transfer;
  }, files);
  await page.dispatchEvent("main", "drop", { dataTransfer });
}
