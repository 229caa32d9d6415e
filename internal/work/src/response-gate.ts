import { Buffer } from "node:buffer";
import type { ServerResponse } from "node:http";
import process from "node:process";
import { Stream } from "node:stream";
import { type Head, headOf, keepHeaders, stageFailure, stageHead } from "./response-head.js";

/** Decides whether a response may reach its client. */
export interface Gatekeeper {
  /** Whether a complete response with this status must wait for a commit. */
  mustWait(status: number): boolean;
  /** The application has ended the response. A promise says whether it may then be sent. */
  onEnd(status: number): Promise<boolean> | undefined;
  /** The application has sent more, after an end that is still held. */
  onWriteAfterEnd(): void;
  /** The application has destroyed the response. */
  onDestroy(): void;
}

const SHORT_BODY = 65_536;

type Method = (...args: unknown[]) => unknown;
type Name = "writeHead" | "flushHeaders" | "write" | "end" | "destroy";

/**
 * Holds back whatever would complete a response until its keeper allows it. Frameworks have no
 * common hook for that, so this wraps the response's public methods. With nothing to commit, each
 * call goes straight through.
 */
export class ResponseGate {
  /** Set once the application has given the head, whether or not it has gone out. */
  head: Head | undefined;
  private readonly original = {} as Record<Name, Method>;
  /** Set while the head is held: undoes changes to it that Node would have refused. */
  private restoreHead: (() => void) | undefined;
  /** Whether the head is held because `writeHead` was called, and not only implied. */
  private isHeadExplicit = false;
  /** The calls that wait for the keeper. */
  private held: [Name, unknown[]][] = [];
  private stage: "open" | "ending" | "through" = "open";
  /** Whether Node's own method is on the stack, which may call `writeHead` in turn. */
  private isPassing = false;
  private bytesWritten = 0;

  constructor(
    private readonly response: ServerResponse,
    private readonly keeper: Gatekeeper,
  ) {
    if (response.headersSent) this.head = headOf(response, response.statusCode);
    const methods = response as unknown as Record<Name, Method>;
    for (const name of ["writeHead", "flushHeaders", "write", "end", "destroy"] as const) {
      const original = (this.original[name] = methods[name]);
      methods[name] = (...args) =>
        this.stage === "through" ? original.apply(response, args) : this[name](args);
    }
  }

  private writeHead(args: unknown[]): unknown {
    const { response } = this;
    const [status, ...rest] = args as [number, ...unknown[]];
    // Middleware that looks at Node's private fields takes a held head for one that is not given.
    if (this.restoreHead) return response;
    const isValid = status >= 100 && status <= 999;
    const head = headOf(response, status, rest);
    if (this.isPassing || this.head || !isValid || !this.keeper.mustWait(status)) {
      const result = this.original.writeHead.apply(response, args);
      this.head ??= head;
      return result;
    }
    stageHead(response, status, rest);
    this.isHeadExplicit = true;
    this.holdHead();
    return response;
  }

  private flushHeaders(args: unknown[]): unknown {
    return this.mustHold(0) ? this.hold("flushHeaders", args) : this.pass("flushHeaders", args);
  }

  private write(args: unknown[]): unknown {
    const [chunk, encoding] = args as [string | Uint8Array, BufferEncoding];
    const isChunk = typeof chunk === "string" || ArrayBuffer.isView(chunk);
    if (this.isPassing || !isChunk) return this.pass("write", args);
    if (this.stage === "ending") return this.dropLate(args) ?? false;
    const size = Buffer.byteLength(chunk, typeof encoding === "string" ? encoding : undefined);
    if (!this.mustHold(size)) return this.pass("write", args);

    // The writer may wait for its callback before it ends the response, and then reuse its buffer.
    const callback = args.find((it) => typeof it === "function");
    if (callback) process.nextTick(callback as () => void);
    const copy = typeof chunk === "string" ? chunk : Buffer.from(chunk);
    if (this.head?.length === 0) this.holdHead();
    else this.hold("write", typeof encoding === "string" ? [copy, encoding] : [copy]);
    return true;
  }

