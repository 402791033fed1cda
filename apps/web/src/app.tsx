import { batchBackend } from "@stransverse/mt2";
import type { JSX } from "preact";
import type { EventInputs } from "./event/event-inputs";
import { EventView } from "./event/event-view";
import { type View, writeLink } from "./link/link";
import { useLink } from "./link/use-link";
import { Message } from "./ui/message";
import { onDemand } from "./ui/on-demand";
import { ThemeButton } from "./ui/theme-button";
import { useDroppedFiles } from "./ui/use-dropped-files";

const FileView = onDemand(async () => (await import("./file/file-view")).FileView);
const MapView = onDemand(async () => (await import("./map/map-view")).MapView);

const TITLES: Record<View, string> = { event: "Event", file: "File", map: "Massless map" };

export function App(): JSX.Element {
  const { state, error, update, navigate } = useLink();
  const { view, event, trial, ratio } = state;
  const dropped = useDroppedFiles(() => view !== "file" && navigate({ view: "file" }));
  const openEvent = (opened: EventInputs): void => navigate({ view: "event", event: opened, trial: undefined });
  return (
    <>
      <header class="masthead">
        <span class="brand">
          <img src="./icon.svg" alt="" width="28" height="28" />
          Stransverse
        </span>
        <nav aria-label="Views">
          {(Object.keys(TITLES) as View[]).map((name) => (
            <a key={name} href={writeLink({ ...state, view: name })} aria-current={name === view ? "page" : undefined}>
              {TITLES[name]}
            </a>
          ))}
        </nav>
        <ThemeButton />
      </header>
      <main>
        <Message text={error} />
        {/* Views are hidden and not removed, so that typed text and opened files outlast a look at another. */}
        <div class="event-view" hidden={view !== "event"}>
          <EventView event={event} trial={trial} link={writeLink(state)} onChange={update} />
        </div>
        <FileView shown={view === "file"} dropped={dropped} onOpenEvent={openEvent} />
        <MapView
          shown={view === "map"}
          ratio={ratio}
          onRatio={(value) => update({ ratio: value })}
          onOpen={openEvent}
        />
      </main>
      <footer>
        <p>
          Everything is computed in this browser,{" "}
          {batchBackend() === "simd" ? "by the WebAssembly SIMD kernel" : "in plain JavaScript"}. Nothing is uploaded.
        </p>
        <p>
          “The paper” is C. G. Lester, <cite>The stransverse mass, MT2, in special cases</cite>, arXiv:1103.5682. MT2
          was introduced by C. G. Lester and D. J. Summers in 1999.
        </p>
      </footer>
    </>
  );
}
