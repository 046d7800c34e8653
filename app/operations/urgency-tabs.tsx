import type { ReactNode } from "react";
import { isRecorded, stats } from "@/lib/stats/questions/stats";
import { Tabs } from "../_components/page/tabs";
import { ownParameters } from "../_view/choice";
import type { View } from "../_view/view";

/** Offered where the records say which calls were emergent. */
export function UrgencyTabs({ view }: { view: View }): ReactNode {
  const { urgency, ...all } = view.filter;
  if (!isRecorded(stats(view.store, all, "urgency").rows)) return null;
  const own = ownParameters(view);
  const emergent = view.link(view.path, { ...all, urgency: ["emergent"] }, own);
  return (
    <Tabs
      label="Calls"
      tabs={[
        { label: "All", href: view.link(view.path, all, own), isCurrent: !urgency },
        { label: "Emergent only", href: emergent, isCurrent: urgency?.join() === "emergent" },
      ]}
    />
  );
}