  private end(args: unknown[]): unknown {
    const { response } = this;
    if (this.isPassing) return this.pass("end", args);
    const [chunk] = args;
    if (this.stage === "ending") {
      const hasData = chunk && typeof chunk !== "function";
      return (hasData ? this.dropLate(args) : this.hold("end", args)) ?? response;
    }
    const isValid = !chunk || /string|function/.test(typeof chunk) || ArrayBuffer.isView(chunk);
    // Node throws for it, so the response has not ended.
    if (!isValid) return this.original.end.apply(response, args);
    const verdict = this.keeper.onEnd(this.head?.status ?? response.statusCode);
    if (!verdict) return this.open() ?? this.original.end.apply(response, args);

    this.stage = "ending";
    this.hold("end", args);
    // A Lambda wrapper, whose socket is no stream, takes this for the sign that it has the answer.
    if (!response.socket || response.socket instanceof Stream) pretend(response, "writableEnded");
    verdict
      .then((isAllowed) => (isAllowed ? this.open() : this.refuse(args)))
      // Its caller has gone on, so what Node would have thrown can only break the connection.
      .catch((error) => response.destroy(error));
    return response;
  }

  private destroy(args: unknown[]): unknown {
    const result = this.original.destroy.apply(this.response, args);
    this.keeper.onDestroy();
    return result;
  }

  /** Passed on later, it would be an error event that nothing listens for. */
  private dropLate(args: unknown[]): undefined {
    this.keeper.onWriteAfterEnd();
    const callback = args.find((it) => typeof it === "function");
    if (callback) process.nextTick(callback as () => void, new Error("write after end"));
  }

  /** Counts some bytes, and tells whether the client would have a complete success with them. */
  private mustHold(size: number): boolean {
    if (this.held.length) return true;
    const { status, length } = this.head ?? headOf(this.response, this.response.statusCode);
    this.bytesWritten += size;
    // A redirect is followed on its head alone. A short body is worth holding for a clean 500.
    const isHeldWhole = status >= 300 || (length ?? Infinity) <= SHORT_BODY;
    const completes = isHeldWhole || this.bytesWritten >= (length ?? Infinity);
    const mustHold = completes && this.keeper.mustWait(status);
    if (mustHold) this.holdHead();
    return mustHold;
  }

  private hold(name: Name, args: unknown[]): undefined {
    this.holdHead();
    this.held.push([name, args]);
  }

  private holdHead(): void {
    const { response } = this;
    if (this.head) return;
    this.head = headOf(response, response.statusCode);
    this.restoreHead = keepHeaders(response);
    pretend(response, "headersSent");
  }

  private pass(name: Name, args: unknown[]): unknown {
    const { isPassing } = this;
    this.isPassing = true;
    try {
      this.releaseHead();
      return this.original[name].apply(this.response, args);
    } finally {
      this.isPassing = isPassing;
    }
  }

  private releaseHead(): void {
    if (!this.takeHeadBack()) return;
    const { response, head } = this;
    response.statusCode = (head as Head).status;
    if (this.isHeadExplicit) this.original.writeHead.call(response, response.statusCode);
  }

  /** Tells whether the head was held, and so has not gone out. */
  private takeHeadBack(): boolean {
    const { restoreHead } = this;
    if (!restoreHead) return false;
    this.restoreHead = undefined;
    Reflect.deleteProperty(this.response, "headersSent");
    restoreHead();
    return true;
  }

  private stopHolding(): void {
    if (this.stage === "ending") Reflect.deleteProperty(this.response, "writableEnded");
    this.stage = "through";
  }

  private open(): undefined {
    this.stopHolding();
    this.releaseHead();
    for (const [name, args] of this.held.splice(0)) this.original[name].apply(this.response, args);
  }

  private refuse(endArguments: unknown[]): void {
    const { response, original } = this;
    this.stopHolding();
    this.held = [];
    if (!this.takeHeadBack()) {
      breakConnection(response);
      return;
    }
    const body = stageFailure(response);
    original.writeHead.call(response, 500);
    original.end.call(response, body, ...endArguments.filter((it) => typeof it === "function"));
  }
}

/** To the application, a held call must look as if it had been made. */
function pretend(response: ServerResponse, property: "headersSent" | "writableEnded"): void {
  Reflect.defineProperty(response, property, { value: true, configurable: true });
}

function breakConnection(response: ServerResponse): void {
  const { socket, req } = response;
  // In HTTP/1.0 a body ends when the connection does, so only a reset tells of a failure.
  if (req?.httpVersion === "1.0" && socket?.remotePort && !("encrypted" in socket)) {
    socket.resetAndDestroy();
  }
  response.destroy(new Error("The response was broken off, because its work was not committed."));
}
