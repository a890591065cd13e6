/** The work was called off. */
export class Cancelled extends Error {
  override name = "Cancelled";
}

/** The engine did not load, trapped or ran out of memory. The next call gets a fresh one. */
export class EngineFailure extends Error {
  override name = "EngineFailure";

  constructor(cause: unknown) {
    super(cause instanceof Error ? cause.message : String(cause), { cause });
  }
}
