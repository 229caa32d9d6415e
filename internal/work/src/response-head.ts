import type { OutgoingHttpHeader, ServerResponse } from "node:http";

type Header = readonly [name: string, value: OutgoingHttpHeader];

/** What `writeHead` takes after the status: a message, headers, or both. */
export type HeadArguments = readonly unknown[];

/** What a response has promised its client. */
export interface Head {
  readonly status: number;
  /** After how many bytes of body the client has all of it, if the head says so. */
  readonly length: number | undefined;
  readonly isEventStream: boolean;
}

/** The head that a response would have after `writeHead(status, ...rest)`. */
export function headOf(response: ServerResponse, status: number, rest: HeadArguments = []): Head {
  const given = headersIn(rest);
  const header = (wanted: string): unknown =>
    given.findLast(([name]) => String(name).toLowerCase() === wanted)?.[1] ??
    response.getHeader(wanted);
  const hasNoBody = status === 204 || status === 304 || response.req?.method === "HEAD";
  const length = hasNoBody ? 0 : header("content-length");
  return {
    status: Number(status),
    length: length === undefined ? length : Number(length),
    isEventStream: /^text\/event-stream/i.test(String(header("content-type"))),
  };
}

/** Does what `writeHead` would, in a way that can be undone. */
export function stageHead(response: ServerResponse, status: number, rest: HeadArguments): void {
  const headers = headersIn(rest);
  const isList = rest.some(Array.isArray);
  if (isList) for (const [name] of headers) response.removeHeader(name);
  for (const [name, value] of headers) {
    const earlier = isList ? response.getHeader(name) : undefined;
    response.setHeader(name, earlier === undefined ? value : [earlier, value].flat().map(String));
  }
  response.statusCode = status;
  if (typeof rest[0] === "string") response.statusMessage = rest[0];
}

/** Notes the headers of a response. The function returned undoes any change since. */
export function keepHeaders(response: ServerResponse): () => void {
  const kept = response.getHeaders();
  return () => {
    for (const name of response.getHeaderNames()) if (!(name in kept)) response.removeHeader(name);
    for (const [name, value] of Object.entries(kept)) {
      if (response.getHeader(name) !== value) response.setHeader(name, value as OutgoingHttpHeader);
    }
  };
}

const OF_THE_RESULT =
  /^(content-(?!security).*|etag|last-modified|location|set-cookie|expires|trailer|transfer-encoding)$/;

/** Whether a header must go if the work is not committed. Others, as those of CORS, still apply. */
export function isOfTheResult(header: string): boolean {
  return OF_THE_RESULT.test(header);
}

/** Makes the head that of a plain 500, and gives its body. */
export function stageFailure(response: ServerResponse): string {
  const body = "Internal Server Error";
  for (const name of response.getHeaderNames()) {
    if (isOfTheResult(name)) response.removeHeader(name);
  }
  response.setHeader("content-type", "text/plain; charset=utf-8");
  response.setHeader("content-length", body.length);
  response.setHeader("cache-control", "no-store");
  response.statusCode = 500;
  if (response.req?.httpVersionMajor !== 2) response.statusMessage = body;
  return body;
}

/** Node takes an object, a list of pairs, or one list of names and values in turn. */
function headersIn(rest: HeadArguments): readonly Header[] {
  const headers = rest.find((it) => it && typeof it === "object");
  if (!Array.isArray(headers)) return Object.entries(headers ?? {});
  if (Array.isArray(headers[0])) return headers;
  return headers.flatMap((name, at) => (at % 2 ? [] : [[name, headers[at + 1]] as const]));
}
