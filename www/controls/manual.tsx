// The way from a part of the page to its part of the manual.

import type { ComponentChildren, JSX } from "preact";
import { state } from "../state/history";
import { isIn, type Panel, type Place, sectionOf, worksOver } from "../state/sections";
import { useStore } from "../state/store";
import { isSingularQuartic, type Study, study } from "../state/study";
import { Icon } from "./icon";

/** It opens a new tab, since leaving the page would end a search and forget an opened file. */
export function ManualLink({ place }: { place: Place }): JSX.Element {
  return (
    <a
      class="manual"
      href={`manual/${place.replace("#", ".html#")}`}
      target="_blank"
      rel="noopener"
      aria-label="Manual, in a new tab"
      title="Read about this in the manual"
    >
      <Icon name="book" />
      <span>Manual</span>
    </a>
  );
}

/** Over a number field a section works as it does over Q, so only the overview leads elsewhere. */
function placeOf(panel: Panel, current: Study): Place {
  const [own, field] = [sectionOf(panel).place, current.understood?.field];
  if (!isIn("curve", panel) || panel === "more") return own;
  if (field?.kind === "finite") return "fields#over-a-finite-field";
  if (field && (panel === "overview" || !worksOver(panel, field))) return "fields#over-a-number-field";
  return panel === "bitangents" && isSingularQuartic(current) ? "singular#what-is-listed" : own;
}

/** The title of the open section, with its link. */
export function Title({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <div class="title">
      <h2>{children}</h2>
      <ManualLink place={placeOf(useStore(state).panel, useStore(study))} />
    </div>
  );
}
