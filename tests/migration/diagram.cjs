// Runs inside the copy of sprotty, and prints the SVG that it renders after each of a few actions.
const { GlobalWindow } = require("happy-dom");

const window = new GlobalWindow();
for (const name of Object.getOwnPropertyNames(window)) {
  if (!(name in globalThis)) globalThis[name] = window[name];
}
globalThis.requestAnimationFrame = (callback) => setTimeout(() => callback(performance.now()), 1);
// Nothing is laid out here, and sprotty leaves out what is outside the canvas.
window.Element.prototype.getBoundingClientRect = () => new window.DOMRect(0, 0, 800, 600);

const { createDiagramContainer } = require("./container.cjs");
const { TYPES } = require("./lib");

const size = { width: 80, height: 40 };
const model = (x) => ({
  type: "graph",
  id: "graph",
  children: [
    { type: "node", id: "a", position: { x, y: 10 }, size, cssClasses: ["start"] },
    { type: "node", id: "b", position: { x: 200, y: 120 }, size, opacity: 0.5 },
    { type: "edge", id: "straight", sourceId: "a", targetId: "b" },
    { type: "edge", id: "bent", sourceId: "b", targetId: "a", routerKind: "manhattan" },
  ],
});

async function main() {
  document.body.innerHTML = '<div id="diagram"></div>';
  const container = createDiagramContainer();
  const source = container.get(TYPES.ModelSource);
  const dispatcher = container.get(TYPES.IActionDispatcher);
  const move = { elementId: "b", toPosition: { x: 300, y: 200 } };
  const steps = [
    () => source.setModel(model(10)),
    () =>
      dispatcher.dispatch({
        kind: "elementSelected",
        selectedElementsIDs: ["a"],
        deselectedElementsIDs: [],
      }),
    () => dispatcher.dispatch({ kind: "move", moves: [move], animate: false, finished: true }),
    () => source.setModel(model(50)),
  ];
  const pictures = [];
  for (const step of steps) {
    await step();
    for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
    pictures.push(document.querySelector("#diagram svg").outerHTML);
  }
  console.log(JSON.stringify(pictures));
}

main();
