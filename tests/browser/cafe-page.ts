/** The controls that the café has in every framework. */
export function cafeOn(page) {
  const table = (name) => page.getByRole("region", { name });
  return {
    window: table("Window table"),
    garden: table("Garden table"),
    press: (label, within = page) => within.getByRole("button", { name: label }).click(),
    totals: () => page.locator("output").allTextContents(),
  };
}
