/** Whether a body is made while it is sent: a stream of Node's or the web's, or a `Response`. */
export function isStreamed(body: unknown): boolean {
  const { pipe, getReader } = Object(body instanceof Response ? body.body : body);
  return typeof pipe === "function" || typeof getReader === "function";
}
