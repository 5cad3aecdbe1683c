import {
  ChartSpline,
  Command as CommandIcon,
  MousePointer2,
  PencilLine,
  Redo2,
  Undo2,
  WandSparkles,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../_ui/button";
import { DropMenu } from "../_ui/drop-menu";
import { useBench } from "./bench";
import { addCommands, analysisCommands, changeCommands, selectCommands, type Command } from "./commands";

export type Mode = "select" | "draw" | "generate" | "results";

const ifRoom = (text: string) => <span className="max-[1400px]:hidden">{text}</span>;

const MODES: [Mode, LucideIcon, text?: ReactNode][] = [
  ["select", MousePointer2],
  ["draw", PencilLine, "Draw"],
  ["generate", WandSparkles, ifRoom("Generate")],
  ["results", ChartSpline, ifRoom("Results")],
];

interface Props {
  mode: Mode;
  commands: Record<Mode | "undo" | "redo" | "palette", Command>;
  children: ReactNode;
}

export function ToolBar({ mode, commands, children }: Props) {
  const bench = useBench();
  const button = (id: keyof typeof commands, icon: LucideIcon, isPressed?: boolean, text?: ReactNode) => {
    const { title, keys, isDisabled, run } = commands[id];
    return (
      <Button
        key={id}
        look="quiet"
        icon={icon}
        label={title}
        title={`${title} (${keys})`}
        aria-pressed={isPressed}
        disabled={isDisabled}
        onClick={run}
        className="h-7! min-w-7! px-1.5! aria-pressed:bg-accent/10 aria-pressed:text-accent"
      >
        {text}
      </Button>
    );
  };
  const rule = <span className="mx-1 h-4 border-l" />;
  return (
    <div className="flex shrink-0 flex-wrap items-center gap-0.5 border-b bg-panel px-2 py-1.5">
      {MODES.map(([id, icon, text]) => button(id, icon, id === mode, text))}
      {rule}
      <DropMenu title="Select" entries={() => selectCommands(bench)} />
      <DropMenu title="Add" entries={() => addCommands(bench)} />
      <DropMenu title="Change" entries={() => changeCommands(bench)} />
      <DropMenu title="Analyse" entries={() => analysisCommands(bench)} />
      {rule}
      {button("undo", Undo2)}
      {button("redo", Redo2)}
      {button("palette", CommandIcon)}
      {children}
    </div>
  );
}
