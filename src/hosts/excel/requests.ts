// Excel on the web refuses a request of over 5 MB, and desktop Excel restarts an add-in that is busy for 5 seconds.

/** Some changes that are queued together, and about how many bytes they add to a request. */
export interface Change {
  readonly bytes: number;
  queue(sheet: Excel.Worksheet): unknown;
}

/** This leaves room under 1 MB for estimates that are too low. */
const REQUEST_BYTES = 600_000;
/** What office.js sends for each object that is named, and for each property that is set. */
const ACTION_BYTES = 330;

/** `data` is what the actions carry, where that may be large. */
export const change = (actions: number, queue: Change["queue"], data: unknown = ""): Change => ({
  bytes: actions * ACTION_BYTES + JSON.stringify(data).length,
  queue,
});

function partsOf(changes: Iterable<Change>): Change[][] {
  const parts: Change[][] = [];
  let room = 0;
  for (const each of changes) {
    if (each.bytes > room) {
      parts.push([]);
      room = REQUEST_BYTES;
    }
    parts.at(-1)?.push(each);
    room -= each.bytes;
  }
  return parts;
}

/** Each part has a run of its own, because a run ends with one request that releases every range that it named. */
export async function sendInParts(sheetId: string, changes: Iterable<Change>): Promise<void> {
  for (const part of partsOf(changes))
    await Excel.run(async (context) => {
      const sheet = context.workbook.worksheets.getItem(sheetId);
      for (const each of part) each.queue(sheet);
      await context.sync();
    });
}
