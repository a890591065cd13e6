// How the page is shown. None of this is part of the work, so none of it is in links or files.

import { signal } from "@preact/signals";

/** Whether the address has `?embed`, which strips the page down for an iframe. */
export const embedded = new URLSearchParams(globalThis.location?.search).has("embed");

export const presenting = signal(false);

/** Whether the column of cards is shown in the modes that do without it by default. */
export const details = signal(false);
