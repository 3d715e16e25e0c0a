import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';

const PATIENCE_MS = 120_000;

/**
 * Gives a function that asks a worker and blocks until it answers. The worker is started once, and kept.
 * It gets `{ question, isAnswered }` on the port in its `workerData`, and raises that flag after posting its answer.
 */
export function waitingThread(script) {
  let port;
  return (question) => {
    if (!port) {
      const { port1, port2 } = new MessageChannel();
      new Worker(script, { workerData: port2, transferList: [port2] }).unref();
      port = port1;
    }
    const isAnswered = new Int32Array(new SharedArrayBuffer(4));
    port.postMessage({ question, isAnswered });
    Atomics.wait(isAnswered, 0, 0, PATIENCE_MS);
    const answer = receiveMessageOnPort(port);
    if (answer) return answer.message;
    // A late answer must not be taken for the next question's.
    port = undefined;
    throw new Error(`There was no answer to ${JSON.stringify(question)}.`);
  };
}
