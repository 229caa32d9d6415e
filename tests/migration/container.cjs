// A plain sprotty application's container, made from the copy's compiled source.
require("reflect-metadata");
const { Container, ContainerModule } = require("inversify");
const sprotty = require("./lib");

const diagramModule = new ContainerModule((bind, unbind, isBound, rebind) => {
  const context = { bind, unbind, isBound, rebind };
  bind(sprotty.TYPES.ModelSource).to(sprotty.LocalModelSource).inSingletonScope();
  sprotty.configureModelElement(context, "graph", sprotty.SGraphImpl, sprotty.SGraphView);
  sprotty.configureModelElement(
    context,
    "node",
    sprotty.RectangularNode,
    sprotty.RectangularNodeView,
  );
  sprotty.configureModelElement(context, "edge", sprotty.SEdgeImpl, sprotty.PolylineEdgeView);
  sprotty.configureViewerOptions(context, { baseDiv: "diagram", needsClientLayout: false });
});

exports.createDiagramContainer = () => {
  const container = new Container();
  sprotty.loadDefaultModules(container);
  container.load(diagramModule);
  return container;
};
