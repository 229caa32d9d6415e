import "reflect-metadata";
import { Container, ContainerModule } from "inversify";
import {
  configureModelElement,
  configureViewerOptions,
  LocalModelSource,
  loadDefaultModules,
  PolylineEdgeView,
  RectangularNode,
  RectangularNodeView,
  SEdgeImpl,
  SGraphImpl,
  SGraphView,
  TYPES,
} from "sprotty";
import type { SEdge, SGraph, SNode } from "sprotty-protocol";

// A plain sprotty application. Nothing in this file knows of wires.

const diagramModule = new ContainerModule((bind, unbind, isBound, rebind) => {
  const context = { bind, unbind, isBound, rebind };
  bind(TYPES.ModelSource).to(LocalModelSource).inSingletonScope();
  configureModelElement(context, "graph", SGraphImpl, SGraphView);
  configureModelElement(context, "node", RectangularNode, RectangularNodeView);
  configureModelElement(context, "edge", SEdgeImpl, PolylineEdgeView);
  configureViewerOptions(context, { baseDiv: "diagram", needsClientLayout: false });
});

/** `swap` stands in for editing sprotty's list of modules, as a team would edit its own. */
export function createDiagramContainer(
  swap: (module: ContainerModule, container: Container) => ContainerModule = (module) => module,
): Container {
  const container = new Container();
  const load = (...modules: ContainerModule[]): void => {
    for (const module of modules) container.load(swap(module, container));
  };
  loadDefaultModules({ load } as Container);
  container.load(diagramModule);
  return container;
}

const size = { width: 80, height: 40 };
const children: (SNode | SEdge)[] = [
  { type: "node", id: "a", position: { x: 10, y: 10 }, size, cssClasses: ["start"] },
  { type: "node", id: "b", position: { x: 200, y: 120 }, size, opacity: 0.5 } as SNode,
  { type: "edge", id: "a-b", sourceId: "a", targetId: "b" },
];
const MODEL: SGraph = { type: "graph", id: "graph", children };

/** Renders the diagram into the document, and gives its SVG. */
export async function renderDiagram(container: Container): Promise<string> {
  document.body.innerHTML = '<div id="diagram"></div>';
  await container.get<LocalModelSource>(TYPES.ModelSource).setModel(structuredClone(MODEL));
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  return document.querySelector("#diagram svg")?.outerHTML ?? "";
}
