import { useState, type MouseEvent } from "react";
import { Button } from "../_ui/button";

export function SaveButtons({ heading }: { heading: string }) {
  const [hasFailed, setFailed] = useState(false);

  function save({ currentTarget }: MouseEvent, format: "png" | "svg") {
    const figure = currentTarget.closest("figure");
    if (!figure) return;
    setFailed(false);
    import("./save-picture")
      .then(({ savePicture }) => savePicture(figure, heading, format))
      .catch(() => setFailed(true));
  }

  return (
    <>
      {(["png", "svg"] as const).map((format) => (
        <Button
          key={format}
          look="quiet"
          small
          label={`Save as ${format.toUpperCase()}`}
          onClick={(event) => save(event, format)}
        >
          {format.toUpperCase()}
        </Button>
      ))}
      {hasFailed && (
        <span role="alert" className="self-center px-1.5 text-xs text-danger">
          The picture could not be saved.
        </span>
      )}
    </>
  );
}
