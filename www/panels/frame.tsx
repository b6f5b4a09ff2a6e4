// What every view has: the list of its sections, and the open one with its picture, its controls and its answer.

import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { useBeforePaint } from "../controls/hooks";
import { Tool } from "../controls/icon";
import { Title } from "../controls/manual";
import { rove } from "../controls/roving";
import { Scroller } from "../controls/scroller";
import { Prose } from "../controls/term";
import { openSection, state } from "../state/history";
import { SECTIONS, type Section, sectionOf, worksOver } from "../state/sections";
import { UNPLACED } from "../state/state";
import { useStore } from "../state/store";
import { study } from "../state/study";

/** A column on a wide screen. On a narrow one it is a strip, which unfolds into all its groups. */
function Navigation({ current }: { current: Section }): JSX.Element {
  const [[isUnfolded, setUnfolded], list] = [useState(false), useRef<HTMLElement>(null)];
  const field = useStore(study).understood?.field;
  const isListed = ({ view, panel }: Section): boolean =>
    panel === current.panel ||
    (view === current.view && worksOver(panel, field) && (panel !== "more" || UNPLACED.length > 0));
  const sections = SECTIONS.filter(isListed);
  useBeforePaint(() => {
    const [strip, own] = [".groups", "[aria-selected=true]"].map((part) =>
      list.current?.querySelector<HTMLElement>(part),
    );
    const offset = (own?.offsetLeft ?? 0) - (strip?.scrollLeft ?? 0);
    if (strip && own && (offset < 30 || offset + own.offsetWidth > strip.clientWidth - 30))
      strip.scrollLeft += offset - (strip.clientWidth - own.offsetWidth) / 2;
    // A section opens at its top.
    const top = list.current?.parentElement?.getBoundingClientRect().top ?? 0;
    if (top < 0) scrollBy(0, top);
  }, [current, isUnfolded]);
  const tab = ({ panel, title }: Section): JSX.Element => (
    <button
      key={panel}
      id={`tab-${panel}`}
      type="button"
      role="tab"
      aria-selected={panel === current.panel}
      aria-controls="panel"
      tabIndex={panel === current.panel ? 0 : -1}
      onClick={() => {
        setUnfolded(false);
        if (panel !== current.panel) openSection(panel);
      }}
      onKeyDown={rove}
    >
      {title}
    </button>
  );
  return (
    <nav class="sections" ref={list} aria-label="Sections" data-unfolded={isUnfolded} data-roving>
      <Scroller class="groups">
        {[...new Set(sections.map(({ group }) => group))].map((group) => (
          <div key={group} class="group">
            {group && <p aria-hidden="true">{group}</p>}
            <div role="tablist" aria-label={group || undefined}>
              {sections.filter((section) => section.group === group).map(tab)}
            </div>
          </div>
        ))}
      </Scroller>
      {sections.length > 3 && (
        <Tool
          icon={isUnfolded ? "close" : "list"}
          label="All sections"
          isOn={isUnfolded}
          act={() => setUnfolded(!isUnfolded)}
        />
      )}
    </nav>
  );
}

interface Props {
  /** For a section that has an input of its own. */
  input?: ComponentChildren;
  stage?: ComponentChildren;
  controls?: ComponentChildren;
  /** The answer. */
  children?: ComponentChildren;
  /** In place of the section's own. */
  lead?: string | undefined;
}

export function Frame({ input, stage, controls, children, lead }: Props): JSX.Element {
  const section = sectionOf(useStore(state).panel);
  const heading = section.lead && (
    <div class="heading">
      <Title>{section.title}</Title>
      <Prose>{lead ?? section.lead}</Prose>
    </div>
  );
  return (
    <div class="bench">
      <Navigation current={section} />
      <div id="panel" role="tabpanel" data-section={section.panel} aria-labelledby={`tab-${section.panel}`}>
        {input && (
          <div class="own-input">
            {heading}
            {input}
          </div>
        )}
        <div class="upper">
          {stage}
          <div class="controls">
            {!input && heading}
            {controls}
          </div>
        </div>
        <div class="answer">{children}</div>
      </div>
    </div>
  );
}
