"use client";
import { X } from "lucide-react";
import { useEffect, useId, useRef, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { Button } from "./button";

interface Props {
  title: string;
  about?: ReactNode;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered. The browser's modal brings Escape and holds the focus. */
export function Dialog({ title, about, wide, onClose, children }: Props) {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  // A portal, since it may be opened from inside a form or a closed menu.
  return createPortal(
    <dialog
      ref={dialog}
      aria-labelledby={id}
      onClose={(event) => event.target === event.currentTarget && onClose()}
      onSubmit={(event) => event.stopPropagation()}
      onKeyDown={(event) => event.stopPropagation()}
      className={`mx-auto mt-[9vh] max-h-[82vh] w-[calc(100%-2rem)] space-y-4 rounded-xl border bg-panel p-5 text-ink shadow-xl backdrop:bg-[#0008] ${wide ? "max-w-3xl" : "max-w-md"}`}
    >
      <div className="pr-8 wrap-anywhere">
        <h2 id={id} className="text-base font-semibold">
          {title}
        </h2>
        {about && <p className="text-muted">{about}</p>}
      </div>
      <div className="mb-0 space-y-4">{children}</div>
      <Button look="quiet" small icon={X} label="Close" onClick={onClose} className="absolute top-5 right-4" />
    </dialog>,
    document.body,
  );
}
