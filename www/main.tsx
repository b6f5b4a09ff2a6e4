// The page.

import "katex/dist/katex.min.css";
import "./styles/main.css";
import { type JSX, render } from "preact";
import { lazy } from "./controls/lazy";
import { explained } from "./controls/term";
import { toast } from "./controls/transfer";
import { Curve } from "./curve/view";
import { Header } from "./header";
import { offer, workOffline } from "./offline";
import { followViews } from "./picture/pictures";
import { followQuestion } from "./state/answer";
import { acceptDrops } from "./state/classes";
import { followStudy } from "./state/exact";
import { followAddress, notice, state } from "./state/history";
import { followKeys } from "./state/keys";
import { followOverview } from "./state/overview";
import { isIn } from "./state/sections";
import { useStore } from "./state/store";
import { followCurve } from "./state/study";
import { compiled } from "./workers/remote";

const Octads = lazy(() => import("./octads/view").then((part) => part.Octads));
const Atlas = lazy(() => import("./atlas/view").then((part) => part.Atlas));
const Search = lazy(() => import("./search/view").then((part) => part.Search));
const Tools = lazy(() => import("./tools/view").then((part) => part.Tools));
const Card = lazy(() => import("./glossary/card").then((part) => part.Card));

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
  if (isIn("curve", panel)) return <Curve panel={panel} />;
  if (isIn("octads", panel)) return <Octads panel={panel} />;
  if (isIn("atlas", panel)) return <Atlas />;
  return isIn("tools", panel) ? <Tools panel={panel} /> : <Search />;
}

function Main(): JSX.Element {
  const term = useStore(explained);
  return (
    <main>
      <Notices />
      <View />
      {term && <Card {...term} />}
    </main>
  );
}

followAddress();
followViews();
followStudy();
followCurve();
followQuestion();
followOverview();
followKeys();
acceptDrops();
// When the core is at hand, the workers get it before the first layout occupies this thread.
await Promise.race([compiled("first").catch(() => null), new Promise((resolve) => setTimeout(resolve, 100))]);
await new Promise((resolve) => setTimeout(resolve));
const page = document.body.appendChild(Object.assign(document.createElement("div"), { className: "page" }));
// The first layout is the slowest, so the header has it alone.
for (const part of [null, <Main />]) {
  render([<Header />, part], page);
  await new Promise((resolve) => setTimeout(resolve));
}
// This waits for the first answer, which needs the same network. Without a service worker
// the page still works, though only online.
await compiled("first").catch(() => null);
setTimeout(() => void workOffline().catch(() => undefined), 1000);
