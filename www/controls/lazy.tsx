// A part of the page whose code is fetched when it is first shown.

import type { FunctionComponent } from "preact";
import { useEffect } from "preact/hooks";
import { Store, useStore } from "../state/store";

export function lazy<P extends object>(load: () => Promise<FunctionComponent<P>>): FunctionComponent<P> {
  const loaded = new Store<{ Part?: FunctionComponent<P>; hasFailed?: boolean }>({});
  return (props) => {
    const { Part, hasFailed } = useStore(loaded);
    useEffect(() => {
      if (Part) return;
      load().then(
        (found) => loaded.set({ Part: found }),
        () => loaded.set({ hasFailed: true }),
      );
    }, []);
    if (Part) return <Part {...props} />;
    if (!hasFailed) return <div aria-busy="true" />;
    return (
      <p class="problem" role="alert">
        This part of Octad could not be loaded.{" "}
        <button type="button" class="link" onClick={() => location.reload()}>
          Reload, with your input kept
        </button>
      </p>
    );
  };
}
