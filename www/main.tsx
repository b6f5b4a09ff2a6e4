// The page.

import "katex/dist/katex.min.css";
import "./styles/main.css";
import { type JSX, render } from "preact";
import { Chow } from "./chow/view";
import { toast } from "./controls/transfer";
import { Header } from "./header";
import { Octads } from "./octads/view";
import { offer, workOffline } from "./offline";
import { followViews } from "./picture/pictures";
import { followSearch } from "./search/pool";
import { Search } from "./search/view";
import { followQuestion } from "./state/answer";
import { acceptDrops } from "./state/classes";
import { followCounts } from "./state/counts";
import { followStudy } from "./state/exact";
import { followAddress, notice, state } from "./state/history";
import { CHOW, isAmong, OCTADS } from "./state/state";
import { useStore } from "./state/store";
import { followCurve } from "./state/study";
import { Workbench } from "./workbench";
import { compiled } from "./workers/remote";

function Notices(): JSX.Element {
  const [problem, accept, confirmation] = [useStore(notice), useStore(offer), useStore(toast)];
  return (
    <>
      {problem && (
        <div class="notice" role="alert">
          <p>{problem}</p>
          <button type="button" onClick={() => notice.set(null)}>
            Dismiss
          </button>
        </div>
      )}
      {accept && (
        <div class="notice" role="alert">
          <p>A new version of Octad is ready. Updating keeps your curve and your view.</p>
          <button type="button" onClick={accept}>
            Update
          </button>
          <button type="button" onClick={() => offer.set(null)}>
            Later
          </button>
        </div>
      )}
      <p class="toast" aria-live="polite">
        {confirmation}
      </p>
    </>
  );
}

function View(): JSX.Element {
  const { panel } = useStore(state);
  if (panel === "search") return <Search />;
  if (isAmong(CHOW, panel)) return <Chow mode={panel} />;
  return isAmong(OCTADS, panel) ? <Octads mode={panel} /> : <Workbench />;
}

followAddress();
followViews();
followStudy();
followCurve();
followQuestion();
followCounts();
followSearch();
acceptDrops();
// When the core is at hand, the workers get it before the first layout occupies this thread.
await Promise.race([compiled("first").catch(() => null), new Promise((resolve) => setTimeout(resolve, 100))]);
await new Promise((resolve) => setTimeout(resolve));
render(
  <>
    <Header />
    <main>
      <Notices />
      <View />
    </main>
  </>,
  document.body.appendChild(Object.assign(document.createElement("div"), { className: "page" })),
);
// This waits for the first answer, which needs the same network. Without a service worker
// the page still works, though only online.
setTimeout(() => void workOffline().catch(() => undefined), 1000);
