import { useState, type ComponentProps } from "react";
import { Button } from "../_ui/button";

type Props = ComponentProps<typeof Button> & { accept: readonly string[]; onFile: (file: File) => void };

export function PickButton({ accept, onFile, ...button }: Props) {
  const [picker, setPicker] = useState<HTMLInputElement | null>(null);
  return (
    <>
      <input
        ref={setPicker}
        type="file"
        accept={accept.join()}
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          // Or choosing the same file again, once it is mended, would go unnoticed.
          target.value = "";
          if (file) onFile(file);
        }}
      />
      <Button {...button} onClick={() => picker?.click()} />
    </>
  );
}
