"use client";
// A figure drawn again, out of sight, as a picture for a slide: light, of one width on any screen, and with no caveats.
import { createContext, useContext, useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import { createPortal } from "react-dom";

const Department = createContext<string | null>(null);

/** Gives the slides below it the department's name. */
export function SlidesOf({ department, children }: { department: string | null; children: ReactNode }): ReactNode {
  return <Department value={department}>{children}</Department>;
}

interface SlideProps {
  fileName: string;
  onDone(isSaved: boolean): void;
  children: ReactNode;
}

/** Saves itself once it is drawn. */
export function Slide({ fileName, onDone, children }: SlideProps): ReactNode {
  const [slide, department] = [useRef<HTMLDivElement>(null), useContext(Department)];
  const save = useEffectEvent(async () => {
    try {
      await (await import("./download")).savePng(slide.current as HTMLElement, fileName);
      onDone(true);
    } catch {
      onDone(false);
    }
  });
  useEffect(() => void save(), []);
  return createPortal(
    <div className="offstage" inert>
      <div ref={slide} className="slide">
        {department && <p className="slide-name">{department}</p>}
        {children}
      </div>
    </div>,
    document.body,
  );
}
