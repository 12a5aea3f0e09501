// Makes requests of the server: one at a time, each with a deadline and with the token.

const TOKEN_KEY = "lcdbus-token";
const STATUS_SECONDS = 5;

// Anything else waits its turn at the display, behind other clients' animations.
const TURN_SECONDS = 60;

export const NO_ANSWER = 0;
export const NEEDS_TOKEN = 401;

/** A request that failed. Its code is the HTTP status, or NO_ANSWER. */
export class Failure extends Error {
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

let token = withStorage((storage) => storage.getItem(TOKEN_KEY)) || "";
let queue = Promise.resolve();

export function hasToken() {
  return token !== "";
}

/** Keeps the token for this tab only. An empty one forgets it. */
export function setToken(text) {
  token = text;
  withStorage((storage) => text ? storage.setItem(TOKEN_KEY, text) : storage.removeItem(TOKEN_KEY));
}

export function fetchStatus() {
  return enqueue("status", {}, STATUS_SECONDS, (response) => response.json());
}

export function fetchFrame(path = "frame") {
  return enqueue(path, {}, TURN_SECONDS, (response) => response.blob());
}

export function send(method, path, body) {
  return enqueue(path, { method, body }, TURN_SECONDS, (response) => response.json());
}

function enqueue(...request) {
  const reply = queue.then(() => exchange(...request));
  queue = reply.catch(() => null);
  return reply;
}

async function exchange(path, init, seconds, read) {
  const headers = token ? { Authorization: `Bearer ${token}` } : {};
  const signal = AbortSignal.timeout(seconds * 1000);
  let response;
  try {
    response = await fetch(`api/${path}`, { ...init, headers, signal });
    if (response.ok) {
      return await read(response);
    }
  } catch {
    const limit = signal.aborted ? ` within ${seconds} s` : "";
    throw new Failure(NO_ANSWER, `the server did not answer${limit}`);
  }
  const message = await response.json()
    .then((reply) => reply.error.message)
    .catch(() => `the server answered with HTTP status ${response.status}`);
  throw new Failure(response.status, message);
}

/** A browser may forbid storage. The token then lasts until the page is reloaded. */
function withStorage(action) {
  try {
    return action(sessionStorage);
  } catch {
    return null;
  }
}
