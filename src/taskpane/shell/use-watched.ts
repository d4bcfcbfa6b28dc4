import { useEffect, useState } from "react";
import type { Text } from "../../language";
import type { Host } from "../../spreadsheet/host";
import { usePane } from "./context";
import { messageOf } from "./faults";

export interface Watched<Value> {
  readonly value?: Value;
  readonly fault?: Text;
}

/**
 * What `read` finds in the workbook, read again whenever that changes. `read` must keep its identity between
 * renders. Nothing is returned until the present `read` has answered, so an old answer is never shown for it.
 */
export function useWatched<Value>(read: (host: Host) => Promise<Value>): Watched<Value> {
  const { host } = usePane();
  const [answer, setAnswer] = useState<Watched<Value> & { readonly read: unknown }>();

  useEffect(() => {
    let [watching, reading, outdated] = [true, false, false];
    // One read at a time: a recalculation raises many events.
    async function refresh() {
      outdated = true;
      if (reading) return;
      reading = true;
      while (outdated && watching) {
        outdated = false;
        const found = await read(host).then(
          (value) => ({ value }),
          (error: unknown) => ({ fault: messageOf(error) }),
        );
        if (watching) setAnswer({ ...found, read });
      }
      reading = false;
    }
    void refresh();
    const stop = host.watch(() => void refresh());
    return () => {
      watching = false;
      stop();
    };
  }, [host, read]);

  return answer?.read === read ? answer : {};
}
