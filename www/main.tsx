// The page.

import "katex/dist/katex.min.css";
import "./styles/main.css";
import { type JSX, render } from "preact";
import { Input } from "./controls/input";
import { toast } from "./controls/transfer";
import { Header } from "./header";
import { offer, workOffline } from "./offline";
import { Panels } from "./panels/panels";
import { Sheet, useSheet } from "./panels/sheet";
import { Figure } from "./picture/figure";
import { followViews } from "./picture/pictures";
import { followAddress, notice } from "./state/history";
import { useStore } from "./state/store";
import { followCurve } from "./state/study";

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

function Workbench(): JSX.Element {
  const shown = useSheet();
  return (
    <div class="workbench">
      <Figure side={0} />
      <Figure side={1} />
      <Panels shown={shown} />
      <Sheet shown={shown} />
    </div>
  );
}

followAddress();
followViews();
followCurve();
render(
  <>
    <Header />
    <main>
      <Notices />
      <Input />
      <Workbench />
    </main>
  </>,
  document.body.appendChild(Object.assign(document.createElement("div"), { className: "page" })),
);
// Without a service worker the page still works, though only online.
addEventListener("load", () => void workOffline().catch(() => undefined));
