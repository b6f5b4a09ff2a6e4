// The curves to start from, with their pictures over Q.

import type { JSX } from "preact";
import { Miniature } from "../picture/miniature";
import { setCurve } from "../state/history";
import { member } from "../state/parameters";
import { PLAIN_VIEW } from "../state/state";
import { EXAMPLES, type Example } from "./examples";

export function Gallery(): JSX.Element {
  const card = ({ name, curve, about, chart, set = "" }: Example): JSX.Element => (
    <button
      key={name}
      type="button"
      onClick={() =>
        setCurve(curve, null, undefined, {
          set,
          field: "",
          root: "",
          ...(chart && { views: [{ ...PLAIN_VIEW, chart }, PLAIN_VIEW] }),
        })
      }
    >
      <Miniature sample={{ curve: member({ f: curve, set }), chart, bitangents: true }} />
      <span>
        <b>{name}</b> {about}
      </span>
    </button>
  );
  return <>{EXAMPLES.flatMap(({ heading, curves }) => [<p key={heading}>{heading}</p>, ...curves.map(card)])}</>;
}
