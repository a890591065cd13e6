/** The work was called off. */
export class Cancelled extends Error {
  override name = "Cancelled";
}

/** The engine did not load, trapped or ran out of memory. The next call gets a fresh one. */
export class EngineFailure extends Error {
  override name = "EngineFailure";

  constructor(cause: unknown) {
    const message = cause instanceof Error ? cause.message : String(cause);
    // A panic and a failed allocation both reach JavaScript as a trap with this one word.
    const trap = /^unreachable/i.test(message);
    super(trap ? "It ran out of memory, or met an internal fault." : message, { cause });
  }
}
