import { connect } from "node:net";

export const CONNECTIONS = 32;
const MOST_REQUESTS = 200_000;

/**
 * Keeps each connection asking for `path` for some milliseconds, and gives the requests a second.
 * It reads no more of an answer than its status and its closing `;`, so the server is the limit.
 */
export async function load(port, path, milliseconds) {
  const request = `GET /${path} HTTP/1.1\r\nhost: localhost\r\nuser: ada\r\n\r\n`;
  const start = performance.now();
  let answered = 0;
  const client = (resolve, reject) => {
    const socket = connect(port, "127.0.0.1").setEncoding("latin1").on("error", reject);
    socket.setTimeout(10_000, () => socket.destroy(new Error(`No answer to /${path}.`)));
    let answer = "";
    socket.on("data", (chunk) => {
      answer += chunk;
      if (!answer.startsWith("HTTP/1.1 200")) socket.destroy(new Error(answer));
      if (!answer.endsWith(";")) return;
      answer = "";
      answered++;
      if (performance.now() - start < milliseconds && answered < MOST_REQUESTS)
        socket.write(request);
      else resolve(socket.destroy());
    });
    socket.write(request);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, () => new Promise(client)));
  return (answered / (performance.now() - start)) * 1000;
}
