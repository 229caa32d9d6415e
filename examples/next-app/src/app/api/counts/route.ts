import { counts } from "../../../counts";

export function GET(): Response {
  return Response.json(counts);
}
