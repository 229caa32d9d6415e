import { count } from "../../../counts";
import { requestScope } from "../../../request-scope";
import { visitWire } from "../../../server-wires";

export async function GET(): Promise<Response> {
  const visit = await visitWire.getInstance(await requestScope());
  await requestScope.after(async () => {
    await new Promise((resolve) => setTimeout(resolve, 20));
    if (visit.isOpen) count("visits recorded while open");
  });
  return Response.json(visit);
}
