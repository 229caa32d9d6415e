import { expect, test } from "vitest";
import { expectSameWithoutInversify } from "./finished-corpus.js";

// Each address is only a text that picks one of the generator's resolvers. A fake client answers.
const DRIVER = `
const { Main } = require("./lib/main.js");
console.log = () => {};
const devfile = (name) => JSON.stringify({ schemaVersion: "2.2.0", metadata: { name }, components: [] });
async function generate(devfileUrl) {
  const asked = [];
  const client = { get: async (url) => (asked.push(url), { data: devfile(url.includes("editor") ? "editor" : "shop") }) };
  const options = { devfileUrl, editorUrl: "https://example.test/editor", projects: [], injectDefaultComponent: "true" };
  return { asked, made: await new Main().generateDevfileContext(options, client) };
}
const urls = ["https://github.com/a/b", "https://bitbucket.org/a/b", "https://example.test/scm/a/b.git"];
Promise.all(urls.map(generate)).then((all) => process.stdout.write(JSON.stringify(all)));
`;

test("che-devworkspace-generator finishes, and generates the same with Inversify uninstalled", async () => {
  const { seen, bindings } = await expectSameWithoutInversify("devworkspace", async (node) => {
    const { stdout, stderr } = await node("-e", DRIVER);
    expect(stderr).toBe("");
    return JSON.parse(stdout);
  });
  expect(bindings).toBe(11);
  // Three containers at once, each with its own client.
  expect(seen.map(({ asked }) => asked.length)).toEqual([2, 2, 2]);
  expect(new Set(seen.map(({ asked }) => asked[0])).size).toBe(3);
  expect(seen[0].made.devWorkspace.spec.template.components).toHaveLength(1);
});
